"""Whole members. Gross and effective properties are tested apart; here they feed plain arithmetic in N and mm."""

from math import pi, sqrt

import pytest

import steeltools as st
from steeltools import aisi96
from steeltools.calc import plain
from steeltools.materials import Steel
from steeltools.sections import ColdFormed, cold_formed
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.standards.aisi96.elements.test_effective_section import bends, flat
from tests.standards.aisi96.elements.test_widths import KSI, E, K, run

G = 11300 * KSI
STOCKY, PAIR, BOX, ZED = "C 100x50x18x3 R3", "2C 150x50x15x2 R2", "BOX C 150x50x15x2 R2", "Z 200x60x20x1.5 R3 50°"
HAT, ANGLE = "HAT 60x50x15x3 R3", "L 40x40x4 R4"


def gross(name):
    return plain(cold_formed(name))


def euler(KL, r):
    return pi**2 * E / (KL / r) ** 2


def twist(s, KL):
    return (G * s.J + pi**2 * E * s.C_w / KL**2) / (s.A * s.r_o**2)


def near(found, expected, rel=1e-5):
    return plain(found) == pytest.approx(expected, rel=rel)


def warned(result, words):
    return any(words in warning for warning in (*result.warnings, *result.not_covered))


def across(s, r, C_s):
    sigma = euler(2500, r)
    return C_s * s.A * sigma * (s.j + C_s * sqrt(s.j**2 + s.r_o**2 * twist(s, 2500) / sigma))


def along(s, r, KL_t=2500):
    return s.r_o * s.A * sqrt(euler(2500, r) * twist(s, KL_t))


@pytest.mark.parametrize(
    ("name", "changes", "M_e"),
    [
        (STOCKY, {"KL_t": "1 m", "C_b": 1.3}, lambda s: 1.3 * along(s, s.r_y, 1000)),
        (STOCKY, {"side": "left", "C_TF": 0.8}, lambda s: across(s, s.r_x, 1) / 0.8),
        (STOCKY, {"side": "right"}, lambda s: across(s, s.r_x, -1)),
        (HAT, {}, lambda s: across(s, s.r_y, 1)),
        (HAT, {"side": "bottom"}, lambda s: across(s, s.r_y, -1)),
        (HAT, {"side": "left"}, lambda s: along(s, s.r_x)),
        (ANGLE, {}, lambda s: along(s, s.r_y)),
        (PAIR, {}, lambda s: along(s, s.r_y)),
        (PAIR, {"route": "simplified"}, lambda s: pi**2 * E * 150 * s.I_y / 2 / 2500**2),
        (ZED, {"route": "general"}, lambda s: along(s, s.r_2) / 2),
    ],
)
def test_elastic_critical_moment(name, changes, M_e):
    assert near(run("flexure", {"section": name} | changes)["M_e"], M_e(gross(name)))


@pytest.mark.parametrize(("route", "words"), [(None, "Simplified route"), ("general", "General route")])
def test_sheet_names_the_route(route, words):
    assert any(row.label.startswith(words) for row in run("flexure", {"section": ZED, "route": route}).sheet().rows)


@pytest.mark.parametrize(
    ("name", "changes", "share"),
    [
        (STOCKY, {"L_b": "0 m"}, 0.95),
        (STOCKY, {"L_b": "0.3 m"}, 0.90),
        (STOCKY, {"L_b": "0.3 m", "method": "ASD"}, 1 / 1.67),
        ("U 100x30x3 R3", {"L_b": "0 m"}, 0.90),
        ("BOX C 100x50x18x3 R3", {}, 0.95),
        ("CHS 100x3", {}, 0.95 * 1.25),
        ("CHS 220x1", {}, 0.95 * 0.328 * E / 220 / 345),
    ],
)
def test_strength_of_a_whole_section(name, changes, share):
    assert near(run("flexure", {"section": name} | changes).capacity, share * gross(name).S_x * 345)


def test_a_pair_does_not_buckle_about_its_weak_axis():
    name = "2C 100x50x18x3 R3"
    assert near(run("flexure", {"section": name, "side": "left"}).capacity, 0.9 * gross(name).S_y * 345)


