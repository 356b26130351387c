"""Weld groups by E.090 and by the course. Values are model-computed unless a source is named."""

from math import atan2, degrees, exp, hypot, pi, radians, sin

import pytest

from steeltools import InputError, OutOfScope, e090, lrfd_notes
from steeltools.calc.figures import Arrow, Circle, Label
from steeltools.units import magnitude
from tests.standards.cases import assert_close, assert_values

BOTH = pytest.mark.parametrize("check", [e090.weld_group, lrfd_notes.weld_group], ids=["e090", "course"])
BASE = {"w": "6 mm", "electrode": "480 MPa", "shape": "C", "h": "250 mm", "b": "100 mm", "e": "200 mm"}
COURSE = {"w": "1/4 in", "electrode": "E70", "shape": "C", "h": "10 in", "b": "4 in", "e": "11 in"}
PARTS = {"steel": "A36", "t": "8 mm", "t_2": "12 mm"}
THROAT = 0.707 * 6
UNIT = 0.75 * 0.6 * 480 * THROAT


def run(check=e090.weld_group, **changes):
    return check(**BASE | changes)


def test_reference_cases():
    assert_values(run(shape="two vertical lines", b="125 mm", e="150 mm"), {"capacity": "268.91 kN"}, 0.005)
    elastic = lrfd_notes.weld_group(**COURSE, P_u="25 kip", analysis="elastic")
    assert_values(
        elastic, {"x_bar": "0.88889 in", "J": "311.78 in^3", "f_r": "6.0441 kip/in", "w_req": "0.2714 in"}, 0.005
    )
    assert_values(lrfd_notes.weld_group(**COURSE), {"P_ult": "79.464 kip", "capacity": "32.007 kip"}, 0.01)


# AISC Manual Part 8 coefficient tables, as quoted in github.com/Kodestruct/Kodestruct.Design
# (WeldGroupInstantaneousCenterTests.cs). The nominal strength is C D l.
@pytest.mark.parametrize(("shape", "h", "b", "C"), [("C", 10, 5, 2.85), ("two horizontal lines", 5, 10, 2.62)])
def test_published_coefficients(shape, h, b, C):
    found = e090.weld_group(**COURSE | {"shape": shape, "h": f"{h} in", "b": f"{b} in", "e": "5 in"})
    assert_close(found["P_n"], f"{C * 4 * 10} kip", 0.02)


def appendix(theta, share):
    """The limit and the stress, written out apart from the package."""
    limit = min(1.087 * (theta + 6) ** -0.65, 0.17)
    p = share / (0.209 * (theta + 2) ** -0.32)
    return limit, 0.6 * (1 + 0.5 * sin(radians(theta)) ** 1.5) * (p * (1.9 - 0.9 * p)) ** 0.3


def course(theta, inches):
    curve = (1 - exp(-8.27 * exp(0.0114 * theta) * inches / 0.11)) ** (0.4 * exp(0.0146 * theta))
    return 0.11 * (theta / 5 + 1) ** -0.47, min(0.6, (10 + theta) / (10 + 0.582 * theta) * 0.791 * curve)


@pytest.mark.parametrize(("check", "law"), [(e090.weld_group, appendix), (lrfd_notes.weld_group, course)])
@pytest.mark.parametrize(("e", "e_y", "angle"), [(200, 0, 0), (-90, 40, 35), (150, -300, 120), (20, 0, -60)])
def test_a_finer_mesh_balances_about_the_centre_found(check, law, e, e_y, angle):
    lines = [(0, 0, 0, 250), (0, 250, 120, 250), (40, 20, 160, 110)]
    text = "; ".join("{}, {}, {}, {} mm".format(*line) for line in lines)
    found = run(check, shape="segments", segments=text, h=None, e=f"{e} mm", e_y=f"{e_y} mm", angle=angle)
    x_bar, y_bar, x_0, y_0, P = (magnitude(found[name]) for name in ("x_bar", "y_bar", "x_0", "y_0", "P_n"))
    elements = []
    for x_1, y_1, x_2, y_2 in lines:
        a, b = x_2 - x_1, y_2 - y_1
        for i in range(600):
            x, y = x_1 + a * (i + 0.5) / 600 - x_bar - x_0, y_1 + b * (i + 0.5) / 600 - y_bar - y_0
            elements.append(
                (x, y, hypot(x, y), degrees(atan2(abs(x * a + y * b), abs(x * b - y * a))), hypot(a, b) / 600)
            )
    turn = min(law(theta, 0)[0] / r for _, _, r, theta, _ in elements)
    forces = [(x, y, r, law(theta, turn * r)[1] * 480 * THROAT * size) for x, y, r, theta, size in elements]
    c, s = sin(radians(angle)), -sin(radians(90 - angle))
    arm = (e - x_0) * s - (e_y - y_0) * c
    side = 1 if arm > 0 else -1
    assert side * sum(-y / r * R for _, y, r, R in forces) == pytest.approx(P * c, abs=0.004 * P)
    assert side * sum(x / r * R for x, _, r, R in forces) == pytest.approx(P * s, abs=0.004 * P)
    assert sum(r * R for _, _, r, R in forces) == pytest.approx(P * abs(arm), rel=0.002)


