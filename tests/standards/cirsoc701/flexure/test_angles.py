"""Single angles, C.7 and D.2. Expected values are model-computed in plain floats (N, mm), apart from the package."""

from functools import cache
from math import atan2, cos, pi, sin, sqrt
from types import SimpleNamespace

import numpy as np
import pytest

from steeltools import InputError, OutOfScope
from steeltools import cirsoc701 as c
from steeltools.calc import plain
from tests.standards.cases import assert_values
from tests.standards.cirsoc701.by_formula import T6, Curves

ALLOY, E, F = "6061-T6", 69600, 240
PUSHED, PULLED = "in compression", "in tension"
WELDED = Curves(105, aged=False)


@cache
def cells(d, b, t):
    """An angle's properties from square cells, with x along the short leg and y along the long one."""
    size = 0.125
    x, y = (grid.ravel() for grid in np.meshgrid(np.arange(size / 2, b, size), np.arange(size / 2, d, size)))
    x, y = x[(x < t) | (y < t)], y[(x < t) | (y < t)]
    x_c, y_c, dA = x.mean(), y.mean(), size**2
    I_x, I_y, I_xy = ((y - y_c) ** 2).sum() * dA, ((x - x_c) ** 2).sum() * dA, ((x - x_c) * (y - y_c)).sum() * dA
    alpha = atan2(-2 * I_xy, I_x - I_y) / 2

    def z(x, y):
        return (y - y_c) * cos(alpha) - (x - x_c) * sin(alpha)

    def w(x, y):
        return (x - x_c) * cos(alpha) + (y - y_c) * sin(alpha)

    I_w, I_z = (z(x, y) ** 2).sum() * dA, (w(x, y) ** 2).sum() * dA
    beta = (z(x, y) * (w(x, y) ** 2 + z(x, y) ** 2)).sum() * dA / I_w - 2 * z(t / 2, t / 2)
    moduli = {"w_long": I_w / z(0, d), "w_short": -I_w / z(b, 0), "z_long": I_z / w(t, d), "z_short": I_z / w(b, t)}
    moduli |= {"x_tip": I_x / (d - y_c), "x_heel": I_x / y_c, "y_tip": I_y / (b - x_c), "y_heel": I_y / x_c}
    return SimpleNamespace(A=len(x) * dA, alpha=alpha, I_x=I_x, I_w=I_w, I_z=I_z, beta=beta, **moduli)


def leg(x, uniform=False, metal=T6):
    (B, D, C), k, top = (metal.p, 5.1, metal.F) if uniform else (metal.br, 4, 1.3 * metal.F)
    return 0.85 * min(top, B - k * D * x if x < C / k else pi**2 * E / (k * x) ** 2)


def twist(M_ob, M_y):
    ratio = M_ob / M_y
    return 0.85 * M_y * ((0.92 - 0.17 * ratio) * ratio if ratio <= 1 else min(1.92 - 1.17 / sqrt(ratio), 1.3))


def geometric(factor, sign, L, C_b=1.0, b=75, t=6):
    return factor * E * b**4 * t * C_b / L**2 * (sqrt(1 + 0.78 * (L * t / b**2) ** 2) + sign)


def unequal(s, sign, L, t=5):
    return 4.9 * E * s.I_z / L**2 * (sqrt(s.beta**2 + 0.052 * (L * t) ** 2 * s.A / s.I_z) + sign * s.beta)


EQ, UN, YIELD = cells(75, 75, 6), cells(100, 50, 5), 0.95 * 1.3 * F
LONG = [leg(20) * UN.w_long, twist(unequal(UN, -1, 2000), F * UN.w_long)]
SHORT = [leg(10) * UN.w_short, twist(unequal(UN, 1, 2000), F * UN.w_long)]
TIPS = [leg(20) * UN.z_long, leg(10) * UN.z_short]
MAJOR = [leg(12.5) * EQ.w_long, twist(0.46 * E * 75**2 * 36 / 2000, F * EQ.w_long)]
FREE = [leg(12.5) * 0.8 * EQ.x_tip, twist(geometric(0.66, -1, 2000), 0.8 * F * EQ.x_tip)]
FREE_PULLED = [YIELD * 0.8 * EQ.x_tip, twist(geometric(0.66, 1, 2000), 0.8 * F * EQ.x_tip)]


