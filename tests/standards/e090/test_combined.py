"""Axial force with bending. Expected values are model-computed, by the arithmetic here, unless a source is given."""

from math import inf, pi, sqrt

import pytest

import steeltools as st
from steeltools import e090, sections
from steeltools.calc import plain
from steeltools.units import kN, m, magnitude
from tests.standards.cases import assert_values

COLUMN = e090.beam_column.example
# The example's design strengths, in kN and kN·m, and its Euler loads.
P, M_X, M_Y = 4239.5, 781.20, 370.60
P_EX, P_EY = (pi**2 * 200 * 17096.74 / (4500 / r) ** 2 for r in (155.956, 93.98))
B_X, B_Y = 1 / (1 - 1800 / P_EX), 1 / (1 - 1800 / P_EY)
STOREY = {"sum_P_u": "14000 kN"}


def ratio(P_u, M_ux, M_uy=0.0):
    r, bending = P_u / P, M_ux / M_X + M_uy / M_Y
    return r + 8 / 9 * bending if r >= 0.2 else r / 2 + bending


@pytest.mark.parametrize(
    ("given", "expected", "rtol", "source"),
    [
        (
            ("1800 kN", "3900 kN", "280 kN*m", "770 kN*m", "60 kN*m", "365 kN*m"),
            0.93089,
            0.005,
            "model-computed from the clause",
        ),
        (
            ("400 kip", "1130 kip", "250 kip*ft", "642 kip*ft", "80 kip*ft", "311 kip*ft"),
            0.929,
            0.003,
            "AISC Design Examples v13.0, Example H.1b",
        ),
        (("200 kN", "1000 kN", "45 kN*m", "100 kN*m"), 0.6, 1e-9, "model-computed from the clause"),
    ],
)
def test_interaction_cases(given, expected, rtol, source):
    assert_values(e090.axial_interaction(*given), {"ratio": expected, "ok": True}, rtol)


def test_amplification_case():
    """Model-computed from the clause."""
    r = e090.moment_amplification(
        "1500 kN", "9290 mm^2", "110 mm", "6000 mm", "90 kN*m", -0.8,
        M_lt="60 kN*m", sum_P_u="14000 kN", sum_H="600 kN", Delta_oh="20 mm", L="6000 mm",
    )  # fmt: skip
    assert_values(r, {"P_e1": "6163.5 kN", "C_m": 0.92, "B_1": 1.2159, "B_2": 1.0843, "M_u": "174.49 kN*m"}, 0.005)


@pytest.mark.parametrize(
    ("given", "C_m"),
    [({"ends": "restrained"}, 0.85), ({"ends": "free to rotate"}, 1), ({"C_m": 0.9}, 0.9), ({"M1_over_M2": 1}, 0.2)],
)
def test_moment_factor(given, C_m):
    r = e090.moment_amplification("1500 kN", "9290 mm^2", "110 mm", "6 m", "90 kN*m", **given)
    assert_values(r, {"C_m": C_m, "value": 90 * max(1, C_m / (1 - 1500 / 6163.5)) * kN * m})


@pytest.mark.parametrize("M_uy", [None, 0, 40])
@pytest.mark.parametrize("P_u", [0, 500, 1800, 3500, 4300])
def test_moments_are_taken_as_given(P_u, M_uy):
    r = e090.beam_column(**COLUMN | {"P_u": P_u * kN, "M_uy": None if M_uy is None else M_uy * kN * m})
    expected = ratio(P_u, 280, M_uy or 0)
    assert_values(r, {"ratio": expected, "value": expected, "ok": expected <= 1, "capacity": None}, 2e-4)
    assert r.governing == "Axial force and bending"
    assert "taken as given" in r.latex()
    assert any("about y: Yielding" in state.name for state in r.limit_states) == bool(M_uy)


