"""Requests in people's own words, for apps that have no examples."""

from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Annotated, Literal

import pytest

from multipar import App, Arg, Parser, load

NOW = {"now": "2027-03-01T09:00"}
Sauce = Literal["mustard", "wasabi mayonnaise", "pickles"]


@dataclass
class Roll:
    count: int = 1
    size: Literal["small", "large"] | None = None
    extras: Annotated[list[Sauce], Arg("with")] = field(default_factory=list)
    without: Annotated[list[Sauce], Arg("no", "without")] = field(default_factory=list)


@dataclass
class Juice:
    fruit: Literal["apple", "pear"]
    count: int = 1
    size: Literal["small", "large"] | None = None


def cafe():
    app = App("cafe")

    @app.command("order", "bring")
    def order(drink: Literal["tea", "coffee"], count: int = 1): ...

    @app.command("book [a] table")
    def book(when: datetime, guests: int = 2): ...

    return app


def office():
    app = App("office")

    @app.command("create [a] ticket")
    def ticket(title: str, priority: Literal["low", "high"] = "low"): ...

    @app.command("remind me")
    def remind(what: Annotated[str, Arg("to")], when: datetime | None = None): ...

    @app.command(destructive=True)
    def deploy(service: Literal["billing", "search"], env: Literal["staging", "production"]): ...

    @app.command
    def restart(service: Literal["billing", "search"]): ...

    @app.command("find [a] ferry", harmless=True)
    def ferry(from_city: str, to_city: str, day: date | None = None, cabins: int = 0): ...

    @app.command
    def greet(person: str): ...

    return app


def kiosk():
    app = App("kiosk")

    @app.command
    def order(items: list[Roll | Juice]): ...

    return app


def german():
    app = App("café", language="de")

    @app.command("bestell[e]", "bring[e]")
    def bestellen(getränk: Literal["Tee", "Kaffee"], anzahl: int = 1): ...

    return app


PARSERS = {app.__name__: Parser(app().domain) for app in (cafe, office, kiosk, german)}


def read(name, text):
    """The status, and each command's frame and cases, with a time as its start."""

    def plain(value):
        return value["start"][:16] if isinstance(value, dict) and "start" in value else value

    result = PARSERS[name].parse(text, NOW)
    commands = [each for parse in result.parses[:1] for each in (parse, *parse.then)]
    return result.status, *((c.frame, {k: plain(v) for k, v in c.cases.items()}) for c in commands)


TEA, FRIDAY = ("order", {"drink": "tea"}), "2027-03-05T"


@pytest.mark.parametrize(
    ("name", "text", "command"),
    [
        ("cafe", "can I get a tea", TEA),
        ("cafe", "Good morning! I'd like a tea, thanks.", TEA),
        ("cafe", "I don't have much time. Could you get me a tea?", TEA),
        ("cafe", "Long day! Put me down for a tea", TEA),
        ("cafe", "another tea please", TEA),
        (
            "cafe",
            "I'd like a table on Friday at 8pm, just for me",
            ("book", {"guests": 1, "when": f"{FRIDAY}20:00"}),
        ),
        ("cafe", "two teas", ("order", {"drink": "tea", "count": 2})),
        (
            "cafe",
            "table for four on friday at 7pm",
            ("book", {"guests": 4, "when": f"{FRIDAY}19:00"}),
        ),
        (
            "cafe",
            "We're celebrating. Can I reserve a table on Friday at 8pm? There are six of us.",
            ("book", {"guests": 6, "when": f"{FRIDAY}20:00"}),
        ),
        (
            "office",
            "I'm going away. Can you look for ferries to New Haven? It has to leave from Oslo.",
            ("ferry", {"to_city": "New Haven", "from_city": "Oslo"}),
        ),
        (
            "office",
            "any ferry from bergen to kiel with two cabins",
            ("ferry", {"from_city": "bergen", "to_city": "kiel", "cabins": 2}),
        ),
        ("office", "@bot restart billing", ("restart", {"service": "billing"})),
        ("office", "I need you to greet @ana for me", ("greet", {"person": "ana"})),
        ("office", "greet the whole team", ("greet", {"person": "the whole team"})),
        (
            "office",
            "create a ticket upgrade redis, high priority",
            ("ticket", {"title": "upgrade redis", "priority": "high"}),
        ),
        (
            "office",
            "remind me to move the meeting to Friday",
            ("remind", {"what": "move the meeting to Friday"}),
        ),
        (
            "office",
            "remind me to visit Ida tomorow at 5pm",
            ("remind", {"what": "visit Ida", "when": "2027-03-02T17:00"}),
        ),
        (
            "office",
            "remind me to call Rita tomorow at 5pm",
            ("remind", {"what": "call Rita", "when": "2027-03-02T17:00"}),
        ),
        ("german", "Ich hätte gern zwei Kaffee", ("bestellen", {"getränk": "Kaffee", "anzahl": 2})),
    ],
)
def test_a_request_is_understood(name, text, command):
    status, (frame, cases) = read(name, text)
    cases = {key: value for key, value in cases.items() if (key, value) != ("count", 1)}
    assert (status, (frame, cases)) == ("ok", command)


