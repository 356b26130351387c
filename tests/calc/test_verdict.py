"""Statements, and the result they add up to."""

import copy
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

import steeltools as st
from steeltools import e090
from steeltools._errors import FormulaError
from steeltools._style import Style
from steeltools.calc import Reading, limit_state, part, step
from steeltools.calc.figures import Drawing
from steeltools.units import Force, kN, m
from tests.calc.sheets import both, lines

GIVEN = "P: OrZero[Force] | None = None"
VALUES = ("A = 10 * kN", "B = 20 * kN", "Z: Force = 0", "H = 0.8", "X = 1.2")
A, B = "limit_state('A', A, P)", "limit_state('B', B, P)"
MET, BROKEN = "requirement('R', H < 1)", "requirement('R', H > 1)"
FEEDING = ("with part('Axial', governs=False):", f"    {A}")


@pytest.mark.parametrize(
    ("body", "P", "status", "ratio", "governing", "capacity"),
    [
        ((), None, "computed", None, None, None),
        ((B, A), None, "not checked", None, "A", 10),
        ((B, A, "return B"), None, "not checked", None, "B", 20),
        ((B, A), 0, "pass", 0, "A", 10),
        ((B, A), 5, "pass", 0.5, "A", 10),
        ((B, A), 10, "pass", 1, "A", 10),
        ((B, A), 10.0001, "fail", 1.00001, "A", 10),
        ((A, "limit_state('Z', Z, P)"), 5, "fail", None, "Z", 0),
        ((A, MET), None, "not checked", None, "A", 10),
        ((A, MET), 5, "pass", 0.5, "A", 10),
        ((A, BROKEN), None, "fail", None, "R", 10),
        ((A, BROKEN), 5, "fail", 0.5, "R", 10),
        ((A, BROKEN), 15, "fail", 1.5, "A", 10),
        ((MET,), None, "pass", None, None, None),
        ((MET, "unchecked('U')"), None, "not checked", None, None, None),
        ((A, "unchecked('U')"), 5, "incomplete", 0.5, "A", 10),
        ((A, "unchecked('U')"), 15, "fail", 1.5, "A", 10),
        ((A, "interaction('I', H)"), 5, "pass", 0.8, "I", None),
        ((A, "interaction('I', X)"), 5, "fail", 1.2, "I", None),
        ((A, "interaction('I', X, limit=1.5)"), 9, "pass", 0.9, "A", 10),
        (("interaction('I', None)", MET), None, "not checked", None, None, None),
        ((*FEEDING, "interaction('I', H)"), 9, "pass", 0.8, "I", None),
        (("with part('Web'):", "    with part('End'):", f"        {A}", B), 5, "pass", 0.5, "Web: End: A", 10),
    ],
)
def test_verdicts(define, body, P, status, ratio, governing, capacity):
    result = both(define(GIVEN, *VALUES, *body)(None if P is None else P * kN))
    assert (result.status, result.governing) == (status, governing)
    assert result.ok is {"pass": True, "fail": False}.get(status)
    assert result.ratio == pytest.approx(ratio)
    assert result.capacity == (None if capacity is None else capacity * kN)
    assert lines(result)
    assert ("OK" in result.sheet().verdict.word) == (result.ok is not None)


def test_a_failing_ratio_never_prints_as_one(define):
    result = define(GIVEN, *VALUES, A)("10.0001 kN")
    assert result.sheet().verdict.ratio == "1.001" and lines(result)[-1].endswith("=1.00001>1")


def test_a_strength_without_a_demand_is_named_beside_a_pass(define):
    assert define(GIVEN, *VALUES, A, "limit_state('Shear', B)")("5 kN").warnings == ("Not checked: Shear.",)


@pytest.mark.parametrize("body", [("N = -A", "limit_state('N', N, P)"), ("N = -P", "limit_state('N', A, N)")])
def test_a_negative_strength_or_demand_is_refused(define, body):
    check = define(GIVEN, *VALUES, *body)
    for call in (lambda: check("5 kN"), lambda: check.fast()(P=5e3)):
        with pytest.raises(st.InputError):
            call()


def test_a_missing_strength_never_passes(define):
    check = define(GIVEN, "limit_state('A', None, P)")
    for call in (lambda: check("5 kN"), lambda: check.fast()(P=5e3)):
        with suppress(FormulaError):
            assert call().ok is None


def test_a_demand_of_another_dimension_is_refused(define):
    with pytest.raises(FormulaError, match="units differ"):
        define(GIVEN, "M = 5 * kN * m", "limit_state('M', M, P)")("5 kN")


def test_keywords_in_any_order_keep_their_symbols(define):
    result = define(GIVEN, *VALUES, "limit_state('A', demand=P, capacity=A)")("5 kN")
    assert lines(result)[-1] == r"\frac{P}{A}=\frac{5kN}{10kN}=0.5\leq1"


def test_regime_belongs_to_the_next_limit_state(define):
    assert define(GIVEN, *VALUES, "regime('Plastic')", A, "regime('Elastic')", B)().regime == "Plastic"
    assert define(GIVEN, *VALUES, "regime('Elastic')", B, A)().regime is None


