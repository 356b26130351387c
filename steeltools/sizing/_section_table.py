"""A user's catalogue of sections, from a CSV file or a workbook."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.calc import Input, plain
from steeltools.files._cells import Grid, cleaned, folded, read_cells, split_heading
from steeltools.sections import Section, from_properties
from steeltools.sections._built import DENSITY
from steeltools.sizing._stock import Item, Stock, item_of
from steeltools.units import Length, MassPerLength, parse, quantity
from steeltools.units._parse import split_number
from steeltools.units._spelling import tidy

MOST_SECTIONS = 20_000
_PLATES = ("d", "b_f", "t_f", "t_w")
_PROPERTIES = (
    *_PLATES,
    *"b_fb t_fb h k t_nom b_flat gap A I_x I_y S_x S_y Z_x Z_y r_x r_y r_z J C_w x_bar y_bar x_o y_o tan_alpha".split(),
)
_WORDS = {
    "name": "name section designation profile nombre seccion perfil designacion denominacion",
    "sizes": "sizes size dimensions medidas dimensiones",
    "shape": "shape forma",
    "welded": "welded soldado soldada",
    "mass": "mass weight w masa peso",
}
_HEADINGS = {word: key for key, words in _WORDS.items() for word in words.split()}
_HEADINGS |= {folded(symbol): symbol for symbol in _PROPERTIES} | {"area": "A"}
_MASS_TOLERANCE = 1.25  # Coatings and nominal walls explain less than this; a wrong unit, more.


class _Column(NamedTuple):
    position: int
    unit: str


def _columns(cells: list[str], row: int) -> dict[str, _Column]:
    """The known columns, if this row is the headings."""
    split = [split_heading(cell) for cell in cells]
    keys = [_HEADINGS.get(folded(heading)) for heading, _ in split]
    if "name" not in keys and "sizes" not in keys:
        return {}
    if twice := [cleaned(cell) for cell, key in zip(cells, keys, strict=True) if key and keys.count(key) > 1]:
        raise InputError("", "Row {row} has two columns for the same thing: {names}.", row=row, names=twice)
    found = {key: _Column(position, split[position][1]) for position, key in enumerate(keys) if key}
    if (given := [key for key in found if key in _PROPERTIES]) and not found.keys() & {"shape", "sizes"}:
        raise InputError(
            "",
            "The table has columns of properties ({names}) and no column “shape”. Add it, with I, C, T, L, 2L, box, "
            "pipe or other in each row; or remove those columns, to take each section from its name.",
            names=given,
        )
    return found


def _with_unit(key: str, cell: str, unit: str) -> str:
    """A cell, with its column's unit unless it has its own. A heading may give a factor, as in 10³ mm³."""
    if not unit or key in ("name", "shape", "welded"):
        return cell
    if key == "sizes":
        return cell if re.search(r'(mm|cm|in|pulg|")', cell, re.IGNORECASE) else f"{cell} {unit}"
    try:
        if split_number(cell)[1]:
            return cell
    except InputError:
        pass  # With its unit, the number may no longer be in doubt.
    return cell + " " + re.sub(r"^[x×*]? ?(?=10\^)", "x", tidy(unit))


def _are_units(row: dict[str, str]) -> bool:
    units = (re.fullmatch(r"\W*(x? ?10\^\d ?)?[a-z/]+\^?\d?\W*", tidy(cell).lower()) for cell in row.values())
    return bool(row) and "name" not in row and all(units)


def _rows(grid: Grid) -> Iterator[tuple[int, dict[str, str] | None]]:
    """Each row under the headings, as its cells by key; None if it has more cells than there are headings."""
    columns: dict[str, _Column] = {}
    width, under_headings = 0, False
    for number, raw in grid.rows():
        cells = ["" if cell in ("-", "–", "—") else cell for cell in map(cleaned, raw)]
        if not any(cells) or cells[0].startswith("#"):
            continue
        if found := _columns(cells, number):
            columns, width, under_headings = found, len(cells), True
            continue
        if not columns:
            continue
        given = {key: cells[at] for key, (at, _) in columns.items() if at < len(cells) and cells[at]}
        if under_headings and _are_units(given):
            columns |= {key: _Column(columns[key].position, unit.strip("()[]")) for key, unit in given.items()}
            continue
        under_headings = False
        whole = {key: _with_unit(key, cell, columns[key].unit) for key, cell in given.items()}
        yield number, None if any(cells[width:]) else whole


