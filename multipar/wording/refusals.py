"""What a rejected sentence is told: the words to blame, and the nearest thing that can be said."""

import functools
import itertools
from collections import Counter
from collections.abc import Iterator, Set
from typing import Any

import attrs

from multipar.model import Caseframe, Custom, Domain, Found, FreeText, Name, Values
from multipar.reading import Words, indexes_of
from multipar.repairs import cost_of
from multipar.text import REVERSING
from multipar.text.identifiers import words_of
from multipar.wording.phraser import Phraser
from multipar.wording.samples import barest_command
from multipar.wording.templates import filled

_MOST_WORDS = 30
_MOST_BLAMED = 4
_MOST_NAMED = 6
_MOST_HEADS = 40
_LONGEST_QUOTE = 60


@attrs.frozen(eq=False)
class _Sayable:
    """A way to ask for a frame, by the keys of its words. A head has no `text` of its own."""

    number: int
    frame: Caseframe
    keys: frozenset[str]
    text: str | None


def refusal(words: Words) -> str:
    """The reason for a `rejected` sentence."""
    pack, nearest = words.pack, _nearest(words)
    stretches = [words.slice(*run) for run in _runs(_blamed(words, nearest))] or [words.text]
    short = (text[:_LONGEST_QUOTE] + "…" * (len(text) > _LONGEST_QUOTE) for text in stretches)
    quoted = [pack.quoted(text) for text in dict.fromkeys(short)]
    reason = pack.say("not_understood", words=pack.listed(quoted[:_MOST_BLAMED]))
    if nearest is None:
        return f"{reason} {_abilities(words.domain)}".strip()
    said = functools.partial(_values_in, words)
    command = nearest.text or barest_command(words.domain, nearest.frame, said)
    return f"{reason} {pack.say('nearest', command=pack.quoted(command))}"


def _abilities(domain: Domain) -> str:
    """With nothing near, the first few things that can be asked for."""
    heads = (indexes_of(domain).frame(f).first_head or words_of(f.name) for f in domain.frames)
    names = list(dict.fromkeys(heads))
    if not names:
        return ""
    more = [domain.pack.say("blank")] if len(names) > _MOST_NAMED else []
    text = domain.pack.say("abilities", commands=", ".join(names[:_MOST_NAMED] + more))
    return text.removesuffix(".") if more else text


def _values_in(words: Words, values: Values) -> Iterator[Any]:
    for at in range(min(len(words), _MOST_WORDS)):
        for branch in words.fillers(values, at):
            if type(branch.value) is Found and branch.increment <= words.costs.respelling:
                yield branch.value.value


def _nearest(words: Words) -> _Sayable | None:
    """The most similar wording of the command that is named first, or else of any."""
    said: dict[str, int] = {}
    for at in reversed(range(min(len(words), _MOST_WORDS))):
        slips = (v for v in words.variants(at) if cost_of(v.repairs) <= words.costs.respelling)
        said |= {key: at for variant in slips for key in variant.keys}
    by_word = words.domain.compiled(_index, None)
    shared = Counter(each for key in said for each in by_word.get(key, ()))
    whole = (each for each, count in shared.items() if count == len(each.keys))
    places = sorted(((min(said[k] for k in s.keys), s.frame) for s in whole), key=lambda p: -p[0])
    named = {frame: at for at, frame in places}

    def nearness(sayable: _Sayable) -> tuple[float, ...]:
        at, count = named.get(sayable.frame, _MOST_WORDS), shared[sayable]
        return -at, count, count / len(sayable.keys), bool(sayable.text), -sayable.number

    # A destructive command is offered only to someone who has said all of a way to ask for it.
    safe = (each for each in shared if not each.frame.destructive or each.frame in named)
    return max(safe, key=nearness, default=None)


def _index(domain: Domain, _: None) -> dict[str, list[_Sayable]]:
    """The wordings that have each word."""
    sayables = [_Sayable(n, *each) for n, each in enumerate(dict.fromkeys(_wordings(domain)))]
    by_word: dict[str, list[_Sayable]] = {}
    for sayable in sayables:
        for key in sayable.keys:
            by_word.setdefault(key, []).append(sayable)
    return by_word


def _wordings(domain: Domain) -> Iterator[tuple[Caseframe, frozenset[str], str | None]]:
    """These hold no listed values, so they outlive the lists."""
    minor = {*domain.pack.singles("minor"), *domain.pack.singles("negation")}
    minor -= indexes_of(domain).commands.verbs.root.keys()

    def keys(text: str) -> frozenset[str]:
        return frozenset(key for key, _ in domain.pack.spell(text) if key not in minor)

    for frame in domain.frames:
        yield from ((frame, keys(text), text) for text, _ in frame.marked)
        heads = indexes_of(domain).frame(frame).commands((*frame.heads, *frame.questions))
        shortest = sorted((text for text, _ in heads), key=lambda text: text.count(" "))
        yield from ((frame, keys(text), None) for text in shortest[:_MOST_HEADS])
    for entry in indexes_of(domain).templates.entries:
        text = filled(Phraser(domain), entry, {}).text
        yield entry.frame, keys(text), text


def _blamed(words: Words, nearest: _Sayable | None) -> Set[int]:
    """The positions of the negations and unknown words, or else of the other guard words."""
    vocabulary, domain = words.vocabulary, words.domain
    foreign = [
        at
        for at in range(min(len(words), _MOST_WORDS))
        if words.key(at) and not vocabulary.means_something(words.key(at))
    ]
    if domain.grammar and domain.is_bare_grammar:
        return {at for at in foreign if words.key(at) not in domain.grammar.grammar.tables.lexicon}
    guards = {at: guard for at in foreign if (guard := vocabulary.guard(words.key(at)))}
    reversing = {at for at, guard in guards.items() if guard in REVERSING}
    cases = nearest.frame.cases if nearest else ()
    kinds = (kind for case in cases for kind in domain.kinds(case.filler))
    if guards and any(isinstance(kind, FreeText | Custom) for kind in kinds):
        return reversing or guards.keys()  # Unknown words may be its values.
    has_names = any(isinstance(filler, Name) for filler in domain.all_fillers)
    names = {at for at in foreign if has_names and words.looks_like_name(at)}
    return reversing | {at for at in foreign if _is_unknown(words, at)} - names or guards.keys()


def _is_unknown(words: Words, at: int) -> bool:
    costs = (cost_of(variant.repairs) for variant in words.variants(at))
    is_known = words.key(at) in words.vocabulary or any(
        0 < c <= words.costs.respelling for c in costs
    )
    return words.key(at).isalpha() and not is_known


def _runs(positions: Set[int]) -> Iterator[tuple[int, int]]:
    """The start and end of each run of neighbours."""
    for _, run in itertools.groupby(enumerate(sorted(positions)), lambda pair: pair[1] - pair[0]):
        ats = [at for _, at in run]
        yield ats[0], ats[-1] + 1
