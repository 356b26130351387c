"""How lines print. The first tests are the inputs that the stock handcalcs decorator gets wrong."""

import random
import re

import pytest

import steeltools as st
from steeltools._errors import FormulaError, UnitError
from steeltools._style import SYSTEMS, Style
from steeltools.calc import OrZero, Signed, Text, note, part, step, tabulate, warn
from steeltools.calc._sheets.latex import LINE, math_lines
from steeltools.calc._sheets.symbols import symbol_html, symbol_latex, symbol_text
from steeltools.units import Length, mm
from tests.calc.sheets import both, lines


@pytest.mark.parametrize(
    ("body", "printed"),
    [
        (["delta_def = a * 2", "returned = a + 1"], [r"\delta_{def}=a·2=3·2=6", "returned=a+1=3+1=4"]),
        (["x = a if a > b else b"], ["a=3>b=-2", "x=a=3"]),
        (["x = a if a < b else b"], [r"a=3\geqb=-2", "x=b=-2"]),
        (["x = -a**2"], ["x=-a^{2}=-3^{2}=-9"]),
        (["x = b**2"], ["x=b^{2}=(-2)^{2}=4"]),
        (["x = -(a + b)"], ["x=-(a+b)=-(3+(-2))=-1"]),
        (["x = a - b"], ["x=a-b=3-(-2)=5"]),
        (["x = a - (a - b)"], ["x=a-(a-b)=3-(3-(-2))=-2"]),
        (["a = a * 2", "a += 1"], ["a_{1}=a·2=3·2=6", "a_{2}=a_{1}+1=6+1=7"]),
        (["x = (", "a", "+ 1", ")"], ["x=a+1=3+1=4"]),
        (["if (", "a < 1", "or b > 0", "):", "    x = 1", "else:", "    x = 2"], [r"a=3\geq1\quadb=-2\leq0", "x=2"]),
        (["x = a * 1e-7"], [r"x=a·100\times10^{-9}=3·100\times10^{-9}=300\times10^{-9}"]),
        (["_k = a * 2", "x = _k + a"], ["x=6+a=6+3=9"]),
        (["for c in (a, b):", "    x = 2 * c"], ["x_{1}=2·c=2·3=6", "x_{2}=2·c_{1}=2·(-2)=-4"]),
        (["A: Area = 0"], [r"A=0\mathrm{mm^{2}}"]),
        (["L: Span = a * 1000 * mm"], ["L=a·1000·mm=3·1000·mm=3m"]),
        (["x = max(0, b * mm)"], [r"x=\max(0,b·mm)=\max(0,-2·mm)=0mm"]),
        (["if 1 < a <= 3:", "    x = 1"], [r"1<a=3\quada=3\leq3", "x=1"]),
        (["if a > 2.99999:", "    x = 1"], ["a=3>2.99999", "x=1"]),
        (["if a < 0:", "    raise InputError('a', 'Negative.')", "x = 1"], ["x=1"]),
        (["if a > 9:", "    raise OutOfScope('1.1', 'Large.')", "x = 1"], [r"a=3\leq9", "x=1"]),
    ],
)
def test_lines_print_what_was_computed(define, body, printed):
    assert lines(define("a: float, b: Signed[float]", *body)(3, -2)) == printed


def test_a_signature_on_several_lines_gives_labels():
    @step("4.1")
    def wide(
        b: Length,  # Width
        e: Signed[Length] = 0 * mm,
        t: OrZero[Length] | None = None,  # Thickness
    ) -> Length:
        """A title.

        A description.
        """
        # 4.1-2 Above the line
        c = b - e
        d = 2 * c  # [Table 4.1] Beside it
        return d

    sheet = wide("5 mm").sheet(Style("es"))
    assert [item.label for item in wide.inputs.values()] == ["Width", "", "Thickness"]
    assert (sheet.title, sheet.description, sheet.clause) == ("A title", "A description.", "4.1")
    assert [(row.ref, row.label) for row in sheet.rows] == [("4.1-2", "Above the line"), ("Tabla 4.1", "Beside it")]


@pytest.mark.parametrize(
    ("name", "latex", "text"),
    [
        ("lambda_c", r"\lambda_{c}", "λc"),
        ("phi_P_n", r"\phi P_{n}", "φPn"),
        ("phi_b_M_n", r"\phi_{b} M_{n}", "φbMn"),
        ("phi_c", r"\phi_{c}", "φc"),
        ("F_cr_x", "F_{cr,x}", "Fcr,x"),
        ("h_over_t_w", "h / t_{w}", "h/tw"),
        ("sum_P_u", r"\Sigma P_{u}", "ΣPu"),
        ("f_c_prime", r"f_{c}^{\prime}", "f′c"),
        ("x_bar", r"\bar{x}", "x̄"),
        ("B1", "B_{1}", "B1"),
    ],
)
def test_symbols(name, latex, text):
    assert (symbol_latex(name), symbol_text(name), re.sub("</?sub>", "", symbol_html(name))) == (latex, text, text)


