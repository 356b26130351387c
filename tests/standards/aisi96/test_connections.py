"""Chapter E, against plain arithmetic in N and mm. Each row changes the check's example."""

from math import pi, sqrt

import pytest

from steeltools import InputError, OutOfScope
from tests.standards.aisi96.examples import assert_numbers, run

KSI, KIP = 6.894757, 4448.222
E = 29_500 * KSI
ASD = {"method": "ASD"}
TWO = {"washers": "under head and nut"}
BRITTLE = {"steel": "400/420 MPa"}
TEAR = "Tear-out of the sheet"
A_B = pi * 12.7**2 / 4
UPLIFT = 0.6 * 1.46 * 0.9 * 18.1 * 310
THICK = {"t_1": "4 mm", "t_2": "5 mm"}
TILT = 4.2 * sqrt(1.5**3 * 4.8) * 310
PULLED = {"P_u": None, "T_u": "1 kN", "d_w": "10 mm"}

VALUES = [
    ("coped_web_rupture", {}, 0.75 * 0.6 * 450 * 122 * 2),
    ("coped_web_rupture", ASD, 0.6 * 450 * 122 * 2 / 2),
    ("concrete_bearing", {}, 0.6 * 0.85 * 21e4 * 1.5),
    ("concrete_bearing", {"A_2": "900 cm2"}, 0.6 * 0.85 * 21e4 * 2),
    ("concrete_bearing", {"A_2": None, **ASD}, 0.85 * 21e4 / 2.5),
    ("groove_weld", {}, 0.9 * 250 * 345),
    ("groove_weld", {"loading": "shear"}, {"value": 0.9 * 250 * 345 / sqrt(3), "Weld metal": 0.8 * 150 * 70 * KSI}),
    ("groove_weld", ASD, 250 * 345 / 2.5),
    (
        "arc_spot_weld",
        {"n": 1},
        {"value": 0.6 * 2.2 * 0.9 * 18.1 * 310, "Weld metal": 0.6 * pi / 4 * 10.45**2 * 45 * KSI},
    ),
    ("arc_spot_weld", {"n": 1, "t": "0.7 mm"}, 0.5 * 0.28 * (1 + 5.59 * sqrt(E / 310) * 0.7 / 18.3) * 0.7 * 18.3 * 310),
    ("arc_spot_weld", {"t": "0.45 mm", "n": 3}, 3 * 0.5 * 1.4 * 0.45 * 18.55 * 310),
    ("arc_spot_weld", {"n": 1, "t": "2.4 mm", "n_s": 2}, {"d_a": 14.2, "d_e": 9.7, TEAR: 0.7 * 1.2 * 40 * 310}),
    ("arc_spot_weld", {"n": 1, "t": "2.4 mm", "n_s": 2, "t_1": "0.9 mm", "e_w": "30 mm"}, 0.7 * 0.9 * 30 * 310),
    ("arc_spot_weld", {"n": 1, **BRITTLE, **ASD}, {TEAR: 0.9 * 40 * 315 / 2.22}),
    ("arc_spot_weld", {"d": "16 mm"}, {"ok": False}),
    ("arc_spot_weld", {"e_t": "28 mm"}, {"ok": False}),
    ("arc_spot_uplift", {}, UPLIFT),
    ("arc_spot_uplift", {"steel": "250/360 MPa"}, 0.6 * (6.59 - 3150 * 360 / E) * 0.9 * 18.1 * 360),
    ("arc_spot_uplift", {"steel": "A653-50", "electrode": "E70XX"}, 0.6 * 0.7 * 0.9 * 18.1 * 450),
    ("arc_spot_uplift", {"t": "3.8 mm"}, 0.6 * pi / 4 * 7.6**2 * 60 * KSI),
    ("arc_spot_uplift", {"position": "eccentric"}, 0.5 * UPLIFT),
    ("arc_spot_uplift", {"position": "side lap"}, 0.7 * UPLIFT),
    ("arc_spot_uplift", {"position": "eccentric, at a side lap"}, 0.35 * UPLIFT),
    ("arc_seam_weld", {}, {"value": 0.6 * 930 * (7.5 + 0.96 * 10.8), "P_nw": (pi / 4 * 6.6**2 + 198) * 45 * KSI}),
    ("arc_seam_weld", {"L": "80 mm", "n_s": 2}, {"P_ns": 930 * (9 + 0.96 * 9.6)}),
    ("resistance_weld", {}, 4 * 0.65 * 2.28 * KIP),
    ("resistance_weld", {"t": "0.76 mm", "n": 1, **ASD}, KIP / 2.5),
    ("resistance_weld", {"t": "0.75 mm", "n": 1}, 0.65 * 0.48 * KIP),
    ("resistance_weld", {"t": "0.25 in", "n": 1}, 0.65 * 15 * KIP),
    ("fillet_weld", {}, 2 * 0.6 * 0.8 * 80 * 450),
    ("fillet_weld", {"L": "50 mm"}, 2 * 0.55 * 0.75 * 100 * 450),
    ("fillet_weld", {"loading": "transverse"}, 2 * 0.6 * 80 * 450),
    ("fillet_weld", THICK, {"ok": None}),
    ("fillet_weld", {**THICK, "w_1": "4 mm"}, 2 * 0.6 * 0.75 * 0.707 * 4 * 40 * 70 * KSI),
    ("fillet_weld", {**THICK, "w_1": "5 mm", "w_2": "3 mm", "joint": "tee"}, {"t_w": 2.121, "ok": True}),
    ("fillet_weld", {"w_1": "3 mm"}, {"ok": False}),
    ("flare_weld", {}, {"value": 0.55 * 0.75 * 75 * 450, "t_w": 1.875}),
    ("flare_weld", {"groove": "flare V", "h": "50 mm"}, 0.55 * 1.5 * 75 * 450),
    ("flare_weld", {"groove": "flare V", "h": "49 mm"}, 0.55 * 0.75 * 75 * 450),
    ("flare_weld", {"groove": "flare V", "R": "16 mm"}, {"t_w": 6}),
    ("flare_weld", {"loading": "transverse"}, 0.55 * 0.833 * 75 * 450),
    ("flare_weld", {"loading": "transverse", "R": "3 mm"}, 0.6 * 0.75 * 15 / 16 * 50 * 70 * KSI),
    ("flare_weld", {"t": "4 mm", "w": "6 mm"}, {"Weld metal": 0.6 * 0.75 * 4.242 * 50 * 70 * KSI}),
    ("bolt_hole", {"hole": "standard"}, 12.79375),
    ("bolt_hole", {"hole": "standard", "d": "1/2 in"}, 14.2875),
    ("bolt_hole", {"hole": "oversized"}, 13.5875),
    ("bolt_hole", {"hole": "oversized", "d": "16 mm"}, 19.175),
    ("bolt_hole", {}, 18.35),
    ("bolt_hole", {"hole": "long slot"}, 30),
    ("bolt_strength", {"V_u": None}, {"value": 0.65 * 54 * KSI * A_B, "T_d": 0.75 * 90 * KSI * A_B}),
    ("bolt_strength", {"V_u": "1 kN", **ASD}, {"value": 54 * KSI * A_B / 2.4, "T_d": 45 * KSI * A_B}),
    ("bolt_strength", {"threads": "excluded", "n_s": 2, **ASD}, {"T_n": 110 * KSI * A_B - 2.8 * 9000}),
    ("bolt_strength", {"grade": "A307", "V_u": "5 kN", **ASD}, {"T_d": (58.5 * KSI * A_B - 20e3) / 2.25}),
    (
        "bolt_strength",
        {"grade": "A307", "d": "10 mm", "V_u": "5 kN"},
        {"F_nv": 24 * KSI, "T_n": 47 * KSI * 25 * pi - 12e3},
    ),
    ("bolt_strength", {"grade": "A490", "threads": "excluded", "V_u": "30 kN"}, {"T_n": 141 * KSI * A_B - 57e3}),
    ("bolt_strength", {"grade": "A449", "d": "10 mm"}, {"F_nv": 47 * KSI, "T_n": 101 * KSI * 25 * pi - 43.2e3}),
    ("bolt_strength", {"grade": "A354 BD", "d": "10 mm"}, {"F_nv": 59 * KSI, "T_n": 127 * KSI * 25 * pi - 43.2e3}),
    ("bolt_strength", {"V_u": "60 kN"}, {"ok": False}),
    ("bolt_bearing", {}, 0.70 * 2.22 * 450 * 24),
    ("bolt_bearing", {"t": "0.8 mm", **ASD}, 450 * 9.6),
    ("bolt_bearing", {"ply": "double shear, inside sheet"}, 0.65 * 3 * 450 * 24),
    ("bolt_bearing", TWO, 0.60 * 3 * 450 * 24),
    ("bolt_bearing", {**TWO, **BRITTLE, "ply": "double shear, inside sheet"}, 0.65 * 3 * 315 * 24),
    ("net_section", {}, 0.65 * 0.8 * 450 * 380),
    ("net_section", {"r": 0.19}, {"value": 0.65 * 450 * 380, "Yielding of the net section": 0.95 * 345 * 380}),
    ("net_section", {**TWO, **ASD, "ply": "double shear, inside sheet"}, 0.91 * 450 * 380 / 2),
    ("net_section", {**TWO, "s": "36 mm"}, 0.55 * 450 * 380),
    (
        "bolted_connection",
        {},
        {
            "value": 0.65 * 0.8175 * 450 * 142.85,
            TEAR: 4 * 0.7 * 60 * 450,
            "Bolt shear": 4 * 0.65 * 27 * KSI * A_B,
            "Bearing on the sheet": 4 * 0.7 * 2.22 * 450 * 25.4,
        },
    ),
    ("bolted_connection", {"e": "50 mm"}, {TEAR: 4 * 0.7 * 2 * (45 - 14.2875 / 2) * 450}),
    ("bolted_connection", {"n_r": 1, "n_c": 1}, 0.65 * 0.635 * 450 * 2 * (50 - 14.2875)),
    # So wide a sheet ruptures at the end row, where r = 1, under half the force.
    (
        "bolted_connection",
        {"n_c": 1, "e_t": "127 mm"},
        {"Rupture of the net section": 2 * 0.65 * 0.125 * 900 * 239.7125},
    ),
    ("bolted_connection", {"hole": "oversized"}, {"e_min": 30 - 1.5875 / 2, "b_n": 100 - 2 * 15.875, "ok": True}),
    ("bolted_connection", {"hole": "short slot", "g": "44 mm", "P_u": "1 kN"}, {"b_n": 94 - 38.1, "ok": False}),
    ("bolted_connection", {"p": "38 mm"}, {"ok": False}),
    ("bolted_connection", {"e": "19 mm"}, {"ok": False}),
    (
        "bolted_connection",
        {"t": "3 mm", "t_o": "1 mm"},
        {"value": 2 * 0.65 * 0.8175 * 450 * 71.425, "Bolt shear": 8 * 0.65 * 27 * KSI * A_B},
    ),
    ("bolted_connection", {"t": "8 mm", "t_o": "2 mm"}, {"ok": None}),
    ("bolted_connection", {"T_u": "5 kN"}, {"Bolt tension": 0.75 * (4 * 52 * KSI * A_B - 60e3), "ok": None}),
    ("bolted_connection", {"T_u": "0 kN"}, {"ok": True}),
    ("screwed_connection", {}, 2 * 2.7 * 0.9 * 4.8 * 310),
    ("screwed_connection", {"t_1": "2 mm"}, 2 * TILT),
    ("screwed_connection", {"t_1": "1.4 mm"}, 2 * (TILT + (2.7 * 1.4 * 4.8 * 310 - TILT) * (1.5 / 1.4 - 1) / 1.5)),
    ("screwed_connection", {"t_1": "0.5 mm", **ASD}, 4 * 2.7 * 0.5 * 4.8 * 310 / 3),
    ("screwed_connection", {"P_ss": "4.4 kN"}, {"ok": False}),
    ("screwed_connection", {"P_ss": None}, {"ok": None}),
    ("screwed_connection", {"s": "14 mm"}, {"ok": False}),
    ("screwed_connection", {"e": "14 mm"}, {"ok": False}),
    ("screwed_connection", {"e_t": "7.2 mm"}, {"ok": True}),
    ("screwed_connection", {"e_t": "7 mm"}, {"ok": False}),
    ("screwed_connection", PULLED, {"value": 2 * 0.85 * 1.5 * 4.8 * 310, "P_nov": 1.5 * 9 * 310, "ok": None}),
    ("screwed_connection", {**PULLED, "t_p": "1 mm", "P_ts": "1.6 kN"}, {"P_not": 0.85 * 4.8 * 310, "ok": True}),
    ("screwed_connection", {**PULLED, "P_ts": "2 kN"}, {"ok": False}),
    ("screwed_connection", {**PULLED, "P_ts": "9 kN", "d_w": "7.5 mm"}, {"ok": False}),
]


