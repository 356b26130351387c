"""The reference cases of member_cases.json. Each keeps its source and its tolerance."""

import json
from pathlib import Path

import pytest

from steeltools import cirsoc701 as c
from steeltools.calc import plain
from steeltools.materials import Alloy
from steeltools.materials._alloy import Metal
from steeltools.standards.cirsoc701.compression.overall_buckling import Properties, equivalent_slenderness
from steeltools.units import ksi, parse
from tests.standards.cases import assert_close

CASES = {case["id"]: case for case in json.loads(Path(__file__).with_name("member_cases.json").read_text("utf-8"))}


def same(check, names, symbols=None, **more):
    """Run a check on the case's inputs of the same names, or "ours=theirs"; ``symbols`` renames its results."""

    def run(given):
        pairs = ((name.partition("=")[0], name.rpartition("=")[2]) for name in names.split())
        r = check(**{ours: given[theirs] for ours, theirs in pairs} | more)
        return dict(r.values) | {theirs: r[ours] for theirs, ours in (symbols or {}).items()}

    return run


def local_and_global(given):
    whole = c.global_buckling(given["alloy"], given["L"], given["r"]).value
    local = [c.flat_element(given["alloy"], given[f"b_{i}"], given[f"t_{i}"], "both edges").value for i in (1, 2)]
    r = c.local_global_interaction(whole, given["A_g"], [given["A_1"], given["A_2"]], local)
    return dict(r.values) | {"phi_F_nL_1": local[0], "phi_F_nL_2": local[1]}


COLUMN, FLAT, BEAM = "alloy KL=L r A_g", "alloy b t", "alloy L_b C_b S_c"
RUNS = {
    4: same(c.buckling_constants, "alloy"),
    5: same(c.buckling_constants, "alloy"),
    6: same(c.tensile_strength, "alloy A_g A_e", {"phi_P_n_yield": "phi_P_ny", "phi_P_n_rupture": "phi_P_nu"}),
    7: same(c.global_buckling, COLUMN),
    8: same(c.global_buckling, COLUMN),
    9: same(c.torsional_buckling, "alloy KL_x=L KL_y=L KL_z=L_t A_g r_x r_y J C_w x_o", {"kL_r_e": "lambda_e"}),
    10: local_and_global,
    11: same(c.flat_element, FLAT, support="one edge"),
    12: same(c.flat_element, FLAT, support="one edge, column buckling about an axis that is not of symmetry"),
    13: same(c.flat_element, FLAT, support="both edges"),
    14: same(c.edge_stiffened_element, f"{FLAT} d_s D_s theta", {"phi_F_nL_lip": "phi_F_s"}),
    15: same(
        c.intermediate_stiffened_element,
        f"{FLAT} b_o A_s I_o",
        {"phi_F_nL_stiffened": "phi_F_s", "phi_F_nL_upper": "phi_F_max", "phi_F_nL_lower": "phi_F_min"},
    ),
    16: same(c.curved_element, "alloy R_b t"),
    17: same(
        c.flexural_tension,
        "alloy S_gt S_nt",
        {"phi_M_n_yield": "phi_M_y", "phi_M_n_rupture": "phi_M_r"},
        element="round or oval tube",
    ),
    18: same(c.lateral_torsional_buckling, f"{BEAM} r_y"),
    19: same(c.lateral_torsional_buckling, f"{BEAM} k_y d I_y J", load="at the neutral axis"),
    20: same(c.moment_gradient, "M_max M_A M_B M_C"),
    21: same(c.bar_lateral_buckling, "alloy L_b C_b d t"),
    22: same(c.box_lateral_buckling, f"{BEAM} I_y J", {"slenderness": "lambda_"}),
    23: same(c.round_tube_flexure, "alloy R_b t S_c"),
    24: same(c.flat_element, f"{FLAT} S_c", support="both edges"),
    25: same(c.web_in_bending, "alloy h t S_c d_1=c_o"),
    26: same(c.web_shear, "alloy h t"),
    27: same(c.web_shear, "alloy h t a=a_1"),
    28: same(c.tube_shear, "alloy R_b t L_s A_g", {"h_t": "lambda_"}),
    30: same(c.axial_interaction, "P_u phi_P_n M_ux phi_M_nx M_uy phi_M_ny", {"ratio": "eta"}),
    31: same(
        c.moment_amplification,
        "I KL_1=L M1_over_M2=M1_M2 P_nt P_lt M_nt M_lt sum_P_u=sum_P_nt sum_P_e2",
        alloy="6061-T6",
    ),
    40: same(c.curved_element, "alloy R_b t", transverse_weld="at the supports"),
    41: same(c.global_buckling, "alloy KL=L r A_g=A_BM A_w", filler="5356"),
}