@pytest.mark.parametrize(
    ("section", "L_b", "axis", "tip", "more", "expected"),
    [
        ("L 75x6", 2, "x", PUSHED, {}, FREE),
        ("L 75x6", 2, "y", PULLED, {}, FREE_PULLED),
        ("L 75x6", 2, "x", "either", {}, FREE + FREE_PULLED),
        ("L 75x6", 9, "x", PULLED, {}, [FREE_PULLED[0], twist(geometric(0.66, 1, 9000), 0.8 * F * EQ.x_tip)]),
        ("L 75x6", 6, "x", PUSHED, {"C_b": 2}, [FREE[0], twist(geometric(0.66, -1, 6000, 1.3), 0.8 * F * EQ.x_tip)]),
        (
            *("L 75x6", 2, "x", PUSHED, {"twist_held": True}),
            [leg(12.5) * EQ.x_tip, YIELD * EQ.x_heel, twist(geometric(0.82, -1, 2000), F * EQ.x_tip)],
        ),
        (
            *("L 75x6", 6, "x", PULLED, {"twist_held": True}),
            [leg(12.5, True) * EQ.x_heel, YIELD * EQ.x_tip, twist(geometric(0.82, 1, 6000), F * EQ.x_tip)],
        ),
        ("L 100x50x5", 0, "x", PUSHED, {}, [leg(20) * UN.x_tip, YIELD * UN.x_heel]),
        ("L 100x50x5", 0, "x", PULLED, {}, [leg(10, True) * UN.x_heel, YIELD * UN.x_tip]),
        ("L 100x50x5", 0, "y", PUSHED, {}, [leg(10) * UN.y_tip, YIELD * UN.y_heel]),
        ("L 100x50x5", 0, "y", PULLED, {}, [leg(20, True) * UN.y_heel, YIELD * UN.y_tip]),
        ("L 75x6", 2, "w", "either", {}, MAJOR),
        ("L 75x6", 0, "w", PULLED, {}, [MAJOR[0], 0.85 * 1.3 * F * EQ.w_long]),
        ("L 75x6", 2, "z", "either", {}, [leg(12.5) * EQ.z_long, YIELD * EQ.z_long]),
        ("L 100x50x5", 2, "w", PUSHED, {}, LONG),
        ("L 100x50x5", 2, "w", PULLED, {}, SHORT),
        ("L 100x50x5", 2, "w", "either", {}, [*LONG, SHORT[0], LONG[1]]),
        ("L 100x50x5", 2, "z", "either", {}, [*TIPS, YIELD * UN.z_short]),
        (
            *("L 75x6", 2, "w", PUSHED, {"transverse_weld": "at the supports", "filler": "5356"}),
            [0.85 * 1.3 * 105 * EQ.w_long] * 2,
        ),
        (
            *("L 75x6", 9, "w", PUSHED, {"transverse_weld": "at the supports"}),
            [0.85 * 1.3 * 105 * EQ.w_long, twist(0.46 * E * 75**2 * 36 / 9000, F * EQ.w_long)],
        ),
        (
            *("L 75x6", 2, "w", PUSHED, {"transverse_weld": "in the span"}),
            [leg(12.5, metal=WELDED) * EQ.w_long, twist(0.46 * E * 75**2 * 36 / 2000, 105 * EQ.w_long)],
        ),
        ("L 75x6", 2, "z", PULLED, {"transverse_weld": "at the supports"}, [0.95 * 1.3 * 105 * EQ.z_long]),
    ],
)
def test_every_limit_state(section, L_b, axis, tip, more, expected):
    r = c.angle_flexure(section, ALLOY, f"{L_b} m", axis, tip, **more)
    assert [plain(state.capacity) for state in r.limit_states] == pytest.approx(expected, rel=1e-4)
    assert plain(r.capacity) == plain(r.value) == pytest.approx(min(expected), rel=1e-4)


@pytest.mark.parametrize(
    ("axis", "tip", "major", "minor"),
    [
        ("x", PUSHED, LONG, TIPS),
        ("x", PULLED, SHORT, [YIELD * UN.z_short]),
        ("y", PUSHED, SHORT, TIPS),
        ("y", PULLED, LONG, [YIELD * UN.z_short]),
        ("x", "either", LONG, TIPS),
    ],
)
def test_an_unequal_angle_bends_about_both_principal_axes(axis, tip, major, minor):
    theta = UN.alpha if axis == "x" else pi / 2 - UN.alpha
    expected = 1 / (cos(theta) / min(major) + sin(theta) / min(minor))
    assert plain(c.angle_flexure("L 100x50x5", ALLOY, "2 m", axis, tip).capacity) == pytest.approx(expected, rel=1e-4)
    r = c.angle_flexure("L 100x50x5", ALLOY, "2 m", axis, tip, "0.3 kN*m", twist_held=True)
    assert r.ratio == pytest.approx(3e5 / expected, rel=1e-4)


