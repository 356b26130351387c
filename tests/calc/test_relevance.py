from typing import Literal

import steeltools as st
from steeltools import e090
from steeltools.calc import limit_state, requirement, unchecked, warn
from steeltools.calc._relevance import idle_inputs
from steeltools.units import Force, Length, kN, mm


@st.check
def hanger(
    P: Force,
    capped: Force = 900 * kN,
    edge: Literal["cut", "rolled"] = "cut",
    wet: bool = False,
    gap: Length | None = None,
    welded: bool = False,
    w: Length | None = None,
    a: Length | None = None,
    b: Length | None = None,
) -> Force:
    R = min(10 * kN, capped)
    e_min = 30 * mm if edge == "cut" else 20 * mm
    requirement("Edge", e_min <= 50 * mm)
    if wet:
        warn("Paint it.")
    if gap is not None and gap > 2 * mm:
        warn("Fill the gap.")
    if welded:
        unchecked("Weld")
        if a is not None and b is not None:
            R = R * a / b
    limit_state("Strength", R, P)
    return R


@st.check
def pair(P: Force, a: Length | None = None, b: Length | None = None) -> Force:
    R = 10 * kN
    if a is not None and b is not None:
        R = R * a / b
    limit_state("Strength", R, P)
    return R


def test_a_limit_that_is_not_reached_a_rule_that_is_met_and_a_warning_all_play_a_part():
    assert idle_inputs(hanger("1 kN")) == {"w", "a", "b"}
    assert idle_inputs(hanger("1 kN", w="5 mm")) == {"w", "a", "b"}


def test_inputs_that_count_only_together_or_may_complete_a_result_are_kept():
    assert idle_inputs(pair("1 kN")) == idle_inputs(hanger("1 kN", welded=True)) == set()


def test_the_slip_class_counts_only_in_a_slip_critical_joint():
    joint = e090.bolted_joint(**e090.bolted_joint.example)
    assert {"surface", "mu", "one_third"} <= idle_inputs(joint)
    assert not {"slip_critical", "edge", "T_u"} & idle_inputs(joint)
    assert not {"surface", "mu"} & idle_inputs(joint.replace(slip_critical=True))
