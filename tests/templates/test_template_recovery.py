"""Flawed sentences: each kind of fault is mended, or asked about, and never acted on wrongly."""

import pytest

from multipar import Dialogue

HERE = {"area": "foundry"}
LAMPS = {"kind": "lamp", "area": "paint shop"}


def on(name):
    return "On", {"name": name}


@pytest.mark.parametrize(
    ("text", "expected", "kinds"),
    [
        ("start the grindr", on("grinder"), ["respelled"]),
        ("start prses 4", on("press 4"), ["respelled"]),
        ("start press4", on("press 4"), ["split"]),
        ("deactivte the grinder", ("Off", {"name": "grinder"}), ["respelled"]),
        ("un bolt the roof hatch", ("Unbolt", {"name": "roof hatch"}), ["joined"]),
        ("startthe grinder", on("grinder"), ["split"]),
        ("start thegrindr", on("grinder"), ["respelled"]),
        ("start the gri ndr", on("grinder"), ["respelled"]),
        ("start thegri nder", on("grinder"), ["split"]),
        ("startstart the grinder", on("grinder"), ["repeated"]),
        ("start the grindr grinder", on("grinder"), ["respelled", "repeated"]),
        ("start bay three spot light", on("Bay 3 Spotlight"), ["sound_alike", "joined"]),
        ("start the male sorter", on("mail sorter"), ["sound_alike"]),
        ("turn on teh off duty sign", on("off duty sign"), ["respelled"]),
        ("turn on turn on the grinder", on("grinder"), ["repeated"]),
        ("turn on the grinder on", on("grinder"), ["repeated"]),
        ("um start the east uh saw", on("east saw"), ["skipped", "skipped"]),
        ("i need you to start the grinder", on("grinder"), ["skipped"]),
        ("shut off the grinder", ("Off", {"name": "grinder"}), ["synonym"]),
        ("bolt the hatch", ("Bolt", {"name": "roof hatch"}), ["synonym"]),
        ("in the paint shop turn off the lamps", ("Off", LAMPS), ["reordered"]),
        ("turn off the lamps paint shop", ("Off", LAMPS), ["omitted"]),
        ("start the east saw, no, the west saw", on("west saw"), ["retracted"]),
        ("start the grinder no the east saw", on("east saw"), ["retracted"]),
        ("stop the east saw, no, the west saw", ("Off", {"name": "west saw"}), ["retracted"]),
        ("start the grinder, no, stop the grinder", ("Off", {"name": "grinder"}), ["retracted"]),
        ("countdown for 5 minutes, no, 8 minutes", ("Countdown", {"minutes": 8}), ["retracted"]),
        ("countdown for fourteen minuts", ("Countdown", {"minutes": 14}), ["respelled"]),
        ("shuot wipe teh bench", ("Shout", {"message": "wipe teh bench"}), ["respelled"]),
        ("shuot do not enter", ("Shout", {"message": "do not enter"}), ["respelled"]),
        ("shoutLunch is here", ("Shout", {"message": "Lunch is here"}), ["split"]),
        (
            "order stop valves for the pain tshop",
            ("Order", {"item": "stop valves", "area": "paint shop"}),
            None,
        ),
        ("cancle the foundyr countdown", ("Cancel", {"area": "foundry"}), ["respelled"] * 2),
        ("cancle the countdown countdown", ("Cancel", {}), ["respelled", "repeated"]),
        ("chill the tank to - 5", ("Chill", {"celsius": -5}), ["joined"]),
    ],
)
def test_faults_are_mended(workshop, meaning, text, expected, kinds):
    result = workshop.parse(text, HERE)
    parse = result.parses[0]
    assert (result.status, parse.frame, parse.cases) == ("ok", *expected)
    assert kinds in (None, [repair.kind for repair in parse.repairs])
    assert result.level == sum(repair.increment for repair in parse.repairs)
    assert workshop.parse(parse.corrected, HERE).level == 0
    assert meaning(workshop, parse.corrected, HERE) == expected


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("start press 5", "incomplete"),
        ("start press", "ambiguous"),
        ("start press 44", "incomplete"),
        ("countdown for 91 minutes", "incomplete"),
        ("countdown for -5 minutes", "incomplete"),
        ("countdown for 2.5 minutes", "incomplete"),
        ("countdown for two hundred minutes", "incomplete"),
        ("chill the tank to 3.3", "incomplete"),
        ("turn off the lamps in the cellar", "incomplete"),
        ("turn off the lamps in the bathroom", "incomplete"),
        ("turn off the lamps in the darkroom", "incomplete"),
        ("start lathe Y", "rejected"),
        ("on", "rejected"),
        ("countdown for twelve two minutes", "rejected"),
        ("countdown for 1 5 minutes", "rejected"),
        ("don't start the grinder", "rejected"),
        ("do nt start the grinder", "rejected"),
        ("dnot start the grinder", "rejected"),
        ("dontstart the grinder", "rejected"),
        ("not the grinder", "rejected"),
        ("no grinder", "rejected"),
        ("start the grinder tomorow", "rejected"),
        ("did you start the grinder", "rejected"),
        ("start the grinder if it is cold", "rejected"),
        ("was the grinder on", "rejected"),
        ("turn off all lamps except the foundry", "rejected"),
        ("turn off half the lamps", "rejected"),
        ("start the grinder press 4", "rejected"),
        ("turn on the grinder off", "rejected"),
        ("stop the roof hatch", "rejected"),
        ("bolt the grinder", "rejected"),
        ("shouting is rude", "rejected"),
        ("stop the grinder and the east saw and", "rejected"),
        ("start the est saw", "ambiguous"),
        ("turn the grinder", "ambiguous"),
        ("turn the grinder onf", "ambiguous"),
        ("nbolt the roof hatch", "ambiguous"),
        ("chill the tank to-5", "ambiguous"),
        ("grinder of", "unsure"),
        ("shuot um hello", "unsure"),
        ("ever start the grinder", "unsure"),
        ("is the grinder on", "unsure"),
        ("turn off the cellar lamps", "unsure"),
        ("dont start the grinder after 5 minuts", "unsure"),
        ("shot the sheriff", "unsure"),
    ],
)
def test_guesses_are_not_acted_on(workshop, text, status):
    assert workshop.parse(text, HERE).status == status


