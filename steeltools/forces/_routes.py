"""Which checks of a standard a row goes through, and under what names they take a member's data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from steeltools._text import Text
from steeltools.calc import Provision, plain
from steeltools.standards import find


class Route(NamedTuple):
    """A check, the input that takes each force (P, M_x, M_y, V), and the inputs that are always the same."""

    check: str
    forces: Mapping[str, str]
    fixed: Mapping[str, Any] = {}


_BENT = {"P": "P_u", "M_x": "M_ux", "M_y": "M_uy"}
_USUAL = {
    "compression": Route("compression", {"P": "P_u"}),
    "tension": Route("tension", {"P": "P_u"}),
    "flexure": Route("flexure", {"M_x": "M_u"}),
    "compression and bending": Route("beam_column", _BENT),
    "tension and bending": Route("tension_with_bending", _BENT),
    "major shear": Route("shear", {"V": "V_u"}),
    "minor shear": Route("shear", {"V": "V_u"}, {"axis": "y"}),
}
_STEEL = _USUAL | {"net tension": Route("tensile_strength", {"P": "P_u"})}
ROUTES: dict[str, dict[str, Route]] = {
    "e090": _STEEL,
    "lrfd_notes": _STEEL,
    "aisi96": {name: route for name, route in _USUAL.items() if name != "minor shear"}
    | {
        "tension": Route("tension", {"P": "T_u"}),
        "tension and bending": Route("tension", _BENT | {"P": "T_u"}),
        "major shear": Route("beam", {"V": "V_u", "M_x": "M_u"}, {"P_u": "0 kN"}),
    },
    "cirsoc701": _USUAL,
}
SIDE_INPUTS = ("compressed", "side_x", "side")


@cache
def check_of(standard: str, route: str) -> Provision:
    """The check that a route runs."""
    return find(f"{standard}.{ROUTES[standard][route].check}")


@cache
def _defaults(standard: str, route: str) -> tuple[dict[str, Any], dict[str, Any]]:
    check, (_, forces, fixed) = check_of(standard, route), ROUTES[standard][route]
    found = {
        name: item.read(fixed.get(name, item.default))
        for name, item in check.inputs.items()
        if name not in forces.values() and not item.required
    }
    return found, plain(found)


@dataclass(eq=False)
class Design:
    """What the members table says of one or more members, read and validated. ``values`` go by their inputs' names."""

    standard: str
    values: dict[str, Any]
    assumed: tuple[Text, ...] = ()
    side: str | None = None
    _plain: dict[str, Any] = field(init=False)

    def __post_init__(self) -> None:
        self._plain = plain(self.values)

    @property
    def sided(self) -> bool:
        """Whether the sign of the major-axis moment can change a strength."""
        section = self._plain["section"]
        return self.standard == "aisi96" or section.shape in ("T", "2L") or bool(section.y_o)

    def route(self, name: str) -> str | None:
        """The route for one kind of row, or None if the standard has no check for it."""
        if name == "tension" and "A_e" in self.values and "net tension" in ROUTES[self.standard]:
            return "net tension"
        return name if name in ROUTES[self.standard] else None

    def inputs(self, route: str, side: str, bare: bool) -> dict[str, Any]:
        """Every input of a route's check but its forces: quantities or, if ``bare``, plain numbers."""
        values, names = self._plain if bare else self.values, check_of(self.standard, route).inputs
        found = _defaults(self.standard, route)[bare] | {name: values[name] for name in names.keys() & values.keys()}
        # The letter a is the spacing of stiffeners in shear, and of connectors in compression.
        if "a" in names:
            found["a"] = values.get("stiffener_spacing" if route.endswith("shear") else "connector_spacing")
        if route == "net tension":
            found |= {"A_g": values["section"].A, "F_y": values["steel"].F_y, "F_u": values["steel"].F_u}
        return found | {name: side for name in SIDE_INPUTS if name in names}
