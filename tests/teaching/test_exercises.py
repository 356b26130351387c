import re
from math import pi, sqrt

import pytest

import steeltools as st
from steeltools import e090
from steeltools.units import Length, inch, kN, m, mm, tonf
from steeltools.units._parse import typed

NAMES = [f"Student {number}" for number in range(25)]
COLUMN = {"section": "W14X90", "steel": "A992", "KL_x": "6 m", "KL_y": "4.5 m", "P_u": "3000 kN"}
# W14X90: A = 26.5 in², r_x = 6.14 in, r_y = 3.70 in. F_y = 345 MPa.
LAMBDA_X, LAMBDA_Y = (KL / (r * 25.4 * pi) * sqrt(345 / 200000) for KL, r in ((6000, 6.14), (4500, 3.70)))
F_CR = 0.658 ** (LAMBDA_Y**2) * 345
PHI_P_N = 0.85 * F_CR * 26.5 * 25.4**2 / 1000


def drawn(**changes):
    ranges = {"section": ["W14X61", "W14X90"], "KL_x": ("3 m", "6 m"), "KL_y": "KL_x", "P_u": ("100 tonf", "250 tonf")}
    return st.exercise(e090.compression, **{"steel": "A992", "units": "mks", **ranges, **changes})


@pytest.fixture(scope="module")
def column():
    return st.exercise(e090.compression, **COLUMN, ask="lambda_c, F_cr, phi_P_n").variant("Ana")


@st.check("1.2")
def plate(t: Length, n: int = 1, widths: list[Length] | None = None) -> Length:
    """Plates."""
    if t > 20 * mm:
        raise st.OutOfScope("1.2", "Too thick.")
    holes = 2 * n
    t_all = n * t
    if n > 3:
        t_fill = t / 2  # noqa: F841
    return t_all + 0 * holes * mm


def test_a_variant_is_fixed_for_ever():
    variant = drawn().variant("Ana Pérez")
    assert (variant.inputs["section"].name, variant.inputs["KL_x"] / m, variant.code) == ("W14X90", 5.2, "7524")
    assert variant.inputs["KL_y"] == variant.inputs["KL_x"]


@pytest.mark.parametrize("name", ["PÉREZ, Ana", " ana  perez ", "Ana Pe\u0301rez", "Ana\xa0Pérez"])
def test_a_name_is_the_same_however_it_is_typed(name):
    assert drawn().variant(name).code == drawn().variant("Ana Pérez").code


def test_students_and_seeds_differ_and_languages_do_not():
    first, second, spanish = (
        [it.variant(name).code for name in NAMES] for it in (drawn(), drawn(seed=2), drawn(lang="es"))
    )
    assert len(set(first)) > 22 and first == spanish
    assert sum(a == b for a, b in zip(first, second, strict=True)) < 2


@pytest.mark.parametrize(
    ("units", "name", "ends", "step"),
    [
        ("mks", "P_u", ("100 tonf", "250 tonf"), 10 * tonf),
        ("si", "P_u", ("100 tonf", "250 tonf"), 100 * kN),
        ("si", "P_u", ("100 tonf", "250 tonf", "25 tonf"), 25 * tonf),
        ("si", "KL_x", ("3 m", "6 m"), 0.2 * m),
        ("us", "KL_x", ("3 m", "6 m"), 6 * inch),
        ("si", "t", ("6 mm", "12 mm"), 1 * mm),
        ("us", "t", ("6 mm", "19 mm"), inch / 8),
    ],
)
def test_numbers_are_round_and_within_their_range(units, name, ends, step):
    exercise = st.exercise(plate, t=ends, units=units) if name == "t" else drawn(units=units, **{name: ends})
    values = [exercise.variant(student).inputs[name] for student in NAMES]
    low, high = map(exercise.check.inputs[name].read, ends[:2])
    assert all(low <= value <= high and value / step == pytest.approx(round(value / step)) for value in values)
    assert len({round(value / step) for value in values}) > 3


def test_no_variant_is_out_of_scope_or_outside_the_ratios():
    thick, loaded = st.exercise(plate, t=("10 mm", "60 mm"), n=(1, 4)), drawn(ratios=(0.7, 1.1))
    assert all(thick.variant(name).inputs["t"] <= 20 * mm for name in NAMES)
    assert all(0.7 <= loaded.variant(name).solution.ratio <= 1.1 for name in NAMES[:8])


def test_a_list_input_is_fixed_by_a_list_and_drawn_from_a_list_of_lists():
    one, two = ["1 mm", "2 mm"], ["3 mm"]
    for given, lengths in ((one, {2}), ([one, two], {1, 2})):
        exercise = st.exercise(plate, t="5 mm", widths=given)
        assert {len(exercise.variant(name).inputs["widths"]) for name in NAMES} == lengths


