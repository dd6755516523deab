"""Reads tool definitions, in the shapes of MCP, OpenAI and Anthropic, as a domain."""

import functools
import re
import warnings
from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from typing import Any

import attrs

from multipar.core import DomainError, Limits
from multipar.formats.json_schema import SchemaReader
from multipar.formats.mistakes import Mistakes, located
from multipar.formats.nodes import Fields, Node, Report
from multipar.formats.subschemas import Allowance, Resolver, plain_data
from multipar.framing.frames import COSTS, Framed, framed
from multipar.framing.kinds import plural
from multipar.framing.misfits import check
from multipar.framing.parameters import Parameter, ParameterError, Thing
from multipar.model import Caseframe, Domain, Filler
from multipar.reading import indexes_of
from multipar.text import Pack
from multipar.text.identifiers import words_of
from multipar.text.notation import escape

_SCHEMA_KEYS = ("inputSchema", "parameters", "input_schema")
_KEPT_KEYS = ("title", "outputSchema", "annotations")
_LONGEST_HEAD = 4
_SHARES = 5
"""A file's `$ref`s may stand for as much as those of this many parameters."""


class LeftOut(DomainError, UserWarning):
    """An optional part of a tool that cannot be said. The rest of the tool works."""


def read_tools(name: str, document: Node, limits: Limits, report: Report | None) -> Domain:
    """A frame for each tool.

    `report` gets what is left out. With none, an optional part is a warning and a tool raises.
    """
    top = {"tools": document} if isinstance(document.content, list) else document.fields("a file")
    language = top["language"].text("the language") if "language" in top else "en"
    with located(top.get("language", document).place):
        pack = Domain(name, language=language).pack
    mistakes, made, fillers = Mistakes(), list[Framed](), dict[str, Filler]()
    tools = _by_name(top["tools"].items("tools"), mistakes)
    tell: Callable[[Any], object] = report or warnings.warn
    allowance = Allowance(limits.alias_nodes, _SHARES * limits.alias_nodes)
    label = _label(list(tools), pack)
    for (tool_name, tool), heads in zip(tools.items(), _all_heads(tools, label, pack), strict=True):
        left_out: list[DomainError] = []
        try:
            made.append(_framed(tool, heads, pack, allowance, fillers, left_out))
        except DomainError as error:
            problem = f"in the tool {tool_name!r}, {error.message}"
            mistakes.append(DomainError(problem, error.place or tool.place))
            continue
        fillers |= made[-1].fillers
        for message, place in dict.fromkeys((each.message, each.place) for each in left_out):
            tell(LeftOut(f"in the tool {tool_name!r}, {message}", place))
    if mistakes and report is None:
        raise mistakes.error()
    for mistake in mistakes:
        tell(mistake)
    return Domain(
        name,
        [each.frame for each in made],
        fillers,
        language=language,
        wake_words=[label] if label else [],
        costs=COSTS,
        check=functools.partial(check, {each.frame.name: each.bindings for each in made}),
    )


def _by_name(nodes: list[Node], mistakes: Mistakes) -> dict[str, Node]:
    tools: dict[str, Node] = {}
    for node in nodes:
        with mistakes.noted(node.place):
            # OpenAI's chat completions wrap each tool in `function`.
            tool = node.mapping("a tool").get("function", node)
            name = tool.fields("a tool").text("name")
            if not _words(name) or tool.fields("a tool")["name"].is_empty:
                raise tool.error("a tool needs a name that has words.")
            if name in tools:
                raise tool.error(f"there is a tool named {name!r} already, at {tools[name].place}.")
            _description(tool)
            tools[name] = tool
    return tools


def _description(tool: Node) -> str:
    found = tool.mapping("a tool").get("description")
    return "" if found is None or found.is_empty else found.text("a description").strip()


def _framed(
    tool: Node,
    heads: Sequence[str],
    pack: Pack,
    allowance: Allowance,
    taken: Container[str],
    left_out: list[DomainError],
) -> Framed:
    fields = Fields(
        {key: node for key, node in tool.mapping("a tool").items() if not node.is_empty}
    )
    empty = Node({"type": Node("object", tool.place)}, tool.place)
    schema = next((fields[k] for k in _SCHEMA_KEYS if k in fields and fields[k].content), empty)
    reader = SchemaReader(Resolver(schema, allowance), pack, left_out)
    arguments = reader.arguments()
    hints = {key: node for key, node in fields.part("annotations").items() if not node.is_empty}
    said = Fields(hints).given(Node.flag, "readOnlyHint", "destructiveHint")
    definition: dict[str, Any] = {
        "name": fields.text("name"),
        "description": _description(tool),
        "inputSchema": plain_data(schema),
        **{key: plain_data(fields[key]) for key in _KEPT_KEYS if key in fields},
    }
    frame = Caseframe(
        definition["name"],
        description=definition["description"],
        harmless=said.get("readOnlyHint", False),
        destructive=not said.get("readOnlyHint") and said.get("destructiveHint", True),
        sets=arguments.sets,
        definition=definition,
        place=tool.place,
    )
    made = _with_sayable(frame, heads, arguments.parameters, pack, taken, left_out)
    # A mistake that only a whole domain shows must not take the other tools down.
    alone = Domain(frame.name, [made.frame], made.fillers, language=pack.language)
    indexes_of(alone).frame(made.frame).commands(made.frame.heads)
    return made


