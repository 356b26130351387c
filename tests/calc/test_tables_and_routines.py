"""Look-ups, iteration, routines, and one formula shared by two standards."""

import math
from dataclasses import dataclass

import numpy as np
import pytest

import steeltools as st
from steeltools._errors import FormulaError
from steeltools.calc import (
    Constant,
    Reading,
    Record,
    Rules,
    Table,
    balance,
    converge,
    limit_state,
    lookup,
    routine,
    solve,
    sqrt,
    step,
)
from steeltools.units import Area, Force, Length, MPa, Span, Stress, inch, kN, ksi, mm
from tests.calc.sheets import both, lines

BOLTS = Table("Table 1", "Pretension", {"A325": {16 * mm: 91 * kN, 19 * mm: 1 * kN, 0.75 * inch: 125 * kN}})
WELDS = Table("Table 2", "Size", {6 * mm: 3 * mm, 13 * mm: 5 * mm, math.inf: 8 * mm}, "up_to")
CURVE = Table("Table 3", "Factor", {"a": {10: 1.0, 20: 3.0, 40: 2.0}, "b": None}, ("exact", "linear"))


@pytest.mark.parametrize(
    ("table", "keys", "expected"),
    [
        (BOLTS, ("A325", 16.01 * mm), 91 * kN),
        (BOLTS, ("A325", 19.05 * mm), 125 * kN),
        (Table("T", "Alloys", {6061: 1, 6063: 2}), (6063,), 2),
        (WELDS, (1 * mm,), 3 * mm),
        (WELDS, (6 * mm,), 3 * mm),
        (WELDS, (6.01 * mm,), 5 * mm),
        (WELDS, (600 * mm,), 8 * mm),
        (Table("T", "Descending", {30: 1, 20: 2, 10: 3}, "up_to"), (5,), 3),
        (CURVE, ("a", 10), 1),
        (CURVE, ("a", 12.5), 1.5),
        (CURVE, ("a", 30), 2.5),
        (Table("T", "Pairs", {1: (1, 2), 2: (3, 6)}, "linear"), (1.5,), (2, 4)),
    ],
)
def test_lookup(table, keys, expected):
    assert lookup(table, *keys) == expected


@pytest.mark.parametrize(
    ("table", "keys"),
    [(BOLTS, ("A490", 16 * mm)), (BOLTS, ("A325", 17 * mm)), (CURVE, ("a", 9)), (CURVE, ("a", 41)), (CURVE, ("b", 10))],
)
def test_a_key_outside_the_table_is_out_of_scope(table, keys):
    with pytest.raises(st.OutOfScope, match=f"{table.ref}: The table has no entry.*It lists"):
        lookup(table, *keys)


def test_only_the_line_that_reads_a_table_cites_it():
    @step()
    def pretension(d: Length) -> Force:
        T_m = lookup(BOLTS, "A325", d)
        _w = lookup(WELDS, d)
        T = 2 * T_m
        return T

    result = both(pretension("16 mm"))
    assert result.value == 182 * kN
    assert [(row.ref, row.remark) for row in result.sheet().rows] == [
        ("Table 1", "Pretension, for A325, 16 mm"),
        ("", ""),
    ]


@pytest.mark.parametrize(
    ("residual", "low", "high", "root"),
    [
        (lambda x: x**2 - 2, 0, 5, math.sqrt(2)),
        (lambda x: math.exp(x) - 1e-3, -50, 50, math.log(1e-3)),
        (lambda x: (x - 1) ** 3, 5, 0, 1),
        (lambda x: x, 0, 1, 0),
        (math.tanh, -1, 3, 0),
        (lambda x: -1 if x < 2.5 else 1e6, 0, 10, 2.5),
    ],
)
def test_solve(residual, low, high, root):
    assert solve(residual, low, high) == pytest.approx(root, abs=1e-8)


@pytest.mark.parametrize(("update", "root"), [(math.cos, 0.7390851332), (lambda x: 2 / x, 2**0.5), (math.sqrt, 1)])
def test_converge(update, root):
    assert converge(update, 3) == pytest.approx(root, rel=1e-8)


def test_an_iteration_without_an_answer_is_refused():
    with pytest.raises(st.InputError, match="no solution"):
        solve(lambda x: x**2 + 1, -1, 1)
    with pytest.raises(st.InputError, match="did not converge"):
        converge(lambda x: x + 1, 0)


