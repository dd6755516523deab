"""Slips in letters and spaces: the other words that one or two tokens may be."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from multipar.repairs.branches import Repairs
from multipar.repairs.sentence import Sentence
from multipar.repairs.vocabulary import LONGEST_WORD
from multipar.text import key_of
from multipar.text.tokens import is_unspaced

_SHORTEST_PIECE = 3


class Variant(NamedTuple):
    """The tokens up to `end`, read as the words `keys`."""

    keys: tuple[str, ...]
    end: int
    repairs: Repairs = ()


def rewritten(words: Sentence, kind: str, at: int, end: int, text: str, cost: float) -> Variant:
    """The tokens from `at` up to `end`, read as `text` by one repair."""
    return Variant(tuple(key_of(text).split()), end, (words.repair(kind, at, end, text, cost),))


def known_words(words: Sentence, at: int) -> Iterator[Variant]:
    """The token itself, and the known words that it is one slip from."""
    key, vocabulary, pack = words.key(at), words.vocabulary, words.pack
    yield Variant((key,), at + 1)
    if words.is_glued(at) and key in pack.clitics:
        return
    if key in pack.contractions:
        yield Variant(pack.contractions[key], at + 1)
    if words[at].supplied and not words.is_glued(at + 1):
        return  # A repair is not repaired again.
    is_name = key in pack.persons or (at > 0 and words[at].text.istitle())
    for keys, kind, cost in vocabulary.guesses(key):
        if is_name and not vocabulary.guard(key) and _are_function_words(words, keys):
            continue  # "Ana" is not a slip for "an".
        text = " ".join(vocabulary.written(word) or word for word in keys)
        yield Variant(keys, at + 1, (words.repair(kind, at, at + 1, text, cost),))
    following = words.key(at + 1)
    if following and key + following in vocabulary and not (key[-1] + following[0]).isdigit():
        for joined in _known_whole(words, at, key + following):
            yield joined
            if joined.keys[0] in pack.contractions:
                yield joined._replace(keys=pack.contractions[joined.keys[0]])


def _are_function_words(words: Sentence, keys: tuple[str, ...]) -> bool:
    singles = words.pack.singles
    return all(key in singles("minor") or key in singles("preposition") for key in keys)


def _known_whole(words: Sentence, at: int, whole: str) -> Iterator[Variant]:
    if words.is_glued(at + 1):
        yield Variant((whole,), at + 2)
    elif words[at].end <= words[at + 1].start and not words[at].trail:
        written = words.vocabulary.written(whole)
        repair = words.repair("joined", at, at + 2, written, words.costs.spacing)
        yield Variant((whole,), at + 2, (repair,))


def respacings(words: Sentence, at: int) -> Iterator[Variant]:
    """The token cut or joined to others, whether or not all that this gives is a known word."""
    if _is_correctable(words, at):
        yield from _cuts(words, at)
        yield from _joins(words, at)


def double_slips(words: Sentence, at: int) -> Iterator[Variant]:
    """A token that is misspelled and also cut or joined, or has its space in the wrong place."""
    if _is_correctable(words, at):
        yield from _respelled_halves(words, at)
        yield from _respelled_whole(words, at)
        yield from _moved_space(words, at)
        yield from _doubled(words, at)


def repeated_slips(
    words: Sentence, at: int, slips_at: Callable[[int], list[Variant]]
) -> Iterator[Variant]:
    """A word that is said twice, once with a slip: "the teh", "goback back"."""
    cost = words.costs.repetition
    for keys, end, repairs in filter(lambda slip: _is_plain(words, slip), slips_at(at)):
        following = words.key(end)
        is_repeat = following in (keys[-1], words.key(end - 1)) and keys[-1].endswith(following)
        if following and is_repeat and not words.is_glued(end + 1):
            again = words.repair("repeated", end, end + 1, "", cost)
            yield Variant(keys, end + 1, (*repairs, again))
    for slip in slips_at(at + 1) if words.key(at + 1) not in words.pack.guards else ():
        if slip.keys[0] == words.key(at) and _is_plain(words, slip):
            again = words.repair("repeated", at, at + 1, "", cost)
            yield slip._replace(repairs=(again, *slip.repairs))


def _is_plain(words: Sentence, slip: Variant) -> bool:
    """Whether a variant needs one edit of a word that is no word, or one space."""
    return (slip.repairs[0].increment or 0) <= max(words.costs.respelling, words.costs.spacing)


def _is_correctable(words: Sentence, at: int) -> bool:
    key = words.key(at)
    return 0 < len(key) <= LONGEST_WORD and not (is_unspaced(key) or words[at].supplied)


def _halves(words: Sentence, at: int) -> Iterator[tuple[str, str]]:
    """Each way to cut an unknown word, as it was typed."""
    text = words[at].text
    for cut in () if words.vocabulary.is_word(words.key(at)) else range(1, len(text)):
        left, right = text[:cut], text[cut:]
        in_number = left[-1] in "0123456789.,-" and right[0] in "0123456789.,"
        if key_of(left) and key_of(right[0]) and not in_number:
            yield left, right


def _is_known(words: Sentence, text: str) -> bool:
    return key_of(text) in words.vocabulary or text[0].isdigit()


def _cuts(words: Sentence, at: int) -> Iterator[Variant]:
    for left, right in _halves(words, at):
        if _is_known(words, left) or _is_known(words, right):
            thirds = (
                f"{right[:cut]} {right[cut:]}"
                for cut in range(2, len(right) - 1)
                if all(key_of(p) in words.vocabulary for p in (left, right[:cut], right[cut:]))
            )
            for rest in (right, *thirds):
                cost = words.costs.spacing * (1 + rest.count(" "))
                yield rewritten(words, "split", at, at + 1, f"{left} {rest}", cost)


def _may_join(words: Sentence, at: int) -> bool:
    left, right = words.key(at), words.key(at + 1)
    if not right or words[at].trail or words.is_glued(at + 1) or words.run_end(at) == at + 1:
        return False
    is_number = not right[0].isalnum() or (left[-1].isdigit() and right[0].isdigit())
    return not is_number and not words.is_in(at, "negation")


def _joins(words: Sentence, at: int) -> Iterator[Variant]:
    for end in (at + 2, at + 3):
        if not _may_join(words, end - 2):
            return
        text = "".join(words[position].text for position in range(at, end))
        yield rewritten(words, "joined", at, end, text, words.costs.spacing * (end - at - 1))


def _near(words: Sentence, text: str) -> list[str]:
    """The words that are one slip from an unknown piece of a word."""
    key = key_of(text)
    return words.vocabulary.one_edit_from(key) if len(key) >= _SHORTEST_PIECE else []


def _respelled_halves(words: Sentence, at: int) -> Iterator[Variant]:
    vocabulary, cost = words.vocabulary, words.costs.spacing + words.costs.respelling
    for left, right in () if vocabulary.guard(words.key(at)) else _halves(words, at):
        pairs: list[tuple[str | None, str | None]] = []
        if len(left) > 1 and key_of(left) in vocabulary:
            pairs += [(left, vocabulary.written(word)) for word in _near(words, right)]
        if len(right) > 1 and _is_known(words, right):
            pairs += [(vocabulary.written(word), right) for word in _near(words, left)]
        for first, second in pairs:
            for text in (f"{first} {second}", f"{first}{second}"):
                yield rewritten(words, "respelled", at, at + 1, text, cost)


def _respelled_whole(words: Sentence, at: int) -> Iterator[Variant]:
    keys, vocabulary = (words.key(at), words.key(at + 1)), words.vocabulary
    if not _may_join(words, at) or all(key in vocabulary for key in keys):
        return
    for word in _near(words, "".join(keys)):
        # Otherwise a lone letter, which may tell two things apart, would be taken for a slip.
        keeps_both = word not in keys and not any(
            len(one) == 1 and other in vocabulary for one, other in (keys, keys[::-1])
        )
        if keeps_both and not words.is_in(at + 1, "negation"):
            text, cost = vocabulary.written(word), words.costs.spacing + words.costs.respelling
            yield rewritten(words, "respelled", at, at + 2, text or "", cost)


def _moved_space(words: Sentence, at: int) -> Iterator[Variant]:
    """A space in the wrong place: "theli ghts"."""
    keys, vocabulary = (words.key(at), words.key(at + 1)), words.vocabulary
    if _may_join(words, at) and not all(key in vocabulary for key in keys):
        whole, cost = words[at].text + words[at + 1].text, 2 * words.costs.spacing
        for cut in range(1, len(whole)):
            left, right = whole[:cut], whole[cut:]
            is_known = key_of(left) in vocabulary and key_of(right) in vocabulary
            if is_known and not words.is_in(at + 1, "negation") and not left[-1].isdigit():
                yield rewritten(words, "split", at, at + 2, f"{left} {right}", cost)


def _doubled(words: Sentence, at: int) -> Iterator[Variant]:
    """A word that is said twice with no space between."""
    half, key = words[at].text[: len(words[at].text) // 2], words.key(at)
    if key == 2 * key_of(half) and key.isalpha() and key_of(half) in words.vocabulary:
        cost = words.costs.spacing + words.costs.repetition
        yield rewritten(words, "repeated", at, at + 1, half, cost)
