import os
import textwrap

import pytest

from rhsreport.cli import main

pytest.register_assert_rewrite("tests.readback", "tests.replay", "tests.support")

os.environ["RHSREPORT_LANG"] = "en"  # whatever the locale of the machine

COLUMN = """\
format: 1
project: {name: Test}
basis: {annex: FI}
items:
  - id: C1
    kind: member
    section: SHS 200x200x5
    grade: S420MH
    length: 4 m
    forces:
      - {name: ULS1, N: -1000 kN}
"""


@pytest.fixture
def case_file(tmp_path):
    """Writes a column that passes at 0.966, with texts replaced and more keys added to its item."""

    def write(*replacements, item="", name="case.yaml"):
        text = COLUMN + textwrap.indent(textwrap.dedent(item), "    ")
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    return write


@pytest.fixture
def run(capfd, tmp_path, monkeypatch):
    """Runs the command in an empty folder, and gives its status, stdout and stderr."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        out, err = capfd.readouterr()
        for defect in ("Traceback", "internal error", "sisäinen virhe"):  # status 2 must not hide a crash
            assert defect not in err, err
        return status, out, err

    return run
