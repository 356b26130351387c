"""What a function's place in the package says about it: its standard, its topic and its example."""

import sys
import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from steeltools.calc._records import Standard

TOPICS: dict[str, str] = {}  # By the name of their folder, in the order of menus.
_EXAMPLES = Path(__file__).parents[1] / "examples"


def standard_of(module: str) -> Standard | None:
    """The ``STANDARD`` of the nearest package around a module that has one."""
    while module := module.rpartition(".")[0]:
        if isinstance(found := getattr(sys.modules.get(module), "STANDARD", None), Standard):
            return found
    return None


def folder_of(module: str) -> str:
    """The folder or file of a standard that a module belongs to: "flexure". Outside the package it is ""."""
    parts = module.split(".")
    return parts[3] if parts[:2] == ["steeltools", "standards"] and len(parts) > 3 else ""


@cache
def examples(standard: str, folder: str) -> dict[str, dict[str, Any]]:
    """A topic's examples by check: the inputs, with ``plot`` and ``ranges`` among them."""
    path = _EXAMPLES / standard / f"{folder}.toml"
    return tomllib.loads(path.read_text(encoding="utf-8")) if folder and path.exists() else {}
