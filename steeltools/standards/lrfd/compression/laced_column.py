"""A laced column of two channels, two I shapes or four angles: its properties and its strength."""

from typing import Annotated, Literal

from steeltools.calc import Assumed, InputError, OrZero, limit_state, note, pi, sqrt, step
from steeltools.sections import Section
from steeltools.standards.lrfd.compression import column_elements
from steeltools.standards.lrfd.compression.column_curve import flexural_stress
from steeltools.standards.lrfd.compression.column_elements import ElementRules
from steeltools.units import Area, Force, Length, Stress

Toes = Literal["inwards", "outwards"]
ChannelToes = Annotated[
    Toes,
    Assumed(
        "the channels have their toes inwards",
        "With the toes outwards",
        lambda section: "outwards" if section.shape == "C" else None,
    ),
]
# A bolt's gauge lies nearer the toe than the back, which widens the lacing only where the toes point outwards.
ConnectorLines = Annotated[
    Length,
    Assumed(
        "the connectors are at the middle of the flanges",
        "With their lines {value} apart",
        lambda section, b, toes: b - 2 / 3 * section.b_f if toes == "outwards" else None,
        confirm=lambda section, b: b - section.b_f,
    ),
]


@step()
def centroid_spacing(section: Section, b: Length, d: Length | None, toes: Toes) -> tuple[Length, Length | None]:
    if section.shape not in ("C", "I", "L") or (section.shape == "I" and section.y_o):
        raise InputError(
            "section", "Give one component: a channel or a symmetric I (two are used), or an angle (four)."
        )
    if b < 2 * section.b_f:
        raise InputError("b", "The components overlap. They need at least {size}.", size=2 * section.b_f)
    if toes == "outwards" and section.shape != "C":
        raise InputError("toes", "Only channels can have their toes outwards.")
    if section.shape == "I":
        h_x = b - section.b_f  # Distance between centroids, along x
    elif toes == "outwards":
        h_x = b - 2 * (section.b_f - section.x_bar)  # Distance between centroids, along x
    else:
        h_x = b - 2 * section.x_bar  # Distance between centroids, along x
    if section.shape != "L":
        if d is not None:
            raise InputError("d", "The overall depth is an input only for four angles.")
        return h_x, None
    if d is None:
        d = b  # Square column
    if d < 2 * section.d:
        raise InputError("d", "The components overlap. They need at least {size}.", size=2 * section.d)
    h_y = d - 2 * section.y_bar  # Distance between centroids, along y
    return h_x, h_y


@step()
def laced_properties(
    section: Section, b: Length, d: Length | None, toes: Toes
) -> tuple[Area, Length, Length, Length, Length, Length | None]:
    """Properties of the built-up section."""
    h_x, h_y = centroid_spacing(section, b, d, toes)
    if h_y is None:
        A_g = 2 * section.A  # Two components
        I_xg = 2 * section.I_x  # Moment of inertia about x
        r_i = min(section.r_x, section.r_y)  # Least radius of gyration of one component
    else:
        A_g = 4 * section.A  # Four angles
        I_xg = 4 * section.I_x + A_g * (h_y / 2) ** 2  # Moment of inertia about x
        r_i = section.r_z  # Least radius of gyration of one component
    I_yg = A_g * (section.r_y**2 + (h_x / 2) ** 2)  # Moment of inertia about y
    r_xg = sqrt(I_xg / A_g)  # Radius of gyration about x
    r_yg = sqrt(I_yg / A_g)  # Radius of gyration about y
    return A_g, r_xg, r_yg, r_i, h_x, h_y


@step()
def connector_lines(section: Section, b: Length, d: Length | None, g: Length | None) -> Length:
    if g is not None:
        _widest = max(b, d or b)
        _gap = b - 2 * section.b_f
        if section.shape == "L":
            _gap = max(_gap, (d or b) - 2 * section.d)
        if not _gap <= g <= _widest:
            raise InputError(
                "g", "The connector lines must lie on the components: from {low} to {high}.", low=_gap, high=_widest
            )
        return g
    if section.shape != "L":
        g = b - section.b_f  # Connector lines, taken at the middle of the flanges
        return g
    _d = d or b
    g = max(b - section.b_f, _d - section.d)  # Connector lines, taken at the middle of the legs
    note("The lacing of the widest face is used for all four.")
    return g


@step()
def component_factor(code: ElementRules, section: Section, F_y: Stress, KL_over_r: float) -> float:
    if section.shape == "L":
        return column_elements.angle_legs(code, section, F_y)
    Q_s, _slender = column_elements.open_elements(code, section, F_y)
    if not _slender:
        return Q_s
    lambda_c_max = KL_over_r / pi * sqrt(F_y / code.curve.E)  # Slenderness parameter
    Q_a = column_elements.slender_web(code, section, section.A, F_y, Q_s, lambda_c_max)
    Q = Q_s * Q_a  # Reduction for slender elements
    return Q


@step()
def laced_strength(
    code: ElementRules,
    section: Section,
    A_g: Area,
    F_y: Stress,
    lambda_x: float,
    lambda_y: float,
    P_u: OrZero[Force] | None,
) -> Force:
    """Strength of the column."""
    KL_over_r = max(lambda_x, lambda_y)  # Governing slenderness ratio
    Q = component_factor(code, section, F_y, KL_over_r)
    F_cr = flexural_stress(code.curve, KL_over_r, F_y, Q)
    phi_P_n = code.curve.phi_c * A_g * F_cr
    limit_state("Flexural buckling about x" if lambda_x > lambda_y else "Flexural buckling about y", phi_P_n, P_u)
    return phi_P_n
