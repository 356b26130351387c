"""The values in the sheets of an .xlsx or .xls workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from importlib.util import find_spec
from typing import Any, NamedTuple

from steeltools._errors import InputError

MOST_EXPANDED = 1_000_000_000
MOST_EXPANSION = 100  # A real workbook expands about tenfold.
XLSX, XLS = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SMALL = 20_000_000  # Below this, any expansion is harmless.
_SHEET_ROWS = 1_048_576
_DENSE = 30_000_000  # The cells of a sheet's rectangle, all of which calamine holds in memory.

Values = Iterator[tuple[int, Sequence[Any]]]


class Sheet(NamedTuple):
    """``rows()`` gives the number and the values of each row that has any. ``size`` is about their count."""

    name: str
    rows: Callable[[], Values]
    size: int


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit, GeneratorExit):
        raise
    except BaseException as error:  # The libraries raise whatever their parsers do, a Rust panic among them.
        raise InputError(
            "", "The workbook is damaged, has a password, or is neither .xlsx nor .xls. Save it again as .xlsx or CSV."
        ) from error


def _survey(data: bytes) -> tuple[int, bool]:
    """The last row of an .xlsx that holds a value, and whether calamine suits it.

    Calamine is ten times as fast as openpyxl. But it shows #REF! as an empty cell, and one stray value in a far
    corner would make it take all the memory.
    """
    archive = zipfile.ZipFile(io.BytesIO(data))
    expanded = sum(item.file_size for item in archive.infolist())
    if expanded > min(MOST_EXPANDED, max(_SMALL, MOST_EXPANSION * len(data))):
        raise InputError(
            "", "The workbook expands to {size} MB, which is too much. Save the table as CSV.", size=expanded // 10**6
        )
    last, suits = 1, "xl/workbook.xml" in archive.namelist()
    for name in filter(re.compile(r"sheets/[^/]+\.xml$").search, archive.namelist()):
        xml = archive.read(name)
        if (end := max(xml.rfind(b"</c>"), xml.rfind(b":c>"))) < 0:
            continue
        cell = re.compile(rb' r="[A-Z]*(\d+)"').match(xml, max(xml.rfind(b' r="', 0, end), 0))
        rows = int(cell[1]) if cell else _SHEET_ROWS
        far = set(re.compile(rb' r="([A-Z]{2,})\d+"[^>/]*>').findall(xml, 0, end))
        width = max((26 * (letters[0] - 63) if len(letters) == 2 else _DENSE for letters in far), default=26)
        last, suits = max(last, rows), suits and rows * width <= _DENSE and xml.find(b' t="e"', 0, end) < 0
    return min(last, _SHEET_ROWS), suits


def _filled(rows: Callable[[], Iterable[Sequence[Any]]], empty: Any) -> Values:
    with _reading():
        for number, values in enumerate(rows(), 1):
            if values.count(empty) < len(values):
                yield number, values


def _by_calamine(data: bytes) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for item in book.sheets_metadata:
        if item.typ == SheetTypeEnum.WorkSheet:
            sheet = book.get_sheet_by_name(item.name)
            yield Sheet(item.name, partial(_filled, sheet.iter_rows if sheet.start else list, ""), sheet.height)


def _by_openpyxl(data: bytes, last: int) -> Iterator[Sheet]:
    import openpyxl

    with warnings.catch_warnings(action="ignore"):
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    for sheet in book.worksheets:
        size = min(sheet.max_row or 0, last)
        sheet.reset_dimensions()  # Some programs state a size smaller than the sheet's.
        yield Sheet(sheet.title, partial(_filled, partial(sheet.iter_rows, max_row=last, values_only=True), None), size)


def sheets_of(data: bytes) -> list[Sheet]:
    """The worksheets of a file that starts with ``XLSX`` or ``XLS``."""
    with _reading():
        last, suits = _survey(data) if data.startswith(XLSX) else (0, True)
        # Python in a browser has no calamine.
        return list(_by_calamine(data) if suits and find_spec("python_calamine") else _by_openpyxl(data, last))
