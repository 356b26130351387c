"""``Result.handcalcs()`` over every example.

handcalcs' parser is slow, so every cell runs as Python for its values, and each shape of line is typeset once. A few
cells go through the magic itself; with STEELTOOLS_ALL_CELLS=1, all do.
"""

import json
import math
import os
import subprocess
import sys
from collections import Counter

import pytest

import steeltools as st
from steeltools._style import SYSTEMS
from steeltools.calc._handcalcs.spelling import variable
from steeltools.calc._records import Literally
from steeltools.calc._trace import is_number
from steeltools.reports._handcalcs import rows_of
from steeltools.units import magnitude
from tests.every_check import cells

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:handcalcs")
CHECKS = {check.id: check for check in st.checks()}
WHOLE = ["e090.compression", "e090.bolt_spacing", "cirsoc701.effective_width"]
MAGIC = """
import json, sys
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
shell, found = InteractiveShell.instance(), {}
for name, cell in json.load(sys.stdin).items():
    shell.reset()
    with capture_output() as seen:
        shell.run_cell("import handcalcs.render; from steeltools.units import *; from steeltools.calc import pi, sqrt")
        shell.run_cell(cell)
    found[name] = [output.data["text/latex"] for output in seen.outputs] or seen.stdout
print(json.dumps(found))
"""


def alike(a, b):
    same_units = getattr(a, "dimensions", None) == getattr(b, "dimensions", None)
    return same_units and math.isclose(magnitude(a), magnitude(b), rel_tol=1e-7, abs_tol=0 if b else 1e-3)


@pytest.mark.parametrize("name", CHECKS)
def test_the_cell_gives_the_values_of_the_sheet_and_prints_what_it_computes(name):
    result = CHECKS[name](**CHECKS[name].example)
    cell = result.handcalcs(("en", "es")[len(name) % 2], SYSTEMS[len(name) % 3])
    names, lines = cells.run(cell), cells.printed_lines(cell)
    assigned = Counter(line.partition(" = ")[0] for line in lines if " = " in line)
    assert set(assigned.values()) <= {1} and not set(assigned) & set(st.units.__all__)
    computed = {line.partition(" = ")[0] for line in lines if cells.shape(line)}
    held = {key: names[key] for key in assigned}
    for entry in result._trace.entries:
        if entry.kind == "line":
            symbol, worked = variable(entry.content[0]), entry.content[1]
            own = [key for key in held if symbol in (key, key.rpartition("_")[0]) and alike(held[key], worked.value)]
            assert own, f"{symbol} should be {worked.value}"
            leaves = [leaf for leaf in worked.leaves if is_number(leaf) and type(leaf) is not Literally]
            if leaves and not worked.formula.is_leaf:
                assert computed & set(own), f"{symbol} has lost its formula"
    assert [key for key, value in result.values.items() if key in held and not alike(held[key], value)] == []
    if result.ratio:
        assert any(alike(value, result.ratio) for value in held.values()) or result.governing_state.capacity != 1
    assert [latex for line in lines if (shape := cells.shape(line)) and (latex := cells.misprint(shape))] == []


def test_whole_cells_in_the_magic_itself():
    chosen = CHECKS if os.environ.get("STEELTOOLS_ALL_CELLS") else WHOLE
    sources = {name: CHECKS[name](**CHECKS[name].example).handcalcs() for name in chosen}
    done = subprocess.run([sys.executable, "-c", MAGIC], input=json.dumps(sources), capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    for name, shown in json.loads(done.stdout).items():
        assert isinstance(shown, list), f"{name}: {shown}"
        (latex,), lines, rows = shown, cells.printed_lines(sources[name]), rows_of(shown[0])
        assert "<function" not in latex and "<built-in" not in latex, name
        kinds = Counter(row.kind for row in rows)
        assert kinds["line"] == sum(" = " in line for line in lines), name
        assert kinds["condition"] == sum(line.startswith("if ") for line in lines), name
