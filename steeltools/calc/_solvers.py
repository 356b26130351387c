"""Iteration. The passes run on plain numbers; a step then shows the converged pass and calls ``balance``."""

from collections.abc import Callable
from typing import Any

from steeltools._errors import InputError

_TOLERANCE = 1e-11
_PASSES = 200


def solve(residual: Callable[..., Any], low: float, high: float, *args: Any) -> float:
    """The x between ``low`` and ``high`` where ``residual(x, *args)``, a step or a routine, is zero."""
    a, b = low, high
    f_a, f_b = residual(a, *args), residual(b, *args)
    if f_a == 0 or f_b == 0:
        return a if f_a == 0 else b
    if (f_a > 0) == (f_b > 0):
        raise InputError("", "The iteration found no solution for these inputs.")
    for count in range(_PASSES):
        # False position in its Illinois form; halving now and then bounds the work at a step in the function.
        x = (a + b) / 2 if count % 4 == 3 else b - f_b * (b - a) / (f_b - f_a)
        f_x = residual(x, *args)
        if f_x == 0:
            return x
        if (f_x > 0) == (f_b > 0):
            f_a /= 2
        else:
            a, f_a = b, f_b
        b, f_b = x, f_x
        if abs(b - a) <= _TOLERANCE * max(abs(x), 1e-9 * abs(high - low)):
            return x
    raise InputError("", "The iteration did not converge for these inputs.")


def converge(update: Callable[..., Any], start: float, *args: Any) -> float:
    """The x that ``update(x, *args)``, a step or a routine, returns unchanged, searching from ``start``."""
    x, moved = start, 0.0
    for _ in range(_PASSES):
        new = update(x, *args)
        if abs(new - x) <= 1e-9 * abs(new):
            return new
        if moved * (new - x) < 0:
            return solve(lambda trial: update(trial, *args) - trial, x - moved, x)
        x, moved = new, new - x
    raise InputError("", "The iteration did not converge for these inputs.")
