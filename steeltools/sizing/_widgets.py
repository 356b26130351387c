"""Mass against ratio for a family of sections. A click adopts one."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from steeltools._text import Text, say
from steeltools.calc import Result, plain
from steeltools.explorer._panes import Pane, Selector
from steeltools.explorer._session import Session
from steeltools.sizing._scatter import scatter
from steeltools.sizing._search import sized
from steeltools.sizing._shortlist import Sizing
from steeltools.sizing._stock import family_names, family_of, of_families, section_inputs


class SizingSource:
    """Every section of a family under the present inputs."""

    def __init__(self, session: Session) -> None:
        self.session = session
        self.name = next(iter(section_inputs(session.check)), "")
        self.families = family_names(session.check.inputs[self.name].spec.cls) if self.name else ()
        self._section: Any = None
        self._family = next(iter(self.families), "")
        self._kept: tuple[Any, Sizing] | None = None

    def panes(self, result: Result) -> Iterator[Pane]:
        if not (self.families and result.limit_states and (section := result.inputs[self.name])):
            return
        if section is not self._section:
            self._section, self._family = section, family_of(section) or self._family
        how, options = self.session.how, [(name, name) for name in self.families]
        family = Selector(say("family", how), options, self._family, partial(setattr, self, "_family"))
        yield Pane("sizing", say("Sizing", how), partial(self._plot, result), [family], pick=self._adopt)

    def _adopt(self, name: str) -> None:
        if self._kept and any(it.name == name for it in self._kept[1]._tried):
            self.session.enter(self.name, name)

    def _sizing(self, result: Result) -> Sizing:
        """Adopting a section only moves the ring, so the others are kept."""
        how, check = self.session.how, self.session.check
        key = (
            self._family,
            how,
            set(result._given),
            [plain(value) for name, value in result.inputs.items() if name != self.name],
        )
        if self._kept is None or self._kept[0] != key:
            stock = of_families(check.inputs[self.name], self._family)
            self._kept = key, sized(check, result._given, self.name, stock, how)
        return self._kept[1]

    def _plot(self, result: Result) -> dict[str, Any] | Text:
        return scatter(self._sizing(result), (plain(self._section).mass, result.ratio), self.session.dark)
