"""The filler for names of files, which are kept exactly as they were typed."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

import attrs

from multipar.core import Branch, per_search
from multipar.model import Filler, Found, Record, Values, Words
from multipar.model.words import read
from multipar.repairs import branch_for
from multipar.text import REVERSING, Doubt

EXISTING = "existing"
"""The key in the context under which the back end puts a `Directory`."""

_EVIDENT = re.compile(r"[/.*?\[~$\\]")
_WILDCARD = re.compile(r"[*?\[]")
_AMOUNT = re.compile(r"[-+]?[\d.,*:-]*\d[^\W\d]{0,9}")
_PLAIN = re.compile(r"\w[\w-]*")
_TYPABLE = re.compile(r"[\w./~+-]*[\w/]")
_SHORT = 4
_MOST_WORDS = 16
_ADJECTIVES = ("extension", "trait")


class Directory:
    """The files that exist. Any word that one of them has is a name."""

    def has(self, name: str) -> bool:
        """Whether the current directory has an entry of this name."""
        raise NotImplementedError

    def nearby(self) -> Iterable[str]:
        """The names in the current directory and below it, the nearest first."""
        raise NotImplementedError

    def starting_with(self, partial: str) -> list[str]:
        """The paths that complete `partial`."""
        raise NotImplementedError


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
        is_name = words.key(at) not in words.pack.words and _exists(words, words[at].text)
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
            is_literal = self.exact and _WILDCARD.search(text)
            return Branch(0, Found(Record({"literal": text}) if is_literal else text, end))
        if _is_evident(words, at, text) or (spaced and place != "evident"):
            return Branch(0, Found(text, end))
        if place == "evident":
            return None
        doubt = Doubt.NONE if _exists(words, text) else _doubt(words, at, end, place)
        if doubt is None:
            return None
        found = Found(text, end, (words.span(at, end),))
        cost = words.costs.borrowed_word if doubt is Doubt.GRAVE else words.costs.unknown_filler
        repair = words.repair("named", at, end, f'"{text}"', cost, doubt)
        return branch_for(found, repair) if doubt else Branch(0, found)


@attrs.frozen(eq=False)
class UnlistedKind(Filler):
    """An unknown word before a plural: an extension in "ogv files", a name in "README files"."""

    may_be_extension: bool

    def readings(self, words: Words, at: int) -> Iterator[Branch]:
        """A branch to the glob that the word here stands for."""
        end = words.word_end(at)
        text = words.slice(at, end)
        # "ogv" may be a slip for "ogg", or may not. The two readings tie, so the user is asked.
        rivals = [branch.increment for branch in words.fillers("extension", at)]
        glob = self._glob(words, at, text)
        if glob is None:
            return
        found = Found((glob,), end, () if rivals else (words.span(at, end),))
        is_sure = glob == text and not (text.isalpha() and text.islower())
        if is_sure and (text.isupper() or not _is_slip(words, words.key(at))):
            yield Branch(0, found)
        else:
            cost = min(rivals, default=words.costs.abbreviation)
            yield branch_for(found, words.repair("named", at, end, f'"{glob}"', cost, Doubt.SLIGHT))

    def _glob(self, words: Words, at: int, text: str) -> str | None:
        if not _PLAIN.fullmatch(text) or _AMOUNT.fullmatch(text) or words[at].glued:
            return None
        is_known = all(words.key(p) in words.vocabulary for p in range(at, words.word_end(at)))
        if not self.may_be_extension:
            return text if not is_known or _is_listed(words, "usual_name", at) else None
        if is_known or words.vocabulary.is_common(words.key(at)):
            return None
        if len(text) <= _SHORT and text.isalnum():
            return f"*.{text.lower()}"
        return None if text.isalpha() and text.islower() else text


@attrs.frozen(eq=False)
class NewName(Filler):
    """Several words as one name, which no file need have: "Tax Returns", "march invoice.pdf".

    It ends at a word of grammar. An `evident` one has a known extension, or capitals throughout.
    """

    evident: bool = False

    def parts(self) -> Iterable[str]:
        return ("extension",)

    def readings(self, words: Words, at: int) -> Iterator[Branch]:
        """A branch to the longest such name that starts here."""
        end, last = at, min(words.run_end(at), at + _MOST_WORDS)
        while end < last and _may_be_in_name(words, end):
            end = words.word_end(end)
            if words[end - 1].trail or has_extension(words, words.slice(at, end)):
                break
        text = words.slice(at, end)
        if " " in text and (not self.evident or has_extension(words, text) or text.istitle()):
            # "My photo.png" is as likely to be one name as "photo.png" is, so the two have to tie.
            free = () if self.evident and words.is_in(at, "own") else (words.span(at, end),)
            yield Branch(0, Found(text, end, free))


def _may_be_in_name(words: Words, at: int) -> bool:
    if words[at].quoted or words[at].glued or _WILDCARD.search(words[at].text):
        return False
    is_grammar = words.key(at) in words.pack.words or _is_listed(words, "one", at)
    return not is_grammar or words[at].text.istitle() or _is_listed(words, "name_part", at)


@attrs.frozen(eq=False)
class Topic(Filler):
    """A noun that files nearby have in their names: "the invoices", "my tax return"."""

    def readings(self, words: Words, at: int) -> Iterator[Branch]:
        """A branch to the glob for the names that hold the word."""
        key = words.key(at)
        is_noun = at > 0 and words.is_in(at - 1, "determiner") and key.isalpha()
        if not is_noun or key in words.vocabulary or key in _nearby(words):
            return
        for end in range(at + 1, min(words.run_end(at), at + _MOST_WORDS) + 1):
            stem = words.slice(at, end).lower().removesuffix("s")
            is_plain = stem.replace(" ", "").isalnum() and not words.is_glued(end)
            if is_plain and len(stem) >= _SHORT and any(stem in name for name in _nearby(words)):
                glob, cost = f"*{stem}*", words.costs.abbreviation
                repair = words.repair("named", at, end, f'"{glob}" files', cost, Doubt.SLIGHT)
                yield branch_for(Found((glob,), end), repair)


read.register(Topic, Topic.readings)
read.register(NewName, NewName.readings)
read.register(FileName, FileName.readings)
read.register(UnlistedKind, UnlistedKind.readings)


def _exists(words: Words, name: str) -> bool:
    existing = words.context.get(EXISTING)
    return isinstance(existing, Directory) and existing.has(name)


@per_search
def _nearby(words: Words) -> set[str]:
    """The names of the files nearby, in lower case."""
    existing = words.context.get(EXISTING)
    return set(map(str.lower, existing.nearby())) if isinstance(existing, Directory) else set()


@per_search
def _spaced_names(words: Words) -> set[str]:
    """Those that hold a space, with their extension and without."""
    spaced = [name for name in _nearby(words) if " " in name]
    return {*spaced, *(os.path.splitext(name)[0] for name in spaced)}


@per_search
def _spaced(words: Words, at: int) -> tuple[str, int] | None:
    """The longest path at `at` whose spaces need no quotes, because files have such names."""
    known = _spaced_names(words)
    last = min(words.run_end(at), at + _MOST_WORDS) if known and not words[at].quoted else at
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
    if trail and _exists(words, text + trail):
        return text + trail, end
    if marks and (end < len(words) or len(marks) > 1 or _is_order(words, text)):
        return text + marks, end
    return text + "." * (text.endswith("/") and trail == "." and end < len(words)), end


def _is_in_brackets(words: Words, at: int, end: int) -> bool:
    """Whether a name such as "(1)" has lost its brackets to the tokens around it."""
    start, stop = words.span(at, end)
    return words.text[start - 1 : start] + words.text[stop : stop + 1] == "()"


def _is_order(words: Words, name: str) -> bool:
    """Whether a question mark after this last word is a wildcard, as nothing is being asked."""
    return bool(words.exact(words.domain.commands.verbs, 0)) and not has_extension(words, name)


def _is_evident(words: Words, at: int, text: str) -> bool:
    if not _EVIDENT.search(text) or _AMOUNT.fullmatch(text):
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
    return bool(stem.strip("./") and words.domain.phrases(extensions).get([ending.lower()]))


@per_search
def _doubt(words: Words, at: int, end: int, place: str) -> Doubt | None:
    """How doubtful it is that a plain word is a name; None if it cannot be one."""
    key, vocabulary = words.key(at), words.vocabulary
    if not any(character.isalnum() for character in key) and key != ".":
        return None
    if place == "bare" and _is_modified(words, at):
        return None
    if _AMOUNT.fullmatch(words.slice(at, end)):
        return Doubt.NONE if place == "marked" else None
    if end > at + 1:
        is_phrase = all(words.key(position) in vocabulary for position in range(at, end))
        return Doubt.REAL if is_phrase and place != "marked" else Doubt.NONE
    if _is_listed(words, "usual_name", at):
        return Doubt.NONE
    if key in words.pack.words:
        return _function_word_doubt(words, at, place)
    if place == "marked":
        return None if _is_listed(words, "naming", at) else Doubt.NONE
    if _is_listed(words, "no_name", at):
        return None
    if key in vocabulary:
        goes_on = words.is_in(at - 1, "and") or words.is_in(at - 1, "or")
        # In "the file filename", the first word is the label.
        is_labelled = place == "labelled" and not _is_listed(words, "one", at)
        is_plain = is_labelled or (goes_on and _is_listed(words, "extension", at))
        return Doubt.NONE if is_plain else Doubt.GRAVE
    if vocabulary.guard(key) in REVERSING and place == "bare":
        return Doubt.GRAVE
    if place == "bare" and _may_be_foreign(words, at):
        return Doubt.REAL
    if not _is_slip(words, key):
        return Doubt.NONE
    return Doubt.GRAVE if vocabulary.guard(key) else Doubt.SLIGHT


def _may_be_foreign(words: Words, at: int) -> bool:
    """Whether the request may well be about something else: "delete alarms", "where is Rome?"."""
    key = words.key(at)
    if not key.isalpha() or len(key) < _SHORT or words.is_in(at - 1, "preposition"):
        return False
    openings = (words.fillers("everyday_opening", start) for start in range(max(at - 3, 0), at))
    is_vague = any(b.value.end == at and not b.increment for found in openings for b in found)
    return is_vague or any(map(words.vocabulary.is_common, (key, key[:-1])))


def _is_modified(words: Words, at: int) -> bool:
    """Whether the word before shows this one to be a common noun: "a recipe", "all alarms"."""
    if at == 0 or words[at - 1].trail:
        return False
    commands = words.domain.commands
    is_opened = any(words.exact(heads, 0) for heads in (commands.verbs, commands.questions))
    is_verb = (words.exact if is_opened else words.match)(commands.verbs, at - 1)
    is_adjective = not is_verb and any(words.fillers(name, at - 1) for name in _ADJECTIVES)
    is_common = words[at].text.isalpha() and words[at].text.islower()
    is_counted = is_common and words.is_in(at - 1, "quantity")
    return is_adjective or is_counted or words.is_in(at - 1, "determiner")


def _function_word_doubt(words: Words, at: int, place: str) -> Doubt | None:
    is_last = at + 1 == len(words) or words.is_in(at + 1, "preposition")
    if words.is_in(at, "article"):
        # With no noun after it, the word is no article: "copy a to b".
        return Doubt.NONE if is_last or words.is_in(at + 1, "joiner") else None
    if words.is_in(at, "noise") or words.is_in(at, "courtesy"):
        return Doubt.NONE if place != "bare" and not words.is_in(at, "courtesy") else Doubt.GRAVE
    is_grammar = any(words.is_in(at, name) for name in ("pronoun", "preposition", "minor", "wh"))
    return Doubt.GRAVE if place == "marked" and not is_grammar else None


def _is_listed(words: Words, filler: str, at: int) -> bool:
    return any(not branch.increment for branch in words.fillers(filler, at))


def _is_slip(words: Words, key: str) -> bool:
    """Whether a word is more likely a slip for a known word than a name."""
    return not words.vocabulary.is_word(key) and any(
        guess.kind == "respelled"
        and guess.increment <= words.costs.respelling
        and (len(key) > _SHORT or sorted(key) == sorted(guess.keys[0]))
        for guess in words.vocabulary.guesses(key)
    )
