"""Each user's own lists and commands."""

import dataclasses
import pickle
import zlib
from concurrent.futures import ThreadPoolExecutor
from typing import Annotated

import cloudpickle
import numpy as np
import pytest

from multipar import App, Arg, Confirm, Dialogue, Parser
from multipar.dialogue import ArgumentError
from multipar.reading import indexes
from multipar.server.preview import preview

ADMIN = {"admin": True, "services": ["website", "payroll"]}
GUEST = {"admin": False, "services": ["website"]}
SECRETS = ("payroll", "destroy", "vault", "zurich")
Service = Annotated[str, Arg(values=lambda context: context["services"])]


def is_admin(context):
    return context["admin"]


def encode(texts):
    """A stand-in for a model: a bag of words."""
    vectors = np.zeros((len(texts), 64), np.float32)
    for row, text in enumerate(texts):
        for word in text.lower().split():
            vectors[row, zlib.crc32(word.encode()) % 64] += 1
    return vectors


def ops(has_vault=True, **options):
    app = App("ops", synonyms={"destroy": ["nuke"]} if has_vault else {}, **options)

    def destroy(site: Annotated[str, Arg(values=lambda: ["zurich"])], by: Service = ""):
        """Wipe a bunker."""
        return Confirm("Sure?", lambda: f"{site} is gone")

    if has_vault:
        app.command(allowed=is_admin, examples=["destroy the vault in [zurich](site)"])(destroy)

    @app.command(examples=["restart [website](service)"])
    def restart(service: Service):
        return service

    @app.command
    def resign(dialogue: Dialogue):
        dialogue.context["admin"] = False

    return app


@pytest.mark.parametrize("options", [{}, {"learn": encode}, {"heard": True}])
def test_nothing_of_another_user_shows(options):
    app = ops(**options)
    texts = ["help", "help restart", "restart payrol", "restart", "destory zurih", "dance", "zuric"]
    texts += ["get rid of the vaul", "restart pay roll", "help destroi"]
    shown = {}
    for name, context in [("admin", ADMIN), ("guest", GUEST)] * 2:
        replies = [app.dialogue(context=context).say(text) for text in texts]
        completions = map(app.dialogue(context=context).complete, ["", "d", "restart ", "z"])
        shown[name] = repr([replies, *completions])
    assert all(secret in shown["admin"] for secret in SECRETS)
    assert not [secret for secret in SECRETS if secret in shown["guest"]]
    assert app.dialogue(context=GUEST).say("restart the websit").value == "website"
    assert app.dialogue(context=GUEST).say("destroy zurich").failed


@pytest.mark.parametrize("options", [{}, {"learn": encode}], ids=["plain", "learn"])
def test_a_user_is_read_as_if_the_rest_had_never_been(options):
    texts = [
        "I was hoping that you could go and restart the payrolls for me",
        "I was hoping that you could go and restart the websites for me",
        "the website is slow today. I need a restart of it",
        *("restart the bunker website", "restart the zurich website", "restart wiki", "payroll"),
        *("I want to wipe the bunker in zurich", "erase the vault", "nuke website", "nuke"),
    ]

    def replies(app, context):
        found = [app.dialogue(context=context).say(text) for text in texts]
        return [(r.understood, r.lines, r.question, r.value, r.result.parses) for r in found]

    app = ops(**options)
    admins, guests = replies(app, ADMIN), replies(app, GUEST)
    assert "payroll" in repr(admins[0]) and "website" in repr(guests[1])
    assert guests == replies(ops(has_vault=False, **options), GUEST)
    # The same commands, and so the same model, with another list.
    other = ADMIN | {"services": ["wiki"]}
    assert replies(app, other) == replies(ops(**options), other)


def test_the_playground_suggests_only_the_users_own():
    parser = Parser(ops().domain)
    shown = [repr(preview(parser, "", context, None)) for context in (ADMIN, GUEST)]
    assert ["vault" in each for each in shown] == [True, False]


