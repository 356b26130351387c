"""The button that gives the calculation as a cell for stock handcalcs."""

from html import escape

from steeltools._text import Text, say
from steeltools.explorer._actions import Action
from steeltools.explorer._widgets import update


class ShowCell(Action):
    """Shows the ``%%render`` cell for the present inputs. One click selects all of it."""

    name, label, icon, toggles = "handcalcs", Text("handcalcs cell"), "pencil", True

    def refresh(self) -> None:
        session, how = self.explorer._session, self.explorer._session.how
        if session.error or session.last is None:
            update(self.text, value=escape(say("Correct the inputs first.", how)))
        else:
            update(self.text, value=f"<pre>{escape(session.last.handcalcs(how.lang, how.units))}</pre>")
