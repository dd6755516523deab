"""Which messages a command is about, given what was listed and said before it."""

import datetime
import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import attrs

from multipar import CommandError, Parse
from multipar.dialogue import Choose, Output
from multipar.domains.mail.conditions import Sieve
from multipar.domains.mail.folders import ANSWERED, FLAGGED, SEEN
from multipar.domains.mail.people import ME, People
from multipar.domains.mail.store import Letter, Store, by_date
from multipar.domains.mail.tree import DRAFTS, INBOX, JUNK, OUTBOX, SENT, TRASH
from multipar.domains.mail.wording import Wording

_PLACE = ("position", "places", "next", "count", "recent", "all")
_SURVEYS = ("list", "count")
_RECENT = 10
_LONGEST_LISTING = 50


class Selection(NamedTuple):
    """Messages, the oldest first. `doubts` says why they may not be the ones that were meant."""

    letters: list[Letter]
    doubts: Sequence[str] = ()
    is_several: bool = False
    """Whether the command clearly asks for all of them, and not for one of them."""
    where: str = ""


@attrs.define
class Selector:
    """Resolves descriptions, and remembers the last listing and the last command's messages."""

    store: Store
    people: People
    wording: Wording
    clock: Callable[[], datetime.datetime] = datetime.datetime.now
    _listed: dict[Letter, str] | None = None
    """The messages of the last listing, with the folder that each was in."""
    _listed_by: Mapping[str, Any] = attrs.field(factory=dict)
    _about: list[Letter] | None = None
    _about_by: Any = None
    _doubts: Sequence[str] = ()
    _at: tuple[Letter, str] | None = None
    """The message from which "next" goes on, with the folder that it was in."""

    def select(self, parse: Parse, cases: Mapping[str, Any] | None = None) -> Selection:
        """The messages of a command's `message`, or of `cases` if it has none."""
        record = parse.reading.cases.get("message")
        cases = parse.cases.get("message", cases or {})
        if cases.keys() == {"count"} and self._listed and self.wording.is_singular(parse):
            cases = {"position": cases["count"]}  # "Read 5" is completed to "read 5 message".
        # A pronoun brings the earlier command's own record, and a repeated phrase only its equal.
        if record is not None and record is self._about_by and self._about is not None:
            selection = Selection(self._about, self._doubts, not self.wording.is_singular(parse))
        else:
            selection = self._with_number(parse, cases, self._resolve(parse, cases))
        self._about, self._about_by, self._doubts = selection.letters, record, selection.doubts
        if selection.letters and (parse.frame not in _SURVEYS or is_one_place(cases)):
            self._reach(selection.letters[-1])
        return selection

    def settle(
        self, parse: Parse, found: Selection, proceed: Callable[[Selection], Output]
    ) -> Output:
        """Go on with what was found, after asking which is meant if there are too many."""
        if not found.letters:
            raise CommandError(f"No messages{found.where} match.")
        if found.is_several or len(found.letters) == 1:
            return proceed(found)

        def pick(letter: Letter) -> Output:
            self._about, self._doubts = [letter], ()
            self._reach(letter)
            return self.people.asking(lambda: proceed(Selection([letter])))

        lines = [*found.doubts, *self.listing(parse, found.letters)]
        actions = [functools.partial(pick, letter) for letter in self._listed or ()]
        return Choose(f"{counted(found.letters)} match. Which one?", actions, lines)

    def listing(self, parse: Parse, letters: Sequence[Letter]) -> Iterator[str]:
        """Number some messages, so that "the second" can refer to them."""
        shown = letters[-_LONGEST_LISTING:]
        self._listed = {letter: letter.folder for letter in shown}
        self._listed_by, self._at = _conditions(parse.cases.get("message", {})), None
        if len(letters) > len(shown):
            yield f"The latest {len(shown)} of {len(letters):,}:"
        yield from (f"{number:>2}  {summary(letter)}" for number, letter in enumerate(shown, 1))

    def current(self) -> Letter | None:
        """The message of the last command, if it had just one."""
        return self._about[0] if self._about and len(self._about) == 1 else None

    def _reach(self, letter: Letter) -> None:
        if not self._at or self._at[0] is not letter:
            self._at = letter, letter.folder

    def _with_number(self, parse: Parse, cases: Mapping[str, Any], found: Selection) -> Selection:
        """Decide whether the command asks for all that was found."""
        if "count" in cases:
            return found._replace(is_several=len(found.letters) <= cases["count"])
        if {"all", "places"} & {*cases} or self.wording.is_plural(parse) or parse.frame in _SURVEYS:
            return found._replace(is_several=True)
        if self.wording.is_singular(parse) or len(found.letters) < 2 or parse.frame == "read":
            return found
        if "topic" in cases:
            return found._replace(is_several=cases["topic"].endswith("s"))
        # "Delete Bo's mail" may mean one or all.
        doubts = [*found.doubts, f"{counted(found.letters)} match."]
        return found._replace(doubts=doubts, is_several=True)

    def _resolve(self, parse: Parse, cases: Mapping[str, Any]) -> Selection:
        conditions, is_survey = _conditions(cases), parse.frame in _SURVEYS
        if "next" in cases:
            return self._next(parse, conditions, 1 if cases["next"] else -1)
        is_placed = "places" in cases or (
            "position" in cases and not (is_survey and "count" in cases)
        )
        is_placed = is_placed and not self.wording.goes_by_age(parse)
        if is_placed and self._listed is not None and conditions in ({}, self._listed_by):
            return Selection(self._from_listing(self._listed, cases))
        is_one = not self.wording.is_plural(parse) and "all" not in cases
        is_bare = not cases and is_one and not is_survey
        sieve = Sieve(self.store, self.people, self.wording, self.clock(), is_survey)
        if self._about is not None and (is_bare or self.wording.points_back(parse)):
            pool, where = self._about, ""
        elif self._listed and self.wording.picks_from_listing(parse):
            pool = [letter for letter, folder in self._listed.items() if letter.folder == folder]
            where = " in the last listing"
        else:
            names = self._folders(parse, conditions)
            pool = self.store.letters(names)
            where = f" in {' or '.join(names)}" if len(names) <= 2 else " in any folder searched"
        letters = sieve.matching(pool, conditions)
        is_own = cases.keys() <= {"folder", "all"} and not self.store.tree.is_standard(
            cases.get("folder", INBOX)
        )
        if is_own and not is_survey and not self.wording.names_mail(parse):
            sieve.doubts.append(f"That is taken to mean the folder {cases['folder']}.")
        if where and not is_survey and len(letters) > 1:
            # After a listing, "mark all as read" may mean all that were listed.
            is_vague = cases.keys() == {"all"} and not self.wording.names_mail(parse)
            if (not cases and not is_one) or (is_vague and self._listed_by):
                sieve.doubts.append(f"That is every message{where}.")
        if "position" in cases or "places" in cases:
            letters = _at(letters, cases, f"that match{where}") if letters else []
            is_number = "places" in cases or not self.wording.names_mail(parse)
            if is_placed and is_number and cases.get("position", 1) > 0 and not conditions:
                sieve.doubts.append(f"Nothing is listed, so 1 is the oldest message{where}.")
        elif "count" in cases and ("recent" in cases or parse.frame == "list"):
            letters = letters[-int(cases["count"]) :]
        elif "recent" in cases and (self.wording.is_singular(parse) or (is_one and not is_survey)):
            letters = letters[-1:]
        elif "recent" in cases and len(letters) > 1:
            if len(letters) > _RECENT or not is_survey:
                sieve.doubts.append(f"Recent is taken to mean the latest {_RECENT}.")
            letters = letters[-_RECENT:]
        return Selection(letters, sieve.doubts, where=where)

    def _from_listing(self, listed: Mapping[Letter, str], cases: Mapping[str, Any]) -> list[Letter]:
        """Numbers stay as they were shown. "The last" is the last that is still there."""
        is_from_end = min(cases.get("places") or [cases["position"]]) < 0
        letters = [x for x in listed if not is_from_end or x.folder == listed[x]]
        if is_from_end and max(cases.get("places", [0])) > 0:
            letters = list(listed)
        return _at(letters, cases, "in the last listing")

    def _next(self, parse: Parse, conditions: Mapping[str, Any], step: int) -> Selection:
        """The neighbour of the message at hand: in the listing that has it, or else by date."""
        at, folder = self._at or (None, INBOX)
        if self._listed and (at is None or at in self._listed):
            row, where = list(self._listed), " in the last listing"
            present = {x for x in row if x.folder == self._listed[x]}
        else:
            present, where = set(self.store.letters([folder])), f" in {folder}"
            row = sorted({*present, at} if at else present, key=by_date)
        row = row[::step]
        row = [x for x in (row[row.index(at) + 1 :] if at else row) if x in present]
        sieve = Sieve(self.store, self.people, self.wording, self.clock(), parse.frame in _SURVEYS)
        # With nothing at hand or listed, the next message is the first that has not been read.
        wanted = conditions or ({} if at or self._listed else {"status": ["unread"]})
        if not (row := sieve.matching(row, wanted)):
            raise CommandError(f"There is no {'next' if step > 0 else 'previous'} message{where}.")
        return Selection(row[:1], sieve.doubts)

    def _folders(self, parse: Parse, conditions: Mapping[str, Any]) -> list[str]:
        tree, denied = self.store.tree, conditions.get("not", {}).get("folder")
        for name in filter(None, (conditions.get("folder"), denied)):
            if not tree.named(name) and not tree.is_standard(name):
                raise CommandError(
                    f"There is no folder {name}. There are {', '.join(tree.paths())}."
                )
        if name := conditions.get("folder"):
            return [tree.named(name) or name]
        if denied:
            return [x for x in tree.paths() if x not in (TRASH, tree.named(denied))]
        if parse.frame == "restore":
            return [parse.cases.get("source", TRASH)]
        if conditions.keys() == {"topic"} and parse.frame == "list":
            return [x for x in tree.paths() if x not in (TRASH, JUNK)]
        is_outgoing = set(conditions.get("to", ())) - {ME} or ME in conditions.get("from", ())
        return [INBOX, SENT] if is_outgoing else [INBOX]


