"""A given deflection or sway against its limit: EN 1993-1-1 7.2."""

from rhsreport.trace import Sheet, Value, minimum
from rhsreport.units import mm


def final_deflection(sheet: Sheet, w: Value, w_c: Value, w_G: Value) -> Value:
    """Precamber cancels the permanent part and no more."""
    return sheet.let("w_max", w - minimum(w_c, w_G), mm, "NA EN 1993-1-1 7.2.1(1)B")


def limit(sheet: Sheet, span: Value, n: Value) -> Value:
    return sheet.let("w_lim", span / n, mm, "EN 1993-1-1 7.2")
