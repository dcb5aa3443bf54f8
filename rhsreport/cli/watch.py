"""Doing a command's work again whenever an input is saved."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from rhsreport.archive.wording import cause_of
from rhsreport.cli.files import Inputs, identity
from rhsreport.cli.output import INTERRUPTED, complain
from rhsreport.cli.parallel import each_case
from rhsreport.cli.voice import Voice
from rhsreport.cli.work import Outcome, Work
from rhsreport.text import Words
from rhsreport.text.message import Refusal

_QUIET = 200  # ms with no change, after which a save is taken to be complete


class _Watched:
    """A case, and what its latest run showed of it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.status = INTERRUPTED  # until a run ends
        self.inputs: Inputs | None = None  # when it was last read
        self.errors: list[Words] | None = None  # why it cannot be read now
        self.was_saved = True

    def is_due(self, changed: Collection[str]) -> bool:
        """A case that cannot be read may wait for any file, such as a table that it names and lacks."""
        inputs = self.inputs
        self.was_saved = identity(self.path) in changed or (
            inputs is not None and any(inputs.holds(file) or inputs.would_take(file) for file in changed)
        )
        folder = identity(self.path.parent)
        may_be_mended = self.errors is not None and any(Path(f).is_relative_to(folder) for f in changed)
        return self.was_saved or may_be_mended

    def has_news(self, outcome: Outcome) -> bool:
        """Repeating an error for no reason would never end if the errors went to a file in the folder."""
        errors = outcome.complaints if outcome.inputs is None else None
        is_repeat = errors is not None and errors == self.errors and not self.was_saved
        self.inputs, self.errors = outcome.inputs or self.inputs, errors
        return not is_repeat


def watch(
    work: Work,
    paths: Sequence[Path],
    say: Voice,
    deliver: Callable[[Path, Outcome], int],
    outputs: Collection[Path],
) -> int:
    """Until Ctrl-C. The status is then that of the latest runs, unless one was cut short."""
    cases = {path: _Watched(path) for path in paths}
    own = {identity(path) for path in outputs}
    told: list[Path] = []

    def deliver_news(path: Path, outcome: Outcome) -> int:
        case = cases[path]
        case.status = outcome.status
        if case.has_news(outcome):
            case.status = deliver(path, outcome)
            told.append(path)
        return case.status

    # A case names only files under its folder. The case itself may be a link to elsewhere.
    folders = {folder for path in paths for folder in (path.parent.resolve(), path.resolve().parent)}
    with suppress(KeyboardInterrupt):
        for round, saved in enumerate(_saves(folders)):
            changed = {identity(file) for file in saved if identity(file) not in own}
            due = [path for path, case in cases.items() if round == 0 or case.is_due(changed)]
            for path in due:
                cases[path].status = INTERRUPTED
            each_case(work, due, say, deliver_news)
            if told:
                complain(say("build.watching"))
                told.clear()
    return max(case.status for case in cases.values())


def _saves(folders: Collection[Path], by_polling: bool = False) -> Iterator[set[str]]:
    """The first comes once the watch is set, so that nothing saved during the first run is missed.

    Folders are watched and not files, as many editors save by renaming a new file over the old.
    """
    import watchfiles

    try:
        for changes in watchfiles.watch(
            *folders,
            watch_filter=None,
            step=_QUIET,
            rust_timeout=_QUIET,
            yield_on_timeout=True,
            force_polling=by_polling or None,
            ignore_permission_denied=by_polling,  # it hides every other failure to watch too
        ):
            yield {file for _, file in changes}
    except (OSError, RuntimeError) as error:
        if not by_polling and all(folder.is_dir() for folder in folders):  # too many, or one is closed to us
            yield from _saves(folders, by_polling=True)
        names = ", ".join(sorted(map(str, folders)))
        raise Refusal("build.cannot_watch", folder=names, cause=cause_of(error)) from None
