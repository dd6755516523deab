"""The commands that write mail."""

import functools
from collections.abc import Sequence
from typing import Any

import attrs
import click

from multipar import CommandError, Confirm, DomainError, Parse
from multipar.dialogue import Output
from multipar.domains.mail import files
from multipar.domains.mail.conditions import has_words
from multipar.domains.mail.delivery import Delivery
from multipar.domains.mail.drafts import Draft, in_full, prefixed, quotation
from multipar.domains.mail.folder_tree import OUTBOX
from multipar.domains.mail.mime import Address, Headers
from multipar.domains.mail.people import ALL, ME, People
from multipar.domains.mail.selection import Selection, Selector
from multipar.domains.mail.store import Letter, Store
from multipar.domains.mail.summaries import counted, summary
from multipar.formats.source import read_text


@attrs.define
class Writing:
    """Each public method carries out the frame of its name."""

    store: Store
    selector: Selector
    people: People
    delivery: Delivery
    _open: tuple[Draft, Letter | None] | None = None
    """The draft that was last shown and has not gone, with the message that it answers."""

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

    def amend(self, parse: Parse) -> Output:
        """Add to the draft that was last shown, and show it again."""
        if self._open is None:
            raise CommandError("You are not writing a message. Start one first.")
        (draft, answered), cases = self._open, parse.cases
        if "people" in cases:
            if "header" not in cases:
                raise CommandError("Say cc or bcc to add a reader.")
            people = [*getattr(draft, cases["header"]), *self.people.recipients(cases["people"])]
            header: dict[str, Any] = {cases["header"]: list(dict.fromkeys(people))}
            draft = attrs.evolve(draft, **header)
        body = "\n".join(filter(None, (draft.body, cases.get("body"))))
        draft = attrs.evolve(
            draft,
            subject=cases.get("subject", draft.subject),
            attachments=[*draft.attachments, *map(files.attachment, cases.get("attach", ()))],
            body=_edited(body) if "editor" in cases else body,
        )
        # The draft may be one that the user has said no to.
        return attrs.evolve(self._offer(draft, (), answered), guess=True)

    add_line = amend

    def _reply(self, parse: Parse, found: Selection) -> Confirm:
        (letter,) = found.letters
        names, headers = parse.cases.get("to", []), letter.headers
        to = [person for name in names for person in self._replied_to(name, headers)]
        draft = attrs.evolve(
            self._draft(parse, list(dict.fromkeys(to)) or self._authors(headers)),
            subject=prefixed("Re:", headers.subject),
            quoted=quotation(headers, self.store.contents([letter])[letter]),
            answers=headers,
        )
        if ALL in names:
            others = [p for p in headers.cc if not self._is_me(p) and p not in draft.to]
            draft = attrs.evolve(draft, cc=[*draft.cc, *others])
        return self._offer(draft, found.doubts, letter)

    def _forward(self, parse: Parse, found: Selection) -> Confirm:
        to = self.people.recipients(parse.cases["to"])
        contents = self.store.contents(found.letters)
        parts = [part for content in contents.values() for part in content.attachments]
        texts = ("\n".join(in_full(x.headers, contents[x])) for x in found.letters)
        first, *more = found.letters
        draft = attrs.evolve(
            draft := self._draft(parse, to),
            subject=prefixed("Fwd:", counted(found.letters) if more else first.headers.subject),
            quoted="\n\n".join(f"---------- Forwarded message ----------\n{t}" for t in texts),
            attachments=[*parts, *draft.attachments],
        )
        listed = map(summary, found.letters if more else ())
        offer = self._offer(draft, [*found.doubts, *_mass_mail(parse)])
        return attrs.evolve(offer, preview=[*listed, *offer.preview])

    def _draft(self, parse: Parse, to: Sequence[Address]) -> Draft:
        cases = parse.cases
        cc, bcc = (self.people.recipients(cases.get(header, ())) for header in ("cc", "bcc"))
        attachments = [files.attachment(name) for name in cases.get("attach", ())]
        texts = (cases.get("body"), _text_of(cases["text_file"]) if "text_file" in cases else "")
        body = "\n".join(filter(None, texts))
        body = _edited(body) if "editor" in cases else body
        subject = cases.get("subject", "")
        return Draft(self.people.me, to, cc, subject, body, attachments=attachments, bcc=bcc)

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
        self._open = draft, answered

        def deliver() -> Output:
            self._open = None
            return self.delivery.deliver(draft, answered)

        question = "Send it?" if self.delivery.server else f"Put it into the {OUTBOX}?"
        return Confirm(question, deliver, [*doubts, *draft.preview()], bool(doubts))


def _text_of(name: str) -> str:
    try:
        return read_text(files.expanded(name)).rstrip("\n")
    except DomainError as error:
        raise CommandError(str(error)) from None


def _edited(text: str) -> str:
    """The text as the user leaves it in $VISUAL or $EDITOR."""
    try:
        return (click.edit(text, require_save=False) or "").rstrip("\n")
    except (click.ClickException, UnicodeError) as error:
        raise CommandError(f"The text could not be edited: {error}") from None


def _mass_mail(parse: Parse) -> list[str]:
    return ["This goes to the whole address book."] if ALL in parse.cases["to"] else []
