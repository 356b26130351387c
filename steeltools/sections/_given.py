"""A section from properties that the user gives."""

import re
from math import isclose, sqrt
from typing import Any, get_type_hints

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text
from steeltools.calc._specs import dress
from steeltools.sections._built import DENSITY
from steeltools.sections._section import Section
from steeltools.units import magnitude, parse
from steeltools.units._parse import typed

_BENDING = "A I_x I_y S_x S_y Z_x Z_y J"
# For each shape: what it needs, since checks read it, and what else it may be given.
_FIELDS = {
    "I": (f"d b_f t_f t_w {_BENDING} C_w", "h k b_fb t_fb y_bar y_o"),
    "C": (f"d b_f t_f t_w {_BENDING} C_w x_bar x_o", "h k"),
    "T": (f"d b_f t_f t_w {_BENDING} C_w y_bar", "h k y_o"),
    "L": (f"d b_f t_w {_BENDING} C_w r_z x_bar y_bar tan_alpha", "k x_o y_o"),
    "2L": (f"d b_f t_w gap {_BENDING} C_w r_z x_bar y_bar", "k y_o"),
    "box": (f"d b_f t_f t_w {_BENDING}", "h b_flat t_nom"),
    "pipe": ("d t_w A I_x S_x Z_x J", "t_nom"),
    "other": (f"d {_BENDING} C_w x_o y_o", "x_bar y_bar"),
}
_OR_ZERO = ("gap", "C_w", "x_o", "y_o")
_KINDS = get_type_hints(Section, include_extras=True)
_TEXT = re.compile(r"(.*?)\s*\[([^\[\]]*=[^\[\]]*)\]")
_WELDED = {"true": True, "yes": True, "si": True, "sí": True, "false": False, "no": False}
_LONGEST = 1500
# Tables round their figures, so identities hold only to this part.
_ROUNDING = 0.03


def _values(shape: str, given: dict[str, Any]) -> dict[str, Any]:
    """The given properties as quantities, all present and none out of place."""
    needed, optional = (names.split() for names in _FIELDS[shape])
    allowed = [*needed, *optional, "r_x", "r_y", "mass"]
    for symbol in given:
        if symbol not in allowed:
            raise InputError(symbol, "This shape has no such property. It takes: {names}.", names=allowed)
    if "b_fb" in given or "t_fb" in given:
        needed += ["b_fb", "t_fb", "y_bar", "y_o"]
    if missing := [symbol for symbol in needed if symbol not in given]:
        raise InputError("", "A section of shape {shape} also needs: {names}.", shape=shape, names=missing)
    found = {symbol: parse(given[symbol], _KINDS[symbol], symbol) for symbol in allowed if symbol in given}
    for symbol, value in found.items():
        open_wall = (shape, symbol) in (("I", "C_w"), ("C", "C_w"), ("C", "x_o"), ("T", "y_o"), ("2L", "y_o"))
        if value < 0 or (value == 0 and (symbol not in _OR_ZERO or open_wall)):
            raise InputError(symbol, "{value} must be greater than zero.", value=value)
    return found


def _completed(shape: str, given: dict[str, float]) -> dict[str, float]:
    """Add what follows from the rest. With neither h nor k, the web has no fillets, which is the safe side."""
    p = {"y_bar": given["d"] / 2, "mass": given["A"] * DENSITY} | given
    if shape == "pipe":
        p |= {"I_y": p["I_x"], "S_y": p["S_x"], "Z_y": p["Z_x"]}
    if shape in ("L", "2L"):
        p["t_f"] = p["t_w"]
    if shape in ("T", "L", "2L"):
        k = p.get("k", p["t_f"])
        p = {"k": k, "h": p["d"] - k, "y_o": p["y_bar"] - p["t_f"] / 2} | p
    if shape == "L":
        p.setdefault("x_o", p["x_bar"] - p["t_w"] / 2)
    if shape in ("I", "C", "box"):
        p = {"b_fb": p["b_f"], "t_fb": p["t_f"]} | p
        k = p.setdefault("k", p["t_f"])
        p.setdefault("h", p["d"] - 2 * k + p["t_f"] - p["t_fb"])
    if shape == "box":
        p.setdefault("b_flat", p["b_f"] - 2 * p["t_w"])
    return {"r_x": sqrt(p["I_x"] / p["A"]), "r_y": sqrt(p["I_y"] / p["A"])} | p


def _thin_walled(shape: str, p: dict[str, float]) -> dict[str, float]:
    """A and J as the sizes alone give them, near enough to catch a wrong unit or exponent."""
    d, b, t_f, t_w = (p.get(symbol, 0) for symbol in ("d", "b_f", "t_f", "t_w"))
    if shape == "other":
        return {}
    if shape == "pipe":
        return {"A": 3.14 * (d - t_w) * t_w, "J": 2 * p["I_x"]}
    if shape == "box":
        return {"A": 2 * (b * t_f + d * t_w), "J": 2 * (b * d) ** 2 / (b / t_f + d / t_w)}
    plates = [(b, t_f), (d - t_f, t_w), (p.get("b_fb", 0), p.get("t_fb", 0))] * (2 if shape == "2L" else 1)
    found = {"A": sum(width * t for width, t in plates), "J": sum(width * t**3 / 3 for width, t in plates)}
    return found | ({"C_w": p["I_y"] * d**2 / 4} if shape in ("I", "C") and not p.get("y_o") else {})


