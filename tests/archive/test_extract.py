import json
from pathlib import Path

import pytest


def tree(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in Path(folder).rglob("*")
        if path.is_file()
    }


def test_the_folder_builds_the_same_report_again(run, project):
    assert run("extract", project / "tie.pdf", "-o", "a/b")[0] == 0
    assert set(tree("a/b")) == {"tie.yaml", "tie.record.json", "lögo.png", "text/model.md", "kuvat/a.jpg"}
    run("build", "a/b/tie.yaml", "--format", "pdf")
    assert Path("out/tie.pdf").read_bytes() == (project / "tie.pdf").read_bytes()


@pytest.mark.parametrize("existing", ["tie.record.json", "text"])
def test_nothing_is_overwritten_and_nothing_left_half_done(run, project, existing):
    Path("x").mkdir()
    Path("x", existing).write_text("mine")
    assert run("extract", project / "tie.pdf", "-o", "x")[0] == 2
    assert ([path.name for path in Path("x").iterdir()], tree("x")) == ([existing], {existing: b"mine"})


@pytest.mark.parametrize("link", ["text", "tie.yaml"])
def test_a_link_does_not_lead_it_out(run, project, tmp_path, link):
    for folder in ("x", "elsewhere"):
        Path(folder).mkdir()
    Path("x", link).symlink_to(tmp_path / ("elsewhere" if link == "text" else "elsewhere/new"))
    assert (run("extract", project / "tie.pdf", "-o", "x")[0], tree("elsewhere")) == (2, {})


@pytest.mark.parametrize(
    "name", ["../out.txt", "a/../../out.txt", "{root}/out.txt", "..\\out.txt", "C:out.txt", "a//b", "a\nb"]
)
@pytest.mark.parametrize("listed", [True, False])
def test_no_attachment_name_leads_it_out(run, tmp_path, altered, name, listed):
    name = name.format(root=tmp_path)

    def attachments(files):
        record = json.loads(files["tie.record.json"])
        record["inputs"]["files"] += [{"name": name, "sha256": ""}] * listed
        return files | {name: b"x", "tie.record.json": json.dumps(record).encode()}

    path = altered(attachments)
    for command in (["extract", path, "-o", "x"], ["verify", path]):
        assert run(*command)[0] == (2 if listed else 1)
    assert {name for name in tree(tmp_path) if not name.startswith("x/")} == {"altered.pdf"}
    assert len(tree("x")) == (0 if listed else 5)
