"""A three-range curve as a chart: unwelded beside weld-affected, with its limits and the case's own point."""

from steeltools.calc import Text, routine
from steeltools.calc.figures import Axis, Chart, Mark, Series
from steeltools.standards.cirsoc701.elements.curves import Curve, curve_point
from steeltools.standards.cirsoc701.materials.strengths import Metals
from steeltools.standards.cirsoc701.welds.welded import welded_stress
from steeltools.units import Stress


@routine
def curve_chart(code: Curve, metals: Metals, lambda_: float) -> Chart:
    phi_F = welded_stress(code, metals, lambda_)
    affected = metals.welded is not None and (metals.share or metals.capped)
    whole = affected and not metals.capped and metals.share == 1
    whole = whole or (metals.transverse and (code.family in ("curved", "tube") or code.clause == "C.6.3"))
    both = [metal for metal in (metals.base, metals.welded) if metal]
    limits = [curve_point(code, metal, 1.0)[1:] for metal in both]
    S_1, S_2 = limits[-1 if whole else 0]
    end = max(1.5 * max(S_1, S_2), 1.15 * lambda_)
    # Points on both sides of each limit keep the corners, and the step of C.5.3.1, sharp.
    corners = {limit * side for pair in limits for limit in pair for side in (1 - 1e-6, 1 + 1e-6)}
    x = sorted(value for value in {end * (index / 100) ** 1.5 for index in range(1, 101)} | corners if 0 < value <= end)
    series = [Series(Text("Unwelded"), x, [curve_point(code, metals.base, value)[0] for value in x])]
    if metals.welded:
        series.append(Series(Text("Weld-affected"), x, [curve_point(code, metals.welded, value)[0] for value in x]))
    if affected and not whole:
        series.append(
            Series(Text("With these welds"), x, [welded_stress(code, metals, value) for value in x], "dashed")
        )
    series.append(Series(Text("This case"), [lambda_], [phi_F], "current"))
    marks = [Mark(name, x=limit) for name, limit in (("S₁", S_1), ("S₂", S_2)) if limit > 0]
    title = Text("{title}, {alloy} ({clause})", title=code.title, alloy=metals.name, clause=code.clause)
    return Chart(title, Axis(code.symbol), Axis("phi_F", Stress), series, marks)
