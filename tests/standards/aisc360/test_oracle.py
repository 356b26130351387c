"""Compression, flexure and shear against pyaisc360, which follows the 2016 edition.

Every section of the catalogue is compared, and so are built ones whose plates pass through each limit. The two agree
to rounding. Where pyaisc360 left to itself gives something else, a "Differs" comment says how and which is right.
"""

from functools import cache
from math import sqrt
from types import SimpleNamespace

import pytest
from pyaisc360 import Axis, Steel
from pyaisc360 import chapter_b as b
from pyaisc360 import chapter_e as e
from pyaisc360 import chapter_f as f
from pyaisc360 import chapter_g as g

import steeltools as st
from steeltools import sections
from tests.standards.aisc360.members import E, fast, inches, steps

BUILT = {
    "thin webs": [f"I 40x14x1x{38 / ratio:.4f} in" for ratio in steps(28, 175)],
    "thin flanges": [f"I 24x16x{8 / ratio:.4f}x{t_w} in" for ratio in steps(7, 32) for t_w in (1, 0.4, 0.2, 0.15)],
    "unequal": [f"I 40x{b_f:.3f}x0.8x{t_w}x14x1 in" for b_f in steps(8, 24) for t_w in (0.6, 0.35, 0.25)],
    "very unequal": [
        f"I 30x{b_f}x{t_f}x{t_w}x{b_fb}x{t_fb} in"
        for t_w in (0.9, 0.3)
        for b_f, t_f, b_fb, t_fb in ((8, 0.5, 14, 1.5), (18, 0.35, 8, 0.5), (9, 0.6, 20, 0.4), (5, 1.5, 16, 0.6))
    ],
    "tees": [f"T {0.25 * ratio:.3f}x{0.5 * ratio:.3f}x0.25x0.25 in" for ratio in steps(8, 45)],
    "angles": [f"L {0.25 * ratio:.4f}x{0.25 * ratio:.4f}x0.25 in" for ratio in steps(8, 34)],
    "boxes": [f"BOX {d:.3f}x{d / 3:.3f}x0.25x0.25 in" for d in steps(11, 44)],
    "round tubes": [f"CHS 20x{20 / ratio:.4f} in" for ratio in steps(30, 198)],
    "bars": ["PL 8x0.5 in", "PL 4x1 in", "SB 2 in", "RB 2 in"],
}
GROUPS = [*BUILT, *sections.families()]
A, F, ELEMENT = b.AxialElement, b.FlexuralElement, g.ShearElement
COMPACT = b.FlexuralSlenderness.COMPACT


@cache
def group(name):
    return [inches(section) for section in BUILT.get(name) or sections.family(name)]


def properties(s, **more):
    names = {"Ag": s.A, "d": s.d, "Ht": s.d, "D": s.d, "bf": s.b_f, "tf": s.t_f, "tw": s.t_w, "t": s.t_w}
    names |= {name.replace("_", ""): getattr(s, name) for name in "I_x I_y S_x S_y Z_x Z_y r_x r_y J C_w".split()}
    names |= {"ho": s.d - (s.t_f + s.t_fb) / 2, "rts": sqrt(sqrt(s.I_y * s.C_w) / s.S_x)}
    return SimpleNamespace(name=s.name, **{key: value for key, value in (names | more).items() if value is not None})


@cache
def grade(F_y):
    return Steel("test", F_y, F_y + 15, "")


def agree(ours, theirs, *case):
    assert abs(ours / theirs - 1) < 1e-6, (ours, theirs, *case)


