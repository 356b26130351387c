"""What the default of an optional input stands for, declared beside the parameter."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Assumed:
    """A favourable default: ``Assumed("the flange is compressed", "With the stem compressed", "bottom")``.

    ``that`` completes "OK if…", and ``otherwise`` opens the sentence on the ``alternative``, whose value fills a
    ``{value}`` in it. The alternative is a value of the input, or a function of some inputs, by their names, that
    returns one. The function may also return a dictionary of several inputs, or None where nothing is assumed.
    ``confirm`` is the value, or such a function, that states the assumption; it is needed if the default is None.
    """

    that: str
    otherwise: str
    alternative: Any
    confirm: Any = None


@dataclass(frozen=True)
class Stance:
    """The default needs no alternative: it is on the ``safe`` side, or it only selects what is checked."""

    safe: bool
