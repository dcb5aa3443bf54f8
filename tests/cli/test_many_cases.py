import json
import os
import sys
import time
from pathlib import Path

import pytest

from rhsreport.cli import parallel, progress
from rhsreport.cli.voice import Voice
from tests.cli import jobs


def test_output_is_in_the_order_given_and_the_same_as_alone(run, case_file):
    cases = [case_file(("-1000", f"-{n}00"), name=f"{n}.yaml") for n in (9, 11, 3, 5)]
    bad = case_file(("4 m", "4"), name="bad.yaml")
    status, out, err = run("check", *cases[:2], bad, *cases[2:], "--json")
    assert (status, err.count("\n"), "bad.yaml:9" in err) == (2, 1, True)
    assert out == "".join(run("check", case, "--json")[1] for case in cases)
    assert [json.loads(line)["status"] for line in out.splitlines()] == ["pass", "fail", "pass", "pass"]


def test_neither_a_defect_nor_a_dead_worker_stops_the_others(case_file, monkeypatch, capfd):
    monkeypatch.setattr(parallel, "cores", lambda: 2)
    paths = [case_file(name=f"{name}.yaml") for name in ("a", "b", "dies", "raises", "dies", "c")]
    outcomes, say = [], Voice("en")

    def deliver(path, outcome):
        outcomes.append(outcome)
        return outcome.tell(say)

    assert parallel.each_case(jobs.by_name, paths, say, deliver) == [0, 0, 2, 2, 2, 0]
    assert len({str(os.getpid()), *outcomes[0].lines, *outcomes[1].lines}) == 3
    died, raised, _ = capfd.readouterr().err.splitlines()
    assert died.startswith(f"{paths[2]}: its process ended unexpectedly (exit code 9)")
    assert raised.startswith(f"{paths[3]}: internal error (KeyError: 'oops')")


def test_a_report_replaces_no_file_that_its_case_names(run, case_file):
    Path("case.html").write_text("The model")
    case = case_file(("items:", "chapters: [{title: Model, file: case.html}]\nitems:"))
    status, _, err = run("build", case, "-o", ".", "--format", "json,html")
    assert (status, "a file that the case names" in err) == (2, True)
    assert (Path("case.html").read_text(), Path("case.json").exists()) == ("The model", False)


@pytest.mark.parametrize(("folder", "status"), [(".", 2), ("out", 0)])
def test_a_report_is_not_put_where_a_pattern_would_read_it(run, case_file, folder, status):
    Path("case-forces.csv").write_text("member,combination,N [kN]\nC1,ULS2,-5\n")
    case = case_file(("items:", "force_tables: [{file: 'CASE*.*s*', layout: plain}]\nitems:"))
    assert run("build", case, "-o", folder, "--format", "xlsx")[0] == status
    assert Path(folder, "case.xlsx").exists() == (status == 0)


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_is_shown_on_a_terminal_alone(monkeypatch, capsys, is_terminal):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    monkeypatch.setattr(progress, "DELAY", 0)
    meter, shown = progress.Progress(), ""
    with meter.shown():
        meter.begin("Checking")
        meter.reach(3, 8)
        for _ in range(600 if is_terminal else 10):
            time.sleep(0.05)
            if "3/8" in (shown := shown + capsys.readouterr().err):
                break
    assert ("Checking" in shown and "3/8" in shown) if is_terminal else not shown


def test_a_short_run_shows_no_progress(run, case_file, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setattr(progress, "DELAY", 3600)
    assert run("check", case_file())[::2] == (0, "")
