import socket
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from multipar import Parser, load
from multipar.testing import assert_cases

EXAMPLES = Path(__file__).parents[1] / "examples"


@pytest.mark.parametrize(
    ("script", "ending"),
    [
        ("pizza.py", "Coming to table 5.\n> how much do we owe?\n24 euros.\n"),
        ("shifted.py", "ok 4 read the first message\n"),
        ("home.py", "\nok {'name': 'porch light'}\n"),
    ],
)
def test_scripts(script, ending):
    assert subprocess.check_output([sys.executable, EXAMPLES / script], text=True).endswith(ending)


def test_the_pizza_domain_is_the_same_in_yaml_and_python(monkeypatch):
    monkeypatch.syspath_prepend(EXAMPLES)
    text = "bring a lrage pizza with ham to table four"
    one, other = (
        Parser(load(source)).parse(text) for source in (EXAMPLES / "pizza.yaml", "pizza:domain")
    )
    assert one == other
    assert one.parses[0].cases == {"pizza": {"size": "large", "toppings": ["ham"]}, "table": 4}


def test_a_grammar_as_a_filler():
    result = Parser(load(EXAMPLES / "calculator.yaml")).parse("add two plsu three plus 4")
    assert (result.status, result.parses[0].cases) == ("ok", {"terms": [2, 3, 4]})


def test_a_free_order_grammar():
    parser = Parser(load(EXAMPLES / "latin.idlp"))
    assert parser.parse("rosam non puella amat").level == 0
    result = parser.parse("rosam amat puella non")
    assert result.level == 1
    assert "order" in {repair.kind for parse in result.parses for repair in parse.repairs}


def test_reminders():
    folder = EXAMPLES / "reminders"
    assert assert_cases(folder / "reminders.yaml", folder / "cases.jsonl").passed


@contextmanager
def bot(file):
    """Gives a function to chat with. At the end the bot is killed, with no chance to save."""
    with ExitStack() as stack:
        command = [sys.executable, EXAMPLES / "bot.py", file, "0"]
        process = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE))
        stack.callback(process.kill)
        address, chats = ("127.0.0.1", int(process.stdout.readline().split()[-1])), {}

        def say(user, text):
            if user not in chats:
                connection = stack.enter_context(socket.create_connection(address, 60))
                chats[user] = stack.enter_context(connection.makefile("rw"))
                print(user, file=chats[user])
            print(text, file=chats[user], flush=True)
            return list(iter(lambda: chats[user].readline().strip(), ""))

        yield say


def test_the_bot_serves_several_users_and_survives_a_restart_in_a_question(tmp_path):
    with bot(tmp_path / "bot.db") as say:
        assert say("ana", "remind me on 2 March 2047 at 5pm")[0].endswith("What?")
        say("bo", "remind me to vote on 3 March 2047 at 8am")
        assert say("bo", "clear my reminders") == ["2047-03-03 08:00 vote", "Delete these?"]
    with bot(tmp_path / "bot.db") as say:
        assert say("cy", "yes")[0].startswith("I did not understand")
        assert say("ana", "call mum") == ["I will remind you to call mum on 2047-03-02 17:00."]
        assert say("bo", "yes") == ["Deleted."]
    with bot(tmp_path / "bot.db") as say:
        say("ana", "no, 9 am")
        assert say("ana", "show my remindrs") == ["2047-03-02 09:00 call mum"]
        assert say("bo", "show my reminders") == ["You have no reminders."]
