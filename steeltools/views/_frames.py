"""DataFrames whose headings a notebook shows in the user's language, while their keys stay the same."""

import re
from html import escape
from typing import Any

import pandas

from steeltools._style import Style
from steeltools._text import Text, say

_HEADINGS = {
    "capacity": Text("Capacity"),
    "case": Text("Case"),
    "check": Text("Check"),
    "conditional": Text("With conditions"),
    "conditions": Text("Conditions"),
    "depth": Text("Depth"),
    "governing": Text("Governing limit state"),
    "input": Text("Input"),
    "label": Text("Description"),
    "lowest ratio": Text("Lowest ratio"),
    "M_major": Text("M major"),
    "M_minor": Text("M minor"),
    "mass": Text("Mass"),
    "material": Text("Material"),
    "member": Text("Member"),
    "not_covered": Text("Not covered"),
    "notes": Text("Notes"),
    "ok": Text("Passes"),
    "ratio": Text("Ratio"),
    "ratio lowered": Text("Ratio, with the input lowered"),
    "ratio raised": Text("Ratio, with the input raised"),
    "reason": Text("Reason"),
    "regime": Text("Range"),
    "relation": Text("Kind of difference"),
    "row": Text("Row"),
    "section": Text("Section"),
    "sheet": Text("Worksheet"),
    "station": Text("Station or node"),
    "status": Text("Status"),
    "steel": Text("Steel"),
    "step": Text("Step"),
    "swing": Text("Swing"),
    "symbol": Text("Symbol"),
    "V_major": Text("V major"),
    "V_minor": Text("V minor"),
    "verdict": Text("Verdict"),
}


def _heading(key: Any, how: Style) -> Any:
    name, unit = re.split(r"(?= \[)|$", key, maxsplit=1) if isinstance(key, str) else (key, "")
    return say(_HEADINGS[name], how) + unit if name in _HEADINGS else key


class _Translated(pandas.DataFrame):
    _metadata = ["_how"]
    _how = Style()

    @property
    def _constructor(self) -> type["_Translated"]:
        return _Translated

    def _repr_html_(self) -> str | None:
        shown = {key: _heading(key, self._how) for key in self.columns}
        table = pandas.DataFrame(self).rename(columns=shown)._repr_html_()
        keys = [key for key, heading in shown.items() if key != heading]
        caption = escape(say(Text("In Python these columns are: {names}.", names=keys), self._how))
        return table and table + f"<small>{caption}</small>" * bool(keys)


def translated(table: pandas.DataFrame, how: Style) -> pandas.DataFrame:
    """The same table, shown with headings in a style's language."""
    if how.lang == "en":
        return table
    found = _Translated(table)
    found._how = how
    return found
