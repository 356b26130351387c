"""Structural steels."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools.calc import Subject
from steeltools.calc._specs import dress
from steeltools.materials._grades import GRADES, key, named
from steeltools.units import Length, Stress, magnitude, parse, quantity
from steeltools.units._parse import split_number
from steeltools.units._spelling import tidy

_LONGEST = 100
# In MPa. A strength outside this range was typed in the wrong unit.
_WEAKEST, _STRONGEST = 100, 2100
_STRENGTHS = re.compile(
    r"(?:F_?y ?[=:]? ?)?(?P<F_y>[\d.,-].*?) ?(?:[,;/]? ?F_?u ?[=:]?|[/;](?= ?[\d.-])) ?(?P<F_u>[\d.-].*)", re.IGNORECASE
)


@dataclass(frozen=True, kw_only=True)
class Steel(Subject):
    """A steel's specified minimum strengths. The elastic moduli belong to each standard."""

    F_y: Stress
    F_u: Stress
    t_max: Length = 0  # The thickest plate for which the strengths hold; zero where there is no limit.

    def __post_init__(self) -> None:
        F_y, F_u = (quantity(magnitude(value), Stress) for value in (self.F_y, self.F_u))
        for value in (F_y, F_u):
            if not _WEAKEST <= magnitude(value) <= _STRONGEST:
                raise InputError("", "{value} is not a realistic strength for steel. Check its unit.", value=value)
        if F_u < F_y:
            raise InputError("", "Fu = {F_u} is less than Fy = {F_y}. Give Fy first, then Fu.", F_y=F_y, F_u=F_u)

    @classmethod
    def parse(cls, text: str) -> "Steel":
        """Read a grade ("A36", "ASTM A572 Gr. 50") or the two strengths ("345/450 MPa")."""
        return steel(text)

    @classmethod
    def options(cls) -> Sequence[str]:
        """Every grade, the most used first."""
        return tuple(GRADES)

    def properties(self) -> Mapping[str, Any]:
        return {"F_y": self.F_y, "F_u": self.F_u}

    def text(self, how: Style | None = None) -> str:
        """The name, with its thickness limit where ordinary plates can pass it."""
        if not 0 < magnitude(self.t_max) < 100:
            return self.name
        return f"{self.name.partition(' t')[0]} (t ≤ {magnitude(self.t_max):g} mm)"


def steel(text: str) -> Steel:
    """The steel that a text names: a grade, or Fy/Fu with a unit."""
    if isinstance(text, Steel):
        return text
    if not isinstance(text, str):
        raise InputError("", "“{value}” cannot be used here. Give its name as text.", value=str(text)[:_LONGEST])
    return _read(text.strip())


@lru_cache(maxsize=256)
def _read(text: str) -> Steel:
    clean = tidy(text) if len(text) <= _LONGEST else ""
    words = key(clean)
    if name := named(words):
        return dress(Steel(name=name, **GRADES[name]._asdict()))
    if match := _STRENGTHS.fullmatch(clean):
        F_y, F_u = match["F_y"], match["F_u"]
        if not split_number(F_y)[1]:
            F_y = f"{F_y} {split_number(F_u)[1]}".strip()
        return dress(Steel(name=clean, F_y=parse(F_y, Stress), F_u=parse(F_u, Stress)))
    text = text[:_LONGEST]
    if grades := [name for name in GRADES if key(name)[:2] == words[:2]]:
        raise InputError("", "“{text}” does not name one grade. Use one of: {options}.", text=text, options=grades)
    if near := get_close_matches("".join(words), GRADES, 4):
        raise InputError(
            "",
            "There is no steel “{text}”. Did you mean {near}? For any other, give Fy/Fu, as in 345/450 MPa.",
            text=text,
            near=near,
        )
    raise InputError(
        "", "There is no steel “{text}”. Give a grade (A36, A992, S355) or both Fy/Fu, as in 345/450 MPa.", text=text
    )
