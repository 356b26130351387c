"""A formula as Python that stock handcalcs also typesets truly.

handcalcs reads the operators between two brackets as one flat list, and decides from their neighbours which brackets
to print. Each rule here adds a bracket, or a factor of one, where it would otherwise print something else.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from steeltools.calc._handcalcs.spelling import digits
from steeltools.calc._twins.formula import Term

_SUM, _NEGATIVE, _PRODUCT, _POWER, _CALL, _NAME, _GROUP = range(7)


class _Code(NamedTuple):
    text: str
    binding: int
    signed: bool = False  # Its numbers start with a minus sign.
    leaky: bool = False  # It divides by a function or a negation, after which handcalcs drops brackets.


def _group(code: _Code) -> _Code:
    return _Code(f"({code.text})", _GROUP)


def _bound(code: _Code, binding: int) -> _Code:
    return code if code.binding >= binding else _group(code)


def _following(code: _Code, binding: int) -> _Code:
    """An operand after an operator. Brackets around a name alone are not printed, so 1 - -3 needs a factor."""
    if code.signed:
        return _group(code._replace(text=code.text + " * 1" * (code.binding == _NAME)))
    return _bound(code, binding)


def _joined(left: _Code, operator: str, right: _Code, binding: int) -> _Code:
    left = _group(left) if left.leaky and "(" in right.text else left
    return _Code(f"{left.text} {operator} {right.text}", binding, left.signed, left.leaky or right.leaky)


def _arguments(name: str, items: list[_Code]) -> str:
    if len(items) == 1:
        # It prints ceil(x) as the function object, and loses the name of a function directly inside another.
        alone = items[0].binding == _CALL or (name in ("ceil", "floor") and items[0].binding in (_NAME, _NEGATIVE))
        return items[0].text + " * 1" * (alone and name != "sqrt")
    texts: list[str] = []
    for at, item in enumerate(items):
        # A comma does not end a fraction, so it would take the next one for a second division.
        chained = item.binding < _POWER and "/" in item.text and any("/" in text for text in texts)
        leaks = item.leaky and any("(" in other.text or "/" in other.text for other in items[at + 1 :])
        texts.append(_group(item).text if chained or leaks else item.text)
    return ", ".join(texts)


def _code(term: Term, values: Mapping[str, Any]) -> _Code:
    kind = term[0]
    if kind == "name":
        return _Code(term[1], _NAME, values[term[1]] < 0)
    if kind == "number":
        return _Code(digits(term[1]), _NEGATIVE if term[1] < 0 else _NAME)
    if kind == "call":
        return _Code(f"{term[1]}({_arguments(term[1], [_code(item, values) for item in term[2:]])})", _CALL)
    if kind == "neg":
        return _Code("-" + _following(_code(term[1], values), _POWER).text, _NEGATIVE)
    left, right = _code(term[1], values), _code(term[2], values)
    if kind == "**":
        return _Code(f"{_bound(left, _CALL).text}**{_bound(right, _CALL).text}", _POWER)
    if kind == "/":
        text = f"{_bound(left, _POWER).text} / {_bound(right, _POWER).text}"
        return _Code(text, _PRODUCT, leaky=right.binding in (_CALL, _NEGATIVE))
    if kind == "*":
        return _joined(_bound(left, _NEGATIVE), kind, _following(right, _POWER), _PRODUCT)
    return _joined(left, kind, _following(right, _PRODUCT) if kind in "+-" else right, _SUM)


def written(term: Term, values: Mapping[str, Any]) -> str:
    """A formula or a comparison. Its leaves are ("name", text), and ``values`` has what each stands for."""
    if term[0] == "neg":  # It would take -(a + b) for a parameter, and leave out the formula.
        term = "*", ("number", -1), term[1]
    return _code(term, values).text
