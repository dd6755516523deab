"""The filler for phrases that hold other fillers: "between {size:low} and {size:high}"."""

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import attrs

from multipar.core import Branch, Call, DomainError, Split, Steps, charge, strategy
from multipar.model.fillers import Filler, Found, as_record, as_tuple
from multipar.model.records import Record, freeze
from multipar.text import Lexicon, Phrases, Repair, branch_for, repairs_of
from multipar.text.notation import Choice, expand, parse_expression
from multipar.text.phrases import Spelling

if TYPE_CHECKING:
    from multipar.model.domain import Domain
    from multipar.model.words import Words

_NOTHING = Record()


@attrs.frozen
class Form:
    """Phrases with slots, and the fields that they imply.

    `{filler:name}` puts the filler's value into the field `name`. A plain `{filler}` adds the
    fields of its value, or, if that has none, is the value of the whole.
    """

    say: tuple[str, ...] = attrs.field(converter=as_tuple)
    sets: Record = attrs.field(default=None, converter=as_record, kw_only=True)


@attrs.define(eq=False)
class _Node:
    """A place in a tree of forms, in which those that start alike share their first pieces."""

    children: dict[str, "_Node"] = attrs.field(factory=dict)
    endings: list[Record] = attrs.field(factory=list)

    def below(self) -> Iterator["_Node"]:
        yield self
        for child in self.children.values():
            yield from child.below()

    def reachable(self) -> Iterator["_Node"]:
        """This node, and those that leaving out optional pieces leads to."""
        yield self
        for piece, child in self.children.items():
            if _is_optional(piece):
                yield from child.reachable()


class _Exits(NamedTuple):
    """All that may follow a node."""

    phrases: Phrases[_Node]
    slots: dict[str, list[tuple[str, _Node]]]
    """For each filler, the fields that it may fill, and where that leads."""
    endings: list[Record]


def _forms(forms: "str | Form | Iterable[str | Form]") -> tuple[Form, ...]:
    return tuple(form if isinstance(form, Form) else Form(form) for form in as_tuple(forms))


@attrs.frozen(eq=False, repr=False)
class Forms(Filler):
    """Any of several `Form`s. They are read piece by piece, so their wordings are never listed."""

    entries: tuple[Form, ...] = attrs.field(converter=_forms)
    _root: _Node = attrs.field(init=False, factory=_Node)
    _slots: dict[tuple[str, str], None] = attrs.field(init=False, factory=dict)

    def __attrs_post_init__(self) -> None:
        for form in self.entries:
            for phrase in form.say:
                node = self._root
                for piece in _pieces(phrase):
                    node = node.children.setdefault(piece, _Node())
                node.endings.append(form.sets)
        self._slots.update(dict.fromkeys(filter(None, map(_slot, self._all_pieces()))))

    def __repr__(self) -> str:
        return f"<{len(self.entries)} forms>"

    def parts(self) -> Iterable[str]:
        return dict.fromkeys(filler for filler, _ in self._slots)

    def unnamed_parts(self) -> Iterable[str]:
        """The fillers whose value may be that of a whole form."""
        return [filler for filler, field in self._slots if not field]

    def samples(self, domain: "Domain") -> Iterator[str]:
        """The plainest wording of each form, with the slots in capitals."""
        for phrase in (phrase for form in self.entries for phrase in form.say):
            pieces = (piece for piece in _pieces(phrase) if not _is_optional(piece))
            yield " ".join(
                slot[0].upper() if (slot := _slot(piece)) else expand(piece, domain.all_rules)[0]
                for piece in pieces
            )

    def lexicon(self, domain: "Domain") -> Lexicon:
        pieces = (piece for piece in self._all_pieces() if not _slot(piece))
        spellings = (s for piece in pieces for s in domain.compiled(_spellings, piece))
        return Lexicon({key: word for spelling in spellings for key, word in spelling})

    def read(self, words: "Words", at: int) -> Iterable[Branch]:
        # Nearly every attempt ends at its first word, which this finds out the quickest.
        phrases, slots, _ = words.domain.compiled(_exits, self._root)
        if not words.match(phrases, at) and not any(words.fillers(name, at) for name in slots):
            return ()
        return _Walk(words, at).cheapest(self._root, Found(_NOTHING, at))

    def _all_pieces(self) -> Iterable[str]:
        return dict.fromkeys(piece for node in self._root.below() for piece in node.children)


