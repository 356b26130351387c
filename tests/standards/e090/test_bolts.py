"""10.3 to 10.6, clause by clause. Expected values are model-computed from the clauses unless a source is named."""

from math import pi, sqrt

import pytest

import steeltools as st
from steeltools import e090
from steeltools.units import magnitude
from tests.standards.cases import assert_values

A = pi * 20**2 / 4
ASD = {"method": "ASD"}
WIND = ASD | {"one_third": True}
ROD = {"grade": "threaded part", "F_u": "400 MPa"}
ONE = {"grade": "A325", "threads": "included", "d": "20 mm"}
LINE = {"steel": "250/400 MPa", "t": "10 mm", "d": "20 mm", "L_e": "40 mm", "n": 3, "s": "75 mm"}
SPACING = {"d": "20 mm", "t": "10 mm"}
AREAS = {"A_gv": "1900 mm2", "A_nv": "1300 mm2", "A_gt": "400 mm2", "A_nt": "280 mm2"}


def newtons(result):
    return pytest.approx(magnitude(result.capacity))


def broken(result):
    return [state.name for state in result.limit_states if state.ok is False]


@pytest.mark.parametrize(
    ("check", "given", "expected"),
    [
        (e090.bolt_shear, ONE, {"A_b": "314.16 mm2", "capacity": "77.754 kN"}),
        (e090.bolt_tension, {"grade": "A325", "d": "20 mm"}, {"capacity": "146.08 kN"}),
        (
            e090.bolt_interaction,
            ONE | {"V_u": "55 kN", "T_u": "100 kN"},
            {"f_v": "175.07 MPa", "F_t_prime": "474.37 MPa", "value": "111.77 kN"},
        ),
        (e090.bolt_slip, {"grade": "A325", "d": "22 mm", "N_b": 6, "shear_planes": 2}, {"capacity": "787.56 kN"}),
        (e090.bolt_bearing, LINE, {"capacity": "432 kN"}),
        (e090.bolt_bearing, LINE | {"deformation": False}, {"capacity": "480 kN"}),
        (e090.block_shear, AREAS | {"steel": "250/400 MPa"}, {"capacity": "309 kN"}),
    ],
)
def test_reference_cases(check, given, expected):
    assert_values(check(**given), expected, 0.005)


def test_published_examples():
    """AISC Design Examples v13.0 (2005): J.5 (slip with tension), K.1 (inner bolt) and II.A-4 (shear rupture)."""
    bolt = {"grade": "A325", "d": "3/4 in", "T_b": "28 kip", "mu": 0.35}
    assert_values(e090.bolt_slip(**bolt), {"capacity": "11.1 kip"}, 0.005)
    assert_values(e090.bolt_slip(**bolt, T_u="6 kip"), {"k_s": 0.810, "capacity": "8.99 kip"}, 0.005)
    inner = e090.bolt_bearing(steel="50/65 ksi", t="0.340 in", d="3/4 in", L_e="1.25 in", n=2, s="3 in")
    assert_values(inner, {"capacity": f"{2 * 29.8} kip"}, 0.005)
    web = e090.connection_rupture(steel="50/65 ksi", A_n=f"{(16 - 3 * 0.875) * 0.355} in2")
    assert_values(web, {"capacity": "139 kip"}, 0.005)


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({"threads": "excluded", "shear_planes": 2}, 2 * 0.75 * 415),
        ({"grade": "A490"}, 0.75 * 415),
        ({"grade": "A490", "threads": "excluded"}, 0.75 * 520),
        ({"grade": "A307", "threads": "excluded"}, 0.75 * 165),
        ({"joint_length": "1300 mm"}, 0.75 * 330),
        ({"joint_length": "1301 mm"}, 0.75 * 264),
        (ROD | {"joint_length": "2 m"}, 0.75 * 160),
        (ROD | {"threads": "excluded"}, 0.75 * 200),
        (ASD, 145),
        (ASD | {"threads": "excluded", "joint_length": "2 m"}, 168),
        (ASD | {"grade": "A307"}, 70),
        (ASD | {"grade": "A490"}, 190),
        (WIND | {"grade": "A490", "threads": "excluded"}, 275 * 4 / 3),
        (ASD | ROD, 68),
        (ASD | ROD | {"threads": "excluded"}, 88),
    ],
)
def test_shear(changes, stress):
    assert stress * A == newtons(e090.bolt_shear(**ONE | changes))


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({"grade": "A490"}, 0.75 * 780),
        ({"grade": "A307"}, 0.75 * 310),
        (ROD, 0.75 * 300),
        (ASD, 300),
        (ASD | {"grade": "A307"}, 140),
        (WIND | {"grade": "A490"}, 370 * 4 / 3),
        (ASD | ROD, 132),
    ],
)
def test_tension(changes, stress):
    assert stress * A == newtons(e090.bolt_tension(**{"grade": "A325", "d": "20 mm"} | changes))


