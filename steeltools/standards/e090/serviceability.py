"""Ponding of water on a flat roof, 11.2."""

from typing import Annotated, Literal

from steeltools.calc import (
    Assumed,
    InputError,
    Selection,
    Text,
    check,
    figure,
    interaction,
    step,
    unchecked,
    unshown,
    warn,
)
from steeltools.calc.figures import Circle, Dimension, Drawing, Line, Shape
from steeltools.units import Inertia, InertiaPerLength, Span, m, mm

Secondary = Annotated[
    Literal["beams", "trusses or joists", "the deck itself"],
    Assumed("the secondary members are solid-web beams", "With trusses or joists", "trusses or joists"),
]


def draw_bay(L_p: float, L_s: float, S: float | None) -> Drawing:
    """One bay in plan, with the primary members across the page."""
    size = max(L_p, L_s)
    spaces = min(int(L_p / S + 1e-6), 60) if S else 0
    shapes: list[Shape] = [Line([(0, y), (L_p, y)], "metal", size / 70) for y in (0, L_s)]
    if S:
        shapes += [Line([(x, 0), (x, L_s)], "accent") for x in (*(i * S for i in range(spaces + 1)), L_p)]
        shapes.append(Dimension((0, L_s), (S, L_s), size / 12, "S", span=True))
    shapes += [Circle((x, y), size / 50, "metal") for x in (0, L_p) for y in (0, L_s)]
    shapes.append(Dimension((0, 0), (L_p, 0), -size / 10, "L_p", span=True))
    shapes.append(Dimension((0, 0), (0, L_s), size / 10, "L_s", span=True))
    return Drawing(Text("Roof bay in plan"), shapes)


@step()
def deck_stiffness(S: Span, I_d: InertiaPerLength | None) -> bool:
    I_d_min: InertiaPerLength = 3950 * (S / m) ** 4 * mm**4 / m  # 11.2-2 Least moment of inertia of the deck
    if I_d is None:
        unchecked("Stiffness of the deck")
        return True
    eta = I_d_min / I_d  # Share of the deck's stiffness in use
    interaction("Stiffness of the deck", eta)
    _stiff = eta <= 1
    return _stiff


@check("11.2", design=True, covers=["11.2"], not_covered=["the strength of the members under rain", "drainage"])
def ponding(
    L_p: Span,  # Span of the primary members
    L_s: Span,  # Span of the secondary members
    I_p: Inertia,  # Moment of inertia of a primary member
    S: Selection[Span] | None = None,  # Spacing of the secondary members
    I_s: Selection[Inertia] | None = None,  # Moment of inertia of a secondary member
    I_d: Selection[InertiaPerLength] | None = None,  # Moment of inertia of the deck, per unit width
    secondary: Secondary = "beams",  # Secondary members
) -> float:
    """Ponding of a flat roof.

    A roof that passes is stable under ponded water. One that does not needs an analysis, or enough slope or drains.
    """
    C_p = 505 * (L_s / m) * (L_p / m) ** 4 / (I_p / mm**4)  # Flexibility of the primary members
    _stiff = True
    if secondary == "the deck itself":
        if I_d is None or S is not None or I_s is not None:
            raise InputError("I_d", "Where the deck spans between the primary members, give I_d and neither S nor I_s.")
        C_s = 505 * (L_s / m) ** 4 / (I_d / (mm**4 / m))  # Flexibility of a strip of deck
    elif S is None or I_s is None:
        raise InputError(
            "S" if S is None else "I_s", "Give the spacing and the moment of inertia of the secondary members."
        )
    else:
        if S > L_p:
            raise InputError("S", "The secondary members cannot be further apart than the span of the primary ones.")
        if secondary == "beams":
            C_s = 505 * (S / m) * (L_s / m) ** 4 / (I_s / mm**4)  # Flexibility of the secondary members
        else:
            C_s = 505 * (S / m) * (L_s / m) ** 4 / (0.85 * I_s / mm**4)  # Flexibility, with 15 % less inertia
        _stiff = deck_stiffness(S, I_d)
    C = C_p + 0.9 * C_s  # 11.2-1 Flexibility of the roof
    interaction("Flexibility of the roof", C, 0.25)
    figure(draw_bay, L_p, L_s, S)
    if not unshown(_stiff and C <= 0.25):
        warn("The roof cannot be taken as stable. Stiffen it, drain it, or analyse it for ponding.")
    return C
