"""The cases that a frame's templates fill, which the frame itself need not declare."""

from collections.abc import Iterator, Mapping

from multipar.model.fillers import Filler
from multipar.model.frames import Caseframe
from multipar.model.numbers import inline_range
from multipar.text.notation import Rule, Slot, parse_expression, walk


def slots_of(
    frame: Caseframe, rules: Mapping[str, str], fillers: Mapping[str, Filler]
) -> Iterator[tuple[Slot, Filler | str | None]]:
    """Each slot of each template, with its filler or the name of that."""
    own = {case.name: case.filler for case in frame.cases}
    for template in frame.templates:
        texts = [template.text]
        for part in (part for text in texts for part in walk(parse_expression(text))):
            if isinstance(part, Rule):
                text = template.rules.get(part.name) or rules.get(part.name, "")
                texts += [text] * (text not in texts)
            elif isinstance(part, Slot):
                name = part.filler
                listed = template.fillers.get(name) or (name if name in fillers else None)
                yield part, listed or own.get(name) or inline_range(name)
