import json
import os
import shutil
import sys
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import steeltools

FOLDER = Path(__file__).parent.parent / "notebooks"
NOTEBOOKS = sorted(path for path in FOLDER.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.relative_to(FOLDER).as_posix())


def code(path):
    cells = [cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == "code"]
    return [[line for line in cell.splitlines() if not line.startswith("st.configure(")] for cell in cells]


@pytest.fixture
def kernel(tmp_path, monkeypatch):
    """The name of a kernel that runs this interpreter on this copy of the package."""
    spec = tmp_path / "jupyter" / "kernels" / "under-test" / "kernel.json"
    spec.parent.mkdir(parents=True)
    argv = [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    env = {"PYTHONPATH": str(Path(steeltools.__file__).parent.parent)}
    spec.write_text(json.dumps({"argv": argv, "env": env, "display_name": "Python", "language": "python"}))
    monkeypatch.setenv("JUPYTER_PATH", str(tmp_path / "jupyter"), prepend=os.pathsep)
    return "under-test"


@each_notebook
def test_it_runs_without_an_error_or_a_warning(path, kernel, tmp_path):
    folder = shutil.copytree(FOLDER, tmp_path / "notebooks") / path.parent.relative_to(FOLDER)
    notebook = nbformat.read(path, 4)
    NotebookClient(notebook, kernel_name=kernel, timeout=300, resources={"metadata": {"path": folder}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    assert any("text/html" in output.get("data", ()) for output in outputs)


@each_notebook
def test_it_is_saved_clean(path):
    notebook = nbformat.read(path, 4)
    nbformat.validate(notebook)
    assert "widgets" not in notebook.metadata
    assert notebook.metadata.kernelspec.name == "python3"
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)


def test_both_languages_have_the_same_code():
    english, spanish = (
        {path.name: code(path) for path in NOTEBOOKS if path.parent.name == lang} for lang in ("en", "es")
    )
    assert "00_tour.ipynb" in english
    assert english == spanish
