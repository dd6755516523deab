"""What holds of every answer, in every built-in domain, on seeded random input."""

import json
import random
import string
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from multipar import Parser, load

EXTRAS = ["um", "please", "the", "just", "blorp", "no,", "and", "Zed", "to", "it", "like,"]
ODD = "aeiost  \t\n'\"`.,-_/\\*?@()[]{}<>|;:0129İıßǅ²½́\u200b\u202e’“”，。打開ไม่عبر😀\ue000\ufdfa"


@pytest.fixture(scope="module", params=["mail", "os"])
def name(request):
    return request.param


@pytest.fixture(scope="module")
def parser(name):
    return Parser(load(name))


def examples(parser):
    return [example for frame in parser.domain.frames for example in frame.examples]


def damage(text, rng):
    words = text.split()
    at = rng.randrange(len(words))
    word, cut = words[at], rng.randrange(len(words[at]))
    words[at] = rng.choice(
        [
            word[:cut] + word[cut + 1 :],
            word[:cut] + rng.choice(string.ascii_lowercase) + word[cut:],
            word[:cut] + word[cut : cut + 2][::-1] + word[cut + 2 :],
            f"{word[:cut]} {word[cut:]}",
            f"{word} {word}",
            f"{rng.choice(EXTRAS)} {word}",
            f"{word}\0",
            "",
        ]
    )
    if rng.random() < 0.1:
        words = words[at:] + words[:at]
    return " ".join(" ".join(words).replace("\0 ", "").replace("\0", "").split()) or text


def flawed(parser, count, seed):
    rng, clean = random.Random(seed), examples(parser)
    for _ in range(count):
        text = rng.choice(clean)
        for _ in range(rng.randint(1, 3)):
            text = damage(text, rng)
        yield text


def meaning(parse):
    return [(command.frame, command.cases) for command in (parse, *parse.then)]


def is_loose(parse):
    return any(repair.kind == "passed" for repair in parse.repairs)


def check_accounts(result):
    json.dumps(result.to_json())
    assert bool(result.question) == (result.status in ("ambiguous", "unsure", "incomplete"))
    assert bool(result.reason) == (not result.parses)
    for parse in result.parses:
        level = sum(repair.increment for repair in parse.repairs)
        assert level >= result.level if is_loose(parse) else level == result.level, result
        assert all(0 <= r.start <= r.end <= len(result.text) for r in parse.repairs), result


def test_the_examples_in_the_help_are_clean(parser):
    for frame in parser.domain.frames:
        for example in frame.examples:
            result = parser.parse(example)
            assert (result.status, result.level, result.parses[0].frame) == ("ok", 0, frame.name), (
                example
            )


def test_any_text_gets_an_answer(parser):
    rng, clean = random.Random(1), examples(parser)
    for _ in range(200):
        text = list(rng.choice([*clean, "", "", ""]))
        for _ in range(rng.randint(1, 8)):
            odd = rng.choice(ODD) if rng.random() < 0.9 else chr(rng.randrange(sys.maxunicode))
            text.insert(rng.randint(0, len(text)), odd)
        check_accounts(parser.parse("".join(text)))


def test_the_corrected_sentence_means_the_same_at_level_0(parser):
    acted = 0
    for text in flawed(parser, 250, seed=2):
        result = parser.parse(text)
        check_accounts(result)
        if result.status == "ok" and not is_loose(result.parses[0]):
            acted += 1
            again = parser.parse(result.parses[0].corrected)
            assert again.level == 0, (text, again.text)
            assert meaning(result.parses[0]) in map(meaning, again.parses), (text, again.text)
    assert acted > 85


def test_a_negated_command_is_never_ok_as_its_positive(parser):
    rng = random.Random(3)
    denials = [
        "don't",
        "do not",
        "dont",
        "never",
        "do nto",
        "nevr",
        "donot",
        "please do not",
        "I don't want to",
    ]
    for text in examples(parser):
        positive = meaning(parser.parse(text).parses[0])
        negated = [f"{denial} {text}" for denial in denials] + [f"don't {damage(text, rng)}"]
        for result in map(parser.parse, negated):
            if result.status == "ok":
                assert meaning(result.parses[0]) != positive, result.text
            else:
                assert result.status in ("rejected", "unsure", "ambiguous", "incomplete")


@pytest.mark.slow
def test_eight_threads_on_a_fresh_parser_agree_with_one(name, parser):
    texts = list(flawed(parser, 40, seed=4))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as threads:
            together = list(threads.map(Parser(load(name)).parse, texts))
    finally:
        sys.setswitchinterval(interval)
    assert together == [parser.parse(text) for text in texts]


@pytest.mark.slow
def test_answers_do_not_depend_on_the_hash_seed(name, parser, multipar):
    def answers(seed):
        lines = "\n".join(flawed(parser, 80, seed=5))
        output = multipar("batch", name, "-", stdin=lines, PYTHONHASHSEED=seed).stdout
        return [json.dumps({**json.loads(line), "ms": 0}) for line in output.splitlines()]

    first = answers("1")
    assert len(first) == 80
    assert first == answers("2")
