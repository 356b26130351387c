"""Sheets and figures as HTML and SVG.

Fragments belong inside an element of class ``ROOT``, on a page that has ``stylesheet()`` and ``font_css()``.
"""

from typing import TYPE_CHECKING

from steeltools._lazy import lazy
from steeltools.views._cell import ROOT
from steeltools.views._css import font_css, stylesheet
from steeltools.views._markup import prose
from steeltools.views._plot import chart_data
from steeltools.views._result import figure_svg, result_html
from steeltools.views._sheet import row_html, row_parts, sheet_html
from steeltools.views._summary import inputs_html, notice_html, verdict_html

# These belong to the features built on this package, and can be imported from here too.
if TYPE_CHECKING:
    from steeltools.study._comparison import compare
    from steeltools.study._studies import curves, goal_seek, ratio_map, sensitivity
    from steeltools.teaching._html import exercise
else:
    __getattr__ = lazy(
        __name__,
        {
            "compare": "study._comparison",
            "curves": "study._studies",
            "exercise": "teaching._html",
            "goal_seek": "study._studies",
            "ratio_map": "study._studies",
            "sensitivity": "study._studies",
        },
    )

__all__ = [
    "ROOT",
    "chart_data",
    "compare",
    "exercise",
    "curves",
    "figure_svg",
    "font_css",
    "goal_seek",
    "inputs_html",
    "notice_html",
    "prose",
    "ratio_map",
    "result_html",
    "row_html",
    "row_parts",
    "sensitivity",
    "sheet_html",
    "stylesheet",
    "verdict_html",
]
