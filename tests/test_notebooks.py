import json
import re
import shutil
import sys
from pathlib import Path
from urllib.parse import unquote, urlsplit

import nbformat
import pytest
from jupyter_client import KernelManager
from jupyter_client.kernelspec import KernelSpecManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

import steeltools

FOLDER = Path(__file__).parent.parent / "notebooks"
NOTEBOOKS = sorted(path for path in FOLDER.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.relative_to(FOLDER).as_posix())
each_name = pytest.mark.parametrize("name", sorted({path.name for path in NOTEBOOKS}))

# Starting a kernel and importing the libraries costs more than most notebooks do, so they share one.
RESET = """
import os, warnings, ipywidgets, steeltools
ipywidgets.Widget.close_all()
steeltools.configure(lang="en", units="si", decimal_comma=False)
warnings.filterwarnings("always", category=UserWarning)
warnings.filterwarnings("ignore", category=DeprecationWarning, module="handcalcs")  # As Python does by default.
os.chdir({folder!r})
%reset -f
"""


def sources(path, kind):
    return [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == kind]


def code(path):
    cells = sources(path, "code")
    return [[line for line in cell.splitlines() if not line.startswith("st.configure(")] for cell in cells]


def links(path):
    """The files that a notebook's text links to or shows."""
    targets = [urlsplit(target) for text in sources(path, "markdown") for target in re.findall(r"]\((\S+?)\)", text)]
    return [unquote(target.path) for target in targets if target.path and not target.scheme]


@pytest.fixture(scope="module")
def kernel(tmp_path_factory):
    """A kernel that runs this interpreter on this copy of the package."""
    home = tmp_path_factory.mktemp("jupyter")
    (home / "under-test").mkdir()
    argv = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    env = {"PYTHONPATH": str(Path(steeltools.__file__).parent.parent), "IPYTHONDIR": str(home / "ipython")}
    spec = {"argv": argv, "env": env, "display_name": "Python", "language": "python"}
    (home / "under-test" / "kernel.json").write_text(json.dumps(spec))
    manager = KernelManager(
        kernel_name="under-test",
        kernel_spec_manager=KernelSpecManager(kernel_dirs=[str(home)]),
        client_class="jupyter_client.asynchronous.AsyncKernelClient",
    )
    manager.start_kernel()
    yield manager
    manager.shutdown_kernel(now=True)


def run(kernel, cells, folder):
    """The outputs of some cells, run in a folder with nothing left of the previous notebook."""
    reset = nbformat.v4.new_code_cell(RESET.format(folder=str(folder)))
    notebook = nbformat.v4.new_notebook(cells=[reset, *map(nbformat.v4.new_code_cell, cells)])
    client = NotebookClient(notebook, km=kernel, timeout=300, store_widget_state=False)
    try:
        client.execute()
    finally:
        if client.kc:
            client.kc.stop_channels()
    return [output for cell in notebook.cells for output in cell.outputs]


def complaints(outputs):
    return [output for output in outputs if output.get("name") == "stderr" or output.output_type == "error"]


@each_notebook
def test_it_runs_without_an_error_or_a_warning(path, kernel, tmp_path):
    folder = shutil.copytree(FOLDER, tmp_path / "notebooks") / path.parent.relative_to(FOLDER)
    cells = sources(path, "code")
    outputs = run(kernel, cells, folder)
    assert complaints(outputs) == []
    assert not re.search("OK with conditions|CUMPLE con condiciones", str(outputs)), "State what the example assumes."
    shown = {kind for output in outputs for kind in output.get("data", ())}
    assert not cells or shown & {"text/html", "application/vnd.jupyter.widget-view+json"}


def test_the_shared_kernel_hides_no_fault(kernel, tmp_path):
    first = ["import steeltools as st, warnings; st.configure(units='mks'); left = 1; warnings.warn('careful')"]
    assert complaints(run(kernel, first, tmp_path))
    assert complaints(run(kernel, first, tmp_path))
    with pytest.raises(CellExecutionError, match="NameError"):
        run(kernel, ["left"], tmp_path)
    [output] = run(kernel, ["from steeltools.units import kN; print(5 * kN)"], tmp_path)
    assert output.text == "5 kN\n"


@each_notebook
def test_it_is_saved_clean(path):
    notebook = nbformat.read(path, 4)
    nbformat.validate(notebook)
    assert "widgets" not in notebook.metadata
    assert notebook.metadata.kernelspec.name == "python3"
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)


@each_notebook
def test_its_links_resolve(path):
    # Only this folder is installed and copied for the user, so a link may not leave it.
    targets = {link: (path.parent / link).resolve() for link in links(path)}
    assert [link for link, file in targets.items() if not (file.exists() and FOLDER.resolve() in file.parents)] == []


@each_name
def test_both_languages_have_the_same_code(name):
    assert code(FOLDER / "en" / name) == code(FOLDER / "es" / name)


@each_notebook
def test_it_is_set_to_the_language_of_its_folder(path):
    languages = re.findall(r'^st\.configure\(lang="(\w+)"', "\n".join(sources(path, "code")), re.MULTILINE)
    assert languages[:1] == [path.parent.name] or not sources(path, "code")
