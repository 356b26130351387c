import io
import zipfile

import openpyxl
import pandas as pd
import pytest
import xlwt

from steeltools import InputError
from steeltools.files import _cells
from steeltools.files._cells import cleaned, read_cells, split_heading
from steeltools.units import m

ROWS = [["Sección", "Año", "L (m)"], ["Cañón", "1,5", "2"], ["Viga", "2,5", "3"]]


def cells(source):
    return [row for _, row in read_cells(source)[0].rows()]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252", "cp850", "mac_roman"]
)
@pytest.mark.parametrize(("separator", "newline"), [(";", "\r\n"), ("\t", "\n"), ("|", "\r")])
def test_any_encoding_and_separator_gives_the_same_cells(encoding, separator, newline):
    assert cells(newline.join(map(separator.join, ROWS)).encode(encoding)) == ROWS


@pytest.mark.parametrize(
    ("data", "last"),
    [
        (b'a,b,c\n"x; y; z",1.5,2\n', ["x; y; z", "1.5", "2"]),
        (b"Lima, Peru, 2026\na;b;c\n1,5;2,5;3,5", ["1,5", "2,5", "3,5"]),
        (b'a;b;c\nOR 6"X3/16";1;2', ['OR 6"X3/16"', "1", "2"]),
        (b"a    b c   d\n1,5  2     3", ["1,5", "2", "3"]),
        ("a;b\nañó;".encode() + b"\xe9", ["añó", "é"]),
    ],
)
def test_hard_rows(data, last):
    assert cells(data)[-1] == last


def test_rows_keep_their_numbers_after_a_cell_of_two_lines():
    assert [number for number, _ in read_cells(b'"Pu\n(kN)",b,c\n\n1,2,3')[0].rows()] == [1, 3, 4]


def test_tables_in_memory():
    assert cells(pd.DataFrame({"a": [1, 2], "b": [1.234, None]})) == [["a", "b"], ["1", "1.2340"], ["2", ""]]
    assert cells([{"L": 3 * m}, {"K": 1.2}]) == [["L", "K"], ["3 m", ""], ["", "1.2"]]


def test_names_and_headings():
    assert [cleaned(" a\xa0 b "), cleaned("'=A1"), split_heading("M3 [tonf-m]")] == ["a b", "=A1", ("M3", "tonf-m")]


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (b" \n", "empty"),
        (b"\xd0\xcf\x11\xe0abc", ".xls"),
        (b"PK\x03\x04abc", "damaged"),
        (b"%PDF-1.7\n\x00\x01", "neither text"),
        (b"\xff\xfea\x00b", "cut short"),
        (b'a,b,c\n"x,1,2\ny,3,4\n"z,5,6\n', "Row 2 opens a quotation"),
        ("no such file.csv", "no file"),
        (3, "path or bytes"),
    ],
)
def test_refusals(source, words):
    with pytest.raises(InputError, match=words):
        cells(source)


def test_a_file_past_the_limits_is_refused_unread(tmp_path, monkeypatch):
    monkeypatch.setattr(_cells, "MOST_ROWS", 10)
    with pytest.raises(InputError, match="more than 10 rows"):
        read_cells(b"a,b\n" * 11)
    monkeypatch.setattr(_cells, "MOST_BYTES", 10**6)
    (path := tmp_path / "big.csv").write_bytes(b"a" * (10**6 + 1))
    with pytest.raises(InputError, match="larger than 1 MB"):
        read_cells(path)


def test_a_workbook_that_expands_absurdly_is_refused():
    openpyxl.Workbook().save(file := io.BytesIO())
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/worksheets/sheet2.xml", b" " * 21_000_000)
    with pytest.raises(InputError, match="expands to 21 MB"):
        read_cells(file.getvalue())


@pytest.mark.parametrize(
    ("data", "words"),
    [(b"a,b\n" + b"1.5 " * 250_001, "Row 2 has more than .* characters"), (b"a,b" + b"," * 16_384, "columns")],
    ids=["long", "wide"],
)
def test_a_line_past_the_limits_is_refused(data, words):
    with pytest.raises(InputError, match=words):
        cells(data)


def test_an_old_workbook():
    book = xlwt.Workbook()
    book.add_sheet("Vacía")
    sheet = book.add_sheet("Fuerzas")
    for column, value in enumerate(["Cañón", 12, -1.5]):
        sheet.write(2, column, value)
    book.save(file := io.BytesIO())
    assert [list(grid.rows()) for grid in read_cells(file.getvalue())] == [[], [(3, ["Cañón", "12", "-1.5"])]]


@pytest.mark.parametrize(
    ("place", "value", "last"), [("A9", "x", 9), ("A9", "#REF!", 9), ("XFD900000", "x", 900_000), ("AB4", "x", 4)]
)
def test_a_workbook_keeps_its_errors_and_far_cells_and_drops_its_empty_ones(place, value, last):
    book = openpyxl.Workbook()
    book.active["A3"], book.active[place] = 1.5, value
    book.active["B1000000"].number_format = "0.00"
    book.save(file := io.BytesIO())
    rows = [(number, "".join(row)) for number, row in read_cells(file.getvalue())[0].rows()]
    assert rows == [(3, "1.5"), (last, value)]
