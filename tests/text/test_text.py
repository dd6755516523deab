import pytest

from multipar import DomainError, Repair
from multipar.repairs import Lexicon
from multipar.text import apply_repairs, fold, load_pack
from multipar.text.notation import escape, expand

english = load_pack("en")


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Straße", "STRASSE"),
        ("Café", "cafe\u0301"),
        ("İzmir", "ızmir"),
        ("ＴＶ５", "tv5"),
        ("l’eau", "l'eau"),
    ],
)
def test_forms_of_a_word_fold_together(one, other):
    assert fold(one) == fold(other)


@pytest.mark.parametrize(("one", "other"), [("か", "が"), ("ไม่", "ไม้"), ("2²", "22")])
def test_folding_keeps_what_changes_the_word(one, other):
    assert fold(one) != fold(other)


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("to Ana,Bo (and Cy).", ["to", "Ana", "Bo", "and", "Cy"]),
        ("Ana's e-mail, what's 10MB?", ["Ana", "'s", "e", "mail", "what's", "10", "MB"]),
        (
            "a@b.org. *.py ~/x -18.5. ../.. [ab]*",
            ["a@b.org", "*.py", "~/x", "-18.5", "../..", "[ab]*"],
        ),
        ("say 'it's ok', \"a  b\"", ["say", "it's ok", "a  b"]),
        ("打开TV，好", ["打", "开", "TV", "好"]),
    ],
)
def test_tokens_keep_their_offsets(text, tokens):
    found = english.tokenize(text)
    assert [token.text for token in found] == tokens
    assert all(text[t.start + t.quoted : t.end - t.quoted] == t.text for t in found)


def test_digits_and_lone_letters_are_never_respelled():
    lexicon = Lexicon({word: word for word in ("pump1", "a", "ac", "message")})
    assert [list(lexicon.near(word)) for word in ("pump2", "b", "dc")] == [[], [], []]
    assert list(lexicon.near("mesgae")) == [("message", 2)]


def test_repairs_leave_the_rest_of_the_text_as_it_was():
    text = "to Bo, um, snd a  b"
    repairs = [Repair("", 7, 9, ""), Repair("", 11, 14, "send"), Repair("", 0, 5, moved_to=14)]
    assert apply_repairs(text, repairs) == "send to Bo a  b"
    assert apply_repairs("mail Bo", [Repair("", 5, 5, "to")]) == "mail to Bo"


def test_phrases_expand_with_the_plainest_first():
    assert expand("[the] <x>[s]", {"x": "a|b"})[:3] == ["a", "as", "b"]
    assert expand("(a;b)", {}) == ["a b", "b a"]
    assert expand(escape("a (b|c) <d>"), {}) == ["a (b|c) <d>"]


@pytest.mark.parametrize(
    ("phrase", "message"),
    [
        ("a (b", "never closed at character 3"),
        ("a ]", "stray"),
        ("<loop>", "refers to itself"),
        ("<lop>", "Did you mean 'loop'"),
        ("[a] " * 30, "Make it a template"),
        ("(" * 500, "nested more than"),
    ],
)
def test_mistakes_in_notation_are_named(phrase, message):
    with pytest.raises(DomainError, match=message):
        expand(phrase, {"loop": "a <loop>"})


def test_rules_that_double_each_other_are_refused():
    rules = {"r0": "ab"} | {f"r{n}": f"<r{n - 1}><r{n - 1}>" for n in range(1, 50)}
    with pytest.raises(DomainError, match="too large"):
        expand("<r49>", rules)
