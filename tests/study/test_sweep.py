from math import isnan, pi, sqrt
from typing import Literal

import numpy as np
import pandas as pd
import pytest

import steeltools as st
from steeltools import e090
from steeltools.calc import OrZero, OutOfScope, limit_state, requirement
from steeltools.calc._evaluate import Evaluator, Gap
from steeltools.units import Angle, Force, Length, Moment, MPa, Span, cm, ft, kN, m, mm

COLUMN = {"KL": "4.5 m", "r": "94 mm", "A_g": "17100 mm2", "F_y": "345 MPa", "P_u": "3000 kN"}


def strength(KL, F_y=345):
    slenderness = KL / (94 * pi) * sqrt(F_y / 200_000)
    return 0.85 * 17_100 * F_y * (0.658 ** (slenderness**2) if slenderness <= 1.5 else 0.877 / slenderness**2)


@pytest.fixture
def column():
    return e090.flexural_buckling(**COLUMN)


@st.check("9.9")
def cantilever(L: Span, P: OrZero[Force]) -> Moment:
    if L > 6 * m:
        raise OutOfScope("9.9", "The length {L} is above {limit}.", L=L, limit=6 * m)
    V_n = 100 * kN
    limit_state("Shear", V_n, P)
    M_n = 200 * kN * m
    M = P * L
    limit_state("Flexure", M_n, M)
    requirement("Least length", L >= 0.5 * m)
    return M_n


@st.check()
def plies(t: tuple[Length, ...], *, side: Literal["one", "two"] = "one", n: int = 1, theta: Angle = 30) -> Length:
    g = n * sum(t)
    if side == "two":
        g_2 = 2 * g
        return g_2
    return g


def test_a_row_for_each_value(column):
    table = st.sweep(column, KL=[3 * m, "8,5 m", 50 * ft])
    assert list(table) == ["KL [m]", "capacity [kN]", "ratio", "ok", "governing", "regime", "reason"]
    assert list(table["KL [m]"]) == [3, 8.5, 15.24]
    expected = [strength(KL) / 1000 for KL in (3000, 8500, 15_240)]
    assert list(table["capacity [kN]"]) == pytest.approx(expected)
    assert list(table["ratio"]) == pytest.approx([3000 / value for value in expected])
    assert list(table["ok"]) == [True, False, False]
    assert list(table["regime"]) == ["Inelastic", "Inelastic", "Elastic"]
    assert set(table["governing"]) == {"Flexural buckling"}


@pytest.mark.parametrize(
    "values",
    [
        np.linspace(2, 4, 3) * m,
        (x * m for x in (2, 3, 4)),
        np.array(["2 m", "300 cm", "4m"]),
        pd.Series(["2 m", "3 m", "4 m"]),
    ],
)
def test_any_iterable_of_values(column, values):
    assert list(st.sweep(column, KL=values)["KL [m]"]) == [2, 3, 4]


def test_two_inputs_give_a_grid(column):
    table = st.sweep(column, KL=[2 * m, 4 * m, 6 * m], F_y=[250 * MPa, 345 * MPa])
    grid = table.pivot(index="KL [m]", columns="F_y [MPa]", values="capacity [kN]")
    assert grid.shape == (3, 2)
    assert grid.loc[6, 250] == pytest.approx(strength(6000, 250) / 1000)
    assert grid.loc[2, 345] == pytest.approx(strength(2000) / 1000)


@pytest.mark.parametrize("source", [e090.flexural_buckling, "e090.flexural_buckling"])
def test_from_a_check_and_without_a_demand(source):
    table = st.sweep(source, **{**COLUMN, "KL": ["3 m", "4 m"], "P_u": None})
    assert table["capacity [kN]"][1] == pytest.approx(strength(4000) / 1000)
    assert table["ratio"].isna().all() and table["ok"].isna().all()


def test_display_system_language_and_symbols(column):
    table = st.sweep(column, KL=[400 * cm], F_y="250 MPa", symbols=["F_cr", "lambda_c"], units="mks", lang="es")
    assert table["capacity [tonf]"][0] == pytest.approx(strength(4000, 250) / 9806.65)
    assert table["F_cr [kgf/cm²]"][0] == pytest.approx(strength(4000, 250) / 0.85 / 171 / 9.80665)
    assert table["lambda_c"][0] == pytest.approx(4000 / (94 * pi) * sqrt(250 / 200_000))
    assert table["governing"][0] == "Pandeo por flexión"


