import json
import os
import queue
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest

from rhsreport.cli import watch
from tests.support import ROOT

TABLES = ("items:", "force_tables: [{file: 'forces/*.csv', layout: plain}]\nitems:")
WATCHING = "Watching for changes"


def table(name, N):
    Path("forces").mkdir(exist_ok=True)
    Path("forces", name).write_text(f"member,combination,N [kN]\nC1,{name},{N}\n")
    return f"forces/{name}"


@pytest.fixture
def watched(run, monkeypatch):
    """Watches while each step changes files and names them. Gives the status and what each step printed."""

    def watched(cases, *steps):
        def saves(folders):
            yield set()
            for step in steps:
                print("<step>")
                print("<step>", file=sys.stderr)
                yield {os.path.realpath(name) for name in step()}
            raise KeyboardInterrupt

        monkeypatch.setattr(watch, "_saves", saves)
        status, out, err = run("build", *cases, "--watch", "--format", "json", "-o", ".")
        return status, [a + b for a, b in zip(out.split("<step>\n"), err.split("<step>\n"), strict=True)]

    return watched


def test_only_an_input_starts_a_build(watched, case_file):
    table("a.csv", -1)
    status, told = watched(
        [case_file(TABLES)],
        lambda: ["case.json", ".0123.tmp", "notes.txt", "forces/~$a.csv", "forces/a.txt", "a.csv", "."],
        lambda: [table("a.csv", -2)],
        lambda: [table("NEW.CSV", -1100)],
    )
    assert [("wrote" in text, "FAIL" in text) for text in told] == [
        (True, False),
        (False, False),
        (True, False),
        (True, True),
    ]
    assert status == 1


def test_a_bad_case_is_told_once_and_built_when_the_file_that_it_lacks_comes(watched, case_file):
    status, told = watched(
        [case_file(TABLES)], lambda: ["errors.log"], lambda: ["case.yaml"], lambda: [table("a.csv", -1)]
    )
    assert [bool(text) for text in told] == [True, False, True, True]
    assert (status, ["wrote" in text for text in told]) == (0, [False, False, False, True])


def test_only_the_case_that_changed_is_built(watched, case_file):
    _, (first, second) = watched([case_file(name="a.yaml"), case_file(name="b.yaml")], lambda: ["b.yaml"])
    assert (first.count("wrote"), second.count("wrote"), "b.json" in second) == (2, 1, True)


def test_a_folder_that_is_not_there(run):
    status, _, err = run("build", "none/case.yaml", "--watch")
    assert (status, "cannot watch" in err) == (2, True)


@pytest.mark.skipif(os.name == "nt", reason="sends SIGINT")
def test_real_saves_until_ctrl_c(case_file, tmp_path):
    case, lines = case_file(), queue.Queue()
    script = (
        "import signal, runpy; signal.signal(2, signal.default_int_handler); runpy.run_module('rhsreport')"
    )
    process = subprocess.Popen(
        [sys.executable, "-c", script, "build", case, "--watch", "--format", "json"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )
    reader = threading.Thread(target=lambda: [lines.put(line) for line in process.stdout])
    reader.start()

    def told():
        text = ""
        while WATCHING not in text:
            text += lines.get(timeout=60)
        return text

    try:
        assert "0.966" in told()
        case_file(("4 m", "4"), name="saved.tmp").replace(case)
        assert "has no unit" in told()
        case_file(("-1000", "-1100"), name="saved.tmp").replace(case)
        assert "1.063" in told()
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 1
    finally:
        process.kill()
        reader.join()
    assert lines.empty()
    assert json.loads((tmp_path / "out" / "case.json").read_bytes())["status"] == "fail"


def test_ctrl_c_in_the_middle_of_a_build_is_no_pass(watched, case_file, monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    def save():
        monkeypatch.setattr("rhsreport.cli.work.load_case", interrupted)
        return ["case.yaml"]

    assert watched([case_file()], save)[0] == 130