def effective_area(s, F_y, F_cr):
    if s.shape == "pipe":
        return min(e.round_hss_effective_area(s.A, s.d, s.t_w, E, F_y), s.A)
    flange = A.BUILT_UP_I_FLANGE if s.welded else A.ROLLED_I_FLANGE
    wall = A.OTHER_STIFFENED if s.welded else A.RECTANGULAR_HSS_WALL
    plates = {
        "I": [(flange, s.b_f / 2, s.t_f, 2), (flange, s.b_fb / 2, s.t_fb, 2), (A.I_WEB, s.h, s.t_w, 1)],
        "C": [(flange, s.b_f, s.t_f, 2), (A.I_WEB, s.h, s.t_w, 1)],
        "T": [(flange, s.b_f / 2, s.t_f, 2), (A.TEE_STEM, s.d, s.t_w, 1)],
        "L": [(A.ANGLE_LEG, s.b_f, s.t_w, 1), (A.ANGLE_LEG, s.d, s.t_w, 1)],
        "2L": [(A.ANGLE_LEG if s.gap else A.ROLLED_I_FLANGE, s.b_f, s.t_w, 2), (A.ANGLE_LEG, s.d, s.t_w, 2)],
        "box": [(wall, s.b_flat, s.t_f, 2), (wall, s.h, s.t_w, 2)],
    }
    area = s.A
    for kind, width, t, n in plates.get(s.shape, ()):
        limit = b.limiting_width_to_thickness(kind, E, F_y, h_over_tw=s.h / s.t_w)
        # Differs slightly: it derives c2 from c1 by E7-4. We take the printed c2, as the examples do.
        c_1, c_2 = e._TABLE_E7_1[e._e7_case(kind)]
        area -= n * t * (width - min(e.effective_width(width, width / t, limit, F_y, F_cr, c_1, c_2), width))
    return area


def column(s, F_y, L_x, L_y, L_z):
    symmetry = e.Symmetry.SINGLY_X if s.x_o else e.Symmetry.SINGLY_Y if s.y_o else e.Symmetry.DOUBLY
    # Differs in short, wide shapes: given J, it checks every I for torsion. E4 asks that of a rolled
    # one only when its length for twisting is the greater, and the Manual's tables agree.
    twists = s.x_o or s.y_o or (s.shape == "I" and (s.welded or L_z > L_y))
    section = properties(s, J=s.J if twists else None)
    member = e.CompressionMember(section, grade(F_y), L_x, L_y, L_z, symmetry, s.x_o, s.y_o, s.shape not in ("T", "2L"))
    F_cr = e.compressive_strength(member).nominal / s.A
    return F_cr * effective_area(s, F_y, F_cr)


def strut(s, F_y, L, leg, truss):
    short = leg == "short leg" and s.d != s.b_f
    kind = e.TrussType.PLANAR if truss == "planar truss" else e.TrussType.BOX_OR_SPACE
    connected = e.ConnectedLeg.SHORTER if short else e.ConnectedLeg.EQUAL_OR_LONGER
    config = e.AngleConfig(L, s.r_x if leg == "short leg" else s.r_y, s.r_z, s.d, s.b_f, kind, connected)
    slenderness = L / s.r_z if leg == "all elements" else e.single_angle_effective_slenderness(config, strict=False)
    if leg != "all elements" and (slenderness > 200 or s.d / s.b_f >= 1.7):
        return None
    F_cr = e.flexural_buckling_stress_E3(slenderness, E, F_y)[0]
    P_n = F_cr * effective_area(s, F_y, F_cr)
    # Differs: it runs E4 for every angle, about x and y. E4 is for thin legs only, and about the principal axes.
    if e.single_angle_ftb_can_be_neglected(s.d / s.t_w, E, F_y):
        return P_n
    cos, sin = 1 / sqrt(1 + s.tan_alpha**2), s.tan_alpha / sqrt(1 + s.tan_alpha**2)
    x, y = s.x_bar - s.t_w / 2, s.y_bar - s.t_w / 2
    w_o, z_o = x * cos + y * sin, abs(y * cos - x * sin)
    r_w, r_o = sqrt((s.I_x + s.I_y) / s.A - s.r_z**2), e.polar_radius_of_gyration(w_o, z_o, s.I_x, s.I_y, s.A)
    F_ew, F_ez = e.Fex(L / r_w, E), e.Fez(E, 11_200, s.C_w, s.J, L, s.A, r_o)
    if s.d == s.b_f:
        F_e = e.flexural_torsional_buckling_stress(F_ew, F_ez, e.flexural_constant(w_o, 0, r_o))
    else:
        F_e = e.unsymmetric_buckling_stress(F_ew, e.Fey(L / s.r_z, E), F_ez, w_o, z_o, r_o)
    return min(P_n, e.flexural_buckling_stress(F_y, F_e) * s.A)


