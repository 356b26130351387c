"""Calls in kips and inches, so that a test's expected values are plain arithmetic. They are model-computed."""

from types import SimpleNamespace

import pytest

import steeltools as st
from steeltools import aisc360
from steeltools._style import Style
from steeltools.calc._conditions import alternatives
from steeltools.sections import Section
from steeltools.units import Area, Density, Force, Length, LineLoad, Moment, Span, Stress, inch, kip, ksi, lb_ft3
from steeltools.units._kinds import kind_of

E = 29_000
MM, MPA, KN = 1 / 25.4, 1 / 6.894757293, 1 / 4.448221615
_KINDS = (Length, Span, Area, Force, Stress, Moment, LineLoad, Density)
_UNITS = (inch, inch, inch**2, kip, ksi, kip * inch, kip / inch, lb_ft3)


def us(value):
    """A quantity as a number."""
    if not hasattr(value, "dimensions"):
        return value
    return next(value / unit for unit in (*_UNITS, inch**3, inch**4) if (1 * unit).dimensions == value.dimensions)


def shape(name):
    """A section's sizes and properties."""
    found = Section.parse(name)
    names = "d b_f t_f t_w h k b_flat A I_x I_y S_x Z_x Z_y r_y y_bar".split()
    return SimpleNamespace(**{key: us(getattr(found, key)) for key in names})


class Call:
    """A check with some of its inputs."""

    def __init__(self, name, /, **inputs):
        self.name, self.inputs = name, inputs

    def __call__(self, **changes):
        return Call(self.name, **self.inputs | changes)

    def result(self):
        check = getattr(aisc360, self.name)

        def dressed(name, value):
            units = [
                unit for kind, unit in zip(_KINDS, _UNITS, strict=True) if check.inputs[name].spec.kind == kind_of(kind)
            ]
            return value * units[0] if units and isinstance(value, int | float) else value

        return check(**{name: dressed(name, value) for name, value in self.inputs.items()})

    def states(self, name):
        return [state for state in self.result().limit_states if state.label(Style()) == name]

    def has(self, name):
        return bool(self.states(name))

    def gives(self, expected=(), /, rel=1e-6, **symbols):
        """Assert the strengths of limit states, by name, and the values of symbols."""
        result = self.result()
        for name, value in dict(expected).items():
            found = [state.capacity for state in result.limit_states if state.label(Style()) == name]
            assert found and us(found[-1]) == pytest.approx(value, rel=rel), name
        for name, value in symbols.items():
            found = getattr(result, name) if name in ("value", "ratio") else result[name]
            assert us(found) == pytest.approx(value, rel=rel), name

    def meets(self, rule):
        found = self.states(rule)
        assert found, rule
        return all(state.ok for state in found)

    def least(self, rule, **limit):
        """Assert that a rule is met at this value of an input, and not just below it."""
        assert self(**limit).meets(rule) and not self(**{k: v * 0.999 for k, v in limit.items()}).meets(rule), rule

    def most(self, rule, **limit):
        assert self(**limit).meets(rule) and not self(**{k: v * 1.001 for k, v in limit.items()}).meets(rule), rule

    def refuses(self, **changes):
        with pytest.raises(st.InputError):
            self(**changes).result()

    def turns_at(self, name, limit, accepted):
        """Assert that an input is accepted on one side of a limit, +1 or -1, and refused on the other."""
        self(**{name: limit * (1 + 0.002 * accepted)}).result()
        self.refuses(**{name: limit * (1 - 0.002 * accepted)})

    def alternatives(self):
        """What the check would try for each input left out."""
        result = self.result()
        found = alternatives(getattr(aisc360, self.name), result.inputs, result._given)
        return {key: us(value) for _, _, changes in found for key, value in changes.items()}
