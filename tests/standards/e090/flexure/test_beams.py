"""Beams in bending. Expected values are model-computed, by the plain arithmetic here, unless a source is given."""

from math import pi, sqrt

import pytest

import steeltools as st
from steeltools import e090, sections
from steeltools.calc import plain
from steeltools.units import kN, m, magnitude
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.every_check.page import verify_sheet
from tests.standards.cases import assert_values

E, G = 200_000, 77_200
MODEL = "model-computed from the clause"
W460 = {"A": "9480 mm^2", "S_x": "1460e3 mm^3", "Z_x": "1660e3 mm^3", "I_y": "16.7e6 mm^4", "r_y": "41.97 mm"}
W460 |= {"J": "516e3 mm^4", "C_w": "816e9 mm^6"}
W21X48 = {"A": "14.1 in2", "S_x": "93.0 in3", "Z_x": "107 in3", "I_y": "38.7 in4", "r_y": "1.66 in"}
W21X48 |= {"J": "0.803 in4", "C_w": "3950 in6"}
TEE = {"d": "178 mm", "I_y": "25.3e6 mm^4", "J": "624e3 mm^4", "S_x": "93.2e3 mm^3", "Z_x": "170e3 mm^3"}


@pytest.mark.parametrize(
    ("check", "given", "expected", "rtol", "source"),
    [
        (
            "lateral_torsional_buckling",
            W460 | {"F_y": "250 MPa", "L_b": "1500 mm"},
            {"L_p": "2091.7 mm", "M_p": "415 kN*m", "phi_M_n": "373.5 kN*m", "regime": "Plastic"},
            0.005,
            MODEL,
        ),
        (
            "moment_gradient",
            {"M_max": "320 kN*m", "M_A": "240 kN*m", "M_B": "320 kN*m", "M_C": "240 kN*m"},
            {"C_b": 1.1364},
            0.005,
            MODEL,
        ),
        (
            "lateral_torsional_buckling",
            W460 | {"F_y": "345 MPa", "L_b": "4500 mm", "C_b": 1.1364},
            {"X_1": "13223 MPa", "X_2": 2.6255e-4 / st.units.MPa**2, "L_p": "1780.6 mm", "L_r": "4761.5 mm"}
            | {"M_p": "572.7 kN*m", "M_r": "401.5 kN*m", "phi_M_n": "425.98 kN*m", "regime": "Inelastic"},
            0.005,
            MODEL,
        ),
        (
            "lateral_torsional_buckling",
            W460 | {"F_y": "345 MPa", "L_b": "8000 mm", "C_b": 1.3},
            {"L_r": "4761.5 mm", "M_cr": "237.87 kN*m", "phi_M_n": "214.08 kN*m", "regime": "Elastic"},
            0.005,
            MODEL,
        ),
        (
            "tee_flexure",
            TEE | {"F_y": "250 MPa", "L_b": "6000 mm", "stem": "compression"},
            {"B": -0.43447, "M_cr": "169.54 kN*m", "M_y": "23.3 kN*m", "phi_M_n": "20.97 kN*m"},
            0.005,
            MODEL,
        ),
        (
            "major_axis_flexure",
            {"section": "I 724x300x12x6", "F_yf": "250 MPa", "L_b": "0 mm"},
            {"M_p": "824.55 kN*m", "k_c": 0.37033, "lambda_r": 22.259, "M_n": "760.7 kN*m", "phi_M_n": "684.63 kN*m"}
            | {"phi_M_nw": 0.9 * 810.19 * kN * m, "governing": "Flange local buckling"},
            0.005,
            MODEL,
        ),
        (
            "round_tube_flexure",
            {"D": "400 mm", "t": "4 mm", "F_y": "290 MPa"},
            {"S": "487780 mm^3", "Z": "627290 mm^3", "lambda_p": 48.966, "lambda_r": 213.79, "phi_M_n": "145.75 kN*m"},
            0.005,
            MODEL,
        ),
        (
            "lateral_torsional_buckling",
            W21X48 | {"F_y": "50 ksi", "L_b": "160 in"},
            {"X_1": "1449 ksi", "M_p": "5350 kip*in", "M_r": "3720 kip*in", "M_n": "4071 kip*in"}
            | {"phi_M_n": "3664 kip*in"},
            0.005,
            "AISC LRFD Manual 3rd ed., Example 5.2(b), as quoted in the STAAD.Pro verification examples",
        ),
        (
            "flexure",
            {"section": "C12X25", "steel": "36/58 ksi", "L_b": "0 m"},
            {"capacity": "952.6 kip*in"},
            0.002,
            "AISC LRFD Manual 3rd ed., Table 5-9, as quoted in the STAAD.Pro verification examples",
        ),
        (
            "moment_gradient",
            {"M_max": "1 kip*ft", "M_A": "0.75 kip*ft", "M_B": "1 kip*ft", "M_C": "0.75 kip*ft"},
            {"C_b": 1.14},
            0.005,
            "AISC Design Examples v15, F.7B, as quoted in the STAAD.Pro verification examples",
        ),
        (
            "flexural_yielding",
            {"F_y": "2500 kgf/cm2", "Z": "266 cm3", "S": "174 cm3"},
            {"M_n": "6.525 tonf*m"},
            0.006,
            "“Contoh soal balok-kolom”, https://studylibid.com/doc/4290956/contoh-soal-balok-kolom",
        ),
    ],
)
def test_reference_cases(check, given, expected, rtol, source):
    assert_values(getattr(e090, check)(**given), expected, rtol)


