"""The frames and fillers of a domain file, with their cases and phrases."""

from collections.abc import Callable, Collection, Iterator, Mapping
from typing import Any

import attrs

from multipar.core import Call, Limits, suggest
from multipar.formats.mistakes import Mistakes, located
from multipar.formats.native_fillers import PLAIN_FILLERS
from multipar.formats.native_grammar import read_syntax
from multipar.formats.nodes import Fields, Node
from multipar.model import (
    Case,
    Caseframe,
    Custom,
    Filler,
    Form,
    Forms,
    Head,
    Name,
    OneOf,
    Template,
    Value,
    Values,
)
from multipar.text.notation import Rule, Slot, escape, has_notation, parse_expression, walk

_FRAME_FLAGS = ("destructive", "harmless", "implied")
_NOUN_KEYS = ("heads", "cases", "asides", "description")
_EXAMPLE_KEYS = ("examples", "paraphrases")
_FRAME_KEYS = (*_NOUN_KEYS, *_FRAME_FLAGS, *_EXAMPLE_KEYS, "questions", "templates")
_TEMPLATE_DATA = ("sets", "requires", "excludes", "details")
_TEMPLATE_KEYS = ("say", "keywords", *_TEMPLATE_DATA)
_CASE_FLAGS = ("required", "repeatable", "any_of", "negatable", "merge", "silent")
_CASE_KEYS = (*_CASE_FLAGS, "filler", "markers", "positions", "verbs", "into", "question")
_LIST_FLAGS = ("exact", "case_sensitive")
_BUILT_IN = ("number", "ordinal", "date", "when", "duration", "repeat", "text", "name")


def read_values(node: Node, what: str) -> Values:
    """A list of values, or a mapping from each value to its synonyms."""
    return FrameReader({}, Limits()).values(node, what)


