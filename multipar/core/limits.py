"""Bounds on what multipar will read, far above real use."""

import attrs

_positive = [attrs.validators.instance_of(int), attrs.validators.ge(1)]


@attrs.frozen(kw_only=True)
class Limits:
    """Past one of these, a sentence gives `error` or `gave_up`, and a file gives an error."""

    characters: int = attrs.field(default=10_000, validator=_positive)
    """The length of a sentence."""
    grammar_words: int = attrs.field(default=300, validator=_positive)
    """The words of a sentence for a bare grammar, whose work grows with their cube."""
    steps: int = attrs.field(default=400_000, validator=_positive)
    """The work spent on a sentence."""
    file_bytes: int = attrs.field(default=32_000_000, validator=_positive)
    """The size of a domain, grammar, list or test file."""
    nesting: int = attrs.field(default=64, validator=_positive)
    """The depth of lists and mappings in a file, and of brackets in a template."""
    alias_nodes: int = attrs.field(default=100_000, validator=_positive)
    """How many values the aliases of a YAML file may stand for, together."""
