"""The parallel engine, phase by phase: measured with 1 and 2 workers, and simulated for more.

The measured times are wall-clock times, the best of three, so they need two idle cores.
"""

import heapq
import pickle
import random
import time
from contextlib import contextmanager

from chart_common import ERRORS, Sentences, grammar_named, print_table, settle, timed

from multipar.chart import Analysis
from multipar.chart.chart import Chart
from multipar.chart.forest import Forest
from multipar.chart.parallel import Parallel, Worker
from multipar.chart.problem import Problem

PHASES = ("Bottom-up", "Edge completion", "Top-down")
CASES = ((9, 1, 20), (17, 2, 10), (24, 2, 6), (20, 3, 4))
"""Words, errors and the number of sentences."""


class SimulatedPool:
    """Runs each task here, and lets its measured time pass on the clock of an imagined worker.

    Packing and unpacking messages is timed too. Waking a process and sharing memory cost nothing.
    """

    def __init__(self, size):
        self.size, self.holding, self.now = size, {}, 0.0
        self.workers = [Worker(lambda steps: None) for _ in range(size)]
        self.running = []

    def send(self, worker, method, *arguments):
        started = time.process_time()
        message = pickle.dumps(arguments)
        sent = time.process_time()
        answer = pickle.dumps(getattr(self.workers[worker], method)(*pickle.loads(message)))
        self.now += sent - started
        heapq.heappush(self.running, (self.now + time.process_time() - sent, worker, answer))

    def receive(self, charge):
        finished, worker, answer = heapq.heappop(self.running)
        result, ms = timed(pickle.loads, answer)
        self.now = max(self.now, finished) + ms / 1000
        return worker, result


class Simulated(Parallel):
    """The real manager over a simulated pool."""

    pool = None

    @contextmanager
    def _pool(self):
        self._prepare(self.pool)
        yield self.pool


def phases(grammar, words, jobs, pool=None):
    """The milliseconds of each phase."""
    problem = Problem(Chart(grammar.tables, words, lambda steps: None))
    manager = (Simulated if pool else Parallel)(grammar, problem, jobs)
    manager.pool = pool

    def search():
        level = max(problem.unknown(0) - 1, 0)
        while not Forest(problem, level):
            level += 1
            manager.explore(level)

    clock = (lambda: pool.now) if pool else time.perf_counter
    return [timed(step, clock=clock)[1] for step in (manager.fill, manager.complete_edges, search)]


def mean_phases(grammar, batch, jobs, pool=None):
    phases(grammar, batch[0][:2], jobs, pool)  # Starts the workers and sends the grammar.
    tries = range(1 if pool else 3)
    runs = [min((phases(grammar, w, jobs, pool) for _ in tries), key=sum) for w in batch]
    means = [sum(phase) / len(batch) for phase in zip(*runs, strict=True)]
    return [*means, sum(means)]


def serial(grammar, batch, engine):
    times = [timed(lambda w: Analysis(grammar, w, engine=engine).solve(), w)[1] for w in batch]
    return sum(times) / len(batch)


def main():
    grammar, rng = grammar_named("english.cfg"), random.Random(1)
    sentences = Sentences(grammar, rng)
    settle()
    measured, simulated = [], []
    for length, errors, count in CASES:
        batch = [sentences.flawed(length, rng.choices(ERRORS, k=errors)) for _ in range(count)]
        one, two = (mean_phases(grammar, batch, jobs) for jobs in (1, 2))
        cells = [f"{a:.1f} / {b:.1f} = {a / b:.2f}" for a, b in zip(one, two, strict=True)]
        others = (serial(grammar, batch, engine) for engine in ("kato", "earley"))
        measured.append([length, errors, *cells, *others])
        if errors > 1:
            sizes = (1, 2, 4, 8, 16)
            totals = [mean_phases(grammar, batch, n, SimulatedPool(n))[-1] for n in sizes]
            simulated.append([length, errors, *(totals[0] / total for total in totals[1:])])
    header = ["Words", "Errors", *PHASES, "All", "Serial kato", "Serial earley"]
    print_table("Measured: mean ms with 1 worker / with 2 = speed-up.", header, measured)
    header = ["Words", "Errors", "2 workers", "4", "8", "16"]
    print_table("A simulation from measured task times: speed-up over 1 worker.", header, simulated)


if __name__ == "__main__":
    main()
