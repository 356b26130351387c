"""``steeltools app``."""

import json
import os
import sys
import tempfile
import threading
import webbrowser
from argparse import Namespace
from contextlib import chdir
from ipaddress import ip_address
from pathlib import Path
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.cli._command import UNITS, Command
from steeltools.cli._console import write
from steeltools.cli._lab import IP, NO_BROWSER, PORT, port_number

_HERE = Path(__file__).resolve().parent
_USUAL_PORT = 8866
_ABANDONED = 1800  # Seconds after which a kernel with no page is stopped.


def _notebook(how: Style) -> dict[str, Any]:
    """The one cell that each visitor's own kernel runs."""
    code = f"import steeltools as st\n\nst.explore(lang={how.lang!r}, units={how.units!r})"
    cell: dict[str, Any] = {
        "cell_type": "code",
        "id": "app",
        "metadata": {},
        "execution_count": None,
        "outputs": [],
        "source": code,
    }
    metadata = {
        "title": "steeltools",
        "steeltools_loading": say("Loading steeltools", how),
        "kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"},
    }
    return {"nbformat": 4, "nbformat_minor": 5, "metadata": metadata, "cells": [cell]}


def _is_local(ip: str) -> bool:
    try:
        return ip_address(ip).is_loopback
    except ValueError:
        return ip.lower() == "localhost"


def _settings(ip: str, port: int | None, how: Style) -> dict[str, Any]:
    """Voilà's configuration. A port that the user names is never swapped for another."""
    return {
        "Voila": {
            "ip": ip,
            "port": port or _USUAL_PORT,
            "port_retries": 0 if port else 50,
            "open_browser": False,
            "log_level": "ERROR",
            # On localhost, a request that names any other host is refused.
            "tornado_settings": {"allow_remote_access": not _is_local(ip), "local_hostnames": ["localhost"]},
        },
        "VoilaConfiguration": {
            "template": "steeltools",
            "language_kernel_mapping": {"python": "python3"},
            "file_allowlist": [],
            # A kernel waits with the page already computed. Each is given to one visitor only.
            "preheat_kernel": True,
            "default_pool_size": 1,
        },
        "VoilaExporter": {"language_code": how.lang},
        "MappingKernelManager": {"cull_idle_timeout": _ABANDONED, "cull_interval": _ABANDONED},
    }


def _prepare_kernels() -> None:
    """Have Voilà find the template, and its kernels this very steeltools."""
    folders = {"JUPYTER_PATH": _HERE / "share"}
    if (_HERE.parent.parent / "pyproject.toml").is_file():
        folders["PYTHONPATH"] = _HERE.parent.parent
    for name, folder in folders.items():
        os.environ[name] = os.pathsep.join(filter(None, (str(folder), os.environ.get(name))))
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")
    # Voilà sets this only in kernels that it starts on demand. It keeps a visitor's reports off the server's disk.
    os.environ["SERVER_SOFTWARE"] = "voila"


def _serve(settings: dict[str, Any], browser: bool, how: Style) -> None:
    from tornado.ioloop import IOLoop
    from traitlets.config import Config
    from voila.app import Voila

    server = Voila(config=Config(settings))
    server.initialize(["steeltools.ipynb"])

    def announce() -> None:
        host = f"[{server.ip}]" if ":" in server.ip else server.ip
        address = f"http://{'localhost' if host in ('0.0.0.0', '[::]') else host}:{server.port}/"
        running = Text(
            "steeltools is at {address} Keep this window open while you work, and press Ctrl+C to stop.",
            address=address,
        )
        write(say(running, how))
        sys.stdout.flush()
        if browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    IOLoop.current().add_callback(announce)
    try:
        server.start()
    except (OSError, SystemExit):
        server.stop()
        raise InputError(
            "",
            "Cannot listen on port {port} of {ip}. The port may be in use, or the address may not be this computer's.",
            port=str(server.port),
            ip=server.ip,
        ) from None


def _run(given: Namespace, how: Style) -> int:
    ip = (given.ip or "").strip() or "127.0.0.1"
    settings = _settings(ip, port_number(given.port), how)
    if not _is_local(ip):
        warning = Text(
            "Warning: the app will listen on {ip}, with no password and no encryption. Anyone who can reach this "
            "computer can open it, and each visit starts a Python process here. Use it only on a network you trust.",
            ip=ip,
        )
        write(say(warning, how), sys.stderr)
    _prepare_kernels()
    # Voilà serves, and reads settings from, the folder that it starts in.
    with tempfile.TemporaryDirectory(prefix="steeltools-", ignore_cleanup_errors=True) as folder, chdir(folder):
        Path("steeltools.ipynb").write_text(json.dumps(_notebook(how)), encoding="utf-8")
        _serve(settings, not given.no_browser, how)
    return 0


COMMAND = Command(
    "app",
    Text(""),
    Text("Open the explorer over all checks as a web page, without code."),
    (UNITS, NO_BROWSER, PORT, IP),
    _run,
    most=0,
)
