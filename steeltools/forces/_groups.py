"""Which row of the members table each member of a force table takes: its own, or that of its group."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.files._cells import folded
from steeltools.forces._design import Designer
from steeltools.forces._members import Row
from steeltools.forces._notices import Problem
from steeltools.forces._routes import Design
from steeltools.forces._table import ForceTable, Member

_SKIP, _MODEL = ("skip", "omitir"), ("model", "modelo")


@dataclass
class Entry:
    """A member's row, read. With no ``design`` it is skipped on purpose, or has a ``problem``."""

    name: str
    group: str
    row: Row
    design: Design | None = None
    problem: Problem | None = None


def _loosely(name: str) -> str:
    """A name in any case, and a whole number however a spreadsheet shows it."""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", name.casefold())


def _fits(pattern: str, *names: str) -> bool:
    return any(fnmatchcase(name.casefold(), pattern.casefold().replace("[", "[[]")) for name in names)


def _from_model(cells: dict[str, str], member: Member) -> dict[str, str]:
    found = {"section": member.section, "L": f"{member.reach:.4f} mm" if member.reach else ""}
    found = {name: text for name, text in found.items() if folded(cells.get(name, "")) in _MODEL}
    for name in (name for name, text in found.items() if not text):
        raise InputError(name, "The force table does not give it for this member. Write it here.")
    return cells | found


def _entry(row: Row, member: Member | None, designer: Designer) -> Entry:
    label = " ".join(filter(None, (row.story, row.name, row.model_section)))
    entry = Entry(member.name if member and row.is_group else row.name or label, row.group or label, row)
    try:
        if row.fault:
            raise InputError("", row.fault)
        if folded(row.cells.get("section", "")) not in _SKIP and (member or not row.is_group):
            entry.design = designer.design(_from_model(row.cells, member or Member("")))
    except InputError as error:
        entry.problem = Problem("members", row.sheet, (row.number,), entry.name, error.with_traceback(None))
    return entry


def _by_name(forces: ForceTable, rows: list[Row]) -> Iterator[tuple[int, Row]]:
    """A row names a member as the force table does or else, if only one answers, by its label, in any case."""
    names = {member.name: index for index, member in enumerate(forces._members)}
    others: dict[tuple[str, str], set[int]] = {}
    for index, member in enumerate(forces._members):
        for story in ("", member.story):
            for name in (member.name, member.label, f"{member.story}/{member.label}"):
                others.setdefault((folded(story), _loosely(name)), set()).add(index)
    for row in rows:
        near = others.get((folded(row.story), _loosely(row.name)), set()) if row.name else set()
        at = names.get(row.name)
        if at is None or (row.story and forces._members[at].story and at not in near):
            at = next(iter(near)) if len(near) == 1 else None
        if at is not None:
            yield at, row


def _by_group(member: Member, rows: list[Row]) -> list[Row]:
    """The rows whose patterns fit a member and leave the least to wildcards."""
    found = [
        (sum(len(re.sub(r"[*?]", "", text)) for text in (row.name, row.story, row.model_section)), row)
        for row in rows
        if _fits(row.name or "*", member.name, member.label or member.name, f"{member.story}/{member.label}")
        and _fits(row.story or "*", member.story)
        and _fits(row.model_section or "*", member.section)
    ]
    most = max((count for count, _ in found), default=0)
    return [row for count, row in found if count == most]


def matched(forces: ForceTable, rows: list[Row], designer: Designer) -> tuple[dict[int, Entry], list[Entry]]:
    """The entry of each member of the force table that has one, by its index; and the entries left over."""
    pairs = list(_by_name(forces, rows))
    named, used = {at for at, _ in pairs}, {row for _, row in pairs}
    groups = [row for row in rows if row.is_group and row not in used]
    for at, member in enumerate(forces._members if groups else ()):
        pairs += [] if at in named else [(at, row) for row in _by_group(member, groups)]
    found: dict[int, Entry] = {}
    for at, row in pairs:
        first = found.setdefault(at, entry := _entry(row, forces._members[at], designer))
        if first is not entry and (first.design is not entry.design or entry.problem):
            reason = Text("This member is listed twice, with different data.")
            first.design = None
            first.problem = Problem("members", row.sheet, (first.row.number, row.number), entry.name, reason)
    used = {row for _, row in pairs}
    return found, [_entry(row, None, designer) for row in rows if row not in used]