@pytest.mark.parametrize(
    ("given", "M_ux", "M_uy"),
    [
        ({"C_mx": 1}, 280 * B_X, 40 * B_Y),
        ({"second_order": False}, 280 * B_X, 40 * B_Y),
        ({"M1_over_M2_x": 0}, 280, 40 * B_Y),
        ({"KL_1x": "9 m"}, 280 / (1 - 4 * 1800 / P_EX), 40 * B_Y),
        ({"M1_over_M2_y": -0.9}, 280 * B_X, 40 * 0.96 / (1 - 1800 / P_EY)),
        (STOREY | {"C_mx": 0.6, "M_ltx": "50 kN*m", "sum_P_e2x": "70000 kN"}, 280 + 50 / 0.8, 40 * B_Y),
        (
            STOREY | {"M_uy": None, "M_lty": "30 kN*m", "sum_H_y": "700 kN", "Delta_ohy": "20 mm", "L": "4 m"},
            280 * B_X,
            30 / 0.9,
        ),
    ],
)
def test_amplification(given, M_ux, M_uy):
    r = e090.beam_column(**COLUMN | given)
    assert_values(r, {"ratio": ratio(1800, M_ux, M_uy), "M_ux": M_ux * kN * m, "M_uy": M_uy * kN * m}, 2e-4)


@pytest.mark.parametrize(
    ("given", "least"),
    [
        ({"P_u": "20000 kN"}, 20000 / P),
        ({"P_u": "1500 kN", "KL_x": "30 m", "M_ux": "0 kN*m", "M_uy": None}, 1500 / P_EX * (30 / 4.5) ** 2),
        ({"P_u": "20000 kN", "C_my": 1}, 20000 / P_EY),
        ({"KL_1x": "45 m"}, 100 * 1800 / P_EX),
        (STOREY | {"M_ltx": "1 kN*m", "sum_P_e2x": "14000 kN"}, 1),
        (STOREY | {"M_ltx": "0 kN*m", "sum_P_e2x": "7000 kN"}, 2),
        (STOREY | {"M_lty": "1 kN*m", "sum_H_y": "50 kN", "Delta_ohy": "20 mm", "L": "4 m"}, 1.4),
    ],
)
def test_instability_fails_with_a_finite_ratio(given, least):
    r = e090.beam_column(**COLUMN | given)
    assert r.ok is False
    assert 0.9999 * least <= r.ratio < inf
    assert any("unstable" in warning for warning in r.warnings)
    fast = e090.beam_column.fast()(**plain(dict(r.inputs)))
    assert (fast.ok, fast.ratio) == (False, pytest.approx(r.ratio))


def test_an_overloaded_column_fails_though_its_web_would_be_slender():
    r = e090.beam_column("W24X55", "A992", "3 m", "1 m", "1 m", "9000 kN", "0 kN*m")
    phi_P_n = e090.compression("W24X55", "A992", "3 m", "1 m").capacity
    assert_values(r, {"ok": False, "ratio": 9000 * kN / phi_P_n})


@pytest.mark.parametrize("P_u", [150, 600])
@pytest.mark.parametrize(("name", "side"), [("I 632x250x16x6", "top"), ("I 632x250x16x6x220x16", "bottom")])
def test_the_axial_force_lowers_the_web_limits(name, side, P_u):
    r = e090.beam_column(name, "250/400 MPa", "3 m", "1 m", "0 m", P_u * kN, "100 kN*m", compressed=side)
    s = plain(sections.section(name))
    p = P_u * 1e3 / (0.9 * 250 * s.A)
    compact = 1680 * (1 - 2.75 * p) if p <= 0.125 else 500 * (2.33 - p)
    limit = 2550 * (1 - 0.74 * p) if side == "top" else 665 * (1 + 2.83 * 300 / (616 - s.y_bar) * (1 - p))
    M_n = 250 * (s.Z_x - (s.Z_x - s.S_x) * (100 * sqrt(250) - compact) / (limit - compact))
    assert magnitude(r["phi_M_nx"]) == pytest.approx(0.9 * M_n)


@pytest.mark.parametrize("name", ["C12X25", "WT7X45", "2L4X4X3/8", "HSS8X4X1/4", "Pipe6STD", "PL 200x40", "RB 100"])
def test_other_shapes_combine_their_own_strengths(name):
    r = e090.beam_column(name, "A36", "3 m", "2 m", "2 m", "250 kN", "3 kN*m", "1 kN*m", compressed="both")
    axial = 250 * kN / e090.compression(name, "A36", "3 m", "2 m").capacity
    x, y = (e090.flexure(name, "A36", "2 m", axis=axis, compressed="both").capacity for axis in "xy")
    bending = 3 * kN * m / x + 1 * kN * m / y
    assert r.ratio == pytest.approx(axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending)


