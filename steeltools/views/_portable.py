"""A sheet for hosts without our styles: as bare HTML with each formula on one line, and as Markdown with LaTeX."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from steeltools._text import say
from steeltools.calc._sheets.latex import math_lines
from steeltools.calc._sheets.rows import Given, Math, Row, Sheet
from steeltools.calc._sheets.symbols import _NAMES, symbol_latex
from steeltools.views._markup import _SYMBOL, literal
from steeltools.views._plain_math import plain_math
from steeltools.views._summary import source

WHOLE = ("verdict", "inputs", "sheet", "notice")
# TeX's text fonts lack these, and would drop them without a word.
_SIGNS = {"≤": r"\le", "≥": r"\ge", "≠": r"\ne", "≈": r"\approx", "√": r"\surd", "∞": r"\infty", "′": "{}'", "−": "-"}
_SIGNS |= {letter: f"\\{name}" for letter, name in _NAMES.items()}
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SPECIAL = re.compile(rf"([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|([{''.join(_SIGNS)}]+)|[\\`*_\[\]<>$#|&~^@]")


class Line(NamedTuple):
    """Words, and the mathematics under them."""

    words: str
    math: Sequence[Math] = ()
    strong: bool = False
    listed: bool = False


def _given(given: Given) -> str:
    value = f"{given.symbol} = {given.text}" if given.symbol else given.text
    return f"{given.label}: {value}" if given.label else value


def _row(row: Row) -> Iterator[Line]:
    words = (row.remark, row.label) if row.kind == "reading" else (row.label, row.remark)
    said = ": ".join(filter(None, words)) + (f" ({row.ref})" if row.ref else "")
    yield Line(said.strip(), row.math, strong=row.kind in ("heading", "limit"))
    for cells in row.cells:
        yield Line("; ".join(f"{it.text}: {cell}" for it, cell in zip(row.headings, cells, strict=False)), listed=True)


def _lines(sheet: Sheet, parts: Collection[str]) -> Iterator[Line]:
    if "verdict" in parts:
        yield Line(" · ".join(filter(None, (sheet.title, source(sheet)))), strong=True)
        yield Line(sheet.verdict.summary, strong=True)
        for bar in sheet.verdict.bars:
            amounts = " / ".join(filter(None, (bar.demand, bar.capacity)))
            yield Line(f"{bar.name}: {' · '.join(filter(None, (amounts, bar.ratio_text, bar.word)))}", listed=True)
        yield from map(Line, filter(None, (*sheet.warnings, sheet.left_to_check)))
    if "inputs" in parts:
        yield Line(say("Inputs", sheet.style), strong=True)
        yield from (Line(_given(given), listed=True) for given in sheet.inputs)
        for name, values in sheet.properties:
            yield Line(f"{name}: {'; '.join(f'{it.symbol} = {it.text}' for it in values)}", listed=True)
    if "sheet" in parts:
        yield Line(say("Calculation", sheet.style), strong=True)
        yield from (line for row in sheet.rows for line in _row(row))
    if "notice" in parts:
        yield from map(Line, filter(None, (sheet.edition, sheet.disclaimer)))


def bare_html(sheet: Sheet, parts: Collection[str] = WHOLE) -> str:
    """The sheet in the few tags that no sanitiser touches."""
    found = []
    for line in _lines(sheet, parts):
        words = f"<b>{literal(line.words)}</b>" if line.strong else "• " * line.listed + literal(line.words)
        formula = " ".join(plain_math(line.math)).replace(" ; ", "; ")
        found += [words] * bool(line.words) + [f"\u2003<code>{literal(formula)}</code>"] * bool(formula)
    return "".join(f"<div>{item}</div>" for item in found)


def _special(match: re.Match[str]) -> str:
    if match[1]:
        return f"\0{{}}^{{{match[1].translate(_RAISED)}}}\0"
    return f"\0{' '.join(_SIGNS[sign] for sign in match[2])}\0" if match[2] else f"&#{ord(match[0])};"


def markdown_words(text: str) -> str:
    """Text that stays text, with its symbols as mathematics."""
    pieces = enumerate(_SYMBOL.split(" ".join(text.replace("\0", "").split())))
    marked = "".join(f"\0{symbol_latex(it)}\0" if index % 2 else _SPECIAL.sub(_special, it) for index, it in pieces)
    # Formulas that touch are joined, and pandoc takes no dollar before a digit as the end of one.
    marked = re.sub(r"\0([^\0]*)\0(\d*)", "\0\\1{}\\2\0", marked.replace("\0\0", " "))
    return marked.replace("{}\0", "\0").replace("\0\0", " ").replace("\0", "$")


def sheet_markdown(sheet: Sheet, parts: Collection[str] = WHOLE) -> str:
    """The sheet with each formula in a block of its own, so that a page may break between any two."""
    found = []
    for line in _lines(sheet, parts):
        if words := markdown_words(line.words):
            found.append(f"**{words}**" if line.strong else "- " * line.listed + words)
        if line.math:
            found.append("$$\\begin{aligned}" + r" \\ ".join(math_lines(line.math, 76)) + "\\end{aligned}$$")
    return "\n\n".join(found)
