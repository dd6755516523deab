"""Rasa's NLU files: intents with examples, synonyms, lookup tables and regular expressions."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import attrs

from multipar.core import DomainError, Limits, Place, suggest
from multipar.formats.mistakes import located
from multipar.formats.nodes import Node
from multipar.model import Case, Caseframe, Domain, Filler, FreeText, OneOf, Pattern, Value, Values
from multipar.text.marks import Example, Mark, read_example
from multipar.text.notation import escape

_KINDS = ("intent", "synonym", "lookup", "regex")


def is_rasa(document: Node) -> bool:
    """Whether a document has training data under `nlu`."""
    return isinstance(document.content, dict) and "nlu" in document.content


def read_rasa(name: str, documents: Sequence[Node], limits: Limits) -> Domain:
    """The domain of these documents. An intent is a frame, and an entity or a role is a case."""
    data = _Data(documents, limits)
    if not data.intents:
        raise next(filter(is_rasa, documents)).error("there is no intent with examples.")
    frames = [
        Caseframe(
            intent, cases=data.cases(intent), examples=list(examples), place=data.place(intent)
        )
        for intent, examples in data.intents.items()
    ]
    # In a project's folder, config.yml names the language.
    fields = (d.content for d in documents if isinstance(d.content, dict))
    language = next((f["language"].text("'language'") for f in fields if "language" in f), "")
    return Domain(name, frames, language=language or "en")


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
        self._blocks: dict[str, dict[str, list[Node]]] = {
            kind: defaultdict(list) for kind in _KINDS
        }
        for document in filter(is_rasa, documents):
            for block in document.mapping("the file")["nlu"].items("'nlu'"):
                self._add(block, limits)
        self.intents = {
            intent: {node.text("an example"): _example(node) for node in nodes}
            for intent, nodes in self._blocks["intent"].items()
            if nodes
        }
        """Each intent's examples as they are written, with their sentences and marks."""
        self._marked: dict[str, list[tuple[str, Mark]]] = defaultdict(list)
        """Each case's marks, with their words."""
        for text, marks in (pair for own in self.intents.values() for pair in own.values()):
            for mark in marks:
                self._marked[mark.case].append((text[mark.start : mark.end], mark))
        self._synonyms = [
            Value(value, [escape(node.text("a synonym")) for node in nodes])
            for value, nodes in self._blocks["synonym"].items()
        ]
        self._fillers: dict[str, Filler] = {}

    def place(self, intent: str) -> Place:
        return self._blocks["intent"][intent][0].place

    def cases(self, intent: str) -> Iterator[Case]:
        """The cases that an intent's examples mark. One that an example has twice is a list."""
        is_list: dict[str, bool] = {}
        for example in self.intents[intent].values():
            for name, count in Counter(mark.case for mark in example.marks).items():
                is_list[name] = is_list.get(name) or count > 1
        for name, repeatable in is_list.items():
            if name not in self._fillers:
                self._fillers[name] = self._filler(name)
            yield Case(name, self._fillers[name], repeatable=repeatable)

    def _add(self, block: Node, limits: Limits) -> None:
        fields = block.mapping("each item of 'nlu'", (*_KINDS, "examples", "metadata"))
        kinds = [kind for kind in _KINDS if kind in fields]
        if len(kinds) != 1:
            raise block.error(f"each item of 'nlu' is one of: {', '.join(_KINDS)}.")
        name = fields[kinds[0]].text(f"the name of this {kinds[0]}").strip()
        if not name:
            raise block.error(f"this {kinds[0]} has no name.")
        lines = self._blocks[kinds[0]][name]
        for line in _lines(fields["examples"]) if "examples" in fields else ():
            if len(line.content) > limits.characters:
                limit = f"the limit of {limits.characters:,} characters for a sentence"
                raise line.error(f"this is longer than {limit} (characters).")
            lines.append(line)

    def _filler(self, case: str) -> Filler:
        """Any words, as they are said, unless they are a synonym of a value."""
        marks = self._marked[case]
        entities = {mark.entity or case for _, mark in marks}
        values = [Value(mark.value, escape(said)) for said, mark in marks if mark.value is not None]
        values += self._synonyms
        tables = (
            node for name in sorted(entities) for node in self._blocks["lookup"].get(name, ())
        )
        values += (Value(None, escape(node.text("an entry"))) for node in tables)
        regexes = (
            node for name in sorted(entities) for node in self._blocks["regex"].get(name, ())
        )
        known = [*[Values(values)] * bool(values), *map(_pattern, regexes)]
        return OneOf(*known, FreeText()) if known else FreeText()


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
