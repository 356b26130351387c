"""The design method of a check. Only E.090 has allowable stresses, and the increase of its 1.5.3."""

from dataclasses import dataclass
from typing import Literal

from steeltools.calc import InputError, Record, Selection, note, step, warn
from steeltools.units import Stress

Method = Selection[Literal["LRFD", "ASD"]]


@dataclass(frozen=True)
class Basis(Record):
    """``F_v`` is an allowable shear stress for the base metal of a weld."""

    asd: bool = False
    one_third: bool = False
    F_v: Stress | None = None


LRFD = Basis()


@step()
def service_loads(one_third: bool) -> None:
    note("ASD method: the forces and moments entered are service loads, with no load factors.")
    if one_third:
        warn(
            "The one-third increase holds only with wind or earthquake. The member must also pass under gravity "
            "loads without it (1.5.3)."
        )


@step()
def refuse_increase() -> None:
    raise InputError("one_third", "The one-third increase belongs to the ASD method.")


@step()
def design_basis(method: Method, one_third: bool, F_v: Stress | None = None) -> Basis:
    if method == "ASD":
        service_loads(one_third)
    elif one_third:
        refuse_increase()
    elif F_v is not None:
        raise InputError("F_v", "An allowable stress belongs to the ASD method.")
    basis = Basis(method == "ASD", one_third, F_v)
    return basis
