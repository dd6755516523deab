"""Rivals above the lowest level. An estimate has no exact level, so a slightly dearer one counts.

An *estimate* is a reading by ear or by example. The transcripts of an n-best list are rivals too.
"""

import itertools
from collections.abc import Iterator, Sequence

import attrs

from multipar.model import Reading, leaves
from multipar.reading import Trait, Words
from multipar.safety.account import Account
from multipar.safety.preferences import are_opposite, settled
from multipar.safety.rules import sounds
from multipar.safety.rules.transcripts import transcripts_reach
from multipar.safety.sound_changes import adds_nothing, edits_of, possible_names
from multipar.text import Doubt, Repair, overlaps

_MOST_OFFERED = 5
_DOUBTS_THAT_STAY = ("respelled", "sound_alike", "reordered")
"""These are about what the words are. To pass over some of them settles nothing."""
# In edits of sound. Where a question is asked anyway, it may as well offer more.
_NEARLY_AS_CLOSE = 0.65
_FOR_OPPOSITES = 0.95
_FOR_LOST_WORDS = 1.5
_WORTH_OFFERING = 2
_LEAST_LEAD = 0.22
_LEAD_FOR_EDIT = 0.2
_SHARE_FOR_DOUBTFUL = 0.3
_SMALL_MARGIN = 0.1
_DEAREST_PARAPHRASE = 1.36
"""As a multiple of the cheapest."""


def standing(account: Account) -> float:
    """An account's level. A doubtful estimate gives way to what the next few levels may bring."""
    costs = account.words.costs
    if account.doubt <= Doubt.SLIGHT:
        return account.level
    if _is_paraphrase(account):
        return account.level + costs.function_word
    return account.level + costs.real_word * _is_by_ear(account)


@attrs.frozen
class Rivals:
    """The rivals of the `best` account, which by itself would be acted on or `is_question`."""

    best: Account
    is_question: bool

    @property
    def level(self) -> float:
        """The highest at which there may be one."""
        words, level = self.best.words, self.best.level
        highest = level + max(self._sounds_reach, transcripts_reach(words))
        highest = max(highest, level + _SMALL_MARGIN * self.best.is_by_islands)
        highest = max(highest, self._unlisted_level, level + self._widest_lead)
        dearest = max(
            _DEAREST_PARAPHRASE * words.costs.paraphrase, words.costs.proposal + _SMALL_MARGIN
        )
        return max(highest, dearest) if self._wants_paraphrases else highest

    def after(self, best: list[Account], found: Sequence[Account]) -> list[Account]:
        """The best accounts, and then each rival with another meaning, the nearest first."""
        found = sorted(found, key=_sentence)
        rivals = {
            *self._transcripts(found),
            *self._by_ear(found),
            *self._unlisted(found),
            *self._paraphrases(found),
            *self._by_islands(found),
            *(each for each in found if each.is_claimed and self._wants_paraphrases),
        }
        meanings = {account.reading.meaning: account for account in best}
        # Preferences settle the readings of one sentence, and each estimate is another sentence.
        for _, alike in itertools.groupby(filter(rivals.__contains__, found), key=_sentence):
            for account in settled(list(alike)):
                if len(meanings) < _MOST_OFFERED:
                    meanings.setdefault(account.reading.meaning, account)
        return list(meanings.values())

    def _transcripts(self, found: Sequence[Account]) -> Iterator[Account]:
        """The cheapest readings of each other transcript."""
        lowest: dict[Words, float] = {}
        for account in (account for account in found if account.words is not self.best.words):
            is_near = account.level <= self.best.level + transcripts_reach(account.words)
            if is_near and account.level == lowest.setdefault(account.words, account.level):
                yield account

    def _by_ear(self, found: Sequence[Account]) -> Iterator[Account]:
        """Those that sound nearly as close."""
        for account in filter(_is_by_ear, found):
            is_wide = self.is_question or are_opposite(self.best, account)
            reach = self._sounds_reach if is_wide else self._lead_over(account)
            if reach is not None and account.level <= self.best.level + reach:
                yield account

    def _lead_over(self, rival: Account) -> float | None:
        """By how much the best has to lead another meaning. None if that is too weak to count.

        The further the words in dispute are from what was heard, the more of a lead they need.
        """
        best, misheard = self.best, self.best.words.costs.misheard
        is_doubtful = rival.doubt > Doubt.SLIGHT
        if not _is_by_ear(best):
            return None if is_doubtful else misheard * _NEARLY_AS_CLOSE * bool(best.level)
        shared = {(repair.span, repair.text) for repair in rival.repairs}
        own = [r for r in best.repairs if best.is_misheard(r) and (r.span, r.text) not in shared]
        edits = _LEAST_LEAD + _LEAD_FOR_EDIT * sum(edits_of(best, repair) for repair in own)
        # To hear "her milk" as "a milk" explains less than "whole milk" does.
        loses_words = any(adds_nothing(best, repair) for repair in own)
        edits = _FOR_LOST_WORDS if loses_words else min(edits, _FOR_OPPOSITES)
        return misheard * edits * (_SHARE_FOR_DOUBTFUL if is_doubtful else 1)

    @property
    def _widest_lead(self) -> float:
        return self.best.words.costs.misheard * _FOR_LOST_WORDS * _is_by_ear(self.best)

    def _unlisted(self, found: Sequence[Account]) -> Iterator[Account]:
        """Those that take words as they were heard, for a value that no list has."""
        names, level = possible_names(self.best), self._unlisted_level
        for account in (each for each in found if each.level <= level):
            if any(r.kind == "unknown" and overlaps(r.span, names) for r in account.repairs):
                yield account

    @property
    def _unlisted_level(self) -> float:
        costs = self.best.words.costs
        return costs.unknown_filler + costs.function_word if possible_names(self.best) else 0

    def _paraphrases(self, found: Sequence[Account]) -> list[Account]:
        """Beside a reading by the rules, only the likeliest counts, if it says something new."""
        every = list(filter(_is_paraphrase, found)) if self._wants_paraphrases else []
        if _is_paraphrase(self.best):
            return every
        return [first for first in every[:1] if not _says_less(first.reading, self.best.reading)]

    def _by_islands(self, found: Sequence[Account]) -> Iterator[Account]:
        """Those for which the evidence is nearly as good, and which leave no more in doubt."""
        best = self.best
        for account in found if best.is_by_islands else ():
            is_near = account.is_by_islands and account.level <= best.level + _SMALL_MARGIN
            if is_near and account.doubt <= best.doubt:
                yield account

    @property
    def _sounds_reach(self) -> float:
        """How much dearer an opposite may be, or anything where a question is asked anyway."""
        words = self.best.words
        # What a repair of typing costs says little about sounds: "and lock" is "unlock".
        is_wide = self.is_question or not _is_by_ear(self.best)
        edits = _WORTH_OFFERING if is_wide else _FOR_OPPOSITES
        is_unheard = self.best.is_by_islands and not _is_by_ear(self.best)
        reach = words.costs.misheard * edits + words.costs.sound_alike * is_unheard
        return reach if self.best.level and words.is_heard else 0

    @property
    def _wants_paraphrases(self) -> bool:
        is_loose = bool(self.best.words.strategies.having(Trait.LOOSE))
        return self.is_question and is_loose and is_unsettled(self.best)


