"""Composite beams in the three texts. Values with no other source are model-computed from the clause."""

from math import pi, sqrt

import pytest

from steeltools import InputError, OutOfScope, e090, lrfd_notes, nsr98
from steeltools.calc import plain
from steeltools.calc.figures import Label, Line
from steeltools.standards.lrfd.composite.slab_flexure import first_yield
from steeltools.standards.nsr98.composite import COMPOSITE
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.standards.cases import assert_close, assert_values

S250, S345 = "250/400 MPa", "345/450 MPa"
WELDED = "I 400x200x12x8"
SLAB = {"section": WELDED, "steel": S250, "b_eff": "2000 mm", "t_c": "120 mm", "f_c_prime": "21 MPa"}


def plates(d, b_f, t_f, t_w, b_fb=None, t_fb=None):
    """(width, top, bottom), measured down from the top of the steel."""
    b_fb, t_fb = b_fb or b_f, t_fb or t_f
    return [(b_f, 0, t_f), (t_w, t_f, d - t_fb), (b_fb, d - t_fb, d)]


def root(function, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if function(middle) > 0 else (middle, high)
    return low


def blocks_moment(steel, F_y, force, height):
    """The plastic moment with a slab force at a height above the steel, by a search for the neutral axis."""

    def total(y, power):
        cuts = [(b, top, min(max(y, top), bottom), bottom) for b, top, bottom in steel]
        return F_y * sum(b * (2 * cut**power - top**power - bottom**power) / power for b, top, cut, bottom in cuts)

    return force * height - total(root(lambda y: total(y, 1) + force, 0, 2000), 2)


def elastic_moment(steel, F_y, f_c, n, b, t_c, y_t, M_1):
    """The moment at first yield or crushing, by adding the stresses of the two stages."""

    def integral(parts, y, power):
        return sum(b * ((bottom - y) ** power - (top - y) ** power) / power for b, top, bottom in parts)

    def cracked(y):
        return [*steel, (b / n, -y_t, min(y, t_c - y_t))]

    d = steel[-1][2]
    g, y = root(lambda y: -integral(steel, y, 2), 0, d), root(lambda y: -integral(cracked(y), y, 2), -y_t, d)
    I_s, I_tr = integral(steel, g, 3), integral(cracked(y), y, 3)

    def worst(M_2):
        steel_stress = max(abs(M_1 * (z - g) / I_s + M_2 * (z - y) / I_tr) for z in (0, d))
        return max(steel_stress / F_y, M_2 * (y + y_t) / I_tr / n / (0.85 * f_c)) - 1

    return M_1 + root(worst, 0, 1e11)


def broken(result):
    return [str(state.name) for state in result.limit_states if state.ok is False]


def not_computed(result):
    return [str(state.name) for state in result.limit_states if state.form == "unchecked"]


@pytest.mark.parametrize(
    ("text", "inputs", "b_eff"),
    [
        (e090, {"L": "8 m", "s": "2.5 m"}, "2000 mm"),
        (nsr98, {"L": "9 m", "s": "2 m"}, "2000 mm"),
        (nsr98, {"L": "8 m", "s": "2.5 m", "L_e": "0.3 m"}, "1300 mm"),
        (e090, {"L": "8 m", "s": "2.5 m", "s_2": "1.5 m"}, "1750 mm"),
        (lrfd_notes, {"L": "360 in", "s": "108 in", "t_c": "4 in"}, "90 in"),
        (lrfd_notes, {"L": "360 in", "s": "108 in", "t_c": "4 in", "rule": "AASHTO"}, "48 in"),
        (lrfd_notes, {"L": "360 in", "s": "108 in", "t_c": "6 in", "rule": "AASHTO", "L_e": "1 ft"}, "30 in"),
    ],
)
def test_effective_width(text, inputs, b_eff):
    assert_close(text.effective_slab_width(**inputs).value, b_eff)


@pytest.mark.parametrize(
    ("text", "changes", "expected"),
    [
        (
            e090,
            {"section": "I 450x200x12x8", "sum_Q_n": "2400 kN"},
            {"V_h": "2052 kN", "a": "57.479 mm", "capacity": "551.62 kN*m", "regime": "Neutral axis in the slab"},
        ),
        (nsr98, {}, {"V_h": "1952 kN", "a": "54.678 mm", "capacity": "485.58 kN*m"}),
        (
            nsr98,
            {"steel": S345, "f_c_prime": "28 MPa", "t_c": "65 mm", "h_r": "50 mm", "sum_Q_n": "1600 kN"},
            {"a": "33.613 mm", "y_pna": "7.9258 mm", "capacity": "587.8 kN*m", "regime": "Neutral axis in the flange"},
        ),
        (
            lrfd_notes,
            {"section": "W16X36", "steel": "36/58 ksi", "b_eff": "90 in", "t_c": "4 in", "f_c_prime": "4 ksi"},
            {"V_h": "381.6 kip", "a": "1.2471 in", "capacity": "3667.4 kip*in"},
        ),
        (
            lrfd_notes,
            {"section": "W21X62", "steel": "50/65 ksi", "b_eff": "72 in", "t_c": "4 in", "f_c_prime": "3 ksi"},
            {"V_h": "734.4 kip", "a": "4 in", "C_2": "90.3 kip", "y_pna": "0.21917 in", "capacity": "9394.1 kip*in"},
        ),
    ],
)
def test_plastic_cases(text, changes, expected):
    assert_values(text.composite_plastic_moment(**SLAB | changes), expected, 0.005)


def test_published_w18x35():
    """AISC Manual composite tables (phi = 0.90), as quoted in the tests of github.com/Kodestruct/Kodestruct.Design."""
    beam = {"section": "W18X35", "steel": "50/65 ksi", "sum_Q_n": "387 kip"}
    r = lrfd_notes.composite_plastic_moment(**beam, b_eff=f"{387 / 6.8} in", t_c="6 in", f_c_prime="4 ksi")
    assert_close(r["Y_2"], "5 in")
    assert_close(0.9 * r["M_n"], "486 kip*ft", 0.005)
    assert_close(lrfd_notes.composite_inertia(**beam, Y_2="5 in").value, "1360 in4", 0.005)


@pytest.mark.parametrize("sizes", [(400, 200, 12, 8), (500, 150, 10, 8, 250, 16)])
@pytest.mark.parametrize("force", [200e3, 700e3, 1500e3])
def test_plastic_blocks(sizes, force):
    r = e090.composite_plastic_moment(**SLAB | {"section": "I " + "x".join(map(str, sizes))}, sum_Q_n=f"{force} N")
    height = 120 - force / (0.85 * 21 * 2000) / 2
    assert plain(r.capacity) == pytest.approx(0.85 * blocks_moment(plates(*sizes), 250, force, height))
    assert any("below 25 %" in text for text in r.warnings) == (force == 200e3)


def test_more_connectors_never_weaken():
    r = e090.composite_plastic_moment(**SLAB, sum_Q_n="1000 kN")
    assert_continuous(r, "sum_Q_n", "1 kN", "3000 kN")
    assert_monotonic(r, "sum_Q_n", "1 kN", "3000 kN", rising=True)


def test_nsr98_measures_the_web_in_compression():
    """h/t_w = 94.8 is within 106.3, but with the large bottom flange h_c/t_w = 124 is not."""
    unequal = SLAB | {"section": "I 600x150x11x6x250x20"}
    assert plain(e090.composite_plastic_moment(**unequal)["lambda_w"]) == pytest.approx(569 / 6)
    with pytest.raises(OutOfScope, match="too slender"):
        nsr98.composite_plastic_moment(**unequal)


def test_elastic_case():
    M_n = first_yield.plain(plain(COMPOSITE), 345, 28, 8, 400e6, 4186e3, 5677e3, 20340e3)
    assert 0.9 * M_n == pytest.approx(1634.5e6, rel=1e-4)


@pytest.mark.parametrize(
    ("sizes", "b", "t_c", "h_r", "M_1"),
    [
        ((850, 250, 16, 8), 2400, 150, 0, 400e6),  # The bottom flange yields.
        ((850, 250, 16, 8), 500, 60, 50, 0),  # The concrete crushes.
        ((850, 150, 10, 8, 350, 25), 800, 100, 0, 800e6),  # The top flange yields.
        ((300, 150, 8, 5), 2400, 200, 0, 20e6),  # The slab is partly cracked.
    ],
)
def test_elastic_stresses(sizes, b, t_c, h_r, M_1):
    slab = {"b_eff": f"{b} mm", "t_c": f"{t_c} mm", "h_r": f"{h_r} mm", "f_c_prime": "28 MPa", "M_1": f"{M_1} N*mm"}
    for text, n in ((e090, 200_000 / 23_930.7), (nsr98, 200_000 / 25_098), (lrfd_notes, 8.2419)):
        r = text.composite_elastic_moment(section="I " + "x".join(map(str, sizes)), steel=S345, **slab)
        M_n = elastic_moment(plates(*sizes), 345, 28, n, b, t_c, h_r + t_c, M_1)
        assert plain(r.capacity) == pytest.approx(0.9 * M_n, rel=1e-4)


def test_bare_steel_that_yields_fails():
    r = e090.composite_elastic_moment(**SLAB, M_1="300 kN*m", M_u="100 kN*m")
    assert_values(r, {"ok": False, "governing": "Yielding of the bare steel"})
    assert plain(r.capacity) == pytest.approx(0.9 * 250 * (200 * 400**3 - 192 * 376**3) / 12 / 200)
    assert "above the total" in r.warnings[0]


HOGGING = {"section": WELDED, "steel": S250, "L_b": "1.5 m", "A_r": "1200 mm2", "y_r": "80 mm", "M_u": "200 kN*m"}


def test_negative_moment():
    case = {"V_h": "504 kN", "y_pna": "74 mm", "capacity": "350.93 kN*m"}
    assert_values(e090.composite_negative_moment(**HOGGING), case | {"ok": True})
    assert_values(nsr98.composite_negative_moment(**HOGGING, sum_Q_n="700 kN", use_e090=True), case | {"ok": True})
    assert_values(nsr98.composite_negative_moment(**HOGGING), case | {"ok": None})
    r = e090.composite_negative_moment(**HOGGING | {"section": "I 500x150x10x8x250x16", "sum_Q_n": "300 kN"})
    assert plain(r.capacity) == pytest.approx(0.85 * blocks_moment(plates(500, 150, 10, 8, 250, 16), 250, 300e3, 80))


@pytest.mark.parametrize(
    "changes", [{"A_r": None}, {"L_b": "2.3 m"}, {"section": "I 400x260x12x8"}, {"section": "I 700x200x12x6"}]
)
def test_negative_moment_on_the_steel_alone(changes):
    given = HOGGING | changes
    bare = e090.flexure(section=given["section"], steel=S250, L_b=given["L_b"]).capacity
    assert_close(e090.composite_negative_moment(**given).capacity, bare)
    assert_close(nsr98.composite_negative_moment(**given, use_e090=True).capacity, bare)


def test_the_course_counts_no_bars():
    r = lrfd_notes.composite_negative_moment(section=WELDED, steel=S250, L_b="1.5 m")
    assert plain(r.capacity) == pytest.approx(0.9 * 250 * (200 * 12 * 388 + 8 * 376**2 / 4))


COVER = {"c_s": "50 mm", "c_b": "50 mm", "y_t": "40 mm", "mesh": True}
ENCASED = COVER | {"section": WELDED, "steel": S250, "t_c": "120 mm", "M_u": "200 kN*m"}


def test_encased_beam():
    assert_values(e090.encased_beam(**ENCASED), {"capacity": "273.14 kN*m", "ok": True})
    assert_values(nsr98.encased_beam(**ENCASED), {"capacity": "273.14 kN*m", "ok": None})
    r = nsr98.encased_beam(
        **ENCASED, stresses="elastic", f_c_prime="21 MPa", b_eff="1500 mm", M_1="50 kN*m", use_e090=True
    )
    M_n = elastic_moment(plates(400, 200, 12, 8), 250, 21, 200_000 / 21_735.5, 1500, 120, 40, 50e6)
    assert r.ok and plain(r.capacity) == pytest.approx(0.9 * M_n, rel=1e-4)
    thin = ENCASED | {"c_s": "49 mm", "c_b": "49 mm", "y_t": "39 mm", "t_c": "88 mm", "mesh": False}
    assert len(broken(e090.encased_beam(**thin))) == 5
    assert broken(lrfd_notes.encased_beam(**COVER | {"y_t": "39 mm"})) == ["Cover at the sides", "Cover below the beam"]


def test_course_estimates():
    r = lrfd_notes.composite_trial_size(M_u="280 kip*ft", d="16 in", t_c="5 in", F_y="50 ksi", h_r="2 in")
    assert_values(r, {"A_s": "5.6 in2"})
    assert plain(r.value) == pytest.approx(3.4 * 12 * 280 / (14 * 0.85 * 50) * 1.488164e-6, rel=1e-5)
    beam = {"section": "W18X35", "steel": "50/65 ksi", "Y_2": "4.5 in"}
    assert_values(
        lrfd_notes.composite_inertia(**beam, sum_Q_n="387 kip"), {"y_ENA": "14.578 in", "value": "1297.6 in4"}
    )
    r = lrfd_notes.composite_inertia(
        **beam, sum_Q_n="900 kip", b_eff="90 in", t_c="3 in", h_r="2 in", f_c_prime="4 ksi"
    )
    assert_close(r.value, f"{510 + 10.3 / 2 * 13.35**2} in4")
    A_c = 90 * 3 / (2 * 8.30455)
    assert_close(r["I_tr"], f"{510 + A_c * 9 / 12 + A_c * 10.3 / (A_c + 10.3) * 12.35**2} in4")


BEAM = {"section": WELDED, "steel": S250, "L": "8 m", "s": "2.5 m", "t_c": "120 mm", "f_c_prime": "21 MPa"}
BEAM |= {"H_s": "90 mm", "M_u": "300 kN*m", "V_u": "150 kN", "M_1": "100 kN*m", "L_b": "0 m"}
DECK = {"ribs": "perpendicular", "h_r": "50 mm", "w_r": "150 mm", "s_r": "300 mm", "t_c": "70 mm"}
SLENDER = {"section": "I 850x250x16x8", "steel": S345, "t_c": "150 mm", "L": "16 m", "f_c_prime": "28 MPa"}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"b_eff": "2000 mm", "n_s": 21, "s_l": "190.48 mm", "capacity": "485.58 kN*m", "ok": True}),
        ({"L": "50 m"}, {"n_req": 21, "n_s": 27}),  # The greatest spacing sets the number.
        ({"N_r": 2, "L_v": "3 m"}, {"n_s": 22, "s_l": "272.73 mm"}),
        ({"L_e": "0.2 m"}, {"b_eff": "1200 mm", "c_s": "190.5 mm"}),
        ({"n_s": 10}, {"V_h": "935.23 kN", "eta": 935.23 / 1952}),
        ({"V_u": "500 kN"}, {"capacity": "432 kN", "ok": False}),
        ({"M_1": "280 kN*m"}, {"capacity": "273.14 kN*m", "ok": False}),
        ({"M_1": "280 kN*m", "shored": True}, {"capacity": "485.58 kN*m", "ok": True}),
        ({"M_1": None}, {"ok": None}),
        (DECK | {"n_s": 14}, {"ok": False, "governing": "There is a rib for each row"}),
        ({"N_r": 4}, {"ok": False, "governing": "The row fits on the flange"}),
    ],
)
def test_composite_beam(changes, expected):
    assert_values(e090.composite_beam(**BEAM | changes), expected)


