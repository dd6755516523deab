"""Kato's engine on several processes, after Theeramunkong and Tanaka.

Workers only find constituents. The manager reads the diagnoses off their union, so the order in
which workers finish cannot show in an answer. They all share the bound on the penalty.

As published, any idle worker gets any state, so the steps vary a little from run to run. Given a
core for each worker, that beats `kato` once the search takes about 50 ms. Pruned, a state goes to
the worker that has the vertex where its first need ends. That is slower than `kato`, since little
is left to share and each worker works out the bounds for itself. The bottom-up phase is always
slower than the serial one, because vertices wait for each other.
"""

import os
import pickle
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from multipar.chart.bounds import Bounds
from multipar.chart.chart import Charge, Chart, Row
from multipar.chart.edges import Completion, Edges, complete
from multipar.chart.grammar import Grammar
from multipar.chart.kato import Estimated, Search, Searcher, start_search, vertex_of
from multipar.chart.pool import Pool, borrowed
from multipar.chart.problem import Problem

# A worker reports back after this many searchers, and sooner while others wait for a share.
_QUOTA = 100
_QUOTA_WHEN_SHARING = 10


class Parallel:
    """The manager: it gives the workers their tasks, and gathers what they find."""

    def __init__(
        self, grammar: Grammar, problem: Problem, jobs: int | None, as_published: bool
    ) -> None:
        self.grammar = grammar
        self.problem = problem
        self.jobs = jobs or os.cpu_count() or 1
        self.as_published = as_published
        self.cycles = 0
        self._parcels: dict[int, bytes] | None = None
        self._token = object()

    def fill(self) -> None:
        """Word incorporation. Each worker has its own vertices, and hears of the others' edges.

        A vertex depends on those after it, so rounds go on until none of those has changed.
        """
        rows = self.problem.chart.rows
        with self._pool() as pool:
            news: dict[int, Row] = {}
            stale = len(rows)
            while stale:
                news = self._by_vertex(pool, "incorporate", stale, news)
                for vertex, row in news.items():
                    rows[vertex] = row
                stale = max(news, default=0)

    def complete_edges(self) -> None:
        """Edge completion, by vertex. The manager passes the edges on without unpacking them."""
        rows = self.problem.chart.rows
        with self._pool() as pool:
            self._parcels = self._by_vertex(pool, "complete", self.problem.length, rows)

    def explore(self, level: int) -> None:
        """The top-down search. No lower level has a parse, so `level` is the best bound."""
        if self._parcels is None:
            self.complete_edges()
        with self._pool() as pool:
            if pool.holding.get("edges") is not self._token:
                self._everywhere(pool, "learn", self.problem.chart.rows, self._parcels)
                pool.holding["edges"] = self._token
            if self.as_published:
                self._search_on_demand(pool, level)
            else:
                self._search_by_vertex(pool, level)
            for damaged, cycles in self._everywhere(pool, "report"):
                self.cycles += cycles
                self._merge(damaged)

    def _search_by_vertex(self, pool: Pool, level: int) -> None:
        """Pass each searcher to the worker that has the vertex where its first need ends.

        The paper gives any searcher to any idle worker. Each worker would then refine the same
        needs, and look ahead to the same vertices, as all the others.
        """
        post: dict[int, list[Estimated]] = {0: []}
        while post:
            for worker, searchers in post.items():
                pool.send(worker, "search_own", level, searchers, worker, pool.size)
            answers = dict(pool.receive(self.problem.charge) for _ in post)
            post = defaultdict(list)
            # In a fixed order, so that the steps are the same in every run.
            for sender in sorted(answers):
                for worker, searchers in answers[sender].items():
                    post[worker] += searchers

    def _search_on_demand(self, pool: Pool, level: int) -> None:
        """As published: give searchers to idle workers, and ask busy ones for more."""
        queue: list[list[Searcher] | None] = [None]
        idle = list(range(pool.size))
        while queue or len(idle) < pool.size:
            while queue and idle:
                pool.send(idle.pop(), "search", level, queue.pop(), bool(idle))
            worker, (given, is_busy) = pool.receive(self.problem.charge)
            queue += [given] if given else []
            if is_busy:
                pool.send(worker, "search", level, [], len(idle) > len(queue))
            else:
                idle.append(worker)

    def _merge(self, damaged: list[Row]) -> None:
        for ours, theirs in zip(self.problem.damaged, damaged, strict=True):
            for symbol, ends in theirs.items():
                ours[symbol] = ours.get(symbol, 0) | ends

    @contextmanager
    def _pool(self) -> Iterator[Pool]:
        """Borrow the workers, and send them this sentence again if another has used them since."""
        with borrowed(self.jobs, Worker) as pool:
            self._prepare(pool)
            yield pool

    def _prepare(self, pool: Pool) -> None:
        if pool.holding.get("grammar") is not self.grammar:
            self._everywhere(pool, "load", self.grammar)
            pool.holding = {"grammar": self.grammar}
        if pool.holding.get("sentence") is not self._token:
            self._everywhere(pool, "begin", self.problem.chart.words, self.as_published)
            pool.holding = {"grammar": self.grammar, "sentence": self._token}

    def _everywhere(self, pool: Pool, method: str, *arguments: object) -> list[Any]:
        for worker in range(pool.size):
            pool.send(worker, method, *arguments)
        return [pool.receive(self.problem.charge)[1] for _ in range(pool.size)]

    def _by_vertex(self, pool: Pool, method: str, vertices: int, rows: object) -> dict[int, Any]:
        for worker in range(pool.size):
            pool.send(worker, method, range(worker, vertices, pool.size), rows)
        results: dict[int, Any] = {}
        for _ in range(pool.size):
            results |= pool.receive(self.problem.charge)[1]
        return results


