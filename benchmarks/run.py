"""Run every benchmark in turn, and print the tables that docs/figures.md quotes.

DATA is the folder of evaluation sets: `mail/`, `os/`, `home/LANGUAGE/` and `chart/GRAMMAR/`. The
whole run takes about half an hour, and needs two idle cores.
"""

import argparse
import subprocess
import sys
from pathlib import Path


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("data", type=Path, metavar="DATA")
    options.add_argument("names", nargs="*", metavar="NAME", help="run only these benchmarks")
    arguments = options.parse_args()
    data = arguments.data
    if not (data / "home").is_dir():
        options.error(f"{data} does not hold the evaluation sets.")
    benchmarks = {
        "accuracy": [data],
        "home": [data / "home"],
        "release": [data],
        "chart_nltk": sorted(data.glob("chart/*/")),
        "caseframes": [data],
        "estimates": [data],
        "home_scaling": [data / "home"],
        "home_languages": [],
        "chart_papers": [],
        "chart_idlp": [],
        "chart_parallel": [],
        "batch": [],
        "serve": [],
        "mail_index": [],
    }
    if unknown := set(arguments.names) - set(benchmarks):
        options.error(
            f"there is no benchmark {unknown.pop()}. Choose from {', '.join(benchmarks)}."
        )
    failed = False
    for name in arguments.names or benchmarks:
        print(f"\n## {name}\n", flush=True)
        script = Path(__file__).with_name(f"{name}.py")
        failed |= subprocess.run([sys.executable, script, *benchmarks[name]]).returncode != 0
    sys.exit(failed)


if __name__ == "__main__":
    main()
