"""A sheet as plain text, for a terminal."""

import textwrap

from steeltools.calc._sheets.rows import Row, Sheet
from steeltools.cli._console import columns
from steeltools.views._plain_math import plain_math

WIDTH = 100


def wrapped(text: str, indent: str = "") -> list[str]:
    """Words in lines that fit a terminal."""
    return textwrap.wrap(text, WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)


def _math(row: Row, indent: str) -> list[str]:
    pieces = plain_math(row.math)
    line = " ".join(pieces).replace(" ; ", "; ")
    if len(indent + line) <= WIDTH:
        return [indent + line] if line else []
    if row.math[0].role != "symbol":
        return [indent + piece.removeprefix("; ") for piece in pieces]
    symbol, first, *rest = pieces
    return [f"{indent}{symbol} {first}", *(f"{indent}{' ' * len(symbol)} {piece}" for piece in rest)]


def _row(row: Row) -> list[str]:
    indent = "  " * row.depth
    ref = f" [{row.ref}]" if row.ref else ""
    if row.kind == "heading":
        return ["", *wrapped(f"{'#' * (row.depth + 1)} {row.label}{ref}", indent)]
    words = (row.remark, row.label) if row.kind == "reading" else (row.label, row.remark)
    mark = "! " if row.kind == "warning" else ""
    lines = wrapped((mark + ": ".join(filter(None, words)) + ref).strip(), indent) + _math(row, indent + "    ")
    if row.kind == "table":
        lines += columns([[heading.text for heading in row.headings], *row.cells], indent + "    ")
    return lines


def plain_sheet(sheet: Sheet) -> str:
    """The inputs, the calculation and, last, where a terminal leaves it in view, the verdict."""
    lines = [sheet.title, *wrapped(", ".join(filter(None, (sheet.edition, sheet.clause)))), ""]
    lines += columns([(given.name, given.text, given.label) for given in sheet.inputs])
    for name, properties in sheet.properties:
        # A no-break space keeps each property on one line.
        values = "; ".join(f"{given.name} = {given.text}".replace(" ", "\xa0") for given in properties)
        lines += ["", *(line.replace("\xa0", " ") for line in wrapped(f"{name}: {values}", "  "))]
    body = [line for row in sheet.rows for line in _row(row)]
    lines += body if body[:1] == [""] else ["", *body]
    lines += ["", "-" * WIDTH]
    lines += columns(
        [
            (f"{'>' if bar.governing else ' '} {bar.name}", bar.ref, bar.capacity, bar.ratio_text, bar.word)
            for bar in sheet.verdict.bars
        ],
        "",
    )
    lines += [line for warning in sheet.warnings for line in wrapped(f"! {warning}")]
    lines += wrapped(sheet.left_to_check)
    return "\n".join([*lines, "", sheet.verdict.summary, sheet.disclaimer])
