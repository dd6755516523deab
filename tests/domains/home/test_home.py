"""A home: which devices a sentence reaches, and what is asked or refused."""

import json
import pickle
import sys
import tomllib
from pathlib import Path

import pytest
import yaml

from multipar import Dialogue, DomainError, MultiparError, Parser, load
from multipar.domains.home import lists_of
from multipar.domains.home.language import language_data

FILE = Path(__file__).with_name("cottage.yaml")
DATA = yaml.safe_load(FILE.read_text("utf-8"))
KITCHEN = "light.counter light.kitchen"


@pytest.fixture(scope="module")
def cottage():
    return Parser(load(FILE))


def effects(parser, text, area=None):
    """What would be done, as text; else the status."""
    result = parser.parse(text, {"area": area} if area else {})
    if result.status != "ok":
        return result.status
    commands = (result.parses[0], *result.parses[0].then)
    return ", ".join(" ".join([c.frame[4:], *c.details.get("targets", ())]) for c in commands)


@pytest.mark.parametrize(
    ("text", "area", "expected"),
    [
        ("turn on the kitchen light", None, "TurnOn light.kitchen"),
        ("turn on the kitchen lights", None, f"TurnOn {KITCHEN}"),
        ("turn on the lights", "kitchen", f"TurnOn {KITCHEN}"),
        ("turn off the lights upstairs", None, "TurnOff light.attic light.desk light.study"),
        ("trun on the desk lmap", None, "TurnOn light.desk"),
        ("clse the velux blind", None, "TurnOff cover.study"),
        ("turn onn the pendant", None, "TurnOn light.hall"),
        ("turn on tom | jerry [2", None, "TurnOn switch.odd"),
        ("set a timer for five minutes called pendant", None, "StartTimer"),
        # The speaker's area, and the only device that fits.
        ("turn on the spot", "attic", "TurnOn light.attic"),
        ("turn on the spot in the study", "attic", "TurnOn light.study"),
        ("open the garage door", None, "TurnOn cover.garage"),
        ("open the garage door", "kitchen", "TurnOn cover.garage"),
        ("turn on the fan", "kitchen", "TurnOn fan.attic"),
        ("set the temperature to 20", None, "ClimateSetTemperature climate.study"),
        # Parts of names, kinds and areas.
        ("start Roborock", None, "VacuumStart vacuum.robot"),
        ("start the s7", None, "VacuumStart vacuum.robot"),
        ("send the roborock vacuum home", None, "VacuumReturnToBase vacuum.robot"),
        ("turn off the study TV", None, "TurnOff media_player.tv"),
        ("pause the sonos in the kitchen", None, "MediaPause media_player.radio"),
        ("close the garage", None, "TurnOff cover.garage"),
        # Other shapes.
        ("turn on the kitchen and hallway lights", None, f"TurnOn {KITCHEN}, TurnOn light.hall"),
        ("hello, turn on the pendant if you don't mind", None, "TurnOn light.hall"),
        ("cld u pls turn on the pendant", None, "TurnOn light.hall"),
        ("would you mind closing the velux blind", None, "TurnOff cover.study"),
        ("can you tell me if the front door is locked", None, "GetState lock.front"),
        ("study temperature", None, "ClimateGetTemperature climate.study"),
        ("dim the desk lamp to 20%", None, "LightSet light.desk"),
        ("play the next song", "kitchen", "MediaNext media_player.radio"),
        ("louder", "kitchen", "SetVolumeRelative media_player.radio"),
    ],
)
def test_sentences_reach_their_devices(cottage, text, area, expected):
    assert effects(cottage, text, area) == expected


@pytest.mark.parametrize(
    ("text", "area", "status"),
    [
        ("turn on the spot", None, "ambiguous"),
        ("turn off the kitchen", None, "ambiguous"),
        ("turn on the lights", None, "incomplete"),
        ("turn on the", None, "incomplete"),
        ("turn on the fan in here", "kitchen", "rejected"),
        ("turn on the garage door", None, "rejected"),
        ("turn on the pendant and the front door", None, "rejected"),
        ("don't start roborock", None, "rejected"),
        ("roborock", None, "rejected"),
        ("play jazz in the attic", "kitchen", "rejected"),
    ],
)
def test_guesses_are_not_acted_on(cottage, text, area, status):
    assert effects(cottage, text, area) == status


def test_letting_someone_in_tolerates_no_doubt(cottage):
    assert effects(cottage, "lock the front") == "TurnOn lock.front"
    assert effects(cottage, "unlock the front") == "unsure"
    assert effects(cottage, "open the velux") == "TurnOn cover.study"
    assert effects(cottage, "open the opener") == "unsure"
    assert effects(cottage, "unlock the frnot door") == "TurnOff lock.front"


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("lock the radiator", "radiator"),
        ("open the radiatr", "Radiator"),
        ("open roborock", "Roborock S7"),
        ("turn on the pendant in the attic", "Pendant in the Attic"),
        ("turn on the fans in the study", "fan in the Study"),
    ],
)
def test_a_refusal_names_what_cannot_be_done(cottage, text, named):
    result = cottage.parse(text)
    assert result.status == "rejected"
    assert named in result.reason


