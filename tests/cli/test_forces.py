import csv
import json
from pathlib import Path

import openpyxl
import pytest

SAMPLES = Path(__file__).parents[1] / "forces" / "samples"
WORKBOOK = SAMPLES / "etabs-workbook-tonf.xlsx"
FORCES = "Frame,OutputCase,P (kN),M3 (kN-m)\n=A1,-1.4X+1.2D,-100,20\n<b>$x$,@U,-100,10\n"
MEMBERS = "Member,Section,Steel,L (m)\n=A1,W12X26,A992,3\n<b>$x$,W12X26,A992,3\n"


@pytest.fixture
def batch(cli, tmp_path):
    def run(*more, forces=FORCES, output="out.csv"):
        (tmp_path / "f.csv").write_text(forces)
        (tmp_path / "m.csv").write_text(MEMBERS)
        return cli("batch", tmp_path / "f.csv", "--members", tmp_path / "m.csv", "-o", tmp_path / output, *more)

    return run


def test_forces_as_json(cli):
    status, out, _ = cli("forces", WORKBOOK, "--json")
    expected = json.loads((SAMPLES / "readings.json").read_text())[WORKBOOK.name]
    assert (status, list(json.loads(out))) == (0, list(expected))


def test_forces_in_spanish_show_the_convention(cli):
    _, out, _ = cli("forces", SAMPLES / "robot-utf16.csv", "--lang", "es", "--units", "mks")
    assert "positiva es compresión" in out and "-27 tonf" in out


def test_a_bad_row_is_told_beside_the_json(cli, tmp_path):
    (path := tmp_path / "f.csv").write_text(FORCES + "3,U,x,1")
    status, out, err = cli("forces", path, "--json")
    assert (status, json.loads(out)["rows"], "row 4" in err) == (2, 2, True)


@pytest.mark.parametrize(("more", "status"), [("", 0), ("=A1,U,-100,900", 1), ("=A1,U,x,1", 2), ("9,U,1,1", 2)])
def test_exit_status(batch, more, status):
    assert batch(forces=FORCES + more)[0] == status


def test_names_stay_text_in_spreadsheets(batch, tmp_path):
    batch(), batch(output="out.xlsx")
    first = next(csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (first["Member"], first["Case"], first["N, tension + [kN]"]) == ("'=A1", "'-1.4X+1.2D", "-100")
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    assert [(cell.value, cell.data_type) for cell in (book["Members"]["A2"], book["Members"]["G2"])] == [
        ("=A1", "s"),
        ("-1.4X+1.2D", "s"),
    ]
    assert any("positive axial force is tension" in line for _, line in book["Notes"].values)


def test_the_report_has_each_governing_sheet_and_the_bad_rows(batch, tmp_path):
    batch("--project", "Nave 3", "--working", "all", forces=FORCES + "=A1,U,x,1", output="out.html")
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    assert page.count("8.1-1b") >= 2 and "<b>$x$" not in page
    assert all(words in page for words in ("Nave 3", "&lt;b&gt;$x$", "row 4 (member =A1)", "member is incomplete"))


@pytest.mark.parametrize(
    ("output", "words"), [("out.ods", "must end in"), ("m.csv", "input files"), ("no/out.csv", "folder")]
)
def test_outputs_that_cannot_be_written(batch, tmp_path, output, words):
    status, _, err = batch(output=output)
    assert (status, words in err, (tmp_path / "m.csv").read_text()) == (2, True, MEMBERS)


@pytest.mark.parametrize("lang", ["en", "es"])
def test_the_template_is_read_back_once_filled_in(cli, tmp_path, lang):
    path = tmp_path / "members.xlsx"
    assert cli("forces", WORKBOOK, "--template", path, "--lang", lang)[0] == 0
    book = openpyxl.load_workbook(path)
    assert [row[:2] for row in book.active.values][1:] == [("101", "W10X49"), ("102", "W10X33"), ("205", "W12X26")]
    for row in book.active.iter_rows(min_row=2):
        row[2].value, row[3].value = "A992", "model"
    book.save(path)
    status, out, _ = cli("batch", WORKBOOK, "--members", path)
    assert status == 1 and "pass: 2; that fail: 1" in out and "not recognised" not in out
    assert "already exists" in cli("forces", WORKBOOK, "--template", path)[2]


def test_a_batch_report_takes_a_level_of_detail(batch, tmp_path):
    for detail in ("summary", "governing"):
        assert batch("--detail", detail, "--client", "Acme", output="a.html")[0] == 0
        markup = (tmp_path / "a.html").read_text(encoding="utf-8")
        assert "Acme" in markup and ("<math" in markup) == (detail == "governing")
