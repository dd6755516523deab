"""hassil's lists: values, ranges and wildcards. Files of run-time lists use the same forms."""

from multipar.core import DomainError, Limits, suggest
from multipar.formats.mistakes import located
from multipar.formats.native_frames import read_values
from multipar.formats.nodes import Fields, Node, read_nodes
from multipar.model import Domain, Filler, FreeText, Number, Value, Values
from multipar.text.notation import Slot, escape, has_notation, parse_expression, walk

_FRACTIONS = {"halves": (0.5,), "tenths": tuple(tenth / 10 for tenth in range(1, 10))}


def with_lists_from(domain: Domain, path: str, limits: Limits = Limits()) -> Domain:
    """A domain with the lists of a file, which has them at its top or under `lists`."""
    fields = read_nodes(path, limits).mapping("a file of lists")
    if "lists" in fields and "lists" not in domain.fillers:
        fields = fields["lists"].mapping("'lists'")
    for name, node in fields.items():
        if name not in domain.fillers:
            advice = suggest(name, domain.fillers)
            raise DomainError(f"there is no list named {name!r}.{advice}", node.key_place)
    return domain.with_lists({name: _given(name, node, limits) for name, node in fields.items()})


def _given(name: str, node: Node, limits: Limits) -> Filler:
    """A list in hassil's form, or in multipar's: a mapping from each value to its synonyms."""
    if isinstance(node.content, dict) and not node.content.keys() & {"values", "range", "wildcard"}:
        return read_values(node, f"list {name!r}")
    return read_list(name, node, limits)


def read_list(name: str, node: Node, limits: Limits = Limits()) -> Filler:
    """One list. A plain list is short for `values:`."""
    what = f"list {name!r}"
    fields = {"values": node} if isinstance(node.content, list) else node.mapping(what)
    if "values" in fields:
        is_literal = _is_literal(fields, False)
        items = fields["values"].items(what)
        return Values(_value(item, what, limits, is_literal) for item in items)
    if "range" in fields:
        return _range(fields["range"], what)
    if "wildcard" in fields and fields["wildcard"].flag("'wildcard'"):
        return FreeText()
    raise node.error(f"{what} needs 'values', 'range' or 'wildcard: true'.")


def _is_literal(fields: dict[str, Node], default: bool) -> bool:
    allowed = fields.get("allow_template")
    return not allowed.flag("'allow_template'") if allowed else default


def _value(node: Node, what: str, limits: Limits, is_literal: bool) -> Value:
    if not isinstance(node.content, dict):
        text = node.text(f"each value of {what}")
        is_text = is_literal or not _is_template(text)
        return Value(text if is_text else None, _wording(node, what, limits, is_literal))
    fields = node.fields(what)
    if "value" in fields:
        return read_values(Node([node], node.place), what).entries[0]
    if "in" not in fields:
        raise node.error(f"this value of {what} has no 'in'.")
    context, metadata = fields.data("context"), fields.data("metadata")
    value = fields["out"].data() if "out" in fields else None
    wording = _wording(fields["in"], what, limits, _is_literal(fields, is_literal))
    return Value(value, wording, context=context, metadata=metadata)


def _is_template(text: str) -> bool:
    return has_notation(text.replace(";", "").replace("\\", ""))


def _wording(node: Node, what: str, limits: Limits, is_literal: bool) -> str:
    text = node.text(f"each 'in' of {what}")
    if is_literal or not _is_template(text):
        return escape(text)
    with located(node.place):
        expression = parse_expression(text, limits.nesting)
    if any(isinstance(part, Slot) for part in walk(expression)):
        raise node.error(f"a value of {what} cannot have a {{slot}}. Put it in a rule.")
    return text


def _range(node: Node, what: str) -> Number:
    fields = node.mapping(f"the range of {what}")
    if "from" not in fields or "to" not in fields:
        raise node.error(f"the range of {what} needs 'from' and 'to'.")
    stated = Fields({key: item for key, item in fields.items() if not item.is_empty})
    options = stated.given(Node.number, "step", "multiplier")
    options |= stated.given(Node.flag, "digits", "words")
    if "words_language" in stated:
        options["language"] = stated.text("words_language")
    if "fractions" in stated:
        kind = stated.text("fractions")
        if kind not in _FRACTIONS:
            advice = suggest(kind, _FRACTIONS)
            raise stated["fractions"].error(f"{kind!r} are no fractions.{advice}")
        options["fractions"] = _FRACTIONS[kind]
    with located(node.place):
        return Number(fields["from"].number("'from'"), fields["to"].number("'to'"), **options)
