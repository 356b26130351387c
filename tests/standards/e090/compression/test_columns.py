"""The compression design check, against plain arithmetic on each section's properties (N, mm, MPa)."""

from math import pi, sqrt

import numpy as np
import pytest

from steeltools import InputError, OutOfScope, e090
from steeltools.calc import plain
from steeltools.sections import Section, from_properties
from steeltools.units import mm
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.every_check.page import verify_sheet
from tests.standards.cases import assert_values
from tests.standards.e090.given_sections import other

E, G = 200_000, 77_200
X, Y = "Flexural buckling about x", "Flexural buckling about y"
Z, YZ = "Torsional buckling", "Flexural-torsional buckling"


def run(section, F_y, KL_x, KL_y, **more):
    return e090.compression(section, f"{F_y}/{F_y + 100} MPa", KL_x * mm, KL_y * mm, **more)


def curve(F_e, F_y, Q=1.0):
    return Q * F_y * 0.658 ** (Q * F_y / F_e) if Q * F_y / F_e <= 2.25 else 0.877 * F_e


def euler(slenderness):
    return pi**2 * E / slenderness**2


def width(b, t, f, limit, c):
    y = b / t * sqrt(f)
    return b if y < limit else 856 * b / y * (1 - c / y)


def twisting(s, KL_x, KL_y, KL_z):
    """The least eigenvalue of the coupled equations of stability, without the modes that do not twist."""
    r_o2 = s.x_o**2 + s.y_o**2 + (s.I_x + s.I_y) / s.A
    stiffness = np.diag(
        [pi**2 * E * s.I_x / KL_x**2, pi**2 * E * s.I_y / KL_y**2, pi**2 * E * s.C_w / KL_z**2 + G * s.J]
    )
    geometry = s.A * np.array([[1, 0, s.x_o], [0, 1, s.y_o], [s.x_o, s.y_o, r_o2]])
    kept = np.ix_(*[[bool(s.x_o), bool(s.y_o), True]] * 2)
    return min(np.linalg.eigvals(np.linalg.solve(geometry[kept], stiffness[kept])).real)


def test_example():
    result = e090.compression(**e090.compression.example)
    expected = {"capacity": "3930 kN", "F_cr": "270.4 MPa", "lambda_c": 0.7629, "Q": 1, "ratio": 0.7634}
    assert_values(result, expected | {"governing": X, "regime": "Inelastic", "ok": True}, 5e-4)
    assert [state.name for state in result.limit_states] == [X, Y, Z]
    assert result.warnings == ()


# W14X74 and W12X65 are from Rice University, Steel Design (CIVI 306), github.com/cnx-user-books/
# cnxbook-steel-design-civi-306, modules m10711 and m10732; W14X90 is AISC Design Examples v13.0, E.1d.
@pytest.mark.parametrize(
    ("section", "steel", "KL_x", "KL_y", "expected"),
    [
        ("W14X74", "36/58 ksi", "20 ft", "20 ft", {"KL_over_r": 96.77, "lambda_c": 1.085, "F_cr": "21.99 ksi"}),
        ("W14X74", "36/58 ksi", "20 ft", "20 ft", {"capacity": "408 kip"}),
        ("W12X65", "36/58 ksi", "12 ft", "12 ft", {"capacity": "519 kip"}),
        ("W14X90", "50/65 ksi", "30 ft", "15 ft", {"KL_over_r": 58.6, "F_cr": "38.9 ksi", "capacity": "875.5 kip"}),
    ],
)
def test_published_columns(section, steel, KL_x, KL_y, expected):
    assert_values(e090.compression(section, steel, KL_x, KL_y), expected, 0.003)


