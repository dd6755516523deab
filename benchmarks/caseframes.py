"""How the caseframe strategies do: time on real commands, start-up, scaling and a long run.

DATA is a folder with sets of labelled sentences in `mail/` and `os/`. Times for sentences are
processor times on a first pass with a fresh parser.
"""

import argparse
import gc
import json
import random
import resource
import statistics
import subprocess
import sys
import time
from pathlib import Path

from multipar import Case, Caseframe, Domain, Parser, Values, load


def times(parser, texts):
    """Milliseconds for each text."""
    gc.collect()
    gc.freeze()
    spent = []
    for text in texts:
        started = time.process_time()
        parser.parse(text)
        spent.append((time.process_time() - started) * 1000)
    return spent


def mean(parser, texts):
    parser.parse(texts[0])
    return statistics.mean(times(parser, texts[1:]))


def megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def invented(rng, count):
    words = set()
    while len(words) < count:
        words.add("".join(rng.choice("bdfgklmnprstvz") + rng.choice("aeiou") for _ in range(4)))
    return sorted(words)


def slip(rng, word):
    at = rng.randrange(1, len(word))
    return word[:at] + word[at + 1 :]


def real_commands(data):
    print("| Set | Mean ms | 99th percentile | Slowest |\n|---|---|---|---|")
    for path in sorted([*data.glob("mail/*.jsonl"), *data.glob("os/*.jsonl")]):
        texts = [json.loads(line)["text"] for line in path.read_text("utf-8").splitlines()]
        spent = sorted(times(Parser(load(path.parent.name)), texts))
        figures = statistics.mean(spent), spent[len(spent) * 99 // 100], spent[-1]
        print(f"| {path.parent.name}/{path.stem} |", *(f"{ms:.1f} |" for ms in figures))


def start_up():
    command = [sys.executable, "-m", "multipar", "parse", "mail", "forwrd the last mesage to Ana"]
    spent = []
    for _ in range(9):
        started = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        spent.append(time.perf_counter() - started)
    return statistics.median(spent)


def with_contacts(rng, count):
    names = [word.title() for word in invented(rng, count)]
    parser = Parser(load("mail"))
    parser.set_lists({"contacts": names})
    return mean(parser, [f"send a message to {slip(rng, n)}" for n in rng.sample(names, 300)])


def with_frames(rng, count):
    verbs, sizes = invented(rng, count), Values(["small", "large"])
    frames = [Caseframe(verb, verb, [Case("size", sizes, "with")]) for verb in verbs]
    texts = [f"{slip(rng, verb)} large" for verb in rng.choices(verbs, k=300)]
    return mean(Parser(Domain("many", frames)), texts)


def with_body(rng, count):
    words = ["please", "tell", "them", "about", "the", "list", "to", "and", *invented(rng, 40)]
    texts = [f"emial Ana saying {' '.join(rng.choices(words, k=count))}" for _ in range(20)]
    return mean(Parser(load("mail")), texts)


def long_run(rng, count):
    parser, peaks = Parser(load("mail")), []
    for done, word in enumerate(invented(rng, count), 1):
        parser.parse(f"email {word.title()}" if done % 2 else f"{word} the mail")
        if done in (count // 2, count):
            peaks.append(megabytes())
    return peaks


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    data, rng = options.parse_args().data, random.Random(1)
    # First, since the peak of a process never falls.
    early, late = long_run(rng, 20_000)
    real_commands(data)
    print("\n| Caseframes | Small | Large | Ratio |\n|---|---|---|---|")
    for label, measure, small, large in (
        ("A typo in one of {} or {} names", with_contacts, 500, 50_000),
        ("{} or {} frames", with_frames, 50, 500),
        ("A body of {} or {} words", with_body, 100, 1000),
    ):
        one, other = measure(rng, small), measure(rng, large)
        label = label.format(f"{small:,}", f"{large:,}")
        print(f"| {label} | {one:.2f} ms | {other:.2f} ms | {other / one:.1f} |")
    print(
        f"| Peak memory after 10,000 or 20,000 sentences | {early:.0f} MB | {late:.0f} MB "
        f"| {late / early:.2f} |"
    )
    numbers = mean(Parser(load("mail")), ["list the " + "five " * 40 + "messages"] * 3)
    repeated = mean(Parser(load("mail")), ["mail " * 1000] * 3)
    print(f"\nForty number words take {numbers:.0f} ms, and 1,000 times 'mail' {repeated:.0f} ms.")
    print(
        f"With 50,000 names the process peaks at "
        f"{megabytes():.0f} MB. `multipar parse mail` takes {start_up():.2f} s as a process."
    )


if __name__ == "__main__":
    main()
