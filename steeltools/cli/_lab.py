"""``steeltools lab``."""

import json
import os
import shutil
import tempfile
from argparse import Namespace
from importlib.util import find_spec
from pathlib import Path

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.cli._command import Command, Option
from steeltools.cli._console import write

NO_BROWSER = Option(("--no-browser",), Text("Print the address without opening a browser."))
PORT = Option(("--port",), Text("The port to listen on."), "N")
IP = Option(("--ip",), Text("The address to listen on, if not localhost."), "IP")


def _originals() -> Path:
    """The notebooks: inside the package once it is installed, and beside it in a clone."""
    package = Path(__file__).resolve().parent.parent
    return package / "notebooks" if (package / "notebooks").is_dir() else package.parent / "notebooks"


def _copy(folder: Path) -> tuple[int, int]:
    """Copy the notebooks and their data. Gives the number of files copied, and of those left as they were."""
    originals = _originals()
    copied = kept = 0
    for path in sorted(originals.rglob("*")):
        relative = path.relative_to(originals)
        if path.is_dir() or any(part.startswith((".", "__")) for part in relative.parts):
            continue
        content, target = path.read_bytes(), folder / relative
        target.parent.mkdir(parents=True, exist_ok=True)
        if os.path.lexists(target):
            kept += 1
            continue
        with target.open("xb") as file:
            file.write(content)
        copied += 1
    return copied, kept


def port_number(text: str | None) -> int | None:
    """The value of --port, if it was given."""
    if text is not None and not (text.isdecimal() and len(text) < 6 and int(text) < 65536):
        raise InputError("--port", "Give a whole number from 0 to 65535.")
    return None if text is None else int(text)


def _jupyter_options(given: Namespace, folder: Path, how: Style) -> list[str]:
    # The index is numbered to come first.
    first = min(path.name for path in (_originals() / how.lang).glob("*.ipynb"))
    options = [f"--ServerApp.root_dir={folder}", f"--LabApp.default_url=/lab/tree/{how.lang}/{first}"]
    if (port := port_number(given.port)) is not None:
        options.append(f"--port={port}")
    if given.ip:
        options.append(f"--ip={given.ip}")
    if given.no_browser:
        options.append("--no-browser")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("--allow-root")
    return options


def _spanish_menus(folder: Path) -> list[str]:
    """Make Spanish the default of this one JupyterLab, in a copy of its settings. A user's own choice still wins."""
    from jupyterlab.commands import get_app_dir

    if not find_spec("jupyterlab_language_pack_es_ES"):
        return []
    if (installed := Path(get_app_dir()) / "settings").is_dir():
        shutil.copytree(installed, folder, dirs_exist_ok=True)
    (folder / "overrides.d").mkdir(exist_ok=True)
    locale = {"@jupyterlab/translation-extension:plugin": {"locale": "es_ES"}}
    (folder / "overrides.d" / "steeltools.json").write_text(json.dumps(locale), encoding="utf-8")
    return [f"--LabApp.app_settings_dir={folder}"]


def _run(given: Namespace, how: Style) -> int:
    folder = Path(os.path.expanduser(given.words[0] if given.words else "my-notebooks")).resolve()
    options = _jupyter_options(given, folder, how)
    copied, kept = _copy(folder)
    done = Text(
        "Notebooks in {folder}: {copied} copied, {kept} kept as they were.",
        folder=str(folder),
        copied=copied,
        kept=kept,
    )
    write(say(done, how))
    if given.copy_only:
        return 0
    write(say("Starting JupyterLab. Keep this window open while you work, and press Ctrl+C twice to stop.", how))
    # A "python3" kernel that the user installed elsewhere would not have steeltools.
    os.environ.setdefault("JUPYTER_PREFER_ENV_PATH", "1")
    from jupyterlab.labapp import LabApp

    with tempfile.TemporaryDirectory(prefix="steeltools-", ignore_cleanup_errors=True) as settings:
        LabApp.launch_instance(options + (_spanish_menus(Path(settings)) if how.lang == "es" else []))
    return 0


COMMAND = Command(
    "lab",
    Text("[folder]"),
    Text("Copy the notebooks to a folder (my-notebooks), never over your files, and open JupyterLab."),
    (
        Option(("--copy-only",), Text("Copy the notebooks and stop.")),
        NO_BROWSER,
        PORT,
        IP,
    ),
    _run,
    most=1,
)
