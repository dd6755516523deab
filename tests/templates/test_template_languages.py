"""Scripts and language packs, and agreement with hassil in every language that it serves."""

import runpy
from pathlib import Path

import pytest
import yaml

import multipar.text
from multipar import load
from multipar.text import GUARDS, load_pack

PACKS = Path(multipar.text.__file__).with_name("packs")
ROOMS = {"area": {"values": ["entrée", "Işık Odası", "Straße", "客厅", "ห้องครัว", "keittiö"]}}
LISTS = {**ROOMS, "text": {"wildcard": True}, "n": {"range": {"from": 1, "to": 99}}}


@pytest.mark.parametrize(
    ("language", "template", "text", "cases"),
    [
        ("fr", "éclaire (le|l') {area}", "Eclaire l’entree", {"area": "entrée"}),
        ("fr", "note (le |l'){text}", "note l’été", {"text": "été"}),
        ("tr", "{area}nı aç", "IŞIK ODASINI AÇ", {"area": "Işık Odası"}),
        ("tr", "ışığı {text} için aç", "IŞIĞI İpek İÇİN AÇ", {"text": "İpek"}),
        ("de", "{area}nlicht an", "strassenlicht an", {"area": "Straße"}),
        ("de", "spiel {text}[ ]liste", "spiel Großstadtliste", {"text": "Großstadt"}),
        ("de", "{n} Minuten", "einunddreissig minuten", {"n": 31}),
        ("fi", "valot {area}ssä", "valot keittiössä", {"area": "keittiö"}),
        ("th", "เปิดไฟ{area}", "เปิดไฟ ห้องครัว", {"area": "ห้องครัว"}),
        ("th", "{n}นาที", "สาม\u200bสิบ\u200bห้านาที", {"n": 35}),
        (
            "zh-CN",
            "在{area}播放{text}",
            "在客厅播放Miles Davis。",
            {"area": "客厅", "text": "Miles Davis"},
        ),
        ("zh-CN", "音量{n}%", "音量５０％", {"n": 50}),
        ("zh-CN", "音量{n}", "音量二十五", {"n": 25}),
    ],
)
def test_scripts(grammar, language, template, text, cases):
    result = grammar({"It": template}, language, lists=LISTS).parse(text)
    assert (result.status, result.level, result.parses[0].cases) == ("ok", 0, cases)


def test_ignore_whitespace(grammar):
    parser = grammar({"On": "打开 my tv"}, "zh-CN", settings={"ignore_whitespace": True})
    assert [parser.parse(text).level for text in ("打 开mytv", "打开 my t v")] == [0, 0]


def test_accents_decide_between_templates(grammar, meaning):
    parser = grammar({"Close": "volet ferme", "Ask": "volet fermé"}, "fr")
    assert [meaning(parser, f"volet {word}")[0] for word in ("ferme", "FERMÉ")] == ["Close", "Ask"]


@pytest.mark.parametrize(
    ("language", "command", "padded", "guarded"),
    [
        (
            "de",
            "öffne das Tor",
            "äh öffne mal das Tor",
            ["öffne nciht das Tor", "öffne das Tor morgen"],
        ),
        (
            "fr",
            "ouvre la porte",
            "euh ouvre la porte stp",
            ["n'ouvre la porte", "ouvre pas la porte"],
        ),
        (
            "es",
            "abre la puerta",
            "oye abre la puerta ya",
            ["no abre la puerta", "abre la puerta luego"],
        ),
        (
            "it",
            "apri la porta",
            "ehm apri subito la porta",
            ["non apri la porta", "apri la porta dopo"],
        ),
        (
            "nl",
            "open de deur",
            "eh open even de deur",
            ["open de deur niet", "open de deur straks"],
        ),
        ("pl", "otwórz bramę", "hej otwórz teraz bramę", ["nieotwórz bramę", "otwórz bramę jutro"]),
        ("ru", "открой дверь", "ну открой дверь быстро", ["неоткрой дверь", "открой дверь завтра"]),
    ],
)
def test_packs_tell_noise_from_guards(grammar, meaning, language, command, padded, guarded):
    parser = grammar({"Open": command}, language)
    assert meaning(parser, padded) == ("Open", {})
    assert [meaning(parser, text) for text in guarded] == [None, None]


@pytest.mark.parametrize("path", sorted(PACKS.glob("*.yaml")), ids=lambda path: path.stem)
def test_packs_are_sound_and_documented(path):
    pack, data = load_pack(path.stem), yaml.load(path.read_text("utf-8"), yaml.BaseLoader)
    assert all(pack[name] for name in (*GUARDS, *data["classes"]))
    droppable = {*pack.singles("noise"), *pack.singles("courtesy")}
    assert not droppable & pack.guards.keys()
    for meant, phrases in data.get("synonyms", {}).items():
        said = pack.compile(((phrase, None) for phrase in phrases), pack.rules).words
        assert {pack.guards.get(key) for key in said} <= {None, pack.guards.get(meant)}
    english = (PACKS / "en.yaml").read_text("utf-8")
    assert not [name for name in (*data, *data["classes"]) if f"{name}:" not in english]


@pytest.fixture(scope="module")
def benchmark():
    pytest.importorskip("home_assistant_intents")
    return runpy.run_path(Path(__file__).parents[2] / "benchmarks" / "home_languages.py")


def test_the_languages_of_home_assistant_load(benchmark):
    """The benchmark runs them all."""
    package = benchmark["home_assistant_intents"]
    folder = Path(package.__file__).with_name("data")
    assert all(load(folder / f"{code}.json").frames for code in package.get_languages()[::4])


@pytest.mark.parametrize("language", ["en", "hi", "hu", "ja", "ko", "th", "tr", "vi", "zh-TW"])
def test_sampled_sentences_read_as_in_hassil(benchmark, language):
    rows = list(benchmark["comparisons"](language, 20, 0))
    assert len(rows) > 15
    assert not [text for text, *readings in rows if not benchmark["agrees"](*readings)]
