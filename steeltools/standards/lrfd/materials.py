"""The thickness up to which a grade keeps its strengths."""

from steeltools.calc import step, warn
from steeltools.materials import Steel
from steeltools.sections import Section


@step()
def warn_if_too_thick(section: Section, steel: Steel) -> None:
    _t = section.d if section.shape == "bar" else max(section.t_f, section.t_fb, section.t_w)
    _too_thick = _t > steel.t_max > 0
    if _too_thick:
        warn(
            "The strengths of this steel hold up to a thickness of {limit}, and the section has {t}. Give Fy and Fu "
            "for that thickness.",
            limit=steel.t_max,
            t=_t,
        )
