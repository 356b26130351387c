"""All the inputs of a check, under their headings."""

from html import escape

import ipywidgets as w

from steeltools._text import Text, say
from steeltools.calc._inputs import GROUPS
from steeltools.explorer._fields import Edit, Field, field_for
from steeltools.explorer._session import Session
from steeltools.explorer._widgets import Kit, update

_FIT = 9  # About as many inputs as a laptop shows at once.


class Form:
    """A column of fields. In a long one the later, optional inputs are folded away until they are used."""

    def __init__(self, session: Session, kit: Kit, edit: Edit) -> None:
        self.session, self._kit = session, kit
        self.fields = {name: field_for(item, session, kit, edit) for name, item in session.check.inputs.items()}
        later = list(self.fields.values())[_FIT:] if len(self.fields) > _FIT + 3 else []
        self._defaults = {it.item.name: it.item.read(it.item.default) for it in later if not it.item.required}
        self._extra = [field for field in later if not field.item.required and not self._in_use(field)]
        self._headings = {}
        children: list[w.Widget] = []
        for group in GROUPS:
            if boxes := [it.box for it in self.fields.values() if it.item.group == group and it not in self._extra]:
                self._headings[group] = kit.html("stx-heading")
                children += [self._headings[group], *boxes]
        self._unfolded = False
        if self._extra:
            self.more = kit.button("", "stx-more", lambda: edit(self._toggle))
            self.fold = kit.box([], "stx-form")
            children += [self.more, self.fold]
        self.box = kit.box(children, "stx-form")

    def _toggle(self) -> None:
        self._unfolded = not self._unfolded

    def _in_use(self, field: Field) -> bool:
        name = field.item.name
        return field.wrong or self.session.values[name] != self._defaults[name]

    def refresh(self) -> None:
        """Show the session's values and style."""
        how = self.session.how
        for group, heading in self._headings.items():
            update(heading, value=escape(say(group, how)))
        for field in self.fields.values():
            field.refresh()
        if self._extra:
            words = say(Text("More inputs ({count})", count=len(self._extra)), how)
            update(self.more, description=words, icon="caret-down" if self._unfolded else "caret-right")
            update(self.fold, children=tuple(it.box for it in self._extra if self._unfolded or self._in_use(it)))

    def close(self) -> None:
        """Close its widgets, the folded ones too."""
        for box in (self.box, *(field.box for field in self._extra)):
            self._kit.discard(box)
