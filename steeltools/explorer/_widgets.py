"""Plain ipywidgets, made cheaply: the style sheet does the layout, so they all share one layout and few styles."""

from collections.abc import Callable, Sequence
from typing import Any

import ipywidgets as w


class Kit:
    """Makes the widgets of one explorer. Each layout or style of its own would be one more model to sync."""

    def __init__(self) -> None:
        self.layout = w.Layout()
        self._html, self._text, self._slider = (kind.style.klass() for kind in (w.HTML, w.Text, w.IntSlider))

    def box(self, children: Sequence[w.Widget], *classes: str) -> w.Box:
        """A container."""
        return w.Box(children, layout=self.layout, _dom_classes=classes)

    def html(self, *classes: str) -> w.HTML:
        """A stretch of HTML."""
        return w.HTML(layout=self.layout, style=self._html, _dom_classes=classes)

    def text(self, **traits: Any) -> w.Text:
        """A text box that reports on Enter, or on leaving it."""
        return w.Text(continuous_update=False, layout=self.layout, style=self._text, **traits)

    def slider(self) -> w.IntSlider:
        """A slider that reports all through a drag."""
        return w.IntSlider(readout=False, continuous_update=True, layout=self.layout, style=self._slider)

    def button(self, icon: str, css: str, press: Callable[[], None]) -> w.Button:
        """A button."""
        button = w.Button(icon=icon, layout=self.layout, _dom_classes=[css])
        button.on_click(lambda _: press())
        return button

    def discard(self, widget: w.Widget) -> None:
        """Close a widget and all that is in it, but for what the kit shares."""
        for child in getattr(widget, "children", ()):
            self.discard(child)
        if getattr(widget, "style", None) not in (None, self._html, self._text, self._slider):
            widget.style.close()
        widget.close()

    def close(self) -> None:
        """Close what the kit shares."""
        for shared in (self.layout, self._html, self._text, self._slider):
            shared.close()


def update(widget: w.Widget, **traits: Any) -> None:
    """Set the traits that differ, together and in one message. In ipywidgets 7 some widgets have no tooltip."""
    changed = {name: value for name, value in traits.items() if getattr(widget, name, value) != value}
    if changed:
        with widget.hold_sync(), widget.hold_trait_notifications():
            for name, value in changed.items():
                setattr(widget, name, value)


def mark(widget: w.DOMWidget, css: str, on: bool) -> None:
    """Give a widget a class, or take it away."""
    if on != (css in widget._dom_classes):
        (widget.add_class if on else widget.remove_class)(css)
