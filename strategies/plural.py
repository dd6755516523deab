"""A plural pronoun for several values: "move alpha and beta to doing", "move them to done"."""

from collections.abc import Iterator, Sequence

import attrs

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Reading
from multipar.reading import Trait, Words, traits
from multipar.strategies.sentence import sentence

_WITHOUT = Trait.ESTIMATES | Trait.JOINS | Trait.CONTINUES | Trait.SUPPOSES
_MOST_VALUES = 30


@traits(Trait.JOINS)
@strategy
def plural(words: Words) -> Steps[Reading]:
    """Read the sentence once for each value. That gives a compound, or one command with a list."""
    if not any(words.is_in(at, "plural_pronoun") for at in range(len(words))):
        yield Split()
    commands: list[Reading] = []
    for one in (yield Split(*_one_at_a_time(words))):
        command: Reading = yield sentence(words.view((0, len(words)), after=one), _WITHOUT)
        if any(other.frame != command.frame or other == command for other in commands):
            yield Split()
        commands.append(command)
    return _as_one(commands) or attrs.evolve(commands[0], then=tuple(commands[1:]))


def _one_at_a_time(words: Words) -> Iterator[Branch]:
    """For each list in the last command, a branch to that command with each value by itself."""
    for last in words.earlier[:1]:
        lists = {key: each for key, each in last.cases.items() if type(each) is tuple}
        for values in dict.fromkeys(v for v in lists.values() if 1 < len(v) <= _MOST_VALUES):
            keys = [key for key in lists if lists[key] == values]
            singles = ({**last.cases, **dict.fromkeys(keys, (value,))} for value in values)
            yield Branch(0, tuple(attrs.evolve(last, cases=cases) for cases in singles))


def _as_one(commands: Sequence[Reading]) -> Reading | None:
    """The commands as one, if they differ only in a case that takes several values."""
    first = commands[0]
    keys = {k for each in commands for k in each.cases if each.cases[k] != first.cases.get(k)}
    if len(keys) != 1 or type(first.cases.get(key := keys.pop())) is not tuple:
        return None
    values = dict.fromkeys(value for each in commands for value in each.cases.get(key, ()))
    return attrs.evolve(first, cases={**first.cases, key: tuple(values)})
