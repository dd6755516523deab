"""No number, time, name or listed value of a request is left over, nor a unit beside one."""

from collections.abc import Iterator

from multipar.islands.names import CAPITAL
from multipar.islands.senses import FrameSense, Shape, sense_of
from multipar.islands.spotting import ENOUGH, islands_of
from multipar.model import Caseframe, FreeText, Gap, Name, Number, Values
from multipar.reading import SpeechAct, Words
from multipar.reading.clauses import ends_sentence
from multipar.reading.everyday import is_everyday, is_in, stem_at
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import unread_words
from multipar.text import Doubt

_TELLING = (SpeechAct.REQUEST, SpeechAct.TERSE, SpeechAct.QUESTION, SpeechAct.CONDITION)


def judge(account: Account) -> Iterator[Finding]:
    """Outside the request, only a value that an empty case could take counts."""
    words, unread = account.words, set(unread_words(account))
    numbers = {
        account.positions(u.start, u.end).stop for u in account.uses if isinstance(u.filler, Number)
    }
    yield from (Finding(account.span(at)) for at in unread & numbers if is_in(words, at, "measure"))
    if account.likeness:
        yield from _new_words(account, unread)
        return
    sense, cases = sense_of(words.domain, account.frame), account.reading.cases
    for island in islands_of(words, sense):
        positions = range(island.start, island.end)
        if not unread.issuperset(positions) or words.is_in(island.start, "pro_form"):
            continue
        wanted = [offer.sense.case.key for offer in island.offers if offer.evidence > 0]
        if wanted and type(cases.get(wanted[0])) is Gap:
            unread.difference_update(positions)  # It will be asked for.
        elif (
            island.strength >= CAPITAL
            and wanted
            and (not cases.keys() >= {*wanted} or island.offers[0].evidence >= ENOUGH)
        ):
            yield Finding(words.span(island.start, island.end), refuses=sense.is_written_out)
    for at in sorted(unread):
        if words.clause_at(at).act in _TELLING and _matters(account, sense, at):
            yield Finding(account.span(at))


def _matters(account: Account, sense: FrameSense, at: int) -> bool:
    words, key = account.words, account.words.key(at)
    if words.is_number(at):
        return not words.is_in(at, "pro_form") or words.is_in(at - 1, "preposition")
    if sense.knows(stem_at(words, at)):
        return False
    if (guard := words.vocabulary.guard(key)) == "time":
        # A time changes what is done. What is only shown has no use for one that no case takes.
        has_place = any(
            each.shape in (Shape.TIME, Shape.PHRASE) or "year" in each.sorts for each in sense.cases
        )
        return has_place or not (sense.frame.harmless or is_in(words, at, "now"))
    if guard == "quantity":
        return not sense.frame.harmless
    if is_everyday(words, at):
        return False
    has_capital = words.looks_like_name(at) and not words.pack.clauses.capitalises_nouns
    is_name = at > 0 and has_capital and not ends_sentence(words, at - 1)
    return is_name or words.indexes.is_in_list(key) or (at > 0 and any(c in key for c in "@/*"))


def _new_words(account: Account, unread: set[int]) -> Iterator[Finding]:
    """Those that a paraphrase's examples lack may be a name, or a value that no list has."""
    assert account.likeness
    words, frame, known = account.words, account.frame, account.likeness.precedent.frame.words
    if not (frame.has_wording and (frame.cases or frame.templates)):
        return
    content = [at for at in range(len(words)) if words.key(at) not in words.pack.words]
    new = [at for at in sorted(unread) if words.key(at) not in known and at in content]
    yield from (Finding(account.span(at)) for at in new if _is_value(words, at))
    unknown = [at for at in new if not (words.key(at) in words.vocabulary or words.synonyms(at))]
    for at in unknown:
        is_noun = words.is_in(at - 1, "determiner") or words.is_in(at - 1, "preposition")
        if (is_noun and _has_room(account, frame)) or 2 * len(unknown) > len(content):
            yield Finding(account.span(at), Doubt.REAL)


def _has_room(account: Account, frame: Caseframe) -> bool:
    """Whether a case that words can fill is still empty. Templates always have one."""
    empty = (case for case in frame.cases if case.key not in account.reading.cases)
    kinds = (kind for case in empty for kind in account.words.domain.kinds(case.filler))
    return bool(frame.templates) or any(isinstance(k, Values | Name | FreeText) for k in kinds)


def _is_value(words: Words, at: int) -> bool:
    key = words.key(at)
    is_listed = words.vocabulary.means_something(key) and words.indexes.is_only_listed(key)
    is_name = 0 < at < len(words) - 1 and words.looks_like_name(at)
    return is_listed or is_name or key in words.pack.persons or words[at].quoted or "@" in key
