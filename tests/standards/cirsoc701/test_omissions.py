"""What a member check assumes or leaves out must show in its warnings."""

from math import pi

import pytest

from steeltools import cirsoc701 as c


def run(name, **changes):
    check = getattr(c, name)
    return check(**{key: value for key, value in (check.example | changes).items() if value is not None})


@pytest.mark.parametrize(
    ("name", "changes", "words", "warned"),
    [
        ("flexure", {"section": "T 80x80x6"}, "top is taken", True),
        ("flexure", {"section": "T 80x80x6", "compressed": "top"}, "top is taken", False),
        ("flexure", {}, "top is taken", False),
        ("tension", {"A_e": None, "A_n": "7 cm2"}, "shear lag", True),
        ("tension", {}, "shear lag", False),
        ("beam_column", {}, "not amplified", False),
        ("beam_column", {"M_uy": "0.5 kN*m"}, "not amplified", True),
        ("beam_column", {"M1_over_M2_x": None, "P_u": "5 kN"}, "not amplified", False),
        ("angle_with_axial_force", {"M1_over_M2": None}, "not amplified", True),
    ],
)
def test_warnings(name, changes, words, warned):
    assert any(words in warning for warning in run(name, **changes).warnings) == warned


def test_a_moment_taken_as_given_shows_its_amplifier():
    P_e = pi**2 * 69600 * (80 * 120**3 - 72 * 112**3) / 12 / 2500**2
    warnings = " ".join(run("beam_column", M1_over_M2_x=None).warnings)
    assert f"by {1 / (1 - 50e3 / P_e):.3f}" in warnings


@pytest.mark.parametrize("name", ["flexure", "beam_column", "tension_with_bending"])
def test_an_angle_is_bent_its_weaker_way(name):
    angle = {"section": "L 75x75x6", "A_e": None} | ({} if name == "flexure" else {"P_u": "5 kN"})
    ratios = [run(name, **angle, compressed=side).ratio for side in (None, "bottom", "top")]
    assert ratios[0] == pytest.approx(ratios[1])
    assert ratios[0] > ratios[2]


@pytest.mark.parametrize("name", ["angle_with_axial_force", "cladding_laps", "single_row_area"])
def test_spanish_sheets_have_no_english_symbols(name):
    sheet = run(name).latex(lang="es")
    assert not [word for word in ("ratio", "slope", "faces") if rf"\mathrm{{{word}}}" in sheet]
