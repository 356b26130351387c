"""What a table's columns mean: which is which force, in what unit, and with what sign."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.files._cells import folded
from steeltools.forces._headings import FORCE_NAMES, Heading, heading, keys_of, program_of
from steeltools.units._spelling import FORCE, read_unit

FORCES = ("N", "V_major", "V_minor", "T", "M_major", "M_minor")
MOMENT = (1, 1, 0, 0)
LABELS = {
    "N": Text("axial force"),
    "V_major": Text("major-axis shear"),
    "V_minor": Text("minor-axis shear"),
    "T": Text("torsion"),
    "M_major": Text("major-axis moment"),
    "M_minor": Text("minor-axis moment"),
}

_SHEAR_WITH = {"3": "2", "2": "3", "y": "z", "z": "y"}
# program: (what a positive axial force is, the major axis, the side that a positive major moment compresses)
_PROGRAMS = {
    "ETABS/SAP2000": ("tension", "3", "top"),
    "Robot": ("compression", "y", "either"),
    "STAAD": ("compression", "z", "either"),
    "RFEM/RSTAB": ("tension", "y", "either"),
    "": ("", "", "either"),
}
_CHOICES = {
    "positive": {"tension": "tension traccion", "compression": "compression compresion"},
    "compressed": {"top": "top superior arriba", "bottom": "bottom inferior abajo", "either": "either both ambos"},
    "decimal": {".": "point dot punto", ",": "comma coma"},
}
_SENSE, _FILL = r"\b(tension|traccion|compres+ion)\b", r"(?:[\s=:(\[]|\b(?:is|es|in|en|for|para|a|la)\b)*"
_SIGN = r"(positiv\w*|negativ\w*|(?<![\d.])\+(?![\d.])|-(?=\s*(?:[)\],;=]|$)))"
_STATEMENT = re.compile(rf"{_SENSE}{_FILL}{_SIGN}|{_SIGN}[)\]]?{_FILL}{_SENSE}")


@dataclass(frozen=True)
class Options:
    """What the user says of a table, where it does not say so itself or the usual convention does not hold."""

    positive: str | None = None
    major: str | None = None
    compressed: str | None = None
    force_unit: str | None = None
    moment_unit: str | None = None
    decimal: str | None = None
    columns: Any = None

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            if (value := getattr(self, name)) is not None and value not in choices:
                found = [choice for choice, words in choices.items() if folded(str(value)) in words.split()]
                if not found:
                    options = [words.split()[0] for words in choices.values()]
                    raise InputError(
                        name, "“{value}” is not an option. Use one of: {options}.", value=str(value), options=options
                    )
                object.__setattr__(self, name, found[0])


@dataclass(frozen=True)
class Layout:
    """One table's columns. ``forces`` gives each force's column and its factor to N and N·mm.

    After that factor N is positive in tension and, if ``sided``, the major moment is positive with the top in
    compression.
    """

    program: str
    headings: tuple[Heading, ...]
    keys: dict[str, int]
    forces: dict[str, tuple[int, float]]
    sided: bool
    convention: tuple[Text, ...]
    warnings: tuple[Text, ...]


def stated_sign(texts: Iterable[str]) -> str:
    """What a positive axial force is, if a title such as "(tracción +)" says so and none contradicts it."""
    found = set()
    for text in texts:
        plain = unicodedata.normalize("NFKD", re.sub("[−–]", "-", text)).encode("ascii", "ignore").decode().lower()
        for match in _STATEMENT.finditer(plain):
            sense, sign = match[1] or match[4], match[2] or match[3]
            found.add("tension" if (sense[0] == "t") == (sign[0] in "+p") else "compression")
    if len(found) > 1:
        raise _sign_unknown()
    return found.pop() if found else ""


def _sign_unknown() -> InputError:
    return InputError(
        "positive",
        "The table does not say whether a positive axial force is tension or compression. Say so with the option "
        "“positive”, or write “tension +” or “compression +” in a title above the headings.",
    )


def _columns(headings: Sequence[Heading], program: str) -> dict[tuple[str, str], int]:
    found: dict[tuple[str, str], int] = {}
    three = {FORCE_NAMES.get(item.key) for item in headings} >= {("M", "x"), ("M", "y"), ("M", "z")}
    for index, item in enumerate(headings):
        if meaning := FORCE_NAMES.get(item.key):
            meaning = ("N", "") if meaning[0] == "N" else meaning
            if meaning == ("M", "x") and (program or (three and any(other.key == "fx" for other in headings))):
                meaning = ("T", "")
            if meaning in found:
                names = [headings[found[meaning]].name, item.name]
                raise InputError("", "Two columns hold the same force: {names}. Rename or remove one.", names=names)
            found[meaning] = index
    return found


def _roles(headings: Sequence[Heading], program: str, major: str | None) -> dict[str, int]:
    """The column of each force. The major axis is the user's, or else the program's, or else the headings'."""
    columns = _columns(headings, program)
    chosen: dict[str, str] = {}
    for word in filter(str.strip, re.split("[,;]", major or "")):
        meaning = FORCE_NAMES.get(heading(word).key)
        if meaning not in columns or meaning[0] not in "VM":
            options = [headings[index].name for (kind, _), index in columns.items() if kind in "VM"]
            raise InputError("major", "“{value}” is not an option. Use one of: {options}.", value=word, options=options)
        chosen[meaning[0]] = meaning[1]
    axes = {kind: {axis for other, axis in columns if other == kind} for kind in "MV"}
    if "M" not in chosen and chosen.get("V") in _SHEAR_WITH and "x" not in axes["M"] | axes["V"]:
        chosen["M"] = _SHEAR_WITH[chosen["V"]]
    roles = {kind: columns[kind, ""] for kind in "NT" if (kind, "") in columns}
    for kind in "MV":
        if kind == "M":
            usual = _PROGRAMS[program][1] or ("3" if axes["M"] & {"2", "3"} else "x" if "x" in axes["M"] else "")
        elif axes["V"] & {"2", "3"}:
            usual = _SHEAR_WITH.get(chosen["M"], "2")
        else:
            usual = "" if "x" in axes["V"] else _SHEAR_WITH.get(chosen["M"], "")
        named = "major" if axes[kind] & {"major", "minor"} else usual
        axis = chosen.setdefault(kind, "" if axes[kind] == {""} else named)
        others = axes[kind] - {axis}
        if len(others) > 1 or (others and not axis and "" not in axes[kind]) or ("" in axes[kind] and others):
            raise InputError(
                "major",
                "The headings do not say which of {names} goes with bending about the major axis. Name that column "
                "with the option “major”; for a moment and a shear, separate the two with a comma.",
                names=[headings[index].name for (other, _), index in columns.items() if other == kind],
            )
        roles |= {f"{kind}_major": columns[kind, axis]} if axis in axes[kind] else {}
        roles |= {f"{kind}_minor": columns[kind, other] for other in others}
    return {role: roles[role] for role in FORCES if role in roles}


