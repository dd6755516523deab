"""The templates that could say a paraphrase: those whose slots take the values in it."""

import itertools
from collections.abc import Iterator, Sequence

from multipar.model import Domain, Found, Gap, Values
from multipar.reading import Words
from multipar.repairs import Repairs, repairs_of
from multipar.templates.items import FilledSlot
from multipar.templates.meanings import Candidate, candidate
from multipar.templates.sources import is_wildcard, sources_of
from multipar.text import overlaps
from multipar.text.notation import Choice
from multipar.text.parts import Hole, Part

_MOST_SHAPES = 32
_MOST_VALUES = 4
_MOST_FILLINGS = 64

Shape = frozenset[Hole]
"""The slots that one sentence of a template has."""


class Spotter:
    """Finds the values of one sentence, each list's and range's once."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self._values: dict[Hole, list[tuple[FilledSlot, Repairs]]] = {}

    def candidates(self, numbers: Sequence[int]) -> Iterator[Candidate]:
        """Each way to fill one of these templates. One slot may be left open, to be asked for."""
        entries, seen = self._words.indexes.templates.entries, set()
        for number in numbers:
            entry = entries[number]
            for shape in self._words.domain.compiled(_shapes, entry.part):
                if (key := (shape, entry.template.requires, entry.template.excludes)) not in seen:
                    seen.add(key)
                    for fills, repairs in self._fillings(shape):
                        if found := candidate(self._words, number, entry, fills, repairs):
                            yield found

    def _fillings(self, shape: Shape) -> Iterator[tuple[tuple[FilledSlot, ...], Repairs]]:
        holes = sorted(shape, key=lambda hole: hole.number)
        options = [self._values_of(hole) or [self._open(hole)] for hole in holes]
        if sum(not self._values_of(hole) for hole in holes) > 1:
            return
        for chosen in itertools.islice(itertools.product(*options), _MOST_FILLINGS):
            spans = [(fill.start, fill.end) for fill, _ in chosen]
            if not any(overlaps(span, spans[:at]) for at, span in enumerate(spans)):
                yield tuple(fill for fill, _ in chosen), sum((r for _, r in chosen), ())

    def _open(self, hole: Hole) -> tuple[FilledSlot, Repairs]:
        end = len(self._words)
        return FilledSlot(hole, "gap", Gap("missing"), *self._words.span(end, end)), ()

    def _values_of(self, hole: Hole) -> list[tuple[FilledSlot, Repairs]]:
        """Those that are no part of a longer value of the same slot."""
        if hole not in self._values:
            found = list(self._read(hole))
            spans = {(fill.start, fill.end) for fill, _ in found}
            self._values[hole] = [
                (fill, repairs)
                for fill, repairs in found
                if sum(start <= fill.start and fill.end <= end for start, end in spans) == 1
            ][:_MOST_VALUES]
        return self._values[hole]

    def _read(self, hole: Hole) -> Iterator[tuple[FilledSlot, Repairs]]:
        words = self._words
        fillers = (f for f in sources_of(words.domain).fillers(hole) if not is_wildcard(f))
        for filler, at in itertools.product(fillers, range(len(words))):
            if isinstance(filler, Values) and not (filler.exact or filler.case_sensitive):
                for branch in words.match(words.indexes.phrases(filler), at):
                    value, end = branch.value
                    if branch.increment <= words.costs.respelling:
                        slot = FilledSlot(hole, "listed", value, *words.span(at, end), filler)
                        yield slot, repairs_of(branch)
                continue
            for branch in words.fillers(filler, at):
                if type(found := branch.value) is Found and not (branch.increment or found.free):
                    yield FilledSlot(hole, "found", found, *words.span(at, found.end), filler), ()


def _shapes(domain: Domain, part: Part) -> list[Shape]:
    """The shapes of a part, the smallest first."""
    if isinstance(part, str):
        return [Shape()]
    if isinstance(part, Hole):
        return [Shape([part])]
    inner = [domain.compiled(_shapes, each) for each in part.parts]
    if part.kind is Choice:
        return _smallest([shape for shapes in inner for shape in shapes])
    found = [Shape()]
    for shapes in inner:
        found = _smallest([one | other for one in found for other in shapes])
    return found


def _smallest(shapes: list[Shape]) -> list[Shape]:
    return sorted(dict.fromkeys(shapes), key=len)[:_MOST_SHAPES]