def _names_alone(grid: Grid) -> Iterator[tuple[int, dict[str, str] | None]]:
    """A single column needs no heading."""
    rows = [(number, cells) for number, raw in grid.rows() if (cells := list(filter(None, map(cleaned, raw))))]
    if all(len(cells) == 1 for _, cells in rows):
        yield from ((number, {"name": cells[0]}) for number, cells in rows)


def _section(item: Input, row: dict[str, str]) -> Any:
    properties: dict[str, Any] = {key: value for key, value in row.items() if key in _PROPERTIES}
    if "sizes" in row or not properties:
        return item.read(row.get("sizes") or row["name"])
    if row.get("shape", "").upper() == "I" and properties.keys() == set(_PLATES):
        sizes = (f"{plain(parse(properties[key], Length, key)):.10g}" for key in _PLATES)
        return item.read(f"I {'x'.join(sizes)} mm")
    if item.spec.cls is not Section:
        raise InputError("", "This check needs the section's sizes, not its properties. Give them in a column “sizes”.")
    properties |= {key: row[key] for key in ("welded", "mass") if key in row}
    return from_properties(row["name"], row.get("shape", ""), **properties)


def _item(item: Input, row: dict[str, str] | None) -> Item:
    if row is None:
        raise InputError(
            "", "It has more cells than there are headings. Look for a decimal comma or a stray separator."
        )
    if not row.keys() & {"name", "sizes"}:
        raise InputError("", "It has no name.")
    section = _section(item, row)
    found = item_of(section)
    if "sizes" in row or "shape" in row:
        found = found._replace(name=row.get("name", found.name))
    if "mass" not in row:
        return found
    mass = parse(row["mass"], MassPerLength, "mass")
    expected = plain(section).A * DENSITY if getattr(section, "family", "") == "given" else found.mass
    if not 1 / _MASS_TOLERANCE < plain(mass) / expected < _MASS_TOLERANCE:
        raise InputError(
            "",
            "Its mass, {mass}, is far from the {expected} that the section gives. Check it and its unit.",
            mass=mass,
            expected=quantity(expected, MassPerLength),
        )
    return found._replace(mass=plain(mass))


def _read(item: Input, grids: list[Grid]) -> Stock:
    if sum(grid.size for grid in grids) > MOST_SECTIONS:
        raise InputError("", "The file has more than {most} rows. Split it.", most=MOST_SECTIONS)
    rows = [(grid, *row) for grid in grids for row in _rows(grid)]
    rows = rows or [(grids[0], *row) for row in _names_alone(grids[0])]
    if not rows:
        raise InputError("", "The table has no sections under a heading such as “name” or “section”.")
    found: dict[str, Item] = {}
    unread = []
    for grid, number, row in rows:
        try:
            new = _item(item, row)
            if found.setdefault(new.name, new) != new:
                raise InputError("", "An earlier row has the same name and other values.")
        except InputError as error:
            reason = InputError("" if error.name == item.name else error.name, error.message)
            sheet = f" ({grid.name})" * (len(grids) > 1)
            why = Text("Row {row}: {reason}", row=f"{number}{sheet}", reason=reason)
            unread.append(((row or {}).get("name") or (row or {}).get("sizes") or f"#{number}", InputError("", why)))
    return Stock(list(found.values()), unread)


def of_catalogue(item: Input, source: Any) -> Stock:
    """The sections of a table that ``read_cells`` takes. A row that cannot be read is kept with its reason."""
    try:
        return _read(item, read_cells(source))
    except InputError as error:
        raise InputError("catalogue", error.message) from None
