"""The controls of one input, chosen from its annotation."""

from collections.abc import Callable
from contextlib import suppress
from html import escape
from math import ceil, floor
from typing import Any

import ipywidgets as w

from steeltools._errors import InputError
from steeltools._style import significant
from steeltools._text import say, show
from steeltools.calc import Input, dress, plain
from steeltools.calc._sheets.symbols import symbol_html
from steeltools.explorer._picker import Picker
from steeltools.explorer._session import Session
from steeltools.explorer._widgets import Kit, mark, update
from steeltools.units import parse
from steeltools.units._parse import split_number, typed
from steeltools.units._sizes import is_bare_fraction

# Takes an action on the session, and redraws after it.
Edit = Callable[[Callable[[], None]], None]
_NOTHING = object()
_ROOM = 8  # Characters that a number's box shows whole.


class Field:
    """A label and a control. This one is a text box, for lists and words; subclasses change the control."""

    look = "stx-wide"

    def __init__(self, item: Input, session: Session, kit: Kit, edit: Edit) -> None:
        self.item, self.session, self.kit, self._edit = item, session, kit, edit
        self._shown: tuple[Any, ...] | None = None
        self._writing = False
        self.label = kit.html("stx-label")
        self.control = self.make_control()
        self.control.add_class("stx-control")
        self.listen(self.control, self.entered)
        self.box = kit.box([self.label, self.control], "stx-field", self.look, f"stx-input-{item.name}")

    def listen(self, widget: w.Widget, handler: Callable[[Any], None]) -> None:
        """Pass on what the user does to a widget, but not what ``refresh`` writes to it."""
        widget.observe(lambda change: self._writing or self._edit(lambda: handler(change.new)), "value")

    def make_control(self) -> w.DOMWidget:
        """The widget that takes the value."""
        return self.kit.text(disabled=self.item.spec.form == "record")

    def entered(self, value: Any) -> None:
        """Take the control's new value."""
        if self.item.spec.form == "any":
            try:
                value = parse(value)
            except InputError:
                pass  # Without an annotation to go by, what is not a quantity is a word.
        self.session.enter(self.item.name, value)
        self._shown = None

    @property
    def caption(self) -> str:
        """The label in plain text."""
        return say(self.item.label, self.session.how, self.item.scope) or self.item.name

    @property
    def placeholder(self) -> str:
        """What an empty box says."""
        return say("optional", self.session.how) if self.item.spec.optional else ""

    @property
    def wrong(self) -> bool:
        """Whether this input is the reason that there is no result."""
        error = self.session.error
        return self.item.name in self.session.unread or (error is not None and error.name == self.item.name)

    def label_html(self) -> str:
        """The symbol, if the input has one, and its words."""
        symbolic = bool(self.item.symbol)
        symbol = f"<var>{symbol_html(self.item.name)}</var> " if symbolic else ""
        words = escape(self.caption) if self.item.label or not symbolic else ""
        return f'<span class="stx-name" title="{escape(self.item.name)}">{symbol}{words}</span>'

    def traits(self, value: Any) -> dict[str, Any]:
        """The control's state for a value."""
        how = self.session.how
        if self.item.spec.form == "any" and hasattr(value, "dimensions"):
            return {"value": typed(value, how), "placeholder": self.placeholder}
        return {"value": self.item.typed(value, how), "placeholder": self.placeholder}

    def write(self, value: Any, unread: bool) -> None:
        """Show a value. Text that could not be read stays for the user to mend."""
        traits = self.traits(value)
        if unread:
            del traits["value"]
        update(self.label, value=self.label_html())
        update(self.control, description=self.caption, **traits)

    @property
    def held(self) -> list[Any]:
        """What its controls hold, for the browser to compare with what it shows."""
        return [self.control.value]

    def refresh(self) -> None:
        """Show the session's value, if it or the style has changed."""
        session, name = self.session, self.item.name
        value, unread = session.values[name], name in session.unread
        state = (session.how, unread)
        if self._shown is None or self._shown[0] is not value or self._shown[1:] != state:
            self._shown, self._writing = (value, *state), True
            try:
                self.write(value, unread)
            finally:
                self._writing = False
        mark(self.box, "stx-wrong", self.wrong)


