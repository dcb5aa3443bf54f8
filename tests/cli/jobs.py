"""Work that goes wrong, where a worker process can import it."""

import os

from rhsreport.cli.work import Outcome


def by_name(job):
    if job.path.stem == "dies":
        os._exit(9)
    if job.path.stem == "raises":
        raise KeyError("oops")
    return Outcome(lines=[str(os.getpid())])