# Q_s as a function of the section, from Appendix 2.5.3a.
@pytest.mark.parametrize(
    ("name", "F_y", "lengths", "Q_s", "governing"),
    [
        ("W14X90", 345, (4000, 12000, 12000), lambda s: 1, Y),
        ("W14X90", 345, (3000, 3000, 9000), lambda s: 1, Z),
        ("W18X35", 345, (2000, 1500, 1500), lambda s: 1, Y),
        ("W18X35", 345, (2000, 1000, 2500), lambda s: 1, Z),
        ("W18X35", 345, (9000, 1000, 1000), lambda s: 1, X),
        ("W18X35", 345, (6000, 6000, 6000), lambda s: 1, Y),
        ("HP14X73", 345, (4000, 4000, 2000), lambda s: 1.415 - 0.00166 * s.b_f / 2 / s.t_f * sqrt(345), Y),
        ("I 420x300x10x6", 250, (4000, 4000, 4000), lambda s: 0.92367, Y),
        ("I 466x360x8x6", 345, (3000, 3000, 4000), lambda s: 180_600 * 4 / sqrt(75) / (345 * 22.5**2), Z),
        ("I 300x200x16x10", 345, (4000, 4000, 4000), lambda s: 1, Y),
        ("I 500x200x12x8x300x10", 250, (5000, 3000, 4000), lambda s: 1.415 - 0.02175 * sqrt(62.5 * sqrt(59.75)), YZ),
        ("C10X20", 250, (3000, 3000, 3000), lambda s: 1, Y),
        ("C10X20", 250, (3000, 600, 3000), lambda s: 1, YZ),
        ("C12X20.7", 450, (2000, 400, 800), lambda s: 1, YZ),
    ],
)
def test_i_shapes_and_channels(name, F_y, lengths, Q_s, governing):
    s, (KL_x, KL_y, KL_z) = plain(Section.parse(name)), lengths
    F_e = min(euler(KL_x / s.r_x), euler(KL_y / s.r_y), twisting(s, *lengths))
    f = 0.85 * curve(F_e, F_y, Q_s(s))
    Q = Q_s(s) * (1 - (s.h - width(s.h, s.t_w, f, 665, 150)) * s.t_w / s.A)
    F_cr = curve(F_e, F_y, Q)
    result = run(name, F_y, KL_x, KL_y, KL_z=KL_z * mm)
    expected = {"Q": Q, "F_cr": f"{F_cr} MPa", "lambda_c": sqrt(F_y / F_e), "capacity": f"{0.85 * s.A * F_cr} N"}
    assert_values(result, expected | {"governing": governing})
    assert result.regime == ("Inelastic" if Q * F_y / F_e <= 2.25 else "Elastic")
    verify_sheet(result.sheet())


def test_welded_channel_takes_the_fixed_k_c():
    s = Section.parse("C10X20")
    given = {name: getattr(s, name) for name in "A I_x I_y S_x S_y Z_x Z_y J C_w x_bar x_o".split()}
    sizes = {"d": s.d, "b_f": s.b_f, "t_f": "4 mm", "t_w": s.t_w, "h": s.h}
    result = run(from_properties("Channel", "C", True, **given, **sizes), 345, 2000, 2000)
    assert_values(result, {"k_c": 0.763, "Q": 1.415 - 0.00145 * plain(s.b_f) / 4 * sqrt(345 / 0.763)})


@pytest.mark.parametrize(
    ("name", "KL", "limit", "c", "reduced"),
    [
        ("HSS6X6X1/2", 3000, 625, 170, False),
        ("HSS10X10X3/16", 3000, 625, 170, True),
        ("HSS12X8X3/16", 2000, 625, 170, True),
        ("HSS12X8X3/16", 14000, 625, 170, False),
        ("BOX 400x300x8x6", 4000, 665, 150, True),
        ("BOX 600x600x4x4", 36000, 625, 170, True),
    ],
)
def test_boxes(name, KL, limit, c, reduced):
    s, Q, f = plain(Section.parse(name)), 1.0, 345.0
    for _ in range(100):
        walls = ((s.h, s.t_w), (s.b_flat, s.t_f))
        Q = 1 - sum(2 * (b - width(b, t, f, limit, c)) * t for b, t in walls) / s.A
        phi_P_n = 0.85 * s.A * curve(euler(KL / s.r_y), 345, Q)
        f = phi_P_n / (Q * s.A)
    result = run(name, 345, KL, KL)
    assert (Q < 1) == reduced
    assert_values(result, {"Q": Q, "capacity": f"{phi_P_n} N"})
    assert [state.name for state in result.limit_states] == [X, Y]
    verify_sheet(result.sheet())


@pytest.mark.parametrize(
    ("name", "Q", "A", "r"),
    [
        ("CHS 200x10", 1, pi * 1900, sqrt(200**2 + 180**2) / 4),
        ("CHS 260x4", 1, pi * 1024, sqrt(260**2 + 252**2) / 4),
        ("CHS 400x4", 7600 / 34_500 + 2 / 3, pi * 1584, sqrt(400**2 + 392**2) / 4),
        ("RB 60", 1, pi * 900, 15),
        ("PL 150x50", 1, 7500, 50 / sqrt(12)),
    ],
)
def test_pipes_and_solids(name, Q, A, r):
    phi_P_n = 0.85 * A * curve(euler(2500 / r), 345, Q)
    assert_values(run(name, 345, 2500, 2500), {"Q": Q, "capacity": f"{phi_P_n} N"})


def tee_stress(s, slenderness, F_y, Q):
    r_o2 = s.y_o**2 + (s.I_x + s.I_y) / s.A
    F_y_axis, F_z = curve(euler(slenderness), F_y, Q), G * s.J / (s.A * r_o2)
    return min(np.roots([1 - s.y_o**2 / r_o2, -(F_y_axis + F_z), F_y_axis * F_z]))


