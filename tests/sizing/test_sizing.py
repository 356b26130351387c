import inspect

import pytest

import steeltools as st
from steeltools import aisi96, cirsoc701, e090, sections
from steeltools.calc import OrZero, limit_state, unchecked
from steeltools.sections import Section
from steeltools.sizing._stock import family_names, section_inputs
from steeltools.units import Force, MPa, kg, m, mm

COLUMN = {"steel": "A992", "KL_x": "4.5 m", "KL_y": "4.5 m", "L_b": "4.5 m", "P_u": "1800 kN", "M_ux": "280 kN m"}
BEAM = {"steel": "A992", "L_b": "0.5 m", "M_u": "360 kip ft"}
WITH_SECTIONS = [check for check in st.checks() if section_inputs(check)]


def names(found):
    return [it.name for it in found]


def test_a_braced_beam_gets_the_lightest_shape_with_the_plastic_modulus():
    # Z_x = 360 * 12 / (0.9 * 50) = 96 in³. W21X44 has 95.4, and W21X48 has 107 and a flange barely noncompact.
    found = st.size(e090.flexure, family="W", **BEAM)
    assert names(found)[:3] == ["W21X48", "W21X50", "W18X50"]
    assert found[1].ratio == pytest.approx(96 / 110, rel=2e-3)
    assert found[0].mass / (kg / m) == pytest.approx(48 * 1.48816, rel=1e-4)
    assert found.best.inputs["section"] == found[0].section == sections.section("W21X48")


def test_it_agrees_with_calling_the_check_on_each_section():
    results = [e090.beam_column(section, **COLUMN) for section in sections.family("W12") + sections.family("W14")]
    passing = sorted((it for it in results if it.ok), key=lambda it: (it.inputs["section"].mass, it.ratio))
    found = st.size("e090.beam_column", family=["W12", "W14", "W12"], top=None, **COLUMN)
    expected = [(it.inputs["section"].name, pytest.approx(it.ratio), it.governing) for it in passing]
    assert [(it.name, it.ratio, it.governing) for it in found] == expected
    assert list(found.all["status"]).count("fail") == len(results) - len(passing) > 0


def test_a_result_gives_its_inputs_and_its_family():
    found = st.size(e090.flexure("IPE 600", "A36", "1 m", M_u="500 kN m"), M_u="100 kN m", top=2, units="mks")
    assert [it.section.family for it in found] == ["IPE", "IPE"]
    assert list(found.table.columns) == ["section", "mass [kg/m]", "depth [cm]", "ratio", "governing"]
    assert list(found.table["depth [cm]"]) == [27, 30]


def test_limits_on_depth_and_ratio():
    found = st.size(e090.flexure, family="W", min_depth="300 mm", max_depth="14 in", max_ratio=0.8, top=None, **BEAM)
    assert found and all(300 * mm <= it.depth <= 355.6 * mm and it.ratio <= 0.8 for it in found)
    assert "limited to 0.8" in repr(found)
    assert names(st.size(e090.flexure, family="IPE", min_depth="0.6 m", max_depth="600 mm", **BEAM)) == ["IPE600"]


def test_it_says_when_none_passes():
    found = st.size(e090.flexure, family="W8", lang="es", **BEAM)
    assert not found and found.table.empty
    assert "No cumple ninguna sección" in repr(found) and "W8X67" in found._repr_html_()
    with pytest.raises(st.InputError, match="No section passes.*W8X67"):
        _ = found.best


def test_a_list_says_why_each_section_was_skipped():
    given = ["W14X90", "I 300x300x12x8", "L4X4X1/2", "L5X5X1/2", "<b>W14X91", "w 14x90"]
    found = st.size(e090.compression, sections=given, steel="A36", KL_x="3 m", KL_y="3 m", P_u="900 kN")
    assert names(found) == ["I 300x300x12x8", "W14X90"]
    assert list(found.skipped) == ["<b>W14X91", "L4X4X1/2", "L5X5X1/2"]
    assert "single angles" in found.skipped["L5X5X1/2"] and "no section" in found.skipped["<b>W14X91"]
    assert repr(found).count("single angles") == 1 and "L5X5X1/2" in repr(found)
    assert "<b>W14" not in found._repr_html_() and len(found.all) == 5