@pytest.mark.parametrize(("name", "changes", "expected"), VALUES)
def test_values(name, changes, expected):
    assert_numbers(run(name, **changes), expected)


def test_screws_in_shear_and_tension_leave_their_interaction_out():
    assert "interaction" in " ".join(run("screwed_connection", T_u="1 kN", d_w="10 mm").not_covered)


@pytest.mark.parametrize(
    ("name", "changes", "error", "words"),
    [
        ("coped_web_rupture", {"n": 11}, InputError, "whole depth"),
        ("concrete_bearing", {"A_2": "50 cm2"}, InputError, "smaller"),
        ("groove_weld", {"t_e": "5 mm"}, OutOfScope, "hot-rolled"),
        ("arc_spot_weld", {"t": "4 mm"}, OutOfScope, "four sheets"),
        ("arc_spot_weld", {"n_s": 5}, OutOfScope, "four sheets"),
        ("arc_spot_weld", {"d": "1.5 mm"}, InputError, "fuse"),
        ("arc_spot_weld", {"e": "9 mm"}, InputError, "over an edge"),
        ("arc_spot_weld", {"t_1": "1 mm"}, InputError, "average"),
        ("arc_spot_uplift", {"steel": "A653-50"}, OutOfScope, "Uplift"),
        ("arc_spot_uplift", {"e": "18 mm"}, OutOfScope, "Uplift"),
        ("arc_seam_weld", {"n_s": 3}, OutOfScope, "two sheets"),
        ("resistance_weld", {"t": "0.2 mm"}, OutOfScope, "covers"),
        ("resistance_weld", {"t": "7 mm"}, OutOfScope, "covers"),
        ("flare_weld", {"R": "1 mm"}, InputError, "radius"),
        ("flare_weld", {"R": "3 mm"}, OutOfScope, "throat"),
        ("flare_weld", {"groove": "flare V", "loading": "transverse"}, OutOfScope, "Transverse"),
        ("bolt_strength", {"grade": "A307", "d": "6 mm"}, OutOfScope, "starts"),
        ("bolt_strength", {"grade": "A449"}, OutOfScope, "only under"),
        ("bolt_bearing", {"t": "0.5 mm"}, OutOfScope, "tabulated"),
        ("bolt_bearing", BRITTLE, OutOfScope, "tests"),
        ("net_section", {"s": "10 mm"}, InputError, "run into"),
        ("bolted_connection", {"hole": "long slot"}, OutOfScope, "tests"),
        ("bolted_connection", {"t": "5 mm"}, OutOfScope, "hot-rolled"),
        ("bolted_connection", {"p": None}, InputError, "pitch"),
        ("bolted_connection", {"g": "14 mm"}, InputError, "run into"),
        ("screwed_connection", {"d": "8 mm"}, OutOfScope, "covered from"),
        ("screwed_connection", {"s": None}, InputError, "spacing"),
        ("screwed_connection", {"T_u": "1 kN"}, InputError, "head or washer"),
        ("screwed_connection", {**PULLED, "d_w": "4 mm"}, InputError, "wider"),
    ],
)
def test_refusals(name, changes, error, words):
    with pytest.raises(error, match=words):
        run(name, **changes)
