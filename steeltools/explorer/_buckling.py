"""The tab of the signature curve. The browser gets every buckled shape, so pointing and turning need no kernel."""

import json
from collections.abc import Iterator
from functools import lru_cache, partial
from html import escape

from steeltools._style import Style, number_text
from steeltools._text import say, show
from steeltools.calc import Result, plain
from steeltools.explorer._panes import Markup, Pane, Selector
from steeltools.explorer._session import Session
from steeltools.sections import ColdFormed
from steeltools.sections._buckling import Load, signature
from steeltools.standards.aisi100.pictures import LOADS, MODES, ceiling, signature_chart
from steeltools.units import Length, Stress, quantity
from steeltools.units._kinds import kind_of
from steeltools.views._chart import log_ticks, ticks


@lru_cache(maxsize=8)
def _points(section: ColdFormed, load: Load, picked: tuple[float, float], how: Style) -> list[dict]:
    """The points of the curve with the two that were picked. Movements are in thousandths of the greatest."""
    curve = signature(section, load)
    stresses = dict(zip(curve.lengths, curve.stresses, strict=True)) | {L: curve.at(L) for L in picked}
    lengths = sorted(stresses)
    return [
        {
            "L": round(L, 2),
            "F": round(stresses[L], 2),
            "text": f"{show(quantity(L, Length), how)} · {show(quantity(stresses[L], Stress), how)}",
            "modes": [mode for mode, length in enumerate(picked) if length == L],
            "moves": [round(1000 * part) for move in moves for part in move],
        }
        for L, moves in zip(lengths, curve.shapes(lengths), strict=True)
    ]


def _picture(how: Style, section: ColdFormed, load: Load, F_y: float, L_crl: float, L_crd: float) -> Markup:
    curve = signature(section, load)
    x, y = (kind_of(kind).unit(how.units) for kind in (Length, Stress))
    levels = ticks(0, ceiling(F_y, curve.at(L_crl), curve.at(L_crd)) / y.size, 5)
    waves = log_ticks(curve.span[0] / x.size, curve.span[1] / x.size)
    model = {
        "nodes": [(round(a, 2), round(b, 2)) for a, b in curve.nodes],
        "points": _points(section, load, (L_crl, L_crd), how),
        "yield": F_y,
        "x": [(tick * x.size, number_text(float(tick), how, 7)) for tick in waves],
        "y": [(tick * y.size, number_text(float(tick), how, 7)) for tick in levels],
        "modes": [say(name, how, "aisi100") for name in MODES],
        "xTitle": f"{say('Half-wavelength', how)} ({x.text})",
        "yTitle": f"{say('Buckling stress', how)} ({y.text})",
        "point": say("Point at the curve, or use the arrow keys", how),
        "turn": say("Drag to turn", how),
    }
    text = escape(json.dumps(model, separators=(",", ":")))
    return Markup(f'<stx-buckling data-model="{text}"></stx-buckling>')


class BucklingSource:
    """Offers the tab to any result that has a signature curve among its figures."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.load = ""

    def panes(self, result: Result) -> Iterator[Pane]:
        calls = {call[1][1]: call[1] for call in result._trace.figures if call[0] is signature_chart}
        if calls:
            how, load = self.session.how, self.load if self.load in calls else next(iter(calls))
            options = [(key, say(LOADS[key], how, "aisi100")) for key in calls]
            loads = [Selector("", options, load, partial(setattr, self, "load"))] * (len(calls) > 1)
            # Where the sizes are the inputs, the curve is what the check is for.
            sized = "section" not in result.inputs
            yield Pane(
                "buckling", say("Buckling", how), lambda: _picture(how, *plain(calls[load])), loads, sized, wide=True
            )
