"""Paraphrases, in domains of examples, of caseframes and of templates."""

import json
import pickle
import re
import subprocess
import sys
import zlib
from pathlib import Path

import attrs
import numpy as np
import pytest
from click.testing import CliRunner

from multipar import (
    Case,
    Caseframe,
    Dialogue,
    Domain,
    DomainError,
    MultiparError,
    Number,
    Parser,
    Values,
    load,
)
from multipar.cli.parse import command as parse_command
from multipar.learning import tagger
from multipar.learning.classifier import _ridge
from multipar.learning.encoders import DEFAULT_MODEL, OnnxEncoder, encoder_for

pytestmark = pytest.mark.usefixtures("library")
ROOT = Path(__file__).parents[2]
LIBRARY = ROOT / "examples" / "library.yml"


def meanings(result):
    return [(parse.frame, parse.cases) for parse in result.parses]


@pytest.fixture(scope="module")
def greenhouse():
    return Parser(load(ROOT / "tests" / "sounds" / "greenhouse.yaml"), learn=True)


@pytest.fixture(scope="module")
def travel():
    city = Values(["Oslo", "Rome", "Lima"])
    fly = Caseframe(
        "fly",
        "book a flight",
        [Case("city", city, "to", required=True), Case("seats", Number(1, 9), "for")],
        examples=[
            "I need a plane to [Oslo](city)",
            "get me on a flight to [Rome](city)",
            "I want to fly to [Lima](city) with [two](seats) seats",
            "find air tickets to [Rome](city)",
            "[Oslo](city) by plane, [3](seats) tickets",
        ],
    )
    wipe = Caseframe(
        "wipe",
        "erase my history",
        examples=["delete all my past trips", "wipe my travel records", "clear my trip history"],
        destructive=True,
    )
    return Parser(Domain("travel", [fly, wipe]), learn=True)


@pytest.mark.parametrize(
    "text, frame, cases",
    [
        ("could I keep Dune for another week", "renew", {"title": "Dune"}),
        ("please extend the loan of The Secret Garden", "renew", {"title": "The Secret Garden"}),
        (
            "reserve Oliver Twist for me at the downtown branch",
            "reserve",
            {"title": "Oliver Twist", "branch": "main"},
        ),
        ("what time does the campus library close?", "opening_hours", {"branch": "campus"}),
        ("are there any unpaid fees on my account", "fines", {}),
        ("I can't find my library pass", "lost_card", {}),
    ],
)
def test_a_file_of_examples_understands_paraphrases(library, text, frame, cases):
    result = library.parse(text)
    assert (result.status, meanings(result)) == ("ok", [(frame, cases)])


def test_the_repair_names_the_nearest_example(library):
    result = library.parse("someone has stolen my card")
    [repair] = result.to_json()["parses"][0]["repairs"]
    assert (repair["kind"], repair["example"]) == ("paraphrased", "my card was stolen")
    assert repair["increment"] == result.level


def test_a_value_has_its_span(library):
    assert library.parse("renew Oliver Twist").parses[0].spans == {"title": [6, 18]}


def test_a_surer_paraphrase_costs_less(library):
    near, far = (library.parse(text) for text in ("do I have any fines?", "am I in debt to you?"))
    assert near.level < far.level


@pytest.mark.parametrize("text", ["what is the capital of Peru", "turn on the kitchen lights"])
def test_a_foreign_request_is_rejected(library, text):
    assert library.parse(text).status == "rejected"


@pytest.mark.parametrize(
    "text",
    [
        "don't renew Middlemarch",
        "never reserve Ulysses",
        "please do not block my card",
        "I don't need a replacement card",
        "I didn't lose my library card",
        "renew Emma unless it is reserved",
        "block my card if it is used",
        "send me a replacement card in 3 days",
        "stop the hold on Hamlet",
        "did you block my card?",
        "renew Emma unless reserved",
        "tell me what I have to pay and what are your opening hours",
    ],
)
def test_what_the_examples_do_not_show_is_not_acted_on(library, text):
    assert library.parse(text).status != "ok"


def test_a_time_passes_where_the_examples_have_unmarked_ones(library):
    assert library.parse("are you open on Saturday?").status == "ok"