def test_a_z_bends_about_y_with_nothing_to_hold_it():
    s = gross("Z 100x50x18x3 R0.01")
    # The lip's tip and the web's corner, from the centroid, under σ = M (Ix x − Ixy y) / (Ix Iy − Ixy²).
    worst = max(abs(s.I_x * x - s.I_xy * y) for x, y in ((48.5, 32), (-1.5, 47))) / (s.I_x * s.I_y - s.I_xy**2)
    for side in ("left", "right"):
        assert near(aisi96.flexure(s.name, "A36", "3 m", side=side).value, 0.9 * 250 / worst)
    pulled = aisi96.tension(s.name, "A36", T_u="0 kN", M_uy="1 kN*m", L_b="3 m")
    assert near(pulled["eta_1"], 1e6 * worst / (0.9 * 250))


@pytest.mark.parametrize(("name", "changes"), [("compression", {}), ("flexure", {"side": "left"})])
def test_a_hat_gains_nothing_as_its_brim_passes_the_limit_of_a_lip(name, changes):
    # The side's flat is 45.6 mm, so D/w = 0.8 at 36.5 mm.
    narrow, wide = (run(name, changes | {"section": f"HAT 50x60x{D}x1 R1.2"}) for D in (36, 37))
    assert near(wide.value, plain(narrow.value), 0.03)


def test_a_rectangular_tube():
    found = aisi96.compression("RHS 150x100x1.5 R3", "A653-50", "2 m", "2 m", "9 m")
    s, f = gross("RHS 150x100x1.5 R3"), plain(found["F_n"])
    slenderness = [0.526 * w / 1.5 * sqrt(f / E) for w in (141, 91)]
    b = sum(w * (1 - 0.22 / it) / it for w, it in zip((141, 91), slenderness, strict=True))
    assert near(found["F_e"], euler(2000, s.r_y)) and near(found["A_e"], 1.5 * (2 * b + 2 * pi * 3.75), 1e-4)
    assert near(aisi96.flexure("SHS 60x3 R3", "A36", "9 m").value, 0.95 * 250 * gross("SHS 60x3 R3").S_x)
    solid = aisi96.compression("RHS 80x40x3 R3", "A36", "1 m", "1 m", "1 m")
    assert near(solid["A_e"] - solid.replace(d_h="20 mm", s_h="0.3 m")["A_e"], 2 * 20 * 3)


def test_strength_falls_with_the_unbraced_length():
    result = run("flexure", {})
    assert_monotonic(result, "L_b", "0.1 m", "9 m", rising=False, jump=0.004)
    assert_continuous(result, "L_b", "0.1 m", "9 m", jump=0.02)


@pytest.mark.parametrize(("B", "C_y"), [(50, 3), (99, None), (130, 1)])
def test_inelastic_reserve(B, C_y):
    from_limits = 3 - 2 * ((B - 12) / 3 * sqrt(345 / E) - 1.11) / 0.17
    C_y, slenderness = C_y or from_limits, 0.526 * (B - 12) / 3 * sqrt(345 / E)
    b = (B - 12) * (min(1, (1 - 0.22 / slenderness) / slenderness) if slenderness > 0.673 else 1)
    fibres = flat(1.5, 1.5, b, 1) + bends(6, 4.5) + flat(6, 54, 48) + bends(54, -4.5) + flat(58.5, 58.5, 24)

    def forces(y_p):
        return [(3 * size * 345 * max(-1, min(1, C_y * (1 - y / y_p))), y) for size, y in fibres]

    low, high = 1, 59
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (low, middle) if sum(force for force, _ in forces(middle)) > 0 else (middle, high)
    M_p = -sum(force * y for force, y in forces(low))
    found = aisi96.flexure(f"HAT 60x{B}x30x3 R3", "A653-50", "0 m", reserve=True)
    assert near(found["C_y"], C_y) and near(found["M_p"], M_p, 1e-3)
    assert near(found["C"], sum(force for force, _ in forces(low) if force > 0), 1e-3)
    assert near(found.capacity, 0.95 * min(M_p, 1.25 * plain(found["S_e"]) * 345), 1e-3)


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("flexure", {"section": HAT, "reserve": True}, "full lateral bracing"),
        ("flexure", {"L_b": "0 m", "reserve": True}, "too slender"),
        ("flexure", {"L_b": "0 m", "reserve": True, "side": "right"}, "too slender"),
        ("beam", {"section": HAT, "L_b": "0 m", "V_u": "40 kN", "reserve": True}, "shear is above"),
        ("flexure", {"cold_work": True}, "fully effective"),
        ("flexure", {"section": STOCKY, "steel": "345/400 MPa", "cold_work": True}, "Fu/Fy"),
        ("flexure", {"section": "CHS 100x3", "cold_work": True}, "bent sections"),
        ("compression", {"section": STOCKY, "d_h": "20 mm", "s_h": "0.3 m", "cold_work": True}, "fully effective"),
    ],
)
def test_an_increase_that_is_not_allowed_is_not_taken(name, changes, words):
    found = run(name, changes)
    assert warned(found, words)
    assert found.value == run(name, {key: value for key, value in changes.items() if value is not True}).value


