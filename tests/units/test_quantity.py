"""Arithmetic and display of quantities, and the habits of forallpeople that they must not have."""

import copy
import math
import operator
import pickle
import subprocess
import sys

import numpy as np
import pytest
from forallpeople import Physical

import steeltools as st
from steeltools._errors import UnitError
from steeltools._style import SYSTEMS, Style, significant
from steeltools.calc import sqrt
from steeltools.units import LineLoad, MPa, N, Span, Unit, cm, ft, inch, kg, kgf, kip, kN, m, mm, parse, quantity, tonf


@pytest.mark.parametrize(
    "strip",
    [
        lambda: math.sqrt(1200 * MPa),
        lambda: float(1500 * mm),
        lambda: int(1500 * mm),
        lambda: np.array([900 * mm, 1100 * mm], dtype=float),
        lambda: 2 ** (3 * mm),
        lambda: mm ** (3 * mm),
    ],
)
def test_a_unit_is_never_dropped(strip):
    with pytest.raises(ValueError) as caught:
        strip()
    assert isinstance(caught.value, UnitError) or isinstance(caught.value.__cause__, UnitError)


@pytest.mark.parametrize("operation", [operator.add, operator.sub, operator.lt, operator.le, operator.gt, operator.ge])
@pytest.mark.parametrize("other", [400, 3.0, 2 * kN])
def test_only_like_quantities_add_and_compare(operation, other):
    for pair in ((500 * mm, other), (other, 500 * mm)):
        with pytest.raises(UnitError, match="units differ"):
            operation(*pair)


def test_zero_and_infinity_go_with_any_unit():
    assert 0 < 5 * kN < math.inf
    assert sum([2 * kN, 3 * kN]) == 5 * kN
    assert 0 - 5 * kN == -5 * kN
    assert 500 * mm != 500 and 500 * mm != 0.5 and 1 * mm != 1 * N


def test_a_prefixed_quantity_keeps_its_dimension():
    assert (2 * mm).prefix("m") ** 2 == 4 * mm * mm


def test_arithmetic():
    assert 3 * tonf / (2 * kgf) == pytest.approx(1500)
    assert 12 * inch == ft and 0.1 * cm == mm
    assert (kip / inch**2).value == pytest.approx(6894757.293168)
    assert sqrt(1200 * MPa) * sqrt(3 * MPa) == 60 * MPa
    assert (8 * mm**3) ** (1 / 3) == 2 * mm
    assert mm**0.1 * mm**0.2 / mm**0.3 == 1
    assert np.sqrt(4 * mm * mm) == np.float64(2) * mm
    with pytest.raises(ValueError, match="domain"):
        (-4 * mm) ** 0.5


def test_augmented_assignment_leaves_the_unit_alone():
    length = mm
    length += mm
    length *= 3
    assert (length / mm, mm.value) == (6, 0.001)


def test_arrays_become_lists_of_quantities():
    assert np.array([1.0, 2.0]) * m == m * np.array([1, 2]) == [1 * m, 2 * m]
    assert np.array([[1.0], [2.0]]) * m == [[1 * m], [2 * m]]
    assert np.array([1.0, 2.0]) / m == [1 / m, 2 / m]
    assert m / np.array([1.0, 2.0]) == [1 * m, 0.5 * m]


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (200_000 * MPa, ("200000 MPa", "2.039×10⁶ kgf/cm²", "29010 ksi")),
        (5299 * kN, ("5299 kN", "540.3 tonf", "1191 kip")),
        (2 * kip / inch, ("350.3 kN/m", "35.72 tonf/m", "24 kip/ft")),
        (100 * kN * m, ("100 kN·m", "10.2 tonf·m", "73.76 kip·ft")),
        (94 * mm, ("94 mm", "9.4 cm", "3.701 in")),
        (quantity(4500, Span), ("4.5 m", "4.5 m", "14.76 ft")),
        (2.6e-4 / MPa**2, ("260×10⁻⁶ MPa⁻²", "2.5×10⁻⁶ cm⁴/kgf²", "0.01236 ksi⁻²")),
        (816e9 * mm**6, ("816×10⁹ mm⁶", "816000 cm⁶", "3039 in⁶")),
        ((10 * mm) ** 14, ("100×10¹² mm¹⁴", "1 cm¹⁴", "2.149×10⁻⁶ in¹⁴")),
        (39 * kg / m, ("39 kg/m", "39 kg/m", "26.21 lb/ft")),
    ],
)
def test_display_systems(value, shown):
    for units, text in zip(SYSTEMS, shown, strict=True):
        st.configure(units=units)
        assert repr(value) == str(value) == f"{value}" == text
        assert (parse(text, value.kind) / value) == pytest.approx(1, rel=5e-4)


