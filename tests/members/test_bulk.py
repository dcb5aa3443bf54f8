"""The quick ways to a verdict must give what the slow ones do, to the last bit."""

import math
import random
from functools import cache

import pytest

import rhsreport
from rhsreport.calculation import calculate, verdicts
from rhsreport.kinds import KINDS
from rhsreport.kinds.member import screening
from rhsreport.kinds.member.forces import Combination, MomentDiagram
from rhsreport.kinds.member.screening import screen_alone, screen_together
from rhsreport.kinds.member.shapes import SHAPES, capacity_of
from rhsreport.steel.annexes import ANNEXES
from rhsreport.trace import Sheet, bulk
from rhsreport.trace.verdict import Verdict
from tests.independent.samples import Sampler, case_keys
from tests.support import CASES, case_name, member_model, record_of

MEMBER = KINDS["member"]
THEMES = ["any", "stocky", "slender", "holes", "column", "lateral", "shell", "loads"]
FORCES = ("N", "Vy", "Vz", "T", "My", "Mz")


def scaled(force, factor):
    if not isinstance(force, MomentDiagram):
        return force * factor
    ends, span = tuple(end * factor for end in force.ends), force.span and force.span * factor
    return force._replace(ends=ends, span=span)


def varied(rng, combination, number):
    """Its forces scaled, some turned or left out. The axial force keeps its sign: tension needs no length."""
    level = rng.choice([0.05, 0.3, 1, 1, 2])
    forces = {}
    for key in FORCES:
        factor = level * rng.choice([0, 1, 1, rng.random(), rng.random()])
        forces[key] = scaled(
            getattr(combination, key), factor if key == "N" else factor * rng.choice([-1, 1])
        )
    extent = rng.choice([None, None, "section", "member"])
    station = f"x = {number} mm" if extent == "section" else None
    return combination._replace(name=f"C{number}", extent=extent, station=station, **forces)


@cache
def members(theme, count=40, combinations=8):
    found = []
    for number in range(count):
        rng = Sampler(f"bulk {theme}{number}")
        keys = case_keys(rng.member(theme))
        annex = ANNEXES[keys.pop("annex")].overridden(keys.pop("parameters", {}))
        model = member_model(**keys)
        more = [varied(rng, rng.choice(model.forces), n) for n in range(combinations)]
        found.append((with_forces(model, [*model.forces, *more]), annex))
    return found


def with_forces(model, forces):
    return model.model_copy(update={"forces": forces})


def assert_screened_alike(models_and_annexes):
    capacities = [capacity_of(Sheet(), model, annex) for model, annex in models_and_annexes]
    for shape in SHAPES:
        if alike := [capacity for capacity in capacities if type(capacity) is shape]:
            for capacity, together in zip(alike, screen_together(alike), strict=True):
                fresh = capacity_of(Sheet(), capacity.member, capacity.steel.annex)
                assert together == screen_alone(fresh), capacity.member


@pytest.mark.parametrize("theme", THEMES)
def test_every_rule_runs_on_arrays(theme, monkeypatch):
    """Each combination stands twice, so none is ever left alone, and the first of the two must govern."""
    monkeypatch.setattr(bulk, "FEW", 1)
    monkeypatch.setattr(
        bulk, "evaluate", lambda criterion, _: pytest.fail(f"{criterion.key} left the arrays")
    )
    assert_screened_alike([(with_forces(m, 2 * m.forces), annex) for m, annex in members(theme)])


def test_members_of_all_sorts_are_screened_together_as_alone():
    assert_screened_alike([one for theme in THEMES for one in members(theme, 12, 60)])


@pytest.mark.parametrize("section", ["SHS 200x200x8", "RHS 300x100x3", "CHS 168.3x5", "CHS 508x4"])
def test_forces_at_the_very_resistance(section):
    model = member_model(section=section, grade="S355J2H", length="4 m", forces=[{"N": "1 kN"}])
    capacity = capacity_of(Sheet(), model, ANNEXES["FI"])
    limits = {
        "N": capacity.N_t_Rd(),
        "Vz": capacity.V_Rd("y"),
        "T": capacity.T_Rd(),
        "My": capacity.M_c_Rd("y"),
    }
    cases = []
    for key, limit in limits.items():
        for force in (math.nextafter(limit, 0), limit, math.nextafter(limit, math.inf), limit / 2):
            for others in ({}, dict.fromkeys(FORCES, 1000.0)):
                forces = [Combination(str(n), **others | {key: force}) for n in range(10)]
                cases.append((with_forces(model, forces), ANNEXES["FI"]))
    assert_screened_alike(cases)
    statuses = [verdict.status for verdict in MEMBER.verdicts([m for m, _ in cases], ANNEXES["FI"])]
    assert statuses[0:6:2] == ["pass", "pass", "fail"]


@pytest.mark.parametrize("absurd", [1e300, 1e-320, math.inf, math.nan])
def test_arithmetic_that_breaks_down_in_one_row_leaves_the_others_alone(absurd):
    rng = random.Random(1)
    cases = []
    for section in ("RHS 200x100x6", "CHS 168.3x5", "CHS 508x4"):
        model = member_model(section=section, grade="S355J2H", length="4 m", forces=[{"N": "1 kN"}])
        for key in FORCES:
            forces = [Combination(str(n), *(rng.uniform(-1e5, 1e5) for _ in FORCES)) for n in range(40)]
            forces[17] = forces[17]._replace(**{key: absurd})
            cases.append((with_forces(model, forces), ANNEXES["EN"]))
    assert_screened_alike(cases)


@pytest.mark.parametrize("theme", THEMES)
def test_a_quick_verdict_is_that_of_the_record(theme, monkeypatch):
    models, annex = [model for model, _ in members(theme)], ANNEXES["FI"]
    recorded = [Verdict.of(MEMBER.calculate(model, annex)) for model in models]
    assert [MEMBER.verdict(model, annex) for model in models] == recorded
    monkeypatch.setattr(screening, "WORTH_ARRAYS", 1)
    monkeypatch.setattr(screening, "BATCH", 150)
    assert list(MEMBER.verdicts(models, annex)) == recorded


def test_a_member_outside_the_rules_range_gets_no_quick_pass():
    model = member_model(section="SHS 40x40x1.5", grade="S355J2H", forces=[{"N": "1 kN"}])
    verdict = MEMBER.verdict(model, ANNEXES["FI"])
    assert verdict.status == "not-verified"
    assert [check.key for check in verdict.not_verified] == ["wall_scope"]


@pytest.mark.parametrize("path", CASES, ids=case_name)
def test_the_verdicts_of_a_case_are_those_of_its_record(path):
    assert verdicts(rhsreport.load_case(path)) == [Verdict.of(item) for item in record_of(path).items]


@pytest.mark.parametrize("work", [calculate, verdicts])
def test_progress_sees_every_item(work):
    case, seen = rhsreport.load_case(next(path for path in CASES if path.stem == "demo")), []
    work(case, lambda items: (seen.append(item.id) or item for item in items))
    assert seen == [item.id for item in case.items]
