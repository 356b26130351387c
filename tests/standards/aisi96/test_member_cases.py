"""Reference values for chapters B and C. Each case in member_cases.json names its source."""

import json
from pathlib import Path
from types import SimpleNamespace

import pytest

from steeltools import aisi96
from steeltools.calc import plain
from steeltools.sections import cold_formed
from steeltools.standards.aisi96.combined import beam_columns as _combined
from steeltools.standards.aisi96.combined import roofs as _roofs
from steeltools.standards.aisi96.elements import effective as _effective
from steeltools.standards.aisi96.flexure import lateral_buckling as _lateral_buckling
from steeltools.units import inch, ksi, parse
from tests.standards.cases import assert_close

CASES = json.loads((Path(__file__).parent / "member_cases.json").read_text(encoding="utf-8"))
SHAPES = {"lipped_C": "C", "lipped_Z": "Z", "hat": "HAT", "track": "U"}
ALIASES = {"depth": "H", "flange": "B", "lip": "D", "Fy": "F_y"}


def steel(g):
    # Effective widths depend on Fy/E alone, so a case with another modulus is run at the same ratio.
    F_y = g.F_y / modulus_ratio(g)
    return f"{plain(F_y)}/{2 * plain(F_y)} MPa"


def modulus_ratio(g):
    ratio = float(getattr(g, "E", 29500 * ksi) / (29500 * ksi))
    return ratio if ratio < 0.99 else 1


def section(g):
    sizes = "x".join(f"{plain(getattr(g, name)):.6f}" for name in "HBDt" if hasattr(g, name))
    angle = f" {g.theta}°" if hasattr(g, "theta") else ""
    return cold_formed(f"{SHAPES[getattr(g, 'shape', 'lipped_C')]} {sizes} R{plain(g.R):.6f}{angle}")


def pick(g, names):
    return {name: getattr(g, name) for name in names.split()}


def both(check, symbol, **inputs):
    """The values of the sheet, with the strength under each method."""
    lrfd, asd = check(**inputs), check(**inputs, method="ASD")
    return {**lrfd.values, f"phi_{symbol}": lrfd.capacity, f"{symbol}_over_Omega": asd.capacity}


def gross(g):
    s = section(g)
    found = {**vars(s), "S_f": s.S_x, "beta": aisi96.section_properties(s)["beta"]}
    return found | {"rx": s.r_x, "ry": s.r_y, "Cw": s.C_w, "xo": -s.x_o, "ro": s.r_o}


def bending(g):
    L_b = getattr(g, "KL_y", getattr(g, "L", "0 m"))
    found = both(aisi96.flexure, "M_n", section=section(g), steel=steel(g), L_b=L_b, C_b=getattr(g, "C_b", 1))
    return gross(g) | found | dict.fromkeys(("M_n", "Mn"), found["M_n"] * modulus_ratio(g))


def column(g):
    if not hasattr(g, "KL_x"):
        A_e = _effective.effective_area(section(g), g.F_y / modulus_ratio(g)).value
        return {"A_e": A_e, "P_no": A_e * g.F_y}
    return gross(g) | both(aisi96.compression, "P_n", section=section(g), steel=steel(g), **pick(g, "KL_x KL_y KL_t"))


def tube(g):
    given = {"section": f"CHS {plain(g.D)}x{plain(g.t)}", "steel": steel(g)}
    if hasattr(g, "KL"):
        return both(aisi96.compression, "P_n", **given, KL_x=g.KL, KL_y=g.KL, KL_t=g.KL)
    return both(aisi96.flexure, "M_n", **given, L_b="3 m")


def crippling(g):
    kind = "I-section" if g.section == "I" else "single web, stiffened flanges"
    loading = {"one_flange": "one flange", "two_flange": "two flanges"}[g.loading]
    return both(aisi96.web_crippling, "P_n", steel=steel(g), kind=kind, loading=loading, **pick(g, "h t R N position"))


def tension_and_bending(g):
    moments = (g.M_ux / g.M_nx, g.M_uy / g.M_ny, g.M_ux / (g.S_ftx * g.F_y), g.M_uy / (g.S_fty * g.F_y))
    return _combined.tension_interaction(g.T_u / (0.95 * g.T_n), *(m / g.phi_b for m in moments)).values


