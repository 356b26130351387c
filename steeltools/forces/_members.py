"""The members table as rows of cells: each member's section, material, lengths and factors."""

import re
from dataclasses import dataclass
from typing import Any

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.files._cells import cleaned, folded, read_cells, split_heading
from steeltools.forces._design import OTHER
from steeltools.forces.reading._headings import MEMBER, SECTION, STORY, is_total, is_units
from steeltools.units._spelling import read_unit

_BOTTOM = "bottom bot bottomflange inferior inf alainferior patininferior abajo neg"
_HEADINGS = {
    "member": f"uniquename nombreunico {MEMBER}",
    "story": STORY,
    "section": f"{SECTION} shape",
    "model section": "modelsection sectioninthemodel secciondelmodelo seccionenelmodelo perfildelmodelo",
    "group": "group grupo",
    "family": "family familia",
    "steel": "steel acero material grade grado",
    "alloy": "alloy aleacion aluminium aluminum aluminio",
    "F_y": "fy",
    "F_u": "fu",
    "standard": "standard norma code codigo reglamento",
    "method": "method metodo",
    "L": "l length longitud largo luz span",
    "L_x": "lx",
    "L_y": "ly",
    "K": "k",
    "K_x": "kx kxx k3 k33 kmajor kmayor",
    "K_y": "ky kyy k2 k22 kminor kmenor",
    "K_z": "kz kt",
    "KL": "kl effectivelength longitudefectiva",
    "KL_x": "klx kxlx",
    "KL_y": "kly kyly",
    "KL_z": "klz klt kzlz",
    "L_b": "lb unbracedlength longitudnoarriostrada longitudsinarriostrar lbtop lbtopflange lbsup lbsuperior",
    "L_b_bottom": " ".join(f"lb{word}" for word in _BOTTOM.split()),
    "C_b": "cb",
    "C_m": "cm",
    "C_mx": "cmx",
    "C_my": "cmy",
    "A_e": "ae effectivenetarea areanetaefectiva",
    "A_n": "an netarea areaneta",
    "compressed": "compressed comprimido ladocomprimido",
    "stiffener_spacing": "stiffenerspacing separacionderigidizadores",
    "connector_spacing": "connectorspacing separaciondeconectores",
    "connectors": "connectors conectores",
    "second_order": "secondorder segundoorden",
    "N": "bearinglength longituddeapoyo",
    "storey_height": "storeyheight storyheight alturadeentrepiso",
    "product": "product producto",
    "transverse_weld": "transverseweld soldaduratransversal",
    "longitudinal_weld": "longitudinalweld soldaduralongitudinal",
    "filler": "filler aporte",
}
_ROLES = {name: (role, rank) for role, names in _HEADINGS.items() for rank, name in enumerate(names.split())}
_REMARKS = {"", "n", "no", "note", "notes", "nota", "notas", "remarks", "comment", "comments", "observaciones"}
_NAMES = ("member", "story", "model section", "group")
Columns = dict[str, tuple[int, str]]


@dataclass(frozen=True, eq=False)
class Row:
    """One row: whom it is for, and its other filled cells by their roles."""

    sheet: str
    number: int
    name: str
    story: str
    model_section: str
    group: str
    cells: dict[str, str]
    fault: Text | None

    @property
    def is_group(self) -> bool:
        """Whether it may stand for many members."""
        return bool(re.search(r"[*?]", self.name + self.story) or (self.model_section and not self.name))


def _role(cell: str) -> tuple[str, int, str]:
    """A heading's role, its rank among those for that role, and its unit."""
    name, unit = split_heading(cell.replace("β", "beta"))
    # In "Lb (bottom) (m)", the first bracket is part of the name.
    if unit and folded(name + unit) in _ROLES and not read_unit(unit):
        name, unit = name + unit, split_heading(re.split(r"[)\]]", cell, maxsplit=1)[1])[1]
    if folded(name) not in _ROLES and (match := re.fullmatch(r"(.+)[ ,]+(\S+)|(.+)_(\w{2,}|m)", name)):
        if read_unit(word := match[2] or match[4]) and word.lower() not in ("h", "s", "min"):
            name, unit = match[1] or match[3], match[2] or match[4]
    if folded(name) in _ROLES:
        return *_ROLES[folded(name)], unit
    return "" if folded(name) in _REMARKS and name != "N" else OTHER + name, 0, unit


def _columns(cells: list[str]) -> Columns:
    """Each column's place and unit, by its role."""
    found: dict[str, tuple[int, int, str]] = {}
    for index, cell in enumerate(cells):
        role, rank, unit = _role(cell)
        if role == "L" and role in found and split_heading(cell)[0] == "l":
            role = f"{OTHER}l"  # Beside the member's length, that of its connection.
        if role in found and role[0] != OTHER and (role not in ("member", "steel") or rank == found[role][0]):
            role = f"{role}!"
        if role:
            found[role] = min(found.get(role, (rank, index, unit)), (rank, index, unit))
    return {role: (index, unit) for role, (_, index, unit) in found.items()}


def _cells_of(cells: list[str], columns: Columns) -> dict[str, str]:
    """A row's filled cells, with the heading's unit after each bare number."""
    found = {}
    for role, (index, unit) in columns.items():
        text = cleaned(cells[index]) if index < len(cells) else ""
        if text.strip("-–—"):
            bare = unit.strip("-") and role not in (*_NAMES, "section") and re.fullmatch(r"[\d\s.,/eE+-]+", text)
            found[role] = f"{text} {unit}" if bare else text
    return found


def read_members(source: Any) -> tuple[list[Row], list[str]]:
    """The rows of a members table, and the headings that are not among the usual ones."""
    rows: list[Row] = []
    others: list[str] = []
    for grid in read_cells(source):
        columns: Columns = {}
        width, fresh = 0, False
        for number, cells in grid.rows():
            if not any(map(str.strip, cells)):
                continue
            named = _columns(cells) if any(folded(cell) in _ROLES or "(" in cell for cell in cells) else {}
            if "section" in named and named.keys() & {"member", "model section"}:
                columns, width, fresh = named if named.keys() & {"steel", "alloy", "F_y"} else {}, len(cells), True
                if twice := [role[:-1] for role in columns if role.endswith("!") and role[0] != OTHER]:
                    raise InputError("", "The members table has two columns for {name}.", name=twice[0])
                others += [role[1:] for role in columns if role[0] == OTHER and role != f"{OTHER}N"]
            elif fresh and is_units(cells) and "member" not in _cells_of(cells, columns):
                units = [cleaned(cell).strip("()[]") for cell in cells] + [""] * width
                columns = {role: (index, unit or units[index].strip("-")) for role, (index, unit) in columns.items()}
            elif columns:
                fresh, values, fault = False, _cells_of(cells, columns), None
                name, story, model_section, group = (values.pop(role, "") for role in _NAMES)
                if grid.text and any(map(str.strip, cells[width:])):
                    fault = Text("Its cells do not match the headings.")
                elif not (name or model_section):
                    fault = Text("The row names no member.")
                if "section" in values or not any(map(is_total, cells)):
                    rows.append(Row(grid.name, number, name, story, model_section, group, values, fault))
    if not rows:
        raise InputError(
            "members",
            "No members table was found. It needs the headings Member, Section, Steel and L (m), and rows under them.",
        )
    return rows, others
