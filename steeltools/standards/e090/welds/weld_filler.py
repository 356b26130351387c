"""Matching filler metal: 10.2.6."""

from steeltools import OutOfScope, check, routine, step
from steeltools.calc import Text, given, note, requirement, tabulate, unchecked, unshown, warn
from steeltools.materials import Electrode, Steel
from steeltools.standards.e090.welds.rules import BASE, WELDS
from steeltools.standards.lrfd.welds.grooves import TableAction, Weld, declared_match
from steeltools.standards.lrfd.welds.weld_base import BaseRules
from steeltools.units import Stress, ksi

_GROUPS = {
    1: ("A36", "A53-B", "A500-A", "A500-B", "A501", "A529-42", "A570-40", "A570-45", "A570-50", "A709-36"),
    2: ("A572-42", "A572-50", "A606", "A607-45", "A607-50", "A607-55", "A618", "A709-50", "A709-50W"),
    3: ("A572-60", "A572-65"),
}
# The weakest and the strongest matching level, in ksi.
_LEVELS = {1: (60, 70), 2: (70, 70), 3: (80, 80)}
_FILLERS = {
    1: (
        ("SMAW", "E60XX, E70XX, E70XX-X"),
        ("SAW", "F6XX-EXXX, F7XX-EXXX, F7XX-EXX-XX"),
        ("GMAW", "ER70S-X"),
        ("FCAW", "E6XT-X, E7XT-X, E7XTX-XX"),
    ),
    2: (
        ("SMAW", "E7015, E7016, E7018, E7028, E7015-X, E7016-X, E7018-X"),
        ("SAW", "F7XX-EXXX, F7XX-EXX-XX"),
        ("GMAW", "ER70S-X"),
        ("FCAW", "E7XT-X, E7XTX-X"),
    ),
    3: (("SMAW", "E8015-X, E8016-X, E8018-X"), ("SAW", "F8XX-EXX-XX")),
}


@routine
def _group_of(steel: Steel) -> int:
    grade = steel.name.removesuffix(" rectangular")
    return next((group for group, grades in _GROUPS.items() if grade in grades), 0)


@routine
def _level(electrode: Electrode) -> int:
    # The margin takes in rounded strengths: 410 MPa is an E60, and 480 MPa an E70.
    return 10 * int(electrode.F_EXX / (10 * ksi) + 0.1)


@step()
def not_overmatched(steel: Steel, electrode: Electrode) -> None:
    _group = _group_of(steel)
    _over = _group > 0 and _level(electrode) > _LEVELS[_group][1] + 10
    if _over:
        requirement("Filler at most one level above the matching one", not _over)  # [Table 10.2.5.1]


@step()
def tabled_match(_group: int, electrode: Electrode, _confirmed: bool) -> None:
    note("The steel is in group {group}.", group=("I", "II", "III")[_group - 1])  # [Table 10.2.6]
    EXX = _level(electrode)  # Strength level of the filler, in ksi
    _low, _high = _LEVELS[_group]
    EXX_min = _low  # [Table 10.2.6] Weakest matching level
    _high = _high + 10
    EXX_max = _high  # [Table 10.2.6] One level above the strongest matching one
    requirement("Matching filler metal", EXX_min <= EXX <= EXX_max)  # [10.2.6]
    _coated = _group > 1
    if _coated and electrode.low_hydrogen is not None:
        requirement("Low-hydrogen filler", electrode.low_hydrogen)  # [Table 10.2.6]
    elif _coated and not _confirmed:
        warn("This steel needs a low-hydrogen filler. Give the full class, such as E7018.")
        unchecked("Low-hydrogen filler")  # [Table 10.2.6]


@step()
def matched(
    weld: Weld, action: TableAction, steel: Steel, electrode: Electrode, _matching: bool, use_e090: bool
) -> BaseRules:
    _group = _group_of(steel)
    if weld != "complete penetration" or action != "tension":
        not_overmatched(steel, electrode)
    elif unshown(_group > 0):
        tabled_match(_group, electrode, _matching)
    else:
        declared_match(WELDS, electrode.F_EXX, steel.F_u, _matching)
    return BASE


@check("10.2.6", covers=["10.2.6"])
def matching_filler(
    steel: Steel,
    electrode: Electrode | None = None,
) -> Stress:
    """Matching filler metal.

    A complete penetration weld in tension needs it. Other welds may use a weaker filler.
    """
    _group = _group_of(steel)
    if unshown(_group == 0):
        raise OutOfScope("Table 10.2.6", "The table does not list {steel}. Use AWS D1.1.", steel=steel)
    tabulate("Matching fillers", (Text("Welding process"), Text("Electrode")), _FILLERS[_group])
    F_EXX_min = given(_LEVELS[_group][0] * ksi)  # [Table 10.2.6] Strength of the weakest matching filler
    if electrode is not None:
        tabled_match(_group, electrode, False)
    return F_EXX_min
