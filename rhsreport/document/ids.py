"""Many ids in little room."""

import re
from collections.abc import Iterator, Sequence

from rhsreport.text import Words, words

MOST = 40  # ids and ranges that a list shows, unless it must be whole
_NUMBERED = re.compile(r"(.*?)([0-9]{1,9})([^0-9]*)", re.DOTALL)


def listed(ids: Sequence[str], among: Sequence[str] = (), whole: bool = False) -> Words:
    """The shortest way to say which of the items `among` are meant."""
    own = list(ranges(ids))
    chosen = set(ids)
    others = list(ranges([id for id in among if id not in chosen]))
    if len(among) > 1 and not others:
        return words("report", "text.all_items")
    if others and len(own) > 6 and len(others) < min(len(own), MOST + 1):
        return words("report", "text.all_but", ids=", ".join(others))
    if whole or len(own) <= MOST:
        return Words.same(", ".join(own))
    return words("report", "text.and_more", ids=", ".join(own[:10]), count=len(chosen))


def ranges(ids: Sequence[str]) -> Iterator[str]:
    """D1…D40 stands for all forty, and for no id that is not among them."""
    left = dict.fromkeys(ids)
    for id in ids:
        if id not in left:
            continue
        run = [id]
        while (before := _neighbour(run[-1], -1)) in left and _neighbour(before, 1) == run[-1]:
            run.append(before)
        run.reverse()
        while (after := _neighbour(run[-1], 1)) in left:
            run.append(after)
        for one in run:
            del left[one]
        yield from [f"{run[0]}…{run[-1]}"] if len(run) > 3 else run


def _neighbour(id: str, step: int) -> str:
    """With its last number changed, and its leading zeros kept."""
    if (match := _NUMBERED.fullmatch(id)) is None or int(match[2]) + step < 0:
        return ""
    width = len(match[2]) if match[2].startswith("0") else 0
    return f"{match[1]}{int(match[2]) + step:0{width}}{match[3]}"
