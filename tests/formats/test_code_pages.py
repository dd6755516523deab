"""Files in legacy code pages: named, usual for the language, or refused."""

import json

import pytest

from multipar import CommandError, DomainError, Parser, load
from multipar.domains.mail.contacts import AddressBook
from multipar.formats.code_pages import Assumption, CodePageWarning, assuming
from multipar.formats.source import recoded
from multipar.testing import assert_cases

DOMAIN = "multipar: 1\nlanguage: {}\nframes:\n  go: {{heads: [{}]}}\n"
CARD = "BEGIN:VCARD\nVERSION:3.0\nFN:Zoë\nEMAIL:zoe@example.org\nEND:VCARD\n"


@pytest.fixture
def saved(tmp_path):
    def save(name, text, encoding):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return save


@pytest.mark.parametrize(
    ("language", "head", "page"),
    [
        ("de", "öffne die Tür", "cp1252"),
        ("pt-BR", "ação", "cp1252"),
        ("pl", "włącz światło", "cp1250"),
        ("ru", "включи свет", "cp1251"),
        ("th", "เปิดไฟ", "cp874"),
        ("zh-CN", "打开客厅的灯", "gbk"),
        ("ja", "電気をつけて", "cp932"),
    ],
)
def test_the_usual_code_page_is_read_with_a_warning(saved, language, head, page):
    with pytest.warns(CodePageWarning, match=f"d.yaml is not UTF-8, and is read as {page}"):
        domain = load(saved("d.yaml", DOMAIN.format(language, head), page))
    assert Parser(domain).parse(head).level == 0


@pytest.mark.parametrize(
    ("language", "head", "page"),
    [
        ("en", "включи свет", "cp1251"),
        ("en", "włącz światło", "cp1250"),
        ("en", "café", "mac-roman"),
        ("de", "öffne die Tür", "cp850"),
        ("ru", "Включи свет", "koi8-r"),
        ("ru", "café", "cp1252"),
        ("eo", "café", "cp1252"),
    ],
)
def test_another_code_page_has_to_be_named(saved, recwarn, language, head, page):
    file = saved("d.yaml", DOMAIN.format(language, head), page)
    with pytest.raises(DomainError, match=r"d\.yaml:4:\d+: .* not UTF-8.* --encoding"):
        load(file)
    assert Parser(load(file, encoding=page)).parse(head).level == 0
    assert not recwarn


def test_damaged_unicode_is_not_taken_for_a_code_page(tmp_path):
    (file := tmp_path / "g.cfg").write_bytes("S -> 'café' | 'é".encode() + b"\xe9'")
    with pytest.raises(DomainError, match="not UTF-8"):
        load(file)
    lines = ["café", "caf\udce9"]
    assert list(recoded(lines, Assumption())) == lines


def test_naming_unicode_rules_out_the_guess(saved):
    with pytest.raises(DomainError, match="not UTF-8"):
        load(saved("g.cfg", "S -> 'café'", "cp1252"), encoding="UTF-8")


@pytest.mark.parametrize("name", ["klingon", "base64", "rot13", "cp037", "idna", "a\0"])
def test_an_encoding_that_cannot_be_read(name):
    with pytest.raises(DomainError, match="is no encoding that can be read"):
        load("mail", encoding=name)


@pytest.mark.parametrize("options", [(), ("--encoding", "cp1251"), ("--jobs", "2")])
def test_a_batch_in_a_code_page_beside_a_unicode_domain(multipar, saved, options):
    domain = saved("d.yaml", DOMAIN.format("ru", "включи свет"), "utf-8")
    done = multipar("batch", domain, saved("b.txt", "включи свет\r\n" * 2, "cp1251"), *options)
    assert [json.loads(line)["level"] for line in done.stdout.splitlines()] == [0, 0]
    assert done.stderr.count("warning: the input is not UTF-8") == ("--encoding" not in options)


def test_check_takes_the_encoding(multipar, saved):
    file = saved("g.cfg", "S -> 'включи'", "koi8-r")
    assert [multipar("check", file, *o).returncode for o in ((), ("--encoding", "koi8-r"))] == [
        2,
        0,
    ]


def test_cases_in_a_code_page(saved):
    domain = saved("d.yaml", DOMAIN.format("fr", "démarre"), "mac-roman")
    cases = saved("c.csv", "text,frame\ndémarre,go\n", "mac-roman")
    assert assert_cases(domain, cases, encoding="mac-roman").passed


@pytest.mark.parametrize(
    ("name", "text"), [("b.csv", "name,email\nZoë,zoe@example.org\n"), ("b.vcf", CARD)]
)
def test_an_address_book_keeps_its_code_page(saved, name, text):
    file = saved(name, text, "cp850")
    with assuming("cp850"):
        book = AddressBook(file)
        book.add({"name": "René", "email": "rene@example.org"})
        after = file.read_bytes()
        with pytest.raises(CommandError, match="is in cp850, which has no 'Ł'"):
            book.add({"name": "Łukasz", "email": "l@example.org"})
    assert [contact.name for contact in book.contacts] == ["Zoë", "René"]
    assert file.read_bytes() == after
    assert after.decode("cp850").startswith(text)
    assert "René" in after.decode("cp850")
