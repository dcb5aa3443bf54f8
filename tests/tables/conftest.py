import pytest

import rhsreport

CASE = """\
format: 1
project: {{name: Test}}
basis: {{annex: FI}}
force_tables: [{{file: "{file}", {keys}}}]
items:
  - {{id: {id}, kind: member, section: RHS 200x100x8, grade: S355J2H, length: 4 m, {item}}}
"""


@pytest.fixture
def write(tmp_path):
    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def load(write):
    """The case of one member 4 m long, with its forces from a table of this content."""

    def load(content, keys="", file="forces.csv", id="7", item=""):
        if content is not None:
            write(file, content)
        return rhsreport.load_case(write("case.yaml", CASE.format(file=file, keys=keys, id=id, item=item)))

    return load


@pytest.fixture
def refused(load):
    def refused(*arguments, **keys):
        with pytest.raises(rhsreport.CaseError) as caught:
            load(*arguments, **keys)
        return caught.value.problems

    return refused
