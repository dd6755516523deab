"""The filler for names of files, which are kept exactly as they were typed."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

import attrs

from multipar.core import Branch, per_search
from multipar.domains.os.existing import EXISTING, Directory, exists, nearby
from multipar.domains.os.plain_names import AMOUNT, doubt_as_name
from multipar.model import Filler, Found, Record, Values
from multipar.reading import Words
from multipar.reading.words import read
from multipar.repairs import branch_for
from multipar.text import Doubt

_EVIDENT = re.compile(r"[/.*?\[~$\\]")
WILDCARD = re.compile(r"[*?\[]")
_TYPABLE = re.compile(r"[\w./~+-]*[\w/]")
MOST_WORDS = 16


@attrs.frozen(eq=False)
class FileName(Filler):
    """A name, a path or a glob. With `joiners`, classes of the language pack, a list of them.

    Quotes, a slash, a dot or a wildcard make it `evident` that a word is a name. A plain word needs
    support from its `place`: it is `marked` after "named", `labelled` before "directory", and
    `bare` where nothing else could stand. With `exact`, wildcards in quotes are mere characters,
    and the value is `{"literal": text}`. `extension` says whether it must have a known one, or
    must not.
    """

    place: Literal["marked", "labelled", "bare", "evident"]
    joiners: tuple[str, ...] = ()
    exact: bool = False
    extension: bool | None = None

    def parts(self) -> Iterable[str]:
        return ("extension",) if self.extension is not None else ()

    def readings(self, words: Words, at: int) -> Iterator[Branch]:
        """A branch to each name or list of names that starts here."""
        branch = self._one(words, at, self.place)
        if not self.joiners:
            yield from [branch] if branch else []
            return
        names: tuple[Any, ...] = ()
        so_far = Branch(0, Found(names, at))
        while branch:
            name, end, free = branch.value
            names = (*names, name)
            found = Found(names, end, so_far.value.free + free)
            so_far = branch_for(found, so_far, branch)
            branch = self._following(words, end)
            # A name that plainly continues the list is not left for something else to take.
            if not branch or branch.increment or branch.value.free:
                yield so_far

    def completions(self, context: Mapping[str, Any], partial: str) -> Iterator[str]:
        existing = context.get(EXISTING)
        for path in existing.starting_with(partial) if isinstance(existing, Directory) else ():
            if path.isprintable() and '"' not in path:
                yield path if _TYPABLE.fullmatch(path) else f'"{path}"'

    def _following(self, words: Words, at: int) -> Branch | None:
        """The next name of a list. Without a comma or a joiner, it must be evident or exist."""
        if at == len(words) or words[at - 1].trail[:1] in (";", "."):
            return None
        starts = [match.end for name in self.joiners for match in words.exact(words.pack[name], at)]
        is_joined = bool(starts) or words[at - 1].trail.endswith(",")
        is_name = words.key(at) not in words.pack.words and exists(words, words[at].text)
        place = "bare" if (is_joined or is_name) and self.place != "evident" else "evident"
        return self._one(words, max(starts, default=at), place)

    def _one(self, words: Words, at: int, place: str) -> Branch | None:
        name = self._name(words, at, place)
        return name and branch_for(name.value, name, words.use_of(self, at, name.value))

    def _name(self, words: Words, at: int, place: str) -> Branch | None:
        if at >= len(words) or words[at].glued:
            return None
        if at and words.is_in(at - 1, "determiner") and _spaced(words, at - 1):
            return None  # The "My" of "My Stuff" is a part of the name.
        spaced = _spaced(words, at)
        text, end = spaced or _extent(words, at)
        if place == "marked" and _is_in_brackets(words, at, end):
            return Branch(0, Found(f"({text})", end))
        if not text or (
            self.extension is not None and self.extension != has_extension(words, text)
        ):
            return None
        if words[at].quoted:
            is_literal = self.exact and WILDCARD.search(text)
            return Branch(0, Found(Record({"literal": text}) if is_literal else text, end))
        if _is_evident(words, at, text) or (spaced and place != "evident"):
            return Branch(0, Found(text, end))
        if place == "evident":
            return None
        doubt = Doubt.NONE if exists(words, text) else doubt_as_name(words, at, end, place)
        if doubt is None:
            return None
        found = Found(text, end, (words.span(at, end),))
        cost = words.costs.borrowed_word if doubt is Doubt.GRAVE else words.costs.unknown_filler
        repair = words.repair("named", at, end, f'"{text}"', cost, doubt)
        return branch_for(found, repair) if doubt else Branch(0, found)


read.register(FileName, FileName.readings)


@per_search
def _spaced_names(words: Words) -> set[str]:
    """The nearby names that hold a space, with their extension and without."""
    spaced = [name for name in nearby(words) if " " in name]
    return {*spaced, *(os.path.splitext(name)[0] for name in spaced)}


@per_search
def _spaced(words: Words, at: int) -> tuple[str, int] | None:
    """The longest path at `at` whose spaces need no quotes, because files have such names."""
    known = _spaced_names(words)
    last = min(words.run_end(at), at + MOST_WORDS) if known and not words[at].quoted else at
    for end in range(last, at + 1, -1):
        plain = words.slice(at, end)
        for text in () if words.is_glued(end) else (plain + words[end - 1].trail[:1], plain):
            parts = [part for part in text.lower().split("/") if " " in part]
            if parts and known.issuperset(parts):
                return text, end
    return None


@per_search
def _extent(words: Words, at: int) -> tuple[str, int]:
    """The text of the name at `at`, with the punctuation that belongs to it, and where it ends."""
    if words[at].quoted:
        return words[at].text, at + 1
    end = words.word_end(at)
    if end > at + 1 and words.is_in(end - 1, "possessive") and not words[end - 1].text[0].isalnum():
        end -= 1
    text, trail = words.slice(at, end), words[end - 1].trail
    marks = trail[: len(trail) - len(trail.lstrip(".?"))].rstrip(".")
    if trail and exists(words, text + trail):
        return text + trail, end
    if marks and (end < len(words) or len(marks) > 1 or _is_wildcard_mark(words, text)):
        return text + marks, end
    return text + "." * (text.endswith("/") and trail == "." and end < len(words)), end


def _is_in_brackets(words: Words, at: int, end: int) -> bool:
    """Whether a name such as "(1)" has lost its brackets to the tokens around it."""
    start, stop = words.span(at, end)
    return words.text[start - 1 : start] + words.text[stop : stop + 1] == "()"


def _is_wildcard_mark(words: Words, name: str) -> bool:
    """Whether a question mark after this last word is a wildcard, as nothing is being asked."""
    return bool(words.exact(words.indexes.commands.verbs, 0)) and not has_extension(words, name)


def _is_evident(words: Words, at: int, text: str) -> bool:
    if not _EVIDENT.search(text) or AMOUNT.fullmatch(text):
        return False
    key, vocabulary = words.key(at), words.vocabulary
    if key == "." and at == len(words) - 1 and not words.is_in(at - 1, "preposition"):
        return False
    # A domain's word such as "files/directories" is no path, even with a slip in it.
    is_pair = key.replace("/", "", 1).isalpha() and key.strip("/") == key and "/" in key
    return not is_pair or not (key in vocabulary or any(map(_is_pair, vocabulary.guesses(key))))


def _is_pair(guess: Any) -> bool:
    return guess.kind == "respelled" and "/" in guess.keys[0]


def has_extension(words: Words, text: str) -> bool:
    """Whether a name ends in an extension that the domain knows."""
    stem, _, ending = text.rpartition(".")
    if not stem:
        return False
    extensions = words.domain.filler("extension")
    assert isinstance(extensions, Values)
    return bool(stem.strip("./") and words.indexes.phrases(extensions).get([ending.lower()]))
