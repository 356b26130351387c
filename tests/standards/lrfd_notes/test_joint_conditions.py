"""What the pass of a connection rests on, and the members that limit it. Plain numbers are in kip and inches."""

from math import pi, sqrt

import pytest

from steeltools import InputError
from steeltools import lrfd_notes as notes
from steeltools.units import inch, kip
from tests.standards.cases import assert_close, assert_values

BOLT = 0.75 * 48 * pi * 0.75**2 / 4
PAIR = {"b_st": "4 in", "t_st": "1/2 in", "w_st": "5/16 in"}


def run(check, **changes):
    return check(**{name: value for name, value in (check.example | changes).items() if value is not None})


def strengths(result):
    return {state.name: state.capacity for state in result.limit_states}


def broken(result):
    return [state.name for state in result.limit_states if state.ok is False]


@pytest.mark.parametrize(
    ("check", "changes", "name", "stated"),
    [
        (notes.welded_flange_plate, {"plate_steel": None, "t_p": "5/8 in"}, "plate_steel", {"plate_steel": "A36"}),
        (notes.welded_flange_plate, {"M_u": "240 kip*ft"}, "electrode", {"electrode": "E60XX"}),
        (notes.welded_flange_plate, {"t_p": "3/4 in", "M_u": "216 kip*ft"}, "L_g", {"L_g": "4 in"}),
        (notes.bolted_flange_plate, {"x": None}, "x", {"x": "0 in"}),
        (notes.column_stiffeners, {"x": None}, "x", {"x": "0 in"}),
        (notes.column_stiffeners, PAIR | {"P_bf": "170 kip"}, "depth", {"depth": "half depth"}),
        (notes.column_splice, {"M_u": "10 kip*ft", "P_u": "200 kip"}, "V_u", {"V_u": "2 kip"}),
        (notes.double_angle, {"t_s": "0.19 in"}, "both_faces", {"both_faces": True}),
        (notes.double_angle, {"V_u": "90 kip"}, "L_g", {"L_g": "0.75 in"}),
        (notes.single_plate, {"V_u": "44 kip"}, "e", {"e": "3.5 in"}),
        (notes.single_plate, {"t_p": "1/4 in", "V_u": "42 kip"}, "L_eh", {"L_eh": "1.25 in"}),
        (notes.cover_plate_bolts, {"V_u": "350 kip"}, "both", {"both": False}),
        (notes.prying_force, {"p": "12 in", "t_f": "0.5 in"}, "g", {"g": "3.9 in"}),
        (notes.prying_ratio, {"w": "12 in", "t": "0.6 in"}, "g", {"g": "3.86 in"}),
    ],
)
def test_a_condition_gives_the_ratio_of_its_alternative(check, changes, name, stated):
    found, other = run(check, **changes), run(check, **changes | stated)
    assert found.ok and not other.ok
    ratio = {condition.input: condition.ratio for condition in found.conditions}[name]
    assert ratio == (None if other.ok is None else pytest.approx(other.ratio))


@pytest.mark.parametrize(("steel", "assumed"), [("A36", False), ("38/58 ksi", True)])
def test_plates_are_assumed_strong_only_if_the_members_are(steel, assumed):
    given = {"steel": steel, "plate_steel": None, "t_p": "1/2 in", "M_u": None}
    M_u = 0.999 * run(notes.welded_flange_plate, **given)["phi_M_n"]
    found = run(notes.welded_flange_plate, **given | {"M_u": M_u})
    assert ("plate_steel" in [condition.input for condition in found.conditions]) is assumed


def flange_buckling(b_f, t_f):
    """The moment of a welded I 18 in deep with a 0.35 in web, by A-F1-3 of AISC LRFD."""
    h = 18 - 2 * t_f
    M_p = 50 * (b_f * t_f * (18 - t_f) + 0.35 * h**2 / 4)
    M_r = 33.5 * (b_f * 18**3 - (b_f - 0.35) * h**3) / 108
    lambda_p, lambda_r = 65 / sqrt(50), 162 / sqrt(33.5 / (4 / sqrt(h / 0.35)))
    return M_p - (M_p - M_r) * max(b_f / (2 * t_f) - lambda_p, 0) / (lambda_r - lambda_p)