def test_reference_case():
    """Case cirsoc701-29, model-computed from the clause. It takes S = 8.6 cm³, and its moments are nominal."""
    assert_values(c.angle_flexure("L 75x6", ALLOY, "200 cm", "x", PUSHED), {"M_ob": "2.4702 kN*m"}, 0.005)
    assert_values(c.angle_leg_buckling(ALLOY, "7.5 cm", "0.6 cm", "6.88 cm3"), {"capacity": "1.3476 kN*m"}, 0.005)
    r = c.angle_lateral_buckling(ALLOY, "2.4702 kN*m", "6.88 cm3", "18 cm3")
    assert_values(r, {"M_y": "1.6512 kN*m", "M_n": "1.5908 kN*m"}, 0.005)


@pytest.mark.parametrize("uniform", [False, True])
@pytest.mark.parametrize(("x", "regime"), [(5, "Yielding"), (10, "Inelastic"), (25, "Elastic")])
def test_the_three_ranges_of_a_leg(uniform, x, regime):
    stress = "uniform compression" if uniform else "tip in compression"
    r = c.angle_leg_buckling(ALLOY, f"{4 * x} mm", "4 mm", "5 cm3", stress)
    assert (plain(r.capacity), r.regime) == (pytest.approx(5000 * leg(x, uniform)), regime)


@pytest.mark.parametrize(("M_ob", "M_n"), [(0.5, 0.4175), (1, 0.75), (2.25, 1.14), (9, 1.3)])
def test_the_lateral_curve(M_ob, M_n):
    r = c.angle_lateral_buckling(ALLOY, f"{2.4 * M_ob} kN*m", "20 cm3", "10 cm3")
    assert plain(r.capacity) == pytest.approx(0.85 * 2.4e6 * M_n)


@pytest.mark.parametrize(
    ("name", "more", "expected"),
    [
        ("angle_shear", {}, 0.54 * 240 * 500),
        ("angle_shear", {"leg": "short leg", "welded": True}, 0.54 * 105 * 250),
        ("shear", {}, 0.54 * 240 * 500),
        ("shear", {"axis": "y", "longitudinal_weld": "at the junctions"}, 0.54 * 105 * 250),
        ("flexure", {"L_b": "0 m"}, leg(20) * UN.x_tip),
        ("flexure", {"L_b": "0 m", "compressed": "top"}, min(leg(10, True) * UN.x_heel, YIELD * UN.x_tip)),
        ("flexure", {"L_b": "0 m", "compressed": "bottom"}, leg(20) * UN.x_tip),
        ("flexure", {"L_b": "0 m", "axis": "y", "compressed_y": "flange tips"}, leg(10) * UN.y_tip),
        ("flexure", {"L_b": "0 m", "axis": "y"}, min(leg(10) * UN.y_tip, leg(20, True) * UN.y_heel)),
    ],
)
def test_shear_and_the_checks_for_any_section(name, more, expected):
    assert plain(getattr(c, name)("L 100x50x5", ALLOY, **more).capacity) == pytest.approx(expected, rel=1e-4)


def B_1(P, I, C_m=1.0):
    return max(C_m / (1 - P / (pi**2 * E * I / 2000**2)), 1)


@pytest.mark.parametrize("P", [1500, 9000])
@pytest.mark.parametrize(
    ("section", "more", "bending"),
    [
        ("L 75x6", {}, lambda P: 1 / min(FREE)),
        ("L 75x6", {"C_m": 1}, lambda P: B_1(P, EQ.I_x / 1.35**2) / min(FREE)),
        ("L 75x6", {"C_m": 1, "L_b": "0 m"}, lambda P: B_1(P, EQ.I_x) / (leg(12.5) * EQ.x_tip)),
        ("L 75x6", {"axis": "z", "M1_over_M2": -0.9}, lambda P: B_1(P, EQ.I_z, 0.96) / (leg(12.5) * EQ.z_long)),
        (
            *("L 100x50x5", {"C_m": 1}),
            lambda P: B_1(P, UN.I_w) * cos(UN.alpha) / min(LONG) + B_1(P, UN.I_z) * sin(UN.alpha) / min(TIPS),
        ),
        (
            *("L 100x50x5", {"axis": "w", "M_uz": "0.1 kN*m", "tips_z": PULLED}),
            lambda P: 1 / min(LONG) + 0.25 / (YIELD * UN.z_short),
        ),
    ],
)
def test_compression_with_bending(section, more, bending, P):
    p, q = P / plain(c.compression(section, ALLOY, "2 m", "2 m").capacity), 4e5 * bending(P)
    given = {"L_b": "2 m", "P_u": f"{P} N", "M_u": "0.4 kN*m", "KL": "2 m", "angle_tip": PUSHED} | more
    r = c.angle_with_axial_force(section, ALLOY, **given)
    assert (p >= 0.2) == (P == 9000)
    assert r.value == pytest.approx(p + 8 / 9 * q if p >= 0.2 else p / 2 + q, rel=1e-4)
    assert r.ratio == pytest.approx(r.value)