def test_between_two_frames_it_offers_both(library):
    result = library.parse("I want Emma")
    assert result.status == "ambiguous"
    assert {"renew", "reserve"} <= {parse.frame for parse in result.parses}


def test_fillers_read_the_values_of_a_paraphrase(travel):
    result = travel.parse("I'd love to take a plane to Lmia with four seats")
    assert (result.status, meanings(result)) == ("ok", [("fly", {"city": "Lima", "seats": 4})])


@pytest.mark.parametrize(
    "text",
    [
        "I need a plane to Cairo",
        "I need a plane",
        "I want to fly to Lima with 40 seats",
        "I need a plane to Oslo tomorrow",
        "I need a plane to Oslo or Rome",
    ],
)
def test_a_value_that_is_unknown_missing_or_left_over_is_asked_about(travel, text):
    result = travel.parse(text)
    assert result.status in ("incomplete", "unsure", "ambiguous")
    assert result.parses[0].frame == "fly"


def test_a_destructive_frame_always_asks(travel):
    result = travel.parse("wipe my travel records")
    assert (result.status, meanings(result)) == ("unsure", [("wipe", {})])


def test_templates_teach_without_examples(greenhouse):
    result = greenhouse.parse("get the sprinklers switched on")
    assert (result.status, meanings(result)) == ("ok", [("Start", {"name": "sprinklers"})])


@pytest.mark.parametrize("text", ["get the sprinklers switched", "sort the heat lamp"])
def test_opposites_need_the_word_that_tells_them_apart(greenhouse, text):
    assert greenhouse.parse(text).status != "ok"


def test_lists_that_change_are_read():
    parser = Parser(load(ROOT / "tests" / "sounds" / "greenhouse.yaml"), learn=True)
    parser.set_lists({"name": ["mist maker"]})
    result = parser.parse("get the mist maker switched on")
    assert meanings(result)[0] == ("Start", {"name": "mist maker"})


def test_mail_has_examples(mail):
    text = "has anybody been emailing me?"
    result = Parser(mail.domain, learn=True).parse(text)
    assert (mail.parse(text).status, result.status, result.parses[0].frame) == (
        "rejected",
        "ok",
        "list",
    )


class Counting:
    """An encoder of a user's: hashed runs of letters."""

    def __init__(self):
        self.texts = []

    def __call__(self, texts):
        self.texts += texts
        vectors = np.zeros((len(texts), 256))
        for row, text in enumerate(texts):
            for at in range(len(text)):
                vectors[row, zlib.crc32(text[at : at + 3].lower().encode()) % 256] += 1
        return vectors


def test_a_reading_by_the_rules_never_waits_for_the_model(travel):
    parser = Parser(travel.domain, learn=(encoder := Counting()))
    encoder.texts.clear()
    for text in ("book a flight to Oslo", "bok a flihgt to Oslo", "book a flight"):
        assert parser.parse(text).parses[0].frame == "fly"
    assert not encoder.texts
    assert meanings(parser.parse("find air tickets to Lima")) == [("fly", {"city": "Lima"})]
    assert encoder.texts


def test_an_encoder_that_gives_no_vectors_is_told_so(travel):
    with pytest.raises(MultiparError, match="returns a vector for each"):
        Parser(travel.domain, learn=lambda texts: [1.0])


def test_training_is_cached_by_content_and_a_damaged_cache_is_rebuilt(
    travel, tmp_path, monkeypatch
):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))

    def trained(domain=travel.domain):
        parser = Parser(domain, learn=(encoder := Counting()))
        return "find air tickets to Rome" in encoder.texts, parser.parse("air tickets to Lima")

    did_train, answer = trained()
    assert did_train
    assert trained() == (False, answer)
    [file] = tmp_path.rglob("*.npz")
    whole = file.read_bytes()
    for damaged in (b"", whole[:999], whole[:5000] + b"xxxx" + whole[5004:], pickle.dumps({})):
        file.write_bytes(damaged)
        assert trained() == (True, answer)
    fly, wipe = travel.domain.frames
    changed = attrs.evolve(travel.domain, frames=[fly, attrs.evolve(wipe, paraphrases="purge it")])
    assert trained(changed)[0]


