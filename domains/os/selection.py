"""From the case `files` of a parse to the files that it stands for."""

import os

import attrs

from multipar.domains.os import expressions
from multipar.domains.os.conditions import Fields
from multipar.domains.os.descriptions import (
    DOTTED_EXTENSION,
    NAMING,
    Translator,
    depths_of,
    folders_of,
    reach_of,
)
from multipar.domains.os.expressions import Expression, Test, all_of, negation
from multipar.domains.os.paths import Typed, several, typed_paths

HERE = Typed(".")
_NAMING_WITH_EXCEPTION = frozenset({"called", "single", "except"})
_USUAL_COUNT = 10


@attrs.frozen
class Search:
    """A run of `find`. If it `prunes`, it does not look inside the directories that it selects."""

    starts: tuple[Typed, ...]
    condition: Expression
    least: int = 0
    most: int | None = None
    prunes: bool = False
    spared: tuple[tuple[str, Expression], ...] = ()
    """Each name that was excepted, with the test that finds it."""
    order: str | None = None
    count: int = 0
    """With an `order`, such as "largest", only so many of the files count."""
    keeps_rest: bool = False
    """Whether it is all the other files that count."""

    def for_shell(self) -> str:
        """The command, without an action."""
        parts = [
            "find",
            *(start.for_shell() for start in self.starts),
            f"-mindepth {self.least}" if self.least else "",
            "" if self.most is None else f"-maxdepth {self.most}",
            expressions.for_shell(self.condition),
            "-prune" * self.prunes,
        ]
        return " ".join(filter(None, parts))


def is_extension(names: object) -> bool:
    """Whether a case holds nothing but extensions, such as ".jpeg"."""
    paths = typed_paths(names)
    return bool(paths) and all(DOTTED_EXTENSION.fullmatch(path.text) for path in paths)


def named_paths(files: Fields) -> list[Typed]:
    """The paths, if the files are named outright; none if they have to be searched for."""
    paths, places = typed_paths(files.get("called")), several(files.get("in"))
    if names := files.get("name"):
        if paths or not files.get("single") or len(names) > 1 or set(names[0]) != {"is"}:
            return []
        paths = typed_paths(names[0]["is"])
    endings = tuple(f".{extension}" for extension in files.get("extension", ()))
    if all(path.text.endswith(endings) for path in paths):
        # "The txt file a.txt" says no more than its name does.
        files = {key: value for key, value in files.items() if key != "extension"}
    is_open = any(path.is_glob for path in paths)
    if not set(files) <= NAMING or (is_open and (places or names or "recursive" in files)):
        return []
    if not places:
        return paths
    folders = folders_of(places)
    is_plain = len(folders) == 1 and set(places[0]) == {"folders"} and "recursive" not in files
    return [path.inside(folders[0]) for path in paths] if is_plain else []


def search_for(files: Fields, changing: bool = False, to: Typed | None = None) -> Search:
    """The search for a description.

    For a command that is `changing` files, the start itself is left out, and an excepted directory
    is spared with all that it holds. Files that go `to` a directory are not looked for inside it.
    """
    if files.get("top"):
        return _ranked(search_for({**files, "top": None}, True, to), files)
    if first := next((inner for inner in files.get("except", ()) if "top" in inner), None):
        rest = {**files, "type": first.get("type"), "except": ()}
        return attrs.evolve(
            _ranked(search_for(rest, True, to), {**files, **first}), keeps_rest=True
        )
    places, paths = several(files.get("in")), _names(files)
    if changing and to is None and paths and {"except"} <= set(files) <= _NAMING_WITH_EXCEPTION:
        # "Delete docs except a.txt" is about docs and what is in it.
        translator = Translator(tuple(paths), changing)
        condition = translator.condition({"except": files["except"]})
        return Search(translator.starts, condition, spared=tuple(translator.spared))
    if not places and paths and all(path.is_anchored for path in paths):
        translator = Translator(tuple(paths), changing)
        condition = translator.condition(
            {k: v for k, v in files.items() if k not in ("called", "glob")}
        )
        return Search(translator.starts, condition, most=0, spared=tuple(translator.spared))
    translator = Translator(tuple(folders_of(places)) or (HERE,), changing)
    reaches = [reach_of(place) for place in places]
    parts = [translator.condition(files)]
    if len(set(reaches)) > 1:
        parts.insert(0, translator.inside(places))
    if to is not None and (around := tuple(s for s in translator.starts if _holds(s, to))):
        parts.insert(0, negation(Translator(around, changing).at_or_inside(to)))
    least, most = depths_of(files)
    limits = [n for n in (most, *(reaches if len(set(reaches)) == 1 else ())) if n is not None]
    has_directories = files.get("of_type", files.get("type", "directory")) == "directory"
    return Search(
        translator.starts,
        all_of(parts),
        max(least, int(changing and has_directories)),
        min(limits, default=None),
        prunes=to is not None and has_directories,
        spared=tuple(translator.spared),
    )


def _ranked(search: Search, files: Fields) -> Search:
    """The first few files of a search. Hidden ones compete only if they were asked for."""
    prefixes = [] if wants_hidden(files) else [s.pattern().rstrip("/") for s in search.starts]
    hidden = (Test("-path", prefix + way) for prefix in prefixes for way in ("/.*", "/*/.*"))
    return attrs.evolve(
        search,
        condition=all_of([search.condition, *map(negation, hidden)]),
        order=files["top"]["order"],
        count=files["top"].get("count", 1 if "single" in files else _USUAL_COUNT),
    )


def wants_hidden(files: Fields) -> bool:
    """Whether the description asks for what is hidden."""
    return "with_hidden" in files or "hidden" in files.get("trait", ())


def _holds(folder: Typed, path: Typed) -> bool:
    """Whether a path lies inside a folder, as far as their spelling tells."""
    outer, inner = (os.path.normpath(typed.expanded()) for typed in (folder, path))
    is_here = outer == "." and not inner.startswith(("/", "../"))
    return is_here or inner.startswith(os.path.join(outer, ""))


def _names(files: Fields) -> list[Typed]:
    return typed_paths(files.get("called")) + typed_paths(files.get("glob"))