@pytest.mark.parametrize(
    "text", ["is the whirly turn on", "what is turn on the pendant", "frobbed pendant on?"]
)
def test_a_question_is_never_offered_as_a_command(cottage, text):
    assert {parse.frame for parse in cottage.parse(text).parses} <= {"HassGetState"}


def test_nothing_is_asked_about_a_kind_that_the_home_lacks(cottage):
    assert {parse.frame for parse in cottage.parse("stop").parses} == {"HassMediaPause"}


def test_readings_with_one_effect_are_one(cottage):
    [parse] = cottage.parse("turn on the hall lite").parses
    assert parse.details["targets"] == ["light.hall"]


def test_a_reading_with_no_device_loses_to_one_that_hassil_ranks_lower():
    entities = {
        "light.a": {"name": "Lamp", "area": "study"},
        "light.b": {"name": "Bulb", "area": "hall"},
    }
    parser = Parser(load({**DATA, "entities": entities}))
    assert effects(parser, "turn on the hall lamp") == "TurnOn light.b"


def test_all_means_those_in_the_speakers_area_where_that_is_known():
    more = {
        "fan.hood": {"name": "Hood", "area": "kitchen"},
        "cover.slats": {"name": "Slats", "area": "kitchen", "device_class": "blind"},
    }
    parser = Parser(load({**DATA, "entities": DATA["entities"] | more}))
    for text, in_kitchen, count in [
        ("turn on all the lights", f"TurnOn {KITCHEN}", 7),
        ("turn off all fans", "TurnOff fan.hood", 2),
        ("close all the blinds", "TurnOff cover.slats", 2),
    ]:
        assert effects(parser, text, "kitchen") == in_kitchen
        assert effects(parser, text).count(".") == count
        assert effects(parser, f"{text} in the house", "kitchen") == effects(parser, text)
    assert effects(parser, "turn on all the lights", "garage") == "rejected"


def test_a_device_without_a_name_is_reached_only_by_its_place_and_kind():
    parser = Parser(load({**DATA, "entities": {"lock.front": {"name": "", "area": "hall"}}}))
    assert effects(parser, "unlock the hallway lock") == "TurnOff lock.front"
    assert effects(parser, "unlock lock.front") == "incomplete"


def test_many_namesakes_all_stay_in_the_running():
    areas = {f"a{n}": {"name": f"Cabin {n}"} for n in range(20)}
    entities = {f"light.{key}": {"name": "Lantern", "area": key} for key in areas}
    parser = Parser(load({**DATA, "areas": areas, "entities": entities}))
    assert effects(parser, "turn on the lantren", "a17") == "TurnOn light.a17"
    assert effects(parser, "turn on the lantern") == "ambiguous"
    # It is the name of every light, and so switches them all off.
    assert effects(parser, "turn off the lantern").count("light.") == 20
    assert effects(parser, "turn off the lantern", "a3") == "TurnOff light.a3"


def test_a_dialogue(cottage):
    dialogue = Dialogue(cottage)
    for frame in cottage.domain.frames:
        dialogue.bind(frame.name, lambda parse: f"{parse.frame} {parse.details['targets']}")
    for text, expected in [
        ("turn on the", None),
        ("desk lamp", "HassTurnOn ['light.desk']"),
        ("and the pendant", "HassTurnOn ['light.hall']"),
        ("turn it off", "HassTurnOff ['light.hall']"),
        # By itself, a name turns its device on.
        ("turn off the", None),
        ("desk lamp", "HassTurnOff ['light.desk']"),
        ("turn off the kitchen", None),
        ("counter strip", "HassTurnOff ['light.counter']"),
        ("start the dishwasher", None),
        ("roborock", "HassVacuumStart ['vacuum.robot']"),
        ("turn on the spot", None),
        ("attic", "HassTurnOn ['light.attic']"),
    ]:
        assert dialogue.say(text).lines == ([expected] if expected else []), text


def test_a_name_that_does_not_answer_a_question_is_no_command(cottage):
    dialogue, done = Dialogue(cottage), []
    dialogue.bind("HassTurnOn", done.append)
    assert dialogue.say("unlock the").question
    assert dialogue.say("pendant").question
    assert not done