def strengths(result):
    """Nominal moments in N·mm, in the order of the sheet."""
    return [magnitude(state.capacity) / 0.9 for state in result.limit_states]


def run(name, F_y, L_b, **options):
    return e090.flexure(name, f"{F_y}/{F_y + 150} MPa", f"{L_b} mm", **options), plain(sections.section(name))


def line(x, x_p, x_r, M_p, M_r):
    return M_p if x <= x_p else M_p - (M_p - M_r) * (x - x_p) / (x_r - x_p)


def flange(s, ratio, F_y, M_p, M_r, S):
    k_c = min(max(4 / sqrt(s.h / s.t_w), 0.35), 0.763)
    limit = 425 / sqrt((F_y - 115) / k_c) if s.welded else 370 / sqrt(F_y - 70)
    if ratio > limit:
        return S * (180_000 * k_c if s.welded else 140_000) / ratio**2
    return line(ratio, 170 / sqrt(F_y), limit, M_p, M_r)


def lateral(s, F_y, F_L, M_p, L_b, C_b, c_p=788):
    X_1, X_2 = pi / s.S_x * sqrt(E * G * s.J * s.A / 2), 4 * s.C_w / s.I_y * (s.S_x / G / s.J) ** 2
    x, x_r = L_b / s.r_y, X_1 / F_L * sqrt(1 + sqrt(1 + X_2 * F_L**2))
    if x > x_r:
        return min(M_p, C_b * s.S_x * X_1 * sqrt(2) / x * sqrt(1 + X_1**2 * X_2 / (2 * x**2)))
    return min(M_p, C_b * line(x, c_p / sqrt(F_y), x_r, M_p, F_L * s.S_x))


THIN_ROLLED = sections.from_properties(
    "Thin", "I", **{key: getattr(sections.section("I 300x300x6x6"), key) for key in
                    "d b_f t_f t_w A I_x I_y S_x S_y Z_x Z_y J C_w".split()}
).name  # fmt: skip


@pytest.mark.parametrize(
    ("name", "F_y", "L_b", "C_b", "governing", "regime"),
    [
        ("W14X90", 345, 0, 1, "Flange local buckling", "Plastic"),
        ("W14X90", 345, 4200, 1, "Flange local buckling", "Inelastic"),
        ("W14X90", 345, 7500, 1, "Lateral-torsional buckling", "Inelastic"),
        ("W14X90", 345, 16000, 1.14, "Lateral-torsional buckling", "Elastic"),
        ("W18X50", 345, 3000, 1.67, "Yielding", "Plastic"),
        ("W18X50", 345, 5500, 3, "Yielding", "Plastic"),
        ("C12X25", 250, 2500, 1, "Lateral-torsional buckling", "Inelastic"),
        ("I 466x360x8x6", 345, 2000, 1, "Flange local buckling", "Plastic"),
        ("I 900x250x20x6", 250, 1000, 1, "Web local buckling", "Plastic"),
        pytest.param(THIN_ROLLED, 345, 1000, 1, "Flange local buckling", "Plastic", id="slender rolled flange"),
    ],
)
def test_i_and_channel_about_x(name, F_y, L_b, C_b, governing, regime):
    r, s = run(name, F_y, L_b, C_b=C_b)
    M_p, F_L = F_y * s.Z_x, F_y - (115 if s.welded else 70)
    expected = [
        M_p,
        lateral(s, F_y, F_L, M_p, L_b, C_b),
        flange(s, s.b_f / s.t_f / (1 if s.shape == "C" else 2), F_y, M_p, F_L * s.S_x, s.S_x),
        line(s.h / s.t_w, 1680 / sqrt(F_y), 2550 / sqrt(F_y), M_p, F_y * s.S_x),
    ]
    assert strengths(r) == pytest.approx(expected)
    assert magnitude(r.value) == magnitude(r.capacity) == pytest.approx(0.9 * min(expected))
    assert (r.governing, r.regime, r.ok) == (governing, regime, None)


