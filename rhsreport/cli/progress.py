"""A line on stderr that shows how far a long run is. Only a terminal gets it."""

import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

Thing = TypeVar("Thing")

DELAY = 1.0  # s; a shorter run shows nothing
_INTERVAL = 0.2
_COUNTED = "{desc} {percentage:3.0f}% |{bar}| {n}/{total}  {elapsed}"
_UNCOUNTED = "{desc} ...  {elapsed}"


class Progress:
    """Told of the work as it goes. It shows nothing by itself."""

    def __init__(self) -> None:
        self.label, self.done, self.total = "", 0, 0
        self._drawing = threading.Lock()
        self._bar: Any = None

    def begin(self, label: str) -> None:
        self.label, self.done, self.total = label, 0, 0

    def reach(self, done: int, total: int) -> None:
        self.done, self.total = done, total

    def each(self, things: Sequence[Thing]) -> Iterator[Thing]:
        for done, thing in enumerate(things):
            self.reach(done, len(things))
            yield thing

    @contextmanager
    def shown(self) -> Iterator[None]:
        """From a thread, so that the clock runs through a step that cannot be counted."""
        if not sys.stderr.isatty():
            yield
            return
        finished = threading.Event()
        painter = threading.Thread(target=self._draw_until, args=[finished], daemon=True)
        painter.start()
        try:
            yield
        finally:
            finished.set()
            painter.join()

    @contextmanager
    def hidden(self) -> Iterator[None]:
        """While something else is printed."""
        with self._drawing:
            if self._bar is not None:
                self._bar.clear()
            yield

    def _draw_until(self, finished: threading.Event) -> None:
        if finished.wait(DELAY):
            return
        from tqdm import tqdm

        with self._drawing:
            bar = self._bar = tqdm(desc=self.label, bar_format=_UNCOUNTED, leave=False, dynamic_ncols=True)
        with bar:
            while not finished.wait(_INTERVAL):
                with self._drawing:
                    bar.desc, bar.n, bar.total = self.label, self.done, self.total
                    bar.bar_format = _COUNTED if bar.total else _UNCOUNTED
                    bar.refresh()
