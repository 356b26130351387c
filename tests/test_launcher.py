import importlib.util
import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent


@pytest.fixture
def launcher(tmp_path, monkeypatch):
    """run.py in an empty project. Its venv and pip commands are noted in ``calls``, and those in ``failing`` fail."""
    monkeypatch.delenv("STEELTOOLS_VENV", raising=False)
    monkeypatch.setattr("sys.argv", ["run.py"])
    (tmp_path / "pyproject.toml").write_text("first")
    spec = importlib.util.spec_from_file_location("launcher", shutil.copy(ROOT / "run.py", tmp_path))
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    module.calls, module.failing = [], set()

    def call(command, **options):
        module.calls.append("venv" if command[2] == "venv" else command[-1])
        if command[2] == "venv" and "venv" not in module.failing:
            os.makedirs(os.path.dirname(module.PYTHON))
            Path(module.PYTHON).touch()
        return int(command[2] in module.failing)

    monkeypatch.setattr("subprocess.call", call)
    module.has_pip = lambda: os.path.exists(module.PYTHON)
    module.module = lambda arguments, folder=None: module.calls.append(" ".join(arguments)) or 0
    return module


def test_it_installs_only_when_something_is_new(launcher, tmp_path):
    launcher.main(["lab"])
    launcher.main(["lab", "--lang", "es"])
    launcher.main(["test", "-x"])
    launcher.main(["list"])
    (tmp_path / "pyproject.toml").write_text("second")
    launcher.main(["list"])
    assert launcher.calls == [
        *("venv", ".[all]", "steeltools lab"),
        "steeltools lab --lang es",
        *(".[all,test]", "pytest -n 2 -x"),
        "steeltools list",
        *(".[all,test]", "steeltools list"),
    ]


@pytest.mark.parametrize(("failing", "message"), [("venv", "python3-venv"), ("pip", "installation failed")])
def test_a_failed_installation_is_explained_and_tried_again(launcher, capsys, failing, message):
    launcher.failing = {failing}
    with pytest.raises(SystemExit, match="2"):
        launcher.main(["lab"])
    assert message in capsys.readouterr().err
    launcher.failing = set()
    launcher.main(["lab"])
    assert launcher.calls[-2:] == [".[all]", "steeltools lab"]


def test_an_old_python(launcher, capsys, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(SystemExit, match="2"):
        patch.setattr("sys.version_info", (3, 10, 0))
        patch.setattr("sys.argv", ["run.py", "lab", "--lang=es"])
        launcher.main(["lab"])
    assert "necesita Python 3.11" in capsys.readouterr().err and launcher.calls == []


def test_the_lowest_versions_are_the_lower_bounds(launcher, tmp_path):
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    wanted = launcher.lowest_versions()
    assert {"typst==0.15.2", "tomlkit==0.13.3", "pytest"} <= set(wanted)
    assert any(item.startswith("python-calamine==") and "; sys_platform" in item for item in wanted)