def test_every_greek_name_is_a_letter():
    from steeltools.calc._sheets.symbols import _GREEK

    assert all(re.fullmatch(rf"\\(var)?{name}", symbol_latex(name)) for name in _GREEK)


def test_a_long_line_breaks_to_fit_the_page_and_stays_true(define):
    terms = " + ".join(f"{n} * a * b" for n in range(2, 14))
    result = define("a: Length, b: Stress", f"x = sqrt(({terms}) / ({terms} + a * b)) * a")("12.34 mm", "345 MPa")
    (row,) = result.sheet().rows
    assert len(lines(result)) == 1
    assert max(piece.width for piece in row.math) < LINE and len(math_lines(row.math)) > 5


def test_an_empirical_formula_is_the_same_in_every_system(define):
    result = define("r: Length, F: Stress", "L = 788 * r / sqrt(F / MPa)")("10 cm", "400 MPa")
    assert lines(result, units="us")[0].endswith(r"=\frac{788·3.937in}{\sqrt{400}}=155.1in")
    assert lines(result, units="mks", decimal_comma=True)[0].endswith(r"=\frac{788·10cm}{\sqrt{400}}=394cm")


def test_close_values_print_with_the_figures_that_tell_them_apart(define):
    check = define("a: float", "x = 1 if a > 1.5 else 2", "return x")
    assert lines(both(check(1.50002)))[0] == "a=1.50002>1.5"
    assert both(check(1.5 + 1e-11)).value == 2


def test_conversion_noise_does_not_decide_a_branch(define):
    check = define("s: Length, d: Length", "requirement('Spacing', s >= 3 * d)")
    assert both(check('2 1/4"', '3/4"')).ok and not both(check("57.14 mm", '3/4"')).ok


def number_formula(rng, depth):
    if depth == 0:
        return rng.choice(["a", "b", "c", "h_over_t", "2", "-3", "0.5", "1e7", "pi", "L / mm", "F / ksi", "sum(xs)"])
    x, y, L, M = (make(rng, rng.randrange(depth)) for make in (number_formula,) * 2 + (length_formula,) * 2)
    shapes = [f"({x}) {operator} ({y})" for operator in "+-*/-*"] + [f"({x}) ** {n}" for n in (2, 3, -1, "a", "-a")]
    shapes += [
        f"{name}({x})"
        for name in ("-", "abs", "sqrt", "sind", "math.cos", "np.arctan", "math.log", "np.log10", "ceil", "floor")
    ]
    return rng.choice([*shapes, f"min({x}, {y})", f"({L}) / ({M})", f"0.658 ** ({x})", f"max(xs) * ({x})"])


def length_formula(rng, depth):
    if depth == 0:
        return rng.choice(["L", "e", "2 * mm", "-1.5 * inch", "sum(Ls)", "min(Ls)", "P / (F * L)", "sqrt(5 * cm**2)"])
    x, L, M = (make(rng, rng.randrange(depth)) for make in (number_formula, length_formula, length_formula))
    shapes = [f"({L}) + ({M})", f"({L}) - ({M})", f"({x}) * ({L})", f"({L}) * ({x})", f"({L}) / ({x})", f"-({L})"]
    return rng.choice([*shapes, f"sqrt(({L}) ** 2 + ({M}) ** 2)", f"max({L}, {M})", f"({L}) ** 3 / ({M}) ** 2"])


def test_random_formulas_print_truly_and_agree_with_the_fast_path(define):
    rng = random.Random(2)
    parameters = "a: float, b: Signed[float], c: float, h_over_t: float, L: Span, e: Signed[Length], P: Force"
    parameters += ", F: Stress, xs: tuple[Signed[float], ...], Ls: tuple[Signed[Length], ...]"
    inputs = (1.2345678, -2.7182818, 3.3e-5, 41.7, "4.567 m", "-12.345 in", "3e6 N", "345 MPa", "-1.5; 4", "-3; 7 mm")
    computed = 0
    for _ in range(200):
        formula = rng.choice((number_formula, length_formula))(rng, rng.randint(1, 5))
        try:
            result = define(parameters, f"y = {formula}", "return y")(*inputs)
        except FormulaError:
            raise
        except st.InputError:
            continue
        lines(both(result), units=rng.choice(SYSTEMS), decimal_comma=rng.random() < 0.5)
        computed += 1
    assert computed > 150


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("math.sqrt(F) * np.sqrt(F) / MPa", 1200),
        ("np.abs(-F) / math.fabs(F)", 1),
        ("math.log(math.e) + np.log10(100) + np.exp(0)", 4),
        ("np.cos(math.pi) + np.arctan(0)", -1),
        ("math.ceil(0.1 * 3 * 10) + floor(0.3 / 0.1)", 6),
        ("sind(30) + cosd(90) + tand(45)", 1.5),
    ],
)
def test_functions_of_math_and_numpy_keep_units(define, formula, expected):
    result = both(define("F: Stress", f"y = {formula}", "return y")("1200 MPa"))
    assert result.value == pytest.approx(expected) and lines(result)


