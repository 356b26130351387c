"""Laced columns, 5.4."""

from typing import Annotated

from steeltools.calc import (
    Assumed,
    Demand,
    InputError,
    Reading,
    Safe,
    Selection,
    check,
    figure,
    not_covered,
    note,
    part,
    requirement,
    step,
)
from steeltools.materials import Steel
from steeltools.sections import Section
from steeltools.standards.e090.compression import built_up_column
from steeltools.standards.e090.compression.built_up_column import BUILT_UP_COLUMN
from steeltools.standards.e090.compression.built_up_details import LACING
from steeltools.standards.e090.elements import ELEMENTS
from steeltools.standards.lrfd.compression import laced_sketch, laces
from steeltools.standards.lrfd.compression.column_curve import snug_slenderness
from steeltools.standards.lrfd.compression.laced_column import (
    ChannelToes,
    ConnectorLines,
    connector_lines,
    laced_properties,
    laced_strength,
)
from steeltools.standards.lrfd.compression.laces import Lacing, Slope
from steeltools.standards.lrfd.materials import warn_if_too_thick
from steeltools.standards.lrfd.member_inputs import Connectors
from steeltools.units import Force, Length, Span

LacingConnectors = Annotated[
    Connectors, Assumed("the connectors are welds or pretensioned bolts", "With snug-tight bolts", "snug-tight bolts")
]
LACING_POINTS = Reading(
    "5.4",
    "interpreted",
    "The text limits a component's slenderness to that of the member between lacing points, and to three quarters of "
    "it between connectors. Lacing points are taken as connectors, so the stricter limit and the modified slenderness "
    "apply, which is on the safe side.",
)


@step()
def laced_slenderness(
    KL_over_r: float, a: Length, r_i: Length, r_ib: Length, h: Length, connectors: Connectors
) -> float:
    if connectors == "snug-tight bolts":
        return snug_slenderness(BUILT_UP_COLUMN, KL_over_r, a, r_i)
    return built_up_column.tight_slenderness(KL_over_r, a, r_ib, h)


@step()
def plate_connection(
    l_p: Length | None, L_w: Length | None, n_b: int | None, s_b: Length | None, d_b: Length | None
) -> None:
    if L_w is not None:
        if l_p is None:
            raise InputError("l_p", "The welds of a tie plate need its length.")
        requirement("Welds of the tie plates", L_w >= l_p / 3)  # [5.4]
    if n_b is not None and s_b is not None and d_b is not None:
        requirement("Bolts in the tie plates", n_b >= 3)  # [5.4]
        requirement("Spacing of the bolts in the tie plates", s_b <= 6 * d_b)  # [5.4]
    elif n_b is not None or s_b is not None or d_b is not None:
        _missing = "n_b" if n_b is None else "s_b" if s_b is None else "d_b"
        raise InputError(_missing, "A bolted tie plate needs the number, the spacing and the diameter of its bolts.")
    elif L_w is None:
        not_covered("the connection of the tie plates")
        note("Weld each side of a tie plate over a third of its length, or use three bolts at up to six diameters.")


@check(
    "5.4",
    design=True,
    covers=["5.4-lacing"],
    not_covered=[
        "bending from eccentric or transverse loads",
        "lacing of a weaker steel",
        "the connections of the lacing",
        "the end connections",
    ],
)
def laced_column(
    section: Section,  # One component: a channel, an I or an angle
    steel: Steel,
    KL_x: Span,
    KL_y: Span,
    b: Length,  # Overall width, along x
    b_b: Length,  # Width of a lacing bar
    t_b: Length,  # Thickness of a lacing bar
    P_u: Demand[Force] | None = None,
    lacing: Safe[Lacing] = "single",  # Lacing
    theta: Slope = 60,  # Angle between the bars and the axis of the member
    connectors: LacingConnectors = "welds",  # Connection of the lacing
    toes: ChannelToes = "inwards",  # Toes of the channels
    d: Selection[Length] | None = None,  # Overall depth of four angles (the width if left out)
    g: ConnectorLines | None = None,  # Distance between the lines of connectors
    l_p: Selection[Length] | None = None,  # Length of the end tie plates
    t_p: Selection[Length] | None = None,  # Thickness of the tie plates
    l_i: Selection[Length] | None = None,  # Length of the intermediate tie plates
    L_w: Selection[Length] | None = None,  # Weld on each side of an end tie plate
    n_b: Selection[int] | None = None,  # Bolts on each side of a tie plate
    s_b: Selection[Length] | None = None,  # Spacing of those bolts
    d_b: Selection[Length] | None = None,  # Diameter of the bolts
) -> Force:
    """Built-up column with lacing.

    Two channels or two I shapes side by side, or four angles, laced with flat bars of the same steel, by LRFD. The
    end connections must be welded or have pretensioned bolts.
    """
    warn_if_too_thick(section, steel)
    F_y = steel.F_y
    A_g, r_xg, r_yg, r_i, h_x, h_y = laced_properties(section, b, d, toes)
    with part("Slenderness"):
        g = connector_lines(section, b, d, g)
        a = laces.lacing_pitch(g, theta, lacing)
        lambda_x = KL_x / r_xg  # Slenderness as a unit, about x
        lambda_y = KL_y / r_yg  # Slenderness as a unit, about y
        lambda_max = max(lambda_x, lambda_y)  # Governing slenderness ratio
        built_up_column.connector_spacing(a, r_i, lambda_max)
        note(LACING_POINTS)
        if h_y is not None:
            lambda_x = laced_slenderness(lambda_x, a, r_i, section.r_x, h_y, connectors)  # Modified, about x
        lambda_y = laced_slenderness(lambda_y, a, r_i, section.r_y, h_x, connectors)  # Modified, about y
    phi_P_n = laced_strength(ELEMENTS, section, A_g, F_y, lambda_x, lambda_y, P_u)
    laces.lacing_bars(LACING, phi_P_n, F_y, g, theta, b_b, t_b, lacing)
    laces.tie_plates(LACING, g, l_p, t_p, l_i, P_u is not None)
    plate_connection(l_p, L_w, n_b, s_b, d_b)
    figure(laced_sketch.draw_laced_section, section, b, h_x, h_y, toes, t_b)
    figure(laced_sketch.draw_lacing, section.b_f, g, a, b_b, lacing, l_p)
    return phi_P_n
