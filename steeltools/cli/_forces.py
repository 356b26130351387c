"""``steeltools forces``."""

import sys
from argparse import Namespace
from typing import TYPE_CHECKING

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.cli._command import JSON, UNITS, Command, Option
from steeltools.cli._console import columns, write, write_json
from steeltools.cli._plain_sheet import wrapped

if TYPE_CHECKING:
    from steeltools.forces._table import ForceTable

READING = (
    Option(("--positive",), Text("What a positive axial force is: tension or compression."), "S"),
    Option(("--major",), Text("The column of the major-axis moment, of its shear, or both: Mz,Vy."), "C"),
    Option(
        ("--compressed",), Text("The side that a positive major-axis moment compresses: top, bottom or either."), "S"
    ),
    Option(("--force-unit", "--force_unit"), Text("The unit of forces whose columns have none."), "U"),
    Option(("--moment-unit", "--moment_unit"), Text("The unit of moments whose columns have none."), "U"),
    Option(("--decimal",), Text("The file's decimal mark, where it is ambiguous: point or comma."), "M"),
    Option(("--columns",), Text("The headings of a table that has none, separated by commas."), "H"),
    Option(("--sheet",), Text("Read only this sheet of a workbook."), "N"),
    Option(("--ignore",), Text("Columns that look like forces and need no checking, separated by commas."), "H"),
    Option(("--factored",), Text("The cases are the design combinations, whatever their names.")),
)
COMMA = Option(("--decimal-comma",), Text("Write numbers with a decimal comma, and CSV with semicolons."))


def read_given(given: Namespace, how: Style) -> "ForceTable":
    """The force table that a command's first word names, read with its options."""
    from steeltools.forces._notices import watcher
    from steeltools.forces.reading._reader import read_forces

    if not given.words:
        raise InputError("", "Name the file that holds the forces.")
    names = (option.flags[0][2:].replace("-", "_") for option in READING)
    return read_forces(given.words[0], progress=watcher(True, how), **{name: getattr(given, name) for name in names})


def notice_lines(groups: list[tuple[str, list[str]]]) -> list[str]:
    """The problems, warnings and convention of a force table or a batch."""
    lines = []
    for title, items in groups:
        lines += ["", title]
        lines += [f"{'   ' if at else '  -'} {line.strip()}" for item in items for at, line in enumerate(wrapped(item))]
    return lines


def _run(given: Namespace, how: Style) -> int:
    from steeltools.forces._table import notices

    how = style(how.lang, how.units, given.decimal_comma or None)
    forces = read_given(given, how)
    if given.json:
        write_json(forces.summary(how))
        for problem in forces.problems:
            write(f"steeltools: {problem.text(how)}", sys.stderr)
    else:
        write("\n".join([*columns(forces._facts(how), ""), *notice_lines(notices(forces, how))]))
    if given.template is not None:
        from steeltools.forces._batch import members_template

        members_template(
            forces, given.template, how.lang, how.units, decimal_comma=how.decimal_comma, groups=given.groups
        )
        write(say(Text("Saved {path}", path=given.template), how), sys.stderr if given.json else None)
    return 2 if forces.problems else 0


COMMAND = Command(
    "forces",
    Text("FILE"),
    Text("Show how a table of member forces is read."),
    (
        Option(("--template",), Text("Write a members table to fill in, as .xlsx or .csv."), "F"),
        Option(("--groups",), Text("In that table, one row for each section of the model.")),
        *READING,
        UNITS,
        COMMA,
        JSON,
    ),
    _run,
    most=1,
)
