"""What a parse gives: trees, the errors assumed in them, and diagnoses."""

import json
import re
from collections.abc import Generator, Iterator
from typing import Any, TypeVar

import attrs

from multipar.chart.edit_costs import Kind

T = TypeVar("T")
Recursion = Generator[Any, Any, T]
"""A recursive function that yields its calls, and is sent their results."""


def unwind(call: Recursion[T]) -> T:
    """Run a recursion on the heap: trees can be deeper than Python's stack."""
    stack, result = [call], None
    while True:
        try:
            stack.append(stack[-1].send(result))
            result = None
        except StopIteration as stop:
            stack.pop()
            result = stop.value
            if not stack:
                return result  # type: ignore[no-any-return]


@attrs.frozen
class Edit:
    """One error. `start` and `end` count words; `words` is what the correction puts there.

    An extra word has no `category`. That of a word inside a longer rule is the word in quotes.
    """

    kind: Kind
    start: int
    end: int
    category: str | None
    cost: int
    words: tuple[str, ...] = ()


@attrs.frozen
class Leaf:
    """A word of the corrected sentence, and the word of the input that it stands for, if any."""

    word: str
    start: int
    end: int


@attrs.frozen(repr=False)
class Tree:
    """A phrase of the corrected sentence. `start` and `end` count words of the input."""

    category: str
    children: tuple["Tree | Leaf", ...]
    start: int
    end: int

    def words(self) -> list[str]:
        """The words at its leaves."""
        return [leaf.word for leaf in self.leaves()]

    def leaves(self) -> list[Leaf]:
        """Its leaves, from left to right."""
        return [part for part in self._walk() if isinstance(part, Leaf)]

    def subtrees(self) -> Iterator["Tree"]:
        """This tree and all below it, mothers first."""
        return (part for part in self._walk() if isinstance(part, Tree))

    def __str__(self) -> str:
        pieces = []
        for part in self._walk():
            if isinstance(part, Tree):
                pieces.append(f" ({part.category}")
            elif part is None:
                pieces.append(")")
            else:
                plain = part.word.isalnum() or re.fullmatch(r'[^\s()"]+', part.word)
                pieces.append(f" {part.word if plain else json.dumps(part.word)}")
        return "".join(pieces)[1:]

    def __repr__(self) -> str:
        return f"<Tree {self}>"

    def _walk(self) -> Iterator["Tree | Leaf | None"]:
        """Trees and words in written order, with None where a tree closes."""
        stack: list[Tree | Leaf | None] = [self]
        while stack:
            yield (part := stack.pop())
            if isinstance(part, Tree):
                stack += (None, *reversed(part.children))


@attrs.frozen
class Diagnosis:
    """A least-cost set of errors that explains the input, and one tree that results."""

    edits: tuple[Edit, ...]
    tree: Tree

    @property
    def corrected(self) -> list[str]:
        """A sentence of the grammar."""
        return self.tree.words()