@pytest.mark.parametrize(
    ("name", "changes", "C"),
    [
        ("flexure", {"section": STOCKY}, 4.5 * pi / (38 + 4.5 * pi)),
        ("flexure", {"section": HAT}, 4.5 * pi / (38 + 4.5 * pi)),
        ("tension", {"section": STOCKY}, 9 * pi / (188 + 9 * pi)),
        ("compression", {"section": STOCKY}, 9 * pi / (188 + 9 * pi)),
    ],
)
def test_cold_work(name, changes, C):
    q = 450 / 345
    F_ya = 345 * (C * (3.69 * q - 0.819 * q**2 - 1.79) + 1 - C)
    assert near(run(name, changes | {"cold_work": True})["F_y"], F_ya, 3e-4)


def coupled(s, sigma, offset):
    beta, sigma_t = 1 - (offset / s.r_o) ** 2, twist(s, 1500)
    return (sigma + sigma_t - sqrt((sigma + sigma_t) ** 2 - 4 * beta * sigma * sigma_t)) / (2 * beta)


@pytest.mark.parametrize(
    ("name", "changes", "F_e", "mode"),
    [
        (STOCKY, {"KL_y": "4.5 m"}, lambda s: euler(4500, s.r_y), "Flexural buckling"),
        (BOX, {}, lambda s: euler(3000, s.r_x), "Flexural buckling"),
        (PAIR, {"KL_t": "4 m"}, lambda s: twist(s, 4000), "Torsional buckling"),
        (HAT, {"KL_y": "0.5 m", "KL_t": "0.5 m"}, lambda s: euler(3000, s.r_x), "Flexural buckling"),
        (HAT, {"KL_x": "1 m"}, lambda s: coupled(s, euler(1500, s.r_y), s.y_o), "Torsional-flexural buckling"),
    ],
)
def test_column_modes(name, changes, F_e, mode):
    found = run("compression", {"section": name} | changes)
    assert near(found["F_e"], F_e(gross(name))) and found.governing == mode


def test_long_tube_keeps_its_whole_area():
    assert near(run("compression", {"section": "CHS 200x1.2", "KL_x": "12 m"})["A_e"], pi * 198.8 * 1.2)


def test_holes():
    solid = run("compression", {"section": STOCKY})
    assert solid.replace(d_h="10 mm", s_h="1 m").value == solid.value
    assert near(solid["A_e"] - solid.replace(d_h="20 mm", s_h="0.3 m")["A_e"], 60)


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
def test_an_angle_carries_its_extra_moment(method):
    lengths = {"section": ANGLE, "KL_x": "1 m", "KL_y": "1 m", "KL_t": "1 m", "method": method}
    column = run("compression", lengths)
    P, s = plain(column.capacity), gross(ANGLE)
    P_d, M_d = plain((column.limit_states[0].capacity, column["M_dy"]))
    assert P / P_d + P / M_d / (1 - (1.8 if method == "ASD" else 1) * P / (euler(1000, s.r_y) * s.A)) == pytest.approx(
        1
    )
    assert run("beam_column", lengths | {"P_u": column.capacity, "M_ux": "0 kN*m"}).ratio == pytest.approx(1)


