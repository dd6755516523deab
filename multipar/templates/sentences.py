"""Sentences that a domain's caseframes and grammars accept, to try the parser on and learn from."""

import itertools
import random
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from multipar.core import Place
from multipar.fillers.times.rules import sample_of
from multipar.model import (
    Case,
    Caseframe,
    Domain,
    Filler,
    Forms,
    Head,
    Number,
    OneOf,
    Ordinal,
    Syntax,
    Template,
    Values,
)
from multipar.model.times import TimeFiller
from multipar.reading import Words, indexes_of
from multipar.templates import sampling
from multipar.text import notation

_MOST_HEADS = 60
_FULLER = 30
_FEWEST_OF_A_TEMPLATE = 4
_TEMPLATE_SAMPLES = 5000
"""Shared among the templates, of which a small domain's are then tried in full."""
_DERIVATIONS = 300
_DEEPEST = 5
# For patterns, free text, names and a user's own fillers, which cannot list their values.
_PROBES = ("Xq", "xq", "7", "123", "1234", "555-0123", "xq@example.org", "xq/z.y", "A1", '"xq"')


class Sample(NamedTuple):
    """A sentence that is meant for `frame`, by the wording at `place`."""

    text: str
    frame: str | None
    place: Place | None
    context: Mapping[str, Any] | None = None
    template: Template | None = None
    head: Head | None = None


class _Unsayable(Exception):
    """A filler has no value that can be made up, such as a list that is filled at run time."""


def _first_word(worded: tuple[str, Head]) -> str:
    return worded[0].partition(" ")[0]


