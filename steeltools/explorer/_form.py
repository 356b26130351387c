"""All the inputs of a check, under their headings."""

from html import escape

from steeltools._text import say
from steeltools.calc._inputs import GROUPS
from steeltools.explorer._fields import Edit, field_for
from steeltools.explorer._session import Session
from steeltools.explorer._widgets import Kit, update


class Form:
    """A column of fields."""

    def __init__(self, session: Session, kit: Kit, edit: Edit) -> None:
        self.session = session
        self.fields = {name: field_for(item, session, kit, edit) for name, item in session.check.inputs.items()}
        self._headings = {}
        children = []
        for group in GROUPS:
            if boxes := [field.box for field in self.fields.values() if field.item.group == group]:
                self._headings[group] = kit.html("stx-heading")
                children += [self._headings[group], *boxes]
        self.box = kit.box(children, "stx-form")

    def refresh(self) -> None:
        """Show the session's values and style."""
        for group, heading in self._headings.items():
            update(heading, value=escape(say(group, self.session.how)))
        for field in self.fields.values():
            field.refresh()
