"""What a dialogue makes of a sentence, before anything is carried out. It all blocks."""

from typing import NamedTuple

from multipar import Dialogue, Parse, Parser
from multipar.dialogue import Reply


class Turn(NamedTuple):
    """A dialogue's reply, and the commands that it has agreed to."""

    reply: Reply
    commands: list[Parse]

    @property
    def text(self) -> str:
        """All that the dialogue has to say."""
        return " ".join([*self.reply.lines, self.reply.question or ""]).strip()


def take_turn(dialogue: Dialogue, text: str, area: str | None) -> Turn:
    """Say a sentence in an area."""
    commands = list[Parse]()
    dialogue.context = {"area": area} if area else {}
    for frame in dialogue.parser.domain.frames:
        dialogue.bind(frame.name, commands.append)
    return Turn(dialogue.say(text), commands)


def first_turn(parser: Parser, text: str, area: str | None) -> Turn:
    """Say a sentence in a conversation of its own."""
    return take_turn(Dialogue(parser), text, area)
