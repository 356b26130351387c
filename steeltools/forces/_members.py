"""The members table: each member's section, material, lengths and factors."""

import re
from dataclasses import dataclass, field
from typing import Any

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.files._cells import cleaned, folded, read_cells, split_heading
from steeltools.forces._headings import MEMBER, SECTION, STORY, is_units
from steeltools.forces._layouts import Options
from steeltools.forces._notices import Problem, some
from steeltools.forces._routes import ROUTES, Design, check_of
from steeltools.forces._table import ForceTable
from steeltools.units import Span, parse
from steeltools.units._spelling import read_unit

_HEADINGS = {
    "member": f"uniquename nombreunico {MEMBER}",
    "story": STORY,
    "section": f"{SECTION} shape",
    "steel": "steel acero material grade grado alloy aleacion",
    "F_y": "fy",
    "F_u": "fu",
    "standard": "standard norma code codigo reglamento",
    "method": "method metodo",
    "L": "l length longitud largo luz span",
    "L_x": "lx",
    "L_y": "ly",
    "K": "k",
    "K_x": "kx",
    "K_y": "ky",
    "K_z": "kz kt",
    "KL": "kl effectivelength longitudefectiva",
    "KL_x": "klx kxlx",
    "KL_y": "kly kyly",
    "KL_z": "klz klt kzlz",
    "L_b": "lb unbracedlength longitudnoarriostrada longitudsinarriostrar",
    "C_b": "cb",
    "C_mx": "cmx",
    "C_my": "cmy",
    "A_e": "ae effectivenetarea areanetaefectiva",
    "A_n": "an netarea areaneta",
    "compressed": "compressed comprimido ladocomprimido",
    "stiffener_spacing": "stiffenerspacing separacionderigidizadores",
    "connector_spacing": "connectorspacing separaciondeconectores",
    "connectors": "connectors conectores",
    "product": "product producto",
    "transverse_weld": "transverseweld soldaduratransversal",
    "longitudinal_weld": "longitudinalweld soldaduralongitudinal",
    "filler": "filler aporte",
}
_ROLES = {name: (role, rank) for role, names in _HEADINGS.items() for rank, name in enumerate(names.split())}
_REMARKS = {"", "n", "no", "note", "notes", "nota", "notas", "remarks", "comment", "comments", "observaciones"}
_SKIP = ("skip", "omitir")
_STANDARDS = {
    "e090": "e090 e90 normae090 ntee090 rnee090",
    "lrfd_notes": "lrfdnotes course curso aisclrfdcourse cursoaisclrfd cursodeaisclrfd",
    "aisi96": "aisi96 aisi aisi1996",
    "cirsoc701": "cirsoc701",
}
_LENGTHS = ("L", "L_x", "L_y", "K", "K_x", "K_y", "K_z", "KL", "KL_x", "KL_y", "KL_z")
_INPUTS = {"stiffener_spacing": ("major shear", "a"), "connector_spacing": ("compression and bending", "a")}


@dataclass
class Entry:
    """One row of the members table. With no ``design`` it is skipped on purpose, or has a ``problem``."""

    name: str
    story: str
    sheet: str
    row: int
    design: Design | None = None
    problem: Problem | None = None


@dataclass
class Members:
    """A members table, read."""

    entries: list[Entry] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)


def standard_key(text: str) -> str:
    """A standard's key, from its name as people type it."""
    for key, names in _STANDARDS.items():
        if folded(text) in names.split():
            return key
    raise InputError("standard", "“{value}” is not an option. Use one of: {options}.", value=text, options=list(ROUTES))


