"""Getting a finished message on its way: to the server, or into the Outbox."""

import contextlib
from collections.abc import Iterator, Sequence

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.mail.drafts import Draft, checked, outgoing
from multipar.domains.mail.folder_tree import DRAFTS, OUTBOX, SENT
from multipar.domains.mail.folders import ANSWERED, DRAFT, SEEN
from multipar.domains.mail.history import History
from multipar.domains.mail.mime import Address
from multipar.domains.mail.selection import Selection, Selector
from multipar.domains.mail.smtp import Server
from multipar.domains.mail.store import Letter, Store
from multipar.domains.mail.summaries import counted


@attrs.define
class Delivery:
    """Sends new drafts, and those that wait in a folder."""

    store: Store
    selector: Selector
    history: History
    me: Address
    server: Server | None

    def deliver(self, draft: Draft, answered: Letter | None) -> Iterator[str]:
        """Send a draft. It is on the disk before the connection opens, so no failure loses it."""
        data = draft.to_bytes()

        def queue() -> None:
            self.store.add(OUTBOX, data, SEEN)
            self._mark_answered(answered)

        if self.server is None:
            yield self.history.record(f"The message is in the {OUTBOX}.", queue)
            yield "It was not sent, as no --smtp server is set."
        else:
            with self.history.changing(f"Kept the message in {DRAFTS}.", instead=[]):
                kept = self.store.add(DRAFTS, data, (SEEN, DRAFT))
            yield from self._send(self.server, kept, draft.recipients, data, answered)

    def post(self, parse: Parse) -> Output:
        """Send messages that wait in Drafts or the Outbox, after showing them."""
        if (server := self.server) is None:
            raise CommandError("Nothing can be sent, as no --smtp server is set.")
        found = self.selector.select(parse)
        return self.selector.settle(parse, found, lambda found: self._offer(server, found))

    def _offer(self, server: Server, found: Selection) -> Confirm:
        envelopes = {letter: _recipients(letter) for letter in found.letters}
        preview = [*found.doubts]
        for letter, content in self.store.contents(found.letters).items():
            x = letter.headers
            draft = Draft(
                x.senders[0],
                x.to,
                x.cc,
                x.subject,
                content.text,
                "",
                content.attachments,
                bcc=x.bcc,
            )
            preview += draft.preview()

        def send() -> Iterator[str]:
            for letter, recipients in envelopes.items():
                data = dict(self.store.data([letter]))[letter]
                yield from self._send(server, letter, recipients, data)

        return Confirm(f"Send {counted(found.letters)}?", send, preview, bool(found.doubts))

    def _send(
        self,
        server: Server,
        kept: Letter,
        recipients: Sequence[str],
        data: bytes,
        answered: Letter | None = None,
    ) -> Iterator[str]:
        try:
            server.send(checked(self.me.address), recipients, outgoing(data))
        except CommandError as error:
            raise CommandError(f"{error} The draft is kept in {kept.folder}.") from None
        yield (said := f"Sent to {', '.join(recipients)}.")
        try:
            with self.history.sent(said):
                self.store.mark([kept], DRAFT, False)
                self.store.move([kept], SENT)
                self._mark_answered(answered)
        except (CommandError, OSError) as error:
            yield f"Your copy stays in {kept.folder}: {error}"

    def _mark_answered(self, letter: Letter | None) -> None:
        with contextlib.suppress(CommandError, OSError):  # The reply is out all the same.
            self.store.mark([letter] if letter else [], ANSWERED, True)


def _recipients(letter: Letter) -> list[str]:
    headers = letter.headers
    people = (*headers.to, *headers.cc, *headers.bcc)
    if letter.folder not in (DRAFTS, OUTBOX):
        raise CommandError(
            f"{headers.subject!r} is in {letter.folder}, and does not wait to be sent."
        )
    if not people or not headers.senders:
        raise CommandError(f"{headers.subject!r} has no {'sender' if people else 'recipient'}.")
    return list(dict.fromkeys(checked(person.address) for person in people))
