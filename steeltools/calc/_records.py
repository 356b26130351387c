"""The objects that steps pass around besides numbers."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from typing import Annotated, Any, ClassVar, Literal, Self

from steeltools._style import Style
from steeltools._text import Text
from steeltools.calc.figures import Drawing


@dataclass(frozen=True)
class Record:
    """Base of frozen dataclasses whose fields are annotated with kinds.

    A record has two forms of the same class: with quantities, which users and sheets see, and with plain numbers
    in N and mm, which routines and the fast path see. Methods and properties must work on both.
    """


@dataclass(frozen=True)
class Subject(Record):
    """A record that a user names in text, such as a section or a material. ``labels`` names its properties."""

    labels: ClassVar[Mapping[str, str | Text]] = {}
    name: str

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read the typed name, or raise ``InputError``."""
        raise NotImplementedError

    @classmethod
    def options(cls) -> Sequence[str]:
        """Names for a picker."""
        return ()

    @classmethod
    def named_by(cls, parse: Callable[[str], Self], options: Callable[[], Sequence[str]]) -> None:
        """Supply ``parse`` and ``options`` from modules that build this class, which it therefore cannot import."""
        cls.parse, cls.options = staticmethod(parse), staticmethod(options)  # type: ignore[assignment, method-assign]

    def properties(self) -> Mapping[str, Any]:
        """The values that a sheet lists for it, by symbol."""
        values = {item.name: getattr(self, item.name) for item in fields(self) if item.repr}
        return {name: value for name, value in values.items() if hasattr(value, "dimensions") or type(value) is float}

    def sketch(self) -> Drawing | None:
        """A drawing to scale. It is called on the plain form."""
        return None

    def text(self, how: Style | None = None) -> str:
        """The name, as messages show it."""
        return self.name


@dataclass(frozen=True)
class Standard:
    """A text that checks implement. ``notices`` are repeated in the warnings of every result."""

    key: str
    name: str
    edition: Text
    notices: tuple[Text, ...] = ()

    def __post_init__(self) -> None:
        STANDARDS[self.key] = self


STANDARDS: dict[str, Standard] = {}


@dataclass(frozen=True)
class Reading:
    """A place where the printed text is lost, wrong or unclear, with what is implemented and why."""

    ref: str
    status: Literal["restored", "corrected", "interpreted", "recalled"]
    reason: str


class Literally(float):
    """A number that a formula prints as digits, never as a symbol."""


Constant = Annotated[float, Literally]


@dataclass(frozen=True, kw_only=True)
class Rules(Record):
    """One standard's constants and equation numbers for a formula that several standards share.

    Fields annotated ``Constant`` print as digits and units print as units; any other field prints as a symbol.
    ``refs`` maps each ``@key`` of the shared steps to this standard's number, or to a ``Reading`` of it.
    """

    standard: str
    refs: Mapping[str, str | Reading] = field(default_factory=dict)

    def ref(self, key: str) -> str:
        """This standard's number for a key, or "" where it has none."""
        found = self.refs.get(key, "")
        return found.ref if isinstance(found, Reading) else found
