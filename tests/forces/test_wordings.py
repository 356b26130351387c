"""Other ways in which people word a table. The numbers are invented."""

import io

import openpyxl
import pytest

import steeltools as st
from tests.forces.test_faults import MEMBER, OWN, SAP, checked, read, status

# A W10X49 passes under each row, and fails under the second's axial force with the first's moment.
HIGH, LOW = "-300;40;150", "-1400;-10;-20"
BRACE = {"section": "W6X20", "L": "6 m", "Lb": "6 m", "Ae": "37 cm2"}


@pytest.mark.parametrize(
    ("high", "low", "verdict"),
    [
        ("EnvMax1", "EnvMin1", "fail"),
        ("ENV.MAX.X", "ENV.MIN.X", "fail"),
        ("ELU Maxi", "ELU Mini", "fail"),
        ("Env Mx", "Env Mn", "fail"),
        ("ENV mayor", "ENV menor", "fail"),
        ("Envolvente", "Envolvente", "fail"),
        ("ULS 1", "ULS 1", "pass"),
        ("ULS column", "ULS composite", "pass"),
    ],
)
def test_extremes_in_the_cases_names(high, low, verdict):
    assert status("tension +", OWN, f"1;{high};{HIGH}", f"1;{low};{LOW}") == verdict


def test_an_envelopes_stations_are_not_paired_with_each_other():
    heading = OWN.replace("Case", "Case;Station")
    assert status("tension +", heading, f"1;ENV;0;{HIGH}", f"1;ENV;3;{LOW}") == "pass"


@pytest.mark.parametrize(
    ("first", "second", "verdict"),
    [
        (["Valores máximos", OWN], ["", "Valores mínimos", OWN], "fail"),
        ([OWN, "MAX"], ["MIN"], "fail"),
        ([OWN, "Envolvente mínima;;;;"], ["Envolvente máxima;;;;"], "fail"),
        (["Maximum forces", OWN], [], "pass"),
        (["Max and Min forces", OWN], [], "pass"),
    ],
)
def test_extremes_in_titles(first, second, verdict):
    assert status("tension +", *first, f"1;U;{HIGH}", *second, f"1;U;{LOW}") == verdict


def test_extremes_in_the_sheets_names():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for name, forces in (("Max", HIGH), ("Min", LOW)):
        sheet = book.create_sheet(name)
        sheet.append(OWN.split(";"))
        sheet.append([1, "U", *map(float, forces.split(";"))])
    book.save(saved)
    assert st.batch(saved.getvalue(), [MEMBER], positive="tension").table.status[0] == "fail"


@pytest.mark.parametrize(("case", "verdict"), [("U2", "incomplete"), ("Total", "pass")])
def test_a_nameless_row_may_be_of_the_member_above(case, verdict):
    assert status("tension +", OWN, f"1;U1;{HIGH}", f";{case};{LOW}") == verdict


@pytest.mark.parametrize(
    ("case", "verdict"),
    [
        ("Sismo dinámico X;", "fail"),
        ("SDX;", "fail"),
        ("SXDIN;", "fail"),
        ("EQX;Dynamic", "fail"),
        ("Spectrum X;Combination", "fail"),
        ("ENV(all);", "fail"),
        ("0.9D + Spectrum;Combination", "pass"),
    ],
)
def test_cases_with_no_sign(case, verdict):
    assert status(SAP, f"1;0;{case};640;0;0;0;0;0", "1;0;U1;Combination;40;0;0;0;0;0", member=BRACE) == verdict


@pytest.mark.parametrize(
    ("cases", "verdict"),
    [
        *((it, "incomplete") for it in ("Gk,Qk", "Cargas muertas,Cargas vivas", "D1,L1", "Characteristic")),
        *((f"Dead,Live,{it}", "incomplete") for it in ("W1", "Partitions", "T")),
        *((f"Dead,Live,{it}", "pass") for it in ("C1", "Diseño", "Strength", "Envelope")),
        ("E1,E2", "pass"),
    ],
)
def test_cases_with_no_factors(cases, verdict):
    assert status("tension +", OWN, *(f"1;{case};-1100;5;10" for case in cases.split(","))) == verdict


@pytest.mark.parametrize(
    ("heading", "verdict"),
    [
        ("M eje débil", "incomplete"),
        ("BMy", "incomplete"),
        ("Mf", "incomplete"),
        ("Axis", "pass"),
        ("Fy (MPa)", "pass"),
    ],
)
def test_extra_columns(heading, verdict):
    assert status("tension +", f"{OWN};{heading}", "1;U;-400;5;60;140") == verdict


