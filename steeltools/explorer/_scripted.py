"""The base of the widgets that bring their own JavaScript."""

from collections.abc import Callable
from pathlib import Path
from typing import Any
from uuid import uuid4

import anywidget
import traitlets

STATIC = Path(__file__).parent / "static"


def script(*names: str) -> str:
    """One module from the named files. Its ``initialize`` should call ``reconnectIfLate``, without waiting for it."""
    return "\n".join((STATIC / name).read_text(encoding="utf-8") for name in ("late.js", *names))


class Scripted(anywidget.AnyWidget):
    """An anywidget whose script can find its model."""

    _own_id = traitlets.Unicode().tag(sync=True)
    _ping = traitlets.Float().tag(sync=True)
    _pong = traitlets.Float().tag(sync=True)

    @traitlets.observe("_ping")
    def _answer(self, change: Any) -> None:
        self._pong = change.new

    def __init__(self, **traits: Any) -> None:
        name = uuid4().hex
        super().__init__(model_id=name, _own_id=name, **traits)


class Echo(Scripted):
    """Calls back once the browser has sent what was typed before now.

    ipywidgets holds a box's text back while the kernel is busy, but not an Enter or a click, which can overtake it.
    """

    _esm = script("echo.js")

    def __init__(self, then: Callable[[], None]) -> None:
        super().__init__()
        self.on_msg(lambda *_: then())

    def ask(self) -> None:
        """Start one round trip."""
        self.send({})
