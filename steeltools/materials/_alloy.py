"""Wrought aluminium alloys, from Tables A.2-1 and A.2-2 of CIRSOC 701 or from typed strengths."""

import csv
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import cache
from math import isclose, sqrt
from pathlib import Path
from typing import Any, Literal

from steeltools._errors import InputError, OutOfScope
from steeltools._text import Text
from steeltools.calc import Record, Subject
from steeltools.calc._specs import dress
from steeltools.units import Length, Stress, magnitude, parse, quantity
from steeltools.units._parse import split_number
from steeltools.units._spelling import tidy

Product = Literal["extrusion", "sheet", "plate", "drawn tube", "pipe", "rod and bar"]
Filler = Literal["4043", "5183", "5356", "5554", "5556", "5654"]

_LONGEST = 160
_STRENGTHS = ("F_ut", "F_yt", "F_yc", "F_uv", "F_yv")
_COMMON = ("6061-T6", "6063-T5", "6063-T6", "6005-T5", "6351-T6", "5052-H32", "5083-H116", "3003-H14")
_NAME = re.compile(
    r"(?:(?:ALUMINI?UM|ALUMINIO|ALEACI[OÓ]N|ALLOY|EN ?AW|AW|AA|AL)[ -]*)?(?P<clad>ALCLAD)?[ -]*(?P<number>\d{4})"
    r"[ /_-]*(?P<temper>[O0]|[HT][ -]?\d+)?"
)
_LABEL = re.compile(r"(?:(?:AA|EN ?AW)?[ -]?(?P<number>\d{4})[ -]?)?(?P<temper>O|[HT]\d+)[ :,]+", re.IGNORECASE)
_PAIR = re.compile(
    r"(?:F_?yt? ?[=:]? ?)?(?P<F_y>[\d.,-].*?) ?(?:[,;/]? ?F_?ut? ?[=:]?|[/;](?= ?[\d.-])) ?(?P<F_u>[\d.-].*)",
    re.IGNORECASE,
)
_EXTRA = re.compile(r"[,; ]+(F_?yc|F_?uv|E|welded|soldad[oa])(?: ?[=:] ?| (?=[\dF]))", re.IGNORECASE)
# In MPa. A value outside its range was typed in the wrong unit.
_STRENGTH_RANGE, _MODULUS_RANGE = (15, 700), (60_000, 85_000)


@dataclass(frozen=True, kw_only=True)
class Metal(Record):
    """The minimum properties of one product of an alloy, unwelded or weld-affected. A zero limit is no limit."""

    F_ut: Stress
    F_yt: Stress
    F_yc: Stress
    F_uv: Stress
    F_yv: Stress
    E: Stress
    K_t: float = 1.0
    aged: bool = False  # Artificially aged, T5 to T9. Weld-affected metal never is.
    products: tuple[str, ...] = ()  # None listed means any.
    t_min: Length = 0
    t_max: Length = 0
    fillers: tuple[str, ...] = ()
    doubtful: bool = False  # The printed table leaves its product or thickness range uncertain.
    least: bool = False  # Several rows of the table fitted, and these are their lowest values.
    typed: bool = False  # From the user's strengths, and not from a table.
    estimated: tuple[str, ...] = ()  # The values that the user left out.

    # Table A.2-2's names for the same values, so that formulas on weld-affected metal print its symbols.
    F_uwt = property(lambda self: self.F_ut)
    F_ywt = property(lambda self: self.F_yt)
    F_ywc = property(lambda self: self.F_yc)
    F_uwv = property(lambda self: self.F_uv)
    F_ywv = property(lambda self: self.F_yv)


@dataclass(frozen=True, kw_only=True)
class Alloy(Subject):
    """An alloy and temper, with its rows of the two tables. Product and thickness choose among them."""

    labels = {"E": Text("Modulus of elasticity"), "K_t": Text("Coefficient on the tensile strength")}
    rows: tuple[Metal, ...] = field(repr=False, hash=False)
    welded_rows: tuple[Metal, ...] = field(default=(), repr=False, hash=False)

    @classmethod
    def parse(cls, text: str) -> "Alloy":
        """Read a name such as "6061-T6", "AA 6063 T5" or "Alclad 3003-H14", or strengths, as in "T6 250/290 MPa"."""
        return alloy(text)

    @classmethod
    def options(cls) -> Sequence[str]:
        """Every alloy and temper, the most used first."""
        return tuple(dict.fromkeys((*_COMMON, *_alloys())))

    def properties(self) -> Mapping[str, Any]:
        """The values that no product or thickness changes."""
        return {"E": self.rows[0].E, "K_t": self.rows[0].K_t}


def _table(name: str) -> dict[str, list[dict[str, Any]]]:
    found: dict[str, list[dict[str, Any]]] = {}
    with (Path(__file__).parent / "data" / name).open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            number, tempers = row.pop("alloy"), row.pop("tempers").split(";")
            values: dict[str, Any] = {"doubtful": bool(row.pop("doubtful"))}
            for key, cell in row.items():
                values[key] = tuple(filter(None, cell.split(";"))) if key.endswith("s") else float(cell or 0)
            for temper in tempers:
                found.setdefault(f"{number}-{temper}", []).append(values)
    return found


