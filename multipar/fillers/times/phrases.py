"""Finds the phrases that a rule of time reads, with the fields that each one sets."""

import re
from collections.abc import Iterator, Mapping
from functools import cached_property

from multipar.core import Branch
from multipar.fillers.times.rules import rules_of
from multipar.model import Domain, Filler, Found, Record, Values
from multipar.reading import Words, indexes_of
from multipar.repairs import branch_for, cost_of, repairs_of
from multipar.repairs.slips import Variant
from multipar.text import Token, key_of
from multipar.text.folding import fold

LONGEST = 16
"""No phrase is looked for further back than this many words."""

_ATOM = re.compile(r"['’‘]\d\d\b|\d+|[^\W\d_]+(?:\.[^\W\d_]\b)*|\S")
_FUNCTION_WORDS = ("minor", "preposition", "determiner")
_LONGEST_LEAD = 4
_SHORT_FORM = 3
_SHORT_YEAR = 2
_LONGEST_ZONE = 5
_APOSTROPHES = ("'", "’", "‘")
_SEAM = "¦"


def phrases_at(words: Words, rule: str, at: int) -> list[Branch]:
    """A branch for each phrase of a rule that starts here, to a `Found` with its fields."""
    return _atoms(words).phrases(rule, at) if 0 <= at < len(words) else []


def phrases_before(words: Words, rule: str, end: int) -> list[Branch]:
    """The phrases of a rule that end here, the longest first."""
    starts = range(max(0, end - LONGEST), end)
    return [b for at in starts for b in phrases_at(words, rule, at) if b.value.end == end]


def is_word_of(words: Words, name: str, at: int) -> bool:
    """Whether the word here is in one of the rules' lists of words."""
    rules = _atoms(words).indexes
    return words.key(at) in (spelling[0][0] for spelling in rules.spellings(f"<{name}>"))


def clock_marker(words: Words) -> str:
    """The plainest word that shows a number to be an hour."""
    return _atoms(words).indexes.spellings("<at>")[0][0][1]


def _atoms(words: Words) -> "_Atoms":
    atoms = words.views.get((_Atoms,))
    if not isinstance(atoms, _Atoms):
        atoms = words.views[_Atoms,] = _Atoms(words)
    return atoms


def _repeats_hour(branch: Branch) -> bool:
    """Pieces that agree are merged. But the first number of "for 7 at 7pm" is something else."""
    fields = branch.value.value
    if type(fields) is not Record or any(type(each) is Record for each in fields.values()):
        return False
    return sum(use.case == "hour" for use in branch.notes) > 1


