import pytest

import steeltools as st
from steeltools import InputError
from steeltools.calc import plain
from steeltools.materials import Alloy


@pytest.mark.parametrize(
    ("text", "name"),
    [
        *(
            (text, "6061-T6")
            for text in ("6061-T6", " 6061 t6 ", "6061T6", "AA 6061–T6", "EN AW-6061 T6", "6061 - T-6")
        ),
        *((text, "6061-T6") for text in ("Aluminio 6061-T6", "Al6061-T6", "6061\u00a0T6", "aleación 6061/T6")),
        ("alclad 3003 h14", "Alclad 3003-H14"),
        ("5052-0", "5052-O"),
        ("6061-T6511", "6061-T6511"),
    ],
)
def test_names_as_people_type_them(text, name):
    assert Alloy.parse(text).name == name


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("6063", "6063-T5, 6063-T52, 6063-T6"),
        ("6061-T4", "does not name a temper"),
        ("6016-T6", "Did you mean .*6061-T6"),
        ("A36", "as in 6061-T6"),
        ("", "as in 6061-T6"),
        ("6" * 5000, "as in 6061-T6"),
        (6061, "as text"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        Alloy.parse(text)


def test_every_row_is_plausible():
    for name in Alloy.options():
        alloy = Alloy.parse(name)
        assert Alloy.parse(alloy) is alloy and len({(row.E, row.K_t) for row in alloy.rows}) == 1
        for row in (*alloy.rows, *alloy.welded_rows):
            assert row.F_yt < row.F_ut and row.F_uv < row.F_ut and 69000 < row.E < 76000
            assert row.F_yv == pytest.approx(row.F_yt / 3**0.5, rel=0.007), name


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("250/290 MPa", (250, 290, 0.77 * 250, 0.53 * 290, 69600, False, 1)),
        ("6082-T6 250 / 290 MPa", (250, 290, 0.96 * 250, 0.53 * 290, 69600, True, 1)),
        ("t5, Fy = 110,5 MPa, Fu = 150 MPa", (110.5, 150, 0.96 * 110.5, 0.53 * 150, 69600, True, 1)),
        ("2024-T4 290/420 MPa; Fyc=260 MPa; Fuv 230 MPa; E=73100 MPa", (290, 420, 260, 230, 73100, False, 1.25)),
        ("6070-T6 3000/3300 kgf/cm2", (294.2, 323.62, 282.43, 171.52, 69600, True, 1.1)),
    ],
)
def test_typed_strengths(text, expected):
    (row,) = plain(Alloy.parse(text)).rows
    found = (row.F_yt, row.F_ut, row.F_yc, row.F_uv, row.E, row.aged, row.K_t)
    assert found == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("290/250 MPa", "less than Fy"),
        ("2500/2900 MPa", "not a realistic"),
        ("250/290", "needs a unit"),
        ("250/290 MPa, E=200000 MPa", "not a realistic"),
        ("250/290 MPa, Fuv=300 MPa", "cannot exceed Fu"),
        ("250/290 MPa, Fyc=200 MPa, Fyc=210 MPa", "twice"),
        ("250/290 MPa, welded 125 MPa", "two strengths"),
        ("250/290 MPa, soldado 260/290 MPa", "cannot exceed the unwelded"),
    ],
)
def test_typed_strengths_refused(text, message):
    with pytest.raises(InputError, match=message):
        Alloy.parse(text)


def test_a_typed_alloy_is_designed_like_the_tables_own():
    beam = st.cirsoc701.flexure("I 200x100x8x5", "6061-T6", "2 m")
    assert beam.replace(alloy="T6 240/260 MPa, Fyc=240 MPa").capacity == beam.capacity
    with pytest.raises(st.OutOfScope, match="Add the welded strengths"):
        beam.replace(alloy="T6 240/260 MPa", transverse_weld="in the span")


def test_a_typed_alloy_survives_a_design_file(tmp_path):
    alloy = "6082-T6 250/290 MPa, soldado 125/185 MPa"
    tie = st.cirsoc701.tension("PL 100x10", alloy, "100 kN", transverse_weld="at the supports")
    assert tie.ratio == pytest.approx(100 / (0.95 * 125))
    design = st.Design()
    design.add(tie, name="tie")
    design.save(tmp_path / "tie.toml")
    opened = st.open_design(tmp_path / "tie.toml")["tie"]
    assert (opened.inputs["alloy"].name, opened.ratio) == (alloy, tie.ratio)
