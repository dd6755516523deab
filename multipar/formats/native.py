"""multipar's own domain format, in YAML or JSON. `docs/domains.md` describes it."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import attrs

from multipar.core import Call, DomainError, Limits, Place, suggest
from multipar.formats.nodes import Node
from multipar.formats.syntax import read_syntax
from multipar.model import (
    Case,
    Caseframe,
    Costs,
    Custom,
    Date,
    Domain,
    Duration,
    Filler,
    Form,
    Forms,
    FreeText,
    Head,
    Name,
    Number,
    OneOf,
    Ordinal,
    Pattern,
    Places,
    Repeat,
    Superlative,
    Template,
    Value,
    Values,
    When,
)
from multipar.text import load_pack
from multipar.text.notation import Rule, Slot, escape, has_notation, parse_expression, walk
from multipar.text.texts import check_text

VERSION = 1

_DOMAIN_KEYS = (
    *("multipar", "name", "language", "rules", "fillers", "frames", "grammar"),
    *("skip_words", "wake_words", "opposites", "synonyms", "costs", "strategies", "texts"),
)
_FRAME_FLAGS = ("destructive", "harmless", "implied")
_NOUN_KEYS = ("heads", "cases", "asides", "description")
_EXAMPLE_KEYS = ("examples", "paraphrases")
_FRAME_KEYS = (*_NOUN_KEYS, *_FRAME_FLAGS, *_EXAMPLE_KEYS, "questions", "templates")
_TEMPLATE_KEYS = ("say", "sets", "requires", "excludes", "keywords", "details")
_CASE_FLAGS = ("required", "repeatable", "any_of", "negatable", "merge", "silent")
_CASE_KEYS = (*_CASE_FLAGS, "filler", "markers", "positions", "verbs", "into", "question")


def read_domain(
    root: Node,
    strategies: Mapping[str, Callable[..., Call]] | None = None,
    limits: Limits = Limits(),
) -> Domain:
    """The domain in a file. `strategies` are those that the file may name: it imports nothing."""
    return _Reader(strategies or {}, limits).domain(root)


def read_values(node: Node, what: str, rules: Mapping[str, str] | None = None) -> Values:
    """A list of values, or a mapping from each value to its synonyms."""
    return _Reader({}, Limits(), rules or {}).values(node, what)


@attrs.define
class _Reader:
    """Reads on after a mistake, so that one error can list them all."""

    strategies: Mapping[str, Callable[..., Call]]
    limits: Limits
    rules: Mapping[str, Any] = attrs.field(factory=dict)
    filler_names: tuple[str, ...] = ()
    mistakes: list[DomainError] = attrs.field(factory=list)

    def domain(self, root: Node) -> Domain:
        fields = root.mapping("a domain", _DOMAIN_KEYS)
        self._check_version(root, fields)
        nothing = Node("", root.place, plain=True)
        part = {key: fields.get(key, nothing) for key in _DOMAIN_KEYS}
        language = part["language"].text("'language'") or "en"
        rules, fillers = part["rules"].mapping("'rules'"), part["fillers"].mapping("'fillers'")
        self.rules, self.filler_names = {**load_pack(language).rules, **rules}, tuple(fillers)
        arguments = {
            "rules": self._each(rules, lambda name, n: "|".join(self._phrases(n, f"<{name}>"))),
            "fillers": self._each(fillers, self._named_filler),
            "frames": self._each(part["frames"].mapping("'frames'"), self._frame).values(),
            "strategies": self._each(part["strategies"].mapping("'strategies'"), self._override),
            "texts": self._each(part["texts"].mapping("'texts'"), _text),
            "synonyms": self._each(
                part["synonyms"].mapping("'synonyms'"), lambda key, n: self._phrases(n, repr(key))
            ),
            "costs": self._costs(part["costs"]),
            "skip_words": part["skip_words"].texts("'skip_words'"),
            "wake_words": part["wake_words"].texts("'wake_words'"),
            "opposites": [self._pair(node) for node in part["opposites"].items("'opposites'")],
        }
        arguments["places"] = _places(rules, fillers, part["opposites"])
        if "grammar" in fields:
            with self._noting(fields["grammar"]):
                arguments["grammar"] = read_syntax(fields["grammar"], self.limits)
        elif not part["frames"].mapping("'frames'"):
            self.mistakes.append(part["frames"].error("the domain has no 'frames'."))
        name = part["name"].text("'name'") or Path(root.place.file).stem
        with self._noting(root):
            if not self.mistakes:
                return Domain(name, language=language, **arguments)  # type: ignore[arg-type]
        first, *others = sorted(self.mistakes, key=lambda e: attrs.astuple(e.place or root.place))
        raise DomainError(first.message, first.place, others)

    def _check_version(self, root: Node, fields: Mapping[str, Node]) -> None:
        if root.is_empty:
            raise root.error("the file is empty.")
        if "multipar" not in fields:
            raise root.error(
                f"a domain file starts with its format version: 'multipar: {VERSION}'."
            )
        if (version := fields["multipar"].number("the format version")) != VERSION:
            raise fields["multipar"].error(
                f"this multipar reads format version {VERSION}, not {version}. Upgrade multipar."
            )

    @contextmanager
    def _noting(self, node: Node) -> Iterator[None]:
        try:
            yield
        except DomainError as error:
            found = (error, *error.others)
            self.mistakes += (DomainError(e.message, e.place or node.place) for e in found)

    def _each(self, nodes: Mapping[str, Node], read: Callable[[str, Node], Any]) -> dict[str, Any]:
        results = {}
        for name, node in nodes.items():
            with self._noting(node):
                results[name] = read(name, node)
        return results

    def _phrases(self, node: Node | None, what: str) -> list[str]:
        items = node.items(what) if node else []
        return [self._phrase(item, what) for item in items]

    def _phrase(self, node: Node, what: str) -> str:
        if isinstance(node.content, list):
            raise node.error(f"a phrase of {what} that starts with '[' must be put in quotes.")
        text = node.text(f"each phrase of {what}")
        if not text.strip():
            raise node.error(f"a phrase of {what} is empty.")
        if node.plain and ", " in text:
            raise node.error(f"put the phrases of {what} in a list: [{text}].")
        if has_notation(text):
            try:
                parts = list(walk(parse_expression(text, self.limits.nesting)))
            except DomainError as error:
                raise node.error(error.message) from None
            for part in parts:
                if isinstance(part, Rule) and part.name not in self.rules:
                    advice = suggest(part.name, self.rules)
                    raise node.error(f"there is no rule <{part.name}>.{advice}")
        return text

    def _frame(self, name: str, node: Node, keys: tuple[str, ...] = _FRAME_KEYS) -> Caseframe:
        what = f"frame {name!r}"
        fields = node.mapping(what, keys)
        cases = fields["cases"].mapping(f"the cases of {what}") if "cases" in fields else {}
        examples = {key: fields[key].texts(repr(key)) for key in _EXAMPLE_KEYS if key in fields}
        return Caseframe(
            name,
            self._heads(fields.get("heads"), what),
            self._each(cases, self._case).values(),
            questions=self._heads(fields.get("questions"), what),
            asides=self._phrases(fields.get("asides"), what),
            templates=self._templates(fields.get("templates"), what),
            description=fields["description"].text("'description'")
            if "description" in fields
            else "",
            examples=examples.get("examples", ()),
            paraphrases=examples.get("paraphrases", ()),
            place=node.key_place,
            **_flags(fields, _FRAME_FLAGS),
        )

    def _templates(self, node: Node | None, what: str) -> Iterator[Template]:
        for item in node.items("'templates'") if node else ():
            is_short = not isinstance(item.content, dict)
            fields = {"say": item} if is_short else item.mapping("a template", _TEMPLATE_KEYS)
            if "say" not in fields:
                raise item.error("a template needs 'say', the sentences that mean it.")
            options: dict[str, Any] = {
                key: {name: value.data() for name, value in body.mapping(repr(key)).items()}
                for key, body in fields.items()
                if key not in ("say", "keywords")
            }
            keywords = fields["keywords"].texts("'keywords'") if "keywords" in fields else ()
            for said in [item] if is_short else fields["say"].items("'say'"):
                text = self._phrase(said, what)
                yield Template(text, keywords=keywords, place=said.place, **options)

    def _heads(self, node: Node | None, what: str) -> list[str | Head]:
        return [self._head(item, what) for item in (node.items("'heads'") if node else ())]

    def _head(
        self, node: Node, what: str, keys: tuple[str, ...] = ("say", "sets", "needs")
    ) -> str | Head:
        if not isinstance(node.content, dict):
            return self._phrase(node, what)
        fields = node.mapping(f"a phrase of {what}", keys)
        if "say" not in fields:
            raise node.error("this needs 'say', the phrases that mean it.")
        sets = fields["sets"].mapping("'sets'") if "sets" in fields else {}
        return Head(
            self._phrases(fields["say"], what),
            sets={name: value.data() for name, value in sets.items()},
            needs=fields["needs"].texts("'needs'") if "needs" in fields else (),
        )

    def _case(self, name: str, node: Node) -> Case:
        what = f"case {name!r}"
        is_short = not isinstance(node.content, dict)
        fields = {"filler": node} if is_short else node.mapping(what, _CASE_KEYS)
        texts = {key: fields[key].text(repr(key)) for key in ("into", "question") if key in fields}
        return Case(
            name,
            self._filler(fields["filler"], what) if "filler" in fields else None,
            self._phrases(fields.get("markers"), what),
            verbs=self._phrases(fields.get("verbs"), what),
            positions=fields["positions"].texts("'positions'") if "positions" in fields else (),
            place=node.key_place,
            into=texts.get("into"),
            question=texts.get("question"),
            **_flags(fields, _CASE_FLAGS),
        )

    def _named_filler(self, name: str, node: Node) -> Filler:
        filler = self._filler(node, f"filler {name!r}", name)
        return OneOf(filler) if isinstance(filler, str) else filler

    def _filler(self, node: Node, what: str, name: str = "") -> Filler | str:
        """A filler's name, a list of values, or a mapping whose one key is the kind of filler."""
        if isinstance(node.content, list):
            return self.values(node, what)
        if isinstance(node.content, str):
            if node.content not in self.filler_names:
                advice = suggest(node.content, self.filler_names)
                if node.content in _BUILT_IN:
                    advice = f" For the built-in kind, write {{{node.content}: }}."
                raise node.error(f"{what} uses the unknown filler {node.content!r}.{advice}")
            return node.content
        kinds: dict[str, Callable[[Node], Filler]] = {
            "values": lambda body: attrs.evolve(self.values(body, what), **flags),
            "number": _number,
            "ordinal": lambda body: Ordinal(**body.mapping("'ordinal'", ())),
            "places": lambda body: Places(**body.mapping("'places'", ())),
            "superlative": lambda body: Superlative(body.texts("'superlative'")),
            "date": lambda body: Date(**_settings(body, "'date'", ("order",), ("age",))),
            "when": lambda body: When(**_settings(body, "'when'", _WHEN_KEYS)),
            "duration": lambda body: Duration(**_settings(body, "'duration'")),
            "repeat": lambda body: Repeat(**_settings(body, "'repeat'", ("order",))),
            "pattern": _pattern,
            "text": lambda body: FreeText(**_settings(body, "'text'", flags=_TEXT_FLAGS)),
            "name": lambda body: self._name(body, what),
            "one_of": lambda body: OneOf(*(self._filler(n, what) for n in body.items("'one_of'"))),
            "noun": lambda body: self._frame(name or what, body, _NOUN_KEYS),
            "grammar": lambda body: read_syntax(body, self.limits),
            "forms": lambda body: Forms(self._form(n, what) for n in body.items("'forms'")),
            "custom": self._custom,
        }
        fields = dict(node.mapping(what, (*kinds, *_LIST_FLAGS * ("values" in node.content))))
        flags = _flags(fields, _LIST_FLAGS)
        fields = {key: body for key, body in fields.items() if key not in flags}
        if len(fields) != 1:
            raise node.error(f"{what} must be of exactly one kind: {', '.join(kinds)}.")
        [(kind, body)] = fields.items()
        try:
            return kinds[kind](body)
        except DomainError as error:
            raise DomainError(error.message, error.place or body.place, error.others) from None

    def values(self, node: Node, what: str) -> Values:
        if isinstance(node.content, dict):
            return Values({text: self._phrases(n, what) for text, n in node.content.items()})
        return Values(self._value(item, what) for item in node.items(what))

    def _value(self, node: Node, what: str) -> Value:
        if not isinstance(node.content, dict):
            text = node.text(f"each value of {what}")
            return Value(text, escape(text))
        fields = node.mapping(f"a value of {what}", ("value", "say", "context", "metadata"))
        if "value" not in fields:
            raise node.error(f"this value of {what} has no 'value'.")
        said = self._phrases(fields.get("say"), what) or escape(fields["value"].text("'value'"))
        extras = {
            key: {name: item.data() for name, item in fields[key].mapping(repr(key)).items()}
            for key in ("context", "metadata")
            if key in fields
        }
        return Value(fields["value"].data(), said, **extras)

    def _form(self, node: Node, what: str) -> Form:
        head = self._head(node, what, ("say", "sets"))
        form = Head(head) if isinstance(head, str) else head
        for part in (part for phrase in form.say for part in walk(parse_expression(phrase))):
            if isinstance(part, Slot):
                self._filler(Node(part.filler, node.place), what)
        return Form(form.say, sets=form.sets)

    def _name(self, node: Node, what: str) -> Name:
        fields = node.mapping("'name'", ("known", "familiar", "longest"))
        known = self._filler(fields["known"], what) if "known" in fields else None
        arguments = _flags(fields, ("familiar",))
        if "longest" in fields:
            arguments["longest"] = fields["longest"].number("'longest'")
        return Name(known, **arguments)

    def _custom(self, node: Node) -> Custom:
        is_short = isinstance(node.content, str)
        fields = {"strategy": node} if is_short else node.mapping("'custom'", ("strategy", "words"))
        if "strategy" not in fields:
            raise node.error("'custom' needs the name of a 'strategy'.")
        words = self._phrases(fields.get("words"), "'words'")
        return Custom(self._strategy(fields["strategy"]), words=words)

    def _override(self, name: str, node: Node) -> Callable[..., Call] | None:
        return None if node.is_empty else self._strategy(node)

    def _strategy(self, node: Node) -> Callable[..., Call]:
        name = node.text("a strategy's name")
        if name not in self.strategies:
            advice = suggest(name, self.strategies) or _how_to_pass(name, node.place.file)
            raise node.error(f"there is no strategy named {name!r}.{advice}")
        return self.strategies[name]

    def _costs(self, node: Node) -> Costs:
        costs = Costs()
        for name, cost in node.mapping("'costs'", attrs.fields_dict(Costs)).items():
            with self._noting(cost):
                costs = attrs.evolve(costs, **{name: cost.number(f"the cost {name!r}")})
        return costs

    def _pair(self, node: Node) -> tuple[str, ...]:
        if len(pair := node.texts("'opposites'")) != 2:
            raise node.error("opposites come in pairs, such as [arm, disarm].")
        return tuple(pair)