def _with_sayable(
    frame: Caseframe,
    heads: Sequence[str],
    parameters: Sequence[Parameter],
    pack: Pack,
    taken: Container[str],
    left_out: list[DomainError],
) -> Framed:
    """The frame without the optional parameters that no case can be made of."""
    while True:
        try:
            return framed(frame, heads, parameters, pack, taken)
        except ParameterError as error:
            if error.parameter.is_required or error.parameter.is_null_if_unsaid:
                raise
            left_out.append(DomainError(f"{error.message} It is left out.", error.place))
            parameters = _without(error.parameter, parameters)


def _without(culprit: Parameter, parameters: Sequence[Parameter]) -> tuple[Parameter, ...]:
    """Some parameters without one, which may be a part of an object."""

    def pruned(thing: Thing) -> Thing:
        return attrs.evolve(thing, parameters=_without(culprit, thing.parameters))

    kept = (each for each in parameters if each is not culprit)
    return tuple(attrs.evolve(each, things=tuple(map(pruned, each.things))) for each in kept)


def _all_heads(tools: dict[str, Node], label: str | None, pack: Pack) -> Iterator[list[str]]:
    names = [_words(name)[bool(label) :] for name in tools]
    openings = [
        _opening(_description(tool), name, pack)
        for tool, name in zip(tools.values(), names, strict=True)
    ]
    verbs = Counter(name[0] for name in names)
    for name, opening in zip(names, openings, strict=True):
        verb, wordings = name[0], [name]
        if _adds_to(name, opening, pack):
            wordings += [opening] if openings.count(opening) == 1 else []
            # A tool that shows something is often named after only that: `status`.
            if _is_seeking(opening[0], pack) and not _is_general(verb, pack):
                wordings.append([opening[0], *name])
        # "Transfer 20" needs no noun, but "get" or "show" alone could be about anything.
        if verbs[verb] == 1 and _is_verb(verb, pack) and not _is_general(verb, pack):
            wordings.append([verb])
        yield list(dict.fromkeys(_head(words, pack) for words in wordings))


def _adds_to(name: Sequence[str], opening: Sequence[str], pack: Pack) -> bool:
    """Whether an opening makes a head. Beside a verb and its object, "make ..." does not."""
    is_phrase = 1 < len(opening) <= _LONGEST_HEAD and all(map(str.isalpha, opening))
    is_order = len(name) > 1 and _is_verb(name[0], pack)
    return is_phrase and not (is_order and opening[0] in pack.clauses.singles("light_verb"))


def _words(name: str) -> list[str]:
    pieces = re.split(r"[\s:$@#*?!,()\[\]{}<>|;\\]+", words_of(name).lower())
    return [piece for piece in pieces if any(map(str.isalnum, piece))]


def _label(names: Sequence[str], pack: Pack) -> str | None:
    """A first word that all the names share and none needs, as in `git_status`."""
    spoken = list(map(_words, names))
    first, *others = {words[0] for words in spoken} or {""}
    is_shared = len(spoken) > 1 and not others and all(words[1:] for words in spoken)
    return first if is_shared and not _is_verb(first, pack) else None


def _opening(description: str, name: Sequence[str], pack: Pack) -> list[str]:
    """A description's first verb and its object: "find song" for "Finds a song by its title"."""
    tokens = pack.tokenize(description)
    if not tokens or not (verb := _plain_verb(tokens[0].key, pack)):
        return []
    opening, articles = [verb], pack.singles("article")
    for token in () if tokens[0].trail else tokens[1:]:
        if token.key in pack.singles("and"):  # "Find copies and delete them" is no search.
            return []
        is_particle = len(opening) == 1 and pack.clauses["verb_class"].get([verb, token.key])
        if token.key in pack.words and not (is_particle or token.key in (*articles, name[-1])):
            break
        opening += [] if token.key in articles else [token.key]
        if token.trail:
            break
    return opening


def _plain_verb(key: str, pack: Pack) -> str | None:
    """Both "show" and "shows" are "show"."""
    verbs = pack.clauses.singles("everyday_verb")
    return next((verb for verb in verbs if key in (verb, pack.inflect(verb, "third_person"))), None)


def _head(words: Sequence[str], pack: Pack) -> str:
    """A verb and its object, which may have an article and be a plural."""
    verb, *rest = map(escape, words)
    if not rest or not pack.first("article"):
        return " ".join((verb, *rest))
    several = None if pack.clauses.has_form(rest[-1], "past") else plural(rest[-1], pack)
    forms = dict.fromkeys(filter(None, (rest[-1], several)))
    return " ".join((verb, "[<article>]", *rest[:-1], f"({'|'.join(forms)})"))


def _is_verb(key: str, pack: Pack) -> bool:
    return key in pack.clauses.singles("everyday_verb")


def _is_seeking(key: str, pack: Pack) -> bool:
    return "seek" in pack.clauses["verb_class"].get([key])


def _is_general(key: str, pack: Pack) -> bool:
    return _is_seeking(key, pack) or key in pack.clauses.singles("light_verb")
