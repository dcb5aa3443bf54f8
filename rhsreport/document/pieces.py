"""A long report laid out a few chapters at a time.

WeasyPrint keeps about 7 MB of boxes for each page until the PDF is written. Here each piece is painted as
soon as it is laid out and its boxes are dropped, and the painted pages are then written as one document, with
one set of fonts, destinations and bookmarks. What needs the whole comes last: the contents, and the folios.
"""

import gc
from collections.abc import Callable, Iterator
from html import escape
from types import SimpleNamespace
from typing import Any, TypeAlias

Progress: TypeAlias = Callable[[int, int], None]  # pieces done, and pieces in all

CUT = "<!--cut-->"  # templates put it where a page may end; the first stands after the contents
_BODY = "<body>"
_POINTS_IN_A_PIXEL = 0.75
_TAGS_IN_A_PIECE = 12_000  # opening and closing ones: some 20 pages
_NO_FOLIO = "@page { @bottom-right { content: none } }"
_ONLY_FOLIO = (
    "@page { @top-left { content: none } @top-center { content: none } @top-right { content: none }"
    " @bottom-left { content: '' } } p { string-set: item attr(title); break-after: page }"
)


def is_long(html: str) -> bool:
    return CUT in html and html.count("<") > 2 * _TAGS_IN_A_PIECE


def lay_out_in_pieces(html: str, lay_out: Callable[[str], Any], progress: Progress) -> Any:
    """A document that can only be written. `lay_out` must keep to one font configuration."""
    head, _, body = html.partition(_BODY)
    running, _, body = body.partition("<header>")
    front, *sections = body.split(CUT)

    def piece(content: str, style: str = _NO_FOLIO) -> Any:
        return lay_out(f"{head}{_BODY}<style>{style}</style>{content}")

    canvas, contents = _Canvas(), list(_gathered(sections))
    pages: list[_Page] = []
    for done, content in enumerate(contents):
        progress(done, len(contents) + 1)
        pages += canvas.paint(piece(f'{running}<div class="piece">{content}'))
        gc.collect(0)  # all that the piece made, as long as nothing else collects
    progress(len(contents), len(contents) + 1)

    front = f"{running}<header>{front}"
    length = len(piece(front, _NO_FOLIO + _page_numbers(front, pages, 1)).pages)
    document = piece(front, _NO_FOLIO + _page_numbers(front, pages, length))
    pages = canvas.paint(document) + pages

    folios = piece("".join(f'<p title="{escape(name)}">&nbsp;</p>' for name in _names(pages)), _ONLY_FOLIO)
    for page, folio in zip(pages, canvas.paint(folios), strict=True):
        page.painted += b"\n" + folio.painted
    document.pages, document.fonts = pages, canvas.fonts
    progress(len(contents) + 1, len(contents) + 1)
    return document


def _gathered(sections: list[str]) -> Iterator[str]:
    piece, tags = "", 0
    for section in sections:
        if tags >= _TAGS_IN_A_PIECE:
            yield piece
            piece, tags = "", 0
        piece, tags = piece + section, tags + section.count("<")
    yield piece


def _page_numbers(front: str, pages: list["_Page"], before: int) -> str:
    """For the contents, whose targets are in other pieces."""
    starts: dict[str, int] = {}
    for number, page in enumerate(pages, before + 1):
        for anchor in page.sections:
            starts.setdefault(anchor, number)
    return "".join(
        f'nav a[href="#{anchor}"]::after {{ content: leader(".") "{number}" }}'
        for anchor, number in starts.items()
        if f'href="#{anchor}"' in front
    )


def _names(pages: list["_Page"]) -> Iterator[str]:
    """The item or component that each page is about. The rest of a section that was cut has no anchor."""
    name = ""
    for page in pages:
        name = next(filter(None, page.sections.values()), "") if page.sections else name
        yield name


class _Canvas:
    """The fonts, images and other resources that all pages share."""

    def __init__(self) -> None:
        import pydyf

        class Reference(pydyf.Object):  # type: ignore[misc]
            data = b""  # known once the PDF is being written

        self.fonts: dict[Any, Any] = {}
        self._images: dict[str, Any] = {}
        self._named = {kind: pydyf.Dictionary() for kind in ("ExtGState", "XObject", "Pattern", "Shading")}
        self._colour_spaces, self._srgb = Reference(), Reference()

    def paint(self, document: Any) -> list["_Page"]:
        from weasyprint.pdf.stream import Stream

        names = {
            section.get("id"): section.findtext("h2/span[@class='id']", "")
            for section in document._html.etree_element.iter("section")
        }
        resources, pages = self._named | {"ColorSpace": self._colour_spaces}, []
        profiles = {"srgb": SimpleNamespace(pdf_reference=self._srgb)}
        for page in document.pages:
            area = (0, 0, page.width, page.height)
            stream = Stream(self.fonts, area, resources, self._images, None, profiles, None)
            stream.transform(d=-1, f=page.height * _POINTS_IN_A_PIXEL)
            del stream.stream[:]  # the writer turns the page over again; gradients must know of it here
            page.paint(stream, _POINTS_IN_A_PIXEL)
            sections = {anchor: names[anchor] for anchor in page.anchors if anchor in names}
            pages.append(_Page(page, b"\n".join(map(_as_bytes, stream.stream)), sections, self))
        return pages

    def hand_over(self, stream: Any) -> None:
        self._colour_spaces.data = stream._resources["ColorSpace"]
        self._srgb.data = stream._color_profiles["srgb"].pdf_reference
        for kind, named in self._named.items():
            stream._resources[kind] = named
        stream._images.update(self._images)


class _Page:
    """All that WeasyPrint's writer asks of a page, without its boxes."""

    def __init__(self, page: Any, painted: bytes, sections: dict[str, str], canvas: _Canvas) -> None:
        self.width, self.height, self.bleed = page.width, page.height, page.bleed
        self.anchors, self.bookmarks = page.anchors, page.bookmarks
        self.links = [(kind, target, area, SimpleNamespace()) for kind, target, area, _ in page.links]
        self.forms = None
        self.painted = painted
        self.sections = sections  # the anchor of each, and the id in its heading
        self._canvas = canvas

    def paint(self, stream: Any, scale: float) -> None:
        self._canvas.hand_over(stream)
        stream.stream.append(self.painted)


def _as_bytes(operation: bytes | str) -> bytes:
    return operation if isinstance(operation, bytes) else operation.encode("ascii")
