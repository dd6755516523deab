"""A tokenized sentence, and the word-level repairs that strategies ask it for."""

from collections.abc import Iterable, Iterator, Sequence, Set
from typing import Any, NamedTuple

from multipar.core import Branch, charge
from multipar.text.costs import Costs
from multipar.text.phrases import END, Node, Phrases
from multipar.text.repairs import Doubt, Repair
from multipar.text.skipping import light_skips, stray_skips
from multipar.text.tokens import Token, key_of
from multipar.text.vocabulary import Vocabulary


class Match(NamedTuple):
    """A phrase's value, and the position after the phrase."""

    value: Any
    end: int


class Variant(NamedTuple):
    """The tokens up to `end`, read as the words `keys`."""

    keys: tuple[str, ...]
    end: int
    repair: Repair | None = None


def branch_for(value: Any, *repairs: Repair) -> Branch:
    """A branch that costs what its repairs cost."""
    if not repairs:
        return Branch(0, value)
    increment = sum(repair.increment or 0 for repair in repairs)
    return Branch(increment, value, repairs if len(repairs) > 1 else repairs[0])


def repairs_of(branch: Branch) -> tuple[Repair, ...]:
    """The repairs of a branch that `branch_for` made."""
    repair = branch.repair
    return repair if isinstance(repair, tuple) else () if repair is None else (repair,)


