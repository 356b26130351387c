"""What a member check leaves out must show in its verdict or its warnings."""

import pytest

import steeltools as st
from tests.standards.aisi96.examples import run


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "pass"),
        ({"P_u": None}, "incomplete"),
        ({"P_u": None, "M_u": None}, "incomplete"),
        ({"P_u": "900 kN", "web": "bearing stiffeners"}, "incomplete"),
        ({"P_u": "0 kN", "web": "bearing stiffeners"}, "pass"),
    ],
)
def test_a_beam_does_not_pass_with_its_bearings_unchecked(changes, status):
    assert run("beam", **changes).status == status


def test_a_local_moment_needs_the_greatest():
    with pytest.raises(st.InputError, match="greatest moment"):
        run("beam", M_u=None, M_uv="8 kN*m")


@pytest.mark.parametrize(
    ("name", "changes", "words", "warned"),
    [
        ("beam", {"R": 0.6}, "R was not used", True),
        ("beam", {"R": 0.6, "bracing": "standing seam"}, "R was not used", False),
        ("beam", {"L": "2 m"}, "shear lag", True),
        ("beam", {"L": "2.2 m"}, "shear lag", False),
        ("flexure", {"section": "L 50x50x3 R3"}, "bisects", True),
        ("compression", {"section": "C 100x50x20x3 R12"}, "is 19 % lower", True),
        ("compression", {}, "square corners", False),
    ],
)
def test_warnings(name, changes, words, warned):
    result = run(name, **changes)
    assert any(words in warning for warning in (*result.warnings, *result.not_covered)) == warned


@pytest.mark.parametrize("name", ["section_properties", "column_connectors", "cold_work"])
def test_spanish_sheets_have_no_english_symbols(name):
    sheet = run(name).latex(lang="es")
    assert not [word for word in ("left", "right", "top", "bottom", "angle") if rf"\mathrm{{{word}}}" in sheet]


def test_spanish_terms_are_the_standards_own():
    sheet = run("beam").latex(lang="es") + run("deflection_width").latex(lang="es")
    assert "de cálculo" in sheet
    assert not [word for word in ("Esfuerzo", "Peralte", "de diseño") if word in sheet.replace("Método de diseño", "")]


@pytest.mark.parametrize(("t", "said"), [("1.5 mm", True), ("4 mm", False)])
def test_the_place_of_a_webs_gap_is_marked_as_restored(t, said):
    assert any(reading.ref == "B2.3" for reading in run("web_width", t=t).readings) == said
