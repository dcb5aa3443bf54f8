"""The product's M_cr against a model-computed numerical solution of the buckling equation."""

from functools import cache
from math import pi, sqrt

import pytest

from tests.independent.design import E, G
from tests.independent.elastic_buckling import critical_moment
from tests.independent.geometry import Tube
from tests.support import member, value

TUBE, LENGTH = Tube(300, 100, 8), 6000
TABLE_ROUNDING = 0.0005  # half the last digit of C_1
LOADINGS = {
    "uniform": (lambda x: 4 * x * (1 - x), {"line_load": 8}),
    "point": (lambda x: 2 * min(x, 1 - x), {"point_loads": [(0.5, 4)]}),
    "quarter-points": (lambda x: min(1, 4 * x, 4 - 4 * x), {"point_loads": [(0.25, 4), (0.75, 4)]}),
}


def product(**lateral_torsional):
    """M_cr in units of sqrt(E I_z G I_t) / L."""
    item = member(
        section="RHS 300x100x8",
        grade="S355J2H",
        length=f"{LENGTH} mm",
        lateral_torsional=lateral_torsional,
        resistances=["lateral_torsional_buckling"],
    )
    return value(item, "M_cr") * 1e6 * LENGTH / sqrt(E * TUBE.turned.I * G * TUBE.I_t)


@cache
def excess(loading, height):
    diagram, loads = LOADINGS[loading]
    true = critical_moment(diagram, height / LENGTH * sqrt(E * TUBE.turned.I / (G * TUBE.I_t)), **loads)
    return product(loading=loading, load_height=f"{height} mm") / true - 1


@pytest.mark.parametrize(
    ("diagram", "exact"),
    [
        (lambda x: 1, pi),
        (lambda x: x, 2 * 2.780888),  # twice the first zero of the Bessel function J_1/4
        (LOADINGS["point"][0], 4 * 1.058508),  # four times that of J_-3/4
    ],
)
def test_the_solver_finds_the_classical_solutions(diagram, exact):
    assert critical_moment(diagram) == pytest.approx(exact, rel=1e-5)


@pytest.mark.parametrize(
    "psi", [1, 0.99, 0.75, 0.5, 0.49, 0.25, 0, -0.01, -0.25, -0.5, -0.51, -0.75, -0.99, -1]
)
def test_end_moments(psi):
    true = critical_moment(lambda x: 1 - (1 - psi) * x) / pi
    C_1 = product(end_moment_ratio=psi) / pi
    assert C_1 <= true + 1e-6
    if psi in (1, 0.5, 0, -0.5, -1):
        assert C_1 > true - 0.01


@pytest.mark.xfail(
    strict=True,
    raises=AssertionError,
    reason="C_1 is 1.132, 1.365 and 1.046; with no warping stiffness it should be 1.127, 1.348 and 1.038",
)
@pytest.mark.parametrize("loading", LOADINGS)
def test_transverse_loads_are_not_above_the_solution(loading):
    assert max(excess(loading, height) for height in (-150, 0, 150)) <= TABLE_ROUNDING


@pytest.mark.parametrize("height", [-150, 0, 150])
@pytest.mark.parametrize("loading", LOADINGS)
def test_transverse_loads_are_near_the_solution(loading, height):
    """A guard against a wrong row or sign. It does not excuse the excess that the test above marks."""
    assert abs(excess(loading, height)) < 0.02
