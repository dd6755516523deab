"""Reads tool definitions, in the shapes of MCP, OpenAI and Anthropic, as a domain."""

import functools
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from multipar.core import DomainError
from multipar.formats.json_schema import SchemaReader
from multipar.formats.nodes import Node, Report
from multipar.framing.frames import COSTS, Framed, framed
from multipar.framing.kinds import plural
from multipar.framing.misfits import check
from multipar.model import Caseframe, Domain
from multipar.text import Pack, key_of, load_pack
from multipar.text.identifiers import words_of
from multipar.text.notation import escape

_SCHEMA_KEYS = ("inputSchema", "parameters", "input_schema")
_LONGEST_HEAD = 4


def is_tools(document: Node) -> bool:
    """Whether a document holds tool definitions."""
    keys = document.content if isinstance(document.content, dict) else {}
    return "tools" in keys and "frames" not in keys


def read_tools(name: str, document: Node, report: Report | None) -> Domain:
    """A frame for each tool. `report` gets each optional parameter that cannot be said."""
    top = document.mapping("a file of tools")
    language = top["language"].text("the language") if "language" in top else "en"
    pack, tools = load_pack(language), [_unwrapped(tool) for tool in top["tools"].items("tools")]
    names = _spoken_names([_name(tool) for tool in tools], pack)
    verbs = Counter(name.partition(" ")[0] for name in names)
    made = []
    for tool, said in zip(tools, names, strict=True):
        heads = [*_heads(said, _description(tool), pack)]
        verb = said.partition(" ")[0]
        # "Transfer 20" needs no noun, but "get" or "show" alone could be about anything.
        is_telling = verbs[verb] == 1 and _is_verb(verb, pack) and not _is_general(verb, pack)
        made.append(_framed(tool, heads + [escape(verb)] * is_telling, pack, report))
    return Domain(
        name,
        [each.frame for each in made],
        {key: filler for each in made for key, filler in each.fillers.items()},
        language=language,
        costs=COSTS,
        check=functools.partial(check, {each.frame.name: each.bindings for each in made}),
    )


def _unwrapped(tool: Node) -> Node:
    """OpenAI's chat completions wrap each tool in `function`."""
    return tool.mapping("a tool").get("function", tool)


def _name(tool: Node) -> str:
    fields = tool.mapping("a tool")
    if "name" not in fields or not key_of(words_of(fields["name"].text("a tool's name"))).strip():
        raise tool.error("a tool needs a name.")
    return fields["name"].text("a tool's name")


def _description(tool: Node) -> str:
    found = tool.mapping("a tool").get("description")
    return "" if found is None or found.is_empty else found.text("a description").strip()


def _framed(tool: Node, heads: Sequence[str], pack: Pack, report: Report | None) -> Framed:
    fields, name = tool.mapping("a tool"), _name(tool)
    schema = next((fields[key] for key in _SCHEMA_KEYS if key in fields), None)
    hints = fields["annotations"].mapping("annotations") if "annotations" in fields else {}
    said = {
        key: hints[key].flag(key)
        for key in ("readOnlyHint", "destructiveHint")
        if key in hints and not hints[key].is_empty
    }
    is_harmless = said.get("readOnlyHint", False)
    definition: dict[str, Any] = {
        "name": name,
        "description": _description(tool),
        "inputSchema": schema.data() if schema and not schema.is_empty else {"type": "object"},
        **({"annotations": fields["annotations"].data()} if hints else {}),
    }
    frame = Caseframe(
        name,
        description=_description(tool),
        harmless=is_harmless,
        destructive=not is_harmless and said.get("destructiveHint", True),
        definition=definition,
        place=tool.place,
    )
    parameters = SchemaReader(schema, report).parameters() if schema else ()
    try:
        return framed(frame, list(dict.fromkeys(heads)), parameters, pack)
    except DomainError as error:
        raise DomainError(f"in the tool {name!r}, {error.message}", tool.place) from None


def _spoken_names(names: Sequence[str], pack: Pack) -> list[str]:
    """The names in words, without a first word that all share and none needs: `git_status`."""
    spoken = [words_of(name).lower().split() for name in names]
    first, *others = {words[0] for words in spoken} or {""}
    is_shared = len(spoken) > 1 and not others and all(words[1:] for words in spoken)
    is_label = is_shared and not _is_verb(first, pack)
    return [" ".join(words[is_label:]) for words in spoken]


def _heads(name: str, description: str, pack: Pack) -> Iterator[str]:
    """The name, and the opening of the description if that is an order: "Find a song"."""
    yield _head(name.split(), pack)
    opening: list[str] = []
    for token in pack.tokenize(description):
        is_particle = len(opening) == 1 and pack.clauses["verb_class"].get([*opening, token.key])
        if token.key in pack.words and token.key not in pack.singles("article") and not is_particle:
            break
        opening += [] if token.key in pack.singles("article") else [token.key]
        if token.trail:
            break
    if (
        1 < len(opening) <= _LONGEST_HEAD
        and _is_verb(opening[0], pack)
        and all(map(str.isalpha, opening))
    ):
        yield _head(opening, pack)


def _head(words: Sequence[str], pack: Pack) -> str:
    """A verb and its object, which may have an article and be a plural."""
    verb, *rest = map(escape, words)
    if not rest or not pack.first("article"):
        return " ".join((verb, *rest))
    forms = dict.fromkeys(filter(None, (rest[-1], plural(rest[-1], pack))))
    return " ".join((verb, "[<article>]", *rest[:-1], f"({'|'.join(forms)})"))


def _is_verb(key: str, pack: Pack) -> bool:
    return key in pack.clauses.singles("everyday_verb")


def _is_general(key: str, pack: Pack) -> bool:
    is_seeking = "seek" in pack.clauses["verb_class"].get([key])
    return is_seeking or key in pack.clauses.singles("light_verb")
