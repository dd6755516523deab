"""A text of what people say to a domain, which a speech recogniser is primed with.

A recogniser writes on in the manner of its prompt. So values that are said together stand together
in sample commands, and only the other phrases in a list.
"""

import itertools
from collections.abc import Iterable, Iterator, Mapping, Sequence

from multipar.model.fillers import Filler, Values
from multipar.model.frames import Case, Caseframe
from multipar.text import Pack
from multipar.text.hints import Hint, chosen_hints, tokens_in
from multipar.text.notation import expand
from multipar.text.parts import Parts, Scope
from multipar.text.template_words import words_of


class HintWriter:
    """Writes the hints of one domain."""

    def __init__(self, pack: Pack, fillers: Mapping[str, Filler], rules: Mapping[str, str]) -> None:
        self._pack = pack
        self._fillers = fillers
        self._rules = rules

    def text(self, frames: Sequence[Caseframe], fillers: Iterable[Filler], budget: int) -> str:
        """The phrases of `fillers` that fit the budget, with samples of the commands `frames`."""
        hints, room = [hint for filler in fillers for hint in self._hints(filler)], budget
        while True:
            text = self._laid_out(frames, chosen_hints(self._pack, hints, room))
            # A sample may repeat a head or a marker, which the choice has paid for only once.
            if (excess := tokens_in(self._pack, text) - budget) <= 0:
                return text
            room -= excess

    def _hints(self, filler: Filler) -> Iterator[Hint]:
        if isinstance(filler, Caseframe):
            heads = (phrase for head in (*filler.heads, *filler.questions) for phrase in head.say)
            markers = (marker for case in filler.cases for marker in case.markers)
            yield from map(Hint, self._wordings([*heads, *markers]))
            yield from map(Hint, self._template_words(filler))
        elif isinstance(filler, Values):
            yield from (Hint(text, is_value=True) for text in self._values(filler))
        else:
            yield from map(Hint, self._wordings(filler.wordings()))

    def _laid_out(self, frames: Sequence[Caseframe], chosen: list[str]) -> str:
        unsaid = dict.fromkeys(chosen)
        samples = [sample for frame in frames for sample in self._samples(frame, unsaid)]
        return " ".join([*([", ".join(unsaid) + "."] if unsaid else []), *samples])

    def _samples(self, frame: Caseframe, unsaid: dict[str, None]) -> Iterator[str]:
        """Commands with the frame's values that are `unsaid`, which loses all that they use."""
        cases = sorted(filter(self._is_listed, frame.cases), key=_place)
        heads = [text for head in frame.heads for text in self._wordings(head.say)]
        # In silence a recogniser may repeat its prompt, which then must do no harm.
        if frame.destructive or not heads or len(cases) < 2:
            return
        columns = [_taken(self._values(self._filler(case)), unsaid) for case in cases]
        rows = list(itertools.zip_longest(*columns))
        openings = _taken(heads, unsaid, most=len(rows)) or heads[:1]
        for opening, row in zip(itertools.cycle(openings), rows):
            sample = " ".join([opening, *self._cases(cases, row, unsaid)])
            yield f"{sample[:1].upper()}{sample[1:]}."

    def _cases(
        self, cases: list[Case], values: Sequence[str | None], unsaid: dict[str, None]
    ) -> Iterator[str]:
        """Each value after its marker. Cases that share their markers get different ones."""
        used: list[str] = []
        if not cases[0].markers and (article := self._pack.clauses.first("indefinite")):
            yield article
        for case, given in zip(cases, values, strict=True):
            value = given or (next(self._values(self._filler(case)), "") if case.required else "")
            if value and (markers := list(self._wordings(case.markers))):
                used.append(min(markers, key=used.count))
                unsaid.pop(used[-1], None)
                yield used[-1]
            if value:
                yield value

    def _is_listed(self, case: Case) -> bool:
        return not case.silent and isinstance(self._filler(case), Values)

    def _filler(self, case: Case) -> Filler | None:
        return self._fillers[case.filler] if isinstance(case.filler, str) else case.filler

    def _values(self, filler: Filler | None) -> Iterator[str]:
        entries = filler.entries if isinstance(filler, Values) else ()
        return self._wordings(phrase for entry in entries for phrase in entry.say)

    def _wordings(self, phrases: Iterable[str]) -> Iterator[str]:
        return (text for phrase in phrases for text in expand(phrase, self._rules))

    def _template_words(self, frame: Caseframe) -> list[str]:
        """A template has too many wordings to list. Its slots stay names, which are not needed."""
        parts = Parts()
        return words_of(
            Scope(parts, {**self._rules, **template.rules}, str).resolve(template.text)
            for template in frame.templates
        )


def _place(case: Case) -> tuple[bool, bool]:
    """What describes a thing comes before it, and marked cases last: "large latte with cream"."""
    return bool(case.markers), case.required and not case.markers


def _taken(texts: Iterable[str], unsaid: dict[str, None], most: int | None = None) -> list[str]:
    """Those of the texts that are unsaid, which they no longer are."""
    taken = [text for text in dict.fromkeys(texts) if text in unsaid][:most]
    for text in taken:
        del unsaid[text]
    return taken
