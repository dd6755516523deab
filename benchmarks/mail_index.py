"""The mail shell on a large mailbox: the first indexing, and then single commands.

Each time is that of a whole run of the shell, from its start to its exit, with one command.
"""

import argparse
import base64
import email.utils
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import wordfreq

COMMANDS = (
    "help",
    "how many unread messages do I have",
    "show messages from sender7@example.org",
    "show messages about invoice",
    "show messages containing water",
    "show messages with attachments",
    "search for people",
    "list folders",
)


def messages(count):
    """Messages of 300 common words from 2,000 senders. Every tenth has a file of 15 kB."""
    chance, words = random.Random(1), [*wordfreq.top_n_list("en", 5000), "invoice"]
    for number in range(count):
        sender, text = chance.randrange(2000), chance.choices(words, k=300)
        body = "\n".join(" ".join(text[at : at + 12]) for at in range(0, len(text), 12))
        head = (
            f"From: Sender {sender} <sender{sender}@example.org>\nTo: sam@example.org\n"
            f"Subject: {' '.join(chance.choices(words, k=5))}\nMessage-ID: <{number}@example.org>\n"
            f"Date: {email.utils.formatdate(1_600_000_000 + 3600 * number)}\n"
        )
        if number % 10 == 0:
            head += "Content-Type: multipart/mixed; boundary=b\n"
            body = (
                f"--b\n\n{body}\n--b\nContent-Type: application/pdf; name={number}.pdf\n"
                "Content-Transfer-Encoding: base64\n\n"
                f"{base64.encodebytes(chance.randbytes(15_000)).decode()}--b--"
            )
        yield f"{head}\n{body}\n".encode()


def deliver(mailbox, is_maildir, some):
    if is_maildir:
        for part in ("cur", "new", "tmp"):
            (mailbox / part).mkdir(parents=True, exist_ok=True)
        for data in some:
            (mailbox / "new" / f"{time.time_ns()}.benchmark").write_bytes(data)
    else:
        with mailbox.open("ab") as file:
            file.writelines(b"From x Thu Jan  1 00:00:00 2026\n%s\n" % data for data in some)


def seconds(mailbox, command):
    homes = dict.fromkeys(("XDG_CACHE_HOME", "XDG_STATE_HOME"), str(mailbox.parent))
    shell = [sys.executable, "-m", "multipar", "shell", "mail", "--mailbox", mailbox]
    started = time.perf_counter()
    subprocess.run(
        shell, input=command.encode(), env=os.environ | homes, capture_output=True, check=True
    )
    return time.perf_counter() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--messages", type=int, default=20_000)
    parser.add_argument("--runs", type=int, default=3, help="the median of these is shown")
    arguments = parser.parse_args()
    for kind in ("Maildir", "mbox"):
        with tempfile.TemporaryDirectory() as scratch:
            mailbox = Path(scratch, "mail")
            deliver(mailbox, kind == "Maildir", messages(arguments.messages))
            print(f"{kind}, {arguments.messages:,} messages")
            print(f"{seconds(mailbox, COMMANDS[1]):6.2f} s  (the first indexing)")
            for command in COMMANDS:
                times = [seconds(mailbox, command) for _ in range(arguments.runs)]
                print(f"{statistics.median(times):6.2f} s  {command}")
            print(f"{seconds(mailbox, 'read the latest message'):6.2f} s  read the latest message")
            deliver(mailbox, kind == "Maildir", messages(1))
            print(f"{seconds(mailbox, 'search for people'):6.2f} s  (a search after a delivery)")
            size = sum(file.stat().st_size for file in Path(scratch).rglob("*.sqlite"))
            print(f"{size / 1e6:6.0f} MB of index")


if __name__ == "__main__":
    main()
