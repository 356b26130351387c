"""The stretch of values that a slider or a plot offers for an input."""

from math import ceil, floor, log10
from typing import Any, NamedTuple

from steeltools import units
from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools.calc import Input, Provision, plain
from steeltools.calc._specs import Spec
from steeltools.units._kinds import kind_of

_STEPS = 150
# Everyday sizes, in each kind's SI display unit, for an input that has no value to go by.
_TYPICAL = {
    kind_of(kind): size
    for kind, size in (
        (units.Angle, 30),
        (units.Length, 100),
        (units.Span, 4),
        (units.Area, 5000),
        (units.Modulus, 5e5),
        (units.Inertia, 1e8),
        (units.Warping, 1e11),
        (units.Force, 200),
        (units.Moment, 100),
        (units.Stress, 250),
        (units.LineLoad, 10),
        (units.Flow, 500),
        (units.Density, 2400),
        (units.Temperature, 20),
    )
}


class Range(NamedTuple):
    """Two ends and a step, in N and mm."""

    low: float
    high: float
    step: float

    def suits(self, value: float) -> bool:
        """Whether a value is inside, and not so small that the steps are too coarse for it."""
        slack = self.step * 1e-6
        return self.low - slack <= value <= self.high + slack and (value == 0 or abs(value) >= 5 * self.step)

    def spread(self, points: int, whole: bool = False) -> list[float]:
        """Evenly spaced values from end to end. ``whole`` numbers may be fewer."""
        values = [self.low + (self.high - self.low) * index / (points - 1) for index in range(points)]
        return sorted({round(value) for value in values}) if whole else values


def is_numeric(item: Input) -> bool:
    """Whether an input can have a slider and be plotted against."""
    return item.spec.form in ("number", "count")


def _limits(spec: Spec) -> tuple[float | None, float | None]:
    return (0.0, None) if spec.limits is None else (plain(spec.limits.low), plain(spec.limits.high))


def typical(spec: Spec) -> float:
    """An everyday value of a number or count, in N and mm, within its limits."""
    size = 2 if spec.form == "count" else _TYPICAL.get(spec.kind, 1) * spec.kind.unit("si").size
    low, high = _limits(spec)
    return min(max(size, size if low is None else low), size if high is None else high)


def _round_step(least: float) -> float:
    power = 10.0 ** floor(log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def _around(spec: Spec, anchor: float) -> tuple[float, float]:
    size, (low, high) = abs(anchor), _limits(spec)
    if low is not None and high is not None and high - low <= 20 * size:
        return low, high
    if spec.form == "count":
        reach = max(2 * size, size + 6)
    elif spec.kind is kind_of(units.Angle):
        reach = max(90 * ceil(size / 90), 90)
    else:
        reach = size * (3 if spec.kind is kind_of(units.Span) or not spec.kind.names[0] else 2)
    # Sizes and strengths near zero mean nothing, and they flatten the useful part of a plot.
    near = size / 4 if spec.limits is None and spec.form == "number" and spec.kind is not kind_of(units.Span) else 0
    return (-reach if low is None else max(low, near if low >= 0 else -reach)), min(
        reach, reach if high is None else high
    )


def input_range(check: Provision, name: str, value: Any = None, how: Style | None = None) -> Range:
    """The range of a number or count, with round ends in the display system. It always holds ``value``.

    The check's ``ranges`` come first. Otherwise the range is drawn around the value or the example.
    """
    item = check.named(name)
    spec = item.spec
    if not is_numeric(item):
        raise InputError(name, "This input is not a number, so it cannot be varied along an axis.")
    value = plain(value)
    if name in check.ranges:
        low, high = sorted(plain(units.parse(end, spec.kind, name)) for end in check.ranges[name])
    else:
        usual = plain(item.read(check.example[name])) if name in check.example else plain(item.default)
        usual = usual if isinstance(usual, int | float) else None
        close = usual and (not value or abs(usual) / 2 <= abs(value) <= 1.5 * abs(usual))
        low, high = _around(spec, usual if close else value or typical(spec) or 1.0)  # type: ignore[arg-type]
    if value is not None and not low <= value <= high:
        low, high = min(low, value if value > 0 else 1.5 * value), max(high, 1.5 * value)

    size = spec.kind.unit((how or style()).units).size
    step = _round_step(((high - low) or abs(high) or size) / size / _STEPS / 2) * size
    if spec.form == "count":
        step = max(round(step), 1)
    coarse = step * (1 if spec.form == "count" or name in check.ranges else 5)
    rounded = floor(low / coarse + 1e-9) * coarse
    low, high = rounded, max(ceil(high / coarse - 1e-9) * coarse, rounded + step)
    least, most = _limits(spec)
    if spec.limits is None:
        low = max(low, min(step, value or step))
    elif least is not None:
        low = max(low, least)
    return Range(low, high if most is None else min(high, most), step)


def given_range(item: Input, ends: Any, option: str) -> Range:
    """The range that a user typed as two ends. ``option`` is the keyword that it came in."""
    if not isinstance(ends, list | tuple) or len(ends) != 2:
        raise InputError(option, "Give the two ends of the range, as in (“2 m”, “8 m”).")
    values = [plain(item.read(end)) for end in ends if end is not None]
    if len(values) != 2 or None in values or values[0] == values[1]:
        raise InputError(option, "The range needs two different ends.")
    low, high = sorted(values)
    return Range(low, high, 1 if item.spec.form == "count" else (high - low) / _STEPS)


def round_values(item: Input, span: Range, count: int, how: Style) -> list[float]:
    """At most about ``count`` values in a range that are round in the display system, for the rows of a table."""
    size = item.spec.kind.unit(how.units).size
    step = _round_step((span.high - span.low) / size / count) * size
    step = max(round(step), 1) if item.spec.form == "count" else step
    return [index * step for index in range(ceil(span.low / step - 1e-9), floor(span.high / step + 1e-9) + 1)]
