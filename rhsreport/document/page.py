"""The record as one self-contained HTML page."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from rhsreport.document import drawing, numbers, outline
from rhsreport.document.fonts import font_faces
from rhsreport.document.language import Language
from rhsreport.document.outline import Detail
from rhsreport.document.writer import Writer
from rhsreport.text import Words, words
from rhsreport.text.notes import notes_to_html
from rhsreport.trace.record import Record, Step

_STYLES = ("page.css", "report.css", "derivation.css", "formula.css")


def html_page(record: Record, language: Language, detail: Detail) -> str:
    def notes(source: str) -> Markup:
        return Markup(notes_to_html(source, lambda path: record.images.get(path.strip(), "")))

    context = {
        "record": record,
        "detail": detail,
        "language": language,
        "write": Writer(language),
        "chapters": outline.chapters(record, detail),
        "not_checked": outline.not_checked(record),
        "materials": outline.materials(record),
        "title": record.document.title or words("report", "text.title"),
        "markdown": notes,
    }
    body = _templates().get_template("body.html").render(context)
    styles = font_faces(body + "·") + "\n" + _styles()
    return _templates().get_template("page.html").render(context, body=Markup(body), styles=Markup(styles))


def _assets(folder: str) -> Path:
    """Beside this module in a wheel, and at the top of a source checkout."""
    here = Path(__file__).parent
    return here / folder if (here / folder).is_dir() else here.parents[1] / folder


@cache
def _styles() -> str:
    return "\n".join((_assets("styles") / name).read_text(encoding="utf-8") for name in _STYLES)


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=FileSystemLoader(_assets("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals.update(drawing=drawing, words=words)
    templates.filters.update(unit=numbers.unit)
    templates.tests.update(
        step=lambda entry: isinstance(entry, Step), words=lambda cell: isinstance(cell, Words)
    )
    return templates
