"""Every row of a force table, through the checks of its member."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from steeltools._errors import InputError
from steeltools._text import Text
from steeltools.calc import Result, dress
from steeltools.calc._lanes import Lanes, run_rows
from steeltools.calc._statements import State
from steeltools.forces._members import Entry
from steeltools.forces._notices import Problem, Watcher
from steeltools.forces._routes import ROUTES, Design, check_of
from steeltools.forces._table import ForceTable

_FAILS = 2.0**40  # Scales a failure's rank above that of every pass.
_BLOCK = 20_000


class Case(NamedTuple):
    """How some rows were checked. ``state`` is the limit state that governs them."""

    design: Design
    route: str
    side: str
    state: State | None


def _demands(forces: ForceTable) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The forces to check, the row of each set, and the rows of an envelope that lack their other half.

    A Max or Min row keeps its axial force and takes the greatest of the other forces of both. It goes twice: with
    the greatest major-axis moment and with the least.
    """
    keys, values = forces._keys, forces._values
    rows, extreme = np.arange(len(forces)), np.flatnonzero(keys["step"])
    if not len(extreme):
        return values, rows, extreme
    names = np.stack([keys[name][extreme] for name in ("member", "case", "station", "element")])
    order = np.lexsort(names)
    extreme, names = extreme[order], names[:, order]
    new = np.concatenate([[True], (names[:, 1:] != names[:, :-1]).any(axis=0)])
    starts, group = np.flatnonzero(new), np.cumsum(new) - 1
    own = values[:, extreme]
    high = np.maximum.reduceat(np.abs(own), starts, axis=1)[:, group]
    high[0], high[4] = own[0], np.maximum.reduceat(own[4], starts)[group]
    low = high.copy()
    low[4] = np.minimum.reduceat(own[4], starts)[group]
    lone = np.bitwise_or.reduceat(keys["step"][extreme], starts)[group] != 3
    values = values.copy()
    values[:, extreme] = high
    lacking = np.sort(extreme[lone & keys["factored"][extreme]])
    return np.concatenate([values, low], axis=1), np.concatenate([rows, extreme]), lacking


def _kinds(values: np.ndarray) -> Iterator[tuple[str, np.ndarray]]:
    """Which sets of forces each kind of check takes."""
    N, V_x, V_y, _, M_x, M_y = values
    bent = (M_x != 0) | (M_y != 0)
    beam = bent & (N == 0) & (M_y == 0)
    yield "compression", ~bent & (N < 0)
    yield "tension", ~bent & (N >= 0)
    yield "flexure", beam
    yield "compression and bending", bent & ~beam & (N <= 0)
    yield "tension and bending", bent & (N > 0)
    yield "major shear", V_x != 0
    yield "minor shear", V_y != 0


def _loads(design: Design, route: str, values: np.ndarray) -> dict[str, Any]:
    """The forces of a route as magnitudes, under its check's names. Their signs chose the route and the side."""
    lines = {"P": 0, "V": 2 if route == "minor shear" else 1, "M_x": 4, "M_y": 5}
    return {name: np.abs(values[lines[force]]) for force, name in ROUTES[design.standard][route].forces.items()}


