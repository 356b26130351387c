"""Tables that once passed a failing member or were refused, and others of their kinds. The numbers are invented."""

import json
import random
from pathlib import Path

import pytest

import steeltools as st
from steeltools import InputError

SAMPLES = Path(__file__).parent / "samples"
FAULTS = SAMPLES / "faults"
READINGS = json.loads((FAULTS / "readings.json").read_text(encoding="utf-8"))
MEMBER = {"member": "1", "section": "W10X49", "steel": "A992", "L": "3.5 m", "K": 1, "Lb": "3.5 m"}
SAP = "Frame;Station (m);OutputCase;CaseType;P (kN);V2 (kN);V3 (kN);T (kN-m);M2 (kN-m);M3 (kN-m)"
OWN = "Member;Case;Pu (kN);Vu (kN);Mux (kN-m)"
STAAD = (FAULTS / "staad-grid.txt").read_text()


def read(*lines, **options):
    return st.read_forces("\n".join(lines).encode(), **options)


def checked(*lines, member=(), **options):
    return st.batch("\n".join(lines).encode(), [MEMBER | dict(member)], **options)


def status(*lines, **options):
    return checked(*lines, **options).table.status[0]


@pytest.mark.parametrize("name", READINGS)
def test_readings(name):
    table = st.read_forces(FAULTS / name, **{"major": "My", "positive": "tension"} if "mx-" in name else {})
    assert table.summary() == pytest.approx(READINGS[name] | {"note": table.summary()["note"]})
    assert not table.problems
    assert any("unfactored" in line for line in table.warnings) == name.startswith(("spectrum", "no-factored"))


@pytest.mark.parametrize(
    ("name", "verdict", "words"),
    [
        ("title-flips-sign", "fail", ""),
        ("envelope-not-paired", "fail", ""),
        ("staad-grid-filled", "fail", ""),
        ("spectrum-as-tension", "fail", ""),
        ("aluminium-shear", "fail", ""),
        ("length-below-stations", "incomplete", "7 m long"),
        ("k-factor-dropped", "not checked", "K_z: It would go unused"),
        ("no-factored-case", "incomplete", "“loads”"),
        ("unread-moment-passes", "incomplete", "M2 top"),
    ],
)
def test_verdicts(name, verdict, words):
    options = {"positive": "tension"} if "aluminium" in name else {}
    first = st.batch(FAULTS / f"{name}.csv", FAULTS / f"{name}.members.csv", **options).table.iloc[0]
    assert first.status == verdict and words in first.notes


NO_STATEMENT = [
    "Columnas: flexión + compresión",
    "COMPRESIÓN + FLEXIÓN BIAXIAL",
    "Tension + compression members",
    "Braces - tension - level 2",
    "- compression",
    "Axial + compression + shear",
    "Positive moment: compression at the top",
    "Momento positivo = compresión",
    "Compression positive on the top flange",
    "Soil pressure (compression +)",
    "Tracción - Nave 3",
    "M+ compresión arriba",
]


@pytest.mark.parametrize("title", NO_STATEMENT)
def test_free_text_gives_no_sign(title):
    assert read(title, SAP, "1;0;U;Combination;-5;0;0;0;0;0").summary()["N_min_kN"] == -5
    with pytest.raises(InputError, match="does not say"):
        read(title, OWN, "1;U;5;0;0")


@pytest.mark.parametrize(
    "title", ["Compression positive", "Nota: P > 0 compresión", "Forces and moments (compression +)", "tracción (-)"]
)
def test_a_title_or_a_footnote_against_the_programs_sign_is_asked_about(title):
    rows = [SAP, "1;0;U;Combination;5;0;0;0;0;0"]
    for lines in ([title, *rows], [*rows, title]):
        with pytest.raises(InputError, match="opposite sign"):
            read(*lines)
        assert read(*lines, positive="compression").summary()["N_min_kN"] == -5


