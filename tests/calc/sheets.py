"""Short ways to look at a result."""

import re

import pytest

from steeltools._style import Style
from steeltools.calc import plain
from tests.every_check.page import verify_sheet


def lines(result, **how):
    """The mathematics of each row, checked for truth, without spaces or LaTeX's sizing and font commands."""
    sheet = result.sheet(Style(**how))
    verify_sheet(sheet)
    found = ("".join(piece.latex for piece in row.math) for row in sheet.rows if row.math)
    plainer = (re.sub(r"\\mathrm\{(\w+)\}", r"\1", line).replace(r"\cdot", "·") for line in found)
    return [re.sub(r"\\left|\\right|\\,|\\ | ", "", line) for line in plainer]


def both(result):
    """The result, once the fast path has been seen to agree with it."""
    outcome = result.check.fast()(**plain(dict(result.inputs)))
    for name in ("value", "capacity", "ratio"):
        expected = plain(getattr(result, name))
        assert getattr(outcome, name) == (expected and pytest.approx(expected, rel=1e-12))
    assert outcome.ok is result.ok
    return result
