import ast
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

import steeltools
from steeltools.standards import KEYS

ROOT = Path(steeltools.__file__).parent
LAYERS = ["", "units", "calc", "sections", "materials", "standards", "study", "views", "reports", "explorer", "cli"]
HEAVY = {"numpy", "pandas", "scipy", "plotly", "matplotlib", "ipywidgets", "anywidget", "IPython", "jupyterlab"}
HEAVY |= {"handcalcs", "latex2mathml"}


def rank(module):
    """A module's layer. The private modules at the top of the package are beneath all the others."""
    name = module.partition(".")[2].partition(".")[0]
    if name in ("__init__", "__main__") or name in steeltools.__all__:
        return LAYERS.index("cli")
    return LAYERS.index("standards" if name in KEYS else "" if name.startswith("_") else name)


def imported(path, module):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), module.rpartition(".")[0])
            yield from (f"{source}.{alias.name}" for alias in node.names)


def test_layers_import_only_downwards():
    upwards = []
    for path in ROOT.rglob("*.py"):
        module = ".".join(path.relative_to(ROOT.parent).with_suffix("").parts)
        ours = [name for name in imported(path, module) if name.partition(".")[0] == "steeltools"]
        upwards += [(module, name) for name in ours if rank(name) > rank(module)]
    assert upwards == []


@pytest.mark.parametrize(
    "code",
    [
        "import steeltools",
        "from steeltools import e090; e090.flexure(section='W14X90', steel='A992', L_b='3 m').capacity",
        "from steeltools.cli import main; main(['list'])",
    ],
)
def test_no_heavy_library_loads_before_it_is_needed(code):
    done = subprocess.run(
        [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"], capture_output=True, check=True
    )
    assert HEAVY & set(done.stdout.splitlines()[-1].decode().split()) == set()
