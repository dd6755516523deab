"""What the templates expect next, for completion and for explaining a failure."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from multipar.model.fillers import Value, Values
from multipar.reading import indexes_of
from multipar.reading.words import Words
from multipar.templates.automaton import Node
from multipar.templates.items import Item
from multipar.templates.letters import letters_of_key
from multipar.templates.walk import Walk
from multipar.text import key_of
from multipar.text.parts import Hole

_MOST = 200
_LOOKAHEAD = 300


class Expectation(NamedTuple):
    """A walk with no repairs gets as far as position `at`. There it could go on with these."""

    at: int
    words: tuple[str, ...]
    """Words of the templates and of their lists."""
    holes: tuple[Hole, ...]
    """The slots whose values could start there."""


def expectation(words: Words, start: str = "") -> Expectation:
    """How far the templates follow `words`, and what they expect there that begins with `start`.

    Free text fits anything, so it counts only once words of the template have followed it.
    """
    walk = Walk(words)
    items = [item for item, _ in walk.at(0).items if not item.ends_in_free_text(words)]
    at = max(item.at for item in items)
    furthest = [item for item in items if item.at == at and _may_suit(walk, item)]
    letters = letters_of_key(key_of(start))
    found = (word for item in furthest for word in _next_words(walk, item, letters))
    holes = (hole for item in furthest for hole in item.node.holes)
    return Expectation(
        at, tuple(itertools.islice(dict.fromkeys(found), _MOST)), tuple(dict.fromkeys(holes))
    )


def _next_words(walk: Walk, item: Item, letters: str) -> Iterator[str]:
    words = walk.words
    for key in _finished(item.node, letters):
        after = item.node.after(f"{key} ")
        if item.open_slot or (after and _may_suit(walk, item._replace(node=after))):
            yield words.vocabulary.written(key_of(key).replace("-", "")) or key
    for hole in item.node.holes:
        yield from _first_words(walk, item, hole, letters)


def _finished(node: Node, letters: str) -> Iterator[str]:
    """The words from `node` that start with `letters`."""
    if below := node.after(letters):
        yield from [letters] if letters and " " in below.onward else ()
        yield from (letters + rest for rest, _ in below.next_words() if "-" not in rest)


def _first_words(walk: Walk, item: Item, hole: Hole, letters: str) -> Iterator[str]:
    """How the values start that suit some template which has this hole here."""
    domain, after = walk.words.domain, item.node[hole]
    entries = [walk.index.entries[number] for number in after.ends_ahead()] if after else []
    suits: dict[object, bool] = {}
    for filler in walk.speller.sources.fillers(hole):
        phrases = indexes_of(domain).phrases(filler) if isinstance(filler, Values) else None
        for key in (key for key in phrases.root if key.startswith(letters)) if phrases else ():
            assert phrases is not None
            for value in itertools.islice(_values(phrases.root[key]), _LOOKAHEAD):
                if value.context not in suits:
                    suits[value.context] = not all(e.conflicts(value.context) for e in entries)
                if suits[value.context]:
                    yield phrases.words[key]
                    break


def _values(node: dict[str, object]) -> Iterator[Value]:
    for below in node.values():
        yield from below if isinstance(below, list) else _values(below)  # type: ignore[arg-type]


def _may_suit(walk: Walk, item: Item) -> bool:
    """Whether the values so far allow any of the templates that the item is in."""
    contexts = [f.value.context for f in item.fills if f.kind == "listed" and f.value.context]
    if not contexts or item.open_slot:
        return True
    entries = (walk.index.entries[number] for number in item.node.ends_ahead())
    return any(not any(entry.conflicts(context) for context in contexts) for entry in entries)
