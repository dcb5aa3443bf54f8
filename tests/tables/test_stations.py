"""Stations along a member of 4 m: its moment diagram, and which forces act together."""

import random

import pytest

import rhsreport
from tests.support import check, member, utilisations, value
from tests.tables.samples import text, whole

L = 4
QUARTERS, EIGHTHS = [0, 1, 2, 3, 4], [n / 2 for n in range(9)]


def table(places, moment, with_shear=True, name="A"):
    """The shear force is the moment's slope, on each side of a station."""
    rows = [["member", "combination", "x [m]", "N [kN]", "Vz [kN]", "My [kNm]"]]
    for x in places:
        for step in [side for side in (-1e-6, 1e-6) if 0 <= x + side <= L]:
            slope = round((moment(x + step) - moment(x)) / step, 3) if with_shear else 0
            rows.append([7, name, x, -200, slope, round(moment(x), 6)])
    return text(rows)


def loaded(first=0, second=0, uniform=0, point=0, at=2):
    """End moments, and the free moments of a uniform load and of a point load."""

    def moment(x):
        free = uniform * 4 * x * (L - x) / L**2 + point * min(x / at, (L - x) / (L - at))
        return first + (second - first) * x / L + free

    return moment


def item_of(case):
    return rhsreport.check(case).items[0]


@pytest.mark.parametrize(
    ("places", "moment", "with_shear", "C_m"),  # by EN 1993-1-1 Table B.3
    [
        ([0, 4], loaded(20, 20), True, 1.0),
        ([0, 4], loaded(20, 10), True, 0.6 + 0.4 * 0.5),
        ([0, 4], loaded(10, -20), False, 0.6 - 0.4 * 0.5),
        (EIGHTHS, loaded(20, -20), True, 0.4),
        ([0, 2, 4], loaded(uniform=20), True, 0.95),
        (EIGHTHS, loaded(uniform=-20), False, 0.95),
        (QUARTERS, loaded(-20, -20, uniform=30), True, 0.1 + 0.8 * 0.5),
        (QUARTERS, loaded(-10, -10, uniform=30), True, 0.95 - 0.05 * 0.5),
        (QUARTERS, loaded(20, 0, uniform=4), True, 0.2 + 0.8 * 14 / 20),  # no extreme in the span
        ([0, 2, 3.6, 4], loaded(18, 5, uniform=-3.8), False, 0.2 + 0.8 * 7.7 / 18),  # a slight one at 3.6 m
        (QUARTERS, loaded(point=20), False, 0.9),
        ([0, 2, 4], loaded(point=20), True, 0.9),
        ([0, 2, 4], loaded(point=20), False, 0.95),  # three moments alone do not show straight sides
        (QUARTERS, loaded(-20, -20, point=40), True, 0.8),
        # Shapes that the table lacks, and stations that do not show the shape:
        (EIGHTHS, lambda x: 20 * min(x, L - x, 1), True, 1.0),
        (EIGHTHS, loaded(point=20, at=0.5), True, 1.0),
        (QUARTERS, lambda x: loaded(point=20, at=1)(x) - loaded(point=20, at=3)(x), True, 1.0),
        ([0, 4], loaded(20, 0, uniform=4), True, 1.0),
        ([0, 0.5, 4], loaded(20, 0, uniform=4), False, 1.0),
        ([0, 2, 3.9], loaded(20, -20), True, 1.0),
        ([0.1, 2, 4], loaded(20, -20), True, 1.0),
        ([0.03, 2, 3.97], loaded(20, -20), True, 0.4),
    ],
)
def test_the_moment_factor_is_derived(load, places, moment, with_shear, C_m):
    assert value(item_of(load(table(places, moment, with_shear))), "C_my") == pytest.approx(C_m)


@pytest.mark.parametrize(
    ("name", "keys", "C_m"),
    [
        ("A", "envelope: true", 1),
        ("ULS max", "", 1),
        ("Envelope", "", 1),
        ("ULS max", "envelope: false", 0.4),
        ("Maxi", "", 0.4),
        ("Wind X+", "", 0.4),
        ("Gmin", "", 0.4),
        ("ULSmax", "", 1),
        ("MRT maks", "", 1),
        ("ULS-", "", 1),
    ],
)
def test_an_envelope_is_no_diagram(load, name, keys, C_m):
    assert value(item_of(load(table(QUARTERS, loaded(20, -20), name=name), keys)), "C_my") == C_m


def test_two_moments_at_one_place_are_no_diagram(load):
    assert whole(load(table(QUARTERS, loaded(20, -20)) + "7,A,4,-200,-10,-5\n"))[0][5] == 20e6


def test_rows_with_no_place_are_checked_each_and_together(load):
    case = load("member,combination,N [kN],My [kNm]\n7,A,300,5\n7,A,-100,-20\n7,A,-200,1")
    assert whole(case) == [("A", -200e3, 0, 0, 0, -20e6, 0)]
    assert [one.station for one in case.items[0].forces] == [None, "#1", "#2", "#3"]
    assert check(item_of(case), "tension").station == "#3"


