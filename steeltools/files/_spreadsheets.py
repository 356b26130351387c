"""Tables as CSV and xlsx files, in which a user's text stays text."""

import csv
import io
import re
from collections.abc import Mapping, Sequence
from math import isfinite, isnan
from typing import Any

from steeltools._style import Style

Rows = Sequence[Sequence[Any]]
SPREADSHEETS = (".xlsx", ".csv")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST = 32_767  # The most that a cell holds.


def _plain(value: Any) -> Any:
    if isinstance(value, float) and not isfinite(value):
        return None if isnan(value) else "inf"
    return _CONTROL.sub(" ", value)[:_LONGEST] or None if isinstance(value, str) else value


def _csv_cell(value: Any, how: Style) -> Any:
    if isinstance(value, float):
        return f"{value + 0.0:.10g}".replace(".", "," if how.decimal_comma else ".")
    # A spreadsheet would run such text as a formula, even in quotes.
    return f"'{value}" if isinstance(value, str) and value.lstrip()[:1] in ("=", "+", "-", "@") else value


def csv_bytes(rows: Rows, how: Style) -> bytes:
    """UTF-8 with the mark that Excel needs. With a decimal comma, semicolons part the cells."""
    file = io.StringIO()
    writer = csv.writer(file, delimiter=";" if how.decimal_comma else ",")
    writer.writerows([_csv_cell(_plain(value), how) for value in row] for row in rows)
    return file.getvalue().encode("utf-8-sig")


def xlsx_bytes(sheets: Mapping[str, Rows], tints: Mapping[str, str] | None = None) -> bytes:
    """A workbook whose sheets start with their headings. ``tints`` gives a colour to cells that hold certain words."""
    from openpyxl import Workbook
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for number, row in enumerate(rows, 1):
            for column, value in enumerate(map(_plain, row), 1):
                cell = sheet.cell(number, column, value)
                if isinstance(value, str):
                    cell.data_type, cell.quotePrefix = "s", True
                    if tints and value in tints:
                        cell.fill = PatternFill("solid", fgColor=tints[value])
                elif isinstance(value, float):
                    cell.number_format = "0.000"
                if number == 1:
                    cell.font = Font(bold=True)
        for column, values in enumerate(zip(*rows, strict=True), 1):
            widest = max(len(value) if isinstance(value, str) else 8 for value in values)
            sheet.column_dimensions[get_column_letter(column)].width = min(widest + 4, 120)
        sheet.freeze_panes = "B2"
        sheet.auto_filter.ref = sheet.dimensions
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
