"""Finding a domain by its name or path."""

import importlib
import os
import re
import sys
from collections.abc import Iterable
from pathlib import Path

from multipar.core import DomainError, Limits, Place, Strategy, suggest
from multipar.formats.cfg import read_grammar
from multipar.formats.native import read_domain
from multipar.formats.nodes import Node, parse_nodes
from multipar.formats.rasa import is_rasa, read_rasa, with_examples
from multipar.formats.source import read_text
from multipar.model import Domain

_BUILT_IN = ("mail", "os")
_DATA_SUFFIXES = (".yaml", ".yml", ".json")
_ENTRY_POINTS = "multipar.domains"


def load(
    source: str | os.PathLike[str],
    *,
    strategies: Iterable[Strategy[...]] = (),
    limits: Limits = Limits(),
) -> Domain:
    """Load a domain.

    `source` is "mail", "os", the name under which an installed package offers a domain,
    "package.module:name", or the path of a domain file, a hassil file or folder, or a grammar.
    `strategies` are those that a domain file may name; a file never imports code by itself.
    """
    if isinstance(source, str) and not is_path(source):
        if source in _BUILT_IN:
            return _imported(f"multipar.domains.{source}:load")
        return _imported(source) if re.fullmatch(r"[\w.]+:\w+", source) else _offered(source)
    path = Path(source)
    if path.suffix == ".py":
        advice = f"Name the app or the domain in it, as in {path.stem}:app."
        raise DomainError(f"Python code is not loaded by its path. {advice}", Place(str(path)))
    if is_grammar(path):
        return grammar_domain(read_text(path, limits), path)
    return document_domain(read_documents(path, limits), path, strategies, limits)


def with_examples_from(
    domain: Domain, paths: Iterable[str | os.PathLike[str]], limits: Limits = Limits()
) -> Domain:
    """A domain with the examples in these files or folders of Rasa's format.

    A file that does not exist yet has none, so that a dialogue can start it.
    """
    present = (path for path in map(Path, paths) if path.exists() or not path.parent.is_dir())
    documents = [document for path in present for document in read_documents(path, limits)]
    return with_examples(domain, documents) if documents else domain


def is_path(source: str) -> bool:
    """Whether a domain's name is that of a file or folder."""
    return source not in _BUILT_IN and os.path.exists(source)


def is_grammar(path: Path) -> bool:
    """Whether a file is a bare grammar."""
    return path.suffix.lower() in (".cfg", ".idlp")


def grammar_domain(text: str, path: Path) -> Domain:
    """The domain of the grammar `text`, which came from `path`."""
    return Domain(path.stem, grammar=read_grammar(text, str(path)))


def read_documents(path: Path, limits: Limits) -> list[Node]:
    """The YAML or JSON documents at `path`, which may be a folder."""
    files = [path]
    if path.is_dir():
        found = (file for file in path.rglob("*") if file.suffix.lower() in _DATA_SUFFIXES)
        files = sorted(f for f in found if not any(p[0] == "." for p in f.relative_to(path).parts))
    if not files:
        raise DomainError("this folder has no YAML or JSON file.", Place(str(path)))
    return [parse_nodes(read_text(file, limits), str(file), limits) for file in files]


def document_domain(
    documents: list[Node], path: Path, strategies: Iterable[Strategy[...]], limits: Limits
) -> Domain:
    """The domain that the documents from `path` describe."""
    if any(map(is_rasa, documents)):
        return read_rasa(path.stem, documents)
    if any(map(_is_hassil, documents)):
        from multipar.formats.hassil import read_hassil

        return read_hassil(path.stem, documents, limits)
    if len(documents) > 1:
        raise DomainError("only hassil and Rasa files can be loaded as a folder.", Place(str(path)))
    return read_domain(documents[0], {strategy.name: strategy for strategy in strategies}, limits)


def _is_hassil(document: Node) -> bool:
    keys = set(document.content) if isinstance(document.content, dict) else set()
    return bool(keys & {"intents", "lists", "expansion_rules"}) and not keys & {
        "multipar",
        "frames",
    }


def _imported(reference: str) -> Domain:
    """The domain that a module holds, or that a function in it returns, or an app's."""
    module_name, _, name = reference.partition(":")
    # A console script, unlike `python -m`, does not look in the current folder by itself.
    if not module_name.startswith("multipar.") and "" not in sys.path:
        sys.path.append("")
    try:
        module = importlib.import_module(module_name)
    except (ImportError, TypeError) as error:
        raise DomainError(f"cannot import {module_name!r}: {error}.") from None
    if not hasattr(module, name):
        advice = suggest(name, (n for n in vars(module) if not n.startswith("_")))
        raise DomainError(f"module {module_name!r} has no {name!r}.{advice}")
    found = getattr(module, name)
    made = found() if callable(found) else found
    domain = getattr(made, "domain", made)
    if not isinstance(domain, Domain):
        raise DomainError(f"{reference} is a {type(made).__name__}, not a Domain.")
    return domain


def _offered(name: str) -> Domain:
    from importlib.metadata import entry_points

    offers = {point.name: point.value for point in entry_points(group=_ENTRY_POINTS)}
    if name in offers:
        return _imported(offers[name])
    if Path(name).suffix or os.sep in name:
        raise DomainError("there is no such file or folder.", Place(name))
    raise DomainError(f"there is no domain or file {name!r}.{suggest(name, [*_BUILT_IN, *offers])}")
