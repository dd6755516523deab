"""The OS domain's own check of each parse."""

from collections.abc import Mapping
from typing import Any

import attrs

from multipar.domains.os.existing import EXISTING, Directory
from multipar.domains.os.literals import has_extension
from multipar.domains.os.paths import Typed
from multipar.model import Gap, Parse, Reading, Record, Ruling, leaves
from multipar.reading import Words
from multipar.text import Repair


def check(parse: Parse, words: Words) -> Ruling:
    """Refuse what only seems to be about files, and say what a search for a name means."""
    reading = parse.reading
    commands = (attrs.evolve(reading, then=()), *reading.then)
    if _is_far_fetched(parse, words) or any(_may_be_name(command, words) for command in commands):
        return Ruling(refuse=True)
    first, *later = (_with_target_explained(command, words) for command in commands)
    if any(command.cases.get("extension") == "implied" for command in (first, *later)):
        return Ruling(refuse=True)
    reading = attrs.evolve(first, then=tuple(later))
    return Ruling(
        reading=_without_find_before_delete(_with_names_searched(reading)),
        rank=() if reading.then else _rank(reading, words),
    )


def _is_far_fetched(parse: Parse, words: Words) -> bool:
    reading, roles = parse.reading, [repair.role for repair in parse.repairs]
    files = reading.cases.get("files")
    # Without a verb, a name is not enough: "pizza" is no search for it.
    is_bare_name = type(files) is not Record or (
        "called" in files and bool(reading.free or len(files) == 1)
    )
    return (
        ("head" in roles and is_bare_name)
        # Names are unknown words that often fall into known ones.
        or _count_splits(parse) > 1
        # "Move report.pdf" is not "move report pdf".
        or any(
            "." in words.text[r.start : r.end] and " " in (r.text or "")
            for r in parse.repairs
            if r.kind == "respelled"
        )
        or any(_makes_one_several(r, words) for r in parse.repairs if r.kind == "respelled")
        # A description with a gap in it would give a command that lacks one of its conditions.
        or any(len(path) > 1 for command in (reading, *reading.then) for path, _ in command.gaps())
        or any(map(_is_stray_condition, reading.then))
        or any(_has_bad_ranking(command.cases.get("files")) for command in (reading, *reading.then))
    )


def _makes_one_several(repair: Repair, words: Words) -> bool:
    """Whether "that folder" was read as "that folders"."""
    typed = words.text[repair.start : repair.end].lower()
    is_pointed_at = words.text[: repair.start].lower().split()[-1:] in (["this"], ["that"])
    return is_pointed_at and (repair.text or "").endswith("s") and not typed.endswith("s")


def _may_be_name(reading: Reading, words: Words) -> bool:
    """Whether the word that was read as a kind of file, as in "list photos", may be a name."""
    files, existing = reading.cases.get("files"), words.context.get(EXISTING)
    if reading.frame in ("find", "count") or type(files) is not Record:
        return False
    if set(files) != {"kinds", "type"}:
        return False
    if "contents" in reading.cases:
        return True
    taken = {value for _, value in leaves({**reading.cases, "files": None})}
    return any(
        words[at].text not in taken
        and (not isinstance(existing, Directory) or existing.has(words[at].text))
        and any(branch.value.end == at + 1 for branch in words.fillers("family", at))
        and words.fillers("bare_path", at)
        for at in range(len(words))
    )


def _with_target_explained(command: Reading, words: Words) -> Reading:
    """Add that `to` is a directory or an extension, to each reading of words that say so."""
    cases = dict(command.cases)
    filler = {"copy": "folder", "move": "folder", "rename": "new_ending"}.get(str(command.frame))
    if filler is None or (filler == "new_ending" and _is_new_name(cases, words)):
        return command
    for branch in (branch for at in range(len(words)) for branch in words.fillers(filler, at)):
        if not branch.increment and branch.value.value["to"] == cases.get("to"):
            cases = {**cases, **dict.fromkeys(set(branch.value.value) - {"to"}, True)}
    return attrs.evolve(command, cases=cases)


def _is_new_name(cases: Mapping[str, Any], words: Words) -> bool:
    """Whether one file gets a name, as with "to .env" or "to log", and not "to .jpg"."""
    files = cases.get("files")
    if cases.get("extension") is True or type(files) is not Record:
        return False
    names = [name for _, name in leaves(files.get("called", ()))]
    is_one = not Typed(names[0]).is_glob if len(names) == 1 else "single" in files
    return is_one and not has_extension(words, f"name{cases.get('to')}")


def _count_splits(parse: Parse) -> int:
    return sum(repair.kind == "split" for repair in parse.repairs)


def _has_bad_ranking(files: object) -> bool:
    """Whether "except the 3 newest" lacks its number, adds a condition, or is not alone."""
    if type(files) is not Record:
        return False
    excepted = files.get("except", ())
    if not any("top" in path for path, _ in leaves(excepted)):
        return False
    first = excepted[0]
    outer = {"type": first.get("type"), **files}
    is_same = all(outer.get(key) == first[key] for key in set(first) - {"top", "single"})
    has_number = "single" in first or "count" in first.get("top", ())
    return len(excepted) > 1 or "top" in files or "top" not in first or not (is_same and has_number)


def _is_stray_condition(later: Reading) -> bool:
    """Whether a later command is only an unknown word: "files that are empty and purple"."""
    return later.cases.get("files") == Gap("missing") or (later.is_fragment and bool(later.free))


def _with_names_searched(reading: Reading) -> Reading:
    """A name that is searched for stands for every file that has it, as does a later "them"."""
    searched: list[Record] = []
    commands = []
    for command in (attrs.evolve(reading, then=()), *reading.then):
        files = command.cases.get("files")
        if (
            type(files) is Record
            and "called" in files
            and (command.frame == "find" or files in searched)
        ):
            searched.append(files)
            command = attrs.evolve(
                command, cases={**command.cases, "files": {**files, "all": True}}
            )
        commands.append(command)
    return attrs.evolve(commands[0], then=tuple(commands[1:]))


def _without_find_before_delete(reading: Reading) -> Reading:
    """To find files and delete them is one command, which lists the files anyway."""
    match reading.frame, reading.then:
        case "find", (Reading(frame="delete") as second, *later) if second.cases == reading.cases:
            return attrs.evolve(reading, frame="delete", then=tuple(later))
    return reading


def _rank(reading: Reading, words: Words) -> tuple[int, ...]:
    """What decides between the readings of one level."""
    files = reading.cases.get("files")
    files = files if type(files) is Record else Record()
    # In quotes, "files" is a name.
    values = {value for _, value in leaves(reading.cases)}
    unquoted = sum(token.quoted and token.text not in values for token in words.tokens)
    # Where no name is given, "fils" finds the same as "file" and as "files". The plural wins.
    is_named = "called" in files or ("name" in files and reading.frame != "find")
    free = sum(end - start for start, end in reading.free)
    return unquoted, free, "single" in files and not is_named