@cache
def _alloys() -> dict[str, Alloy]:
    welded, found = _table("welded-alloys.csv"), {}
    for name, values in _table("alloys.csv").items():
        rows = tuple(Metal(aged=bool(re.search("-T[5-9]", name)), **row) for row in values)
        welded_rows = tuple(Metal(E=rows[0].E, **row) for row in welded.get(name, ()))
        found[name] = Alloy(name=name, rows=rows, welded_rows=welded_rows)
    return found


def _stress(text: str, low: float, high: float) -> float:
    value = parse(text, Stress)
    if not low <= magnitude(value) <= high:
        raise InputError("", "{value} is not a realistic value for aluminium. Check its unit.", value=value)
    return magnitude(value)


def _strengths(text: str) -> tuple[float, float]:
    match = _PAIR.fullmatch(text)
    if not match:
        raise InputError("", "“{text}” does not give two strengths. Write Fy/Fu, as in 250/290 MPa.", text=text)
    first, second = match["F_y"], match["F_u"]
    first = first if split_number(first)[1] else f"{first} {split_number(second)[1]}".strip()
    F_y, F_u = _stress(first, *_STRENGTH_RANGE), _stress(second, *_STRENGTH_RANGE)
    if F_u < F_y:
        raise InputError(
            "",
            "Fu = {F_u} is less than Fy = {F_y}. Give Fy first, then Fu.",
            F_y=quantity(F_y, Stress),
            F_u=quantity(F_u, Stress),
        )
    return F_y, F_u


def _typed(text: str) -> Alloy | None:
    """An alloy from its strengths. What is left out takes the least share that the tables have for such a metal."""
    label = _LABEL.match(text)
    pair, *rest = _EXTRA.split(text[label.end() if label else 0 :])
    if not _PAIR.fullmatch(pair):
        return None
    keys = [key.lower().replace("_", "") for key in rest[::2]]
    extra = {"welded" if key.startswith("soldad") else key: value for key, value in zip(keys, rest[1::2], strict=True)}
    if len(extra) < len(keys):
        raise InputError("", "“{text}” gives one value twice.", text=text)
    F_y, F_u = _strengths(pair)
    aged, number = bool(label and re.match("[Tt][5-9]", label["temper"])), (label and label["number"]) or ""
    values: dict[str, Any] = {"F_yc": (0.96 if aged else 0.77) * F_y, "F_uv": 0.53 * F_u, "E": 69_600.0}
    typed = {name: extra[key] for name in values if (key := name.lower().replace("_", "")) in extra}
    values |= {name: _stress(it, *(_MODULUS_RANGE if name == "E" else _STRENGTH_RANGE)) for name, it in typed.items()}
    if values["F_uv"] > F_u or values["F_yc"] > F_u:
        raise InputError("", "In “{text}”, Fyc and Fuv cannot exceed Fu.", text=text)
    K_t = 1.25 if number.startswith("2") else 1.1 if number in ("6066", "6070") else 1.0
    estimated = tuple(name for name in values if name not in typed)
    row = Metal(F_ut=F_u, F_yt=F_y, F_yv=F_y / sqrt(3), K_t=K_t, aged=aged, typed=True, estimated=estimated, **values)
    if "welded" not in extra:
        return Alloy(name=text, rows=(row,))
    F_yw, F_uw = _strengths(extra["welded"])
    if F_yw > F_y or F_uw > F_u:
        raise InputError("", "In “{text}”, the welded strengths cannot exceed the unwelded ones.", text=text)
    values = {"F_yt": F_yw, "F_ut": F_uw, "F_yc": 0.89 * F_yw, "F_uv": 0.56 * F_uw, "F_yv": F_yw / sqrt(3)}
    welded = Metal(E=row.E, typed=True, estimated=("F_ywc", "F_uwv"), **values)
    return Alloy(name=text, rows=(row,), welded_rows=(welded,))


def alloy(text: str) -> Alloy:
    """The aluminium alloy and temper that a text names, or the one whose strengths it gives."""
    if isinstance(text, Alloy):
        return text
    if not isinstance(text, str):
        raise InputError("", "“{value}” cannot be used here. Give its name as text.", value=str(text)[:_LONGEST])
    if (
        len(text) <= _LONGEST
        and not _NAME.fullmatch(tidy(text).upper())
        and (typed := _typed(" ".join(tidy(text).split())))
    ):
        return dress(typed)
    known, text = _alloys(), text.strip()[:_LONGEST]
    clean = " ".join(tidy(text).upper().split())
    if match := _NAME.fullmatch(clean):
        number = ("Alclad " if match["clad"] else "") + match["number"]
        temper = re.sub("^0$", "O", re.sub("[ -]", "", match["temper"] or ""))
        if found := known.get(f"{number}-{temper}"):
            return found
        if tempers := [name for name in known if name.startswith(f"{number}-")]:
            raise InputError(
                "", "“{text}” does not name a temper of Table A.2-1. Use one of: {options}.", text=text, options=tempers
            )
    if near := get_close_matches(clean.replace(" ", "-").replace("ALCLAD-", "Alclad "), known, 4):
        raise InputError(
            "",
            "Table A.2-1 has no alloy “{text}”. Did you mean {near}? For any other, give Fy/Fu, as in T6 250/290 MPa.",
            text=text,
            near=near,
        )
    raise InputError(
        "",
        "Table A.2-1 has no alloy “{text}”. Give an alloy and its temper, as in 6061-T6, or T6 250/290 MPa.",
        text=text,
    )


