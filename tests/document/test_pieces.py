"""A report laid out in pieces, held against the same report laid out whole."""

import io
import re

import pypdf
import pypdfium2
import pytest
from PIL import Image, ImageChops

import rhsreport
from rhsreport.archive.printed import differences_on_pages
from rhsreport.document import pieces, render_with_progress
from tests.document.large import project, tie

GRADIENT = """<svg xmlns="http://www.w3.org/2000/svg" width="90" height="40">
<linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
<rect width="90" height="20" fill="url(#g)"/><g opacity="0.5"><circle cx="20" cy="20" r="15"/></g></svg>"""


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    folder = tmp_path_factory.mktemp("case")
    Image.new("RGBA", (30, 30), "#f008").save(folder / "a.png")
    (folder / "b.svg").write_text(GRADIENT)
    notes = ', notes: "![a](a.png) ![b](b.svg) [web](https://example.org)"'
    return project(folder, [tie("T1", more=notes), tie("T2", 600), tie("Ä<3", more=notes)])


def in_pieces(record, progress=None):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pieces, "_TAGS_IN_A_PIECE", 1)
        return render_with_progress(record, "pdf", lang="fi-en", detail="full", progress=progress)


@pytest.fixture(scope="module")
def cut(record):
    return in_pieces(record)


@pytest.fixture(scope="module")
def whole(record):
    return rhsreport.render(record)


def read(pdf):
    return pypdf.PdfReader(io.BytesIO(pdf))


def start(pdf, anchor):
    reader = read(pdf)
    return reader.get_destination_page_number(reader.named_destinations[anchor])


def test_the_chapters_look_the_same(cut, whole):
    def pictures(pdf):
        pages = list(pypdfium2.PdfDocument(pdf))[start(pdf, "item-1") :]
        return [page.render(crop=(0, 50, 0, 0)).to_pil().convert("RGB") for page in pages]

    pairs = list(zip(pictures(cut), pictures(whole), strict=True))
    assert len(pairs) >= 3
    assert [ImageChops.difference(*pair).getbbox() for pair in pairs] == [None] * len(pairs)


def test_destinations_links_bookmarks_and_fonts_are_the_same(cut, whole):
    def titles(outline):
        return [titles(mark) if isinstance(mark, list) else mark.title for mark in outline]

    def apparatus(reader):
        links = (link.get_object() for page in reader.pages for link in page.get("/Annots", []))
        fonts = (font for page in reader.pages for font in page["/Resources"]["/Font"].values())
        return (
            set(reader.named_destinations),
            {link.get("/Dest") or link["/A"]["/URI"] for link in links},
            titles(reader.outline),
            sorted(font.get_object()["/BaseFont"] for font in {f.idnum: f for f in fonts}.values()),
            reader.xmp_metadata.stream.get_data(),
            list(reader.attachments),
        )

    assert apparatus(read(cut)) == apparatus(read(whole))


def test_the_contents_and_the_folios_give_the_right_pages(cut):
    texts = [page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(cut)]
    starts = [start(cut, anchor) + 1 for anchor in ("summary", "basis", "item-1", "item-2", "item-3")]
    assert [int(number) for number in re.findall(r"\.{5}\s*(\d+)", texts[0])] == starts
    for number, text in enumerate(texts, 1):
        name = ["", "T1", "T2", "Ä<3"][sum(number >= first for first in starts[2:])]
        assert "".join(text.split()).count(f"{name}Sivu·Page{number}/{len(texts)}") == 1


def test_it_verifies(cut, record):
    with pypdfium2.PdfDocument(cut) as pdf:
        assert list(differences_on_pages(pdf, record)) == []


def test_it_tells_its_progress_and_gives_the_same_bytes_again(cut, record):
    told = []
    assert in_pieces(record, lambda *step: told.append(step)) == cut
    assert told == [(done, 5) for done in range(6)]  # the summary, three items and the contents
