"""A user's own functions, and the examples of the manual, in real IPython cells."""

import ast
import re
import sys
from pathlib import Path

import pytest
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from steeltools import _text
from steeltools._errors import FormulaError
from steeltools.units import kN, mm
from tests.calc.sheets import both, lines

MANUAL = Path(__file__).parents[2] / "docs" / "writing-checks.md"


@pytest.fixture
def cell(tmp_path, monkeypatch):
    """Runs a cell and gives the value of its last line."""
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    shell = InteractiveShell(config=Config({"HistoryManager": {"enabled": False}}), ipython_dir=str(tmp_path))

    def run(source):
        done = shell.run_cell(source, store_history=True)
        done.raise_error()
        return done.result

    run("import math\nimport numpy as np\nfrom steeltools.calc import *\nfrom steeltools.units import *")
    return run


INNER = "@step()\ndef inner(a: Length) -> Length:\n    c = {}\n    return c"
OUTER = "@check('1.1')\ndef outer(a: Length) -> Length:\n    '''Mine.'''\n    y = inner(a) + gap\n    return y"


def test_later_cells_may_define_and_redefine_what_a_check_uses(cell):
    cell(OUTER)
    cell(INNER.format("np.sqrt(a * math.fabs(a))") + "\ngap = 1 * mm")
    first = both(cell("outer('10 mm')"))
    printed = lines(first)
    cell("gap = 5 * mm")
    assert (first.value, both(first.replace()).value) == (11 * mm, 15 * mm)
    cell(INNER.format("3 * a"))
    assert lines(both(first.replace())) == ["c=3·a=3·10mm=30mm", "y=c+gap=30mm+5mm=35mm"]
    assert lines(first) == printed
    cell("def inner(a): return a")
    with pytest.raises(FormulaError, match="Decorate the function.*outer, line 4"):
        first.replace()


def test_a_refusal_appears_under_its_cell_with_the_cells_line(cell):
    with pytest.raises(FormulaError, match=r"inner, line 6: c = a % 2\)"):
        cell("gap = 1\n\n\n" + INNER.format("a % 2"))


def test_the_marks_that_a_traceback_leaves_on_syntax_trees_are_not_copied(cell, monkeypatch):
    # To show a traceback, IPython hangs a whole module's tree on nodes that every tree in the process shares.
    class Module:
        def __deepcopy__(self, memo):
            raise AssertionError("A foreign syntax tree was copied, which takes minutes.")

    monkeypatch.setattr(ast.parse("a").body[0].value.ctx, "parent", Module(), raising=False)
    cell(INNER.format("2 * a if a > 0 else a"))
    assert cell("inner('1 mm').value") == 2 * mm


def test_a_result_shows_as_html(cell):
    cell(INNER.format("2 * a  # <b>Twice</b>"))
    html = cell("inner('1 mm')")._repr_html_()
    assert "<math" in html and "&lt;b&gt;Twice" in html


def test_a_user_adds_spanish(cell, monkeypatch):
    monkeypatch.setattr(_text, "_added", {})
    cell(INNER.format("2 * a  # Twice as much"))
    cell("import steeltools as st\nst.add_translations({'Twice as much': 'El doble'})")
    assert "El doble" in cell("inner('1 mm').latex(lang='es')")


def manual(containing):
    blocks = re.findall(r"```python\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)
    return next(block for block in blocks if containing in block)


def test_the_manuals_column(cell):
    cell(manual("def column("))
    result = both(cell("result"))
    F_y = 2530 * 0.0980665
    expected = 0.85 * 17100 * F_y * 0.658 ** ((4500 / 94 / 3.14159265359) ** 2 * F_y / 200_000)
    assert result.capacity / kN == pytest.approx(expected / 1000)
    assert (result.ok, result.regime, len(lines(result, units="mks"))) == (True, "Inelastic", 5)


def test_the_manuals_table(cell):
    cell("grade, d = 'A325', 20 * mm")
    assert cell(manual("PRETENSION =") + "T_m") == 142 * kN


def test_the_manuals_iteration(cell):
    cell(
        "@routine\ndef stress_blocks(y: Length, b: Length, F_y: Stress) -> tuple[Force, Force]:\n"
        "    return 3 * y * b * F_y, (100 - y) * b * F_y\n"
        "@routine\ndef unbalanced_force(y: Length, b: Length, F_y: Stress) -> Force:\n"
        "    C, T = stress_blocks(y, b, F_y)\n    return C - T"
    )
    body = "".join(f"    {line}\n" for line in manual("solve(").splitlines())
    cell(f"@step()\ndef axis(d: Length, section: Length, F_y: Stress):\n{body}    return y")
    result = both(cell("axis('100 mm', '10 mm', '200 MPa')"))
    assert result.value == 25 * mm and lines(result)[-1] == r"C=150kN\approxT=150kN"


def test_the_manuals_shared_formula(cell):
    cell("from dataclasses import dataclass\n" + manual("class BracingRules"))
    assert cell("plastic_length(E090, '100 mm', '400 MPa').value") == 3940 * mm
    assert cell("plastic_length(NOTES, '2 in', '36 ksi').value") == 2540 * mm