def test_each_cross_section_has_its_own_forces(load):
    """High shear at the supports does not weaken midspan, and stability is as for the stated diagram."""
    item = item_of(load(table([0, 0.2, 2, 3.8, 4], lambda x: 400 * min(x, L - x, 0.2))))
    assert (check(item, "shear_z").station, check(item, "beam_column_y").station) == ("x = 0 mm", None)
    item = item_of(load("member,combination,x [m],Vz [kN],My [kNm]\n7,A,0,500,0\n7,A,0.2,0,90\n7,A,4,0,90"))
    assert "bending_shear_y" not in utilisations(item)
    assert item.tables[0].rows == [["A", 0, 0, 500, 0, 90, 0, item.utilisation]]

    keys = {"section": "RHS 200x100x8", "grade": "S355J2H", "length": "4 m"}
    stated = member(
        **keys, forces=[{"N": "-200 kN", "My": {"ends": ["-10 kNm", "-10 kNm"], "span": "20 kNm"}}]
    )
    tabulated = item_of(load(table(QUARTERS, loaded(-10, -10, uniform=30))))
    assert utilisations(stated).items() <= utilisations(tabulated).items()


def test_a_peak_between_stations_is_bounded(load):
    """End forces alone: V L / 2 = 20 kN * 2 m, which a point load would give."""
    item = item_of(load(table([0, 4], loaded(uniform=20))))
    assert (value(item, "M_y_Ed"), check(item, "bending_y").station) == (40, "x ≈ 2000 mm")
    assert (value(item, "x_p"), value(item, "M_y_p")) == (2000, 40)
    assert all(step.formula for step in item.steps if step.symbol == "M_y_Ed" and step.value == 40)
    assert any("upper bound" in assumption.text.en for assumption in item.assumptions)
    assert whole(load(table([0, 4], loaded(uniform=20)), "envelope: true"))[0][5] == 40e6
    assert not any(
        "upper bound" in one.text.en for one in item_of(load(table(QUARTERS, loaded(uniform=20)))).assumptions
    )


@pytest.mark.parametrize("seed", range(150))
def test_no_choice_of_stations_loses_the_largest_moment(load, seed):
    rng = random.Random(seed)
    sign, (uniform, point) = rng.choice((1, -1)), (rng.choice((0, rng.uniform(0, 40))) for _ in "qF")
    moment = loaded(
        rng.uniform(-30, 30), rng.uniform(-30, 30), sign * uniform, sign * point, rng.randint(1, 39) / 10
    )
    places = [0, *sorted(rng.sample([n / 10 for n in range(1, 40)], rng.randrange(6))), 4]
    found = load(table(places, moment)).items[0].forces
    largest = max(abs(moment(n / 100)) for n in range(401)) * 1e6
    assert abs(found[0].moment("y")) >= largest / 1.005
    assert max(abs(one.moment("y")) for one in found if one.extent != "member") >= largest / 1.005


@pytest.mark.parametrize("seed", range(20))
def test_turning_the_member_round_changes_nothing(load, seed):
    rng = random.Random(seed)
    moment = loaded(rng.uniform(-30, 30), rng.uniform(-30, 30), rng.uniform(-30, 30))
    one, other = (utilisations(item_of(load(table(EIGHTHS, M)))) for M in (moment, lambda x: -moment(L - x)))
    assert one == pytest.approx(other, rel=1e-3)  # the tables' own rounding


def test_a_station_beyond_the_member_is_an_error(load, refused):
    assert whole(load("member,combination,x [m],N [kN]\n7,A,4.04,1"))
    assert "x = 4050 mm" in refused("member,combination,x [m],N [kN]\n7,A,4.05,1")[0].cause


def test_lateral_torsional_factors_must_suit_the_table(load, refused):
    assert whole(load(table(QUARTERS, loaded(uniform=20)), item="lateral_torsional: {loading: uniform}"))
    [problem] = refused(None, item="lateral_torsional: {loading: point}")
    assert (problem.key, "'A'" in problem.cause) == ("items[0].lateral_torsional", True)


@pytest.mark.parametrize(
    "names",
    [
        ("ULS max", "ULS min"),
        ("ULS+", "ULS-"),
        ("Max", "Min"),
        ("Envelope", "Envelope"),
        ("ULS1 (+)", "ULS1−"),
        ("max My", "Nmin"),
        ("EnvMax", "MRT pienin"),
    ],
)
def test_the_maxima_and_minima_of_an_envelope_act_together(load, names):
    rows = [["member", "combination", "x [m]", "N [kN]", "Vz [kN]", "My [kNm]"]]
    rows += [[7, names[0], x, 20, V, 12] for x, V in ((0, 30), (4, 3))]
    rows += [[7, names[1], x, -200, V, 2] for x, V in ((0, -3), (4, -30))]
    sections = {(one.station[:10], one.N, one.My) for one in load(text(rows)).items[0].forces[1:]}
    assert {("x = 0 mm #", N, 12e6) for N in (-200e3, 20e3)} <= sections
    assert {("x ≈ 2000 m", N, 72e6) for N in (-200e3, 20e3)} <= sections  # 12 kNm + 30 kN * 2 m


@pytest.mark.parametrize(
    ("second", "bound"),
    [
        ("-20,10,0", 40),
        ("-20,10,28", 68),
        ("-20,10,29", 29),
        ("-20,10,52", 52),
        ("-20,10,53", 93),
        ("-100,10,0", 0),
    ],
)
def test_a_bracket_between_stations_is_bounded(load, second, bound):
    """The shear of 10 kN would change the moment by 40 kNm."""
    case = load(f"member,combination,x [m],N [kN],Vz [kN],My [kNm]\n7,A,0,-100,10,0\n7,A,4,{second}")
    assert case.items[0].forces[0].moment("y") == bound * 1e6


def test_a_stated_envelope_is_joined_whatever_its_names(load):
    content = "member,combination,N [kN],My [kNm]\n7,upper,0,60\n7,lower,-700,0"
    assert whole(load(content, "envelope: true")) == [("upper / lower", -700e3, 0, 0, 0, 60e6, 0)]
    assert len(whole(load(content))) == 2
