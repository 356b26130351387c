"""The tests over every check, the reader and the curve helpers catch what they are there to catch."""

from dataclasses import replace

import pytest

import steeltools as st
from steeltools import e090
from steeltools._errors import UnitError
from steeltools.calc import OrZero, limit_state
from steeltools.units import Force, kN
from tests.every_check import test_every_check as every
from tests.every_check.curves import assert_continuous, assert_monotonic
from tests.every_check.page import verify_row, verify_sheet
from tests.every_check.reader import Untrue, verify

MM, KN = r"\,\mathrm{mm}", r"\,\mathrm{kN}"


@pytest.fixture
def column():
    return e090.flexural_buckling(**e090.flexural_buckling.example)


@pytest.mark.parametrize(
    "latex",
    [
        rf"P = ~2530\,\mathrm{{kgf/cm^{{2}}}} \cdot ~10\,\mathrm{{cm^{{2}}}} = ~248.1{KN}",
        rf"x = ~1000{MM} - ~999.9{MM} = ~0.14{MM}",
        r"x = -\left(-~3\right)^{2} = -~9",
        r"x = \sin\left( ~30 {}^{\circ} \right) = ~0{,}5",
        r"\theta = \arctan\left( ~1 \right) = ~45{}^{\circ}",
        rf"t = ~0.2362\,\mathrm{{in}} \geq 6{MM}",
        rf"x = \max\left( 0 ,\ -~2{MM} \right) = ~0{MM}",
    ],
)
def test_true_lines_pass(latex):
    assert verify(latex) == 1


@pytest.mark.parametrize(
    "latex",
    [
        r"x = 2 \cdot ~1.234 = ~2.471",
        r"x = 0.85 \cdot 2 = ~1.701",
        rf"x = ~2{MM} \cdot ~3{MM} = ~6{MM}",
        rf"x = ~2{MM} + 3 = ~5{MM}",
        rf"x = ~2{MM}^{{2}} = ~4\,\mathrm{{mm^{{2}}}}",
        r"x = -~3^{2} = ~9",
        r"x = ~1 - -~3 = ~4",
        r"x = ~1 + ~2 \cdot ~3 = ~9",
        r"x = \sin\left( ~30 \right) = ~0.5",
        r"x = \arctan\left( ~1 \right) = ~45",
        r"\lambda = ~1.501 \leq 1.5",
        r"a = ~1.501 \leq b = ~1.5",
        r"\lambda = ~1.5 > 1.5",
        r"a = ~1 < 2 \quad b = ~3 < 2",
        rf"C = ~100{KN} \approx T = ~103{KN}",
    ],
)
def test_false_lines_are_caught(latex):
    with pytest.raises(Untrue):
        verify(latex)


def test_each_falsified_number_of_a_real_sheet_is_caught(column):
    sheet = column.sheet()
    assert verify_sheet(sheet) == 6
    caught = 0
    for row in sheet.rows:
        for i, piece in enumerate(row.math):
            for j, number in enumerate(piece.numbers if piece.role in ("numbers", "result") else ()):
                wrong = number._replace(digits=f"{float(number.digits) * 1.01:.6f}")
                numbers = (*piece.numbers[:j], wrong, *piece.numbers[j + 1 :])
                with pytest.raises(Untrue):
                    verify_row(replace(row, math=(*row.math[:i], piece._replace(numbers=numbers), *row.math[i + 1 :])))
                caught += 1
    assert caught == 15


def test_column_curve_falls_without_a_step(column):
    assert_continuous(column, "KL", "0.1 m", "30 m", jump=1e-3)
    assert_monotonic(column, "KL", "0.1 m", "30 m", rising=False)
    assert_monotonic(column, "KL", "0.1 m", "30 m", rising=True, of="ratio")
    assert_monotonic(column, "r", "10 mm", "300 mm", rising=True, of="capacity")


def test_the_small_step_between_the_column_equations_is_found(column):
    # 0.658 ** 2.25 = 0.38995 and 0.877 / 2.25 = 0.38978, at KL = 1.5 pi r sqrt(E / F_y).
    with pytest.raises(AssertionError, match="KL = 10665"):
        assert_continuous(column, "KL", "0.1 m", "30 m", jump=3e-4)


def test_a_small_step_against_the_slope_is_found():
    @st.step()
    def sawtooth(x: float) -> float:
        y = 100 - x if x < 31.4 else 100.05 - x
        return y

    with pytest.raises(AssertionError, match="turns back"):
        assert_monotonic(sawtooth(1), "x", 1, 90, rising=False)


faulty = st.check(example={"R": "10 kN", "P_u": "5 kN"})


@faulty
def zero_for_no_demand(R: Force, P_u: OrZero[Force] | None = None) -> None:
    P = P_u or 0 * kN
    limit_state("Yield", R, P)


@faulty
def capped_demand(R: Force, P_u: Force) -> None:
    P = min(P_u, R)
    limit_state("Yield", R, P)


@faulty
def bare_number_in_a_far_branch(R: Force, P_u: Force) -> None:
    if R > 1000 * kN:
        R = R - 3
    limit_state("Yield", R, P_u)


@pytest.mark.parametrize(
    ("check", "test", "message"),
    [
        (zero_for_no_demand, every.test_no_false_pass, "taken as zero"),
        (capped_demand, every.test_no_false_pass, "a million times P_u"),
        (bare_number_in_a_far_branch, every.test_hostile_inputs, "units differ"),
    ],
)
def test_planted_faults_are_caught(check, test, message):
    with pytest.raises((AssertionError, UnitError), match=message):
        test(check)
