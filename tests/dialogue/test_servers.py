"""What a server needs of a dialogue: async handlers, their values, and a state to save."""

import asyncio
import dataclasses
import functools
import gc
import json
import tracemalloc
from typing import Literal

import pytest

from multipar import App, CommandError, Confirm, Dialogue, StateError
from multipar.dialogue import Choose


def again(dialogue, parser=None, **handlers):
    """The dialogue as another process would have it."""
    state = json.loads(json.dumps(dialogue.state()))
    restored = Dialogue(parser or dialogue.parser, state=state)
    for frame, handler in handlers.items():
        restored.bind(frame, handler)
    return restored


def bound(parser, **handlers):
    return again(Dialogue(parser), **handlers)


async def lock(parse):
    async def action():
        await asyncio.sleep(0)
        return {"locked": parse.cases["door"]}

    await asyncio.sleep(0)
    return Confirm("Sure?", action)


def test_async_handlers_and_confirmations(house):
    async def main():
        dialogue = bound(house, lock=lock)
        turns = ("lock the back door", "yes", "yes")
        return await asyncio.gather(*map(dialogue.say_async, turns))

    asked, done, late = asyncio.run(main())
    assert (asked.question, done.value, done.lines) == ("Sure?", {"locked": "back door"}, [])
    assert (late.value, late.failed) == (None, True)


def test_say_runs_an_async_handler_unless_a_loop_is_running(house):
    dialogue = bound(house, lock=lock)
    assert dialogue.say("lock the back door").question == "Sure?"

    async def main():
        dialogue.say("yes")

    with pytest.raises(TypeError, match="say_async"):
        asyncio.run(main())


def test_an_async_generator_keeps_its_lines_before_an_error(house):
    async def fail(parse):
        yield "so far"
        raise CommandError("Jammed.")

    reply = asyncio.run(bound(house, lock=fail).say_async("lock the back door"))
    assert (reply.lines, reply.failed) == (["so far", "Jammed."], True)


@pytest.mark.parametrize(
    ("value", "lines"), [("a\nb", ["a", "b"]), (["a"], ["a"]), (["a", 1], []), (0, []), (None, [])]
)
def test_a_reply_carries_the_handlers_value(house, value, lines):
    reply = bound(house, lock=lambda _: value).say("lock the back door")
    assert reply.value is value
    assert (reply.lines, reply.failed) == (lines, False)


@pytest.mark.parametrize(
    "turns",
    [
        ["heat", "the attic", "den", "99", "20"],
        ["turn the nouth fan on", "what?", "south"],
        ["turn the heater on gently", "yes", "turn it off", "no, on"],
        ["lock the back door and heat the den", "20"],
    ],
)
def test_a_restored_dialogue_goes_on_as_the_first_would(house, turns):
    def shown(reply):
        return reply.understood, reply.lines, reply.question, reply.failed

    dialogue, restored = Dialogue(house), Dialogue(house)
    for turn in turns:
        reply = dialogue.say(turn)
        assert shown(restored.say(turn)) == shown(reply)
        restored = again(again(restored))
        assert len(json.dumps(restored.state())) < 1000
    assert reply.lines and not (reply.failed or reply.question)


@dataclasses.dataclass
class Letter:
    number: int

    def shred(self):
        return f"Shredded {self.number}."


def shred(letters):
    return f"Shredded {[letter.number for letter in letters]}."


ASKINGS = {
    "closure": lambda letters: Confirm("Shred?", lambda: shred(letters)),
    "partial": lambda letters: Confirm("Shred?", functools.partial(shred, letters)),
    "method": lambda letters: Confirm("Shred?", letters[0].shred),
    "preview": lambda letters: Confirm("Shred?", lambda: "Shredded.", map(repr, letters)),
    "choice": lambda letters: Choose("Shred?", [letter.shred for letter in letters]),
}


@pytest.mark.parametrize("how", ASKINGS)
def test_a_restored_confirmation_runs_only_the_action_that_was_asked_about(mail, how):
    def delete_from(*numbers):
        return lambda _: ASKINGS[how]([Letter(number) for number in numbers])

    dialogue, yes = bound(mail, delete=delete_from(1, 2)), "1" if how == "choice" else "yes"
    dialogue.say("delete the messages from Ana")
    same = again(again(dialogue), delete=delete_from(1, 2))
    assert same.say(yes).value.startswith("Shredded")
    changed = again(dialogue, delete=delete_from(3, 2))
    reply = changed.say(yes)
    assert (reply.value, reply.question) == (None, "Shred?")
    assert reply.lines[0] == "Something has changed since I asked."
    assert again(changed, delete=delete_from(3, 2)).say(yes).value.startswith("Shredded")


