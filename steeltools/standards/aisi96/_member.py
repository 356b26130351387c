"""What every member check says about its section."""

from steeltools.calc import OutOfScope, step, warn
from steeltools.materials import Steel
from steeltools.sections import ColdFormed
from steeltools.units import inch


@step()
def member_notices(section: ColdFormed, steel: Steel, compressed: bool = True) -> None:
    _thick = section.t > 1 * inch
    _weaker = bool(section.F_y_named) and steel.F_y > 1.02 * section.F_y_named
    if _thick:
        raise OutOfScope("A1.1", "The specification covers steel up to 1 in (25.4 mm) thick, not {t}.", t=section.t)
    if compressed and section.shape != "tube":
        warn("This edition has no check of distortional buckling, which later editions require and which can govern.")
    if compressed and section.shape == "L":
        warn(
            "For an angle, x bisects the legs and y is the minor principal axis. Lengths and moments are about these "
            "axes, not about axes parallel to the legs."
        )
    if section.radius_assumed:
        warn("The section gives no inside bend radius, so R = t was assumed. Add it to the name, as in R3.")
    if _weaker:
        warn(
            "The section's name gives Fy = {named}, but the steel's {F_y} was used.",
            named=section.F_y_named,
            F_y=steel.F_y,
        )
    if compressed and section.shape in ("I", "box"):
        warn("The two channels are taken to act as one. Check the spacing of their connectors (D1.1).")