@pytest.mark.parametrize("name", GROUPS)
def test_compression(name):
    for n, s in enumerate(group(name)):
        F_y = (50, 36, 65)[n % 3]
        for slenderness in (20 + n % 23, 60 + n % 47, 110 + n % 53):
            L = slenderness * s.r_y
            if s.shape == "L":
                for leg in ("long leg", "short leg", "all elements"):
                    for truss in ("planar truss", "space truss"):
                        inputs = {"KL_x": L, "KL_y": L / 2, "connected": leg, "truss": truss}
                        if theirs := strut(s, F_y, L, leg, truss):
                            agree(fast("compression", s, F_y, **inputs), theirs, s.name, inputs)
                        else:
                            with pytest.raises(st.OutOfScope, match="beam_column"):
                                fast("compression", s, F_y, **inputs)
            elif s.shape == "2L":
                # Differs: it modifies both axes and leaves E4 unmodified. E6 is for the mode that shears the
                # connectors, and Example E.5 carries it into E4.
                snug, a = n % 2, (25.5 + n % 31) * s.r_z
                kind = e.ConnectorType.SNUG_TIGHT_BOLTED if snug else e.ConnectorType.WELDED_OR_PRETENSIONED
                config = e.BuiltUpConfig(a, s.r_z, kind, e.BuiltUpShape.ANGLES_BACK_TO_BACK)
                L_m = e.built_up_modified_slenderness(slenderness, config) * s.r_y
                ours = fast("compression", s, F_y, KL_x=L / 2, KL_y=L, a=a, connectors=snug and "snug-tight bolts")
                agree(ours, column(s, F_y, L / 2, L_m, L), s.name, L)
            else:
                for L_x, L_z in ((L, L), (3 * L, 2 * L)):
                    ours = fast("compression", s, F_y, KL_x=L_x, KL_y=L, KL_z=L_z)
                    agree(ours, column(s, F_y, L_x, L, L_z), s.name, L_x, L)


def flange_class(kind, ratio, F_y, **more):
    found, lam_pf, lam_rf = b.classify_flexural(kind, ratio, E, F_y, **more)
    return {"flange_class": found, "lam_pf": lam_pf, "lam_rf": lam_rf}


def i_beam(s, member, side):
    F_y, top = member.steel.Fy, side == "top"
    b_c, t_c, y_c = (s.b_f, s.t_f, s.y_bar) if top else (s.b_fb, s.t_fb, s.d - s.y_bar)
    S_xc, S_xt, h_c = s.I_x / y_c, s.I_x / (s.d - y_c), 2 * (y_c - t_c) if s.y_o else s.h
    lam_f, lam_w = b_c / t_c / (1 if s.shape == "C" else 2), h_c / s.t_w
    web, lam_pw, lam_rw = b.classify_flexural(F.I_WEB, lam_w, E, F_y)
    slender = lam_w > lam_rw
    F_L = 0.7 * F_y if slender else f.FL_stress(F_y, S_xt, S_xc)
    kind = F.BUILT_UP_I_FLANGE if s.welded else F.ROLLED_I_FLANGE
    flange = flange_class(kind, lam_f, F_y, h_over_tw=s.h / s.t_w, FL=F_L)
    if s.shape == "C":
        c = (s.d - s.t_f) / 2 * sqrt(s.I_y / s.C_w)
        return f.f2_strength(member, c=c) if flange["flange_class"] is COMPACT else None
    if web is COMPACT and not s.y_o:
        if flange["flange_class"] is COMPACT:
            return f.f2_strength(member)
        return f.f3_strength(member, lam=lam_f, h_over_tw=lam_w, **flange)
    given = {"Sxc": S_xc, "Sxt": S_xt, "hc": h_c, "bfc": b_c, "tfc": t_c, "tw": s.t_w, "lam_f": lam_f, "lam_w": lam_w}
    if slender:
        return f.f5_strength(member, **given, **flange)
    if s.y_o:
        h_p, shape = max(s.A - 2 * b_c * t_c, 1e-9) / s.t_w, min(s.Z_x / s.S_x, 1.6)
        lam_pw = b.flexural_limits(F.SINGLY_SYMMETRIC_I_WEB, E, F_y, Mp_over_My=shape, hc_over_hp=h_c / h_p)[0]
    share, h_o = t_c * b_c**3 / 12 / s.I_y, member.section.ho
    return f.f4_strength(member, Iyc_over_Iy=share, lam_pw=lam_pw, lam_rw=lam_rw, ho=h_o, **given, **flange)