@pytest.mark.parametrize(
    ("number", "expected"),
    [
        (0, ("0", 0)),
        (1.0005, ("1.001", 0)),
        (-2.5, ("-2.5", 0)),
        (999.96, ("1000", 0)),
        (999_960, ("1", 6)),
        (123_456, ("123500", 0)),
        (0.0012345, ("0.001235", 0)),
        (0.00026, ("260", -6)),
    ],
)
def test_four_significant_figures(number, expected):
    assert significant(number) == expected


def test_formats_and_chosen_units():
    assert (4.5 * m).text(Style(decimal_comma=True)) == "4,5 m"
    assert f"{5 * kN:.2f}" == "5.00 kN"
    assert (5 * kN).latex == r"$5\ \mathrm{kN}$"
    assert repr((tonf * m).to("kg-m")) == "1000 kg-m"
    assert f"{(tonf * m).to('kg-m'):L}" == r"1000\ \mathrm{kg{\cdot}m}"
    assert f"{(kgf / cm**2).to('kg/cm2'):L}" == r"1\ \mathrm{kg/cm^{2}}"
    with pytest.raises(st.InputError, match="cannot be expressed"):
        (5 * kN).to("m")


def test_a_wrong_setting_is_refused_and_changes_nothing():
    with pytest.raises(st.InputError, match="units: .*si, mks, us"):
        st.configure(lang="es", units="imperial")
    assert str(st.InputError("x", "This input is required.")) == "x: This input is required."


@pytest.mark.parametrize("clone", [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
@pytest.mark.parametrize("value", [4.5 * m, quantity(2, LineLoad), sqrt(MPa), (5 * kN).to("kgf"), MPa, m, kg])
def test_copies_are_the_same(clone, value):
    again = clone(value)
    assert (again, repr(again), hash(again)) == (value, repr(value), hash(value))
    assert isinstance(again, Unit) == isinstance(value, Unit)
    assert clone(4.5 * m).kind is m.kind


def test_stock_quantities_mix_with_ours():
    stock = Physical(2000, kN.dimensions, 1)
    assert isinstance(kN, Physical)
    assert stock + kN == kN + stock == 3 * kN
    assert stock * m == 2 * kN * m and stock / kN == 2 and kN < stock


OURS = "import steeltools as st; from steeltools import e090, units as u"
THEIRS = "import forallpeople as si; si.environment('structural'); before = repr(5299 * si.kN), repr(2 * si.kip)"
USE = """
from handcalcs.decorator import handcalc

r = e090.flexural_buckling(KL=4.5 * si.m, r=94 * si.mm, A_g="171 cm2", F_y=50 * si.ksi, P_u=600 * si.kip)
assert abs(r["P_u"] / u.kN - 2668.93) < 0.01 and abs(r["F_y"] / u.MPa - 344.738) < 0.001
assert (repr(5299 * si.kN), repr(2 * si.kip)) == before == ("5.299 MN", "2.000 kip")
assert repr(5299 * u.kN) == "5299 kN" and "F_{cr}" in r.latex()

@handcalc()
def stock(P, A):
    f = P / A
    return f

latex, f = stock(10 * u.kN, 100 * u.mm**2)
assert f == 100 * u.MPa and "100.000" in latex and "MPa" in latex, latex
assert "MPa" in stock(10 * si.kN, 100 * si.mm**2)[0]

E = 200_000 * si.MPa

@st.step()
def strain(f: u.Stress) -> float:
    epsilon = (f + 100 * si.MPa) / E
    return epsilon

assert abs(strain(100 * si.MPa).value - 0.001) < 1e-12 and abs(strain.plain(100) - 0.001) < 1e-12
si.environment("default")
assert r.replace().capacity == r.capacity
"""


@pytest.mark.parametrize("imports", [(OURS, THEIRS), (THEIRS, OURS)], ids=["ours first", "theirs first"])
def test_beside_a_users_own_environment_and_stock_handcalcs(imports, tmp_path):
    script = tmp_path / "user.py"
    script.write_text("\n".join((*imports, USE)), encoding="utf-8")
    command = "import runpy, sys; runpy.run_path(sys.argv[1], run_name='__main__')"
    root = st.__path__[0] + "/.."
    done = subprocess.run([sys.executable, "-c", command, script], capture_output=True, text=True, cwd=root)
    assert done.returncode == 0, done.stderr