class NumberField(Field):
    """A slider and a typed value. A number typed alone is in the unit shown beside it.

    The slider counts whole steps. A browser rounds any other position to its step and reports that as a move,
    which would change an input that the user never touched.
    """

    look = "stx-number"

    def __init__(self, item: Input, session: Session, kit: Kit, edit: Edit) -> None:
        super().__init__(item, session, kit, edit)
        self.slider = kit.slider()
        self.range = session.range(item.name)
        self._dragged: Any = _NOTHING
        self.listen(self.slider, self.dragged)
        self.box.children += (self.slider,)

    @property
    def unit(self) -> Any:
        """The unit that the box is in."""
        return self.item.spec.kind.unit(self.session.how.units)

    @property
    def held(self) -> list[Any]:
        return [self.control.value, self.slider.value]

    def dragged(self, position: int) -> None:
        """Take the slider's new position."""
        low, high, step = self.range
        self.session.drag(self.item.name, dress(min(max(position * step, low), high), self.item.spec))
        self._dragged = self.session.values[self.item.name]

    def entered(self, value: str) -> None:
        try:
            # 7/8 beside "cm" most likely means inches, so it is refused for want of a unit.
            bare = not split_number(value)[1] and not (is_bare_fraction(value) and self.unit.text in ("mm", "cm"))
        except InputError:
            bare = False
        super().entered(f"{value.strip()} {self.unit.text}".strip() if bare else value)
        self.session.refit(self.item.name)

    def label_html(self) -> str:
        return f'{super().label_html()}<span class="stx-unit">{escape(self.unit.text)}</span>'

    def traits(self, value: Any) -> dict[str, Any]:
        figures = 6 if self.item.name in self.session.stated else 4
        text = self.item.typed(value, self.session.how, figures).removesuffix(self.unit.text).strip()
        if len(text) > _ROOM:
            digits, power = significant(plain(value) / self.unit.size)
            text = f"{digits}e{power}" if power else digits
            text = text.replace(".", ",") if self.session.how.decimal_comma else text
        return {"value": text, "placeholder": self.placeholder}

    def write(self, value: Any, unread: bool) -> None:
        super().write(value, unread)
        before, self.range = self.range, self.session.range(self.item.name)
        low, high, step = self.range
        first, last = floor(low / step + 1e-6), ceil(high / step - 1e-6)
        traits = {"min": first, "max": last, "description": self.caption}
        # A position sent back during a drag would pull the handle from under the pointer.
        if value is not self._dragged or self.range != before:
            traits["value"] = first if value is None else min(max(round(plain(value) / step), first), last)
        self._dragged = _NOTHING
        update(self.slider, **traits)
        mark(self.box, "stx-empty", value is None)


class SizeField(NumberField):
    """A bolt, weld or plate: a list of the sizes that are sold, any typed length, and a slider along one series.

    A fraction alone is in inches, and any other number alone in mm, or in inches in US units.
    """

    look = "stx-sized"

    def __init__(self, item: Input, session: Session, kit: Kit, edit: Edit) -> None:
        assert item.sizes
        self.sizes = item.sizes
        self.stops: dict[str, float] = {}
        super().__init__(item, session, kit, edit)
        self.box.add_class("stx-number")

    def make_control(self) -> w.DOMWidget:
        return Picker(layout=self.kit.layout)

    def dragged(self, position: int) -> None:
        self.session.drag(self.item.name, list(self.stops)[position])
        self._dragged = self.session.values[self.item.name]

    def entered(self, value: str) -> None:
        with suppress(InputError):
            if not split_number(value)[1]:
                value += " in" if is_bare_fraction(value) or self.session.how.units == "us" else " mm"
        Field.entered(self, value)
        self.session.refit(self.item.name)

    def label_html(self) -> str:
        return Field.label_html(self)

    def traits(self, value: Any) -> dict[str, Any]:
        how = self.session.how
        words = {"placeholder": self.placeholder, "no_match": say("Press Enter to use it as typed.", how)}
        return {
            "value": "" if value is None else self.sizes.text(value, how),
            "options": self.sizes.names(how),
            **words,
        }

    def write(self, value: Any, unread: bool) -> None:
        Field.write(self, value, unread)
        name = self.sizes.name(value) if value else ""
        self.stops = self.sizes.series(name.endswith('"') if name else self.session.how.units == "us")
        distances = [abs(size - (plain(value) or 0)) for size in self.stops.values()]
        traits: dict[str, Any] = {"min": 0, "max": len(distances) - 1, "description": self.caption}
        if value is not self._dragged:
            traits["value"] = distances.index(min(distances))
        self._dragged = _NOTHING
        update(self.slider, **traits)
        mark(self.box, "stx-empty", value is None)


class FlagField(Field):
    """A check box."""

    look = "stx-flag"

    def make_control(self) -> w.DOMWidget:
        return w.Checkbox(indent=False, layout=self.kit.layout)

    def traits(self, value: Any) -> dict[str, Any]:
        return {"value": bool(value)}


class ChoiceField(Field):
    """A drop-down list. It also serves a yes or no that may be left out."""

    look = "stx-choice"

    def make_control(self) -> w.DOMWidget:
        return w.Dropdown(layout=self.kit.layout)

    @property
    def held(self) -> list[Any]:
        return [self.control.index]

    def write(self, value: Any, unread: bool) -> None:
        spec, how = self.item.spec, self.session.how
        choices = (*([None] if spec.optional else []), *(spec.choices or (True, False)))
        options = tuple((show(None, how) if item is None else self.item.shown(item, how), item) for item in choices)
        update(self.label, value=self.label_html())
        update(self.control, options=options, description=self.caption)
        update(self.control, index=choices.index(value))


class SubjectField(Field):
    """A searchable list of names that also takes free text, such as the sizes of a welded section."""

    look = "stx-choice"

    def make_control(self) -> w.DOMWidget:
        return Picker(options=list(self.item.spec.cls.options()), layout=self.kit.layout)

    def traits(self, value: Any) -> dict[str, Any]:
        return {**super().traits(value), "no_match": say("Press Enter to use it as typed.", self.session.how)}


def field_for(item: Input, session: Session, kit: Kit, edit: Edit) -> Field:
    """The field that suits an input."""
    kinds: dict[str, type[Field]] = {
        "number": SizeField if item.sizes else NumberField,
        "count": NumberField,
        "flag": ChoiceField if item.spec.optional else FlagField,
        "choice": ChoiceField,
        "subject": SubjectField,
    }
    return kinds.get(item.spec.form, Field)(item, session, kit, edit)
