import pytest

from multipar import CommandError, DomainError, Limits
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
    path.write_bytes(legacy := "name,email\nZoë,zoe@example.org\n".encode("cp850"))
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
    assert "To: Deirdre <dee@example.org>" in say("send a message to Dierdre saying hi")
    assert "already" in say("no", "add dee@example.org to my contacts")
    assert "4 contacts" in say("show my contacts")


CARDS = (
    "BEGIN:VCARD\r\nVERSION:3.0\r\nFN:Ana North\r\nNICKNAME:Annie\r\n"
    "item1.EMAIL;TYPE=INTERNET:ana@exam\r\n ple.org\r\nTEL;TYPE=CELL:555-0101\r\n"
    "TEL;TYPE=work,voice:555-0102\r\nPHOTO;ENCODING=b:not base\r\n 64\r\n"
    "ADR:;;1 Example Street;Town;;;\r\nEND:VCARD\r\n\r\n"
    "BEGIN:VCARD\r\nVERSION:2.1\r\nN;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:South;Zo=C3=AB\r\n"
    "TEL;HOME:555-0103\r\nEND:VCARD"
)


def test_vcards_are_read_and_written(maildir, talk, tmp_path):
    (path := tmp_path / "c.vcf").write_bytes(CARDS.encode())
    say = talk(maildir, "--contacts", path)
    assert say("what is Annie's mobile number") == "Ana North: 555-0101\n"
    assert say("what is Ana's address") == "Ana North: 1 Example Street, Town\n"
    assert say("what is Zoë's home number") == "Zoë South: 555-0103\n"
    say('add "Dee; Jr" with the address dee@example.org to my contacts')
    assert path.read_bytes().startswith(f"{CARDS}\r\nBEGIN:VCARD\r\n".encode())
    found = [(contact.name, contact.emails) for contact in AddressBook(path).contacts]
    assert found[::2] == [("Ana North", ("ana@example.org",)), ("Dee; Jr", ("dee@example.org",))]


def card(lines):
    return b"BEGIN:VCARD\r\n%s\r\nEND:VCARD\r\n" % lines.replace(b"\n", b"\r\n")


@pytest.mark.parametrize(
    ("lines", "name", "details"),
    [
        (b"FN:A\nEMAIL:a@example.org\nPHOTO:x\n http://y", "A", {"email": ("a@example.org",)}),
        (b"FN:A\nitem1.PHOTO;ENCODING=b:AAA\nAAAA\nNOTE:one\ntwo\nX-A.B C:1", "A", {}),
        (b"FN:Zo\xc3\n \xab", "Zoë", {}),
        ("FN;CHARSET=Windows-1250:Jiří".encode("cp1250"), "Jiří", {}),
        (
            b"N:B;A\nADR;ENCODING=QUOTED-PRINTABLE;CHARSET=Windows-1252:;;Stra=DFe=\n 1\\;2;Ulm",
            "A B",
            {"address": ("Straße 1;2, Ulm",)},
        ),
        (b"FN;ENCODING=b:Wm8=", "Zo", {}),
        (b"VERSION:2.1\nFN:Ana\n North", "Ana North", {}),
        (b"VERSION:3.0\nFN:Ana No\n rth", "Ana North", {}),
        (b"AGENT:\nBEGIN:VCARD\nFN:B\nTEL:2\nEND:VCARD\nFN:A\nTEL:1", "A", {"phone": ("1",)}),
        (b"FN:A\nAGENT:BEGIN:VCARD\nAGENT:\nBEGIN:VCARD\nFN:C\nEND:VCARD\nEND:VCARD", "A", {}),
        (b"VERSION:3.0\nFN:A\nAGENT:BEGIN:VCARD\\nFN:B\\nEND:VCARD\\n", "A", {}),
        (b"N:;;;;\nORG:Acme;\nTEL:1", "Acme", {"phone": ("1",)}),
        (b"FN:A\nBDAY;X-APPLE-OMIT-YEAR=1604:1604-03-05", "A", {"birthday": ("--03-05",)}),
    ],
)
def test_vcards_as_programs_write_them(tmp_path, lines, name, details):
    (path := tmp_path / "c.vcf").write_bytes(card(lines))
    AddressBook(path).add({"name": "Émile", "email": "e@example.org"})
    found = [(contact.name, contact.details) for contact in AddressBook(path).contacts]
    assert found == [(name, details), ("Émile", {"email": ("e@example.org",)})]


