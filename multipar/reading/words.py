"""What a strategy is given: the sentence, together with the domain that reads it."""

import bisect
import functools
import itertools
import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence, Set
from typing import Any, TypeVar

from multipar.core import Branch, Call, StrategyError, charge
from multipar.model.domain import Domain
from multipar.model.fillers import Filler, Found, OneOf, as_tuple
from multipar.model.numbers import ANY_NUMBER
from multipar.model.readings import Reading
from multipar.model.records import freeze
from multipar.reading.clauses import Clause, clauses_of
from multipar.reading.indexes import indexes_of
from multipar.reading.openings import Openings
from multipar.reading.traits import Strategies
from multipar.repairs import RepairTable, Variant, branch_for
from multipar.repairs.matching import ANY_WORD
from multipar.text import Pack, Phrases, Token, Use, key_of
from multipar.text.numbers import read_digits
from multipar.text.spans import Role
from multipar.text.tokens import unpunctuated, without_quotes

_RUN_ON = re.compile(r"(?<!\S)(\w[a-z]+)[.?!,]+([A-Za-z][a-z']*)(?![\w/@]|\.\w)")
K = TypeVar("K", bound=Hashable)
T = TypeVar("T")


class Words(RepairTable):
    """The tokens of one sentence, or of a part or a rearrangement of it.

    `context` is what the application knows, and `earlier` the commands before this one, the
    latest first.
    """

    def __init__(
        self,
        text: str,
        domain: Domain,
        strategies: Mapping[str, Callable[..., Call]],
        context: Mapping[str, Any] | None = None,
        earlier: Sequence[Reading] = (),
        tokens: Sequence[Token] | None = None,
    ) -> None:
        self.is_whole = tokens is None
        """Whether these are all the tokens of `text`, in their order."""
        self.strategies = Strategies.of(strategies)
        self.is_heard = self.strategies.hears
        """Whether the text comes from a speech recogniser."""
        if tokens is None and self.is_heard:
            tokens = unpunctuated(domain.pack.tokenize(without_quotes(text)))
        elif tokens is None:
            tokens = _split(text) if domain.is_bare_grammar else _tokens(text, domain.pack)
        self.indexes = indexes = indexes_of(domain)
        super().__init__(text, tokens, indexes.vocabulary, domain.costs, indexes.courtesies)
        charge(len(tokens))
        self.domain = domain
        self.context: Mapping[str, Any] = context or {}
        self.earlier = earlier
        self.alternatives: Mapping[Words, float] = {}
        """If these are of an n-best list, all its transcripts, each with its increment."""
        self.views: dict[tuple[Any, ...], Words] = {}
        self._family: dict[Hashable, Words] = {}
        """All views of the whole sentence. Those with the same words are one, and share work."""
        self.readings: dict[tuple[Filler | str, int], list[Branch]] = {}
        """Each filler that was looked for where it could start, and what was found."""
        self.named: dict[int, None] = {}
        """The positions whose word a strategy has asked for by name, with `is_any`."""
        self._kept: dict[tuple[Any, Any], Any] = {}
        self._openings = domain.compiled(Openings, domain)
        self._startable: dict[int, Set[Filler | str]] = {}

    def __repr__(self) -> str:
        return "words" if self.is_whole else repr(" ".join(token.text for token in self.tokens))

    def fillers(self, filler: Filler | str, at: int) -> list[Branch]:
        """A branch for each reading of a filler that starts here, to its `Found`."""
        if filler in self._openings.bounded and filler not in self._may_start_at(at):
            return []
        found = self.readings.get((filler, at))
        if found is None:
            charge(2)
            kind = self.domain.filler(filler)
            found = list(_reader(type(kind))(kind, self, at)) if at < len(self.tokens) else []
            if found and not isinstance(kind, OneOf):
                found = [self._noted(branch, kind, at) for branch in found]
            self.readings[filler, at] = found
        return found

    def is_any(self, at: int, words: Iterable[str]) -> bool:
        """Whether the word at a position is one of `words`, whatever its case and accents."""
        keys = set(map(key_of, words))
        # A list that holds an article is one of words to ignore, and does not read them.
        if self.key(at) in keys and keys.isdisjoint(self.pack.singles("article")):
            self.named[at] = None
        return self.key(at) in keys

    def use(self, start: int, end: int, case: str = "", value: Any = None) -> Branch:
        """A branch to `end` that says these tokens were read: as a head, or as a case's value."""
        role: Role = "value" if case else "head"
        return Branch(0, end, notes=(Use(role, *self.span(start, end), case, freeze(value)),))

    def use_of(self, filler: Filler, at: int, found: Found) -> Use:
        """The use of the tokens from `at` on as the value that a filler has found there."""
        return self.matched("value", at, found.end, found.value, filler)

    def values_at(self, at: int) -> Iterator[tuple[Hashable, int]]:
        for kind in (ANY_NUMBER, *self.domain.lists):
            found = self.fillers(kind, at)
            yield from ((kind, b.value.end) for b in found if b.increment < self.costs.real_word)

    def known_synonyms(self) -> Sequence[Phrases[str]]:
        return self.pack.synonyms, self.domain.compiled(_own_synonyms, None)

    def sole_names(self) -> Sequence[Mapping[str, str]]:
        return self.indexes.sole_names

    def is_always_optional(self, key: str) -> bool:
        templates = self.indexes.templates
        return key in templates.words and key in templates.always_optional

    def is_only_in_templates(self, key: str) -> bool:
        return key in self.indexes.templates.words and not self.indexes.is_in_list(key)

    @functools.cached_property
    def clauses(self) -> tuple[Clause, ...]:
        """The clauses of the text, each with what it does."""
        return tuple(clauses_of(self, self.indexes.commands.verbs))

    def clause_at(self, at: int) -> Clause:
        """The clause that a position is in."""
        return self.clauses[bisect.bisect_right(self.clauses, at, key=lambda c: c.start) - 1]

    def kept(self, build: Callable[["Words", K], T], subject: K) -> T:
        """`build(words, subject)`, made once for the strategies and the audit."""
        if (build, subject) not in self._kept:
            self._kept[build, subject] = build(self, subject)
        made: T = self._kept[build, subject]
        return made

    def release(self) -> None:
        """Drop what was worked out, which refers back to these words, to spare the collector."""
        views = list(self.views.values())
        for store in (self.views, self._family, self.readings, self._kept):
            store.clear()
        for view in views:
            view.release()

    def copy_for(self, reader: str) -> "Words":
        """The same words, with a record of their own of what `reader` asks for."""
        if (reader,) not in self.views:
            copy = Words(
                self.text, self.domain, self.strategies, self.context, self.earlier, self.tokens
            )
            copy.is_whole, copy.seams = self.is_whole, self.seams
            self.views[reader,] = copy
        return self.views[reader,]

    def view(self, *runs: tuple[int, int], after: Reading | None = None) -> "Words":
        """These runs of tokens, in this order, as a sentence that may come `after` a command."""
        if (runs, after) not in self.views:
            tokens = [token for start, end in runs for token in self.tokens[start:end]]
            earlier = self.earlier if after is None else (after, *self.earlier)
            seams = itertools.accumulate(end - start for start, end in runs)
            self.views[runs, after] = self._view_of(tokens, seams, earlier)
        return self.views[runs, after]

    def respacings(self, at: int) -> Iterator[Branch]:
        """A branch for each way to put the spaces here right, as `rewritings` gives them."""
        key, text = self.key(at), self[at].text
        if not key or all(k in self.vocabulary for k in filter(None, (key, self.key(at + 1)))):
            return
        # A cut keeps the letters as they were typed, so either half may be a name or free text.
        for cut in self.vocabulary.cuts(text):
            spaced = f"{text[:cut]} {text[cut:]}"
            repair = self.repair("split", at, at + 1, spaced, self.costs.spacing)
            yield branch_for((at + 2, self._cut(at, cut)), repair)
        threefold = (slip for slip in self.slips(at) if len(slip.keys) + slip.end - at > 3)
        yield from self.rewritings(at, [*threefold, *self.double_slips(at)])

    def rewordings(self, at: int) -> Iterator[Branch]:
        """A branch for each retraction and synonym that starts here, as `rewritings` gives them."""
        for retraction in self.retractions(at):
            yield retraction.to((at, self.view((0, at), (retraction.value, len(self)))))
        yield from self.rewritings(at, self.synonyms(at))

    def rewritings(self, at: int, variants: Iterable[Variant]) -> Iterator[Branch]:
        """For each variant in the domain's words, a branch to where it ends and the new `Words`."""
        vocabulary = self.vocabulary
        for keys, end, repairs in variants:
            is_known = all(key in vocabulary or read_digits(key) for key in keys)
            if is_known and any(map(vocabulary.means_something, keys)):
                view = self.replaced(at, end, " ".join(vocabulary.written(k) or k for k in keys))
                yield branch_for((at + len(keys), view), *repairs)

    def _cut(self, at: int, offset: int) -> "Words":
        """These words, with the one at `at` cut in two after `offset` characters."""
        if (at, offset) not in self.views:
            whole = self.tokens[at]
            left, right, middle = whole.text[:offset], whole.text[offset:], whole.start + offset
            halves = (
                whole._replace(text=left, key=key_of(left), end=middle, trail=""),
                whole._replace(text=right, key=key_of(right), start=middle, glued=False),
            )
            self._rewrite((at, offset), at, at + 1, halves)
        return self.views[at, offset]

    def replaced(self, start: int, end: int, text: str) -> "Words":
        """These words, with those from `start` up to `end` read as `text`."""
        if (start, end, text) not in self.views:
            first, last = self.span(start, end)
            new = [
                token._replace(start=first, end=last, supplied=True)
                for token in self.pack.tokenize(text)
            ]
            if new and start < end and not new[-1].trail:
                new[-1] = new[-1]._replace(trail=self.tokens[end - 1].trail)
            self._rewrite((start, end, text), start, end, new)
        return self.views[start, end, text]

    def _rewrite(self, key: tuple[Any, ...], start: int, end: int, new: Sequence[Token]) -> None:
        """Keep a view with `new` tokens. No slice of the text may run from one of them onward."""
        tokens = [*self.tokens[:start], *new, *self.tokens[end:]]
        shift = len(tokens) - len(self.tokens)
        moved = (seam + shift * (seam > start) for seam in self.seams)
        seams = sorted([*range(start + 1, start + len(new)), *moved])
        self.views[key] = self._view_of(tokens, seams, self.earlier)

    def _view_of(
        self, tokens: Sequence[Token], seams: Iterable[int], earlier: Sequence[Reading]
    ) -> "Words":
        tokens, seams = tuple(tokens), tuple(seams)
        key = (tokens, seams, *earlier)
        if key not in self._family:
            view = Words(self.text, self.domain, self.strategies, self.context, earlier, tokens)
            view.seams, view._family = seams, self._family
            self._family[key] = view
        return self._family[key]

    def _may_start_at(self, at: int) -> Set[Filler | str]:
        """The bounded fillers that the token here leaves possible. In quotes, that is all."""
        found = self._startable.get(at)
        if found is None:
            firsts, openings = self.first_words(at), self._openings
            if not firsts or ANY_WORD in firsts:
                found = openings.bounded
            elif len(firsts) == 1:
                found = openings.started_by(firsts[0])
            else:
                found = frozenset().union(*map(openings.started_by, firsts))
            self._startable[at] = found
        return found

    def _noted(self, branch: Branch, filler: Filler, at: int) -> Branch:
        if type(branch.value) is not Found:
            return branch
        found = branch.value
        if not self.seams:
            use = self.use_of(filler, at, found)
            return Branch(branch.increment, found, branch.repair, (use, *branch.notes))
        # A value whose words were moved together uses each run of them, and not what lay between.
        cuts = [at, *(seam for seam in self.seams if at < seam < found.end), found.end]
        uses = (self.use_of(filler, a, found._replace(end=b)) for a, b in itertools.pairwise(cuts))
        return Branch(branch.increment, found, branch.repair, (*uses, *branch.notes))


