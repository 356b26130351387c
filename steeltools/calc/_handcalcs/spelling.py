"""Names, numbers and comments that handcalcs prints for what they are."""

import builtins
import re
from keyword import iskeyword
from math import isinf
from typing import Any
from unicodedata import normalize

from steeltools import units
from steeltools._style import Style
from steeltools.calc._functions import FUNCTIONS
from steeltools.calc._sheets.symbols import _NAMES, symbol_text
from steeltools.calc._twins.formula import Term
from steeltools.units._kinds import _compound
from steeltools.units._quantity import Quantity, Unit

UNITS = {name: unit for name in units.__all__ if isinstance(unit := getattr(units, name), Unit)}
_RESERVED = {
    *units.__all__,
    *FUNCTIONS,
    *dir(builtins),
    *"pi other_branch In Out st handcalcs quad integrate inf nan".split(),
}
# handcalcs would print psi as ψ and kg_m3 with a subscript.
_AS_NAMED = {unit.display.text: name for name, unit in UNITS.items() if name not in ("psi", "kg_m3", "lb_ft3")}
_SPELT_OUT = {"psi": "lbf/in²"}
_SYSTEM = {"si": ("N", "mm"), "mks": ("kgf", "cm"), "us": ("kip", "inch")}
_BASES = {
    "si": (("N", "mm"), ("kN", "mm"), ("kN", "m")),
    "mks": (("kgf", "cm"), ("tonf", "cm"), ("kgf", "mm")),
    "us": (("kip", "in"), ("lbf", "in"), ("kip", "ft")),
}
SMALLEST = 0.01  # The least value of which handcalcs prints two figures.
_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", "^")
# MathJax, KaTeX and TeX do not agree on how to escape these in text.
_HARMLESS = str.maketrans("%&#$\\^~{}_", "％＆＃＄＼ˆ˜() ")


def variable(symbol: str) -> str:
    """A symbol as a name that handcalcs can parse, and that it takes for no logarithm and no hidden line."""
    words = [_NAMES.get(word, word) for word in re.split(r"[\W_]+", symbol)]
    name = "_".join(filter(None, (normalize("NFKD", word).encode("ascii", "ignore").decode() for word in words)))
    name = re.sub(r"(?<![A-Za-z])([Ll]amb)da(?![a-z])", r"\1", name)
    name = name.replace("log", "Log").replace("ignore", "Ignore")
    return name if name[:1].isalpha() else f"x_{name}".rstrip("_")


def is_free(name: str) -> bool:
    """Whether a cell may assign to a name, and still run a second time."""
    return not (name in _RESERVED or iskeyword(name) or name.endswith("if"))


def comment(text: str) -> str:
    """Words on one line, with nothing that LaTeX or handcalcs would act on."""
    text = re.sub(r"(?<!\w)[^\W\d_]+(?:_[^\W_]+)+", lambda match: symbol_text(match[0]), text)
    text = " ".join("".join(c if c.isprintable() else " " for c in text).translate(_HARMLESS).split())
    return text + "." * text.endswith("ignore")


def rounded(number: float) -> float:
    """A number without the noise of a conversion."""
    return number if isinstance(number, int) else float(f"{number:.12g}")


def digits(number: float) -> str:
    """A literal."""
    return "-" * (number < 0) + "1e999" if isinf(number) else f"{number + 0:.12g}"


def _named_factors(text: str) -> list[tuple[str, float]]:
    found = []
    for side, sign in zip(_SPELT_OUT.get(text, text).split("/"), (1, -1), strict=False):
        for factor in side.split("·"):
            match = re.fullmatch(r"(.*?)(-?[\d.]*)", factor.translate(_POWERS))
            if not match or match[1] not in _AS_NAMED:
                return []
            found.append((_AS_NAMED[match[1]], sign * float(match[2] or 1)))
    return found


def _size(factors: list[tuple[str, float]]) -> Any:
    size: Any = 1.0
    for name, power in factors:
        size = size * UNITS[name] ** power
    return size


def unit_of(value: Quantity, how: Style) -> tuple[Term, float]:
    """A quantity's display unit, or else one that ``steeltools.units`` can spell, and its number in that unit."""
    factors = _named_factors(value.display.text if isinstance(value, Unit) else value.shown(how)[1].text)
    if getattr(_size(factors), "_dimension", None) != value._dimension:
        names = (*_SYSTEM[how.units], "hour", "degC")
        factors = [pair for pair in zip(names, value._dimension, strict=True) if pair[1]]
    term: Term | None = None
    for name, power in factors:
        size = abs(power) if term else power
        factor: Term = ("name", name) if size == 1 else ("**", ("name", name), ("number", size))
        term = ("*" if power > 0 else "/", term, factor) if term else factor
    assert term
    return term, value._number / _size(factors)._number


def legible_unit(value: Quantity, how: Style) -> str:
    """The sheet's unit or, where three decimals would show too little of the value, one in which it is larger."""
    usual = value.shown(how)
    if not 0 < abs(usual[0]) < SMALLEST:
        return usual[1].text
    others = (_compound((*base, "s", "°C"), value._dimension) for base in _BASES[how.units])
    return next((unit for unit in others if SMALLEST <= abs(value.to(unit).shown(how)[0]) < 1e6), usual[1].text)


def _flat(term: Term) -> str:
    if term[0] in ("name", "number"):
        return term[1] if term[0] == "name" else digits(term[1])
    return ("**" if term[0] == "**" else f" {term[0]} ").join(map(_flat, term[1:]))


def stated(value: Any, how: Style) -> str:
    """A value as handcalcs takes a parameter: one number, or one pair of brackets with none inside."""
    if not isinstance(value, Quantity):
        return digits(value)
    unit, number = unit_of(value, how)
    return f"({digits(number)} * {_flat(unit)})"
