"""From typed text to a section, or to a message that says why there is none."""

import re
from collections.abc import Callable
from functools import lru_cache

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.sections import _built, _catalogue
from steeltools.sections._given import read_properties
from steeltools.sections._names import Name, folded, split
from steeltools.sections._section import Section
from steeltools.units import Length, quantity

LONGEST = 100

# For each prefix: its constructor, how many sizes it takes, and an example.
_BUILDERS: dict[str, tuple[Callable[..., Section], tuple[int, ...], str]] = {
    "I": (_built.welded_i, (4, 6), "I 466x360x8x6"),
    "T": (_built.tee, (4,), "T 150x200x12x8"),
    "L": (_built.angle, (2, 3), "L 100x75x8"),
    "2L": (_built.double_angle, (2, 3, 4), "2L 100x75x8x10"),
    "BOX": (_built.box, (3, 4), "BOX 400x300x16x10"),
    "RHS": (_built.rectangular_tube, (3,), "RHS 200x100x6"),
    "SHS": (_built.rectangular_tube, (2, 3), "SHS 100x4"),
    "TUBE": (_built.rectangular_tube, (3,), "RHS 200x100x6, SHS 100x4, CHS 168.3x6"),
    "CHS": (_built.round_tube, (2,), "CHS 168.3x6"),
    "PL": (_built.plate, (2,), "PL 200x12"),
    "SB": (_built.square_bar, (1,), "SB 20"),
    "RB": (_built.round_bar, (1,), "RB 25"),
}
_OTHER_TABLES = ("IPN", "INP", "UPE", "UAP", "HD", "HL", "UB", "UC", "PFC", "IPEA", "IPEAA", "IPEO", "HEAA", "IR")


def section(text: str) -> Section:
    """The section that a text names: a catalogue name as people type it, or a shape and its sizes."""
    if isinstance(text, Section):
        return text
    if not isinstance(text, str):
        raise InputError("", "“{value}” cannot be used here. Give its name as text.", value=str(text)[:LONGEST])
    return _read(text.strip())


@lru_cache(maxsize=1024)
def _read(text: str) -> Section:
    if given := read_properties(text):
        return given
    clean = folded(text) if len(text) <= LONGEST else ""
    # A Mexican OR with one side is a square tube.
    clean = re.sub(r"^OR ?([^X]+)X([^X]+)$", r"HSS \1X\1X\2", clean)
    name = split(clean)
    if name and (found := _catalogue.find(name)):
        return found
    if name and name.prefix in _BUILDERS and not _meant_for_catalogue(name):
        return _from_sizes(text, name)
    raise InputError("", _why_not(text[:LONGEST], clean, name))


def _doubtful_unit(name: Name) -> bool:
    fractions = any("/" in size for size in name.written)
    return not any(name.units) and (fractions or _built.seems_not_mm(name.prefix, name.sizes))


def _meant_for_catalogue(name: Name) -> bool:
    return name.prefix in _catalogue.FAMILIES and _doubtful_unit(name)


def millimetres(text: str, name: Name, doubtful: bool) -> list[float]:
    """The sizes, then any radius. The last unit serves for those that have none."""
    if doubtful:
        raise InputError(
            "", "The sizes in “{text}” do not look like millimetres. Add their unit: mm, cm or in.", text=text
        )
    if any(name.units) and not name.units[-1] and len(set(name.units) - {0}) > 1:
        raise InputError("", "“{text}” mixes units. Give each size its own.", text=text)
    shared = next((unit for unit in reversed(name.units) if unit), 1.0)
    units = [unit or shared for unit in name.units]
    for size, unit in zip(name.written, units, strict=True):
        if unit <= 10 and re.fullmatch(r"[1-9](,\d{3}|\.\d\d0)", size):
            raise InputError(
                "",
                "“{text}” is ambiguous: the mark may separate thousands or decimals. Write {whole} or {decimal}.",
                text=text,
                whole=re.sub("[.,]", "", size),
                decimal=size.replace(",", ".").rstrip("0").rstrip("."),
            )
    numbers = name.sizes if name.radius is None else (*name.sizes, name.radius)
    return [number * unit for number, unit in zip(numbers, units, strict=True)]


def _from_sizes(text: str, name: Name) -> Section:
    build, counts, example = _BUILDERS[name.prefix]
    stray_radius = name.radius is not None and build is not _built.rectangular_tube
    stray_suffix = name.suffix and not (name.prefix == "2L" and name.suffix.endswith("LBB"))
    if len(name.sizes) not in counts or stray_radius or stray_suffix:
        raise InputError(
            "", "“{text}” does not give this shape's sizes. Write it as {example}.", text=text, example=example
        )
    sizes = [quantity(size, Length) for size in millimetres(text, name, _doubtful_unit(name))]
    if name.prefix in ("L", "2L", "SHS") and len(name.sizes) == 2:
        sizes.insert(0, sizes[0])
    if name.suffix:
        sizes[:2] = sorted(sizes[:2], reverse=name.suffix == "LLBB")
    try:
        return build(*sizes)
    except InputError as error:
        raise InputError("", "“{text}”: {reason}", text=text, reason=error.message) from None


def _is_cold_formed(clean: str, name: Name | None) -> bool:
    if name and name.prefix in ("C", "U", "Z", "CA", "PGC", "PGU", "HAT", "OMEGA", "BOXC", "BOXU"):
        return name.prefix not in ("C", "U") or len(name.sizes) > 2
    return bool(re.match(r"2 ?[CU] |\d+(\.\d+)?([STUF]\d+-\d+|[CZH][SU]\d)", clean))


def _why_not(text: str, clean: str, name: Name | None) -> Text:
    prefix = name.prefix if name else ""
    if prefix in ("IN", "HN"):
        return Text(
            "“{text}” is a Chilean welded shape: its name gives the mass, not the plate thicknesses. "
            "Give the sizes from its table, as in I 466x360x8x6 (depth, flange width, flange and web thickness).",
            text=text,
        )
    if prefix == "H":
        return Text(
            "“{text}” is ambiguous: names with H often give the web before the flange. "
            "Write it as I 466x360x8x6 (depth, flange width, flange thickness, web thickness).",
            text=text,
        )
    if _is_cold_formed(clean, name):
        return Text(
            "“{text}” is a cold-formed shape. Its thin walls need the effective widths of the AISI specification, "
            "which checks for rolled and welded sections do not compute.",
            text=text,
        )
    if prefix in _OTHER_TABLES:
        return Text(
            "The catalogue has no {family} shapes. Its families are {families}. "
            "Give the section by its sizes, as in I 466x360x8x6, or by its properties.",
            family=prefix,
            families=_catalogue.families(),
        )
    near = _catalogue.suggestions(clean, name)
    if near and prefix in ("HSS", "PIPE"):
        return Text(
            "There is no section “{text}”. Did you mean {near}? "
            "For a tube of any size, write RHS 200x100x6 or CHS 168.3x6.",
            text=text,
            near=near,
        )
    if near:
        return Text("There is no section “{text}”. Did you mean {near}?", text=text, near=near)
    return Text(
        "There is no section “{text}”. Give a catalogue name (W14X90, L4x4x1/4, IPE 300) or sizes in mm "
        "(I 466x360x8x6, BOX 400x300x16x10, RHS 200x100x6, CHS 168.3x6, L 100x75x8, PL 200x12, RB 25).",
        text=text,
    )
