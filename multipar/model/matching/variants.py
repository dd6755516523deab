"""What a token may be read as: the text layer's guesses, and slips that only letters reveal."""

from collections.abc import Callable, Iterator

import attrs

from multipar.model.domain import Domain
from multipar.model.matching.items import Step
from multipar.model.matching.letters import letters_of_key
from multipar.model.words import Words
from multipar.text import Doubt, Repair, key_of
from multipar.text.numbers import spell_numbers
from multipar.text.tokens import is_unspaced
from multipar.text.vocabulary import Guess

_SHORTEST_PIECE = 3
_SHORT = 4
_LONGEST_WORD = 48


def single_slips(words: Words, at: int) -> Iterator[Step]:
    """The token here respelled, cut in two, or joined to the next."""
    if not _is_correctable(words, at):
        return
    seen = set()
    for keys, end, repair in words.variants(at):
        if repair is not None:
            seen.add(letters := " ".join(map(letters_of_key, keys)))
            yield Step(letters, at, end, (_wary(words, repair),), repair.kind == "split")
        elif end == at + 1 and keys != (words.key(at),):
            text, cost = " ".join(keys), words.costs.spacing
            repair = words.repair("expanded", at, end, text, cost, Doubt.SLIGHT)
            yield Step(text, at, end, (repair,), False)
    # Templates join words to slots and to each other, so the vocabulary cannot know every whole.
    others = (*_cuts(words, at), *_joined(words, at))
    yield from (step for step in others if step.letters not in seen)


def double_slips(words: Words, at: int) -> Iterator[Step]:
    """A token that is misspelled and also cut or joined, or a numeral inside a name."""
    if _is_correctable(words, at):
        yield from _respelled_halves(words, at)
        yield from _respelled_whole(words, at)
        yield from _recut(words, at)
        yield from _doubled(words, at)
        yield from _as_digits(words, at)


def repeated_slips(words: Words, at: int, slips_at: Callable[[int], list[Step]]) -> Iterator[Step]:
    """A word that is said twice, once with a slip: "the teh", "goback back"."""
    cost = words.costs.repetition
    for step in slips_at(at):
        if step.letters.endswith(words.key(step.end) or "\0") and _ends_word(words, step):
            again = words.repair("repeated", step.end, step.end + 1, "", cost)
            yield Step(step.letters, at, step.end + 1, (*step.repairs, again), False)
    for step in slips_at(at + 1) if words.key(at + 1) not in words.pack.guards else ():
        if step.letters.split()[0] == words.key(at) and not step.repairs[0].doubt:
            again = words.repair("repeated", at, at + 1, "", cost)
            yield Step(step.letters, at, step.end, (again, *step.repairs), False)


def _ends_word(words: Words, step: Step) -> bool:
    """Whether the next token repeats the last word of a step, or the last piece of a joined one."""
    key = words.key(step.end)
    is_repeat = key in (step.letters.split()[-1], words.key(step.end - 1))
    return is_repeat and not step.repairs[0].doubt and not words.is_glued(step.end + 1)


def _is_correctable(words: Words, at: int) -> bool:
    key = words.key(at)
    return 0 < len(key) <= _LONGEST_WORD and not is_unspaced(key)


def _wary(words: Words, repair: Repair) -> Repair:
    """The repair, doubted if the typed word may well be another word that nobody listed."""
    if repair.kind not in ("respelled", "sound_alike"):
        return repair
    typed = key_of(words.text[repair.start : repair.end]).replace(" ", "")
    meant, guards = key_of(repair.text or "").replace(" ", ""), words.pack.guards
    if typed in words.pack.synonyms.words and repair.doubt < Doubt.REAL:
        cost = max(repair.increment or 0, words.costs.real_word)
        repair = attrs.evolve(repair, increment=cost, doubt=Doubt.SLIGHT)
    if words.pack.has_guards:
        # People seldom get the first letter wrong and a second too: "mudroom" is no "bedroom".
        is_rash = bool(repair.doubt) and typed[0] != meant[0] and typed not in words.pack.homophones
        is_rash |= words.vocabulary.guard(typed) == "negation" != guards.get(meant)
    else:
        # A negation is often a short word, or two letters more, and here none is known.
        is_rash = bool(repair.doubt) or could_be_another_word(words, repair)
    return attrs.evolve(repair, doubt=max(repair.doubt, Doubt.REAL)) if is_rash else repair


def could_be_another_word(words: Words, repair: Repair) -> bool:
    """Whether a respelled word is short, and so has many real words one letter away."""
    typed = key_of(words.text[repair.start : repair.end])
    is_short = repair.kind == "respelled" and len(typed) <= _SHORT
    return is_short and sorted(typed) != sorted(key_of(repair.text or ""))


def _halves(words: Words, at: int) -> Iterator[tuple[str, str]]:
    """Each way to cut an unknown word, as it was typed."""
    text = words[at].text
    for cut in () if words.vocabulary.is_word(words.key(at)) else range(1, len(text)):
        left, right = text[:cut], text[cut:]
        in_number = left[-1] in "0123456789.,-" and right[0] in "0123456789.,"
        if key_of(left) and key_of(right[0]) and not in_number:
            yield left, right


def _is_known(words: Words, text: str) -> bool:
    return key_of(text) in words.vocabulary or text[0].isdigit()


