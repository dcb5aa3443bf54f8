"""Inspection of welds and of the steel delivered."""

from rhsreport.trace import Sheet, Value
from rhsreport.units import MPa, mm, percent

TABLE_24 = "EN 1090-2 Table 24"

# Per cent of the welds to test beyond the visual inspection of all, in EXC1 to EXC4.
EXTENTS = {
    "butt_high": (0, 10, 20, 100),
    "butt_low": (0, 0, 10, 50),
    "cruciform": (0, 10, 20, 100),
    "T": (0, 5, 10, 50),
    "fillet_large": (0, 5, 10, 20),
    "fillet_small": (0, 0, 5, 10),
    "longitudinal": (0, 0, 5, 10),
}


def extent(sheet: Sheet, row: str, EXC: int) -> Value:
    return sheet.lookup("NDT", EXTENTS[row][EXC - 1], percent, TABLE_24, label=f"NDT_{row}")


def weld_row(sheet: Sheet, type: str, a: Value, t: Value, U: Value | None) -> str:
    """The table's row for a weld. A butt weld whose utilisation is unknown gets the higher extent."""
    if type == "fillet":
        small = sheet.holds(a <= 12, TABLE_24, "small_throat", "large_fillet", mm)
        small = small and sheet.holds(t <= 20, TABLE_24, "small_fillet", "large_fillet", mm)
        return "fillet_small" if small else "fillet_large"
    if type == "butt":
        low = U is not None and sheet.holds(U < 0.5, TABLE_24, "lightly_used_weld", "well_used_weld")
        return "butt_low" if low else "butt_high"
    return type.removesuffix("-butt")


def inspection_document(sheet: Sheet, strength: Value, test_temperature: int | None, EXC: int) -> str:
    """The type to EN 10204. A steel whose impact test is not known gets the stricter one."""
    clause = "EN 1090-2 Table 1"
    if sheet.holds(strength > 355, clause, "document_for_strength", "not_above_S355", MPa):
        return "3.1"
    if test_temperature is None or test_temperature < 0:
        sheet.remark("document_for_unknown" if test_temperature is None else "document_for_cold_test", clause)
        return "3.1"
    if EXC >= 2 and sheet.holds(strength >= 355, clause, "document_for_S355", "below_S355", MPa):
        return "3.1"
    sheet.remark("document_is_test_report", clause)
    return "2.2"
