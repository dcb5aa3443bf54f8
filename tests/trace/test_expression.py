import math
import random

import pytest

from rhsreport.document.formula import Box, Typesetter
from rhsreport.document.language import Language
from rhsreport.trace.expression import Expr, magnitude, maximum, minimum, pi, sqrt, total
from tests.readback import Reader, exactly, linear, parse_html

VALUES = {"a": 2.0, "b": 3.0, "c": -0.75}
a, b, c = (Expr(value, name, {name: f"s{name}"}) for name, value in VALUES.items())


@pytest.mark.parametrize(
    ("expression", "formula"),
    [
        (2 * (a + b), "2 * (a + b)"),
        (a - (b - c), "a - (b - c)"),
        (a - b - c, "a - b - c"),
        (a / (b * c), "a / (b * c)"),
        (a / b * c, "a / b * c"),
        ((a**b) ** c, "(a**b)**c"),
        (a ** (b**c), "a**(b**c)"),
        ((-a) ** 2, "(-a)**2"),
        (-(a**2), "-a**2"),
        (-(a + b), "-(a + b)"),
        (pi**2 * minimum(a, 1.0) / sqrt(b), "pi**2 * min(a, 1) / sqrt(b)"),
        (total([a, b, c]), "a + b + c"),
    ],
)
def test_brackets_follow_from_precedence(expression, formula):
    assert expression.formula == formula


def random_expression(rng, depth):
    if depth == 0:
        return rng.choice([a, b, c])
    x, y = (
        random_expression(rng, depth - 1),
        rng.choice([random_expression(rng, rng.randrange(depth)), 1.5, -2]),
    )
    makers = [
        lambda: x + y,
        lambda: y - x,
        lambda: x - y,
        lambda: x * y,
        lambda: y * x,
        lambda: x / y,
        lambda: y / x,
        lambda: x**2,
        lambda: b ** minimum(x, 2),
        lambda: -x,
        lambda: sqrt(x**2 + 1),
        lambda: maximum(x, y),
    ]
    try:
        return rng.choice(makers)()
    except (ZeroDivisionError, OverflowError):
        return x


def number_box(name):
    return (
        Box("−0,75", 2, 1, starts_with_digit=True)
        if name == "c"
        else Box(f"{VALUES[name]:g}", 1, starts_with_digit=True)
    )


@pytest.mark.parametrize("seed", range(10))
def test_any_expression_is_written_and_typeset_as_it_was_calculated(seed):
    rng, language = random.Random(seed), Language("fi")
    with_numbers = Typesetter(language, number_box, dots=True)
    with_symbols = Typesetter(language, lambda name: Box(f"<i>{name}</i>", 1), dots=False)
    symbols = {f"‹{name}›": exactly(value) for name, value in VALUES.items()}
    for _ in range(150):
        expression = random_expression(rng, rng.randint(1, 5))
        assert eval(expression.formula, {"sqrt": math.sqrt}, VALUES) == expression.value
        for typesetter in (with_numbers, with_symbols):
            for inline in (False, True):
                line = linear(parse_html(typesetter.formula(expression.formula, inline).html))
                read = Reader(line, ",", symbols).read()
                assert read.low == pytest.approx(expression.value, rel=1e-6, abs=1e-9), (expression, line)


def test_plain_numbers_stay_plain():
    results = [sqrt(4.0), minimum(2.0, 3), maximum(1.0, 2.0), magnitude(-2.0), total([1.5, 0.5])]
    assert [(type(result), result) for result in results] == [(float, 2.0)] * 5


def test_a_branch_cannot_be_taken_off_the_record():
    with pytest.raises(TypeError, match="must be recorded"):
        bool(a < b)


def test_one_name_cannot_mean_two_steps():
    with pytest.raises(NameError):
        a + Expr(5.0, "a", {"a": "other"})


@pytest.mark.parametrize(
    ("comparison", "relation", "answer"),
    [
        (a < b, "<", True),
        (b < a, ">=", False),
        (a <= 2, "<=", True),
        (a > 2, "<=", False),
        (a >= b, "<", False),
    ],
)
def test_a_comparison_states_the_relation_that_is_true(comparison, relation, answer):
    assert (comparison.relation, comparison.answer) == (relation, answer)
