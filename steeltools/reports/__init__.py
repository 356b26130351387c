"""Calculation reports."""

from steeltools.reports._design import Design, open_design
from steeltools.reports._handouts import handouts
from steeltools.reports._items import Calculation, Given, Heading, PageBreak, Table
from steeltools.reports._report import FORMATS, report, report_bytes, report_html

__all__ = [
    "FORMATS",
    "Calculation",
    "Design",
    "Given",
    "Heading",
    "PageBreak",
    "Table",
    "open_design",
    "handouts",
    "report",
    "report_bytes",
    "report_html",
]
