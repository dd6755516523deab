"""A parser that is made again when one of its files changes."""

import importlib
import os
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path
from typing import NamedTuple

from multipar import loading
from multipar.core import DomainError, MultiparError
from multipar.parser import Parser


class Loaded(NamedTuple):
    """The last good parser, how many were before it, and why the files give none now."""

    parser: Parser
    version: int = 0
    mistakes: tuple[str, ...] = ()


class Reloader:
    """Watches the files of the domain `source`, and `others`. `build` makes a parser of them."""

    def __init__(
        self, parser: Parser, build: Callable[[], Parser], source: str, others: Iterable[str] = ()
    ) -> None:
        self.loaded = Loaded(parser)
        self._build = build
        is_path = loading.is_path(source)
        self._module = "" if is_path else source.rpartition(":")[0]
        self._folder: Path | None = None
        self._paths = {Path(path).resolve() for path in (*others, *[source] * is_path)}
        self._watch_sources_of(parser)
        self._stamps = self._stamped()

    def look(self) -> bool:
        """Load the domain again if a file has changed, and say whether one has."""
        if (stamps := self._stamped()) == self._stamps:
            return False
        self._stamps = stamps
        try:
            self._forget_modules()
            parser = self._build()
        except (Exception, SystemExit) as error:  # A domain in Python can raise anything.
            loaded = self.loaded._replace(mistakes=tuple(_mistakes(error)))
            self._paths |= {*self._own_modules().values(), *self._files_behind(error)}
        else:
            loaded = Loaded(parser, self.loaded.version + 1)
            self._watch_sources_of(parser)
        # Whoever sees the outcome may edit a new file at once, so that is stamped first.
        self._stamps = self._stamped() | stamps
        self.loaded = loaded
        return True

    def _files_behind(self, error: BaseException | None) -> Iterator[Path]:
        """Python forgets a module that fails to load, and one that is missing may yet be made."""
        while error is not None:
            files = [call.filename for call in traceback.extract_tb(error.__traceback__)]
            if isinstance(error, SyntaxError) and error.filename:
                files.append(error.filename)
            if isinstance(error, DomainError) and error.place:
                files.append(error.place.file)
            paths = [Path(file).resolve() for file in files if os.path.isfile(file)]
            if isinstance(error, ModuleNotFoundError) and error.name and self._folder:
                name = error.name.removeprefix(f"{self._folder.name}.").replace(".", "/")
                paths.append(self._folder / f"{name}.py")
            yield from (path for path in paths if _is_own(path))
            error = error.__context__

    def _watch_sources_of(self, parser: Parser) -> None:
        """A module may load a file, or take its commands from the modules beside it."""
        files = (frame.place.file for frame in parser.domain.frames if frame.place)
        self._paths |= {Path(file).resolve() for file in files if os.path.isfile(file)}
        self._paths |= set(self._own_modules().values())

    def _own_modules(self) -> dict[str, Path]:
        """The files of the modules in the folder of the domain's, but not what is installed."""
        modules = ((name, getattr(m, "__file__", None)) for name, m in list(sys.modules.items()))
        files = {name: Path(file) for name, file in modules if isinstance(file, str)}
        if top := files.get(self._module.partition(".")[0]) or files.get(self._module):
            self._folder = top.parent
        return {
            name: file
            for name, file in files.items()
            if self._folder and file.is_relative_to(self._folder) and file.suffix == ".py"
            if name.partition(".")[0] not in ("multipar", "__main__", *sys.stdlib_module_names)
            if "site-packages" not in file.parts
        }

    def _stamped(self) -> dict[Path, tuple[int, ...]]:
        stamps: dict[Path, tuple[int, ...]] = {}
        for path in self._paths:
            for file in filter(Path.is_file, path.rglob("[!.]*")) if path.is_dir() else [path]:
                with suppress(OSError):  # An editor may be replacing it just now.
                    status = file.stat()
                    stamps[file] = status.st_mtime_ns, status.st_size, status.st_ino
        return stamps

    def _forget_modules(self) -> None:
        for name in self._own_modules():
            del sys.modules[name]
        for path in (path for path in self._paths if path.suffix == ".py"):
            # Python takes compiled code for current if the source has its size and its second.
            with suppress(OSError):
                os.remove(cache_from_source(path))
        importlib.invalidate_caches()


def _is_own(file: Path) -> bool:
    return loading.is_users_code(str(file)) and "site-packages" not in file.parts


def _mistakes(error: BaseException) -> Iterator[str]:
    if isinstance(error, MultiparError):
        yield from map(str, (error, *(error.others if isinstance(error, DomainError) else ())))
    elif isinstance(error, SyntaxError):
        yield f"{loading.place_of(error)}: {error.msg}"
    else:
        place = loading.place_of(error)
        yield f"{f'{place}: ' if place else ''}{type(error).__name__}: {error}"