def is_one_place(cases: Mapping[str, Any]) -> bool:
    """Whether a description picks one message by where it stands."""
    return "next" in cases or ("position" in cases and cases.get("count", 1) == 1)


def _conditions(cases: Mapping[str, Any]) -> dict[str, Any]:
    return {case: value for case, value in cases.items() if case not in _PLACE}


def _at(letters: Sequence[Letter], cases: Mapping[str, Any], among: str) -> list[Letter]:
    """The messages at some places, or `count` of them from a position towards the middle."""
    if places := cases.get("places"):
        found = (_at(letters, {**cases, "position": x, "places": ()}, among) for x in places)
        return [letter for (letter,) in found]
    position, count = int(cases["position"]), int(cases.get("count", 1))
    if "recent" in cases and position > 0:
        position = -position  # "The second newest".
    if not 0 < abs(position) <= len(letters):
        raise CommandError(
            f"There is no such message ({abs(position)}) among the {len(letters)} {among}."
        )
    if position > 0:
        return list(letters[position - 1 :][:count])
    return list(letters[: len(letters) + position + 1][-count:])


def summary(letter: Letter) -> str:
    """A message in one line. Its marks are N for unread, ! for flagged and A for answered."""
    headers, flags = letter.headers, letter.flags
    shown = (("N", SEEN not in flags), ("!", FLAGGED in flags), ("A", ANSWERED in flags))
    marks = "".join(mark if is_on else " " for mark, is_on in shown)
    is_mine = letter.folder in (SENT, DRAFTS, OUTBOX)
    people = headers.to if is_mine else headers.senders
    who = "To " * is_mine + ", ".join(person.name or person.address for person in people)
    date = f"{headers.date:%Y-%m-%d %H:%M}" if headers.date else ""
    where = "" if letter.folder == INBOX else f"  [{letter.folder}]"
    return f"{marks}  {date:16}  {who:18.18}  {headers.subject[:70] or '(no subject)'}{where}"


def counted(letters: Sequence[Letter]) -> str:
    """A number of messages, in words."""
    return f"{len(letters):,} message{'s' * (len(letters) != 1)}"
