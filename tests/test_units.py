import random

import pytest

from rhsreport.units import FORCE, LENGTH, MOMENT, STRESS, parse_number, parse_quantity


@pytest.mark.parametrize(
    ("text", "dimension", "expected"),
    [
        ("4,5 m", LENGTH, 4500),
        ("4.5m", LENGTH, 4500),
        ("0,125 m", LENGTH, 125),
        (".5 cm", LENGTH, 5),
        ("4.1 m", LENGTH, 4100),
        ("2 in", LENGTH, 50.8),
        ("1 200 kN", FORCE, 1.2e6),
        ("1\u00a0200,5\u202fkN", FORCE, 1200500),
        ("1234,567 kN", FORCE, 1234567),
        ("−300 kN", FORCE, -3e5),
        ("– 300 kN", FORCE, -3e5),
        ("+1.5e3 N", FORCE, 1500),
        ("1.2 MN", FORCE, 1.2e6),
        *((f"12 {unit}", MOMENT, 12e6) for unit in ("kNm", "kN*m", "kN·m", "kN m", "kN.m", "m*kN")),
        ("12 Nmm", MOMENT, 12),
        ("12 kNcm", MOMENT, 12e4),
        *((f"355 {unit}", STRESS, 355) for unit in ("MPa", "N/mm2", "N/mm²", "N/mm^2", "N / mm**2", "MN/m2")),
        ("35,5 kN/cm2", STRESS, 355),
    ],
)
def test_reads(text, dimension, expected):
    assert parse_quantity(text, dimension) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("300", "no unit.*write '300 kN'"),
        ("300 mn", "milli or mega; write 'MN'"),
        ("1,200 kN", "write '1.200 kN' or '1200 kN'"),
        ("300 m", "expected a force, such as kN, but 'm' is a length"),
        ("300 kNm", "'kNm' is a moment"),
        ("300 kN/m", "does not fit"),
        ("300 mN", "milli or mega"),
        ("300 kg", "is a mass"),
        ("300 kN + 5 kN", "unknown unit"),
        ("2*300 kN", "cannot read"),
        ("1.200,5 kN", "cannot read"),
        ("12 00 kN", "cannot read"),
        ("1 2000 kN", "cannot read"),
        ("--3 kN", "cannot read"),
        ("nan kN", "cannot read"),
        ("inf kN", "cannot read"),
        ("1e999 kN", "too large"),
        ("1e-99 kN", "too small"),
    ],
)
def test_refuses(text, cause):
    with pytest.raises(ValueError, match=cause.replace("+", r"\+")):
        parse_quantity(text, FORCE)


def test_a_plain_number_takes_either_mark_and_no_unit():
    assert parse_number("1,132") == parse_number("1.132") == 1.132
    with pytest.raises(ValueError, match="no unit"):
        parse_number("1.1 m")


def test_any_spelling_of_a_number_is_the_same_number():
    rng = random.Random(1)
    for _ in range(500):
        number = round(rng.uniform(-1, 1) * 10 ** rng.randint(0, 7), 2)
        marks = {
            ",": rng.choice(["", " ", "\u00a0", "\u2009"]),
            ".": rng.choice(".,"),
            "-": rng.choice("-−–"),
        }
        assert parse_quantity(f"{number:,.2f} N".translate(str.maketrans(marks)), FORCE) == number
