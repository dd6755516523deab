"""A parser for each language, kept up with the home and the user's sentences. It all blocks."""

import logging
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from home_assistant_intents import get_languages
from homeassistant.util.language import matches

from multipar import Domain, MultiparError, Parser, load
from multipar.domains.home import lists_of

_LOGGER = logging.getLogger(__name__)


@dataclass
class _Loaded:
    parser: Parser
    home: dict[str, Any]
    files: dict[Path, int]
    """When each file of custom sentences was last changed."""


class Parsers:
    """`options` are arguments of `Parser`. `sentences` has a folder for each language."""

    def __init__(self, sentences: Path, options: Mapping[str, bool]) -> None:
        self._sentences = sentences
        self._options = options
        self._loaded: dict[str, _Loaded] = {}

    def get(self, language: str, snapshot: dict[str, Any]) -> Parser:
        """The parser of a language, for the home as it is in the snapshot."""
        language = next(iter(matches(language, set(get_languages()))), language)
        home = {**snapshot, "language": language}
        paths = sorted(
            path for path in (self._sentences / language).rglob("*.yaml") if path.is_file()
        )
        files = {path: path.stat().st_mtime_ns for path in paths}
        loaded = self._loaded.get(language)
        if loaded is None or loaded.files != files:
            loaded = self._loaded[language] = _Loaded(
                self._parser(_domain(home, paths)), home, files
            )
        elif loaded.home != home:
            loaded.parser.set_lists(lists_of(home))
            loaded.home = home
        return loaded.parser

    def _parser(self, domain: Domain) -> Parser:
        try:
            return Parser(domain, **self._options)
        except Exception as error:  # Other integrations choose the versions of these packages.
            if not self._options:
                raise
            _LOGGER.warning("Going on without %s: %s", " and ".join(self._options), error)
            return Parser(domain)


def _domain(home: dict[str, Any], paths: list[Path]) -> Domain:
    try:
        return load([home, *paths], report=partial(_LOGGER.warning, "Left out: %s"))
    except MultiparError as error:
        if not paths:
            raise
        _LOGGER.error("Going on without custom sentences: %s", error)
        return _domain(home, [])
