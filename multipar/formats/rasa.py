"""Rasa's NLU files: intents with examples, synonyms, lookup tables and regular expressions."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import attrs

from multipar.core import DomainError, Limits, Place, suggest
from multipar.formats.mistakes import located
from multipar.formats.nodes import Node
from multipar.formats.rasa_duckling import dimensions_in
from multipar.formats.rasa_payloads import check, payload
from multipar.model import Case, Caseframe, Domain, Filler, FreeText, OneOf, Pattern, Value, Values
from multipar.text.marks import Example, Mark, read_example
from multipar.text.notation import escape

_KINDS = ("intent", "synonym", "lookup", "regex")


def is_rasa(document: Node) -> bool:
    """Whether a document has training data under `nlu`."""
    nlu = document.content.get("nlu") if isinstance(document.content, dict) else None
    # In endpoints.yml, it holds the address of a server.
    return nlu is not None and not (isinstance(nlu.content, dict) and "url" in nlu.content)


def read_rasa(name: str, documents: Sequence[Node], limits: Limits) -> Domain:
    """The domain of these documents. An intent is a frame, and an entity or a role is a case."""
    data = _Data(documents, limits)
    if not data.intents:
        raise next(filter(is_rasa, documents)).error("there is no intent with examples.")
    frames = map(_Frames(data, dimensions_in(documents)).frame, data.intents)
    # In a project's folder, config.yml names the language.
    fields = (d.content for d in documents if isinstance(d.content, dict))
    language = next((f["language"].text("'language'") for f in fields if "language" in f), "")
    return Domain(
        name,
        frames,
        language=language or "en",
        # A payload is exact, so no sentence is rewritten in the hope of making one.
        strategies={"payload": payload, "respaced": None, "reworded": None},
        check=check,
        learns=True,
    )


def example_nodes(documents: Sequence[Node], limits: Limits) -> Mapping[str, list[Node]]:
    """Each intent's examples, with their places."""
    return _Data(documents, limits).blocks["intent"]


def examples_in(documents: Sequence[Node]) -> dict[str, set[str]]:
    """Each intent's examples, as they are written."""
    intents = _only_examples(documents, Limits()).intents
    return {intent: set(examples) for intent, examples in intents.items()}


def with_examples(domain: Domain, documents: Sequence[Node], limits: Limits = Limits()) -> Domain:
    """A domain whose frames have the intents' examples as paraphrases."""
    data, names = _only_examples(documents, limits), [frame.name for frame in domain.frames]
    for intent in (intent for intent in data.intents if intent not in names):
        raise DomainError(
            f"there is no frame {intent!r}.{suggest(intent, names)}", data.place(intent)
        )
    frames = (
        attrs.evolve(frame, paraphrases=(*frame.paraphrases, *data.intents[frame.name]))
        if frame.name in data.intents
        else frame
        for frame in domain.frames
    )
    return attrs.evolve(domain, frames=frames)


def _only_examples(documents: Sequence[Node], limits: Limits) -> "_Data":
    for document in documents:
        if not (is_rasa(document) or document.is_empty):
            raise document.error("a file of examples has its intents under 'nlu'.")
    return _Data(documents, limits)


class _Data:
    """The blocks of all documents. Those of one kind and name are one."""

    def __init__(self, documents: Sequence[Node], limits: Limits) -> None:
        self.blocks: dict[str, dict[str, list[Node]]] = {kind: defaultdict(list) for kind in _KINDS}
        for document in filter(is_rasa, documents):
            for block in document.mapping("the file")["nlu"].items("'nlu'"):
                self._add(block, limits)
        self.intents = {
            intent: {node.text("an example"): _example(node) for node in nodes}
            for intent, nodes in self.blocks["intent"].items()
            if nodes
        }
        """Each intent's examples as they are written, with their sentences and marks."""

    def place(self, intent: str) -> Place:
        return self.blocks["intent"][intent][0].place

    def _add(self, block: Node, limits: Limits) -> None:
        fields = block.mapping("each item of 'nlu'", (*_KINDS, "examples", "metadata"))
        kinds = [kind for kind in _KINDS if kind in fields]
        if len(kinds) != 1:
            raise block.error(f"each item of 'nlu' is one of: {', '.join(_KINDS)}.")
        name = fields[kinds[0]].text(f"the name of this {kinds[0]}").strip()
        if not name:
            raise block.error(f"this {kinds[0]} has no name.")
        lines = self.blocks[kinds[0]][name]
        for line in _lines(fields["examples"]) if "examples" in fields else ():
            if len(line.content) > limits.characters:
                limit = f"the limit of {limits.characters:,} characters for a sentence"
                raise line.error(f"this is longer than {limit} (characters).")
            lines.append(line)


