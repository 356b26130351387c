"""A force table as arrays, and the gathering of rows into it."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from html import escape
from typing import TYPE_CHECKING, Any

import numpy as np

from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.files._cells import cleaned, folded
from steeltools.forces._layouts import FORCES, LABELS, Layout
from steeltools.forces._notices import Problem, place, some
from steeltools.forces._numbers import Numbers
from steeltools.units import Force, Moment, quantity
from steeltools.units._kinds import kind_of

if TYPE_CHECKING:
    import pandas as pd

STEPS = ("", "Max", "Min")
HEADED = "headed"  # The type of a case under a heading such as "Combination". Its name may still give it away.
_UNFACTORED = re.compile(r"d|l|lr|s|w|e|cm|cv|pp|dead|live|wind|snow|muerta|viva|viento|pesopropio|s[xy]|sismo[xy]?")
_NOISE = 1e-3  # N or N·mm. What an analysis leaves in place of zero.


def kind_for(force: str) -> Any:
    """Whether one of ``FORCES`` is a force or a moment."""
    return Force if force[0] in "NV" else Moment


class Coder(dict[Any, int]):
    """Numbers the distinct values of a column. ``tidy`` runs once for each spelling."""

    def __init__(self, tidy: Callable[[Any], Hashable]) -> None:
        super().__init__()
        self._tidy = tidy
        self.codes: dict[Any, int] = {}

    def __missing__(self, raw: Any) -> int:
        code = self[raw] = self.codes.setdefault(self._tidy(raw), len(self.codes))
        return code

    def of(self, column: Iterable[Any]) -> np.ndarray:
        """The code of each value."""
        return np.fromiter(map(self.__getitem__, column), np.int32)


@dataclass
class Member:
    """A member of the model, with what its table says of it."""

    name: str
    story: str = ""
    label: str = ""
    section: str = ""
    length: str = ""


@dataclass(frozen=True, eq=False, repr=False)
class ForceTable:
    """The forces of a file, one row for each of its good rows, in N and N·mm and with tension positive.

    ``table`` is them as a DataFrame, ``summary()`` their counts and extremes, ``convention`` how they were read,
    ``warnings`` what to know, and ``problems`` the rows that could not be read.
    """

    problems: tuple[Problem, ...]
    _members: tuple[Member, ...]
    _cases: tuple[str, ...]
    _stations: tuple[str, ...]
    _sheets: tuple[str, ...]
    _keys: dict[str, np.ndarray]  # member, case, station, element, step, sheet, row, sided, factored
    _values: np.ndarray  # One line for each of FORCES.
    _convention: tuple[Text, ...]
    _warnings: tuple[Text, ...]

    def __len__(self) -> int:
        return self._values.shape[1]

    @property
    def members(self) -> tuple[str, ...]:
        """The members' names."""
        return tuple(member.name for member in self._members)

    @property
    def cases(self) -> tuple[str, ...]:
        """The load cases' names."""
        return self._cases

    @property
    def convention(self) -> tuple[str, ...]:
        """The layout, columns, units and signs that the file was read with."""
        return tuple(map(say, self._convention))

    @property
    def warnings(self) -> tuple[str, ...]:
        """What to know before relying on the forces."""
        return tuple(map(say, self._warnings))

    def summary(self, how: Style | None = None) -> dict[str, Any]:
        """Counts and extremes, in kN and kN·m. Other than for N, an extreme is the greatest magnitude."""
        N = self._values[0] / 1e3
        most = dict(zip(FORCES, np.abs(self._values).max(axis=1).tolist(), strict=True))
        found = {"N_min_kN": N.min(), "N_max_kN": N.max()}
        found |= {f"{name}_kN": most[name] / 1e3 for name in ("V_major", "V_minor")}
        found |= {f"{name}_kNm": most[name] / 1e6 for name in ("T", "M_minor", "M_major")}
        return {
            "rows": len(self),
            "members": len(self._members),
            "cases": len(self._cases),
            **{name: float(f"{value:.12g}") + 0.0 for name, value in found.items()},
            "member_most_compressed": self._members[self._keys["member"][N.argmin()]].name if N.min() < 0 else None,
            "note": " ".join(say(line, how) for line in (*self._convention, *self._warnings)),
        }

    def _facts(self, how: Style) -> list[tuple[str, str]]:
        """The summary as labels and values, in a display system."""
        counts = (Text("Rows"), len(self)), (Text("Members"), len(self._members)), (Text("Cases"), len(self._cases))
        low, high = (quantity(value, Force) for value in (self._values[0].min(), self._values[0].max()))
        found = [(label, Text("{value}", value=count)) for label, count in counts]
        found.append((Text("Axial force (tension +)"), Text("from {low} to {high}", low=low, high=high)))
        for name, values in zip(FORCES[1:], self._values[1:], strict=True):
            value = quantity(np.abs(values).max(), kind_for(name))
            found.append((Text("Greatest {force}", force=LABELS[name]), Text("{value}", value=value)))
        return [(say(label, how), say(value, how)) for label, value in found]

    def _labels(self, at: Any) -> dict[str, Any]:
        """The columns that name some rows."""
        names = {"member": self.members, "case": self._cases, "step": STEPS}
        names |= {"station": self._stations, "sheet": self._sheets}
        found = {key: np.array(values, dtype=object)[self._keys[key][at]] for key, values in names.items()}
        return found | {"row": self._keys["row"][at]}

    def _frame(self, how: Style) -> "pd.DataFrame":
        import pandas as pd

        columns = self._labels(slice(None))
        for name, values in zip(FORCES, self._values, strict=True):
            unit = kind_of(kind_for(name)).unit(how.units)
            columns[f"{name} [{unit.text}]"] = values / unit.size
        return pd.DataFrame(columns)

    @cached_property
    def table(self) -> "pd.DataFrame":
        """Every good row, in the configured display system."""
        return self._frame(style())

    def _html(self, how: Style) -> str:
        facts = "".join(f"<tr><td>{escape(a)}</td><td>{escape(b)}</td></tr>" for a, b in self._facts(how))
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><table>{facts}</table>{notices_html(notices(self, how))}</div>'
        )

    def _repr_html_(self) -> str:
        return self._html(style())

    def __repr__(self) -> str:
        lines = [f"{label}: {value}" for label, value in self._facts(style())]
        return "\n".join([*lines, *(line for _, items in notices(self, style()) for line in items)])


