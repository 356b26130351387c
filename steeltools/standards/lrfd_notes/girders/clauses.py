"""The rules for plate girders, one by one: 4.23 to 4.29."""

from steeltools.calc import OrZero, check
from steeltools.standards.lrfd.girders import girder_stiffeners, slender_web
from steeltools.standards.lrfd_notes.flexure.bending import capped_gradient
from steeltools.standards.lrfd_notes.girders.rules import GIRDER, PANEL
from steeltools.units import Force, Moment

WEB = {"d": "72.25 in", "h": "70 in", "t_w": "0.3125 in", "F_yw": "36 ksi"}


girder_web_limit = slender_web.girder_web_limit.under("4.23", GIRDER, covers=["girder-web-limit"])


girder_flexure = slender_web.girder_flexure.under(
    "4.25", GIRDER, capped_gradient, covers=["girder-flexure", "girder-fcr"]
)


tension_field = girder_stiffeners.tension_field.under("4.28", PANEL, covers=["tension-field"])


stiffener_need = girder_stiffeners.stiffener_need.under("4.28", PANEL, covers=["stiffener-need"])


stiffener_inertia = girder_stiffeners.stiffener_inertia.under("4.27", PANEL, covers=["stiffener-inertia"])


stiffener_area = girder_stiffeners.stiffener_area.under("4.28", PANEL, covers=["stiffener-area"])


@check("4.29", covers=["girder-interaction"])
def girder_interaction(M_u: OrZero[Moment], phi_M_n: Moment, V_u: OrZero[Force], phi_V_n: Force) -> float | None:
    """Moment with shear in a plate girder.

    For a web that is designed with a tension field.
    """
    return girder_stiffeners.both_actions(PANEL, M_u, phi_M_n, V_u, phi_V_n)
