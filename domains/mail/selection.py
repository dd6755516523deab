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
from multipar.domains.mail.store import DRAFTS, INBOX, OUTBOX, SENT, TRASH, Letter, Store
from multipar.domains.mail.wording import Wording

_PLACE = ("position", "count", "recent", "all")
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
            return self.people.asking(lambda: proceed(Selection([letter])))

        lines = [*found.doubts, *self.listing(parse, found.letters)]
        actions = [functools.partial(pick, letter) for letter in self._listed or ()]
        return Choose(f"{counted(found.letters)} match. Which one?", actions, lines)

    def listing(self, parse: Parse, letters: Sequence[Letter]) -> Iterator[str]:
        """Number some messages, so that "the second" can refer to them."""
        shown = letters[-_LONGEST_LISTING:]
        self._listed = {letter: letter.folder for letter in shown}
        self._listed_by = _conditions(parse.cases.get("message", {}))
        if len(letters) > len(shown):
            yield f"The latest {len(shown)} of {len(letters):,}:"
        yield from (f"{number:>2}  {summary(letter)}" for number, letter in enumerate(shown, 1))

    def current(self) -> Letter | None:
        """The message of the last command, if it had just one."""
        return self._about[0] if self._about and len(self._about) == 1 else None

    def _with_number(self, parse: Parse, cases: Mapping[str, Any], found: Selection) -> Selection:
        """Decide whether the command asks for all that was found."""
        if "count" in cases:
            return found._replace(is_several=len(found.letters) <= cases["count"])
        if "all" in cases or self.wording.is_plural(parse) or parse.frame in _SURVEYS:
            return found._replace(is_several=True)
        if self.wording.is_singular(parse) or len(found.letters) < 2 or parse.frame == "read":
            return found
        # "Delete Bo's mail" may mean one or all.
        doubts = [*found.doubts, f"{counted(found.letters)} match."]
        return found._replace(doubts=doubts, is_several=True)

    def _resolve(self, parse: Parse, cases: Mapping[str, Any]) -> Selection:
        conditions, is_survey = _conditions(cases), parse.frame in _SURVEYS
        is_placed = "position" in cases and not (is_survey and "count" in cases)
        is_placed = is_placed and not self.wording.goes_by_age(parse)
        if is_placed and self._listed is not None and conditions in ({}, self._listed_by):
            return Selection(self._from_listing(self._listed, cases))
        is_one = not self.wording.is_plural(parse) and "all" not in cases
        is_bare = not cases and is_one and not is_survey
        if self._about is not None and (is_bare or self.wording.points_back(parse)):
            pool, where = self._about, ""
        else:
            names = self._folders(conditions)
            pool, where = self.store.letters(names), f" in {' or '.join(names)}"
        sieve = Sieve(self.store, self.people, self.wording, self.clock())
        letters = sieve.matching(pool, conditions)
        if not cases and where and not is_survey and len(letters) > 1 and not is_one:
            sieve.doubts.append(f"That is every message{where}.")
        if "position" in cases:
            letters = _at(letters, cases, f"that match{where}") if letters else []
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
        letters = [x for x in listed if cases["position"] > 0 or x.folder == listed[x]]
        return _at(letters, cases, "in the last listing")

    def _folders(self, conditions: Mapping[str, Any]) -> list[str]:
        denied = conditions.get("not", {}).get("folder")
        for name in filter(None, (conditions.get("folder"), denied)):
            if not self.store.named(name) and not self.store.is_standard(name):
                known = ", ".join(self.store.paths())
                raise CommandError(f"There is no folder {name}. There are {known}.")
        if name := conditions.get("folder"):
            return [self.store.named(name) or name]
        if denied:
            return [x for x in self.store.paths() if x not in (TRASH, self.store.named(denied))]
        is_outgoing = set(conditions.get("to", ())) - {ME} or ME in conditions.get("from", ())
        return [INBOX, SENT] if is_outgoing else [INBOX]


def _conditions(cases: Mapping[str, Any]) -> dict[str, Any]:
    return {case: value for case, value in cases.items() if case not in _PLACE}


def _at(letters: Sequence[Letter], cases: Mapping[str, Any], among: str) -> list[Letter]:
    """The message at a position, or `count` of them from there towards the middle."""
    position, count = int(cases["position"]), int(cases.get("count", 1))
    if "recent" in cases and position > 0:
        position = -position  # "The second newest".
    if not 0 < abs(position) <= len(letters):
        raise CommandError(f"There is no such message among the {len(letters)} {among}.")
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
