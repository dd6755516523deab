"""Sets of phrases, indexed word by word."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Generic, TypeAlias, TypeVar

from multipar.text.spans import Role

T = TypeVar("T")

Trie: TypeAlias = dict[str, Any]
"""The next word leads to the next node. The key `END` holds the values of a whole phrase."""
END = ""

Spelling: TypeAlias = Sequence[tuple[str, str]]
"""A phrase as its words, each a key and the way it is written."""


class Phrases(Generic[T]):
    """A trie from phrases to values.

    `label` says what they are, for messages, and `role` what a match of one is used for.
    """

    def __init__(
        self,
        entries: Iterable[tuple[Spelling, T]] = (),
        label: str = "",
        role: Role | None = "marker",
    ) -> None:
        self.label = label
        self.role = role
        self.root: Trie = {}
        self.words: dict[str, str] = {}
        """How each word is written, by its key."""
        for spelling, value in entries:
            node = self.root
            for key, written in spelling:
                self.words.setdefault(key, written)
                node = node.setdefault(key, {})
            if spelling and value not in node.setdefault(END, []):
                node[END].append(value)

    def __bool__(self) -> bool:
        return bool(self.root)

    def __repr__(self) -> str:
        return f"<{self.label or 'phrases'}>"

    def node(self, keys: Iterable[str]) -> Trie:
        """Where `keys` lead; an empty node if no phrase starts so."""
        node = self.root
        for key in keys:
            node = node.get(key, {}) if key else {}
        return node

    def get(self, keys: Iterable[str]) -> Sequence[T]:
        """The values of exactly this phrase."""
        values: Sequence[T] = self.node(keys).get(END, ())
        return values

    def endings(self, node: Trie | None = None) -> Iterator[str]:
        """Every way to finish a phrase from `node`, the shortest first."""
        queue = [("", self.root if node is None else node)]
        for written, below in queue:
            if written and END in below:
                yield written.strip()
            queue += ((f"{written} {self.words[k]}", n) for k, n in below.items() if k != END)