def notices(source: Any, how: Style, most: int | None = 20) -> list[tuple[str, list[str]]]:
    """The problems, warnings and convention of a force table or a batch, under their titles."""
    problems = [problem.text(how, 8 if most else 1000) for problem in source.problems[:most]]
    if left := len(source.problems) - len(problems):
        problems.append(say(Text("And {count} more.", count=left), how))
    groups = (
        (say("Rows that were not checked", how), problems),
        (say("Warnings", how), [say(line, how) for line in source._warnings]),
        (say("How the forces were read", how), [say(line, how) for line in source._convention]),
    )
    return [group for group in groups if group[1]]


def notices_html(groups: list[tuple[str, list[str]]]) -> str:
    """The same as headed lists."""
    return "".join(
        f"<h4>{escape(title)}</h4><ul>{''.join(f'<li>{escape(line)}</li>' for line in lines)}</ul>"
        for title, lines in groups
    )


def _nameless(raw: tuple[str, str, str]) -> bool:
    return (raw[0].strip() or raw[2].strip()).lower() in ("", "total", "totals", "totales", "suma")


def _identity(raw: tuple[str, str, str]) -> tuple[str, str, str]:
    unique, story, label = map(cleaned, raw)
    return (unique, "", "") if unique else ("", story, label)


@dataclass
class Gatherer:
    """Takes the rows of any number of tables, a few thousand at a time, and makes one ``ForceTable``."""

    numbers: Numbers
    problems: list[tuple[str, int, int | None, Text]] = field(default_factory=list)
    convention: list[tuple[Text, ...]] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    sections: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.members, self.cases, self.stations = Coder(_identity), Coder(cleaned), Coder(cleaned)
        self._sheets, self._elements, self._types = Coder(str), Coder(cleaned), Coder(folded)
        self._steps = Coder(lambda cell: {"max": 1, "maximo": 1, "min": 2, "minimo": 2}.get(folded(cell), 0))
        self._about: dict[int, Member] = {}
        self._keys: list[dict[str, np.ndarray]] = []
        self._values: list[np.ndarray] = []

    def __bool__(self) -> bool:
        return bool(self._values or self.problems)

    def begin(self, layout: Layout) -> None:
        """Note how a table is read."""
        if layout.convention not in self.convention:
            self.convention.append(layout.convention)
        for warning in layout.warnings:
            self.warn(warning)
        if layout.program in ("Robot", "STAAD") and "station" not in layout.keys:
            self.warn(Text("The table has forces at listed points only. A greater moment between them is not checked."))

    def warn(self, warning: Text) -> None:
        """Note a warning, once."""
        if warning not in self.warnings:
            self.warnings.append(warning)

    def refuse(self, sheet: str, row: int, member: tuple[str, str, str], reason: Text) -> None:
        """Note a row that cannot be read."""
        self.problems.append((sheet, row, None if _nameless(member) else self.members[member], reason))

    def add(
        self,
        layout: Layout,
        sheet: str,
        rows: Sequence[int],
        cells: Sequence[Sequence[str]],
        keys: dict[str, Sequence[str]],
        stored: bool = False,
        signs: Any = 1.0,
    ) -> None:
        """Add some rows, given by columns: ``cells`` as the table has them, and ``keys`` by their role."""
        values, blank = np.zeros((len(FORCES), len(rows))), [""] * len(rows)
        for name, (index, factor) in layout.forces.items():
            read = self.numbers.column(cells[index], lambda at: place(sheet, [rows[at]]), stored)
            values[FORCES.index(name)] = read * factor * signs
        values[np.abs(values) < _NOISE] = 0.0
        names = list(zip(*(keys.get(role, blank) for role in ("unique", "story", "member")), strict=True))
        nameless = {name for name in set(names) if _nameless(name)}
        bad = np.isnan(values).any(axis=0)
        if nameless:
            bad = bad | np.array([name in nameless for name in names])
        for at in np.flatnonzero(bad).tolist():
            self.refuse(sheet, rows[at], names[at], _fault(layout, values[:, at], [column[at] for column in cells]))
        if bad.any():
            good = np.flatnonzero(~bad).tolist()
            keys = {role: [column[at] for at in good] for role, column in keys.items()}
            names, rows, values, blank = (
                [names[at] for at in good],
                [rows[at] for at in good],
                values[:, good],
                blank[: len(good)],
            )
        if not rows:
            return
        found = {
            "member": self.members.of(names),
            "case": self.cases.of(keys.get("case", blank)),
            "station": self.stations.of(keys.get("station", keys.get("node", blank))),
            "element": self._elements.of(keys.get("element", blank)),
            "step": self._steps.of(keys.get("step", blank)),
            "type": self._types.of(keys.get("type", blank)),
            "sheet": np.full(len(rows), self._sheets[sheet], np.int32),
            "row": np.array(rows, np.int32),
            "sided": np.full(len(rows), layout.sided),
        }
        self._keys.append(found)
        self._values.append(values)
        for code, at in zip(*np.unique(found["member"], return_index=True), strict=True):
            if code not in self._about:
                story, label, section, length = (
                    cleaned(keys.get(role, blank)[at]) for role in ("story", "member", "section", "length")
                )
                unit = layout.headings[layout.keys["length"]].unit if length else ""
                self._about[code] = Member("", story, label, section, f"{length} {unit}" if unit else "")

    def _named_members(self) -> tuple[Member, ...]:
        """A member is its unique name or its label, after its storey where the label is on several."""
        labels = Counter(unique or label for unique, _, label in self.members.codes)
        found = []
        for (unique, story, label), code in self.members.codes.items():
            member = self._about.get(code) or Member("", story, label)
            member.name = unique or (f"{story}/{label}" if labels[label] > 1 else label)
            member.section = member.section or self.sections.get(member.name, "")
            found.append(member)
        return tuple(found)

    def listed_problems(self) -> tuple[Problem, ...]:
        """The rows that could not be read, in the order of the file."""
        names, order = [member.name for member in self._named_members()], Coder(str)
        return tuple(
            Problem("forces", sheet, (row,), "" if code is None else names[code], reason)
            for sheet, row, code, reason in sorted(self.problems, key=lambda item: (order[item[0]], item[1]))
        )

    def finished(self) -> ForceTable | None:
        """The table, or None if it has no good row."""
        if not self._values:
            return None
        keys = {name: np.concatenate([part[name] for part in self._keys]) for name in self._keys[0]}
        keys["step"] = np.array(list(self._steps.codes), np.int8)[keys["step"]]
        cases, types, kind = tuple(self.cases.codes), list(self._types.codes), keys.pop("type")
        untyped = np.array([not name for name in types])[kind]
        combined = np.array([name.startswith(("comb", "env")) for name in types])[kind]
        plain = np.array([bool(_UNFACTORED.fullmatch(folded(name))) for name in cases])[keys["case"]]
        headed = np.array([name == HEADED for name in types])[kind]
        keys["factored"] = combined | ((untyped | headed) & ~plain)
        if not keys["factored"].all():
            names = some(cases[code] for code in np.unique(keys["case"][~keys["factored"]]))
            self.warn(
                Text(
                    "These seem to be unfactored load cases, not combinations: {names}. They are checked as they "
                    "are, and no combination is made of them.",
                    names=names,
                )
            )
        if untyped.any():
            self.warn(Text("The table does not say which cases are combinations. No load factor is applied."))
        if keys["step"].any():
            self.warn(
                Text(
                    "Max and Min rows are separate extremes. Each axial force is checked with the greatest moments "
                    "and shears of both rows at its station, which is on the safe side."
                )
            )
        return ForceTable(
            self.listed_problems(),
            self._named_members(),
            cases,
            tuple(self.stations.codes),
            tuple(self._sheets.codes),
            keys,
            np.concatenate(self._values, axis=1),
            tuple(line for lines in self.convention for line in lines),
            tuple(self.warnings),
        )


def _fault(layout: Layout, values: np.ndarray, cells: Sequence[str]) -> Text:
    for name, (index, _) in layout.forces.items():
        if np.isnan(values[FORCES.index(name)]):
            column, text = layout.headings[index].name, cleaned(cells[index])[:40]
            if not text:
                return Text("“{column}” is empty. Write 0 where there is no force.", column=column)
            return Text("“{text}” in “{column}” is not a usable number.", text=text, column=column)
    return Text("The row names no member.")