@pytest.mark.parametrize("angle", [0, 30, 90])
def test_concentric_line_and_its_critical_element(angle):
    found = run(shape="line", e="0 mm", angle=angle)
    stress = 480 * appendix(angle, appendix(angle, 0)[0])[1]
    assert_values(found, {"theta": angle, "F_wi": f"{stress} MPa", "capacity": f"{0.75 * stress * THROAT * 250} N"})
    assert "x_0" not in found
    other = run(lrfd_notes.weld_group, shape="line", e="0 mm", angle=angle)
    assert_values(other, {"capacity": f"{UNIT * 250} N", "P_ult": f"{magnitude(other['R_i']) * 250} N"})


@BOTH
@pytest.mark.parametrize("shape", ["line", "two vertical lines", "two horizontal lines", "C", "L", "box", "circle"])
def test_tiny_and_huge_eccentricity(check, shape):
    def strength(e, angle):
        return check.plain(6.0, found.inputs["electrode"], shape, e, 250.0, 100.0, angle=angle)

    found = run(check)
    for angle in (0.0, 45.0, 89.0, -160.0):
        assert strength(1e-6, angle) == pytest.approx(strength(0.0, angle), rel=0.005)
        assert strength(1e9, angle) * 1e9 == pytest.approx(strength(1e7, angle) * 1e7, rel=0.005)


def test_says_when_it_cannot_converge():
    with pytest.raises(InputError, match="did not converge"):
        run(shape="L", e="1e11 m", angle=20)


@pytest.mark.parametrize(
    ("shape", "L", "x_bar", "y_bar", "J"),
    [
        ("line", 250, 0, 125, 250**3 / 12),
        ("two vertical lines", 500, 50, 125, 250 * (3 * 100**2 + 250**2) / 6),
        ("two horizontal lines", 200, 50, 125, 100 * (3 * 250**2 + 100**2) / 6),
        ("C", 450, 100**2 / 450, 125, 450**3 / 12 - 100**2 * 350**2 / 450),
        ("L", 350, 100**2 / 700, 250 - 250**2 / 700, (350**4 - 6 * 100**2 * 250**2) / (12 * 350)),
        ("box", 700, 50, 125, 350**3 / 6),
        ("circle", 250 * pi, 0, 0, 2 * pi * 125**3),
    ],
)
def test_properties(shape, L, x_bar, y_bar, J):
    expected = {"L": f"{L} mm", "x_bar": f"{x_bar} mm", "y_bar": f"{y_bar} mm", "J": f"{J} mm^3"}
    assert_values(run(shape=shape, analysis="elastic"), expected, 6e-4)


def test_elastic_with_a_slanted_load():
    arm, J = 200 * 3**0.5 / 2 + 50 / 2, 350**3 / 6
    f_r = 1e5 * hypot(0.5 / 700 + arm * 125 / J, 3**0.5 / 2 / 700 + arm * 50 / J)
    given = {"shape": "box", "analysis": "elastic", "angle": 30, "e_y": "50 mm", "P_u": "100 kN"}
    assert_values(run(**given), {"f_r": f"{f_r} N/mm", "ratio": f_r / UNIT, "status": "incomplete"})
    assert_values(run(**given, method="ASD"), {"ratio": 1.5 * f_r / UNIT, "w_req": f"{9 * f_r / UNIT} mm"})
    assert_values(run(**given, method="ASD", one_third=True), {"ratio": 1.125 * f_r / UNIT})


