"""The fillers for words that are not one typed name: kinds of files, topics and new names."""

import re
from collections.abc import Iterable, Iterator

import attrs

from multipar.core import Branch
from multipar.domains.os.existing import nearby
from multipar.domains.os.literals import MOST_WORDS, WILDCARD, has_extension
from multipar.domains.os.plain_names import AMOUNT, SHORT, is_listed, is_slip
from multipar.model import Filler, Found
from multipar.reading import Words
from multipar.reading.words import read
from multipar.repairs import branch_for
from multipar.text import Doubt

_PLAIN = re.compile(r"\w[\w-]*")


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
        if is_sure and (text.isupper() or not is_slip(words, words.key(at))):
            yield Branch(0, found)
        else:
            cost = min(rivals, default=words.costs.abbreviation)
            yield branch_for(found, words.repair("named", at, end, f'"{glob}"', cost, Doubt.SLIGHT))

    def _glob(self, words: Words, at: int, text: str) -> str | None:
        if not _PLAIN.fullmatch(text) or AMOUNT.fullmatch(text) or words[at].glued:
            return None
        is_known = all(words.key(p) in words.vocabulary for p in range(at, words.word_end(at)))
        if not self.may_be_extension:
            return text if not is_known or is_listed(words, "usual_name", at) else None
        if is_known or words.vocabulary.is_common(words.key(at)):
            return None
        if len(text) <= SHORT and text.isalnum():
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
        end, last = at, min(words.run_end(at), at + MOST_WORDS)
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
    if words[at].quoted or words[at].glued or WILDCARD.search(words[at].text):
        return False
    is_grammar = words.key(at) in words.pack.words or is_listed(words, "one", at)
    return not is_grammar or words[at].text.istitle() or is_listed(words, "name_part", at)


@attrs.frozen(eq=False)
class Topic(Filler):
    """A noun that files nearby have in their names: "the invoices", "my tax return"."""

    def readings(self, words: Words, at: int) -> Iterator[Branch]:
        """A branch to the glob for the names that hold the word."""
        key = words.key(at)
        is_noun = at > 0 and words.is_in(at - 1, "determiner") and key.isalpha()
        if not is_noun or key in words.vocabulary or key in nearby(words):
            return
        for end in range(at + 1, min(words.run_end(at), at + MOST_WORDS) + 1):
            stem = words.slice(at, end).lower().removesuffix("s")
            is_plain = stem.replace(" ", "").isalnum() and not words.is_glued(end)
            if is_plain and len(stem) >= SHORT and any(stem in name for name in nearby(words)):
                glob, cost = f"*{stem}*", words.costs.abbreviation
                repair = words.repair("named", at, end, f'"{glob}" files', cost, Doubt.SLIGHT)
                yield branch_for(Found((glob,), end), repair)


read.register(UnlistedKind, UnlistedKind.readings)
read.register(NewName, NewName.readings)
read.register(Topic, Topic.readings)
