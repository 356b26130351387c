"""All the inputs of a check, under their headings."""

from html import escape

import ipywidgets as w

from steeltools._text import Text, say
from steeltools.calc._inputs import GROUPS
from steeltools.explorer._fields import Edit, Field, field_for
from steeltools.explorer._session import Session
from steeltools.explorer._widgets import Kit, mark, update

_FIT = 9  # About as many inputs as a laptop shows at once.


class Form:
    """A column of fields. Those that play no part are folded away, and in a long form the later, optional ones too.

    An input that is in use, or that a message or a condition names, is always shown.
    """

    def __init__(self, session: Session, kit: Kit, edit: Edit) -> None:
        self.session, self._kit = session, kit
        inputs = session.check.inputs
        self.fields = {name: field_for(item, session, kit, edit) for name, item in inputs.items()}
        later = list(self.fields.values())[_FIT:] if len(self.fields) > _FIT + 3 else []
        self._extra = [field for field in later if not self._in_use(field)]
        self._groups: dict[Text, tuple[w.HTML, list[Field]]] = {}
        children: list[w.Widget] = []
        for group in GROUPS:
            if fields := [it for it in self.fields.values() if it.item.group == group and it not in self._extra]:
                self._groups[group] = kit.html("stx-heading"), fields
                children += [self._groups[group][0], *(field.box for field in fields)]
        self._unfolded = False
        self.more = kit.button("", "stx-more", lambda: edit(self._toggle))
        self.fold = kit.box([], "stx-form")
        self.box = kit.box([*children, self.more, self.fold], "stx-form")

    def _toggle(self) -> None:
        self._unfolded = not self._unfolded

    def _in_use(self, field: Field) -> bool:
        name, session = field.item.name, self.session
        if field.item.required or field.wrong or name in session.wanted():
            return True
        try:
            return bool(session.values[name] != field.item.read(field.item.default))
        except ValueError:  # A user's own default may be one that is refused.
            return True

    def refresh(self) -> None:
        """Show the session's values and style."""
        for group, (heading, _) in self._groups.items():
            update(heading, value=escape(say(group, self.session.how)))
        for field in self.fields.values():
            field.refresh()

    def tidy(self) -> None:
        """Fold what is not needed."""
        idle = [it for name, it in self.fields.items() if name in self.session.idle() and not self._in_use(it)]
        folded = {*idle, *(field for field in self._extra if not self._in_use(field))}
        for field in self.fields.values():
            mark(field.box, "stx-idle", field in idle)
        for heading, fields in self._groups.values():
            mark(heading, "stx-idle", all(field in idle for field in fields))
        words = say(Text("More inputs ({count})", count=len(folded)), self.session.how)
        update(self.more, description=words, icon="caret-down" if self._unfolded else "caret-right")
        mark(self.more, "stx-none", not folded)
        mark(self.box, "stx-unfolded", self._unfolded)
        update(self.fold, children=tuple(it.box for it in self._extra if self._unfolded or it not in folded))

    def close(self) -> None:
        """Close its widgets, the folded ones too."""
        for box in (self.box, *(field.box for field in self._extra)):
            self._kit.discard(box)
