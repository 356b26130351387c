"""The options of a command that writes a report."""

from argparse import Namespace
from typing import Any

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.cli._command import Option

REPORT_OPTIONS = (
    Option(("--title",), Text("The report's title."), "T"),
    Option(("--project",), Text("Title block: the project."), "T"),
    Option(("--author",), Text("Title block: who prepared it."), "T"),
    Option(("--checker",), Text("Title block: who checked it."), "T"),
    Option(("--date",), Text("Title block: the date, if not today."), "T"),
    Option(("--logo",), Text("Title block: a PNG or JPEG picture."), "F"),
    Option(("--notes",), Text("Your own opening paragraphs."), "T"),
    Option(("--paper",), Text("Paper size: A4 or Letter."), "P"),
    Option(("--brief",), Text("Leave the steps out of the report.")),
    Option(("--decimal-comma",), Text("Use a decimal comma in the report.")),
)


def report_options(given: Namespace) -> dict[str, Any]:
    """Those that were given, as keywords of ``report``."""
    found = {}
    for (flag,), _, _ in REPORT_OPTIONS:
        name = flag.removeprefix("--").replace("-", "_")
        if (value := getattr(given, name)) not in (None, False):
            if given.output is None:
                raise InputError(flag, "This option is for a report. Name its file with -o.")
            found[name] = value
    return found
