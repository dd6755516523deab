"""The OS domain's own strategies. Each refines the built-in one whose place it takes."""

import attrs

from multipar import strategies as built_in
from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Caseframe, Found, Gap, Reading, Record, Words, leaves


@strategy
def searching(words: Words) -> Steps[Reading]:
    """A name that is searched for stands for every file that has it, as does a later "them"."""
    reading: Reading = yield built_in.imperative(words)
    return _settled(words, reading)


@strategy
def reordered_searching(words: Words) -> Steps[Reading]:
    """The same, with the verb out of its place."""
    reading: Reading = yield built_in.reordered(words)
    return _settled(words, reading)


@strategy
def unsaid_search(words: Words) -> Steps[Reading]:
    """Without a verb, a name is not enough: "pizza" is no search for it."""
    reading: Reading = yield built_in.headless(words)
    files = reading.cases.get("files")
    if type(files) is not Record or ("called" in files and (reading.free or len(files) == 1)):
        yield Split()
    return _settled(words, reading)


@strategy
def find_and_delete(words: Words) -> Steps[Reading]:
    """ "Find the logs and delete them" is one command, which lists the files anyway."""
    reading: Reading = yield built_in.conjunction(words)
    second, *later = reading.then
    if second.cases.get("files") == Gap("missing"):
        yield Split()  # A lone word after "and" is more likely a condition than a misspelled verb.
    if (reading.frame, second.frame) == ("find", "delete") and reading.cases == second.cases:
        return attrs.evolve(reading, frame=second.frame, then=tuple(later))
    return reading


@strategy
def evident_ellipsis(words: Words) -> Steps[Reading]:
    """In "files that are empty and purple", the last word is a condition and no further file."""
    reading: Reading = yield built_in.ellipsis(words)
    if reading.free and not words.is_whole:
        yield Split()
    return reading


@strategy
def one_cut(words: Words) -> Steps[Reading]:
    """Names are unknown words that often fall into known ones, so only one is cut in a sentence."""
    reading: Reading = yield built_in.respaced(words, room=1)
    return reading


@strategy
def whole_phrase(words: Words, frame: Caseframe, at: int) -> Steps[Found]:
    """A description with a gap in it would give a command that lacks one of its conditions."""
    found: Found = yield built_in.noun_phrase(words, frame, at)
    if any(path and type(leaf) is Gap for path, leaf in leaves(found.value)):
        yield Split()
    return found


@strategy
def exceptions(words: Words, at: int) -> Steps[Found]:
    """All that "except" is about: "the txt files and the pdf files"."""
    first: Found = yield _excepted(words, at)
    links = words.match(words.pack["and"], first.end) + words.match(words.pack["or"], first.end)
    rest = yield Split(Branch(0, None), *(b.to(exceptions(words, b.value.end)) for b in links))
    if rest is None:
        return first._replace(value=(first.value,))
    last = words[first.end - 1].text
    ends_in_name = any(name.endswith(last) for _, name in leaves(first.value.get("called", ())))
    if ends_in_name and set(rest.value[0]) == {"called"}:
        yield Split()  # "a and b" is one list of names already.
    return Found((first.value, *rest.value), rest.end, first.free + rest.free)


@strategy
def _excepted(words: Words, at: int) -> Steps[Found]:
    """The files after "except". A bare "files" there takes the condition that follows it."""
    # "but only" is no exception.
    found: Found = yield Split(*() if words.is_in(at, "exception") else words.fillers("files", at))
    if type(found.value) is Gap:
        yield Split()
    if set(found.value) <= {"type", "all"}:
        goes_on = found.end < len(words) and not words.is_in(found.end, "preposition")
        if found.value.get("type", "file") == "file" or (
            goes_on and not words.is_in(found.end, "then")
        ):
            yield Split()
    return found


@strategy
def described(words: Words, at: int) -> Steps[Found]:
    """Files that are surely no directory, so that "search for x in" them is about their text."""
    found: Found = yield Split(*words.fillers("files", at))
    if type(found.value) is Record and (
        "called" in found.value or found.value.get("type") != "file"
    ):
        yield Split()
    return found


def _settled(words: Words, reading: Reading) -> Reading:
    """A reading with the rank that decides between it and others of its level."""
    cases, files = dict(reading.cases), reading.cases.get("files")
    files = files if type(files) is Record else Record()
    if reading.frame == "find" and "called" in files:
        cases["files"] = {**files, "all": True}
    # In quotes, "files" is a name.
    values = {value for _, value in leaves(reading.cases)}
    unquoted = sum(token.quoted and token.text not in values for token in words.tokens)
    # Where no name is given, "fils" finds the same as "file" and as "files". The plural wins.
    is_named = "called" in files or ("name" in files and reading.frame != "find")
    free = sum(end - start for start, end in reading.free)
    rank = (unquoted, free, "single" in files and not is_named)
    return attrs.evolve(reading, cases=cases, rank=rank)


ALL = (
    searching,
    reordered_searching,
    unsaid_search,
    find_and_delete,
    evident_ellipsis,
    one_cut,
    whole_phrase,
    exceptions,
    described,
)
