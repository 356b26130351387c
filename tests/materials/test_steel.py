import pytest
from pytest import approx

from steeltools import InputError
from steeltools._style import Style
from steeltools.materials import Steel, steel
from steeltools.units import MPa, ksi

# E.090 Table 10.2.6, with the lower end of each range.
TABLE = {
    "A36": (250, 400),
    "A53 Grado B": (240, 415),
    "A500 Grado A": (228, 310),
    "A500 Grado B": (290, 400),
    "A501": (250, 400),
    "A529": (290, 415),
    "A570 Grado 40": (275, 380),
    "A570 Grado 45": (310, 415),
    "A570 Grado 50": (345, 450),
    "A709 Grado 36": (250, 400),
    "A572 Grado 42": (290, 415),
    "A572 Grado 50": (345, 450),
    "A606": (310, 450),
    "A607 Grado 45": (310, 410),
    "A607 Grado 50": (345, 450),
    "A607 Grado 55": (380, 480),
    "A618 Grado Ib": (315, 450),
    "A709 Grado 50": (345, 450),
    "A709 Grado 50W": (345, 485),
    "A572 Grado 60": (415, 515),
    "A572 Grado 65": (450, 550),
}
TYPED = {
    "A992": (345, 450),
    "345/450 MPa": (345, 450),
    "345 / 450 N/mm²": (345, 450),
    "248,2/400 MPa": (248.2, 400),
    "2530/4080 kg/cm2": (248.108, 400.111),
    "2530 kg/cm2 / 4080 kg/cm2": (248.108, 400.111),
    "50/65 ksi": (344.738, 448.159),
    "Fy = 345, Fu = 450 MPa": (345, 450),
    "550/550 MPa": (550, 550),
}


@pytest.mark.parametrize(("text", "expected"), [*(("ASTM " + k, v) for k, v in TABLE.items()), *TYPED.items()])
def test_strengths(text, expected):
    found = Steel.parse(text)
    assert (found.F_y / MPa, found.F_u / MPa) == approx(expected, rel=1e-5)
    assert steel(found.name) == found


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("A36", ["a-36", "ASTM 36", "ASTM A36/A36M", "Acero A 36", "\ufeffA36\r\n"]),
        ("A572-50", ["A572 Gr. 50", "A572Gr50", "A572-G50", "A-572 grade 50"]),
        ("A500-B", ["A500B", "A500GrB", "A500 Gr. B redondo"]),
        ("A500-C rectangular", ["A500 Gr. C rect", "A500 C cuadrado"]),
        ("S355", ["S355JR", "S 355 J2", "S355J2H"]),
        ("F-24", ["F24"]),
        ("A653-50", ["A653 SS 50", "A653 SS Grade 50 Class 1"]),
        ("A514 t<=65", ["A514 t ≤ 65 mm"]),
    ],
)
def test_spellings(name, texts):
    assert {steel(text).name for text in texts} == {name}


def test_every_option_reads_back_and_an_astm_grade_is_its_yield_stress_in_ksi():
    for name in Steel.options():
        found, grade = steel(name), name.partition("-")[2]
        assert found.name == name
        if name[0] == "A" and grade.isdigit():
            assert found.F_y / ksi == approx(int(grade), rel=0.012), name


def test_a_name_that_does_not_say_takes_the_weaker_form_or_shows_its_limit():
    assert steel("A500-B").F_y < steel("A500-B rectangular").F_y
    assert steel("A514").F_y < steel("A514 t<=65").F_y
    assert (steel("S355").text(), steel("A36").text()) == ("S355 (t ≤ 40 mm)", "A36")


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("A572", "Use one of: A572-42, A572-50"),
        ("A653 SS 50 class 4", "does not name one grade"),
        ("A922", "Did you mean A992"),
        ("345 MPa", "both Fy/Fu"),
        ("345/450", "needs a unit"),
        ("345/450 kN", "not a stress"),
        ("450/345 MPa", "less than Fy"),
        ("50/65 MPa", "Check its unit"),
        ("2530/4080 MPa", "Check its unit"),
        ("-345/450 MPa", "not a realistic"),
        ("2,530/4,080 kg/cm2", "ambiguous"),
        ("", "Give a grade"),
        (36, "as text"),
    ],
)
def test_refusals(text, says):
    with pytest.raises(InputError, match=says) as caught:
        steel(text)
    assert caught.value.text(Style(lang="es")) != caught.value.text(Style())


def test_a_steel_built_in_python_is_checked_too():
    with pytest.raises(InputError, match="less than Fy"):
        Steel(name="Mill test", F_y=400 * MPa, F_u=300 * MPa)