@pytest.mark.parametrize(
    ("name", "text", "status"),
    [
        ("cafe", "how much is a coffee", "rejected"),
        ("cafe", "I already ordered a tea", "rejected"),
        ("cafe", "I don't want a tea", "rejected"),
        ("cafe", "I'd like a tea. Never mind.", "rejected"),
        ("cafe", "I'd like a tea if it rains", "rejected"),
        ("cafe", "cancel my tea", "rejected"),
        ("cafe", "get me out of the table on friday at 7pm", "rejected"),
        ("cafe", "I'd like a tea tomorrow", "rejected"),
        ("cafe", "order tea at 5", "unsure"),
        ("cafe", "I'd like two large coffees", "unsure"),
        ("cafe", "maybe later I'll get a tea", "unsure"),
        ("cafe", "I don't think I want a tea", "unsure"),
        ("cafe", "take the coffee back", "unsure"),
        ("cafe", "great coffee", "unsure"),
        ("cafe", "I need a table", "incomplete"),
        ("office", "how do I restart billing", "rejected"),
        ("office", "create a ticket", "incomplete"),
        ("office", "I think we need to deploy billing --env staging", "unsure"),
        ("office", "billing staging", "unsure"),
        ("german", "Erinnere mich daran, einen Tee zu bestellen", "rejected"),
        ("german", "Ich möchte meinen Kaffee bezahlen", "rejected"),
        ("office", "wake me on friday at 7am", "rejected"),
        ("german", "Ich habe schon einen Tee bestellt", "rejected"),
    ],
)
def test_what_is_no_plain_request_is_not_acted_on(name, text, status):
    assert read(name, text)[0] == status


@pytest.mark.usefixtures("library")
def test_a_model_makes_no_request_of_other_talk():
    parser = Parser(cafe().domain, learn=True)
    texts = (
        *("how much is a coffee", "I already ordered a tea", "my friend wants a coffee"),
        *("the coffee is cold", "should I get a tea", "move my table to friday at 8pm"),
    )
    assert [text for text in texts if parser.parse(text, NOW).status == "ok"] == []


def test_a_command_is_never_passed_over():
    frames = [frame for frame, _ in read("office", "restart and deploy billing to staging")[1:]]
    assert frames != ["deploy"]


@pytest.mark.parametrize(
    ("text", "drinks"),
    [
        ("order two teas and a coffee", [("tea", 2), ("coffee", 1)]),
        ("order two teas, no, a coffee", [("coffee", 1)]),
    ],
)
def test_a_count_does_not_pass_to_the_next_thing(text, drinks):
    status, *commands = read("cafe", text)
    assert status != "ok" or [(c["drink"], c.get("count", 1)) for _, c in commands] == drinks
    assert status == "ok" or "no" in text


def test_a_scale_may_be_the_unit_of_its_case():
    app = App("runs")

    @app.command("log [a] run")
    def log(km: float): ...

    assert app.dialogue().say("log a 10k run").result.parses[0].cases == {"km": 10}
    assert app.dialogue().say("log a run").question == "How many km?"


def test_a_count_is_no_other_number():
    parser = Parser(load("examples/pizza.yaml"))
    assert all("table" not in parse.cases for parse in parser.parse("order two pizzas").parses)


@pytest.mark.parametrize(
    ("text", "items"),
    [
        (
            "I'll have two large rolls with mustard and a small apple juice",
            [
                {"count": 2, "size": "large", "extras": ["mustard"]},
                {"size": "small", "fruit": "apple"},
            ],
        ),
        ("can I get a roll, no mustard or pickles", [{"without": ["mustard", "pickles"]}]),
        ("I want a roll with wasabi and no juice", [{"extras": ["wasabi mayonnaise"]}]),
        ("let me get a large roll a small roll", [{"size": "large"}, {"size": "small"}]),
    ],
)
def test_each_part_belongs_to_one_item(text, items):
    status, (_, cases) = read("kiosk", text)
    said = [{k: v for k, v in i.items() if k != "kind" and v != 1} for i in cases["items"]]
    assert (status, said) == ("ok", items)


def test_the_words_that_were_passed_over_are_repairs():
    text = "I'm thirsty, so a tea would be lovely"
    repairs = PARSERS["cafe"].parse(text).parses[0].repairs
    passed = [text[r.start : r.end] for r in repairs if r.kind == "passed"]
    assert passed == ["I'm thirsty, so a", "would be lovely"]


def test_the_work_is_linear_in_the_length():
    def steps(times):
        result = PARSERS["cafe"].parse("I am very tired. " * times + "Can I get a tea?")
        assert result.status == "ok"
        return result.steps

    assert steps(20) < 12 * steps(2)


def test_a_language_with_no_clauses_has_no_islands():
    assert "islands" in PARSERS["german"].words("").strategies
    app = App("café", language="fr")
    app.command("apporte")(lambda boisson="": None)
    assert "islands" not in Parser(app.domain).words("").strategies
