"""How often multipar is right and wrong, and its peers on the same lines.

DATA is the folder of evaluation sets. Their scorer, `score`, lies beside it.
"""

import argparse
import runpy
import shlex
import sys
from collections import Counter
from pathlib import Path

OURS = str(Path(sys.executable).with_name("multipar"))
PEERS = shlex.join([sys.executable, str(Path(__file__).with_name("peers.py"))])
EXAMPLES = [f"examples/{name}" for name in ("banking", "work", "home", "outings")]
ASIDE = {"messaging_1", "services_1", "weather_1"}
"""The services whose failures nobody reads. `aside/` stands for them, and `tuned/` for the rest."""
OF_SERVICES = [
    *(
        f"{kind}{flag}"
        for kind in ("requests", "answers")
        for flag in ("", " --learn", " --learn --careless")
    ),
    *("confirmations", "refuse --learn", "proposals --learn"),
]
ROWS = [
    *(f"{group}/{row}" for row in OF_SERVICES for group in ("aside", "tuned")),
    *(f"menus/{name}/orders" for name in ("pizza", "burger", "burrito")),
    *("home/en/wild", "home/en/wild --learn", "home/en/spoken", "home/en/spoken --heard"),
    *("barista/recorded", "barista/recorded --heard"),
    *("mail/typed", "mail/typed --learn", "os/typed"),
    *("mail/heard", "mail/heard --heard", "mail/heard --learn"),
    *(f"{name}/typed" for name in EXAMPLES),
    *(f"homes/{name}/commands" for name in ("flat-en", "flat-de", "house")),
    *(
        f"{name}/refuse{flag}"
        for name in ("home/en", "mail")
        for flag in ("", " --heard", " --learn")
    ),
    *(f"{name}/refuse" for name in ("os", *EXAMPLES, "homes/house")),
    *(f"home/{language}/noisy" for language in ("en", "de", "fr", "ru")),
    *("values/en/times", "values/de/times", "values/en/durations"),
]


def shares(rows, *outcomes):
    counts = Counter(outcome for _, _, outcome in rows)
    return [f"{100 * counts[outcome] / len(rows):.1f}" for outcome in outcomes]


def outcomes(run, data, name, flags):
    """The lines of all the sets that a name fits. `--careless` is a flag of the scorer's."""
    own = [flag for flag in flags if flag != "--careless"]
    group, _, kind = name.partition("/")
    paths = sorted(data.glob(f"{name}.jsonl"))
    if group in ("aside", "tuned"):
        every = sorted(data.glob(f"services/*/{kind}.jsonl"))
        paths = [path for path in every if (path.parent.name in ASIDE) == (group == "aside")]
    return [line for path in paths for line in run(path, OURS, own, own != flags)[0]]


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    options.add_argument("rows", nargs="*", default=ROWS, metavar="'SET [FLAG]'")
    arguments = options.parse_args()
    data = arguments.data.resolve()
    run = runpy.run_path(data.parent / "score")["run"]
    print("| Set | Lines | Right | Asks | Wrong | Every third line | Peers |")
    print("|---|--:|--:|--:|--:|--:|--:|")
    for row in arguments.rows:
        name, *flags = row.split()
        ours = outcomes(run, data, name, flags)
        has_peers = name.startswith("home/en/") and not flags
        theirs = (
            shares(run(data / f"{name}.jsonl", PEERS)[0], "right", "wrong") if has_peers else []
        )
        cells = [f"`{row}`", str(len(ours)), *shares(ours, "right", "asks", "wrong")]
        cells += [", ".join(shares(ours[2::3], "right", "wrong")), ", ".join(theirs)]
        print(f"| {' | '.join(cells)} |", flush=True)
        for kind in sorted({case["kind"] for case, _, _ in ours} if "proposals" in name else ()):
            own = [line for line in ours if line[0]["kind"] == kind]
            print(f"| {kind}", len(own), *shares(own, "right", "asks", "wrong"), "| |", sep=" | ")


if __name__ == "__main__":
    main()