def test_construction_stage_is_unbraced_unless_told():
    r = e090.composite_beam(**BEAM | {"L_b": None, "M_1": "150 kN*m"})
    assert r.ok is False
    assert_close(r.capacity, e090.flexure(section=WELDED, steel=S250, L_b="8 m").capacity)


@pytest.mark.parametrize(("text", "E_c"), [(e090, 20724.6), (nsr98, 21735.5), (lrfd_notes, 21012.8)])
def test_partial_action_on_deck(text, E_c):
    r = text.composite_beam(**BEAM | DECK, n_s=12, d_s="19 mm")
    force = 12 * 0.5 * pi * 19**2 / 4 * sqrt(21 * E_c)
    M_n = blocks_moment(plates(400, 200, 12, 8), 250, force, 120 - force / (0.85 * 21 * 2000) / 2)
    assert plain(r.capacity) == pytest.approx(0.85 * M_n, rel=1e-4)


def test_concrete_in_ribs_along_the_beam():
    narrow = BEAM | DECK | {"s": "1.2 m", "n_s": 24}
    assert_values(e090.composite_beam(**narrow), {"V_h": "1499.4 kN"})
    r = e090.composite_beam(**narrow | {"ribs": "parallel"})
    in_ribs = 1952e3 - 1499.4e3
    depth = in_ribs / (0.85 * 21 * 600)
    height = (1499.4e3 * 85 + in_ribs * (50 - depth / 2)) / 1952e3
    assert plain(r.capacity) == pytest.approx(0.85 * 1952e3 * (200 + height))


