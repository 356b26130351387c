"""The course's constants for plate girders, which follow AISC LRFD 1986."""

from steeltools.calc import Reading
from steeltools.standards.lrfd.girders.slender_web import GirderRules
from steeltools.standards.lrfd.girders.web_panel import PanelRules
from steeltools.units import ksi

CLOSE_STIFFENERS = Reading(
    "4.74", "corrected", "The prose says that h/t may not be less than this value. It is an upper limit, as in 4.74."
)
UNSTIFFENED = Reading(
    "4.75", "restored", "The notes omit the limit of 260 for a web with no stiffeners. It is applied, as in E.090."
)
AREA_RATIO = Reading("4.25", "restored", "The notes put no limit on this ratio. That of E.090, 10, is applied.")
HYBRID_RATIO = Reading(
    "4.25", "interpreted", "The notes put no limit on m. It stops at 1, where the web no longer yields first."
)
LATERAL_COEFFICIENT = Reading(
    "4.88",
    "corrected",
    "The notes print 28 600. With 286 000 the elastic stress meets the inelastic one at the limit between them.",
)
FLANGE_STRESS = Reading(
    "4.84",
    "corrected",
    "The notes send the reader to the chapter on columns for the critical stress. That of section 4.26 is used.",
)
STIFFENER_NEED = Reading(
    "4.99",
    "corrected",
    "The notes ask for stiffeners if either the slenderness or the shear passes its limit, and give only the inelastic "
    "C_v, which is unsafe for a slender web. Both limits must be passed, and C_v is that of the range that applies.",
)
PROJECTING = Reading(
    "4.28", "restored", "The notes omit the limit on a stiffener's slenderness. That of AISC LRFD is applied."
)

GIRDER = GirderRules(
    standard="lrfd_notes",
    phi_b=0.90,
    stress=ksi,
    close=2000,
    far=14_000,
    residual=16.5,
    lateral_p=300,
    lateral_r=756,
    lateral_c=286_000,
    local_p=65,
    local_r=150,
    local_c=11_200,
    slender=970,
    web_r=980,
    of_1986=True,
    refs={
        "limits": "4.23",
        "close": CLOSE_STIFFENERS,
        "far": "4.75",
        "unstiffened": UNSTIFFENED,
        **dict.fromkeys(("flexure", "R_PG", "stocky"), "4.25"),
        "a_r": AREA_RATIO,
        "R_e": HYBRID_RATIO,
        "tension": "4.83",
        "compression": FLANGE_STRESS,
        "critical": "4.26",
        "inelastic": "4.86",
        "elastic": "4.87",
        **dict.fromkeys(("lateral", "lateral_p", "lateral_r"), "4.88"),
        "lateral_c": LATERAL_COEFFICIENT,
        **dict.fromkeys(("local", "local_p", "local_r", "local_c"), "4.89"),
    },
)
PANEL = PanelRules(
    standard="lrfd_notes",
    phi_v=0.90,
    stress=ksi,
    c_p=187,
    c_r=234,
    c_e=26_400,
    c_v=44_000,
    c_need=418,
    c_plate=95,
    of_1986=True,
    refs={
        **dict.fromkeys(("panel", "need", "stiffeners", "k_v"), "4.28"),
        "stocky": "4.23",
        **dict.fromkeys(("field", "no_field"), "4.95"),
        "C_v_inelastic": "4.96",
        "C_v_elastic": "4.97",
        "needless": STIFFENER_NEED,
        "projecting": PROJECTING,
        "j": "4.93",
        "A_st": "4.98",
        "interaction": "4.29",
        "sum": "4.100",
    },
)