def test_a_program_cannot_begin_what_the_user_may_not_do():
    dialogue = ops().dialogue(context=GUEST)
    with pytest.raises(ArgumentError, match=r"no command 'destroy'\. Choose from resign, restart"):
        dialogue.begin("destroy", {"site": "zurich"})
    with pytest.raises(ArgumentError, match=r"cannot be 'payroll'\. Choose from website"):
        dialogue.begin("restart", {"service": "payroll"})


@pytest.mark.parametrize("is_restored", [False, True])
def test_a_question_lapses_with_the_right_to_its_command(is_restored):
    app = ops()
    dialogue = app.dialogue(context=ADMIN)
    assert dialogue.say("destroy zurich").question == "Sure?"
    dialogue = app.dialogue(dialogue.state()) if is_restored else dialogue
    dialogue.context = GUEST
    reply = dialogue.say("yes")
    assert (reply.failed, reply.value, dialogue.is_waiting) == (True, None, False)
    assert reply.lines[0].startswith("That question is no longer open")


def test_a_pronoun_cannot_reach_a_value_that_the_user_has_lost():
    dialogue = ops().dialogue(context=ADMIN)
    dialogue.say("restart payroll")
    assert dialogue.say("restart it").value == "payroll"
    dialogue.context = GUEST
    assert dialogue.say("restart it").question.startswith("I don't know what")


def test_a_compound_stops_where_the_rights_do():
    reply = ops().dialogue(context=ADMIN).say("resign and destroy in zurich")
    assert (reply.failed, reply.question) == (True, None)


def test_a_list_inside_an_object_is_the_users_own_too():
    app = App("jobs")
    job = dataclasses.make_dataclass("Job", [("service", Service)])

    @app.command
    def start(what: job):
        return what.service

    assert app.dialogue(context=ADMIN).say("start a payroll job").value == "payroll"
    assert app.dialogue(context=GUEST).say("start a payroll job").value is None


def test_a_parser_keeps_to_the_context_in_threads_and_as_a_copy():
    parser = Parser(ops().domain)

    def status(number):
        return parser.parse(f"restart s{number % 5}x", GUEST | {"services": [f"s{number % 10}x"]})

    with ThreadPoolExecutor(4) as pool:
        found = [result.status == "ok" for result in pool.map(status, range(60))]
    assert found == [number % 10 < 5 for number in range(60)]
    copy = pickle.loads(cloudpickle.dumps(parser))
    assert [copy.parse("destroy zurich", c).status for c in (ADMIN, GUEST)] == ["ok", "rejected"]
    assert [t["name"] for t in copy.for_context(GUEST).domain.tools()] == ["restart", "resign"]


@pytest.mark.parametrize("is_shared", [False, True])
def test_a_long_list_is_indexed_only_when_it_has_changed(monkeypatch, is_shared):
    hosts, sizes, index = [f"host{number}" for number in range(50_000)], [], indexes._index_values

    def counted(domain, values):
        sizes.append(len(values.entries))
        return index(domain, values)

    monkeypatch.setattr(indexes, "_index_values", counted)
    app, source = ops(), (lambda: list(hosts)) if is_shared else (lambda context: list(hosts))

    @app.command
    def ping(host: Annotated[str, Arg(values=source)]):
        return host

    for context in (ADMIN, GUEST, ADMIN | {"services": ["mail"]}, ADMIN):
        dialogue = app.dialogue(context=context)
        assert [dialogue.say("ping host49999").value for _ in range(2)] == ["host49999"] * 2
    assert sizes.count(50_000) == 1
    hosts[9:] = ["newcomer"]
    assert dialogue.say("ping newcomer").value == "newcomer"


def test_the_check_needs_no_context(multipar, tmp_path):
    (tmp_path / "own.py").write_text(
        "from typing import Annotated\n"
        "from multipar import App, Arg\n"
        "app = App('own')\n"
        "@app.command(allowed=lambda context: context['admin'])\n"
        "def stop(job: Annotated[str, Arg(values=lambda context: context['jobs'])]): ...\n"
    )
    assert multipar("check", "own:app").stdout == "No mistakes found.\n"
