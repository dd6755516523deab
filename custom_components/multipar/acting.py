"""Carrying out a command through Home Assistant's intents, and wording its response."""

import logging
from typing import Any

from homeassistant.components.conversation import ConversationInput
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import TemplateError
from homeassistant.helpers import intent, template

from multipar import Domain, Parse, Result, responses
from multipar.domains.home.error_texts import error_text, names_in

from .const import ASSISTANT
from .mismatches import mismatch_text
from .releases import accepted, satellite_of
from .speaker import speaker_of

_LOGGER = logging.getLogger(__name__)
_Code = intent.IntentResponseErrorCode


async def carry_out(
    hass: HomeAssistant, said: ConversationInput, domain: Domain, result: Result, command: Parse
) -> intent.IntentResponse:
    """Do one of a result's commands. A failure is a response too."""
    slots = _slots(domain, result, command)
    texts = {name: slot["text"] for name, slot in slots.items()}
    speaker = speaker_of(hass, said)
    if speaker.area:
        slots["preferred_area_id"] = {"value": speaker.area}
    try:
        response = await intent.async_handle(
            hass,
            ASSISTANT,
            command.frame or "",
            slots,
            said.text,
            said.context,
            said.language,
            assistant=ASSISTANT,
            device_id=speaker.device,
            conversation_agent_id=said.agent_id,
            **accepted(intent.async_handle, satellite_id=satellite_of(said)),
        )
    except intent.MatchFailedError as error:
        names = {slots["name"]["value"]: texts["name"]} if "name" in slots else {}
        return failure(said, _Code.NO_VALID_TARGETS, mismatch_text(domain, error, names))
    except intent.IntentError as error:
        _LOGGER.warning("%s failed: %r", command.frame, error)
        key = getattr(error, "response_key", None) or "handle_error"
        return failure(said, _Code.FAILED_TO_HANDLE, error_text(domain, key))
    if not response.speech and (source := responses.template_for(domain, command)):
        response.async_set_speech(_rendered(hass, source, response, texts))
    return response


def answer(said: ConversationInput, text: str) -> intent.IntentResponse:
    """A response that only says something."""
    response = intent.IntentResponse(language=said.language)
    response.async_set_speech(text)
    return response


def failure(said: ConversationInput, code: _Code, text: str) -> intent.IntentResponse:
    """A response that says why nothing was done."""
    response = intent.IntentResponse(language=said.language)
    response.async_set_error(code, text)
    return response


def _slots(domain: Domain, result: Result, command: Parse) -> dict[str, dict[str, Any]]:
    texts = responses.slots(result, command)
    slots = {name: {"value": value, "text": texts[name]} for name, value in command.cases.items()}
    for case, name in names_in(domain, command).items():
        if case not in command.spans:
            slots[case]["text"] = name
        # An id tells namesakes apart, but the user's own intents expect a name.
        if case != "name" or not str(command.frame).startswith("Hass"):
            slots[case]["value"] = name
    return slots


def _rendered(
    hass: HomeAssistant, source: str, response: intent.IntentResponse, texts: dict[str, Any]
) -> str:
    """Home Assistant's own sandbox renders it, since responses may use its functions."""
    matched, unmatched = (
        [template.TemplateState(hass, state) for state in states]
        for states in (response.matched_states, response.unmatched_states)
    )
    variables = {
        "slots": texts | response.speech_slots,
        "state": next(iter(matched + unmatched), None),
        "query": {"matched": matched, "unmatched": unmatched},
    }
    try:
        text = template.Template(source, hass).async_render(variables, parse_result=False)
    except TemplateError as error:
        _LOGGER.warning("The response %r cannot be rendered: %s", source, error)
        return ""
    return " ".join(str(text).split())