@functools.singledispatch
def read(filler: Filler, words: Words, at: int) -> Iterable[Branch]:
    """A branch for each reading of a filler at `at`, to a `Found` or a call that gives one.

    Each module of `multipar.fillers` registers the reader of its kind here.
    """
    raise StrategyError(f"nothing reads a {type(filler).__name__}. Use Custom(your_strategy).")


_reader: Callable[[type], Callable[..., Iterable[Branch]]] = functools.cache(read.dispatch)


def _own_synonyms(domain: Domain, _: None) -> Phrases[str]:
    entries = (
        (said, meant) for meant, other in domain.synonyms.items() for said in as_tuple(other)
    )
    return domain.pack.compile(entries, domain.all_rules, "synonym")


def _tokens(text: str, pack: Pack) -> Sequence[Token]:
    """A sentence may start with no space before it."""
    stops = [m.start(2) for m in _RUN_ON.finditer(text) if _runs_on(pack, m[1], m[2])]
    if not stops or any(token.quoted for token in pack.tokenize(text)):
        return pack.tokenize(text)
    parts = itertools.pairwise([0, *stops, len(text)])
    return [token for start, end in parts for token in pack.tokenize(" " * start + text[start:end])]


def _runs_on(pack: Pack, before: str, after: str) -> bool:
    """Whether "fine.Thanks" or "ok.go" is two words, and no name of a file."""
    if after[0].isupper():
        return key_of(after) in pack.words
    is_everyday = after in pack.words or after in pack.clauses.singles("everyday_verb")
    return is_everyday and key_of(before) in pack.clauses.singles("approval")


def _split(text: str) -> list[Token]:
    """A bare grammar takes words just as they stand between white space."""
    return [Token(word[0], word[0], *word.span()) for word in re.finditer(r"\S+", text)]
