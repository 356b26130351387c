"""The names of a class, from a list or from a file as a teacher saves it."""

import os
import re
from collections.abc import Iterable, Mapping
from typing import Any

from steeltools._errors import InputError
from steeltools.files._cells import Grid, _text_rows, cleaned, folded, read_cells, split_heading
from steeltools.teaching._draws import identity

_WORD = (
    "(?:nombres?|apellidos?|paterno|materno|primer|segundo|completos?|alumn[oa]s?a?|estudiantes?|participantes?"
    "|names?|surnames?|first|last|given|family|middle|full|students?)"
)
_NAME = re.compile(f"{_WORD}(?:(?:y|and|del?|la|los)*{_WORD})*")
_PART = re.compile("nombre|apellido|name")
_NUMBER = re.compile(r"(?:student)?id|codigo|code|matricula|dni|carnet?|legajo|cedula|rut")
_NUMBERING = re.compile(r"^(?:\d{1,3} ?[.)-]+ ?|\d{1,3} |[-•*] )(?=[^\W\d])")
_TITLE_ROWS = 20

Row = tuple[int, list[str]]


def _columns(cells: list[str]) -> list[int]:
    """The columns that hold a name, if this is the row of headings; failing those, the student's number."""
    words = [folded(split_heading(cell)[0]) for cell in cells]
    names = [index for index, word in enumerate(words) if _NAME.fullmatch(word)]
    parts = [index for index in names if _PART.search(words[index])]
    whole = [index for index in parts if re.search("complet|full|nombre.*apellido|apellido.*nombre", words[index])]
    numbers = [index for index, word in enumerate(words) if _NUMBER.fullmatch(word)]
    return whole[:1] or parts or names[:1] or numbers[:1]


def _bare_name(number: int, cells: list[str], grid: Grid) -> str:
    """The name in a row that has no heading to go by."""
    filled = [cell for cell in cells if cell]
    words = [cell for cell in filled if re.search(r"[^\W\d]{2}", cell) and "@" not in cell] or filled
    if len(words) == 1 or grid.separator == " " or (len(words) == 2 and grid.separator == ","):
        return (", " if grid.separator == "," else " ").join(words)
    raise InputError(
        "", "Row {row} has several columns. Add a row of headings, with “Name” over the names.", row=number
    )


def _names(grid: Grid, rows: list[Row]) -> Iterable[tuple[int, str]]:
    top = next((index for index, row in enumerate(rows[:_TITLE_ROWS]) if _columns(row[1])), None)
    if top is None:
        yield from ((number, _bare_name(number, cells, grid)) for number, cells in rows)
        return
    headings = rows[top][1]
    columns, width = _columns(headings), max(index for index, cell in enumerate(headings) if cell) + 1
    for number, cells in rows[top + 1 :]:
        if cells[:width] == headings[:width]:
            continue
        if width == 1:
            yield number, _bare_name(number, cells, grid)
        elif any(cells[width:]):
            raise InputError("", "Row {row} has more cells than headings. Quote a name that has a comma.", row=number)
        elif name := " ".join(filter(None, (cells[index] for index in columns if index < len(cells)))):
            yield number, name
        elif any(cell and not cell.isdecimal() for cell in cells):
            raise InputError("", "Row {row} has no name. Fill it in, or delete the row.", row=number)


def _from_file(source: Any) -> list[tuple[int, str]]:
    sheets = []
    for grid in read_cells(source):
        # One column has no separator, yet a spreadsheet quotes the names in it that have a comma.
        quoted = grid.separator == " " and re.search('(?m)^"', grid.text)
        read = _text_rows(grid.text, "\t") if quoted else grid.rows()
        rows = [(number, [cleaned(cell) for cell in cells]) for number, cells in read]
        rows = [row for row in rows if identity("".join(row[1])) and not _is_remark(row[1])]
        if rows:
            sheets.append((grid, rows))
    headed = [sheet for sheet in sheets if any(_columns(cells) for _, cells in sheet[1][:_TITLE_ROWS])] or sheets
    if len(headed) > 1:
        names = [grid.name for grid, _ in headed]
        raise InputError("", "Several sheets could be the class list: {names}. Keep one.", names=names)
    return [(number, _NUMBERING.sub("", name)) for sheet in headed for number, name in _names(*sheet)]


def _is_remark(cells: list[str]) -> bool:
    """Whether a row is a comment. "#" may also head a column of numbers, or start a spreadsheet's #N/A."""
    return cells[0].startswith(("# ", "sep=")) or (bool(re.match("#.*[a-z]", cells[0])) and not any(cells[1:]))


def class_list(students: Any) -> list[str]:
    """Names, given as such or as a CSV, text or xlsx file or a DataFrame. Nobody is dropped, and nobody is twice."""
    if not isinstance(students, str | bytes | os.PathLike) and isinstance(students, Iterable):
        if not hasattr(students, "read") and not hasattr(students, "itertuples"):
            students = list(students)
    if isinstance(students, list) and not (students and isinstance(students[0], Mapping)):
        found = list(enumerate((cleaned(str(name)) if isinstance(name, str | int) else "" for name in students), 1))
    else:
        found = _from_file(students)
    seen: dict[str, int] = {}
    for number, name in found:
        if not identity(name):
            raise InputError("students", "Row {row} has no name. Fill it in, or delete the row.", row=number)
        if (first := seen.setdefault(name.casefold(), number)) != number:
            raise InputError(
                "students",
                "“{name}” is in rows {first} and {second}. If they are two people, add a number to one name.",
                name=name,
                first=first,
                second=number,
            )
    if not found:
        raise InputError("students", "The class list has no names.")
    return [name for _, name in found]