def test_apples_label_gives_the_kind_of_a_phone(tmp_path):
    (path := tmp_path / "c.vcf").write_bytes(card(b"FN:A\na.TEL:1\na.X-ABLabel:_$!<Mobile>!$_"))
    assert AddressBook(path).contacts[0].lines["mobile"] == ("1",)


@pytest.mark.parametrize("joint", [b"", b"  \r\n", b"\r\n\xef\xbb\xbf", b"\r\n\x1a"])
def test_files_of_vcards_that_were_joined(tmp_path, joint):
    (path := tmp_path / "c.vcf").write_bytes(card(b"FN:A").rstrip() + joint + card(b"FN:B"))
    assert [contact.name for contact in AddressBook(path).contacts] == ["A", "B"]


def test_a_line_break_in_a_name_adds_no_property(tmp_path):
    book = AddressBook(tmp_path / "c.vcf")
    book.add({"name": "Ana\r\nEMAIL:other@example.org", "email": "ana@example.org"})
    assert [contact.details["email"] for contact in book.contacts] == [("ana@example.org",)]


def test_the_limit_on_an_address_book_can_be_changed(tmp_path):
    (path := tmp_path / "c.vcf").write_bytes(data := card(b"FN:A"))
    assert AddressBook(path, Limits(file_bytes=len(data))).find("A")
    with pytest.raises(DomainError, match="file_bytes"):
        AddressBook(path, Limits(file_bytes=len(data) - 1))


def test_more_names_than_the_parser_can_index(tmp_path):
    (path := tmp_path / "c.vcf").write_bytes(card(b"FN:A\nNICKNAME:" + b"b" * 5_000_000))
    with pytest.raises(DomainError, match=r"c\.vcf: .* limit of 5,000,000 characters"):
        AddressBook(path)


def test_a_new_file_is_of_the_kind_that_its_name_says(tmp_path):
    AddressBook(tmp_path / "c.vcf").add({"email": "bo@example.org"})
    assert "\nEMAIL:bo@example.org\n" in (tmp_path / "c.vcf").read_text()


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (f"{CARDS}\nBo,bo@example.org\n", r"c\.vcf:19.*not a vCard"),
        ("BEGIN:VCARD\nno colon\nEND:VCARD\n", r"c\.vcf:2.*NAME:value"),
        (f"BEGIN:VCARD\nFN:Cut Off\n{CARDS}", r"c\.vcf:1.*no END:VCARD"),
        ("email;\nnothing of the kind\n", "no name or address"),
        ("Shopping list\n", "no header line"),
    ],
)
def test_a_file_that_is_not_understood_is_not_written_to(tmp_path, text, problem):
    book = AddressBook(path := tmp_path / "c.vcf")
    path.write_bytes(text.encode())
    with pytest.raises(CommandError, match=problem):
        book.add({"email": "dee@example.org"})
    assert path.read_bytes() == text.encode()


def test_an_outlook_export(maildir, talk):
    (maildir.home / "contacts.csv").write_text(
        "First Name,Business Phone,Business Fax,Home Phone,Mobile Phone,Birthday,E-mail Address\n"
        "Ana,555-0101,555-0102,555-0103,555-0104,0/0/00,ana@example.org\nBo,555-0105,,,,,\n"
    )
    say = talk(maildir)
    assert say("what is Ana's mobile number") == "Ana: 555-0104\n"
    assert say("what is Ana's work phone number") == "Ana: 555-0101\n"
    assert say("what is Ana's birthday") == "Ana: not listed\n"
    assert say("what is Bo's mobile number") == "Bo: not listed\n"
