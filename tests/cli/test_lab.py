import json
import os
import re
import subprocess
import sys
import time
import urllib.request
from urllib.error import URLError

import pytest


def test_copying_never_overwrites(cli, tmp_path):
    folder = tmp_path / "mis cálculos"
    assert cli("lab", folder, "--copy-only")[0] == 0
    mine, other = folder / "en" / "00_tour.ipynb", folder / "es" / "00_tour.ipynb"
    mine.write_text("my work")
    other.unlink()
    status, out, _ = cli("lab", folder, "--copy-only")
    assert status == 0 and "1 copied" in out
    assert mine.read_text() == "my work"
    assert json.loads(other.read_text(encoding="utf-8"))["cells"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["taken"], "a file is in the place"), (["a", "b"], "not expected"), (["--port", "http"], "whole number")],
)
def test_bad_arguments_change_nothing(cli, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "taken").write_text("mine")
    status, _, err = cli("lab", "--copy-only", *arguments)
    assert status == 2 and message in err
    assert [path.name for path in tmp_path.iterdir()] == ["taken"]


def fetched(url):
    """JSON from a server, which prints its address a moment before it listens."""
    for _ in range(300):
        try:
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, timeout=60) as response:
                return json.load(response)
        except URLError as error:
            if not isinstance(error.reason, ConnectionRefusedError):
                raise
            time.sleep(0.2)
    pytest.fail("JupyterLab never listened.")


def test_jupyterlab_serves_the_first_notebook(tmp_path):
    command = [sys.executable, "-m", "steeltools", "lab", tmp_path / "work", "--no-browser", "--port=0", "--lang=es"]
    env = {**os.environ, "JUPYTER_RUNTIME_DIR": str(tmp_path), "JUPYTER_CONFIG_DIR": str(tmp_path)}
    with subprocess.Popen(command, env=env, stdin=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as server:
        try:
            found = (re.search(r"(http://127.0.0.1:\d+)(\S*)\?token=(\w+)", line) for line in server.stderr)
            address, page, token = next(filter(None, found)).groups()
            first = min(path.name for path in (tmp_path / "work" / "es").glob("*.ipynb"))
            assert page == f"/lab/tree/es/{first}"
            assert fetched(f"{address}/api/contents/es/{first}?token={token}")["type"] == "notebook"
            settings = fetched(f"{address}/lab/api/settings/@jupyterlab/translation-extension:plugin?token={token}")
            assert settings["schema"]["properties"]["locale"]["default"] == "es_ES"
        finally:
            server.kill()
