"""hassil, and for what it rejects gazetteer-matcher, as Home Assistant runs them.

As a program it answers like `multipar batch GRAMMAR -`, so that both are scored alike.
"""

import json
import sys
from pathlib import Path

from gazetteer_matcher import GazetteerMatcher
from hassil import Intents, recognize_best


class Peers:
    def __init__(self, path, with_fallback=True):
        grammar = json.loads(path.read_text("utf-8"))
        self.intents = Intents.from_dict(grammar)
        # hassil parses its templates on first use. That is loading, so it is done here.
        for intent in self.intents.intents.values():
            for block in intent.data:
                assert block.sentences
        self.home = home_of(grammar) if with_fallback else None
        self.fallback = self.home and GazetteerMatcher(home=self.home)

    def parse(self, text, context):
        """The intent and the slots of each command that they would carry out."""
        if found := recognize_best(text, self.intents, intent_context=context):
            return [(found.intent.name, {name: e.value for name, e in found.entities.items()})]
        found = self.fallback and self.fallback.interpret(text, context_area=context.get("area"))
        frames = found.frames if found and found.accepted else []
        return [(frame.intent, self.named(frame.slots)) for frame in frames]

    def named(self, slots):
        """The slots with a device's name in place of its id."""
        entity = self.home["entities"].get(slots.get("name"))
        return slots | {"name": entity["name"]} if entity else slots


def home_of(grammar):
    """The home that a grammar lists, as gazetteer-matcher takes it."""
    lists = {name: grammar["lists"][name]["values"] for name in ("name", "area", "floor")}
    return {
        "areas": {name: {"name": name} for name in (*lists["area"], "Here")},
        "floors": {name: {"name": name} for name in lists["floor"]},
        "entities": {
            f"{value['context']['domain']}.{index}": {"name": value["in"], **value["context"]}
            for index, value in enumerate(lists["name"])
        },
    }


def main():
    peers = Peers(Path(sys.argv[2]))
    for request in map(json.loads, sys.stdin):
        commands = peers.parse(request["text"], request.get("context", {}))
        parses = [{"frame": frame, "cases": cases} for frame, cases in commands]
        first = [parses[0] | {"then": parses[1:]}] if parses else []
        print(json.dumps({"status": "ok" if parses else "rejected", "parses": first}, default=str))


if __name__ == "__main__":
    main()
