"""Messages in a few words, for listings, questions and reports."""

from collections.abc import Iterator, Sequence

from multipar.domains.mail.folder_tree import DRAFTS, INBOX, OUTBOX, SENT
from multipar.domains.mail.folders import ANSWERED, FLAGGED, SEEN
from multipar.domains.mail.store import Letter

_LONGEST_PREVIEW = 20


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


def named(letters: Sequence[Letter]) -> str:
    """One message by its subject, or several by their number."""
    subject = letters[0].headers.subject
    return f'"{subject}"' if len(letters) == 1 and subject else counted(letters)


def summaries(letters: Sequence[Letter]) -> Iterator[str]:
    """The lines that show which messages a question is about."""
    if len(letters) > _LONGEST_PREVIEW:
        yield f"The latest {_LONGEST_PREVIEW} of {len(letters):,}:"
    yield from (f"    {summary(letter)}" for letter in letters[-_LONGEST_PREVIEW:])
