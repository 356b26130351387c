"""The published cases. Each names its source in published.json."""

import json
from dataclasses import replace
from math import sqrt
from pathlib import Path

import pytest

from steeltools import aisi100
from steeltools.sections import cold_formed
from steeltools.sections._strips import Strips
from steeltools.standards.aisi100 import closed_forms, compression, flexure, shear
from steeltools.units import ksi, parse
from tests.standards.cases import assert_close

CASES = json.loads((Path(__file__).parent / "published.json").read_text(encoding="utf-8"))
PROPERTIES = {"Ag": "A", "rx": "r_x", "ry": "r_y", "ro": "r_o", "xo": "x_o", "J": "J", "Cw": "C_w"}


def named(given):
    sizes = "x".join(given[key].split()[0] for key in "HBDt" if key in given)
    slope = f" {given['lip_angle']}" if "lip_angle" in given else ""
    return f"{given['shape'][-1]} {sizes} R{given.get('R', given['t'])}{slope}"


def quantities(given):
    return {key: parse(text) for key, text in given.items() if " " in text}


def channel(q):
    """A channel with the properties that a case prints."""
    found = {name: q[key] for key, name in PROPERTIES.items() if key in q}
    found |= {f"r_{axis}": (q[f"I{axis}"] / q["Ag"]) ** 0.5 for axis in "xy" if f"I{axis}" in q}
    if "r_o" not in found:
        found["r_o"] = (found["r_x"] ** 2 + found["r_y"] ** 2 + found["x_o"] ** 2) ** 0.5
    return replace(cold_formed("362S162-54"), **found)


def strip(given):
    if "nodes_in" in given:
        nodes = [tuple(map(float, node.split())) for node in given["nodes_in"].split("|")]
        return {"Pcrl_Py": Strips(nodes, 0.135, [50] * len(nodes), 29500, 0.3, (1, 100)).factor(3.7)}
    section, F_y = cold_formed(named(given)), parse(given["Fy"])
    stated = {"steel": f"{given['Fy'].split()[0]}/70 ksi", "L_crl": given.get("L_local"), "L_crd": given.get("L_dist")}
    if given["load"] == "compression":
        r = aisi100.compression(section, KL_x="1 m", KL_y="1 m", KL_t="1 m", **stated)
        return {"Py": r["P_y"], "Pcrl_Py": r["P_crl"] / r["P_y"], "Pcrd_Py": r["P_crd"] / r["P_y"]}
    r = aisi100.flexure(section, L_b="0 m", **stated)
    M_y = F_y * section.I_x / (section.c_top - section.t / 2)  # The sources put Fy at the flange's centre line.
    found = {"Mcrl": r["M_crl"], "Mcrd": r["M_crd"]}
    return found | {f"{key}_My": value / M_y for key, value in found.items()} | {"My": M_y}


def closed(given):
    check = aisi100.distortional_compression if given["load"] == "compression" else aisi100.distortional_bending
    found = dict(check(named(given)).values)
    if "t_web" in given:  # Holes thin the web, which no check allows for.
        found["k_we"], found["k_wg"] = closed_forms.web_stiffness(given["H"], given["t_web"], found["L"], False).value
        found["F_crd"] = (found["k_fe"] + found["k_we"]) / (found["k_fg"] + found["k_wg"])
    return found | {f"kphi_{key}": found[f"k_{key}"] for key in ("fe", "we", "fg", "wg")}


def column(given):
    q, found = quantities(given), {}
    if "KLx" in q:
        longer = sqrt(29500 * ksi / q["E"])  # The same buckling stresses as the source's modulus gives.
        found = dict(compression.global_stress(channel(q), *(longer * q[f"KL{axis}"] for axis in "xyt")).values)
    inputs = q["Ag"], q["Fy"], q.get("Fcre") or found["F_cre"], q.get("Pcrl", "1e3 kip"), q.get("Pcrd", "1e3 kip")
    lrfd, asd = (aisi100.column_strength(*inputs, method) for method in ("LRFD", "ASD"))
    return found | dict(lrfd.values) | {"phiPn": lrfd.capacity, "Pn_Omega": asd.capacity, "Pne_Omega": asd["P_ae"]}


def beam(given):
    q, found = quantities(given), {}
    if "KLy" in q:
        found = dict(flexure.lateral_stress(channel(q), "top", q["Sf"], q["KLy"], q["KLt"], given["Cb"]).values)
    if "Mcrl" not in q:
        return found
    if "Lm" in q:
        found["beta"] = closed_forms.gradient_factor(q["Lcrd"], q["Lm"], given["M1_M2"]).value
    inputs = q["Sf"], q["Fy"], q.get("Fcre") or found["F_cre"], q["Mcrl"], found.get("beta", 1) * q["Mcrd"]
    lrfd, asd = (aisi100.beam_strength(*inputs, method) for method in ("LRFD", "ASD"))
    return found | dict(lrfd.values) | {"phiMn": lrfd.capacity, "Mn_Omega": asd.capacity}


def web(given):
    return dict(shear.web_shear(given["h"], given["t"], given["Fy"], None).values)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_published_case(case):
    run = {"strip": strip, "closed": closed, "column": column, "beam": beam, "shear": web}[case["id"].split("-")[0]]
    found = {key.replace("_", ""): value for key, value in run(case["given"]).items()}
    for key, expected in case["expect"].items():
        assert_close(found[key.replace("_", "")], expected, case["rtol"], key)