@pytest.mark.parametrize(
    "line",
    [
        "while a < 1: a = a * 2",
        "x = a % 2",
        "x = a // 2",
        "x = 2 * (a if a > 1 else 1)",
        "x = y = a",
        "x, y = a * 2, a",
        "x = (y := a)",
        "x = helper(a)",
        "x = round(a)",
        "_x = round(a)",
        "x = float(a)",
        "x = math.hypot(a, a)",
        "x = math.log(a, 2)",
        "x = sum(c for c in (a, a))",
        "x = warn('No.')",
        "limit_state('Yield', 2 * a)",
        "with open('file'): pass",
        "import os",
        "def inner(): pass",
        "a.b = 1",
    ],
)
def test_what_cannot_be_shown_is_refused_with_its_line(define, line):
    with pytest.raises(FormulaError) as caught:
        define("a: float", "z = a", line, after="def helper(a): return a")(1)
    assert f"f, line 5: {line}" in str(caught.value)
    assert f"línea 5: {line}" in caught.value.text(Style("es"))


@pytest.mark.parametrize(
    "line", ["x = P + 3", "x = 1 if P > 400 else 2", "x = max(P, 3)", "x: Length = P", "x = math.sin(P)", "x = ceil(P)"]
)
def test_a_unit_mistake_names_its_line(define, line):
    with pytest.raises(UnitError, match=re.escape(f"line 4: {line}")):
        define("P: Force", line)("5 kN")


@pytest.mark.parametrize("formula", ["1 / (a - 1)", "sqrt(-a)", "(-a) ** 0.5", "math.log(a - 1)", "10.0 ** (400 * a)"])
def test_no_real_result_is_an_input_error_on_both_paths(define, formula):
    check = define("a: float", f"x = {formula}", "return x")
    with pytest.raises(st.InputError, match="no finite, real result.*line 4"):
        check(1)
    with pytest.raises(st.InputError, match="no finite, real result"):
        check.fast()(a=1.0)


def test_a_users_text_stays_text_in_latex():
    odd = r"50% & $x_1$ #{a} \input{b} ^~"
    escaped = r"50\% \& \$x\_1\$ \#\{a\} \textbackslash{}input\{b\} \textasciicircum{}\textasciitilde{}"

    @step()
    def echo(name: str) -> None:
        with part(Text("{name}", name=name)):
            warn("W {name}", name=name)
            note("N {name} {other}", name=name, other="{name}")
            tabulate("T", [name, Text("{name}", name=name)], [[name, 1]])

    latex = echo(odd).latex()
    assert latex.count(escaped) == 6 and r"\{name\}" in latex
    assert not re.search(r"\\input|(?<!\\)[%$#]", latex)


def test_two_values_do_not_share_a_symbol_in_one_formula(define):
    after = "import dataclasses\n@dataclasses.dataclass(frozen=True)\nclass R(Record):\n    d: float\nA, B = R(5), R(2)"
    assert not lines(define("a: float", "y = A.d - B.d", after=after)(1))[0].startswith("y=d-d")


def test_an_angle_shows_its_degrees(define):
    assert lines(define("a: float", "t = atand(a)")(1))[0].endswith(r"=45{}^{\circ}")


def test_a_comprehension_does_not_hide_a_unit(define):
    check = define("xs: tuple[float, ...]", "_all = [2 * m for m in xs]", "y = sum(_all) * m", "return y")
    assert both(check((1, 2))).value == 6000 * mm


@pytest.mark.parametrize("size", ['3/4"', "19.05 mm", '7/8"'])
def test_membership_agrees_on_both_paths(define, size):
    check = define("d: Length", "y = 1 if d in D else 2", "return y", after="D = (0.75 * inch, 0.875 * inch)")
    assert both(check(size)).value == 1


def test_a_constant_with_a_unit_shows_the_conversion_once_in_a_step():
    column = st.e090.compression(section="W14X90", steel="A36", KL_x="4 m", KL_y="4 m")
    remarks = {units: [row.remark for row in column.sheet(Style(units=units)).rows] for units in ("si", "mks")}
    assert remarks["mks"].count("F_y = 2549 kgf/cm² = 250 MPa") == 1
    assert not [remark for remark in remarks["si"] if "MPa" in remark]
    assert column["lambda_r"] == pytest.approx(665 / 250**0.5) and r"\lambda_{r,2}" in column.latex()
