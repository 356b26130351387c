"""Run a check on its example with some inputs changed, and read the result in N and mm."""

import pytest

from steeltools import aisi96
from steeltools.units import magnitude


def run(name, **changes):
    check = getattr(aisi96, name)
    return check(**{key: value for key, value in {**check.example, **changes}.items() if value is not None})


def assert_numbers(result, expected):
    """A key is "value", "ok", a symbol, or the name of a limit state, whose capacity is compared."""
    states = {str(state.name): state for state in result.limit_states}
    for key, wanted in (expected if isinstance(expected, dict) else {"value": expected}).items():
        if key == "ok":
            assert result.ok is wanted
            continue
        found = result.value if key == "value" else states[key].capacity if key in states else result[key]
        assert magnitude(found) == pytest.approx(wanted, rel=2e-4), key
