"""Language packs: the function, noise and guard words of a language, as data."""

import functools
import re
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from fractions import Fraction
from pathlib import Path
from typing import Any, TypeAlias, TypeVar

import yaml

from multipar.text.notation import escape, expand
from multipar.text.numerals import Numerals
from multipar.text.phrases import Phrases, Spelling
from multipar.text.spans import Role
from multipar.text.tokens import Token, key_of, tokenize

T = TypeVar("T")
Texts: TypeAlias = tuple[tuple[str, str], ...]
"""Texts for end users in place of the language's, each with its name."""

GUARDS = ("negation", "exception", "condition", "time", "quantity", "past")
"""The classes of words that are never skipped or respelled away."""
REVERSING = GUARDS[:3]
"""The guards that can turn a command into its contrary."""

_FOLDER = Path(__file__).parent / "packs"
_LONGEST_STEM = 6
_REMEMBERED_STEMS = 8192


class Pack:
    """The words of one language, in the classes of `packs/en.yaml`. A missing one is empty.

    A class is a list of phrases, or a mapping from a value to the phrases that mean it. Each class
    is also a `<rule>`, in the pack and in domains.
    """

    def __init__(
        self,
        language: str,
        data: Mapping[str, Any],
        wake_words: tuple[str, ...] = (),
        texts: Texts = (),
    ) -> None:
        self.language = language
        self._data = data
        self._wake_words = wake_words
        self._own_texts = texts
        self._classes: dict[str, Any] = dict(data.get("classes", {}))
        for name in ("vocative", "noise") if wake_words else ():
            self._classes[name] = [*self._classes.get(name, ()), *map(escape, wake_words)]
        self._numbers: Mapping[str, Any] = data.get("numbers", {})
        self._symbols: Mapping[str, list[str]] = data.get("symbols", {})
        self._verbs: Mapping[str, Any] = data.get("verbs", {})
        self._compiled: dict[str, Phrases[Any]] = {}
        self.singles = functools.cache(self._singles)
        self.stem = functools.lru_cache(_REMEMBERED_STEMS)(self._stem)
        self._firsts: dict[str, str] = {}
        self.rules = {
            name: "|".join(phrase for phrase, _ in self._entries(name)) for name in self._classes
        }
        self.has_guards = "negation" in self._classes
        self.has_clauses = bool(data.get("has_clauses"))
        """Whether its rules for clauses tell a request from other talk."""
        self.phonetic = bool(data.get("phonetic"))
        """Whether sound-alikes can be found by English rules of pronunciation."""
        self.capitalises_nouns = bool(data.get("capitalises_nouns"))
        """Whether every noun has a capital, which then shows no name."""
        self.has_verb_last = bool(data.get("verb_last"))
        """Whether the verb that says what is wanted may end its clause."""
        self.groups_with_comma = bool(data.get("groups_with_comma"))
        """Whether "1,500" is certainly a whole number."""
        region = language.replace("_", "-").partition("-")[2].upper()
        orders = data.get("date_order", {})
        self.date_order: str | None = orders.get(region or "plain", orders.get("other")) or None
        """Whether 5/12 is "dmy" or "mdy", if that is known."""
        self.clitics = frozenset(data.get("clitics", ()))
        self.persons = frozenset(map(key_of, data.get("persons", ())))
        """Given names and words for relatives."""
        self.contractions = _rewrites(data.get("contractions", {}))
        self.abbreviations = _rewrites(data.get("abbreviations", {}))
        groups = [group.split() for group in data.get("homophones", ())]
        self.homophones = {word: tuple(group) for group in groups for word in group}
        self._opposites = {frozenset(key_of(p).split()) for p in data.get("opposites", ())}
        self.polar = frozenset().union(*self._opposites)
        """The words that have an opposite."""
        self._synonyms: Mapping[str, Any] = data.get("synonyms", {})
        self._restoring = ("", *map(key_of, data.get("restoring_prefixes", ())))
        self._reversing = tuple(map(key_of, data.get("reversing_prefixes", ())))

    def __reduce__(self) -> tuple[Any, ...]:
        return load_pack, (self.language, self._wake_words, self._own_texts)

    def __getitem__(self, name: str) -> Phrases[Any]:
        """The phrases of a class. In a list, each has the class's name as its value."""
        if name not in self._compiled:
            self._compiled.setdefault(name, self.compile(self._entries(name), self.rules, name))
        return self._compiled[name]

    def first(self, name: str) -> str:
        """The plainest phrase of a class, for a repair that has to write one."""
        if name not in self._firsts:
            wordings = (expand(phrase, self.rules)[0] for phrase, _ in self._entries(name))
            self._firsts[name] = next(wordings, "")
        return self._firsts[name]

    def phrases_by_value(self, name: str) -> list[list[str]]:
        """The phrases of a class that is a mapping, value by value."""
        return list(self._classes.get(name, {}).values())

    def members(self, name: str) -> Mapping[str, list[str]]:
        """A class that is a mapping, as it is written."""
        return dict(self._classes.get(name, {}))

    def say(self, name: str, /, **fields: object) -> str:
        """A text for end users, with its fields filled in. English stands in for a missing one."""
        return (self._texts.get(name) or load_pack("en")._texts[name]).format(**fields)

    def quoted(self, text: str) -> str:
        """A text in the language's quotation marks, or in its others if it holds those itself."""
        is_nested = not set(self.say("quoted", text="")).difference(" ").isdisjoint(text)
        return self.say("inner_quoted" if is_nested else "quoted", text=text)

    def listed(self, texts: Iterable[str]) -> str:
        """Several texts as one: "a, b and c"."""
        *others, last = list(texts) or [""]
        return self.say("all_of", others=", ".join(others), last=last) if others else last

    def word_for(self, name: str, value: Hashable) -> str:
        """The plainest phrase for a value of a class that is a mapping, or else the value."""
        phrases = (phrase for phrase, meant in self._entries(name) if meant == value)
        return next((expand(phrase, self.rules)[0] for phrase in phrases), str(value))

    def tokenize(self, text: str) -> tuple[Token, ...]:
        """The tokens of a sentence in this language."""
        return tokenize(text, self.clitics, self.contractions)

    def spell(self, text: str) -> Spelling:
        """The words of a literal phrase."""
        if text.isascii() and text.replace(" ", "").isalpha():
            return list(zip(text.lower().split(), text.split(), strict=True))
        tokens = self.tokenize(text.replace('"', " "))
        words = [token for token in tokens if token.key.strip("-.,:")] or tokens[:1]
        return [(token.key, token.text) for token in words]

    def compile(
        self,
        entries: Iterable[tuple[str, T]],
        rules: Mapping[str, str],
        label: str = "",
        role: Role | None = "marker",
    ) -> Phrases[T]:
        """Index every wording of each phrase."""
        wordings = ((text, value) for phrase, value in entries for text in expand(phrase, rules))
        return Phrases(((self.spell(text), value) for text, value in wordings), label, role)

    def are_opposite(self, one: str, other: str) -> bool:
        """Whether two folded words are opposites, as "on" and "off" or "lock" and "unlock" are."""
        return frozenset((one, other)) in self._opposites or any(
            one == prefix + other or other == prefix + one for prefix in self._reversing
        )

    def contraries(self, key: str) -> set[str]:
        """The words that a prefix would make the opposite of one: "unlock", "reactivate"."""
        found = {prefix + key for prefix in self._reversing}
        for prefix in filter(key.startswith, self._reversing):
            found.update(other + key.removeprefix(prefix) for other in self._restoring)
        return found

    def inflect(self, phrase: str, form: str) -> str | None:
        """A verb phrase in a `form` that the pack describes, such as "participle"."""
        verb, space, rest = phrase.partition(" ")
        table = self._verbs.get(form, {})
        if verb in table.get("irregular", {}):
            return f"{table['irregular'][verb]}{space}{rest}"
        for ending, replacement in table.get("endings", ()):
            if verb.endswith(ending):
                return f"{verb.removesuffix(ending)}{replacement}{space}{rest}"
        return None

    def conjugate(self, phrase: str) -> list[str]:
        """A verb phrase in all its forms."""
        return [phrase, *filter(None, (self.inflect(phrase, form) for form in self._verbs))]

    @functools.cached_property
    def _texts(self) -> Mapping[str, str]:
        return read_file("texts", self.language, "BaseLoader") | dict(self._own_texts)

    @functools.cached_property
    def clauses(self) -> "Pack":
        """This pack with the classes for clauses and loose readings, which are no vocabulary."""
        more = read_file("clauses", self.language, "BaseLoader")
        classes = self._classes | more.get("classes", {})
        return Pack(self.language, {**self._data, **more, "classes": classes})

    @functools.cached_property
    def amounts(self) -> "Pack":
        """The words that stand around numbers, such as units. They are no vocabulary either."""
        shared, own = (read_file("amounts", name, "BaseLoader") for name in ("any", self.language))
        return Pack(self.language, {"classes": shared | own})

    def _stem(self, key: str) -> str:
        """What the forms of a word have in common: "reserv" for "reserved" and "reservation"."""
        if not (name := self._data.get("stemmer")) or not key.isalpha():
            return key
        import snowballstemmer

        plain = self._plain_verbs.get(key, key)
        # A stemmer keeps state, so threads cannot share one.
        return str(snowballstemmer.stemmer(name).stemWord(plain))[:_LONGEST_STEM]

    def has_form(self, key: str, form: str) -> bool:
        """Whether a word fits the pack's pattern of this name, or is such a form of a verb."""
        tables = ("past", "participle") if form == "past" else (form,)
        irregular = (self._verbs.get(name, {}).get("irregular", {}) for name in tables)
        if any(key == said != verb for table in irregular for verb, said in table.items()):
            return True
        return form in self._data and re.fullmatch(self._data[form], key) is not None

    @functools.cached_property
    def _plain_verbs(self) -> dict[str, str]:
        tables = (table.get("irregular", {}) for table in self._verbs.values())
        return {form: verb for table in tables for verb, form in table.items()}

    @functools.cached_property
    def words(self) -> dict[str, str]:
        """How each word of the pack is written, by its key. Verbs are a domain's to know."""
        names = (name for name in self._classes if name != "verb")
        found = {key: word for name in names for key, word in self[name].words.items()}
        return {**{key: key for key in self.contractions}, **found}

    @functools.cached_property
    def synonyms(self) -> Phrases[str]:
        """What a domain may say in place of each phrase."""
        entries = ((said, meant) for meant, phrases in self._synonyms.items() for said in phrases)
        return self.compile(entries, self.rules, "synonym")

    @functools.cached_property
    def symbols(self) -> list[tuple[str, str, list[str]]]:
        """The key of each sign, such as "&", with a way to say it and the keys of that."""
        pairs = ((sign, spoken) for sign, phrases in self._symbols.items() for spoken in phrases)
        return [(key_of(sign), spoken, key_of(spoken).split()) for sign, spoken in pairs]

    @functools.cached_property
    def numerals(self) -> Numerals:
        """The grammar of number words. It is empty if the pack has no `numbers`."""
        tables = {name: self._classes.get(name, {}) for name in ("cardinal", "ordinal")}
        tables = tables | dict(self._numbers.get("pieces", {})) if self._numbers else {}
        pieces = (
            (key_of(text), (kind, Fraction(value)))
            for kind, table in tables.items()
            for value, phrases in (table if isinstance(table, Mapping) else {1: table}).items()
            for phrase in (phrases if Fraction(value) >= 0 else ())
            for text in expand(phrase, self.rules)
        )
        return Numerals(pieces, self._numbers, self.groups_with_comma)

    @functools.cached_property
    def guards(self) -> dict[str, str]:
        """The class of each guard word."""
        return {key: name for name in reversed(GUARDS) for key in self.singles(name)}

    def _singles(self, name: str) -> Collection[str]:
        """The keys of the one-word phrases of a class."""
        phrases = self[name]
        return dict.fromkeys(key for key in phrases.root if phrases.get([key]))

    def _entries(self, name: str) -> Iterator[tuple[str, Hashable]]:
        members = self._classes.get(name, ())
        if isinstance(members, Mapping):
            for value, phrases in members.items():
                number = value.lstrip("-").isdigit()
                yield from ((phrase, int(value) if number else value) for phrase in phrases)
        else:
            yield from ((phrase, name) for phrase in members)


