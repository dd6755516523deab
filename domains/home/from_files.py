"""From files to a domain: a home with its sentences, or hassil files alone."""

from collections.abc import Sequence
from typing import Any

from multipar.core import Limits, suggest
from multipar.domains.home.check import check
from multipar.domains.home.home import PLACES, read_home
from multipar.domains.home.language import language_data
from multipar.extras import imported
from multipar.formats.hassil import read_hassil
from multipar.formats.nodes import Node, Report, node_of
from multipar.model import Domain
from multipar.text.notation import expand

# The priorities of sentences. The user's own have 0, and so come first, as in Home Assistant.
_PACKAGED, _FURTHER = -1, -2


def read(name: str, documents: Sequence[Node], limits: Limits, report: Report | None) -> Domain:
    """The domain of hassil documents. If one of them is a home, the others are its sentences."""
    homes = [document for document in documents if "home" in _fields(document)]
    if not homes:
        language = next(filter(None, map(_language, reversed(documents))), "")
        return read_hassil(name, documents, limits, report, synonyms=_synonyms(language))
    if homes[1:]:
        raise homes[1].error(f"there is a home already, in {homes[0].place.file}.")
    home = read_home(homes[0])
    packaged = _packaged(_fields(homes[0])["language"])
    code = packaged["language"]
    # A folder of custom sentences may hold several languages.
    own = [d for d in documents if d is not homes[0] and _language(d)[:2] in ("", code[:2])]
    skip_words = packaged.get("skip_words", ())
    fixed = {
        "language": code,
        # hassil never matches a skip word such as "(a|b) c". Those with optionals open questions.
        "skip_words": [
            text for phrase in skip_words if "[" not in phrase for text in expand(phrase, {})
        ],
        "settings": {"best_slot_name": "name"},
        "lists": {case: {"values": []} for case in PLACES},
    }
    roots = [
        node_of(_with_priority(packaged, _PACKAGED), f"home-assistant-intents.{code}", limits),
        node_of(_with_priority(_further(packaged), _FURTHER), f"multipar.home.{code}", limits),
        *own,
        node_of(fixed, "home", limits),
    ]
    domain = read_hassil("home", roots, limits, report, synonyms=_synonyms(code), check=check)
    return domain.with_lists(home.lists())


def _synonyms(language: str) -> dict[str, Any]:
    return dict(language_data(language).get("synonyms", {}))


def _language(document: Node) -> str:
    node = _fields(document).get("language")
    return node.content if node and isinstance(node.content, str) else ""


def _fields(node: Node) -> dict[str, Node]:
    return node.content if isinstance(node.content, dict) else {}


def _packaged(language: Node) -> dict[str, Any]:
    """Home Assistant's sentences for a language, or else for its family."""
    package = imported("home_assistant_intents", "home", "a home")
    known = {code.lower(): code for code in package.get_languages()}
    code = language.text("'language'")
    wanted = code.lower().replace("_", "-")
    found = known.get(wanted) or known.get(wanted.partition("-")[0])
    if not (found and (packaged := package.get_intents(found))):
        advice = suggest(code, known.values())
        raise language.error(f"Home Assistant has no sentences in {code!r}.{advice}")
    return dict(packaged)


def _further(packaged: dict[str, Any]) -> dict[str, Any]:
    """Our own sentences, for those intents that the installed version has."""
    data = language_data(packaged["language"])
    sentences = data.get("sentences", {})
    intents = {name: {"data": sentences[name]} for name in packaged["intents"] if name in sentences}
    return {"intents": intents, "expansion_rules": data.get("rules"), "lists": data.get("lists")}


def _with_priority(grammar: dict[str, Any], priority: int) -> dict[str, Any]:
    intents = {
        name: {"data": [{"priority": priority, **block} for block in intent["data"]]}
        for name, intent in grammar["intents"].items()
    }
    return {**grammar, "intents": intents}
