"""Unit names as engineers type them.

A dimension is the exponents of (force, length, time, temperature); a size is in N, mm, s and °C.
"""

import re
import unicodedata
from functools import lru_cache

Dimension = tuple[float, float, float, float]
NONE: Dimension = (0, 0, 0, 0)
FORCE: Dimension = (1, 0, 0, 0)
LENGTH: Dimension = (0, 1, 0, 0)
STRESS: Dimension = (1, -2, 0, 0)
MASS: Dimension = (1, -1, 2, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1)

_KGF, _LBF, _INCH, _FOOT = 9.80665, 4.4482216152605, 25.4, 304.8


def _named(dimension: Dimension, sizes: dict[str, float]) -> dict[str, tuple[float, Dimension]]:
    return {name: (size, dimension) for names, size in sizes.items() for name in names.split()}


_TONNE = "tonf mton tnf tf tn ton tons t tonne tonelada toneladas"
_FORCES = _named(
    FORCE,
    {"n": 1, "dan": 10, "kn": 1e3, "mn": 1e6, "kgf kg kgs kp": _KGF, _TONNE: 1e3 * _KGF}
    | {"lbf lb lbs": _LBF, "kip kips klb k": 1e3 * _LBF},
)
_LENGTHS = _named(
    LENGTH,
    {"um μm": 1e-3, "mm": 1, "cm": 10, "m mt mts metro metros meter meters metre metres": 1e3}
    | {'in inch inches pulg plg pulgada pulgadas "': _INCH, "ft foot feet pie pies '": _FOOT},
)
_ATOMS = (
    _FORCES
    | _LENGTHS
    | _named(STRESS, {"pa": 1e-6, "kpa": 1e-3, "mpa": 1, "gpa": 1e3})
    | _named(STRESS, {"psi": _LBF / _INCH**2, "ksi": 1e3 * _LBF / _INCH**2})
    | _named(STRESS, {"psf": _LBF / _FOOT**2, "ksf": 1e3 * _LBF / _FOOT**2})
    | _named((1, -1, 0, 0), {"plf": _LBF / _FOOT, "klf": 1e3 * _LBF / _FOOT})
    | _named((1, -3, 0, 0), {"pcf": _LBF / _FOOT**3})
    | _named((0, 0, 1, 0), {"s": 1, "min": 60, "h": 3600})
    | _named(TEMPERATURE, {"°c degc": 1})
)
_AS_MASS = (
    _ATOMS
    | _named(MASS, {"kg kgs": 1e-3, "t tn ton tonne": 1, "lb lbs": 0.45359237e-3})
    | _named((1, -4, 2, 0), {"pcf": 0.45359237e-3 / _FOOT**3})
)
_FACTOR = re.compile(r"""([a-zμ°"']+)(?:\^\(?(-?\d+(?:\.\d+)?)\)?|(\d))?""")


def tidy(text: str) -> str:
    """Bring typographic marks (curly quotes, ½, ², −, hard spaces) to their plain forms."""
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text)
    text = re.sub("[⁻⁰¹²³⁴-⁹]+", r"^\g<0>", text).replace("º", "°")
    text = re.sub("[”“″]|''|’’|′′", '"', text)
    text = unicodedata.normalize("NFKC", re.sub("[’‘′´]", "'", text))
    text = re.sub("[−–—‐‑]", "-", text).replace("⁄", "/").replace("**", "^")
    return " ".join(re.sub("[\ufeff\u200b]", "", text).split())


def _atoms(word: str, table: dict[str, tuple[float, Dimension]]) -> list[str]:
    """The units in one word: "kn" is one and "knm" is two."""
    if word in table:
        return [word]
    for cut in range(len(word) - 1, 0, -1):
        if word[:cut] in _FORCES and word[cut:] in _LENGTHS:
            return [word[:cut], word[cut:]]
    return []


@lru_cache(maxsize=512)
def read_unit(text: str, mass: bool = False) -> tuple[float, Dimension] | None:
    """The size and dimension of a unit, or None if it is unknown. With ``mass``, kg, t and lb are masses."""
    table = _AS_MASS if mass else _ATOMS
    size, exponents, seen = 1.0, [0.0] * 4, set()
    for position, side in enumerate(tidy(text).lower().split("/")):
        words = [word for word in re.split(r"[\s·⋅•*×]+|(?<![\^(])-|\.(?!\d)", side.strip(" ()")) if word]
        if position == 0 and words == ["1"]:
            continue
        if not words:
            return None
        for word in words:
            match = _FACTOR.fullmatch(word)
            atoms = _atoms(match[1], table) if match else []
            if not match or not atoms:
                return None
            powers = [1.0] * (len(atoms) - 1) + [float(match[2] or match[3] or 1)]
            for atom, power in zip(atoms, powers, strict=True):
                if abs(power) > 48:
                    return None
                power = -power if position else power
                size *= table[atom][0] ** power
                exponents = [old + power * new for old, new in zip(exponents, table[atom][1], strict=True)]
            seen.update(atoms)
    # Beside feet or inches, "ton" may be the short ton; beside metres, "k" may be the kilo, as in k/cm² or km.
    imperial = {table[atom][0] in (_INCH, _FOOT) for atom in seen & _LENGTHS.keys()}
    if (seen & {"ton", "tons"} and True in imperial) or ("k" in seen and False in imperial):
        return None
    return size, (exponents[0], exponents[1], exponents[2], exponents[3])
