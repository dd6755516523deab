"""Which words may be passed over, and at what cost."""

from collections.abc import Iterator
from typing import Any

from multipar.core import Branch
from multipar.repairs.branches import repairs_of
from multipar.repairs.matching import Matcher
from multipar.text import Phrases, Repair, key_of
from multipar.text.tokens import is_emoji

_LONGEST_REPEAT = 6
_SHORT = 4
_LONGEST_ADDRESS = 5
_RARE = 3.5  # A Zipf value, below those of short forms such as "TV".
_OPENINGS = ("request", "wish", "auxiliary", "wh", "verb")
_PUNCTUATION = ".,;:!?-–—…\"'()"


def skip(words: Matcher, at: int, end: int, cost: float, role: str) -> Branch:
    """A branch to `end` that passes over the words before it, taking them for `role`."""
    return Branch(cost, end, words.repair("skipped", at, end, "", cost, role=role))


def noise(words: Matcher, at: int, courtesies: Phrases[Any]) -> Iterator[Branch]:
    """Courtesies, noise, lone punctuation and emoji, repetitions and false starts."""
    costs, key = words.costs, words.key(at)
    if key and not key.strip(_PUNCTUATION):
        yield skip(words, at, at + 1, costs.courtesy, "noise")
    if is_emoji(key) and not (key in words.vocabulary or words.vocabulary.guard(key)):
        yield skip(words, at, at + 1, costs.noise, "emoji")
    if _is_address(words, at, courtesies):
        yield skip(words, at, at + 1, costs.function_word, "address")
    for phrases, cost in ((courtesies, costs.courtesy), (words.pack["noise"], costs.noise)):
        for branch in words.match(phrases, at):
            end = branch.value.end
            if words.is_glued(end):
                continue
            if branch.repair is None:
                meaningful = end == at + 1 and words.vocabulary.means_something(key)
                meaningful &= not (at == 0 and words.is_in(at, "greeting"))
                if phrases is courtesies or not (meaningful or _is_modifier(words, at)):
                    yield skip(words, at, end, cost, "noise")
            elif _is_misspelled_noise(words, at, end, branch):
                role = "noise" if phrases is courtesies else "misspelled noise"
                yield skip(words, at, end, cost + branch.increment, role)
    yield from _repetition(words, at)


def _is_address(words: Matcher, at: int, courtesies: Phrases[Any]) -> bool:
    """Whether a short word that the language lacks calls the listener: "Zorp, ...", "hey zorp"."""
    key, vocabulary, pack = words.key(at), words.vocabulary, words.pack
    is_last = at == len(words) - 1
    if not (is_last or at == words.is_in(0, "greeting")) or not 1 < len(key) <= _LONGEST_ADDRESS:
        return False
    if not (key.isalpha() and pack.has_guards) or words.is_glued(at + 1):
        return False
    if vocabulary.is_word(key) or vocabulary.frequency(key) >= _RARE:
        return False
    if is_last:
        is_set_off = at > 0 and words[at - 1].trail == "," and not words[at].text.islower()
    else:
        openings = (courtesies, *(pack[name] for name in _OPENINGS))
        is_opening = any(words.exact(phrases, at + 1) for phrases in openings)
        is_set_off = at > 0 or words[at].trail[:1] in (",", ":") or is_opening
    # Outside the command an exception has nothing to except, so a near miss of one is no guard.
    is_guard = vocabulary.guard(key) not in (None, "exception")
    return is_set_off and not (is_guard or is_slip_for_domain_word(words, at))


def is_slip_for_domain_word(words: Matcher, at: int) -> bool:
    """Whether an unknown word is one slip from words that only the domain has."""
    vocabulary, key = words.vocabulary, words.key(at)
    return key not in vocabulary and any(
        guess.increment <= words.costs.respelling
        and all(vocabulary.means_something(w) and w not in words.pack.words for w in guess.keys)
        for guess in vocabulary.guesses(key)
    )


def _is_modifier(words: Matcher, at: int) -> bool:
    """Inside a phrase, an assistant's name calls nobody: "close the google tab"."""
    if not (0 < at < len(words) - 1 and words.is_in(at, "vocative")):
        return False
    is_set_off = words[at - 1].trail or words[at].trail or words.key(at + 1) in words.pack.words
    return (
        not is_set_off
        and not words.match(words.pack["noise"], at - 1)
        and not words.is_in(at - 1, "courtesy")
    )


