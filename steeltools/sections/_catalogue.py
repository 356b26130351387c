"""The tables of rolled shapes and tubes."""

import csv
from dataclasses import replace
from difflib import get_close_matches
from functools import cache
from math import log
from pathlib import Path
from typing import Any, NamedTuple

from steeltools._errors import InputError
from steeltools.calc._specs import dress
from steeltools.sections._names import Name, folded, split
from steeltools.sections._section import Section

_DATA = Path(__file__).parent / "data"
_AISC = ("W", "M", "S", "HP", "C", "MC", "L", "WT", "MT", "ST", "2L", "HSS", "Pipe")
_EUROPEAN = ("IPE", "HEA", "HEB", "HEM", "UPN")
FAMILIES = {name.upper(): name for name in _AISC + _EUROPEAN}
_BY_MASS = ("W", "M", "S", "HP", "C", "MC", "WT", "MT", "ST")
# The wall that a pipe schedule equals, and the largest size in inches for which it does.
_SCHEDULES = {"SCH40": ("STD", 10), "SCH80": ("XS", 8)}
_LENGTHS = "d b_f t_f t_w t_nom h b_flat k gap r_x r_y r_z x_bar y_bar x_o y_o"
_POWERS = dict.fromkeys(_LENGTHS.split(), 1) | dict.fromkeys(("S_x", "S_y", "Z_x", "Z_y"), 3)
_POWERS |= {"A": 2, "I_x": 4, "I_y": 4, "J": 4, "C_w": 6, "tan_alpha": 0}
_KG_PER_M, _LB_PER_FT = 1e-6, 0.45359237e-3 / 304.8

Row = dict[str, str]


class Entry(NamedTuple):
    """One of a row's names, US or metric, with its parts."""

    name: str
    sizes: tuple[float, ...]
    suffix: str
    metric: bool
    row: Row


@cache
def _lines(table: str) -> list[str]:
    return (_DATA / f"{table}.csv").read_text(encoding="utf-8").splitlines()


@cache
def rows(family: str) -> tuple[Row, ...]:
    """A family's rows, in the table's own units."""
    header, *lines = _lines("aisc" if family in _AISC else "european")
    return tuple(csv.DictReader([header, *(line for line in lines if line.split(",", 3)[2] == family)]))


@cache
def _entries(family: str) -> tuple[Entry, ...]:
    """US names come first, so Pipe20STD is the 20 in pipe."""
    return tuple(
        Entry(row[column], parts.sizes, parts.suffix, column == "metric", row)
        for column in ("name", "metric")
        for row in rows(family)
        if (parts := split(row[column].upper()))
    )


def _section(row: Row, label: str = "") -> Section:
    length, mass = (25.4, _LB_PER_FT) if row["family"] in _AISC else (1.0, _KG_PER_M)
    found: dict[str, Any] = {key: float(f"{float(row[key] or 0) * length**n:.12g}") for key, n in _POWERS.items()}
    found["y_bar"] = found["y_bar"] or found["d"] / 2
    if row["shape"] in ("I", "C", "box"):
        found |= {"b_fb": found["b_f"], "t_fb": found["t_f"]}
    found |= {key: row[key] for key in ("name", "family", "shape")}
    return dress(Section(label=label, mass=float(row["mass"]) * mass, **found))


def _spelt_out(name: Name) -> Name:
    """Say what a name leaves implied: an equal leg, the legs that are back to back, or a schedule's wall."""
    sizes = name.sizes
    if name.suffix in _SCHEDULES:
        wall, largest = _SCHEDULES[name.suffix]
        return replace(name, suffix=wall) if sizes[0] <= largest else name
    if name.prefix in ("L", "2L") and len(sizes) == 2:
        return replace(name, sizes=(sizes[0], *sizes))
    if name.prefix == "2L" and len(sizes) > 2:
        first, second, *rest = sizes
        suffix = name.suffix or ("LLBB" if first > second else "SLBB")
        if first == second and suffix.endswith("LBB"):
            suffix = ""
        return replace(name, sizes=(max(first, second), min(first, second), *rest), suffix=suffix)
    return name


def _rounds_to(typed: tuple[float, ...], entry: Entry) -> bool:
    """Whether a metric name was typed with its mass (W310x39) or a tube's outside sizes rounded to whole numbers."""
    family = entry.row["family"]
    loose = [1] if family in _BY_MASS else range(len(typed) - 1) if family == "HSS" else []
    return len(typed) == len(entry.sizes) and all(
        a == b or (index in loose and a.is_integer() and abs(a - b) <= 0.5)
        for index, (a, b) in enumerate(zip(typed, entry.sizes, strict=True))
    )