@step()
def unbalanced(y: Length, A: Area) -> Area:
    Delta = y**2 - A
    limit_state("A pass of the iteration", A, A)
    return Delta


@step()
def side(A: Area, k: float = 1) -> Length:
    y = solve(unbalanced, 0, 100 * mm, A)
    A_y = k * y**2
    balance("Areas", A_y, A)
    return y


def test_a_sheet_shows_the_converged_pass_only():
    result = both(side("200 mm2"))
    assert result.value / mm == pytest.approx(math.sqrt(200)) and not result.limit_states
    assert len(lines(result)) == 3 and result.sheet().rows[0].remark == "Found by iteration"
    for call in (lambda: side("200 mm2", 1.01), lambda: side.plain(200, 1.01)):
        with pytest.raises(st.InputError, match="did not converge"):
            call()


@dataclass(frozen=True)
class Strip(Record):
    b: Length
    n: int


PITCH = 30 * mm


@routine
def divided(b: Length) -> tuple[Strip, Area]:
    """Equal strips."""
    assert type(b) is float and type(PITCH) is float
    n = 1
    while b / n > PITCH:
        n += 1
    return Strip(b / n, n), unbalanced(b, 0.0)


@routine
def position(b: Length) -> int:
    return np.searchsorted([10, 50, 200], b)


def test_a_routine_runs_on_plain_numbers_and_gives_quantities():
    @step()
    def strips(b: Length) -> Length:
        strip, A = divided(b)
        i = position(b)
        c = i * strip.b
        return c

    assert divided(100 * mm) == (Strip(25 * mm, 4), 1e4 * mm**2)
    result = both(strips("10 cm"))
    assert (result.value, result["A"], result["i"], result.limit_states) == (50 * mm, 1e4 * mm**2, 2, ())
    assert result.sheet().rows[0].remark == "Equal strips"


def test_arguments_of_the_wrong_dimension_are_refused():
    @step()
    def to_a_step(P: Force) -> Area:
        return unbalanced(P, P)

    @step()
    def to_a_routine(P: Force) -> int:
        return position(P)

    for check in (to_a_step, to_a_routine):
        with pytest.raises(FormulaError, match="should be a length"):
            check("1 kN")


@dataclass(frozen=True, kw_only=True)
class BracingRules(Rules):
    c_p: Constant
    stress: Stress


@step("@clause")
def plastic_length(code: BracingRules, r_y: Length, F_y: Stress) -> Span:
    """Bracing."""
    L_p: Span = code.c_p * r_y / sqrt(F_y / code.stress)  # @L_p Limiting length
    return L_p


RESTORED = Reading("4.5", "restored", "The root is lost.")
METRIC = BracingRules(standard="e090", c_p=788, stress=MPa, refs={"clause": "6.1.1.2", "L_p": "6.1-4"})
IMPERIAL = BracingRules(standard="other", c_p=300, stress=ksi, refs={"L_p": RESTORED})


def test_two_standards_print_their_own_constants_and_numbers_from_one_step():
    @step()
    def metric(r_y: Length, F_y: Stress) -> Span:
        return plastic_length(METRIC, r_y, F_y)

    @step()
    def imperial(r_y: Length, F_y: Stress) -> Span:
        return plastic_length(IMPERIAL, r_y, F_y)

    name = st.find("e090.flexural_buckling").standard.name
    for _ in range(2):
        first, second = both(metric("100 mm", "400 MPa")), both(imperial("2 in", "36 ksi"))
        assert (first.value, second.value) == (3940 * mm, 100 * inch)
        assert lines(first) == [r"L_{p}=\frac{788·r_{y}}{\sqrt{F_{y}/MPa}}=\frac{788·100mm}{\sqrt{400}}=3.94m"]
        assert lines(second) == [r"L_{p}=\frac{300·r_{y}}{\sqrt{F_{y}/ksi}}=\frac{300·50.8mm}{\sqrt{36}}=2.54m"]
        assert [row.ref for row in first.sheet().rows] == [f"{name} 6.1.1.2", f"{name} 6.1-4"]
        assert [row.ref for row in second.sheet().rows] == ["", "4.5", "4.5"]
        assert (first.readings, second.readings) == ((), (RESTORED,))
