"""The commands that send mail."""

import contextlib
import functools
from collections.abc import Sequence

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Output
from multipar.domains.mail.conditions import has_words
from multipar.domains.mail.drafts import Draft, checked, in_full, prefixed, quotation
from multipar.domains.mail.folders import ANSWERED, DRAFT, SEEN
from multipar.domains.mail.mime import Address, Headers
from multipar.domains.mail.people import ALL, ME, People
from multipar.domains.mail.selection import Selection, Selector, counted, summary
from multipar.domains.mail.smtp import Server
from multipar.domains.mail.store import DRAFTS, OUTBOX, SENT, Letter, Store


@attrs.define
class Writing:
    """Each public method carries out the frame of its name."""

    store: Store
    selector: Selector
    people: People
    server: Server | None

    def send(self, parse: Parse) -> Output:
        """Write a new message."""
        draft = self._draft(parse, self.people.recipients(parse.cases["to"]))
        return self._offer(draft, _mass_mail(parse))

    def reply(self, parse: Parse) -> Output:
        """Answer one message: that described, or that at hand, or that from the recipient."""
        senders = [name for name in parse.cases.get("to", [])[:1] if name not in (ALL, ME)]
        current = self.selector.current()
        if current and senders and self._has_sent(senders[0], current.headers):
            senders = []
        found = self.selector.select(parse, {"from": senders} if senders else {})
        one = found._replace(is_several=False)
        return self.selector.settle(parse, one, functools.partial(self._reply, parse))

    def forward(self, parse: Parse) -> Output:
        """Pass messages on in one new message, with their attachments."""
        found = self.selector.select(parse)
        return self.selector.settle(parse, found, functools.partial(self._forward, parse))

    def _reply(self, parse: Parse, found: Selection) -> Confirm:
        (letter,) = found.letters
        names, headers = parse.cases.get("to", []), letter.headers
        to = [person for name in names for person in self._replied_to(name, headers)]
        draft = attrs.evolve(
            self._draft(parse, list(dict.fromkeys(to)) or self._authors(headers)),
            subject=prefixed("Re:", headers.subject),
            quoted=quotation(headers, self.store.content(letter)),
            answers=headers,
        )
        if ALL in names:
            others = [p for p in headers.cc if not self._is_me(p) and p not in draft.to]
            draft = attrs.evolve(draft, cc=[*draft.cc, *others])
        return self._offer(draft, found.doubts, letter)

    def _forward(self, parse: Parse, found: Selection) -> Confirm:
        to = self.people.recipients(parse.cases["to"])
        contents = dict(self.store.contents(found.letters))
        texts = ("\n".join(in_full(x.headers, contents[x])) for x in found.letters)
        first, *more = found.letters
        draft = attrs.evolve(
            self._draft(parse, to),
            subject=prefixed("Fwd:", counted(found.letters) if more else first.headers.subject),
            quoted="\n\n".join(f"---------- Forwarded message ----------\n{t}" for t in texts),
            attachments=[part for content in contents.values() for part in content.attachments],
        )
        listed = map(summary, found.letters if more else ())
        offer = self._offer(draft, [*found.doubts, *_mass_mail(parse)])
        return attrs.evolve(offer, preview=[*listed, *offer.preview])

    def _draft(self, parse: Parse, to: Sequence[Address]) -> Draft:
        cc = self.people.recipients(parse.cases.get("cc", ()))
        subject, body = parse.cases.get("subject", ""), parse.cases.get("body", "")
        return Draft(self.people.me, to, cc, subject, body)

    def _is_me(self, person: Address) -> bool:
        return person.address.lower() == self.people.me.address.lower()

    def _has_sent(self, name: str, headers: Headers) -> bool:
        if known := [address.lower() for address in self.people.addresses_of(name)]:
            return any(person.address.lower() in known for person in headers.senders)
        return any(has_words(person.name, name.split()) for person in headers.senders)

    def _authors(self, headers: Headers) -> Sequence[Address]:
        """Who gets a plain reply. To answer one's own message is to write to its readers again."""
        is_mine = any(map(self._is_me, headers.senders))
        return headers.to if is_mine else headers.reply_to or headers.senders

    def _replied_to(self, name: str, headers: Headers) -> Sequence[Address]:
        if name == ALL:
            return [*self._authors(headers), *(p for p in headers.to if not self._is_me(p))]
        # Not Reply-To, which may be a whole list, when one person was named.
        return headers.senders if self._has_sent(name, headers) else self.people.recipients([name])

    def _offer(
        self, draft: Draft, doubts: Sequence[str], answered: Letter | None = None
    ) -> Confirm:
        if not draft.to or not draft.recipients:
            raise CommandError("That message has no address to reply to.")
        question = "Send it?" if self.server else f"Put it into the {OUTBOX}?"
        preview = [*doubts, *draft.preview()]
        return Confirm(question, lambda: self._deliver(draft, answered), preview, bool(doubts))

    def _deliver(self, draft: Draft, answered: Letter | None) -> Output:
        data = draft.to_bytes()
        if self.server is None:
            self.store.add(OUTBOX, data, SEEN)
            lines = [f"It is in the {OUTBOX}. It was not sent, as no --smtp server is set."]
        else:
            lines = self._post(self.server, draft, data)
        if answered:
            with contextlib.suppress(CommandError, OSError):  # The reply is out all the same.
                self.store.mark([answered], ANSWERED, True)
        return lines

    def _post(self, server: Server, draft: Draft, data: bytes) -> list[str]:
        """The draft is on the disk before the connection opens, so no failure can lose it."""
        kept = self.store.add(DRAFTS, data, (SEEN, DRAFT))
        try:
            server.send(checked(draft.sender.address), draft.recipients, data)
        except CommandError as error:
            raise CommandError(f"{error} The draft is kept in {DRAFTS}.") from None
        lines = [f"Sent to {', '.join(draft.recipients)}."]
        try:
            self.store.mark([kept], DRAFT, False)
            self.store.move([kept], SENT)
        except (CommandError, OSError) as error:
            lines.append(f"Your copy stays in {DRAFTS}: {error}")
        return lines


def _mass_mail(parse: Parse) -> list[str]:
    return ["This goes to the whole address book."] if ALL in parse.cases["to"] else []
