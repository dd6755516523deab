"""What a reading says about its sentence: the words that it used, and the repairs that it made."""

import bisect
import enum
from collections.abc import Iterator
from functools import cached_property

import attrs

from multipar.core import Outcome
from multipar.learning.precedents import Likeness
from multipar.model import Caseframe, FreeText, Reading
from multipar.reading import Words
from multipar.repairs import Repairs, repairs_of
from multipar.text import Doubt, Repair, Span, Use, key_of, overlaps


class Source(enum.Enum):
    """What a reading rests on, which decides the rules that it is held to."""

    WRITTEN = "written"
    """The domain's heads, markers, templates or grammar explain each word."""
    HEARD = "heard"
    """The same, in a speech recogniser's transcript."""
    LOOSE = "loose"
    """Some words are left unexplained."""


@attrs.frozen(slots=False, eq=False)
class Account:
    """One outcome of the search, over the whole sentence."""

    words: Words
    reading: Reading
    level: float
    repairs: Repairs
    uses: tuple[Use, ...]

    @classmethod
    def of(cls, words: Words, outcome: Outcome) -> "Account":
        """The account of an outcome. Words that were taken back are not used for anything."""
        words = next((note for note in outcome.notes if isinstance(note, Words)), words)
        repairs = sorted(repairs_on(outcome), key=lambda repair: repair.span)
        retracted = [repair for repair in repairs if repair.kind == "retracted"]
        uses = (
            use
            for use in outcome.notes
            if isinstance(use, Use)
            and not any(r.start <= use.start and use.end <= r.end for r in retracted)
        )
        return cls(words, outcome.value, outcome.level, tuple(repairs), tuple(uses))

    @property
    def source(self) -> Source:
        """What the reading rests on."""
        if self.likeness or self.is_by_islands:
            return Source.LOOSE
        return Source.HEARD if self.words.is_heard else Source.WRITTEN

    @property
    def is_by_islands(self) -> bool:
        """Whether it has passed over words for no better reason than that nothing takes them."""
        return any(repair.kind == "passed" for repair in self.repairs)

    @property
    def is_claimed(self) -> bool:
        """Whether it is a call that someone else has made, who may know more than the domain."""
        return any(repair.kind == "claimed" for repair in self.repairs)

    @cached_property
    def likeness(self) -> Likeness | None:
        """What the examples show, if the reading is a paraphrase."""
        return next((use.value for use in self.uses if type(use.value) is Likeness), None)

    @property
    def frame(self) -> Caseframe:
        """That of the first command."""
        frame = self.words.domain.frame(self.reading.frame)
        assert frame is not None
        return frame

    def is_misheard(self, repair: Repair) -> bool:
        """Whether a repair was made by ear."""
        return repair.role == "heard" and self.words.is_heard

    @property
    def needs_evidence(self) -> bool:
        """Whether it is refused if too little speaks for it. A claim is worth a question."""
        return not self.is_claimed or self.frame.destructive

    @property
    def doubt(self) -> Doubt:
        """That of its most doubtful repair."""
        return max((repair.doubt for repair in self.repairs), default=Doubt.NONE)

    def doubted(self, doubt: Doubt) -> "Account":
        """The same account with at least this doubt, which its costliest repair takes."""
        if not doubt or doubt <= self.doubt:
            return self
        repairs = self.repairs or (Repair("assumed", 0, len(self.words.text), increment=0),)
        worst = max(repairs, key=lambda repair: repair.increment or 0)
        raised = (attrs.evolve(r, doubt=doubt) if r is worst else r for r in repairs)
        return attrs.evolve(self, repairs=tuple(raised))

    def typed(self, repair: Repair) -> str:
        """The key of the characters that a repair changes."""
        return key_of(self.words.text[repair.start : repair.end])

    def old_and_new(self, repair: Repair) -> tuple[list[str], list[str]]:
        """The words that a repair takes away, and those that it puts in."""
        positions = self.positions(*repair.span) if repair.start < repair.end else ()
        new = self.words.pack.tokenize(repair.text or "")
        return [self.words.key(at) for at in positions], [token.key for token in new]

    def span(self, at: int) -> Span:
        """The characters of one token."""
        return self.words[at].start, self.words[at].end

    @property
    def whole(self) -> Span:
        """The characters of the whole sentence."""
        return 0, len(self.words.text)

    def positions(self, start: int, end: int) -> range:
        """The tokens that share a character with a span. An empty one starts at the next token."""
        tokens = self.words.tokens
        first = bisect.bisect_right(tokens, start, key=lambda token: token.end)
        return range(first, bisect.bisect_left(tokens, end, key=lambda token: token.start))

    def values_over(self, start: int, end: int) -> list[Use]:
        """The values and cases that a span is part of."""
        return [u for u in self.uses if u.role in ("value", "case") and u.covers(start, end)]

    @cached_property
    def commands(self) -> list[tuple[Reading, Span]]:
        """Each command of a compound, with the characters that it was read from."""
        readings = (self.reading, *self.reading.then)
        ends = sorted(use.end for use in self.uses if use.role == "command")
        if len(ends) != len(readings) - 1:
            return [(reading, (0, len(self.words.text))) for reading in readings]
        spans = zip((0, *ends), (*ends, len(self.words.text)), strict=True)
        return list(zip(readings, spans, strict=True))

    def command_at(self, offset: int) -> tuple[Reading, Span]:
        """The command that a character belongs to."""
        return next((c for c in self.commands if offset < c[1][1]), self.commands[-1])

    @cached_property
    def texts(self) -> list[Span]:
        """The spans that were taken as free text, as opposed to a name."""
        texts = [(u.start, u.end) for u in self.uses if isinstance(u.filler, FreeText)]
        return [span for span in self.reading.free if overlaps(span, texts)]

    @cached_property
    def wording(self) -> list[int]:
        """The positions of the command's own words: no values, articles or skipped words."""
        return self.words_outside([(u.start, u.end) for u in self.uses if u.role == "value"])

    def words_outside(self, spans: list[Span]) -> list[int]:
        """The positions of the words that were read, but for articles and those in `spans`."""
        spans = spans + [repair.span for repair in self.repairs if repair.text == ""]
        return [
            at
            for at, token in enumerate(self.words.tokens)
            if not self.words.is_in(at, "article")
            and not any(start <= token.start and token.end <= end for start, end in spans)
        ]


def repairs_on(outcome: Outcome) -> Iterator[Repair]:
    """The repairs of a path, each with its increment, so that they add up to the level.

    A strategy may pay in one branch for a repair that it names in a later one.
    """
    unexplained = outcome.level
    for branch in outcome.branches:
        repairs = repairs_of(branch)
        for repair in repairs:
            if not isinstance(repair, Repair):
                repair = Repair(str(repair), 0, 0)
            if repair.increment is None:
                increment = branch.increment if len(repairs) == 1 else 0
                repair = attrs.evolve(repair, increment=increment)
            unexplained -= repair.increment or 0
            yield repair
    if unexplained > 1e-9:
        yield Repair("assumed", 0, 0, increment=unexplained)
