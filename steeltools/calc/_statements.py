"""What a step can state besides formulas, in the form that the fast path runs, and the verdict they add up to."""

from collections.abc import Callable, Sequence
from contextvars import ContextVar
from math import inf, isclose
from typing import Any, NamedTuple

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say
from steeltools.calc._records import Reading
from steeltools.calc.figures import Figure

STRENGTH, INTERACTION, REQUIREMENT, UNCHECKED = "strength", "interaction", "requirement", "unchecked"
PASSES = 1 + 1e-9

# (form, name, capacity, demand, regime, titles of the enclosing parts, whether it may govern)
State = tuple[str, Any, Any, Any, Any, tuple[Any, ...], bool]


class Run:
    """What one evaluation has stated so far."""

    __slots__ = ("governs", "regime", "states", "titles")

    def __init__(self) -> None:
        self.states: list[State] = []
        self.regime: Any = None
        self.titles: tuple[Any, ...] = ()
        self.governs = True


RUN: ContextVar[Run] = ContextVar("steeltools run")
_current = RUN.get


def limit_state(name: str | Text, capacity: float, demand: float | None = None) -> None:
    """State a design strength and the demand on it, a magnitude. Without a demand it is "not checked".

    A capacity of None means the same as ``unchecked``.
    """
    run = _current()
    form = UNCHECKED if capacity is None else STRENGTH
    run.states.append((form, name, capacity, demand, run.regime, run.titles, run.governs))
    run.regime = None


def interaction(name: str | Text, value: float | None, limit: float = 1.0) -> None:
    """State an interaction sum that must not exceed ``limit``. None is "not checked"."""
    run = _current()
    run.states.append((INTERACTION, name, limit, value, run.regime, run.titles, run.governs))
    run.regime = None


def requirement(name: str | Text, holds: bool) -> None:
    """State a rule that is met or not, such as ``s >= 3 * d``. It has no ratio; the check fails if it is not met."""
    run = _current()
    run.states.append((REQUIREMENT, name, None, bool(holds), None, run.titles, True))


def unchecked(name: str | Text) -> None:
    """State a limit state that applies but was not computed. The result can then fail, but never pass."""
    run = _current()
    run.states.append((UNCHECKED, name, None, None, None, run.titles, True))


def regime(name: str | Text) -> None:
    """Name the range that the next limit state is in ("Plastic", "Elastic"), for plots to shade."""
    _current().regime = name


class part:
    """``with part("Flexure about x"):`` gives a heading on the sheet and a prefix to the limit states inside.

    With ``governs=False`` their strengths are listed but decide nothing, as when they feed an interaction.
    """

    __slots__ = ("governs", "outer", "title")

    def __init__(self, title: str | Text, governs: bool = True) -> None:
        self.title = title
        self.governs = governs

    def __enter__(self) -> None:
        run = _current()
        self.outer = run, run.titles, run.governs
        run.titles += (self.title,)
        run.governs = run.governs and self.governs

    def __exit__(self, *error: object) -> None:
        run, titles, governs = self.outer
        run.titles, run.governs = titles, governs


def balance(name: str | Text, left: float, right: float, tolerance: float = 1e-3) -> None:
    """Show the equilibrium that an iteration meets, and refuse the result if it does not."""
    if not isclose(left, right, rel_tol=tolerance, abs_tol=1e-9):
        raise InputError("", "The iteration did not converge for these inputs.")


def warn(message: str | Text, /, **args: Any) -> None:
    """Put a warning on the sheet and in ``Result.warnings``. ``{name}`` fields take the keywords."""


def note(message: str | Text | Reading | None, /, **args: Any) -> None:
    """Put a remark on the sheet, or the ``Reading`` that the line above rests on."""


def not_covered(what: str | Text, /, **args: Any) -> None:
    """List something that an engineer would also check, and that is left to another check or to the engineer."""


def tabulate(title: str | Text, headings: Sequence[str | Text], rows: Sequence[Sequence[Any]]) -> None:
    """Put a table on the sheet. A string heading is a symbol, a string cell is shown as it is."""


def figure(draw: Callable[..., Figure | None], /, *args: Any, **options: Any) -> None:
    """Attach a picture. ``draw`` is called only when it is shown, with the arguments as plain numbers."""


SHEET_ONLY = (warn, note, not_covered, tabulate, figure)
STATEMENTS = (limit_state, interaction, requirement, unchecked, regime, part, balance, *SHEET_ONLY)


class Outcome(NamedTuple):
    """A verdict in plain numbers. ``governing`` indexes ``states``."""

    value: Any
    capacity: float | None
    ratio: float | None
    ok: bool | None
    governing: int | None
    regime: Any
    states: list[State]


def state_name(state: State, how: Style | None = None, scope: str = "") -> str:
    """A limit state's name, after the titles of the parts around it."""
    return ": ".join(say(name, how, scope) for name in (*state[5], state[1]))


def ratio_of(capacity: float, demand: float) -> float:
    """Demand over capacity; infinite where there is a demand and no capacity."""
    return demand / capacity if capacity else inf if demand else 0.0


def _weakest(states: list[State], value: Any) -> int | None:
    """With no demand to rank them, the strength that the check returned governs, or else the least."""
    strengths = [(state[2], index) for index, state in enumerate(states) if state[0] is STRENGTH and state[6]]
    for capacity, index in strengths:
        if capacity == value:
            return index
    return min(strengths)[1] if strengths else None


def judge(run: Run, value: Any) -> Outcome:
    """Find the governing limit state and the verdict."""
    states = run.states
    worst, index, broken = -1.0, None, None
    met = waiting = incomplete = False
    for position, (form, _, capacity, demand, _, _, governs) in enumerate(states):
        if capacity is None:
            if form is not REQUIREMENT:
                incomplete = True
            elif demand:
                met = True
            elif broken is None:
                broken = position
        elif not (0 <= capacity < inf and (demand is None or 0 <= demand < inf)):
            raise ArithmeticError
        elif governs:
            if demand is None:
                waiting = True
            elif (ratio := demand / capacity if capacity else ratio_of(capacity, demand)) > worst:
                worst, index = ratio, position
    if index is None or (worst == 0 and states[index][0] is STRENGTH):
        index = _weakest(states, value)
    ok: bool | None = None
    if worst > PASSES or broken is not None:
        ok = False
    elif not incomplete and (worst >= 0 or (met and not waiting)):
        ok = True
    state = None if index is None else states[index]
    return Outcome(
        value,
        state[2] if state and state[0] is STRENGTH else None,
        worst if 0 <= worst < inf else None,
        ok,
        broken if broken is not None and worst <= PASSES else index,
        state[4] if state else run.regime,
        states,
    )
