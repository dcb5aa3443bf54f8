"""Model-computed deflection checks (the Finnish annex to EN 1993-1-1 7.2)."""

DIVISORS = {
    "roof-girder": 300,
    "floor-girder": 400,
    "cantilever": 150,
    "purlin": 200,
    "wall-rail": 150,
    "sway-low-rise": 150,
    "sway": 400,
}


def checks(d, entry):
    limit = entry["limit"]
    if isinstance(limit, str):
        limit = entry.get("span", d.length) / (DIVISORS.get(limit) or float(limit.removeprefix("L/")))
    cancelled = min(entry.get("precamber", 0), entry.get("permanent", 0))
    yield "deflection", (abs(entry["value"]) - cancelled) / limit