def _effective_lengths(cells: dict[str, str]) -> tuple[dict[str, Any], list[Text]]:
    """KL about each axis, given whole or as a factor and a length."""
    given = {
        name: parse(cells[name], float if name[:2] in ("K", "K_") else Span, name) for name in _LENGTHS if name in cells
    }
    for name, value in given.items():
        if not value > 0:
            raise InputError(name, "{value} must be greater than zero.", value=value)
    found, assumed = {}, []
    for axis in "xyz":
        name, factor = f"KL_{axis}", given.get(f"K_{axis}", None if axis == "z" else given.get("K"))
        whole = given.get(name, None if axis == "z" else given.get("KL"))
        length = given.get("L_x" if axis == "x" else "L_y", given.get("L"))
        if whole is not None:
            if f"K_{axis}" in given and (length is None or abs(factor * length / whole - 1) > 0.01):
                raise InputError(name, "Give either the effective length or its factor K, not both.")
            found[name] = whole
        elif length is not None and (factor is not None or axis != "z"):
            found[name] = length * (factor or 1.0)
            assumed += [] if factor else [Text("K = 1 is assumed")]
        elif axis != "z":
            raise InputError(name, "Give this length, or the member's length L.")
    if "L_b" not in cells:
        if "L" not in given:
            raise InputError("L_b", "Give this length, or the member's length L.")
        found["L_b"] = given["L"]
        assumed.append(Text("Lb = L is assumed"))
    return found, assumed


def _design(cells: dict[str, str], standard: str, method: str | None) -> Design:
    standard = standard_key(cells.pop("standard", standard))
    if "F_y" in cells or "F_u" in cells:
        if "steel" in cells or not ("F_y" in cells and "F_u" in cells):
            raise InputError("steel", "Give either a grade, or both Fy and Fu.")
        cells["steel"] = f"{cells.pop('F_y')} / {cells.pop('F_u')}"
    main = check_of(standard, "compression and bending").inputs
    material = "alloy" if "alloy" in main else "steel"
    values = {name: main[name].read(cells.pop(key, None)) for name, key in (("section",) * 2, (material, "steel"))}
    lengths, assumed = _effective_lengths(cells)
    values |= lengths
    if "KL_t" in main:
        values["KL_t"] = lengths.get("KL_z", lengths["KL_y"])
    side = Options(compressed=cells.pop("compressed", None)).compressed
    if method:
        cells.setdefault("method", method)
    if "method" not in main and folded(cells.get("method", "")) == "lrfd":
        del cells["method"]
    for name, text in cells.items():
        if name not in _LENGTHS:
            routes, key = ([_INPUTS[name][0]], _INPUTS[name][1]) if name in _INPUTS else (ROUTES[standard], name)
            item = next((found for route in routes if (found := check_of(standard, route).inputs.get(key))), None)
            if item is None:
                raise InputError(name, "The checks of {standard} do not take it. Leave it empty.", standard=standard)
            values[name] = item.read(text)
    return Design(standard, values, tuple(dict.fromkeys(assumed)), side)


def _columns(cells: list[str]) -> tuple[dict[str, tuple[int, str]], list[str]]:
    """Each known column's place and unit, and the headings that are not known."""
    found: dict[str, tuple[int, int, str]] = {}
    unknown = []
    for index, cell in enumerate(cells):
        name, unit = split_heading(cell)
        if folded(name) not in _ROLES and (match := re.fullmatch(r"(.+)[ ,_]+(\S+)", name)) and read_unit(match[2]):
            name, unit = match[1], match[2]
        role, rank = _ROLES.get(folded(name), ("", 0))
        if role in found and (role not in ("member", "steel") or rank == found[role][0]):
            role = f"{role} again"
        if role:
            found[role] = min(found.get(role, (rank, index, unit)), (rank, index, unit))
        elif folded(name) not in _REMARKS:
            unknown.append(cleaned(cell))
    return {role: (index, unit) for role, (_, index, unit) in found.items()}, unknown


def _cells_of(cells: list[str], columns: dict[str, tuple[int, str]]) -> dict[str, str]:
    """A row's filled cells, with the heading's unit after each bare number."""
    found = {}
    for role, (index, unit) in columns.items():
        text = cleaned(cells[index]) if index < len(cells) else ""
        if text.strip("-–—"):
            bare = (
                unit.strip("-") and role not in ("member", "story", "section") and re.fullmatch(r"[\d\s.,/eE+-]+", text)
            )
            found[role] = f"{text} {unit}" if bare else text
    return found


