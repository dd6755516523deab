"""hassil's format, in YAML or JSON. `docs/hassil.md` lists the differences."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import attrs

from multipar.core import DomainError, Limits, Place
from multipar.formats.hassil_cases import CaseFinder
from multipar.formats.hassil_lists import read_list
from multipar.formats.nodes import Node
from multipar.model import Caseframe, Domain, Filler, Record, Template, Values
from multipar.text import load_pack
from multipar.text.notation import parse_expression


def read_hassil(name: str, roots: Sequence[Node], limits: Limits = Limits()) -> Domain:
    """The domain in these files together. Their mappings are merged, and their lists joined."""
    merged = Node({}, roots[0].place)
    for root in roots:
        fields = root.mapping("a hassil file")
        merged = _merged(merged, attrs.evolve(root, content=fields))
    return _Reader(limits).domain(name, merged)


def _merged(old: Node, new: Node) -> Node:
    if isinstance(old.content, dict):
        fields = dict(old.content)
        for key, node in new.mapping(f"what adds to {old.place}").items():
            fields[key] = _merged(fields[key], node) if key in fields else node
        return attrs.evolve(old, content=fields)
    if isinstance(old.content, list):
        return attrs.evolve(old, content=old.content + new.items(f"what adds to {old.place}"))
    return new


@attrs.define
class _Reader:
    """Reads on after a mistake, so that one error can list them all."""

    limits: Limits
    mistakes: list[DomainError] = attrs.field(factory=list)
    rules: dict[str, str] = attrs.field(factory=dict)
    ignore_whitespace: bool = False

    def domain(self, name: str, root: Node) -> Domain:
        fields = root.mapping("a hassil file")
        for key in ("language", "intents"):
            if key not in fields or fields[key].is_empty:
                raise root.error(f"a hassil grammar needs {key!r}.")
        language, settings = fields["language"].text("'language'"), _part(fields, "settings")
        if "ignore_whitespace" in settings:
            self.ignore_whitespace = settings["ignore_whitespace"].flag("'ignore_whitespace'")
        rules, lists = _part(fields, "expansion_rules"), _part(fields, "lists")
        self.rules = self._rules(rules)
        fillers = self._lists(lists)
        intents = _part(fields, "intents")
        templates = {intent: self._intent(intent, node) for intent, node in intents.items()}
        self._raise_mistakes()
        finder = CaseFinder(load_pack(language), self.rules, fillers)
        frames = [
            Caseframe(
                intent, (), finder.cases(found), templates=found, place=intents[intent].key_place
            )
            for intent, found in templates.items()
            if found
        ]
        places = {f"<{key}>": node.key_place or node.place for key, node in rules.items()}
        places |= {f"{{{key}}}": node.key_place or node.place for key, node in lists.items()}
        with self._noting(fields["language"].place):
            domain = Domain(
                name,
                frames,
                # Home Assistant gives the names of devices and rooms only at run time.
                fillers | {key: Values() for key in finder.undefined},
                language=language,
                rules=self.rules,
                skip_words=fields["skip_words"].texts("'skip_words'")
                if "skip_words" in fields
                else (),
                wake_words=fields["wake_words"].texts("'wake_words'")
                if "wake_words" in fields
                else (),
                places=places,
            )
        self._raise_mistakes()
        self._compile(domain, root.place)
        self._raise_mistakes()
        return domain

    def _compile(self, domain: Domain, place: Place) -> None:
        """Index the templates and lists now, while their mistakes can be given a place."""
        with self._noting(place):
            _ = domain.templates
        for filler in domain.all_fillers:
            if isinstance(filler, Values):
                with self._noting(domain.places.get(f"{{{domain.name_of(filler)}}}", place)):
                    domain.phrases(filler)

    @contextmanager
    def _noting(self, place: Place) -> Iterator[None]:
        try:
            yield
        except DomainError as error:
            found = (error, *error.others)
            self.mistakes += (DomainError(e.message, e.place or place) for e in found)

    def _raise_mistakes(self) -> None:
        if self.mistakes:
            first, *others = sorted(
                self.mistakes, key=lambda e: attrs.astuple(e.place or Place(""))
            )
            raise DomainError(first.message, first.place, others)

    def _notation(self, node: Node, what: str) -> str:
        if isinstance(node.content, list | dict):
            raise node.error(f"{what} that starts with a bracket or a brace must be put in quotes.")
        text = node.content.strip()
        parse_expression(text, self.limits.nesting)
        return text

    def _rules(self, nodes: Mapping[str, Node]) -> dict[str, str]:
        rules = dict.fromkeys(nodes, "")
        for name, node in nodes.items():
            with self._noting(node.place):
                rules[name] = self._notation(node, "a rule")
        return rules

    def _lists(self, nodes: Mapping[str, Node]) -> dict[str, Filler]:
        lists = {}
        for name, node in nodes.items():
            with self._noting(node.place):
                lists[name] = read_list(name, node, self.limits)
        return lists

    def _intent(self, name: str, node: Node) -> list[Template]:
        templates: list[Template] = []
        with self._noting(node.place):
            fields = node.mapping(f"intent {name!r}")
            if "data" not in fields:
                raise node.error(f"intent {name!r} has no 'data'.")
            for block in fields["data"].items(f"the data of {name!r}"):
                with self._noting(block.place):
                    templates += self._block(block, f"each block of {name!r}")
        return templates

    def _block(self, node: Node, what: str) -> Iterator[Template]:
        fields = node.mapping(what)
        if "sentences" not in fields:
            raise node.error(f"{what} needs 'sentences'.")
        details = {key: fields[key].data() for key in ("response", "metadata") if key in fields}
        keywords = fields.get("required_keywords")
        shared: dict[str, Any] = {
            "sets": _record(fields, "slots"),
            "requires": _record(fields, "requires_context"),
            "excludes": _record(fields, "excludes_context"),
            "keywords": keywords.texts("'required_keywords'") if keywords else (),
            "details": Record({key: value for key, value in details.items() if value is not None}),
            "rules": self._rules(_part(fields, "expansion_rules")),
            "fillers": self._lists(_part(fields, "lists")),
            "ignore_whitespace": self.ignore_whitespace,
        }
        for sentence in fields["sentences"].items("'sentences'"):
            with self._noting(sentence.place):
                text = self._notation(sentence, "a sentence")
                yield Template(text, place=sentence.place, **shared)


def _part(fields: Mapping[str, Node], key: str) -> dict[str, Node]:
    return fields[key].mapping(repr(key)) if key in fields else {}


def _record(fields: Mapping[str, Node], key: str) -> Record:
    return Record({name: node.data() for name, node in _part(fields, key).items()})
