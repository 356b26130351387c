"""Both sides of each threshold of the allowable stresses. Expected values are model-computed from the clauses."""

from math import pi, sqrt

import pytest

from steeltools import OutOfScope, e090, sections
from steeltools.calc import plain
from tests.standards.cases import assert_close, assert_values
from tests.standards.lrfd.members import F_Y, STEEL, built, states, varied, warns, welded


def bent(section, L_b=0.0, F_y=F_Y, **more):
    return e090.allowable_bending(section, F_y, f"{L_b} mm", **more)


def share(result, name="F_b", F_y=256):
    return pytest.approx(plain(result[name]) / F_y, rel=1e-6)


@pytest.mark.parametrize(("F_y", "x", "y"), [(450, 0.66, 0.75), (455, 0.60, 0.60)])
def test_strong_steels_lose_the_compact_stress(F_y, x, y):
    for axis, expected in (("x", x), ("y", y)):
        assert share(bent(welded(400, 200, 20, 12), F_y=f"{F_y} MPa", axis=axis), F_y=F_y) == expected


@pytest.mark.parametrize(
    ("b_f", "h", "expected"),
    [
        (210, 400, 0.66),
        (216, 400, 0.79 - 0.00076 * 10.8 * 16),
        (260, 690, 0.79 - 0.00076 * 13 * 16),
        (260, 710, 0.79 - 0.00076 * 13 * sqrt(256 * 71**0.46 / 4.05)),
    ],
)
def test_a_noncompact_welded_flange(b_f, h, expected):
    assert share(bent(welded(h + 20, b_f, 10, 10))) == expected


@pytest.mark.parametrize(("b_f", "wide", "minor"), [(310, False, 1.075 - 0.0019 * 15.5 * 16), (316, True, 0.60)])
def test_a_wide_flange_is_warned_of(b_f, wide, minor):
    equal, unequal = welded(500, b_f, 10, 20), welded(500, b_f, 10, 20, 200, 20)
    for r in (bent(unequal, axis="y"), bent(equal, axis="y")):
        assert warns(r, "wider than") is wide
    assert share(r) == minor
    assert share(bent(equal, hybrid=True)) == min(0.60, 0.79 - 0.00076 * b_f / 20 * 16)


@pytest.mark.parametrize(
    ("slenderness", "F_b1"), [(115, (2 / 3 - 256 * 115**2 / 10_550_000) * 256), (119.5, 1_172_000 / 119.5**2)]
)
def test_lateral_buckling_turns_elastic(slenderness, F_b1):
    r_T = sqrt((20 * 200**3 + 60 * 10**3) / (12 * (4000 + 600)))
    assert_values(bent(welded(400, 200, 20, 10), slenderness * r_T), {"F_b1": f"{F_b1} MPa"}, 1e-6)


def test_limits_of_an_unbraced_beam():
    assert share(bent("C10X20", 1000, C_b=2)) == 0.60
    assert_values(bent(welded(600, 150, 8, 8)), {"L_c": f"{138_000 / (600 / 1200 * 256)} mm"})


@pytest.mark.parametrize(("b_f", "capped"), [(300, False), (360, True)])
def test_losing_braces_gains_nothing(b_f, capped):
    r = bent(welded(300, b_f, 10, 12), 12.6 * b_f)
    assert ("6.1.2.1c" in {reading.ref for reading in r.readings}) is capped


@pytest.mark.parametrize(("side", "torsional"), [("top", True), ("bottom", False)])
def test_torsion_counts_only_with_the_larger_flange_compressed(side, torsional):
    assert ("F_b2" in bent(welded(500, 250, 20, 10, 200, 16), 6000, compressed=side).values) is torsional


@pytest.mark.parametrize("b_f", [200, 310])
def test_the_web_limit_between_unequal_flanges(b_f):
    y_c = (b_f * 16 * 8 + 968 * 8 * 500 + 4800 * 992) / (b_f * 16 + 968 * 8 + 4800)
    limit = 665 / 16 * (1 + 2.83 * 968 / (2 * (y_c - 16))) if b_f < 300 else 2550 / 16
    assert_values(bent(welded(1000, b_f, 16, 8, 300, 16)), {"lambda_r": limit}, 1e-6)


