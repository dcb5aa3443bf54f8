"""Several cases at once, on all cores.

Each worker has a pipe of its own. In the standard library's pools, one that dies takes the others with it.
"""

import os
import signal
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from rhsreport.cli.progress import Progress
from rhsreport.cli.voice import Voice
from rhsreport.cli.work import Outcome, Work, alone, outcome_of
from rhsreport.text.message import message

_MOST_WORKERS = 60  # Windows cannot wait for more


def each_case(
    work: Work, paths: Sequence[Path], say: Voice, deliver: Callable[[Path, Outcome], int]
) -> list[int]:
    """Delivers the outcomes in the order of the paths, each as soon as it can. Returns their statuses."""
    if len(paths) < 2:
        return [deliver(path, alone(work, path, say)) for path in paths]
    statuses: list[int] = []
    waiting: dict[int, Outcome] = {}
    progress = Progress()
    progress.begin(say("progress.cases"))
    progress.reach(0, len(paths))
    with progress.shown(), closing(_as_finished(work, paths, say)) as finished:
        for done, (index, outcome) in enumerate(finished, 1):
            progress.reach(done, len(paths))
            waiting[index] = outcome
            while (turn := len(statuses)) in waiting:
                with progress.hidden():
                    statuses.append(deliver(paths[turn], waiting.pop(turn)))
    return statuses


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _as_finished(work: Work, paths: Sequence[Path], say: Voice) -> Generator[tuple[int, Outcome], None, None]:
    import multiprocessing.connection

    context = multiprocessing.get_context("spawn")  # Pango's threads do not survive a fork
    queue, most = deque(enumerate(paths)), min(cores(), _MOST_WORKERS)
    workers: dict[Any, Any] = {}  # pipe: process
    busy: dict[Any, int] = {}  # pipe: the index of its case
    try:
        while queue or busy:
            while queue and len(busy) < most:
                if (pipe := next((pipe for pipe in workers if pipe not in busy), None)) is None:
                    pipe, far_end = context.Pipe()
                    process = context.Process(target=_serve, args=(far_end, work, say))
                    with far_end, _deaf_to_interrupts():
                        process.start()
                        workers[pipe] = process
                busy[pipe], path = queue.popleft()
                with suppress(OSError):  # it has died, which reading from it will tell
                    pipe.send(path)
            ready: list[Any] = multiprocessing.connection.wait(list(busy))
            for pipe in ready:
                index = busy.pop(pipe)
                try:
                    outcome = pipe.recv()
                except (EOFError, OSError):
                    code = _stop(pipe, workers.pop(pipe))
                    outcome = Outcome().refuse(message("cli.died", path=paths[index], code=code))
                yield index, outcome
    finally:
        for pipe, process in workers.items():
            process.terminate()
            _stop(pipe, process)


def _stop(pipe: Any, process: Any) -> int:
    pipe.close()
    process.join()
    return int(process.exitcode)


@contextmanager
def _deaf_to_interrupts() -> Iterator[None]:
    """A worker inherits this, so Ctrl-C raises nothing in it even while it starts. The command ends it."""
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _serve(pipe: Any, work: Work, say: Voice) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Windows inherits nothing
    with suppress(EOFError, OSError):  # the command has ended
        while True:
            pipe.send(outcome_of(work, pipe.recv(), say, Progress()))
