"""Writing domains, in YAML and in Python."""

import pickle

import pytest

from multipar import (
    Branch,
    Case,
    Caseframe,
    Custom,
    Domain,
    DomainError,
    Limits,
    MultiparError,
    Parser,
    Reading,
    Split,
    Values,
    load,
    strategy,
)
from multipar.reading import indexes_of

PIZZA = """\
multipar: 1
fillers:
  sizes: [small, large]
frames:
  order:
    heads: [order]
    cases:
      size: {filler: sizes}
      sauce: {filler: [yes, no, on, off, 1.50], markers: [sauce]}
"""


@pytest.fixture
def written(tmp_path):
    def write(text, encoding="utf-8", **options):
        path = tmp_path / "pizza.yaml"
        path.write_bytes(text.encode(encoding))
        return load(path, **options)

    return write


@pytest.mark.parametrize("word", ["yes", "no", "on", "off", "1.50"])
def test_yaml_scalars_are_words(written, word):
    assert Parser(written(PIZZA)).parse(f"order sauce {word}").parses[0].cases == {"sauce": word}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "filler: sizes",
            "filler: sizs",
            "8:22: case 'size' uses the unknown filler 'sizs'. Did you mean 'sizes'?",
        ),
        (
            "heads:",
            "haeds:",
            "6:5: frame 'order' has the unknown key 'haeds'. Did you mean 'heads'?",
        ),
        ("[order]", "[order (now]", "6:13: '(' is never closed"),
        ("[order]", "[<ordr>]", "6:13: there is no rule <ordr>."),
        ("[order]", "[[the] order]", "Put quotes around"),
        ("[order]", "[]", "5:3: frame 'order' has no heads"),
        ("multipar: 1", "multipar: 2", "1:11: this multipar reads format version 1, not 2"),
        ("      sauce:", "      size:", "9:7: the key 'size' is already on line 8"),
        ("multipar: 1", "multipar:\u00a01", "no-break space"),
        ("multipar: 1", "```yaml\nmultipar: 1", "Markdown fence"),
        ("multipar: 1", "// a remark\nmultipar: 1", "Remove the comments that start with //"),
        ("    heads", "\theads", "6:1: this is not valid YAML"),
        ("[small, large]", "{pattern: '('}", "3:20: the pattern '(' is no regular expression"),
        ("[small, large]", "{one_of: [sizes]}", "is made of itself"),
        ("[small, large]", "{number: {low: x}}", "3:25: 'low' must be a number, not 'x'"),
        ("[small, large]", "{custom: os.system}", "there is no strategy named 'os.system'"),
        ("[small, large]", "[" * 100, "nested more than 64 deep"),
        (
            "fillers:",
            "costs: {noize: 1}\nfillers:",
            "2:9: 'costs' has the unknown key 'noize'. Did you mean 'noise'?",
        ),
        ("fillers:", "costs: {noise: -1}\nfillers:", "2:16: the cost 'noise' must be 0 or more"),
    ],
    ids=lambda text: text[:20],
)
def test_a_mistake_has_a_place_and_advice(written, old, new, message):
    with pytest.raises(DomainError, match=r"pizza\.yaml:") as caught:
        written(PIZZA.replace(old, new))
    assert message in str(caught.value)


def test_all_mistakes_come_at_once(written):
    with pytest.raises(DomainError) as caught:
        written(PIZZA.replace("filler: sizes", "filler: x").replace("markers", "marker"))
    assert [error.place.line for error in (caught.value, *caught.value.others)] == [8, 9]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32"])
def test_files_as_people_save_them(written, encoding):
    domain = written(PIZZA.replace("small", "médium").replace("\n", "\r\n"), encoding)
    assert Parser(domain).parse("order medium").parses[0].cases == {"size": "médium"}


def test_a_legacy_code_page_is_named_unless_it_is_in_a_comment(written):
    with pytest.raises(DomainError, match=r"3:12: the byte 0x82 is not UTF-8"):
        written(PIZZA.replace("small", "médium"), "cp850")
    assert written("# médium\n" + PIZZA, "cp1252").frame("order")


def test_limits_on_files(written):
    bomb = "a0: &a0 [x, x]\n" + "".join(
        f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40)
    )
    with pytest.raises(DomainError, match="aliases expand to more than"):
        written(bomb)
    with pytest.raises(DomainError, match="larger than the limit of 10 bytes"):
        written(PIZZA, limits=Limits(file_bytes=10))


