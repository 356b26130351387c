"""Both sides of each limit and of each row of the weld tables. Values are worked out from the texts."""

from math import exp, pi

import pytest

from steeltools import InputError, e090, lrfd_notes, nsr98
from steeltools.calc._conditions import confirmation
from steeltools.units import N, inch, kN, mm
from tests.standards.cases import assert_close, assert_values

FILLET = {"w": "6 mm", "l": "200 mm", "electrode": "480 MPa"}
PARTS = {"electrode": "480 MPa", "steel": "250/400 MPa", "t": "10 mm", "t_2": "12 mm"}
JOINT = FILLET | PARTS | {"n": 2, "R_u": "10 kN"}
GROOVE = {"t": "20 mm", "l": "250 mm", "electrode": "480 MPa", "steel": "250/400 MPa", "R_u": "10 kN"}
PLUG = PARTS | {"d": "20 mm", "R_u": "10 kN"}
LINE = PARTS | {"w": "6 mm", "shape": "line", "h": "200 mm", "e": "0 mm", "analysis": "elastic"}
MORE = 1.02  # Just past a limit, and no size in sixteenths of an inch.


def broken(result):
    return [state.name for state in result.limit_states if state.ok is False]


def warned(result, words):
    return any(words in warning for warning in result.warnings)


@pytest.mark.parametrize(
    ("text", "symbol", "unit", "bounds", "sizes"),
    [
        (e090, "w_min", mm, (6, 13, 19), (3, 5, 6, 8)),
        (nsr98, "w_min", mm, (7, 13, 19), (3, 5, 6, 8)),
        (lrfd_notes, "w_min", inch / 16, (4, 8, 12), (2, 3, 4, 5)),
        (e090, "t_e_min", mm, (6, 13, 19, 38, 57, 150), (3, 5, 6, 8, 10, 13, 16)),
        (nsr98, "t_e_min", mm, (6, 13, 19, 38, 57, 152), (3, 5, 6, 8, 10, 13, 16)),
        (lrfd_notes, "t_e_min", inch / 16, (4, 8, 12, 24, 36, 96), (2, 3, 4, 5, 6, 8, 10)),
    ],
)
def test_rows_of_least_sizes(text, symbol, unit, bounds, sizes):
    def least(t):
        if symbol == "w_min":
            return text.fillet_weld(**JOINT | {"t": "5 mm", "t_2": t})[symbol]
        return text.groove_weld(**GROOVE | {"t": t}, groove="J or U", D="2 mm")[symbol]

    for bound, size, following in zip(bounds, sizes, sizes[1:], strict=False):
        assert_close(least(bound * unit), size * unit)
        assert_close(least(MORE * bound * unit), following * unit)


@pytest.mark.parametrize(
    ("text", "deep", "gain", "thin", "setback", "lap", "flare"),
    [(e090, 10, 3, 6, 2, 25, 25), (nsr98, 10, 3, 6, 2, 25, 25), (lrfd_notes, 9.525, 2.794, 6.35, 1.5875, 25.4, 25.4)],
)
def test_constants_of_each_text(text, deep, gain, thin, setback, lap, flare):
    for w, t_e in ((deep, deep), (MORE * deep, 0.707 * MORE * deep + gain)):
        assert_values(text.fillet_strength(**FILLET | {"w": w * mm}, process="SAW"), {"t_e": t_e * mm})
    for t, w_max in ((thin, thin - setback), (thin / MORE, thin / MORE)):
        assert_values(text.fillet_weld(**JOINT | {"t": t * mm, "w": "3 mm"}), {"w_max": w_max * mm})
    assert_values(text.fillet_weld(**JOINT | {"t": "4 mm"}), {"l_lap_min": lap * mm})
    for R, share in ((flare, 3 / 8), (flare / MORE, 1 / 2)):
        assert_values(text.groove_weld(**GROOVE, groove="flare V", R=R * mm, process="GMAW"), {"t_e": share * R * mm})