def test_a_model_in_a_folder(library, tmp_path):
    for file, name in zip(
        OnnxEncoder(DEFAULT_MODEL)._files, ("model.onnx", "tokenizer.json"), strict=True
    ):
        (tmp_path / name).symlink_to(file)
    text = "someone has stolen my card"
    assert Parser(library.domain, learn=tmp_path).parse(text) == library.parse(text)
    (tmp_path / "model.onnx").unlink()
    with pytest.raises(MultiparError, match=r"has no .*model\.onnx"):
        Parser(library.domain, learn=tmp_path)
    (tmp_path / "model.onnx").write_text("no model")
    with pytest.raises(MultiparError, match="cannot be read"):
        Parser(library.domain, learn=tmp_path)


def test_a_models_revision_is_asked_for(monkeypatch, tmp_path):
    files, asked = iter(OnnxEncoder(DEFAULT_MODEL)._files), []

    def download(repository, name, revision, local_files_only):
        asked.append((repository, revision))
        return next(files)

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    monkeypatch.setattr("huggingface_hub.hf_hub_download", download)
    encoder_for(True, "en")
    [(repository, revision)] = set(asked)
    assert repository == "Xenova/all-MiniLM-L6-v2"
    assert re.fullmatch("[0-9a-f]{40}", revision)


def test_a_prefix_goes_before_each_sentence_and_is_no_word_of_it(travel):
    plain, prefixed = (encoder_for(True, "en", prefix) for prefix in ("", "query: "))
    tokens = travel.domain.pack.tokenize
    [whole] = plain.encode([("query: fly to Oslo", tokens("query: fly to Oslo"))])
    [ours] = prefixed.encode([("fly to Oslo", tokens("fly to Oslo"))])
    assert np.array_equal(ours.sentence, whole.sentence)
    assert np.array_equal(ours.words, whole.words[1:])
    assert plain.fingerprint != prefixed.fingerprint

    parser = Parser(travel.domain, learn=(encoder := Counting()), model_prefix="query: ")
    assert meanings(parser.parse("find air tickets to Lima")) == [("fly", {"city": "Lima"})]
    assert {"query: find air tickets to Lima", "query: wipe my travel records"} <= {*encoder.texts}


def test_the_command_line_takes_a_prefix(monkeypatch):
    given = []
    monkeypatch.setattr("multipar.cli.options.Parser", lambda _, **options: given.append(options))
    CliRunner().invoke(parse_command, [str(LIBRARY), "hi", "--model-prefix", "query: "])
    assert [(each["learn"], each["model_prefix"]) for each in given] == [(True, "query: ")]


def test_workers_learn_too(library):
    texts = ["renew Oliver Twist", "how much are my fines"] * 2
    assert list(library.parse_many(texts, jobs=2)) == list(map(library.parse, texts))


def test_it_combines_with_hearing(library):
    result = Parser(library.domain, heard=True).parse("Someone has stolen, my Card.")
    assert (result.status, meanings(result)) == ("ok", [("lost_card", {})])


def test_odd_texts_give_results(library, travel, greenhouse):
    for parser in (library, travel, greenhouse):
        for text in ("?", "🙂", "''", "\u200b", "renew " * 59, "x" * 5000, "[a](b)", "灯", "not"):
            assert parser.parse(text).status not in ("error", "gave_up"), text


def test_a_mark_of_an_unknown_case():
    frame = Caseframe("f", examples="go to [Oslo](town)", cases=[Case("city", Values(["Oslo"]))])
    with pytest.raises(DomainError, match="marks the unknown case 'town'"):
        Parser(Domain("d", [frame]))


def test_a_language_that_the_model_lacks():
    with pytest.raises(MultiparError, match=r"only English.*--model"):
        Parser(Domain("d", [Caseframe("f", examples="hallo")], language="de"))


def test_with_no_network_the_message_says_what_to_do(multipar, tmp_path):
    empty = dict.fromkeys(("HF_HUB_CACHE", "XDG_CACHE_HOME"), str(tmp_path))
    done = multipar("parse", LIBRARY, "hi", HF_HUB_OFFLINE="1", **empty)
    assert done.returncode == 2
    assert "could not be downloaded" in done.stderr and "--model FOLDER" in done.stderr


