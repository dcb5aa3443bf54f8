"""The YAML parser's errors in words for an engineer."""

import yaml

from rhsreport.text import Words
from rhsreport.text.message import message

# By a part of what the parser says, in its C or its Python wording. The first that fits is used.
_CAUSES = {
    "tab character": "syntax.tab",
    "mapping values are not allowed": "syntax.colon",
    "sequence entries are not allowed": "syntax.dash",
    "expected ':'": "syntax.no_colon",
    "',' or '}'": "syntax.open_brace",
    "',' or ']'": "syntax.open_bracket",
    "escape": "syntax.backslash",
    "hexdecimal": "syntax.backslash",
    "quoted scalar": "syntax.open_quote",
    "cannot start any token": "syntax.first_character",
    "while scanning an a": "syntax.first_character",  # an anchor or an alias
    "while parsing a block": "syntax.indentation",
    "document start": "syntax.indentation",
}


def syntax_cause(error: yaml.MarkedYAMLError, max_depth: int) -> Words:
    said = f"{error.context} {error.problem}"
    if "nesting depth" in said:  # the parser reads ahead, and meets its own limit first
        return message("limit.depth", most=max_depth)
    key = next((key for part, key in _CAUSES.items() if part in said), "syntax.other")
    cause = message("syntax.invalid", cause=message(key))
    found, begun = error.problem_mark, error.context_mark
    if found is not None and begun is not None and begun.line != found.line:
        return cause + message("syntax.from_line", line=begun.line + 1)
    return cause
