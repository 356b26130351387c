"""Adverse cases that the inputs imply, or that a pass must name, alike in every standard that has the check."""

import pytest

import steeltools as st
from steeltools import cirsoc701, e090, lrfd_notes
from tests.standards.cases import assert_values

ALUMINIUM = {"alloy": "6061-T6", "transverse_weld": "none"}
STRUT = {"KL_x": "2 m", "KL_y": "2 m", "L_b": "2 m", "P_u": "10 kN"}


def varied(name, **changes):
    check = st.find(name)
    return check(**{**check.example, **changes})


def conditions(result):
    return [condition.input for condition in result.conditions]


@pytest.mark.parametrize("standard", [e090, lrfd_notes], ids=["e090", "lrfd_notes"])
def test_a_beam_column_may_twist_over_its_unbraced_length(standard):
    column = {"section": "W12X26", "steel": "A36", "KL_x": "1.5 m", "KL_y": "1.5 m", "L_b": "6 m"}
    loaded = column | {"P_u": "700 kN", "M_ux": "5 kN*m"}
    assert conditions(standard.beam_column(**loaded)) == ["KL_z"]
    assert not standard.beam_column(**loaded, KL_z="6 m").ok
    assert conditions(standard.beam_column(**loaded | {"L_b": "1.5 m"})) == []


TEE = STRUT | {"section": "WT6X13", "steel": "A36", "M_ux": "9 kN*m"}
LIGHT_TEE = STRUT | ALUMINIUM | {"section": "T 100x100x8x6", "M_ux": "2.4 kN*m"}
CHANNEL = STRUT | ALUMINIUM | {"section": "U 100x80x3x4", "M_ux": "0 kN*m", "M_uy": "0.3 kN*m"}
ANGLE = ALUMINIUM | {"section": "L 75x75x4", "KL": "1 m", "L_b": "1 m", "P_u": "5 kN", "M_u": "0.5 kN*m"}


@pytest.mark.parametrize(
    ("ends", "reverse"),
    [({"M1_over_M2": 0.5}, True), ({"M1_over_M2": 0}, False), ({"C_m": 0.59}, True), ({"C_m": 0.6}, False)],
)
@pytest.mark.parametrize(
    ("check", "inputs", "axis", "side", "one", "both"),
    [
        (e090.beam_column, TEE, "x", "compressed", "top", "both"),
        (cirsoc701.beam_column, LIGHT_TEE, "x", "compressed", "top", "both"),
        (cirsoc701.beam_column, CHANNEL, "y", "compressed_y", "web", "both"),
        (cirsoc701.angle_with_axial_force, ANGLE, "", "angle_tip", "in tension", "either"),
    ],
)
def test_reverse_curvature_compresses_each_side(check, inputs, axis, side, one, both, ends, reverse):
    names = {"C_m": "C_m" + axis, "M1_over_M2": "M1_over_M2" + (axis and "_" + axis)}
    inputs = inputs | {names[name]: value for name, value in ends.items()}
    stated, either = (check(**inputs, **{side: choice}).ratio for choice in (one, both))
    assert stated == pytest.approx(either) if reverse else stated < 0.99 * either


def test_an_aluminium_rod_may_be_threaded():
    # Rupture: 0.85 × 260 × 0.7 × 314.2 = 48.6 kN.
    rod = ALUMINIUM | {"section": "RB20", "L": "1 m"}
    (threaded,) = cirsoc701.tension(**rod, P_u="58 kN").conditions
    assert (threaded.input, threaded.ratio) == ("A_e", pytest.approx(58 / 48.6, rel=1e-3))
    assert conditions(cirsoc701.tension(**rod, P_u="48 kN")) == []


@pytest.mark.parametrize(
    ("check", "inputs"),
    [
        (cirsoc701.fillet_weld, {"w": "5 mm", "L_w": "100 mm", "R_u": "24 kN"}),
        (cirsoc701.plug_weld, {"d": "20 mm", "V_u": "20 kN"}),
    ],
)
def test_an_aluminium_weld_may_join_a_weaker_alloy(check, inputs):
    weld = inputs | {"alloy": "6061-T6", "filler": "5356", "t": "10 mm"}
    assert conditions(check(**weld)) == ["alloy_2"]
    assert check(**weld, alloy_2="6061-T6").ok and not check(**weld, alloy_2="6063-T6").ok


# The web is compact up to h/t_w = 106. By 6.1-22, with k_c = 4.05/(h/t_w)^0.46 and b/2t = 20:
# 250 (0.79 - 0.00076 × 20 √(250/k_c)) is 111.4 MPa at h/t_w = 100 and 107.7 MPa at 120. With b/2t = 10.8, 149.0 MPa
# at 120, and with 10 the flange is compact, so 6.1-23 gives 150 MPa.
@pytest.mark.parametrize(
    ("section", "F_b"),
    [("I 620x400x10x6", 111.4), ("I 620x400x10x5", 107.7), ("I 620x216x10x5", 149.0), ("I 620x200x10x5", 150)],
)
def test_a_thinner_web_does_not_raise_the_allowable_stress(section, F_b):
    assert_values(e090.allowable_bending(section=section, F_y="250 MPa", L_b="0 m"), {"F_b": f"{F_b} MPa"})