@pytest.mark.parametrize(
    ("check", "given", "name", "limit", "past", "rule"),
    [
        (e090.fillet_weld, JOINT | {"intermittent": True}, "l", 40, 39.5, "Length of each piece"),
        (nsr98.fillet_weld, JOINT | {"intermittent": True}, "l", 38, 37.5, "Length of each piece"),
        (e090.fillet_weld, JOINT | {"intermittent": True, "w": "12 mm"}, "l", 48, 47.5, "Length of each piece"),
        (e090.fillet_weld, JOINT | {"w": "3/16 in"}, "t_2", 13, 13.2, "Minimum fillet size"),
        (e090.fillet_weld, JOINT | {"w": "1/4 in"}, "t", 8, 7.8, "Maximum fillet size"),
        (e090.weld_group, LINE, "h", 24, 23.5, "Minimum length of a fillet"),
        (e090.plug_weld, PLUG | {"n": 2}, "s", 80, 79, "Spacing of the plugs"),
        (e090.plug_weld, PLUG | {"n": 2}, "g", 80, 79, "Spacing of the lines of plugs"),
        (e090.plug_weld, PLUG | {"l": "60 mm"}, "d", 18, 17.8, "Width of the slot"),
    ],
)
def test_limits(check, given, name, limit, past, rule):
    assert [rule in broken(check(**given | {name: size * mm})) for size in (limit, past)] == [False, True]


@pytest.mark.parametrize(
    ("check", "given", "name", "limit", "past", "words"),
    [
        (e090.fillet_strength, FILLET, "l", 24, 23.5, "shorter than four times"),
        (e090.fillet_weld, JOINT | {"t": "7.5 mm"}, "t_2", 13, 14, "No size meets"),
        (e090.plug_weld, PLUG | {"l": "60 mm"}, "t", 6.5, 6.3, "No width meets"),
    ],
)
def test_warnings(check, given, name, limit, past, words):
    assert [warned(check(**given | {name: size * mm}), words) for size in (limit, past)] == [False, True]


@pytest.mark.parametrize(
    ("check", "given", "name", "limit", "past"),
    [
        (e090.plug_weld, PLUG | {"l": "60 mm"}, "r", 10, 10.2),
        (lrfd_notes.fillet_weld, JOINT | {"deduct_ends": True}, "l", 12.2, 12),
    ],
)
def test_refusals(check, given, name, limit, past):
    assert check(**given | {name: limit * mm}).capacity > 0 * N
    with pytest.raises(InputError):
        check(**given | {name: past * mm})


def test_inch_sizes_that_round_onto_a_limit():
    assert broken(e090.fillet_weld(**JOINT | {"w": "3/16 in", "t": "6 mm", "t_2": "6 mm", "built_out": True})) == []
    assert broken(e090.fillet_weld(**JOINT | {"w": "5/16 in", "t_2": "20 mm"})) == []
    assert broken(e090.fillet_weld(**JOINT | {"w": "7/16 in", "t": "13.1 mm"})) == []
    assert broken(e090.fillet_weld(**JOINT | {"w": "3/16 in", "t_2": "20 mm"})) == ["Minimum fillet size"]
    assert_values(e090.fillet_weld(**JOINT | {"w": "3/16 in"}), {"w_nom": "5 mm"})
    thin = GROOVE | {"t": "4.9 mm", "t_2": "12 mm", "groove": "J or U"}
    assert [e090.groove_weld(**thin, D=D).ok for D in ("3/16 in", "4.7 mm")] == [True, False]
    assert [e090.fillet_weld(**JOINT | {"w": w}).ok for w in ("4.777 mm", "4.778 mm")] == [True, False]


@pytest.mark.parametrize(("t", "noted"), [(6, False), (6.1, True), (7, True), (7.1, False)])
def test_the_first_row_of_nsr98_is_a_reading(t, noted):
    found = nsr98.fillet_weld(**JOINT | {"t": "5 mm", "t_2": t * mm})
    assert any("first row" in reading.reason for reading in found.readings) is noted


@pytest.mark.parametrize("text", [e090, nsr98])
@pytest.mark.parametrize(("theta", "l_e"), [(89, 420), (90, 500)])
def test_only_a_weld_square_to_the_load_counts_past_seventy_sizes(text, theta, l_e):
    assert_values(text.fillet_strength(**FILLET | {"l": "500 mm"}, theta=theta), {"l_e": l_e * mm})
    assert_values(text.fillet_weld(**JOINT | {"l": "500 mm"}, theta=theta), {"l_e": l_e * mm})


