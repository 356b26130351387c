"""What the oracle does not reach in Chapter E, against plain arithmetic in kips and inches."""

from math import pi, radians, sin, sqrt, tan

import pytest

import steeltools as st
from steeltools import aisc360, e090, sections
from tests.standards.aisc360.members import E, G, broken, curve, fast, inches, limit, near, us


@pytest.mark.parametrize(("name", "offset"), [("y_a", 7), ("x_a", 5)])
def test_offset_braces(name, offset):
    s, x_a, y_a = inches("W14X90"), offset * (name == "x_a"), offset * (name == "y_a")
    warping = (s.d - s.t_f) ** 2 / 4 + y_a**2 + s.I_x / s.I_y * x_a**2
    F_e = (pi**2 * E * s.I_y / 480**2 * warping + G * s.J) / (s.A * (s.r_x**2 + s.r_y**2 + offset**2))
    given = {"section": "W14X90", "steel": "A992", "KL_x": "8 ft", "KL_y": "8 ft", name: f"{offset} in"}
    result = aisc360.compression(**given, KL_z="40 ft")
    assert us(result.capacity) == near(0.9 * curve(F_e) * s.A) and result.governing == "Torsional buckling"
    for changes in ({"KL_z": "40 ft", "edition": 2016}, {}, {"x_a": "1 in", "y_a": "1 in"}):
        with pytest.raises(st.InputError):
            aisc360.compression(**given | changes)


def test_a_section_with_no_symmetry():
    moduli = {"S_x": "20 in3", "S_y": "8 in3", "Z_x": "24 in3", "Z_y": "12 in3", "d": "10 in", "A": "10 in2"}
    twist = {"J": "0.5 in4", "C_w": "100 in6", "x_o": "2 in", "y_o": "1 in", "I_x": "100 in4", "I_y": "40 in4"}
    odd = sections.from_properties("Odd", "other", **moduli, **twist)
    result = aisc360.compression(odd, "A992", "10 ft", "10 ft", P_u="10 kip")
    F, F_x, F_y = us(result["F_e"]), pi**2 * E * 10 / 120**2, pi**2 * E * 4 / 120**2
    F_z = (pi**2 * E * 100 / 120**2 + G * 0.5) / 190
    assert (F - F_x) * (F - F_y) * (F - F_z) == near(F**2 * ((F - F_y) * 4 + (F - F_x)) / 19) and min(F_y, F_z) > F
    assert result.status == "incomplete"
    assert us(aisc360.flexure(odd, "A992", "5 ft", F_cr="30 ksi").capacity) == near(0.9 * 30 * 20)
    assert aisc360.flexure(odd, "A992", "5 ft", M_u="1 kip*ft").status == "incomplete"


def test_the_limits_of_the_chapter():
    assert [bool(aisc360.compression("RB 4 in", "A36", f"{L} in", "1 in").warnings) for L in (199, 201)] == [0, 1]
    assert fast("compression", inches(f"CHS 20x{20 / 259} in"), KL_x=9, KL_y=9)
    with pytest.raises(st.OutOfScope, match="0.45"):
        fast("compression", inches(f"CHS 20x{20 / 263} in"), KL_x=9, KL_y=9)
    named = [aisc360.compression("W14X90", "A992", x, "10 ft").governing for x in ("10 ft", "30 ft")]
    assert named == ["Flexural buckling about y", "Flexural buckling about x"]


def test_a_pair_of_angles_with_no_spacing_passes_on_a_condition():
    pair = {"section": "2L4X4X3/8", "steel": "A36", "KL_x": "4 ft", "KL_y": "16 ft"}
    result = aisc360.compression(**pair, P_u=0.98 * aisc360.compression(**pair).capacity)
    s = inches(pair["section"])
    assert us(result["a_max"]) == near(0.75 * 192 / s.r_y * s.r_z)
    assert {condition.input for condition in result.conditions} == {"a", "connectors"}
    limit(aisc360.compression, pair, "a", 0.75 * 192 / s.r_y * s.r_z, "in", "Spacing", False)
    spacing, connectors = (aisc360.compression.inputs[name].spec.assumed[0] for name in ("a", "connectors"))
    for L in (40, 80):
        lengths = s.plain, 1.0, L * s.plain.r_y
        assert spacing.confirm(*lengths) == near(min(40, 0.75 * L) * s.plain.r_z)
        assert [spacing.alternative(*lengths), connectors.alternative(*lengths)["a"]] == near(
            [0.75 * L * s.plain.r_z] * 2
        )


def test_two_channels():
    s = inches("C10X20")
    I_x, I_y = 2 * s.I_x, 2 * (s.I_y + s.A * (s.x_bar + 0.5) ** 2)
    slenderness = sqrt(120**2 * 2 * s.A / I_y + (0.75 * 36 / s.r_y) ** 2)
    result = aisc360.built_up_column("C10X20", "A992", "20 ft", "10 ft", "1 in", "36 in")
    assert us(result.capacity) == near(0.9 * 2 * s.A * curve(pi**2 * E / slenderness**2))
    assert us(result["F_ex"]) == near(pi**2 * E * s.I_x / s.A / 240**2)
    assert us(result["F_ez"]) == near((pi**2 * E * 2 * s.C_w / 120**2 + 2 * G * s.J) / (I_x + I_y))
    tees, t = aisc360.built_up_column("WT9X20", "A992", "9 ft", "9 ft", "1 in", "54 in"), inches("WT9X20")
    assert us(tees["I_xg"]) == near(2 * (t.I_x + t.A * (t.y_bar + 0.5) ** 2))


