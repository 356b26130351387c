import json

import pytest


class Screen:
    """Stands in for the browser: it keeps the frames that an explorer sends, and works its controls."""

    def __init__(self, panel):
        self.panel, self.frames, self.downloads, self.state = panel, [], [], {}
        panel._display.send = self._receive
        self.say("hello")
        self.say("taken")

    def _receive(self, message, buffers=()):
        message = json.loads(json.dumps(message, allow_nan=False))
        if message["type"] == "frame":
            self.frames.append(message)
            self.state = message if message.get("reset") else self.state | message
        else:
            self.downloads.append((message.get("name"), buffers[0]))

    def say(self, kind, **fields):
        self.panel._display._handle(None, {"type": kind, **fields}, [])

    def field(self, name):
        return self.panel._form.fields[name]

    def type(self, name, value):
        self.field(name).control.value = value
        self.say("taken")

    def _step(self, name):
        return self.field(name).range.step / self.field(name).unit.size

    def slider(self, name):
        """A slider's low end, position and high end, in the unit shown."""
        slider = self.field(name).slider
        return pytest.approx([end * self._step(name) for end in (slider.min, slider.value, slider.max)])

    def move(self, name, value):
        self.field(name).slider.value = round(value / self._step(name))

    def drag(self, name, value):
        self.move(name, value)
        self.say("taken")

    def press(self, name):
        self.panel._toolbar.buttons[name].click()
        self.say("taken")
        return "".join(widget.value for widget in self.panel._toolbar.drawer.children[:1])

    @property
    def traces(self):
        return self.state["picture"]["plot"]["data"]
