"""The thickness up to which a grade keeps its strengths."""

from steeltools.calc import step, unchecked, unshown, warn
from steeltools.materials import Steel
from steeltools.sections import Section


# Beyond its thickness a grade is weaker by an amount that only the user can give, so the result cannot pass.
@step()
def warn_if_too_thick(section: Section, steel: Steel) -> None:
    _t = section.d if section.shape == "bar" else max(section.t_f, section.t_fb, section.t_w)
    if unshown(_t > steel.t_max > 0):
        unchecked("Strengths of the steel at this thickness")
        warn(
            "The strengths of this steel hold up to a thickness of {limit}, and the section has {t}. Give Fy and Fu "
            "for that thickness.",
            limit=steel.t_max,
            t=_t,
        )
