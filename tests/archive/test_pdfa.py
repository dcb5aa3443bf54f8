"""The structure that PDF/A-3b asks for, as far as docs/archive.md lists it. This is not a validator."""

import hashlib
import io
import json
import os
import subprocess
import sys
from xml.etree import ElementTree

import pypdf
import pytest
from pypdf.generic import IndirectObject

import rhsreport
from tests.support import ROOT


@pytest.fixture(scope="module")
def reader(project):
    return pypdf.PdfReader(project / "tie.pdf", strict=True)


def dictionaries(reader):
    seen, waiting = set(), [reader.trailer]
    while waiting:
        node = waiting.pop()
        if isinstance(node, IndirectObject):
            if node.idnum not in seen:
                seen.add(node.idnum)
                waiting.append(node.get_object())
        elif isinstance(node, dict):
            yield node
            waiting += dict.values(node)
        elif isinstance(node, list):
            waiting += node


def test_header_and_trailer(project, reader):
    first, second = (project / "tie.pdf").read_bytes().split(b"\n")[:2]
    assert (first, second[:1], min(second[1:5]) > 127) == (b"%PDF-1.7", b"%", True)
    assert (len(reader.trailer["/ID"]), reader.is_encrypted) == (2, False)


def test_metadata_names_the_standard_and_agrees_with_the_document_information(reader):
    xmp = ElementTree.fromstring(reader.root_object["/Metadata"].get_data())
    attributes = {key.split("}")[1]: value for node in xmp.iter() for key, value in node.attrib.items()}
    texts = {node.tag.split("}")[1]: "".join(node.itertext()) for node in xmp.iter()}
    information = reader.metadata
    assert (attributes["part"], attributes["conformance"], attributes["Producer"]) == (
        "3",
        "B",
        information.producer,
    )
    assert texts["title"] == information.title == "Väinämöinen: Mitoituslaskelma"
    assert (texts["creator"], texts["description"]) == (information.author, information.subject)
    assert (texts["CreateDate"], information["/CreationDate"]) == (
        "2026-12-01T00:00:00Z",
        "D:20261201000000Z",
    )
    assert reader.root_object["/Lang"] == "fi"


def test_colours_have_an_output_intent(reader):
    [intent] = reader.root_object["/OutputIntents"]
    profile = intent["/DestOutputProfile"]
    assert (intent["/S"], profile["/N"], profile.get_data()[36:40]) == ("/GTS_PDFA1", 3, b"acsp")


def test_fonts_are_embedded_and_map_to_text(reader):
    fonts = [node for node in dictionaries(reader) if node.get("/Subtype") == "/Type0"]
    assert fonts
    for font in fonts:
        assert "/ToUnicode" in font
        assert font["/DescendantFonts"][0]["/FontDescriptor"]["/FontFile2"].get_data()


def test_nothing_forbidden(reader):
    nodes = list(dictionaries(reader))
    assert sum(node.get("/Subtype") == "/Image" for node in nodes) >= 2
    for node in nodes:
        assert not {"/JavaScript", "/JS", "/AA", "/XFA", "/FFilter", "/OPI", "/TR"} & node.keys()
        assert node.get("/Type") != "/Action" or node["/S"] == "/URI"
        assert not getattr(node.get("/Interpolate"), "value", False)
        assert "LZW" not in str(node.get("/Filter"))
        assert node.get("/ColorSpace") != "/DeviceCMYK"
        assert node.get("/Type") != "/Annot" or node["/F"] == 4


def test_every_input_and_the_record_are_associated_files(project, reader):
    tree = reader.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
    keys = [name.original_bytes for name in tree[::2]]
    assert (keys, list(reader.root_object["/AF"])) == (sorted(keys), tree[1::2])
    files = {}
    for specification in (reference.get_object() for reference in tree[1::2]):
        stream = specification["/EF"]["/F"]
        files[specification["/UF"]] = content = stream.get_data()
        assert specification["/F"] == specification["/UF"]
        assert specification["/AFRelationship"] == (
            "/Data" if "record" in specification["/UF"] else "/Source"
        )
        assert "octet" not in stream["/Subtype"]
        assert (stream["/Params"]["/Size"], stream["/Params"]["/ModDate"]) == (
            len(content),
            "D:20261201000000Z",
        )
        assert stream["/Params"]["/CheckSum"].original_bytes == hashlib.md5(content).digest()
    assert json.loads(files.pop("tie.record.json"))["status"] == "fail"
    assert files == {
        name: (project / name).read_bytes()
        for name in ("tie.yaml", "lögo.png", "text/model.md", "kuvat/a.jpg")
    }


def test_the_fingerprint_is_as_the_manual_defines_it_and_on_every_page(project, reader):
    def digest(name):
        return hashlib.sha256((project / name).read_bytes()).hexdigest()

    listing = f"{digest('tie.yaml')}\n" + "".join(
        f"{digest(n)} {n}\n" for n in ("kuvat/a.jpg", "lögo.png", "text/model.md")
    )
    assert all(
        hashlib.sha256(listing.encode()).hexdigest()[:16] in page.extract_text() for page in reader.pages
    )


@pytest.mark.parametrize("without_harfbuzz_subset", [False, True])
def test_the_same_inputs_give_the_same_bytes_in_any_process_and_place(
    project, tmp_path, without_harfbuzz_subset
):
    script = "import sys, rhsreport.cli\n"
    if without_harfbuzz_subset:
        script += "import weasyprint.pdf.fonts as fonts; fonts.harfbuzz_subset = None\n"

    def built(seed, zone, folder):
        environment = os.environ | {"PYTHONHASHSEED": seed, "TZ": zone, "PYTHONPATH": str(ROOT)}
        command = [
            sys.executable,
            "-c",
            script + "rhsreport.cli.main()",
            "build",
            project / "tie.yaml",
            "-o",
            tmp_path / seed,
        ]
        subprocess.run(
            [*command, "--detail", "summary"], cwd=folder, env=environment, check=True, capture_output=True
        )
        return {path.name: path.read_bytes() for path in (tmp_path / seed).iterdir()}

    first = built("1", "UTC", tmp_path)
    assert len(first) == 3
    assert built("2", "Pacific/Auckland", project) == first


def test_a_case_with_no_date_gets_none(case_file):
    pdf = pypdf.PdfReader(
        io.BytesIO(rhsreport.render(rhsreport.check(rhsreport.load_case(case_file())), detail="summary"))
    )
    assert not any({"/CreationDate", "/ModDate"} & node.keys() for node in dictionaries(pdf))