@pytest.mark.parametrize(
    ("changes", "f_v", "F_t"),
    [
        ({}, 50, 620),
        ({}, 500, 0),
        ({"threads": "excluded"}, 200, 507),
        ({"grade": "A490"}, 200, 630),
        ({"grade": "A490", "threads": "excluded"}, 200, 710),
        ({"grade": "A307", "threads": "excluded"}, 100, 217),
        (ROD, 100, 202),
        (ROD | {"threads": "excluded"}, 100, 242),
        (ASD, 5, 300),
        (ASD, 100, sqrt(303**2 - 43900)),
        (ASD, 144.9, 0),
        (ASD | {"threads": "excluded"}, 100, sqrt(303**2 - 21500)),
        (ASD | {"grade": "A490"}, 100, sqrt(372**2 - 37500)),
        (WIND | {"grade": "A490", "threads": "excluded"}, 100, sqrt(496**2 - 18200)),
        (ASD | {"grade": "A307"}, 50, 90),
        (WIND | {"grade": "A307"}, 50, 150),
        (ASD | ROD, 50, 82),
        (ASD | ROD | {"threads": "excluded"}, 50, 102),
    ],
)
def test_tension_with_shear(changes, f_v, F_t):
    result = e090.bolt_interaction(**ONE | changes, V_u=f"{f_v * A} N", T_u="10 kN")
    assert magnitude(result.value) == pytest.approx(F_t * A * (1 if "method" in changes else 0.75))
    assert result.ok is bool(F_t)


@pytest.mark.parametrize(
    ("changes", "force"),
    [
        ({"surface": "B", "hole": "oversized"}, 0.85 * 1.13 * 0.50 * 568e3),
        ({"surface": "C", "hole": "long slot across"}, 0.70 * 1.13 * 0.40 * 568e3),
        ({"grade": "A490", "hole": "long slot along"}, 0.60 * 1.13 * 0.33 * 716e3),
        ({"T_u": "200 kN"}, 0.33 * (1.13 * 568e3 - 200e3)),
        ({"T_u": "900 kN"}, 0),
        ({"T_b": "500 kN"}, 1.13 * 0.33 * 568e3),
        (ASD | {"surface": "B"}, 480 * A),
        (ASD | {"hole": "short slot along", "T_u": "142 kN"}, 400 * A * 0.75),
        (ASD | {"hole": "long slot across"}, 320 * A),
        (WIND | {"grade": "A490", "hole": "long slot along"}, 480 * A),
    ],
)
def test_slip(changes, force):
    assert force == newtons(e090.bolt_slip(**{"grade": "A325", "d": "20 mm", "N_b": 4} | changes))


@pytest.mark.parametrize(
    ("changes", "length"),
    [
        ({"L_e": "30 mm", "s": "60 mm"}, 144),
        ({"L_e": "29 mm"}, 29 + 2 * 48),
        ({"s": "55 mm"}, 40 + 2 * 45),
        ({"n": 1}, 40),
        ({"n": 1, "s": None, "L_e": "90 mm", "deformation": False}, 48),
        ({"deformation": False, "L_e": "70 mm", "s": "65 mm"}, 60 + 2 * 55),
        ({"hole": "long slot across", "deformation": False}, 120),
        ({"hole": "long slot across", "L_e": "25 mm", "s": "48 mm"}, 25 + 2 * 38),
        ({"hole": "long slot across", "L_e": "50 mm", "s": "58 mm"}, 120),
        ({"hole": "oversized", "L_e": "31 mm", "s": "60 mm"}, 29 + 2 * 47),
        ({"hole": "short slot along", "s": "60 mm"}, 37 + 2 * 45),
        ({"hole": "long slot along"}, 25 + 2 * 37),
        ({"hole": "long slot along", "d_h": "40 mm"}, 30 + 2 * 47),
        ({"hole": "long slot along", "d": "24 mm", "s": "90 mm"}, 22 + 2 * 41),
        ({"countersink": "4 mm"}, 144 * 0.8),
    ],
)
def test_bearing(changes, length):
    """``length`` times t and Fu is the nominal strength; ASD allows half of it."""
    assert 0.75 * length * 4000 == newtons(e090.bolt_bearing(**LINE | changes))
    assert 0.50 * length * 4000 == newtons(e090.bolt_bearing(**LINE | changes | ASD))
    assert 2 / 3 * length * 4000 == newtons(e090.bolt_bearing(**LINE | changes | WIND))