def test_a_symbol_of_one_branch_is_asked_only_there():
    exercise = st.exercise(plate, t="5 mm", n=[1, 5], ask=["t_fill", "t_all"])
    found = {(it.inputs["n"], it.asked) for it in map(exercise.variant, NAMES)}
    assert found == {(1, ("t_all",)), (5, ("t_all", "t_fill"))}


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"t": ("30 mm", "60 mm")}, "No draw.*Too thick"),
        ({"t": "30 mm"}, "Outside the scope"),
        ({"t": ("9 mm", "6 mm")}, "low end"),
        ({"t": (6, 9)}, "needs a unit"),
        ({"t": ("6 mm",)}, "A range is"),
        ({"t": ("6 mm", "8 mm", "10 mm")}, "square brackets"),
        ({"t": []}, "at least one"),
        ({"t": {"6 mm", "8 mm"}}, "no order"),
        ({"t": "t"}, "copies t"),
        ({"t": None}, "required"),
        ({"tt": "1 mm"}, "Did you mean t"),
        ({"ask": "t_al"}, "has no t_al.*t_all"),
        ({"tolerance": 2}, "fraction"),
        ({"ratios": (1, 0.5)}, "lower first"),
        ({"ratios": (0.5, 1)}, "no demand/capacity ratio"),
    ],
)
def test_a_bad_exercise_is_refused_at_once(changes, message):
    with pytest.raises(st.InputError, match=message):
        st.exercise(plate, **{"t": "5 mm", **changes})


def test_a_hand_calculation_in_any_units_is_right(column):
    answers = {"lambda_c": f"{LAMBDA_Y:.2f}".replace(".", ","), "F_cr": f"{F_CR / 0.0980665:.0f} kg/cm2"}
    partial = column.answer(answers)
    assert (partial.ok, partial.right) == (None, ("lambda_c", "F_cr")) and "φPn" in partial.message
    assert column.answer(answers, phi_P_n=1.015 * PHI_P_N * kN).ok is True
    assert column.answer(F_cr=" ", phi_P_n=...).ok is None


def test_the_first_step_on_the_sheet_is_named_whatever_the_order_given(column):
    feedback = column.answer(phi_P_n="1 kN", F_cr="200 MPa", lambda_c=LAMBDA_Y)
    assert (feedback.ok, feedback.symbol, feedback.right) == (False, "F_cr", ("lambda_c",))
    assert "Fcr (Inelastic buckling; 5.2-2)" in feedback.message and not feedback


@pytest.mark.parametrize(
    ("symbol", "answer", "hint"),
    [
        ("F_cr", 123, "needs a unit"),
        ("F_cr", "123 kN", "a force, not a stress"),
        ("F_cr", "much", "not a number"),
        ("F_cr", float("nan"), "needs a unit"),
        ("lambda_c", float("nan"), "finite"),
        ("F_cr", f"{F_CR:.0f} ksi", "unit that you wrote"),
        ("F_cr", f"{F_CR * 1000:.0f} MPa", "decimal point"),
        ("F_cr", f"{-F_CR:.0f} MPa", "sign"),
        ("F_cr", f"{F_CR * 0.97:.0f} MPa", "close"),
        ("lambda_c", LAMBDA_X, "does not govern"),
        ("phi_P_n", f"{PHI_P_N / 0.85:.0f} kN", "resistance factor"),
        ("phi_P_n", "1234 kN", "Check its formula"),
    ],
)
def test_hints(column, symbol, answer, hint):
    feedback = column.answer({symbol: answer})
    assert feedback.symbol == symbol and hint in feedback.message


def test_nothing_shown_holds_an_answer(column):
    shown = [column, column.exercise, column.answer(), column.answer(F_cr="1 MPa"), column.answer(phi_P_n="1 kN")]
    text = " ".join(repr(item) + re.sub("<style>.*?</style>", "", item._repr_html_()) for item in shown)
    assert "W14X90" in text and "buckling about y" not in text
    for symbol in column.asked:
        assert str(column.solution[symbol]).split()[0][:4] not in text
    assert "inelastic" not in column._repr_html_().lower()


def test_repeated_symbols():
    result = e090.compression(**COLUMN)
    assert st.exercise(result).variant().asked == ("KL_over_r", "lambda_c", "F_cr", "phi_P_n", "ratio")
    both = st.exercise(result, ask=["lambda_c#2", "lambda_c#1"]).variant()
    assert both.answer(lambda_c=[LAMBDA_X, LAMBDA_Y]).ok
    assert both.answer(lambda_c=LAMBDA_Y).right == ("lambda_c#2",)
    swapped = both.answer(lambda_c=[LAMBDA_Y, LAMBDA_X])
    assert swapped.symbol == "lambda_c#1" and "another step" in swapped.message
    member = st.exercise(e090.beam_column, **COLUMN, L_b="3 m", M_ux="50 kN-m", ask="F_cr").variant()
    assert member.asked == ("F_cr#1", "F_cr#2", "F_cr#3")
    with pytest.raises(st.InputError, match="list of 2"):
        both.answer(lambda_c=[1] * 5)
    with pytest.raises(st.InputError, match="Did you mean lambda_c"):
        both.answer(lamda_c=1)


def test_a_count_must_be_exact():
    variant = st.exercise(plate, t="5 mm", n=10, ask="holes").variant()
    assert variant.answer(holes=20).ok and variant.answer(holes=20.2).ok is False


@pytest.mark.parametrize("check", [check for check in st.checks() if check.design][::4], ids=lambda check: check.id)
def test_design_checks_accept_their_own_sheet_as_it_is_printed(check):
    variant = st.exercise(check(**check.example), lang="es", units="mks").variant("Ana")
    how = variant.exercise._how
    assert variant.answer({item.key: typed(item.value, how, 3) for item in variant._asked}).ok


def test_lines_with_no_label_are_told_apart_by_their_equations():
    problem = st.exercise(e090.load_combinations(D="50 kN", L="30 kN"), ask=["U_2", "U_4", "U_5"])
    prompts = [question.prompt(problem._how, "e090") for question in problem.variant("A")._asked]
    assert prompts == [f"Greatest effect · 1.4-{number}" for number in (2, 4, 5)]
