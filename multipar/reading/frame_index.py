"""The phrases of a domain's caseframes, indexed for the strategies."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import TypeAlias, TypeVar

from multipar.core import DomainError
from multipar.model.frames import Case, Caseframe, Head
from multipar.text import Pack, Phrases
from multipar.text.notation import escape, expand
from multipar.text.phrases import END, Trie
from multipar.text.spans import Role

Command: TypeAlias = tuple[Caseframe, Head]
T = TypeVar("T")


class FrameIndex:
    """Where each case of one frame may stand, and the phrases that announce it."""

    def __init__(
        self, frame: Caseframe, pack: Pack, rules: Mapping[str, str], is_nominal: bool
    ) -> None:
        self.frame = frame
        self._pack = pack
        self._rules = rules
        self.is_nominal = is_nominal
        self.heads = self._compile(self._heads(frame.heads), frame.name, "head")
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
                for form in pack.conjugate(verb)
            ),
            "verb",
        )
        self.bare = self._standing("bare", by_default=not self.is_nominal)
        self.adjectives = self._standing("adjective", by_default=self.is_nominal)
        self.indirect = self._standing("indirect")
        self.possessors = self._standing("possessive")
        self.stand_ins = self._standing("head")
        """The cases whose value may take the place of a noun's head, as a name may."""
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
            for case in self.frame.cases
            if position in case.positions
            or (by_default and not (case.positions or case.markers or case.verbs))
        )

    def _heads(self, heads: Iterable[Head]) -> Iterator[tuple[str, Head]]:
        return ((phrase, head) for head in heads for phrase in head.say if self.is_nominal)

    def _wordings(self, phrases: Iterable[str]) -> list[str]:
        try:
            return [text for phrase in phrases for text in expand(phrase, self._rules)]
        except DomainError as error:
            raise self._placed(error) from None

    def _compile(
        self, entries: Iterable[tuple[str, T]], label: str, role: Role = "marker"
    ) -> Phrases[T]:
        try:
            return self._pack.compile(entries, self._rules, label, role)
        except DomainError as error:
            raise error if error.place else self._placed(error) from None

    def _placed(self, error: DomainError) -> DomainError:
        return DomainError(f"in frame {self.frame.name!r}, {error.message}", self.frame.place)


class CommandIndex:
    """The phrases that name a command, each with its frame and head."""

    def __init__(self, pack: Pack, indexes: Iterable[FrameIndex]) -> None:
        self._pack = pack
        verbs: list[tuple[str, Command]] = []
        questions: list[tuple[str, Command]] = []
        for index in indexes:
            frame = index.frame
            verbs += [(text, (frame, head)) for text, head in index.commands(frame.heads)]
            questions += [(text, (frame, head)) for text, head in index.commands(frame.questions)]
        participles = ((pack.inflect(text, "participle"), value) for text, value in verbs)
        self.verbs = self._indexed(verbs, "command")
        self.questions = self._indexed(questions, "question")
        self.participles = self._indexed(participles, "participle")

    @cached_property
    def beginnings(self) -> Phrases[Phrases[Command]]:
        """The first words of each head that can come apart, with the phrases that finish it."""
        found: list[tuple[list[tuple[str, str]], Phrases[Command]]] = []
        stack: list[tuple[tuple[str, ...], Trie]] = [((), self.verbs.root)]
        for keys, node in stack:
            stack += (((*keys, key), below) for key, below in node.items() if key != END)
            goes_on = len(node) > (END in node)
            if keys and goes_on and (ends := self._ends(node)):
                found.append(([(key, self.verbs.words[key]) for key in keys], ends))
        return Phrases(found, "command", "head")

    def _ends(self, node: Trie) -> Phrases[Command]:
        """What may stand apart: a particle or a noun. A preposition stays before its object."""
        singles = self._pack.singles
        openers = {*singles("particle"), *singles("article")}
        ends: Phrases[Command] = Phrases((), "command", "head_end")
        ends.words = self.verbs.words
        # The article of "set a timer" may go with the words between: "set an 8 minute timer".
        for below in (*(node[key] for key in singles("article") if key in node), node):
            ends.root |= {
                key: rest
                for key, rest in below.items()
                if key != END and (key not in self._pack.words or key in openers)
            }
        return ends

    def _indexed(
        self, wordings: Iterable[tuple[str | None, Command]], label: str
    ) -> Phrases[Command]:
        entries = ((self._pack.spell(text), command) for text, command in wordings if text)
        return Phrases(entries, label, "head")
