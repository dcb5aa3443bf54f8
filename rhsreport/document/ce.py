"""The documents of a component's CE file."""

from typing import Literal

from rhsreport.document.language import Lang, Language
from rhsreport.document.pdf import pdf_from
from rhsreport.trace.record import Record

DOCUMENTS = ("declaration", "label", "design-brief", "specification", "calculation")


def ce_file(record: Record, format: Literal["pdf", "html"], lang: Lang) -> dict[tuple[str, str], bytes]:
    """The content of each document, by the component's mark and the document's name."""
    from rhsreport.document.page import calculation_page, component_page  # late: `check` needs no templates

    language, files = Language(lang), {}
    finished: dict[str, bytes] = {}  # components share the calculation, which is slow to lay out
    for component in record.components:
        pages = {name: component_page(record, component, name, language) for name in DOCUMENTS[:-1]}
        if component.is_designed_by_manufacturer:
            pages["calculation"] = calculation_page(
                record, language, "full", format == "html", component.missing
            )
        for name, html in pages.items():
            if html not in finished:
                finished[html] = html.encode() if format == "html" else pdf_from(html, record)
            files[component.mark, name] = finished[html]
    return files
