import math
from dataclasses import dataclass

import numpy as np
import pytest

import steeltools as st
from steeltools.calc import Record, atand, cosd, pi, sind
from steeltools.calc._twins.angles import check_angles
from steeltools.units import Angle, Force, Length, kN, mm


@dataclass(frozen=True)
class Brace(Record):
    theta: Angle


@st.step
def of_radians(x: float) -> float:
    y = math.sin(x)
    return y


def direct(P: Force, theta: Angle) -> Force:
    return P * math.sin(theta)


def in_numpy(P: Force, theta: Angle) -> Force:
    return P * np.cos(2 * theta)


def in_a_branch(theta: Angle) -> float:
    alpha = 90 - theta
    if theta > 1000:
        return math.tan(alpha / 2)
    return 0


def from_atand(x: float) -> float:
    beta = atand(x)
    return math.cos(beta)


def through_a_step(theta: Angle) -> float:
    return of_radians(theta)


def from_a_record(brace: Brace) -> float:
    return math.sin(brace.theta)


def from_a_list(angles: tuple[Angle, ...]) -> float:
    for theta in angles:
        y = math.sin(theta)
    return y


def radians_to_sind(x: float) -> float:
    return sind(math.asin(x))


def radians_as_an_angle(x: float) -> Angle:
    return np.arctan(x)


def mixed(theta: Angle, x: float) -> float:
    return theta + math.atan(x)


@pytest.mark.parametrize("decorate", [st.step, st.routine])
@pytest.mark.parametrize(
    "function",
    [direct, in_numpy, in_a_branch, from_atand, through_a_step, from_a_record, from_a_list]
    + [radians_to_sind, radians_as_an_angle, mixed],
)
def test_degrees_and_radians_are_never_confused(decorate, function):
    with pytest.raises(st.InputError, match="This angle is in (degrees.*sind|radians.*atand)"):
        decorate(function)


def test_converted_angles_are_right():
    @st.routine
    def sine(theta: Angle) -> float:
        return np.sin(np.radians(theta))

    @st.step
    def forces(P: Force, theta: Angle) -> Force:
        x = theta * pi / 180
        V_1 = P * math.sin(x)
        k = sine(theta)
        alpha: Angle = math.acos(k) * 180 / pi
        V_2 = P * cosd(alpha)
        V = V_1 + V_2 + P * sind(theta)
        return V

    assert forces(100 * kN, "30°").value == 150 * kN


def test_the_packages_own_checks_keep_them_apart():
    checks = [check for check in st.checks() if any(item.spec.kind.names[0] == "°" for item in check.inputs.values())]
    assert checks and all(check_angles(check, check._program()) is None for check in checks)


def test_round_off_is_zero_on_the_sheet_and_in_a_sweep():
    @st.step
    def rest(a: float, b: float, c: Length) -> float:
        x = a - 3 * b
        y = c + c / 3 - 4 * c / 3
        z = math.cos(pi / 2) + x * y / mm
        if x < 0:
            z = 1
        return z

    result = rest(0.3, 0.1, "0.7 mm")
    assert (result["x"], result["y"], result.value, rest.fast()(0.3, 0.1, 0.7).value) == (0, 0, 0, 0)
    assert "10^" not in result.latex()
    assert rest(1.0000001, 1 / 3, "1 mm")["x"] == pytest.approx(1e-7, rel=1e-4)
