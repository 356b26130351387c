"""The errors a user can meet."""

from linecache import getline
from traceback import walk_tb
from typing import Any

from steeltools._style import Style, configured
from steeltools._text import Text, reference, say


class InputError(ValueError):
    """An input cannot be used. ``name`` is the input; the message says what was wrong and what would do."""

    def __init__(self, name: str, message: str | Text = "", /, **args: Any) -> None:
        if not message:
            name, message = "", name
        super().__init__(name, message)
        self.name = name
        self.message = message if isinstance(message, Text) else Text(message, **args)
        self.scope = ""

    def text(self, how: Style | None = None) -> str:
        """The whole message in a given language and unit system."""
        body = self.message.render(how, self.scope)
        return f"{self.name}: {body}" if self.name else body

    def __str__(self) -> str:
        return self.text()

    def _render_traceback_(self) -> list[str]:
        """What IPython shows: the message, and the user's own lines that led to it. Our frames would only bury it."""
        lines = [f"\x1b[1;31m{type(self).__name__}\x1b[0m: {self}", *getattr(self, "__notes__", ())]
        for frame, number in walk_tb(self.__traceback__):
            if frame.f_globals.get("__name__") == "__main__" and (code := getline(frame.f_code.co_filename, number)):
                lines.append(f"\x1b[32m--> {number}\x1b[0m {code.strip()}")
        return lines


class OutOfScope(InputError):
    """The inputs are outside the range of a clause. ``clause`` names it; the message names the limit passed."""

    def __init__(self, clause: str, message: str | Text = "", /, **args: Any) -> None:
        super().__init__(clause, message, **args)
        self.clause, self.name = self.name, ""
        self.standard = ""

    def text(self, how: Style | None = None) -> str:
        how = how or configured()
        where = f"{say(self.standard, how)} {reference(self.clause, how)}".strip()
        reason = self.message.render(how, self.scope)
        if not where:
            return reason
        return Text("Outside the scope of {clause}: {reason}", clause=where, reason=reason).render(how)


class FormulaError(InputError):
    """A decorated function holds something that a sheet cannot show truthfully. ``name`` gives the line."""


class UnitError(FormulaError):
    """An operation mixes dimensions, or a quantity with a bare number."""