BEAMS = ["beam_column", "tension_with_bending", "plate_girder"]


@pytest.mark.parametrize(
    "name",
    [
        *(f"e090.{name}" for name in (*BEAMS, "hybrid_beam", "tapered_beam_column")),
        *(f"lrfd_notes.{name}" for name in (*BEAMS, "girder_proportions", "purlin")),
    ],
)
def test_a_check_of_lateral_buckling_names_the_height_of_the_load(name):
    assert "torsion, and loads above the shear centre" in varied(name).not_covered


@pytest.mark.parametrize("name", ["e090.composite_beam", "e090.encased_beam"])
@pytest.mark.parametrize("L_b", [0, 2])
def test_a_bare_beam_names_the_height_of_the_load_unless_it_is_braced(name, L_b):
    result = varied(name, M_1="20 kN*m", L_b=f"{L_b} m")
    assert ("torsion, and loads above the shear centre" in result.not_covered) is bool(L_b)


SWAY = {"M_ltx": "1 kN*m", "sum_P_u": "500 kN", "sum_P_e2x": "5000 kN", "M_uy": "0.1 kN*m"}


@pytest.mark.parametrize(
    ("name", "changes", "left"),
    [
        ("e090.concrete_bearing", {}, "a plate off the centre of its support"),
        (
            "e090.concentrated_force",
            {"section": "I600x300x16x8x150x10", "force": "compression on both flanges", "flange": "top"},
            "the other flange",
        ),
        ("cirsoc701.beam_column", SWAY, "amplification by sway about an axis with no sway moment"),
        ("cirsoc701.beam_column", {"M_uy": "0.1 kN*m", "V_u": "1 kN"}, "the shear that goes with bending about y"),
    ],
)
def test_the_side_or_axis_that_is_left_out_is_named(name, changes, left):
    assert left in varied(name, **changes).not_covered


def test_an_angle_in_tension_and_bending_meets_the_slenderness_limit():
    # The least radius of L 75x75x4 is 15.0 mm, so the limit of 300 is reached at 4.5 m.
    tie = {name: value for name, value in ANGLE.items() if name != "KL"} | {"force": "tension", "M_u": "0.1 kN*m"}
    assert "the slenderness limit (C.3)" in cirsoc701.angle_with_axial_force(**tie).not_covered
    assert cirsoc701.angle_with_axial_force(**tie, KL="4.4 m").ok is True
    assert cirsoc701.angle_with_axial_force(**tie, KL="4.6 m").ok is False


LONG_BEAM = {"section": "W21X57", "steel": "A992", "L_b": "20 m"}


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("e090.flexure", LONG_BEAM),
        ("e090.flexure", LONG_BEAM | {"method": "ASD"}),
        ("aisc360.flexure", LONG_BEAM),
        *(
            (name, {"L_b": "60 m"})
            for name in (
                "e090.beam_column",
                "e090.tension_with_bending",
                "e090.plate_girder",
                "e090.girder_flexure",
                "e090.allowable_bending",
                "e090.major_axis_flexure",
                "aisc360.beam_column",
                "aisc360.separate_interaction",
                "aisc360.plate_girder",
            )
        ),
    ],
)
def test_a_gradient_above_what_its_equation_gives_adds_nothing(name, inputs):
    below, most, beyond = (varied(name, **inputs, C_b=C_b) for C_b in (4.9, 5, 11.4))
    assert below.ratio > most.ratio == beyond.ratio
    assert "No more than 5" in " ".join(beyond.warnings)


@pytest.mark.parametrize("standard", ["e090", "lrfd_notes", "aisc360", "cirsoc701"])
def test_a_storey_carries_no_less_than_its_column(standard):
    sway = {"P_u": "40 kN", "M_ltx": "1 kN*m", "sum_P_e2x": "200 kN"}
    for sum_P_u, B_2 in (("0 kN", 1.25), ("4 kN", 1.25), ("50 kN", 4 / 3)):
        assert varied(f"{standard}.beam_column", **sway, sum_P_u=sum_P_u)["B_2"] == pytest.approx(B_2)


def test_a_butt_weld_may_join_a_weaker_alloy():
    # 0.7 × 115 MPa × 1200 mm² is 96.6 kN in 6063-T6.
    weld = {"alloy": "6061-T6", "filler": "5356", "t": "8 mm", "L_w": "150 mm", "S": "8 mm", "P_u": "100 kN"}
    assert conditions(cirsoc701.butt_weld(**weld)) == ["alloy_2"]
    assert cirsoc701.butt_weld(**weld, alloy_2="6063-T6").ok is False


@pytest.mark.parametrize("name", ["compression", "flexure", "beam_column"])
def test_a_weld_in_the_span_is_named_until_it_is_checked(name):
    welds = "none", "at the supports", "in the span"
    listed = [" ".join(map(str, varied(f"cirsoc701.{name}", transverse_weld=weld).not_covered)) for weld in welds]
    assert ["cantilever's root" in text for text in listed] == [True, True, False]
