"""Calculation reports."""

from steeltools.reports._items import Calculation, Given, Heading, PageBreak, Table
from steeltools.reports._report import FORMATS, report, report_bytes, report_html

__all__ = ["FORMATS", "Calculation", "Given", "Heading", "PageBreak", "Table", "report", "report_bytes", "report_html"]
