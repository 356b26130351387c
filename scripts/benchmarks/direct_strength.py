"""A new section's signature curve against cufsm-rs-py (the `benchmarks` extra), and slider moves against E.090's.

The times are of the processor, and the sides take turns, so other work on the machine counts for little.
"""

from importlib.util import find_spec
from itertools import count
from time import process_time

import steeltools as st
from scripts.benchmarks._timing import race, verdict
from scripts.benchmarks.cold_formed import PLOT, slider
from steeltools.sections._buckling import _E, Signature

CURVE, MOVE = 2, 1.5


def new_curves():
    """Each has another lip, so no cache can answer."""
    return (Signature("C", (200, 75, 20 + i / 100, 1.5, 3, 90), "top") for i in count())


def theirs(curve):
    """The same nodes, stresses and 50 lengths."""
    import cufsm_rs

    model = cufsm_rs.Model(
        prop=[[1, _E, _E, 0.3, 0.3, _E / 2.6]],
        node=[[i + 1, *curve.nodes[i], 1, 1, 1, 1, stress] for i, stress in enumerate(curve.reference)],
        elem=[[i, i, i + 1, 1.5, 1] for i in range(1, len(curve.nodes))],
    )
    return cufsm_rs.signature(model, curve.lengths)


def curves() -> bool:
    first, second = new_curves(), new_curves()
    runners = {
        "cufsm-rs-py, 50 lengths": lambda: theirs(next(first)),
        "steeltools, 50 lengths and both points in full": lambda: next(second).points,
    }
    base, ours = race(runners, 15, process_time)
    return verdict(f"A curve takes {ours / base:.2f} times as long (target {CURVE})", ours / base <= CURVE)


def moves() -> bool:
    reference, beam, column, both = (
        st.e090.beam_column,
        st.aisi100.flexure,
        st.aisi100.compression,
        st.aisi100.beam_column,
    )
    groups = {
        "The plotted input moves": (
            (reference, reference.plot, PLOT),
            (beam, "L_b", PLOT),
            (column, "KL_y", PLOT),
            (both, "P_u", PLOT),
            (beam, "L_b", "buckling"),
            (st.aisi96.flexure, "L_b", PLOT),
        ),
        "Another input moves, so the plot is computed again": (
            (reference, "KL_x" if reference.plot != "KL_x" else "KL_y", PLOT),
            (beam, "C_b", PLOT),
            (column, "P_u", PLOT),
            (both, "KL_y", PLOT),
            (st.aisi96.flexure, "C_b", PLOT),
        ),
    }
    worst = 0.0
    for title, cases in groups.items():
        print(f"  {title}")
        runners = {f"  {check.id}, {name}, {tab}": slider(check, name, tab) for check, name, tab in cases}
        base, *times = race(runners, 30, process_time)
        worst = max(worst, max(times) / base)
    race(
        {"The lip moves: a new curve with all its shapes": slider(st.aisi100.signature_curve, "D", "buckling")},
        10,
        process_time,
    )
    return verdict(f"The slowest other move costs {worst:.2f} times the beam-column's (target {MOVE})", worst <= MOVE)


def main() -> bool:
    if find_spec("cufsm_rs") is None:
        print("  The curve is skipped: install cufsm-rs-py.")
        return moves()
    return all([curves(), moves()])
