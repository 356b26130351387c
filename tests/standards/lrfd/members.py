"""What the tests of members' thresholds share. The root of 256 MPa is 16, and that of 36 ksi is 6."""

from steeltools import sections
from steeltools.calc import plain
from steeltools.calc._conditions import alternatives

F_Y, STEEL = "256 MPa", "256/400 MPa"


def built(make, *sizes):
    """A section from its sizes in mm."""
    return make(*(f"{size} mm" for size in sizes))


def welded(*sizes):
    return built(sections.welded_i, *sizes)


def varied(check, **changes):
    return check(**check.example | changes)


def warns(result, words):
    return any(words in warning for warning in result.warnings)


def says(result, words):
    return words in result._repr_html_()


def states(result):
    return {state.name: state for state in result.limit_states}


def tried(result):
    """The alternative of each input that was left out, in N and mm."""
    return {it.name: plain(it.changes[it.name]) for it in alternatives(result.check, result.inputs, result._given)}