def _rewrites(table: Mapping[str, str]) -> dict[str, tuple[str, ...]]:
    return {key_of(short): tuple(key_of(full).split()) for short, full in table.items()}


def load_pack(language: str, wake_words: tuple[str, ...] = (), texts: Texts = ()) -> Pack:
    """The pack of a language, or of its family ("de" for "de-CH"), or an empty one."""
    return _pack(language, wake_words, texts)


@functools.cache
def _pack(language: str, wake_words: tuple[str, ...], texts: Texts) -> Pack:
    return Pack(language, read_file(".", language, "BaseLoader"), wake_words, texts)


def languages(folder: str) -> list[str]:
    """The languages that a folder of the packs has a file for."""
    return sorted(path.stem for path in (_FOLDER / folder).glob("*.yaml"))


def read_file(folder: str, language: str, loader: str = "SafeLoader") -> dict[str, Any]:
    """What a folder of the packs has for a language, or for its family, or nothing."""
    files = {path.stem: path for path in (_FOLDER / folder).glob("*.yaml")}
    path = files.get(language) or files.get(language.replace("_", "-").partition("-")[0].lower())
    fastest = getattr(yaml, f"C{loader}", getattr(yaml, loader))
    return yaml.load(path.read_text("utf-8"), fastest) if path else {}
