"""What a walk through the templates can tell about a sentence, which its readings do not."""

import json
from collections import defaultdict
from collections.abc import Iterator

from multipar.model import Number, Parse, thaw
from multipar.model.templates import plain_value
from multipar.reading import Words
from multipar.reading.template_index import ResolvedTemplate
from multipar.templates.automaton import Node
from multipar.templates.items import Item
from multipar.templates.meanings import reading
from multipar.templates.walk import LevelWork, Walk
from multipar.text import key_of
from multipar.tools.stops import END, Stop

_MOST_MISFITS = 3


def _levels(walk: Walk, highest: float) -> Iterator[LevelWork]:
    level: float = 0
    while level <= highest:
        yield walk.at(level)
        level = walk.level_after(level)


def _light_items(walk: Walk) -> list[Item]:
    """The items reached with small repairs, but none that ends in free text, which fits all."""
    levels = _levels(walk, walk.words.costs.respelling)
    items = (item for level in levels for item, _ in level.items if not item.moved)
    return [item for item in items if not item.ends_in_free_text(walk.words)]


def template_stops(words: Words) -> Iterator[Stop]:
    """Where the templates of each frame stopped. Frames that could not start are one stop."""
    walk = Walk(words)
    furthest: dict[str, list[Item]] = defaultdict(list)
    for item in sorted(_light_items(walk), key=lambda item: -item.at):
        for name in _frames(walk, item, item.open_slot.node if item.open_slot else item.node):
            if item.at and (name not in furthest or furthest[name][0].at == item.at):
                furthest[name].append(item)
    for name, items in furthest.items():
        expected = (what for item in items for what in _expected(walk, item, name))
        yield Stop(name, items[0].at, tuple(dict.fromkeys(expected)))
    if not furthest:
        start = walk.at(0).items[0][0]
        yield Stop(None, 0, tuple(dict.fromkeys(_expected(walk, start, None))))


def _frames(walk: Walk, item: Item, node: Node) -> list[str]:
    """The frames that can be reached from a node, as far as the values so far allow."""
    contexts = [fill.value.context for fill in item.fills if fill.kind == "listed"]
    entries = (walk.index.entries[number] for number in sorted(node.ends_ahead()))
    suited = (e for e in entries if node.ends or not any(e.conflicts(c) for c in contexts))
    return list(dict.fromkeys(entry.frame.name for entry in suited))


def _expected(walk: Walk, item: Item, frame: str | None) -> Iterator[str]:
    def leads_on(node: Node | None) -> bool:
        return node is not None and (frame is None or frame in _frames(walk, item, node))

    node, written = item.node, walk.words.vocabulary.written
    if not item.open_slot and any(walk.index.entries[n].frame.name == frame for n in node.ends):
        yield from [END] * (item.at < len(walk.words))
    if item.open_slot and isinstance(item.open_slot.filler, Number):
        return
    words = [
        written(key_of(word)) or word
        for word, after in node.next_words()
        if "-" not in word and (item.open_slot or leads_on(after))
    ]
    values = [f"{{{hole.case}}}" for hole in node.holes if leads_on(node[hole])]
    if frame is None:
        # The words that start the most templates say the most about a domain.
        words.sort(key=lambda word: -len((node.after(f"{key_of(word)} ") or node).ends_ahead()))
    yield from values + words if frame else words + values


def misfits(words: Words) -> Iterator[str]:
    """The templates that fit every word, and the condition that rules each of them out."""
    walk = Walk(words)
    items = (item for item in _light_items(walk) if item.at == len(words) and not item.open_slot)
    objections = {
        objection: entry
        for item in items
        for entry in (walk.index.entries[number] for number in item.node.ends)
        if (objection := _objection(words, entry, item))
    }
    for objection, entry in list(objections.items())[:_MOST_MISFITS]:
        yield f"The words fit {_describe(entry)}, but it {objection}."


def _objection(words: Words, entry: ResolvedTemplate, item: Item) -> str | None:
    context = dict(words.context)
    for fill in item.fills:
        context |= fill.value.context if fill.kind == "listed" else {}
    for key, values, _ in entry.requires:
        value = plain_value(context.get(key))
        if value is None or (values is not None and value not in values):
            wanted = f" to be {' or '.join(map(_json, values))}" if values else ""
            found = "which is not given" if value is None else f"and it is {_json(value)}"
            return f"requires the context's {key!r}{wanted}, {found}"
    for key, values, _ in entry.excludes:
        if key in context and (value := plain_value(context[key])) in (values or (None,)):
            return f"excludes a context whose {key!r} is {_json(value)}"
    keywords = entry.template.keywords
    return f"requires one of the words {', '.join(keywords)}" if keywords else None


def _json(value: object) -> str:
    return json.dumps(thaw(value), ensure_ascii=False, default=str)


def sources(words: Words, level: float, parses: tuple[Parse, ...]) -> Iterator[str]:
    """The template that each parse comes from."""
    found = [c for reached in _levels(Walk(words), level) for c in reached.candidates]
    for parse in parses:
        same = (c for c in found if reading(words, c).meaning == parse.reading.meaning)
        if source := next(same, None):
            yield f"Read by {_describe(source.entry)}."


def _describe(entry: ResolvedTemplate) -> str:
    place = entry.template.place
    where = f" ({place.file}:{place.line})" if place else ""
    return f'the template "{entry.template.text}" of {entry.frame.name}{where}'
