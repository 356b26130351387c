"""The cell for stock handcalcs, on formulas chosen for its traps. ``tests/every_check`` runs it on every example."""

import random
from math import log

import pytest

import steeltools as st
from steeltools import e090
from steeltools.calc import Signed, balance, ceil, limit_state, requirement, solve, sqrt
from steeltools.calc._handcalcs.arithmetic import written
from steeltools.units import Area, Force, Length, MPa, kN, mm, psi
from tests.every_check import cells

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:handcalcs")
COLUMN = {"section": "W14X90", "steel": "A992", "KL_x": "4.5 m", "KL_y": "4.5 m", "P_u": "3000 kN"}


def edited(cell, old, new):
    assert old in cell
    return cells.run(cell.replace(old, new))


@st.check
def awkward(a: Signed[Length], m: Length, N: Force) -> Force:
    """Longitudinal parameters."""
    x = -(a + m)  # 50% of F_y & $5 {b} \input, to ignore
    x = m - a
    x = 2 * x
    c = max(a, 0)
    A = c * m + m**2
    n = ceil(x / m)
    analog = log(n) * 2
    λ = analog / sqrt(n) * (n + 1)
    R = λ * A * 5000 * psi
    limit_state("Odd", R, N)
    return R


def test_awkward_names_signs_and_comments():
    result = awkward(a="-30 mm", m="100 mm", N="5 kN")
    cell = result.handcalcs()
    lines, names = cells.printed_lines(cell), cells.run(cell)
    assert lines[3:] == [
        "x_1 = -1 * (a + m_1)",
        "x_2 = m_1 - (a * 1)",
        "x = 2 * x_2",
        "c = max(a, 0 * mm)",
        "A = c * m_1 + m_1**2",
        "n = ceil(x / m_1)",
        "anaLog = log(n) * 2",
        "lamb = (anaLog / sqrt(n)) * (n + 1)",
        "R = lamb * A * 5000 * (lbf / inch**2)",
        "ratio = N_1 / R",
        "if ratio <= 1:",
        "elif ratio > 1:",
    ]
    assert names["R"] == result.value and names["m"] == 1000 * mm
    assert cell.splitlines()[2].endswith("sqrt; from math import log; from steeltools.calc import ceil")
    assert not set("%&${}\\_") & set(next(line for line in cell.splitlines() if "50" in line).partition("#")[2])


def test_an_edit_reaches_only_the_lines_that_depend_on_it():
    cell = e090.compression(**COLUMN).handcalcs()
    names, again = edited(cell, "KL_x = (4.5", "KL_x = (9"), e090.compression(**COLUMN | {"KL_x": "9 m"})
    for symbol in ("phi_P_nx", "phi_P_ny", "phi_P_n"):
        assert names[symbol] / again[symbol] == pytest.approx(1)


def test_an_edit_that_takes_another_branch_stops_the_cell():
    with pytest.raises(ValueError, match="rige otro caso"):
        edited(e090.compression(**COLUMN).handcalcs("es"), "KL_y = (4.5", "KL_y = (15")


def test_language_and_units():
    cell = e090.compression(**COLUMN | {"P_u": "300 tonf"}).handcalcs("es", "mks")
    assert "P_u = (300 * tonf)" in cell and "Parámetro de esbeltez" in cell and 'st.configure(units="mks")' in cell


def test_a_small_value_keeps_its_figures():
    cell = e090.flexure(section="W14X90", steel="A992", L_b="6 m").handcalcs(units="mks")
    assert cell.startswith("%%render\n") and 'X_2 = X_2.to("cm⁴/tonf²")' in cell
    assert awkward(a="-99.9 mm", m="100 mm", N="0.1 kN").handcalcs().startswith("%%render 6\n")  # 0.000042


@st.step
def excess(d: Length, P: Force) -> Force:
    R = d**2 * 250 * MPa - P
    return R


@st.check
def rod(P: Force, s: Length, d_b: Length, spare: Area) -> Length:
    d = solve(excess, 1 * mm, 100 * mm, P)  # Side
    T = d**2 * 250 * MPa
    balance("Equilibrium", T, P)
    requirement("Spacing", s >= 3 * d_b)
    return d


def test_an_iteration_is_given_with_its_source_and_a_rule_met_exactly_still_holds():
    cell = rod(P=100 * kN, s="57.14999999999 mm", d_b="19.05000001 mm", spare="1 cm2").handcalcs()
    assert "d = (20 * mm)  # Side; Found by iteration; given value" in cell
    assert "spare = (100 * mm**2)  # no line below uses it" in cell
    assert "if s * 1.000000001 >= 3 * d_b:  # Spacing: met" in cell
    assert cells.run(cell)["T"] == 100 * kN
    with pytest.raises(ValueError, match="another branch"):
        edited(cell, "P = (100", "P = (120")


@pytest.mark.parametrize(
    "code", ["-(v0 + v1)", "v0 / sqrt(v1) * (v2 + v3)", "min(v0 / v1, (v2 + v3) / v4)", "v0 + ceil(v1)"]
)
def test_the_reader_notices_what_stock_handcalcs_misprints(code):
    assert cells.misprint(code)


def formula(dice, depth):
    kind = dice.choice(["+", "-", "*", "/", "/", "**", "neg", "call", "call"]) if depth else "name"
    parts = [formula(dice, dice.randrange(depth)) for _ in range(2 * bool(depth))]
    if kind == "call":
        name = dice.choice(["sqrt", "min", "max", "abs", "ceil", "log", "log10", "sin", "cosd"])
        return kind, name, *parts[: 1 + (name in ("min", "max"))]
    return (kind, f"v{dice.randrange(20)}") if kind == "name" else (kind, *parts[: 1 + (kind != "neg")])


def misprints(seeds):
    signs = {f"v{at}": at - 3 for at in range(20)}
    codes = (written(formula(random.Random(seed), 5), signs) for seed in seeds)
    return [code for code in codes if cells.shape(f"x = {code}") and cells.misprint(code)]


def test_any_formula_prints_as_it_computes():
    assert misprints(range(30)) == []
