"""A check with every kind of row and figure, for the tests of views and reports."""
# ruff: noqa: F841

from steeltools import check, step
from steeltools.calc import (
    OrZero,
    Reading,
    Signed,
    Text,
    ceil,
    figure,
    interaction,
    limit_state,
    note,
    part,
    requirement,
    sind,
    sqrt,
    tabulate,
    unchecked,
    warn,
)
from steeltools.calc.figures import (
    Arrow,
    Axis,
    Band,
    Chart,
    Circle,
    Dimension,
    Drawing,
    Label,
    Line,
    Mark,
    Polygon,
    Series,
)
from steeltools.units import Angle, Force, Length, MPa, Span, Stress, mm

HOSTILE = '<script>alert(1)</script> $x$ & "q"'
E = 200_000 * MPa
READING = Reading("1.1-2", "restored", "The text loses the root over F_y; it is restored so that the units agree.")


def plate(b, t):
    return Drawing(
        "Plate",
        [
            Polygon([(0, 0), (300, 0), (300, b), (0, b)]),
            *(Circle((x, b / 2), 11) for x in (40, 110, 180)),
            Line([(-15, b / 2), (315, b / 2)], "axis", dashed=True),
            Line([(300, 0), (300, b)], "weld", width=t),
            Arrow((380, b / 2), (320, b / 2), "P_u"),
            Label((150, b * 0.8), HOSTILE),
            Dimension((0, 0), (0, b), 30, "b"),
            Dimension((0, 0), (40, 0), -25, "L_e"),
            Dimension((40, 0), (110, 0), -25, "s"),
            Dimension((110, 0), (180, 0), -25, "s"),
            Dimension((300 - t, b), (300, b), 20, "t_w"),
        ],
    )


def envelope():
    return Chart(
        "Envelope",
        Axis("L_b", Span),
        Axis(Text("Design strength"), Force),
        [
            Series("phi_P_n", [0, 2000, 3000, 4000, 6000], [9e5, 8e5, None, 5e5, 3e5], "area"),
            Series(HOSTILE, [0, 6000], [1e6, 4e5], "dashed"),
            Series("Now", [1000], [8.5e5], "current"),
        ],
        [Mark("L_p", x=2000), Mark("P_u", y=6e5)],
        [Band("Plastic", 0, 2000), Band("Elastic", 2000, 6000)],
    )


@step("1.1")
def stress(b: Length, t: Length, F_y: Stress, e: Signed[Length]) -> Stress:
    """Local buckling, with b/t_w."""
    lambda_p = 1.12 * sqrt(E / F_y)  # 1.1-1 Limiting slenderness
    X_2 = 4 / F_y**2
    k = (
        -(1 + (b / t) ** 2 / (1 - e / b)) / 1000 - e / t
    )  # 1.1-2 A factor with a long label that has to wrap in its column
    note(READING)
    if b / t <= lambda_p and t > 2 * mm:
        F_cr = min(
            F_y, 0.9 * E * abs(k) / (b / t) ** 2 + F_y * sqrt(1 + sqrt(1 + X_2 * F_y**2)) - F_y / 2 + 0.01 * E * t / b
        )
    else:
        F_cr = 0.5 * F_y
    return F_cr


@check("1", example={"b": "150 mm", "t": "10 mm", "F_y": "250 MPa", "e": "-5 mm", "P_u": "200 kN"})
def everything(
    b: Length,  # Width <script>alert(1)</script>
    t: Length,  # Thickness
    F_y: Stress,
    e: Signed[Length],  # Eccentricity
    theta: Angle = 30,  # Slope
    P_u: OrZero[Force] | None = None,
) -> Force:
    """Plate <script>alert(1)</script>.

    Shows every kind of row.
    """
    with part("Strength"):
        F_cr = stress(b, t, F_y, e)
        phi_P_n = 0.9 * F_cr * b * t  # 1-1 Design strength
        limit_state("Yielding <script>", phi_P_n, P_u)
    n = ceil(b / (40 * mm))
    x_bar = b * sind(theta)
    f_c_prime = F_y / 10
    note("A remark on F_y and {what}.", what=HOSTILE)
    warn("h/t_w is high: {what}", what=HOSTILE)
    tabulate("Bolts", ["x_bar", Text("Name")], [[x_bar, HOSTILE], [b, "roof_beam"]])
    requirement("Least thickness", t >= 6 * mm)
    if P_u is not None:
        U = P_u / phi_P_n * 0.5
        interaction("Interaction", U)
    unchecked("Fatigue")
    figure(plate, b, t)
    figure(envelope)
    return phi_P_n
