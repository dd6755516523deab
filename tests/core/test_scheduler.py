import itertools
import random

import pytest

from multipar import Branch, Split, search, strategy
from multipar.core import BudgetExhausted, StrategyError, charge, per_search


def found(call, **options):
    return [(outcome.value, outcome.level) for outcome in search(call, **options)]


@strategy
def choose(*costs):
    return (yield Split(*(Branch(cost, cost, f"paid {cost}") for cost in costs)))


def test_calling_a_strategy_runs_nothing_and_gives_a_key():
    @strategy
    def explode(*arguments, **keywords):
        raise AssertionError

    assert len({explode(1, a=2, b=3), explode(1, b=3, a=2), explode(2)}) == 2


def test_results_come_in_order_of_level_with_their_repairs():
    @strategy
    def pair():
        return (yield choose(3, 0)), (yield choose(1, 5))

    outcomes = list(search(pair()))
    assert [(o.value, o.level) for o in outcomes] == [
        ((0, 1), 1),
        ((3, 1), 4),
        ((0, 5), 5),
        ((3, 5), 8),
    ]
    assert outcomes[1].repairs == ("paid 3", "paid 1")
    assert found(pair(), max_level=4) == [((0, 1), 1), ((3, 1), 4)]


def test_nothing_runs_above_the_level_of_the_result_asked_for():
    ran = []

    @strategy
    def note(name):
        ran.append(name)
        return name

    @strategy
    def top():
        return (yield Split(Branch(5, note("dear")), Branch(1, note("cheap"))))

    results = search(top())
    assert next(results).value == "cheap"
    assert ran == ["cheap"]


def test_a_late_result_wakes_each_earlier_caller_at_its_own_level():
    @strategy
    def top():
        caller = yield Split(Branch(0, "a"), Branch(2, "b"))
        return caller, (yield choose(0, 7))

    assert found(top()) == [(("a", 0), 0), (("b", 0), 2), (("a", 7), 7), (("b", 7), 9)]


def test_a_value_is_delivered_once_at_its_lowest_level():
    @strategy
    def same():
        yield choose(2, 1)
        return "x"

    assert found(same()) == [("x", 1)]


def test_left_recursion_ends_and_depth_needs_no_stack():
    @strategy
    def count():
        smaller = yield Split(Branch(0, -1), Branch(1, count()))
        return smaller + 1

    @strategy
    def descend(depth):
        return depth and 1 + (yield Split(Branch(1, descend(depth - 1), depth)))

    assert found(count(), max_level=3) == [(0, 0), (1, 1), (2, 2), (3, 3)]
    [outcome] = search(descend(20_000))
    assert outcome.value == len(outcome.repairs) == 20_000


def test_running_out_of_steps_is_not_reported_as_no_result():
    @strategy
    def forever(n):
        return (yield forever(n + 1))

    @strategy
    def busy():
        charge(1000)

    for call in (forever(0), busy()):
        with pytest.raises(BudgetExhausted):
            found(call, max_steps=500)


def test_per_search_state_survives_replay_but_not_the_search():
    built = []

    @per_search
    def table(size):
        built.append(size)
        return size

    @strategy
    def user():
        return table(10) + (yield choose(0, 1, 2))

    assert found(user()) == found(user()) == [(10, 0), (11, 1), (12, 2)]
    assert built == [10, 10]


def test_the_trace_shows_splits_hits_and_branches_that_never_ran():
    @strategy
    def twice():
        yield choose(0, 9)
        return (yield choose(0, 9))

    events = []
    assert found(twice(), max_level=5, trace=events.append) == [(0, 0)]
    ran = {event.step for event in events if event.kind == "run"}
    assert [e.level for e in events if e.kind == "branch" and e.step not in ran] == [9]
    assert [e.detail for e in events if e.kind == "hit"] == [choose(0, 9)]


@pytest.mark.parametrize(
    ("wrong", "advice"),
    [
        ([1], "yielded a list. Yield a Split or a strategy call"),
        (choose, "Call it with its arguments"),
        (Split(1), "takes Branch arguments"),
        ((x for x in ()), "@strategy decorator"),
    ],
)
def test_a_wrong_yield_names_the_strategy(wrong, advice):
    @strategy
    def careless():
        yield wrong

    with pytest.raises(StrategyError, match=f"'careless'.*{advice}"):
        found(careless())


def test_other_misuse_names_the_strategy():
    counter = itertools.count()

    @strategy
    def moody():
        return (yield Split(Branch(0, next(counter)), Branch(1, "b")))

    @strategy
    def listy():
        return []

    with pytest.raises(StrategyError, match="'moody' is not pure"):
        found(moody())
    with pytest.raises(StrategyError, match="'listy' returned an unhashable"):
        found(listy())
    with pytest.raises(StrategyError, match="'choose' was called with an unhashable"):
        choose([1])
    with pytest.raises(ValueError, match="0 or more"):
        Branch(-1, None)


def random_program(rng):
    """Each rule has alternatives: an increment, a constant, and any rules to call."""
    size = rng.randint(1, 5)

    def alternative():
        calls = tuple(rng.randrange(size) for _ in range(rng.choice([0, 0, 1, 1, 2])))
        return rng.choice([0, 0, 1, 2, 3]), rng.randrange(5), calls

    return tuple(tuple(alternative() for _ in range(rng.randint(0, 3))) for _ in range(size))


@strategy
def interpret(program, rule):
    value, calls = yield Split(*(Branch(cost, (v, c), cost) for cost, v, c in program[rule]))
    for callee in calls:
        value = (2 * value + (yield interpret(program, callee))) % 5
    return value


def enumerate_all(program, limit):
    """Every (value, level) that rule 0 can give, by applying every rule until nothing is new."""
    known = [set() for _ in program]
    while True:
        before = sum(map(len, known))
        for rule, alternatives in enumerate(program):
            for cost, constant, calls in alternatives:
                for answers in itertools.product(*(list(known[callee]) for callee in calls)):
                    value, level = constant, cost
                    for answer, added in answers:
                        value, level = (2 * value + answer) % 5, level + added
                    if level <= limit:
                        known[rule].add((value, level))
        if before == sum(map(len, known)):
            return known[0]


def test_search_agrees_with_brute_force_on_random_cyclic_programs():
    rng, nonempty = random.Random(1), 0
    for _ in range(1500):
        program = random_program(rng)
        least = dict(sorted(enumerate_all(program, 7), reverse=True))
        events = []
        outcomes = list(search(interpret(program, 0), 7, trace=events.append))
        assert sorted((o.value, o.level) for o in outcomes) == sorted(least.items()), program
        assert all(sum(outcome.repairs) == outcome.level for outcome in outcomes)
        levels = [event.level for event in events if event.kind == "run"]
        assert levels == sorted(levels)
        nonempty += len(least) > 1
    assert nonempty > 300
