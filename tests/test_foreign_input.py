"""Input as other programs and libraries spell it, and input that is too large."""

import itertools

import numpy as np
import pint
import pytest

import steeltools as st
from steeltools import InputError, e090, lrfd_notes
from steeltools.calc import plain
from steeltools.materials import steel
from steeltools.sections import section
from steeltools.units import Angle, Force, MassPerLength, Moment, Span, Stress, Temperature, kN, m, parse

u = pint.UnitRegistry()
COLUMN = {"section": "W14X90", "steel": "A992", "KL_x": "3 m", "KL_y": "3 m", "P_u": "9 kN"}


@pytest.mark.parametrize(
    ("value", "kind", "text"),
    [
        (6 * u.m, Span, "6 m"),
        (2 * u.kip * u.ft, Moment, "2 kip-ft"),
        (2530 * u.kgf / u.cm**2, Stress, "2530 kg/cm2"),
        (30 * u.kg / u.m, MassPerLength, "30 kg/m"),
        (np.pi / 6 * u.rad, Angle, "30"),
        (30 * u.deg, Angle, "30"),
        (u.Quantity(212, "degF"), Temperature, "100 °C"),
        (3 * u.m / (200 * u.cm), float, "1.5"),
        ("12'6", Span, "150 in"),
        ("12’-6 1/2", Span, "150.5 in"),
        ("12 FT 6", Span, "150 in"),
        ("12 pies 6 pulgadas", Span, "150 in"),
    ],
)
def test_values(value, kind, text):
    assert plain(parse(value, kind)) == pytest.approx(plain(parse(text, kind)))


@pytest.mark.parametrize(
    ("value", "kind"),
    [(5 * u.kg, Force), (5 * u.A, Force), (30 * u.deg, float), ([1, 2] * u.m, Span), ("1'000", Span), ("1'50", Span)],
)
def test_values_that_are_refused(value, kind):
    with pytest.raises(InputError):
        parse(value, kind)


def test_pint_in_a_check_and_a_sweep():
    result = e090.flexure(section="W14X90", steel="A992", L_b=6 * u.m, M_u=500 * u.kN * u.m)
    assert result.ratio == result.replace(L_b="6 m", M_u="500 kN*m").ratio
    assert st.sweep(result, L_b=[3, 6] * u.m, M_u=500 * u.kN * u.m).ratio[1] == pytest.approx(result.ratio)


@pytest.mark.parametrize("text", ["HE-A 300", "he-a300", "HE A 300", "HE-A-300", "HE_300_A", "HE.A 300", "IPB-l 300"])
def test_section_names(text):
    assert section(text) == section("HEA300")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("A992Fy50", "A992"),
        ("ASTM A992 Fy=50 ksi", "A992"),
        ("A992_Fy345", "A992"),
        ("A36Fy36", "A36"),
        ("A572Fy50", "A572-50"),
        ("A572Gr50", "A572-50"),
        ("A53GrB", "A53-B"),
        ("A500GrB42", "A500-B"),
        ("A500GrB46", "A500-B rectangular"),
        ("A500GrBFy46", "A500-B rectangular"),
        ("A653SQGr33", "A653-33"),
    ],
)
def test_steel_names(text, name):
    assert steel(text).name == name


@pytest.mark.parametrize("text", ["A992Fy65", "A36Fy50", "A500Fy46"])
def test_a_yield_stress_must_name_one_grade(text):
    with pytest.raises(InputError):
        steel(text)


def test_too_many_points():
    result, x = e090.compression(**COLUMN), np.linspace(1, 9, 150)
    for inputs in (
        {"KL_x": x * m, "KL_y": x * m, "P_u": x * kN},
        {"KL_x": x * m, "KL_y": x * m, "symbols": "F_cr"},
        {"KL_x": range(10**12)},
        {"KL_x": itertools.repeat("3 m")},
    ):
        with pytest.raises(InputError, match="more than .* points"):
            st.sweep(result, **inputs)


@pytest.mark.parametrize("bolts", ["0, 0 mm; " * 2001, itertools.repeat(("0 mm", "0 mm"))], ids=["text", "endless"])
def test_too_long_a_list(bolts):
    with pytest.raises(InputError, match="at most .* items"):
        lrfd_notes.bolt_pattern(**lrfd_notes.bolt_pattern.example | {"bolts": bolts})


@pytest.mark.parametrize("line", ["{} = 1", "[{}]", "x = {{ {} = 1 }}"])
@pytest.mark.parametrize("part", ["a", '"a"'])
def test_too_deep_a_key(line, part):
    with pytest.raises(InputError, match="line 2: A name may have at most 20 parts"):
        st.open_design(f"version = 1\n{line.format('.'.join([part] * 21))}".encode())
