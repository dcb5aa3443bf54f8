"""Records of projects with many items, groups and stations."""

import re
from dataclasses import replace

import rhsreport
from tests.readback import parse_html


def tie(id, force=100, more=""):
    """CHS 100x5 in S355 has A = π · 95 · 5 = 1492 mm² and resists 529.7 kN."""
    forces = f"[{{name: ULS1, N: {force} kN}}]"
    return f"{{id: {id}, kind: member, section: CHS 100x5, grade: S355J2H, forces: {forces}{more}}}"


def slender(id):
    """A wall under 2 mm is outside the range of the rules, so it is not verified."""
    forces = "[{name: ULS1, N: -10 kN, Vz: 1 kN, My: 1 kNm}]"
    return f"{{id: {id}, kind: member, section: CHS 500x1, grade: S355J2H, length: 2 m, forces: {forces}}}"


def project(folder, items, header=""):
    path = folder / "hall.yaml"
    listing = "".join(f"  - {item}\n" for item in items)
    path.write_text(f"format: 1\nproject: {{name: Hall}}\nbasis: {{annex: FI}}\n{header}items:\n{listing}")
    return rhsreport.check(rhsreport.load_case(path))


def grouped(record, name, ids, governing):
    items = [
        replace(item, group=name, reported_with=governing) if item.id in ids else item
        for item in record.items
    ]
    return replace(record, items=items)


def nodes(record, detail="full"):
    """The elements of the English page, by id."""
    html = rhsreport.render(record, "html", lang="en", detail=detail).decode()
    page = parse_html(re.sub(r"(?s)<script>.*</script>", "", html))
    return {node.attributes.get("id", node.tag): node for node in page.all()}


def said(node):
    return " ".join(node.text().split())


def rows(node, name):
    """The cells of each row of the first table of a class, without its headings."""
    found = (
        [said(cell) for cell in row.all() if cell.tag == "td"]
        for row in node.find(name).all()
        if row.tag == "tr"
    )
    return [row for row in found if row]
