"""All that is needed to write a provision. Nothing here knows about steel."""

from steeltools._errors import InputError, OutOfScope
from steeltools._text import Text
from steeltools.calc._assumptions import Assumed
from steeltools.calc._conditions import Condition
from steeltools.calc._functions import atand, ceil, cosd, floor, given, pi, sind, sqrt, tand, unshown
from steeltools.calc._inputs import Input, glossary
from steeltools.calc._provision import Provision, check, step
from steeltools.calc._records import Constant, Reading, Record, Rules, Standard, Subject
from steeltools.calc._result import LimitState, Result
from steeltools.calc._shared import Effect, shared
from steeltools.calc._solvers import converge, solve
from steeltools.calc._specs import Between, Demand, OrZero, Safe, Selection, Signed, dress, plain
from steeltools.calc._statements import (
    balance,
    figure,
    interaction,
    limit_state,
    not_covered,
    note,
    part,
    regime,
    requirement,
    tabulate,
    unchecked,
    warn,
)
from steeltools.calc._tables import Table, lookup
from steeltools.calc._written import routine

__all__ = [
    "Assumed",
    "Between",
    "Condition",
    "Constant",
    "Demand",
    "Effect",
    "Input",
    "InputError",
    "LimitState",
    "OrZero",
    "OutOfScope",
    "Provision",
    "Reading",
    "Record",
    "Result",
    "Rules",
    "Safe",
    "Selection",
    "Signed",
    "Standard",
    "Subject",
    "Table",
    "Text",
    "atand",
    "balance",
    "ceil",
    "check",
    "converge",
    "cosd",
    "dress",
    "figure",
    "floor",
    "given",
    "glossary",
    "interaction",
    "limit_state",
    "lookup",
    "not_covered",
    "note",
    "part",
    "pi",
    "plain",
    "regime",
    "requirement",
    "routine",
    "shared",
    "sind",
    "solve",
    "sqrt",
    "step",
    "tabulate",
    "tand",
    "unchecked",
    "unshown",
    "warn",
]
