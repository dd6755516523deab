"""What a rejected sentence is told: the words to blame, and the nearest thing that can be said."""

import functools
import itertools
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

import attrs

from multipar.model import Caseframe, Domain, Found, Template, Values
from multipar.model.results import Cause
from multipar.reading import Words, indexes_of
from multipar.repairs import cost_of
from multipar.text import Pack
from multipar.text.identifiers import words_of
from multipar.wording.phraser import Phraser
from multipar.wording.samples import made_up_commands, template_samples
from multipar.wording.templates import filled

_MOST_WORDS = 30
_MOST_BLAMED = 4
_MOST_NAMED = 6
_MOST_SAMPLES = 2
_MOST_HEADS = 40
_LONGEST_QUOTE = 60


@attrs.frozen(eq=False)
class _Sayable:
    """A way to ask for a frame, by the keys of its words. A head has no `text` of its own."""

    number: int
    frame: Caseframe
    keys: frozenset[str]
    text: str | None
    template: Template | None


def refusal(words: Words, cause: Cause, is_accepted: Callable[[str], bool]) -> str:
    """The reason for a `rejected` sentence. A command is made up only if it `is_accepted`."""
    pack = words.pack
    if command := _own_words(words.domain, cause) or _nearest_command(words, cause, is_accepted):
        advice = pack.say("nearest", command=pack.quoted(command))
    else:
        advice = abilities(words.domain)
    return f"{blame(pack, words.text, cause)} {advice}".strip()


def blame(pack: Pack, text: str, cause: Cause) -> str:
    """The sentence that says what is wrong with a text."""
    stretches = [text[start:end] for start, end in cause.spans] or [text]
    short = (each[:_LONGEST_QUOTE] + "…" * (len(each) > _LONGEST_QUOTE) for each in stretches)
    quoted = [pack.quoted(each) for each in dict.fromkeys(short)]
    return pack.say(cause.kind, words=pack.listed(quoted[:_MOST_BLAMED]))


def _own_words(domain: Domain, cause: Cause) -> str | None:
    """The rest of the sentence, unless it would destroy what the blamed words may have spared."""
    frame = domain.frame(cause.frame)
    may_spare = frame and frame.destructive and frame.cases and cause.kind != "only_asked"
    return None if may_spare else cause.rest


def _nearest_command(words: Words, cause: Cause, is_accepted: Callable[[str], bool]) -> str | None:
    if (nearest := _nearest(words, cause)) is None:
        return None
    domain, frame = words.domain, nearest.frame
    if nearest.template:
        samples = domain.compiled(_sampler, domain)(nearest.template)
        return next(filter(is_accepted, samples), nearest.text)
    if nearest.text:
        return nearest.text
    made = made_up_commands(domain, frame, functools.partial(_values_in, words))
    return next(itertools.chain((e.text for e in frame.marked), filter(is_accepted, made)), None)


def _sampler(domain: Domain, _: Domain) -> Callable[[Template], list[str]]:
    """The plainest sentences of a template, which depend on the lists."""

    @functools.cache
    def samples(template: Template) -> list[str]:
        first = itertools.islice(template_samples(domain, template), _MOST_SAMPLES)
        return [sample.text for sample in first]

    return samples


def abilities(domain: Domain) -> str:
    """With nothing near, the first few things that can be asked for."""
    names = domain.compiled(_first_words, None)
    if not names:
        return ""
    more = [domain.pack.say("blank")] if len(names) > _MOST_NAMED else []
    text = domain.pack.say("abilities", commands=", ".join(names[:_MOST_NAMED] + more))
    return text.removesuffix(".") if more else text


def _first_words(domain: Domain, _: None) -> list[str]:
    """For each command its head, or the outline of its first template, or else its name."""
    indexes = indexes_of(domain)
    firsts = {entry.frame: entry for entry in reversed(indexes.templates.entries)}

    def wording(frame: Caseframe) -> str:
        outline = frame in firsts and filled(Phraser(domain), firsts[frame], {}).text
        return indexes.frame(frame).first_head or outline or words_of(frame.name)

    return list(dict.fromkeys(map(wording, domain.frames)))


def _values_in(words: Words, values: Values) -> Iterator[Any]:
    for at in range(min(len(words), _MOST_WORDS)):
        for branch in words.fillers(values, at):
            if type(branch.value) is Found and branch.increment <= words.costs.respelling:
                yield branch.value.value


def _nearest(words: Words, cause: Cause) -> _Sayable | None:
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

    def is_safe(sayable: _Sayable) -> bool:
        """A destructive command needs all of a way to ask for it, and no strange object."""
        frame = sayable.frame
        if not frame.destructive:
            return True
        return frame in named and (not frame.cases or _says_more(words, said, named[frame]))

    own = [each for each in shared if each.frame.name == cause.frame]
    of_named = [each for each in shared if each.frame in named]
    return max(filter(is_safe, own or of_named or shared), key=nearness, default=None)


def _says_more(words: Words, said: dict[str, int], head: int) -> bool:
    """Whether a word after a head is a pronoun, or one of the domain's own."""
    later = (key for key, at in said.items() if at > head)
    pack, means_something = words.pack, words.vocabulary.means_something
    return any(
        key in pack.singles("pronoun") or (means_something(key) and key not in pack.words)
        for key in later
    )


def _index(domain: Domain, _: None) -> dict[str, list[_Sayable]]:
    """The wordings that have each word."""
    sayables = [_Sayable(n, *each) for n, each in enumerate(dict.fromkeys(_wordings(domain)))]
    by_word: dict[str, list[_Sayable]] = {}
    for sayable in sayables:
        for key in sayable.keys:
            by_word.setdefault(key, []).append(sayable)
    return by_word


def _wordings(
    domain: Domain,
) -> Iterator[tuple[Caseframe, frozenset[str], str | None, Template | None]]:
    """These hold no listed values, so they outlive the lists."""
    minor = {*domain.pack.singles("minor"), *domain.pack.singles("negation")}
    minor -= indexes_of(domain).commands.verbs.root.keys() - domain.pack.singles("article")

    def keys(text: str) -> frozenset[str]:
        return frozenset(key for key, _ in domain.pack.spell(text) if key not in minor)

    for frame in domain.frames:
        yield from ((frame, keys(text), text, None) for text, _ in frame.marked)
        heads = indexes_of(domain).frame(frame).commands((*frame.heads, *frame.questions))
        shortest = sorted((text for text, _ in heads), key=lambda text: text.count(" "))
        yield from ((frame, keys(text), None, None) for text in shortest[:_MOST_HEADS])
    for entry in indexes_of(domain).templates.entries:
        text = filled(Phraser(domain), entry, {}).text
        yield entry.frame, keys(text), text, entry.template