class Worker:
    """What a worker process holds, and the calls that it answers."""

    def __init__(self, charge: Charge) -> None:
        self._charge = charge

    def load(self, grammar: Grammar) -> None:
        self._tables = grammar.tables

    def begin(self, words: Sequence[str], as_published: bool) -> None:
        self._chart = Chart(self._tables, words, self._charge)
        self._problem = Problem(self._chart)
        self._bounds = None if as_published else Bounds(self._problem)
        self._own: dict[int, Completion] = {}
        self._stack: list[Searcher] = []
        self._cycles = 0

    def incorporate(self, vertices: range, news: dict[int, Row]) -> dict[int, Row]:
        """The rows of these vertices that change, given the rows that changed elsewhere."""
        rows, changed = self._chart.rows, {}
        for vertex, row in news.items():
            rows[vertex] = row
        for vertex in reversed(vertices):
            if (row := self._chart.incorporate(vertex)) != rows[vertex]:
                rows[vertex] = changed[vertex] = row
        return changed

    def complete(self, vertices: range, rows: list[Row]) -> dict[int, bytes]:
        """The edges of these vertices, packed for the other workers."""
        self._chart.rows = rows
        self._own = {v: complete(self._chart, v, self._bounds is None) for v in vertices}
        return {vertex: pickle.dumps(completion) for vertex, completion in self._own.items()}

    def learn(self, rows: list[Row], parcels: dict[int, bytes]) -> None:
        """Take the finished chart, and the edges of all vertices."""
        self._chart.rows = rows
        completions = [self._own.get(v) or pickle.loads(parcels[v]) for v in sorted(parcels)]
        self._search = Search(self._problem, Edges(self._chart, completions), 0)

    def search_own(
        self, level: int, searchers: list[Estimated], worker: int, workers: int
    ) -> dict[int, list[Estimated]]:
        """Search from these, or from the goal if there are none. Returns the others' searchers."""
        search, post = self._search_at(level), defaultdict(list)
        found = searchers or search.goals()
        for each in search.best_first(found, lambda s: vertex_of(s) % workers == worker):
            post[vertex_of(each[1]) % workers].append(each)
        self._cycles += len(post.pop(worker, ()))
        return post

    def search(
        self, level: int, searchers: list[Searcher] | None, share: bool
    ) -> tuple[list[Searcher], bool]:
        """Search on, depth first, with these searchers too, or from the goal if they are None.

        Returns half of what is left, if asked to `share`, and whether it keeps any.
        """
        search, stack = self._search_at(level), self._stack
        stack += [searcher for _, searcher in search.goals()] if searchers is None else searchers
        for _ in range(_QUOTA_WHEN_SHARING if share else _QUOTA):
            if stack:
                stack += [searcher for _, searcher in search.successors(stack.pop())]
                self._cycles += 1
        if not share:
            return [], bool(stack)
        self._stack = stack[::2]
        return stack[1::2], bool(stack)

    def report(self) -> tuple[list[Row], int]:
        """The damaged constituents found so far, and the cycles since the last report."""
        cycles, self._cycles = self._cycles, 0
        return self._problem.damaged, cycles

    def _search_at(self, level: int) -> Search:
        if self._search.level != level:
            self._search = start_search(self._problem, self._search.edges, self._bounds, level)
        return self._search