def test_the_warnings_of_the_listed_sections_are_shown():
    found = st.size(e090.compression, family="W6", steel="A36", KL_x="6 m", KL_y="6 m", P_u="5 kN", top=None)
    assert f"{found[0].name}: " in repr(found) and "200" in found[0].result.warnings[0]
    assert found[0].result.warnings[0] in repr(found)


def test_an_area_given_for_one_section_is_pointed_out():
    found = st.size(e090.tension, family="W8", steel="A36", x_bar="20 mm", l="200 mm", P_u="100 kN")
    assert "Held the same for every section: x_bar" in repr(found)


@st.check("1")
def strut(section: Section, P_u: OrZero[Force] | None = None):
    P_n = section.A * 200 * MPa
    limit_state("Yielding", P_n, P_u)
    if section.t_w < 6 * mm:
        unchecked("Local buckling")
    return P_n


def test_an_incomplete_result_is_not_a_pass():
    found = st.size(strut, family="IPE", P_u="10 kN")
    assert found[0].name == "IPE240"
    assert found.skipped["IPE220"] == "Not checked: Local buckling."
    assert found.all["status"][0] == "incomplete"
    assert "could be checked in full" in repr(st.size(strut, sections="IPE 80", P_u="10 kN"))


def test_cold_formed_and_aluminium_sections():
    purlin = st.size(aisi96.flexure, **aisi96.flexure.example, family="z")
    assert purlin.best.inputs["section"].shape == "Z" and purlin.best.ok
    tubes = ["RHS 120x80x4", "RHS 100x50x3", "SHS 20x1", "RHS 150x150x6"]
    found = st.size(cirsoc701.beam_column, **cirsoc701.beam_column.example | {"section": tubes})
    assert names(found) == ["RHS 120x80x4", "RHS 150x150x6"]
    assert found[0].mass / (kg / m) == pytest.approx((120 * 80 - 112 * 72) * 2700e-6)


def test_the_second_section_of_a_check():
    found = st.size(e090.panel_zone, **e090.panel_zone.example, vary="beam")
    assert found.best.inputs["section"].name == "W14X90" and found.best.inputs["beam"] == found[0].section


@pytest.mark.parametrize(
    ("check", "given", "words"),
    [
        (e090.flexure, {"family": "W", "M_u": None}, "no demand.*M_u"),
        (e090.flexure, {"family": "W", "M_u": "0 kN m"}, "no demand"),
        (e090.flexure, {}, "or a family: W, M"),
        (e090.flexure, {"family": "X"}, "family: “X” is not an option"),
        (e090.flexure, {"family": "W", "sections": ["W8X10"]}, "only one"),
        (e090.flexure, {"sections": []}, "empty"),
        (e090.flexure, {"sections": ["W8X11"]}, "No section could be read.*W8X10"),
        (e090.flexure, {"family": "W", "max_depth": 400}, "max_depth.*needs a unit"),
        (e090.flexure, {"family": "IPE", "max_depth": "5 cm"}, "from 80 mm to"),
        (e090.flexure, {"family": "W", "max_ratio": 1.05}, "max_ratio.*at most 1"),
        (e090.flexure, {"family": "W", "top": 0}, "top"),
        (e090.flexure, {"family": "W", "vary": "steel"}, "vary"),
        (e090.flexure, {"family": "W", "Lb": "3 m"}, "Did you mean L_b"),
        (aisi96.flexure, {"family": "W"}, "Use one of: C, Z"),
        (cirsoc701.flexure, {"family": "W"}, "no families of aluminium"),
        (e090.block_shear, {}, "takes no section"),
        (print, {}, "Give size a result"),
    ],
)
def test_refusals(check, given, words):
    with pytest.raises(st.InputError, match=words):
        st.size(check, **BEAM | given)


@pytest.mark.parametrize("check", WITH_SECTIONS, ids=lambda check: check.id)
def test_every_check_with_a_section_is_sized_as_it_is_called(check):
    assert not inspect.signature(st.size).parameters.keys() & check.inputs.keys() - {"source", "inputs"}
    result, name = check(**check.example), section_inputs(check)[0]
    if result.ok is None or result.inputs[name] is None:
        return
    own = result.inputs[name]
    others = type(own).options()[:: 200 if len(family_names(type(own))) > 12 else 40]
    found = st.size(result, sections=[own, *others], top=None)
    assert (own.text() in names(found)) == result.ok
    assert all(it.result.ok and it.result.ratio == pytest.approx(it.ratio) for it in found[:1])
