"""Split a typed section name into its letters and numbers."""

import re
import unicodedata
from dataclasses import dataclass

from steeltools.units._spelling import LENGTH, read_unit, tidy

_SYNONYMS = {
    word: prefix
    for prefix, words in {
        "W": "WF",
        "UPN": "UNP PNU",
        "HEA": "IPBL",
        "HEB": "IPB",
        "HEM": "IPBV",
        "HSS": "OR",
        "BOX": "CAJON",
        "PL": "PLATE FLAT FB PLACA PLANCHA PLATINA PLETINA",
        "RB": "ROD ROUND REDONDO",
        "SB": "SQUARE",
        "TUBE": "TUBO",
    }.items()
    for word in words.split()
}
_NUMBER = r"(?:\d+[ -]+)?\d+ ?/ ?[1-9]\d*|\d*[.,]\d+|\d+"
_UNIT = r"""(?:MM|CM|M|INCH(?:ES)?|IN|PULG|PLG|")"""
_SIZE = re.compile(rf"({_NUMBER}) ?({_UNIT})?")
_NAME = re.compile(
    rf"(?P<prefix>2 ?L|[A-Z]+(?: [A-Z]+)?)[ -]*(?P<sizes>{_SIZE.pattern}(?: ?X ?{_SIZE.pattern})*)"
    rf"(?: ?R ?=? ?(?P<radius>{_SIZE.pattern}))?[ -]*\(?(?P<suffix>[LS]LBB|STD|XX?S|SCH\.? ?\d+|[ABM])?[.)]?"
)


@dataclass(frozen=True)
class Name:
    """A name's parts. ``written`` holds the sizes and any radius as typed, and ``units`` their units in mm, or 0."""

    prefix: str
    sizes: tuple[float, ...]
    suffix: str = ""
    radius: float | None = None
    written: tuple[str, ...] = ()
    units: tuple[float, ...] = ()

    @property
    def in_inches(self) -> bool:
        """Whether it has units, and all are inches."""
        return set(self.units) - {0} == {25.4}


def folded(text: str) -> str:
    """Plain capitals, with X between the sizes."""
    text = re.sub("[Øø⌀∅Φφϕ]", "RB ", tidy(text).strip("'"))
    text = "".join(char for char in unicodedata.normalize("NFD", text) if not unicodedata.combining(char))
    if text.startswith('"') and text.endswith('"'):
        text = text[1:-1]
    return " ".join(re.sub("[×✕*]", "X", text.upper()).split())


def _number(text: str) -> float:
    if "/" not in text:
        return float(text.replace(",", "."))
    *whole, above, below = map(int, re.findall(r"\d+", text))
    return sum(whole) + above / below


def _millimetres(unit: str) -> float:
    found = read_unit(unit) if unit else None
    return found[0] if found and found[1] == LENGTH else 0


def split(text: str) -> Name | None:
    """The parts of a folded name, or None if it is not letters followed by sizes."""
    # The M that ends "HE 200 M" is a series, not metres.
    text = re.sub(r"^HE[ ._-]*(\d+)[ ._-]*(AA|[ABM])$", r"HE\2\1", text)
    match = _NAME.fullmatch(re.sub(r"^(HE|IPE|IPB)[ ._-]*(AA|[ABMOLV])?[ ._-]*(?=\d)", r"\1\2", text))
    if not match:
        return None
    prefix = match["prefix"].replace(" ", "")
    sizes, radius = _SIZE.findall(match["sizes"]), _SIZE.findall(match["radius"] or "")
    return Name(
        prefix=_SYNONYMS.get(prefix, prefix),
        sizes=tuple(_number(size) for size, _ in sizes),
        suffix=re.sub("[. ]", "", match["suffix"] or ""),
        radius=_number(radius[0][0]) if radius else None,
        written=tuple(size for size, _ in sizes + radius),
        units=tuple(_millimetres(unit) for _, unit in sizes + radius),
    )
