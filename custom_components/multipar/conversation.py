"""The conversation agent: a dialogue for each conversation, whose commands become intents."""

import asyncio
import logging
from functools import partial
from pathlib import Path

from home_assistant_intents import get_languages
from homeassistant.components.conversation import (
    AssistantContent,
    ChatLog,
    ConversationEntity,
    ConversationEntityFeature,
    ConversationInput,
    ConversationResult,
)
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import chat_session, intent
from homeassistant.helpers.entity_platform import AddEntitiesCallback

from multipar import Dialogue, MultiparError, Parse
from multipar.dialogue import Reply
from multipar.domains.home.error_texts import error_text

from .acting import carry_out, failure
from .const import DOMAIN, EXTRAS
from .parsers import Parsers
from .snapshot import area_of, snapshot

_LOGGER = logging.getLogger(__name__)
_Code = intent.IntentResponseErrorCode


async def async_setup_entry(
    hass: HomeAssistant, entry: ConfigEntry, async_add_entities: AddEntitiesCallback
) -> None:
    """Add the agent."""
    options = {option: True for option in EXTRAS if entry.options.get(option)}
    parsers = Parsers(Path(hass.config.path("custom_sentences")), options)
    async_add_entities([MultiparAgent(entry.entry_id, parsers)])


class MultiparAgent(ConversationEntity):
    """Acts on what it understands, and asks about the rest."""

    _attr_name = DOMAIN
    _attr_supported_features = ConversationEntityFeature.CONTROL

    def __init__(self, unique_id: str, parsers: Parsers) -> None:
        self._attr_unique_id = unique_id
        self._parsers = parsers
        self._dialogues: dict[str, Dialogue] = {}
        self._parsing = asyncio.Lock()

    @property
    def supported_languages(self) -> list[str]:
        return get_languages()

    async def async_prepare(self, language: str | None = None) -> None:
        """Load a language before its first sentence."""
        language = language or self.hass.config.language
        async with self._parsing:
            await self.hass.async_add_executor_job(self._parsers.get, language, snapshot(self.hass))

    async def _async_handle_message(
        self, user_input: ConversationInput, chat_log: ChatLog
    ) -> ConversationResult:
        key = chat_log.conversation_id
        try:
            dialogue, reply, commands = await self._turn(key, user_input)
        except MultiparError as error:
            _LOGGER.error("Cannot read %r: %s", user_input.text, error)
            response, is_asking = failure(user_input, _Code.UNKNOWN, str(error)), False
        else:
            response = await self._response(user_input, dialogue, reply, commands)
            is_asking = reply.question is not None
        content = AssistantContent(agent_id=user_input.agent_id, content=_speech(response))
        chat_log.async_add_assistant_content_without_tools(content)
        return ConversationResult(response, key, continue_conversation=is_asking)

    async def _turn(self, key: str, said: ConversationInput) -> tuple[Dialogue, Reply, list[Parse]]:
        """The dialogue's reply, and the commands that it has agreed to."""
        run, commands = self.hass.async_add_executor_job, list[Parse]()
        async with self._parsing:
            parser = await run(self._parsers.get, said.language, snapshot(self.hass))
            if key not in self._dialogues:
                # The dialogue expires with Home Assistant's session of that conversation.
                with chat_session.async_get_chat_session(self.hass, key) as session:
                    session.async_on_cleanup(partial(self._forget, key))
            if key not in self._dialogues or self._dialogues[key].parser is not parser:
                self._dialogues[key] = Dialogue(parser)
            dialogue, area = self._dialogues[key], area_of(self.hass, said.device_id)
            dialogue.context = {"area": area} if area else {}
            for frame in parser.domain.frames:
                dialogue.bind(frame.name, commands.append)
            return dialogue, await run(dialogue.say, said.text), commands

    def _forget(self, key: str) -> None:
        self._dialogues.pop(key, None)

    async def _response(
        self, said: ConversationInput, dialogue: Dialogue, reply: Reply, commands: list[Parse]
    ) -> intent.IntentResponse:
        domain = dialogue.parser.domain
        if not (commands and reply.result):
            text = " ".join([*reply.lines, reply.question or ""]).strip()
            if reply.failed and not reply.question:
                # Without a pack our refusals are English, and Home Assistant's are not.
                text = text if domain.pack.has_guards else error_text(domain, "no_intent")
                return failure(said, _Code.NO_INTENT_MATCH, text)
            response = intent.IntentResponse(language=said.language)
            response.async_set_speech(text)
            return response
        done: list[intent.IntentResponse] = []
        for command in commands:
            done.append(await carry_out(self.hass, said, domain, reply.result, command))
            if done[-1].error_code:
                break
        return _joined(done)


def _joined(responses: list[intent.IntentResponse]) -> intent.IntentResponse:
    """The last response, with the speech and the results of them all."""
    *earlier, last = responses
    if earlier:
        last.async_set_results(
            [target for response in responses for target in response.success_results],
            [target for response in responses for target in response.failed_results],
        )
        texts = dict.fromkeys(_speech(response).rstrip(".") for response in responses)
        last.async_set_speech(". ".join(filter(None, texts)))
    return last


def _speech(response: intent.IntentResponse) -> str:
    return str(response.speech.get("plain", {}).get("speech", ""))
