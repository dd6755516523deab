"""What each case of a description asks of a message."""

import datetime
import functools
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import attrs

from multipar import CommandError, Date
from multipar.domains.mail.cues import Cues
from multipar.domains.mail.folders import ANSWERED, FLAGGED, SEEN
from multipar.domains.mail.index import SPACED
from multipar.domains.mail.mime import Address
from multipar.domains.mail.people import People
from multipar.domains.mail.store import Letter, Store
from multipar.text import fold

STATUSES = {
    "read": (SEEN, True),
    "unread": (SEEN, False),
    "flagged": (FLAGGED, True),
    "unflagged": (FLAGGED, False),
    "answered": (ANSWERED, True),
    "unanswered": (ANSWERED, False),
}
"""The flag that each status is about, and whether it is set."""

Test: TypeAlias = Callable[[Letter], bool]
_DATES = ("date", "since", "after", "before", "through")
# These are last, since where they look depends on what the others have left.
_WORDS = ("subject", "topic")


@attrs.define
class Sieve:
    """Applies one description. `doubts` gathers what the user should know before acting on it."""

    store: Store
    people: People
    cues: Cues
    now: datetime.datetime
    only_lists: bool
    """Whether the messages are only to be listed or counted."""
    doubts: list[str] = attrs.field(factory=list)

    def matching(self, letters: Sequence[Letter], cases: Mapping[str, Any]) -> list[Letter]:
        """The letters that meet every case, and none of those under `not`."""
        kept = list(letters)
        for case in sorted(cases.keys() - {"not", "in_text"}, key=lambda x: (x in _WORDS, x)):
            kept = list(filter(self._test(case, cases, kept), kept))
        denied = cases.get("not", {})
        for case in sorted(denied.keys() - {"in_text"}):
            # "Neither read nor flagged" rules out each status, not just the two together.
            for value in [[one] for one in denied[case]] if case == "status" else [denied[case]]:
                test = self._test(case, {**denied, case: value}, kept)
                kept = [letter for letter in kept if not test(letter)]
        return kept

    def _test(self, case: str, cases: Mapping[str, Any], letters: Sequence[Letter]) -> Test:
        value = cases[case]
        if case == "from":
            return self._person(value, letters, lambda letter: letter.headers.senders)
        if case == "to":
            return self._person(value, letters, lambda x: (*x.headers.to, *x.headers.cc))
        if case == "folder":
            name = self.store.tree.named(value)
            return lambda letter: letter.folder == name
        if case == "status":
            wanted = [STATUSES[status] for status in value]
            return lambda letter: all((flag in letter.flags) == on for flag, on in wanted)
        if case == "reply":
            return lambda x: bool(x.headers.references) or x.headers.subject[:3].lower() == "re:"
        if case == "from_contacts":
            known = {email.lower() for c in self.people.book.contacts for email in c.emails}
            return lambda x: any(person.address.lower() in known for person in x.headers.senders)
        if case == "subject":
            return self._subject(value, letters, "in_text" in cases)
        if case == "topic":
            return self._topic(value, letters)
        if case == "file_name":
            return self.store.search(letters, self._forms(value), "files").__contains__
        if case == "attachment":
            return lambda letter: letter.has_attachments
        if case in _DATES:
            start, end = self._period(case, cases)
            return lambda x: x.headers.date is not None and start <= x.headers.date < end
        raise CommandError(f"Messages cannot be picked by {case!r}.")

    def _person(
        self,
        names: Iterable[str],
        letters: Sequence[Letter],
        people_of: Callable[[Letter], Sequence[Address]],
    ) -> Test:
        addresses: set[str] = set()
        for name in names:
            if not (known := self.people.addresses_of(name)):
                seen = {person for letter in letters for person in people_of(letter)}
                known = self._strangers(name, seen)
            addresses.update(address.lower() for address in known)
        return lambda x: any(person.address.lower() in addresses for person in people_of(x))

    def _strangers(self, name: str, seen: Iterable[Address]) -> tuple[str, ...]:
        """The addresses in headers that a name fits. Anyone can claim a name, so it is a doubt."""
        found = sorted({p.address for p in seen if has_words(p.name or p.address, name.split())})
        if not found:
            raise CommandError(f"{name} is not in the address book, nor in these messages.")
        some = ", ".join(found[:3]) + ", ..." * (len(found) > 3)
        self.doubts.append(f"{name} has no address in the address book. The name fits {some}.")
        return tuple(found)

    def _subject(self, text: str, letters: Sequence[Letter], in_text: bool) -> Test:
        words = [[word] for word in self.cues.content_words(text)]
        if in_text:
            return self.store.search(letters, words, "subject body files").__contains__
        found = self.store.search(letters, words, "subject")
        if not found and (found := self.store.search(letters, words, "body")):
            self.doubts.append(f"No subject has {text!r}, so the text was searched.")
        return found.__contains__

    def _topic(self, topic: str, letters: Sequence[Letter]) -> Test:
        """Listing finds a topic anywhere. Acting prefers a message with it in subject or sender."""
        words = self._forms(topic)
        if self.only_lists:
            return self.store.search(letters, words).__contains__
        found, where = self.store.search(letters, words, "subject senders"), "subject or sender"
        if not found:
            found, where = self.store.search(letters, words), "text or the name of a file"
        self.doubts.append(f"{topic!r} is taken to mean messages with that in the {where}.")
        return found.__contains__

    def _forms(self, text: str) -> list[list[str]]:
        """Each word, in the singular and the plural."""
        stems = ((x, x.removesuffix("s") or x) for x in self.cues.content_words(text))
        return [[word, stem, f"{stem}s"] for word, stem in stems]

    def _period(
        self, case: str, cases: Mapping[str, Any]
    ) -> tuple[datetime.datetime, datetime.datetime]:
        try:
            now = self.now
            if case == "since" and "through" in cases and _recurs(cases[case]):
                # In "between monday and friday", Monday is the one before that Friday.
                now = Date.period(cases["through"], now)[0]
            start, end = Date.period(cases[case], now)
        except (ValueError, OverflowError):
            raise CommandError(f"The date {cases[case]!r} is out of range.") from None
        first, last = datetime.datetime.min, datetime.datetime.max
        # "After 5 pm" and "after 3 days ago" name a point, and "after monday" a whole day.
        is_point = ":" in cases[case] or cases[case].startswith("past ")
        return {
            "date": (start, end),
            "since": (start, last),
            "after": (start if is_point else end, last),
            "before": (first, start),
            "through": (
                first,
                start + datetime.timedelta(minutes=1) if ":" in cases[case] else end,
            ),
        }[case]


def _recurs(date: str) -> bool:
    """Whether a date is a weekday or has no year, and is not counted from today."""
    return date.startswith("--") or (date.endswith("day") and date not in ("today", "yesterday"))


def has_words(text: str, words: Iterable[str]) -> bool:
    """Whether `text` has each word, in any case. "Art" is not in "party", but 会 is in 会议."""
    folded = fold(text)
    return all(_whole_word(word).search(folded) for word in words)


@functools.lru_cache
def _whole_word(word: str) -> re.Pattern[str]:
    return re.compile(f"(?<!{SPACED}){re.escape(fold(word))}(?!{SPACED})")
