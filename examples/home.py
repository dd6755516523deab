"""A hassil file, with a list that changes while the program runs."""

from pathlib import Path

from multipar import Parser, load

parser = Parser(load(Path(__file__).with_name("home.yaml")))

for names in ["desk lamp"], ["desk lamp", "porch light"]:
    parser.set_lists({"name": names})
    result = parser.parse("trun on the porch ligth")
    print(result.status, result.parses[0].cases if result.status == "ok" else "")
