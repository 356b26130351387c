"""Inputs with which a design check could pass a member that may not be safe."""

import pytest

from steeltools import e090
from steeltools.standards.lrfd.connections import centre as _centre
from steeltools.standards.lrfd.welds.weld_elements import turned
from tests.standards.cases import assert_close

PAIR = {"section": "2L4X4X3/8X3/8", "steel": "A36", "KL_x": "2 m", "KL_y": "5 m"}
SNUG = PAIR | {"connectors": "snug-tight bolts"}


def varied(name, **changes):
    check = getattr(e090, name)
    return check(**{**check.example, **changes})


def warns(result, words):
    return any(words in str(warning) for warning in result.warnings)


# As one piece the pair carries 401 kN. At the greatest spacing, snug bolts raise KL/r by a quarter and leave 269 kN.
@pytest.mark.parametrize(
    ("inputs", "passes"),
    [
        (SNUG | {"P_u": "250 kN"}, True),
        (SNUG | {"P_u": "300 kN"}, False),
        (SNUG | {"P_u": "300 kN", "a": "600 mm"}, True),
        (PAIR | {"P_u": "300 kN"}, True),
        (PAIR | {"P_u": "395 kN"}, False),
        (SNUG | {"P_u": "125 kN", "method": "ASD"}, True),
        (SNUG | {"P_u": "150 kN", "method": "ASD"}, False),
    ],
)
def test_a_double_angle_with_no_spacing_passes_only_if_any_spacing_would(inputs, passes):
    result = e090.compression(**inputs)
    assert result.ratio < 1
    assert bool(result.ok) is passes
    assert warns(result, "Not checked: Spacing of connectors") is not passes


@pytest.mark.parametrize(
    ("method", "P_u", "M_ux", "passes"),
    [
        ("LRFD", "150 kN", "4 kN*m", True),
        ("LRFD", "240 kN", "4 kN*m", False),
        ("ASD", "60 kN", "2 kN*m", True),
        ("ASD", "110 kN", "2 kN*m", False),
    ],
)
def test_the_spacing_also_decides_in_a_beam_column(method, P_u, M_ux, passes):
    result = e090.beam_column(**SNUG, L_b="1 m", P_u=P_u, M_ux=M_ux, method=method)
    assert result.ratio < 1
    assert bool(result.ok) is passes


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize(("ratio", "side"), [(0.5, "both"), (-0.5, "top")])
def test_reverse_curvature_compresses_both_sides(ratio, side, method):
    inputs = {"section": "WT7X45", "L_b": "0 m", "P_u": "100 kN", "M_ux": "30 kN*m", "M_uy": None, "method": method}
    result = varied("beam_column", **inputs, M1_over_M2_x=ratio)
    assert result.ratio == varied("beam_column", **inputs, M1_over_M2_x=ratio, compressed=side).ratio
    assert any("Bottom in compression" in str(state.name) for state in result.limit_states) is (side == "both")


def test_a_stem_in_reverse_curvature_is_held_to_first_yield():
    result = varied("beam_column", section="WT7X45", P_u="0 kN", M_ux="30 kN*m", M_uy=None, M1_over_M2_x=1)
    assert result.ratio == pytest.approx(30e6 / (0.9 * 345 * 6.16 * 25.4**3), rel=1e-3)


ONE_BOLT = {"rows": 1, "lines": 1, "d": "16 mm", "V_u": "10 kN"}
SHORT_WELDS = {"w": "5 mm", "l_1": "20 mm", "l_2": "20 mm", "section": "PL 20x8", "P_u": "10 kN"}


@pytest.mark.parametrize(
    ("name", "changes", "light"),
    [
        ("bolted_joint", ONE_BOLT | {"grade": "A307"}, True),  # 24.9 kN
        ("bolted_joint", ONE_BOLT, False),  # 49.8 kN
        ("bolted_joint", ONE_BOLT | {"method": "ASD"}, False),  # 29.2 kN
        ("bolted_joint", ONE_BOLT | {"method": "ASD", "grade": "A307"}, True),  # 14.1 kN
        ("bolted_joint", ONE_BOLT | {"grade": "A307", "V_u": None, "T_u": "10 kN"}, False),
        ("bolted_tension_member", {"section": "PL 110x8", "rows": 1, "lines": 1, "d": "16 mm", "grade": "A307"}, True),
        ("bolted_tension_member", {}, False),
        ("welded_tension_member", SHORT_WELDS, True),  # 30.7 kN
        ("welded_tension_member", {}, False),
    ],
)
def test_a_light_connection_is_only_for_secondary_members(name, changes, light):
    def failed(member):
        return [state.name for state in varied(name, **changes, member=member).limit_states if state.ok is False]

    assert ("Least strength of a connection" in failed("main member")) is light
    assert "Least strength of a connection" not in failed("secondary member")


@pytest.mark.parametrize("name", ["fillet_weld", "weld_group", "welded_tension_member"])
@pytest.mark.parametrize(("electrode", "ok"), [("E80XX", True), ("E90XX", False)])
def test_a_filler_may_be_one_level_above_the_matching_one(name, electrode, ok):
    assert varied(name, electrode=electrode).ok is ok


def test_a_wide_pin_plate_by_asd_warns_that_it_can_exceed_lrfd():
    wide = {"t": "6 mm", "w": "500 mm", "d": "300 mm", "a": "300 mm", "P_u": None}
    result = varied("pin_plate", **wide, method="ASD")
    assert_close(result.capacity, f"{0.45 * 250 * 199 * 6} N")
    assert result.capacity > varied("pin_plate", **wide).capacity
    assert warns(result, "can be unsafe")
    assert not warns(varied("pin_plate", method="ASD"), "can be unsafe")


@pytest.mark.parametrize(("x", "doubted"), [("75 mm", False), ("2000 mm", True)])
def test_an_end_reaction_far_from_the_end_is_questioned(x, doubted):
    assert warns(varied("concentrated_force", force="end reaction", x=x), "past the support") is doubted


@pytest.mark.parametrize("name", ["composite_beam", "tapered_beam"])
def test_a_beam_does_not_pass_on_its_other_forces_alone(name):
    result = varied(name, M_u=None)
    assert result.ratio < 1
    assert not result.ok


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("monosymmetric_buckling", {}, "Only parts of the equation are legible"),
        ("major_axis_flexure", {"L_b": "6 m"}, "Only parts of the equation are legible"),
        ("weld_group", {}, "about the appendix"),
    ],
)
def test_the_sheet_states_its_reading(name, changes, words):
    assert words in varied(name, **changes)._repr_html_()


def test_the_slenderness_of_case_e090_37():
    assert_close(varied("web_sidesway")["rho"], 1.4074, 0.005)


def test_a_weld_group_takes_the_lowest_of_its_equilibria(monkeypatch):
    inputs = {"shape": "two horizontal lines", "b": "50 mm", "e": "15 mm", "angle": 69}
    lowest = varied("weld_group", **inputs)["P_n"]
    monkeypatch.setattr(_centre, "_STARTS", ())
    turned.cache_clear()
    first = varied("weld_group", **inputs)["P_n"]
    turned.cache_clear()
    assert_close(lowest, 0.9258 * first, 2e-4)
