"""The HTML page as a PDF. Only this module needs Pango."""

import contextlib
import io
import os
import warnings
from collections.abc import Iterator
from functools import partial
from typing import Any

from rhsreport.document.attachments import attach
from rhsreport.document.pieces import Progress, is_long, lay_out_in_pieces
from rhsreport.text.message import message
from rhsreport.trace.garbage import no_collection
from rhsreport.trace.record import Record


class PdfUnavailable(RuntimeError):
    """This machine lacks the library that lays out a PDF. The message says how to install it."""


def pdf_from(html: str, record: Record, progress: Progress | None = None) -> bytes:
    """PDF/A-3b, with the record and its inputs attached. The same arguments give the same bytes."""

    def finish(_: object, pdf: Any) -> None:
        _make_spaces_searchable(pdf)
        attach(pdf, record)

    with no_collection(), _no_clock():
        if is_long(html):
            fonts = _weasyprint().text.fonts.FontConfiguration()
            document = lay_out_in_pieces(html, partial(lay_out, fonts=fonts), progress or (lambda *_: None))
        else:
            document = lay_out(html)
        return bytes(document.write_pdf(pdf_variant="pdf/a-3b", finisher=finish))


def _make_spaces_searchable(pdf: Any) -> None:
    """A space and a no-break space are one glyph, which would read as whichever of them came first."""
    for lines in (getattr(stream, "stream", []) for stream in pdf.objects):
        if b"begincmap" in lines[:5]:
            lines[:] = [line.replace(b"> <00a0>", b"> <0020>") for line in lines]


@contextlib.contextmanager
def _no_clock() -> Iterator[None]:
    """Where HarfBuzz cannot subset fonts, fontTools does, and stamps them with this or else the time."""
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        os.environ.pop("SOURCE_DATE_EPOCH", None)
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before


def lay_out(html: str, fonts: Any = None) -> Any:
    """The page holds all that it needs as data URIs, so the renderer may fetch nothing else."""
    weasyprint = _weasyprint()
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"})
    fonts = fonts or weasyprint.text.fonts.FontConfiguration()
    return weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts)


def _weasyprint() -> Any:
    try:
        # It prints advice of its own on stdout, where only results belong.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except (ImportError, OSError) as error:
        raise PdfUnavailable(message("cli.no_pango").en) from error
    return weasyprint
