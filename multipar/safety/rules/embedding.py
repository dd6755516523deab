"""A command is what its sentence asks for, and no part of a request for something else."""

from collections.abc import Iterator, Sequence, Set

from multipar.islands.senses import FrameSense, Shape, is_known, sense_of, stems_of
from multipar.islands.vectors import is_other_noun
from multipar.reading.word import Word, each_word
from multipar.safety.account import Account
from multipar.safety.findings import Finding
from multipar.safety.unread import read_words, unread_words


def judge(account: Account) -> Iterator[Finding]:
    """Neither "remind me to order tea" nor "I need a spoon for my tea" orders any."""
    if account.reading.is_fragment or (account.likeness and not account.has_only_heads):
        return
    sense = sense_of(account.words.domain, account.frame)
    unread = {word.at for word in unread_words(account)}
    if sense.frame.harmless:
        yield from () if sense.is_written_out else _as_holder(account, unread)
        return
    own = each_word(account.words, sorted(_telling_words(account, sense, unread)))
    yield from _of_verb(account, sense, unread, own)
    yield from _of_things(account, sense, unread, own)


def _of_verb(
    account: Account, sense: FrameSense, unread: Set[int], own: Sequence[Word]
) -> Iterator[Finding]:
    words = account.words
    if words.pack.clauses.has_verb_last:  # There the inner command is a clause of its own.
        leads = (word for word in each_word(words, sorted(unread)) if word.is_a("delegating"))
        yield from (Finding(account.span(word.at), refuses=True) for word in leads)
    if _are_in_one_clause(own):
        before = each_word(words, range(own[0].clause.body, own[0].at))
        yield from _under_verb(account, sense, [w for w in before if w.at in unread], own[0])
    if not any(sense.knows(word.stem) for word in each_word(words, read_words(account, "head"))):
        yield from _other_objects(account, sense)


def _of_things(
    account: Account, sense: FrameSense, unread: Set[int], own: Sequence[Word]
) -> Iterator[Finding]:
    things = [word for word in own if not sense.has_verb(word.stem)]
    if _are_in_one_clause(things):
        yield from _under_noun(account, sense, unread, things[0])
        if len(things) == len(own) and _is_had(sense, things[0]):
            yield Finding(account.span(things[0].at))
    following = sorted(unread & {at + 1 for at in read_words(account)})
    for word in each_word(account.words, following):
        leads_on = word.after.is_a("infinitive") and word.at + 1 not in unread  # "Back to Bo."
        if not leads_on and _changes_thing(sense, word, things):
            yield Finding(account.span(word.at))


def _are_in_one_clause(said: Sequence[Word]) -> bool:
    return len({word.clause for word in said}) == 1


def _as_holder(account: Account, unread: Set[int]) -> Iterator[Finding]:
    """Whoever says "take milk off the list" does not ask to be shown the list."""
    for noun in each_word(account.words, sorted(read_words(account, "head"))):
        verb = Word(noun.words, noun.clause.body)
        between = each_word(noun.words, (at for at in range(verb.at + 1, noun.at) if at in unread))
        things = [word.at for word in between if not (word.is_everyday or is_known(word))]
        is_placed = things and any(w.at > things[0] and w.is_a("placing") for w in between)
        if is_placed and verb.is_a("placing_verb"):
            yield Finding(account.span(verb.at), refuses=True)


def _telling_words(account: Account, sense: FrameSense, unread: Set[int]) -> set[int]:
    """The positions of the frame's verb and nouns, and of a listed value that it requires."""
    words = account.words
    keys = {each.case.key for each in sense.shaped(Shape.LISTED, Shape.ITEMS) if each.case.required}
    uses = (use for use in account.uses if use.role == "case" and use.case in keys)
    listed = {at for use in uses for at in account.positions(use.start, use.end)}
    heads = read_words(account, "head") or {
        w.at for w in each_word(words, unread) if sense.has_verb(w.stem) or w.stem in sense.nouns
    }
    return listed | {at for at in heads if not Word(words, at).is_a("light_verb")}


def _under_verb(
    account: Account, sense: FrameSense, before: Sequence[Word], first: Word
) -> Iterator[Finding]:
    """What follows from the unread words that a "to" links the command to."""
    link = next((word for word in reversed(before) if word.is_a("infinitive")), None)
    if link is None or not (link.after.at == first.at or link.after.is_a("everyday_verb")):
        return
    stems = stems_of(account.words.domain)
    for word in (word for word in before if word.at < link.at and not sense.knows(word.stem)):
        is_other_command = word.stem in stems.verbs | stems.nouns and not word.is_everyday
        if word.is_a("delegating") or is_other_command:
            yield Finding(account.span(word.at), refuses=True)
        elif not word.is_everyday:
            yield Finding(account.span(word.at))


def _under_noun(
    account: Account, sense: FrameSense, unread: Set[int], thing: Word
) -> Iterator[Finding]:
    """What follows where the command's thing only stands in a phrase after a foreign noun."""
    link = thing.before
    while link.at > thing.clause.body and not link.is_a("preposition"):
        link = link.before
    noun = link.before
    if not link.is_a("preposition") or link.is_a("name_link") or noun.at < thing.clause.body:
        return
    if link.is_a("topic") and link.at in unread:
        yield Finding(account.span(link.at))
    is_foreign = not (noun.is_everyday or is_known(noun) or is_other_noun(noun, sense))
    if noun.at in unread and is_foreign and not noun.trail:
        yield Finding(account.span(noun.at), refuses=link.after.is_a("own"))


def _other_objects(account: Account, sense: FrameSense) -> Iterator[Finding]:
    """A verb that is only like the frame's own is not enough, before another frame's noun."""
    nouns = stems_of(account.words.domain).nouns
    for verb in each_word(account.words, sorted(read_words(account, "head"))):
        noun = verb.after.after
        if verb.after.is_a("determiner") and noun.stem in nouns and not sense.knows(noun.stem):
            yield Finding(account.span(noun.at), refuses=True)


def _is_had(sense: FrameSense, thing: Word) -> bool:
    """Whoever speaks of "my tea" has it already."""
    return "get" in sense.classes and thing.before.is_a("own")


def _changes_thing(sense: FrameSense, word: Word, things: Sequence[Word]) -> bool:
    """Whether an unread word makes something else of the one before: "tea towel", "it back"."""
    if word.before.trail or word.clause is not word.before.clause:
        return False
    if word.is_a("sending_off") and word.key not in sense.particles:
        return word.at == word.clause.end - 1 or word.after.is_a("determiner", "preposition")
    is_plain = word.is_everyday or word.has_form("past") or word.has_form("gerund")
    is_own = sense.knows(word.stem) or is_other_noun(word, sense)
    return not (is_plain or is_own) and any(thing.at == word.at - 1 for thing in things)
