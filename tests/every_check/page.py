"""Holds the rows of a sheet to what the independent reader makes of them."""

import re

from tests.every_check.reader import Untrue, symbols, tokens, verify

SLOT = "◻"


def marked(piece):
    """A piece's LaTeX, with ~ before each number that was rounded for printing."""
    first, *rest = piece.template.split(SLOT)
    numbers = (re.sub(r"(?=\d)", "~", number.latex, count=1) for number in piece.numbers)
    latex = first + "".join(number + after for number, after in zip(numbers, rest, strict=True))
    assert latex.replace("~", "") == piece.latex
    return latex


def verify_row(row):
    """Raise ``Untrue`` unless a row is true as printed. Gives the number of relations checked."""
    substituted = any(piece.role == "numbers" for piece in row.math)
    latex = " ".join(marked(piece) for piece in row.math if not (substituted and piece.role == "formula"))
    numeric = " ".join(piece.latex for piece in row.math if piece.role in ("numbers", "result"))
    if unknown := [word for word in symbols(tokens(numeric)) if word != "="]:
        raise Untrue(f"{unknown} is neither a number nor a unit, in\n  {latex}")
    checked = verify(latex)
    if not checked and (substituted or row.kind == "condition"):
        raise Untrue(f"nothing can be checked in\n  {latex}")
    return checked


def verify_sheet(sheet, seen=None):
    """Verify every row; with ``seen``, only those whose shape is not in that set."""
    checked = 0
    for row in sheet.rows:
        shape = tuple((piece.template, *((n.unit.text, n.bracket) for n in piece.numbers)) for piece in row.math)
        if row.math and (seen is None or shape not in seen):
            checked += verify_row(row)
            if seen is not None:
                seen.add(shape)
    return checked
