"""Delayed commands. A timer says them when it ends, and nobody hears a question or a refusal."""

from homeassistant.components.conversation import ConversationInput
from homeassistant.core import HomeAssistant

from multipar import Parse, Parser

from .releases import area_of_device
from .speaker import speaker_of
from .triggers import is_trigger
from .turns import Turn, first_turn

_DELAYED = "conversation_command"


async def objection_to_delays(
    hass: HomeAssistant, said: ConversationInput, parser: Parser, commands: list[Parse]
) -> str | None:
    """Why something that these commands put off would not be done as it is meant, if so."""
    texts = (str(command.cases[_DELAYED]) for command in commands if _DELAYED in command.cases)
    for text in texts:
        if objection := await _objection(hass, said, parser, text):
            return objection
    return None


async def _objection(
    hass: HomeAssistant, said: ConversationInput, parser: Parser, text: str
) -> str | None:
    if await is_trigger(hass, said, text):
        return None
    say, speaker = parser.domain.pack.say, speaker_of(hass, said)
    now = await hass.async_add_executor_job(first_turn, parser, text, speaker.area)
    if now.reply.question:
        return say("not_asked_later", command=text)
    if not now.commands:
        return now.text
    # A timer remembers the device, but not a satellite that has an area of its own.
    if (area := area_of_device(hass, speaker.device)) != speaker.area:
        later = await hass.async_add_executor_job(first_turn, parser, text, area)
        if _meanings(later) != _meanings(now):
            return say("not_asked_later", command=text)
    return await objection_to_delays(hass, said, parser, now.commands)


def _meanings(turn: Turn) -> list[object]:
    return [command.reading.meaning for command in turn.commands]
