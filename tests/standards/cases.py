"""Comparison of a result with expected values: ``from tests.standards.cases import assert_values``."""

import pytest

from steeltools.units import Quantity, magnitude, parse

_ATTRIBUTES = ("value", "capacity", "ratio", "ok", "status", "governing", "regime")
_WORDS = ("status", "governing", "regime")


def assert_close(found, expected, rtol=1e-4, name="value"):
    """Assert that a value equals a number, a quantity or "value unit" text, in size and in dimensions."""
    if isinstance(expected, str):
        number, _, unit = expected.partition(" ")
        expected = float(number) * parse(f"1 {unit}") if unit else float(number)
    message = f"{name} is {found}, not {expected}"
    if isinstance(found, Quantity) or isinstance(expected, Quantity):
        assert getattr(found, "dimensions", None) == getattr(expected, "dimensions", None), message
    assert magnitude(found) == pytest.approx(magnitude(expected), rel=rtol, abs=1e-12), message


def assert_values(result, expected, rtol=1e-4):
    """Assert each entry of ``{"F_cr": "270.4 MPa", "Q": 1, "regime": "Inelastic", "ok": True}``.

    A key is a symbol of the sheet, or one of value, capacity, ratio, ok, status, governing and regime.
    """
    assert expected, "nothing to compare"
    for name, wanted in expected.items():
        found = getattr(result, name) if name in _ATTRIBUTES else result[name]
        if wanted is None or isinstance(wanted, bool) or name in _WORDS:
            assert found == wanted, f"{name} is {found!r}, not {wanted!r}"
        else:
            assert_close(found, wanted, rtol, name)
