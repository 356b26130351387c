"""A force table checked against a members table, and the files made of it."""

import os
from collections import defaultdict
from collections.abc import Iterator
from html import escape
from math import isinf, isnan
from pathlib import Path
from typing import Any

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style, ratio_text
from steeltools._text import Text, say, show
from steeltools.calc import Result
from steeltools.files._atomic import write_atomically
from steeltools.files._spreadsheets import SPREADSHEETS, csv_bytes, xlsx_bytes
from steeltools.forces._members import read_members
from steeltools.forces._notices import Watcher, place, some, watcher
from steeltools.forces._reader import read_forces
from steeltools.forces._table import ForceTable, notices, notices_html
from steeltools.forces._verdicts import Verdicts
from steeltools.reports._items import Calculation, Heading, Item, Table
from steeltools.reports._report import FORMATS, report, report_bytes
from steeltools.units import Area, Span
from steeltools.units._kinds import kind_of

# status: (its word, its tint in a workbook, its tint on a page)
_STATUSES = {
    "fail": (Text("NOT OK"), "FFC7CE", "#f0342c30"),
    "incomplete": (Text("Incomplete"), "FFEB9C", "#e08a0030"),
    "not checked": (Text("Not checked"), "FFEB9C", "#e08a0030"),
    "pass": (Text("OK"), "C6EFCE", "#12a15028"),
}
_HEADINGS = {
    "member": Text("Member"),
    "section": Text("Section"),
    "material": Text("Material"),
    "status": Text("Status"),
    "ratio": Text("Ratio"),
    "governing": Text("Governing limit state"),
    "case": Text("Case"),
    "station": Text("Station or node"),
    "sheet": Text("Worksheet"),
    "row": Text("Row"),
    "check": Text("Check used"),
    "notes": Text("Notes"),
}
_FORCES = {"N": Text("N, tension +"), "V_major": Text("V major"), "V_minor": Text("V minor")}
_FORCES |= {"M_major": Text("M major"), "M_minor": Text("M minor")}
_BRIEF = ("member", "section", "status", "ratio", "governing", "case", "row")
_SHOWN = 50
# A report's own summary knows only the sheets, so it would show an incomplete member as a pass.
_REPORT: dict[str, Any] = {"summary": False, "plots": False}


def suffix_of(path: Any, options: tuple[str, ...] = (*SPREADSHEETS, *FORMATS)) -> str:
    """A file's extension, if it is one that can be written."""
    suffix = Path(path).suffix.lower() if isinstance(path, str | os.PathLike) else ""
    if suffix not in options:
        raise InputError("path", "“{path}” must end in one of: {options}.", path=str(path), options=options)
    return suffix


def _heading(key: str, how: Style) -> str:
    name, _, unit = key.partition(" ")
    return f"{say((_HEADINGS | _FORCES)[name], how)} {unit}".strip()


def _cell(key: str, value: Any, how: Style) -> str:
    if key == "status":
        return say(_STATUSES[value][0], how)
    if key == "ratio":
        return "" if isnan(value) else "∞" if isinf(value) else ratio_text(value, how)
    return "" if value is None else str(value)


def _urgency(record: dict[str, Any]) -> tuple[int, float]:
    return list(_STATUSES).index(record["status"]), 0 if isnan(record["ratio"]) else -record["ratio"]


