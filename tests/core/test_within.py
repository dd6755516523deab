"""A look-ahead runs in the same search: under its budget, and in its trace."""

import functools
import gc

import pytest

from multipar import Branch, Parser, Split, load, search, strategy, within
from multipar.core import BudgetExhausted, StrategyError, charge


@strategy
def counting(start=0):
    """Each whole number, at a level of its own."""
    more = Branch(1, counting(start + 1), repair=f"after {start}")
    return (yield Split(Branch(0, start), more))


@strategy
def seen(most, paid=0):
    yield Split(Branch(paid, None))
    found = yield within(counting(), most)
    return tuple((branch.value, branch.increment, branch.repair) for branch in found)


def test_it_gives_all_results_up_to_a_level_at_no_cost():
    [outcome] = search(seen(2, paid=3), max_level=3)
    assert outcome.level == 3
    assert outcome.value == ((0, 0, ()), (1, 1, ("after 0",)), (2, 2, ("after 0", "after 1")))


def test_a_strategy_can_learn_that_there_is_no_result():
    @strategy
    def dear():
        return (yield Split(Branch(5, "found")))

    @strategy
    def unless():
        return (yield within(dear(), 4)) or "nothing"

    assert [outcome.value for outcome in search(unless())] == ["nothing"]


def test_look_aheads_nest_and_leave_the_order_of_the_search_alone():
    @strategy
    def outer():
        ahead = Branch(0, within(seen(1), 0))
        found = yield Split(ahead, Branch(0, counting()), Branch(1.5, within(seen(1), 0)))
        return found if isinstance(found, int) else len(found[0].value) * "x"

    outcomes = [(outcome.level, outcome.value) for outcome in search(outer(), max_level=2)]
    assert outcomes == [(0, "xx"), (0, 0), (1, 1), (2, 2)]


def test_asked_for_more_it_goes_on_where_it_stopped():
    @strategy
    def asking(*levels):
        counts = []
        for most in levels:
            counts.append(len((yield within(counting(), most))))
        return tuple(counts)

    def run(*levels):
        running = search(asking(*levels))
        return next(running).value, running.steps

    counts, steps = run(98, 99, 3, 100)
    assert counts == (99, 100, 4, 101)
    assert steps < run(100)[1] + 10


def test_work_between_results_counts_inside_with():
    with search(counting(), max_steps=100) as running, pytest.raises(BudgetExhausted):
        next(running)
        charge(100)
    charge(1000)
    assert running.steps < 110


def test_it_is_held_to_the_budget():
    with pytest.raises(BudgetExhausted, match="at level 3"):
        list(search(seen(10_000, paid=3), max_steps=500))


def test_it_is_traced():
    events = []
    list(search(seen(1, paid=3), trace=events.append))
    results = [(e.call, e.level) for e in events if e.kind == "result" and e.call == counting()]
    assert results == [(counting(), 3), (counting(), 4)]


def test_it_takes_a_call():
    with pytest.raises(StrategyError, match="within takes the call"):
        within(counting, 1)


def test_a_parse_leaves_the_collector_alone(request):
    request.addfinalizer(functools.partial(gc.set_threshold, *gc.get_threshold()))
    gc.set_threshold(701)
    before, during = (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()), set()

    def watch(_):
        during.add((gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()))

    Parser(load("mail")).parse("raed the last message", trace=watch)
    assert during == {before}
