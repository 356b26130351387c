"""Calculation reports."""

from steeltools.reports._report import report, report_html

__all__ = ["report", "report_html"]
