"""Table 2.5.1 and Appendix 2.5.1. Values are model-computed from the clause."""

import pytest

from steeltools import InputError, OutOfScope, e090
from tests.every_check.page import verify_sheet
from tests.standards.cases import assert_values
from tests.standards.e090.given_sections import other

AXIAL, MAJOR, MINOR = "compression", "flexure about x", "flexure about y"


# At F_y = 400 MPa the root is 20, and 0.9 P_y is 3600 kN.
@pytest.mark.parametrize(
    ("element", "more", "lambda_p", "lambda_r", "found"),
    [
        ("rolled flange in flexure", {}, 8.5, 20.3678, "Noncompact"),
        ("welded flange in flexure", {"h_over_t_w": 64}, 8.5, 17.8013, "Noncompact"),
        ("flange of a built-up column", {"h_over_t_w": 64}, None, 10.0763, "Slender"),
        ("flange of a built-up column", {}, None, 12.4474, "Slender"),
        ("rolled flange in compression", {}, None, 12.5, "Not slender"),
        ("angles in contact", {}, None, 12.5, "Not slender"),
        ("angle or other unstiffened element", {}, None, 10, "Slender"),
        ("tee stem", {}, None, 16.75, "Not slender"),
        ("box flange", {}, 25, 31.25, "Compact"),
        ("perforated cover plate", {}, None, 41.5, "Not slender"),
        ("web in flexure", {}, 84, 127.5, "Compact"),
        ("web in flexure", {"P_u": "360 kN", "A_g": "100 cm2"}, 60.9, 118.065, "Compact"),
        ("web in flexure", {"P_u": "1800 kN", "A_g": "100 cm2"}, 45.75, 80.325, "Compact"),
        ("web in flexure", {"P_u": "3600 kN", "A_g": "100 cm2"}, 33.25, 33.15, "Compact"),
        ("other stiffened element", {}, None, 33.25, "Not slender"),
        ("round tube in compression", {}, None, 55, "Not slender"),
        ("round tube in flexure", {}, 35, 155, "Compact"),
    ],
)
def test_rows_of_the_table(element, more, lambda_p, lambda_r, found):
    result = e090.element_slenderness(element, "125 mm", "10 mm", "400 MPa", **more)
    assert_values(result, {"value": 12.5, "lambda_r": lambda_r, "regime": found})
    assert result.values.get("lambda_p") == (lambda_p and pytest.approx(lambda_p))


def test_round_tube_in_plastic_design():
    assert_values(e090.element_slenderness("round tube in flexure", "100 mm", "5 mm", "400 MPa"), {"lambda_pd": 22.5})


def test_welded_beam_with_a_small_axial_force():
    flange = e090.element_slenderness("welded flange in flexure", "125 mm", "16 mm", "345 MPa", 75)
    assert_values(flange, {"k_c": 0.46188, "lambda_p": 9.1525, "lambda_r": 19.045})
    web = e090.element_slenderness("web in flexure", "600 mm", "8 mm", "345 MPa", P_u="300 kN", A_g="12800 mm2")
    assert_values(web, {"lambda_p": 71.673, "lambda_r": 129.62})
    whole = e090.classification("I 632x250x16x8", "345/450 MPa", P_u="300 kN")
    assert_values(whole, {"value": 75 / 129.62, "regime": "Noncompact"})


@pytest.mark.parametrize(
    ("section", "action", "found", "ratio"),
    [
        ("I 420x160x10x6", MAJOR, "Compact", 400 / 6 / 127.5),
        ("I 420x160x10x6", AXIAL, "Slender", 400 / 6 / 33.25),
        ("I 660x300x10x10", MINOR, "Noncompact", 15 / 17.8013),
        ("I 660x200x20x10x300x10", MINOR, "Noncompact", 15 / 17.8715),
        ("I 660x300x20x6x200x20", MAJOR, "Noncompact", 620 / 6 / 127.5),
        # The centroid is 376.647 mm down, so h_c = 713.29 mm.
        ("I 660x200x20x6x300x20", MAJOR, "Noncompact", 620 / 6 / (33.25 * (1 + 2.83 * 620 / 713.29))),
        ("W14X90", MAJOR, "Noncompact", 14.5 / 1.42 / 20.3678),
        ("W14X90", AXIAL, "Not slender", 14.5 / 1.42 / 12.5),
        ("C10X20", MAJOR, "Compact", 2.74 / 0.436 / 20.3678),
        ("C10X20", MINOR, "Compact", 22.3 / 33.25),
        ("T 200x100x10x10", AXIAL, "Slender", 20 / 16.75),
        ("T 100x100x10x10", MAJOR, "Not slender", 10 / 16.75),
        ("L 120x80x10", AXIAL, "Slender", 1.2),
        ("2L 120x80x10x10", AXIAL, "Slender", 1.2),
        ("2L 120x80x10", AXIAL, "Not slender", 0.96),
        ("BOX 420x220x10x10", MAJOR, "Compact", 20 / 31.25),
        ("BOX 420x220x10x10", MINOR, "Slender", 40 / 31.25),
        ("BOX 420x220x10x10", AXIAL, "Slender", 40 / 31.25),
        ("BOX 344x220x12x10", AXIAL, "Not slender", 32 / 33.25),
        ("CHS 400x10", MAJOR, "Noncompact", 40 / 155),
        ("CHS 400x10", AXIAL, "Not slender", 40 / 55),
        ("RB 30", MAJOR, "Compact", 0),
    ],
)
def test_sections(section, action, found, ratio):
    result = e090.classification(section, "400/500 MPa", action)
    assert_values(result, {"regime": found, "value": ratio}, 5e-4)
    verify_sheet(result.sheet())


@pytest.mark.parametrize(
    ("h_c", "more", "lambda_r"),
    [("600 mm", {}, 127.3475), ("800 mm", {}, 103.8231), ("400 mm", {"P_u": "1800 kN", "A_g": "100 cm2"}, 103.8231)],
)
def test_unequal_flanges(h_c, more, lambda_r):
    result = e090.unequal_flange_web("600 mm", h_c, "400 MPa", **more)
    assert_values(result, {"value": lambda_r})
    assert result.readings[0].status == "restored"


WEB, WELDED = {"element": "web in flexure"}, {"element": "welded flange in flexure"}


@pytest.mark.parametrize(
    ("check", "changes", "error", "words"),
    [
        (e090.classification, {"section": other()}, InputError, "cannot be classified"),
        (e090.classification, {"P_u": "6000 kN"}, OutOfScope, "axial force exceeds"),
        (e090.element_slenderness, WELDED, InputError, "h_over_t_w"),
        (e090.element_slenderness, WEB | {"P_u": "1 kN"}, InputError, "A_g"),
        (e090.element_slenderness, {"F_y": "70 MPa"}, OutOfScope, "residual"),
        (e090.element_slenderness, WELDED | {"F_y": "100 MPa", "h_over_t_w": 50}, OutOfScope, "residual"),
        (e090.unequal_flange_web, {"A_g": None}, InputError, "A_g"),
        (e090.unequal_flange_web, {"h_c": "801 mm"}, OutOfScope, "between 0.75 and 1.5"),
        (e090.unequal_flange_web, {"h_c": "399 mm"}, OutOfScope, "between 0.75 and 1.5"),
    ],
)
def test_refusals(check, changes, error, words):
    with pytest.raises(error, match=words):
        check(**check.example | changes)