def test_the_example_names_its_lengths_and_spans_the_three_ranges():
    r = e090.flexure(**e090.flexure.example)
    assert_values(r, {"L_p": "3.987 m", "L_r": "11.74 m", "M_p": "887.6 kN*m", "M_r": "644.4 kN*m", "ok": True}, 5e-4)
    assert r.replace(L_b=e090.flexure.ranges["L_b"][1]).regime == "Elastic"
    assert r.replace(M_u="700 kN*m").ok is False
    assert not r.warnings
    assert not r.readings


@pytest.mark.parametrize("name", ["W14X90", "C12X25", "WT7X45", "PL 200x20", "I 600x300x16x8x200x16", "HSS12X4X1/4"])
def test_strength_falls_smoothly_with_the_unbraced_length(name):
    r = e090.flexure(name, "A992", "3 m")
    assert_continuous(r, "L_b", "0.01 m", "60 m")
    assert_monotonic(r, "L_b", "0.01 m", "60 m", rising=False)


@pytest.mark.parametrize(
    ("name", "ratio"),
    [
        ("W18X50", 7.5 / 0.57 / 2),
        ("W14X90", 14.5 / 0.71 / 2),
        ("C12X25", 3.05 / 0.501),
        ("I 466x360x8x6", 22.5),
        ("I 600x200x16x8x300x10", 15),
        ("I 600x300x10x8x200x16", 15),
    ],
)
def test_i_and_channel_about_y(name, ratio):
    r, s = run(name, 345, 9000, axis="y")
    M_p = min(345 * s.Z_y, 1.5 * 345 * s.S_y)
    assert strengths(r) == pytest.approx([M_p, flange(s, ratio, 345, M_p, 345 * s.S_y, s.S_y)])
    assert e090.minor_axis_flexure(name, "345 MPa").capacity == r.capacity


def test_hybrid():
    r, s = (
        e090.major_axis_flexure("I 900x250x20x7", "345 MPa", "5 m", F_yw="200 MPa"),
        plain(sections.section("I 900x250x20x7")),
    )
    M_p = 345 * 250 * 20 * 880 + 200 * 7 * 860**2 / 4
    a_r, ratio = 860 * 7 / 5000, 200 / 345
    M_r = (12 + a_r * (3 * ratio - ratio**3)) / (12 + 2 * a_r) * 345 * s.S_x
    web = line(860 / 7, 1680 / sqrt(345), 2550 / sqrt(345), M_p, M_r)
    assert strengths(r) == pytest.approx([M_p, lateral(s, 345, 200, M_p, 5000, 1, 790), M_p, web])
    alone = e090.flexural_yielding("345 MPa", "5000 cm3", "4400 cm3", F_yw="250 MPa", Z_w="1000 cm3")
    assert_values(alone, {"M_p": "1630 kN*m", "capacity": "1467 kN*m"})


def monosymmetric(s, b, t, y_c, L_b, C_b):
    I_yc = t * b**3 / 12
    C_b = C_b if 0.1 <= I_yc / s.I_y <= 0.9 else 1

    def M_cr(L):
        B_1 = 2.25 * (2 * I_yc / s.I_y - 1) * s.h / L * sqrt(s.I_y / s.J)
        B_2 = 25 * (1 - I_yc / s.I_y) * I_yc / s.J * (s.h / L) ** 2
        return 400_000 / L * sqrt(s.I_y * s.J) * (B_1 + sqrt(1 + B_2 + B_1**2))

    M_p, M_r = min(250 * s.Z_x, 375 * s.S_x), min(135 * s.I_x / y_c, 250 * s.I_x / (s.d - y_c))
    low, high = 1.0, 1e6
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if M_cr(middle) > M_r else (low, middle)
    L_p = 790 * b / sqrt(12 * 250)
    return min(M_p, C_b * (M_cr(L_b) if L_b > low else line(L_b, L_p, low, M_p, M_r)))


