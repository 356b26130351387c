"""Continuity and monotonicity of a result in one input, for the tests of each standard.

    r = e090.flexural_buckling(...)
    assert_continuous(r, "KL", "0.1 m", "20 m", jump=1e-3)
    assert_monotonic(r, "KL", "0.1 m", "20 m", rising=False, jump=1e-3)

``of`` is "value" (what the check returns), "capacity" or "ratio". ``jump`` is the relative step allowed, for the
places where a standard's rounded constants do not quite meet. Every point of the range must be in scope.
"""

from itertools import pairwise

from steeltools.calc import plain


def _points(result, name, low, high, of, jump):
    """Points of the curve, closer together wherever it is not straight."""
    check, inputs = result.check, plain(dict(result.inputs))
    evaluate = check.fast()
    low, high = (plain(check.inputs[name].read(end)) for end in (low, high))

    def point(x):
        return x, getattr(evaluate(**inputs | {name: x}), of)

    def refined(a, b):
        if b[0] - a[0] > 1e-11 * (high - low):
            middle = point((a[0] + b[0]) / 2)
            # A step of any size leaves the middle half that size off the chord, however short the chord is.
            if abs(middle[1] - (a[1] + b[1]) / 2) > max(jump, 1e-6) / 4 * max(abs(a[1]), abs(b[1]), floor):
                return refined(a, middle) + refined(middle, b)
        return [b]

    coarse = [point(low + (high - low) * i / 97) for i in range(98)]
    floor = 1e-6 * max(abs(y) for _, y in coarse)
    return coarse[:1] + [item for a, b in pairwise(coarse) for item in refined(a, b)], high - low, floor


def assert_continuous(result, name, low, high, of="value", jump=1e-4):
    """Fail if the result steps by more than ``jump`` anywhere between ``low`` and ``high``."""
    points, span, floor = _points(result, name, low, high, of, jump)
    for (x, a), (next_x, b) in pairwise(points):
        if next_x - x <= 1e-11 * span and abs(b - a) > jump * max(abs(a), abs(b), floor):
            raise AssertionError(f"{result.check.id}: {of} steps from {a:.6g} to {b:.6g} at {name} = {x:.6g} (N, mm)")


def assert_monotonic(result, name, low, high, *, rising, of="value", jump=1e-9):
    """Fail if the result ever turns back by more than ``jump``. It may stay level."""
    points, _, floor = _points(result, name, low, high, of, max(jump, 1e-4))
    best = points[0][1]
    for x, y in points:
        if (best - y if rising else y - best) > jump * max(abs(best), floor):
            raise AssertionError(f"{result.check.id}: {of} turns back from {best:.6g} to {y:.6g} at {name} = {x:.6g}")
        best = max(best, y) if rising else min(best, y)