@pytest.mark.parametrize(
    ("A_e", "phi_P_n"), [(None, 0.9 * 345 * 17.09674), ("120 cm2", 0.75 * 450 * 12)], ids=["yielding", "rupture"]
)
def test_tension_with_bending(A_e, phi_P_n):
    r = e090.tension_with_bending("W14X90", "A992", "4.5 m", "1800 kN", "280 kN*m", "40 kN*m", A_e=A_e)
    assert_values(r, {"ratio": 1800 / phi_P_n + 8 / 9 * (280 / M_X + 40 / M_Y)}, 2e-4)
    assert r.replace(P_u=1.001 * phi_P_n * kN, M_ux="0 kN*m", M_uy=None).ok is False


@pytest.mark.parametrize("M_uy", [0, 30, 95, 120])
def test_the_diagram_is_where_the_ratio_is_one(M_uy):
    r = e090.axial_interaction("300 kN", "1000 kN", "50 kN*m", "200 kN*m", M_uy * kN * m, "100 kN*m")
    *curves, point = r.figures[0].series
    assert (point.x, point.y, point.look) == ([50e6], [300e3], "current")
    assert [curve.look for curve in curves] == {0: ["area"], 120: ["dashed"]}.get(M_uy, ["area", "dashed"])
    for curve in curves:
        for M, N in zip(curve.x, curve.y, strict=True):
            at = r.replace(P_u=f"{N} N", M_ux=f"{M} N*mm", M_uy=r["M_uy"] if curve.look == "area" else None)
            assert at.ratio == pytest.approx(1)


def test_a_storey_lighter_than_its_column_is_pointed_out():
    r = e090.beam_column(**COLUMN, M_ltx="5 kN*m", sum_P_u="140 kN", sum_P_e2x="70000 kN")
    assert "less than that on this member" in r.warnings[0]


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        ("beam_column", {"section": "L4X4X1/4"}, st.OutOfScope, "Single Angle"),
        ("beam_column", {"section": "BOX 850x400x25x6", "P_u": "2000 kN"}, st.OutOfScope, "With this axial force"),
        ("beam_column", {"P_u": "-10 kN"}, st.InputError, "negative"),
        ("beam_column", {"C_mx": 0.85, "M1_over_M2_x": 0}, st.InputError, "C_mx: Give either"),
        ("beam_column", {"M1_over_M2_x": -1.2}, st.InputError, "at least"),
        ("beam_column", STOREY, st.InputError, "sway moment too"),
        ("beam_column", {"sum_P_e2y": "9000 kN"}, st.InputError, "M_lty"),
        ("beam_column", {"M_ltx": "5 kN*m"}, st.InputError, "sum_P_u"),
        ("beam_column", STOREY | {"M_ltx": "5 kN*m"}, st.InputError, "one of the two"),
        ("beam_column", STOREY | {"M_ltx": "5 kN*m", "sum_H_x": "5 kN"}, st.InputError, "one of the two"),
        ("moment_amplification", {"sum_P_e2": "90000 kN"}, st.InputError, "one of the two"),
        ("moment_amplification", {"ends": "restrained"}, st.InputError, "transverse load"),
        ("moment_amplification", {"M_lt": None}, st.InputError, "sway moment too"),
        ("tension_with_bending", {"section": "L4X4X1/4"}, st.OutOfScope, "Single Angle"),
        ("tension_with_bending", {"A_e": "500 cm2"}, st.InputError, "gross area"),
        ("axial_interaction", {"phi_M_ny": None}, st.InputError, "about y"),
    ],
)
def test_refusals(check, changes, error, words):
    check = getattr(e090, check)
    with pytest.raises(error, match=words):
        check(**check.example | changes)


def test_its_values_are_those_of_the_buckling_mode_that_governs():
    result = e090.beam_column("W14X90", "A992", "4.5 m", "4.5 m", "4.5 m", "1800 kN", "100 kN*m")
    assert result["lambda_c"] == pytest.approx(4500 / 93.98 / 3.14159 * (345 / 200_000) ** 0.5, rel=1e-3)
