"""Filler metals for welding steel."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from steeltools._errors import InputError
from steeltools.calc import Subject, dress
from steeltools.units import Stress, ksi, magnitude, parse, quantity
from steeltools.units._spelling import tidy

_LONGEST = 60
# In MPa. A strength outside this range was typed in the wrong unit.
_WEAKEST, _STRONGEST = 300, 1000
_PREFIX = re.compile(r"^(ELECTRODO?E? )?(AWS ?(A ?5\.\d+M?)?[ :-]*)?")
_STRENGTH = re.compile(r"(?:F_?EXX ?[=:]? ?)?([\d.,-].*)", re.IGNORECASE)
# AWS classes. Each gives the strength in tens of ksi.
_TENS = r"(?P<tens>[6-9]|1[0-2])"
_SUFFIX = r"([ -]+[A-Z][A-Z\d /-]*|-\d[A-Z\d /-]*|[MR])?"
_STICK = re.compile(rf"E[ -]?{_TENS}0 ?(-?XX|(?P<coating>1[0-689]|2[02478]|4[58]))?{_SUFFIX}")
_BARE_STICK = re.compile(r"(60|70|80|90)(1[0-68]|2[478])")
_WIRE = re.compile(
    rf"(ER[ -]?(?=\d+S)|E[ -]?(?=[\dX]+[TC])|F(?=\d\d?[APX])){_TENS}(0[SC]|[01X]T|[APX][\dXZ])[A-Z\d /-]*"
)
_ANOTHER = re.compile(r"[ /-]ER?[ -]?\d\d")
_LOW_HYDROGEN = ("15", "16", "18", "28", "45", "48")


@dataclass(frozen=True, kw_only=True)
class Electrode(Subject):
    """A filler metal's specified minimum tensile strength."""

    F_EXX: Stress
    # Whether it may be used where low hydrogen is asked for; None where the name does not tell.
    low_hydrogen: bool | None = None

    def __post_init__(self) -> None:
        if not _WEAKEST <= magnitude(self.F_EXX) <= _STRONGEST:
            value = quantity(magnitude(self.F_EXX), Stress)
            raise InputError("", "{value} is not a realistic strength for an electrode. Check its unit.", value=value)

    @classmethod
    def parse(cls, text: str) -> "Electrode":
        """Read an AWS class ("E70", "E70XX", "E7018", "ER70S-6", "E71T-1", "F7A2-EM12K") or a strength ("480 MPa")."""
        return _read(text.strip())

    @classmethod
    def options(cls) -> Sequence[str]:
        """The usual classes, the most used first."""
        return ("E70XX", "E60XX", "E7018", "E6011", "E6013", "ER70S-6", "E71T-1", "E80XX", "E8018", "E90XX", "E110XX")

    def properties(self) -> Mapping[str, Any]:
        return {"F_EXX": self.F_EXX}


@lru_cache(maxsize=64)
def _read(text: str) -> Electrode:
    clean = tidy(text).strip("\"'") if len(text) <= _LONGEST else ""
    name = _PREFIX.sub("", clean.upper())
    name = f"E{name}" if _BARE_STICK.fullmatch(name) else "" if _ANOTHER.search(name) else name
    if match := _WIRE.fullmatch(name):
        return dress(Electrode(name=name, F_EXX=10 * int(match["tens"]) * ksi, low_hydrogen=True))
    if match := _STICK.fullmatch(name):
        low = match["coating"] in _LOW_HYDROGEN if match["coating"] else None
        return dress(Electrode(name=name, F_EXX=10 * int(match["tens"]) * ksi, low_hydrogen=low))
    if match := _STRENGTH.fullmatch(clean):
        return dress(Electrode(name=clean, F_EXX=parse(match[1], Stress)))
    raise InputError(
        "",
        "There is no electrode “{text}”. Give an AWS class (E70XX, E7018, ER70S-6) or its strength, as in 480 MPa.",
        text=text[:_LONGEST],
    )
