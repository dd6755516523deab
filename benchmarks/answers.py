"""Whole JSON answers on the evaluation sets, compared with those of an earlier commit.

DATA is the folder of sets. A SET is a path below it with no suffix, perhaps with flags of
`multipar batch`: "mail/typed --learn". With none, all that both commits can load are compared.
The earlier commit's answers never change, so they are kept in `build/answers`.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from release import ROOT, unpack

WITH_FLAGS = (
    *("home/en/spoken --heard", "home/en/refuse --heard", "mail/heard --heard"),
    *("barista/recorded --heard", "home/en/wild --learn", "mail/typed --learn"),
    "mail/refuse --learn",
)


def every_set(data):
    paths = sorted(p for p in data.rglob("*.jsonl") if not p.with_name("tools.json").exists())
    return [*(str(path.relative_to(data).with_suffix("")) for path in paths), *WITH_FLAGS]


def answers(data, name, package):
    """What `multipar batch` prints for each line of a set, without its time."""
    stem, *flags = name.split()
    path = data / f"{stem}.jsonl"
    grammars = (*path.parent.glob(f"{path.stem}.yaml"), *path.parent.glob("grammar.*"))
    domain = str(grammars[0]) if grammars else path.parent.name
    flags += ["--max-level", "3"] * domain.endswith(".cfg")
    rows = map(json.loads, path.read_text("utf-8").splitlines())
    asked = (
        json.dumps({key: row[key] for key in ("text", "context") if key in row}) for row in rows
    )
    done = subprocess.run(
        [sys.executable, "-P", "-m", "multipar", "batch", domain, "-", "--jobs", "1", *flags],
        input="\n".join(asked),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        env=os.environ | {"PYTHONPATH": str(package)},
    )
    return [json.loads(line) | {"ms": 0} for line in done.stdout.split("\n") if line]


def earlier_answers(data, name, commit, package):
    kept = ROOT / "build" / "answers" / commit / f"{name}.json"
    if not kept.exists():
        found = answers(data, name, package)
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps(found), "utf-8")
    return json.loads(kept.read_text("utf-8"))


def meaning(answer):
    commands = (one for parse in answer["parses"] for one in (parse, *parse.get("then", ())))
    return answer["status"], [(one.get("frame"), one.get("cases")) for one in commands]


def report(name, old, new, shown):
    """A row of the table, and then the first few answers that differ."""
    if len(old) != len(new):
        return f"| {name} | {len(old)} | {len(new)} answers | |"
    changed = [pair for pair in zip(old, new, strict=True) if pair[0] != pair[1]]
    changed.sort(key=lambda pair: meaning(pair[0]) == meaning(pair[1]))
    other = sum(meaning(before) != meaning(after) for before, after in changed)
    lines = [f"| {name} | {len(old)} | {len(changed)} | {other} |"]
    for before, after in changed[:shown]:
        keys = [key for key in before | after if before.get(key) != after.get(key)]
        lines.append(f"  {before['text']!r}")
        for sign, answer in (("-", before), ("+", after)):
            lines.append(f"    {sign} {json.dumps({key: answer.get(key) for key in keys})}")
    return "\n".join(lines)


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    options.add_argument("sets", nargs="*", metavar="SET")
    options.add_argument("--commit", default="a36367a", help="the last release, by default")
    options.add_argument("--show", type=int, default=0, metavar="N", help="differences of each set")
    options.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = options.parse_args()
    data = arguments.data.resolve()
    print("| Set | Answers | Differ | In status or meaning |\n|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(arguments.jobs) as pool:
        unpack(arguments.commit, Path(folder))

        def compared(name):
            old = earlier_answers(data, name, arguments.commit, folder)
            return report(name, old, answers(data, name, ROOT), arguments.show)

        for row in pool.map(compared, arguments.sets or every_set(data)):
            print(row, flush=True)


if __name__ == "__main__":
    main()
