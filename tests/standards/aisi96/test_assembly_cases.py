"""The reference cases for loads, stiffeners, assemblies, connections and tests. Each names its source."""

import json
from pathlib import Path

import pytest

from steeltools import aisi96
from tests.standards.cases import assert_close

CASES = {case["id"][-2:]: case for case in json.loads(Path(__file__).with_name("assembly_cases.json").read_text())}
FAR = {"e": "4 in", "e_t": "4 in"}
# The check, the givens that it takes as they are, its other inputs, and its own names for expected values.
RUNS = {
    "01": ("load_combinations", "D L L_r S R_r W", {"E": "8 kip"}, {"U_6": "U_min"}),
    "12": (
        "bearing_stiffener",
        "t A_s L_st K r",
        {"steel": "50/65 ksi", "location": "interior support or load"},
        {"P_n_a": "P_na", "P_n_b": "P_nb", "P_n": "P_na"},
    ),
    "13": ("shear_stiffener", "h t a", {"steel": "50/65 ksi", "steel_s": "33/45 ksi", "kind": "single angle"}, {}),
    "26": (
        "beam_connectors",
        "L g T_s",
        {"section": "C 9x2.5x0.773x0.059 R0.1875 in", "w_u": "0.05 kip/in"},
        {"s_max": "value"},
    ),
    "27": ("purlin_anchorage", "n_p theta W", {"section": "Z 8x2.5x0.75x0.06 R0.1 in", "L": "20 ft"}, {}),
    "28": (
        "wall_stud",
        "L s",
        {"section": "362S162-54", "steel": "50/65 ksi", "s_w": "16 in", "sheathing": "gypsum"},
        {"F_n_a": "F_na", "F_n_b": "F_nb", "F_n": "F_nc"},
    ),
    "29": (
        "arc_spot_weld",
        "d t",
        {"steel": "33/45 ksi", "electrode": "E60XX", **FAR},
        {"P_n_weld": "P_nw", "P_n_sheet": "P_ns"},
    ),
    "30": ("fillet_weld", "loading t_1 t_2 L w_1 w_2", {"steel": "50/65 ksi", "electrode": "E70XX"}, {}),
    "31": (
        "net_section",
        "d s r A_n",
        {"steel": "33/45 ksi", "washers": "under head and nut"},
        {"P_n_rupture": "P_nr", "P_n_yield": "P_ny"},
    ),
    "32": (
        "bolt_bearing",
        "d t",
        {"steel": "50/65 ksi", "washers": "under head and nut", "ply": "double shear, inside sheet"},
        {},
    ),
    "33": ("bolt_strength", "grade threads d", {"V_u": "4.9087 kip"}, {"P_n": "T_n", "phi_P_n": "T_d"}),
    "34": ("screwed_connection", "d t_1 t_2", {"steel": "33/45 ksi", "e": "1 in"}, {"phi_P_ns": "value"}),
    "35": (
        "screwed_connection",
        "d t_1 t_2 d_w",
        {"steel": "33/45 ksi", "steel_2": "50/65 ksi", "e": "1 in", "T_u": "0.1 kip"},
        {},
    ),
    "36": (
        "tested_strength",
        "",
        {"R": "10.2; 11.5; 9.4; 10.9; 9.7 kip", "component": "member or bearing stiffener"},
        {},
    ),
}


@pytest.mark.parametrize("number", CASES)
def test_case(number):
    case, (name, taken, inputs, names) = CASES[number], RUNS[number]
    inputs = {key: case["given"][key] for key in taken.split()} | inputs
    for key, expected in case["expect"].items():
        result = getattr(aisi96, name)(**inputs, **({"method": "ASD"} if key.endswith("Omega") else {}))
        symbol = names.get(key, "value" if key == "phi_P_n" or key.endswith("_over_Omega") else key)
        assert_close(result.value if symbol == "value" else result[symbol], expected, case["rtol"], key)
