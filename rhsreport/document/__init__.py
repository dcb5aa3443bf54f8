"""Documents are drawn from the record, and calculate nothing."""

from typing import Literal, TypeAlias

from rhsreport.document.language import LANGUAGES, Lang, Language
from rhsreport.document.outline import DETAILS, Detail
from rhsreport.document.pdf import PdfUnavailable, pdf_from
from rhsreport.document.pieces import Progress
from rhsreport.trace.garbage import no_collection
from rhsreport.trace.record import Record
from rhsreport.trace.storage import to_json

__all__ = ["DETAILS", "FORMATS", "LANGUAGES", "PdfUnavailable", "render", "render_with_progress"]

Format: TypeAlias = Literal["pdf", "html", "json"]
FORMATS: tuple[Format, ...] = ("pdf", "html", "json")


def render(record: Record, format: Format = "pdf", *, lang: Lang = "fi-en", detail: Detail = "full") -> bytes:
    """The content of a PDF, HTML or JSON file. JSON is always whole, and in both languages."""
    return render_with_progress(record, format, lang=lang, detail=detail, progress=None)


def render_with_progress(
    record: Record, format: Format, *, lang: Lang, detail: Detail, progress: Progress | None
) -> bytes:
    """`progress` is told how many pieces of a long PDF are done, of how many. Nothing else calls it."""
    for value, known in ((format, FORMATS), (lang, LANGUAGES), (detail, DETAILS)):
        if value not in known:
            raise ValueError(f"expected one of {', '.join(known)}, not {value!r}")
    if format == "json":
        return to_json(record, indent=1) + b"\n"

    from rhsreport.document.page import calculation_page  # late: `check` needs no templates

    with no_collection():
        html = calculation_page(record, Language(lang), detail, format == "html", record.missing)
    return html.encode() if format == "html" else pdf_from(html, record, progress)