@pytest.mark.parametrize("L_b", [1000, 5000, 16000])
@pytest.mark.parametrize("name", ["I 600x300x16x8x200x16", "I 600x400x20x8x150x12"])
def test_unequal_flanges(name, L_b):
    s = plain(sections.section(name))
    top = monosymmetric(s, s.b_f, s.t_f, s.y_bar, L_b, 1.1)
    bottom = monosymmetric(s, s.b_fb, s.t_fb, s.d - s.y_bar, L_b, 1.1)
    for side, expected in {"top": top, "bottom": bottom, "both": min(top, bottom)}.items():
        r, _ = run(name, 250, L_b, C_b=1.1, compressed=side)
        assert magnitude(r.capacity) == magnitude(r.value) == pytest.approx(0.9 * expected)


def test_unequal_flanges_by_symbols():
    s = sections.section("I 600x300x16x8x150x16")
    assert_values(
        e090.monosymmetric_buckling(
            "5 m", "250 MPa", s.I_x / s.y_bar, s.S_x, s.Z_x, s.h, s.I_y, "3600 cm4", "86.6025 mm", J=s.J
        ),
        {"M_n": f"{monosymmetric(plain(s), 300, 16, plain(s).y_bar, 5000, 1)} N*mm"},
    )


@pytest.mark.parametrize("side", ["top", "bottom"])
def test_the_web_limit_is_lower_with_the_smaller_flange_in_compression(side):
    r, s = run("I 800x300x16x6x220x16", 250, 0, compressed=side)
    h_c = 2 * (800 - s.y_bar - 16)
    limit = 2550 if side == "top" else 665 * (1 + 2.83 * 768 / h_c)
    assert strengths(r)[3] == pytest.approx(line(128, 1680 / sqrt(250), limit / sqrt(250), 250 * s.Z_x, 250 * s.S_x))


def box_lateral(s, M_p, M_r, r, L_b, C_b):
    root = sqrt(s.J * s.A)
    L_p, L_r = 26_000 * r * root / M_p, 400_000 * r * root / M_r
    return min(M_p, C_b * (400_000 * root * r / L_b if L_b > L_r else line(L_b, L_p, L_r, M_p, M_r)))


@pytest.mark.parametrize(("L_b", "C_b"), [(100, 1), (2000, 1), (2000, 1.05), (9000, 1.3)])
def test_plate_on_edge(L_b, C_b):
    r, s = run("PL 200x20", 250, L_b, C_b=C_b)
    expected = box_lateral(s, 50e6, 50e6 / 1.5, s.r_y, L_b, C_b)
    assert strengths(r) == pytest.approx([50e6, expected])
    s = r["section"]
    by_symbols = e090.box_lateral_buckling(r["L_b"], "250 MPa", s.A, s.S_x, s.Z_x, s.r_y, s.J, C_b)
    assert strengths(by_symbols) == pytest.approx([50e6, expected])
    assert strengths(e090.box_flexure(s, "250 MPa", r["L_b"], C_b)) == pytest.approx([50e6, expected])


@pytest.mark.parametrize(
    ("name", "axis", "M_n"),
    [("PL 200x20", "y", 250 * 200 * 20**2 / 4), ("SB 40", "x", 250 * 40**3 / 4), ("RB 40", "x", 375 * pi * 2000)],
)
def test_solids_that_cannot_buckle(name, axis, M_n):
    assert strengths(run(name, 250, 9000, axis=axis)[0]) == pytest.approx([M_n])


def effective_box(d, b, t, b_e):
    """S_eff of a box of four plates, summed plate by plate."""
    plates = [(b_e + 2 * t, t, t / 2), (2 * t, d - 2 * t, d / 2), (b, t, d - t / 2)]
    y = sum(w * h * c for w, h, c in plates) / sum(w * h for w, h, _ in plates)
    return sum(w * h**3 / 12 + w * h * (c - y) ** 2 for w, h, c in plates) / y