class Batch(Verdicts):
    """Every row of a force table, checked.

    ``table`` has each member's governing case and ``rows`` each row's ratio. ``result(member)`` is the calculation of
    a governing case, and ``save(path)`` writes a workbook, a CSV or a report. ``problems`` are the rows that were not
    checked; ``ok`` is True only if there are none and no member fails.
    """

    def _brief(self, how: Style, most: int | None = None) -> tuple[list[str], list[list[str]], list[str]]:
        """Headings, rows and statuses of the short table. With ``most``, only that many members, the worst first."""
        records = self._records(how)
        records = sorted(records, key=_urgency)[:most] if most else records
        if len(self.forces._sheets) > 1:
            records = [item | {"row": item["row"] and f"{item['row']} ({item['sheet']})"} for item in records]
        rows = [[_cell(key, record[key], how) for key in _BRIEF] for record in records]
        return [_heading(key, how) for key in _BRIEF], rows, [record["status"] for record in records]

    def _notices(self, how: Style, shown: list[list[str]]) -> list[tuple[str, list[str]]]:
        """What follows the short table: the checks' warnings on its rows, then the notices of the whole run."""
        found = defaultdict(list)
        for name, *_ in shown:
            for alert in self._alerts(name, how):
                found[alert].append(name)
        lines = [f"{show(some(names), how)}: {alert}" for alert, names in found.items()]
        return [(say("Warnings of the governing cases", how), lines)] * bool(lines) + notices(self, how)

    def _left_out(self, most: int) -> Text | None:
        count = len(self._names) + len(self._left) - most
        return (
            Text("The worst {most} members are shown, and {count} are not.", most=most, count=count)
            if count > 0
            else None
        )

    def _results(self, watch: Watcher) -> Iterator[tuple[str, Result]]:
        for index, name in enumerate(self._names):
            watch(Text("Writing the governing cases"), index / len(self._names))
            if self._governing[index] >= 0:
                yield name, self.result(name)

    def _sheet_rows(self, how: Style) -> list[list[Any]]:
        records = self._records(how, alerts=True)
        rows = [[_cell(key, value, how) if key == "status" else value for key, value in r.items()] for r in records]
        return [[_heading(key, how) for key in records[0]], *rows]

    def _workbook(self, how: Style, watch: Watcher) -> bytes:
        remarks = defaultdict(list)
        for name, result in self._results(watch):
            for warning in result.warnings_in(how):
                remarks[warning].append(name)
        notes = [[say("Topic", how), say("Notes", how)], [say("Summary", how), say(self._headline(), how)]]
        notes += [[title, line] for title, lines in notices(self, how, None) for line in lines]
        title = say("Warnings of the governing cases", how)
        notes += [[title, f"{warning} ({show(some(names, 1000), how)})"] for warning, names in remarks.items()]
        tints = {say(word, how): tint for word, tint, _ in _STATUSES.values()}
        return xlsx_bytes({say("Members", how): self._sheet_rows(how), say("Notes", how): notes}, tints)

    def _items(self, how: Style, watch: Watcher) -> list[Item]:
        headings, rows, _ = self._brief(how)
        items: list[Item] = [Heading(say("Summary", how)), say(self._headline(), how), Table(headings, rows)]
        for title, lines in notices(self, how, None):
            items += [Heading(title), *lines]
        records = {record["member"]: record for record in reversed(self._records(how))}
        items.append(Heading(say("Governing cases", how)))
        for name, result in self._results(watch):
            record = records[name]
            where = place(record["sheet"], [record["row"]])
            if record["station"]:
                where = Text("{place}, station or node {station}", place=where, station=record["station"])
            notes = [say(Text("From the force table: {place}.", place=where), how), record["notes"]]
            if record["status"] == "incomplete":
                notes.insert(0, say("This is the worst of the rows that were checked. The member is incomplete.", how))
            items.append(Calculation(result, " · ".join(filter(None, (name, record["case"]))), " ".join(notes)))
        return items

    def _bytes(self, suffix: str, how: Style, watch: Watcher) -> bytes:
        if suffix == ".csv":
            return csv_bytes(self._sheet_rows(how), how)
        if suffix == ".xlsx":
            return self._workbook(how, watch)
        return report_bytes(self._items(how, watch), suffix, how, **_REPORT)

    def save(
        self,
        path: str | os.PathLike[str],
        lang: str | None = None,
        units: str | None = None,
        *,
        decimal_comma: bool | None = None,
        progress: bool | Watcher = True,
        **options: Any,
    ) -> Path:
        """Write each member's governing case as .xlsx or .csv, or a report with the sheet of each; return its path.

        A report takes the options of ``report``, such as ``project`` and ``author``.
        """
        suffix, how = suffix_of(path), style(lang, units, decimal_comma)
        target, watch = Path(os.path.expanduser(path)), watcher(progress, how)
        if suffix not in SPREADSHEETS:
            options = _REPORT | options
            return report(
                self._items(how, watch), target, how.lang, how.units, decimal_comma=how.decimal_comma, **options
            )
        if options:
            raise InputError(next(iter(options)), "Only a report takes this option.")
        write_atomically(target, self._bytes(suffix, how, watch))
        return target

    def _html(self, how: Style) -> str:
        headings, rows, statuses = self._brief(how, _SHOWN)
        cell = 'style="text-align:left;padding:.2em .7em"'
        head = "".join(f"<th {cell}>{escape(text)}</th>" for text in headings)
        lines = ("".join(f"<td {cell}>{escape(text)}</td>" for text in row) for row in rows)
        tints = (_STATUSES[status][2] for status in statuses)
        body = "".join(f'<tr style="background:{tint}">{line}</tr>' for line, tint in zip(lines, tints, strict=True))
        more = f"<p>{escape(say(left, how))}</p>" if (left := self._left_out(_SHOWN)) else ""
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{escape(say(self._headline(), how))}</b></p>'
            f'<table style="border-collapse:collapse;margin-left:0"><tr>{head}</tr>{body}</table>{more}'
            f"{notices_html(self._notices(how, rows))}</div>"
        )

    def _repr_html_(self) -> str:
        return self._html(style())