def is_unsettled(account: Account) -> bool:
    """Whether a question is about a reading itself. One for a missing case has understood it."""
    gaps = [gap.reason for command, _ in account.commands for _, gap in command.gaps()]
    if not account.level:
        return False
    is_doubted = "unknown" in gaps or account.doubt > Doubt.SLIGHT
    return not gaps or is_doubted or _asks_for_optional_after_text(account)


def _asks_for_optional_after_text(account: Account) -> bool:
    """The last word of "fix it, high priority" may be a marker, or its value's noun."""
    optional = {case.key for case in account.frame.cases if not case.required}
    return bool(account.texts) and any(path[0] in optional for path, _ in account.reading.gaps())


def wants_second_opinion(first: Account, best: Sequence[Account]) -> bool:
    """Whether a question may be due only to the way in which the sentence was read."""
    if first.likeness or not is_unsettled(first):
        return False
    if first.doubt > Doubt.SLIGHT:
        return not any(_stays_in_doubt(first, repair) for repair in first.repairs)
    return not (first.is_by_islands or _is_real_choice(best))


def _stays_in_doubt(account: Account, repair: Repair) -> bool:
    """Words that sound a little like a head may as well be another way to ask."""
    if account.is_misheard(repair) and not _is_doubted_in_value(account):
        return False
    return repair.doubt > Doubt.SLIGHT and repair.kind in _DOUBTS_THAT_STAY


def _is_doubted_in_value(account: Account) -> bool:
    commands = [span for _, span in account.commands]
    found = (each for each in sounds.judge(account) if each.doubt > Doubt.SLIGHT)
    doubted = (each.span for each in found if each.span not in commands)
    values = [(use.start, use.end) for use in account.uses if use.role == "value"]
    return any(overlaps(span, values) for span in doubted)


def _is_real_choice(accounts: Sequence[Account]) -> bool:
    """Whether fillers have read the same words in several ways, or for several cases."""
    if len(accounts) < 2 or any(a.reading.free or a.reading.has_gaps for a in accounts):
        return False
    ends = {frozenset(use.end for use in a.uses if use.role == "value") for a in accounts}
    return len(ends) == 1


def second_opinion(first: Account, found: Sequence[Account]) -> Account | None:
    """A reading of another sort, or a proposal, that needs no question where `first` does."""
    same = [account for account in found if account.words is first.words]
    others = [a for a in same if a.is_by_islands != first.is_by_islands and not a.is_claimed]
    proposals = [account for account in same if account.is_claimed]
    # What the islands have passed over may be a value that was misheard.
    heard = [a for a in same if first.is_by_islands and a.frame is first.frame and _is_by_ear(a)]
    bests = (min(each, key=standing) for each in (others, heard, proposals) if each)
    return next((best for best in bests if _is_sound(best, first)), None)


def _is_sound(other: Account, first: Account) -> bool:
    if other.doubt > Doubt.SLIGHT or other.level >= first.words.costs.unsure_level:
        return False
    says_less = other.reading.has_gaps and (first.is_by_islands or not first.reading.has_gaps)
    return not (says_less or other.frame.destructive)


def _is_by_ear(account: Account) -> bool:
    return any(map(account.is_misheard, account.repairs))


def _is_paraphrase(account: Account) -> bool:
    return account.likeness is not None


def _says_less(one: Reading, other: Reading) -> bool:
    is_alike = one.frame == other.frame and not other.has_gaps
    return is_alike and set(leaves(one.cases)) <= set(leaves(other.cases))


def _sentence(account: Account) -> tuple[float, str, list[tuple[int, int, str]]]:
    changes = [(repair.start, repair.end, repair.text or "") for repair in account.repairs]
    return account.level, account.words.text, changes