@pytest.mark.parametrize("check", [notes.bolted_flange_plate, notes.welded_flange_plate])
@pytest.mark.parametrize("b_f", [7.2, 7.5, 16])
def test_a_joint_is_no_stronger_than_its_beam(check, b_f):
    found = run(check, beam=f"I 18x{b_f}x0.4x0.35 in", steel="50/65 ksi", t_p="1 in", M_u="1 kip*ft")
    assert_close(
        strengths(found)["Beam: Flexure"], 0.9 * flange_buckling(b_f, 0.4) / 19 * kip, 2e-3
    )  # E.090 rounds the limits.


def test_rolled_beams_and_thin_webs():
    rolled = run(notes.welded_flange_plate, beam="W14X90", steel="50/65 ksi", t_p="1 in")
    M_n = 7850 - (7850 - 40 * 143) * (14.5 / 1.42 - 65 / sqrt(50)) / (141 / sqrt(40) - 65 / sqrt(50))
    assert_close(strengths(rolled)["Beam: Flexure"], 0.9 * M_n / 15 * kip, 2e-3)
    thin = [run(notes.welded_flange_plate, beam=f"I 19x7.5x0.5x{t_w} in", steel="50/65 ksi") for t_w in (0.2, 0.198)]
    assert ["Beam: Local buckling" in strengths(found) for found in thin] == [False, True]


def test_strong_plates_on_a_light_beam_fail():
    found = run(notes.welded_flange_plate, beam="W18X35", b_p="8 in", l="18 in", M_u="270 kip*ft", column="W14X132")
    assert broken(found) == ["Beam: Flexure"]
    assert_values(found, {"phi_M_n": "249.4 kip*ft"}, 2e-3)


@pytest.mark.parametrize(("p", "m"), [(1, 0), (0.5, 9 / 16), (0.21, 0.79 * 9 / 8), (0.19, 0.905)])
def test_a_splice_is_no_stronger_than_its_column(p, m):
    A, Z = 28.6, 14 * 0.8 * 13.2 + 0.5 * 12.4**2 / 4
    given = {"section": "I 14x14x0.8x0.5 in", "steel": "50/65 ksi"}
    for share, fails in ((0.999, False), (1.001, True)):
        found = run(notes.column_splice, **given, P_u=share * p * 42.5 * A * kip, M_u=share * m * 45 * Z * kip * inch)
        assert ("Column: Strength of the section" in broken(found)) is fails


@pytest.mark.parametrize(("g", "fails"), [(0.94, True), (0.96, False)])
def test_the_lines_of_a_double_angle_are_three_diameters_apart(g, fails):
    found = run(notes.double_angle, beam="I 18x7.5x0.6x0.35 in", g=g * inch)
    assert ("Least spacing of the lines" in broken(found)) is fails


def test_two_beams_share_a_support():
    for check, name in (
        (notes.double_angle, "Support: Hole bearing"),
        (notes.single_plate, "Welds: Base metal, shear rupture"),
    ):
        assert_close(strengths(run(check, both_faces=True))[name], strengths(run(check))[name] / 2)


@pytest.mark.parametrize(("analysis", "share"), [("elastic", 1), ("instantaneous centre", 0.98150)])
@pytest.mark.parametrize("M_u", [100, -100])
def test_four_bolts_under_a_moment_alone(analysis, share, M_u):
    found = run(notes.bolt_group, rows=2, pitch="4 in", e="0 in", P_u=None, M_u=M_u * kip * inch, analysis=analysis)
    M_n = 4 * 2.5 * share * BOLT
    assert_values(found, {"phi_M_n": M_n * kip * inch, "ratio": 100 / M_n, "e_n": M_u / 40 * inch})
    assert "<svg" in found._repr_html_()


def test_a_moment_on_any_pattern():
    alone = run(notes.bolt_pattern, P_u="0 kip", M_u="200 kip*in")
    assert alone.ratio == pytest.approx(run(notes.bolt_pattern, P_u="0.002 kip", e="1e5 in", angle=0).ratio, rel=1e-3)
    assert run(notes.bolt_group, e="3 in", M_u="190 kip*in").ratio == pytest.approx(run(notes.bolt_group).ratio)
    with pytest.raises(InputError, match="single bolt"):
        run(notes.bolt_pattern, bolts="0, 0 in", P_u=None, M_u="1 kip*in")


def test_edges_and_least_strength_of_a_group():
    edges = [run(notes.bolt_group, L_e="1 in", P_u="1 kip", edge=edge).ok for edge in ("sheared", "rolled or gas cut")]
    assert edges == [False, True]
    assert broken(run(notes.bolt_group, e="60 in", P_u="1 kip", whole=True)) == ["Least strength of a connection"]
