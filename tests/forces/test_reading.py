"""The samples' numbers are invented; their layouts are those of the programs' exports."""

import io
import json
import re
from pathlib import Path

import openpyxl
import pytest

import steeltools as st
from steeltools import InputError

SAMPLES = Path(__file__).parent / "samples"
READINGS = json.loads((SAMPLES / "readings.json").read_text(encoding="utf-8"))
SAP = (SAMPLES / "sap2000-frames-kn.txt").read_text().splitlines()
STAAD = (SAMPLES / "staad-end-forces.txt").read_text()
HEAD = "Member;Case;Pu (kN);Mux (kN-m)"


def read(*lines, **options):
    return st.read_forces("\n".join(lines).encode(), **options)


def assert_reads_as(table, name):
    expected = READINGS[name] | {"note": table.summary()["note"]}
    assert list(table.summary()) == list(expected)
    for key, value in table.summary().items():
        assert value == (pytest.approx(expected[key], rel=1e-5) if isinstance(value, float) else expected[key]), key
    assert table.problems == ()


@pytest.mark.parametrize("name", READINGS)
def test_samples(name):
    assert_reads_as(st.read_forces(SAMPLES / name), name)


TITLE, NAMES, UNITS, *DATA = SAP
PAIRS = list(zip(NAMES.split("\t"), UNITS.split("\t"), strict=True))


@pytest.mark.parametrize(
    "lines",
    [
        ["\t" + line for line in SAP],
        [TITLE, NAMES, UNITS, *("\t" + line for line in DATA)],
        [TITLE, *NAMES.split("\t"), *UNITS.split("\t"), *DATA],
        ["\t".join(f"{name}\n{unit}" for name, unit in PAIRS), *DATA],
        ["\t".join(reversed(line.split("\t"))) for line in SAP],
        ["Nave 3, Lima", "", *SAP[:9], "", "\t\t", *SAP[:3], *SAP[9:]],
        [*SAP[:9], NAMES, UNITS, *SAP[9:]],
        [*SAP, "", "TABLE:  Joint Reactions", "Joint\tCase\tF1\tM2\tM3", "\t\tKN\tKN-m\tKN-m", "1\tD\t999\t999\t999"],
        ["Pier\tOutputCase\tP\tV2\tM3", "\t\tKN\tKN\tKN-m", "P1\tD\t-9999\t999\t999", *SAP[1:]],
        [line.replace(",", ".").replace("\t", ",") for line in SAP],
        [re.sub(r"-1(\d{3},)", r"−1.\1", line) for line in SAP],
    ],
)
def test_other_ways_to_save_one_table(lines):
    assert_reads_as(read(*lines), "sap2000-frames-kn.txt")


def test_rows_with_no_headings_ask_for_them():
    with pytest.raises(InputError, match="columns"):
        read(*DATA)
    table = read(*DATA, columns=NAMES.replace("\t", ","), force_unit="kN", moment_unit="kN-m")
    assert_reads_as(table, "sap2000-frames-kn.txt")


def test_stacked_tables_keep_their_own_units_and_order():
    table = read(HEAD, "A;U;1;2", "Mux (tonf-m);Pu (tonf);Member", "1;-1;B", positive="tension").table
    assert table[["N [kN]", "M_major [kN·m]"]].values.ravel() == pytest.approx([1, 2, -9.80665, 9.80665])


def test_the_engineers_own_sheet_is_left_out():
    book = openpyxl.load_workbook(SAMPLES / "etabs-workbook-tonf.xlsx")
    sums = book.create_sheet("Hoja1", 0)
    sums.append(["Viga", "Mu", "Vu"]), sums.append(["V1", 12.5, 3])
    book.save(file := io.BytesIO())
    table = st.read_forces(file.getvalue())
    assert_reads_as(table, "etabs-workbook-tonf.xlsx")
    assert "Hoja1" in table.warnings[0]
    assert st.read_forces(file.getvalue(), sheet="element forces - beams").members == ("205",)


@pytest.mark.parametrize(
    ("title", "N"),
    [
        ("Fuerzas (tracción +)", 5),
        ("COMPRESIÓN POSITIVA", -5),
        ("Cuadro - compresión (-)", 5),
        ("(+) tracción (-) compresión", 5),
        ("tension -, compression +", -5),
        ("Axial force is positive in compression", -5),
    ],
)
def test_a_title_gives_the_sign(title, N):
    assert read(title, HEAD, "A;U;5;1").summary()["N_max_kN"] == N


