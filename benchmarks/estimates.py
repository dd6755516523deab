"""What hearing and learning cost in time.

DATA is the folder of evaluation sets. Times are processor times, with the first sentences counted.
"""

import argparse
import gc
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from home_scaling import THINGS, made_up

from multipar import Parser, Value, load


def report(label, parser, path, least_level):
    """Times of the sentences that get at least as far as the level where a strategy starts."""
    gc.collect()
    gc.freeze()
    times = []
    for line in map(json.loads, path.read_text("utf-8").splitlines()):
        started = time.process_time()
        level = parser.parse(line["text"], line.get("context")).level
        if level is None or level >= least_level:
            times.append((time.process_time() - started) * 1000)
    times.sort()
    mean, tail = sum(times) / len(times), times[len(times) * 99 // 100]
    print(f"| {label} | {len(times)} | {mean:.0f} | {tail:.0f} |", flush=True)


def with_names(domain, count):
    chance = random.Random(count)
    names = (f"{made_up(chance)} {chance.choice(THINGS)}" for _ in range(count))
    more = [Value(name, name, context={"domain": "switch"}) for name in names]
    return domain.with_lists({"name": [*domain.filler("name").entries, *more]})


def many_examples(path, frames, examples):
    """A file of made-up sentences, in which each frame has some words of its own."""
    chance, blocks = random.Random(0), []
    words = sorted(set(path.read_text("utf-8").split()))
    words = [word for word in words if word.isalpha()]
    for number in range(frames):
        own = chance.sample(words, 4)
        lines = (chance.sample(own, 2) + chance.sample(words, 6) for _ in range(examples))
        blocks.append({"intent": f"f{number}", "examples": [" ".join(line) for line in lines]})
    return json.dumps({"nlu": blocks})


def starts(label, file):
    """The whole `multipar parse` process: training, and then from the cache."""
    with tempfile.TemporaryDirectory() as cache:
        from huggingface_hub.constants import HF_HUB_CACHE

        environment = {**os.environ, "XDG_CACHE_HOME": cache, "HF_HUB_CACHE": HF_HUB_CACHE}
        seconds = []
        for _ in range(2):
            started = time.perf_counter()
            command = [sys.executable, "-m", "multipar", "parse", file, "hello", "--learn"]
            subprocess.run(command, env=environment, stdout=subprocess.DEVNULL)
            seconds.append(time.perf_counter() - started)
    print(f"| {label} | {seconds[0]:.1f} | {seconds[1]:.1f} |", flush=True)


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    data = options.parse_args().data
    home, mail = load(data / "home/en/grammar.json"), load("mail")
    spoken, costs = data / "home/en/spoken.jsonl", home.costs
    print("| Sentences | Count | Mean ms | 99th percentile |\n|---|---|---|---|")
    report("home, heard", Parser(home, heard=True), spoken, costs.sound_alike)
    large = Parser(with_names(home, 5000), heard=True)
    report("home with 5,000 names, heard", large, spoken, costs.sound_alike)
    report("mail, heard", Parser(mail, heard=True), data / "mail/heard.jsonl", costs.sound_alike)
    for name in ("banking", "outings"):
        parser = Parser(load(data / "examples" / name / "grammar.yml"))
        report(f"{name}, learned", parser, data / "examples" / name / "typed.jsonl", 0)
    report("home, learned", Parser(home, learn=True), data / "home/en/wild.jsonl", costs.paraphrase)
    report("mail, learned", Parser(mail, learn=True), data / "mail/typed.jsonl", costs.paraphrase)
    print("\n| Domain | First start, s | From the cache, s |\n|---|---|---|")
    starts("15 frames of 10 examples", data / "examples/banking/grammar.yml")
    starts("3 frames of 70 marked examples", data / "examples/outings/grammar.yml")
    starts("mail", "mail")
    starts("home", data / "home/en/grammar.json")
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "many.json")
        file.write_text(many_examples(data / "examples/home/typed.jsonl", 150, 100))
        starts("150 frames of 100 examples", file)


if __name__ == "__main__":
    main()
