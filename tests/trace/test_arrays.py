"""Rules on arrays, apart from any steel."""

import operator
import random
from dataclasses import dataclass

import numpy as np
import pytest

from rhsreport.trace import Exhausted, NotVerified, Ratio, maximum, minimum, pi, sqrt
from rhsreport.trace.bulk import screen_in_bulk
from rhsreport.trace.criteria import Criterion, screen
from rhsreport.trace.gather import Gathered
from rhsreport.trace.many import Many, Split

OPERATIONS = [operator.add, operator.sub, operator.mul, operator.truediv, operator.pow, minimum, maximum]


@pytest.mark.parametrize("operation", OPERATIONS)
@pytest.mark.parametrize("number", [2, 0.5, 1.66])
def test_arithmetic_is_that_of_floats_to_the_last_bit(operation, number):
    rng = random.Random(1)
    floats = [rng.uniform(0.001, 3) for _ in range(20_000)]
    many = Many(np.array(floats))
    assert operation(many, number).array.tolist() == [operation(x, number) for x in floats]
    assert operation(number, many).array.tolist() == [operation(number, x) for x in floats]
    assert operation(many, sqrt(many)).array.tolist() == [operation(x, sqrt(x)) for x in floats]


def test_a_branch_is_taken_only_where_all_agree():
    many = Many(np.array([0.0, 1.0, 2.0]))
    assert many >= 0
    assert not many > 2
    with pytest.raises(Split) as split:
        bool(many <= 1)
    assert split.value.side.tolist() == [True, True, False]


@dataclass
class Bar:
    resistance: float | None
    section_class: int = 1

    def share(self, parts):
        return self.resistance / parts


def test_gathered_objects_answer_as_one_or_split():
    bars = Gathered([Bar(2.0), Bar(4.0), Bar(None), Bar(8.0, 3)])
    alike = bars.of(np.array([1, 0, 1]))
    assert isinstance(alike, Bar)
    assert (alike.section_class, alike.share(2).array.tolist()) == (1, [2.0, 1.0, 2.0])
    assert bars.of(np.array([2, 2])).resistance is None
    for name, other in (("resistance", 2), ("section_class", 3)):
        with pytest.raises(Split):
            getattr(bars.of(np.array([0, other])), name)
    with pytest.raises(TypeError, match="asked the same"):
        alike.share(alike.resistance)


def plain(state, _):
    bar, load = state
    return Ratio(load / bar.resistance, "clause")


def with_refusals(state, _):
    bar, load = state
    if load > 45:
        raise Exhausted("clause")
    if bar.section_class == 3 and load < 2:
        raise NotVerified("reason", "clause")
    return None if load < 1 else Ratio((load / bar.resistance) ** 2, "clause", reduced=True)


def negative(state, _):
    return Ratio(state[1] - 3, "clause")


def negative_root(state, _):
    return Ratio(sqrt(state[1] - 3) / 10, "clause")


def not_for_arrays(state, _):
    bar, load = state
    return Ratio(round(float(load)) / bar.resistance, "clause")


def with_a_constant(state, _):
    return Ratio(pi * state[1] / 100, "clause")


def in_bulk(rules, bars, loads):
    criteria = [Criterion(rule.__name__, "members.scope", rule) for rule in rules]
    return criteria, screen_in_bulk(criteria, bars, loads, lambda _, *state: state, lambda *_: True)


def test_any_rule_gives_what_it_gives_one_at_a_time():
    rng = random.Random(1)
    bars = [Bar(rng.choice([0.0, 5.0, 20.0, 60.0]), rng.choice([1, 3])) for _ in range(60)]
    most = [rng.choice([0, 4, 20, 50]) for _ in bars]
    loads = [[float(rng.randint(0, top)) for _ in range(rng.randint(1, 30))] for top in most]
    rules = [plain, with_refusals, negative, negative_root, not_for_arrays, with_a_constant]
    for some in (rules, *([rule] for rule in rules)):
        criteria, together = in_bulk(some, bars, loads)
        alone = [
            screen(criteria, [(bar, load) for load in own]) for bar, own in zip(bars, loads, strict=True)
        ]
        assert together == alone


def test_a_fault_in_a_rule_is_not_swallowed():
    with pytest.raises(TypeError, match="NoneType"):
        in_bulk([plain], [Bar(1.0), Bar(None)], [[1.0] * 20] * 2)
