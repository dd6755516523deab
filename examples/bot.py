"""A chat bot for several users, which can be stopped at any time and goes on where it was.

    python examples/bot.py bot.db 8765
    nc 127.0.0.1 8765        # type a name, and then: remind me tomorrow at 5pm

It takes each name on trust. A real bot knows its users from its chat service.
"""

import asyncio
import json
import sqlite3
import sys
from collections import defaultdict
from datetime import datetime

from multipar import App, CommandError, Confirm, Dialogue, Parse, StateError

app = App("reminders")
turns: dict[str, asyncio.Lock] = defaultdict(asyncio.Lock)

TABLES = """
    create table if not exists dialogues (user text primary key, state text);
    create table if not exists reminders (id integer primary key, user text, what text, due text);
"""


def run(dialogue: Dialogue, statement: str, **values: object) -> list[tuple]:
    values["user"] = dialogue.context["user"]
    return dialogue.context["db"].execute(statement, values).fetchall()


@app.command("remind me", examples=["remind me to [call mum](what) [tomorrow at 5pm](when)"])
async def remind(what: str, when: datetime, dialogue: Dialogue, parse: Parse) -> str:
    """Keep a reminder."""
    if "corrects" in parse.details:
        latest = "select max(id) from reminders where user = :user"
        run(dialogue, f"delete from reminders where id = ({latest})")
    due = f"{when:%Y-%m-%d %H:%M}"
    run(dialogue, "insert into reminders values (null, :user, :what, :due)", what=what, due=due)
    return f"I will remind you to {what} on {due}."


@app.command("(show|list) [me] [my] reminders", harmless=True)
async def show(dialogue: Dialogue) -> list[str]:
    """List your reminders."""
    rows = run(dialogue, "select due, what from reminders where user = :user order by due")
    return [f"{due} {what}" for due, what in rows] or ["You have no reminders."]


@app.command("(clear|delete) [all] [my] reminders", destructive=True)
async def clear(dialogue: Dialogue) -> Confirm:
    """Delete all your reminders."""
    numbers = [number for (number,) in run(dialogue, "select id from reminders where user = :user")]
    if not numbers:
        raise CommandError("You have no reminders.")

    async def delete() -> str:
        for number in numbers:
            run(dialogue, "delete from reminders where id = :id", id=number)
        return "Deleted."

    return Confirm("Delete these?", delete, preview=await show(dialogue))


async def answer(db: sqlite3.Connection, user: str, text: str) -> list[str]:
    """Take one turn. What it changes and the dialogue's new state are stored together."""
    context = {"user": user, "db": db}
    async with turns[user]:
        row = db.execute("select state from dialogues where user = ?", [user]).fetchone()
        try:
            dialogue = app.dialogue(row and json.loads(row[0]), context=context)
        except (StateError, json.JSONDecodeError):
            dialogue = app.dialogue(context=context)
        with db:
            reply = await dialogue.say_async(text)
            db.execute("replace into dialogues values (?, ?)", [user, json.dumps(dialogue.state())])
    return [*reply.lines, *filter(None, [reply.question])]


async def main(file: str, port: int) -> None:
    db = sqlite3.connect(file)
    db.executescript(TABLES)

    async def chat(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        user = (await reader.readline()).decode(errors="replace").strip()
        async for line in reader:
            lines = await answer(db, user, line.decode(errors="replace").strip())
            writer.write("\n".join([*lines, "", ""]).encode())
        writer.close()

    async with await asyncio.start_server(chat, "127.0.0.1", port) as server:
        print("Listening on port", server.sockets[0].getsockname()[1], flush=True)
        await server.serve_forever()


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    asyncio.run(main(sys.argv[1], int(sys.argv[2])))
