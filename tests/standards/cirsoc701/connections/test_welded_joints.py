"""Welds and fillers. Welded 6061-T6 has Fuwt = 165, Fywt = 105, Fuwv = 105 and Fywv = 60.6 MPa."""

from math import pi, sqrt

import pytest

from steeltools import cirsoc701
from tests.standards.cirsoc701.joint_tables import assert_row

ROOT = sqrt(2)
E, POLAR = 37.5 - (450 * 3 + 414 * 40.5) / 864, 2 * (130**3 / 12 + 130 * 37.5**2)
K_E = 260 * sqrt((1 / 260 + E * 37.5 / POLAR) ** 2 + (E * 65 / POLAR) ** 2)  # At the end of the heel's weld.
ROWS = [
    ("butt_weld", {"S": "5 mm", "alloy_2": "6063-T6"}, {"N": 0.7 * 115 * 750, "phi_V_w": f"{0.7 * 75 * 750} N"}),
    ("butt_weld", {"filler": "1100", "V_u": "1 kN"}, {"N": 0.7 * 75 * 1200, "ok": False}),
    ("butt_weld", {"filler": "5554"}, {"ok": True, "warns": "does not list"}),
    ("butt_weld", {"alloy_2": "6063-T6", "filler": "5554", "P_u": "1 kN"}, {"ok": False}),
    (
        "butt_weld",
        {"filler": "4047", "P_u": None},
        {"N": 0.54 * 105 * 1200, "phi_V_w": f"{0.7 * 90 * 1200} N", "warns": "only shear"},
    ),
    ("butt_weld", {"filler": "4047"}, "no entry"),
    ("butt_weld", {"S": "9 mm"}, "deeper"),
    ("butt_weld", {"alloy": "2014-T6"}, "no welded properties"),
    ("fillet_weld", {"L_w": "20 mm", "n_w": 2}, {"N": 0.6 * 80 * 200 / ROOT}),
    ("fillet_weld", {"L_w": "1 m"}, {"N": 0.6 * 80 * 3600 / ROOT}),
    ("fillet_weld", {"L_w": "1 m", "along": False}, {"N": 0.6 * 80 * 6000 / ROOT}),
    (
        "fillet_weld",
        {"alloy": "6063-T5", "filler": "5356", "t": "10 mm"},
        {"N": 0.6 * 75 * 1200, "governing": "Shear of the base metal"},
    ),
    ("fillet_weld", {"L_w": "37 mm", "intermittent": True, "R_u": "1 kN"}, {"ok": False}),
    ("plug_weld", {}, {"N": 0.7 * 105 * (100 * pi + 600), "ok": True}),
    ("plug_weld", {"L_w": None, "n_w": 3, "filler": "4043"}, {"N": 0.7 * 80 * 300 * pi}),
    ("plug_weld", {"L_w": "61 mm"}, {"ok": False}),
    ("plug_weld", {"L_w": "10 mm"}, "shorter"),
    ("welded_block_shear", {}, {"N": 0.7 * (105 * 1600 + 105 * 600)}),
    ("welded_block_shear", {"A_gv": "8 cm2"}, {"N": 0.7 * (60.6 * 800 + 165 * 600)}),
    ("welded_block_shear", {"affected": False}, {"N": 0.7 * (165 * 1600 + 240 * 600)}),
    ("welded_joint", {}, {"N": 0.95 * 105 * 640, "A_e": f"{0.87 * 640} mm2", "phi_R_w": f"{69 * 1560 / ROOT} N"}),
    ("welded_joint", {"end_weld": True, "L_w": "50 mm"}, {"N": 69 * 6 * 180 / ROOT, "A_e": "640 mm2"}),
    ("welded_joint", {"t_2": "2 mm"}, {"N": 0.7 * (105 * 520 + 105 * 160), "governing": "Gusset: Block shear"}),
    ("welded_joint", {"section": "L 75x50x6", "L_w": "100 mm"}, {"A_e": f"{714 * (1 - 0.12244)} mm2"}),
    ("welded_joint", {"w": "9 mm"}, "cannot exceed"),
    ("butt_weld", {"alloy": "6063-T6"}, {"N": 0.95 * 55 * 1200, "phi_V_y": f"{0.54 * 55 * 1200} N", "ok": False}),
    ("butt_weld", {"alloy_2": "6063-T6"}, {"N": 0.95 * 55 * 1200}),
    ("fillet_weld", {"t": "3 mm"}, {"N": 0.54 * 105 * 600}),
    ("fillet_weld", {"t": "3 mm", "n_w": 4, "both_faces": True}, {"N": 0.54 * 105 * 1200}),
    ("fillet_weld", {"t": "2 mm", "along": False}, {"N": 0.95 * 105 * 400}),
    ("fillet_weld", {"both_faces": True}, "in pairs"),
    ("welded_joint", {}, {"phi_R_y": f"{0.54 * 105 * 2 * 130 * 8} N"}),
    ("welded_joint", {"end_weld": True}, {"phi_R_y": f"{0.54 * 105 * 2080 + 0.95 * 105 * 640} N"}),
    ("welded_joint", {"section": "U 100x50x5x4"}, {"phi_R_y": f"{0.54 * 105 * 2 * 130 * 9} N"}),
    ("welded_joint", {"t_2": "2 mm", "b_2": "80 mm"}, {"N": 0.95 * 105 * 160}),
    ("welded_joint", {"b_2": "200 mm"}, {"A_w2": f"{101.6 * 8} mm2"}),
    ("welded_joint", {"b_2": "200 mm", "end_weld": True}, {"A_w2": f"{130.8 * 8} mm2"}),
    ("welded_joint", {"b_2": "79 mm"}, "narrower"),
    ("welded_joint", {"eccentric": True}, "Only an angle"),
    ("welded_joint", {"section": "L 75x75x6", "eccentric": True}, {"phi_R_w": f"{69 * 1560 / ROOT / K_E} N"}),
    ("aged_pole", {"phi_R_n": "100 kN", "R_u": "90 kN"}, {"value": "11.9 kN*m", "ratio": 90 / 85}),
    ("aged_pole", {"t": "7 mm", "treatment": "6005, welded in T1 and aged to T5"}, "only up to"),
    ("aged_pole", {"R_u": "1 kN"}, "unwelded"),
]


@pytest.mark.parametrize(("name", "changes", "expected"), ROWS)
def test_welds(name, changes, expected):
    assert_row(name, changes, expected)


@pytest.mark.parametrize(
    ("first", "second", "preferred", "proposed", "ok"),
    [
        ("6061", "Alclad 3003", "4043", "4047", True),
        ("6061", "5052", "5356", "4043", False),
        ("5454", "5454", "5554", "5556", True),
        ("5154", "5454", "5654", None, True),
        ("7005", "5083", "5556", "5356", False),
        ("2219", "5086", None, None, False),
        ("2219", "535.0", "4043", None, True),
        ("A356.0", "A356.0", "4043", "4010", True),
        ("A356.0", "356.0", "4043", "4010", False),
        ("359.0", "6063", "4043", "4643", True),
        ("354.0", "7005", None, None, False),
        ("C355.0", "C355.0", "4145", "4009", True),
    ],
)
def test_filler_either_way_round(first, second, preferred, proposed, ok):
    for pair in ((first, second), (second, first)):
        result = cirsoc701.filler_selection(*pair, filler=proposed)
        assert (result.value, result.ok) == (preferred, ok)
