"""Kato's engine on several processes, after Theeramunkong and Tanaka.

Workers only find constituents. The manager reads the diagnoses off their union, so the order in
which workers finish cannot show in an answer.
"""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from multipar.chart.chart import Charge, Chart, Row
from multipar.chart.edges import Completion, Edges, complete
from multipar.chart.grammar import Grammar
from multipar.chart.kato import Search, Searcher
from multipar.chart.pool import Pool, borrowed
from multipar.chart.problem import Problem

# A worker hands back what is left after this many searchers, so that idle ones can take a share.
_QUOTA = 1000
_SHARES = 4


class Parallel:
    """The manager."""

    def __init__(self, grammar: Grammar, problem: Problem, jobs: int | None) -> None:
        self.grammar = grammar
        self.problem = problem
        self.jobs = jobs or os.cpu_count() or 1
        self.cycles = 0
        self._completions: list[Completion] | None = None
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
        """Edge completion, by vertex."""
        with self._pool() as pool:
            found = self._by_vertex(pool, "complete", self.problem.length, self.problem.chart.rows)
        self._completions = [found[vertex] for vertex in sorted(found)]

    def explore(self, level: int) -> None:
        """The top-down search. No lower level has a parse, so `level` is the best bound."""
        if self._completions is None:
            self.complete_edges()
        with self._pool() as pool:
            if pool.holding.get("edges") is not self._token:
                self._everywhere(pool, "learn", self.problem.chart.rows, self._completions)
                pool.holding["edges"] = self._token
            queue: list[list[Searcher] | None] = [None]
            idle = list(range(pool.size))
            while queue or len(idle) < pool.size:
                while queue and idle:
                    # The quota is low while workers lack work, so that it spreads quickly.
                    quota = _QUOTA if len(queue) >= len(idle) else _QUOTA // 20
                    pool.send(idle.pop(), "search", level, queue.pop(), quota)
                worker, (left, damaged, cycles) = pool.receive(self.problem.charge)
                idle.append(worker)
                queue += [left[share::_SHARES] for share in range(min(_SHARES, len(left)))]
                self.cycles += cycles
                self._merge(damaged)

    def _merge(self, damaged: list[Row]) -> None:
        for ours, theirs in zip(self.problem.damaged, damaged, strict=True):
            for symbol, ends in theirs.items():
                ours[symbol] = ours.get(symbol, 0) | ends

    @contextmanager
    def _pool(self) -> Iterator[Pool]:
        """Workers that have this sentence. Another may have had them since the last level."""
        with borrowed(self.jobs, Worker) as pool:
            self._prepare(pool)
            yield pool

    def _prepare(self, pool: Pool) -> None:
        if pool.holding.get("grammar") is not self.grammar:
            self._everywhere(pool, "load", self.grammar)
            pool.holding = {"grammar": self.grammar}
        if pool.holding.get("sentence") is not self._token:
            self._everywhere(pool, "begin", self.problem.chart.words)
            pool.holding = {"grammar": self.grammar, "sentence": self._token}

    def _everywhere(self, pool: Pool, method: str, *arguments: object) -> None:
        for worker in range(pool.size):
            pool.send(worker, method, *arguments)
        for _ in range(pool.size):
            pool.receive(self.problem.charge)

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

    def begin(self, words: Sequence[str]) -> None:
        self._chart = Chart(self._tables, words, self._charge)
        self._problem = Problem(self._chart)

    def incorporate(self, vertices: range, news: dict[int, Row]) -> dict[int, Row]:
        """The rows of these vertices that change, given the rows that changed elsewhere."""
        rows, changed = self._chart.rows, {}
        for vertex, row in news.items():
            rows[vertex] = row
        for vertex in reversed(vertices):
            if (row := self._chart.incorporate(vertex)) != rows[vertex]:
                rows[vertex] = changed[vertex] = row
        return changed

    def complete(self, vertices: range, rows: list[Row]) -> dict[int, Completion]:
        self._chart.rows = rows
        return {vertex: complete(self._chart, vertex) for vertex in vertices}

    def learn(self, rows: list[Row], completions: list[Completion]) -> None:
        self._chart.rows = rows
        self._search = Search(self._problem, Edges(self._chart, completions), 0)

    def search(
        self, level: int, searchers: list[Searcher] | None, quota: int
    ) -> tuple[list[Searcher], list[Row], int]:
        """Search depth first from `searchers`, or from the goal.

        Returns the searchers that are left, the damaged constituents found, and the cycles.
        """
        if self._search.level != level:
            self._search = Search(self._problem, self._search.edges, level)
        self._problem.damaged = [{} for _ in self._chart.rows]
        stack = searchers or [searcher for _, searcher in self._search.goals()]
        cycles = 0
        while stack and cycles < quota:
            stack += [searcher for _, searcher in self._search.successors(stack.pop())]
            cycles += 1
        return stack, self._problem.damaged, cycles