def _unit(item: Heading, role: str, options: Options) -> tuple[str, float]:
    name, dimension = ("force_unit", FORCE) if role[0] in "NV" else ("moment_unit", MOMENT)
    given = getattr(options, name)
    own, said = (read_unit(text) if text else None for text in (item.unit, given))
    if given and not (said and said[1] == dimension):
        raise InputError(name, "“{unit}” is not a unit for the {force}.", unit=given, force=LABELS[role])
    if own and own[1] == dimension:
        if said and abs(said[0] / own[0] - 1) > 1e-9:
            raise InputError(name, "The table gives “{column}” in {unit}.", column=item.name, unit=item.unit)
        return item.unit, own[0]
    if said:
        return given, said[0]
    fix = Text(
        "Write it in the heading, as in “{example}”, or give the option “{option}”.",
        example=f"{item.name} ({'kN' if dimension == FORCE else 'kN-m'})",
        option=name,
    )
    if item.unit:
        raise InputError(
            name,
            "“{unit}” in the column “{column}” is not a known unit for the {force}. {fix}",
            unit=item.unit,
            column=item.name,
            force=LABELS[role],
            fix=fix,
        )
    raise InputError(name, "The column “{column}” has no unit. {fix}", column=item.name, fix=fix)


def _left_out(headings: Sequence[Heading], roles: dict[str, int]) -> list[Text]:
    found = []
    unknown = [
        (item.name, unit[1])
        for index, item in enumerate(headings)
        if index not in roles.values() and item.name and (unit := read_unit(item.unit)) and unit[1] in (FORCE, MOMENT)
    ]
    for name, dimension in unknown:
        if ("N" if dimension == FORCE else "M_major") not in roles:
            raise InputError(
                "",
                "The column “{column}” holds a force that is not recognised. Name the forces Pu, Vu, Mux and Muy, and "
                "remove any others.",
                column=name,
            )
    if unknown:
        found.append(
            Text("These columns are not recognised and were not read: {names}.", names=[n for n, _ in unknown])
        )
    if absent := [LABELS[role] for role in FORCES if role not in roles]:
        found.append(Text("These forces have no column, and are taken as zero: {names}.", names=absent))
    return found