class _Frames:
    """Makes the frames of some data. Each has a case for each of Duckling's `dimensions`."""

    def __init__(self, data: _Data, dimensions: Mapping[str, Filler]) -> None:
        self._data, self._dimensions = data, dimensions
        self._inline: dict[str, dict[str, Any]] = defaultdict(dict)
        """For each entity, the value that its marks give to each phrase."""
        for text, marks in (each for own in data.intents.values() for each in own.values()):
            for mark in (mark for mark in marks if mark.value is not None):
                self._inline[_entity(mark)][text[mark.start : mark.end]] = mark.value
        self._fillers: dict[str, Filler] = {}

    def frame(self, intent: str) -> Caseframe:
        examples = _with_distinct_roles(self._data.intents[intent])
        cases = {case.name: case for case in self._cases(examples.values())}
        for name, filler in self._dimensions.items():
            cases.setdefault(name, Case(name, filler))
        place = self._data.place(intent)
        return Caseframe(intent, cases=cases.values(), examples=examples.keys(), place=place)

    def _cases(self, examples: Collection[Example]) -> Iterator[Case]:
        """The cases that examples mark. One that an example has twice is a list."""
        entities = {mark.case: _entity(mark) for each in examples for mark in each.marks}
        counts = (Counter(mark.case for mark in each.marks) for each in examples)
        lists = {name for count in counts for name in count if count[name] > 1}
        for name, entity in entities.items():
            if entity not in self._fillers:
                self._fillers[entity] = self._filler(entity)
            yield Case(name, self._fillers[entity], repeatable=name in lists)

    def _filler(self, entity: str) -> Filler:
        """Any words, as they are said, unless they are a synonym of a value."""
        blocks, synonyms = self._data.blocks, self._synonyms(entity)
        entries = (node.text("an entry") for node in blocks["lookup"].get(entity, ()))
        values = [*synonyms.values()]
        values += (Value(None, escape(said)) for said in entries if said.lower() not in synonyms)
        known: list[Filler] = [Values(values)] if values else []
        known += map(_pattern, blocks["regex"].get(entity, ()))
        known += [self._dimensions[entity]] if entity in self._dimensions else []
        return OneOf(*known, FreeText()) if known else FreeText()

    def _synonyms(self, entity: str) -> dict[str, Value]:
        """Those of all entities, by their phrases in lower case. In a clash, this one's count."""
        blocks = self._data.blocks["synonym"].items()
        pairs = [pair for own in self._inline.values() for pair in own.items()]
        pairs += ((node.text("a synonym"), value) for value, nodes in blocks for node in nodes)
        pairs += self._inline.get(entity, {}).items()
        # A value stands for itself too, which gives it back its capitals.
        itself = [(value, value) for _, value in pairs if isinstance(value, str) and value.strip()]
        return {said.lower(): Value(value, escape(said)) for said, value in (*itself, *pairs)}


def role_case(mark: Mark) -> str:
    """The name of a role's case, in an intent where two entities have that role."""
    return f"{mark.case}_{mark.entity}" if mark.entity else mark.case


def _entity(mark: Mark) -> str:
    return mark.entity or mark.case


def _with_distinct_roles(examples: Mapping[str, Example]) -> dict[str, Example]:
    """An intent's examples, in which no case is of two entities."""
    kinds = {(mark.case, _entity(mark)) for each in examples.values() for mark in each.marks}
    shared = {case for case, count in Counter(case for case, _ in kinds).items() if count > 1}
    found = {}
    for written, example in examples.items():
        marks = (m._replace(case=role_case(m)) if m.case in shared else m for m in example.marks)
        renamed = example._replace(marks=tuple(marks))
        found[written if renamed == example else str(renamed)] = renamed
    return found


def _lines(examples: Node) -> Iterator[Node]:
    """A block of lines that start with "- ", or a list of texts or of mappings with a `text`."""
    if isinstance(examples.content, list):
        for item in examples.content:
            fields = item.content if isinstance(item.content, dict) else {"text": item}
            if "text" not in fields:
                raise item.error("this example has no 'text'.")
            if text := fields["text"].text("an example").strip():
                yield Node(text, item.place)
        return
    for number, line in enumerate(examples.text("'examples'").split("\n"), 1):
        place = attrs.evolve(examples.place, line=examples.place.line + number, column=0)
        if line.strip()[:1] not in ("-", "#", ""):
            raise DomainError(f"each example starts with '- ', but {line!r:.60} does not.", place)
        if line.strip()[:1] == "-" and (text := line.strip()[1:].strip()):
            yield Node(text, place)


def _example(node: Node) -> Example:
    with located(node.place):
        return read_example(node.text("an example"))


def _pattern(node: Node) -> Pattern:
    with located(node.place):
        return Pattern(node.text("a regex"))
