"""Calculation reports."""

from typing import TYPE_CHECKING

from steeltools._lazy import lazy
from steeltools.reports._items import Calculation, Equations, Given, Heading, PageBreak, Table
from steeltools.reports._report import FORMATS, report, report_bytes, report_html

# These belong to the features built on this package, and can be imported from here too.
if TYPE_CHECKING:
    from steeltools.designs._design import Design, open_design
    from steeltools.teaching._handouts import handouts
else:
    __getattr__ = lazy(
        __name__, {"Design": "designs._design", "open_design": "designs._design", "handouts": "teaching._handouts"}
    )

__all__ = [
    "FORMATS",
    "Calculation",
    "Design",
    "Equations",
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
