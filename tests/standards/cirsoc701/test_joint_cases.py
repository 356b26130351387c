"""The reference cases of loads, areas, joints and tests."""

import json
from pathlib import Path

import pytest

from steeltools import cirsoc701 as c
from tests.standards.cases import assert_close

CASES = {case["id"][-2:]: case for case in json.loads(Path(__file__).with_name("joint_cases.json").read_text("utf-8"))}


def pick(given, *names):
    return {name: given[name] for name in names}


def pitch(given):
    return f"{1 / float(given['n'].split()[0])} cm"


def bolt(g):
    inside, outside = (c.aluminium_bolt("2024-T4", g["d"], p=pitch(g), threads=x) for x in ("included", "excluded"))
    return inside, {"phi_R_nv_included": inside.value, "phi_R_nv_excluded": outside.value}


def pulled(g):
    sizes = pick(g, "d", "t_1", "d_h", "P_ts") | {"t_2": g["t_c"], "d_w": g["d_ws"], "p": pitch(g)}
    result = c.screwed_joint(alloy="3004-H34", product="sheet", alloy_2="6063-T6", **sizes)
    return result, {"phi_P_n": result.value}


def sheared(g):
    result = c.screwed_joint(alloy="5052-H32", product="sheet", alloy_2="6063-T6", **pick(g, "d", "t_1", "t_2", "P_vs"))
    return result, {"phi_P_n": result.value, "phi_P_sheets": result["phi_P_s"]}


def whole(result):
    return result, {"phi_R_n": result.value}


RUNS = {
    "01": lambda g: whole(c.load_combinations(**pick(g, "D", "L", "L_r", "S", "W"))),
    "02": lambda g: whole(c.net_area("12 cm2", g["t"], g["d_h"], "0, 4.5 cm; 4, 10.5 cm")),
    "03": lambda g: whole(c.welded_tube_area("CHS 100x4", "slotted, with one gusset", **pick(g, "L", "b_t"))),
    "34": lambda g: whole(c.block_shear(**pick(g, "alloy", "A_gv", "A_nv", "A_gt", "A_nt"))),
    "35": bolt,
    "36": lambda g: whole(c.bolt_bearing(**pick(g, "alloy", "d", "t", "d_b"))),
    "37": lambda g: whole(c.rivet_shear("2117-T4", **pick(g, "d", "d_h"))),
    "38": pulled,
    "39": sheared,
    "42": lambda g: whole(c.butt_weld(filler="5356", **pick(g, "alloy", "t", "L_w"))),
    "43": lambda g: whole(c.fillet_weld(g["alloy"], "4043", g["leg"], g["L_w"])),
    "44": lambda g: whole(c.tested_strength([g[f"X_{i}"] for i in range(1, 6)], "column or beam", "yielding")),
}


@pytest.mark.parametrize("number", CASES)
def test_case(number):
    case = CASES[number]
    result, renamed = RUNS[number](case["given"])
    for name, expected in case["expect"].items():
        assert_close(renamed[name] if name in renamed else result[name], expected, case["rtol"], name)
