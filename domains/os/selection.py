"""From the case `files` of a parse to the files that it stands for."""

import os
import re
from collections.abc import Callable, Iterator

import attrs

from multipar.domains.os import conditions, expressions
from multipar.domains.os.conditions import Fields
from multipar.domains.os.expressions import TEXT, Expression, Test, all_of, any_of, negation
from multipar.domains.os.paths import Typed, several, typed_paths

HERE = Typed(".")
_DOTTED_EXTENSION = re.compile(r"(\.[A-Za-z0-9]{1,4}){1,2}|\.(class|xhtml|scala|swift|jsonl)")
_NAMING = frozenset({"called", "type", "single", "recursive", "in", "name"})
_NAMING_BUT = frozenset({"called", "single", "except"})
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
    return bool(paths) and all(_DOTTED_EXTENSION.fullmatch(path.text) for path in paths)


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
    if not set(files) <= _NAMING or (is_open and (places or names or "recursive" in files)):
        return []
    if not places:
        return paths
    folders = _folders(places)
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
    if changing and to is None and paths and {"except"} <= set(files) <= _NAMING_BUT:
        # "Delete docs except a.txt" is about docs and what is in it.
        reader = _Reader(tuple(paths), changing)
        condition = reader.condition({"except": files["except"]})
        return Search(reader.starts, condition, spared=tuple(reader.spared))
    if not places and paths and all(path.is_anchored for path in paths):
        reader = _Reader(tuple(paths), changing)
        condition = reader.condition(
            {k: v for k, v in files.items() if k not in ("called", "glob")}
        )
        return Search(reader.starts, condition, most=0, spared=tuple(reader.spared))
    reader = _Reader(tuple(_folders(places)) or (HERE,), changing)
    reaches = [_reach(place) for place in places]
    parts = [reader.condition(files)]
    if len(set(reaches)) > 1:
        parts.insert(0, reader.inside(places))
    if to is not None and (around := tuple(s for s in reader.starts if _holds(s, to))):
        parts.insert(0, negation(_Reader(around, changing).at_or_inside(to)))
    least, most = _depths(files)
    limits = [n for n in (most, *(reaches if len(set(reaches)) == 1 else ())) if n is not None]
    has_directories = files.get("of_type", files.get("type", "directory")) == "directory"
    return Search(
        reader.starts,
        all_of(parts),
        max(least, int(changing and has_directories)),
        min(limits, default=None),
        prunes=to is not None and has_directories,
        spared=tuple(reader.spared),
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


def _folders(places: list[Fields]) -> list[Typed]:
    return list(dict.fromkeys(path for place in places for path in typed_paths(place["folders"])))


def _reach(place: Fields) -> int | None:
    """How many levels of a place are meant."""
    return int(place["below"]) + 1 if "below" in place else place.get("depth")


def _depths(files: Fields, reach: int | None = None) -> tuple[int, int | None]:
    depth = {
        key: n
        for part in (*several(files.get("in")), files.get("depth", {}))
        for key, n in part.items()
    }
    exactly = depth.get("exactly", depth.get("level"))
    return depth.get("least", exactly or 0), depth.get("most", exactly or reach)


def _names(files: Fields) -> list[Typed]:
    return typed_paths(files.get("called")) + typed_paths(files.get("glob"))


def _heads(files: Fields) -> list[list[str]]:
    """The patterns in "*.c and *.h files" or "the pdf file a*". One of each list has to fit."""
    is_kind = files.get("type", "file") == "file" and not files.get("single")

    def patterns(key: str) -> list[str]:
        texts = (path.text for path in typed_paths(files.get(key)))
        return [
            conditions.AnyCase(f"*{t}") if is_kind and _DOTTED_EXTENSION.fullmatch(t) else t
            for t in texts
        ]

    extensions = [*several(files.get("format")), *files.get("extension", ())]
    kinds = patterns("glob") + conditions.with_extensions(extensions)
    families = [p for kind in several(files.get("kinds")) for p in conditions.of_kind(kind)]
    return [either for either in (patterns("called"), kinds, families) if either]


def _any_case(*parts: Fields) -> bool | None:
    """Whether letter case was said not to matter; None if nothing was said."""
    return next((bool(part["any_case"]) for part in parts if "any_case" in part), None)


@attrs.define
class _Reader:
    """Turns descriptions into expressions for a search that begins at `starts`."""

    starts: tuple[Typed, ...]
    changing: bool
    spared: list[tuple[str, Expression]] = attrs.field(factory=list)

    def condition(self, files: Fields) -> Expression:
        """All that a description says, except where to start and how deep to go."""
        any_case = _any_case(files, *files.get("name", ()))
        word = files.get("of_type", files.get("type"))
        kind = [Test("-type", conditions.TYPES[word])] if word else []
        parts: list[Expression] = [*kind, *(conditions.named(p, any_case) for p in _heads(files))]
        parts += self._stated(files, any_case)
        parts += self._denied(files.get("not", {}), any_case)
        parts += (negation(self._excepted(inner, files)) for inner in files.get("except", ()))
        # Reading a file is the dearest test, and `find` runs them from left to right.
        return all_of(sorted(parts, key=reads_files))

    def _stated(self, files: Fields, any_case: bool | None) -> Iterator[Expression]:
        for name in files.get("name", ()):
            patterns = conditions.globs(name)
            if name.get("negated"):
                yield negation(self._by_name(patterns, any_case, self.changing and "is" in name))
            else:
                yield conditions.named(patterns, any_case)
        for trait in files.get("trait", ()):
            yield self._unhidden() if trait == "visible" else conditions.TRAITS[trait]
        yield from (conditions.time(time, self.changing) for time in several(files.get("time")))
        yield from _simple(files, any_case)

    def _denied(self, denied: Fields, any_case: bool | None) -> Iterator[Expression]:
        for name in denied.get("name", ()):
            found = self._by_name(conditions.globs(name), any_case, self.changing and "is" in name)
            yield found if name.get("negated") else negation(found)
        for trait in denied.get("trait", ()):
            yield self._unhidden() if trait == "hidden" else negation(conditions.TRAITS[trait])
        for pattern in conditions.with_extensions(denied.get("extension", ())):
            yield negation(conditions.named([pattern], any_case))
        yield from (conditions.not_time(time, self.changing) for time in denied.get("time", ()))
        yield from map(negation, _simple(denied, any_case))
        for folder in _folders(denied.get("in", [])):
            self.spared.append((folder.text, self.at_or_inside(folder)))
        if "in" in denied:
            yield negation(self.inside(denied["in"]))

    def _unhidden(self) -> Expression:
        return negation(self._by_name([".*"], False, self.changing))

    def _excepted(self, inner: Fields, outer: Fields) -> Expression:
        """What "except" spares. A name spares whatever has it, of any type."""
        kind, any_case = inner.get("type"), _any_case(inner, outer)
        with_contents = kind == "directory" or (self.changing and kind is None)
        if set(inner) - {"all", "any_case", "glob", "kinds"} <= _NAMING - {"in"}:
            names = [conditions.globs(name) for name in inner.get("name", ())]
            lists = [patterns for patterns in (*_heads(inner), *names) if patterns]
            if len(lists) == 1 and not any(name.get("negated") for name in inner.get("name", ())):
                return self._by_name(lists[0], any_case, with_contents)
        if kind == outer.get("type"):
            inner = {key: value for key, value in inner.items() if key != "type"}
        places = several(inner.get("in"))
        parts = [self.condition(inner), *[self.inside(places)] * bool(places)]
        self.spared += ((folder.text, self.at_or_inside(folder)) for folder in _folders(places))
        if "depth" in inner:
            parts.append(self._at_depth(_folders(places) or list(self.starts), *_depths(inner)))
        if kind == "directory" and "hidden" in inner.get("trait", ()):
            return any_of([all_of(parts), Test("-path", "*/.*/*")])
        return all_of(parts)

    def _by_name(
        self, patterns: list[str], any_case: bool | None, with_contents: bool
    ) -> Expression:
        """The files that an exception names, and perhaps all that is in them."""
        parts = []
        for given in patterns:
            pattern, folds = given.rstrip("/") or given, conditions.ignores_case(given, any_case)
            if "/" in pattern:
                path = Typed(pattern)
                same = [Test("-samefile", path)] * (path.is_anchored and not path.is_glob)
                parts.append(any_of([self.at_or_inside(path), *same]))
            else:
                contents = [Test("-path", f"*/{pattern}/*", folds)] * with_contents
                parts.append(any_of([Test("-name", pattern, folds), *contents]))
            if not Typed(pattern).is_glob or "[" in pattern:
                self.spared.append((pattern, parts[-1]))
        return any_of(parts)

    def inside(self, places: list[Fields]) -> Expression:
        """Being inside one of the places, as deep as it reaches."""
        return any_of(self._at_depth(_folders([p]), *_depths({"in": p}, _reach(p))) for p in places)

    def at_or_inside(self, path: Typed) -> Expression:
        """Being a path, or inside it."""
        return any_of(Test("-path", p + end) for p in self._printed(path) for end in ("", "/*"))

    def _at_depth(self, folders: list[Typed], least: int, most: int | None) -> Expression:
        def from_level(prefix: str, level: int) -> Expression:
            return Test("-path", prefix + "/*" * min(level, _DEEPEST))

        return any_of(
            all_of(
                [from_level(prefix, max(least, 1))]
                + ([] if most is None else [negation(from_level(prefix, most + 1))])
            )
            for folder in folders
            for prefix in self._printed(folder)
        )

    def _printed(self, path: Typed) -> Iterator[str]:
        """The patterns that fit a path as `find` prints it, which is beginning with its start."""
        wanted = os.path.normpath(path.pattern())
        for start in self.starts:
            prefix, base = start.pattern().rstrip("/"), os.path.normpath(start.pattern())
            if wanted == base or wanted.startswith(f"{base.rstrip('/')}/"):
                yield prefix + wanted.removeprefix(base.rstrip("/")).rstrip("/")
            else:
                yield wanted if path.is_anchored else f"{prefix}/{wanted}"


_DEEPEST = 256
_SIMPLE: dict[str, Callable[[str, bool], Expression]] = {
    "owner": lambda name, _: Test("-user", name),
    "group": lambda name, _: Test("-group", name),
    "mode": lambda mode, _: Test("-perm", mode),
    "text": lambda text, any_case: Test(TEXT, text, any_case),
}


def _simple(files: Fields, any_case: bool | None) -> Iterator[Expression]:
    """The conditions that mean the same, but for their sign, when they are denied."""
    yield from map(conditions.size, files.get("size", ()))
    for key, test in _SIMPLE.items():
        yield from (test(value, bool(any_case)) for value in files.get(key, ()))


def reads_files(expression: Expression) -> bool:
    """Whether an expression looks at the text in files."""
    return any(test.flag == TEXT for test in expressions.tests_in(expression))
