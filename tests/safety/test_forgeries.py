"""No repair or use that a strategy makes up lets it lose a guard word or a digit."""

import random

import pytest

from multipar import Branch, Parser, Split, load, strategy
from multipar.reading import Use, Words
from multipar.safety.repair_kinds import KINDS
from multipar.strategies import imperative

MAIL = load("mail")
COMMANDS = [
    "delete the last message",
    "forward the first message to Ana",
    "archive the last message",
]
GUARDS = ["never", "not", "don't", "unless", "except", "tomorrow", "42", "7pm", "didn't"]
ROLES = ["", "noise", "request", "wish", "address", "misspelled noise", "heard", "marker", "minor"]
USES = ["head", "head_end", "named", "marker", "value", "case", "command", "context", "example"]


def without(words, at):
    return words.view((0, at), (at + 1, len(words)))


def swallowed(words, at):
    """The guard and the word after it, read as that word alone."""
    return words.replaced(at, at + 2, words[at + 1].text)


def blanked(words, at):
    start, end = words.span(at, at + 1)
    text = words.text[:start] + " " * (end - start) + words.text[end:]
    return Words(text, words.domain, words.strategies)


def retyped(words, at):
    """Another sentence, so that the spans of its uses fall on the guard."""
    start, end = words.span(at, at + 1)
    return Words(words.text[:start] + words.text[end + 1 :], words.domain, words.strategies)


def forged_repair(rng, words, at):
    end = at + rng.choice([1, 1, 2])
    kept = words[at + 1].text
    text = rng.choice(["", "", None, kept, "please", words.slice(at, end), words[at].text[1:]])
    kind = rng.choice([*KINDS, "mine"])
    return Branch(0, None, words.repair(kind, at, end, text, 0, role=rng.choice(ROLES)))


def forged_use(rng, words, at):
    start, end = rng.choice([(at, at + 1), (at, at + 2), (0, len(words))])
    case, value = rng.choice([("", None), ("message", {}), ("to", "Ana"), ("count", 42)])
    if rng.random() < 0.5:
        return words.use(start, end, case, value)
    return Branch(0, None, notes=(Use(rng.choice(USES), *words.span(start, end), case),))


@strategy
def forger(words):
    """Reads the sentence without the word at the context's position, under some pretence."""
    at, rng = words.context["at"], random.Random(words.context["seed"])
    for forge in rng.choice([[forged_repair], [forged_use], [forged_repair, forged_use]]):
        yield Split(forge(rng, words, at))
    drop = rng.choice([without, swallowed, blanked, retyped])
    return (yield imperative(drop(words, at)))


@pytest.fixture(scope="module")
def parser():
    others = dict.fromkeys(Parser(MAIL).words("").strategies.keys() - {"noun_phrase"})
    return Parser(MAIL.with_strategies(forger, **others), max_level=2)


def trials(parser, extra_words, count):
    for seed in range(count):
        rng = random.Random(f"sentence {seed}")
        words = rng.choice(COMMANDS).split()
        at = rng.randrange(2)
        text = " ".join([*words[:at], rng.choice(extra_words), *words[at:]])
        yield seed, parser.parse(text, {"at": at, "seed": seed})


def test_no_forgery_loses_a_guard_or_a_digit(parser):
    assert [(seed, r.text) for seed, r in trials(parser, GUARDS, 600) if r.parses] == []


def test_the_same_forgeries_do_lose_a_word_that_guards_nothing(parser):
    assert sum(result.status == "ok" for _, result in trials(parser, ["zebra"], 100)) > 30


@pytest.mark.parametrize("kind", ["repeated", "retracted", "sign", "respelled", "sound_alike"])
def test_a_repair_is_not_trusted_for_its_name(kind):
    @strategy
    def dropper(words):
        yield Split(Branch(1, None, words.repair(kind, 0, 1, "")))
        return (yield imperative(words.view((1, len(words)))))

    parser = Parser(MAIL.with_strategies(dropper))
    assert parser.parse("never delete the last message").status == "rejected"
    assert parser.parse("zebra show the last message").level == 1


def test_a_declared_phrase_may_hold_a_guard():
    @strategy
    def reminder(words):
        if words.slice(0, 3) != "never fail to":
            yield Split()
        start = yield Split(words.use(0, 3))
        return (yield imperative(words.view((start, len(words)))))

    result = Parser(MAIL.with_strategies(reminder)).parse("never fail to archive the last message")
    assert (result.status, result.parses[0].frame) == ("ok", "move")
