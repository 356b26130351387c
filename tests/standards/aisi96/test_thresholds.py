"""Both sides of the text's limits. Each row changes the check's example, and ``{}`` takes a value next to the limit.

The words are those of a refusal, a broken rule, a warning, a label or an equation's number. They must appear on one
side of the limit only.
"""

from math import pi, sqrt

import pytest

from steeltools import InputError
from steeltools.calc import plain
from steeltools.sections import cold_formed
from tests.standards.aisi96.examples import run

KSI, IN = 6.894757, 25.4
E = 29_500 * KSI
ROOT = sqrt(E / 345)
MM = "{} mm"
UPLIFT = {"bracing": "through-fastened, simple span"}
PAIR = {"kind": "I-section"}
BOLTED_Z = {"t": "2 mm", "R": "4 mm", "t_s": "6 mm"}
EXEMPT = {"webs": "I-section", "h_over_t": 50, "lambda_f": 0.6, "F_y": "345 MPa"}
WIDE = {"hole": "oversized"}
PULLED = {"P_u": None, "T_u": "1 kN", "d_w": "10 mm", "P_ts": "9 kN"}
LOW = {"steel": "500/520 MPa", "epsilon_l": 22, "epsilon_u": 4}
STOCKY = {"section": "C 100x50x18x3 R3"}
STIFF = {"stiffened": True, "M_do": "10 kN*m", "V_d": "10 kN"}
BOX = plain(cold_formed("SHS 100x3 R3"))
# Lateral buckling of this Z follows C3.1.2-16, so that Me = My at this length.
Z = plain(cold_formed("Z 200x60x20x2 R3"))
L_Y = sqrt(pi**2 * E * 200 * Z.I_y / 4 / (Z.S_x * 345))
# An arc spot weld as strong as its sheet: π (0.7 d − 1.5 t)² Fxx / 4 = 1.46 t (d − t) Fu, with t = 3 mm.
_METAL, _SHEET = pi / 4 * 60 * KSI, 1.46 * 3 * 310
_A, _B, _C = 0.49 * _METAL, -6.3 * _METAL - _SHEET, 20.25 * _METAL + 3 * _SHEET
D_EQUAL = (-_B + sqrt(_B**2 - 4 * _A * _C)) / (2 * _A)
# The stress at which an unstiffened flat of 70.5 by 1.5 mm begins to lose width.
F_TIP = E * 0.43 * (0.673 / 1.052 / 47) ** 2