STITCHED = {"b": "12 in", "t": "0.25 in", "F_y": "50 ksi"}
BOLTED = STITCHED | {"d_b": "1 in", "s_e": "3 in", "L_e": "20 in"}
HOLES = {"g": "12 in", "w_h": "5 in", "l_h": "8 in", "s_c": "14 in", "r": "2 in"}
LACED = {"P_c": "500 kip", "lambda_max": 60, "r_i": "0.8 in", "g": "10 in", "b_b": "2 in", "t_b": "0.375 in"}
LACED |= {"F_y": "36 ksi", "l_p": "12 in", "t_p": "0.25 in"}
DOUBLE, BAR = LACED | {"lacing": "double"}, 10 / sin(radians(60)) * sqrt(12)


@pytest.mark.parametrize(
    ("check", "inputs", "name", "at", "unit", "rule", "above"),
    [
        ("built_up_spacing", STITCHED, "s", 0.75 * 0.25 * sqrt(580), "in", "outside plate", False),
        ("built_up_spacing", STITCHED | {"staggered": True}, "s", 1.12 * 0.25 * sqrt(580), "in", "outside", False),
        ("built_up_spacing", STITCHED | {"t": "1 in"}, "s", 12, "in", "outside plate", False),
        ("built_up_spacing", STITCHED | {"t": "25 mm", "staggered": True}, "s", 450, "mm", "outside plate", False),
        ("built_up_spacing", STITCHED, "L_w", 12, "in", "end welds", True),
        ("built_up_spacing", BOLTED, "s_e", 4, "in", "end bolts", False),
        ("built_up_spacing", BOLTED, "L_e", 18, "in", "bolted end", True),
        ("perforated_plate", HOLES, "l_h", 10, "in", "Length", False),
        ("perforated_plate", HOLES, "s_c", 12, "in", "Distance", True),
        ("perforated_plate", HOLES, "r", 38, "mm", "Radius", True),
        ("lacing", LACED, "t_b", BAR / 140, "in", "Slenderness", True),
        ("lacing", DOUBLE, "t_b", 0.7 * BAR / 200, "in", "Slenderness", True),
        ("lacing", LACED, "lambda_max", 20 / tan(radians(60)) / 0.8 / 0.75, "", "Spacing of connectors", True),
        ("lacing", LACED, "l_p", 10, "in", "end tie", True),
        ("lacing", LACED, "t_p", 0.2, "in", "Thickness", True),
        ("lacing", LACED, "l_i", 5, "in", "intermediate", True),
        ("lacing", LACED, "L_w", 4, "in", "Welds", True),
        ("lacing", LACED | {"n_b": 3}, "d_b", 4 / 6, "in", "Spacing of the bolts", True),
    ],
)
def test_details(check, inputs, name, at, unit, rule, above):
    limit(getattr(aisc360, check), inputs, name, at, unit, rule, above)


def test_lacing_bars():
    R_c = 0.9 * 2 * 0.375 * curve(pi**2 * E / (BAR / 0.375) ** 2, 36)
    assert aisc360.lacing(**LACED).ratio == near(10 / (2 * sin(radians(60))) / R_c)
    assert us(aisc360.lacing(**DOUBLE)["P_b"]) == near(10 / (4 * sin(radians(60))))
    assert [bool(broken(aisc360.lacing(**LACED, n_b=n, d_b="1 in"))) for n in (2, 3)] == [True, False]
    calls = [LACED, DOUBLE | {"theta": 45}, LACED | {"g": "14.9 in"}]
    calls += [LACED | {"theta": 59}, DOUBLE | {"theta": 44}, LACED | {"g": "15.1 in"}]
    assert [len(aisc360.lacing(**call).warnings) for call in calls] == [0, 0, 0, 1, 1, 1]


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("compression", {"section": "L4X4X1/2", "KL_x": "2 m", "KL_y": "2 m"}),
        ("compression", {"section": "W16X31", "KL_x": "2 m", "KL_y": "2 m", "method": "ASD"}),
        ("flexure", {"section": "L4X4X1/2", "L_b": "2 m"}),
        ("shear", {"section": "L4X4X1/2"}),
        ("shear", {"section": "HSS6X4X1/4", "method": "ASD"}),
    ],
)
def test_where_e090_refuses_it_names_the_check_that_answers(name, inputs):
    with pytest.raises(st.OutOfScope, match="aisc360"):
        getattr(e090, name)(steel="A992", **inputs)
    assert getattr(aisc360, name)(steel="A992", **inputs).capacity


def test_the_thin_flanges_of_a_channel():
    sizes = {"d": "6 in", "b_f": "4 in", "t_f": "0.2 in", "t_w": "0.2 in", "x_bar": "1.2 in", "x_o": "2.6 in"}
    bending = {
        "I_x": "16.3 in4",
        "I_y": "4.5 in4",
        "S_x": "5.43 in3",
        "S_y": "1.6 in3",
        "Z_x": "6.2 in3",
        "Z_y": "2.9 in3",
    }
    channel = sections.from_properties("Thin", "C", **sizes, **bending, A="2.72 in2", J="0.036 in4", C_w="26 in6")
    result = aisc360.compression(channel, "A992", "20 in", "20 in")
    root = 1.49 * 0.56 * sqrt(580) / 20 * sqrt(50 / us(result["F_cr"]))
    assert us(result["A_e"]) == near(2.72 - 2 * 0.2 * 4 * (1 - (1 - 0.22 * root) * root))
    assert aisc360.compression("W14X90", "A992", "198 in", "121 in").governing == "Flexural buckling about y"
