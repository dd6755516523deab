"""The sentence triggers of automations. Home Assistant's own agent keeps and matches them."""

from dataclasses import replace

from homeassistant.components import conversation
from homeassistant.components.conversation import ChatLog, ConversationInput
from homeassistant.core import HomeAssistant

from .releases import accepted


async def run_triggers(hass: HomeAssistant, said: ConversationInput, log: ChatLog) -> str | None:
    """Run the automations that a sentence triggers. Their response, or None if there are none."""
    run = conversation.async_handle_sentence_triggers
    return await run(hass, said, **accepted(run, chat_log=log))


async def is_trigger(hass: HomeAssistant, said: ConversationInput, text: str) -> bool:
    """Whether the same speaker would trigger an automation with `text`."""
    agent = conversation.async_get_agent(hass, conversation.HOME_ASSISTANT_AGENT)
    return await agent.async_recognize_sentence_trigger(replace(said, text=text)) is not None
