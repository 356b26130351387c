"""Typed input. The spellings are those seen in Spanish-language spreadsheets, repositories and course notes."""

import math
import random

import pytest

from steeltools import InputError
from steeltools._style import SYSTEMS, Style
from steeltools.units import (
    Angle,
    Area,
    Density,
    Force,
    Inertia,
    Length,
    LineLoad,
    MassPerLength,
    Modulus,
    Moment,
    Pressure,
    Span,
    Stress,
    Temperature,
    kN,
    magnitude,
    mm,
    parse,
    quantity,
)
from steeltools.units._parse import typed

KGF, LBF = 9.80665, 0.45359237 * 9.80665
SPELLINGS = [
    (Force, 1e3 * KGF, "tonf Tonf Tn ton TON t tf toneladas"),
    (Force, KGF, "kg Kg kgf kp"),
    (Force, 1e3, "kN KN kn"),
    (Force, 10, "daN"),
    (Force, 1e3 * LBF, "kip kips k"),
    (Moment, 1e6 * KGF, "tonf-m Tonf·m Tonf.m Tn-m tf·m ton-m t*m tm"),
    (Moment, 1e4 * KGF, "Tonf.cm"),
    (Moment, 1e3 * KGF, "kg-m kgf·m"),
    (Moment, 10 * KGF, "kgf.cm kg-cm"),
    (Moment, 1e6, "kN·m kNm kN-m kN.m kN_·_m kN_m kN–m"),
    (Moment, 1e4, "kNcm kN·cm"),
    (Moment, 1e3 * LBF * 304.8, "kip-ft ft-kips k-ft kip·ft"),
    (Stress, KGF / 100, "kg/cm2 Kg/cm² kg/cm^2 kgf/cm2 kgf/cm² kg/cm**2 kgf_/_cm2"),
    (Stress, 10, "kN/cm2"),
    (Stress, 1, "MPa Mpa N/mm2 N·mm⁻²"),
    (Stress, LBF / 25.4**2, "lb/pulg2 psi"),
    (Stress, 1e3 * LBF / 25.4**2, "ksi k/in2"),
    (LineLoad, KGF / 1e3, "kg/m kgf/m"),
    (LineLoad, KGF, "tonf/m ton/m"),
    (LineLoad, 1, "kN/m"),
    (LineLoad, 1e3 * LBF / 304.8, "klf kip/ft"),
    (Pressure, KGF / 1e6, "kg/m2"),
    (Pressure, KGF / 1e3, "tonf/m2"),
    (Pressure, LBF / 304.8**2, "psf"),
    (Length, 1e3, "m mts"),
    (Length, 10, "cm"),
    (Length, 1, "mm"),
    (Length, 25.4, "pulg in \" ” ″ ''"),
    (Length, 304.8, "pies ft ' ’"),
    (Inertia, 1e4, "cm4 cm⁴ cm^4"),
]


@pytest.mark.parametrize(
    ("kind", "size", "unit"),
    [(kind, size, unit.replace("_", " ")) for kind, size, units in SPELLINGS for unit in units.split()],
)
def test_spellings(kind, size, unit):
    for text in (f"12 {unit}", f"12{unit}", f" 12,0\u00a0{unit} "):
        assert magnitude(parse(text, kind)) == pytest.approx(12 * size, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("3,5 m", Span, 3500),
        ("114,6 mm", Length, 114.6),
        (".5 m", Span, 500),
        ("0,500 m", Span, 500),
        ("1.250 m", Span, 1250),
        ("1.905 mm", Length, 1.905),
        ("1.125 in", Length, 28.575),
        ('3/4"', Length, 19.05),
        ("3/16”", Length, 4.7625),
        ('1 1/2"', Length, 38.1),
        ("3-1/2 in", Length, 88.9),
        ('1½"', Length, 38.1),
        ("12'-6\"", Span, 3810),
        ("12 ft 6 1/2 in", Span, 3822.7),
        ("−5 kN", Force, -5000),
        ("-1 1/2 in", Length, -38.1),
        ("2 530 N", Force, 2530),
        ("2,530.5 N", Force, 2530.5),
        ("2.530,5 N", Force, 2530.5),
        ("2.000.000 N", Force, 2e6),
        ("2,000,000", float, 2e6),
        ("2e5 MPa", Stress, 2e5),
        ("2,039e6 N", Force, 2.039e6),
        ("2.1x10^6 N", Force, 2.1e6),
        ("2×10⁵ MPa", Stress, 2e5),
        ("1.000", float, 1),
        ("85 %", float, 0.85),
        ("30°", Angle, 30),
        ("30º", Angle, 30),
        ("45.000", Angle, 45),
        ("0.5 rad", Angle, math.degrees(0.5)),
        ("212 °F", Temperature, 100),
    ],
)
def test_numbers(text, kind, expected):
    assert magnitude(parse(text, kind)) == pytest.approx(expected, rel=1e-12)


