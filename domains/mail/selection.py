"""Which messages a command is about, given what was listed and said before it."""

import datetime
import functools
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import attrs

from multipar import CommandError, Parse
from multipar.dialogue import Choose, Output
from multipar.domains.mail.conditions import Sieve
from multipar.domains.mail.cues import Cues
from multipar.domains.mail.folder_tree import INBOX, JUNK, SENT, TRASH
from multipar.domains.mail.people import ME, People
from multipar.domains.mail.store import Letter, Store, by_date
from multipar.domains.mail.summaries import counted, summary

_PLACE_CASES = ("position", "places", "next", "count", "recent", "all")
_LISTING = ("list", "count")
"""The frames that only list or count their messages."""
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
    cues: Cues
    clock: Callable[[], datetime.datetime] = datetime.datetime.now
    _listed: dict[Letter, str] | None = None
    """The messages of the last listing, with the folder that each was in."""
    _listed_conditions: Mapping[str, Any] = attrs.field(factory=dict)
    _last: list[Letter] | None = None
    """The messages of the last command, which came from this record and have these doubts."""
    _last_record: Any = None
    _doubts: Sequence[str] = ()
    _cursor: tuple[Letter, str] | None = None
    """The message from which "next" goes on, with the folder that it was in."""

    def select(self, parse: Parse, cases: Mapping[str, Any] | None = None) -> Selection:
        """The messages of a command's `message`, or of `cases` if it has none."""
        record = parse.reading.cases.get("message")
        cases = parse.cases.get("message", cases or {})
        if cases.keys() == {"count"} and self._listed and self.cues.is_singular(parse):
            cases = {"position": cases["count"]}  # "Read 5" is completed to "read 5 message".
        # A pronoun brings the earlier command's own record, and a repeated phrase only its equal.
        if record is not None and record is self._last_record and self._last is not None:
            selection = Selection(self._last, self._doubts, not self.cues.points_at_one(parse))
        else:
            selection = self._one_or_all(parse, cases, self._resolve(parse, cases))
        self._last, self._last_record, self._doubts = selection.letters, record, selection.doubts
        if selection.letters and (parse.frame not in _LISTING or is_one_place(cases)):
            self._move_cursor(selection.letters[-1])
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
            self._last, self._doubts = [letter], ()
            self._move_cursor(letter)
            return self.people.asking(lambda: proceed(Selection([letter])))

        lines = [*found.doubts, *self.listing(parse, found.letters)]
        actions = [functools.partial(pick, letter) for letter in self._listed or ()]
        return Choose(f"{counted(found.letters)} match. Which one?", actions, lines)

    def listing(self, parse: Parse, letters: Sequence[Letter]) -> Iterator[str]:
        """Number some messages, so that "the second" can refer to them."""
        shown = letters[-_LONGEST_LISTING:]
        self._listed = {letter: letter.folder for letter in shown}
        self._listed_conditions, self._cursor = _conditions(parse.cases.get("message", {})), None
        if len(letters) > len(shown):
            yield f"The latest {len(shown)} of {len(letters):,}:"
        yield from (f"{number:>2}  {summary(letter)}" for number, letter in enumerate(shown, 1))

    def current(self) -> Letter | None:
        """The message of the last command, if it had just one."""
        return self._last[0] if self._last and len(self._last) == 1 else None

    def _move_cursor(self, letter: Letter) -> None:
        if not self._cursor or self._cursor[0] is not letter:
            self._cursor = letter, letter.folder

    def _one_or_all(self, parse: Parse, cases: Mapping[str, Any], found: Selection) -> Selection:
        """Decide whether the command asks for all that was found."""
        if "count" in cases:
            return found._replace(is_several=len(found.letters) <= cases["count"])
        if {"all", "places"} & {*cases} or self.cues.is_plural(parse) or parse.frame in _LISTING:
            return found._replace(is_several=True)
        if self.cues.is_singular(parse) or len(found.letters) < 2 or parse.frame == "read":
            return found
        if "topic" in cases:
            return found._replace(is_several=cases["topic"].endswith("s"))
        # "Delete Bo's mail" may mean one or all.
        doubts = [*found.doubts, f"{counted(found.letters)} match."]
        return found._replace(doubts=doubts, is_several=True)

    def _resolve(self, parse: Parse, cases: Mapping[str, Any]) -> Selection:
        conditions, only_lists = _conditions(cases), parse.frame in _LISTING
        if "next" in cases:
            return self._next(parse, conditions, 1 if cases["next"] else -1)
        is_placed = "places" in cases or (
            "position" in cases and not (only_lists and "count" in cases)
        )
        is_placed = is_placed and not self.cues.goes_by_age(parse)
        if is_placed and self._listed is not None and conditions in ({}, self._listed_conditions):
            return Selection(self._from_listing(self._listed, cases))
        is_one = not self.cues.is_plural(parse) and "all" not in cases
        is_bare = not cases and is_one and not only_lists
        sieve = Sieve(self.store, self.people, self.cues, self.clock(), only_lists)
        pool, where = self._pool(parse, conditions, is_bare)
        letters = sieve.matching(pool, conditions)
        is_own = cases.keys() <= {"folder", "all"} and not self.store.tree.is_standard(
            cases.get("folder", INBOX)
        )
        if is_own and not only_lists and not self.cues.names_mail(parse):
            sieve.doubts.append(f"That is taken to mean the folder {cases['folder']}.")
        if where and not only_lists and len(letters) > 1:
            # After a listing, "mark all as read" may mean all that were listed.
            is_vague = cases.keys() == {"all"} and not self.cues.names_mail(parse)
            if (not cases and not is_one) or (is_vague and self._listed_conditions):
                sieve.doubts.append(f"That is every message{where}.")
        if "position" in cases or "places" in cases:
            letters = _at_places(letters, cases, f"that match{where}") if letters else []
            is_number = "places" in cases or not self.cues.names_mail(parse)
            if is_placed and is_number and cases.get("position", 1) > 0 and not conditions:
                sieve.doubts.append(f"Nothing is listed, so 1 is the oldest message{where}.")
        elif "count" in cases and ("recent" in cases or parse.frame == "list"):
            letters = letters[-int(cases["count"]) :]
        elif "recent" in cases and (self.cues.is_singular(parse) or (is_one and not only_lists)):
            letters = letters[-1:]
        elif "recent" in cases and len(letters) > 1:
            if len(letters) > _RECENT or not only_lists:
                sieve.doubts.append(f"Recent is taken to mean the latest {_RECENT}.")
            letters = letters[-_RECENT:]
        return Selection(letters, sieve.doubts, where=where)

    def _pool(
        self, parse: Parse, conditions: Mapping[str, Any], is_bare: bool
    ) -> tuple[list[Letter], str]:
        """The messages that a description picks among, and the words for where they are."""
        if self._last is not None and (is_bare or self.cues.points_back(parse)):
            return self._last, ""
        if self._listed and self.cues.picks_from_listing(parse):
            unmoved = [letter for letter, folder in self._listed.items() if letter.folder == folder]
            return unmoved, " in the last listing"
        names = self._folders(parse, conditions)
        where = f" in {' or '.join(names)}" if len(names) <= 2 else " in any folder searched"
        return self.store.letters(names), where

    def _from_listing(self, listed: Mapping[Letter, str], cases: Mapping[str, Any]) -> list[Letter]:
        """Numbers stay as they were shown. "The last" is the last that is still there."""
        is_from_end = min(cases.get("places") or [cases["position"]]) < 0
        letters = [x for x in listed if not is_from_end or x.folder == listed[x]]
        if is_from_end and max(cases.get("places", [0])) > 0:
            letters = list(listed)
        return _at_places(letters, cases, "in the last listing")

    def _next(self, parse: Parse, conditions: Mapping[str, Any], step: int) -> Selection:
        """The neighbour of the message at hand: in the listing that has it, or else by date."""
        at, folder = self._cursor or (None, INBOX)
        if self._listed and (at is None or at in self._listed):
            row, where = list(self._listed), " in the last listing"
            present = {x for x in row if x.folder == self._listed[x]}
        else:
            present, where = set(self.store.letters([folder])), f" in {folder}"
            row = sorted({*present, at} if at else present, key=by_date)
        row = row[::step]
        row = [x for x in (row[row.index(at) + 1 :] if at else row) if x in present]
        sieve = Sieve(self.store, self.people, self.cues, self.clock(), parse.frame in _LISTING)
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
    return {case: value for case, value in cases.items() if case not in _PLACE_CASES}


def _at_places(letters: Sequence[Letter], cases: Mapping[str, Any], among: str) -> list[Letter]:
    """The messages at some places, or `count` of them from a position towards the middle."""
    if places := cases.get("places"):
        found = (_at_places(letters, {**cases, "position": x, "places": ()}, among) for x in places)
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
