"""Reads phrases that hold other fillers, piece by piece."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from multipar.core import Branch, Call, Split, Steps, charge, strategy
from multipar.model import Domain, Forms, Found, Record
from multipar.model.forms import FormNode, slot_of
from multipar.reading import Words, indexes_of
from multipar.reading.openings import Opening, opening
from multipar.reading.words import read
from multipar.repairs import branch_for
from multipar.text import Phrases, Use
from multipar.text.phrases import Spelling

_NOTHING = Record()
_UNNAMED = ""
"""The field that holds, until a form ends, each plain slot's filler and simple value."""


class _Exits(NamedTuple):
    """All that may follow a node."""

    phrases: Phrases[FormNode]
    slots: dict[str, list[tuple[str, FormNode]]]
    """For each filler, the fields that it may fill, and where that leads."""
    endings: list[Record]


@opening.register
def _first_pieces(filler: Forms, domain: Domain) -> Opening:
    phrases, slots, _ = domain.compiled(_exits, filler.root)
    return Opening(phrases.root.__contains__, slots)


@read.register
def _forms(filler: Forms, words: Words, at: int) -> Iterable[Branch]:
    return _FormReader(words, at).cheapest(filler.root, Found(_NOTHING, at))


def _exits(domain: Domain, node: FormNode) -> _Exits:
    phrases: list[tuple[Spelling, FormNode]] = []
    slots: dict[str, list[tuple[str, FormNode]]] = {}
    for piece, child in (item for near in node.reachable() for item in near.children.items()):
        if slot := slot_of(piece):
            slots.setdefault(slot[0], []).append((slot[1], child))
        else:
            phrases += ((spelling, child) for spelling in indexes_of(domain).spellings(piece))
    endings = [sets for near in node.reachable() for sets in near.endings]
    return _Exits(Phrases(phrases, "form"), slots, endings)


class _Path(NamedTuple):
    """The branches that lead to a node. Most paths end nowhere, so they are joined only at last."""

    branches: tuple[Branch, ...]
    cost: float

    def then(self, branch: Branch) -> "_Path":
        return _Path((*self.branches, branch), self.cost + branch.increment)


class _FormReader(NamedTuple):
    """Reads the forms that begin at `start`."""

    words: Words
    start: int

    def cheapest(self, node: FormNode, so_far: Found) -> Iterable[Branch]:
        """The cheapest way to each value that finishes a form from `node`."""
        found: list[Branch] = []
        self._onward(node, so_far, _Path((), 0), found)
        if len(found) < 2:
            return found
        best: dict[Any, Branch] = {}
        for branch in sorted(found, key=lambda branch: branch.increment):
            best.setdefault(branch.value, branch)
        return best.values()

    def _onward(self, node: FormNode, so_far: Found, path: _Path, found: list[Branch]) -> None:
        """Add every way to finish a form from `node`, with noise between its pieces or without."""
        words, (value, at, free) = self.words, so_far
        if path.cost > words.costs.max_level:
            return
        exits = words.domain.compiled(_exits, node)
        for sets in exits.endings if at > self.start else ():
            if (whole := _merged(value, sets)) is not None:
                found.append(branch_for(Found(_finished(whole), at, free), *path.branches))
        if node.children and at < len(words.tokens):
            self._next_piece(exits, so_far, path, found)
            for skip in words.skips(at, strays=False) if at > self.start else ():
                self._next_piece(exits, Found(value, skip.value, free), path.then(skip), found)

    def _next_piece(self, exits: _Exits, so_far: Found, path: _Path, found: list[Branch]) -> None:
        value, at, free = so_far
        charge(1)
        for branch in self.words.match(exits.phrases, at):
            child, end = branch.value
            self._onward(child, Found(value, end, free), path.then(branch), found)
        for filler, fields in exits.slots.items():
            for branch in self.words.fillers(filler, at):
                for field, child in fields:
                    if type(branch.value) is Call:
                        call = _after_strategy(self, branch.value, (filler, field), child, so_far)
                        found.append(branch_for(call, *path.branches, branch))
                    elif filled := self.filled(so_far, (filler, field), branch.value):
                        self._onward(child, filled.value, path.then(branch).then(filled), found)

    def filled(self, so_far: Found, slot: tuple[str, str], found: Found) -> Branch | None:
        """A branch to what is known once a slot has its value; None if that contradicts itself."""
        filler, field = slot
        if field or type(found.value) is Record:
            value = _merged(so_far.value, Record({field: found.value}) if field else found.value)
        else:
            unnamed = (*so_far.value.get(_UNNAMED, ()), (filler, found.value))
            value = Record({**so_far.value, _UNNAMED: unnamed})
        if value is None:
            return None
        uses = (Use("case", *self.words.span(so_far.end, found.end), field, found.value),)
        return Branch(
            0, Found(value, found.end, so_far.free + found.free), notes=uses if field else ()
        )


@strategy
def _after_strategy(
    reader: _FormReader, call: Call, slot: tuple[str, str], node: FormNode, so_far: Found
) -> Steps[Found]:
    """The rest of a form, after a slot whose filler is read by a strategy."""
    filled = reader.filled(so_far, slot, (yield call))
    known: Found = yield Split(*[filled] if filled else ())
    found: Found = yield Split(*reader.cheapest(node, known))
    return found


def _merged(old: Record, new: Record) -> Record | None:
    """The fields of both; None if they contradict each other."""
    if not (old and new):
        return old or new
    agree = all(old.get(name, value) == value for name, value in new.items())
    return Record({**old, **new}) if agree else None


def _finished(fields: Record) -> Any:
    """The value of a whole form. A filler that stands in it twice gives a list."""
    unnamed = fields.get(_UNNAMED)
    if unnamed is None:
        return fields
    if len(fields) == len(unnamed) == 1:
        return unnamed[0][1]
    lists = {name: [value for own, value in unnamed if own == name] for name, _ in unnamed}
    named = {name: values if values[1:] else values[0] for name, values in lists.items()}
    return Record(named | {name: value for name, value in fields.items() if name != _UNNAMED})