@pytest.mark.parametrize(
    ("heading", "high", "low"),
    [
        ("Case", "Envolvente Máx.", "Envolvente Mín."),
        ("Case", "ENV_MAX", "env_min"),
        ("Case", "EnvMax", "EnvMin"),
        ("Combo", "MAX ENV", "MIN ENV"),
        ("Combo", "U5 (maximum)", "U5 (minimum)"),
        ("Caso", "Max", "Min"),
        ("Caso", "ENV-MAX-1", "ENV-MIN-1"),
        ("Caso", "ELU+", "ELU-"),
        ("Case;Extremo", "U;Máximo", "U;Mínimo"),
        ("Case;Step", "U;MAX", "U;MIN"),
        ("Case;Station", "U;Max", "U;Min"),
        ("Case;Case Type", "U;Env. max", "U;Env. min"),
        ("Case;Step Type", "U;Maximum", "U;Minimum"),
    ],
)
def test_envelopes_pair_however_they_are_spelt(heading, high, low):
    head = f"Member;{heading};Pu (kN);Mux (kN-m)"
    assert status("tension +", head, f"1;{high};-300;150", f"1;{low};-1400;-20") == "fail"


def test_a_lone_extreme_is_an_envelopes_half_only_if_it_is_called_one():
    assert status("tension +", OWN, "1;ENVOLVENTE MAX;-300;0;0") == "incomplete"
    assert status("tension +", OWN, "1;1.2D+1.6Lmax;-300;0;0") == "pass"


@pytest.mark.parametrize(
    "table",
    [
        STAAD.replace("\t", ";").replace(".", ",").replace("Beam;L/C;Node", "Viga;C/C;Nudo"),
        STAAD.replace("Fx", "Axial Force").replace("Mz", "Moment-Z").replace("My", "Moment-Y").replace("Mx", "Torsion"),
        STAAD.replace("\n\t102", "\nNota\trevisar\teje B\n" + STAAD.splitlines()[0] + "\n\t102"),
        STAAD + "Total\t\t\t1\t1\t1\t1\t1\t1\n",
    ],
)
def test_other_staad_grids(table):
    assert read(table).table[["member", "N [kN]"]].equals(read(STAAD).table[["member", "N [kN]"]])


def test_end_actions_whose_first_end_is_in_doubt_are_checked_both_ways():
    head, first, second = (FAULTS / "staad-grid-filled.csv").read_text().splitlines()[:3]
    assert status(head, second) == "fail"
    assert status(head.replace("Beam,L/C", "Member,Case"), first, second, positive="compression", major="Mz") == "fail"


@pytest.mark.parametrize(
    "case", ["SX;Response Spectrum", "Espectro X;", "RX(RS);", "Sismo X Max;", "E;Espectral", "1.3 SX;LinRespSpec"]
)
def test_a_spectrum_has_no_sign(case):
    assert status(SAP, "1;0;U;Combination;1;0;0;0;0;0", f"1;0;{case};2300;0;0;0;0;0") == "fail"


@pytest.mark.parametrize(
    ("cases", "verdict"),
    [
        (["Carga muerta", "Carga viva"], "incomplete"),
        (["1 DEAD LOAD", "2 WIND X"], "incomplete"),
        (["CM + CV"], "incomplete"),
        (["1.0D+0.75L+0.75W", "0.6D+W"], "incomplete"),
        (["Servicio 1", "SLS2", "PP"], "incomplete"),
        (["DL(ST)", "LL(ST)"], "incomplete"),
        (["Carga muerta cubierta", "Live storage", "Temp"], "incomplete"),
        (["Dead", "1.4D"], "pass"),
        (["0.9D+E"], "pass"),
        (["E1", "C2", "COMB3"], "pass"),
    ],
)
def test_cases_with_no_load_factors(cases, verdict):
    lines = ["tension +", OWN, *(f"1;{case};-100;0;0" for case in cases)]
    assert (status(*lines), status(*lines, factored=True)) == (verdict, "pass")


def test_load_cases_beside_an_empty_column_of_combinations():
    done = checked("tension +", "Member;Load case;Load combination;N [kN]", "1;LC1;;-5", "1;LC2;;-5")
    assert (done.forces.cases, done.ok) == (("LC1", "LC2"), None)


