"""Print the JSON Schema of a case, for editors."""

import argparse
import json

from rhsreport.case.schema import case_schema
from rhsreport.cli.arguments import Parser
from rhsreport.cli.output import PASSED
from rhsreport.cli.voice import Voice


def add_arguments(parser: Parser, say: Voice) -> None:
    """It has none of its own."""


def run(options: argparse.Namespace, say: Voice) -> int:
    print(json.dumps(case_schema(), indent=1))
    return PASSED
