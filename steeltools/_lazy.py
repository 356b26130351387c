"""Names that load on first use, with the heavy libraries behind them."""

from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any


def lazy(package: str, homes: Mapping[str, str]) -> Callable[[str], Any]:
    """A module's ``__getattr__``. ``homes`` gives, for each name, the module of steeltools that holds it or is it."""

    def attribute(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        module = import_module(f"steeltools.{homes[name]}")
        return module if homes[name] == name else getattr(module, name)

    return attribute
