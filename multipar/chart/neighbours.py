"""Which words can stand side by side. Each pair that cannot proves an error, before any search."""

from collections.abc import Iterable

from multipar.chart.problem import Problem


def openers(problem: Problem) -> list[set[int]]:
    """For each vertex, the symbols that can begin with its word, and those that can be empty."""
    return [_closure(problem, row, problem.tables.begins) for row in problem.chart.rows]


def least_ahead(problem: Problem, starting: list[set[int]]) -> list[int]:
    """For each vertex, the least that the words after it will cost, given their `openers`."""
    tables = problem.tables
    # One daughter that moves can mend several pairs.
    if tables.unordered:
        return problem.ahead
    ends, followers = tables.right_neighbours
    bounds = [0] * (problem.length + 2)
    for at in reversed(range(problem.length)):
        if not problem.categories[at]:
            bounds[at] = bounds[at + 1] + problem.least
            continue
        closers = _closure(problem, problem.categories[at], ends)
        if at + 1 < problem.length:
            fits = any(not followers[symbol].isdisjoint(starting[at + 1]) for symbol in closers)
        else:
            fits = tables.start in closers
        # The error may be in the next word, so that word's own pair does not count as well.
        bounds[at] = max(bounds[at + 1], 0 if fits else bounds[at + 2] + problem.least)
    return bounds[:-1]


def _closure(problem: Problem, symbols: Iterable[int], links: list[set[int]]) -> set[int]:
    found = set(symbols)
    frontier = found
    while frontier:
        frontier = set().union(*map(links.__getitem__, frontier)) - found
        found |= frontier
    problem.charge(len(found) // 8)
    return found
