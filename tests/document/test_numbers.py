import math

import pytest

from rhsreport.document import numbers


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (0, "0"),
        (185, "185"),
        (7.5, "7,5"),
        (1035.9, "1036"),
        (0.74801, "0,7480"),
        (-0.92803, "−0,9280"),
        (0.99999, "1,000"),
        (37977.3, "37 977"),
        (210000, "210 000"),
        (241008.8, "241,0·10³"),
        (24100880.0, "24,10·10⁶"),
        (0.0075451, "0,007545"),
        (1.23456e-5, "12,35·10⁻⁶"),
    ],
)
def test_four_digits(value, printed):
    assert numbers.number(value, ",").text.replace(numbers.THIN, " ") == printed


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (0.9651, "0.966"),
        (0.1 * 7, "0.700"),
        (1.0, "1.000"),
        (math.nextafter(1, 2), "1.001"),
        (1e-9, "0.001"),
        (0, "0.000"),
    ],
)
def test_utilisations_are_rounded_up(value, printed):
    assert numbers.utilisation(value, ".") == printed


def test_a_close_comparison_gets_more_digits():
    assert numbers.digits_to_tell_apart([37, 31.4]) == numbers.digits_to_tell_apart([2, 2]) == 4
    assert numbers.digits_to_tell_apart([28.4249, 28.4246]) == 6
