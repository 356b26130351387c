"""A text box with a searchable list, for thousands of names."""

import traitlets

from steeltools.explorer._scripted import STATIC, Scripted, script


class Picker(Scripted):
    """``options`` holds names, or [value, title, detail, tiers of words, filters, standing] entries.

    With ``free``, any typed text is a value too.
    """

    _esm = script("picker.js")
    _css = (STATIC / "picker.css").read_text(encoding="utf-8")
    value = traitlets.Unicode().tag(sync=True)
    options: traitlets.List = traitlets.List().tag(sync=True)
    description = traitlets.Unicode().tag(sync=True)
    placeholder = traitlets.Unicode().tag(sync=True)
    no_match = traitlets.Unicode().tag(sync=True)
    free = traitlets.Bool(True).tag(sync=True)
