"""The parallel engine, phase by phase: measured with 1 and 2 workers, and simulated for more.

The measured times are wall-clock times, the best of three, so they need two idle cores. The tables
come twice: for the engine as published, and for the pruned one that `--engine parallel` runs.
"""

import heapq
import pickle
import random
import time
from contextlib import contextmanager
from statistics import mean

from chart_common import ERRORS, Sentences, grammar_named, print_table, settle, solved, timed

from multipar.chart.bounds import Bounds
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


def phases(grammar, words, as_published, jobs, pool=None):
    """The milliseconds of each phase."""
    problem = Problem(Chart(grammar.tables, words, lambda steps: None))
    manager = (Simulated if pool else Parallel)(grammar, problem, jobs, as_published)
    manager.pool = pool

    def search():
        certain = problem.unknown(0) if as_published else Bounds(problem).ahead[0]
        level = max(certain - 1, 0)
        while not Forest(problem, level):
            level += 1
            manager.explore(level)

    clock = (lambda: pool.now) if pool else time.perf_counter
    return [timed(step, clock=clock)[1] for step in (manager.fill, manager.complete_edges, search)]


def mean_phases(grammar, batch, as_published, jobs, pool=None):
    setting = as_published, jobs, pool
    phases(grammar, batch[0][:2], *setting)  # Starts the workers and sends the grammar.
    tries = range(1 if pool else 3)
    runs = [min((phases(grammar, w, *setting) for _ in tries), key=sum) for w in batch]
    means = [mean(phase) for phase in zip(*runs, strict=True)]
    return [*means, sum(means)]


def serial(grammar, batch, **options):
    return mean(timed(solved, grammar, words, **options)[1] for words in batch)


def report(grammar, batches, as_published):
    measured, simulated = [], []
    for (length, errors), batch in batches.items():
        one, two = (mean_phases(grammar, batch, as_published, jobs) for jobs in (1, 2))
        cells = [f"{a:.1f} / {b:.1f} = {a / b:.2f}" for a, b in zip(one, two, strict=True)]
        kato = serial(grammar, batch, engine="kato", as_published=as_published)
        measured.append([length, errors, *cells, kato, serial(grammar, batch, engine="earley")])
        if errors > 1:
            pools = map(SimulatedPool, (1, 2, 4, 8, 16))
            totals = [mean_phases(grammar, batch, as_published, p.size, p)[-1] for p in pools]
            simulated.append([length, errors, *(totals[0] / total for total in totals[1:])])
    form = "As published" if as_published else "Pruned"
    header = ["Words", "Errors", *PHASES, "All", "Serial kato", "Serial earley"]
    print_table(f"{form}, measured: mean ms with 1 worker / with 2 = speed-up.", header, measured)
    header = ["Words", "Errors", "2 workers", "4", "8", "16"]
    print_table(f"{form}, simulated from task times: speed-up over 1 worker.", header, simulated)


def main():
    grammar, rng = grammar_named("english.cfg"), random.Random(1)
    sentences = Sentences(grammar, rng)
    batches = {
        (length, errors): [
            sentences.flawed(length, rng.choices(ERRORS, k=errors)) for _ in range(count)
        ]
        for length, errors, count in CASES
    }
    settle()
    for as_published in (True, False):
        report(grammar, batches, as_published)


if __name__ == "__main__":
    main()
