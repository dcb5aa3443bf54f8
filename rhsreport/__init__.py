"""Eurocode 3 checks of steel hollow sections, with every value traced.

    case = rhsreport.load_case("hall.yaml")
    record = rhsreport.check(case)
    pdf = rhsreport.render(record, "pdf", lang="fi")

The names below are the whole public interface. Everything in the subpackages is private.
"""

from rhsreport.calculation import check
from rhsreport.case import CaseError, load_case
from rhsreport.document import PdfUnavailable, render
from rhsreport.version import __version__

__all__ = ["CaseError", "PdfUnavailable", "__version__", "check", "load_case", "render"]
