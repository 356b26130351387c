"""Seeded inputs around a check's example.

The environment variable STEELTOOLS_DEPTH multiplies the number of random variations, for a longer search.
"""

import math
import os
import random
from contextlib import contextmanager, suppress
from functools import cache, lru_cache
from typing import NamedTuple

from steeltools import InputError
from steeltools._errors import FormulaError
from steeltools.calc import plain
from steeltools.units import magnitude, quantity
from tests.every_check.rare_cases import RARE_CASES

DEPTH = int(os.environ.get("STEELTOOLS_DEPTH", "1"))
_SHAPES = (
    *("W14X90", "W21X44", "W6X15", "C10X20", "WT7X24", "L4X4X1/4", "2L4X4X1/4", "HSS8X4X3/16", "HSS6.625X0.280"),
    *("I 900x300x10x6", "I 400x400x8x8", "C 150x50x15x2 R2", "Z 200x60x20x1.5 R2", "U 205x40x1.2 R2"),
    "HAT 80x120x25x2 R2",
)


class Trial(NamedTuple):
    """Changes to the example, and the ``Result`` or the ``InputError`` that they gave."""

    changes: dict
    result: object
    error: InputError | None


@contextmanager
def naming(check, changes):
    """Add the call that reproduces a failure to its report."""
    try:
        yield
    except Exception as error:
        given = {name: getattr(value, "name", value) for name, value in changes.items()}
        error.add_note(f"{check.id}: its example, changed by {given} (in N and mm: {plain(given)})")
        raise


def attempt(check, changes):
    """Run the example with changes. A refusal is an answer; a ``FormulaError`` or any other error is a defect."""
    with naming(check, changes):
        try:
            return Trial(changes, check(**check.example | changes), None)
        except FormulaError:
            raise
        except InputError as error:
            return Trial(changes, None, error)


def scaled(value, spec, factor):
    """A value with each number in it multiplied by ``factor()``."""
    if value is None:
        return None
    if spec.form == "number":
        return quantity(magnitude(value) * factor(), spec.kind)
    if spec.form == "count":
        number = value * factor()
        return min(math.ceil(number), max(60, value)) if math.isfinite(number) else number
    if spec.form == "list":
        return tuple(scaled(item, spec.items[0], factor) for item in value)
    if spec.form == "tuple":
        return tuple(scaled(item, part, factor) for item, part in zip(value, spec.items, strict=True))
    return value


@cache
def _subjects(cls):
    names = list(cls.options())
    found = []
    for name in (*_SHAPES, *random.Random(0).sample(names, min(4, len(names)))):
        with suppress(InputError, NotImplementedError):
            cls.parse(name)
            found.append(name)
    return found


def options(item):
    """Every value of an input that is picked and not typed."""
    spec = item.spec
    return {"choice": spec.choices, "flag": (False, True)}.get(spec.form) or (
        _subjects(spec.cls) if spec.form == "subject" else ()
    )


def numeric_inputs(check, base):
    """A typical value for each numeric input, even one that the example leaves out or at zero."""
    found = {}
    for name, item in check.inputs.items():
        spec = item.spec
        if spec.form in ("number", "count") and not base[name]:
            alike = [base[other] for other, it in check.inputs.items() if it.spec.kind is spec.kind and base[other]]
            alike = [value for value in alike if isinstance(magnitude(value), float)]
            usual = quantity(10 * spec.kind.unit("si").size if spec.kind.names[0] else 0.5, spec.kind)
            found[name] = 2 if spec.form == "count" else alike[0] / 2 if alike else usual
        elif spec.form in ("number", "count", "list", "tuple") and base[name]:
            found[name] = base[name]
    return found


def _random_changes(check, numbers, rng):
    changes = {}
    share, reach = rng.choice((0.2, 0.4, 0.8)), rng.choice((1.5, 3, 8))
    for name, item in check.inputs.items():
        spec = item.spec
        if rng.random() > share:
            continue
        if spec.optional and rng.random() < 0.15:
            changes[name] = None
        elif picked := options(item):
            changes[name] = rng.choice(picked)
        elif name in numbers:
            value = scaled(numbers[name], spec, lambda: reach ** rng.uniform(-1, 1))
            if spec.limits and spec.form == "number":
                low, high = spec.limits.low, spec.limits.high
                value = value * rng.choice((1, 1, 1, 0, 1 if low == 0 else -1))
                value = low if low is not None and value < low else high if high is not None and value > high else value
            changes[name] = value
    return changes


def trials(check):
    """The example, each choice, flag and kind of section in turn, and random changes to several inputs at once."""
    example = Trial({}, check(**check.example), None)
    base, rng = example.result.inputs, random.Random(check.id)
    numbers = numeric_inputs(check, base)
    single = [{name: value} for name, item in check.inputs.items() for value in options(item) if value != base[name]]
    single += [{name: value} for name, value in numbers.items() if not base[name]]
    single += [{name: None} for name, item in check.inputs.items() if item.spec.optional and base[name] is not None]
    rare = RARE_CASES.get(check.id, [])
    count = DEPTH * max(10, min(30, 500 // (1 + len(example.result.sheet().rows))))
    several = [_random_changes(check, numbers, rng) for _ in range(count)]
    return [example, *(attempt(check, changes) for changes in single + several + rare if changes)]


trials_of = lru_cache(maxsize=1)(trials)


def new_branches(found):
    """The trials that reach a line of the sheet that no earlier one has."""
    seen, kept = set(), []
    for trial in found:
        keys = {entry.key.rpartition(".")[0] for entry in trial.result._trace.entries} if trial.result else set()
        if keys - seen or not trial.changes:
            kept.append(trial)
            seen |= keys
    return kept
