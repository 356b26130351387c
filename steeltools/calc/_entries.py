"""What a trace records. Entries hold values, not text, so one result can be shown in any style."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from steeltools.calc._records import Reading
from steeltools.calc._twins.formula import Formula


class Worked(NamedTuple):
    """A value, with the formula that gave it and the values and symbols of that formula's leaves."""

    value: Any
    formula: Formula | None = None
    leaves: tuple[Any, ...] = ()
    symbols: tuple[str, ...] = ()


class Comparison(NamedTuple):
    """A relation that was found to be true."""

    left: Worked
    relation: str
    right: Worked
    owner: Any


@dataclass(slots=True)
class Entry:
    """One thing on the sheet. ``standard`` is the key of the text that ``ref`` belongs to.

    ``content`` by kind: line, (name, Worked, is an angle); given, pairs of name and value; condition and
    requirement, comparisons; limit and interaction, an index into the states and the two symbols; balance, two
    pairs of symbol and value; table, headings and rows; reading, the ``Reading``.
    """

    kind: str
    key: str
    depth: int
    label: Any
    ref: str
    standard: str
    content: Any = None
    remark: Any = None
    ok: bool | None = None
    reads: tuple[str, ...] = ()  # The names that it comes from and does not print, such as a routine's arguments.


class Assignment(NamedTuple):
    """A named value: how many calls deep it was set, and how many limit states had been stated by then."""

    name: str
    value: Any
    level: int
    states: int


def reading_of(ref: str | Reading) -> tuple[str, Reading | None]:
    """The reference, and the reading if there is one."""
    return (ref.ref, ref) if isinstance(ref, Reading) else (ref, None)
