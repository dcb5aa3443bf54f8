"""Users' text stays text, and the renderer reads nothing that the case reader has not."""

import pytest
from PIL import Image

import rhsreport
from rhsreport.document.pdf import lay_out
from tests.readback import parse_html

MARKUP = "<script>alert(1)</script> {{ 7*7 }} {% raw %} </style> <b>x</b> &amp;"


def page(path):
    return parse_html(rhsreport.render(rhsreport.check(rhsreport.load_case(path)), "html").decode())


def picture(path):
    path.parent.mkdir(exist_ok=True)
    Image.new("RGB", (8, 8), "red").save(path)
    return path


def test_markup_in_any_text_is_printed_as_typed(case_file):
    text = f"'{MARKUP} `f_y`'"
    path = case_file(
        ("Test}", f"{text}, site: {text}}}\ndocument: {{title: {text}, revision: {text}, prepared: {text}}}"),
        *((old, text) for old in ("C1", "ULS1")),
        ("S420MH", f"{{name: {text}, fy: 420 MPa, fu: 500 MPa}}"),
        item=f"title: {text}\ndeflections: [{{name: {text}, value: 1 mm, limit: purlin}}]",
    )
    root = page(path)
    assert not [
        node for node in root.all() if (node.tag, node.text()) in (("script", "alert(1)"), ("b", "x"))
    ]
    assert root.text().count("<script>") == root.text().count(f"{MARKUP} `f_y`") > 15


def test_notes_are_markdown_without_html(case_file):
    notes = f"""\
        notes: |
          # Heading
          **bold** {MARKUP}

          <div onclick="x"><img src="other.png"></div>

          [web](https://example.org) [script](javascript:x) [file](other.pdf)

          | a | b |
          |---|---|
          | 1 | 2 |
    """
    notes = page(case_file(item=notes)).find("item").find("notes")
    assert {node.tag for node in notes.all()} == {
        "p",
        "strong",
        "a",
        "span",
        "table",
        "thead",
        "tbody",
        "tr",
        "th",
        "td",
    }
    assert [node.attributes["href"] for node in notes.all() if node.tag == "a"] == ["https://example.org"]
    assert "<script>alert(1)</script> {{ 7*7 }}" in notes.text()
    assert '<div onclick="x">' in notes.text()


def test_the_page_is_self_contained(case_file, tmp_path):
    picture(tmp_path / "kuvat" / "a & b_1.png")
    picture(tmp_path / "logo.jpg")
    root = page(
        case_file(("basis", "document: {logo: logo.jpg}\nbasis"), item="notes: '![x](kuvat/a & b_1.png)'")
    )
    targets = [
        value for node in root.all() for key, value in node.attributes.items() if key in ("src", "href")
    ]
    assert [target[:15] for target in targets if target[0] != "#"] == ["data:image/jpeg", "data:image/png;"]
    [style] = [node.text() for node in root.all() if node.tag == "style"]
    assert style.count("url(") == style.count("url(data:font") == 4
    assert {target[1:] for target in targets if target[0] == "#"} <= {
        node.attributes.get("id") for node in root.all()
    }


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("../outside.png", "inside the case's folder"),
        ("link.png", "inside the case's folder"),
        ("{outside}", "inside the case's folder"),
        ("file://{outside}", "inside the case's folder"),
        ("none.png", "there is no image"),
        ("case.yaml", "not a sound PNG"),
        ("linking.svg", "links to"),
    ],
)
@pytest.mark.parametrize("key", ["notes: '![x]({})'", "document: {{logo: '{}'}}"])
def test_only_images_inside_the_folder_are_read(case_file, tmp_path, key, name, cause):
    outside = picture(tmp_path / "outside.png")
    path = case_file(
        ("basis", key.format(name.format(outside=outside)) + "\nbasis"), name="project/case.yaml"
    )
    (path.parent / "link.png").symlink_to(outside)
    (path.parent / "linking.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg"><image href="../outside.png"/></svg>'
    )
    with pytest.raises(rhsreport.CaseError, match=rf"case\.yaml:3: .*{cause}"):
        rhsreport.load_case(path)


def test_the_pdf_renderer_opens_no_file(tmp_path):
    assert b"/Image" not in lay_out(f'<img src="{picture(tmp_path / "a.png").as_uri()}">').write_pdf(
        uncompressed_pdf=True
    )


def test_notes_keep_their_arithmetic_and_numbering(case_file):
    notes = page(case_file(item='notes: "1,15*G + 1,5*Q, 2*3*4, a**2 + b**2, *yes*\\n\\n2026. vuonna"')).find(
        "notes"
    )
    assert "1,15*G + 1,5*Q, 2*3*4, a**2 + b**2, yes" in notes.text()
    assert [node.attributes["style"] for node in notes.all() if node.tag == "ol"] == [
        "counter-reset: list-item 2025"
    ]