def test_a_changed_handler_is_not_called_for_a_restored_confirmation(mail):
    done = []
    dialogue = bound(mail, delete=lambda _: Confirm("Sure?", lambda: done.append("asked")))
    dialogue.say("delete the messages from Ana")
    reply = again(dialogue, delete=lambda _: done.append("unasked")).say("yes")
    assert (done, reply.failed) == ([], True)
    assert "no longer open" in reply.lines[0]


def test_an_action_is_never_run_again_to_restore_its_own_question(mail):
    done = []

    def first():
        done.append("first")
        return Confirm("The rest too?", lambda: done.append("rest"))

    def delete(_):
        return Confirm("Sure?", first)

    dialogue = bound(mail, delete=delete)
    dialogue.say("delete the messages from Ana")
    dialogue.say("yes")
    assert again(dialogue, delete=delete).say("yes").failed
    assert done == ["first"]


@pytest.fixture
def state(house):
    dialogue = Dialogue(house)
    dialogue.say("turn the heater on gently")
    return dialogue.state()


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (json.dumps, "json.loads first"),
        (lambda state: [state], "not what Dialogue.state"),
        (lambda state: {}, "not what Dialogue.state"),
        (lambda state: state | {"multipar_dialogue": 2}, "version 1 .* not 2"),
        (lambda state: {"multipar_dialogue": 1}, "damaged"),
        (lambda state: state | {"pending": None}, "damaged"),
        (lambda state: state | {"done": {1}}, "damaged"),
        (lambda state: json.loads(json.dumps(state).replace('"on"', '"off"')), "damaged"),
    ],
)
def test_a_damaged_state_is_refused(house, state, spoil, message):
    with pytest.raises(StateError, match=message):
        Dialogue(house, state=spoil(state))


def test_a_store_may_sort_keys_and_drop_the_point_of_a_number():
    app = App("mixer")

    @app.command
    def pour(litres: float, into: Literal["jug"]):
        return litres

    dialogue = app.dialogue()
    dialogue.say("pour 2.0")
    stored = json.dumps(dialogue.state(), sort_keys=True).replace(": 2.0", ": 2")
    assert app.dialogue(json.loads(stored)).say("jug").value == 2


def cafe(name="cafe", drinks=Literal["tea", "coffee"]):
    app = App(name)

    @app.command
    def order(drink: drinks, count: int = 1):
        return drink, count

    return app


def test_a_foreign_state_is_refused():
    dialogue = cafe().dialogue()
    dialogue.say("order two")
    with pytest.raises(StateError, match="with 'cafe', not 'bar'"):
        cafe("bar").dialogue(dialogue.state())
    with pytest.raises(StateError, match="has changed"):
        cafe(drinks=Literal["beer"]).dialogue(dialogue.state())
    grown = cafe()
    grown.command(name="pay")(lambda: None)
    assert grown.dialogue(dialogue.state()).say("tea").value == ("tea", 2)


def test_many_dialogues_share_one_parser_in_a_few_kilobytes_each():
    app = cafe()

    async def waiting(count):
        dialogue = app.dialogue()
        await dialogue.say_async("order tea")
        await dialogue.say_async(f"ordr {count}")
        return dialogue

    async def main():
        return [await waiting(count) for count in range(200)]

    dialogues = asyncio.run(main())
    assert len({id(dialogue.parser) for dialogue in dialogues}) == 1
    assert all(d.say("coffee").value == ("coffee", n) for n, d in enumerate(dialogues))
    tracemalloc.start()
    try:
        some = [asyncio.run(waiting(count)) for count in range(30)]
        gc.collect()
        assert tracemalloc.get_traced_memory()[0] / len(some) < 5000
    finally:
        tracemalloc.stop()


def test_a_turn_may_be_a_recognisers_n_best_list():
    dialogue = cafe().dialogue()
    assert dialogue.say(["zzz qqq", "order two"]).question == "Which drink?"
    assert dialogue.say(["tea", "sea"]).value == ("tea", 2)
