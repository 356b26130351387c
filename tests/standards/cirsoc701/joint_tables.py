"""Runs a table's row: a check's name, what differs from its example, and what must come out."""

import pytest

import steeltools as st
from steeltools import cirsoc701
from tests.standards.cases import assert_values


def run(name, changes):
    check = getattr(cirsoc701, name)
    return check(**{key: value for key, value in (dict(check.example) | changes).items() if value is not None})


def assert_row(name, changes, expected):
    """``expected`` holds values, the result as a plain number under "N" or "N*mm", or else the words of a refusal."""
    if isinstance(expected, str):
        with pytest.raises(st.InputError, match=expected):
            run(name, changes)
        return
    result, values = run(name, changes), dict(expected)
    for unit in values.keys() & {"N", "N*mm"}:
        values["value"] = f"{values.pop(unit)} {unit}"
    if "warns" in values:
        assert values.pop("warns") in " ".join(map(str, result.warnings))
    if "leaves" in values:
        assert values.pop("leaves") in " ".join(result.not_covered)
    assert_values(result, values)
