import io
from pathlib import Path

import openpyxl
import pytest

import steeltools as st
from steeltools import aisi96, cirsoc701, e090
from steeltools.units import kg, m

SAMPLE = Path(__file__).parent / "catalogue.csv"
TEXT = SAMPLE.read_text(encoding="utf-8")


def size(content):
    source = content.encode() if isinstance(content, str) else content
    return st.size(e090.flexure, catalogue=source, steel="250/400 MPa", L_b="0.5 m", M_u="50 kN m", top=None)


def workbook():
    book, file = openpyxl.Workbook(), io.BytesIO()
    for line in TEXT.splitlines():
        book.active.append([float(cell) if cell[:1].isdigit() else cell for cell in line.split(",")])
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        SAMPLE,
        ("Catálogo 2026\n\n" + TEXT.replace(",", ";").replace(".", ",").replace("name", "Perfil")).encode("cp1252"),
        TEXT.replace(",", "\t").encode("utf-16"),
        TEXT.replace("S_x [cm3]", "Sx (10³ mm³)"),
        workbook(),
    ],
    ids="plain spanish utf16 factor xlsx".split(),
)
def test_each_kind_of_row(content):
    found = size(content)
    plastic = [150 * 9.5 * 240.5 + 6 * 231**2 / 4, 150 * 9.5 * 290.5 + 6.4 * 281**2 / 4, 37.2 * 25.4**3, 628e3]
    assert [it.name for it in found] == ["Viga pequeña", "VS 300", "W12X26", "Stock 300"] and not found.skipped
    assert [it.ratio for it in found] == pytest.approx([50e6 / (0.9 * 250 * Z) for Z in plastic])
    assert found[0].mass / (kg / m) == pytest.approx(33.2)


@pytest.mark.parametrize(
    "text",
    ["W12X26\nIPE 300\n", "section\nW12X26\n# sold out\nIPE 300\nW12X26", "name;peso\n;(kg/m)\nW12X26;39\nIPE300;42"],
)
def test_short_tables(text):
    found = size(text)
    assert [it.name for it in found] == ["W12X26", "IPE300"] and not found.skipped


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("W12X27,,", "There is no section"),
        ("X,I 300x150x9x6,3500", "Its mass, 3500 kg/m, is far from"),
        ("X,I 300x150x9x6,34,5", "more cells"),
        (",,30", "no name"),
        ("W12X26,I 300x150x9x6,", "earlier row has the same name"),
    ],
)
def test_a_bad_row_is_skipped_with_its_number(row, words):
    found = size(f"name,sizes,mass [kg/m]\nW12X26,,\n{row}\n")
    (reason,) = found.skipped.values()
    assert len(found) == 1 and reason.startswith("Row 3: ") and words in reason and reason in repr(found)


def test_a_property_in_the_wrong_unit_is_caught():
    assert "contradict" in size(TEXT.replace("Z_x [cm3]", "Z_x [in3]")).skipped["Stock 300"]
    assert "d: 300 needs a unit" in size(TEXT.replace("d [mm]", "d")).skipped["VS 300"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a,b\n1,2\n", "no sections under a heading"),
        ("name,d [mm]\nW12X26,300\n", "no column “shape”"),
        ("name,perfil\nW12X26,W8X10\n", "two columns"),
        ("name\nW12X27\n", "No section could be read.*Row 2"),
        ("name\n" + "W12X26\n" * 20_001, "more than 20000 rows"),
    ],
    ids=range(5),
)
def test_refusals(text, words):
    with pytest.raises(st.InputError, match=f"catalogue: .*{words}"):
        size(text)


def test_cold_formed_and_aluminium_catalogues():
    purlins = "nombre;medidas [in]\nP-8;C 8x3x0.75x0.075 R0.125\nP-3;C 3x1.5x0.5x0.04 R0.1"
    assert [it.name for it in st.size(aisi96.flexure, catalogue=purlins.encode(), **aisi96.flexure.example)] == ["P-8"]
    found = st.size(cirsoc701.flexure, catalogue=SAMPLE, **cirsoc701.flexure.example)
    assert "sizes, not its properties" in found.skipped["Stock 300"] and found[0].name == "VS 300"