def _made_as(rows: Sequence[Metal], product: str) -> list[Metal]:
    """Sheet and plate differ only in thickness, which the rows' ranges decide."""
    names = {"sheet", "plate"} if product in ("sheet", "plate") else {product}
    return [row for row in rows if not row.products or names & set(row.products)]


def _fits(row: Metal, t: float) -> bool:
    if isclose(t, row.t_min):
        return not row.fillers  # The rows that depend on the filler start above their limit.
    return row.t_min < t and (not row.t_max or t < row.t_max or isclose(t, row.t_max))


def _limits(rows: Sequence[Metal]) -> dict[str, Any]:
    t_max = max(row.t_max for row in rows) if all(row.t_max for row in rows) else 0.0
    return {"t_min": min(row.t_min for row in rows), "t_max": t_max}


def thickness_range(t_min: float, t_max: float) -> Text:
    """A range of thickness, given in mm, in words."""
    low, high = quantity(t_min, Length), quantity(t_max, Length)
    if not t_max:
        return Text("any thickness")
    return (
        Text("thickness from {low} to {high}", low=low, high=high) if t_min else Text("up to {high} thick", high=high)
    )


def _lowest(name: str, table: str, rows: Sequence[Metal], thicknesses: Sequence[float]) -> Metal:
    for t in thicknesses:
        if not any(_fits(row, t) for row in rows):
            raise OutOfScope(
                table,
                "A thickness of {t} is outside the table, which gives this product of {alloy} only for: {ranges}.",
                t=quantity(t, Length),
                alloy=name,
                ranges=thickness_range(**_limits(rows)),
            )
    rows = [row for row in rows if not thicknesses or any(_fits(row, t) for t in thicknesses)]
    values: dict[str, Any] = {key: min(getattr(row, key) for row in rows) for key in _STRENGTHS}
    least = any(getattr(row, key) != values[key] for row in rows for key in _STRENGTHS)
    return replace(rows[0], least=least, doubtful=any(row.doubtful for row in rows), **values | _limits(rows))


def _product(grade: Alloy, product: str | None) -> str:
    """Left out, the product is an extrusion, or else any that the table lists if they all share their rows."""
    listed = list(dict.fromkeys(name for row in grade.rows for name in row.products)) or ["extrusion"]
    if _made_as(grade.rows, product or "extrusion"):
        return product or "extrusion"
    if product is None and len(_made_as(grade.rows, listed[0])) == len(grade.rows):
        return listed[0]
    raise InputError(
        "product",
        "Table A.2-1 lists {alloy} as: {options}. Give one of these products.",
        alloy=grade.name,
        options=[Text(name) for name in listed],
    )


def unwelded(grade: Alloy, product: str | None, thicknesses: Sequence[float]) -> Metal:
    """The row of Table A.2-1 for every thickness of a part, in plain numbers."""
    product = _product(grade, product)
    return replace(_lowest(grade.name, "Table A.2-1", _made_as(grade.rows, product), thicknesses), products=(product,))


def weld_affected(grade: Alloy, product: str | None, thicknesses: Sequence[float], filler: str | None) -> Metal:
    """The row of Table A.2-2, in plain numbers. With no filler, or one that the table lacks, the weaker row."""
    base = unwelded(grade, product, thicknesses)
    rows = _made_as(grade.welded_rows, base.products[0])
    if not rows and base.typed:
        raise OutOfScope(
            "Table A.2-2", "Add the welded strengths to the alloy, as in T6 250/290 MPa, welded 125/185 MPa."
        )
    if not rows:
        raise OutOfScope(
            "Table A.2-2", "The table gives no welded properties for this product of {alloy}.", alloy=grade.name
        )
    if filler in rows[0].fillers:
        rows = rows[:1]
    found = _lowest(grade.name, "Table A.2-2", rows, thicknesses)
    # Welding never strengthens, though the two tables' rounding would have it so for thick 5086-H112.
    values: dict[str, Any] = {key: min(getattr(found, key), getattr(base, key)) for key in _STRENGTHS}
    decided = bool(thicknesses) and any(filler in row.fillers for row in rows)
    return replace(found, products=base.products, least=found.least and not decided, **values)