def _read(forces: Any, watch: Watcher, reading: dict[str, Any]) -> ForceTable:
    if not isinstance(forces, ForceTable):
        return read_forces(forces, progress=watch, **reading)
    if reading:
        raise InputError(next(iter(reading)), "These forces are already read. Give this option to read_forces.")
    return forces


def batch(
    forces: Any,
    members: Any,
    *,
    standard: str = "e090",
    method: str | None = None,
    progress: bool | Watcher = True,
    **reading: Any,
) -> Batch:
    """Check every row of a force table against a members table.

    Each table is a path, bytes or a DataFrame; ``forces`` may also come from ``read_forces``, whose options are taken
    here too, and ``members`` may be a list of dicts. ``standard`` and ``method`` serve the members that name none.
    """
    watch = watcher(progress)
    try:
        listed = read_members(members, standard, method)
    except InputError as error:
        error.name = error.name or "members"
        raise
    return Batch(_read(forces, watch, reading), listed, watch)


def template_bytes(forces: ForceTable, suffix: str, how: Style) -> bytes:
    """A members table with the names, and any sections and lengths, of a force table."""
    span, area = (kind_of(kind).unit(how.units).text for kind in (Span, Area))
    headings = [say("Member", how), say("Section", how), say("Steel", how), f"L ({span})", "Kx", "Ky", f"Lb ({span})"]
    headings += ["Cb", f"Ae ({area})", say("Standard", how), say("Method", how), say("Notes", how)]
    rows = [
        [
            item.name,
            item.section,
            "",
            item.length,
            *[""] * 7,
            f"{item.story} {item.label}".strip() if item.story else "",
        ]
        for item in forces._members
    ]
    if suffix == ".csv":
        return csv_bytes([headings, *rows], how)
    return xlsx_bytes({say("Members", how): [headings, *rows]})


def members_template(
    forces: Any,
    path: str | os.PathLike[str],
    lang: str | None = None,
    units: str | None = None,
    *,
    decimal_comma: bool | None = None,
    **reading: Any,
) -> Path:
    """Write a members table to fill in, as .xlsx or .csv, and return its path. It never replaces a file."""
    suffix, how = suffix_of(path, SPREADSHEETS), style(lang, units, decimal_comma)
    target = Path(os.path.expanduser(path))
    if target.exists():
        raise InputError(
            "path", "“{path}” already exists, and may hold your data. Choose another name.", path=str(path)
        )
    write_atomically(target, template_bytes(_read(forces, watcher(True, how), reading), suffix, how))
    return target
