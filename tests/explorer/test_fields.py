from typing import Literal

import pytest

import steeltools as st
from steeltools import e090
from steeltools.calc import OrZero, Signed
from steeltools.materials import Steel
from steeltools.units import Angle, Force, Length, Moment, Span, kN, m, mm

COLUMN = e090.flexural_buckling


@st.check()
def own(
    steel: Steel,
    L: Span,  # Span <i>
    n: int,
    sway: bool,
    threads: Literal["included", "excluded"],
    gauges: tuple[Length, ...],
    M: Signed[Moment],
    theta: Angle = 30,
    P: OrZero[Force] | None = None,
    braced: bool | None = None,
    tag: str = "B1",
) -> Span:
    s = L / n
    return s


@st.routine
def fail(n: int) -> float:
    raise RuntimeError("<oops>")


@st.check()
def broken(n: int) -> float:
    k = fail(n)
    return k


def test_a_check_with_no_example_opens_with_every_kind_of_input(show):
    screen = show(own)
    assert screen.panel.result.value == 2 * m
    assert "Span &lt;i&gt;" in screen.field("L").label.value
    entered = {"steel": "A36", "sway": True, "threads": "excluded", "gauges": "50; 75 mm", "braced": False, "tag": "C"}
    for name, value in (entered | {"theta": "45", "P": "2"}).items():
        screen.type(name, value)
    screen.drag("n", 8)
    screen.drag("M", -20)
    inputs = screen.panel.result.inputs
    assert inputs["steel"].name.endswith("A36")
    expected = entered | {"steel": inputs["steel"], "gauges": (50 * mm, 75 * mm), "theta": 45, "P": 2 * kN}
    assert inputs == expected | {"n": 8, "M": -20 * kN * m, "L": 4 * m}
    screen.panel.lang = "es"
    assert screen.panel.inputs == inputs
    assert screen.field("braced").control.label == "no"
    screen.type("P", "")
    screen.field("braced").control.index = 0
    assert (screen.panel.inputs["P"], screen.panel.inputs["braced"]) == (None, None)


@pytest.mark.parametrize(("text", "metres", "shown"), [("6", 6, "6"), ("3,5", 3.5, "3.5"), ("15 ft", 4.572, "4.572")])
def test_a_typed_number_takes_the_unit_beside_it_unless_it_has_its_own(show, text, metres, shown):
    screen = show(COLUMN)
    screen.type("KL", text)
    assert screen.panel.inputs["KL"] == metres * m
    assert screen.field("KL").control.value == shown
    assert screen.slider("KL") == [0.05, round(metres * 20) / 20, 13.5]


@pytest.mark.parametrize(("text", "message"), [("2,530", "ambiguous"), ("", "required"), ("3 kN", "not a stress")])
def test_text_that_cannot_be_read_is_named(show, text, message):
    screen = show(COLUMN, units="mks")
    screen.type("F_y", text)
    assert message in screen.state["message"]
    assert "stx-wrong" in screen.field("F_y").box._dom_classes


def test_a_slider_keeps_its_ends_in_a_drag_and_refits_to_a_typed_value(show):
    screen = show(COLUMN)
    screen.drag("P_u", 20)
    assert screen.slider("P_u") == [0, 20, 6000]
    screen.type("P_u", "30")
    assert screen.slider("P_u") == [0, 30, 60]


def test_a_long_number_is_shortened_in_its_box_alone(show):
    screen = show(COLUMN, A_g="415823456 mm2")
    assert screen.field("A_g").control.value == "415.8e6"
    assert screen.panel.inputs["A_g"] / mm**2 == 415823456


def test_a_long_form_folds_its_optional_inputs_but_never_one_in_use(show):
    screen = show(e090.beam_column)
    form = screen.panel._form
    assert not form.fold.children
    screen.panel.set(KL_z="3 m")
    assert form.fold.children == (screen.field("KL_z").box,)
    form.more.click()
    screen.say("taken")
    assert {field.box for field in form.fields.values()} <= {*form.box.children, *form.fold.children}


def test_a_failure_in_a_users_own_code_is_shown_in_place(show):
    assert "RuntimeError: &lt;oops&gt;" in show(broken).state["message"]
