"""The verdict on each member of a force table, and what the user should know about it."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from steeltools._errors import InputError
from steeltools._settings import style
from steeltools._style import Style
from steeltools._text import Text, say, show
from steeltools.calc import Result
from steeltools.calc._statements import state_name
from steeltools.forces._checking import Checker, problems_of
from steeltools.forces._layouts import FORCES
from steeltools.forces._members import Members, matched
from steeltools.forces._notices import Problem, Watcher, some
from steeltools.forces._routes import Design, check_of
from steeltools.forces._table import ForceTable, kind_for, notices
from steeltools.units import Moment, quantity
from steeltools.units._kinds import kind_of

if TYPE_CHECKING:
    import pandas as pd

STATUSES = ("pass", "fail", "incomplete", "not checked")


def _moments(design: Design) -> Text:
    """What a member's checks take its moments to be."""
    if design.standard == "aisi96" or design.values.get("method") == "ASD":
        return Text("The moments are taken as first-order, and the interaction equation amplifies them")
    if design.values.keys() & {"C_mx", "C_my"}:
        return Text("A moment is amplified by B1 about an axis that has Cm, and otherwise taken as second-order")
    return Text("The moments are taken as already second-order, and are not amplified")


class Verdicts:
    """Every row of a force table, checked.

    ``table`` has each member's governing case and ``rows`` each row's ratio. ``result(member)`` is the calculation of
    a governing case. ``problems`` are the rows that were not checked, and ``ok`` is True only if there are none and
    no member fails.
    """

    def __init__(self, forces: ForceTable, members: Members, watch: Watcher) -> None:
        self.forces = forces
        self._entries, self._left = matched(forces, members)
        checker = self._checker = Checker(forces, self._entries)
        checker.run(watch)
        self._names = forces.members
        self._governing = checker.worst(checker.member, len(self._names))
        unlisted = [index for index in range(len(self._names)) if index not in self._entries]
        absent = np.flatnonzero(np.isin(forces._keys["member"], unlisted))
        self.problems: tuple[Problem, ...] = (
            *(entry.problem for entry in (*self._entries.values(), *self._left) if entry.problem),
            *forces.problems,
            *problems_of(forces, absent, Text("The members table does not list this member.")),
            *checker.problems,
        )
        self._troubles: dict[str, list[Problem]] = defaultdict(list)
        for problem in self.problems:
            if problem.table == "forces":
                self._troubles[problem.member].append(problem)
        for index, entry in self._entries.items():
            self._troubles[self._names[index]] += [entry.problem] if entry.problem else []
        self._greatest = np.zeros((len(FORCES), len(self._names)))
        for line, values in zip(self._greatest, forces._values, strict=True):
            np.maximum.at(line, forces._keys["member"], np.abs(values))
        self._pulled = set(np.unique(forces._keys["member"][forces._values[0] > 0]).tolist())
        self._statuses = [self._status(index) for index in range(len(self._names))]
        self._convention = forces._convention
        self._alerted: dict[str, tuple[str, list[Any]]] = {}
        self._warnings = (*forces._warnings, *members.warnings, *self._own_warnings(unlisted))

    def _status(self, index: int) -> str:
        at = self._governing[index]
        if at < 0:
            return "not checked"
        if self._checker.failed[at]:
            return "fail"
        return "incomplete" if self._troubles.get(self._names[index]) else "pass"

    def _caveats(self, index: int, design: Design) -> Iterator[Text]:
        """What was assumed for a member, and what was left out."""
        if self._greatest[3, index]:
            yield Text("Torsion is not checked")
        if self._greatest[2, index] and not design.route("minor shear"):
            yield Text("Minor-axis shear is not checked")
        if design.standard == "aisi96":
            yield Text("Web crippling is not checked")
        if index in self._pulled and not design.values.keys() & {"A_e", "A_n"}:
            yield Text("Tension is checked on the gross area, with no holes or shear lag")
        yield from design.assumed

    def _own_warnings(self, unlisted: list[int]) -> Iterator[Text]:
        if unlisted:
            names = some(self._names[index] for index in unlisted)
            yield Text("Not checked, since they are only in the force table: {names}.", names=names)
        if left := [entry.name for entry in self._left if entry.name]:
            yield Text("Not checked, since they are only in the members table: {names}.", names=some(left))
        found: dict[Text, list[str]] = defaultdict(list)
        for index, entry in sorted(self._entries.items()):
            if design := entry.design:
                caveats = list(self._caveats(index, design))
                caveats += [_moments(design)] if self._greatest[0, index] and self._greatest[4:, index].any() else []
                caveats += [Text("The forces are taken as service loads (ASD)")] * (
                    design.values.get("method") == "ASD"
                )
            else:
                caveats = [] if entry.problem else [Text("Skipped, as the members table asks")]
            for caveat in caveats:
                found[caveat].append(self._names[index])
        for caveat, every in found.items():
            names = Text("all members") if len(every) == len(self._names) > 1 else some(every)
            if caveat == Text("Torsion is not checked"):
                most = quantity(max(self._greatest[3, i] for i, e in self._entries.items() if e.design), Moment)
                caveat = Text("Torsion, of up to {value}, is not checked", value=most)
            yield Text("{caveat}: {names}.", caveat=caveat, names=names)

    @property
    def ok(self) -> bool | None:
        """False if a member fails; None if none does but some rows were not checked; otherwise True."""
        if "fail" in self._statuses:
            return False
        return None if self.problems or "pass" not in self._statuses else True

    @property
    def convention(self) -> tuple[str, ...]:
        """The layout, columns, units and signs that the forces were read with."""
        return self.forces.convention

    @property
    def warnings(self) -> tuple[str, ...]:
        """What to know before relying on the verdicts. Each ``result`` has its check's own warnings too."""
        return tuple(map(say, self._warnings))

    def result(self, member: Any) -> Result:
        """The calculation of one member's governing case."""
        if (name := str(member)) not in self._indices:
            raise InputError(
                "member", "“{value}” is not an option. Use one of: {options}.", value=name, options=some(self._names)
            )
        if (at := self._governing[self._indices[name]]) < 0:
            raise InputError("member", "No row of “{member}” was checked.", member=name)
        return self._checker.result(at)

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {name: index for index, name in enumerate(self._names)}

    def _governs(self, code: int, how: Style) -> tuple[str, str]:
        """The id of the check and the name of the limit state behind some ratios."""
        design, route, _, state = self._checker.cases[code]
        check = check_of(design.standard, route)
        name = state_name(state, how, check.scope) if state else ""
        return check.id, say(Text("{name} (minor axis)", name=name), how) if route == "minor shear" else name

    def _alerts(self, name: str, how: Style) -> list[str]:
        """The check's own warnings in a member's governing case."""
        if name not in self._alerted:
            found: tuple[str, list[Any]] = "", []
            if name in self._indices and self._governing[self._indices[name]] >= 0:
                result = self.result(name)
                found = result.check.scope, [it.label for it in result._trace.entries if it.kind == "warning"]
            self._alerted[name] = found
        scope, warnings = self._alerted[name]
        return list(dict.fromkeys(say(warning, how, scope) for warning in warnings))

    def _records(self, how: Style, alerts: bool = False) -> list[dict[str, Any]]:
        """One record for each member of either table, and one for the bad rows that name none.

        ``alerts`` adds the checks' own warnings to the notes, at the cost of a whole calculation for each member.
        """
        checker, found = self._checker, []
        units = {name: kind_of(kind_for(name)).unit(how.units) for name in FORCES if name != "T"}
        blank: dict[str, Any] = dict.fromkeys(("member", "section", "material", "status"), "") | {"ratio": np.nan}
        blank |= dict.fromkeys(("governing", "case", "station", "sheet"), "") | {"row": None}
        blank |= {f"{name} [{unit.text}]": np.nan for name, unit in units.items()} | {"check": "", "notes": ""}
        labels = self.forces._labels(checker.rows[self._governing])
        for index, (name, at) in enumerate(zip(self._names, self._governing.tolist(), strict=True)):
            record = blank | {"member": name, "status": self._statuses[index]}
            notes = [problem.text(how, 50) for problem in self._troubles.get(name, ())]
            if design := self._entries[index].design if index in self._entries else None:
                record["section"] = show(design.values["section"], how)
                record["material"] = show(design.values.get("steel") or design.values["alloy"], how)
                notes += [f"{say(caveat, how)}." for caveat in self._caveats(index, design)]
            elif not notes:
                notes = [f"{say('Skipped, as the members table asks', how)}."]
            if at >= 0:
                record |= {key: labels[key][index] for key in ("case", "station", "sheet", "row")}
                record["case"] += " (Max/Min)" if labels["step"][index] else ""
                record["ratio"] = checker.ratio.item(at)
                record["check"], record["governing"] = self._governs(checker.case[at], how)
                for force, unit in units.items():
                    record[f"{force} [{unit.text}]"] = checker.values.item(FORCES.index(force), at) / unit.size
            notes += self._alerts(name, how) if alerts else []
            found.append(record | {"notes": " ".join(notes)})
        for entry in self._left:
            note = entry.problem.text(how) if entry.problem else say("The force table has no rows for it.", how)
            found.append(blank | {"member": entry.name, "status": "not checked", "notes": note})
        found += [blank | {"status": "not checked", "notes": item.text(how)} for item in self._troubles.get("", ())]
        return found

    @cached_property
    def table(self) -> "pd.DataFrame":
        """Each member's status, ratio and governing case, with the forces of that case."""
        import pandas as pd

        return pd.DataFrame(self._records(style(), alerts=True)).astype({"row": "Int64"})

    @cached_property
    def rows(self) -> "pd.DataFrame":
        """Every good row of the force table, with its own status, ratio and governing limit state."""
        checker, how = self._checker, style()
        at = checker.worst(checker.rows, len(self.forces))
        status = np.select([at < 0, checker.failed[at], checker.unchecked], [3, 1, 2], 0)
        names = np.array([*(self._governs(code, how)[1] for code in range(len(checker.cases))), ""], dtype=object)
        return self.forces._frame(how).assign(
            status=np.array(STATUSES, dtype=object)[status],
            ratio=np.where(at < 0, np.nan, checker.ratio[at]),
            governing=names[np.where(at < 0, -1, checker.case[at])],
        )

    def _headline(self) -> Text:
        counts = Counter(self._statuses)
        return Text(
            "Rows: {rows}. Members that pass: {passed}; that fail: {failed}; incomplete: {incomplete}; not checked: "
            "{unchecked}.",
            rows=len(self.forces) + len(self.forces.problems),
            passed=counts["pass"],
            failed=counts["fail"],
            incomplete=counts["incomplete"],
            unchecked=counts["not checked"] + sum(bool(entry.name) for entry in self._left),
        )

    def __repr__(self) -> str:
        return "\n".join([say(self._headline()), *(line for _, lines in notices(self, style()) for line in lines)])