ABOVE = [
    ("flexure", {"section": "362S162-54-33", "steel": "{}/400 MPa"}, 1.02 * 33 * KSI, "name gives"),
    ("flexure", {"section": Z.name, "L_b": MM}, L_Y / sqrt(2.78), "C3.1.2-3"),
    ("flexure", {"section": Z.name, "L_b": MM}, L_Y / sqrt(0.56), "C3.1.2-4"),
    ("flexure", {"section": "CHS {}x1"}, 0.070 * ROOT**2, "C6.1-2"),
    ("flexure", {"section": "CHS {}x1"}, 0.319 * ROOT**2, "C6.1-3"),
    ("flexure", {"section": "CHS {}x1"}, 0.441 * ROOT**2, "0.441 E/Fy = 260"),
    ("flexure", {"section": "RHS 150x52x2 R2", "L_b": MM}, 0.086 * ROOT**2 * 50, "!Unbraced"),
    ("flexure", {"section": "RHS 52x150x2 R2", "L_b": MM, "side": "left"}, 0.086 * ROOT**2 * 50, "!Unbraced"),
    ("flexure", {"section": "BOX C 150x50x15x2 R2", "L_b": MM}, 0.086 * ROOT**2 * 98, "!Unbraced"),
    ("flexure", {"section": "U 150x{}x2 R2"}, 64, "wave"),
    ("flexure", {"section": "U 150x{}x2 R2"}, 124, "B1.1(a): "),
    ("flexure", {"section": "HAT 60x{}x20x1 R1"}, 254, "wave"),
    ("flexure", STOCKY | {"cold_work": True, "steel": "300/{} MPa"}, 360, "A7.2-1"),
    ("tension", {"section": "C 150x70x30x2 R{}", "cold_work": True}, 14, "R/t ≤ 7"),
    ("tension", {"section": "SHS 100x3 R3", "A_n": "{} mm2"}, 1.005 * BOX.A, "gross area,"),
    ("cold_work", {"steel": "300/{} MPa"}, 360, "A7.2-1"),
    ("cold_work", {"angle": "{}"}, 120, "at most 120°"),
    ("compression", {"section": BOX.name, "KL_x": MM}, 1.5 * pi * ROOT * BOX.r_x, "C4-3"),
    ("compression", {"section": BOX.name, "KL_x": MM}, 200 * BOX.r_x, "preferred limit"),
    ("compression", STOCKY | {"d_h": MM, "s_h": "0.5 m"}, 7.5, "B2.2-"),
    ("compression", STOCKY | {"d_h": MM, "s_h": "9 m"}, 44, "Circular holes need"),
    ("beam", {"section": "HAT 60x50x15x3 R3", "L_b": "0 m", "reserve": True, "V_u": "{} N"}, 34776, "shear is above"),
    ("beam", UPLIFT | {"section": "C {}x80x20x2 R3"}, 11.5 * IN, "factor R needs"),
    ("beam", UPLIFT | {"section": "C {}x60x20x1.5 R3"}, 255, "factor R needs"),
    ("beam", UPLIFT | {"section": "C {}x50x20x2 R3"}, 225, "factor R needs"),
    ("beam", UPLIFT | {"section": "C 240x{}x20x1.5 R3"}, 43 * 1.5 + 9, "factor R needs"),
    ("beam", UPLIFT | {"L": "{} ft"}, 33, "factor R needs"),
    ("nested_purlins", {"section": "Z {}x60x20x1.5 R3"}, 234, "Nested Z sections need"),
    ("nested_purlins", {"N": MM}, 210, "Nested Z sections need"),
    ("nested_purlins", {"steel": "{}/600 MPa"}, 483, "Nested Z sections need"),
    ("nested_purlins", {"section": "Z 200x60x20x1.5 R{}"}, 8.25, "Nested Z sections need"),
    ("purlin_strut", {"section": "Z 280x80x20x{} R3"}, 0.125 * IN, "needs t ≤"),
    ("purlin_strut", {"section": "Z {}x80x20x2 R3"}, 305, "needs t ≤"),
    ("purlin_strut", {"L": "{} ft"}, 33, "needs t ≤"),
    ("purlin_strut", {"section": "Z {}x60x20x1.5 R3"}, 255, "needs 70 ≤"),
    ("purlin_strut", {"section": "Z {}x50x20x2 R3"}, 250, "needs 70 ≤"),
    ("purlin_strut", {"section": "Z 250x{}x20x1.5 R3"}, 84, "needs 70 ≤"),
    ("wall_stud", {"section": "C {}x41x13x1.4 R2"}, 6 * IN, "may be up to"),
    ("wall_stud", {"section": "C 92x41x13x{} R2"}, 1.91, "may be up to"),
    ("wall_stud", {"steel": "{}/450 MPa"}, 345, "covered up to"),
    ("wall_stud", {"s_w": MM}, 610, "studs must"),
    ("wall_stud", {"s": MM}, 305, "screws must"),
    ("punched_stud", {"section": "C 100x41x13x1.4 R2", "b_h": MM}, 50, "up to 50 mm wide"),
    ("punched_stud", {"section": "600S162-54", "b_h": MM}, 63.5, "up to 63.5 mm wide"),
    ("punched_stud", {"l_h": "{} in"}, 4.5, "hole may be"),
    ("punched_stud", {"section": "U 90x40x{} R3"}, 4.5, "20 times"),
    ("cover_plate_connectors", {"s": MM, "fillets": True, "w": "25 mm"}, 75 - 12.7, "!Spacing"),
    ("web_shear", {"h": MM}, 2 * 0.96 * ROOT * sqrt(5.34), "C3.2-2"),
    ("web_shear", {"h": MM}, 2 * 1.415 * ROOT * sqrt(5.34), "C3.2-3"),
    ("web_shear", {"h": MM, "a": "300 mm"}, 400, "bearing stiffeners"),
    ("web_shear", {"h": MM, "a": "300 mm"}, 600, "limit of 300"),
    ("web_shear", {"h": "400 mm", "a": MM}, 400 * 1.3**2, "at most 676 mm"),
    ("web_shear", {"a": MM}, 420, "at most 420 mm"),
    ("bending_and_shear", STIFF | {"M_u": "{} kN*m", "V_u": "9 kN"}, 5, "C3.3.2-2"),
    ("bending_and_shear", STIFF | {"M_u": "9 kN*m", "V_u": "{} kN"}, 7, "C3.3.2-2"),
    ("web_crippling", {"R": MM}, 9, "equations need"),
    ("web_crippling", {"R": MM, "deck": True}, 10.5, "equations need"),
    ("web_crippling", {"h": "40 mm", "N": MM}, 140, "equations need"),
    ("web_crippling", {"theta": "{}"}, 90, "must be at"),
    ("web_crippling", {"steel": "{}/700 MPa"}, 66.5 * KSI, "high-strength"),
    ("web_crippling", PAIR | {"h": MM}, 225, "C3.4-16"),
    ("web_crippling", PAIR | {"h": MM, "position": "interior", "loading": "two flanges"}, 66.5 * 1.5, "C3.4-18"),
    ("web_crippling", BOLTED_Z | {"h": MM}, 300, "increase for a bolted Z"),
    ("web_crippling", BOLTED_Z | {"R": MM}, 8, "increase for a bolted Z"),
    ("bending_and_crippling", {"s_w": MM}, 254, "C3.5.2-1"),
    ("bending_and_crippling", EXEMPT | {"h_over_t": "{}"}, 2.33 * ROOT, "C3.5.2-2"),
    ("bending_and_crippling", EXEMPT | {"lambda_f": "{}"}, 0.673, "C3.5.2-2"),
    ("shear_stiffener", {"h": MM}, 450, "limit of 300"),
    ("shear_stiffener", {"t": "3 mm", "a": MM}, 900, "!Spacing"),
    ("shear_stiffener", {"t": MM}, 300 * sqrt(0.8 / (1.53 * 9.34)) / ROOT, "B6.2-4"),
    ("shear_stiffener", {"t": MM}, 300 / (1.11 * ROOT * sqrt(9.34)), "no area is required"),
    ("flange_limit", {"w": MM, "element": "unstiffened"}, 45, "wave"),
    ("flange_limit", {"w": MM, "element": "stiffened"}, 375, "wave"),
    ("flange_limit", {"w": MM, "element": "unstiffened"}, 90, "above the limit"),
    ("flange_limit", {"w": MM, "element": "inadequate edge stiffener"}, 90, "above the limit"),
    ("web_limit", {"h": MM, "web": "bearing and intermediate stiffeners"}, 450, "above the limit"),
    ("shear_lag", {"L": MM}, 2400, "No reduction"),
    ("intermediate_stiffener", {"b_o": MM}, 1.5 * 3 * 1.28 * ROOT, "B4.1-6"),
    ("multiple_stiffeners", {"w": MM}, 72, "B5-3"),
    ("multiple_stiffeners", {"w": MM}, 108, "B5-6"),
    ("multiple_stiffeners", {"w": MM}, 600, "limit of 500"),
    ("multiple_stiffeners", {"w": MM}, 1.2 * 0.673 / 0.526 * sqrt(E / 275) * 1.001, "Only two"),
    ("multiple_stiffeners", {"w": "30 mm", "b_o": MM, "I_sf": "6480 mm4"}, 360, "B5-3"),
    ("width_with_holes", {"w": MM}, 105, "holes need"),
    ("width_with_holes", {"f": "{} MPa"}, E * (0.673 / 0.526 / 60) ** 2, "B2.2-2"),
    ("deflection_width", {"f_d": "{} MPa"}, E * (0.673 / 0.526 / 180) ** 2, "B2.1-8"),
    ("deflection_width", {"f_d": "{} MPa"}, E * ((0.256 + 0.328 * 180 / ROOT) / 0.526 / 180) ** 2, "B2.1-9"),
    ("edge_stiffened_flange", {"theta": "{}"}, 140, "simple lip needs"),
    ("ductility", LOW | {"p": "{}"}, 0.15, "!Axial"),
    ("tested_strength", {"R": "40; 40; {} kN"}, 1.15 * 80 / 1.85, "!Results within"),
    ("bolt_bearing", {"t": "{} in"}, 3 / 16, "is tabulated"),
    ("bolted_connection", {"t": "{} in"}, 3 / 16, "thinnest part"),
    ("bolted_connection", {"t": "8 mm", "t_o": "{} in"}, 3 / 16, "thinnest part"),
    ("bolted_connection", {"t": "{} in", "t_o": "2 mm"}, 3 / 16, "!Inside sheet: Plate of"),
    ("screwed_connection", {"d": MM}, 6.35, "covered from"),
    ("screwed_connection", {"t_2": MM}, 0.9, "interpolated"),
    ("fillet_weld", {"t_1": "{} in", "t_2": "6 mm"}, 0.18, "hot-rolled"),
    ("arc_spot_weld", {"t": "0.7 mm", "d": MM}, 0.7 + 0.7 * 0.815 * sqrt(E / 310), "E2.2.1-3"),
    ("arc_spot_weld", {"t": "0.7 mm", "d": MM}, 0.7 + 0.7 * 1.397 * sqrt(E / 310), "E2.2.1-4"),
    ("arc_spot_weld", {"t_1": MM}, 0.9, "average"),
    ("arc_spot_uplift", {"steel": "300/{} MPa"}, 0.00187 * E, "E2.2.2-3"),
    ("arc_spot_uplift", {"t": "3 mm", "d": MM, "P_u": "99 kN"}, D_EQUAL, "!Tearing"),
    ("resistance_weld", {"t": MM}, 6.35, "table covers"),
    ("effective_column", {"shape": "hat", "H": "59 mm", "D": MM}, 40, "wider brim"),
    ("effective_section", {"D": "0 mm", "side": "right", "f": "{} MPa"}, F_TIP, "extreme fibre lies"),
    ("arc_spot_uplift", {"steel": "345/{} MPa", "electrode": "E90XX"}, 82 * KSI, "Uplift needs"),
]
BELOW = [
    ("flexure", STOCKY | {"steel": "300/{} MPa"}, 324, "!Suitability"),
    ("beam", UPLIFT | {"section": "C {}x60x20x3 R3"}, 180, "factor R needs"),
    ("beam", UPLIFT | {"section": "C 200x{}x20x3 R3"}, 60, "factor R needs"),
    ("purlin_strut", {"section": "Z {}x50x20x1.5 R3"}, 152, "needs t ≤"),
    ("purlin_strut", {"steel": "{}/400 MPa"}, 33 * KSI, "needs t ≤"),
    ("purlin_strut", {"section": "Z {}x65x20x3 R3"}, 210, "needs 70 ≤"),
    ("purlin_strut", {"section": "Z {}x60x20x1.5 R3"}, 168, "needs 70 ≤"),
    ("purlin_strut", {"section": "Z 220x{}x20x3 R3"}, 60, "needs 70 ≤"),
    ("wall_stud", {"s_w": "{} in"}, 12, "studs must"),
    ("punched_stud", {"e_h": "{} in"}, 10, "from the end."),
    ("web_crippling", BOLTED_Z | {"t": MM}, 1.52, "increase for a bolted Z"),
    ("web_crippling", BOLTED_Z | {"t_s": MM}, 4.76, "increase for a bolted Z"),
    ("shear_lag", {"L": MM}, 480, "table ends"),
    ("width_with_holes", {"s_h": MM}, 75, "least spacing is 75 mm"),
    ("width_with_holes", {"s_h": MM, "d_h": "10 mm"}, 45, "least spacing is 45 mm"),
    ("ductility", {"epsilon": "{}"}, 10, "!Total"),
    ("ductility", {"epsilon": "{}", "gauge": "8 in (203 mm)"}, 7, "!Total"),
    ("ductility", {"steel": "500/{} MPa"}, 540, "!Tensile"),
    ("ductility", LOW | {"steel": "500/{} MPa"}, 540, "only for purlins"),
    ("ductility", LOW | {"steel": "A36", "epsilon": "{}"}, 10, "only for purlins"),
    ("ductility", LOW | {"epsilon_l": "{}"}, 20, "!Local"),
    ("ductility", LOW | {"epsilon_u": "{}"}, 3, "!Uniform"),
    ("bolt_strength", {"grade": "A307", "d": MM}, 6.35, "table starts"),
    ("bolt_bearing", {"t": "{} in"}, 0.024, "is tabulated"),
    ("bolt_bearing", {"t": "{} in"}, 0.036, "misprint"),
    ("bolt_bearing", {"steel": "400/{} MPa"}, 432, "needs tests"),
    ("net_section", {"r": "{}"}, 0.2, "Negligible share"),
    ("bolted_connection", {"e": MM}, 14.2875 / 2, "run into"),
    ("bolted_connection", {"e_t": MM}, 14.2875 / 2, "run into"),
    ("bolted_connection", {"e": MM}, 1.5 * 12.7, "!Distance to the edges"),
    ("bolted_connection", {"p": MM}, 3 * 12.7, "!Pitch"),
    ("bolted_connection", {"g": MM}, 3 * 12.7, "!Gauge"),
    ("bolted_connection", WIDE | {"e": MM}, 12.7 + 15.875 / 2, "!Clear distance to the end"),
    ("bolted_connection", WIDE | {"p": MM}, 25.4 + 15.875, "!Clear distance between"),
    ("bolted_connection", WIDE | {"g": MM}, 25.4 + 15.875, "!Clear distance within"),
    ("screwed_connection", {"d": MM}, 2.03, "covered from"),
    ("screwed_connection", {"t_2": MM}, 2.25, "interpolated"),
    ("screwed_connection", {"s": MM}, 14.4, "!Spacing"),
    ("screwed_connection", {"e": MM}, 14.4, "!Distance to the edges"),
    ("screwed_connection", {"P_ss": "{} N"}, 1.25 * 2.7 * 0.9 * 4.8 * 310, "!Shear strength of the screw"),
    ("screwed_connection", PULLED | {"d_w": "{} in"}, 5 / 16, "!Diameter"),
    ("fillet_weld", {"t_1": "{} in", "t_2": "6 mm", "w_1": "3 mm"}, 0.15, "leg is thinner"),
    ("flare_weld", {"t": "{} in", "loading": "transverse"}, 0.15, "it is thinner"),
    ("arc_spot_weld", {"d": MM}, 1.35 / 0.7, "does not fuse"),
    ("arc_spot_weld", {"d": MM}, 9.5 / 0.55, "!Least effective"),
    ("arc_spot_weld", {"e": MM}, 9.5, "over an edge"),
    ("arc_spot_weld", {"e_w": MM}, 9.5, "over an edge"),
    ("arc_spot_weld", {"e": MM}, 28.5, "!Distance to the edges"),
]


def said(name, changes, value):
    """All that a check says. The name of a limit state that fails or is not checked follows a "!"."""
    given = {key: text.format(f"{value:.6f}") if isinstance(text, str) else text for key, text in changes.items()}
    try:
        result = run(name, **given)
    except InputError as error:
        return str(error)
    broken = [f"!{state.name}" for state in result.limit_states if not state.ok]
    rows = [f"{row.ref} {row.label}" for row in result.sheet().rows]
    readings = [str(reading.reason) for reading in result.readings]
    return "\n".join([*broken, *rows, *readings, *result.warnings, *result.not_covered])


@pytest.mark.parametrize(("name", "changes", "limit", "words"), ABOVE)
def test_what_happens_above_a_limit(name, changes, limit, words):
    assert words in said(name, changes, 1.004 * limit) and words not in said(name, changes, 0.996 * limit)


@pytest.mark.parametrize(("name", "changes", "limit", "words"), BELOW)
def test_what_happens_below_a_limit(name, changes, limit, words):
    assert words in said(name, changes, 0.996 * limit) and words not in said(name, changes, 1.004 * limit)
