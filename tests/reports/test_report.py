import datetime
import os
import re

import pytest

import steeltools as st
from steeltools import e090
from steeltools._style import Style
from steeltools.reports import Calculation, Given, Table, report_html
from tests.reports.files import Page
from tests.views.samples import HOSTILE, everything

COLUMN = e090.flexural_buckling(KL="4.5 m", r="94 mm", A_g="171 cm2", F_y="345 MPa", P_u="3000 kN")


def test_one_result(tmp_path):
    path = st.report(COLUMN, tmp_path / "Memoria ñ.HTML", lang="es", units="mks", date=datetime.date(2031, 3, 4))
    page = Page(path.read_text(encoding="utf-8"))
    sheet = COLUMN.sheet(Style("es"))
    for expected in (
        "Memoria de cálculo",
        "2031-03-04",
        "432.4 tonf",
        "CUMPLE",
        sheet.edition,
        sheet.disclaimer,
        st.__version__,
    ):
        assert expected in page.text
    assert "math" in page.tags and "svg" in page.tags
    assert os.listdir(tmp_path) == [path.name]


def test_the_summary_lists_every_result_and_links_to_it():
    results = {"C_1": COLUMN, "C_2": COLUMN.replace(P_u="9000 kN"), "C_3": COLUMN.replace(P_u=None)}
    markup = report_html(results, Style(), contents=False)
    rows = [Page(row).text for row in re.findall(r"<tr>.*?</tr>", markup.partition('st-summary">')[2])[1:4]]
    assert [row[:4] for row in rows] == ["1C_1", "2C_2", "3C_3"]
    assert [row.partition("4241 kN")[2] for row in rows] == ["0.707OK", "2.122NOT OK", "not checked"]
    page = Page(markup)
    assert page.links == [f"#{name}" for name in page.ids if "check" in name] == ["#check-1", "#check-2", "#check-3"]


def test_it_needs_no_network():
    markup = report_html(everything(**everything.example), Style())
    assert set(re.findall(r"url\((\w+)", markup)) == {"data"}
    assert set(re.findall(r"https?://[^\"]+", markup)) == {"http://www.w3.org/2000/svg"}
    assert not {"script", "link", "img", "iframe"} & set(Page(markup).tags)


@pytest.mark.parametrize("option", ["title", "project", "author", "checker", "date", "notes"])
def test_typed_text_appears_as_typed(option):
    typed = f"</title></style>{HOSTILE} \\input{{x}} # F_y {{version}}"
    page = Page(report_html({HOSTILE: COLUMN}, Style(), **{option: typed}))
    assert typed in page.text and f"1. {HOSTILE}" in page.text
    assert "script" not in page.tags


def test_options(tmp_path):
    path = st.report(
        iter([COLUMN]),
        str(tmp_path / "a.htm"),
        decimal_comma=True,
        paper="Letter",
        brief=True,
        plots=False,
        notes="One.\r\n\r\nTwo.",
    )
    markup = path.read_text(encoding="utf-8")
    assert "size:letter" in markup and "0,707" in markup and markup.count('class="st-paragraph"') == 2
    assert not {"math", "svg"} & set(Page(markup).tags)


@pytest.mark.parametrize(
    ("results", "name", "options", "message"),
    [
        (COLUMN, "a.xyz", {}, "path: .* must end in .*html"),
        (COLUMN, "a", {}, "must end in"),
        (COLUMN, "missing/a.html", {}, "missing” does not exist"),
        (COLUMN, "a\0.html", {}, "cannot be written"),
        (COLUMN, "a.html", {"lang": "fr"}, "lang: .*en, es"),
        (COLUMN, "a.html", {"paper": "A0"}, "paper: .*a4, letter"),
        (COLUMN, "a.html", {"autor": "x"}, "autor: .*author"),
        ([], "a.html", {}, "no result"),
        (["e090.compression"], "a.pdf", {}, "no result"),
        ({"C-1": "text"}, "a.pdf", {}, "Item 1 is of type str"),
        ([Calculation("C-1", COLUMN)], "a.pdf", {}, "Item 1 is of type str"),
        ([Given(COLUMN, hide=["Pu"])], "a.pdf", {}, "Pu.*P_u"),
        ([Table(["a", "b"], [[1, 2], [3]])], "a.docx", {}, "Row 2 of a table has 1 cells, for 2"),
        ([Table([], [])], "a.docx", {}, "at least one heading"),
        (COLUMN, "a.tex", {"logo": b"words"}, "logo: "),
        (None, "a.html", {}, "Item 1 is of type NoneType"),
        ([COLUMN, e090.flexural_buckling], "a.html", {}, "Item 2 .* Call a check"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(tmp_path, results, name, options, message):
    with pytest.raises(st.InputError, match=message):
        st.report(results, tmp_path / name, **options)
    assert os.listdir(tmp_path) == []


def test_a_folder_is_refused(tmp_path):
    (tmp_path / "a.html").mkdir()
    with pytest.raises(st.InputError, match="it is a folder"):
        st.report(COLUMN, tmp_path / "a.html")
    assert os.listdir(tmp_path) == ["a.html"]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [("fsync", OSError(28, "No space left on device"), "No space"), ("replace", PermissionError(), "another program")],
)
def test_a_failure_leaves_the_old_file_whole(tmp_path, monkeypatch, call, error, message):
    def fail(*args):
        raise error

    path = tmp_path / "a.html"
    path.write_text("old")
    monkeypatch.setattr(os, call, fail)
    with pytest.raises(st.InputError, match=message):
        st.report(COLUMN, path)
    assert path.read_text() == "old"
    assert os.listdir(tmp_path) == ["a.html"]


@pytest.mark.skipif(os.name == "nt", reason="Needs POSIX links and permissions.")
def test_rewriting_keeps_the_link_and_the_permissions(tmp_path):
    real, link = tmp_path / "real.html", tmp_path / "link.html"
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    st.report(COLUMN, link)
    assert link.is_symlink() and real.stat().st_mode & 0o777 == 0o640
    assert real.read_text(encoding="utf-8").startswith("<!DOCTYPE html>")
