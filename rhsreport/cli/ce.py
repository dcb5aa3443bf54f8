"""Write the CE file of each component."""

import argparse
from functools import partial
from pathlib import Path

from rhsreport.cli.arguments import Parser
from rhsreport.cli.files import Inputs, write_all
from rhsreport.cli.output import NOT_PASSED, lacking, unwritable
from rhsreport.cli.voice import Voice
from rhsreport.cli.work import Job, Outcome, alone
from rhsreport.document.ce import DOCUMENTS, ce_file
from rhsreport.text import file_name
from rhsreport.text.message import Refusal, message


def add_arguments(parser: Parser, say: Voice) -> None:
    parser.add_argument("case", type=Path, metavar="CASE", help=say("help.case_with_components"))
    parser.add_folder()
    parser.add_argument(
        "--format", choices=["pdf", "html"], default="pdf", help=say("help.default", value="pdf")
    )


def run(options: argparse.Namespace, say: Voice) -> int:
    outcome = alone(partial(_documents, options), options.case, say)
    try:
        write_all(outcome.files)
    except OSError as error:
        outcome.refuse(unwritable(options.case, options.folder, error))
    return outcome.tell(say)


def _documents(options: argparse.Namespace, job: Job) -> Outcome:
    record, say, inputs = job.record(), job.say, Inputs.of(job.path, job.case)
    if not record.components:
        raise Refusal("ce.no_components", path=job.path)
    job.progress.begin(say("progress.writing", format=options.format.upper()))
    contents, outcome = ce_file(record, options.format, options.lang), Outcome()
    for component in record.components:
        state = "ce.draft" if component.missing else "ce.complete"
        outcome.lines += [
            say(state, mark=component.mark, method=component.method),
            *lacking(component.missing, say),
        ]
        if component.is_designed_by_manufacturer:
            outcome.lines.append(f"  {say('ce.supply_calculation')}")
        for name in DOCUMENTS:
            target = (
                options.folder / f"{job.path.stem}-{file_name(component.mark)}" / f"{name}.{options.format}"
            )
            if (component.mark, name) in contents:
                if inputs.holds(target):
                    raise Refusal("cli.replaces_input", path=job.path, target=target)
                outcome.files[target] = contents[component.mark, name]
                outcome.lines.append(f"  {say('cli.wrote', path=target)}")
            elif target.exists():
                outcome.complaints.append(message("ce.stale", path=target))
        if component.missing:
            outcome.status = NOT_PASSED
    return outcome
