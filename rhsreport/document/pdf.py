"""The HTML page as a PDF. Only this module needs Pango."""

import contextlib
import gc
import io
import warnings
from typing import Any

INSTALL_PANGO = """\
Writing a PDF needs the Pango library, which was not found. Install it:
  Linux (Debian, Ubuntu):  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
  Linux (Fedora):          sudo dnf install pango
  macOS:                   brew install pango
  Windows:                 install MSYS2, then in its shell: pacman -S mingw-w64-ucrt-x86_64-pango
                           and set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin
Meanwhile `rhsreport check` and `rhsreport build --format html,json` work without it."""


class PdfUnavailable(RuntimeError):
    """This machine lacks the library that lays out a PDF. The message says how to install it."""


def pdf_from(html: str) -> bytes:
    collecting = gc.isenabled()
    gc.disable()  # layout makes millions of objects and frees none; collecting them costs a third of the time
    try:
        return bytes(lay_out(html).write_pdf())
    finally:
        if collecting:
            gc.enable()


def lay_out(html: str) -> Any:
    """The page holds all that it needs as data URIs, so the renderer may fetch nothing else."""
    weasyprint = _weasyprint()
    fetcher = weasyprint.urls.URLFetcher(allowed_protocols={"data"})
    fonts = weasyprint.text.fonts.FontConfiguration()
    return weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts)


def _weasyprint() -> Any:
    try:
        # It prints advice of its own on stdout, where only results belong.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except (ImportError, OSError) as error:
        raise PdfUnavailable(INSTALL_PANGO) from error
    return weasyprint
