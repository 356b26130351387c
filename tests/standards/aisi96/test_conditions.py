"""Passes that rest on an assumption, and steel of low ductility. Expected values are plain arithmetic in N and mm."""

from math import sqrt

import pytest

import steeltools as st
from steeltools import aisi96
from steeltools.calc import plain
from steeltools.calc._conditions import alternatives, confirmation
from steeltools.sections import cold_formed
from tests.standards.aisi96.examples import assert_numbers, run

KSI = 6.894757
E = 29_500 * KSI
CLEATS = {"P_u": "0 kN", "N": None, "V_u": None}
LAPPED = {"bracing": "through-fastened, continuous", "M_u": "4 kN*m"}
AREA = plain(cold_formed("C 100x50x15x2 R2")).A
PUNCHOUTS = {"l_h": 101.6, "s_h": 609.6, "e_h": 304.8}
WELDED = dict.fromkeys(("A_n", "d", "s", "r", "washers"))


def alternative(name, which, **changes):
    """What the check would try in place of an input that is left out, in N and mm."""
    check = getattr(aisi96, name)
    given = {key: value for key, value in (check.example | changes | {which: None}).items() if value is not None}
    found = [plain(it.changes) for it in alternatives(check, check.bind(**given), given) if it.name == which]
    return {key: getattr(value, "name", value) for key, value in found[0].items()} if found else None


@pytest.mark.parametrize(
    ("name", "which", "changes", "expected"),
    [
        ("beam", "V_u", {"P_u": "0 kN"}, {"V_u": 4 * 7.2e6 / 6000, "M_uv": 0}),
        ("beam", "V_u", {"P_u": "9 kN"}, {"V_u": 9e3, "M_uv": 0}),
        ("beam", "V_u", {"P_u": "20 kN", "position": "interior"}, {"V_u": 10e3}),
        ("beam", "V_u", {"P_u": "0 kN", "L": None, "q_s": None}, {"V_u": 4 * 7.2e6 / 4000, "M_uv": 0}),
        ("beam", "V_u", {"P_u": "0 kN", "M_u": None}, None),
        ("beam", "M_u", {"V_u": None, "P_u": None}, {"M_u": 1.5 * 6000**2 / 8}),
        ("beam", "M_u", {"method": "ASD", "V_u": None, "P_u": None}, {"M_u": 6000**2 / 8}),
        ("beam", "M_u", {"q_s": None}, {"M_u": 4800 * 1500}),
        ("beam", "n_L", {}, {"n_L": 360}),
        ("beam", "L_min", {}, {"L_min": 4500}),
        ("beam_column", "V_u", {}, {"V_u": 5000}),
        ("beam_column", "V_u", {"section": "CHS 100x2"}, None),
        ("nested_purlins", "V_u", {}, {"V_u": 6600}),
        ("wall_stud", "R_u", {"N": None}, {"R_u": 4 * 0.6e6 / 2700, "N": 31.75}),
        ("wall_stud", "web", {}, {"web": "other holes", "b_h": 38.1} | PUNCHOUTS),
        ("beam_connectors", "P_s", {}, {"P_s": 12e3, "N": 75}),
        ("tension", "fastened", {"d": None, "s": None, "r": None}, {"fastened": True, "d": 12, "s": 50, "r": 0.5}),
        ("tension", "fastened", WELDED, {"fastened": True, "A_n": 0.85 * AREA, "d": 12, "s": 50, "r": 0.5}),
        ("wall_stud", "web", {"section": "250S162-54"}, {"web": "other holes", "b_h": 19.05} | PUNCHOUTS),
        ("purlin_strut", "a", {}, {"a": 15}),
        ("purlin_strut", "a", {"section": "C 200x60x20x1.5 R3"}, {"a": 45}),
        ("bearing_stiffener", "K", {}, {"K": 2}),
        ("bearing_stiffener", "steel_s", {"steel": "235/360 MPa"}, {"steel_s": "A653-33"}),
        ("bearing_stiffener", "steel_s", {"steel": "A653-33"}, None),
        ("arc_spot_weld", "e_w", {}, {"e_w": 28.5}),
        ("arc_spot_weld", "e_w", {"n": 1}, None),
        ("flare_weld", "w", {}, {"w": 1.5 / 0.707}),
        ("flare_weld", "w", {"R": "4.7 mm"}, None),
        ("tested_strength", "as_specified", {}, {"F_t": 420, "F_s": 350}),
    ],
)
def test_alternatives(name, which, changes, expected):
    assert alternative(name, which, **changes) == (expected and pytest.approx(expected))