def test_studs_up_to_a_concentrated_load():
    r = e090.composite_beam(**BEAM, M_up="380 kN*m", n_p=4)
    force = 4 * 93_523
    M_n = blocks_moment(plates(400, 200, 12, 8), 250, force, 120 - force / (0.85 * 21 * 2000) / 2)
    assert r.ok is False and plain(r.capacity) == pytest.approx(0.85 * M_n, rel=1e-4)
    assert not_computed(e090.composite_beam(**BEAM | SLENDER, M_up="250 kN*m", n_p=4))


@pytest.mark.parametrize(("shored", "M_1"), [(False, 100e6), (True, 0)])
def test_slender_web(shored, M_1):
    r = e090.composite_beam(**BEAM | SLENDER, shored=shored)
    M_n = elastic_moment(plates(850, 250, 16, 8), 345, 28, 200_000 / 23_930.7, 2500, 150, 150, M_1)
    assert plain(r.value) == pytest.approx(0.9 * M_n, rel=1e-4)


def test_nsr98_passes_only_with_the_borrowed_rules():
    alone, borrowed = nsr98.composite_beam(**BEAM), nsr98.composite_beam(**BEAM, use_e090=True)
    assert alone.ok is None and len(not_computed(alone)) == 2
    assert len(not_computed(nsr98.composite_beam(**BEAM, shored=True))) == 1
    assert borrowed.ok and "E.090 6.2" in borrowed.latex().replace("~", " ")
    assert any("E.090" in text for text in borrowed.warnings)


