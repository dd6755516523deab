"""The OS domain's own check of each parse."""

import attrs

from multipar.model import Gap, Parse, Reading, Record, Ruling, Words, leaves


def check(parse: Parse, words: Words) -> Ruling:
    """Refuse what only seems to be about files, and say what a search for a name means."""
    reading = parse.reading
    if _is_far_fetched(parse):
        return Ruling(refuse=True)
    return Ruling(
        reading=_merged(_widened(reading)), rank=() if reading.then else _rank(reading, words)
    )


def _is_far_fetched(parse: Parse) -> bool:
    reading, roles = parse.reading, [repair.role for repair in parse.repairs]
    files = reading.cases.get("files")
    # Without a verb, a name is not enough: "pizza" is no search for it.
    is_bare_name = type(files) is not Record or (
        "called" in files and bool(reading.free or len(files) == 1)
    )
    return (
        ("head" in roles and is_bare_name)
        # Names are unknown words that often fall into known ones.
        or _cuts(parse) > 1
        # A description with a gap in it would give a command that lacks one of its conditions.
        or any(len(path) > 1 for command in (reading, *reading.then) for path, _ in command.gaps())
        or any(map(_is_condition, reading.then))
    )


def _cuts(parse: Parse) -> int:
    return sum(repair.kind == "split" for repair in parse.repairs)


def _is_condition(later: Reading) -> bool:
    """In "files that are empty and purple", the last word is no further file, and no verb."""
    return later.cases.get("files") == Gap("missing") or (later.is_fragment and bool(later.free))


def _widened(reading: Reading) -> Reading:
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


def _merged(reading: Reading) -> Reading:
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
