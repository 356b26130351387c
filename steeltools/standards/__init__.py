"""The standards. Each is a package with a ``STANDARD`` and a folder or a module for each topic."""

import csv
import pkgutil
from collections.abc import Callable
from difflib import get_close_matches
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from steeltools._errors import InputError
from steeltools.calc import Provision
from steeltools.standards import _glossary, aisc360, aisi96, aisi100, cirsoc701, e090, lrfd_notes, nsr98

KEYS = tuple(package.STANDARD.key for package in (e090, aisc360, lrfd_notes, nsr98, aisi96, aisi100, cirsoc701))
TOPICS = tuple(_glossary.TOPICS.values())


@cache
def _listed(key: str) -> dict[str, Provision]:
    package = import_module(f"{__name__}.{key}")
    found: dict[str, Provision] = {}
    for item in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
        for value in vars(import_module(item.name)).values():
            if isinstance(value, Provision) and value.listed and value.__module__ == item.name:
                assert value.__name__ not in found, f"{value.id} is defined twice"
                found[value.__name__] = value
    return dict(sorted(found.items(), key=lambda pair: (not pair[1].design, pair[0])))


@cache
def _index(key: str) -> dict[str, str]:
    """The file of each check, from the generated index."""
    with (Path(__file__).parent / key / "index.csv").open(encoding="utf-8", newline="") as file:
        return {row["check"]: row["file"] for row in csv.DictReader(file)}


@cache
def _named(key: str, name: str) -> Provision | None:
    """One check. Only its own module is imported, so a first check does not wait for the rest."""
    if file := _index(key).get(name):
        return getattr(import_module(f"{__name__}.{key}.{file.removesuffix('.py').replace('/', '.')}"), name)
    return None if name.startswith("_") else _listed(key).get(name)


def checks(standard: str | None = None) -> list[Provision]:
    """Every listed check, or those of one standard. Design checks come first within each standard."""
    if standard is not None and standard not in KEYS:
        raise InputError("standard", "“{value}” is not an option. Use one of: {options}.", value=standard, options=KEYS)
    return [item for key in ((standard,) if standard else KEYS) for item in _listed(key).values()]


def find(id: str) -> Provision:
    """The check with an id such as "e090.flexure"."""
    key, _, name = id.strip().partition(".")
    if key in KEYS and (found := _named(key, name)):
        return found
    known = [item.id for item in checks()]
    if near := [other for other in known if other.endswith(f".{id}")] or get_close_matches(id, known):
        raise InputError("", "There is no check “{id}”. Did you mean {near}?", id=id, near=near)
    raise InputError("", "There is no check “{id}”. The command “steeltools list” shows them all.", id=id)


def exports(key: str) -> tuple[Callable[[str], Any], Callable[[], list[str]]]:
    """The ``__getattr__`` and ``__dir__`` of a standard's public module."""

    def attribute(name: str) -> Any:
        found = list(_listed(key)) if name == "__all__" else _named(key, name)
        if found is None:
            raise AttributeError(f"module 'steeltools.{key}' has no attribute {name!r}")
        return found

    return attribute, lambda: list(_listed(key))
