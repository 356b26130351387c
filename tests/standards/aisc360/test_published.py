"""The published examples. scripts/validation.py describes their files."""

import pytest

from scripts import validation

CASES = [case for listed in validation.cases().values() for case in listed]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_published_values(case):
    for edition in validation.editions(case):
        rows = list(validation.compare(case, edition))
        assert rows and [row for row in rows if abs(row.difference) > case["rtol"]] == [], edition