def test_warnings_notes_readings_tables_and_figures(define):
    check = define(
        GIVEN,
        "warn('Load {P}.', P=P)",
        "note('Twice {P}.', P=2 * P)",
        "note(Reading('1.1', 'corrected', 'A misprint.'))",
        "tabulate('Loads', ['P_u', Text('Name')], [[P, 'a']])",
        "figure(draw, P)",
        after="from steeltools.calc.figures import Drawing\ndef draw(P): return Drawing(repr(P), [])",
    )
    result = both(check("3 tonf"))
    warning, remark, reading, table = result.sheet(Style(units="mks")).rows
    assert (warning.label, remark.label, result.warnings) == ("Load 3 tonf.", "Twice 6 tonf.", ("Load 29.42 kN.",))
    assert (reading.remark, reading.label, reading.ref) == ("Corrected reading", "A misprint.", "1.1")
    assert result.readings == (Reading("1.1", "corrected", "A misprint."),)
    assert table.headings == (("P_u", True), ("Name", False)) and table.cells == (("3 tonf", "a"),)
    assert result.figures == (Drawing("29419.95", []),)


def test_refusals_raised_by_a_step(define):
    with pytest.raises(st.OutOfScope, match=r"^Outside the scope of 6.1: 5 kN is too much\.$") as caught:
        define(GIVEN, "raise OutOfScope('6.1', '{P} is too much.', P=P)")("5 kN")
    again = pickle.loads(pickle.dumps(caught.value))
    assert (again.clause, again.text(Style(units="us"))) == ("6.1", "Outside the scope of 6.1: 1.124 kip is too much.")


@step("1.1")
def strength(P_n: Force, P_u: Force | None) -> Force:
    """Strength."""
    k = P_n / kN
    R = k * kN
    limit_state("Yield", R, P_u)
    return R


@step()
def pair(P_1: Force, P_2: Force, P_u: Force | None = None) -> Force:
    with part("First"):
        R_1 = strength(P_1, P_u)
    with part("Second"):
        R_2 = strength(P_2, P_u)
    R = R_1 + R_2
    return R


@pytest.mark.parametrize(("P_1", "P_2", "governing"), [(1, 2, "First: Yield"), (2, 1, "Second: Yield")])
def test_values_prefer_the_checks_own_then_the_governing(P_1, P_2, governing):
    result = both(pair(P_1 * kN, P_2 * kN, 0.5 * kN))
    assert (result.governing, result["k"], result["R"], result["P_1"]) == (governing, 1, 3 * kN, P_1 * kN)
    headings = [(row.label, row.depth) for row in result.sheet().rows if row.kind == "heading"]
    assert headings == [("First", 0), ("Strength", 1), ("Second", 0), ("Strength", 1)]
    assert "k" in result and "K_z" not in result
    with pytest.raises(KeyError, match="no R1.*R_1"):
        result["R1"]


def test_a_step_called_for_a_note_cannot_change_the_verdict(define):
    after = "@step()\ndef g(P: Force):\n    limit_state('A', P, P)\n    return P"
    with suppress(FormulaError):
        both(define(GIVEN, "note('{v}', v=g(P))", after=after)("5 kN"))


@pytest.fixture
def column():
    return e090.flexural_buckling(**e090.flexural_buckling.example)


def test_a_result_cannot_be_changed(column):
    before = column.latex()
    for change in (lambda: setattr(column, "ok", False), lambda: delattr(column, "value")):
        with pytest.raises(AttributeError, match="replace"):
            change()
    for mapping in (column.inputs, column.values):
        with pytest.raises(TypeError):
            mapping["KL"] = 1 * m
    with pytest.raises(AttributeError):
        column.limit_states[0].ok = False
    assert column.replace(KL="9 m").capacity < column.capacity and column.latex() == before


@pytest.mark.parametrize("clone", [copy.copy, copy.deepcopy, lambda value: pickle.loads(pickle.dumps(value))])
def test_results_and_checks_can_be_copied(column, clone):
    assert clone(column).latex() == column.latex()
    assert clone(column.check) is column.check


def test_a_result_follows_the_configured_style(column):
    st.configure(lang="es", units="mks")
    assert "tonf" in repr(column) and column.governing == "Pandeo por flexión"
    assert column.latex() == column.latex("es", "mks") != column.latex("en", "si")


def test_threads_do_not_share_a_run():
    fast = pair.fast()

    def work(n):
        with pytest.raises(st.InputError):
            fast(-1.0, 1.0, 1.0)
        result = pair(n * kN, 50 * kN, 20 * kN)
        return result.latex(units=("si", "us")[n % 2]), fast(n * 1e3, 5e4, 2e4)

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            together = list(pool.map(work, range(1, 60)))
    finally:
        sys.setswitchinterval(interval)
    assert together == list(map(work, range(1, 60)))


def test_no_demand_on_no_strength_is_not_shown_as_a_quotient():
    @step()
    def idle(P: Force) -> None:
        R_d = 0 * P
        R_u = 0 * P
        limit_state("A", R_d, R_u)

    result = idle(P=1 * kN)
    assert result.ok and result.ratio == 0
    assert "frac" not in lines(result)[-1] and "R_{u}" in lines(result)[-1]
