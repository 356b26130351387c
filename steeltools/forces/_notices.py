"""What a run tells its user: rows that could not be used, and how far it has come."""

import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from time import monotonic
from typing import Any

from steeltools._errors import InputError
from steeltools._style import Style
from steeltools._text import Text, say

Watcher = Callable[[Text, float], None]
_LISTED = 8


def some(names: Iterable[object], most: int = _LISTED) -> Text | str:
    """The first few of many names, and how many are left."""
    every = [str(name) for name in dict.fromkeys(names)]
    first = ", ".join(every[:most])
    return first if len(every) <= most else Text("{names} and {count} more", names=first, count=len(every) - most)


def place(sheet: str, rows: Iterable[int], most: int = _LISTED) -> Text:
    """Where some rows are."""
    rows = list(rows)
    if len(rows) == 1:
        where = Text("row {row}", row=str(rows[0]))
    else:
        where = Text("rows {rows}", rows=some(rows, most))
    return Text("sheet “{sheet}”, {rows}", sheet=sheet, rows=where) if sheet else where


@dataclass(frozen=True)
class Problem:
    """Rows that were not checked, and why. ``table`` is "forces" or "members"; ``member`` is "" if it is unknown."""

    table: str
    sheet: str
    rows: tuple[int, ...]
    member: str
    reason: Text | InputError

    def text(self, how: Style | None = None, most: int = _LISTED) -> str:
        """The whole message, with at most ``most`` row numbers."""
        table = Text("Force table") if self.table == "forces" else Text("Members table")
        where = Text("{table}, {place}", table=table, place=place(self.sheet, self.rows, most))
        if self.member:
            where = Text("{place} (member {member})", place=where, member=self.member)
        return say(Text("{place}: {reason}", place=where, reason=self.reason), how)

    def __str__(self) -> str:
        return self.text()


def _teller() -> Callable[[str], None]:
    """Lines on standard error or, in a notebook, one line that is rewritten and goes when the cell ends."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if getattr(shell, "kernel", None) is None:
        return lambda line: print(line, file=sys.stderr, flush=True)
    from IPython.display import display

    events, handle = shell.events, None  # type: ignore[union-attr]

    def clear() -> None:
        events.unregister("post_execute", clear)
        write("")

    def write(line: str) -> None:
        nonlocal handle
        shown: Any = {"text/plain": line}
        if handle is None:
            handle = display(shown, raw=True, display_id=True)
            events.register("post_execute", clear)
        else:
            handle.update(shown, raw=True)

    return write


def watcher(progress: bool | Watcher, how: Style | None = None, patience: float = 2.0) -> Watcher:
    """The user's own callback; for True, one that tells the progress every few seconds."""
    if callable(progress):
        return progress
    due, write = monotonic() + patience, _teller()

    def tell(stage: Text, share: float) -> None:
        nonlocal due
        if progress and monotonic() >= due:
            due = monotonic() + patience
            write(f"{say(stage, how)}: {min(share, 1):.0%}")

    return tell