@dataclass
class Checker:
    """The ratio of every set of forces, and the check that gave it."""

    forces: ForceTable
    entries: dict[int, Entry]
    problems: list[Problem] = field(default_factory=list)
    cases: list[Case] = field(default_factory=list)

    def run(self, watch: Watcher) -> None:
        """Check all that can be checked."""
        self.values, self.rows, lone = _demands(self.forces)
        self.member = self.forces._keys["member"][self.rows]
        self.rank = np.full(len(self.rows), -1.0)
        self.ratio = np.full(len(self.rows), np.nan)
        self.failed = np.zeros(len(self.rows), bool)
        self.case = np.full(len(self.rows), -1, np.int32)
        self.unchecked = np.zeros(len(self.forces), bool)
        self._sided = self.forces._keys["sided"][self.rows]
        designs = list(dict.fromkeys(entry.design for entry in self.entries.values() if entry.design))
        codes = {design: code for code, design in enumerate(designs)}
        design_of = np.full(len(self.forces._members), len(designs))
        for index, entry in self.entries.items():
            design_of[index] = codes[entry.design] if entry.design else len(designs)
        order = np.argsort(design_of[self.member], kind="stable")
        ends = np.searchsorted(design_of[self.member[order]], np.arange(len(designs) + 1))
        for design, start, end in zip(designs, ends, ends[1:], strict=False):
            for first in range(start, end, _BLOCK):
                watch(Text("Checking the members"), first / len(order))
                self._check(design, order[first : min(first + _BLOCK, end)])
        lone = lone[design_of[self.member[lone]] < len(designs)]
        self._report(lone, Text("The envelope has only one of its Max and Min rows here. Export both."))

    def _check(self, design: Design, sets: np.ndarray) -> None:
        values = self.values[:, sets]
        for kind, taken in _kinds(values):
            if not taken.any() or not (route := design.route(kind)):
                continue
            sides = {"top": taken}
            if design.sided and "M_x" in ROUTES[design.standard][route].forces:
                if design.side:
                    sides = {side: taken for side in ("top", "bottom") if design.side in (side, "either")}
                else:
                    either = ~self._sided[sets] & (values[4] != 0)
                    sides = {"top": taken & (either | (values[4] >= 0)), "bottom": taken & (either | (values[4] < 0))}
            for side, chosen in sides.items():
                if chosen.any():
                    self._route(Case(design, route, side, None), sets[chosen], values[:, chosen])

    def _route(self, case: Case, sets: np.ndarray, values: np.ndarray) -> None:
        design, route, side, _ = case
        ratio, code = np.full(len(sets), np.nan), np.full(len(sets), -1)
        failed, refused, incomplete = np.zeros((3, len(sets)), bool)
        codes: dict[Any, int] = {}
        check = check_of(design.standard, route)
        for at, outcome in run_rows(check, design.inputs(route, side, True), _loads(design, route, values)):
            if outcome is None:
                refused[at] = True
                continue
            if not outcome.ok:
                (incomplete if outcome.ok is None else failed)[at] = True
            if outcome.governing is not None and (outcome.ratio is not None or outcome.ok is False):
                value: Any = np.inf if outcome.ratio is None else outcome.ratio
                ratio[at] = value.values if type(value) is Lanes else value
                form, name, _, _, _, titles, _ = outcome.states[outcome.governing]
                if (name, titles) not in codes:
                    codes[name, titles] = len(self.cases)
                    self.cases.append(case._replace(state=(form, name, None, None, None, titles, True)))
                code[at] = codes[name, titles]
        rank = np.where(failed, (1 + ratio) * _FAILS, ratio)
        worse = rank > self.rank[sets]
        for kept, found in ((self.rank, rank), (self.ratio, ratio), (self.case, code), (self.failed, failed)):
            kept[sets[worse]] = found[worse]
        for these in (sets[refused], sets[incomplete]):
            if len(these):
                self._report(self.rows[these], self._why(case, these.min()))

    def _why(self, case: Case, at: int) -> Text | InputError:
        """Why a set of forces has no verdict, in the check's own words."""
        try:
            result = self.result(at, case)
        except InputError as error:
            return error.with_traceback(None)
        names = [
            Text(state[1]) if isinstance(state[1], str) else state[1]
            for state in result._outcome.states
            if state[3] is None
        ]
        return Text("Not checked: {names}.", names=names)

    def _report(self, rows: np.ndarray, reason: Text | InputError) -> None:
        self.unchecked[rows] = True
        self.problems += problems_of(self.forces, rows, reason)

    def result(self, at: int, case: Case | None = None) -> Result:
        """The whole calculation of one set of forces, by the check that governs it."""
        design, route, side, _ = case or self.cases[self.case[at]]
        check = check_of(design.standard, route)
        loads = _loads(design, route, self.values[:, at])
        loads = {name: dress(float(value), check.inputs[name].spec) for name, value in loads.items()}
        return check(**design.inputs(route, side, False), **loads)

    def worst(self, groups: np.ndarray, count: int) -> np.ndarray:
        """The governing set of forces of each group, the first of equals; -1 where none was checked."""
        highest = np.full(count, -1.0)
        np.maximum.at(highest, groups, self.rank)
        best = np.flatnonzero((self.rank == highest[groups]) & (self.rank >= 0))
        found = np.full(count, len(groups))
        np.minimum.at(found, groups[best], best)
        return np.where(found < len(groups), found, -1)


def problems_of(forces: ForceTable, rows: np.ndarray, reason: Text | InputError) -> list[Problem]:
    """One problem for each member and sheet that some rows belong to."""
    found = defaultdict(list)
    rows = np.unique(rows)
    for member, sheet, row in zip(
        *(forces._keys[key][rows].tolist() for key in ("member", "sheet", "row")), strict=True
    ):
        found[member, sheet].append(row)
    return [
        Problem("forces", forces._sheets[sheet], tuple(numbers), forces._members[member].name, reason)
        for (member, sheet), numbers in found.items()
    ]
