import io

import pypdf
import pytest
from PIL import Image

import rhsreport

CASE = """\
format: 1\r
project: {name: Väinämöinen}   # bytes that a rewrite would lose\r
document: {number: X-1, date: 2026-12-01, logo: ./kuvat/../lögo.png, prepared: N. N.}
basis: {annex: FI}
chapters: [{title: Model, file: text/model.md}]
items:
  - {id: T1, kind: member, section: CHS 100x5, grade: S355J2H, forces: [{name: ULS1, N: 400 kN}]}
  - {id: T2, kind: member, section: CHS 100x5, grade: S355J2H, forces: [{name: ULS1, N: 600 kN, My: 1 kNm}]}
"""


@pytest.fixture(scope="package")
def project(tmp_path_factory):
    """A folder with a case that names three other files, and the report that it gives."""
    folder = tmp_path_factory.mktemp("project")
    for name in ("kuvat", "text"):
        (folder / name).mkdir()
    Image.new("RGBA", (8, 8), "#f008").save(folder / "lögo.png")
    Image.new("RGB", (8, 8), "blue").save(folder / "kuvat" / "a.jpg")
    (folder / "text" / "model.md").write_text("![model](kuvat/a.jpg) [web](https://example.org)")
    (folder / "tie.yaml").write_bytes(CASE.encode())
    (folder / "tie.pdf").write_bytes(
        rhsreport.render(rhsreport.check(rhsreport.load_case(folder / "tie.yaml")))
    )
    return folder


@pytest.fixture
def altered(project, tmp_path):
    """Saves the report again, after changing its attachments by name and then the whole of it."""

    def save(attachments=lambda files: files, change=lambda writer: None):
        writer = pypdf.PdfWriter(clone_from=io.BytesIO((project / "tie.pdf").read_bytes()))
        files = {name: contents[0] for name, contents in writer.attachments.items()}
        del writer.root_object["/Names"]["/EmbeddedFiles"], writer.root_object["/AF"]
        for name, content in attachments(files).items():
            writer.add_attachment(name, content)
        change(writer)
        writer.write(tmp_path / "altered.pdf")
        return tmp_path / "altered.pdf"

    return save