def _cuts(words: Words, at: int) -> Iterator[Step]:
    for left, right in _halves(words, at):
        if _is_known(words, left) or _is_known(words, right):
            thirds = (
                f"{right[:cut]} {right[cut:]}"
                for cut in range(2, len(right) - 1)
                if all(key_of(p) in words.vocabulary for p in (left, right[:cut], right[cut:]))
            )
            for rest in (right, *thirds):
                cost = words.costs.spacing * (1 + rest.count(" "))
                repair = words.repair("split", at, at + 1, f"{left} {rest}", cost)
                yield Step(letters_of_key(key_of(f"{left} {rest}")), at, at + 1, (repair,))


def _may_join(words: Words, at: int) -> bool:
    left, right = words.key(at), words.key(at + 1)
    if not right or words[at].trail or words.is_glued(at + 1) or words.run_end(at) == at + 1:
        return False
    is_number = not right[0].isalnum() or (left[-1].isdigit() and right[0].isdigit())
    return not is_number and not words.is_in(at, "negation")


def _joined(words: Words, at: int) -> Iterator[Step]:
    for end in (at + 2, at + 3):
        if not _may_join(words, end - 2):
            return
        text = "".join(words[position].text for position in range(at, end))
        repair = words.repair("joined", at, end, text, words.costs.spacing * (end - at - 1))
        yield Step(letters_of_key(key_of(text)), at, end, (repair,), False)


def _near(words: Words, text: str) -> Iterator[Guess]:
    """The words that are one slip from an unknown piece of a word."""
    key, vocabulary = key_of(text), words.vocabulary
    if len(key) >= _SHORTEST_PIECE and key not in vocabulary:
        for guess in vocabulary.guesses(key):
            if guess.kind == "respelled" and guess.increment <= words.costs.respelling:
                yield guess


def _respelled_halves(words: Words, at: int) -> Iterator[Step]:
    vocabulary = words.vocabulary
    if vocabulary.guard(words.key(at)):
        return
    for left, right in _halves(words, at):
        pairs: list[tuple[str | None, str | None, Guess]] = []
        if len(left) > 1 and key_of(left) in vocabulary:
            pairs += [(left, vocabulary.written(g.keys[0]), g) for g in _near(words, right)]
        if len(right) > 1 and _is_known(words, right):
            pairs += [(vocabulary.written(g.keys[0]), right, g) for g in _near(words, left)]
        for first, second, guess in pairs:
            for text in (f"{first} {second}", f"{first}{second}"):
                yield _respelled(words, at, at + 1, text, guess)


def _respelled_whole(words: Words, at: int) -> Iterator[Step]:
    keys, vocabulary = (words.key(at), words.key(at + 1)), words.vocabulary
    if not _may_join(words, at) or all(map(vocabulary.is_word, keys)):
        return
    for guess in _near(words, "".join(keys)):
        # Otherwise a lone letter, which may tell two things apart, would be taken for a slip.
        keeps_both = guess.keys[0] not in keys and not any(
            len(one) == 1 and other in vocabulary for one, other in (keys, keys[::-1])
        )
        if keeps_both and not words.is_in(at + 1, "negation"):
            yield _respelled(words, at, at + 2, vocabulary.written(guess.keys[0]) or "", guess)


def _respelled(words: Words, at: int, end: int, text: str, guess: Guess) -> Step:
    cost = words.costs.spacing + guess.increment
    repair = _wary(words, words.repair("respelled", at, end, text, cost, guess.doubt))
    repair = attrs.evolve(repair, doubt=max(repair.doubt, Doubt.SLIGHT))
    return Step(letters_of_key(key_of(text)), at, end, (repair,), False)


def _recut(words: Words, at: int) -> Iterator[Step]:
    """A space in the wrong place: "theli ghts"."""
    keys, vocabulary = (words.key(at), words.key(at + 1)), words.vocabulary
    if _may_join(words, at) and not all(map(vocabulary.is_word, keys)):
        whole = words[at].text + words[at + 1].text
        for cut in range(1, len(whole)):
            left, right = whole[:cut], whole[cut:]
            is_known = key_of(left) in vocabulary and key_of(right) in vocabulary
            if is_known and not words.is_in(at + 1, "negation") and not left[-1].isdigit():
                text = f"{left} {right}"
                repair = words.repair("split", at, at + 2, text, 2 * words.costs.spacing)
                yield Step(letters_of_key(key_of(text)), at, at + 2, (repair,), False)


def _doubled(words: Words, at: int) -> Iterator[Step]:
    """A word that is said twice with no space between."""
    half, key = words[at].text[: len(words[at].text) // 2], words.key(at)
    if key == 2 * key_of(half) and key.isalpha() and key_of(half) in words.vocabulary:
        cost = words.costs.spacing + words.costs.repetition
        yield Step(
            key_of(half), at, at + 1, (words.repair("repeated", at, at + 1, half, cost),), False
        )


def _as_digits(words: Words, at: int) -> Iterator[Step]:
    """ "studio two" for the listed "Studio 2"."""
    for digits in words.domain.compiled(_numerals, None).get(words.key(at), ()):
        repair = words.repair("sound_alike", at, at + 1, digits, words.costs.sound_alike)
        yield Step(digits, at, at + 1, (repair,), False)


def _numerals(domain: Domain, _: None) -> dict[str, list[str]]:
    spelled = spell_numbers(domain.language, range(21))
    return {key_of(text): [str(number)] for text, number in spelled}