def strengths(name):
    column = run("compression", {"section": name, "KL_x": "4 m", "KL_y": "2 m", "KL_t": "2 m"})
    about_x = aisi96.flexure(name, "A653-50", "2 m")
    about_y = [aisi96.flexure(name, "A653-50", "4 m", side=side, KL_t="2 m").value for side in ("left", "right")]
    return plain((column.value, about_x.value, *about_y))


@pytest.mark.parametrize("side", ["the weaker", "left"])
def test_beam_column(side):
    s, (P_d, M_x, left, right) = gross(STOCKY), strengths(STOCKY)
    found = run("beam_column", {"section": STOCKY, "M_ux": "1 kN*m", "M_uy": "0.2 kN*m", "C_mx": 0.6, "side_y": side})
    m_x, m_y = 1e6 / M_x, 2e5 / (left if side == "left" else min(left, right))
    alpha_x, alpha_y = (1 - 30e3 / (euler(KL, r) * s.A) for KL, r in ((4000, s.r_x), (2000, s.r_y)))
    assert near(found["eta_1"], 30e3 / P_d + 0.6 * m_x / alpha_x + m_y / alpha_y)
    assert near(found["eta_2"], 30e3 / (0.85 * 345 * s.A) + m_x + m_y)
    assert near(found.replace(P_u="3 kN", L_b="2 m").ratio, 3e3 / P_d + m_x + m_y)
    assert found.replace(P_u="900 kN").ok is False


def test_tube_squash_load():
    found = run("beam_column", {"section": "CHS 200x1.2"})
    assert near(found["P_do"], 0.85 * 345 * pi * 198.8 * 1.2 * (0.037 * E * 1.2 / (200 * 345) + 0.667))


def test_tension_with_bending():
    s = gross(STOCKY)
    given = {"section": STOCKY, "A_n": None, "T_u": "20 kN", "M_ux": "3 kN*m", "L_b": "0 m"}
    n, m_x = 20e3 / (0.95 * 345 * s.A), 3e6 / (0.95 * 345 * s.S_x)
    assert near(run("tension", given).ratio, m_x + n)
    M_b = plain(aisi96.flexure(STOCKY, "A653-50", "5 m").value)
    found = run("tension", given | {"L_b": "5 m"})
    assert near(found["eta_1"], m_x * 0.95 / 0.9 + n) and near(found["eta_2"], 3e6 / M_b - n)
    weak = given | {"M_ux": "0 kN*m", "M_uy": "1 kN*m"}
    assert near(run("tension", weak)["eta_1"], 1e6 / (0.95 * 345 * s.I_y / s.c_right) + n)
    assert near(run("tension", weak | {"side_y": "right"})["eta_1"], 1e6 / (0.9 * 345 * s.I_y / s.c_left) + n)
    tube = gross("CHS 100x3")
    assert near(run("tension", given | {"section": tube.name}).ratio, (3e6 / tube.S_x + 20e3 / tube.A) / (0.95 * 345))


@pytest.mark.parametrize(
    ("name", "changes", "R"),
    [
        ("C 200x60x20x2 R3", {"bracing": "through-fastened, simple span"}, 0.4),
        ("C 200x60x20x2 R3", {"bracing": "through-fastened, continuous"}, 0.6),
        (ZED, {"bracing": "through-fastened, simple span"}, 0.5),
        (ZED, {"bracing": "through-fastened, continuous"}, 0.7),
        (ZED, {"bracing": "standing seam", "R": 0.83}, 0.83),
    ],
)
def test_roofs(name, changes, R):
    found = run("beam", {"section": name} | changes)
    assert near(found.value, 0.9 * R * plain(found["S_e"]) * 345)


def states(result):
    return {state.name: state for state in result.limit_states}


