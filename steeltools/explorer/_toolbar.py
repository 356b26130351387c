"""The title or the picker of checks, the switches, the buttons, and the drawer that the buttons open."""

from functools import partial
from html import escape
from typing import TYPE_CHECKING, Any

import ipywidgets as w

from steeltools import views
from steeltools._style import LANGUAGES, SYSTEMS, Style
from steeltools._text import say
from steeltools.designs._widgets import DesignFile
from steeltools.explorer import _menu
from steeltools.explorer._actions import Action, ForceTables, SaveReport, ShowCall
from steeltools.explorer._handcalcs import ShowCell
from steeltools.explorer._picker import Picker
from steeltools.explorer._widgets import mark, update

if TYPE_CHECKING:
    from steeltools.explorer._explorer import Explorer

ACTIONS: list[type[Action]] = [SaveReport, DesignFile, ForceTables, ShowCall, ShowCell]


class Toolbar:
    """The row above the panel."""

    def __init__(self, explorer: "Explorer", menu: bool) -> None:
        self.explorer, kit = explorer, explorer._kit
        self.title = kit.html("stx-title")
        self.picker = Picker(free=False, layout=kit.layout, _dom_classes=["stx-menu"]) if menu else None
        self.lang = self._switch("lang", LANGUAGES, ("English", "Español"))
        self.units = self._switch("units", SYSTEMS, ("kN, mm, MPa", "tonf, cm, kgf/cm²", "kip, in, ksi"))
        self.actions = [action(explorer) for action in ACTIONS if menu or action is not ForceTables]
        self.buttons = {
            action.name: kit.button(action.icon, f"stx-{action.name}", partial(self._press, action))
            for action in self.actions
        }
        for action in self.actions:
            mark(self.buttons[action.name], "stx-always", not action.needs_check)
        self.shut = kit.button("times", "stx-shut", partial(self._press, None))
        self.drawer = kit.box([], "stx-drawer")
        self.undo = kit.button("undo", "stx-undo", lambda: explorer._edit(explorer._session.undo, wait=False))
        self.reset = kit.button(
            "fast-backward", "stx-reset", lambda: explorer._edit(explorer._session.reset, wait=False)
        )
        self.home = kit.button("th", "stx-go-home", partial(explorer._pick, "")) if menu else None
        heading = [self.home, self.picker, self.title] if self.picker else [self.title]
        self.box = kit.box(
            [*heading, self.undo, self.reset, self.lang, self.units, *self.buttons.values()], "stx-toolbar"
        )
        self._open: Action | None = None
        self._shown: tuple[Any, Style, str] | None = None
        self._writing = False
        if self.picker:
            self.picker.observe(lambda change: None if self._writing else explorer._pick(change.new), "value")

    def _switch(self, name: str, values: tuple[str, ...], tips: tuple[str, ...]) -> w.ToggleButtons:
        options = [(value.upper(), value) for value in values]
        switch = w.ToggleButtons(options=options, tooltips=tips, layout=self.explorer._kit.layout)
        switch.observe(lambda change: None if self._writing else setattr(self.explorer, name, change.new), "value")
        return switch.add_class("stx-switch").add_class(f"stx-{name}")

    def _press(self, action: Action | None) -> None:
        def act() -> None:
            self._open = None if action and action.toggles and action is self._open else action
            if self._open:
                self._open.run()
            self.drawer.children = [*self._open.widgets, self.shut] if self._open else []

        self.explorer._edit(act)

    def refresh(self) -> None:
        """Show the explorer's check and style."""
        check, how = self.explorer._session.check, self.explorer._session.how
        if self._open:
            self._open.refresh()
        chosen = self.explorer._chosen
        update(self.undo, disabled=not self.explorer._session.can_undo)
        update(self.reset, disabled=not self.explorer._session.can_reset)
        if self._shown == (check, how, chosen):
            return
        self._writing = True
        try:
            update(self.lang, value=how.lang)
            update(self.units, value=how.units)
            title = "" if self.picker else f"<b>{views.prose(say(check.title or check.id, how, check.scope))}</b> "
            update(self.title, value=f"{title}<span>{escape(_menu.source(check, how))}</span>")
            for action in self.actions:
                update(self.buttons[action.name], description=say(action.label, how), tooltip=say(action.label, how))
            update(self.shut, tooltip=say("Close", how))
            update(self.undo, description=say("Undo", how), tooltip=say("Undo", how))
            update(self.reset, description=say("Reset", how), tooltip=say("Go back to the first inputs", how))
            mark(self.box, "stx-no-check", not chosen)
            hidden = isinstance(self._open, ForceTables) and self._shown and self._shown[2] != chosen
            if hidden or (not chosen and self._open and self._open.needs_check):
                self._open, self.drawer.children = None, []
            if self.picker:
                update(self.home, tooltip=say("Common tasks", how))
                prompt = say("Search by name, topic, standard or clause", how)
                words = {"placeholder": prompt, "description": prompt, "no_match": say("No check matches.", how)}
                update(self.picker, options=_menu.entries(how), value=chosen, **words)
        finally:
            self._shown, self._writing = (check, how, chosen), False

    def close(self) -> None:
        """Close the widgets that only the drawer holds."""
        for widget in (self.shut, *(widget for action in self.actions for widget in action.widgets)):
            self.explorer._kit.discard(widget)