@pytest.mark.parametrize(
    ("name", "changes", "which"),
    [
        ("beam", CLEATS | {"section": "C 240x70x20x1.2 R3", "L_b": "0 m", "L": "2.2 m", "M_u": "6 kN*m"}, ["V_u"]),
        ("beam", CLEATS, []),
        ("beam", LAPPED, ["L_lap", "L_min"]),
        ("beam", LAPPED | {"L_lap": "300 mm", "L_min": "5 m"}, []),
        ("nested_purlins", {"V_u": None, "M_u": "18.1 kN*m", "P_u": "15 kN"}, ["V_u", "distortion"]),
        ("flexure", {"section": "HAT 80x60x45x1 R2", "L_b": "0 m", "M_u": "1.85 kN*m"}, ["side"]),
        ("tension", WELDED | {"T_u": "120 kN"}, ["fastened"]),
        ("tension", WELDED | {"T_u": "120 kN", "fastened": False}, []),
        ("arc_spot_weld", {"t": "0.7 mm", "n": 1, "P_u": "1 kN"}, ["washers"]),
    ],
)
def test_conditions(name, changes, which):
    result = run(name, **changes)
    assert result.ok and sorted(condition.input for condition in result.conditions) == which


@pytest.mark.parametrize(
    ("name", "changes", "stated"),
    [
        ("purlin_strut", {"P_u": "45 kN"}, {"a": 30}),
        ("flare_weld", {"groove": "flare V", "P_u": "20 kN"}, {"w": 3 / 0.707}),
        ("beam", LAPPED | {"L_min": "6 m"}, {"L_lap": 300}),
    ],
)
def test_what_confirms_a_condition(name, changes, stated):
    result = run(name, **changes)
    (condition,) = (it for it in result.conditions if it.input in stated)
    assert plain(confirmation(result.check, result.inputs, condition)) == pytest.approx(stated)


def test_a_studs_reaction_cripples_its_web_on_the_track():
    stud = {"section": "600S162-33", "steel": "A653-33", "L": "2.4 m", "P_u": "1 kN", "M_ux": "0.9 kN*m"}
    t, R, k = 0.0346 * 25.4, 0.0764 * 25.4, 894 * 230 / E
    h = 152.4 - 2 * (R + t)
    P_n = t**2 * k * (1.33 - 0.33 * k) * (1.15 - 0.15 * R / t) * KSI * (331 - 0.61 * h / t) * (1 + 0.3175 / t)
    (condition,) = run("wall_stud", **stud, R_u=None, N=None).conditions
    assert condition.input == "R_u" and condition.ratio == pytest.approx(1500 / (0.75 * P_n))
    assert run("wall_stud", **stud, R_u="1.5 kN", N=None).status == "incomplete"
    clipped = run("wall_stud", **stud, R_u="1.5 kN", clips=True)
    assert_numbers(clipped, {"ok": True, "Shear": 0.9 * 0.905 * E * 5.34 * t**3 / h})


def test_nested_purlins_share_the_shear():
    V_d = [0.9 * 0.905 * E * 5.34 * t**3 / (194 - 2 * t) for t in (1.5, 1.8)]
    assert_numbers(run("nested_purlins", second="Z 200x60x20x1.8 R3 50°"), {"Shear": sum(V_d)})
    found = run("nested_purlins", V_u="30 kN")
    assert found.ratio == pytest.approx((10e6 / plain(found["M_d"])) ** 2 + (30e3 / (2 * V_d[0])) ** 2, rel=1e-5)


def test_a_beam_column_carries_its_shear():
    s = plain(cold_formed("C 100x50x18x3 R3"))
    found = run("beam_column", section=s.name, P_u="0 kN", M_ux="2 kN*m", V_u="52 kN")
    assert found.ratio == pytest.approx((2e6 / (0.95 * 345 * s.S_x)) ** 2 + (52e3 / (0.6 * 345 * 88 * 3)) ** 2)
    with pytest.raises(st.OutOfScope, match="V_u"):
        run("beam_column", section="CHS 100x2", V_u="1 kN")