def _validate(shape: str, p: dict[str, float]) -> None:
    d, slack = p["d"], 1 + _ROUNDING
    rules = {
        "y_bar < d": p["y_bar"] < d,
        "I_x ≤ A·d²/4": p["I_x"] <= slack * p["A"] * d**2 / 4,
        "S_x = I_x/c": isclose(p["S_x"] * max(p["y_bar"], d - p["y_bar"]), p["I_x"], rel_tol=2 * _ROUNDING)
        or (shape == "other" and p["I_x"] / d <= p["S_x"] <= slack * 2 * p["I_x"] / d),
        "J ≤ I_x + I_y": p["J"] <= slack * (p["I_x"] + p["I_y"]),
    }
    for axis in "xy":
        I, S, Z, r = (p[f"{symbol}_{axis}"] for symbol in "ISZr")
        rules[f"r_{axis} = √(I_{axis}/A)"] = isclose(r, sqrt(I / p["A"]), rel_tol=_ROUNDING)
        rules[f"S_{axis} ≤ Z_{axis} ≤ √(A·I_{axis})"] = S <= Z <= slack * sqrt(p["A"] * I)
    if "h" in p:
        rules["t_w < h < d"] = p["t_w"] < p["h"] < d
        rules["t_w, t_f < b_f"] = max(p["t_w"], p["t_f"]) < p["b_f"]
        reach = max(p["b_f"], p.get("b_fb", 0)) / 2 if shape in ("I", "T", "box") else p["b_f"] - p.get("x_bar", 0)
        reach = p["b_f"] + p["gap"] / 2 if shape == "2L" else reach
        rules["S_y = I_y/c"] = isclose(p["S_y"] * reach, p["I_y"], rel_tol=2 * _ROUNDING)
    if "r_z" in p:
        rules["r_z ≤ r_x, r_y"] = p["r_z"] <= min(p["r_x"], p["r_y"])
    for symbol, estimate in _thin_walled(shape, p).items():
        factor = 1.5 if symbol == "A" else 4
        if not estimate / factor < p[symbol] < estimate * factor:
            raise InputError(symbol, "The value is far from what the section's sizes give. Check it and its unit.")
    if broken := [rule for rule, holds in rules.items() if not holds]:
        raise InputError("", "The properties contradict each other. They must meet: {rules}.", rules="; ".join(broken))


def from_properties(name: str, shape: str, welded: bool = False, **properties: Any) -> Section:
    """A section from a maker's table or another program. Each property is a quantity or typed text.

    ``shape`` is I, C, T, L, 2L, box, pipe or other, and decides which properties are needed. The result's ``name``
    holds them all, so it can be saved and read back; sheets print only the name given here.
    """
    shapes = {known.lower(): known for known in _FIELDS}
    chosen: Any = shapes.get(str(shape).strip().lower())
    if chosen is None:
        raise InputError("shape", "“{value}” is not an option. Use one of: {options}.", value=shape, options=[*_FIELDS])
    if str(welded).lower() not in _WELDED:
        raise InputError("welded", "“{value}” is neither yes nor no.", value=str(welded))
    welded, label = _WELDED[str(welded).lower()], " ".join(str(name).split())
    if not 0 < len(label) <= 100:
        raise InputError("name", "Give the section a name of at most 100 characters.")
    values = _values(chosen, {symbol: value for symbol, value in properties.items() if value is not None})
    texts = {symbol: typed(value, Style(), 10) for symbol, value in values.items()}
    # Reading the numbers back from the name makes a saved section equal to this one.
    fields: Any = _completed(chosen, {key: magnitude(parse(text, _KINDS[key])) for key, text in texts.items()})
    _validate(chosen, fields)
    listed = {"shape": chosen} | ({"welded": "yes"} if welded else {}) | texts
    whole = f"{label} [{'; '.join(f'{symbol}={text}' for symbol, text in listed.items())}]"
    return dress(Section(name=whole, label=label, family="given", shape=chosen, welded=welded, **fields))


def read_properties(text: str) -> Section | None:
    """Read "Name [shape=I; d=300 mm; ...]", or return None if the text has another form."""
    match = _TEXT.fullmatch(" ".join(text.split())) if len(text) <= _LONGEST else None
    if not match:
        return None
    given: dict[str, Any] = {"name": match[1]}
    for piece in filter(str.strip, match[2].split(";")):
        symbol, _, value = (part.strip() for part in piece.partition("="))
        if symbol in given:
            raise InputError("", "{symbol}: {reason}", symbol=symbol, reason=Text("This input was given twice."))
        given[symbol] = value
    try:
        return from_properties(shape=given.pop("shape", ""), **given)
    except InputError as error:
        if not error.name:
            raise
        raise InputError("", "{symbol}: {reason}", symbol=error.name, reason=error.message) from None
