"""The options of a command that writes a report."""

from argparse import Namespace
from collections.abc import Sequence
from typing import Any

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.cli._command import Option

# Those that every command with a report takes.
SUBMISSION = (
    Option(("--detail",), Text("How much working the report shows: summary, governing or full."), "D"),
    Option(("--client",), Text("Title block: the client."), "T"),
    Option(("--revision",), Text("Title block: the mark of this revision."), "T"),
    Option(("--office",), Text("The office's file, with its names, logo, colours and Word template."), "F"),
    Option(("--template",), Text("A Word file whose styles, header and footer a .docx report takes."), "F"),
)
REPORT_OPTIONS = (
    *SUBMISSION,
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


def report_options(given: Namespace, options: Sequence[Option] = REPORT_OPTIONS) -> dict[str, Any]:
    """Those that were given, as keywords of ``report``."""
    found = {}
    for (flag,), _, _ in options:
        name = flag.removeprefix("--").replace("-", "_")
        if (value := getattr(given, name)) not in (None, False):
            if given.output is None:
                raise InputError(flag, "This option is for a report. Name its file with -o.")
            found[name] = value
    return found