@pytest.mark.parametrize("reply", ["yes", "um", "ok thanks", "please"])
@pytest.mark.parametrize("context", [{}, {"area": "hall"}])
def test_a_reply_that_names_no_area_unlocks_nothing(cottage, reply, context):
    dialogue, done = Dialogue(cottage, context), []
    dialogue.bind("HassTurnOff", done.append)
    assert "area" in dialogue.say("unlock the cellar door").question
    dialogue.say(reply)
    assert not done


def test_the_home_changes_with_its_lists(cottage):
    parser = pickle.loads(pickle.dumps(cottage))
    parser.set_lists(
        lists_of({**DATA, "entities": {"light.new": {"name": "Glow", "area": "hall"}}})
    )
    assert effects(parser, "turn on the hall lights") == "TurnOn light.new"
    assert effects(parser, "turn on the pendant") == "incomplete"


def test_a_folder_holds_a_home_and_its_own_sentences(tmp_path, multipar):
    block = {"sentences": ["<turn> on the kitchen light"], "slots": {"name": "Coffee Maker"}}
    (tmp_path / "home.json").write_text(json.dumps(DATA))
    for language, intent in (("en", "HassTurnOn"), ("de", "Other")):
        custom = {"language": language, "intents": {intent: {"data": [block]}}}
        (tmp_path / f"{language}.json").write_text(json.dumps(custom))
    done = multipar("parse", tmp_path, "turn on the kitchen light", "--json")
    [parse] = json.loads(done.stdout)["parses"]
    assert (parse["frame"], parse["targets"]) == ("HassTurnOn", ["switch.coffee"])


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("de", "hey schalte den Coffee Maker kurz ein"),
        ("de-AT", "Coffee Maker an"),
        ("fr", "salut allume le coffee maker si ça ne te dérange pas"),
        ("nl", "hé zet nu de coffee maker aan als je het niet erg vindt"),
        ("es", "hola enciende el coffee maker si no te importa"),
        ("it", "ciao accendi il coffee maker se non ti dispiace"),
        ("pl", "dzień dobry włącz coffee maker jeśli możesz"),
        ("ru", "ты не мог бы включить coffee maker"),
        ("vi", "bật coffee makr giúp tôi"),
    ],
)
def test_other_languages(language, text):
    assert effects(Parser(load({**DATA, "language": language})), text) == "TurnOn switch.coffee"


@pytest.mark.parametrize("language", ["en", "de", "fr", "nl"])
def test_further_sentences_use_only_what_there_is(language):
    domain = load({**DATA, "language": language})
    assert all(values.entries for values in domain.lists)
    for intent, blocks in language_data(language)["sentences"].items():
        keys = {block.get("response", "default") for block in blocks}
        assert keys <= domain.responses["intents"][intent].keys(), intent


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("home: 1", "home: 2", "1:7: this multipar reads homes of version 1"),
        ("language: en", "language: xx", "2:11: Home Assistant has no sentences in 'xx'"),
        ("language: en", "", "a home needs 'language'"),
        ("Pendant, area: hall", "Pendant, area: hal", "no area 'hal'. Did you mean 'hall'?"),
        ("light.hall:", "pendant:", "'pendant' is no entity id"),
        ("name: Pendant", "nmae: Pendant", "unknown key 'nmae'"),
        ("name: Pendant, ", "", "'light.hall' needs a 'name'"),
    ],
)
def test_mistakes_have_their_place(tmp_path, old, new, message):
    path = tmp_path / "home.yaml"
    path.write_text(FILE.read_text("utf-8").replace(old, new))
    with pytest.raises(DomainError) as caught:
        load(path)
    assert message in str(caught.value)


def test_the_version_may_be_in_quotes():
    assert lists_of({**DATA, "home": "1"})["area"].entries == lists_of(DATA)["area"].entries


def test_the_name_of_an_area_counts_for_each_device_towards_the_limit():
    lamps = {f"light.n{number}": {"name": "Lamp", "area": "hall"} for number in range(200)}
    with pytest.raises(DomainError, match="limit of 2,000,000 characters"):
        lists_of({**DATA, "areas": {"hall": {"name": "x" * 10_000}}, "entities": lamps})


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "home_assistant_intents", None)
    with pytest.raises(MultiparError, match=r"multipar\[home\]"):
        load(FILE)


def test_the_component_asks_for_the_dependencies_that_it_needs():
    root = Path(__file__).parents[3]
    manifest = json.loads((root / "custom_components/multipar/manifest.json").read_text("utf-8"))
    project = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))["project"]
    # Home Assistant brings the first two, and the agent runs no code that imports the others.
    spared = "attrs PyYAML click cloudpickle docstring_parser idna jsonschema prompt_toolkit"
    spared += " referencing rich tzdata"
    needed = [
        each for each in project["dependencies"] if not each.startswith(tuple(spared.split()))
    ]
    assert manifest["requirements"] == needed
    assert manifest["version"] == project["version"]
