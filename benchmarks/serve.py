"""`multipar serve` under many clients at once, against `multipar batch` on the same sentences.

Both rates are by the wall clock and leave out the start. The clients need a core of their own.
"""

import argparse
import asyncio
import json
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil
from batch import COMMANDS, write_log

MULTIPAR = (sys.executable, "-m", "multipar")


def without_time(answer):
    return {name: value for name, value in json.loads(answer).items() if name != "ms"}


def processor_seconds(process):
    return sum(process.cpu_times()[:2])


def from_batch(domain, log):
    """The answers, and the seconds and processor seconds from the first of them to the last."""
    count = len(log.read_bytes().splitlines())
    with psutil.Popen([*MULTIPAR, "batch", domain, log], stdout=subprocess.PIPE) as batch:
        answers = [batch.stdout.readline()]
        started, used = time.perf_counter(), processor_seconds(batch)
        answers += (batch.stdout.readline() for _ in range(count - 1))
        return answers, time.perf_counter() - started, processor_seconds(batch) - used


async def client(port, waiting, answers):
    """One connection, which sends the next sentence as soon as it has an answer."""
    reader, writer = await asyncio.open_connection("127.0.0.1", port)
    for number, body in waiting:
        head = f"POST /parse HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: {len(body)}\r\n\r\n"
        writer.write(head.encode() + body)
        length = re.search(rb"(?i)content-length: (\d+)", await reader.readuntil(b"\r\n\r\n"))
        answers[number] = await reader.readexactly(int(length[1]))
    writer.close()


async def ask(port, bodies, clients):
    waiting, answers = enumerate(bodies), [None] * len(bodies)
    await asyncio.gather(*(client(port, waiting, answers) for _ in range(clients)))
    return answers


def from_server(domain, log, clients):
    """The same, of a server that has answered one sentence."""
    bodies = log.read_bytes().splitlines()
    command = [*MULTIPAR, "serve", domain, "--port", "0"]
    with psutil.Popen(command, stderr=subprocess.PIPE, text=True) as server:
        try:
            line = next(line for line in server.stderr if line.startswith("Serving"))
            port = int(re.search(r":(\d+)/", line)[1])
            answers = asyncio.run(ask(port, bodies[:1], 1))
            started, used = time.perf_counter(), processor_seconds(server)
            answers += asyncio.run(ask(port, bodies[1:], clients))
            return answers, time.perf_counter() - started, processor_seconds(server) - used
        finally:
            server.terminate()


def main():
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--lines", type=int, default=3000)
    options.add_argument("--clients", type=int, default=50)
    options.add_argument("--domain", default="mail")
    options.add_argument("--file", type=Path, help="lines of JSON, in place of made-up mail")
    arguments = options.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        log = arguments.file or Path(scratch, "log")
        if not arguments.file:
            write_log(log, COMMANDS, arguments.lines)
        expected, *batch = from_batch(arguments.domain, log)
        answers, *served = from_server(arguments.domain, log, arguments.clients)
    if list(map(without_time, answers)) != list(map(without_time, expected)):
        sys.exit("The server's answers differ from those of batch.")
    print(f"| {len(answers):,} sentences | A second | Of batch's rate | Processor seconds |")
    print("|---|--:|--:|--:|")
    rows = {"`batch`": batch, f"`serve`, {arguments.clients} clients": served}
    for name, (seconds, used) in rows.items():
        rate = (len(answers) - 1) / seconds
        print(f"| {name} | {rate:.0f} | {batch[0] / seconds:.0%} | {used:.1f} |")
    print("\nAll answers are the same.")


if __name__ == "__main__":
    main()