@pytest.mark.parametrize(
    ("d", "A325", "A490", "holes", "edges"),
    [
        (16, 91, 114, (18, 20, 22, 40), (28, 22)),
        (20, 142, 179, (22, 24, 26, 50), (34, 26)),
        (22, 176, 221, (24, 28, 30, 55), (38, 28)),
        (24, 205, 257, (27, 30, 32, 60), (42, 30)),
        (27, 267, 334, (30, 35, 37, 67), (48, 34)),
        (30, 326, 408, (33, 38, 40, 75), (52, 38)),
        (36, 475, 595, (39, 44, 46, 90), (64, 46)),
    ],
)
def test_tables(d, A325, A490, holes, edges):
    d = f"{d} mm"
    for grade, force in (("A325", A325), ("A490", A490)):
        assert_values(e090.bolt_pretension(grade=grade, d=d), {"value": f"{force} kN"})
    for hole, size in zip(("standard", "oversized", "short slot across", "long slot along"), holes, strict=True):
        allowed = {"standard": None, "short slot across": None}.get(hole, False)
        assert_values(e090.bolt_hole(d=d, hole=hole), {"value": f"{size} mm", "ok": allowed})
    for edge, distance in zip(("sheared", "rolled or gas cut"), edges, strict=True):
        assert_values(e090.bolt_spacing(d=d, t="10 mm", edge=edge), {"value": f"{distance} mm"})


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({"d": "40 mm"}, 70),
        ({"d": "40 mm", "edge": "rolled or gas cut", "low_stress": True}, 47),
        ({"low_stress": True}, 34),
        ({"d": "24 mm", "beam_end": True}, 32),
        ({"d": "27 mm", "beam_end": True}, 48),
        ({"d": "3/4 in"}, 34),
        ({"d": "7/8 in"}, 42),
    ],
)
def test_least_edge(changes, least):
    assert_values(e090.bolt_spacing(**SPACING | changes), {"value": f"{least} mm"})


@pytest.mark.parametrize(
    ("changes", "name", "passes", "fails"),
    [
        ({}, "s", 53.4, 53.3),
        ({}, "s", 240, 241),
        ({"t": "20 mm"}, "s", 300, 301),
        ({"exposed": True}, "s", 140, 141),
        ({"exposed": True, "t": "20 mm"}, "s", 180, 181),
        ({}, "L_e", 34, 33),
        ({}, "L_s", 120, 121),
        ({"t": "20 mm"}, "L_e", 150, 151),
        ({"hole": "oversized"}, "L_e", 36, 35),
        ({"hole": "oversized"}, "L_s", 36, 35),
        ({"hole": "short slot across"}, "L_s", 37, 36),
        ({"hole": "short slot across"}, "L_e", 34, 33),
        ({"hole": "long slot along"}, "L_e", 49, 48),
        ({"hole": "long slot along"}, "L_s", 34, 33),
        ({"hole": "short slot along", "d": "27 mm"}, "L_e", 53, 52),
        ({}, "d_h", 22, 23),
    ],
)
def test_limits_of_spacing(changes, name, passes, fails):
    assert e090.bolt_spacing(**SPACING | changes | {name: f"{passes} mm"}).ok is True
    assert len(broken(e090.bolt_spacing(**SPACING | changes | {name: f"{fails} mm"}))) == 1


def test_short_end_distance_rests_on_bearing():
    result = e090.bolt_spacing(**SPACING, L_e="28 mm", s="60 mm", bearing_checked=True)
    assert result.ok and "only if hole bearing" in result.warnings[0]


def test_inch_bolt_keeps_its_real_diameter():
    assert 0.75 * 330 * pi * 19.05**2 / 4 == newtons(e090.bolt_shear(**ONE | {"d": "3/4 in"}))
    result = e090.bolt_bearing(**LINE | {"d": "3/4 in"})
    assert 0.75 * 3 * 2.4 * 19.05 * 4000 == newtons(result)
    assert "next larger bolt" in result.latex()