class _Atoms(Words):
    """A sentence with its digits cut from their signs and letters: "3:30pm" is four atoms."""

    def __init__(self, words: Words) -> None:
        rules = rules_of(words.domain.language, words.costs)
        atoms: list[Token] = []
        self._starts: list[int] = []
        self._ends: dict[int, int] = {}
        for at, token in enumerate(words.tokens):
            if at and token.glued and _has_lost_hyphen(words, at, rules):
                atoms.append(Token("-", "-", token.start - 1, token.start, glued=True))
            if _is_between_numbers(words, at):
                atoms.append(Token(_SEAM, _SEAM, token.start, token.start))
            self._starts.append(len(atoms))
            atoms += _cut(_with_apostrophe(token, words.text))
            if not words.is_glued(at + 1) or words.key(at + 1) in words.pack.clitics:
                self._ends[len(atoms)] = at + 1
        super().__init__(words.text, rules, {}, tokens=atoms)
        self._whole = words
        self._phrases: dict[tuple[str, int], list[Branch]] = {}

    def phrases(self, rule: str, at: int) -> list[Branch]:
        """The phrases that start with a token of the whole sentence, and end with one."""
        if (rule, at) not in self._phrases:
            start = self._starts[at]
            found = self.fillers(rule, start) if self._may_start(start) else ()
            self._phrases[rule, at] = [
                branch_for(Found(b.value.value, self._ends[b.value.end]), *repairs_of(b))
                for b in found
                if b.value.end in self._ends and not _repeats_hour(b)
            ]
        return self._phrases[rule, at]

    def variants(self, at: int) -> list[Variant]:
        return self._allowed[at] if at < len(self) else []

    def _noted(self, branch: Branch, filler: Filler, at: int) -> Branch:
        return branch  # Only the whole phrase is a use.

    def skips(self, at: int, strays: bool = True) -> list[Branch]:
        """What the rules have a use for is no noise: the dash of "10 - 11", the 1 of "1 1/2"."""
        is_needed = self.vocabulary.means_something(self.key(at)) or self.key(at).isdecimal()
        return [] if is_needed else super().skips(at, strays)

    def _may_start(self, at: int) -> bool:
        """Whether nothing but function words of the rules stand before a telling word."""
        kinds = self._kinds[at : at + _LONGEST_LEAD + 1]
        return next((kind for kind in kinds if kind != "lead"), None) == "telling"

    @cached_property
    def _allowed(self) -> list[list[Variant]]:
        """No word is respelled that means something as it is, so no "Mar" becomes "May"."""
        return [self._allowed_at(at) for at in range(len(self))]

    def _allowed_at(self, at: int) -> list[Variant]:
        key = self.key(at)
        if not (self.vocabulary.means_something(key) or key in self._whole.vocabulary):
            return [variant for variant in super().variants(at) if self._is_likely(variant)]
        if self.key(at + 1) and self.vocabulary.means_something(key + self.key(at + 1)):
            return [variant for variant in super().variants(at) if _keeps_letters(variant)]
        return [Variant((key,), at + 1)] if key else []

    def _is_likely(self, variant: Variant) -> bool:
        """A real word is no slip here, and "wek" is none for the short form "wed"."""
        is_short = any(len(k) <= _SHORT_FORM and k not in self.pack.words for k in variant.keys)
        # The short forms of zones are a slip apart, and hours.
        is_zone = any(len(k) <= _LONGEST_ZONE and k in self._zone_words for k in variant.keys)
        return not variant.repairs or (
            cost_of(variant.repairs) < self.costs.real_word and not (is_short or is_zone)
        )

    @cached_property
    def _zone_words(self) -> set[str]:
        return {*_words_of(self.domain, "zone_code"), *_words_of(self.domain, "zone_name")}

    @cached_property
    def _kinds(self) -> list[str]:
        return [self._kind(at) for at in range(len(self))]

    def _kind(self, at: int) -> str:
        keys = self.first_words(at)
        if any(not key.isalpha() or self.pack.numerals.is_number(key) for key in keys):
            return "telling"
        if not any(map(self.vocabulary.means_something, keys)):
            return "other" if self.pack.numerals else "telling"
        return "lead" if any(self.is_in(at, name) for name in _FUNCTION_WORDS) else "telling"


def _keeps_letters(variant: Variant) -> bool:
    return all(repair.kind == "joined" for repair in variant.repairs)


def _has_lost_hyphen(words: Words, at: int, rules: Domain) -> bool:
    """The tokens of a compound have lost their hyphen, which "3-8pm" and "Mon-Fri" need."""
    left, right = words.key(at - 1), words.key(at)
    is_at_digit = not (left[-1:] + right[:1]).isalpha()
    is_run = any({left, right} <= _words_of(rules, name).keys() for name in ("weekday", "month"))
    return (is_at_digit or is_run) and words[at].start > words[at - 1].end


def _words_of(rules: Domain, name: str) -> Mapping[str, str]:
    """The words of one of the rules' lists."""
    values = rules.fillers[name]
    assert isinstance(values, Values)
    return indexes_of(rules).phrases(values).words


def _is_between_numbers(words: Words, at: int) -> bool:
    """Whether a comma or other words keep "7" and "10" from being ten past seven."""
    if not (words.is_number(at) and words.is_number(at - 1)):
        return False
    is_short = words.key(at).isdecimal() and len(words.key(at)) <= _SHORT_YEAR
    is_listed = is_short and words.text.endswith(", ", 0, words[at].start)
    return is_listed or at in words.seams


def _with_apostrophe(token: Token, text: str) -> Token:
    """A token has lost the mark that makes a year of the '25 in "Feb '25"."""
    is_year = len(token.key) == _SHORT_YEAR and token.key.isdecimal()
    is_typed = not (token.quoted or token.supplied)
    if is_year and is_typed and text.endswith(_APOSTROPHES, 0, token.start):
        return token._replace(text=f"'{token.text}", start=token.start - 1)
    return token


def _cut(token: Token) -> Iterator[Token]:
    if token.quoted or not any(map(str.isdecimal, token.text)):
        yield token
        return
    for atom in _ATOM.finditer(token.text):
        start, end = (token.start + offset for offset in atom.span())
        yield token._replace(
            text=atom[0],
            key=fold(atom[0]) if atom[0][1:].isdecimal() else key_of(atom[0]),
            glued=token.glued or atom.start() > 0,
            trail=token.trail if atom.end() == len(token.text) else "",
            start=token.start if token.supplied else start,
            end=token.end if token.supplied else end,
        )
