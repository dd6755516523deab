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

from multipar import Dialogue, Domain, MultiparError, Parser
from multipar.domains.home.error_texts import error_text

from .acting import answer, carry_out, failure
from .const import DOMAIN, EXTRAS
from .delays import objection_to_delays
from .parsers import Parsers
from .snapshot import snapshot
from .speaker import speaker_of
from .triggers import run_triggers
from .turns import Turn, take_turn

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
            response, is_asking = await self._triggered(user_input, chat_log), False
            if response is None:
                parser, turn = await self._turn(key, user_input)
                response = await self._response(user_input, parser, turn)
                is_asking = turn.reply.question is not None
        except MultiparError as error:
            _LOGGER.error("Cannot read %r: %s", user_input.text, error)
            response, is_asking = failure(user_input, _Code.UNKNOWN, str(error)), False
        content = AssistantContent(agent_id=user_input.agent_id, content=_speech(response))
        chat_log.async_add_assistant_content_without_tools(content)
        return ConversationResult(response, key, continue_conversation=is_asking)

    async def _triggered(
        self, said: ConversationInput, chat_log: ChatLog
    ) -> intent.IntentResponse | None:
        """The response of any automations. As in a pipeline, an answer to us triggers none."""
        key = chat_log.conversation_id
        if key in self._dialogues and self._dialogues[key].is_waiting:
            return None
        if (text := await run_triggers(self.hass, said, chat_log)) is None:
            return None
        # "It" no longer means the device of the command before.
        self._forget(key)
        return answer(said, text)

    async def _turn(self, key: str, said: ConversationInput) -> tuple[Parser, Turn]:
        run = self.hass.async_add_executor_job
        async with self._parsing:
            parser = await run(self._parsers.get, said.language, snapshot(self.hass))
            if key not in self._dialogues and (session := chat_session.current_session.get()):
                # The dialogue expires with Home Assistant's session of that conversation.
                session.async_on_cleanup(partial(self._forget, key))
            if key not in self._dialogues or self._dialogues[key].parser is not parser:
                self._dialogues[key] = Dialogue(parser)
            area = speaker_of(self.hass, said).area
            return parser, await run(take_turn, self._dialogues[key], said.text, area)

    def _forget(self, key: str) -> None:
        self._dialogues.pop(key, None)

    async def _response(
        self, said: ConversationInput, parser: Parser, turn: Turn
    ) -> intent.IntentResponse:
        domain, reply = parser.domain, turn.reply
        if not (turn.commands and reply.result):
            is_refused = reply.failed and not reply.question
            return _refusal(said, domain, turn.text) if is_refused else answer(said, turn.text)
        if objection := await objection_to_delays(self.hass, said, parser, turn.commands):
            return _refusal(said, domain, objection)
        done: list[intent.IntentResponse] = []
        for command in turn.commands:
            done.append(await carry_out(self.hass, said, domain, reply.result, command))
            if done[-1].error_code:
                break
        return _joined(done)


def _refusal(said: ConversationInput, domain: Domain, text: str) -> intent.IntentResponse:
    # Without a pack our refusals are English, and Home Assistant's are not.
    text = text if domain.pack.has_guards else error_text(domain, "no_intent")
    return failure(said, _Code.NO_INTENT_MATCH, text)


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
