"""No number, time, name or listed value of a request is left over, nor a unit beside one."""

from collections.abc import Iterator, Sequence

from multipar.islands.senses import FrameSense, Shape, is_known, sense_of
from multipar.islands.sightings import CAPITAL, ENOUGH
from multipar.islands.spotting import islands_of
from multipar.model import FreeText, Gap, Name, Number, Values
from multipar.reading import SpeechAct
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import unread_words
from multipar.text import Doubt, Repair
from multipar.text.identifiers import words_of

_TELLING = (SpeechAct.REQUEST, SpeechAct.TERSE, SpeechAct.QUESTION, SpeechAct.CONDITION)


def judge(account: Account) -> Iterator[Finding]:
    """Refuses what would act without a number or a time, and asks about the rest.

    Outside the request, only a value that an empty case could take counts.
    """
    unread = unread_words(account)
    yield from (_contradiction(account, r) for r in account.repairs if r.kind == "contradicted")
    numbers = (use for use in account.uses if isinstance(use.filler, Number))
    ends = {account.positions(use.start, use.end).stop for use in numbers}
    for word in (word for word in unread if word.at in ends and not word.before.trail):
        is_sign = not any(map(str.isalnum, word.key)) and account.words.is_glued(word.at)
        if is_sign or word.is_a("measure"):
            yield Finding(account.span(word.at), refuses=is_sign)
    yield from _new_words(account, unread) if account.likeness else _values(account, unread)


def _contradiction(account: Account, repair: Repair) -> Finding:
    """A value that a claim has no place for, since it has put another in that."""
    words = account.words
    said, case = words.pack.quoted(words.text[repair.start : repair.end]), repair.category or ""
    reason = words.pack.say("contradicted", words=said, case=words_of(case))
    return Finding(repair.span, refuses=True, reason=reason)


def _values(account: Account, unread: Sequence[Word]) -> Iterator[Finding]:
    words, cases = account.words, account.reading.cases
    sense, left = sense_of(words.domain, account.frame), {word.at for word in unread}
    for island in islands_of(words, sense):
        positions = range(island.start, island.end)
        wanted = [offer.sense.case.key for offer in island.offers if offer.evidence > 0]
        if not (wanted and left.issuperset(positions)) or words.is_in(island.start, "pro_form"):
            continue
        has_place = island.best.evidence >= ENOUGH or any(key not in cases for key in wanted)
        if type(cases.get(wanted[0])) is Gap:
            left.difference_update(positions)  # It will be asked for.
        elif island.strength >= CAPITAL and has_place:
            yield Finding(words.span(island.start, island.end), refuses=sense.is_written_out)
    if any(type(cases.get(each.case.key)) is Gap for each in sense.shaped(Shape.TIME)):
        left -= {word.at for word in unread if word.is_a("vague_time")}  # It will be asked for.
    for word in unread:
        if word.at in left and word.clause.act in _TELLING and _matters(word, sense):
            is_guarded = word.is_number or word.guard is not None
            yield Finding(account.span(word.at), refuses=is_guarded and not sense.frame.harmless)
    last = Word(words, len(words) - 1)
    if last.at in left and last.is_a("article") and not account.reading.has_gaps:
        yield Finding(account.span(last.at))  # The sentence breaks off.


def _matters(word: Word, sense: FrameSense) -> bool:
    if word.is_number:
        is_object = word.before.before.at == word.clause.body  # "Look for one."
        return not word.is_a("pro_form") or (word.before.is_a("preposition") and not is_object)
    if sense.knows(word.stem):
        return False
    if word.guard == "time":
        # A time changes what is done. What is only shown has no use for one that no case takes.
        has_year = any("year" in each.sorts for each in sense.cases)
        has_place = has_year or bool(sense.shaped(Shape.TIME, Shape.PHRASE))
        return has_place or not (sense.frame.harmless or word.is_a("now"))
    if word.guard == "quantity":
        return not sense.frame.harmless
    words = word.words
    has_capital = words.looks_like_name(word.at) and not words.pack.clauses.capitalises_nouns
    if word.is_everyday:  # It may be the start of a name: "New Delhi".
        is_inside = not (word.is_function or word.opens_sentence or word.trail)
        return has_capital and is_inside and word.after.is_capitalised
    is_address = word.at > 0 and any(sign in word.key for sign in "@/*")
    is_value = word.is_listed and not is_known(word)
    return (has_capital and not word.opens_sentence) or is_value or is_address


def _new_words(account: Account, unread: Sequence[Word]) -> Iterator[Finding]:
    """Those that a paraphrase's examples lack may be a name, or a value that no list has."""
    assert account.likeness
    words, frame, known = account.words, account.frame, account.likeness.precedent.frame.words
    if not (frame.has_wording and (frame.cases or frame.templates)):
        joined = (word for word in unread if word.before.is_a("and") and word.key not in known)
        yield from (Finding(account.span(word.at)) for word in joined if word.is_listed)
        return
    content = sum(word.key not in words.pack.words for word in each_word(words))
    new = [word for word in unread if word.key not in known and word.key not in words.pack.words]
    yield from (Finding(account.span(word.at)) for word in new if _is_value(word))
    unknown = [w for w in new if not (w.key in words.vocabulary or words.synonyms(w.at))]
    for word in unknown:
        is_noun = word.before.is_a("determiner", "preposition")
        if (is_noun and _has_room(account)) or 2 * len(unknown) > content:
            yield Finding(account.span(word.at), Doubt.REAL)


def _has_room(account: Account) -> bool:
    """Whether a case that words can fill is still empty. Templates always have one."""
    frame = account.frame
    empty = (case for case in frame.cases if case.key not in account.reading.cases)
    kinds = (kind for case in empty for kind in account.words.domain.kinds(case.filler))
    return bool(frame.templates) or any(isinstance(k, Values | Name | FreeText) for k in kinds)


def _is_value(word: Word) -> bool:
    words, key = word.words, word.key
    is_listed = words.vocabulary.means_something(key) and words.indexes.is_only_listed(key)
    is_name = 0 < word.at < len(words) - 1 and words.looks_like_name(word.at)
    return is_listed or is_name or word.is_person or word.is_quoted or "@" in key