@pytest.mark.parametrize(
    "text", ["delete my alarm", "what is the capital of Peru", "sauna", "book a table for two"]
)
def test_foreign_requests_are_rejected(workshop, text):
    assert workshop.parse(text, HERE).status == "rejected"


def test_opposites_are_both_offered(workshop):
    result = workshop.parse("turn the grinder")
    assert result.status == "ambiguous"
    assert {parse.frame for parse in result.parses} == {"On", "Off"}


@pytest.mark.parametrize(
    ("text", "case", "reason", "answer", "value"),
    [
        ("turn off the lamps in the cellar", "area", "unknown", "foundry", "foundry"),
        ("countdown for 500 minutes", "minutes", "out_of_range", "50", 50),
        ("unbolt the", "name", "missing", "roof hatch", "roof hatch"),
        ("unbolt it", "name", "unresolved", "roof hatch", "roof hatch"),
        ("set a countdown", "minutes", "missing", "5 minutes", 5),
        ("turn on the lamps", "area", "missing", "storeroom", "storeroom"),
    ],
)
def test_a_gap_has_the_place_for_its_answer(workshop, meaning, text, case, reason, answer, value):
    result = workshop.parse(text)
    parse = result.parses[0]
    assert (result.status, parse.reading.cases[case].reason) == ("incomplete", reason)
    [gap] = parse.repairs
    frame, cases = meaning(workshop, f"{text[: gap.start]} {answer} {text[gap.end :]}", HERE)
    assert (frame, cases[case]) == (parse.frame, value)


def test_pronouns_and_compounds(workshop):
    dialogue = Dialogue(workshop)
    for frame in workshop.domain.frames:
        dialogue.bind(frame.name, lambda parse: f"{parse.frame} {parse.cases['name']}")
    assert list(dialogue.say("start the grinder").lines) == ["On grinder"]
    assert list(dialogue.say("turn it off").lines) == ["Off grinder"]
    assert dialogue.say("bolt it").question
    dialogue.say("never mind")
    assert list(dialogue.say("start press 4 and then stop it").lines) == [
        "On press 4",
        "Off press 4",
    ]


def test_a_bare_name_after_and_is_no_command_of_its_own(workshop):
    result = workshop.parse("stop the grinder and the east saw")
    assert [later.frame for later in result.parses[0].then] == ["Off"]


def test_misspelled_noise_may_be_a_misspelled_verb(grammar):
    parser = grammar({"Pause": "pause el reloj", "Start": "el reloj"}, "es")
    assert parser.parse("puaes el reloj").status == "unsure"
    assert parser.parse("entonses el reloj").status == "ok"


def test_without_a_pack_nothing_unknown_is_dropped(grammar, meaning):
    lists = {"area": {"values": ["aula", "keittiö"]}}
    parser = grammar({"Off": "sammuta [{area}] valot"}, "fi", lists=lists)
    assert meaning(parser, "samuta keittio valot") == ("Off", {"area": "keittiö"})
    assert parser.parse("älä sammuta valot").status == "unsure"
    assert parser.parse("sammuta älä valot").status == "incomplete"
    assert parser.parse("nesammuta valot").status == "unsure"


def test_without_a_pack_markers_come_from_the_templates(grammar, meaning):
    lists = {"area": {"values": ["köket"]}}
    parser = grammar({"Off": "släck lamporna inne {area}"}, "sv", lists=lists)
    assert [case.markers for case in parser.domain.frames[0].cases] == [("inne",)]
    for text in ("släck lamporna köket", "inne köket släck lamporna"):
        assert meaning(parser, text) == ("Off", {"area": "köket"})


@pytest.mark.parametrize("lead", ["shout", "shuot", "countdown for"])
@pytest.mark.parametrize("words", ["twenty", "one two three", "mind the wet floor"])
def test_work_grows_no_faster_than_the_sentence(workshop, lead, words):
    short, long = (workshop.parse(f"{lead} {f'{words} ' * count}") for count in (10, 100))
    assert long.status != "gave_up"
    assert long.steps <= 11 * short.steps
