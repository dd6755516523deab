"""Adding the packed component, and its options."""

import sys
from pathlib import Path
from unittest.mock import patch

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.data_entry_flow import FlowResultType
from pytest_homeassistant_custom_component.common import MockConfigEntry


async def test_the_flow_adds_one_agent_that_runs_from_the_wheel(bare):
    flows = bare.config_entries.flow
    form = await flows.async_init("multipar", context={"source": "user"})
    created = await flows.async_configure(form["flow_id"], {})
    await bare.async_block_till_done()
    assert created["result"].state is ConfigEntryState.LOADED
    assert bare.states.get("conversation.multipar")
    assert "multipar-component" in Path(sys.modules["multipar"].__file__).parts
    again = await flows.async_init("multipar", context={"source": "user"})
    assert again["type"] is FlowResultType.ABORT
    assert await bare.config_entries.async_unload(created["result"].entry_id)


async def test_without_the_wheel_the_entry_says_what_to_do(bare, tmp_path):
    entry = MockConfigEntry(domain="multipar")
    entry.add_to_hass(bare)
    with patch("custom_components.multipar.library.__file__", str(tmp_path / "library.py")):
        assert not await bare.config_entries.async_setup(entry.entry_id)
    assert "wheel" in entry.reason


async def test_no_option_is_offered_without_its_packages(home):
    form = await home.hass.config_entries.options.async_init(home.entry.entry_id)
    assert (form["type"], form["reason"]) == (FlowResultType.ABORT, "no_extras")


@pytest.mark.parametrize("option", ["heard", "learn"])
async def test_only_a_chosen_option_reaches_the_parser(home, option):
    from multipar import Parser

    given, flows = [], home.hass.config_entries.options

    def parser(domain, **options):
        given.append(options)
        return Parser(domain)

    with patch("custom_components.multipar.config_flow.find_spec", return_value=True):
        form = await flows.async_init(home.entry.entry_id)
    await flows.async_configure(form["flow_id"], {option: True})
    await home.hass.async_block_till_done()
    with patch("custom_components.multipar.parsers.Parser", parser):
        assert await home.say("turn on the kettle") == ["turn_on switch.kettle"]
    assert given == [{option: True}]


async def test_the_agent_goes_on_without_an_option_that_fails(home, caplog):
    from multipar import Parser

    def parser(domain, **options):
        if options:
            raise AttributeError("a package has changed")
        return Parser(domain)

    home.hass.config_entries.async_update_entry(home.entry, options={"learn": True})
    await home.hass.async_block_till_done()
    with patch("custom_components.multipar.parsers.Parser", parser):
        assert await home.say("turn on the kettle") == ["turn_on switch.kettle"]
    assert "a package has changed" in caplog.text
