"""One check run many times: sweeps, curves, maps, rankings, goal seek and comparisons."""

from typing import TYPE_CHECKING

from steeltools._lazy import lazy

if TYPE_CHECKING:
    from steeltools.sizing._search import size
    from steeltools.study._sweep import sweep
else:
    __getattr__ = lazy(__name__, {"size": "sizing._search", "sweep": "study._sweep"})

__all__ = ["size", "sweep"]