def test_asd_takes_service_combinations_but_not_separate_loads():
    assert status("tension +", OWN, "1;D+L;-100;0;0", method="ASD") == "pass"
    assert status("tension +", OWN, "1;D;-100;0;0", "1;L;-100;0;0", method="ASD") == "incomplete"


@pytest.mark.parametrize(
    ("column", "verdict"),
    [
        *((name, "incomplete") for name in ("Momento inferior", "My_j", "Flexión (Tn-m)", "P (kN)", "Mu (kN-m)")),
        *((name, "incomplete") for name in ("Factored moment", "Resistencia requerida (tonf-m)", "Mweak")),
        *((name, "pass") for name in ("φMn (kN-m)", "Pn (kN)", "Peso (kg)", "t (mm)", "Mu/Mn", "N°", "Area")),
    ],
)
def test_a_column_that_looks_like_a_force(column, verdict):
    lines = ["tension +", f"{OWN};{column}", "1;U;-100;0;5;140"]
    assert (status(*lines), status(*lines, ignore=column)) == (verdict, "pass")
    assert read(*lines).summary()["N_min_kN"] == -100


@pytest.mark.parametrize(
    "row", ["Total;;9;9;9", "TOTAL GENERAL:;;9;;9", ";Suma;9;9;9", "1 Total;;9;9;9", "Máx.;;9;9;9"]
)
def test_a_total_is_no_member(row):
    table = read("tension +", OWN, "1;U;1;1;1", row)
    assert (table.members, table.problems) == (("1",), ()) and "row 4" in table.warnings[0]


@pytest.mark.parametrize(
    ("member", "words"),
    [
        ({"L": "", "K": "", "KL": "2 m", "Lb": "2 m"}, "3.5 m long"),
        ({"L": "3.5 ft"}, "3.5 m long"),
        ({"L": "3500 m"}, "not realistic"),
        ({"Ly": "3.5 mm"}, "not realistic"),
        ({"L": "", "KL": "3.5 m"}, "K: It would go unused"),
        ({"K": 2, "Kx": 1, "Ky": 1}, "K: It would go unused"),
        ({"Factor de longitud": 2}, "would go unused"),
        ({"B2": 1.3}, "would go unused"),
    ],
)
def test_lengths_and_factors_that_are_questioned(member, words):
    done = checked(SAP, "1;3,5;U;Combination;1;0;0;0;0;0", member=member)
    assert done.ok is None and words in str(done.problems[0])


def test_an_absurd_length_with_no_stations():
    assert status("tension +", OWN, "1;U;-2300;0;0", member={"L": "3.5 cm", "Lb": ""}) == "incomplete"


def printed(*rows):
    return ["".join(f"{cell:>12}" for cell in row.split(";")) for row in rows]


def test_a_printed_table_in_two_parts_with_empty_cells():
    keys = "Frame;Station;OutputCase"
    first = printed(f"{keys};CaseType;StepType;P;V2;V3", ";m;;;;KN;KN;KN", "1;0.0;COMB 1;Combination;;-1400.5;1.0;0.0")
    second = printed(f"{keys};StepType;T;M2;M3", ";m;;;KN-m;KN-m;KN-m", "1;0.0;COMB 1;;0.0;0.0;150.5")
    title = "Table:  Element Forces - Frames, Part {} of 2"
    done = checked(title.format(1), *first, "", title.format(2), *second)
    assert done.rows[["case", "N [kN]", "M_major [kN·m]", "status"]].values.tolist() == [
        ["COMB 1", -1400.5, 150.5, "fail"]
    ]
    assert status(*first, *(line.replace("COMB 1", "COMB 2") for line in second)) == "incomplete"


def test_an_s2k_with_continued_lines_and_sections():
    text = (FAULTS / "sap-s2k.s2k").read_text().replace("   T=", " _\n        T=").replace("KN, m", "Tonf, cm")
    table = read('TABLE:  "FRAME SECTION ASSIGNMENTS"', '   Frame=1   AnalSect="HE-A 300"', " ", text)
    assert table.summary()["M_major_kNm"] == pytest.approx(54.6 * 0.0980665)
    assert [member.section for member in table._members] == ["HE-A 300", ""]