@pytest.mark.parametrize("name", ["Z 200x60x20x2 R3", "C 200x70x20x2 R3"])
def test_a_purlin_on_a_slope(name):
    found = run("beam", section=name, M_u="4 kN*m", M_uy="0.8 kN*m", q_s=None)
    M_x = aisi96.flexure(name, "A653-50", "2 m").value
    M_y = min(aisi96.flexure(name, "A653-50", "6 m", KL_t="2 m", side=side).value for side in ("left", "right"))
    assert found.ratio == pytest.approx(4e6 / plain(M_x) + 0.8e6 / plain(M_y))
    assert found.replace(M_u=None, M_uy="9 kN*m").ratio == pytest.approx(9e6 / plain(M_y))
    with pytest.raises(st.InputError, match="needs the span"):
        found.replace(L=None)


@pytest.mark.parametrize(
    ("name", "w_f"), [("C 200x70x20x2 R3", 70), ("2C 200x70x20x2 R3", 90), ("HAT 150x100x30x2 R3", 50)]
)
def test_shear_lag_under_a_concentrated_load(name, w_f):
    found = run("beam", section=name, L=f"{20 * w_f} mm", position="interior")
    assert_numbers(found, {"Shear lag": 0.91 * plain(found["M_do"])})
    assert "M_ds" in found.replace(L=f"{29.9 * w_f} mm").values
    assert "M_ds" not in found.replace(L=f"{30 * w_f} mm").values


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("beam", LAPPED | {"L_lap": "299 mm"}, {"ok": False}),
        ("beam", LAPPED | {"L_min": "4.99 m"}, {"ok": False}),
        ("tension", {}, 0.65 * (0.5 + 1.25 * 12 / 50) * 450 * 380),
        ("tension", {"r": None}, 0.65 * 2.5 * 12 / 50 * 450 * 380),
        ("tension", {"s": None}, {"ok": None}),
        ("tension", WELDED | {"fastened": True}, {"ok": None}),
        ("arc_spot_uplift", {"t": "0.71 mm", "P_u": "1 kN", "washers": False}, {"ok": False}),
        ("arc_spot_uplift", {"t": "0.711 mm", "P_u": "1 kN", "washers": False}, {"ok": True}),
        ("fillet_weld", {"w_1": "1.9 mm"}, 2 * 0.6 * 0.75 * 0.707 * 1.9 * 40 * 70 * KSI),
        ("fillet_weld", {"w_1": "2 mm", "w_2": "1.9 mm"}, 2 * 0.6 * 0.75 * 0.707 * 1.9 * 40 * 70 * KSI),
        ("fillet_weld", {"w_1": "2 mm", "w_2": "2 mm"}, 2 * 0.6 * 0.8 * 80 * 450),
        ("tested_strength", {"as_specified": False}, {"ok": None}),
        ("beam_connectors", {"P_s": "0 kN"}, {"ok": True}),
        ("web_shear", {"h": "50 mm", "steel": "500/540 MPa"}, 0.6 * 500 * 100),
        ("web_shear", {"h": "50 mm", "steel": "500/539 MPa"}, 0.6 * 375 * 100),
        ("web_shear", {"h": "50 mm", "steel": "600/620 MPa"}, 0.6 * 60 * KSI * 100),
        ("fillet_weld", {"steel": "600/620 MPa"}, 2 * 0.6 * 0.8 * 80 * 62 * KSI),
        ("screwed_connection", {"t_1": "2 mm", "steel_2": "400/400 MPa"}, 2 * 4.2 * sqrt(1.5**3 * 4.8) * 300),
        ("bearing_stiffener", {"steel_s": "400/400 MPa"}, {"F_wy": 300}),
        ("shear_stiffener", {"steel_s": "400/400 MPa"}, {"Y": 345 / 300}),
    ],
)
def test_values(name, changes, expected):
    assert_numbers(run(name, **changes), expected)


WITH_STEEL = [
    check
    for check in st.checks()
    if check.id.startswith("aisi96.") and "steel" in check.inputs and check not in (aisi96.ductility, aisi96.cold_work)
]


@pytest.mark.parametrize("check", WITH_STEEL, ids=lambda check: check.id)
def test_steel_of_low_ductility_is_reduced_once_in_every_check(check):
    washers = {"washers": "under head and nut"} if check in (aisi96.bolted_connection, aisi96.bolt_bearing) else {}
    result = check(**check.example | washers | {"steel": "400/420 MPa"})
    assert plain(result["F_y"]) == 300 and plain(result["F_u"]) == 315
    assert "section" not in check.inputs or result.ok is not True


def test_a_steel_is_refused_beyond_its_thickness():
    assert run("tension", section="U 200x100x13 R13", steel="A529-42").value
    with pytest.raises(st.OutOfScope, match="hold up to"):
        run("tension", section="U 200x100x13.1 R13", steel="A529-42")
