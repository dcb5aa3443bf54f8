"""Every check of a member, model-computed from the standard and docs/checks.md without the product's code.

The formulas are those of EN 1993 and of the handbook. Where these leave a choice the reference follows the
manual, as it does for the product's own rules. These readings were taken from the product's results instead:

- which interactions are listed, and that rho of 6.2.8 is zero for a wall that buckles in shear;
- the spread of a tube that bears with two walls;
- the shorter of two opposing bearings in the single-load factor too;
- the moments of a bow in `biaxial_lateral_torsional`;
- whole flanges in EN 1993-1-5 7.1 under tension with no moment.

For a reading from the manual or the product, agreement shows that the arithmetic is right, not that the
reading is. Only C_1 and C_2 are also held against mechanics, in test_critical_moment.py.
"""

from tests.independent import concentrated_loads, deflections
from tests.independent.cross_section import CrossSection
from tests.independent.design import Design, Forces
from tests.independent.shells import Shell
from tests.independent.stability import Stability


def worst(utilisations):
    """A failure outranks "not verified", which outranks a pass."""
    largest = max((value for value in utilisations if value is not None), default=0)
    return None if None in utilisations and largest <= 1 else largest


def checks(keys):
    """(check key, utilisation) pairs; a utilisation of None means "not verified"."""
    d, governing = Design(keys), {}
    stability = Stability(d)
    for forces in map(Forces, keys["forces"]):
        section = Shell(d).checks(forces) if d.is_shell else CrossSection(d, forces).checks()
        for key, utilisation in (*section, *stability.checks(forces)):
            governing.setdefault(key, []).append(utilisation)
    found = [(key, worst(values)) for key, values in governing.items()]
    for load in keys.get("concentrated_loads", ()):
        found += concentrated_loads.checks(d, load)
    for entry in keys.get("deflections", ()):
        found += deflections.checks(d, entry)
    return found