def test_a_tag_runs_nothing(written, tmp_path):
    with pytest.raises(DomainError):
        written(PIZZA + f"name: !!python/object/apply:os.mkdir ['{tmp_path}/made']")
    assert not (tmp_path / "made").exists()


@strategy
def the_usual(words):
    yield Split(*[Branch(2, None, "habit")] * words.is_any(0, ["usual"]))
    return Reading("order", {"size": "large"})


@strategy
def inches(words, at):
    if not words.key(at).isdigit():
        yield Split()
    return f"{words.key(at)} in", at + 1


def test_a_file_adds_replaces_and_removes_strategies(written):
    def parser(line):
        return Parser(written(PIZZA + line, strategies=[the_usual]))

    added = parser("strategies: {usual: the_usual}").parse("usual")
    assert (added.level, added.parses[0].cases) == (2, {"size": "large"})
    assert [(r.kind, r.increment) for r in added.parses[0].repairs] == [("habit", 2)]
    assert (
        parser("strategies: {imperative: the_usual, reordered: }").parse("order small").status
        == "rejected"
    )
    assert parser("").parse("small").status == "unsure"
    assert parser("strategies: {headless: }").parse("small").status == "rejected"


def test_a_domain_in_python_with_a_custom_filler_survives_pickling():
    domain = Domain("pizza", [Caseframe("order", "order", [Case("size", Custom(inches))])])
    parser = pickle.loads(pickle.dumps(Parser(domain)))
    assert parser.parse("ordr 12").parses[0].cases == {"size": "12 in"}


def test_mistakes_in_python_are_named():
    with pytest.raises(DomainError, match=r"unknown filler 'sizs'\. Did you mean 'sizes'"):
        Domain("pizza", [Caseframe("order", "order", [Case("size", "sizs")])], {"sizes": Values()})
    with pytest.raises(DomainError, match="Use Values"):
        Domain("pizza", [Caseframe("order", "order", [Case("size", ["small"])])])


def test_replacing_a_list_compiles_nothing_else(written):
    parser = Parser(written(PIZZA))
    commands = indexes_of(parser.domain).commands
    parser.set_lists({"sizes": ["huge (XL)"]})
    assert indexes_of(parser.domain).commands is commands
    assert parser.parse("order hgue XL").parses[0].cases == {"size": "huge (XL)"}
    assert parser.parse("order small").status == "unsure"
    with pytest.raises(DomainError, match="Did you mean 'sizes'"):
        parser.set_lists({"size": []})


@pytest.mark.parametrize(
    ("result", "message"),
    [(None, r"'mine' returned None.*yield Split"), (Reading("lokc"), r"Did you mean 'lock'")],
)
def test_a_strategys_result_is_checked(house, result, message):
    domain = house.domain.with_strategies(mine=strategy(lambda words: result))
    with pytest.raises(MultiparError, match=message):
        Parser(domain).parse("x")


def test_a_required_case_that_a_strategy_leaves_out_is_asked_for(house):
    domain = house.domain.with_strategies(mine=strategy(lambda words: Reading("unlock")))
    assert Parser(domain).parse("x").question == "Which door?"


def test_phrases_with_commas_and_no_brackets_are_refused(written):
    with pytest.raises(DomainError, match=r"in a list: \[order, bring\]"):
        written(PIZZA.replace("[order]", "order, bring"))


def test_synonyms_may_use_the_rules_of_the_domain(written):
    text = PIZZA + "rules: {bake: [bake, fire up]}\nsynonyms: {order: ['<bake> [me]']}\n"
    [parse] = Parser(written(text)).parse("fire up large").parses
    assert (parse.corrected, parse.repairs[0].kind) == ("order large", "synonym")


def test_one_synonym_needs_no_list():
    domain = Domain("cat", [Caseframe("feed", "feed the cat")], synonyms={"feed": "nourish"})
    assert Parser(domain).parse("nourish the cat").parses[0].corrected == "feed the cat"


def test_paraphrases_stay_apart_from_examples(written):
    [frame] = written(PIZZA + "    paraphrases: [I am hungry]\n").frames
    assert (frame.examples, frame.paraphrases) == ((), ("I am hungry",))
