"""Seeded projects to measure on.

No two members are alike. They are SHS, RHS and CHS of classes 1 to 4, and some are overloaded. Every row
has all six forces, of either sign.
"""

import math
import random
from collections.abc import Iterator
from pathlib import Path

HEADER = "member,combination,x [m],N [kN],Vy [kN],Vz [kN],T [kNm],My [kNm],Mz [kNm]\n"


def project(folder: Path, members: int, combinations: int, stations: int = 1) -> Path:
    """Write a case and its force table, and return the path of the case."""
    rng, name = random.Random(1), f"{members}x{combinations}x{stations}"
    items = []
    with (folder / f"{name}.csv").open("w", encoding="utf-8") as table:
        table.write(HEADER if stations > 1 else HEADER.replace("x [m],", ""))
        for number in range(1, members + 1):
            section, length, scales = _member(rng)
            items.append(
                f"  - {{id: M{number}, kind: member, section: {section}, length: {length} m,"
                f" grade: {rng.choice(['S355J2H', 'S420MH'])}}}\n"
            )
            for combination in range(1, combinations + 1):
                rows = _rows(rng, scales, length, stations)
                table.writelines(f"M{number},ULS{combination},{row}\n" for row in rows)
    case = folder / f"{name}.yaml"
    case.write_text(
        "format: 1\nproject: {name: Benchmark}\nbasis: {annex: FI}\n"
        f"force_tables: [{{file: {name}.csv, layout: plain}}]\nitems:\n{''.join(items)}",
        encoding="utf-8",
    )
    return case


def _member(rng: random.Random) -> tuple[str, float, list[float]]:
    """A section, a length, and the largest of each force in kN and kNm."""
    shape, h = rng.choice(["SHS", "RHS", "CHS"]), rng.randrange(100, 401, 2)
    b = round(h * rng.uniform(0.4, 0.8)) if shape == "RHS" else h
    t = round(max(2.5, h / rng.uniform(20, 75)), 1)
    section = f"CHS {h}x{t}" if shape == "CHS" else f"{shape} {h}x{b}x{t}"
    N = 0.355 * (math.pi * h if shape == "CHS" else 2 * (h + b)) * t * rng.choice([0.1, 0.15, 0.2, 0.25, 0.5])
    scales = [N, 0.2 * N, 0.3 * N, 0.15e-3 * N * b, 0.3e-3 * N * h, 0.2e-3 * N * b]
    return section, round(b * rng.uniform(0.01, 0.03), 2), scales


def _rows(rng: random.Random, scales: list[float], length: float, stations: int) -> Iterator[str]:
    N, Vy, Vz, T, My, Mz = (rng.choice([-1, 1]) * rng.uniform(0.02, 1) * scale for scale in scales)
    if stations == 1:
        yield f"{N:.3f},{Vy:.3f},{Vz:.3f},{T:.4f},{My:.4f},{Mz:.4f}"
        return
    far_y, far_z, span = (rng.uniform(-1, 1) for _ in range(3))
    for x in (station / (stations - 1) for station in range(stations)):
        about_y, about_z = 1 - x + far_y * x + 2 * span * x * (1 - x), 1 - x + far_z * x
        # As in an analysis, each shear force is the slope of its moment.
        Vz, Vy = My * (far_y - 1 + 2 * span * (1 - 2 * x)) / length, Mz * (far_z - 1) / length
        forces = (N, Vy, Vz, T, My * about_y, Mz * about_z)
        yield ",".join(f"{number:.4f}" for number in (x * length, *forces))
