"""The words that templates can spell, found without listing their sentences."""

import functools
from collections.abc import Iterable
from typing import NamedTuple

from multipar.text.notation import Choice, Sequence
from multipar.text.parts import Group, Hole, Part
from multipar.text.tokens import is_unspaced

_MOST_PIECES = 2000


class _Edges(NamedTuple):
    """What a part can add to the words on its left and right."""

    solid: frozenset[str]
    """Its wordings that have no space."""
    firsts: frozenset[str] = frozenset()
    """What comes before the first space in the others, as `lasts` comes after the last."""
    lasts: frozenset[str] = frozenset()


_EMPTY = frozenset({""})
_BREAK = _Edges(frozenset(), _EMPTY, _EMPTY)


def words_of(parts: Iterable[Part], optionals: bool = True) -> list[str]:
    """Every word in a sentence of these parts, as it is written. A slot ends a word."""
    collector = _Collector(optionals)
    for part in parts:
        collector.close(collector.edges(part))
    return sorted(collector.words - _EMPTY, key=lambda word: (word != word.lower(), word))


class _Collector:
    def __init__(self, optionals: bool) -> None:
        self._optionals = optionals
        self.words: set[str] = set()
        self.edges = functools.cache(self._edges)
        self._joined = functools.cache(self._join)

    def close(self, edges: _Edges) -> _Edges:
        self.words.update(*edges)
        return _BREAK

    def _edges(self, part: Part) -> _Edges:
        if isinstance(part, Hole):
            return _BREAK
        if isinstance(part, Group):
            if not self._optionals and part.kind is Choice and "" in part.parts:
                return _Edges(_EMPTY, _EMPTY, _EMPTY)
            return self._group(part.kind, [self.edges(inner) for inner in part.parts])
        if is_unspaced(part):
            self.words.update(part.split())
            return _BREAK
        first, *others = part.split(" ")
        if not others:
            return _Edges(frozenset({first}))
        self.words.update(others[:-1])
        return _Edges(frozenset(), frozenset({first}), frozenset({others[-1]}))

    def _group(self, kind: type, inner: list[_Edges]) -> _Edges:
        if kind is Choice:
            return _Edges(*(frozenset().union(*sets) for sets in zip(*inner, strict=True)))
        if kind is Sequence:
            return functools.reduce(self._joined, inner)
        for edges in inner:
            self.close(edges)
        return _BREAK

    def _join(self, left: _Edges, right: _Edges) -> _Edges:
        pieces = (len(left.solid) + len(left.lasts)) * (len(right.solid) + len(right.firsts))
        if pieces > _MOST_PIECES:
            # Too many compounds to list. They still match; their pieces stand in for them here.
            self.words.update(left.lasts, right.firsts, left.solid, right.solid)
            return _Edges(frozenset(), left.firsts | _EMPTY, right.lasts | _EMPTY)
        self.words |= _product(left.lasts, right.firsts)
        return _Edges(
            _product(left.solid, right.solid),
            left.firsts | _product(left.solid, right.firsts),
            right.lasts | _product(left.lasts, right.solid),
        )


def _product(lefts: frozenset[str], rights: frozenset[str]) -> frozenset[str]:
    return frozenset([left + right for left in lefts for right in rights])