@pytest.mark.parametrize("id", [id for id in CASES if id.startswith("cirsoc701")])
def test_model_computed(id):
    case = CASES[id]
    found = RUNS[int(id[-2:])](case["given"])
    for name, expected in case["expect"].items():
        assert_close(found[name], expected, case["rtol"], name)


def in_ksi(given):
    """The alloy with the source's own yield stress and modulus, which are not this standard's rounded ones."""
    F, E = (plain(parse(given[name])) for name in ("Fcy", "E"))
    row = Metal(F_ut=F, F_yt=F, F_yc=F, F_uv=F, F_yv=F, E=E, aged=given["temper"].startswith("T"))
    return Alloy(name=f"{given['alloy']}-{given['temper']}", rows=(row,))


def column_curve(given):
    alloy, n = in_ksi(given), float(given["n"])
    r, slender = c.buckling_constants(alloy), c.global_buckling(alloy, "190 mm", "1 mm")
    euler = slender.value / slender["phi_cc"] * 190**2
    return {"Bc_over_n": r["B_c"] / n, "Dc_over_n": r["D_c"] / n, "Cc": r["C_c"], "pi2E_over_n": euler / n}


def internal_curve(given):
    alloy, n = in_ksi(given), float(given["n"])

    def allowable(b_over_t):
        return c.flat_element(alloy, f"{b_over_t} mm", "1 mm", "both edges").value / 0.85 / n

    r, slope = c.flat_element(alloy, "30 mm", "1 mm", "both edges"), allowable(29) - allowable(30)
    return {
        "Bp_over_n": allowable(30) + 30 * slope,
        "slope": slope,
        "S2": r["S_2"],
        "postbuckling": 100 * allowable(100),
        "Cc": c.buckling_constants(alloy)["C_c"],
        "F_over_n": allowable(given.get("b_t", 30)),
    }


def hollow_beam(given):
    r = c.box_lateral_buckling(in_ksi(given), given["Lb"], given["Sc"], given["Iy"], given["J"], given["Cb"])
    return {"S": r["lambda_"], "F_over_n": r["phi_F"] / 0.85 / float(given["n"])}


def twisting_column(given):
    A = parse("5.26 in2")  # Any area: it cancels.
    r_x, r_y = ((parse(given[name]) / A) ** 0.5 for name in ("Ix", "Iy"))
    L = given["KLz"]
    shape = Properties(A, r_x, r_y, parse(given["J"]), parse(given["Cw"]), 0, 0)
    r = equivalent_slenderness(10100 * ksi, shape, L, L, L)
    return {"Fe": r["F_e"], "slenderness": r.value}


PUBLISHED = {
    "aluminium-column-curve-1100": column_curve,
    "aluminium-internal-curve-1100": internal_curve,
    "aluminium-tube-ltb-6063": hollow_beam,
    "aluminium-web-6061": internal_curve,
    "aluminium-torsional-slenderness": twisting_column,
}


@pytest.mark.parametrize("id", [id for id in CASES if id.startswith("aluminium")])
def test_published(id):
    case = CASES[id]
    found = PUBLISHED[id](case["given"])
    for name, expected in case["expect"].items():
        assert_close(found[name], expected, case["rtol"], name)