def test_gaps_and_capacities_in_two_units():
    table = st.sweep(cantilever, L=["7 m", "1 m", "4 m", "0.2 m"], P="80 kN")
    assert table["reason"][0] == "Outside the scope of 9.9: The length 7 m is above 6 m."
    assert isnan(table["ratio"][0]) and table["ok"][0] is pd.NA
    assert list(table["governing"]) == ["", "Shear", "Flexure", "Least length"]
    assert list(table["capacity [kN]"].fillna(0)) == [0, 100, 0, 100]
    assert list(table["capacity [kN·m]"].fillna(0)) == [0, 0, 200, 0]
    assert list(table[table.ok]["L [m]"]) == [1]


def test_every_point_refused():
    table = st.sweep(cantilever(1 * m, 1 * kN), L=[7 * m, 8 * m], units="us", symbols="M")
    assert table["capacity [kip]"].isna().all()
    assert "26.25 ft" in table["reason"][1]


def test_a_value_that_is_not_a_strength_and_inputs_that_are_lists():
    held = st.sweep(plies, t=[10 * mm, 5 * mm], side=["one", "two"], n=range(1, 3), theta=[45.0], symbols=["g_2"])
    assert list(held["g [mm]"]) == [15, 30, 30, 60]
    assert list(held["g_2 [mm]"].fillna(0)) == [0, 0, 30, 60]
    assert list(held["n"]) == [1, 2, 1, 2] and set(held["theta [°]"]) == {45}
    for lists in ([["10 mm"], ["10 mm", "2 mm"]], ["10 mm", "10; 2 mm"]):
        assert list(st.sweep(plies, t=lists)["g [mm]"]) == [10, 12]


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"KL": [3, 4]}, "KL: 3 needs a unit"),
        ({"KL": np.linspace(1, 2, 3)}, "needs a unit"),
        ({"KL": [3 * m, -1 * m, 4 * m]}, "greater than zero"),
        ({"KL": [3 * m, float("nan") * m, 4 * m]}, "finite"),
        ({"KL": [3 * m, 1e40 * m]}, "finite"),
        ({"KL": [3 * m, 4 * kN]}, "is a force"),
        ({"KL": [3 * m, None]}, "required"),
        ({"KL": ["3 m", "2,530 m"]}, "ambiguous"),
        ({"KL": []}, "empty"),
        ({"KL": "3 m"}, "at least one input"),
        ({"kl": ["3 m"]}, "Did you mean KL"),
        ({"KL": ["3 m"], "symbols": ["Fcr"]}, "F_cr"),
        ({"KL": ["3 m"], "units": "imperial"}, "not an option"),
    ],
)
def test_bad_values_are_refused(column, inputs, message):
    with pytest.raises(st.InputError, match=message):
        st.sweep(column, **inputs)


def test_a_check_is_not_filled_from_its_example():
    with pytest.raises(st.InputError, match="r: This input is required"):
        st.sweep(e090.flexural_buckling, KL=["3 m"])
    with pytest.raises(st.InputError, match="a result or a check"):
        st.sweep(42, KL=["3 m"])


def test_a_formula_that_mixes_units_gives_no_table():
    @st.check()
    def wrong(L: Span) -> Span:
        x = L + 3
        return x

    with pytest.raises(st.InputError, match="units differ"):
        st.sweep(wrong, L=["1 m"])


def test_the_evaluator_keeps_each_refusal():
    result = cantilever(1 * m, 80 * kN)
    evaluator = Evaluator(result.check, result.inputs)
    assert evaluator.at({"L": 5000.0}).ratio == pytest.approx(2)
    gap = evaluator.along("L", [7000.0, 1000.0])[0]
    assert isinstance(gap, Gap) and isinstance(gap.error, OutOfScope) and "7 m" in gap.reason()


def test_section_names():
    beam = e090.flexure(section="W14X90", steel="A992", L_b="1 m")
    table = st.sweep(beam, section=["w 18x50", "W21X44"])
    assert list(table["section"]) == ["W18X50", "W21X44"]
    plastic = [0.9 * beam["F_y"] / MPa * Z_x * 25.4**3 / 1e6 for Z_x in (101, 95.4)]
    assert list(table["capacity [kN·m]"]) == pytest.approx(plastic, rel=0.005)
    with pytest.raises(st.InputError, match="section"):
        st.sweep(beam, section=["W18X50", "W18X51"])


@pytest.mark.parametrize("check", st.checks(), ids=lambda check: check.id)
def test_a_sweep_of_any_check_agrees_with_its_result(check):
    result = check(**check.example)
    name = check.plot or next(iter(check.example))
    row = st.sweep(result, **{name: [result.inputs[name]]}).iloc[0]
    assert row["governing"] == (result.governing or "") and row["reason"] == ""
    assert isnan(row["ratio"]) if result.ratio is None else row["ratio"] == pytest.approx(result.ratio)
    if result.capacity is not None:
        number = result.capacity.split(False)[0] if hasattr(result.capacity, "split") else result.capacity
        assert row.filter(like="capacity").item() == pytest.approx(number)