@pytest.mark.parametrize(
    ("name", "KL_x", "Q", "governing"),
    [
        ("WT7X34", 1500, lambda s: 1, YZ),
        ("WT7X34", 5000, lambda s: 1, X),
        ("WT7X15", 1500, lambda s: 137_900 / (345 * (s.d / s.t_w) ** 2), YZ),
        ("T 160x200x12x8", 1500, lambda s: 1.908 - 0.00272 * 20 * sqrt(345), YZ),
        ("T 100x300x8x10", 300, lambda s: 1.415 - 0.00145 * 18.75 * sqrt(345 / 0.763), YZ),
        ("2L4X4X1/2X3/8", 1500, lambda s: 1, YZ),
        ("2L4X4X1/4X3/8", 1500, lambda s: 1.34 - 0.0017 * 16 * sqrt(345), YZ),
        ("2L4X4X1/4", 1500, lambda s: 1.415 - 0.00166 * 16 * sqrt(345), YZ),
    ],
)
def test_tees_and_double_angles(name, KL_x, Q, governing):
    s = plain(Section.parse(name))
    F_cr = min(curve(euler(KL_x / s.r_x), 345, Q(s)), tee_stress(s, 3000 / s.r_y, 345, Q(s)))
    result = run(name, 345, KL_x, 3000)
    assert_values(result, {"Q": Q(s), "F_cr": f"{F_cr} MPa", "capacity": f"{0.85 * s.A * F_cr} N"})
    assert result.governing == governing
    assert any("connector spacing" in text for text in result.warnings) == name.startswith("2L")
    verify_sheet(result.sheet())


@pytest.mark.parametrize("connectors", ["welds", "pretensioned bolts", "snug-tight bolts"])
def test_connector_spacing(connectors):
    pair, one = plain(Section.parse("2L 100x100x12x10")), plain(Section.parse("L 100x100x12"))
    alpha = (one.x_bar + 5) / one.r_y
    added = (900 / one.r_z) ** 2 if "snug" in connectors else 0.82 * alpha**2 / (1 + alpha**2) * (900 / one.r_y) ** 2
    slenderness = sqrt((4000 / pair.r_y) ** 2 + added)
    result = run(pair.name, 250, 1500, 4000, a="900 mm", connectors=connectors, P_u="100 kN")
    expected = {"KL_over_r_m": slenderness, "F_cr": f"{tee_stress(pair, slenderness, 250, 1)} MPa", "ok": True}
    assert_values(result, expected | {"a_max": f"{0.75 * 4000 / pair.r_y * one.r_z} mm"})
    assert result.warnings == ()
    assert_values(result.replace(a="2 m"), {"ok": False, "governing": "Spacing of connectors"})
    verify_sheet(result.sheet())


@pytest.mark.parametrize("offsets", [{}, {"x_o": "30 mm", "y_o": "40 mm"}])
def test_a_section_of_unknown_elements_never_passes(offsets):
    section = other(**offsets)
    result = run(section, 250, 2000, 2000, P_u="10 kN")
    F_cr = curve(twisting(plain(section), 2000, 2000, 2000), 250)
    assert_values(result, {"F_cr": f"{F_cr} MPa", "ok": None, "status": "incomplete"})


def test_remarks():
    assert "KL/r = 212.8 is above the preferred limit of 200." in run("W14X90", 345, 9000, 20000).warnings
    assert "was not used" in run("W14X90", 345, 3000, 3000, a="1 m").warnings[0]
    assert "does not affect" in run("WT7X34", 345, 3000, 3000, KL_z="1 m").latex()


@pytest.mark.parametrize(("section", "words"), [("L4X4X1/2", "single angles"), ("CHS 900x3", "D/t = 300")])
def test_out_of_scope(section, words):
    with pytest.raises(OutOfScope, match=words):
        run(section, 345, 3000, 3000)


@pytest.mark.parametrize(("section", "warns"), [("W14X730", True), ("W14X90", False), ("RB 50", True)])
def test_a_section_too_thick_for_its_grade(section, warns):
    for result in (e090.compression(section, "S355", "1 m", "1 m"), e090.tension(section, "S355")):
        assert any("up to a thickness of 40 mm" in text for text in result.warnings) == warns


def test_a_tensile_force_is_refused():
    with pytest.raises(InputError, match="P_u"):
        run("W14X90", 345, 3000, 3000, P_u="-10 kN")


# The rounded constants leave steps of under 0.4 % where an element starts to lose width.
@pytest.mark.parametrize("section", ["W14X90", "W18X35", "HSS12X8X3/16", "C10X20", "WT7X15"])
def test_strength_falls_steadily_with_length(section):
    result = run(section, 345, 1000, 3000)
    assert_monotonic(result, "KL_y", 200 * mm, 15000 * mm, rising=False, jump=4e-3)
    assert_continuous(result, "KL_y", 200 * mm, 15000 * mm, jump=4e-3)
