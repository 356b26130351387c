"""Reads printed mathematics as a person with a calculator would. It imports nothing from the package.

A value is an interval in SI base units. A number marked with ``~`` was rounded for printing and stands for every
value that rounds to it; any other is exact. The intervals carry that rounding through the formula.
"""

import math
import re
from functools import lru_cache
from typing import NamedTuple

NONE, LENGTH, MASS, TIME = (0, 0, 0, 0), (0, 1, 0, 0), (1, 0, 0, 0), (0, 0, 1, 0)
FORCE, STRESS = (1, 1, -2, 0), (1, -1, -2, 0)
_G, _POUND, _INCH, _FOOT = 9.80665, 0.45359237, 0.0254, 0.3048
UNITS = {
    name: (size, dimension)
    for dimension, sizes in {
        LENGTH: {"mm": 1e-3, "cm": 1e-2, "m": 1, "in": _INCH, "ft": _FOOT},
        FORCE: {
            "N": 1,
            "kN": 1e3,
            "MN": 1e6,
            "kgf": _G,
            "tonf": 1e3 * _G,
            "lbf": _POUND * _G,
            "kip": 1e3 * _POUND * _G,
        },
        STRESS: {"Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "psf": _POUND * _G / _FOOT**2}
        | {"psi": _POUND * _G / _INCH**2, "ksi": 1e3 * _POUND * _G / _INCH**2},
        MASS: {"kg": 1, "lb": _POUND},
        TIME: {"s": 1, "min": 60, "h": 3600},
        (0, 0, 0, 1): {"°C": 1},
    }.items()
    for name, size in sizes.items()
}
_TOKEN = re.compile(
    r"~?\d+(?:\.\d+)?|\\mathrm\{(?:[^{}]|\{[^{}]*\})*\}|\\log_\{10\}|\\operatorname\{\w+\}|\\[A-Za-z]+|\\,|\S"
)
_RELATIONS = {"=": "=", "<": "<", ">": ">", r"\lt": "<", r"\gt": ">", r"\leq": "≤", r"\le": "≤", r"\geq": "≥"}
_RELATIONS |= {r"\ge": "≥", r"\neq": "≠", r"\ne": "≠", r"\approx": "≈"}
_RISING = {"ln": math.log, "log_{10}": math.log10, "exp": math.exp, "arctan": math.atan, "arcsin": math.asin}
_FUNCTIONS = {*_RISING, "arccos", "sin", "cos", "tan", "min", "max"}
_FENCES = {"(": ")", "[": "]", "|": "|", r"\lceil": r"\rceil", r"\lfloor": r"\rfloor"}
_OPENERS, _CLOSERS = (r"\left", r"\Bigl"), (r"\right", r"\Bigr")
_KNOWN = {*"+-/^{},°", r"\,", r"\cdot", r"\times", r"\frac", r"\sqrt", r"\pi", r"\infty"}
_KNOWN |= {*_FENCES, *_FENCES.values(), *_OPENERS, *_CLOSERS}
_NOISE = 2e-9


class Untrue(AssertionError):
    """The page says something that is false or cannot be read."""


class Value(NamedTuple):
    """``dimension`` is None for a bare zero or infinity, which goes with any unit."""

    low: float
    centre: float
    high: float
    dimension: tuple | None = NONE

    def __str__(self):
        return f"{self.centre:.6g} [{self.low:.6g} to {self.high:.6g}] in kg, m, s, K to the {self.dimension}"


def unit(latex):
    """The size and dimension of ``\\mathrm{kgf/cm^{2}}``, or None if it is not a unit."""
    text = latex.replace(r"{}^{\circ}", "°").removeprefix(r"\mathrm{")[:-1]
    size, dimension = 1.0, NONE
    for position, side in enumerate(text.split("/")):
        for factor in side.split(r"{\cdot}"):
            match = re.fullmatch(r"([°A-Za-z]+)(?:\^\{(-?[\d.]+)\})?", factor)
            if not match or match[1] not in UNITS:
                return None
            power = float(match[2] or 1) * (-1 if position else 1)
            size *= UNITS[match[1]][0] ** power
            dimension = tuple(a + power * b for a, b in zip(dimension, UNITS[match[1]][1], strict=True))
    return size, dimension


_unit = lru_cache(maxsize=None)(unit)


def _exact(number, dimension=NONE):
    return Value(number, number, number, None if number in (0, math.inf) else dimension)


def _number(token):
    centre = float(token.lstrip("~"))
    if token[0] != "~" or centre == 0:
        return _exact(centre)
    figures = max(4, len(token[1:].replace(".", "").strip("0")))
    half = 0.5 * 10.0 ** (math.floor(math.log10(centre)) + 1 - figures)
    return Value(centre - half, centre, centre + half)


def _common(*values):
    found = [value.dimension for value in values if value.dimension is not None]
    for other in found[1:]:
        if other != found[0] and any(abs(a - b) > 2e-3 for a, b in zip(found[0], other, strict=True)):
            raise Untrue(f"the dimensions differ: {found[0]} and {other}")
    return found[0] if found else None


def _spread(candidates, centre, dimension):
    if any(map(math.isnan, candidates)):
        return Value(-math.inf, centre, math.inf, dimension)
    return Value(min(candidates), centre, max(candidates), dimension)


def _negative(a):
    return Value(-a.high, -a.centre, -a.low, a.dimension)


def _add(a, b):
    return Value(a.low + b.low, a.centre + b.centre, a.high + b.high, _common(a, b))


def _multiply(a, b):
    free = a.dimension is None or b.dimension is None
    dimension = None if free else tuple(x + y for x, y in zip(a.dimension, b.dimension, strict=True))
    return _spread([x * y for x in (a.low, a.high) for y in (b.low, b.high)], a.centre * b.centre, dimension)


def _inverse(a):
    dimension = a.dimension and tuple(-x for x in a.dimension)
    if a.low == a.high == 0:
        raise Untrue("it divides by zero")
    if a.low <= 0 <= a.high:
        return Value(-math.inf, math.nan, math.inf, dimension)
    return Value(1 / a.high, 1 / a.centre, 1 / a.low, dimension)


def _raised(x, y):
    try:
        return x**y
    except (OverflowError, ZeroDivisionError):
        return math.inf


def _power(a, b):
    _common(b, _exact(1))
    dimension = a.dimension and tuple(x * b.centre for x in a.dimension)
    if a.low < 0 and b.centre == int(b.centre):
        whole = abs(b.centre)
        ends = [a.low**whole, a.high**whole, *([0.0] if a.high > 0 else [])]
        found = _spread(ends, a.centre**whole, dimension)
        return found if b.centre >= 0 else _inverse(found)._replace(dimension=dimension)
    if a.high < -_NOISE:
        raise Untrue("it takes a root of a negative number")
    ends = [_raised(max(x, 0.0), y) for x in (a.low, a.high) for y in (b.low, b.high)]
    return _spread(ends, _raised(max(a.centre, 0.0), b.centre), dimension)


def _sine(a):
    quarter = math.pi / 2
    first = math.ceil(a.low / quarter)
    turns = [k * quarter for k in range(first, min(first + 4, math.floor(a.high / quarter) + 1))]
    ends = [math.sin(x) + noise for x in (a.low, a.high, *turns) for noise in (-1e-15, 1e-15)]
    return _spread(ends, math.sin(a.centre), NONE)


def _function(name, a):
    _common(a, _exact(1))
    if name in ("sin", "cos", "tan"):
        sine, cosine = _sine(a), _sine(_add(a, _exact(math.pi / 2)))
        return sine if name == "sin" else cosine if name == "cos" else _multiply(sine, _inverse(cosine))
    if name == "arccos":
        return _add(_exact(math.pi / 2), _negative(_function("arcsin", a)))
    low, high = {"arcsin": (-1, 1), "exp": (-math.inf, 709), "arctan": (-math.inf, math.inf)}.get(name, (1e-300, 1e300))
    return Value(*(_RISING[name](min(max(x, low), high)) for x in a[:3]))


def _fenced(fence, a):
    if fence == "|":
        return _spread([abs(a.low), abs(a.high), *([0.0] if a.low < 0 < a.high else [])], abs(a.centre), a.dimension)
    if fence in "([":
        return a
    _common(a, _exact(1))
    whole, nudge = (math.ceil, -1e-9) if fence == r"\lceil" else (math.floor, 1e-9)
    return Value(*(whole(x + nudge) if math.isfinite(x) else x for x in a[:3]))


def _name(token):
    name = token.removeprefix(r"\operatorname{").removesuffix("}") if "operatorname" in token else token[1:]
    return {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}.get(name, name) if token[0] == "\\" else ""


class _Calculator:
    """Usual precedence: sums, then products from left to right, then a number beside its unit, then powers."""

    def __init__(self, tokens, degrees):
        self.tokens, self.at, self.degrees = [*tokens, "end"], 0, degrees

    def take(self, *wanted):
        if self.tokens[self.at] not in wanted:
            return None
        self.at += 1
        return self.tokens[self.at - 1]

    def need(self, *wanted):
        if not (found := self.take(*wanted)):
            raise Untrue(f"expected {' or '.join(wanted)} and found {self.tokens[self.at]}")
        return found

    def sum(self):
        value = _negative(self.product()) if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value = _add(value, self.product() if sign == "+" else _negative(self.product()))
        return value

    def product(self):
        value = self.measure()
        while operator := self.take(r"\cdot", "/"):
            value = _multiply(value, _inverse(self.measure()) if operator == "/" else self.measure())
        return value

    def measure(self):
        value = self.power()
        while self.take(r"\,", r"\times"):
            value = _multiply(value, self.power())
        return _multiply(value, _exact(math.pi / 180)) if self.take("°") else value

    def power(self):
        value = self.atom()
        return _power(value, self.group()) if self.take("^") else value

    def group(self):
        self.need("{")
        value = self.sum()
        self.need("}")
        return value

    def fence(self):
        self.need(*_OPENERS)
        fence, values = self.need(*_FENCES), [self.sum()]
        while self.take(","):
            values.append(self.sum())
        self.need(*_CLOSERS)
        self.need(_FENCES[fence])
        return [_fenced(fence, value) for value in values]

    def atom(self):
        token = self.tokens[self.at]
        if token in _OPENERS:
            (value,) = self.fence()
            return value
        if token == "{":
            return self.group()
        self.at += 1
        if token[-1].isdigit():
            return _number(token)
        if token.startswith(r"\mathrm"):
            return _exact(*_unit(token))
        if token in (r"\pi", r"\infty"):
            return _exact(math.pi if token == r"\pi" else math.inf)
        if token == r"\frac":
            return _multiply(self.group(), _inverse(self.group()))
        if token == r"\sqrt":
            return _power(self.group(), _exact(0.5))
        if (name := _name(token)) not in _FUNCTIONS:
            raise Untrue(f"expected a value and found {token}")
        values = self.fence()
        if name in ("min", "max"):
            choose = min if name == "min" else max
            return Value(*(choose(value[i] for value in values) for i in range(3)), _common(*values))
        found = _function(name, *values)
        return _multiply(found, _exact(180 / math.pi)) if self.degrees and name.startswith("arc") else found


def tokens(latex):
    plain = latex.replace("{,}", ".").replace(r";\ ", ",").replace(r",\ ", ",").replace(r"{}^{\circ}C", "°C")
    return _TOKEN.findall(re.sub(r"(?<!\^)\{\}", " ", plain.replace(r"{}^{\circ}", "°")))


def symbols(words):
    """The tokens that are not numbers, units or operations."""
    known = (word for word in words if word not in _KNOWN and not word[-1].isdigit())
    return [word for word in known if _name(word) not in _FUNCTIONS and not (word[1:7] == "mathrm" and _unit(word))]


def evaluate(words, degrees=False):
    """The value of some tokens. With ``degrees``, inverse trigonometric functions give degrees."""
    calculator = _Calculator(words, degrees)
    value = calculator.sum()
    calculator.need("end")
    return value


def _holds(a, relation, b):
    _common(a, b)
    noise = _NOISE * max((abs(x) for x in (a.centre, b.centre) if math.isfinite(x)), default=0)
    if relation in "≥>":
        return _holds(b, "≤" if relation == "≥" else "<", a)
    if relation == "≤":
        return a.centre <= b.centre + noise or a.low < b.high - noise
    if relation == "<":
        return a.centre != b.centre and (a.centre < b.centre or a.low < b.high - noise)
    if relation == "≠":
        return a.centre != b.centre
    if relation == "≈":
        # An iteration's equilibrium is met to the tolerance that its author chose, which may not pass 1 %.
        noise = max(0.01 * max(abs(a.centre), abs(b.centre)), 1e-6 * (a.centre * b.centre == 0))
    return a.low <= b.high + noise and b.low <= a.high + noise


def _statement(words):
    """Check ``a = b = c ≤ d = e``, passing over the members that hold symbols. Gives the relations checked."""
    members, relations = [[]], ["="]
    for word in words:
        if word in _RELATIONS:
            members.append([])
            relations.append(_RELATIONS[word])
        else:
            members[-1].append(word)
    numeric = [member and not symbols(member) for member in members]
    angle = "°" in words
    checked, last, pending = 0, None, "="
    for member, relation, is_numeric in zip(members, relations, numeric, strict=True):
        pending = pending if relation == "=" else relation
        if not is_numeric:
            continue
        member = member[:-1] if member[-1] == "°" else member
        inverse = angle and any(_name(word).startswith("arc") for word in member)
        values = [evaluate(member, degrees) for degrees in ((False, True) if inverse else (False,))]
        if last and not any(_holds(a, pending, b) for a in last for b in values):
            hint = " (an angle in degrees needs the annotation Angle)" if r"\arctan" in words and not angle else ""
            raise Untrue(f"{last[0]} {pending} {values[0]} is false{hint}")
        checked += bool(last)
        last, pending = values, "="
    return checked


def verify(latex):
    """Raise ``Untrue`` unless every numeric relation in a row holds. Gives how many there were."""
    try:
        return sum(_statement(tokens(statement)) for statement in latex.split(r"\quad"))
    except Untrue as error:
        raise Untrue(f"{error}, in\n  {latex}") from None
