"""From the names in a command to addresses, and the commands for the address book."""

import difflib
from collections.abc import Callable, Iterable, Iterator

import attrs

from multipar import CommandError, Confirm, Parse
from multipar.domains.mail.contacts import AddressBook, Contact
from multipar.domains.mail.drafts import checked, one_line
from multipar.domains.mail.mime import Address

ME, ALL = "me", "all"
"""The values of the filler `recipient` that are no names."""


@attrs.define
class People:
    """The user and those in the address book. `changed` is called when the book has grown."""

    me: Address
    book: AddressBook
    changed: Callable[[], None]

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
            yield f"{contact.name}: {', '.join(values) or 'not listed'}"

    def add_contact(self, parse: Parse) -> str | Confirm:
        """Add a row, after asking if the name or the address is already there."""
        address, name = parse.cases["address"], one_line(parse.cases.get("contact", ""))
        checked(address)
        fields = {"name": name, "email": address, "phone": parse.cases.get("phone", "")}
        person = Address(name, address)

        def add() -> str:
            self.book.add({field: value for field, value in fields.items() if value})
            self.changed()
            return f"Added {person} to the address book."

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
        if len(contact.emails) != 1:
            listed = " and ".join(contact.emails) or "no mail address"
            raise CommandError(f"{contact.name} has {listed}. Say it again with an address.")
        return [Address(contact.name, contact.emails[0])]

    def _contact(self, name: str) -> Contact | None:
        contacts = self.book.find(name)
        if len(contacts) > 1:
            raise CommandError(f"Which {name}: {' or '.join(c.name for c in contacts)}?")
        return contacts[0] if contacts else None

    def _unknown(self, name: str, advice: str = "") -> CommandError:
        near = "".join(f" There is {n}." for n in difflib.get_close_matches(name, self.names(), 1))
        return CommandError(f"{name} is not in the address book.{near}{advice}")