class Sentence:
    """Tokens to be parsed. A position counts tokens; the spans of repairs count characters.

    Whatever is worked out about a position is kept, and shared by all the strategies that ask.
    """

    def __init__(
        self,
        text: str,
        tokens: Sequence[Token],
        vocabulary: Vocabulary,
        costs: Costs,
        courtesies: Phrases[Any],
    ) -> None:
        self.text = text
        self.tokens = tokens
        self.vocabulary = vocabulary
        self.pack = vocabulary.pack
        self.costs = costs
        self.courtesies = courtesies
        self.matches: dict[tuple[Phrases[Any], int], list[Branch]] = {}
        """Each set of phrases that was looked for, where, and what was found."""
        self._variants: dict[int, list[Variant]] = {}
        self._firsts: dict[int, list[str]] = {}
        self._skips: dict[tuple[int, bool], list[Branch]] = {}

    def __len__(self) -> int:
        return len(self.tokens)

    def __getitem__(self, at: int) -> Token:
        return self.tokens[at]

    def key(self, at: int) -> str:
        """The folded word at a position; empty past the ends and for text in quotes."""
        if 0 <= at < len(self.tokens) and not self.tokens[at].quoted:
            return self.tokens[at].key
        return ""

    def is_any(self, at: int, words: Iterable[str]) -> bool:
        """Whether the word at a position is one of `words`, whatever its case and accents."""
        return self.key(at) in map(key_of, words)

    def is_in(self, at: int, name: str) -> bool:
        """Whether the word at a position is, by itself, in a class of the language pack."""
        return self.key(at) in self.pack.singles(name)

    def is_glued(self, at: int) -> bool:
        """Whether a position lies inside a compound such as "e-mail"."""
        return at < len(self.tokens) and self.tokens[at].glued

    def word_end(self, at: int) -> int:
        """The position after the word at `at`, with all that is glued to it."""
        end = at + 1
        while self.is_glued(end):
            end += 1
        return end

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The character offsets of the tokens from `start` up to `end`."""
        if start < end:
            first, last = self.tokens[start], self.tokens[end - 1]
            return min(first.start, last.start), max(first.end, last.end)
        offset = self.tokens[start].start if start < len(self) else self.tokens[-1].end
        return offset, offset

    def slice(self, start: int, end: int) -> str:
        """The exact text of the tokens from `start` up to `end`."""
        return self.text[slice(*self.span(start, end))]

    def repair(
        self,
        kind: str,
        start: int,
        end: int,
        text: str | None = None,
        increment: float | None = None,
        doubt: Doubt = Doubt.NONE,
    ) -> Repair:
        """A repair that reads the tokens from `start` up to `end` as `text`."""
        first, last = self.span(start, end)
        if kind == "retracted":
            last += len(self.tokens[end - 1].trail)
        return Repair(kind, first, last, text, increment, doubt)

    def match(self, phrases: Phrases[Any], at: int) -> list[Branch]:
        """A branch for each of `phrases` that starts here, exactly or repaired, to its `Match`."""
        found = self.matches.get((phrases, at))
        if found is None:
            found = self.matches[phrases, at] = []
            if not phrases.root.keys().isdisjoint(self._first_words(at)):
                self._walk(phrases.root, at, (), found)
        return found

    def may_start(self, first_words: Set[str], at: int) -> bool:
        """Whether the token here is one of these words, exactly or repaired."""
        return not first_words.isdisjoint(self._first_words(at))

    def exact(self, phrases: Phrases[Any], at: int) -> list[Match]:
        """The phrases that start here and need no repair."""
        return [branch.value for branch in self.match(phrases, at) if branch.repair is None]

    def skips(self, at: int, strays: bool = True) -> list[Branch]:
        """A branch for each way to pass over what stands here, to the position after it.

        Without `strays`, only courtesies, noise and repetitions are passed over.
        """
        found = self._skips.get((at, strays))
        if found is None:
            # Set first: a noise phrase may itself have noise inside.
            found = self._skips[at, strays] = []
            charge(8)
            if at < len(self.tokens) and not self.tokens[at].glued:
                found += self.skips(at, False) if strays else light_skips(self, at)
                found += stray_skips(self, at) if strays else ()
        return found

    def variants(self, at: int) -> list[Variant]:
        """What the token here may be read as: itself first, then with repairs."""
        if at not in self._variants:
            self._variants[at] = list(self._find_variants(at)) if self.key(at) else []
        return self._variants[at]

    def _first_words(self, at: int) -> list[str]:
        if at not in self._firsts:
            self._firsts[at] = [variant.keys[0] for variant in self.variants(at)]
        return self._firsts[at]

    def _walk(
        self, node: Node, at: int, repairs: tuple[Repair, ...], found: list[Branch], gaps: int = 0
    ) -> None:
        for keys, end, repair in self.variants(at):
            below = node.get(keys[0])
            for key in keys[1:]:
                below = below and below.get(key)
            if not below:
                continue
            charge(1)
            taken = repairs if repair is None else (*repairs, repair)
            if len(taken) > _MOST_REPAIRS:
                continue
            found += (branch_for(Match(value, end), *taken) for value in below.get(END, ()))
            if len(below) > (END in below):
                self._walk(below, end, taken, found, gaps)
                for skip in self._inner_skips(end) if not gaps else ():
                    self._walk(below, skip.value, (*taken, *repairs_of(skip)), found, gaps + 1)

    def _inner_skips(self, at: int) -> list[Branch]:
        """Inside a phrase only one word is passed over, which needs no phrase matching itself."""
        key = self.key(at)
        if key and key == self.key(at - 1):
            repair = self.repair("repeated", at, at + 1, "", self.costs.repetition)
        elif self.vocabulary.means_something(key):
            return []
        elif self.is_in(at, "courtesy") or self.is_in(at, "noise"):
            repair = self.repair("skipped", at, at + 1, "", self.costs.noise)
        else:
            return []
        return [branch_for(at + 1, repair)]

    def _find_variants(self, at: int) -> Iterator[Variant]:
        key, vocabulary = self.key(at), self.vocabulary
        yield Variant((key,), at + 1)
        if self.is_glued(at) and key in self.pack.clitics:
            return
        if key in self.pack.contractions:
            yield Variant(self.pack.contractions[key], at + 1)
        is_name = key in self.pack.persons or (at > 0 and self.tokens[at].text.istitle())
        for guess in vocabulary.guesses(key):
            if is_name and not vocabulary.guard(key) and self._is_grammar(guess.keys):
                continue  # "Ana" is not a slip for "an".
            text = " ".join(vocabulary.written(word) or word for word in guess.keys)
            repair = self.repair(guess.kind, at, at + 1, text, guess.increment, guess.doubt)
            yield Variant(guess.keys, at + 1, repair)
        following = self.key(at + 1)
        if following and key + following in vocabulary and not (key[-1] + following[0]).isdigit():
            for joined in self._joined(at, key + following):
                yield joined
                if joined.keys[0] in self.pack.contractions:
                    yield joined._replace(keys=self.pack.contractions[joined.keys[0]])

    def _is_grammar(self, keys: tuple[str, ...]) -> bool:
        return all(
            key in self.pack.singles("minor") or key in self.pack.singles("preposition")
            for key in keys
        )

    def _joined(self, at: int, whole: str) -> Iterator[Variant]:
        if self.is_glued(at + 1):
            yield Variant((whole,), at + 2)
        elif self.tokens[at].end <= self.tokens[at + 1].start and not self.tokens[at].trail:
            written = self.vocabulary.written(whole)
            # "no tes" may be "notes", but then a negation would have vanished.
            lost = self.is_in(at, "negation") and whole not in self.pack.guards
            doubt = Doubt.REAL if lost and self.key(at + 1) in self.vocabulary else Doubt.NONE
            repair = self.repair("joined", at, at + 2, written, self.costs.spacing, doubt)
            yield Variant((whole,), at + 2, repair)


_MOST_REPAIRS = 3
