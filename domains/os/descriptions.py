"""What a whole description of files means, as an expression of `find`."""

import os
import re
from collections.abc import Callable, Iterator

import attrs

from multipar.domains.os import conditions
from multipar.domains.os.conditions import Fields
from multipar.domains.os.expressions import (
    TEXT,
    Expression,
    Test,
    all_of,
    any_of,
    negation,
    reads_files,
)
from multipar.domains.os.paths import Typed, several, typed_paths

DOTTED_EXTENSION = re.compile(r"(\.[A-Za-z0-9]{1,4}){1,2}|\.(class|xhtml|scala|swift|jsonl)")
NAMING = frozenset({"called", "type", "single", "recursive", "in", "name"})
"""The cases that can do no more than name a file."""
_DEEPEST = 256
_SIMPLE: dict[str, Callable[[str, bool], Expression]] = {
    "owner": lambda name, _: Test("-user", name),
    "group": lambda name, _: Test("-group", name),
    "mode": lambda mode, _: Test("-perm", mode),
    "text": lambda text, any_case: Test(TEXT, text, any_case),
}


@attrs.define
class Translator:
    """Turns descriptions into expressions for a search that begins at `starts`."""

    starts: tuple[Typed, ...]
    changing: bool
    spared: list[tuple[str, Expression]] = attrs.field(factory=list)

    def condition(self, files: Fields) -> Expression:
        """All that a description says, except where to start and how deep to go."""
        any_case = _any_case(files, *files.get("name", ()))
        word = files.get("of_type", files.get("type"))
        kind = [Test("-type", conditions.TYPES[word])] if word else []
        parts: list[Expression] = [
            *kind,
            *(conditions.named(p, any_case) for p in _head_patterns(files)),
        ]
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
        for folder in folders_of(denied.get("in", [])):
            self.spared.append((folder.text, self.at_or_inside(folder)))
        if "in" in denied:
            yield negation(self.inside(denied["in"]))

    def _unhidden(self) -> Expression:
        return negation(self._by_name([".*"], False, self.changing))

    def _excepted(self, inner: Fields, outer: Fields) -> Expression:
        """What "except" spares. A name spares whatever has it, of any type."""
        kind, any_case = inner.get("type"), _any_case(inner, outer)
        with_contents = kind == "directory" or (self.changing and kind is None)
        if set(inner) - {"all", "any_case", "glob", "kinds"} <= NAMING - {"in"}:
            names = [conditions.globs(name) for name in inner.get("name", ())]
            lists = [patterns for patterns in (*_head_patterns(inner), *names) if patterns]
            if len(lists) == 1 and not any(name.get("negated") for name in inner.get("name", ())):
                return self._by_name(lists[0], any_case, with_contents)
        if kind == outer.get("type"):
            inner = {key: value for key, value in inner.items() if key != "type"}
        places = several(inner.get("in"))
        parts = [self.condition(inner), *[self.inside(places)] * bool(places)]
        self.spared += ((folder.text, self.at_or_inside(folder)) for folder in folders_of(places))
        if "depth" in inner:
            parts.append(self._at_depth(folders_of(places) or list(self.starts), *depths_of(inner)))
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
        return any_of(
            self._at_depth(folders_of([p]), *depths_of({"in": p}, reach_of(p))) for p in places
        )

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


def folders_of(places: list[Fields]) -> list[Typed]:
    """The folders of some places, each once."""
    return list(dict.fromkeys(path for place in places for path in typed_paths(place["folders"])))


def reach_of(place: Fields) -> int | None:
    """How many levels of a place are meant."""
    return int(place["below"]) + 1 if "below" in place else place.get("depth")


def depths_of(files: Fields, reach: int | None = None) -> tuple[int, int | None]:
    """The least and the greatest depth that a description allows."""
    depth = {
        key: n
        for part in (*several(files.get("in")), files.get("depth", {}))
        for key, n in part.items()
    }
    exactly = depth.get("exactly", depth.get("level"))
    return depth.get("least", exactly or 0), depth.get("most", exactly or reach)


def _head_patterns(files: Fields) -> list[list[str]]:
    """The patterns in "*.c and *.h files" or "the pdf file a*". One of each list has to fit."""
    is_kind = files.get("type", "file") == "file" and not files.get("single")

    def patterns(key: str) -> list[str]:
        texts = (path.text for path in typed_paths(files.get(key)))
        return [
            conditions.AnyCase(f"*{t}") if is_kind and DOTTED_EXTENSION.fullmatch(t) else t
            for t in texts
        ]

    extensions = [*several(files.get("format")), *files.get("extension", ())]
    kinds = patterns("glob") + conditions.with_extensions(extensions)
    families = [p for kind in several(files.get("kinds")) for p in conditions.of_kind(kind)]
    return [either for either in (patterns("called"), kinds, families) if either]


def _any_case(*parts: Fields) -> bool | None:
    """Whether letter case was said not to matter; None if nothing was said."""
    return next((bool(part["any_case"]) for part in parts if "any_case" in part), None)


def _simple(files: Fields, any_case: bool | None) -> Iterator[Expression]:
    """The conditions that mean the same, but for their sign, when they are denied."""
    yield from map(conditions.size, files.get("size", ()))
    for key, test in _SIMPLE.items():
        yield from (test(value, bool(any_case)) for value in files.get(key, ()))