def _candidates(name: Name) -> list[Entry]:
    """The entries that a name could mean, given its letters, first size and units."""
    nominal = name.prefix in ("PIPEDN", "DN")
    family = "Pipe" if nominal else FAMILIES.get(name.prefix, "")
    # An angle with sizes in mm is built from them.
    in_mm = set(name.units) - {0} == {1} and family not in ("L", "2L")
    if not any(name.units):
        metric, native = True, not nominal
    else:
        metric, native = in_mm, in_mm if family in _EUROPEAN else name.in_inches
    entries = _entries(family) if family else ()
    first = name.sizes[0]
    return [entry for entry in entries if abs(entry.sizes[0] - first) <= 0.5 and (metric if entry.metric else native)]


def find(name: Name) -> Section | None:
    """The one catalogue section that a name means."""
    if name.prefix == "HSS" and len(name.sizes) == 2 and "/" in "".join(name.written):
        return None  # HSS4x1/4 may be round or square.
    name = _spelt_out(name)
    entries = [entry for entry in _candidates(name) if entry.suffix == name.suffix and name.radius is None]
    found = [entry for entry in entries if entry.sizes == name.sizes][:1]
    found = found or [entry for entry in entries if entry.metric and _rounds_to(name.sizes, entry)]
    if len(found) != 1:
        return None
    entry = found[0]
    return _section(entry.row, f"{entry.name} ({entry.row['name']})" if entry.metric else "")


def _distance(name: Name, entry: Entry) -> float:
    """How unlike two names are. A different nominal depth counts for more than a different mass or wall."""
    ratios = [abs(log(max(a, 1e-3) / b)) for a, b in zip(name.sizes, entry.sizes, strict=False)]
    return 3 * ratios[0] + sum(ratios) + abs(len(name.sizes) - len(entry.sizes)) + 0.2 * (name.suffix != entry.suffix)


def suggestions(text: str, name: Name | None) -> list[str]:
    """The catalogue names nearest to one that is not in it."""
    if name is None or name.prefix not in FAMILIES:
        spelt = {known.upper(): known for known in names()}
        return [spelt[near] for near in get_close_matches(text.replace(" ", ""), spelt, 4, 0.7)]
    name = _spelt_out(name)
    if name.prefix in ("L", "HSS") and len(name.sizes) == 3:
        name = replace(name, sizes=tuple(sorted(name.sizes, reverse=True)))
    square = name.prefix == "HSS" and len(name.sizes) == 2 and find(replace(name, sizes=(name.sizes[0], *name.sizes)))
    nearest = sorted(_entries(FAMILIES[name.prefix]), key=lambda entry: (_distance(name, entry), entry.sizes))
    return [*([square.name] if square else []), *(entry.name for entry in nearest)][:4]


@cache
def names() -> tuple[str, ...]:
    """Every name, by family and then by nominal size."""

    def order(entry: Entry) -> tuple[Any, ...]:
        return entry.row["shape"], entry.sizes, float(entry.row["mass"]), entry.suffix

    return tuple(
        entry.name for each in FAMILIES.values() for entry in sorted(_entries(each), key=order) if not entry.metric
    )


def families() -> tuple[str, ...]:
    """The catalogue's families: W, C, HSS, IPE and the rest."""
    return tuple(FAMILIES.values())


@cache
def _by_mass(key: str) -> tuple[Section, ...]:
    return tuple(map(_section, sorted(rows(key), key=lambda row: (float(row["mass"]), float(row["d"])))))


def family(name: str) -> tuple[Section, ...]:
    """A family's sections, lightest first. Leading sizes narrow it: "W14", "W360", "HSS6x6"."""
    text = folded(str(name)[:100])
    if key := FAMILIES.get(text.replace(" ", "")):
        return _by_mass(key)
    if (parts := split(text)) and (key := FAMILIES.get(parts.prefix)):
        entries = [entry for entry in _candidates(parts) if entry.sizes[: len(parts.sizes)] == parts.sizes]
        entries = [entry for entry in entries if parts.suffix in ("", entry.suffix)]
        if chosen := {entry.row["name"] for entry in entries if entry.metric == entries[0].metric}:
            return tuple(section for section in _by_mass(key) if section.name in chosen)
    raise InputError("family", "“{value}” is not an option. Use one of: {options}.", value=name, options=families())
