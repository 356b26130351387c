import inspect
import pydoc
import subprocess
import sys
from pathlib import Path

import jedi
import pytest
from IPython.core.interactiveshell import InteractiveShell

import steeltools as st
from steeltools import e090

ROOT = Path(st.__file__).parent.parent
PROGRAM = """\
import steeltools as st
from steeltools import e090
from steeltools.units import kN, m

r = e090.flexure(section="W14X90", steel="A992", L_b=3 * m, M_u=400 * kN * m, axis="x")
reveal_type(r)
reveal_type(r.ratio)
st.report([r], "beam.pdf", lang="es")
st.sweep(st.lrfd_notes.flexure, L_b=["3 m"])
print(e090.flexure.example)
e090.flexxure
e090.flexure(section="W14X90", steel="A992", Lb="3 m")
st.reprot
r.ratoi
"""


def test_a_type_checker_finds_misspelt_names_and_nothing_else(tmp_path):
    (tmp_path / "program.py").write_text(PROGRAM)
    # The same settings as the project's, so that the cache of its own run serves.
    done = subprocess.run([sys.executable, "-m", "mypy", tmp_path / "program.py"], cwd=ROOT, capture_output=True)
    said = [line.partition("program.py:")[2] for line in done.stdout.decode().splitlines() if "program.py:" in line]
    assert {int(line.partition(":")[0]) for line in said if ": error:" in line} == {11, 12, 13, 14}
    assert "_result.Result" in said[0] and "float" in said[1]


@pytest.mark.parametrize(
    ("code", "wanted"),
    [
        ("e090.flexu", "flexure"),
        ("e090.flexure(section='W14X90', L_", "L_b="),
        ("r.gov", "governing"),
        ("st.rep", "report"),
        ("st.aisi96.comp", "compression"),
    ],
)
def test_completion_in_a_file_and_in_a_kernel(code, wanted):
    head = "import steeltools as st\nfrom steeltools import e090\nr = e090.flexure()\n"
    known = {"st": st, "e090": e090, "r": e090.flexure(**e090.flexure.example)}
    in_file = jedi.Script(head + code, project=jedi.Project(ROOT), environment=jedi.InterpreterEnvironment())
    assert wanted in [item.name for item in in_file.complete()]
    assert wanted in [item.name for item in jedi.Interpreter(code, [known]).complete()]


def test_shift_tab_gives_a_short_signature_and_each_input_in_the_configured_language():
    st.configure("es", "mks")
    info = InteractiveShell.instance().inspector.info(e090.flexure, "e090.flexure")
    InteractiveShell.clear_instance()
    assert "Annotated" not in info["definition"] and len(info["definition"]) < 250
    assert "Longitud no arriostrada [m]; obligatorio" in info["docstring"]
    assert "[tonf·m]; opcional" in info["docstring"]


def test_help_reads_as_that_of_a_function():
    text = pydoc.render_doc(e090.flexure, renderer=pydoc.plaintext)
    assert "flexure(section, steel, L_b, C_b=1.0, axis='x', M_u=None," in text
    assert "Beam in bending (E.090 6.1)" in text and 'Design method ["LRFD" | "ASD"]; default "LRFD"' in text


def test_a_shared_check_shows_only_its_own_inputs():
    assert list(inspect.signature(st.lrfd_notes.web_yielding).parameters) == ["d", "k", "t_w", "F_yw", "N", "x", "R_u"]


@pytest.mark.parametrize("key", st.standards.KEYS)
def test_the_example_in_each_help_can_be_copied(key):
    for check in st.checks(key):
        if check.example:
            call = check.__doc__.partition("Example:\n\n")[2].partition("\n\n")[0].strip()
            assert eval(call.replace(check.id, "dict", 1)) == check.example and call.startswith(check.id + "(")