@attrs.define
class FrameReader:
    """Reads the parts of one file, which may name these strategies, rules and fillers."""

    strategies: Mapping[str, Callable[..., Call]]
    limits: Limits
    rules: Collection[str] = ()
    filler_names: Collection[str] = ()
    mistakes: Mistakes = attrs.field(factory=Mistakes)

    def phrases(self, node: Node | None, what: str) -> list[str]:
        """A list of phrases in the notation, whose rules all exist."""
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
            with located(node.place):
                parts = list(walk(parse_expression(text, self.limits.nesting)))
            for part in parts:
                if isinstance(part, Rule) and part.name not in self.rules:
                    advice = suggest(part.name, self.rules)
                    raise node.error(f"there is no rule <{part.name}>.{advice}")
        return text

    def frame(self, name: str, node: Node, keys: tuple[str, ...] = _FRAME_KEYS) -> Caseframe:
        """A command, or with fewer `keys` a noun phrase."""
        what = f"frame {name!r}"
        fields = node.fields(what, keys)
        cases = fields["cases"].mapping(f"the cases of {what}") if "cases" in fields else {}
        options = fields.given(Node.texts, *_EXAMPLE_KEYS) | fields.given(Node.text, "description")
        return Caseframe(
            name,
            self._heads(fields.get("heads"), what),
            self.mistakes.each(cases, self._case).values(),
            questions=self._heads(fields.get("questions"), what),
            asides=self.phrases(fields.get("asides"), what),
            templates=self._templates(fields.nodes("templates"), what),
            place=node.key_place,
            **options,
            **fields.given(Node.flag, *_FRAME_FLAGS),
        )

    def _templates(self, items: list[Node], what: str) -> Iterator[Template]:
        for item in items:
            is_short = not isinstance(item.content, dict)
            fields = Fields(say=item) if is_short else item.fields("a template", _TEMPLATE_KEYS)
            if "say" not in fields:
                raise item.error("a template needs 'say', the sentences that mean it.")
            options: dict[str, Any] = {k: fields.data(k) for k in fields if k in _TEMPLATE_DATA}
            keywords = fields.texts("keywords")
            for said in [item] if is_short else fields.nodes("say"):
                text = self._phrase(said, what)
                yield Template(text, keywords=keywords, place=said.place, **options)

    def _heads(self, node: Node | None, what: str) -> list[str | Head]:
        return [self._head(item, what) for item in (node.items("'heads'") if node else ())]

    def _head(
        self, node: Node, what: str, keys: tuple[str, ...] = ("say", "sets", "needs")
    ) -> str | Head:
        if not isinstance(node.content, dict):
            return self._phrase(node, what)
        fields = node.fields(f"a phrase of {what}", keys)
        if "say" not in fields:
            raise node.error("this needs 'say', the phrases that mean it.")
        phrases = self.phrases(fields["say"], what)
        return Head(phrases, sets=fields.data("sets"), needs=fields.texts("needs"))

    def _case(self, name: str, node: Node) -> Case:
        what = f"case {name!r}"
        is_short = not isinstance(node.content, dict)
        fields = Fields(filler=node) if is_short else node.fields(what, _CASE_KEYS)
        return Case(
            name,
            self._filler(fields["filler"], what) if "filler" in fields else None,
            self.phrases(fields.get("markers"), what),
            verbs=self.phrases(fields.get("verbs"), what),
            positions=fields.texts("positions"),
            place=node.key_place,
            **fields.given(Node.text, "into", "question"),
            **fields.given(Node.flag, *_CASE_FLAGS),
        )

    def named_filler(self, name: str, node: Node) -> Filler:
        """An entry under `fillers`."""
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
            **PLAIN_FILLERS,
            "name": lambda body: self._name(body, what),
            "one_of": lambda body: OneOf(*(self._filler(n, what) for n in body.items("'one_of'"))),
            "noun": lambda body: self.frame(name or what, body, _NOUN_KEYS),
            "grammar": lambda body: read_syntax(body, self.limits),
            "forms": lambda body: Forms(self._form(n, what) for n in body.items("'forms'")),
            "custom": self._custom,
        }
        fields = node.fields(what, (*kinds, *_LIST_FLAGS * ("values" in node.content)))
        flags = fields.given(Node.flag, *_LIST_FLAGS)
        bodies = [(key, body) for key, body in fields.items() if key not in flags]
        if len(bodies) != 1:
            raise node.error(f"{what} must be of exactly one kind: {', '.join(kinds)}.")
        [(kind, body)] = bodies
        with located(body.place):
            return kinds[kind](body)

    def values(self, node: Node, what: str) -> Values:
        """A closed list."""
        if isinstance(node.content, dict):
            return Values({text: self.phrases(n, what) for text, n in node.content.items()})
        return Values(self._value(item, what) for item in node.items(what))

    def _value(self, node: Node, what: str) -> Value:
        if not isinstance(node.content, dict):
            text = node.text(f"each value of {what}")
            return Value(text, escape(text))
        fields = node.fields(f"a value of {what}", ("value", "say", "context", "metadata"))
        if "value" not in fields:
            raise node.error(f"this value of {what} has no 'value'.")
        said = self.phrases(fields.get("say"), what) or escape(fields["value"].text("'value'"))
        context, metadata = fields.data("context"), fields.data("metadata")
        return Value(fields["value"].data(), said, context=context, metadata=metadata)

    def _form(self, node: Node, what: str) -> Form:
        head = self._head(node, what, ("say", "sets"))
        form = Head(head) if isinstance(head, str) else head
        for part in (part for phrase in form.say for part in walk(parse_expression(phrase))):
            if isinstance(part, Slot):
                self._filler(Node(part.filler, node.place), what)
        return Form(form.say, sets=form.sets)

    def _name(self, node: Node, what: str) -> Name:
        fields = node.fields("'name'", ("known", "familiar", "longest"))
        known = self._filler(fields["known"], what) if "known" in fields else None
        arguments = fields.given(Node.flag, "familiar") | fields.given(Node.number, "longest")
        return Name(known, **arguments)

    def _custom(self, node: Node) -> Custom:
        fields = node.fields("'custom'", ("strategy", "words"), short="strategy")
        if "strategy" not in fields:
            raise node.error("'custom' needs the name of a 'strategy'.")
        words = self.phrases(fields.get("words"), "'words'")
        return Custom(self.strategy(fields["strategy"]), words=words)

    def strategy(self, node: Node) -> Callable[..., Call]:
        """The strategy that a node names."""
        name = node.text("a strategy's name")
        if name not in self.strategies:
            advice = suggest(name, self.strategies) or _how_to_pass(name, node.place.file)
            raise node.error(f"there is no strategy named {name!r}.{advice}")
        return self.strategies[name]


def _how_to_pass(strategy: str, file: str) -> str:
    return (
        f" A file imports no code. Put `domain = load({file!r}, strategies=[{strategy}])` in a"
        " module such as my_domain.py, and give that as the DOMAIN:"
        " multipar check my_domain:domain"
    )