def test_without_the_extra_the_message_says_what_to_install():
    code = "import sys; sys.modules['onnxruntime'] = None; from multipar.cli import main; main()"
    arguments = [sys.executable, "-c", code, "parse", "mail", "hi", "--learn"]
    done = subprocess.run(arguments, capture_output=True, text=True)
    assert done.returncode == 2
    assert "pip install 'multipar[learn]'" in done.stderr


def test_without_learning_nothing_heavy_is_imported():
    code = (
        "import sys, multipar; multipar.Parser(multipar.load('mail')).parse('tell me a joke');"
        "print([m for m in ('numpy', 'onnxruntime', 'espeakng_loader') if m in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"


@pytest.mark.parametrize("command", ["parse", "explain"])
def test_the_command_line_shows_the_nearest_example(multipar, command):
    done = multipar(command, LIBRARY, "someone has stolen my card")
    assert 'paraphrased: like "my card was stolen"' in done.stdout


def test_cross_validation_finds_a_mislabelled_example(multipar, tmp_path):
    assert multipar("test", LIBRARY).returncode == 0
    stray = {"nlu": [{"intent": "fines", "examples": "- I have lost my card"}]}
    (tmp_path / "more.json").write_text(json.dumps(stray))
    done = multipar("test", LIBRARY, "--examples", "more.json")
    assert done.returncode == 1
    assert "fines as lost_card: 1 of 9" in done.stdout
    assert '"I have lost my card" is under fines, but like lost_card' in done.stdout


def test_a_confirmed_paraphrase_is_kept_and_learned(multipar, tmp_path):
    def shell(*lines):
        return multipar("shell", LIBRARY, "--examples", "mine.yml", stdin="\n".join(lines)).stdout

    shell("I want Emma", "never mind", "renew Emma")
    assert not (tmp_path / "mine.yml").exists()
    assert "Do you mean" in shell("I want Emma", "the second", "I want Ulysses", "the second")
    [frame] = load(tmp_path / "mine.yml").frames
    assert (frame.name, frame.examples[-1]) == ("reserve", "I want [Emma](title)")
    assert shell("I want Hamlet").splitlines()[-1] == "reserve (title: Hamlet)"


def test_a_file_that_cannot_be_written_does_not_stop_the_command(library, tmp_path):
    dialogue = Dialogue(library, examples=tmp_path / "missing" / "mine.yml")
    dialogue.say("I want Emma")
    *problems, done = dialogue.say("the first").lines
    assert (len(problems), done) == (1, "renew (title: Emma)")
    assert "No such file" in problems[0]


def test_leaving_out_agrees_with_training_without():
    chance = np.random.default_rng(0)
    for rows in (6, 30):
        inputs, targets = chance.normal(size=(rows, 10)), chance.normal(size=(rows, 2))
        weights, leverages = _ridge(inputs, targets)
        left_out = targets[0] - (targets[0] - inputs[0] @ weights) / (1 - leverages[0])
        assert left_out == pytest.approx(inputs[0] @ _ridge(inputs[1:], targets[1:])[0], abs=1e-3)


def test_the_chances_of_all_taggings_add_up_to_one():
    chance = np.random.default_rng(0)
    model = tagger.Tagger(np.array(["a"]), chance.normal(size=(3, 5)), chance.normal(size=(5, 5)))
    sentence = tagger.Evidence([["a"], [], ["a"]], chance.normal(size=(3, 2)) / 4)
    found = model.taggings(sentence, 125)
    assert sum(probability for probability, _ in found) == pytest.approx(1)
    assert [p for p, _ in found] == sorted((p for p, _ in found), reverse=True)


def test_too_many_commands_are_refused_before_training():
    intents = [{"intent": f"a{number}", "examples": ["go"]} for number in range(2001)]
    with pytest.raises(DomainError, match="2,001 commands, and learning takes at most"):
        Parser(load({"nlu": intents}), learn=lambda texts: pytest.fail("it was trained"))
