"""Formulas as LaTeX templates, made once and filled with numbers on every call.

handcalcs writes the fractions, powers, operators, functions and relations, one node at a time. The nodes and the
brackets come from Python's own syntax tree, so the page always means what the code computes.
"""

import re
from collections import deque
from dataclasses import dataclass
from functools import cache
from math import pi
from typing import Any, NamedTuple

from steeltools._style import significant
from steeltools.calc._records import Literally
from steeltools.calc._sheets.symbols import symbol_latex, symbol_text
from steeltools.calc._twins.formula import Formula, Term
from steeltools.units._quantity import Quantity, Unit

SLOT = "◻"
WIDEST = 62  # Characters in a piece that cannot be broken across lines.
_SUM, _NEGATIVE, _PRODUCT, _FRACTION, _POWER, _ATOM = range(6)


class Slot(NamedTuple):
    """Where a value goes. ``place`` is "first", "after" (an operator) or "base" (of a power)."""

    leaf: int
    place: str
    item: int | None = None
    per: int | None = None


class Piece(NamedTuple):
    """A stretch of LaTeX that stays on one line."""

    latex: str
    width: float
    slots: tuple[Slot, ...] = ()

    def then(self, other: "Piece") -> "Piece":
        """This piece followed by another."""
        return Piece(f"{self.latex} {other.latex}", self.width + other.width, self.slots + other.slots)


@dataclass
class _Box:
    pieces: list[Piece]
    binding: int = _ATOM


@cache
def _handcalcs(operation: str, *tokens: str) -> str:
    from handcalcs import handcalcs

    return " ".join(handcalcs.flatten_deque(getattr(handcalcs, operation)(deque(tokens))))


def _function(name: str) -> str:
    from handcalcs.handcalcs import get_func_latex

    own = {"log": r"\ln", "log10": r"\log_{10}", "min": r"\min", "max": r"\max"}
    return own.get(name) or get_func_latex(name.removesuffix("d"))


def relation(operator: str) -> str:
    """A comparison operator in LaTeX."""
    return operator if operator in "<>" else _handcalcs("swap_comparison_ops", operator)


def _digits(value: float) -> Piece:
    text, power = significant(value, 10) if not 1e-4 <= abs(value) < 1e6 else (f"{value:.10g}", 0)
    text = text.replace("∞", r"\infty")
    return Piece(rf"{text} \times 10^{{{power}}}", len(text) + 5) if power else Piece(text, len(text))


def _role(value: Any, symbol: str) -> tuple[Any, ...]:
    if isinstance(value, Unit):
        return "unit", value._dimension, value.display
    if isinstance(value, Quantity):
        return "quantity", value._dimension, symbol
    if type(value) is Literally:
        return "digits", float(value)
    if isinstance(value, tuple | list):
        return "list", tuple(isinstance(item, Quantity) for item in value), symbol
    return ("pi",) if symbol == "pi" and value == pi else ("number", None, symbol)


def _join(boxes: list[_Box], separator: Piece, binding: int) -> _Box:
    pieces = list(boxes[0].pieces)
    for box in boxes[1:]:
        following = [separator.then(box.pieces[0]), *box.pieces[1:]]
        if pieces[-1].width + following[0].width <= WIDEST:
            pieces[-1] = pieces[-1].then(following.pop(0))
        elif separator.latex.startswith(","):
            pieces[-1], following[0] = pieces[-1].then(separator), box.pieces[0]
        pieces += following
    return _Box(pieces, binding)


def _around(box: _Box, opening: str = "(", closing: str = ")", before: str = "", after: str = "") -> _Box:
    """Put a box in brackets. Those that span a line break cannot stretch, so they take a fixed size."""
    pieces = list(box.pieces)
    left, right = (r"\left", r"\right") if len(pieces) == 1 else (r"\Bigl", r"\Bigr")
    pieces[0] = Piece(before + left + opening, 1 + 3 * bool(before)).then(pieces[0])
    pieces[-1] = pieces[-1].then(Piece(right + closing + after, 1 + 2 * bool(after)))
    return _Box(pieces, _POWER if before or after else _ATOM)


