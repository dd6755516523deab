"""The dimensions of a Rasa pipeline's Duckling, as our own fillers."""

import warnings
from collections.abc import Iterator, Sequence

from multipar.core import suggest
from multipar.formats.mistakes import located
from multipar.formats.nodes import Fields, Node
from multipar.model import ANY_NUMBER, Amount, Duration, Filler, Ordinal, Pattern, When

_EXTRACTORS = ("DucklingEntityExtractor", "DucklingHTTPExtractor")
_EMAIL = r"[^\s@]+@[^\s@]+\.[^\s@]+"
_URL = r"(?i)(https?://|www\.)\S+"
_PHONE_NUMBER = r"(?!\d{4}-\d\d-\d\d$)\+?(\d[-.]?){6,14}\d"


def dimensions_in(documents: Sequence[Node]) -> dict[str, Filler]:
    """A filler for each dimension that is asked for. One that we lack gets a warning."""
    found: dict[str, Filler] = {}
    for extractor in _extractors(documents):
        fillers = _fillers(extractor)
        for node in extractor.nodes("dimensions"):
            if (name := node.text("a dimension")) not in fillers:
                problem = f"the dimension {name!r} is not read.{suggest(name, fillers)}"
                warnings.warn(str(node.error(problem)), stacklevel=2)
        wanted = extractor.texts("dimensions") or fillers
        found |= {name: filler for name, filler in fillers.items() if name in wanted}
    return found


def _extractors(documents: Sequence[Node]) -> Iterator[Fields]:
    for document in (d for d in documents if isinstance(d.content, dict)):
        for node in document.fields("the file").nodes("pipeline"):
            component = node.fields("a component", short="name")
            if component.text("name").endswith(_EXTRACTORS):
                yield component


def _fillers(extractor: Fields) -> dict[str, Filler]:
    """Words that several of these read go to the first."""
    zone = extractor.get("timezone")
    with located((zone or extractor["name"]).place):
        time = When(zone=None if zone is None or zone.is_empty else zone.text("'timezone'"))
    return {
        "phone-number": Pattern(_PHONE_NUMBER),
        "number": ANY_NUMBER,
        "ordinal": Ordinal(),
        "duration": Duration(),
        "time": time,
        "amount-of-money": Amount(),
        "email": Pattern(_EMAIL),
        "url": Pattern(_URL),
    }
