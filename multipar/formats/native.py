"""multipar's own domain format, in YAML or JSON. `docs/domains.md` describes it."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import attrs

from multipar.core import Call, Limits, Place
from multipar.formats.mistakes import Mistakes
from multipar.formats.native_frames import FrameReader
from multipar.formats.native_grammar import read_syntax
from multipar.formats.nodes import Fields, Node
from multipar.model import Costs, Domain
from multipar.text import load_pack
from multipar.text.texts import check_text

VERSION = 1

_DOMAIN_KEYS = (
    *("multipar", "name", "language", "rules", "fillers", "frames", "grammar"),
    *("skip_words", "wake_words", "opposites", "synonyms", "costs", "strategies", "texts"),
)


def read_domain(
    root: Node,
    strategies: Mapping[str, Callable[..., Call]] | None = None,
    limits: Limits = Limits(),
) -> Domain:
    """The domain in a file. `strategies` are those that the file may name: it imports nothing."""
    fields = root.fields("a domain", _DOMAIN_KEYS)
    _check_version(root, fields)
    nothing = Node("", root.place, plain=True)
    language = fields.text("language") or "en"
    rules, fillers = fields.part("rules"), fields.part("fillers")
    reader = FrameReader(strategies or {}, limits, {*load_pack(language).rules, *rules}, fillers)
    each, mistakes = reader.mistakes.each, reader.mistakes
    arguments: dict[str, Any] = {
        "rules": each(rules, lambda name, n: "|".join(reader.phrases(n, f"<{name}>"))),
        "fillers": each(fillers, reader.named_filler),
        "frames": each(fields.part("frames"), reader.frame).values(),
        "strategies": each(
            fields.part("strategies"),
            lambda _, n: None if n.is_empty else reader.strategy(n),
        ),
        "texts": each(fields.part("texts"), _text),
        "synonyms": each(fields.part("synonyms"), lambda key, n: reader.phrases(n, repr(key))),
        "costs": _costs(fields.get("costs", nothing), mistakes),
        "skip_words": fields.texts("skip_words"),
        "wake_words": fields.texts("wake_words"),
        "opposites": [_pair(node) for node in fields.nodes("opposites")],
        "places": _places(rules, fillers, fields.nodes("opposites")),
    }
    if "grammar" in fields:
        with mistakes.noted(fields["grammar"].place):
            arguments["grammar"] = read_syntax(fields["grammar"], limits)
    elif not fields.part("frames"):
        mistakes.append(fields.get("frames", root).error("the domain has no 'frames'."))
    name = fields.text("name") or Path(root.place.file).stem
    with mistakes.noted(root.place):
        if not mistakes:
            return Domain(name, language=language, **arguments)
    raise mistakes.error()


def _check_version(root: Node, fields: Mapping[str, Node]) -> None:
    if root.is_empty:
        raise root.error("the file is empty.")
    if "multipar" not in fields:
        raise root.error(f"a domain file starts with its format version: 'multipar: {VERSION}'.")
    if (version := fields["multipar"].number("the format version")) != VERSION:
        raise fields["multipar"].error(
            f"this multipar reads format version {VERSION}, not {version}. Upgrade multipar."
        )


def _costs(node: Node, mistakes: Mistakes) -> Costs:
    costs = Costs()
    for name, cost in node.mapping("'costs'", attrs.fields_dict(Costs)).items():
        with mistakes.noted(cost.place):
            costs = attrs.evolve(costs, **{name: cost.number(f"the cost {name!r}")})
    return costs


def _pair(node: Node) -> tuple[str, ...]:
    if len(pair := node.texts("'opposites'")) != 2:
        raise node.error("opposites come in pairs, such as [arm, disarm].")
    return tuple(pair)


def _places(rules: Fields, fillers: Fields, pairs: list[Node]) -> dict[str, Place]:
    nodes = {f"<{name}>": node for name, node in rules.items()}
    nodes |= {f"{{{name}}}": node for name, node in fillers.items()}
    nodes |= {"/".join(node.texts("'opposites'")): node for node in pairs}
    return {name: node.key_place or node.place for name, node in nodes.items()}


def _text(name: str, node: Node) -> str:
    check_text(name, text := node.text(f"the text {name!r}"))
    return text