@pytest.mark.parametrize("b", [150, 200, 300])
def test_welded_box_about_either_axis(b):
    r, s = run(f"BOX 600x{b}x6x6", 345, 9000)
    ratio, M_p, root = (b - 12) / 6, 345 * s.Z_x, sqrt(345)
    S_eff = effective_box(600, b, 6, 856 * 6 / root * (1 - 170 / ratio / root)) if b == 300 else s.S_x
    expected = [
        M_p,
        box_lateral(s, M_p, 345 * S_eff, s.r_y, 9000, 1),
        345 * S_eff if b == 300 else line(ratio, 500 / root, 625 / root, M_p, 230 * S_eff),
        line(98, 1680 / root, 2550 / root, M_p, 345 * s.S_x),
    ]
    assert strengths(r) == pytest.approx(expected)
    assert strengths(run(f"BOX {b}x600x6x6", 345, 9000, axis="y")[0]) == pytest.approx(expected)
    assert strengths(e090.box_flexure(s.name, "345 MPa", "9 m")) == pytest.approx(expected)
    assert any("thinner wall" in warning for warning in r.warnings) == (b == 300)


def test_square_tube_has_no_lateral_buckling():
    r, s = run("HSS8X8X1/4", 345, 30_000)
    M_p = 345 * s.Z_x
    local = line(s.b_flat / s.t_f, 500 / sqrt(345), 625 / sqrt(345), M_p, 275 * s.S_x)
    assert strengths(r) == pytest.approx([M_p, local, M_p])
    assert [reading.status for reading in r.readings] == ["interpreted"]


@pytest.mark.parametrize(("t", "regime"), [(10, "Plastic"), (4, "Inelastic"), (1.6, "Elastic")])
def test_pipe(t, regime):
    r, s = run(f"CHS 400x{t}", 290, 30_000)
    expected = {"Plastic": 290 * s.Z_x, "Inelastic": (42 + 290) * s.S_x, "Elastic": 264 * s.S_x}[regime]
    assert strengths(r)[1] == pytest.approx(expected)
    assert r.regime == regime


def tee_lateral(s, L_b, sign):
    B = sign * 2.3 * s.d / L_b * sqrt(s.I_y / s.J)
    return pi * sqrt(E * s.I_y * G * s.J) / L_b * (B + sqrt(1 + B**2))


@pytest.mark.parametrize(
    ("name", "side", "Q_s"),
    [
        ("WT7X45", "top", None),
        ("WT7X45", "bottom", None),
        ("T 200x100x10x10", "bottom", 1.908 - 0.00272 * 20 * sqrt(345)),
        ("T 200x100x10x5", "bottom", 137_900 / (40**2 * 345)),
        ("T 150x320x8x10", "top", 1.415 - 0.00145 * 20 * sqrt(345 / 0.763)),
        ("2L 100x100x5", "top", 1.415 - 0.00166 * 20 * sqrt(345)),
        ("2L 100x100x5x10", "top", 1.34 - 0.0017 * 20 * sqrt(345)),
        ("2L 100x100x5x10", "bottom", 1.34 - 0.0017 * 20 * sqrt(345)),
    ],
)
@pytest.mark.parametrize("L_b", [0, 12_000])
def test_tees_and_double_angles_about_x(name, side, Q_s, L_b):
    r, s = run(name, 345, L_b, compressed=side, C_b=1.5)
    top = side == "top"
    expected = [min(345 * s.Z_x, 1.5 * 345 * s.S_x) if top else 345 * s.S_x]
    expected += [min(expected[0], tee_lateral(s, L_b, 1 if top else -1))] if L_b else []
    expected += [Q_s * 345 * s.I_x / (s.y_bar if top else s.d - s.y_bar)] if Q_s else []
    assert strengths(r) == pytest.approx(expected)
    assert magnitude(r.value) == pytest.approx(0.9 * min(expected))


@pytest.mark.parametrize(
    ("name", "L_b", "plastic", "Q_s"),
    [
        ("T 200x100x10x10", 9000, True, None),
        ("T 60x180x10x6", 30_000, True, None),
        ("WT7X45", 0, False, None),
        ("2L 100x100x5x10", 9000, False, 1.34 - 0.0017 * 20 * sqrt(345)),
    ],
)
def test_tees_and_double_angles_about_y(name, L_b, plastic, Q_s):
    r, s = run(name, 345, L_b, axis="y")
    expected = [345 * (min(s.Z_y, 1.5 * s.S_y) if plastic else s.S_y)]
    expected += [min(expected[0], pi / L_b * sqrt(E * s.I_x * G * s.J))] if L_b and s.I_y > s.I_x else []
    expected += [Q_s * 345 * s.S_y] if Q_s else []
    assert strengths(r) == pytest.approx(expected)
    assert magnitude(r.value) == pytest.approx(0.9 * min(expected))
    assert r.readings


