"""A real JupyterLab or Voilà on localhost, driven in Chromium. The browser tests and the slider benchmark use it."""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import urlsplit

import nbformat
import psutil

import steeltools

WINDOW = {"width": 1366, "height": 768}
PATIENCE = 90  # Seconds. Generous, since nothing here asserts on time.
_SETTINGS = {
    "@jupyterlab/apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "@jupyterlab/docmanager-extension/plugin": {"autosave": False},
}


def find_chromium(playwright):
    """The path of a Chromium on PATH, or else of playwright's own, or None."""
    found = [shutil.which(name) for name in ("chromium", "chromium-browser", "google-chrome", "chrome")]
    return next((path for path in (*found, playwright.chromium.executable_path) if path and Path(path).exists()), None)


def write_notebook(path, *cells):
    """A notebook of code cells."""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(cell) for cell in cells])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
    nbformat.write(notebook, path)


def _environment(home):
    """Jupyter's settings and runtime files go under ``home``, and kernels import the steeltools under test."""
    for name, values in _SETTINGS.items():
        path = home / "settings" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values))
    folders = {"JUPYTERLAB_SETTINGS_DIR": "settings", "JUPYTERLAB_WORKSPACES_DIR": "workspaces", "IPYTHONDIR": "ipy"}
    folders |= {"JUPYTER_CONFIG_DIR": "config", "JUPYTER_DATA_DIR": "data", "JUPYTER_RUNTIME_DIR": "runtime"}
    paths = [str(Path(steeltools.__file__).parent.parent), os.environ.get("PYTHONPATH", "")]
    own = {name: str(home / folder) for name, folder in folders.items()}
    return {**os.environ, **own, "PYTHONPATH": os.pathsep.join(filter(None, paths))}


def _listening(server, port):
    """Whether a server has opened its port. Jupyter logs its address a moment before it does."""
    try:
        sockets = (item for process in (server, *server.children(recursive=True)) for item in process.net_connections())
        return any(item.status == psutil.CONN_LISTEN and item.laddr.port == port for item in sockets)
    except psutil.NoSuchProcess:
        return False


@contextmanager
def serve(arguments, folder):
    """Run ``python -m ARGUMENTS`` in a folder, on a free port of localhost, and give its address."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    home = folder / ".jupyter-home"
    environment, log = _environment(home), home / f"{port}.log"
    with log.open("w") as output:
        command = [sys.executable, "-m", *arguments, "--no-browser", f"--port={port}"]
        server = psutil.Popen(command, cwd=folder, env=environment, stdout=output, stderr=subprocess.STDOUT)
    try:
        deadline = time.monotonic() + PATIENCE
        while f":{port}/" not in log.read_text(errors="replace") or not _listening(server, port):
            if server.poll() is not None or time.monotonic() > deadline:
                raise RuntimeError(f"The server did not start:\n{log.read_text(errors='replace')}")
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}"
    finally:
        family = [server, *server.children(recursive=True)] if server.poll() is None else []
        for process in family:
            try:
                process.kill()
            except psutil.NoSuchProcess:
                pass
        psutil.wait_procs(family, timeout=1)


@contextmanager
def visit(browser, address):
    """A page on one server. Requests to anywhere else are stopped, and listed in ``page.outside``."""
    with browser.new_context(viewport=WINDOW) as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE * 1000)
        page.outside, page.errors = [], []
        # On a busy machine anywidget reports a late script, which the widgets get over.
        page.on("pageerror", lambda error: "Failed to initialize model" in str(error) or page.errors.append(error))
        local = urlsplit(address).netloc

        def stop(route):
            page.outside.append(route.request.url)
            route.abort()

        # A pattern is matched in the browser's driver; a function would bring every request through Python.
        context.route(re.compile(rf"^https?://(?!{re.escape(local)}/)"), stop)
        page.goto(address)
        yield page


class Lab:
    """A running JupyterLab. Its notebooks are in ``folder``."""

    def __init__(self, browser, address, token, folder):
        self.browser, self.address, self.token, self.folder = browser, address, token, folder

    @contextmanager
    def open(self, name):
        """A page with one notebook open in a workspace of its own, and all its cells run."""
        address = f"{self.address}/lab/workspaces/{secrets.token_hex(4)}/tree/{name}?token={self.token}"
        with visit(self.browser, address) as page:
            kernel = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
            page.wait_for_function(f"{kernel}?.connectionStatus === 'connected' && {kernel}.status === 'idle'")
            page.wait_for_selector("#jupyterlab-splash", state="detached")
            command(page, "notebook:run-all-cells")
            yield page
            page.evaluate("jupyterapp.serviceManager.sessions.shutdownAll()")

    def run(self, *cells):
        """The same for a new notebook with the given cells."""
        name = f"notebook-{len(list(self.folder.glob('*.ipynb'))) + 1}.ipynb"
        write_notebook(self.folder / name, *cells)
        return self.open(name)


@contextmanager
def jupyterlab(browser, folder):
    """Start JupyterLab in a folder."""
    token = secrets.token_hex(16)
    arguments = ["jupyterlab", "--ip=127.0.0.1", "--allow-root", "--ServerApp.port_retries=0"]
    arguments += [f"--IdentityProvider.token={token}", "--expose-app-in-browser", "--LabApp.extension_manager=readonly"]
    arguments += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    with serve(arguments, folder) as address:
        yield Lab(browser, address, token, folder)


def command(page, name, **arguments):
    """Run one of JupyterLab's commands."""
    page.evaluate("([name, args]) => jupyterapp.commands.execute(name, args).then(() => null)", [name, arguments])


def set_theme(page, dark):
    """Switch JupyterLab's theme and wait for it."""
    theme = f"JupyterLab {'Dark' if dark else 'Light'}"
    command(page, "apputils:change-theme", theme=theme)
    page.wait_for_selector(f'body[data-jp-theme-name="{theme}"]', state="attached")
    page.wait_for_selector("#jupyterlab-splash", state="detached")


class Panel:
    """One explorer on a page, as a user handles it."""

    def __init__(self, page, position=0):
        self.page, self.root = page, page.locator(".stx").nth(position)
        self.root.scroll_into_view_if_needed()
        self.find(".stx-plot .scatterlayer .trace, .stx-picture > *").first.wait_for(state="attached")

    def find(self, selector):
        """A part of the panel."""
        return self.root.locator(selector)

    def box(self, name):
        """An input's text box."""
        return self.find(f".stx-input-{name} input")

    def type(self, name, text):
        """Type a value and press Enter."""
        self.box(name).fill(text)
        self.box(name).press("Enter")

    def drag(self, name, fraction, steps=5):
        """Drag a slider's handle to a fraction of its track."""
        handle = self.find(f".stx-input-{name} .noUi-handle")
        handle.hover()
        track = self.find(f".stx-input-{name} .noUi-base").bounding_box()
        self.page.mouse.down()
        self.page.mouse.move(track["x"] + fraction * track["width"], track["y"], steps=steps)
        self.page.mouse.up()

    def press(self, words):
        """Press a button or a switch."""
        self.root.locator("button", has_text=words).first.click()

    def plotted(self):
        """The plot's traces, as plotly holds them."""
        return self.find(".stx-plot").evaluate("plot => plot.data.map(({name, x, y}) => ({name, x, y}))")
