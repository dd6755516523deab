"""From the names in a command to addresses, and the commands for the address book."""

import difflib
import functools
from collections.abc import Callable, Iterable, Iterator, Sequence

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.dialogue import Choose, Output
from multipar.domains.mail.contacts import AddressBook, Contact
from multipar.domains.mail.drafts import checked, one_line
from multipar.domains.mail.history import History
from multipar.domains.mail.mime import Address

ME, ALL = "me", "all"
"""The values of the filler `recipient` that are no names."""


class _UnclearNameError(CommandError):
    """A name that fits several people, or a person with several addresses."""

    def __init__(self, name: str, options: Sequence[Contact]) -> None:
        super().__init__(f"Which {name}?")
        self.name, self.options = name, options


@attrs.define
class People:
    """The user and those in the address book. `changed` is called when the book has grown."""

    me: Address
    book: AddressBook
    history: History
    changed: Callable[[], None]
    _picked: dict[str, Contact] = attrs.field(factory=dict)
    """Whom the user has picked for a name, in this command."""

    def handle(self, handler: Callable[[Parse], Output], parse: Parse) -> Output:
        """Start on a new command, for which earlier picks do not hold."""
        self._picked = {}
        return self.asking(functools.partial(handler, parse))

    def asking(self, action: Callable[[], Output]) -> Output:
        """Run an action. If a name in it is unclear, ask, and then run it again."""

        def pick(name: str, contact: Contact) -> Output:
            self._picked[name] = contact
            return self.asking(action)

        try:
            return action()
        except _UnclearNameError as unclear:
            options = enumerate(unclear.options, 1)
            lines = [f"{number:>2}  {c.name}  {', '.join(c.emails)}" for number, c in options]
            actions = [functools.partial(pick, unclear.name, c) for c in unclear.options]
            return Choose(str(unclear), actions, lines)

    def names(self) -> list[str]:
        """All that the parser should know as a contact's name."""
        names = (n for c in self.book.contacts for n in (c.name, *c.nicknames, c.name.split()[0]))
        return sorted({name for name in names if name[0].isalpha() and "@" not in name})

    def addresses_of(self, name: str) -> tuple[str, ...]:
        """Every address that a name is known by."""
        if name == ME or "@" in name:
            return (self.me.address if name == ME else name,)
        contact = self._contact(name)
        return contact.emails if contact else ()

    def recipients(self, names: Iterable[str]) -> list[Address]:
        """Exactly one address for each name."""
        return list(dict.fromkeys(person for name in names for person in self._recipients(name)))

    def find_contact(self, parse: Parse) -> Iterator[str]:
        """Show one contact or all, with one field or all."""
        name, field = parse.cases.get("contact"), parse.cases.get("field")
        contacts = self.book.contacts if name is None else self.book.find(name)
        if name is None:
            yield f"The address book has {len(contacts)} contact{'s' * (len(contacts) != 1)}."
        elif not contacts:
            raise self._unknown(name)
        for contact in contacts:
            values = [v for f, some in contact.details.items() if field in (None, f) for v in some]
            if line := parse.cases.get("line"):
                # A number of no stated kind may be the one that is asked for.
                values = [*(contact.lines.get(line) or contact.lines.get("", ()))]
            yield f"{contact.name}: {', '.join(values) or 'not listed'}"

    def add_contact(self, parse: Parse) -> str | Confirm:
        """Add a row, after asking if the name or the address is already there."""
        address, name = parse.cases["address"], one_line(parse.cases.get("contact", ""))
        checked(address)
        fields = {"name": name, "email": address, "phone": parse.cases.get("phone", "")}
        person = Address(name, address)

        def add() -> str:
            given = {field: value for field, value in fields.items() if value}
            said = self.history.record(
                f"Added {person} to the address book.",
                lambda: self.book.add(given, self.history.write),
            )
            self.changed()
            return said

        owners = self.book.find(address)
        if owners and not fields["phone"] and (not name or owners == self.book.find(name)):
            return f"{owners[0].name} is already in the address book with {address}."
        if known := owners or self.book.find(name or address):
            listed = [f"Already listed: {c.name}, {', '.join(c.emails)}" for c in known]
            return Confirm(f"Add {person} as well?", add, listed)
        return add()

    def _recipients(self, name: str) -> list[Address]:
        if name == ME:
            return [self.me]
        if name == ALL:
            everyone = [Address(c.name, c.emails[0]) for c in self.book.contacts if c.emails]
            if not everyone:
                raise CommandError("The address book has no addresses.")
            return everyone
        if "@" in name:
            return [Address("", name)]
        if (contact := self._contact(name)) is None:
            raise self._unknown(name, " Use an address, or add the contact first.")
        if not contact.emails:
            raise CommandError(f"The address book has no mail address for {contact.name}.")
        if len(contact.emails) > 1:
            options = [Contact(contact.name, {"email": (email,)}) for email in contact.emails]
            raise _UnclearNameError(name, options)
        return [Address(contact.name, contact.emails[0])]

    def _contact(self, name: str) -> Contact | None:
        contacts = [self._picked[name]] if name in self._picked else self.book.find(name)
        if len(contacts) > 1:
            raise _UnclearNameError(name, contacts)
        return contacts[0] if contacts else None

    def _unknown(self, name: str, advice: str = "") -> CommandError:
        near = "".join(f" There is {n}." for n in difflib.get_close_matches(name, self.names(), 1))
        return CommandError(f"{name} is not in the address book.{near}{advice}")