def layout_of(headings: Sequence[Heading], titles: Sequence[str], options: Options, program: str = "") -> Layout:
    """Make sense of a table's headings, or raise ``InputError`` to ask for what they leave unsaid."""
    program = program or program_of(headings)
    usual, _, usual_side = _PROGRAMS[program]
    roles = _roles(headings, program, options.major)
    warnings = _left_out(headings, roles)
    units = {role: _unit(headings[index], role, options) for role, index in roles.items()}
    stated = "" if options.positive or "N" not in roles else stated_sign(titles)
    positive = options.positive or stated or usual
    if "N" in roles and not positive:
        raise _sign_unknown()
    turned = options.major and program and roles != _roles(headings, program, None)
    side = options.compressed or ("either" if turned else usual_side)
    signs = {"N": -1 if positive == "compression" else 1, "M_major": -1 if side == "bottom" else 1}

    columns = [f"{headings[index].name} [{units[role][0]}]" for role, index in roles.items()]
    pairs = [Text("{column} = {force}", column=name, force=LABELS[r]) for name, r in zip(columns, roles, strict=True)]
    lines = [
        Text("Layout: {program}.", program=program) if program else Text("Layout: your own headings."),
        Text("Columns: {pairs}.", pairs=pairs),
    ]
    if "N" in roles:
        sense = Text("A positive axial force is tension ({source}).", source=_source(options.positive, stated))
        if positive == "compression":
            sense = Text("A positive axial force is compression ({source}).", source=_source(options.positive, stated))
        lines.append(sense)
    if program == "STAAD":
        lines.append(Text("The signs are those at a member's first joint. At the second they are reversed."))
    if "M_major" in roles:
        source = _source(options.compressed, "")
        lines.append(
            {
                "top": Text("A positive major-axis moment compresses the top ({source}).", source=source),
                "bottom": Text("A positive major-axis moment compresses the bottom ({source}).", source=source),
                "either": Text(
                    "The sign of the moments is not relied on: tees and unequal flanges are checked both ways."
                ),
            }[side]
        )
    lines.append(Text("The major axis is the section's x axis. A table cannot show that a section was rotated."))
    forces = {role: (index, units[role][1] * signs.get(role, 1)) for role, index in roles.items()}
    return Layout(program, tuple(headings), keys_of(headings), forces, side != "either", tuple(lines), tuple(warnings))


def _source(chosen: str | None, stated: str) -> Text:
    return Text("your choice") if chosen else Text("as the table says") if stated else Text("the program's convention")
