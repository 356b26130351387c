"""Tables of a standard, and look-ups in them."""

from dataclasses import dataclass
from math import isclose
from typing import Any

from steeltools._errors import OutOfScope
from steeltools._text import Text
from steeltools.calc._records import Record
from steeltools.units._quantity import magnitude


@dataclass(frozen=True)
class Table(Record):
    """Nested dictionaries, one level for each key; a value may be a tuple, and None is an empty cell.

    ``match`` says how each level reads a numeric key: "exact" (the nearest, within 0.5 %), "up_to" (the keys are
    upper bounds, inclusive; the last may be ``inf``) or "linear" (interpolate, on the last level). One word serves
    every level.
    """

    ref: str
    title: str
    rows: Any
    match: Any = "exact"


def _entry(rows: dict[Any, Any], key: Any, match: str) -> Any:
    number = magnitude(key)
    if isinstance(number, bool) or not isinstance(number, int | float):
        return rows.get(key)
    bounds = sorted((bound for bound in rows if not isinstance(bound, str)), key=magnitude)
    above = [bound for bound in bounds if key <= bound]
    nearest = min(bounds, key=lambda bound: abs(magnitude(bound) - number), default=None)
    loose = match == "exact" and not isinstance(number, int)
    if nearest is not None and isclose(number, magnitude(nearest), rel_tol=0.005 if loose else 1e-9):
        return rows[nearest]
    if match == "up_to" and above:
        return rows[above[0]]
    if match == "linear" and 0 < len(above) < len(bounds):
        start, end = bounds[-len(above) - 1], above[0]
        return _between(rows[start], rows[end], (key - start) / (end - start))
    return None


def _between(first: Any, second: Any, share: float) -> Any:
    if isinstance(first, tuple) and isinstance(second, tuple):
        return tuple(_between(a, b, share) for a, b in zip(first, second, strict=True))
    return None if first is None or second is None else first + (second - first) * share


def lookup(table: Table, *keys: Any) -> Any:
    """Read a table. The sheet shows the table, the keys and the value; a key it lacks is out of scope."""
    found = table.rows
    for level, key in enumerate(keys):
        rows = found
        found = _entry(rows, key, table.match if isinstance(table.match, str) else table.match[level])
        if found is None:
            listed = [Text(name) if isinstance(name, str) else name for name in rows if rows[name] is not None]
            given = Text(key) if isinstance(key, str) else key
            raise OutOfScope(table.ref, "The table has no entry for {key}. It lists: {keys}.", key=given, keys=listed)
    return found