def _pieces(phrase: str) -> Iterator[str]:
    """A phrase, cut at the spaces outside its brackets."""
    parse_expression(phrase)
    depth, start = 0, 0
    for mark in re.finditer(r"\\.|[()\[\]|;]|\s+", f"{phrase} "):
        depth += (mark[0] in "([") - (mark[0] in ")]")
        if not depth and mark[0] in "|;":
            raise DomainError(f"in the form {phrase!r}, {mark[0]!r} must stand inside brackets.")
        if not depth and mark[0].isspace():
            yield from filter(None, [phrase[start : mark.start()]])
            start = mark.end()


def _is_optional(piece: str) -> bool:
    whole = parse_expression(piece)
    return isinstance(whole, Choice) and whole.parts[-1] == ""


def _slot(piece: str) -> tuple[str, str] | None:
    """The filler and the field of a piece that is a slot, optional or not."""
    slot = re.fullmatch(r"\[?\{([^{}:]+):?([^{}]*)\}\]?", piece)
    return (slot[1], slot[2]) if slot else None


def _spellings(domain: "Domain", piece: str) -> list[Spelling]:
    return [domain.pack.spell(text) for text in expand(piece, domain.all_rules)]


def _exits(domain: "Domain", node: _Node) -> _Exits:
    phrases: list[tuple[Spelling, _Node]] = []
    slots: dict[str, list[tuple[str, _Node]]] = {}
    for piece, child in (item for near in node.reachable() for item in near.children.items()):
        if slot := _slot(piece):
            slots.setdefault(slot[0], []).append((slot[1], child))
        else:
            phrases += ((spelling, child) for spelling in domain.compiled(_spellings, piece))
    endings = [sets for near in node.reachable() for sets in near.endings]
    return _Exits(Phrases(phrases, "form"), slots, endings)


class _Walk(NamedTuple):
    """The reading of forms that begin at the position `start`."""

    words: "Words"
    start: int

    def cheapest(self, node: _Node, so_far: Found) -> Iterator[Branch]:
        best: dict[Any, Branch] = {}
        for branch in sorted(self._onward(node, so_far, ()), key=lambda branch: branch.increment):
            best.setdefault(branch.value, branch)
        return iter(best.values())

    def _onward(self, node: _Node, so_far: Found, repairs: tuple[Repair, ...]) -> Iterator[Branch]:
        """Every way to finish a form from `node`, with noise between its pieces or without."""
        words, at = self.words, so_far.end
        if repairs and sum(repair.increment or 0 for repair in repairs) > words.costs.max_level:
            return
        exits = words.domain.compiled(_exits, node)
        for sets in exits.endings if at > self.start else ():
            if (value := _merged(so_far.value, sets)) is not None:
                yield branch_for(Found(value, at, so_far.free), *repairs)
        if node.children and at < len(words):
            yield from self._next_piece(exits, so_far, repairs)
            for skip in words.skips(at, strays=False) if at > self.start else ():
                later = Found(so_far.value, skip.value, so_far.free)
                yield from self._next_piece(exits, later, (*repairs, *repairs_of(skip)))

    def _next_piece(
        self, exits: _Exits, so_far: Found, repairs: tuple[Repair, ...]
    ) -> Iterator[Branch]:
        value, at, free = so_far
        charge(1)
        for branch in self.words.match(exits.phrases, at):
            child, end = branch.value
            yield from self._onward(child, Found(value, end, free), repairs + repairs_of(branch))
        for filler, uses in exits.slots.items():
            for branch in self.words.fillers(filler, at):
                taken = repairs + repairs_of(branch)
                for field, child in uses:
                    if isinstance(branch.value, Call):
                        yield branch_for(_awaited(self, branch.value, field, child, so_far), *taken)
                    elif filled := _filled(so_far, field, branch.value):
                        yield from self._onward(child, filled, taken)


@strategy
def _awaited(reading: _Walk, call: Call, field: str, node: _Node, so_far: Found) -> Steps[Found]:
    """The rest of a form, after a slot whose filler is read by a strategy."""
    value, *rest = yield call
    filled = _filled(so_far, field, Found(freeze(value), *rest))
    found: Found = yield Split(*reading.cheapest(node, filled) if filled else ())
    return found


def _filled(so_far: Found, field: str, found: Found) -> Found | None:
    value = _merged(so_far.value, Record({field: found.value}) if field else found.value)
    return None if value is None else Found(value, found.end, so_far.free + found.free)


def _merged(old: Any, new: Any) -> Any:
    """Two values as one; None if they contradict each other."""
    if type(old) is Record and not old:
        return new
    if type(new) is Record and not new:
        return old
    if type(old) is not Record or type(new) is not Record:
        return None
    agree = all(old.get(name, value) == value for name, value in new.items())
    return Record({**old, **new}) if agree else None