def test_areas_and_stresses():
    assert_values(e090.fillet_weld(**JOINT | {"t": "5 mm"}, joint="lap on both faces", theta=90), {"A_t": "2000 mm2"})
    strong = JOINT | {"steel": "350/400 MPa"}
    assert_values(e090.fillet_weld(**strong, theta=90, method="ASD"), {"F_t": "200 MPa"})
    assert_values(e090.fillet_in_hole("6 mm", "20 mm", "480 MPa", l="50 mm"), {"A_h": f"{100 * pi + 600} mm2"})
    assert_values(e090.plug_weld(**PLUG | {"t": "16.5 mm", "d": "26 mm"}), {"t_p_min": "16 mm"})
    assert_values(
        e090.plug_weld(**PLUG | {"t": "9 mm"}, l="60 mm", r="9.8 mm"), {"A_h": f"{1200 - (4 - pi) * 9.8**2} mm2"}
    )


@pytest.mark.parametrize(("share", "failures"), [(0.99, []), (1.01, ["Minimum fillet size"])])
def test_fillets_that_just_develop_the_web(share, failures):
    t = 2 * 0.75 * 480 * 0.707 * 5 / (0.9 * 250)
    given = JOINT | {"joint": "web to flange", "w": "5 mm", "t": share * t * mm, "t_2": "25 mm"}
    assert broken(e090.fillet_weld(**given)) == failures


@pytest.mark.parametrize(("steel", "group", "most"), [("A36", "I", 80), ("A572-50", "II", 80), ("A572-60", "III", 90)])
def test_strongest_filler(steel, group, most):
    found = e090.matching_filler(steel, "E8018")
    assert_values(found, {"EXX_max": most})
    assert f"in group {group}." in found._repr_html_()


@pytest.mark.parametrize(("F_EXX", "level"), [(69.02, 70), (68.98, 60)])
def test_a_rounded_strength_keeps_its_level(F_EXX, level):
    assert_values(e090.matching_filler("A36", f"{F_EXX} ksi"), {"EXX": level})


@pytest.mark.parametrize(("t", "lap"), [(10, 50), (4, 25.4)])
def test_confirming_the_lap_enters_the_least_one(t, lap):
    found = lrfd_notes.fillet_weld(**JOINT | {"t": t * mm, "t_2": t * mm, "w": min(t, 5) * mm, "l": "24 mm"})
    (condition,) = (it for it in found.conditions if it.input == "l_lap")
    assert_close(confirmation(lrfd_notes.fillet_weld, found.inputs, condition)["l_lap"], lap * mm)


def test_a_line_across_its_load_by_the_notes():
    """Equations 6.6 to 6.9 at 90 degrees, where every element is alike."""
    found = lrfd_notes.weld_group(**LINE | {"analysis": "instantaneous centre"}, angle=90)
    R_i = 100 / 62.38 * 0.791 * 480 * 4.242 * (1 - exp(-8.27 * exp(1.026) * 19**-0.47)) ** (0.4 * exp(1.314))
    expected = {"Delta_max": 0.11 * 19**-0.47 * inch, "R_max": f"{288 * 4.242} N/mm", "f_ult": f"{R_i} N/mm"}
    assert_values(found, expected | {"phi_P_s": 0.75 * 288 * 4.242 * 200 * N}, 1e-5)


def test_the_critical_element_is_the_first_to_break():
    """Under a far load a line turns about its middle, and its ends move across it."""
    found = e090.weld_group(**LINE | {"analysis": "instantaneous centre"}, M_u="1 kN*m")
    assert_values(found, {"r_c": "100 mm", "theta": 90})


def test_the_sheet_of_a_group():
    assert_values(e090.weld_group(**LINE), {"P": 1 * kN})
    turning = LINE | {"analysis": "instantaneous centre", "e": "100 mm"}
    tables = [
        "Forces on each line" in e090.weld_group(**turning | {"shape": it})._repr_html_() for it in ("line", "circle")
    ]
    assert tables == [True, False]


@pytest.mark.parametrize(
    ("segments", "message"),
    [("0, 0, 0, 0 mm", "Segment 1 has"), ("0, 0, 0, 90 mm; 0, 50, 0, 100 mm", "Segments 1 and 2")],
)
def test_bad_segments_are_named(segments, message):
    with pytest.raises(InputError, match=message):
        e090.weld_group(**LINE | {"shape": "segments"}, segments=segments)


def test_a_long_slanted_line_counts_whole_when_square_to_its_load():
    given = LINE | {"shape": "segments", "segments": "0, 0, 400, 400 mm", "angle": 45}
    assert_values(e090.weld_group(**given), {"A_w": f"{4.242 * 400 * 2**0.5} mm2"})