def test_kg_is_a_mass_only_where_a_mass_is_wanted():
    assert parse("39 kg/m", MassPerLength).value == pytest.approx(39)
    assert parse("39 kg/m", LineLoad).value == pytest.approx(39 * KGF)
    assert parse("2400 kg/m3", Density).value == pytest.approx(2400)


@pytest.mark.parametrize(
    ("text", "kind", "readings"),
    [
        ("2,530 kg/cm2", Stress, "2530 or 2.53"),
        ("2.530 kg/cm2", Stress, "2530 or 2.53"),
        ("200.000 MPa", Stress, "200000 or 200"),
        ("1,250 m", Span, "1250 or 1.25"),
        ("4.500 mm", Length, "4500 or 4.5"),
        ("4.525 mm", Span, "4525 or 4.5250"),
        ("8.356 cm4", Inertia, "8356 or 8.3560"),
        ("1.156 cm³", Modulus, "1156 or 1.1560"),
        ("5.381 mm2", Area, "5381 or 5.3810"),
        ("1.234 kN", Force, "1234 or 1.2340"),
        ("1.234 daN", Force, "1234 or 1.2340"),
        ("100.000", float, "100000 or 100"),
    ],
)
def test_an_ambiguous_mark_is_refused_with_both_readings(text, kind, readings):
    with pytest.raises(InputError, match=f"^x: .*ambiguous.*Write {readings}\\.$"):
        parse(text, kind, "x")
    unit = text.partition(" ")[2]
    whole, decimal = (magnitude(parse(f"{number} {unit}", kind)) for number in readings.split(" or "))
    assert whole == pytest.approx(1000 * decimal)


@pytest.mark.parametrize(
    ("value", "kind", "message"),
    [
        (4.5, Span, "needs a unit, such as m, ft"),
        ("4.5", Span, "needs a unit"),
        ("5 kN", Length, "is a force, not a length"),
        (5 * kN, Moment, "is a force, not a moment"),
        (5 * mm, float, "is a length, not a number"),
        ("5 furlongs", Length, "unknown or ambiguous"),
        ("5 ton-ft", Moment, "unknown or ambiguous"),
        ("2530 k/cm2", Stress, "unknown or ambiguous"),
        ("5 km", Moment, "unknown or ambiguous"),
        ("30 %", Angle, "unknown or ambiguous"),
        ("5 m 20 cm", Span, "unknown or ambiguous"),
        ("5 kN/", Force, "unknown or ambiguous"),
        ("5 m^999", Length, "unknown or ambiguous"),
        ("", Length, "not a number"),
        ("1.2.3 m", Length, "not a number"),
        ("1/0 in", Length, "not a number"),
        ("nan", float, "not a number"),
        ("9" * 500, float, "not a number"),
        (True, float, "not a number"),
        (None, float, "not a number"),
        (1j, float, "not a number"),
        ("1e999 m", Length, "finite"),
        (math.nan, float, "finite"),
        (math.inf * mm, Length, "finite"),
        (10**400, float, "finite"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_refusals_name_the_input_and_the_cause(value, kind, message):
    with pytest.raises(InputError, match=f"^x: .*{message}") as caught:
        parse(value, kind, "x")
    assert caught.value.name == "x"
    assert caught.value.text(Style("es")) != str(caught.value)


def test_nothing_is_evaluated(tmp_path):
    target = tmp_path / "made"
    for text in ("2*3 m", "2+3 m", "2**3 m", "(5) m", "pi m", f"open({str(target)!r}, 'w')", "5 m.__class__"):
        with pytest.raises(InputError):
            parse(text, Length)
    assert not target.exists()


def test_any_text_gives_a_finite_value_or_an_input_error():
    rng = random.Random(0)
    parts = [*"0123456789.,/-+ ^e'\"%°²½x()·", "10", "000", "kN", "m", "cm", "in", "ft", "kg"]
    read = 0
    for _ in range(5000):
        try:
            found = parse(str(rng.randrange(9)) + "".join(rng.choices(parts, k=rng.randint(0, 6))))
        except InputError as error:
            assert str(error)
        else:
            assert math.isfinite(magnitude(found)) and str(found)
            read += 1
    assert read > 500


@pytest.mark.parametrize("kind", [float, Length, Span, Area, Modulus, Inertia, Force, Moment, Stress, Pressure])
def test_typed_text_reads_back(kind):
    rng = random.Random(1)
    for _ in range(200):
        how = Style(units=rng.choice(SYSTEMS), decimal_comma=rng.random() < 0.5)
        value = quantity(rng.choice((1, -1)) * 10 ** rng.uniform(-4, 12), kind)
        assert magnitude(parse(typed(value, how, 4), kind)) == pytest.approx(magnitude(value), rel=5e-4)
