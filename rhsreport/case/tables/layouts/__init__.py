"""How each program lays out its member forces. docs/force-tables.md gives the sources."""

from rhsreport.case.tables.layouts.base import Layout
from rhsreport.case.tables.layouts.fem_design import FemDesign
from rhsreport.case.tables.layouts.plain import Plain
from rhsreport.case.tables.layouts.rfem import Rfem
from rhsreport.case.tables.layouts.robot import Robot
from rhsreport.case.tables.layouts.saf import Saf

LAYOUTS: dict[str, type[Layout]] = {
    "plain": Plain,
    "rfem": Rfem,
    "robot": Robot,
    "fem-design": FemDesign,
    "saf": Saf,
}