def test_an_fy_may_still_be_the_shear():
    assert read("Member;Case;Fy;Mz", "1;U;7;9", major="Mz", force_unit="kN", moment_unit="kN-m").summary()[
        "V_major_kN"
    ] == pytest.approx(7)


@pytest.mark.parametrize("title", ["Positive values are tension", "Positive axial force is tension"])
def test_a_sign_stated_in_a_sentence(title):
    assert read(title, OWN, "1;U;-5;0;0").summary()["N_min_kN"] == -5


@pytest.mark.parametrize(("heading", "end"), [("Distance (m)", "7"), ("Ubicación (m)", "7"), ("x (m)", "7.0E+00")])
def test_stations_beyond_the_length(heading, end):
    assert status("tension +", f"{OWN};{heading}", "1;U;-400;5;60;0", f"1;U;-400;5;60;{end}") == "incomplete"


@pytest.mark.parametrize("heading", ["K débil", "K sway", "β", "Lz (m)", "L22 (m)", "Long. pandeo (m)", "Ly minor (m)"])
def test_an_unknown_length_or_factor_is_refused(heading):
    first = checked("tension +", OWN, "1;U;-400;5;60", member={heading: 2}).table.iloc[0]
    assert first.status == "not checked" and "would go unused" in first.notes


def test_a_subscript_in_a_members_heading_is_no_unit():
    holes = {"n_h": 4, "d_h (mm)": 22}
    done = checked("tension +", OWN, "1;U;400;0;0", member=holes)
    assert done.result("1").inputs["n_h"] == 4
    spaced = checked("tension +", OWN, "1;U;400;0;0", member={"n h": 4, "d h (mm)": 22})
    assert spaced.table.ratio[0] == done.table.ratio[0]


def test_an_incomplete_members_own_sheet_is_no_pass():
    done = checked("tension +", OWN, "1;Dead;-400;5;60")
    result = done.result("1")
    assert (result.status, result.ok, result.ratio) == ("incomplete", None, done.table.ratio[0])
    assert "that the batch questions" in result._repr_html_()
    assert checked("tension +", OWN, "1;Dead;-400;5;60", factored=True).result("1").ok


@pytest.mark.parametrize(
    ("heading", "first", "second", "verdict"),
    [
        ("Case Type", "U;Envelope", "U;Envelope", "fail"),
        ("Envolvente", "U;Superior", "U;Inferior", "fail"),
        ("Extremo", "U;Max", ";Min", "fail"),
        ("Step", "U;Max", "V;Max", "incomplete"),
        ("Estado límite", "C1;Servicio", "C2;Servicio", "incomplete"),
        ("Load Type", "A;Dead", "B;Live", "incomplete"),
        ("Tipo", "C1;D", "C2;Cubierta", "pass"),
        ("Station", "C1;0 m", "C1;700 cm", "incomplete"),
        ("Station", "C1;0", "C1;7", "pass"),
    ],
)
def test_what_another_column_tells(heading, first, second, verdict):
    headings = OWN.replace("Case", f"Case;{heading}")
    assert status("tension +", headings, f"1;{first};{HIGH}", f"1;{second};{LOW}") == verdict


@pytest.mark.parametrize(
    ("title", "case", "verdict"),
    [
        ("Cargas de servicio", "C1", "incomplete"),
        ("Unfactored member forces", "C1", "incomplete"),
        ("Service loads", "1.2D+1.6L", "pass"),
        ("Estación de servicio", "C1", "pass"),
    ],
)
def test_a_title_that_says_service(title, case, verdict):
    assert status(title, "tension +", OWN, f"1;{case};{HIGH}") == verdict


@pytest.mark.parametrize(
    ("heading", "cell", "force", "verdict"),
    [
        ("T/C", "C", 900, "incomplete"),
        ("Tipo", "Compresión", 900, "incomplete"),
        ("Tipo", "Compresión", -900, "pass"),
        ("T/C", "T", 900, "pass"),
        ("Eje", "C", 900, "pass"),
    ],
)
def test_a_sense_written_beside_an_unsigned_force(heading, cell, force, verdict):
    assert status("tension +", f"{OWN};{heading}", f"1;U;{force};0;0;{cell}") == verdict


def test_neither_that_title_nor_an_envelope_column_combines_loads():
    rows = [f"1;{case};-100;5;10" for case in ("Dead", "Live", "Partitions")]
    assert status("Service loads (tension +)", OWN, *rows, method="ASD") == "incomplete"
    assert status("tension +", f"{OWN};Envelope", *(f"{row};no" for row in rows)) == "incomplete"