@pytest.mark.parametrize(
    ("name", "h", "n", "kind"),
    [
        ("C 200x70x20x2 R3", 190, 1, "single web, stiffened flanges"),
        ("U 200x50x2 R3", 190, 1, "single web, unstiffened flanges"),
        ("2C 200x70x20x2 R3", 190, 2, "I-section"),
        ("BOX C 200x70x20x2 R3", 190, 2, "single web, stiffened flanges"),
        ("RHS 200x100x2 R3", 190, 2, "single web, stiffened flanges"),
        ("HAT 150x100x30x2 R3", 140, 2, "single web, unstiffened flanges"),
    ],
)
def test_beam_sums_its_webs(name, h, n, kind):
    found = states(run("beam", {"section": name, "M_uv": "2 kN*m"}))
    V_d = n * plain(aisi96.web_shear(f"{h} mm", "2 mm", "A653-50").value)
    P_d = n * plain(aisi96.web_crippling(f"{h} mm", "2 mm", "3 mm", "75 mm", "A653-50", kind).value)
    m = 2e6 / plain(found["Section strength"].capacity)
    assert near(found["Shear"].capacity, V_d) and near(found["Web crippling"].capacity, P_d)
    assert near(found["Bending with shear"].ratio, m**2 + (4800 / V_d) ** 2)
    factor, limit = (0.82, 1.32) if kind == "I-section" else (1.07, 1.42)
    assert near(found["Bending with web crippling"].ratio, (factor * 4800 / P_d + m) / limit)


def test_crippling_is_never_skipped_in_silence():
    assert run("beam", {"N": None}).status == "incomplete"
    assert run("beam", {"N": None, "P_u": "0 kN"}).ok
    assert warned(run("beam", {"section": "C 450x75x20x2 R3", "web": "bearing stiffeners"}), "Bearing stiffeners")
    assert aisi96.beam(STOCKY, "A653-50", "1 m", N="50 mm").status == "not checked"


def test_deflection():
    stocky = run("beam", {"section": STOCKY})
    assert near(stocky["Delta"], 5 * 6000**4 / (384 * E * gross(STOCKY).I_x)) and stocky.governing == "Deflection"
    thin = run("beam", {"section": "C 200x75x18x1.5 R3", "q_s": "1.8 kN/m"})
    at_stress = aisi96.effective_section(**aisi96.effective_section.example | {"f": thin["f_d"]})
    assert near(at_stress["M"], 1.8 * 6000**2 / 8)
    assert near(thin["Delta"], 5 * 1.8 * 6000**4 / (384 * E * plain(at_stress["I_e"])))
    assert states(thin.replace(q_s="9 kN/m"))["The section stays elastic under service load"].ok is False


@pytest.mark.parametrize(("method", "limit", "factor"), [("LRFD", 1.68 * 0.9, 0.85), ("ASD", 1, 1 / 1.8)])
@pytest.mark.parametrize("t", [1.5, 1.8])
def test_nested_purlins(method, limit, factor, t):
    def web(t):
        h, C_N = 194 - 2 * t, 0.75 + 0.011 * 125 / t
        return t**2 * K * (1.22 - 0.22 * K) * (1.06 - 0.18 / t) * KSI * (538 - 0.74 * h / t) * C_N

    second = f"Z 200x60x20x{t} R3 50°"
    M_n = sum(345 * plain(aisi96.flexure(name, "A653-50", "0 m")["S_e"]) for name in (ZED, second))
    found = run("nested_purlins", {"method": method, "second": None if second == ZED else second})
    assert near(found.value, (10e6 / M_n + 12e3 / (web(1.5) + web(t))) / limit)
    assert near(found["P_d"], factor * (web(1.5) + web(t)))
    assert found.replace(M_u="0 kN*m", P_u="0 kN", V_u="0 kN").ratio == 0


@pytest.mark.parametrize(("name", "x"), [(ZED, 1 / 3), ("C 200x60x20x1.5 R3", 2 / 3)])
def test_purlin_strut(name, x):
    s, found = gross(name), run("purlin_strut", {"section": name, "a": "20 mm", "KL_x": "5 m"})
    C = (0.79 * x + 0.54) * (0.046 * 1.5 + 0.93) * (0.0984 * 60 - 0.0642 * 200 + 22.8)
    assert near(found["P_dy"], 0.85 * C * s.A * KSI, 1e-3)
    assert near(found["F_n"], 345 * 0.658 ** (345 / euler(5000, s.r_x)))
    assert near(found["P_dx"], 0.85 * plain(found["A_e"] * found["F_n"]))