def test_robots_section_columns_are_no_forces():
    head = "Barra/Nudo/Caso;FX (kN);FY (kN);FZ (kN);MY (kNm);Sección;AX (cm2);VY (mm);VZ (mm);Fx/Ax (MPa)"
    done = checked(head, "1/ 1/ 5 (C);100;1;2;3;HEA 200;53;100;95;18")
    assert done.ok and done.forces.summary()["V_major_kN"] == 2


def test_an_option_that_was_given_is_not_asked_for_again():
    lines = ["Member;Vx (kN);Vy (kN);Mx (kNm);My (kNm);Mz (kNm)", "A;1;2;3;4;5"]
    with pytest.raises(InputError, match="as in “Mx,Vy”"):
        read(*lines, major="Mx")
    assert [read(*lines, major="Mx,Vy").summary()[key] for key in ("M_major_kNm", "T_kNm")] == [3, 5]
    with pytest.raises(InputError, match="headings that you gave"):
        read("a;b", columns="Member,Pu (kN)")


TEXTS = [*NO_STATEMENT, "Nave 3, Lima, 2026", "Revisado: J. Pérez", "ENV MAX", "Rev. 2", "Dead + Live", "Fuerzas en kN"]
COLUMNS = {
    "Obs": ["ok", "", "revisar"],
    "Ratio": ["0", "1", "12"],
    "M2 M3 T": ["No", "Yes"],
    "T": ["viga", "col"],
    "φMn (kN-m)": ["250"],
    "Mu (kN-m)": ["3"],
    "Link": ["x"],
    "Compression (+)": ["yes"],
    "Control": ["MAX", ""],
    "Peso (kg)": ["31"],
}
ORDER = ["fail", "incomplete", "not checked", "pass"]


@pytest.mark.parametrize(
    ("path", "encoding", "mark", "head"),
    [
        ("sap2000-frames-kn.txt", "utf-8", "\t", 1),
        ("etabs-envelope-semicolon.csv", "cp1252", ";", 0),
        ("robot-utf16.csv", "utf-16", ";", 0),
        ("hand-made-spanish.csv", "utf-8-sig", ";", 2),
        ("faults/staad-grid.txt", "utf-8", "\t", 0),
        ("faults/midas.txt", "utf-8", "\t", 0),
        ("faults/envelope-not-paired.csv", "utf-8", ",", 1),
    ],
)
def test_titles_remarks_columns_and_empty_rows_change_no_force_and_improve_no_verdict(path, encoding, mark, head):
    lines = (SAMPLES / path).read_text(encoding).splitlines()
    members = [MEMBER | {"member": "*", "L": "6.5 m"}]

    def outcome(lines):
        done = st.batch("\n".join(lines).encode(), members)
        return done.forces._values.tolist(), done.forces.members, [ORDER.index(it) for it in done._statuses]

    forces, names, verdicts = outcome(lines)
    for seed in range(25):
        pick, edited = random.Random(seed), list(lines)
        if pick.random() < 0.7:
            name, cells = pick.choice(list(COLUMNS.items()))
            at = pick.choice([0, -1]) if name != "T" and mark != "\t" else -1
            for row, line in enumerate(lines):
                cell = (
                    name if row == head else pick.choice(cells) if any(c.isdigit() for c in line) and row > head else ""
                )
                edited[row] = f"{cell}{mark}{line}" if at == 0 else f"{line}{mark}{cell}"
        for _ in range(3):
            text = pick.choice([f'"{pick.choice(TEXTS)}"', "", mark * 4])
            edited.insert(pick.choice([0, pick.randint(head + 4, len(edited) + 4)]), text)
        found = outcome(edited)
        assert found[:2] == (forces, names), edited
        assert all(new <= old for new, old in zip(found[2], verdicts, strict=True)), edited