def test_the_increase_of_one_third_reaches_the_tension_side():
    section = welded(500, 250, 20, 10, 200, 16)
    assert_values(bent(section, one_third=True), {"capacity": f"{0.88 * 256 * plain(section).S_x} N*mm"})
    tie = e090.tension_with_bending(
        welded(420, 200, 10, 10), STEEL, "0 m", "1 kN", "0 N*mm", method="ASD", one_third=True
    )
    assert_values(tie, {"P_ay": f"{0.8 * 256 * 8000} N"})


def test_a_tee():
    tee = built(sections.tee, 150, 308, 10, 12)
    assert [bent(tee, L_b).regime for L_b in (3840, 3860)] == ["Braced", "Unbraced"]  # 200 × 308 / 16 = 3850
    assert share(bent(tee, 3860), "F_bt") == 0.60
    with pytest.raises(OutOfScope, match="slender"):
        bent(built(sections.tee, 150, 316, 10, 12))  # Above 285 / √(256 / 0.763) = 15.56.


def test_a_plate_on_edge():
    plate = built(sections.plate, 200, 20)
    assert share(bent(plate, 250)) == 0.60
    with pytest.raises(OutOfScope, match="unbraced length"):
        bent(plate, 255)


def test_a_deep_box():
    def box(d):
        return built(sections.box, d, 100, 10, 10)

    assert [share(bent(box(d), L_b)) for d, L_b in ((600, 0), (610, 0), (590, 9000))] == [0.66, 0.60, 0.60]
    assert_values(bent(box(300), M1_over_M2=-1), {"L_c": f"{8300 * 100 / 256} mm"})
    with pytest.raises(OutOfScope, match="six or more"):
        bent(box(610), 1000)


def sheared(slenderness, F_y=F_Y, a=None):
    return e090.allowable_shear("1040 mm", "1000 mm", f"{1000 / slenderness} mm", F_y, a)


@pytest.mark.parametrize(
    ("slenderness", "F_v"),
    [
        (62, 0.40 * 256),
        (63, 256 / 2.89 * 500 / 63 * sqrt(5.34) / 16),
        (89, 256 / 2.89 * 500 / 89 * sqrt(5.34) / 16),
        (91, 310_000 * 5.34 / 91**2 / 2.89),
    ],
)
def test_ranges_of_the_allowable_shear(slenderness, F_v):
    assert_values(sheared(slenderness), {"F_v": f"{F_v} MPa"}, 1e-6)


def test_limits_of_a_sheared_panel():
    assert_values(sheared(100, a="980 mm"), {"k_v": 4 + 5.34 / 0.98**2}, 1e-6)
    assert_values(sheared(100, a="1020 mm"), {"k_v": 5.34 + 4 / 1.02**2}, 1e-6)
    assert sheared(258, "90 MPa").regime == "Elastic"
    with pytest.raises(OutOfScope, match="plate girder"):
        sheared(262, "90 MPa")


def test_twisting_counts_only_if_it_comes_first():
    stiff, free = (
        e090.compression("W14X90", "A36", "6 m", "6 m", KL_z, "1000 kN", method="ASD") for KL_z in ("6.1 m", "12 m")
    )
    assert "Torsional buckling" not in states(stiff)
    assert "Torsional buckling" in states(free)
    assert_close(states(free)["By LRFD, under twice the service force: Torsional buckling"].demand, "2000 kN")


def test_the_moment_factor_is_one_unless_given():
    F_e = 12 * pi**2 * 200_000 / (23 * 60**2)
    r = varied(e090.allowable_compression_interaction, C_mx=None)
    assert_values(r, {"eta_1": 50 / 108 + 70 / (165 * (1 - 50 / F_e))})


@pytest.mark.parametrize(
    ("W", "E", "least", "name"),
    [(200, 275, -75, "With wind"), (200, 287, -78.75, "With earthquake"), (60, 0, 30, "With wind")],
)
def test_service_combinations(W, E, least, name):
    r = e090.load_combinations("100 kN", W=f"{W} kN", E=f"{E} kN", method="ASD", one_third=True)
    assert_values(r, {"U_min": f"{least} kN", "regime": name})
    assert warns(r, "changes sign") is (least < 0)
