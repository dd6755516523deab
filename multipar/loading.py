"""Finding a domain by its name or path."""

import importlib
import os
import re
import sys
import traceback
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

from multipar.core import DomainError, Limits, Place, Strategy, suggest
from multipar.formats.cfg import SUFFIXES, read_grammar
from multipar.formats.code_pages import assuming
from multipar.formats.native import read_domain
from multipar.formats.nodes import Node, Report, node_of, read_nodes
from multipar.formats.rasa import is_rasa, read_rasa, with_examples
from multipar.formats.rasa_project import has_sentences, project_in
from multipar.formats.source import read_text
from multipar.model import Domain

# The domains are built on this layer, so it knows them only by their tables.
_BUILT_IN = importlib.import_module("multipar.domains")
_DATA_SUFFIXES = (".yaml", ".yml", ".json")
_ENTRY_POINTS = "multipar.domains"

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]


def load(
    source: Source | Sequence[Source],
    *,
    strategies: Iterable[Strategy[...]] = (),
    limits: Limits = Limits(),
    report: Report | None = None,
    examples: Iterable[str | os.PathLike[str]] = (),
    encoding: str | None = None,
) -> Domain:
    """Load a domain.

    `source` is "mail", "os", the name under which an installed package offers a domain,
    "package.module:name", or the path of a domain file, a hassil or Rasa file or folder, a home,
    a file of tools or a grammar. A mapping stands for a file with that content. A list holds tools,
    or hassil sources to merge.
    `strategies` are those that a domain file may name; a file never imports code by itself.
    `report` gets each mistake in a hassil file, sentence, rule or list, or in a tool, which is then
    left out.
    `examples` are files in Rasa's format to learn from. One that does not exist yet has none, so
    that a dialogue can start it. `encoding` is the code page of any file that is not Unicode.
    """
    domain = None
    # The error is raised outside, where the traceback no longer holds all that was read.
    with assuming(encoding), suppress(MemoryError):
        domain = _loaded(source, strategies, limits, report)
    if domain is None:
        raise DomainError(f"there is not enough memory to load {source!s:.200}.")
    paths = map(Path, [examples] if isinstance(examples, str | os.PathLike) else examples)
    present = (path for path in paths if path.exists() or not path.parent.is_dir())
    with assuming(encoding, domain.language):
        documents = [document for path in present for document in read_documents(path, limits)]
    return with_examples(domain, documents, limits) if documents else domain


def _loaded(
    source: Source | Sequence[Source],
    strategies: Iterable[Strategy[...]],
    limits: Limits,
    report: Report | None,
) -> Domain:
    if isinstance(source, str) and not is_path(source):
        if source in _BUILT_IN.BY_NAME:
            return _imported(_BUILT_IN.BY_NAME[source])
        return _imported(source) if re.fullmatch(r"[\w.]+:\w+", source) else _offered(source)
    sources: Sequence[Any] = source if isinstance(source, list | tuple) else [source]
    if not (sources and all(isinstance(one, str | os.PathLike | Mapping) for one in sources)):
        raise TypeError(f"load takes a name, a path, a mapping or a list, not {source!r:.60}.")
    if isinstance(source, list | tuple) and all(map(_is_tool, sources)):
        sources = [{"tools": sources}]
    path = Path("data" if isinstance(sources[0], Mapping) else sources[0])
    if path.suffix == ".py":
        advice = f"Name the app or the domain in it, as in {path.stem}:app."
        raise DomainError(f"Python code is not loaded by its path. {advice}", Place(str(path)))
    if is_grammar(path) and len(sources) == 1:
        return grammar_domain(read_text(path, limits), path)
    documents: list[Node] = []
    for one in sources:
        if isinstance(one, Mapping):
            documents.append(node_of(one, "data", limits))
        else:
            documents += read_documents(Path(one), limits, report)
    return document_domain(documents, path, strategies, limits, report)


def is_tools(document: Node) -> bool:
    """Whether a document holds tool definitions: under `tools`, or as a bare list."""
    if isinstance(document.content, list):
        entries = (node.content for node in document.content if isinstance(node.content, dict))
        return any(keys.keys() & {"name", "function"} for keys in entries)
    keys = document.content if isinstance(document.content, dict) else {}
    return "tools" in keys and not keys.keys() & {"frames", "multipar", "intents"}


def _is_tool(source: Source) -> bool:
    keys = set(source) if isinstance(source, Mapping) else set()
    others = {"frames", "multipar", "tools"}.union(*_BUILT_IN.BY_KEYS.values())
    return bool(keys & {"name", "function"}) and not keys & others


def is_path(source: str) -> bool:
    """Whether a domain's name is that of a file or folder."""
    return source not in _BUILT_IN.BY_NAME and os.path.exists(source)


def is_grammar(path: Path) -> bool:
    """Whether a file is a bare grammar."""
    return path.suffix.lower() in SUFFIXES


def grammar_domain(text: str, path: Path) -> Domain:
    """The domain of the grammar `text`, which came from `path`."""
    return Domain(path.stem, grammar=read_grammar(text, str(path)))