def compression_and_bending(g):
    x, y = _combined.amplifier(g.P, g.I_x, g.KL_x, "ASD"), _combined.amplifier(g.P, g.I_y, g.KL_y, "ASD")
    shares = (1.8 * g.P / g.P_n, 1.8 * g.P / g.P_no, 1.67 * g.M_x / g.M_nx, 1.67 * g.M_y / g.M_ny)
    found = _combined.compression_interaction(*shares, g.C_mx, g.C_my, x.value, y.value)
    return {**found.values, "P_Ex": x["P_E"], "P_Ey": y["P_E"]}


def published_column(g):
    found = aisi96.compression("362S162-54", steel(g), g.KLx, g.KLy, g.KLt)
    return {"Fe": found["F_e"], "lambda_c": found["lambda_c"], "Fn": found["F_n"]}


def published_purlin(g):
    s = cold_formed("C 9x2.5x0.773x0.059 R0.1875 in")
    found = _lateral_buckling.symmetric_moment(s, s.r_y, g.KLy, g.KLt, g.Cb)
    return {**found.values, "Fe": found.value / s.S_x}


def strut(g):
    return _roofs.fastened_strut("Z 8x2.25x0.91x0.059 R0.1875 in 50°", g.a, "LRFD", None).values


def shear(g):
    return both(aisi96.web_shear, "V_n", steel=steel(g), **pick(g, "h t"))


def flange(g):
    return aisi96.edge_stiffened_flange(**pick(g, "w t f d D theta f_3")).values


RUN = {
    "02": lambda g: aisi96.cold_work("33/45 ksi", **pick(g, "R t C F_yf")).values,
    "03": lambda g: aisi96.effective_width(g.w, g.t, g.f).values,
    "04": lambda g: aisi96.deflection_width(**pick(g, "w t f_d F_y")).values,
    "05": lambda g: aisi96.width_with_holes(**pick(g, "w t f d_h"), s_h=24 * inch).values,
    "06": lambda g: aisi96.web_width(**pick(g, "w t f_1 f_2")).values,
    "07": lambda g: aisi96.effective_width(g.w, g.t, g.f, "unstiffened").values,
    "08": lambda g: aisi96.intermediate_stiffener(**pick(g, "b_o w t f I_s A_s_prime")).values,
    "11": lambda g: aisi96.multiple_stiffeners(**pick(g, "w t f F_y A_st"), I_s="0.002 in4").values,
    "14": lambda g: both(aisi96.tension, "T_n", section="C 200x75x20x2 R2", steel=steel(g), A_n=g.A_n),
    "17": lambda g: aisi96.bending_and_shear(g.M_u, g.phi_b * g.M_nxo, g.V_u, g.phi_v * g.V_n).values,
    "21": lambda g: aisi96.bending_and_crippling(g.P, g.P_n / 1.85, g.M, g.M_nxo / 1.67, method="ASD").values,
    "22": tension_and_bending,
    "23": compression_and_bending,
    "51": strut,
    "cold-column-flexural-torsional": published_column,
    "cold-ltb-purlin": published_purlin,
}
for function, keys in {
    flange: "09 10",
    shear: "15 16 52",
    crippling: "18 19 20",
    tube: "24 25",
    bending: "37 38 39 40 41 48 49 cold-effective-short-lip",
    column: "42 43 44 50",
    gross: "45 46 47 cold-gross-362s162-54",
}.items():
    RUN |= dict.fromkeys(keys.split(), function)
SYMBOLS = {"lambda": "lambda_", "lhs": "eta", "lhs_1": "eta_1", "lhs_2": "eta_2"}


def read(text):
    number, _, unit = text.partition(" ")
    if not number[0].isdigit() and number[0] != "-":
        return text
    return float(number) * (parse(f"1 {unit}") if unit not in ("", "deg") else 1)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case(case):
    given = SimpleNamespace(**{ALIASES.get(name, name): read(text) for name, text in case["given"].items()})
    found = RUN[case["id"].removeprefix("aisi96-")](given)
    for name, expected in case["expect"].items():
        assert_close(found[SYMBOLS.get(name, name)], expected, case["rtol"], name)
