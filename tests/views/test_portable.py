"""What is left of an output outside the notebook that made it."""

import json
import re
import sys

import nbformat
import pypandoc
import pytest
from IPython.core.interactiveshell import InteractiveShell
from nbconvert import HTMLExporter
from traitlets.config import Config

import steeltools as st
from steeltools import e090
from steeltools._style import Style
from steeltools.views import _cell, verdict_html
from steeltools.views._portable import markdown_words
from tests.views.samples import HOSTILE, everything

BEAM = e090.flexure(**e090.flexure.example)


def nodes(tree, kind):
    if isinstance(tree, dict) and tree.get("t") == kind:
        yield tree
    for child in tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ():
        yield from nodes(child, kind)


def as_nbconvert_reads(markdown):
    return json.loads(pypandoc.convert_text(markdown, "json", "markdown+tex_math_double_backslash"))


def test_a_sanitised_export_keeps_the_plain_form_whole():
    output = nbformat.v4.new_output("display_data", BEAM._repr_mimebundle_())
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("beam", outputs=[output])])
    page = HTMLExporter(sanitize_html=True, template_name="lab").from_notebook_node(notebook)[0]
    plain = page.partition('<div class="st-plain')[2]
    assert "L_p = (788 · r_y)/√(F_y / MPa)" in plain and "&lt;div" not in plain and "&lt;b" not in plain


def test_markdown_has_every_formula_and_keeps_text_as_text():
    result = everything(**everything.example)
    tree = as_nbconvert_reads(result._repr_markdown_())
    assert len(list(nodes(tree, "DisplayMath"))) == sum(bool(row.math) for row in result.sheet().rows)
    assert not [node for kind in ("RawInline", "RawBlock", "Link", "Image") for node in nodes(tree, kind)]
    assert not list(nodes(as_nbconvert_reads(markdown_words(HOSTILE + r" $x$ \\(y\\) ![a](b)")), "Math"))


def test_signs_that_tex_fonts_lack_become_mathematics():
    assert markdown_words("φM_n ≥2×10⁶ cm⁴").count("$") == 8
    assert len(list(nodes(as_nbconvert_reads(markdown_words("λ≤1.5, L_b≥2 cm⁴")), "InlineMath"))) == 3


def test_only_one_cell_of_a_kernel_carries_the_font(monkeypatch):
    class Shell:
        kernel = None

        def get_parent(self):
            return request

    monkeypatch.setattr("IPython.get_ipython", Shell)
    monkeypatch.setattr(_cell, "_carrier", {})
    sizes = []
    for run, cell in enumerate("aba"):
        request = {"header": {"msg_id": run}, "metadata": {"cellId": cell}}
        sizes += [len(BEAM._repr_mimebundle_()["text/html"]) for _ in range(2)]
    assert [size < 62_000 for size in sizes] == [False, True, True, True, False, True]


def test_bad_input_in_a_cell_shows_its_message_and_the_users_line(monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    shell = InteractiveShell(config=Config({"HistoryManager": {"enabled": False}}), ipython_dir=str(tmp_path))
    shown = []
    monkeypatch.setattr(shell, "_showtraceback", lambda kind, error, lines: shown.extend(lines))
    shell.run_cell("from steeltools import e090\ne090.flexure('W14X90', 'A992', L_b=6)")
    message, line = (re.sub("\x1b.*?m", "", text) for text in shown)
    assert message == "InputError: L_b: 6 needs a unit, such as m, ft."
    assert line == "--> 2 e090.flexure('W14X90', 'A992', L_b=6)"


@pytest.mark.parametrize(("changes", "cause"), [({"s": "45 mm", "V_u": "50 kN"}, "spacing"), ({"V_u": "9 MN"}, "(+")])
def test_a_failing_banner_names_its_cause(changes, cause):
    joint = st.e090.bolted_joint(**e090.bolted_joint.example | changes)
    said = re.search('st-cause">(.*?)</span>', verdict_html(joint.sheet(Style())))[1]
    assert said.startswith(f"Fails: {joint.governing}") and cause in said.lower()
    assert "st-cause" not in verdict_html(BEAM.sheet())
