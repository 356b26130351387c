"""The checks of a design as a list, with their verdicts and their buttons."""

from collections.abc import Callable
from html import escape
from typing import Any

import traitlets

from steeltools._style import Style, ratio_text
from steeltools._text import Text, say
from steeltools.calc._sheets.build import _WORDS, _governing, _status
from steeltools.designs._design import MOST_BYTES, Design
from steeltools.designs._store import on_server
from steeltools.explorer._scripted import Scripted, script
from steeltools.explorer._session import as_input_error
from steeltools.views import prose
from steeltools.views._summary import status_class

_MOST_RUN = 300
_BUTTONS = {
    "up": ("arrow-up", Text("Move up")),
    "down": ("arrow-down", Text("Move down")),
    "duplicate": ("copy", Text("Duplicate")),
    "delete": ("trash", Text("Delete")),
}


def _verdict(design: Design, position: int, how: Style) -> str:
    """The cells that say what a check is and how it comes out, or why it cannot be run."""
    entry = design._entry(position)
    title, status, word, ratio, why = escape(entry.id[:80]), "", say(_WORDS["not checked"], how), "", ""
    try:
        if position < _MOST_RUN:
            result = design[position]
            title, status = prose(say(result.check.title or entry.id, how, result.check.scope)), _status(result)
            word, ratio, why = say(_WORDS[status], how), ratio_text(result.ratio, how), prose(_governing(result, how))
    except Exception as error:
        status, word = "incomplete", say("Refused", how)
        why = f"<span data-refused>{escape(as_input_error(error).text(how)[:300])}</span>"
    section = escape(str(entry.inputs.get("section", ""))[:40])
    badge = f'<td class="{status_class(status)}"><span class="st-badge">{escape(word)}</span></td>'
    return f"<td>{title} <small>{section}</small></td>{badge}<td>{ratio}</td><td><small>{why}</small></td>"


class Checklist(Scripted):
    """A press comes with the ``stamp`` of the list that it was made on.

    In the app, ``change`` asks the browser to keep a text in place of another, and ``most`` bounds what it sends back.
    """

    _esm = script("checklist.js")
    html = traitlets.Unicode().tag(sync=True)
    most = traitlets.Int().tag(sync=True)
    change = traitlets.Tuple(("", "")).tag(sync=True)

    def __init__(self, receive: Callable[[dict[str, Any]], None], **traits: Any) -> None:
        super().__init__(most=MOST_BYTES * on_server(), _dom_classes=["stx-checks"], **traits)
        self.on_msg(lambda _, message, buffers: receive(message))
        self.stamp = ""
        self._shown: tuple[str, Style, int | None] | None = None
        self._verdicts: dict[tuple[str, Style], str] = {}

    def show(self, design: Design, how: Style, current: int | None) -> None:
        """List a design, with one of its checks marked."""
        if self._shown == (shown := (str(design), how, current)):
            return
        # Names stay out of the stamp: the press that ends the typing of one follows its change.
        self._shown, self.stamp = shown, str(hash(repr([(it.id, it.inputs) for it in design.entries])))
        known, self._verdicts, rows = self._verdicts, {}, []
        for position, entry in enumerate(design.entries):
            key = repr((entry.id, entry.inputs)), how
            verdict = known.get(key) or _verdict(design, position, how)
            # A refusal names its line, which an edit may move.
            if position < _MOST_RUN and "data-refused" not in verdict:
                self._verdicts[key] = verdict
            at, label = f'data-position="{position}"', escape(say("Name, such as Beam B-1", how))
            name = f'<input type="text" data-act="rename" {at} placeholder="{label}" value="{escape(entry.name)}">'
            buttons = f'<button data-act="show" {at}>{escape(say("Open", how))}</button>'
            for act, (icon, words) in _BUTTONS.items():
                off = " disabled" * ((act, position) in (("up", 0), ("down", len(design) - 1)))
                tip = f'title="{escape(say(words, how))}" aria-label="{escape(say(words, how))}"'
                buttons += f'<button data-act="{act}" {at} {tip}{off}><i class="fa fa-{icon}"></i></button>'
            mark = ' aria-current="true"' * (position == current)
            rows.append(f"<tr{mark}><td>{position + 1}</td><td>{name}</td>{verdict}<td>{buttons}</td></tr>")
        self.html = f'<table data-stamp="{self.stamp}">{"".join(rows)}</table>'