@pytest.mark.parametrize(("compressed", "warned"), [("top", True), ("bottom", False), ("both", False)])
def test_the_stronger_sense_is_not_assumed_silently(compressed, warned):
    r = c.flexure("L 75x6", ALLOY, "2 m", compressed=compressed)
    assert any("heel" in str(warning) for warning in r.warnings) == warned


def test_tension_with_bending():
    expected = 60e3 / (0.85 * 260 * 600) + 8 / 9 * 5e5 / min(FREE)
    given = {"section": "L 75x6", "alloy": ALLOY, "L_b": "2 m", "P_u": "60 kN", "A_e": "6 cm2"}
    r = c.angle_with_axial_force(**given, M_u="0.5 kN*m", force="tension", C_m=1)
    assert r.ratio == pytest.approx(expected, rel=1e-4)
    assert c.tension_with_bending(**given, M_ux="0.5 kN*m", compressed="bottom").ratio == pytest.approx(r.ratio)


def test_beam_column_takes_an_angle():
    p = 9000 / plain(c.compression("L 75x6", ALLOY, "2 m", "2 m").capacity)
    r = c.beam_column("L 75x6", ALLOY, "2 m", "1 m", "2 m", "9 kN", "0.4 kN*m", compressed="top", C_mx=1)
    assert r.ratio == pytest.approx(p + 8 / 9 * 4e5 * B_1(9000, EQ.I_x / 1.35**2) / min(FREE_PULLED), rel=1e-4)


@pytest.mark.parametrize("section", ["L 75x6", "L 100x50x5"])
def test_instability_fails(section):
    r = c.angle_with_axial_force(section, ALLOY, "2 m", "60 kN", "0.1 kN*m", KL="2 m", C_m=1)
    assert (r.ok, r.value) == (False, None)


@pytest.mark.parametrize(
    ("P", "M_w", "M_z", "expected"), [(40, 0.9, -0.3, 0.4 + 0.8 / 3 / 2), (10, 1, 0.2, 0.75), (10, -1, -0.2, 0.65)]
)
def test_signed_terms_at_a_point(P, M_w, M_z, expected):
    r = c.angle_point_interaction(f"{P} kN", "100 kN", f"{M_w} kN*m", "2 kN*m", f"{M_z} kN*m", "1 kN*m")
    assert r.ratio == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "change", "error", "words"),
    [
        ("angle_flexure", {"section": "T 80x80x6"}, InputError, "single angle"),
        ("angle_shear", {"section": "T 80x80x6"}, InputError, "single angle"),
        ("angle_leg_buckling", {"t": "75 mm"}, InputError, "wider"),
        ("angle_with_axial_force", {"KL": None}, InputError, "effective length"),
        ("angle_with_axial_force", {"M_uz": "1 kN*m"}, InputError, "second moment"),
        ("flexure", {"section": "L 75x6", "longitudinal_weld": "top seam"}, OutOfScope, "Longitudinal"),
        ("flexure", {"section": "L 75x6", "S_nt": "5 cm3"}, InputError, "net section"),
        ("shear", {"section": "L 75x6", "F_cr": "90 MPa"}, InputError, "only for yielding"),
        ("beam_column", {"section": "L 75x6", "M_uy": "1 kN*m"}, OutOfScope, "angle_with_axial_force"),
        ("beam_column", {"section": "L 75x6", "M_ltx": "1 kN*m"}, OutOfScope, "angle_with_axial_force"),
        ("tension_with_bending", {"section": "L 75x6", "M_uy": "1 kN*m"}, OutOfScope, "angle_with_axial_force"),
    ],
)
def test_refusals(name, change, error, words):
    with pytest.raises(error, match=words):
        getattr(c, name)(**{**getattr(c, name).example, **change})
