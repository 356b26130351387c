"""Several sheets of one problem, aligned line by line."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from math import isclose
from typing import Any, Literal, NamedTuple

from steeltools._style import Style
from steeltools.calc import Result
from steeltools.calc._entries import Entry
from steeltools.calc._sheets.rows import Row
from steeltools.units._quantity import magnitude

CLOSE = 0.005  # Texts round their converted constants by about this much.
Relation = Literal["same", "parts", "follows", "unmatched"]


class Cell(NamedTuple):
    """One sheet's row, with the entry behind it."""

    row: Row
    entry: Entry

    @property
    def symbol(self) -> str:
        """The symbol that a line sets."""
        return self.entry.content[0] if self.entry.kind == "line" else ""

    @property
    def value(self) -> Any:
        """The value of a line."""
        return self.entry.content[1].value if self.symbol else None


@dataclass(frozen=True)
class Aligned:
    """The matching row of each sheet, or None where one has none.

    The sheets "part" on a line whose values differ by its own formula or constants. A line "follows" if it differs
    only because an earlier one did.
    """

    cells: tuple[Cell | None, ...]
    relation: Relation


def _cells(result: Result, how: Style) -> list[Cell]:
    entries = {entry.key: entry for entry in result._trace.entries}
    return [Cell(row, entries[row.key]) for row in result.sheet(how).rows]


def _token(cell: Cell) -> Any:
    """What must agree for two rows to stand side by side."""
    if cell.row.kind == "condition" and cell.entry.kind == "condition" and cell.entry.content:
        return "condition", cell.entry.content[0].left.symbols
    label = cell.entry.label
    return cell.row.kind, cell.symbol or getattr(label, "message", label)


def _merged(sheets: Sequence[list[Cell]]) -> list[list[Cell | None]]:
    lines: list[list[Cell | None]] = []
    for count, cells in enumerate(sheets):
        tokens = [_token(next(filter(None, line))) for line in lines]
        matcher = SequenceMatcher(None, tokens, [_token(cell) for cell in cells], autojunk=False)
        merged: list[list[Cell | None]] = []
        for change, start, end, first, last in matcher.get_opcodes():
            if change == "equal":
                merged += [[*line, cell] for line, cell in zip(lines[start:end], cells[first:last], strict=True)]
            else:
                merged += [[*line, None] for line in lines[start:end]]
                merged += [[*[None] * count, cell] for cell in cells[first:last]]
        lines = merged
    return lines


def _agree(a: Any, b: Any) -> bool:
    alike = getattr(a, "dimensions", None) == getattr(b, "dimensions", None)
    return alike and isclose(magnitude(a), magnitude(b), rel_tol=CLOSE)


def _relation(cells: Sequence[Cell], differing: set[str]) -> Relation:
    first, *others = cells
    if not first.symbol:
        return "same"
    if all(_agree(first.value, other.value) for other in others):
        differing.discard(first.symbol)
        return "same"
    formulas = {"".join(piece.latex for piece in cell.row.math if piece.role == "formula") for cell in cells}
    inherited = len(formulas) == 1 and differing.intersection(first.entry.content[1].symbols)
    differing.add(first.symbol)
    return "follows" if inherited else "parts"


def align(results: Sequence[Result], how: Style) -> list[Aligned]:
    """The rows of the results' sheets, side by side."""
    differing: set[str] = set()
    found = []
    for line in _merged([_cells(result, how) for result in results]):
        present = [cell for cell in line if cell]
        relation = _relation(present, differing) if len(present) > 1 else "unmatched"
        if relation == "unmatched" and present[0].symbol:
            differing.add(present[0].symbol)
        found.append(Aligned(tuple(line), "unmatched" if relation == "same" and None in line else relation))
    return found