def _fill(shape: str, width: float, binding: int, *boxes: _Box) -> _Box:
    """Put unbroken boxes in the places that a handcalcs shape marks #0, #1."""
    latex = re.sub(r"#(\d)", lambda match: boxes[int(match[1])].pieces[0].latex, shape)
    return _Box([Piece(latex, width, sum((box.pieces[0].slots for box in boxes), ()))], binding)


class _Setter:
    """Sets one formula, in symbols or in numbers."""

    def __init__(self, roles: tuple[tuple[Any, ...], ...], numbers: bool) -> None:
        self.roles, self.numbers = roles, numbers

    def _is(self, term: Term, *roles: str) -> bool:
        return term[0] == "leaf" and self.roles[term[1]][0] in roles

    def _per_unit(self, term: Term) -> bool:
        """Whether a term is a quantity over a unit of its own dimension, which prints as a plain number."""
        if term[0] != "/" or not self._is(term[1], "quantity") or not self._is(term[2], "unit"):
            return False
        return self.roles[term[1][1]][1] == self.roles[term[2][1]][1]

    def box(self, term: Term, place: str = "first", binding: int = _SUM) -> _Box:
        """A term, in brackets if it binds more loosely than its place needs."""
        found = self._bare(term, place)
        if found.binding < binding or (found.binding == _NEGATIVE and place != "first"):
            return _around(self._bare(term, "first"))
        return found

    def _bare(self, term: Term, place: str) -> _Box:
        kind = term[0]
        if kind == "number":
            return self._literal(term[1])
        if kind == "leaf":
            return self._leaf(term[1], place)
        if kind == "neg":
            inner = self.box(term[1], "after", _PRODUCT)
            return _Box([Piece("-", 1).then(inner.pieces[0]), *inner.pieces[1:]], _NEGATIVE)
        if kind == "call":
            return self._call(term[1], term[2:], place)
        if kind in "+-":
            sides = [self.box(term[1], place), self.box(term[2], "after", _PRODUCT)]
            return _join(sides, Piece(kind, 2.5), _SUM)
        return {"*": self._product, "/": self._fraction, "**": self._power}[kind](term, place)

    def _literal(self, value: float) -> _Box:
        piece = _digits(value)
        return _Box([piece], _NEGATIVE if value < 0 else _PRODUCT if "times" in piece.latex else _ATOM)

    def _leaf(self, index: int, place: str) -> _Box:
        role = self.roles[index]
        if role[0] == "pi":
            return _Box([Piece(r"\pi", 1)])
        if role[0] == "digits":
            return self._literal(role[1])
        if role[0] == "unit":
            return _Box([Piece(role[2].latex, len(role[2].text) + 1)], _ATOM if role[2].text.isalpha() else _NEGATIVE)
        if self.numbers or not role[2]:
            return _Box([Piece(SLOT, 13 if role[0] == "quantity" else 6, (Slot(index, place),))])
        latex = symbol_latex(role[2])
        binding = _SUM if "/" in latex else _POWER if "^" in latex or " " in latex else _ATOM
        return _Box([Piece(latex, len(symbol_text(role[2])))], binding)

    def _product(self, term: Term, place: str) -> _Box:
        _, left, right = term
        sides = [self.box(left, place, _NEGATIVE), self.box(right, "after", _PRODUCT)]
        unit = self._is(right[1] if right[0] == "**" else right, "unit")
        if unit and (left[0] == "number" or self._is(left, "digits")):
            binding = min(sides[0].binding, _PRODUCT)
            return _join([sides[0], self._bare(right, "after")], Piece(r"\,", 0.5), binding)
        return _join(sides, Piece(_handcalcs("swap_py_operators", "*"), 1.5), _PRODUCT)

    def _fraction(self, term: Term, place: str) -> _Box:
        if self.numbers and self._per_unit(term):
            return _Box([Piece(SLOT, 6, (Slot(term[1][1], place, per=term[2][1]),))])
        top, bottom = self.box(term[1]), self.box(term[2])
        if len(top.pieces) == len(bottom.pieces) == 1:
            width = max(top.pieces[0].width, bottom.pieces[0].width) + 1
            return _fill(_handcalcs("swap_frac_divs", "#0", "/", "#1"), width, _FRACTION, top, bottom)
        return _join([_around(top, "[", "]"), _around(bottom, "[", "]")], Piece("/", 1.5), _PRODUCT)

    def _power(self, term: Term, place: str) -> _Box:
        base, power = self._bare(term[1], "base"), self.box(term[2])
        exponent = power.pieces[0]
        for piece in power.pieces[1:]:
            exponent = exponent.then(piece)
        if base.binding < _ATOM:
            base = self.box(term[1])
            if len(base.pieces) == 1:
                shape, width = _handcalcs("swap_superscripts", "#0", "**", "#1"), base.pieces[0].width + 2
                return _fill(shape, width + 0.7 * exponent.width, _POWER, base, _Box([exponent]))
            base = _around(base)
        last = base.pieces[-1]
        raised = Piece(f"{last.latex}^{{{exponent.latex}}}", last.width + 0.7 * exponent.width, last.slots)
        return _Box([*base.pieces[:-1], raised._replace(slots=last.slots + exponent.slots)], _POWER)

    def _items(self, terms: tuple[Term, ...], place: str) -> list[_Box]:
        """The arguments of min, max or sum; in numbers, a list shows all its items."""
        if not (self.numbers and len(terms) == 1 and self._is(terms[0], "list")):
            return [self.box(term) for term in terms]
        index = terms[0][1]
        flags = self.roles[index][1]
        slots = [Piece(SLOT, 13 if flag else 6, (Slot(index, place, item),)) for item, flag in enumerate(flags)]
        return [_Box([slot]) for slot in slots or [Piece("0", 1)]]

    def _call(self, name: str, terms: tuple[Term, ...], place: str) -> _Box:
        if name in ("min", "max"):
            return _around(_join(self._items(terms, "first"), Piece(r",\ ", 2), _SUM), before=_function(name))
        if name == "sum":
            items = _join(self._items(terms, "after"), Piece("+", 2.5), _SUM)
            return items if self.numbers else _fill(r"\sum #0", items.pieces[0].width + 2, _NEGATIVE, items)
        inner = self.box(terms[0])
        if name == "sqrt":
            if not self.numbers and self._per_unit(terms[0]):
                inner = _join([self.box(side, binding=_PRODUCT) for side in terms[0][1:]], Piece("/", 1), _SUM)
            if len(inner.pieces) > 1:
                return _around(inner, "[", "]", after="^{0.5}")
            return _fill(_function(name) + "{ #0 }", inner.pieces[0].width + 2, _POWER, inner)
        fences = {"abs": ("|", "|"), "ceil": (r"\lceil", r"\rceil"), "floor": (r"\lfloor", r"\rfloor")}
        if name in fences:
            return _around(inner, *fences[name])
        if name in ("sind", "cosd", "tand") and (self.numbers or terms[0][0] == "number"):
            inner = self.box(terms[0], binding=_ATOM)
            inner.pieces[-1] = inner.pieces[-1].then(Piece(r"{}^{\circ}", 1))
        return _around(inner, before=_function(name))


def layout(formula: Formula, values: tuple[Any, ...], symbols: tuple[str, ...]) -> tuple[list[Piece], list[Piece]]:
    """A formula's pieces in symbols and in numbers."""
    roles = tuple(map(_role, values, symbols))
    found = formula.layouts.get(roles)
    if found is None:
        found = tuple(_Setter(roles, numbers).box(formula.term).pieces for numbers in (False, True))
        formula.layouts[roles] = found
    return found
