"""Adding the agent, and choosing its options."""

from importlib.util import find_spec
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigEntry, ConfigFlow, ConfigFlowResult, OptionsFlow
from homeassistant.core import callback

from .const import DOMAIN, EXTRAS


class MultiparConfigFlow(ConfigFlow, domain=DOMAIN):
    """Adds the agent after one confirmation."""

    VERSION = 1

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        if user_input is None:
            return self.async_show_form(step_id="user")
        return self.async_create_entry(title=DOMAIN, data={})

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> OptionsFlow:
        return MultiparOptionsFlow()


class MultiparOptionsFlow(OptionsFlow):
    """Offers the options whose packages are installed, and those that are on."""

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        if user_input is not None:
            return self.async_create_entry(data=user_input)
        chosen = self.config_entry.options
        installed = await self.hass.async_add_executor_job(_installed)
        fields = {
            vol.Optional(option, default=chosen.get(option, False)): bool
            for option in EXTRAS
            if option in installed or chosen.get(option)
        }
        if not fields:
            return self.async_abort(reason="no_extras")
        return self.async_show_form(step_id="init", data_schema=vol.Schema(fields))


def _installed() -> list[str]:
    return [option for option, modules in EXTRAS.items() if all(map(find_spec, modules))]