def read_members(source: Any, standard: str = "e090", method: str | None = None) -> Members:
    """Read a members table. A row that cannot be used gets a problem, and does not stop the others."""
    standard_key(standard)
    found = Members()
    designs: dict[Any, Design | InputError] = {}
    unknown: list[str] = []
    for grid in read_cells(source):
        columns: dict[str, tuple[int, str]] = {}
        width, fresh = 0, False
        for number, cells in grid.rows():
            if not any(map(str.strip, cells)):
                continue
            named, others = _columns(cells) if any(folded(c) in _ROLES or "(" in c for c in cells) else ({}, [])
            if {"member", "section"} <= named.keys():
                columns, width, fresh = named, len(cells), True
                if not named.keys() & {"steel", "F_y"}:
                    columns = {}
                elif twice := [role.split()[0] for role in named if " " in role]:
                    raise InputError("", "The members table has two columns for {name}.", name=twice[0])
                unknown += others if columns else []
            elif fresh and is_units(cells) and "member" not in _cells_of(cells, columns):
                units = [cleaned(cell).strip("()[]") for cell in cells] + [""] * width
                columns = {role: (index, unit or units[index].strip("-")) for role, (index, unit) in columns.items()}
            elif columns:
                fresh, values = False, _cells_of(cells, columns)
                entry = Entry(values.pop("member", ""), values.pop("story", ""), grid.name, number)
                key = tuple(values.items())
                if grid.text and any(map(str.strip, cells[width:])):
                    designs[key := (number,)] = InputError("", "Its cells do not match the headings.")  # type: ignore[assignment]
                elif not entry.name:
                    designs[key := (number,)] = InputError("", "The row names no member.")  # type: ignore[assignment]
                elif key not in designs and folded(values.get("section", "")) not in _SKIP:
                    try:
                        designs[key] = _design(values, standard, method)
                    except InputError as error:
                        designs[key] = error
                if isinstance(design := designs.get(key), InputError):
                    entry.problem = Problem("members", grid.name, (number,), entry.name, design)
                else:
                    entry.design = design
                found.entries.append(entry)
    if not found.entries:
        raise InputError(
            "members",
            "No members table was found. It needs the headings Member, Section, Steel and L (m), and rows under them.",
        )
    if unknown:
        found.warnings.append(
            Text(
                "These columns of the members table are not recognised and were not read: {names}.", names=some(unknown)
            )
        )
    return found


def _loosely(name: str) -> str:
    """A name in any case, and a whole number however a spreadsheet shows it."""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", name.casefold())


def matched(forces: ForceTable, members: Members) -> tuple[dict[int, Entry], list[Entry]]:
    """The entry of each member of the force table that has one, by its index; and the entries left over.

    An entry names a member as the force table does or else, if only one answers, by its label, in any case.
    """
    names = {member.name: index for index, member in enumerate(forces._members)}
    others: dict[tuple[str, str], set[int]] = {}
    for index, member in enumerate(forces._members):
        for story in ("", member.story):
            for name in (member.name, member.label, f"{member.story}/{member.label}"):
                others.setdefault((folded(story), _loosely(name)), set()).add(index)
    found: dict[int, Entry] = {}
    left = []
    for entry in members.entries:
        near = others.get((folded(entry.story), _loosely(entry.name)), set()) if entry.name else set()
        at = names.get(entry.name)
        if at is None or (entry.story and forces._members[at].story and at not in near):
            at = next(iter(near)) if len(near) == 1 else None
        if at is None:
            left.append(entry)
        elif at not in found:
            found[at] = entry
        elif (first := found[at]).design is not entry.design or entry.problem:
            reason = Text("This member is listed twice, with different data.")
            first.design, first.problem = (
                None,
                Problem("members", entry.sheet, (first.row, entry.row), entry.name, reason),
            )
    return found, left
