"""Where the time goes, as ratios within one run. Run with `make bench`."""

import random
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import rhsreport
from rhsreport.document.language import Language
from rhsreport.document.page import calculation_page
from rhsreport.document.pdf import lay_out

DEMO = Path(__file__).parents[1] / "cases" / "demo.yaml"
COMBINATIONS = 2000


def best(work: Callable[[], object], repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def column(folder: Path, combinations: int) -> Path:
    rng = random.Random(1)
    row = "      - {{N: -{} kN, Vz: {} kN, My: {} kNm}}\n"
    rows = (row.format(*(rng.randint(1, most) for most in (600, 90, 40))) for _ in range(combinations))
    path = folder / f"{combinations}.yaml"
    path.write_text(
        "format: 1\nproject: {name: Benchmark}\nbasis: {annex: FI}\nitems:\n"
        "  - id: C1\n    kind: member\n    section: RHS 200x120x8\n    grade: S355J2H\n    length: 4 m\n"
        f"    forces:\n{''.join(rows)}"
    )
    return path


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        one, many = (rhsreport.load_case(column(Path(folder), n)) for n in (1, COMBINATIONS))
    recorded = best(lambda: rhsreport.check(one), 20)
    screened = (best(lambda: rhsreport.check(many)) - recorded) / (COMBINATIONS - 1)
    ratio = recorded / screened
    print(f"recording a member / screening a combination  {ratio:6.0f}  ({screened * 1e6:.0f} µs)")

    case = rhsreport.load_case(DEMO)
    record = rhsreport.check(case)
    html = calculation_page(record, Language("fi-en"), "full", False, record.missing)
    checking, page = best(lambda: rhsreport.check(case)), best(lambda: rhsreport.render(record, "html"))
    pdf, bare = best(lambda: rhsreport.render(record, "pdf")), best(lambda: lay_out(html).write_pdf())
    print(f"demo: HTML / check                            {page / checking:6.1f}  ({page * 1e3:.0f} ms)")
    print(f"demo: PDF / HTML                              {pdf / page:6.0f}  ({pdf:.1f} s)")
    print(f"demo: PDF / bare WeasyPrint on the same HTML  {pdf / bare:6.2f}")


if __name__ == "__main__":
    main()
