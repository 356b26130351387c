"""Design checks for metal structures, shown as hand calculations."""

from importlib import import_module
from typing import Any

from steeltools._errors import InputError, OutOfScope
from steeltools._style import configure
from steeltools._text import add_translations
from steeltools.calc import Result, check, routine, step
from steeltools.standards import KEYS, checks, find

__version__ = "0.1.0"

# These load on first use, with the heavy libraries behind them.
_LAZY = {
    "batch": "reports._batch",
    "batch_panel": "explorer._batch_panel",
    "members_template": "reports._batch",
    "read_forces": "study.forces._reader",
    "Design": "reports",
    "compare": "views",
    "exercise": "views",
    "explore": "explorer",
    "open_design": "reports",
    "handouts": "reports",
    "quiz": "explorer",
    "curves": "views",
    "goal_seek": "views",
    "ratio_map": "views",
    "report": "reports",
    "show": "views._result",
    "sensitivity": "views",
    "size": "study",
    "sweep": "study",
}

__all__ = [
    "InputError",
    "OutOfScope",
    "Result",
    "add_translations",
    "check",
    "checks",
    "configure",
    "find",
    "routine",
    "step",
    *_LAZY,
]


def __getattr__(name: str) -> Any:
    if name in KEYS:
        return import_module(f"steeltools.{name}")
    if name in _LAZY:
        return getattr(import_module(f"steeltools.{_LAZY[name]}"), name)
    raise AttributeError(f"module 'steeltools' has no attribute {name!r}")


def _html(result: Result) -> str:
    return import_module("steeltools.views").result_html(result)


Result.html_view = _html


def __dir__() -> list[str]:
    return sorted({*__all__, *KEYS})