_BUILT_IN = ("number", "ordinal", "date", "when", "duration", "repeat", "text", "name")
_WHEN_KEYS = ("prefer", "need", "zone", "order")
_LIST_FLAGS = ("exact", "case_sensitive")
_TEXT_FLAGS = ("rest", "guarded", "strict")


def _how_to_pass(strategy: str, file: str) -> str:
    return (
        f" A file imports no code. Put `domain = load({file!r}, strategies=[{strategy}])` in a"
        " module such as my_domain.py, and give that as the DOMAIN:"
        " multipar check my_domain:domain"
    )


def _places(rules: dict[str, Node], fillers: dict[str, Node], opposites: Node) -> dict[str, Place]:
    nodes = {f"<{name}>": node for name, node in rules.items()}
    nodes |= {f"{{{name}}}": node for name, node in fillers.items()}
    nodes |= {"/".join(node.texts("'opposites'")): node for node in opposites.items("'opposites'")}
    return {name: node.key_place or node.place for name, node in nodes.items()}


def _text(name: str, node: Node) -> str:
    check_text(name, text := node.text(f"the text {name!r}"))
    return text


def _flags(fields: Mapping[str, Node], names: tuple[str, ...]) -> dict[str, Any]:
    return {name: fields[name].flag(repr(name)) for name in names if name in fields}


