"""Elastic moduli, and the limiting width-thickness ratios of Table 1-3."""

from steeltools.calc import Reading
from steeltools.standards.lrfd.elements.limits import LimitRules
from steeltools.units import ksi

E = 29_000 * ksi
G = 11_200 * ksi


TABLE_LIMITS = Reading(
    "Table 1-3",
    "restored",
    "Only the table's captions survive. The limits are those of AISC LRFD 1993, which E.090 prints in MPa.",
)
ROUND_LIMITS = Reading(
    "Table 1-3", "restored", "The limits for round tubes are lost. They are taken from AISC LRFD 1993."
)

LIMITS = LimitRules(
    standard="lrfd_notes",
    stress=ksi,
    flange_p=65,
    rolled_r=141,
    rolled_residual=10,
    welded_r=162,
    welded_residual=16.5,
    built_up_r=109,
    projecting_r=95,
    angle_r=76,
    stem_r=127,
    box_p=190,
    box_r=238,
    perforated_r=317,
    web_p=640,
    web_axial_p=191,
    web_r=970,
    stiffened_r=253,
    round_axial_r=3300,
    round_p=2070,
    round_r=8970,
    refs={"table": TABLE_LIMITS, "round": ROUND_LIMITS},
)