def leg(member, M_y, S_c, ratio, M_cr=None, toe=True):
    found = b.classify_flexural(F.ANGLE_LEG, ratio, E, member.steel.Fy)[0]
    return f.f10_strength(member, My=M_y, Sc=S_c, b_over_t=ratio, leg_class=found, Mcr=M_cr, toe_in_compression=toe)


def beam(s, F_y, L_b, C_b, axis, side):
    """The limit states, or None where we refuse."""
    shape = {"2L": "DOUBLE_ANGLE", "box": "BOX" if s.welded else "RECTANGULAR_HSS", "bar": "ROUND_BAR"}
    shape = f.ShapeType[(shape | {"plate": "RECTANGULAR_BAR", "T": "TEE"}).get(s.shape, "ROLLED_I")]
    # Differs: it multiplies the Mcr of tees and double angles by Cb, which F9-10 does not have.
    C_b = 1 if s.shape in ("T", "2L") else C_b
    bent = Axis.MAJOR if axis == "x" else Axis.MINOR
    member = f.FlexuralMember(properties(s), grade(F_y), shape, L_b, C_b, bent, stem_in_compression=side == "bottom")
    if s.shape in ("I", "C") and axis == "x":
        return i_beam(s, member, side)
    if s.shape in ("I", "C"):
        ratio = max(s.b_f / s.t_f, s.b_fb / s.t_fb) / (1 if s.shape == "C" else 2)
        return f.f6_strength(member, lam=ratio, **flange_class(F.MINOR_AXIS_FLANGE, ratio, F_y))
    if s.shape == "pipe":
        return f.f8_strength(
            member, D_over_t=s.d / s.t_w, wall_class=b.classify_flexural(F.ROUND_HSS, s.d / s.t_w, E, F_y)[0]
        )
    if s.shape in ("plate", "bar"):
        Z, S = (s.Z_x, s.S_x) if axis == "x" else (s.Z_y, s.S_y)
        # Differs: it lets a square bar buckle sideways. F11.2 is for a major axis, which a square lacks.
        return f.f11_strength(member, d=s.d, t=s.t_w or s.d, Z=Z, S=S)[: 1 if s.d == s.t_w else None]
    if s.shape == "box":
        width, depth, I, H = (s.b_flat, s.h, s.I_x, s.d) if axis == "x" else (s.h, s.b_flat, s.I_y, s.b_f)
        kind = F.BOX_FLANGE if s.welded else F.RECTANGULAR_HSS_FLANGE
        classes = {
            "flange_class": b.classify_flexural(kind, width / s.t_w, E, F_y)[0],
            "web_class": b.classify_flexural(F.RECTANGULAR_HSS_WEB, depth / s.t_w, E, F_y)[0],
        }
        # Differs: about y its effective modulus still uses Ix and the depth, so it is given the turned section.
        S_e = None
        if classes["flange_class"] is b.FlexuralSlenderness.SLENDER:
            b_e = min(f.hss_effective_flange_width(width, s.t_w, E, F_y, box=s.welded), width * (1 - 1e-12))
            S_e = f.effective_section_modulus_rect_hss(s.A, I, H, s.t_w, width, b_e)
        return f.f7_strength(
            member, b_over_t=width / s.t_w, h_over_tw=depth / s.t_w, b=width, t=s.t_w, Se=S_e, **classes
        )
    M_y, S_xc = F_y * s.S_x, s.I_x / s.y_bar
    if s.shape == "L":
        M_cr = f.Mcr_F10_geometric(min(C_b, 1.5), E, s.d, s.t_w, L_b, compression_at_toe=side == "bottom")
        return leg(member, 0.8 * M_y, 0.8 * s.S_x, s.d / s.t_w, M_cr, side == "bottom")
    ratio = s.b_f / 2 / s.t_f
    flange = flange_class(F.ROLLED_I_FLANGE, ratio, F_y)
    # Differs: it lets the flange buckle when it is in tension, and treats a double angle's legs as a tee's flange
    # and stem. F9.2(b)(2), F9.3(b) and F9.4(b) send them to F10.
    if s.shape == "2L" and side == "bottom":
        M_cr = f.Mcr_F9(1, L_b, E, s.I_y, s.J, s.d, stem_in_compression=True)
        return leg(member, M_y, s.S_x, s.d / s.t_w, M_cr)
    legs = leg(member, 10 * M_y, S_xc, s.b_f / s.t_f) if s.shape == "2L" else []
    flange |= {"flange_class": COMPACT} if legs or side == "bottom" else {}
    return legs + f.f9_strength(member, d=s.d, Sxc=S_xc, lam_f=ratio, d_over_tw=s.d / s.t_w, **flange)


