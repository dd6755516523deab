"""The filler for phrases that hold other fillers: "between {size:low} and {size:high}"."""

import itertools
import re
from collections.abc import Iterable, Iterator

import attrs

from multipar.core import DomainError
from multipar.model.fillers import Filler, as_record, as_tuple
from multipar.model.records import Record
from multipar.text.notation import Choice, escape, expand, parse_expression

_NAMES = re.compile(r"\\.|(\{[^{}]*\}|<[^<>]*>)")
_FIRST_MASK = 0xF0000  # A plane for private use.


@attrs.frozen
class Form:
    """Phrases with slots, and the fields that they imply.

    `{filler:name}` puts the filler's value into the field `name`. A plain `{filler}` adds the
    fields of its value. If that has none, it is the value of the whole, or, beside other slots and
    fields, goes under the filler's name.
    """

    say: tuple[str, ...] = attrs.field(converter=as_tuple)
    sets: Record = attrs.field(default=None, converter=as_record, kw_only=True)


@attrs.define(eq=False)
class FormNode:
    """A place in a tree of forms, in which those that start alike share their first pieces."""

    children: dict[str, "FormNode"] = attrs.field(factory=dict)
    endings: list[Record] = attrs.field(factory=list)

    def below(self) -> Iterator["FormNode"]:
        yield self
        for child in self.children.values():
            yield from child.below()

    def reachable(self) -> Iterator["FormNode"]:
        """This node, and those that leaving out optional pieces leads to."""
        yield self
        for piece, child in self.children.items():
            if is_optional(piece):
                yield from child.reachable()


def _forms(forms: "str | Form | Iterable[str | Form]") -> tuple[Form, ...]:
    return tuple(form if isinstance(form, Form) else Form(form) for form in as_tuple(forms))


@attrs.frozen(eq=False, repr=False)
class Forms(Filler):
    """Any of several `Form`s. They are read piece by piece, so their wordings are never listed."""

    entries: tuple[Form, ...] = attrs.field(converter=_forms)
    root: FormNode = attrs.field(init=False, factory=FormNode)
    _slots: dict[tuple[str, str], None] = attrs.field(init=False, factory=dict)

    def __attrs_post_init__(self) -> None:
        for form in self.entries:
            for row in (row for phrase in form.say for row in rows_of(phrase)):
                node = self.root
                for piece in row:
                    node = node.children.setdefault(piece, FormNode())
                node.endings.append(form.sets)
        self._slots.update(dict.fromkeys(filter(None, map(slot_of, self._all_pieces()))))

    def __repr__(self) -> str:
        return f"<{len(self.entries)} forms>"

    def parts(self) -> Iterable[str]:
        return dict.fromkeys(filler for filler, _ in self._slots)

    def unnamed_parts(self) -> Iterable[str]:
        """The fillers whose value may be that of a whole form."""
        return [filler for filler, field in self._slots if not field]

    def rows(self) -> Iterator[tuple[list[str], Record]]:
        """The pieces of each wording, with the fields that it implies."""
        return ((row, f.sets) for f in self.entries for phrase in f.say for row in rows_of(phrase))

    def wordings(self) -> Iterable[str]:
        return [piece for piece in self._all_pieces() if not slot_of(piece)]

    def _all_pieces(self) -> Iterable[str]:
        return dict.fromkeys(piece for node in self.root.below() for piece in node.children)


def rows_of(phrase: str) -> list[list[str]]:
    """The sequences of pieces that a phrase stands for. Each slot is a piece of its own."""
    options = itertools.product(*map(_spelled_out, _pieces(phrase)))
    return [[piece for part in row for piece in part] for row in options]


def _spelled_out(piece: str) -> list[list[str]]:
    """A piece as it is or, if it has slots inside, each of its wordings."""
    names = [name for name in _NAMES.findall(piece) if name]
    if slot_of(piece) or not any(name[0] == "{" for name in names):
        return [[piece]]
    # Slots and rules are masked, so that `expand` leaves them whole. The dot keeps an empty one.
    masks = {name: chr(_FIRST_MASK + index) for index, name in enumerate(names)}
    unmasked = {ord(mask): f" {name} " if name[0] == "{" else name for name, mask in masks.items()}
    masked = _NAMES.sub(lambda found: masks.get(found[0], found[0]), piece)
    wordings = (escape(text[1:]).translate(unmasked) for text in expand(f". {masked}", {}))
    return [list(_pieces(wording)) for wording in wordings]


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


def is_optional(piece: str) -> bool:
    """Whether a form can do without a piece."""
    whole = parse_expression(piece)
    return isinstance(whole, Choice) and whole.parts[-1] == ""


def slot_of(piece: str) -> tuple[str, str] | None:
    """The filler and the field of a piece that is a slot, optional or not."""
    slot = re.fullmatch(r"\[?\{([^{}:]+):?([^{}]*)\}\]?", piece)
    return (slot[1], slot[2]) if slot else None
