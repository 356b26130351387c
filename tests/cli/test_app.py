import json
import os
import socket
import subprocess
import sys
from pathlib import Path

import nbformat
import pytest

from steeltools.cli import _app, main

ROOT = Path(__file__).parents[2]


@pytest.fixture
def served(monkeypatch):
    """What would be served, with no server."""
    calls = []
    monkeypatch.setattr(os, "environ", dict(os.environ))
    monkeypatch.setattr(
        _app,
        "_serve",
        lambda settings, browser, how: calls.append((settings, browser, nbformat.read("steeltools.ipynb", 4))),
    )
    return calls


def test_it_is_for_this_computer_alone_by_default(served, capsys):
    assert main(["app", "--lang", "es", "--units", "us"]) == 0
    ((settings, browser, notebook),) = served
    assert settings["Voila"]["ip"] == "127.0.0.1" and not settings["Voila"]["tornado_settings"]["allow_remote_access"]
    assert browser and "lang='es', units='us'" in notebook.cells[0].source
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(("ip", "warned"), [("0.0.0.0", True), ("::", True), ("localhost", False), ("::1", False)])
def test_it_warns_before_listening_elsewhere(served, capsys, ip, warned):
    assert main(["app", "--ip", ip, "--no-browser"]) == 0
    assert ("no password" in capsys.readouterr().err) is warned


@pytest.mark.parametrize("arguments", [["--port", "x"], ["--port", "70000"], ["--units", "cgs"], ["folder"]])
def test_bad_options(served, arguments):
    assert main(["app", *arguments]) == 2 and not served


def test_a_port_in_use_gets_a_message(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = [sys.executable, "-m", "steeltools", "app", "--no-browser", f"--port={taken.getsockname()[1]}"]
        env = {**os.environ, "JUPYTER_DATA_DIR": str(tmp_path), "JUPYTER_CONFIG_DIR": str(tmp_path)}
        done = subprocess.run(command, cwd=ROOT, env=env, capture_output=True, text=True, timeout=120)
    assert done.returncode == 2 and "may be in use" in done.stderr and "Traceback" not in done.stderr


def test_binder_opens_the_first_notebook_of_each_language():
    workspace = json.loads((ROOT / "binder" / "workspace.json").read_text())["data"]
    tabs = workspace["layout-restorer:data"]["main"]["dock"]["widgets"]
    assert [workspace[tab]["data"]["path"] for tab in tabs] == [f"notebooks/{it}/00_index.ipynb" for it in ("en", "es")]
    assert "binder/workspace.json" in (ROOT / "binder" / "postBuild").read_text()
