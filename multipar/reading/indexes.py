"""A domain's phrases and words, indexed. Each index is built when it is first needed."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property
from typing import Any

from multipar.core import DomainError
from multipar.model import Caseframe, Domain, Filler, Syntax, Value, Values
from multipar.reading.frame_index import CommandIndex, FrameIndex
from multipar.reading.template_index import TemplateIndex
from multipar.repairs import Lexicon, Vocabulary
from multipar.text import Phrases, key_of
from multipar.text.notation import escape, expand
from multipar.text.phrases import Spelling

_SMALL_LEXICON = 200


def indexes_of(domain: Domain) -> "Indexes":
    """The indexes of a domain."""
    return domain.compiled(Indexes, domain)


class Indexes:
    """The parts that do not depend on a list are shared with the domain's `with_lists`."""

    def __init__(self, domain: Domain, _: Domain) -> None:
        self._domain = domain

    def frame(self, frame: Caseframe) -> FrameIndex:
        """The indexed phrases of one frame."""
        return self._domain.compiled(_frame_index, frame)

    def phrases(self, values: Values) -> Phrases[Value]:
        """The entries of a list, indexed."""
        return self._domain.compiled(_index_values, values)

    def terminals(self, syntax: Syntax) -> Phrases[str]:
        """The terminals of a grammar that stand for themselves, indexed."""
        return self._domain.compiled(_index_terminals, syntax)

    def spellings(self, phrase: str) -> list[Spelling]:
        """The words of each wording of a phrase."""
        return self._domain.compiled(_spellings, phrase)

    def is_in_list(self, key: str) -> bool:
        """Whether a listed value has this word."""
        return any(key in words for words in self._listed_words)

    def is_only_listed(self, key: str) -> bool:
        """Whether a word is no head, marker or other part of the frames themselves."""
        return key not in self.frame_words

    @cached_property
    def frame_words(self) -> Mapping[str, str]:
        """How each word of the heads, markers and templates is written, by its key."""
        return self._domain.compiled(_frame_lexicon, None).words

    @cached_property
    def commands(self) -> CommandIndex:
        """The indexed heads of all commands."""
        return self._domain.compiled(_command_index, None)

    @cached_property
    def templates(self) -> TemplateIndex:
        """The resolved templates of all commands."""
        return self._domain.compiled(_template_index, None)

    @cached_property
    def sole_names(self) -> list[dict[str, str]]:
        """For each list, the name of each value that is the only one of its kind, by that kind."""
        return [
            names
            for values in self._domain.lists
            if (names := self._domain.compiled(_sole_names, values))
        ]

    @cached_property
    def courtesies(self) -> Phrases[None]:
        """All that may be passed over for nothing."""
        return self._domain.compiled(_courtesies, None)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """Every word of the domain and its language pack."""
        listed = (
            self._domain.compiled(_filler_lexicon, filler) for filler in self._domain.all_fillers
        )
        lexicons = _pooled([self._domain.compiled(_frame_lexicon, None), *listed])
        opposites = (frozenset(map(key_of, pair)) for pair in self._domain.opposites)
        return Vocabulary(self._domain.pack, lexicons, self._domain.costs, opposites)

    @cached_property
    def _listed_words(self) -> list[Mapping[str, str]]:
        return [
            each.words
            for each in _pooled(
                [self._domain.compiled(_filler_lexicon, v) for v in self._domain.lists]
            )
        ]


def _frame_index(domain: Domain, frame: Caseframe) -> FrameIndex:
    return FrameIndex(frame, domain.pack, domain.all_rules, is_nominal=frame not in domain.frames)


def _command_index(domain: Domain, _: None) -> CommandIndex:
    return CommandIndex(domain.pack, map(indexes_of(domain).frame, domain.frames))


def _template_index(domain: Domain, _: None) -> TemplateIndex:
    return TemplateIndex(domain.frames, domain.pack, domain.all_rules, set(domain.fillers))


def _index_values(domain: Domain, values: Values) -> Phrases[Value]:
    entries = ((phrase, entry) for entry in values.entries for phrase in entry.say)
    # `Words.fillers` notes the use, with its value.
    return domain.pack.compile(entries, domain.all_rules, domain.name_of(values), role=None)


def _index_terminals(domain: Domain, syntax: Syntax) -> Phrases[str]:
    return Phrases(((domain.pack.spell(word), word) for word in syntax.terminals), "word", "head")


def _spellings(domain: Domain, phrase: str) -> list[Spelling]:
    return [domain.pack.spell(text) for text in expand(phrase, domain.all_rules)]


def _sole_names(domain: Domain, values: Values) -> dict[str, str]:
    """A value's kinds are the texts in its context."""
    by_kind: dict[str, dict[object, Value]] = defaultdict(dict)
    for entry in values.entries:
        for kind in entry.context.values():
            if isinstance(kind, str) and entry.say:
                by_kind[kind].setdefault(entry.value, entry)
    sole = {kind: [*entries.values()] for kind, entries in by_kind.items() if len(entries) == 1}
    wordings = ((kind, expand(entry.say[0], domain.all_rules)) for kind, [entry] in sole.items())
    return {key_of(kind): texts[0] for kind, texts in wordings if texts}


def _courtesies(domain: Domain, _: None) -> Phrases[None]:
    phrases = [*map(escape, domain.skip_words), domain.pack.rules.get("courtesy", "")]
    return domain.pack.compile(((phrase, None) for phrase in phrases), {}, "courtesy")


def _pooled(lexicons: list[Lexicon]) -> list[Lexicon]:
    """The small lexicons as one, since a look-up costs the same in each whatever its size."""
    small = [lexicon for lexicon in lexicons if len(lexicon.words) < _SMALL_LEXICON]
    pooled = {key: word for lexicon in reversed(small) for key, word in lexicon.words.items()}
    return [*(lexicon for lexicon in lexicons if lexicon not in small), Lexicon(pooled)]


def _filler_lexicon(domain: Domain, filler: Filler) -> Lexicon:
    if isinstance(filler, Values):
        return Lexicon(indexes_of(domain).phrases(filler).words)
    try:
        spellings = [
            found for phrase in filler.wordings() for found in indexes_of(domain).spellings(phrase)
        ]
    except DomainError as error:
        name = domain.name_of(filler)
        raise DomainError(error.message, error.place or domain.places.get(f"{{{name}}}")) from None
    return Lexicon({key: word for spelling in spellings for key, word in spelling})


def _frame_lexicon(domain: Domain, _: None) -> Lexicon:
    commands = indexes_of(domain).commands
    indexed: list[Phrases[Any]] = [commands.verbs, commands.questions, commands.participles]
    for frame in domain.all_fillers:
        if isinstance(frame, Caseframe):
            index = indexes_of(domain).frame(frame)
            indexed += (index.heads, index.markers, index.verbs)
    words = {key: word for phrases in indexed for key, word in phrases.words.items()}
    return Lexicon(words | indexes_of(domain).templates.words)
