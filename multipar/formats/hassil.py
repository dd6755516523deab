"""hassil's format, in YAML or JSON. `docs/hassil.md` lists the differences."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import attrs

from multipar.core import Limits, Place
from multipar.formats.hassil_cases import CaseFinder
from multipar.formats.hassil_lists import read_list
from multipar.formats.mistakes import Mistakes
from multipar.formats.nodes import Fields, Node, Report, merge
from multipar.model import Caseframe, Domain, Filler, Record, Template, Values
from multipar.reading import indexes_of
from multipar.text import load_pack
from multipar.text.notation import expand, parse_expression


def read_hassil(
    name: str,
    roots: Sequence[Node],
    limits: Limits = Limits(),
    report: Report | None = None,
    **extras: Any,
) -> Domain:
    """The domain in these files together, with `extras` as further arguments of `Domain`.

    The files' mappings are merged, and their lists joined.
    """
    reader = _Reader(limits, report)
    return reader.domain(name, reader.merged(roots), extras)


@attrs.define
class _Reader:
    """Reads on after a mistake, so that one error can list them all."""

    limits: Limits
    report: Report | None
    mistakes: Mistakes = attrs.field(factory=Mistakes)
    rules: dict[str, str] = attrs.field(factory=dict)
    ignore_whitespace: bool = False
    best_slot_name: str | None = None
    best_metadata_key: str = ""

    def merged(self, roots: Sequence[Node]) -> Node:
        merged = Node({}, roots[0].place)
        for root in roots:
            with self.mistakes.noted(root.place):
                merged = merge(merged, attrs.evolve(root, content=root.mapping("a hassil file")))
        self._hand_over_mistakes()
        return merged

    def domain(self, name: str, root: Node, extras: Mapping[str, Any]) -> Domain:
        fields = root.fields("a hassil file")
        for key in ("language", "intents"):
            if key not in fields or fields[key].is_empty:
                raise root.error(f"a hassil grammar needs {key!r}.")
        language = fields.text("language")
        self._settings(fields.part("settings"))
        rules, lists = fields.part("expansion_rules"), fields.part("lists")
        self.rules = self._rules(rules)
        fillers = self._lists(lists)
        intents = fields.part("intents")
        templates = {intent: self._intent(intent, node) for intent, node in intents.items()}
        responses = self._responses(fields.part("responses"))
        pack = load_pack(language)
        all_rules = {**pack.rules, **self.rules}
        fillers = self._resolvable_lists(fillers, lists, all_rules) if self.report else fillers
        finder = CaseFinder(pack, all_rules, fillers)
        if self.report:
            templates = {
                key: [*self._resolvable(found, finder)] for key, found in templates.items()
            }
        self._hand_over_mistakes()
        frames = [
            Caseframe(
                intent, (), finder.cases(found), templates=found, place=intents[intent].key_place
            )
            for intent, found in templates.items()
            if found
        ]
        places = {f"<{key}>": node.key_place or node.place for key, node in rules.items()}
        places |= {f"{{{key}}}": node.key_place or node.place for key, node in lists.items()}
        with self.mistakes.noted(fields["language"].place):
            domain = Domain(
                name,
                frames,
                # A list that no file defines is filled at run time.
                fillers | {key: Values() for key in finder.undefined},
                language=language,
                rules=self.rules,
                skip_words=fields.texts("skip_words"),
                wake_words=fields.texts("wake_words"),
                responses=responses,
                places=places,
                **extras,
            )
        self._raise_mistakes()
        self._compile(domain, root.place)
        self._raise_mistakes()
        return domain

    def _settings(self, settings: Fields) -> None:
        if node := settings.get("ignore_whitespace"):
            self.ignore_whitespace = node.flag("'ignore_whitespace'")
        self.best_slot_name = settings.text("best_slot_name") or None
        self.best_metadata_key = settings.text("best_metadata_key")

    def _resolvable(self, templates: list[Template], finder: CaseFinder) -> Iterator[Template]:
        """The templates whose rules are all there."""
        for template in templates:
            with self.mistakes.noted(template.place):
                finder.check(template)
                yield template

    def _resolvable_lists(
        self, fillers: dict[str, Filler], nodes: dict[str, Node], rules: dict[str, str]
    ) -> dict[str, Filler]:
        """The lists whose rules are all there."""
        kept = {}
        for name, filler in fillers.items():
            with self.mistakes.noted(nodes[name].place):
                for entry in filler.entries if isinstance(filler, Values) else ():
                    expand("|".join(entry.say), rules)
                kept[name] = filler
        return kept

    def _compile(self, domain: Domain, place: Place) -> None:
        """Index the templates and lists now, while their mistakes can be given a place."""
        with self.mistakes.noted(place):
            _ = indexes_of(domain).templates
        for filler in domain.all_fillers:
            if isinstance(filler, Values):
                with self.mistakes.noted(domain.places.get(f"{{{domain.name_of(filler)}}}", place)):
                    indexes_of(domain).phrases(filler)

    def _hand_over_mistakes(self) -> None:
        """Report the mistakes so far, whose parts have been left out, or else raise them."""
        while self.report and self.mistakes:
            self.report(self.mistakes.pop(0))
        self._raise_mistakes()

    def _raise_mistakes(self) -> None:
        if self.mistakes:
            raise self.mistakes.error()

    def _notation(self, node: Node, what: str) -> str:
        if isinstance(node.content, list | dict):
            raise node.error(f"{what} that starts with a bracket or a brace must be put in quotes.")
        text = node.content.strip()
        parse_expression(text, self.limits.nesting)
        return text

    def _rules(self, nodes: Mapping[str, Node]) -> dict[str, str]:
        return self.mistakes.each(nodes, lambda _, node: self._notation(node, "a rule"))

    def _lists(self, nodes: Mapping[str, Node]) -> dict[str, Filler]:
        return self.mistakes.each(nodes, lambda name, node: read_list(name, node, self.limits))

    def _responses(self, sections: Fields) -> dict[str, Any]:
        intents = self.mistakes.each(
            sections.part("intents"), lambda name, node: _texts(node, f"the responses of {name!r}")
        )
        responses: dict[str, Any] = {"errors": {}, "intents": intents}
        if "errors" in sections:
            with self.mistakes.noted(sections["errors"].place):
                responses["errors"] = _texts(sections["errors"], "'errors'")
        return responses

    def _intent(self, name: str, node: Node) -> list[Template]:
        templates: list[Template] = []
        with self.mistakes.noted(node.place):
            fields = node.mapping(f"intent {name!r}")
            if "data" not in fields:
                raise node.error(f"intent {name!r} has no 'data'.")
            for block in fields["data"].items(f"the data of {name!r}"):
                with self.mistakes.noted(block.place):
                    templates += self._block(block, f"each block of {name!r}")
        return templates

    def _block(self, node: Node, what: str) -> Iterator[Template]:
        fields = node.fields(what)
        if "sentences" not in fields:
            raise node.error(f"{what} needs 'sentences'.")
        details = {key: fields[key].data() for key in ("response", "metadata") if key in fields}
        shared: dict[str, Any] = {
            "sets": Record(fields.data("slots")),
            "requires": Record(fields.data("requires_context")),
            "excludes": Record(fields.data("excludes_context")),
            "keywords": fields.texts("required_keywords"),
            "details": Record({key: value for key, value in details.items() if value is not None}),
            "rules": self._rules(fields.part("expansion_rules")),
            "fillers": self._lists(fields.part("lists")),
            "ignore_whitespace": self.ignore_whitespace,
            "best_case": self.best_slot_name,
            "priority": fields["priority"].number("'priority'") if "priority" in fields else 0,
        }
        if self.best_metadata_key:
            shared["priority"] += bool(fields.data("metadata").get(self.best_metadata_key))
        for sentence in fields.nodes("sentences"):
            with self.mistakes.noted(sentence.place):
                text = self._notation(sentence, "a sentence")
                yield Template(text, place=sentence.place, **shared)


def _texts(node: Node, what: str) -> dict[str, str]:
    items = node.mapping(what).items()
    return {key: "" if item.is_empty else item.text(f"each of {what}") for key, item in items}
