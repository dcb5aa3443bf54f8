import subprocess
import sys
import zipfile

from hatchling.builders.wheel import WheelBuilder

from tests.support import ROOT


def test_the_wheel_builds_a_report_from_any_folder(case_file, tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path / "dist"), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    script = (
        "import sys; sys.path.insert(0, 'site'); import rhsreport.cli;"
        "print(rhsreport.__file__); sys.exit(rhsreport.cli.main())"
    )
    command = [sys.executable, "-c", script, "build", case_file(), "--format", "html"]
    built = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert built.stdout.startswith(str(tmp_path / "site"))
    html = (tmp_path / "out" / "case.html").read_text(encoding="utf-8")
    assert all(part in html for part in ("@font-face", ".frac", "Nurjahduskestävyys"))
