"""The toolbar's buttons. To add one, write an ``Action`` and list it in ``ACTIONS`` of ``_toolbar``."""

import os
import re
from html import escape
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING

import ipywidgets as w

from steeltools._text import Text, say
from steeltools.calc import Result, Subject
from steeltools.explorer._call import python_call
from steeltools.explorer._session import as_input_error
from steeltools.explorer._widgets import update

if TYPE_CHECKING:
    from steeltools.explorer._explorer import Explorer


class Action:
    """A button, and the widgets that it puts in the drawer under the toolbar."""

    name: str
    label: Text
    icon: str
    toggles = False  # Whether a second press closes the drawer.

    def __init__(self, explorer: "Explorer") -> None:
        self.explorer = explorer
        self.text = explorer._kit.html("stx-said")
        self.widgets: list[w.Widget] = [self.text]

    def run(self) -> None:
        """Act on a press of the button."""

    def refresh(self) -> None:
        """Bring the drawer up to date. While it is open, this follows every update."""


def _write_new(stem: str, suffix: str, data: bytes) -> Path:
    """Write a file in the working folder, which is the notebook's, under the first name that is free."""
    for number in count(1):
        path = Path(f"{stem}{f'-{number}' * (number > 1)}{suffix}").absolute()
        try:
            file = path.open("xb")
        except FileExistsError:
            continue
        try:
            with file:
                file.write(data)
        except OSError:
            path.unlink()
            raise
        break
    return path


def _file_stem(result: Result) -> str:
    names = [value.name for value in result.inputs.values() if isinstance(value, Subject)]
    return re.sub(r"[^\w.]+", "-", "-".join([result.check.id.replace(".", "-"), *names[:1]]))[:80].strip("-.")


class SaveReport(Action):
    """Writes the report beside the notebook and offers it as a download. Under Voilà it only downloads."""

    name, label, icon = "save", Text("Save report"), "save"

    def __init__(self, explorer: "Explorer") -> None:
        super().__init__(explorer)
        self.download = explorer._kit.button("download", "stx-download", self._download)
        self.widgets.append(self.download)
        self._said = Text("")
        self._file: tuple[str, bytes] | None = None

    def _download(self) -> None:
        if self._file:
            self.explorer._display.download(*self._file)

    def run(self) -> None:
        from steeltools.reports import report_html

        session, self._file = self.explorer._session, None
        how = session.how
        try:
            result = session.current()
            page = report_html([result], how)
        except Exception as error:
            self._said = Text("No report was saved. {reason}", reason=as_input_error(error))
            return
        stem, data = _file_stem(result), page.encode()
        self._file = f"{stem}.html", data
        if os.environ.get("SERVER_SOFTWARE", "").startswith("voila"):
            self._download()
            self._said = Text("Downloaded as {name}.", name=self._file[0])
            return
        try:
            path = _write_new(stem, ".html", data)
        except OSError as error:
            self._said = Text("The folder cannot be written to ({reason}). Download the report.", reason=error.strerror)
        else:
            self._file = path.name, data
            self._said = Text("Saved as {name} in {folder}", name=path.name, folder=str(path.parent))

    def refresh(self) -> None:
        how = self.explorer._session.how
        update(self.text, value=escape(say(self._said, how)))
        update(self.download, description=say("Download", how), disabled=self._file is None)


class ShowCall(Action):
    """Shows the Python for the present inputs."""

    name, label, icon, toggles = "call", Text("Python call"), "code", True

    def refresh(self) -> None:
        session = self.explorer._session
        if session.error or session.last is None:
            update(self.text, value=escape(say("Correct the inputs first.", session.how)))
        else:
            update(self.text, value=f"<pre>{escape(python_call(session.last, session.how))}</pre>")
