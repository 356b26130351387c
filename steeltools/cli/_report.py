"""``steeltools report``."""

from argparse import Namespace
from dataclasses import replace

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc._sheets.build import summary
from steeltools.cli._command import STRICT, UNITS, Command, Option
from steeltools.cli._console import write
from steeltools.cli._report_options import SUBMISSION, report_options


def _report(given: Namespace, how: Style) -> int:
    from steeltools.designs._design import open_design
    from steeltools.reports import report

    if not given.words:
        raise InputError("", "Name a design file, as in: steeltools report design.toml -o report.pdf")
    if given.output is None:
        raise InputError("-o", "Name the report's file, ending in .html, .pdf, .docx or .tex.")
    design = open_design(given.words[0])
    chosen = {"lang": given.lang, "units": given.units, "paper": given.paper, "brief": given.brief or None}
    settings = design._settings(chosen | report_options(given, SUBMISSION))
    how = style(settings.get("lang"), settings.get("units"), settings.get("decimal_comma"))
    try:
        calculations = design._calculations()
    except InputError as error:
        raise InputError(error.text(how)) from None
    if given.strict:
        calculations = [replace(item, result=item.result._strictly()) for item in calculations]
    report(calculations, given.output, **settings)
    for number, item in enumerate(calculations, 1):
        write(f"{number}. {' '.join(item.name.split()) or item.result.check.id}: {summary(item.result, how)}")
    write(say(Text("Saved {path}", path=given.output), how))
    return int(any(item.result.ok is False for item in calculations))


COMMAND = Command(
    "report",
    Text("DESIGN.toml -o FILE"),
    Text("Run the checks of a design file and write their report."),
    (
        Option(("-o", "--output"), Text("The report's file: .html, .pdf, .docx or .tex."), "F"),
        UNITS,
        STRICT,
        *SUBMISSION,
        Option(("--paper",), Text("A4 or Letter."), "P"),
        Option(("--brief",), Text("Leave out the steps.")),
    ),
    _report,
    most=1,
)