def test_every_listed_section_is_in_scope():
    for name in ColdFormed.options():
        s, steel = gross(name), plain(Steel.parse("A653-50"))
        assert aisi96.flexure.plain(s, steel, 0.0) > 0 and aisi96.compression.plain(s, steel, 1e3, 1e3, 1e3) > 0


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        *((name, {}, "distortional") for name in ("flexure", "beam", "compression", "beam_column", "purlin_strut")),
        ("flexure", {"section": "C 150x50x15x2"}, "R = t"),
        ("flexure", {"section": "362S162-54-33"}, "name gives"),
        ("flexure", {"section": "U 150x70x2 R2"}, "wave"),
        ("compression", {"section": PAIR}, "D1.1"),
        ("compression", {"KL_y": "6 m"}, "preferred limit"),
    ],
)
def test_warnings(name, changes, words):
    assert warned(run(name, changes), words)


@pytest.mark.parametrize(
    ("name", "changes", "clause"),
    [
        ("flexure", {"section": "C 200x100x20x1.2 R2"}, "B1.1"),
        ("flexure", {"section": "U 200x100x1.5 R2"}, "B1.1"),
        ("flexure", {"section": "C 300x60x20x1.2 R2"}, "B1.2"),
        ("flexure", {"section": "C 150x40x30x1.5 R2"}, "B4.2"),
        ("flexure", {"section": "Z 200x60x20x1.5 R3 30°"}, "B4.2"),
        ("flexure", {"section": "U 600x300x26 R40"}, "A1.1"),
        ("flexure", {"section": "Z 60x70x20x2 R2", "side": "left"}, "C3.1.2"),
        ("flexure", {"route": "simplified"}, "C3.1.2"),
        ("flexure", {"section": "CHS 300x1"}, "C6"),
        ("compression", {"section": "C 600x50x15x1 R2"}, "B1.1"),
        ("compression", {"section": ANGLE, "d_h": "9 mm", "s_h": "1 m"}, "B2.2"),
        ("compression", {"d_h": "30 mm", "s_h": "0.3 m"}, "B2.2"),
        ("beam", {"section": ANGLE}, "C3.2"),
        ("beam", {"section": STOCKY, "bracing": "through-fastened, continuous"}, "C3.1.3"),
        ("beam", {"section": PAIR, "bracing": "through-fastened, continuous"}, "C3.1.3"),
        ("beam", {"section": PAIR, "bracing": "standing seam", "R": 0.8}, "C3.1.4"),
        ("nested_purlins", {"section": STOCKY}, "C3.5"),
        ("nested_purlins", {"N": "250 mm"}, "C3.5"),
        ("nested_purlins", {"second": "Z 200x60x20x2 R3 50°"}, "C3.5"),
        ("purlin_strut", {"L": "11 m"}, "C4.4"),
        ("purlin_strut", {"section": "Z 200x80x20x1.5 R3"}, "C4.4"),
    ],
)
def test_out_of_scope(name, changes, clause):
    with pytest.raises(st.OutOfScope, match=clause):
        run(name, changes)


@pytest.mark.parametrize(
    ("name", "changes", "reason"),
    [
        ("beam", {"a": "300 mm"}, "intermediate stiffeners"),
        ("beam", {"L": None}, "needs the span"),
        ("beam", {"M_uv": "9 kN*m"}, "greatest moment"),
        ("beam", {"bracing": "standing seam"}, "base test"),
        ("beam", {"bracing": "through-fastened, continuous", "L": None, "q_s": None}, "needs its span"),
        ("compression", {"d_h": "20 mm"}, "both"),
        ("tension", {"A_n": "900 mm2"}, "gross area"),
        ("tension", {"M_ux": "1 kN*m"}, "unbraced length"),
        ("purlin_strut", {"a": "60 mm"}, "within the flange"),
    ],
)
def test_bad_input(name, changes, reason):
    with pytest.raises(st.InputError, match=reason):
        run(name, changes)
