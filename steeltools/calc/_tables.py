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

    ``match`` says how each level reads a numeric key: "exact" (within 0.5 %), "up_to" (the keys are upper bounds,
    inclusive; the last may be ``inf``) or "linear" (interpolate, on the last level). One word serves every level.
    """

    ref: str
    title: str
    rows: Any
    match: Any = "exact"


def _entry(rows: dict[Any, Any], key: Any, match: str) -> Any:
    number = magnitude(key)
    if isinstance(number, bool) or not isinstance(number, int | float):
        return rows.get(key)
    numeric = [(bound, value) for bound, value in rows.items() if not isinstance(bound, str)]
    for position, (bound, value) in enumerate(numeric):
        below = key <= bound
        if isclose(number, magnitude(bound), rel_tol=0.005 if match == "exact" else 1e-9):
            return value
        if below and match == "up_to":
            return value
        if below and match == "linear":
            if position == 0:
                return None
            start, first = numeric[position - 1]
            return first + (value - first) * ((key - start) / (bound - start))
    return None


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
