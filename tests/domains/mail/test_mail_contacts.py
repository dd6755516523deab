import pytest

from multipar import CommandError, DomainError
from multipar.domains.mail.contacts import AddressBook

EXPORT = 'My friends\r\n\r\nNotes;E-Mail;Name\r\n"a;\nb";zoe@example.org;Zoë'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be"])
def test_adding_keeps_every_byte(tmp_path, encoding):
    path = tmp_path / "book.csv"
    path.write_bytes(EXPORT.encode(encoding))
    path.chmod(0o640)
    AddressBook(path).add({"name": "Bo; Jr", "email": "bo@example.org"})
    assert path.read_bytes() == f'{EXPORT}\r\n;bo@example.org;"Bo; Jr"\r\n'.encode(encoding)
    assert path.stat().st_mode & 0o777 == 0o640
    assert AddressBook(path).find("zoe")[0].emails == ("zoe@example.org",)


def test_a_field_without_a_column_gets_one(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text("name,email\nAna,ana@example.org\n")
    AddressBook(path).add({"name": "Bo", "email": "bo@example.org", "phone": "555-0102"})
    assert path.read_text() == "name,email,phone\nAna,ana@example.org\nBo,bo@example.org,555-0102\n"


def test_the_columns_of_an_export(tmp_path):
    path = tmp_path / "book.csv"
    path.write_text(
        "First Name,Last Name,E-mail 1 - Label,E-mail 1 - Value,Phone 1 - Value,Mobile Phone\n"
        "Ana,Example,Home,a@example.org ::: b@example.org,555-0101,555-0102\n"
    )
    (ana,) = AddressBook(path).find("ana")
    assert ana.name == "Ana Example"
    assert ana.details == {
        "email": ("a@example.org", "b@example.org"),
        "phone": ("555-0101", "555-0102"),
    }


def test_a_file_that_cannot_be_read_is_named_and_left_alone(tmp_path):
    path = tmp_path / "book.csv"
    book = AddressBook(path)
    path.write_bytes(legacy := "name,email\nZoë,zoe@example.org\n".encode("cp1252"))
    with pytest.raises(DomainError, match=r"book\.csv:2.*UTF-8"):
        AddressBook(path)
    with pytest.raises(CommandError, match="UTF-8"):
        book.add({"email": "bo@example.org"})
    assert path.read_bytes() == legacy


def test_a_new_contact_is_known_at_once(maildir, talk):
    say = talk(maildir)
    assert "not in the address book" in say("what is Deirdre's email address")
    say("add Deirdre with the address dee@example.org and phone 555-0105 to my contacts")
    assert say("what is Deirdre's phone number") == "Deirdre: 555-0105\n"
    assert "To: Deirdre <dee@example.org>" in say("send a message to Deidre saying hi")
    assert "already" in say("no", "add dee@example.org to my contacts")
    assert "4 contacts" in say("show my contacts")
