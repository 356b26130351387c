from functools import cache
from math import ceil, log10, sqrt
from unicodedata import normalize

import pytest
from handcalcs.decorator import handcalc
from IPython.display import Latex

import steeltools as st
from steeltools._style import Style
from steeltools.calc._sheets.symbols import symbol_html, symbol_latex
from steeltools.reports import FORMATS, Equations, report_html
from steeltools.reports._handcalcs import rows_of
from steeltools.units import cm, kgf, kN, m
from tests.reports.files import read, squeezed

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:handcalcs")


@handcalc()
def purlin(w, L, F):
    M = w * L**2 / 8  # Momento máximo, 5% & <b>más</b>
    lamb_c = sqrt(M / (w * L**2)) * log10(1000) + ceil(2.5) * 1e-5
    f_c_prime = min(F, 2 * F) + abs(-F)
    if lamb_c < 1.5: R = 0.658**lamb_c * M  # fmt: skip # noqa: E701
    return R, f_c_prime


@cache
def output():
    latex, value = purlin(12 * kN / m, 6 * m, 210 * kgf / cm**2)
    return latex.replace("fmt: skip # noqa: E701", "Inelastic"), value


@pytest.mark.parametrize("suffix", FORMATS)
def test_a_decorated_function_prints_as_mathematics(tmp_path, suffix):
    text = normalize("NFKC", read(st.report(["Before", Equations(output(), "Correa")], tmp_path / f"a{suffix}")))
    for expected in ("Correa", "Momento máximo, 5% & <b>más</b>", "54.000", "1.061", "λ", "Inelastic", "→"):
        assert squeezed(expected) in text
    assert suffix == ".docx" or "frac" not in text  # pandoc annotates Word's equations with LaTeX.


def test_the_output_needs_no_wrapper():
    latex, wrapped = output()[0], report_html(Equations(output()), Style())
    for items in (output(), [output()], latex, [Latex(latex)], {"": output()}):
        assert report_html(items, Style()) == wrapped
    assert report_html((latex, latex), Style()).count("54.000") == 2 * wrapped.count("54.000")


def test_parameters_share_a_line_and_long_equations_take_several():
    rows = rows_of(
        r"""$$ \begin{aligned} & \textrm{ Datos}\\
        a &= 1{,}5 \; \;\textrm{(Luz)} &f'_{c} &= \mathrm{sección} \; \\[10pt]
        c &= a + b \\&= 1 + 2 \\&= 3 \; \\ \end{aligned} $$"""
    )
    assert [(row.kind, row.label) for row in rows] == [("heading", "Datos"), ("line", "Luz"), *[("line", "")] * 2]
    assert rows[2].math[0].latex == r"f_{c}^{\prime }"
    assert [piece.latex for piece in rows[3].math] == ["c", "= a + b", "= 1 + 2", "= 3"]


@pytest.mark.parametrize(
    "latex",
    [
        *(r"\input{notes}", r"\href{a}{b}", r"\def\x{1}", r"\textrm{\input{notes}}", r"1 \;\textrm{(\newpage)}"),
        *(r"\end{aligned} x \begin{aligned}", "^^5cinput", "#1", "$ x $", r"\mathrm{\frac{1}{2}}", r"\sqrt[3]{x}"),
        *(r"\frac{1}", "{1", "1}", r"\left( 1", r"1 \right)", "x^1^2", "x^", "{" * 500 + "}" * 500, "1 \\\x00"),
    ],
    ids=lambda latex: ascii(latex[:24]),
)
def test_anything_else_is_refused_and_nothing_is_written(tmp_path, latex):
    with pytest.raises(st.InputError, match="not plain mathematics|does not match"):
        st.report([rf"\begin{{aligned}} a &= {latex} \end{{aligned}}"], tmp_path / "a.tex")
    assert not list(tmp_path.iterdir())


def test_equations_must_be_text():
    with pytest.raises(st.InputError, match="not float"):
        report_html(Equations(3.0), Style())


def test_lamb_is_lambda_in_sheets():
    assert (symbol_latex("lamb_c"), symbol_html("lamb"), symbol_html("lamb1")) == (r"\lambda_{c}", "λ", "λ<sub>1</sub>")
