"""Reading a sentence again, once a repair from its table has changed several of its words."""

from collections.abc import Iterable, Iterator

from multipar.core import Branch, Call, Split, Steps, charge, per_search, search, strategy
from multipar.model import Reading
from multipar.reading import Words
from multipar.repairs import Variant, branch_for, repairs_of
from multipar.strategies.sentence import PHRASES, SEARCHING, sentence
from multipar.text import overlaps
from multipar.text.numbers import read_digits


def rewritings(words: Words, at: int, variants: Iterable[Variant]) -> Iterator[Branch]:
    """For each variant in the domain's words, a branch to where it ends in the new sentence."""
    vocabulary = words.vocabulary
    for keys, end, repairs in variants:
        is_known = all(key in vocabulary or read_digits(key) for key in keys)
        if is_known and any(map(vocabulary.means_something, keys)):
            view = words.replaced(at, end, " ".join(vocabulary.written(k) or k for k in keys))
            yield branch_for((at + len(keys), view), *repairs)


@strategy
def read_again(view: Words, *without: str) -> Steps[Reading]:
    """The readings of a changed sentence. Templates take these repairs from the table directly."""
    reading: Reading = yield sentence(view, PHRASES | SEARCHING | {"template", *without})
    if _rewrites_free_text(view, reading):
        yield Split()
    return reading


@per_search
def readings_within(view: Words, most: float) -> list[Branch]:
    """A branch to each reading of a changed sentence that adds no more than `most`.

    A sentence has many such changes, and repairing each of them up to the level limit would
    multiply the work.
    """
    found = results_within(sentence(view, PHRASES | SEARCHING | {"conjunction"}), most)
    return [branch for branch in found if not _rewrites_free_text(view, branch.value)]


def results_within(call: Call, most: float) -> list[Branch]:
    """A branch to each result of a call that adds no more than `most`."""
    run = search(call, most)
    branches = [
        Branch(found.level, found.value, sum(map(repairs_of, found.branches), ()), found.notes)
        for found in run
    ]
    run.close()
    charge(run.steps)
    return branches


def _rewrites_free_text(view: Words, reading: Reading) -> bool:
    """Free text is what was typed, so nothing in it may be rewritten."""
    return any(overlaps((t.start, t.end), reading.free) for t in view.tokens if t.supplied)
