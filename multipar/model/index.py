"""The phrases of a domain's caseframes, indexed for the strategies."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, TypeVar

from multipar.core import DomainError
from multipar.model.frames import Case, Caseframe, Head
from multipar.text import Phrases
from multipar.text.notation import escape, expand

if TYPE_CHECKING:
    from multipar.model.domain import Domain

T = TypeVar("T")


class FrameIndex:
    """Where each case of one frame may stand, and the phrases that announce it."""

    def __init__(self, domain: "Domain", frame: Caseframe) -> None:
        self._domain = domain
        self._frame = frame
        self.is_nominal = frame not in domain.frames
        self.heads = self._compile(self._heads(frame.heads), frame.name)
        self.markers: Phrases[Case | None] = self._compile(
            [
                *((marker, case) for case in frame.cases for marker in case.markers),
                *((aside, None) for aside in frame.asides),
            ],
            "marker",
        )
        """Each marker with its case, and each aside with None."""
        self.verbs = self._compile(
            (
                (escape(form), case)
                for case in frame.cases
                for verb in self._wordings(case.verbs)
                for form in domain.pack.conjugate(verb)
            ),
            "verb",
        )
        self.bare = self._standing("bare", by_default=not self.is_nominal)
        self.adjectives = self._standing("adjective", by_default=self.is_nominal)
        self.indirect = self._standing("indirect")
        self.possessors = self._standing("possessive")
        self.stand_ins = self._standing("head")
        """The cases whose value may take the place of a noun's head, as a file's name may."""
        self.object = next(iter(self.bare), None)
        """The case that a passive sentence starts with."""
        plain = [head.say[0] for head in frame.heads if head.say and not head.sets]
        self.first_head = next(iter(self._wordings(plain[:1])), None)
        """The head to supply when it is missing."""
        self.first_markers = {
            case: self._wordings(case.markers[:1])[0]
            for case in frame.cases
            if case.markers and case.filler is not None and case not in self.bare
        }
        """The marker to supply for each case that cannot do without one."""

    def commands(self, heads: Iterable[Head]) -> list[tuple[str, Head]]:
        """Every wording of these heads."""
        return [(text, head) for head in heads for text in self._wordings(head.say)]

    def _standing(self, position: str, by_default: bool = False) -> tuple[Case, ...]:
        return tuple(
            case
            for case in self._frame.cases
            if position in case.positions
            or (by_default and not (case.positions or case.markers or case.verbs))
        )

    def _heads(self, heads: Iterable[Head]) -> Iterator[tuple[str, Head]]:
        return ((phrase, head) for head in heads for phrase in head.say if self.is_nominal)

    def _wordings(self, phrases: Iterable[str]) -> list[str]:
        try:
            return [text for phrase in phrases for text in expand(phrase, self._domain.all_rules)]
        except DomainError as error:
            raise self._placed(error) from None

    def _compile(self, entries: Iterable[tuple[str, T]], label: str) -> Phrases[T]:
        try:
            return self._domain.pack.compile(entries, self._domain.all_rules, label)
        except DomainError as error:
            raise error if error.place else self._placed(error) from None

    def _placed(self, error: DomainError) -> DomainError:
        return DomainError(f"in frame {self._frame.name!r}, {error.message}", self._frame.place)


class CommandIndex:
    """The phrases that name a command, each with its frame and head."""

    def __init__(self, domain: "Domain") -> None:
        pack = domain.pack
        verbs, questions = [], []
        for frame in domain.frames:
            index = domain.index(frame)
            verbs += [(text, (frame, head)) for text, head in index.commands(frame.heads)]
            questions += [(text, (frame, head)) for text, head in index.commands(frame.questions)]
        participles = ((pack.inflect(text, "participle"), value) for text, value in verbs)
        self.verbs = Phrases(((pack.spell(text), value) for text, value in verbs), "command")
        self.questions = Phrases(((pack.spell(t), value) for t, value in questions), "question")
        self.participles = Phrases(
            ((pack.spell(text), value) for text, value in participles if text), "participle"
        )
