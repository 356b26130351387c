"""Slenderness of a built-up column about the axis that shears its connectors, 3.6."""

from steeltools.calc import Reading, Rules, note, sqrt, step
from steeltools.standards.lrfd._built_up_column import snug_slenderness
from steeltools.units import Length

SNUG = Reading(
    "3.13", "restored", "The equation is blank. That of AISC LRFD 1986 is used, whose symbols the notes list."
)
TIGHT = Reading(
    "3.12", "restored", "The equation is blank. That of AISC LRFD 1986 is used, whose symbols the notes list."
)
_RULES = Rules(standard="lrfd_notes", refs={"snug": SNUG})


@step()
def connector_slenderness(KL_over_r: float, a: Length, r_i: Length, snug: bool) -> float:
    if snug:
        return snug_slenderness(_RULES, KL_over_r, a, r_i)
    if a / r_i > 50:
        KL_over_r_m = sqrt(KL_over_r**2 + (a / r_i - 50) ** 2)  # 3.12 Modified slenderness, welds or tightened bolts
    else:
        KL_over_r_m = KL_over_r  # 3.12 The connectors are close enough
    note(TIGHT)
    return KL_over_r_m