@pytest.mark.parametrize(
    ("lines", "option", "answer", "key", "value"),
    [
        ([HEAD, "A;U;5;1"], "positive", "compresión", "N_min_kN", -5),
        (["FUERZAS - COMPRESIÓN Y FLEXIÓN", HEAD, "A;U;5;1"], "positive", "tension", "N_min_kN", 5),
        (["tension +, compression +", HEAD, "A;U;5;1"], "positive", "tension", "N_min_kN", 5),
        (["Member;Vu;Mu (kNm)", "A;2;1"], "force_unit", "tonf", "V_major_kN", 19.6133),
        (["Member;Vu (kN);Mu (kN)", "A;2;1"], "moment_unit", "kNcm", "M_major_kNm", 0.01),
        (["Member;Mu (ton-ft)", "A;2"], "moment_unit", "kN-m", "M_major_kNm", 2),
        (["Member;My (kNm);Mz (kNm)", "A;2;1"], "major", "Mz", "M_major_kNm", 1),
        (["Member;Vux (kN);Vuy (kN);Mux (kNm)", "A;2;1;3"], "major", "Vuy", "V_major_kN", 1),
        (["Member;Vu (kN);Mu (kNm)", "A;2,530;1"], "decimal", "point", "V_major_kN", 2530),
        (["Member;Vu (kN);Mu (kNm)", "A;2.530;1,5"], "decimal", "comma", "V_major_kN", 2530),
    ],
)
def test_what_the_file_leaves_unsaid_is_asked_for(lines, option, answer, key, value):
    with pytest.raises(InputError) as error:
        read(*lines)
    assert error.value.name == option
    assert read(*lines, **{option: answer}).summary()[key] == pytest.approx(value)


def test_a_grouped_number_settles_the_thousands_mark():
    table = read("Member;Vu (kN);Mu (kNm)", "A;2.530;1.234,5").summary()
    assert (table["V_major_kN"], table["M_major_kNm"]) == (2530, 1234.5)


def test_the_convention_is_shown_and_can_be_overridden():
    usual, turned = read(*SAP), read(*SAP, positive="compression", major="M2")
    assert "A positive axial force is tension (the program's convention)." in usual.convention
    assert "A positive axial force is compression (your choice)." in turned.convention
    assert [turned.summary()[key] for key in ("N_max_kN", "M_major_kNm", "V_major_kN")] == [1452.083, 14.304, 6.953]


@pytest.mark.parametrize(
    ("lines", "options", "words"),
    [
        (SAP, {"force_unit": "tonf"}, "gives “P” in KN"),
        (SAP, {"positive": "up"}, "not an option"),
        (SAP, {"major": "Mz"}, "not an option"),
        (["Pu (kN);Vu (kN);Mu (kN-m)", "1;1;2"], {}, "names the members"),
        ([STAAD.replace("LOCAL", "GLOBAL")], {}, "global axes"),
    ],
)
def test_refusals(lines, options, words):
    with pytest.raises(InputError, match=words):
        read(*lines, **options)


@pytest.mark.parametrize("last", [False, True])
@pytest.mark.parametrize(
    "row",
    [
        "A;U;x;1",
        "A;U;;1",
        "A;U;nan;1",
        "A;U;1e999;1",
        "A;U;1_0;1",
        ";U;1;1",
        "A;U;1",
        "A;U;1;2;3",
        "A;U;#REF!;#REF!",
        "B;U;;",
        "A",
    ],
)
def test_a_bad_row_is_reported_with_its_number(row, last):
    table = read(HEAD, "A;U;1;1", "", row, *([] if last else ["A;U;2;2"]), positive="tension")
    assert [problem.rows for problem in table.problems] == [(4,)]
    assert len(table) == 2 - last


def test_a_staad_row_that_lacks_a_number_does_not_shift_the_others():
    table = read(STAAD.replace("279.91", ""), "   SUPPORT REACTIONS", "  1  5  1.0  2.0  3.0  4.0  5.0  6.0")
    assert [(problem.rows, problem.member) for problem in table.problems] == [((11,), "2")]
    assert table.table.query("row == 12")[["member", "case", "N [kN]"]].values.tolist() == [["2", "5", -276.71]]


def test_staad_moments_agree_along_the_member():
    assert read(STAAD).table["M_major [kN·m]"][:2].tolist() == pytest.approx([57.78, -67.91])


def test_a_label_on_two_storeys_is_two_members():
    table = read("Story;Column;Output Case;P (kN)", "1;C1;U;1", "2;C1;U;1", "2;C2;U;1")
    assert table.members == ("1/C1", "2/C1", "C2")


@pytest.mark.parametrize(
    "lines",
    [
        ["Frame;OutputCase;CaseType;P (kN)", "1;Viento;LinStatic;1", "1;U;Combination;1"],
        ["Barra/Nudo/Caso;FX (kN)", " 1/ 1/ Viento;1", "1/ 1/ 9 (C);1"],
        ["Frame;OutputCase;P (kN)", "1;Viento;1", "1;1.4D;1"],
    ],
)
def test_unfactored_cases_are_named(lines):
    assert any("not combinations: Viento." in warning for warning in read(*lines).warnings)


def test_a_titles_sign_holds_for_the_tables_under_it():
    table = read("compresión +", HEAD, "A;U;5;1", "", HEAD, "B;U;6;1", "tracción +", HEAD, "C;U;7;1").table
    assert table["N [kN]"].tolist() == [-5, -6, 7]


def test_a_first_row_of_dashes_is_not_taken_for_units():
    assert read(HEAD, "A;U;-;-", "B;U;1;1", positive="tension").problems[0].rows == (2,)


@pytest.mark.parametrize(
    ("heading", "case", "warned"),
    [("Combination", "U1", ""), ("Combinación", "U1", ""), ("Case", "U1", "does not say"), ("Combo", "Dead", "seem")],
)
def test_a_heading_may_say_that_cases_are_combinations(heading, case, warned):
    warnings = read(f"Member,{heading},Pu (kN)", f"A,{case},10", positive="tension").warnings
    assert [warned in line for line in warnings if "combinations" in line] == [True] * bool(warned)