def read_documents(path: Path, limits: Limits, report: Report | None = None) -> list[Node]:
    """The YAML or JSON documents at `path`. Of a Rasa project's, those that Rasa trains on."""
    if not path.is_dir():
        return list(_readable([path], limits, report))
    if not (files := sorted(_data_files(path))):
        raise DomainError("this folder has no YAML or JSON file.", Place(str(path)))
    project = project_in(path, files, limits)
    return list(_readable(project.training if project else files, limits, report))


def project_tests(folder: Path, limits: Limits) -> list[Path]:
    """The files of sentences that a Rasa project keeps apart from its training data."""
    project = project_in(folder, sorted(_data_files(folder)), limits)
    return project.tests if project else []


def rasa_tests(path: Path, limits: Limits) -> list[Path]:
    """A project's tests, or else all the files at `path` that have Rasa's sentences."""
    files = [path] if path.suffix in _DATA_SUFFIXES and path.is_file() else []
    if path.is_dir():
        files = project_tests(path, limits) or sorted(_data_files(path))
    return [file for file in files if has_sentences(file, limits)]


def _data_files(top: Path) -> Iterator[Path]:
    """Those below a folder, but none that is hidden or belongs to installed packages."""
    for folder, inner, names in os.walk(top):
        inner[:] = (
            name
            for name in inner
            if name[0] != "." and name != "node_modules"
            if not os.path.exists(os.path.join(folder, name, "pyvenv.cfg"))
        )
        files = (Path(folder, name) for name in names if name[0] != ".")
        yield from (file for file in files if file.suffix.lower() in _DATA_SUFFIXES)


def _readable(files: list[Path], limits: Limits, report: Report | None) -> Iterator[Node]:
    for file in files:
        try:
            yield read_nodes(file, limits)
        except DomainError as error:
            if report is None:
                raise
            report(error)


def document_domain(
    documents: list[Node],
    path: Path,
    strategies: Iterable[Strategy[...]],
    limits: Limits,
    report: Report | None = None,
) -> Domain:
    """The domain that the documents from `path` describe."""
    if any(map(is_rasa, documents)):
        return read_rasa(path.stem, documents, limits)
    if len(documents) == 1 and is_tools(documents[0]):
        from multipar.formats.tool_definitions import read_tools  # Few domains need all of that.

        return read_tools(path.stem, documents[0], limits, report)
    for module, keys in _BUILT_IN.BY_KEYS.items():
        if any(_has_keys(document, keys) for document in documents):
            read = importlib.import_module(module).read
            domain: Domain = read(path.stem, documents, limits, report)
            return domain
    if not documents:
        raise DomainError("no file could be read.", Place(str(path)))
    if len(documents) > 1:
        raise DomainError("only hassil and Rasa files can be loaded as a folder.", Place(str(path)))
    return read_domain(documents[0], {strategy.name: strategy for strategy in strategies}, limits)


def _has_keys(document: Node, wanted: set[str]) -> bool:
    """Whether a document has any of these keys, and is no domain file of our own."""
    keys = set(document.content) if isinstance(document.content, dict) else set()
    return bool(keys & wanted) and not keys & {"multipar", "frames"}


def _imported(reference: str) -> Domain:
    """The domain that a module holds, or that a function in it returns, or an app's."""
    module_name, _, name = reference.partition(":")
    # A console script, unlike `python -m`, does not look in the current folder by itself.
    if not module_name.startswith("multipar.") and "" not in sys.path:
        sys.path.append("")
    try:
        module = importlib.import_module(module_name)
    except (ImportError, TypeError) as error:
        raise DomainError(f"cannot import {module_name!r}: {error}.", place_of(error)) from None
    if not hasattr(module, name):
        advice = suggest(name, (n for n in vars(module) if not n.startswith("_")))
        raise DomainError(f"module {module_name!r} has no {name!r}.{advice}")
    found = getattr(module, name)
    made = found() if callable(found) else found
    domain = getattr(made, "domain", made)
    if not isinstance(domain, Domain):
        raise DomainError(f"{reference} is a {type(made).__name__}, not a Domain.")
    return domain


def place_of(error: BaseException) -> Place | None:
    """The line of the user's own code at which an error arose."""
    if isinstance(error, SyntaxError):
        return Place(error.filename or "", error.lineno or 0, error.offset or 0)
    calls = reversed(traceback.extract_tb(error.__traceback__))
    own = (call for call in calls if is_users_code(call.filename))
    return next((Place(call.filename, call.lineno or 0) for call in own), None)


def is_users_code(file: str) -> bool:
    """Whether a file is neither multipar's nor Python's own."""
    folders = (Path(__file__).parent, Path(traceback.__file__).parent)
    return not (file.startswith("<") or any(map(Path(file).is_relative_to, folders)))


def _offered(name: str) -> Domain:
    from importlib.metadata import entry_points

    offers = {point.name: point.value for point in entry_points(group=_ENTRY_POINTS)}
    if name in offers:
        return _imported(offers[name])
    if Path(name).suffix or os.sep in name:
        raise DomainError("there is no such file or folder.", Place(name))
    advice = suggest(name, [*_BUILT_IN.BY_NAME, *offers])
    raise DomainError(f"there is no domain or file {name!r}.{advice}")