class Sampler:
    """Makes the same sentences on every run.

    `probes` are tried as the values of open fillers. Values `are_marked` up as in an example.
    """

    def __init__(
        self, domain: Domain, probes: Sequence[str] = _PROBES, are_marked: bool = False
    ) -> None:
        self._domain = domain
        self._stock = probes
        self._are_marked = are_marked
        self._chance = random.Random(0)
        self._probed: dict[Filler, list[str]] = {}

    def samples(self) -> Iterator[Sample]:
        """Sentences for every head and template, and for the grammar."""
        return itertools.chain(self.of_heads(), self._of_templates(), self._of_grammar())

    def _of_templates(self) -> Iterator[Sample]:
        owned = [(frame, template) for frame in self._domain.frames for template in frame.templates]
        share = min(
            _DERIVATIONS, max(_FEWEST_OF_A_TEMPLATE, _TEMPLATE_SAMPLES // (len(owned) or 1))
        )
        for frame, template in owned:
            for text, context in itertools.islice(sampling.samples(self._domain, template), share):
                yield Sample(text, frame.name, template.place or frame.place, context, template)

    def of_heads(self) -> Iterator[Sample]:
        """The barest sentence for each head, and some fuller ones."""
        worded = {
            frame: indexes_of(self._domain).frame(frame).commands((*frame.heads, *frame.questions))
            for frame in self._domain.frames
        }
        starts = Counter(word for heads in worded.values() for word in {*map(_first_word, heads)})
        for frame, heads in worded.items():
            # Of many wordings, those that start as another frame's do are the likeliest to clash.
            self._chance.shuffle(heads)
            heads.sort(key=lambda head: starts[_first_word(head)] == 1)
            del heads[_MOST_HEADS:]
            fuller = [(self._pick(heads), True) for _ in range(_FULLER) if heads]
            for (wording, head), is_fuller in [(head, False) for head in heads] + fuller:
                for text in self._attempt(self._command, frame, wording, head, is_fuller):
                    yield Sample(text, frame.name, frame.place, head=head)

    def _of_grammar(self) -> Iterator[Sample]:
        if (syntax := self._domain.grammar) and self._domain.frames:
            for _ in range(_DERIVATIONS):
                for text in self._attempt(self._value, syntax, _DEEPEST):
                    yield Sample(text, None, syntax.grammar.rules[0].place)

    def _attempt(self, make: Any, *arguments: object) -> list[str]:
        try:
            return [" ".join(make(*arguments).split())]
        except _Unsayable:
            return []

    def _pick(self, items: Any) -> Any:
        if not items:
            raise _Unsayable
        return self._chance.choice(items)

    def _command(self, frame: Caseframe, wording: str, head: Head, is_fuller: bool) -> str:
        cases = self._cases(frame, head, is_fuller)
        return " ".join([wording, *(self._case(case, _DEEPEST) for case in cases)])

    def _cases(self, frame: Caseframe, head: Head, is_fuller: bool) -> list[Case]:
        """The cases that must be there, and perhaps one more."""
        names = [self._pick(head.needs)] if head.needs else []
        names += [self._pick(frame.cases).name] if is_fuller and frame.cases else []
        wanted = (case for case in frame.cases if case.required or case.name in names)
        return [case for case in wanted if case.key not in head.sets]

    def _case(self, case: Case, room: int) -> str:
        marker = self._phrase(self._pick(case.markers), room) if case.markers else ""
        return f"{marker} {self._value(case.filler, room) if case.filler else ''}"

    def _noun(self, noun: Caseframe, room: int) -> str:
        head = self._pick(noun.heads)
        cases = self._cases(noun, head, self._chance.random() < 0.3)
        adjectives = indexes_of(self._domain).frame(noun).adjectives
        before = [self._value(c.filler or "", room) for c in cases if c in adjectives]
        after = [self._case(case, room) for case in cases if case not in adjectives]
        return " ".join([*before, self._phrase(self._pick(head.say), room), *after])

    def _value(self, reference: Filler | str, room: int) -> str:
        if not room:
            raise _Unsayable
        filler = self._domain.filler(reference)
        text = self._text(filler, room)
        is_simple = not isinstance(filler, Forms | OneOf | Caseframe | Syntax)
        return f"[{text}](value)" if self._are_marked and is_simple else text

    def _text(self, filler: Filler, room: int) -> str:
        match filler:
            case Values() | Forms():
                return self._phrase(self._pick(self._pick(filler.entries).say), room - 1)
            case OneOf():
                return self._value(self._pick(filler.options), room)
            case Caseframe():
                return self._noun(filler, room - 1)
            case Number() if filler.digits:
                return f"{self._pick(filler.members() or [filler.low or filler.high or 2]):g}"
            case Ordinal():
                return self._domain.pack.first("ordinal")
            case TimeFiller():
                return sample_of(self._domain, filler)
            case Syntax():
                return self._derivation(filler, filler.grammar.tables.start, 2 * _DEEPEST)
        return str(self._pick(self._probes(filler)[:2]))

    def _probes(self, filler: Filler) -> list[str]:
        """The stock words, and those of the domain's examples, that a filler reads."""
        if filler not in self._probed:
            examples = (text for frame in self._domain.frames for text, _ in frame.marked)
            self._probed[filler] = [
                word
                for word in (*self._stock, *(word for text in examples for word in text.split()))
                if any(not b.increment for b in Words(word, self._domain, {}).fillers(filler, 0))
            ]
        return self._probed[filler]

    def _phrase(self, phrase: str, room: int) -> str:
        return self._wording(notation.parse_expression(phrase), room)

    def _wording(self, expression: notation.Expression, room: int) -> str:
        match expression:
            case notation.Sequence(parts):
                return "".join(self._wording(part, room) for part in parts)
            case notation.Permutation(parts):
                return " ".join(["", *(self._wording(part, room) for part in parts), ""])
            case notation.Choice(parts):
                return self._wording(self._pick(parts), room)
            case notation.Rule(name):
                return self._phrase(self._domain.all_rules[name], room)
            case notation.Slot(filler=name):
                return self._value(name, room)
        return expression

    def _derivation(self, syntax: Syntax, symbol: int, room: int) -> str:
        tables = syntax.grammar.tables
        options = [*tables.members.get(symbol, ()), *tables.expansions[symbol]]
        options += (tables.unordered[index] for index in tables.unordered_of[symbol])
        option = self._pick(options if room else [])
        if isinstance(option, str):
            return self._value(syntax.slots[option], _DEEPEST) if option in syntax.slots else option
        return " ".join(self._derivation(syntax, part, room - 1) for part in option.daughters)
