"""Agreement with hassil on sentences sampled from every language of home-assistant-intents.

The package leaves the names of devices, areas and floors to the application, so they are made up
here. A sentence agrees when multipar's first parse has hassil's intent and slots, and the status is
`ok`, or `ambiguous` because hassil's own preferences leave a tie.
"""

import argparse
import itertools
import json
import random
import tempfile
from pathlib import Path

import home_assistant_intents
from hassil import Intents, recognize_best

from multipar import Parser, load
from multipar.wording.samples import template_samples

SYLLABLES = ("ka", "lo", "mi", "ren", "zu", "vel")


def with_home(grammar):
    """A grammar with a device of each kind that it mentions, two areas and a floor."""
    blocks = [block for intent in grammar["intents"].values() for block in intent["data"]]
    kinds = [block.get("requires_context", {}).get("domain", []) for block in blocks]
    domains = sorted({kind for each in kinds for kind in ([each] if type(each) is str else each)})
    words = ("".join(parts).title() for parts in itertools.product(SYLLABLES, repeat=3))
    names = [f"{next(words)} {next(words)}" if n % 2 else next(words) for n in range(len(domains))]
    devices = [
        {"in": name, "out": name, "context": {"domain": domain}}
        for name, domain in zip(names, domains, strict=True)
    ]
    home = {"name": devices, "area": ["Velzuka", "Zuren Vello"], "floor": ["Velvelmi"]}
    return grammar | {"lists": grammar["lists"] | {k: {"values": v} for k, v in home.items()}}


def comparisons(language, count, seed):
    """For each sampled sentence that hassil reads: the sentence, its reading, and multipar's."""
    grammar = with_home(home_assistant_intents.get_intents(language))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "grammar.json")
        path.write_text(json.dumps(grammar), "utf-8")
        parser = Parser(load(path))
    intents, chance = Intents.from_dict(grammar), random.Random(seed)
    templates = [template for frame in parser.domain.frames for template in frame.templates]
    for template in chance.choices(templates, k=count):
        found = template_samples(parser.domain, template, chance.randrange(10**9))
        for sample in list(itertools.islice(found, 2))[-1:]:
            text, context = sample.text, {"area": "Here", **sample.context}
            if best := recognize_best(text, intents, intent_context=context):
                slots = {name: entity.value for name, entity in best.entities.items()}
                yield text, (best.intent.name, slots), parser.parse(text, context)


def agrees(expected, result):
    if result.status not in ("ok", "ambiguous"):
        return False
    return (result.parses[0].frame, result.parses[0].cases) == expected


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("languages", nargs="*", default=home_assistant_intents.get_languages())
    options.add_argument("--count", type=int, default=80, help="sentences for each language")
    options.add_argument("--seed", type=int, default=0)
    options.add_argument("--show", action="store_true", help="print the sentences that differ")
    arguments = options.parse_args()
    print("| Language | Sentences | As hassil | Ties | Differ |\n|---|--:|--:|--:|--:|")
    everything = []
    for language in arguments.languages:
        rows = list(comparisons(language, arguments.count, arguments.seed))
        everything += rows
        if differing := [row for row in rows if not agrees(*row[1:])]:
            print(summary(language, rows), flush=True)
        for text, expected, result in differing if arguments.show else ():
            found = [(parse.frame, parse.cases) for parse in result.parses[:2]]
            print(f"{text!r}\n  hassil: {expected}\n  {result.status}, {result.level}: {found}")
    print(summary(f"all {len(arguments.languages)}", everything))


def summary(label, rows):
    same = [result for _, expected, result in rows if agrees(expected, result)]
    ties = sum(result.status == "ambiguous" for result in same)
    share = f"{100 * len(same) / len(rows):.2f}%"
    return f"| {label} | {len(rows)} | {share} | {ties} | {len(rows) - len(same)} |"


if __name__ == "__main__":
    main()