def _is_misspelled_noise(words: Matcher, at: int, end: int, branch: Branch) -> bool:
    """One slip in a long word that is not as near to a guard."""
    unknown = [key for key in map(words.key, range(at, end)) if key not in words.vocabulary]
    if len(unknown) != 1 or isinstance(branch.repair, tuple):
        return False
    if branch.repair.kind == "expanded":
        return unknown[0] in words.pack.abbreviations
    is_word = words.vocabulary.is_word(unknown[0]) and not words.vocabulary.is_common(unknown[0])
    most = words.costs.real_word if is_word else words.costs.respelling
    near = branch.increment <= most and len(unknown[0]) > _SHORT
    return near and not words.vocabulary.guard(unknown[0]) and not words[at].text.istitle()


def _repetition(words: Matcher, at: int) -> Iterator[Branch]:
    """The shortest stretch from here that is said anew, whole or after breaking off."""
    key = words.key(at)
    for again in range(at + 1, at + _LONGEST_REPEAT + 1) if key else ():
        if words.key(again) == key and not words.is_glued(again):
            cost = _cost_of_restart(words, at, again)
            if cost is not None:
                yield Branch(cost, again, words.repair("repeated", at, again, "", cost))
                return


def _cost_of_restart(words: Matcher, at: int, again: int) -> float | None:
    first = [words.key(position).rstrip("-") for position in range(at, again)]
    second = [words.key(position).rstrip("-") for position in range(again, 2 * again - at)]
    if first == second:
        return words.costs.repetition
    lost = [
        position
        for position, old, new in zip(range(at, again), first, second, strict=True)
        if not (old and new.startswith(old) and (old == new or old not in words.pack.guards))
    ]
    if all(words.is_in(position, "article") or words.is_in(position, "noise") for position in lost):
        return words.costs.retraction
    return None


def requests(words: Matcher, at: int) -> Iterator[Branch]:
    """The ways of asking that may open a command: "I need you to"."""
    for name in ("request", "wish"):
        for branch in words.match(words.pack[name], at):
            if all(_is_shorthand(words, repair) for repair in repairs_of(branch)):
                yield skip(words, at, branch.value.end, words.costs.noise + branch.increment, name)


def _is_shorthand(words: Matcher, repair: Repair) -> bool:
    """Whether a repair only writes out one of the language's short forms, such as "u"."""
    typed = key_of(words.text[repair.start : repair.end])
    return words.pack.abbreviations.get(typed) == tuple(key_of(repair.text or "").split())


def strays(words: Matcher, at: int) -> Iterator[Branch]:
    """A function word that is out of place, or a word that the domain does not know."""
    end, costs = words.word_end(at), words.costs
    if is_protected(words, at, end):
        return
    if end == at + 1 and words.is_in(at, "minor"):
        if may_be_particle(words, at):
            yield skip(words, at, end, costs.unknown_word, "unknown")
        else:
            role = "article" if words.is_in(at, "article") else "minor"
            yield skip(words, at, end, costs.function_word, role)
    elif not any(words.vocabulary.means_something(words.key(p)) for p in range(at, end)):
        yield skip(words, at, end, costs.unknown_word, "unknown")
    if at == len(words) - 1 and _is_second_particle(words, at):
        cost = costs.retraction
        yield Branch(cost, end, words.repair("repeated", at, end, "", cost))


def may_be_particle(words: Matcher, at: int) -> bool:
    """Whether a word is a particle of the domain, or may be a slip for one, as "of" is."""
    particles = words.pack.singles("particle")
    keys = (key for variant in words.variants(at) for key in variant.keys)
    return any(key in particles and words.vocabulary.means_something(key) for key in keys)


def _is_second_particle(words: Matcher, at: int) -> bool:
    """Whether the sentence has had this particle before, and no other: "turn off the fan off"."""
    return {words.key(p) for p in range(at) if words.is_in(p, "particle")} == {words.key(at)}


def is_guarded(words: Matcher, at: int) -> bool:
    """Whether a token is a guard word, a misspelled or broken one, or has a digit."""
    key, guards = words.key(at), words.pack.guards
    if key in guards or (not key.isalpha() and any(c.isnumeric() for c in key)):
        return True
    if not key or key in words.vocabulary:
        return False
    is_piece = words.key(at - 1) + key in guards or key + words.key(at + 1) in guards
    return is_piece or words.vocabulary.guard(key) is not None


def is_protected(words: Matcher, at: int, end: int) -> bool:
    """Whether any of these tokens is guarded, in quotes, or an address, path or glob."""
    return any(
        is_guarded(words, p) or not words.key(p) or any(c in "@/.*" for c in words.key(p))
        for p in range(at, end)
    )