def test_base_metal_differs():
    given = {"shape": "line", "e": "0 mm", "analysis": "elastic", "P_u": "100 kN"} | PARTS
    assert_values(run(**given), {"phi_R_ny": f"{0.54 * 250 * 2000} N", "ok": True})
    found = run(lrfd_notes.weld_group, **given)
    assert_values(found, {"phi_R_nv": f"{0.45 * 400 * 2000} N", "ok": True})
    assert "phi_R_ny" not in found


def test_base_metal_follows_the_greatest_force():
    found = run(**PARTS | {"t": "5 mm"}, w="5 mm", shape="line", e="0 mm", angle=90, restrained=True)
    assert_values(found, {"capacity": f"{0.54 * 250 * 5 * 250} N", "governing": "Base metal, shear yielding"})


@pytest.mark.parametrize(
    ("check", "angle", "counted"),
    [(e090.weld_group, 0, 420), (e090.weld_group, 90, 600), (lrfd_notes.weld_group, 0, 600)],
)
def test_only_e090_caps_a_long_line(check, angle, counted):
    found = run(check, shape="line", h="600 mm", e="0 mm", angle=angle, analysis="elastic")
    assert_values(found, {"capacity": f"{UNIT * counted} N"})


def test_short_welds_fail_unless_they_continue_another():
    given = {"shape": "segments", "P_u": "1 kN", **PARTS}
    assert run(**given, segments="0, 0, 0, 200 mm; 0, 200, 12, 200 mm").ok
    apart = run(**given, segments="0, 0, 0, 200 mm; 50, 200, 62, 200 mm")
    assert_values(apart, {"ok": False, "governing": "Minimum length of a fillet"})


@pytest.mark.parametrize(
    ("changes", "error", "message"),
    [
        ({"b": None}, InputError, "needs this input"),
        ({"h": None}, InputError, "needs this input"),
        ({"shape": "segments"}, InputError, "from 1 to 100"),
        ({"segments": "0, 0, 0, 9 mm"}, InputError, "clear the list"),
        ({"shape": "segments", "segments": "1, 1, 1, 1 mm"}, InputError, "no length"),
        ({"shape": "segments", "segments": "0, 0, 60, 80 mm; 90, 120, 30, 40 mm"}, InputError, "overlap"),
        ({"method": "ASD"}, OutOfScope, "no ASD form"),
    ],
)
def test_refusals(changes, error, message):
    with pytest.raises(error, match=message):
        run(**changes)


@pytest.mark.parametrize("analysis", ["elastic", "instantaneous centre"])
def test_picture(analysis):
    shapes = run(analysis=analysis).figures[0].shapes
    centre = next(shape.centre for shape in shapes if isinstance(shape, Circle) and shape.role == "accent")
    forces = [shape for shape in shapes if isinstance(shape, Arrow) and not shape.label]
    assert len(forces) == 24
    assert sum(arrow.end[1] - arrow.start[1] for arrow in forces) > 0
    for (x, y), (a, b) in ((arrow.start, arrow.end) for arrow in forces):
        assert (a - x) * (x - centre[0]) + (b - y) * (y - centre[1]) == pytest.approx(0, abs=1e-6)
    far = run(analysis=analysis, shape="box", e="0.5 mm").figures[0].shapes
    assert any(isinstance(shape, Label) and "too far" in str(shape.text) for shape in far)


@pytest.mark.parametrize(("electrode", "C_1"), [("E60", 0.857), ("E70", 1), ("E80", 1.03), ("E90", 1.16)])
def test_tabulated_coefficient(electrode, C_1):
    found = lrfd_notes.weld_group_table(C=0.8, w="5/16 in", L="10 in", electrode=electrode)
    assert_values(found, {"capacity": f"{0.8 * C_1 * 5 * 10} kip"})


def test_only_e090_gains_from_a_load_across_the_weld():
    across = {"shape": "line", "b": None, "e": "0 mm", "angle": 90}
    assert_values(run(lrfd_notes.weld_group, **across), {"capacity": f"{250 * UNIT} N"}, 0.005)
    assert_values(run(**across), {"capacity": f"{1.5 * 250 * UNIT} N"}, 0.005)
    assert "crit}" not in run().latex(lang="es")