def _settings(
    node: Node, what: str, texts: tuple[str, ...] = (), flags: tuple[str, ...] = ()
) -> dict[str, Any]:
    fields = node.mapping(what, (*texts, *flags))
    return _flags(fields, flags) | {n: fields[n].text(repr(n)) for n in texts if n in fields}


def _pattern(node: Node) -> Pattern:
    is_short = isinstance(node.content, str)
    fields = {"regex": node} if is_short else node.mapping("'pattern'", ("regex", "spoken"))
    if "regex" not in fields:
        raise node.error("'pattern' needs a 'regex'.")
    return Pattern(fields["regex"].text("'regex'"), **_flags(fields, ("spoken",)))


def _number(node: Node) -> Number:
    numbers, flags = ("low", "high", "step", "multiplier"), ("digits", "words")
    fields = node.mapping("'number'", (*numbers, *flags, "fractions", "language"))
    arguments = _flags(fields, flags)
    for name, item in fields.items():
        if name in numbers:
            is_open = item.is_empty and name != "multiplier"
            arguments[name] = None if is_open else item.number(repr(name))
        elif name == "fractions":
            arguments[name] = [part.number("a fraction") for part in item.items(repr(name))]
        elif name == "language":
            arguments[name] = item.text(repr(name))
    return Number(**arguments)
