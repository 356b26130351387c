"""The rows of a sheet as HTML."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from steeltools.calc._sheets.rows import Row, Sheet
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.views._markup import element, literal, prose
from steeltools.views._mathml import number_mathml, template_mathml

GAP = "\x00"  # Where a number goes. No text can hold it, since escaping removes control characters.
STATE = {True: "st-pass", False: "st-fail", None: "st-open"}
_DEEPEST = 4


class RowParts(NamedTuple):
    """A row split for live updates.

    While ``signature`` stays the same, the row is brought up to date by setting the ``innerHTML`` of its ``.st-n``
    elements, in document order, to ``numbers``. When it changes, the row is replaced by ``html``.
    """

    key: str
    signature: str
    numbers: tuple[str, ...]

    @property
    def html(self) -> str:
        """The whole row."""
        first, *rest = self.signature.split(GAP)
        return first + "".join(number + after for number, after in zip(self.numbers, rest, strict=True))


def _piece(role: str, template: str) -> str:
    apart = " st-apart" if template.startswith(r"\quad") else ""
    return element("span", f"st-{role}{apart}", GAP.join(template_mathml(template)))


@lru_cache(maxsize=4096)
def _equation(pieces: tuple[tuple[str, str], ...]) -> tuple[str, str]:
    """The left side of an equation, and the pieces that wrap to the right of it."""
    marked = []
    for role, group in groupby(pieces, lambda piece: piece[0]):
        spans = [_piece(*piece) for piece in group]
        # A long formula starts its own line and indents the rest, so that its first term is not read as a result.
        staged = role in ("formula", "numbers") and len(spans) > 1
        marked.append(element("span", "st-stage", "".join(spans)) if staged else "".join(spans))
    return (marked[0], "".join(marked[1:])) if pieces[0][0] == "symbol" else ("", "".join(marked))


def _mathematics(row: Row, after: str) -> str:
    left, right = _equation(tuple((piece.role, piece.template) for piece in row.math)) if row.math else ("", "")
    return element("div", "st-math", left + element("div", "st-pieces", right + after))


def table_html(headings: Iterable[str], rows: Iterable[Sequence[str]], css: str = "st-table") -> str:
    """A table of cells that are already markup. It scrolls sideways where the page is too narrow."""
    head = "".join(f"<th>{heading}</th>" for heading in headings)
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in cells) + "</tr>" for cells in rows)
    return (
        f'<div class="st-scroll"><table class="{css}"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>'
    )


def row_parts(row: Row) -> RowParts:
    """A row's structure, apart from its numbers."""
    numbers = tuple(number_mathml(number) for piece in row.math for number in piece.numbers)
    label, body, css = prose(row.label), "", f"st-row st-{row.kind if row.kind != 'table' else 'tabular'}"
    if row.kind == "table":
        headings = (f"<i>{symbol_html(text)}</i>" if symbol else prose(text) for text, symbol in row.headings)
        body = table_html(headings, ([f'<span class="st-n">{GAP}</span>'] * len(cells) for cells in row.cells))
        numbers = tuple(literal(cell) for cells in row.cells for cell in cells)
    elif row.kind == "reading":
        label = f"<b>{literal(row.remark)}{'.' if label else ''}</b> {label}"
    elif row.kind == "limit":
        body, css = _mathematics(row, element("span", "st-word", literal(row.remark))), f"{css} {STATE[row.ok]}"
    else:
        body = _mathematics(row, element("span", "st-remark", prose(row.remark)))
    depth = f" st-d{min(row.depth, _DEEPEST)}" if row.depth > 0 else ""
    content = element("div", "st-label", label) + body + element("div", "st-ref", literal(row.ref))
    return RowParts(row.key, f'<div class="{css}{depth}" data-key="{literal(row.key)}">{content}</div>', numbers)


def row_html(row: Row) -> str:
    """One row."""
    return row_parts(row).html


def sheet_html(sheet: Sheet) -> str:
    """Every row of a sheet."""
    return f'<div class="st-sheet">{"".join(map(row_html, sheet.rows))}</div>'