def test_the_course_has_no_rule_for_a_slender_bare_beam():
    r = lrfd_notes.composite_beam(**BEAM | SLENDER)
    assert r.ok is None and len(not_computed(r)) == 1
    assert lrfd_notes.composite_beam(**BEAM | SLENDER, shored=True).ok
    assert nsr98.composite_beam(**BEAM | SLENDER, shored=True, use_e090=True).ok


@pytest.mark.parametrize(
    ("check", "inputs", "level", "forces"),
    [
        (e090.composite_plastic_moment, SLAB, 120 - 54.678, [1952e3, 1952e3]),
        (e090.composite_plastic_moment, SLAB | {"sum_Q_n": "504 kN", "h_r": "50 mm"}, -74, [504e3, 724e3, 1228e3]),
        (e090.composite_negative_moment, HOGGING, -74, [504e3, 724e3, 1228e3]),
    ],
)
def test_picture_of_the_stress_blocks(check, inputs, level, forces):
    shapes = check(**inputs).figures[0].shapes
    (axis,) = (shape for shape in shapes if isinstance(shape, Line) and shape.role == "accent")
    labels = [shape.text.args for shape in shapes if isinstance(shape, Label)]
    assert axis.points[0][1] == pytest.approx(level, abs=1e-3)
    assert [plain(args["force"]) for args in labels if "force" in args] == pytest.approx(forces)


