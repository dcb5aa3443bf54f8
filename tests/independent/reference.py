"""Every check of a member, model-computed from the standard and docs/checks.md without the product's code.

Some readings were taken from the product's printed calculations, as the manual leaves them open: the formula
of `sheared_flanges`, which interactions are listed, the gross N_pl in n, the spread of a tube that bears with
two walls, the axes and C_mLT of a bow, the modulus behind chi_LT, and C_x = 1 for a short shell. For those
the comparison shows that the arithmetic is right, not that the reading is.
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
