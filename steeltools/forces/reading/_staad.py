"""The member end forces of a STAAD output listing."""

import re
from collections.abc import Callable

import numpy as np

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.files._cells import lines_of
from steeltools.forces.reading._gathering import Gatherer
from steeltools.forces.reading._headings import Heading, heading
from steeltools.forces.reading._layouts import Layout, Options, layout_of
from steeltools.forces.reading._numbers import is_number

HEADER = re.compile(r"^[ \t]*MEMBER[ \t]+LOAD[ \t]+JT[ \t]+AXIAL\b", re.MULTILINE | re.IGNORECASE)
_UNITS = re.compile(r"ALL\s+UNITS\s+ARE\W+(\w+)\s+(\w+)", re.IGNORECASE)
_NAMES = {"METE": "m", "FEET": "ft", "INCH": "in", "MMS": "mm", "CM": "cm", "KN": "kN", "KNS": "kN", "KIP": "kip"}
_NAMES |= {"KIPS": "kip", "POUN": "lbf", "NEWT": "N", "MTON": "tonf", "KG": "kgf", "MNS": "MN", "DNS": "daN"}
# The end of the results, an echoed command, or the start of another table.
_END = re.compile(r"\W*END OF|\s*\d+\.\s+[A-Z]|\s*(?:JOINT|SUPPORT|MEMB(?!ER\s+END)|ELEMENT)", re.IGNORECASE)
_CHUNK = 5000


def _layout(line: str, units: tuple[str, str], options: Options) -> Layout:
    force, length = (_NAMES.get(word.upper()[:4], word) for word in units)
    headings: list[Heading] = []
    for item in map(heading, line.split()):
        unit = f"{force}-{length}" if item.key.startswith(("mom", "torsion")) else force
        headings.append(Heading(item.name, item.key, unit if force and len(headings) > 2 else ""))
    return layout_of(headings, [], options, "STAAD")


def read_listing(text: str, options: Options, gathered: Gatherer, tell: Callable[[int], None]) -> None:
    """Read every table of end forces. A member's and a load's numbers are printed only when they change."""
    layout: Layout | None = None
    units, axes, member, load, awaited = ("", ""), "", "", "", False
    rows: list[tuple[int, list[str], int]] = []

    def flush() -> None:
        if layout and rows:
            numbers, cells, signs = zip(*rows, strict=True)
            columns = list(zip(*cells, strict=True))
            keys = {"member": columns[0], "case": columns[1], "node": columns[2]}
            gathered.add(layout, "", numbers, columns, dict(keys), signs=np.array(signs))
            tell(numbers[-1])
        rows.clear()

    for number, line in enumerate(lines_of(text), 1):
        if match := _UNITS.search(line):
            units, axes = (match[1], match[2]), line.upper()
        elif HEADER.match(line):
            flush()
            if "GLOBAL" in axes:
                raise InputError("", "These end forces are in global axes. Print them in local axes.")
            layout = _layout(line, units, options)
            gathered.begin(layout)
        elif _END.match(line) and "PAGE NO" not in line.upper():
            flush()
            layout = None
        elif layout and "PAGE NO" not in line.upper():
            words = re.sub(r"(?<=\d)-(?=\d)", " -", line).split()
            if not words or not (words[0].isdigit() or sum(map(is_number, words)) > 3):
                continue
            count = next((at for at, word in enumerate(words[:3]) if not word.isdigit()), 3)
            member, load = words[0] if count == 3 else member, words[count - 2] if count > 1 else load
            # A line with a joint alone is the second end, and must follow a first one.
            if count and len(words) == count + len(layout.headings) - 3 and (count > 1 or awaited):
                rows.append((number, [member, load, *words[count - 1 :]], 1 if count > 1 else -1))
            else:
                gathered.refuse("", number, ("", "", member), Text("Its cells do not match the headings."))
            awaited = count != 1
            if len(rows) >= _CHUNK:
                flush()
    flush()