@pytest.mark.parametrize("name", GROUPS)
def test_flexure(name, monkeypatch):
    lengths = list(steps(15, 6000 if name in ("boxes", "bars", "angles") else 700))
    for n, s in enumerate(group(name)):
        F_y = 50 if name in BUILT else (50, 36, 65)[n % 3]
        # Differs with unequal, slender flanges: it takes kc from hc/tw. F4.3 and F5.3 say h/tw.
        monkeypatch.setattr(f, "kc_coefficient", lambda _, s=s: b.kc_coefficient(s.h / s.t_w))
        if s.shape == "L" and s.d != s.b_f:
            continue  # It has no principal axes of its own; test_flexure.py has these.
        ways = [("x", "top"), *[("x", "bottom")] * bool(s.y_o), *[("y", "top")] * (s.shape not in ("T", "2L", "L"))]
        for i, slenderness in enumerate(lengths if name == "bars" else lengths[n % 25 :: 25]):
            for axis, side in ways:
                inputs = {"L_b": slenderness * s.r_y, "C_b": (1, 1.14, 1.7)[(n + i) % 3], "axis": axis}
                if states := beam(s, F_y, side=side, **inputs):
                    ours = fast("flexure", s, F_y, compressed=side, edition=2016, **inputs)
                    agree(ours, min(state.nominal for state in states), s.name, F_y, side, inputs)
                else:
                    with pytest.raises(st.OutOfScope, match="channel"):
                        fast("flexure", s, F_y, **inputs)


def shear(s, F_y, axis, a, L_v):
    """The nominal strength that gives its design strength with a factor of 0.9."""

    def strength(element, ratio=0.0, rolled=False, sizes=None, **more):
        member = g.ShearMember(properties(s, **sizes or {}), grade(F_y), element, ratio, rolled, a and a / s.h)
        return g.shear_strength(member, **more).available / 0.9

    if s.shape in ("I", "C") and axis == "x":
        flanges = {"Afc": s.b_f * s.t_f, "Aft": s.b_fb * s.t_fb, "h": s.h, "bfc": s.b_f, "bft": s.b_fb}
        field = {"consider_tension_field": s.welded, "tension_field_geometry": flanges}
        return strength(ELEMENT.I_WEB, s.h / s.t_w, s.shape == "I" and not s.welded, **field)
    if s.shape == "pipe":
        return strength(ELEMENT.ROUND_HSS, Lv=L_v)
    if s.shape == "box":
        h = s.h if axis == "x" else s.b_flat
        return strength(ELEMENT.RECTANGULAR_HSS, h / s.t_w, Aw=2 * h * s.t_w)
    if s.shape in ("L", "2L") or axis == "x":
        one = strength(ELEMENT.ANGLE_LEG_OR_TEE_STEM, sizes={"b": s.d if axis == "x" else s.b_f})
        return one * (2 if s.shape == "2L" else 1)
    # Differs: it returns the strength of one flange, and halves a channel's b/t unless told.
    return g.g6_strength(F_y, s.b_f, s.t_f, E, channel=s.shape == "C")[0] * (1 if s.shape == "T" else 2)


@pytest.mark.parametrize("name", [name for name in GROUPS if name != "bars"])
def test_shear(name):
    for n, s in enumerate(group(name)):
        F_y, L_v = (50, 36, 65)[n % 3], (4, 40, 400)[n // 3 % 3] * s.d
        for axis in "x" if "unequal" in name else "xy":
            agree(fast("shear", s, F_y, axis=axis, L_v=L_v), shear(s, F_y, axis, None, L_v), s.name, F_y, axis)
        for a in (0.7 * s.h, 2.95 * s.h, 3.05 * s.h) if s.shape == "I" else ():
            agree(fast("shear", s, F_y, a=a, tension_field=s.welded), shear(s, F_y, "x", a, L_v), s.name, F_y, a)
