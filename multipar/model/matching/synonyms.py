"""Other words for what a template says: the pack's synonyms, and the kinds of listed things."""

from collections import defaultdict
from collections.abc import Iterator

from multipar.model.domain import Domain
from multipar.model.fillers import Value, Values
from multipar.model.matching.items import Step
from multipar.model.matching.letters import letters_of_key
from multipar.model.words import Words
from multipar.text import Doubt, key_of
from multipar.text.notation import expand


def synonyms(words: Words, at: int) -> Iterator[Step]:
    """The phrase here in other words."""
    costs = words.costs
    phrases = [(words.key(at), at + 1, 0.0)]
    for branch in words.match(words.pack.synonyms, at) if words.pack.synonyms else ():
        text, end = branch.value
        if branch.increment <= costs.respelling and not words.is_glued(end):
            phrases.append((text, end, branch.increment))
            yield _step(words, at, end, text, costs.synonym + branch.increment)
    for filler in words.domain.all_fillers:
        if isinstance(filler, Values):
            names = words.domain.compiled(_sole_names, filler)
            for text, end, cost in phrases:
                lead, space, kind = text.rpartition(" ")
                if kind in names:
                    yield _step(words, at, end, lead + space + names[kind], costs.synonym + cost)


def _step(words: Words, at: int, end: int, text: str, cost: float) -> Step:
    repair = words.repair("synonym", at, end, text, cost, Doubt.SLIGHT)
    return Step(letters_of_key(key_of(text)), at, end, (repair,), False)


def _sole_names(domain: Domain, values: Values) -> dict[str, str]:
    """By its kind, the name of each value that is the only one whose context gives that kind."""
    by_kind: dict[str, dict[object, Value]] = defaultdict(dict)
    for entry in values.entries:
        for kind in entry.context.values():
            if isinstance(kind, str) and entry.say:
                by_kind[kind].setdefault(entry.value, entry)
    sole = {
        kind: next(iter(entries.values())) for kind, entries in by_kind.items() if len(entries) == 1
    }
    wordings = ((kind, expand(entry.say[0], domain.all_rules)) for kind, entry in sole.items())
    return {key_of(kind): texts[0] for kind, texts in wordings if texts}