@pytest.mark.parametrize(
    ("check", "given", "expected"),
    [
        (e090.upset_rod, {"d": "25 mm", "D": "26 mm"}, {"R_D": f"{300 * pi * 169} N", "ok": True}),
        (e090.upset_rod, {"steel": "345/400 MPa", "d": "25 mm", "D": "26 mm"}, {"ok": False}),
        (e090.upset_rod, ASD | {"d": "25 mm", "D": "26 mm"}, {"R_b": f"{150 * pi * 156.25} N", "ok": False}),
        (e090.connection_rupture, {"A_n": "1000 mm2"}, {"capacity": "180 kN"}),
        (e090.connection_rupture, {"A_n": "1000 mm2", "force": "tension"}, {"capacity": "300 kN"}),
        (e090.block_shear, AREAS | {"A_gt": "1000 mm2", "A_nt": "780 mm2"}, {"capacity": "447.75 kN"}),
        (e090.connecting_element, {"A_g": "1000 mm2", "R_u": "1 kN"}, {"phi_R_nr": "255 kN", "ok": None}),
        (e090.connecting_element, {"A_g": "1000 mm2"}, {"capacity": "225 kN"}),
        (e090.connecting_element, {"A_g": "1000 mm2", "A_n": "700 mm2"}, {"capacity": "210 kN"}),
        (e090.connecting_element, AREAS | {"A_g": "2000 mm2", "R_u": "1 kN"}, {"capacity": "309 kN", "ok": True}),
        (e090.connecting_element, {"A_g": "1000 mm2", "force": "shear"}, {"capacity": "135 kN"}),
        (e090.connecting_element, {"A_g": "1000 mm2", "A_n": "700 mm2", "force": "shear"}, {"capacity": "126 kN"}),
    ],
)
def test_connected_parts(check, given, expected):
    assert_values(check(**{"steel": "250/400 MPa"} | given), expected)


@pytest.mark.parametrize(
    ("check", "given", "expected"),
    [
        (e090.long_grip, {"grip": "100 mm", "d": "20 mm", "N_b": 8}, {"value": 8}),
        (e090.long_grip, {"grip": "120 mm", "d": "20 mm", "N_b": 10}, {"value": 11}),
        (e090.bolted_filler, {"t": "6 mm"}, {"value": 1}),
        (e090.bolted_filler, {"t": "19 mm"}, {"value": 0.7998}),
        (e090.bolted_filler, {"t": "30 mm", "developed": True}, {"value": 1}),
        (e090.bolted_filler, {"t": "30 mm", "slip_critical": True}, {"value": 1}),
        (e090.welded_filler, {"t": "5 mm", "w": "6 mm"}, {"value": "11 mm", "ok": True}),
        (e090.welded_filler, {"t": "6 mm", "w": "6 mm"}, {"value": "6 mm", "ok": False}),
        (e090.welded_filler, {"t": "6 mm", "w": "6 mm", "extended": True}, {"ok": True}),
    ],
)
def test_grips_and_fillers(check, given, expected):
    assert_values(check(**given), expected)


def test_warnings():
    assert "later AISC editions" in e090.block_shear(steel="345/400 MPa", **AREAS).warnings[0]
    assert not e090.block_shear(steel="250/450 MPa", **AREAS).warnings
    assert "was not used" in e090.bolt_shear(**ONE, F_u="400 MPa").warnings[0]


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        (e090.bolt_shear, {"grade": "threaded part"}, st.InputError, "tensile strength of its steel"),
        (e090.bolt_shear, {"one_third": True}, st.InputError, "belongs to the ASD"),
        (e090.bolt_pretension, {"d": "3/4 in"}, st.OutOfScope, "no entry"),
        (e090.bolt_hole, {"d": "3/4 in"}, st.OutOfScope, "gives no hole"),
        (e090.bolt_slip, {"d": "7/8 in"}, st.OutOfScope, "Give the pretension"),
        (e090.bolt_slip, {"d": "7/8 in", "T_b": "39 tonf"}, st.InputError, "cannot exceed"),
        (e090.bolt_slip, ASD | {"mu": 0.3}, st.OutOfScope, "at least 0.33"),
        (e090.upset_rod, {"D": "25 mm"}, st.InputError, "thicker than the body"),
        (e090.bolt_bearing, {"s": None}, st.InputError, "their pitch"),
        (e090.bolt_bearing, {"s": "22 mm"}, st.InputError, "overlap"),
        (e090.bolt_bearing, {"L_e": "11 mm"}, st.InputError, "cuts the edge"),
        (e090.bolt_bearing, {"countersink": "11 mm"}, st.InputError, "deeper"),
        (e090.bolt_bearing, {"d_h": "20 mm"}, st.InputError, "larger than the bolt"),
        (e090.bolt_bearing, {"d_h": "21 mm", "hole": "short slot along"}, st.InputError, "less than its width"),
        (
            e090.bolt_bearing,
            {"d": "3/4 in", "hole": "long slot along", "d_h": "24 mm", "L_e": "13 mm"},
            st.InputError,
            "no metal",
        ),
        (e090.block_shear, {"A_nv": "20 cm2"}, st.InputError, "A_nv"),
        (e090.block_shear, {"A_nt": "5 cm2"}, st.InputError, "A_nt"),
        (e090.connecting_element, {"A_n": "21 cm2"}, st.InputError, "gross area"),
        (e090.connecting_element, {"A_nt": None}, st.InputError, "all four"),
        (e090.bolted_filler, {"t": "20 mm"}, st.OutOfScope, "19 mm"),
    ],
)
def test_refusals(check, changes, error, words):
    with pytest.raises(error, match=words):
        check(**check.example | changes)
