"""Sizing a beam-column over all W shapes, against a sweep of as many points."""

import numpy as np

import steeltools as st
from scripts.benchmarks._timing import race, verdict
from steeltools import e090
from steeltools.sections import family
from steeltools.units import mm


def main() -> bool:
    member = e090.beam_column("W14X90", "A992", "4.5 m", "4.5 m", "4.5 m", "1800 kN", "280 kN-m", "40 kN-m")
    count = len(family("W"))
    lengths = [number * mm for number in np.linspace(1000, 10_000, count).tolist()]
    baseline, ours, _ = race(
        {
            f"st.sweep of {count} lengths, to a DataFrame": lambda: st.sweep(member, KL_y=lengths),
            f"st.size over {count} W shapes, to a DataFrame": lambda: st.size(member, family="W").table,
            "the same, shown with the warnings of the five lightest": lambda: repr(st.size(member, family="W")),
        },
        rounds=30,
    )
    return verdict(f"{ours / baseline:.2f} times the sweep, for a target of at most 2", ours / baseline <= 2)
