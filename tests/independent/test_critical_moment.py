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
CLAMPED = {
    "uniform-fixed-ends": (lambda x: 6 * x * (1 - x) - 1, {"line_load": 12}),
    "point-fixed-ends": (lambda x: 4 * min(x, 1 - x) - 1, {"point_loads": [(0.5, 8)]}),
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
def excess(loading, height, k=1):
    diagram, loads = (LOADINGS | CLAMPED)[loading]
    scaled = height / LENGTH * sqrt(E * TUBE.turned.I / (G * TUBE.I_t))
    true = critical_moment(diagram, scaled, fixed_in_plan=k == 0.5, **loads)
    return product(loading=loading, k=k, load_height=f"{height} mm") / true - 1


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


def test_fixing_the_ends_in_plan_doubles_a_uniform_critical_moment():
    assert critical_moment(lambda x: 1, fixed_in_plan=True) == pytest.approx(2 * pi, rel=1e-5)


@pytest.mark.parametrize(
    "psi", [1, 0.99, 0.75, 0.5, 0.49, 0.25, 0, -0.01, -0.25, -0.5, -0.51, -0.75, -0.99, -1]
)
def test_end_moments(psi):
    true = critical_moment(lambda x: 1 - (1 - psi) * x) / pi
    C_1 = product(end_moment_ratio=psi) / pi
    assert C_1 <= true + 1e-6
    if psi in (1, 0.5, 0, -0.5, -1):
        assert C_1 > true - 0.01


@pytest.mark.parametrize("loading", LOADINGS)
def test_transverse_loads_are_not_above_the_solution(loading):
    assert max(excess(loading, height) for height in (-900, -150, 0, 150)) <= TABLE_ROUNDING


@pytest.mark.parametrize("height", [-150, 0, 150])
@pytest.mark.parametrize("loading", LOADINGS)
def test_transverse_loads_are_near_the_solution(loading, height):
    assert excess(loading, height) > -0.005


@pytest.mark.parametrize("loading", LOADINGS)
def test_ends_fixed_in_plan_are_not_above_the_solution(loading):
    assert max(excess(loading, height, k=0.5) for height in (-900, -150, 0, 150)) <= TABLE_ROUNDING


@pytest.mark.parametrize("k", [1, 0.5])
@pytest.mark.parametrize("loading", CLAMPED)
def test_clamped_beams_are_not_above_the_solution(loading, k):
    assert max(excess(loading, height, k) for height in (-900, -150, 0, 150)) <= TABLE_ROUNDING
