"""A whole result as HTML."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from steeltools._errors import InputError
from steeltools._settings import style as configured
from steeltools._style import Style
from steeltools._text import say
from steeltools.calc import Result
from steeltools.calc._sheets.rows import Sheet
from steeltools.calc.figures import Drawing, Figure
from steeltools.views._chart import chart_svg
from steeltools.views._css import font_css, stylesheet
from steeltools.views._drawing import drawing_svg
from steeltools.views._markup import element, literal, prose
from steeltools.views._sheet import sheet_html
from steeltools.views._summary import inputs_html, notice_html, title_html, verdict_html

# The last two classes keep a notebook's MathJax away from dollar signs in the user's text.
ROOT = "st tex2jax_ignore mathjax_ignore"


def figure_svg(
    figure: Figure, style: Style, scope: str = "", width: float | None = None, height: float | None = None
) -> str:
    """A drawing or a chart as stand-alone SVG in paper colours, which the stylesheet swaps in a dark theme.

    ``scope`` is the key of the standard whose Spanish terms come first. Sizes are in pixels.
    """
    if isinstance(figure, Drawing):
        usual = (600, 440) if figure.large else (380, 270)
        return drawing_svg(figure, style, scope, width or usual[0], height or usual[1])
    return chart_svg(figure, style, scope, width or 560, height or 300)


def _pictures(figures: Iterable[Figure], how: Style, scope: str) -> str:
    pictures = (
        f"{figure_svg(figure, how, scope)}<figcaption>{prose(say(figure.title, how, scope))}</figcaption>"
        for figure in figures
    )
    return element("div", "st-figures", "".join(element("figure", "st-picture", picture) for picture in pictures))


def body_html(sheet: Sheet, figures: Sequence[Figure], scope: str, rows: bool = True) -> str:
    """Verdict, inputs beside the sketches, rows and charts."""
    how = sheet.style
    sketches = _pictures((figure for figure in figures if isinstance(figure, Drawing)), how, scope)
    charts = _pictures((figure for figure in figures if not isinstance(figure, Drawing)), how, scope)
    steps = (
        element("div", "st-subhead", literal(say("Calculation", how))) + sheet_html(sheet)
        if rows and sheet.rows
        else ""
    )
    return verdict_html(sheet) + element("div", "st-data", inputs_html(sheet) + sketches) + steps + charts


def result_html(result: Result, style: Style | None = None) -> str:
    """What a notebook cell shows. It carries its own styles and font, since any other output may be cleared."""
    sheet = result.sheet(style or configured())
    content = title_html(sheet) + body_html(sheet, result.figures, result.check.scope) + notice_html(sheet)
    return _cell(content, sheet.style)


def _cell(content: str, how: Style) -> str:
    return f'<style>{font_css()}{stylesheet()}</style><div class="{ROOT} st-cell" lang="{how.lang}">{content}</div>'


@dataclass(frozen=True, repr=False)
class _Shown:
    html: str
    summary: str

    def _repr_html_(self) -> str:
        return self.html

    def __repr__(self) -> str:
        return self.summary


def show(result: Result, *parts: str, lang: str | None = None, units: str | None = None) -> _Shown:
    """A result for a notebook cell in a style of its own, or only its "verdict", "inputs", "sheet" or "figures"."""
    if not isinstance(result, Result):
        raise InputError("", "Give show the result of a check.")
    how = configured(lang, units)
    sheet = result.sheet(how)
    views = {
        "verdict": lambda: title_html(sheet) + verdict_html(sheet),
        "inputs": lambda: inputs_html(sheet),
        "sheet": lambda: sheet_html(sheet),
        "figures": lambda: _pictures(result.figures, how, result.check.scope),
    }
    for name in parts:
        if name not in views:
            raise InputError("", "“{value}” is not an option. Use one of: {options}.", value=name, options=[*views])
    html = _cell("".join(views[name]() for name in parts), how) if parts else result_html(result, how)
    return _Shown(html, sheet.verdict.summary)