def test_design_checks_share_their_inputs():
    names = list(lrfd_notes.composite_beam.inputs)[:-1]
    assert list(e090.composite_beam.inputs) == [*names, "method", "I_st", "s_a"]
    assert list(nsr98.composite_beam.inputs) == [*names, "use_e090", "I_st", "s_a"]


WIDTH = {"L": "8 m", "s": "2 m"}
INERTIA = {"section": WELDED, "steel": S250, "sum_Q_n": "900 kN", "Y_2": "100 mm"}
TRIAL = {"M_u": "280 kip*ft", "d": "16 in", "F_y": "50 ksi"}


@pytest.mark.parametrize(
    ("check", "inputs", "error", "words"),
    [
        (e090.composite_beam, BEAM | {"method": "ASD"}, OutOfScope, "only by LRFD"),
        (e090.composite_beam, BEAM | {"section": "C10X20"}, InputError, "I-shapes"),
        (e090.composite_beam, BEAM | SLENDER | {"n_s": 20}, OutOfScope, "at least 44 studs"),
        (e090.composite_beam, BEAM | SLENDER | {"M_1": None}, InputError, "stage by stage"),
        (e090.composite_beam, BEAM | DECK | {"s_r": None}, InputError, "s_r"),
        (e090.composite_beam, BEAM | DECK | {"s_r": "150 mm"}, InputError, "rib spacing"),
        (e090.composite_beam, BEAM | {"L_v": "9 m"}, InputError, "greater than the span"),
        (e090.composite_beam, BEAM | {"L_e": "0 m"}, InputError, "outside the edge"),
        (e090.composite_beam, BEAM | {"n_p": 3}, InputError, "M_up"),
        (e090.composite_beam, BEAM | {"n_p": 30, "M_up": "100 kN*m"}, InputError, "some of the 21"),
        (
            e090.composite_plastic_moment,
            SLAB | {"section": "I 300x100x8x6x400x30", "t_c": "20 mm"},
            InputError,
            "bottom",
        ),
        (e090.composite_negative_moment, HOGGING | {"y_r": None}, InputError, "y_r"),
        (e090.composite_negative_moment, HOGGING | {"A_r": "5000 mm2"}, InputError, "stronger"),
        (nsr98.composite_negative_moment, HOGGING | {"A_r": None}, OutOfScope, "F.2.6"),
        (e090.encased_beam, ENCASED | {"stresses": "elastic"}, InputError, "f_c_prime"),
        (e090.effective_slab_width, WIDTH | {"L_e": "1 m", "s_2": "1 m"}, InputError, "only one"),
        (lrfd_notes.effective_slab_width, WIDTH | {"rule": "AASHTO"}, InputError, "t_c"),
        (lrfd_notes.effective_slab_width, WIDTH | {"rule": "AASHTO", "t_c": "4 in", "s_2": "1 m"}, InputError, "equal"),
        (lrfd_notes.composite_inertia, INERTIA | {"b_eff": "2 m"}, InputError, "t_c"),
        (lrfd_notes.composite_trial_size, TRIAL | {"t_c": "1 in"}, InputError, "deeper"),
    ],
)
def test_refusals(check, inputs, error, words):
    with pytest.raises(error, match=words):
        check(**inputs)