@pytest.mark.parametrize(
    ("moments", "cantilever", "C_b"),
    [((-100, -50, 0, 50), False, 12.5 / 5.5), ((100, 100, 100, 100), False, 1), ((100, 75, 50, 25), True, 1)],
)
def test_moment_gradient(moments, cantilever, C_b):
    assert e090.moment_gradient(*(M * kN * m for M in moments), cantilever).value == pytest.approx(C_b)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"C_b": 11.4}, "between 1 and 5"),
        ({"section": "MC12X10.6", "axis": "y"}, "channel's web"),
        ({"section": "W14X730", "steel": "S355"}, "40 mm"),
    ],
)
def test_warnings(changes, words):
    assert any(words in warning for warning in e090.flexure(**e090.flexure.example | changes).warnings)


@pytest.mark.parametrize("axis", ["x", "y"])
@pytest.mark.parametrize(
    "name",
    ["I 466x360x8x6", "I 800x300x16x7x220x16", "BOX 600x300x6x6", "CHS 400x4", "PL 200x20", "2L4X4X1/4", "WT7X45"],
)
def test_the_sheets_of_other_shapes_are_true(name, axis):
    assert verify_sheet(e090.flexure(name, "A992", "12 m", axis=axis, compressed="both").sheet())
    assert verify_sheet(e090.shear(name, "A992", axis=axis).sheet())


UNKNOWN = sections.from_properties(
    "Unknown", "other", **{key: getattr(sections.section("W14X90"), key) for key in
                           "d A I_x I_y S_x S_y Z_x Z_y J C_w x_o y_o".split()}
)  # fmt: skip


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        ("flexure", {"section": "L4X4X1/4"}, st.OutOfScope, "Single Angle Members"),
        ("flexure", {"section": UNKNOWN}, st.OutOfScope, "shape is not known"),
        ("flexure", {"section": "I 1500x300x20x5"}, st.OutOfScope, "unstiffened web"),
        ("flexure", {"section": "BOX 900x300x12x5"}, st.OutOfScope, "Chapter 7"),
        ("flexure", {"section": "I 800x500x25x6x150x12", "compressed": "bottom"}, st.OutOfScope, "0.75"),
        ("flexure", {"section": "I 100x400x12x8", "axis": "y"}, st.OutOfScope, "major axis"),
        ("flexure", {"section": "CHS 600x2"}, st.OutOfScope, "D/t"),
        ("flexure", {"steel": "60/400 MPa"}, st.InputError, "60"),
        ("flexure", {"M_u": "-5 kN*m"}, st.InputError, "negative"),
        ("flexural_yielding", {"Z": "100 cm3"}, st.InputError, "less than the elastic"),
        ("flexural_yielding", {"F_yw": "250 MPa"}, st.InputError, "both"),
        ("flexural_yielding", {"F_yw": "400 MPa", "Z_w": "100 cm3"}, st.InputError, "stronger"),
        ("flexural_yielding", {"F_yw": "250 MPa", "Z_w": "2000 cm3"}, st.InputError, "whole section"),
        ("moment_gradient", {"M_B": "-400 kN*m"}, st.InputError, "greatest magnitude"),
        ("lateral_torsional_buckling", {"F_y": "100 MPa", "fabrication": "welded"}, st.InputError, "residual"),
        ("lateral_torsional_buckling", {"C_w": "816 cm6", "J": "0.516 cm4"}, st.InputError, "does not exceed"),
        ("monosymmetric_buckling", {"I_yc": "5000 cm4"}, st.InputError, "whole section"),
        ("monosymmetric_buckling", {"I_yc": "10 cm4"}, st.OutOfScope, "does not exceed"),
        ("major_axis_flexure", {"section": "WT7X45"}, st.InputError, "equal flanges"),
        ("major_axis_flexure", {"section": "W14X90", "F_yw": "200 MPa"}, st.InputError, "welded"),
        ("major_axis_flexure", {"section": "I 900x80x8x10", "F_yw": "200 MPa"}, st.OutOfScope, "limit of 10"),
        ("minor_axis_flexure", {"section": "WT7X45"}, st.InputError, "channel"),
        ("box_flexure", {"section": "W14X90"}, st.InputError, "box"),
        ("round_tube_flexure", {"t": "200 mm"}, st.InputError, "half the diameter"),
    ],
)
def test_refusals(check, changes, error, words):
    check = getattr(e090, check)
    with pytest.raises(error, match=words):
        check(**check.example | changes)
