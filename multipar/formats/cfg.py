"""Reads NLTK's `.cfg` and `.pcfg` grammars, and `.idlp`, which adds commas and precedence."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple, NoReturn

import attrs

from multipar.chart import EditCosts, Grammar, Rule, Terminal
from multipar.chart.edit_costs import KINDS
from multipar.chart.grammar import check_precedence
from multipar.core.errors import DomainError, Place, suggest
from multipar.formats.mistakes import located

SUFFIXES = (".cfg", ".pcfg", ".fcfg", ".idlp")

# NLTK lets names hold < and >. In `.idlp` a `<` is always precedence, so that `A<B` reads well.
_TOKEN = r"""(?x) \s* (?:
    (?P<name> [\w/] (?: [\w/^>{}] | -(?!>) )* )
  | (?P<word> "[^"]*" | '[^']*' )
  | (?P<weight> \[ \s* (?: [0-9]+ (?: \.[0-9]* )? | \.[0-9]+ ) (?: [eE][-+]?[0-9]+ )? \s* \] )
  | (?P<comment> \#.* )
  | (?P<continued> \\ \s* (?: \#.* )? $ )
  | (?P<mark> -> | \S ) )"""


class _Token(NamedTuple):
    kind: str
    text: str
    line: int
    column: int


def read_grammar(text: str, file: str = "<grammar>") -> Grammar:
    """The grammar that `text` holds. Commas and `<` are refused in NLTK's kinds of `file`."""
    if file.lower().endswith(".fcfg"):
        advice = "Spell them out as categories in a .cfg file, such as NP_sg for NP[NUM=sg]."
        raise DomainError(f"grammars with features are not supported. {advice}", Place(file))
    return _Reader(file).read(text)


class _Reader:
    def __init__(self, file: str) -> None:
        self.file = file
        self.idlp = not file.lower().endswith((".cfg", ".pcfg"))
        self.rules: list[Rule] = []
        self.start: _Token | None = None
        self.precedence: list[tuple[str | Terminal, str | Terminal]] = []
        self.costs = EditCosts()
        self.mentions: list[_Token] = []

    def read(self, text: str) -> Grammar:
        mistakes = []
        for tokens in self._statements(text):
            try:
                self._statement(tokens)
            except DomainError as error:
                mistakes.append(DomainError(error.message, error.place or self._place(tokens[0])))
        if mistakes := mistakes or list(self._unknown_mentions()):
            raise DomainError(mistakes[0].message, mistakes[0].place, mistakes[1:])
        start = self.start.text if self.start else None
        with located(self._place(self.start) if self.start else Place(self.file)):
            return Grammar(self.rules, start, precedence=self.precedence, costs=self.costs)

    def _statements(self, text: str) -> Iterator[list[_Token]]:
        """The tokens of each line and its continuations, and a last one that marks the end."""
        pattern = re.compile(_TOKEN.format("" if self.idlp else "<"))
        tokens: list[_Token] = []
        for number, line in enumerate(re.split(r"\r\n?|\n", text + "\n\n"), 1):
            kind = ""
            for match in pattern.finditer(line.rstrip()):
                kind = match.lastgroup or ""
                if kind not in ("comment", "continued"):
                    tokens.append(_Token(kind, match[kind], number, match.start(kind) + 1))
            if tokens and kind != "continued":
                last = tokens[-1]
                yield [*tokens, _Token("end", "", last.line, last.column + len(last.text))]
                tokens = []

    def _statement(self, tokens: list[_Token]) -> None:
        first, second = tokens[:2]
        if first.text == "%":
            self._directive(tokens[1:])
        elif second.text == "<":
            self._precedence(tokens)
        elif first.kind != "name":
            self._expected("a category at the start of a rule", first)
        elif second.text != "->":
            self._expected(f"'->' after {first.text!r}", second)
        else:
            side: list[_Token] = []
            for token in tokens[2:]:
                side.append(token)
                if token.text in ("|", ""):
                    self.rules.append(self._rule(first, side))
                    side = []

    def _rule(self, category: _Token, side: list[_Token]) -> Rule:
        """One alternative. The last token of `side` is what ends it."""
        weight = None
        if side[1:] and side[-2].kind == "weight":
            weight, side = float(side[-2].text[1:-1]), [*side[:-2], side[-1]]
        comma = next((token for token in side if token.text == ","), None)
        daughters = self._separated(side, comma) if comma else map(self._symbol, side[:-1])
        place = self._place(category)
        return Rule(category.text, daughters, ordered=not comma, weight=weight, place=place)

    def _precedence(self, tokens: list[_Token]) -> None:
        pairs = list(pairwise(self._separated(tokens, tokens[1])))
        check_precedence([*self.precedence, *pairs])
        self.precedence += pairs
        self.mentions += tokens[::2]

    def _separated(self, tokens: list[_Token], separator: _Token) -> list[str | Terminal]:
        """The symbols of a list whose members are all separated by the same mark."""
        if not self.idlp:
            message = f"{separator.text!r} belongs to ID/LP grammars: name the file .idlp"
            raise DomainError(message, self._place(separator))
        for token in tokens[1:-1:2]:
            if token.text != separator.text:
                self._expected(f"{separator.text!r}, as between the other symbols,", token)
        return [self._symbol(token) for token in tokens[::2]]

    def _directive(self, tokens: list[_Token]) -> None:
        match tokens:
            case [_Token(text="start"), _Token(kind="name") as start, _]:
                self.start = start
            case [_Token(text="start") as name, *_]:
                raise DomainError("%start takes one category", self._place(name))
            case [_Token(text="cost"), kind, amount, _]:
                self._check_kind(kind, [*KINDS, "phrase"])
                change: dict[str, Any] = {kind.text: self._amount(amount)}
                self.costs = attrs.evolve(self.costs, **change)
            case [_Token(text="cost"), kind, category, amount, _]:
                self._check_kind(kind, list(KINDS))
                own = {(kind.text, str(self._symbol(category))): self._amount(amount)}
                self.costs = attrs.evolve(self.costs, by_category=self.costs.by_category | own)
                self.mentions.append(category)
            case [_Token(text="cost") as name, *_]:
                message = "%cost takes a kind of error, perhaps a category, and a number"
                raise DomainError(message, self._place(name))
            case _:
                self._expected("'start' or 'cost' after '%'", tokens[0])

    def _check_kind(self, token: _Token, kinds: list[str]) -> None:
        if token.text not in kinds:
            message = f"{token.text!r} is not a kind of error.{suggest(token.text, kinds)}"
            raise DomainError(message, self._place(token))

    def _amount(self, token: _Token) -> int:
        if not re.fullmatch("[1-9][0-9]{0,2}", token.text):
            self._expected("a cost from 1 to 999", token)
        return int(token.text)

    def _symbol(self, token: _Token) -> str | Terminal:
        if token.text in ("'", '"'):
            raise DomainError("this quotation mark is never closed", self._place(token))
        if token.text == "[":
            message = "'[' must open a weight such as [0.5]: features are not supported"
            raise DomainError(message, self._place(token))
        if token.kind == "weight":
            raise DomainError(
                "a weight must be followed by '|' or the line's end", self._place(token)
            )
        if token.kind not in ("name", "word"):
            self._expected("a category or a quoted word", token)
        return token.text if token.kind == "name" else Terminal(token.text[1:-1])

    def _unknown_mentions(self) -> Iterator[DomainError]:
        """An error for each name in a precedence rule or a cost that no rule uses."""
        if not self.mentions:
            return
        used = {str(symbol) for rule in self.rules for symbol in (rule.category, *rule.daughters)}
        for token in self.mentions:
            if (name := str(self._symbol(token))) not in used:
                message = f"no rule uses {token.text}.{suggest(name, used)}"
                yield DomainError(message, self._place(token))

    def _expected(self, wanted: str, token: _Token) -> NoReturn:
        found = repr(token.text) if token.text else "the end of the line"
        raise DomainError(f"expected {wanted} but found {found}", self._place(token))

    def _place(self, token: _Token) -> Place:
        return Place(self.file, token.line, token.column)
