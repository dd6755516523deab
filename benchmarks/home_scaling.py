"""How templates scale: with the names in a list, with frames, with length, and over a long run.

DATA is a folder with `en/grammar.json`. Times are processor times.
"""

import argparse
import gc
import itertools
import random
import time
from pathlib import Path

import psutil

from multipar import Caseframe, Domain, Parser, Value, load
from multipar.wording.samples import template_samples

CONTEXT = {"area": "Here"}
THINGS = ("lamp", "socket", "heater", "plug", "strip")


def made_up(chance):
    pairs = (chance.choice("bcdfghklmnprstvwz") + chance.choice("aeiou") for _ in range(4))
    return "".join(pairs)


def with_typo(chance, word):
    at = chance.randrange(len(word) - 1)
    return word[:at] + word[at + 1] + word[at] + word[at + 2 :]


def megabytes():
    return psutil.Process().memory_info().rss / 1e6


def mean_ms(parser, texts):
    """The mean time after the first sentence, which builds the indexes."""
    parser.parse(texts[0], CONTEXT)
    gc.collect()
    gc.freeze()
    started = time.process_time()
    for text in texts[1:]:
        parser.parse(text, CONTEXT)
    return (time.process_time() - started) * 1000 / (len(texts) - 1)


def names_ms(domain, count):
    chance = random.Random(count)
    names = [(made_up(chance), chance.choice(THINGS)) for _ in range(count)]
    parser = Parser(domain)
    listed = (" ".join(name) for name in names)
    parser.set_lists({"name": [Value(n, n, context={"domain": "switch"}) for n in listed]})
    texts = [f"turn on the {with_typo(chance, a)} {b}" for a, b in chance.sample(names, 400)]
    return mean_ms(parser, texts), megabytes()


def frames_ms(count):
    chance = random.Random(count)
    verbs = [made_up(chance) for _ in range(count)]
    frames = [Caseframe(v, templates=f"{v} [the] door [to {{1..9:n}}]") for v in set(verbs)]
    texts = [f"{with_typo(chance, verb)} the door to 5" for verb in chance.sample(verbs, 100)]
    return mean_ms(Parser(Domain("made up", frames)), texts)


def long_run(domain, count):
    """The memory after each fifth of a run of different sentences, some with a typo."""
    chance, parser = random.Random(0), Parser(domain)
    templates = [template for frame in domain.frames for template in frame.templates]
    pool = [s.text for t in templates for s in itertools.islice(template_samples(domain, t), 8)]
    for index in range(1, count + 1):
        text = chance.choice(pool) if index % 2 else f"announce {made_up(chance)}"
        text = text.replace("name", made_up(chance))
        parser.parse(with_typo(chance, text) if index % 8 == 1 else text, CONTEXT)
        if index % (count // 5) == 0:
            yield f"{megabytes():.0f}"


def compare(label, small, large):
    print(f"| {label} | {small:.2f} | {large:.2f} | {large / small:.1f} |", flush=True)


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    options.add_argument("--sentences", type=int, default=50_000, help="the length of the long run")
    arguments = options.parse_args()
    domain = load(arguments.data / "en" / "grammar.json")
    memory = list(long_run(domain, arguments.sentences))
    print("| Work | Small, ms | Large, ms | Ratio |\n|---|--:|--:|--:|")
    (few, _), (many, peak) = names_ms(domain, 500), names_ms(domain, 50_000)
    compare("A typo in a name, among 500 and 50,000", few, many)
    compare("A typo in the verb, among 100 and 1,000 frames", frames_ms(100), frames_ms(1000))
    parser = Parser(domain)
    for label, lead, word, counts in (
        ("Free text of 50 and 500 words", "announce", "dinner is ready in there", (10, 100)),
        ("The same after a typo", "anounce", "dinner is ready in there", (10, 100)),
        ("4 and 40 number words", "set a timer for", "twenty five", (2, 20)),
    ):
        texts = ([" ".join([lead, *[word] * count])] * 6 for count in counts)
        compare(label, *(mean_ms(parser, each) for each in texts))
    print(f"\nWith 50,000 names the process holds {peak:.0f} MB.")
    print(f"After each fifth of {arguments.sentences:,} sentences it holds {', '.join(memory)} MB.")


if __name__ == "__main__":
    main()
