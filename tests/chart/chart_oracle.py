"""Slow and obvious answers, worked out from the rules alone, for the engines to be held to."""

import itertools
from functools import cache

from multipar.chart import Grammar, Rule, Terminal

WORDS = "abc"


def random_grammar(rng, *, unordered=False, costs=None):
    """A small grammar, often with left recursion, unary cycles and empty rules."""
    categories = ["S", "A", "B", "C"]
    symbols = [*categories, *categories, *map(Terminal, WORDS)]
    rules = [Rule(rng.choice(categories), [Terminal(word)]) for word in WORDS]
    for category in categories + rng.choices(categories, k=rng.randint(0, 3)):
        daughters = rng.choices(symbols, k=rng.choice([0, 1, 1, 2, 2, 2, 2, 3, 3, 3]))
        rules.append(Rule(category, daughters, ordered=not unordered or rng.random() < 0.3))
    ranked = rng.sample(symbols[4:], 7)
    pairs = [pair for pair in itertools.combinations(ranked, 2) if rng.random() < 0.6]
    return Grammar(rules, "S", precedence=pairs if unordered else (), costs=costs)


def is_legal(grammar, daughters):
    return not any((b, a) in grammar.precedence for a, b in itertools.combinations(daughters, 2))


def expanded(grammar):
    """The context-free grammar that spells out every legal order."""
    rules = [
        Rule(rule.category, order)
        for rule in grammar.rules
        for order in ([rule.daughters] if rule.ordered else itertools.permutations(rule.daughters))
        if rule.ordered or is_legal(grammar, order)
    ]
    return Grammar(dict.fromkeys(rules), grammar.start, costs=grammar.costs)


def splits(start, end, parts):
    """Every way to cut a stretch into so many parts."""
    if not parts:
        return [[]] if start == end else []
    cuts = itertools.combinations_with_replacement(range(start, end + 1), parts - 1)
    return [list(itertools.pairwise([start, *cut, end])) for cut in cuts]


def tree_count(grammar, words):
    """The number of trees in which no category stands twice over the same words."""
    rules = expanded(grammar).rules

    @cache
    def count(symbol, start, end, above):
        if isinstance(symbol, Terminal):
            return int(words[start:end] == [symbol.word])
        total = 0
        for rule in rules:
            if rule.category == symbol and symbol not in above:
                for spans in splits(start, end, len(rule.daughters)):
                    product = 1
                    for daughter, span in zip(rule.daughters, spans, strict=True):
                        over = above | {symbol} if span == (start, end) else frozenset()
                        product = product and product * count(daughter, *span, over)
                    total += product
        return total

    return count(grammar.start, 0, len(words), frozenset())


class Oracle:
    """Tries every rule, order and split on every stretch, until nothing improves."""

    def __init__(self, grammar, words):
        self.grammar, self.words, self.costs = grammar, words, grammar.costs
        self.lexical = {}
        self.phrasal = []
        for rule in grammar.rules:
            for daughter in rule.daughters:
                if isinstance(daughter, Terminal):
                    self.lexical[daughter] = {daughter.word}
            if [type(daughter) for daughter in rule.daughters] == [Terminal]:
                self.lexical.setdefault(rule.category, set()).add(rule.daughters[0].word)
            else:
                self.phrasal.append(rule)
        self.best = {}

    def diagnoses(self):
        """The least level and the set of its diagnoses, or None and nothing."""
        length = len(self.words)
        self._fill_omissions()
        for width in range(1, length + 1):
            for start in range(length - width + 1):
                self._fill(start, start + width)
        for end in range(length + 1):
            parts = [self.best.get((self.grammar.start, 0, end)), self._extras(end, length)]
            self._offer("whole", parts)
        return self.best.get("whole", (None, set()))

    def _fill_omissions(self):
        plain = self._shortest({}, 1)
        own = {
            symbol: self.costs.by_category["omitted", str(symbol)]
            for symbol, length in plain.items()
            if length and ("omitted", str(symbol)) in self.costs.by_category
        }
        for symbol, cost in self._shortest(own, self.costs.omitted).items():
            if self.costs.phrase and symbol not in self.lexical and symbol not in own:
                cost = min(cost, self.costs.phrase)
            for at in range(len(self.words) + 1):
                errors = (("omitted", at, at, str(symbol)),) if cost else ()
                self.best[symbol, at, at] = cost, {errors}

    def _shortest(self, own, word):
        least = dict.fromkeys(self.lexical, word) | own
        for _ in self.grammar.rules:
            for rule in self.phrasal:
                if rule.category not in own and all(d in least for d in rule.daughters):
                    total = sum(least[daughter] for daughter in rule.daughters)
                    least[rule.category] = min(total, least.get(rule.category, total))
        return least

    def _fill(self, start, end):
        for symbol, members in self.lexical.items():
            parts = [self._extras(start, end - 1)]
            if self.words[end - 1] not in members:
                parts.append(self._error("substituted", end - 1, end, symbol))
            self._offer((symbol, start, end), parts)
        changed = True
        while changed:
            changed = False
            for rule in self.phrasal:
                for order, moved in arrangements(self.grammar, rule):
                    for spans in splits(start, end, len(order)):
                        parts = [self.best.get((d, *s)) for d, s in zip(order, spans, strict=True)]
                        parts += [self._error("order", *spans[i], order[i]) for i in moved]
                        changed |= self._offer((rule.category, start, end), parts)

    def _error(self, kind, start, end, symbol):
        return self.costs.of(kind, str(symbol)), {((kind, start, end, str(symbol)),)}

    def _extras(self, start, end):
        errors = tuple(("extra", at, at + 1, None) for at in range(start, end))
        return self.costs.extra * len(errors), {errors}

    def _offer(self, key, parts):
        if None in parts:
            return False
        cost = sum(cost for cost, _ in parts)
        least, known = self.best.get(key, (cost, set()))
        if cost > least:
            return False
        choices = itertools.product(*(sets for _, sets in parts))
        found = {tuple(sorted(itertools.chain(*choice))) for choice in choices}
        self.best[key] = cost, (found | known if cost == least else found)
        return cost < least or not found <= known


@cache
def arrangements(grammar, rule):
    """Each order of the daughters, with each set of places whose moving makes it legal."""
    places = range(len(rule.daughters))
    if rule.ordered:
        return [(rule.daughters, ())]
    found = []
    for order in set(itertools.permutations(rule.daughters)):
        legal = [
            p for p in itertools.permutations(places) if is_legal(grammar, [order[i] for i in p])
        ]
        for moved in (m for size in places for m in itertools.combinations(places, size)):
            staying = [place for place in places if place not in moved]
            if any(
                [place for place in target if place not in moved] == staying for target in legal
            ):
                found.append((order, moved))
    return found


def least_diagnoses(grammar, words):
    """As `Oracle.diagnoses`, with a moved phrase starting at its first word that is kept."""
    level, found = Oracle(grammar, words).diagnoses()

    def trimmed(errors):
        extras = {start for kind, start, _, _ in errors if kind == "extra"}
        for kind, start, end, category in errors:
            while kind == "order" and start in extras:
                start += 1
            yield kind, start, end, category

    return level, {tuple(sorted(trimmed(errors))) for errors in found}


def errors_of(diagnosis):
    return tuple(sorted((e.kind, e.start, e.end, e.category) for e in diagnosis.edits))
