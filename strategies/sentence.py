"""The root of every search: one `Split` over the domain's strategies."""

import attrs

from multipar.core import Branch, Split, Steps, StrategyError, strategy, suggest
from multipar.model import Gap, Reading, Words

PHRASES = frozenset({"noun_phrase", "chart_phrase"})
"""The names in a domain's table of strategies that read a phrase, not a whole sentence."""


@strategy
def sentence(words: Words, without: frozenset[str] = PHRASES) -> Steps[Reading]:
    """Every reading of `words` by every strategy but those named in `without`."""
    branches = (
        Branch(0, _checked(words, name) if name in words.domain.strategies else run(words))
        for name, run in words.strategies.items()
        if name not in without
    )
    reading: Reading = yield Split(*branches)
    return reading


@strategy
def _checked(words: Words, name: str) -> Steps[Reading]:
    """The readings of a domain's own strategy. A required case that it leaves out is a gap."""
    reading = yield words.strategies[name](words)
    if type(reading) is not Reading:
        raise StrategyError(
            f"strategy {name!r} returned {reading!r:.60}. "
            "Return a Reading, or yield Split() to fail."
        )
    frame = words.domain.frame(reading.frame)
    if frame is None:
        advice = suggest(str(reading.frame), (known.name for known in words.domain.frames))
        raise StrategyError(f"strategy {name!r} gave the unknown frame {reading.frame!r}.{advice}")
    shown = (case for case in frame.cases if not (case.silent or case.merge))
    gaps = {c.key: Gap("missing") for c in shown if c.required and c.key not in reading.cases}
    return attrs.evolve(reading, cases={**reading.cases, **gaps}) if gaps else reading
