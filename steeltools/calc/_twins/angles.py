"""Follows degrees and radians through a function's source, and refuses where one is taken for the other.

An ``Angle`` is a plain number of degrees, so nothing at run time could tell ``math.sin`` that it is not radians.
"""

import ast
import math
from typing import Any

from steeltools._text import Text
from steeltools.calc._specs import Spec, _field_specs, spec_of

DEGREES, RADIANS, CONVERSION = "degrees", "radians", "conversion"
_FACTORS = (math.pi, 180, 360, math.pi / 180, 180 / math.pi)
_TAKES = dict.fromkeys(("sin", "cos", "tan", "degrees", "rad2deg"), RADIANS)
_TAKES |= dict.fromkeys(("sind", "cosd", "tand", "radians", "deg2rad"), DEGREES)
_GIVES = dict.fromkeys("asin acos atan atan2 arcsin arccos arctan arctan2 radians deg2rad".split(), RADIANS)
_GIVES |= dict.fromkeys(("atand", "degrees", "rad2deg"), DEGREES)
_KEEPS = set("abs fabs absolute min max minimum maximum sum float round given array asarray linspace arange".split())
_KEEPS |= {"list", "tuple", "sorted", "reversed", "clip", "mean", "ceil", "floor"}
_WRONG = {
    DEGREES: Text("This angle is in degrees, and is used as radians. Use sind, cosd or tand, or multiply by pi / 180."),
    RADIANS: Text("This angle is in radians, and is used as degrees. Use atand, or multiply by 180 / pi."),
}


def _of_spec(spec: Spec | None) -> Any:
    """What an annotation says: degrees, a record's class, or nothing."""
    if spec is None:
        return None
    if spec.items:
        return next(filter(None, map(_of_spec, spec.items)), None)
    return spec.cls or (DEGREES if spec.form == "number" and spec.kind.names[0] == "°" else None)


def _factors(node: ast.expr, power: int = 1) -> list[tuple[ast.expr, int]]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        return _factors(node.left, power) + _factors(node.right, -power if isinstance(node.op, ast.Div) else power)
    return [(node, power)]


class _Follower:
    """One pass over a function, in the order of its text. A name holds what was last assigned to it."""

    def __init__(self, written: Any, program: Any, arguments: dict[str, Any], calling: tuple[Any, ...]) -> None:
        self.written, self.scope, self.calling = written, program.scope, (*calling, written)
        self.names = {name: _of_spec(spec) or arguments.get(name) for name, spec in written.specs.items()}
        self.returned = self.names.pop("return", None)
        for statement in program.tree().body:
            self.unit(statement)

    def expect(self, node: ast.AST, found: Any, wanted: Any) -> Any:
        if {found, wanted} == {DEGREES, RADIANS}:
            raise self.written.source.refuse(node, _WRONG[found])
        return wanted or found

    def joined(self, nodes: Any) -> Any:
        found = [self.unit(node) for node in nodes]
        return next((unit for unit in (DEGREES, RADIANS) if unit in found), None)

    def assign(self, target: ast.AST, unit: Any) -> None:
        self.names |= {node.id: unit for node in ast.walk(target) if isinstance(node, ast.Name)}

    def unit(self, node: Any) -> Any:
        """What an expression holds. A statement is followed, and holds nothing."""
        match node:
            case ast.Name(name) if name in self.names:
                return self.names[name]
            case ast.Name() | ast.Constant():
                value: Any = node.value if isinstance(node, ast.Constant) else self.scope.of(node)
                converts = type(value) in (int, float) and any(math.isclose(value, k, rel_tol=1e-3) for k in _FACTORS)
                return CONVERSION if converts else None
            case ast.Attribute(owner, name):
                cls: Any = self.unit(owner)
                return _of_spec(_field_specs(cls).get(name)) if isinstance(cls, type) else None
            case ast.BinOp(op=ast.Mult() | ast.Div()):
                return self.product([(self.unit(factor), power) for factor, power in _factors(node)])
            case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mod(), right):
                first, second = (unit if unit != CONVERSION else None for unit in map(self.unit, (left, right)))
                return self.expect(node, second, first)
            case ast.UnaryOp(operand=inner) | ast.Subscript(inner) | ast.Starred(inner):
                return self.unit(inner)
            case ast.Tuple(items) | ast.List(items) | ast.BoolOp(values=items):
                return self.joined(items)
            case ast.IfExp(test, body, other):
                self.unit(test)
                return self.joined((body, other))
            case ast.ListComp(item, loops) | ast.GeneratorExp(item, loops):
                for loop in loops:
                    self.assign(loop.target, self.unit(loop.iter))
                return self.unit(item)
            case ast.Call():
                return self.call(node)
            case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)) if len(targets) == len(values):
                for target, unit in zip(targets, list(map(self.unit, values)), strict=True):
                    self.assign(target, unit)
            case ast.Assign([target, *_], value):
                self.assign(target, self.unit(value))
            case ast.AugAssign(target, op, value):
                self.assign(target, self.unit(ast.copy_location(ast.BinOp(target, op, value), node)))
            case ast.AnnAssign(target, annotation, value) if value:
                self.assign(target, self.expect(node, self.unit(value), self.annotated(annotation)))
            case ast.For(target, items, body):
                self.assign(target, self.unit(items))
                self.joined(body)
            case ast.Return(value) if value:
                declared = _of_spec(self.written.specs.get("return"))
                found = self.unit(value)
                self.returned = (
                    self.returned or found if isinstance(value, ast.Tuple) else self.expect(node, found, declared)
                )
            case _:
                self.joined(ast.iter_child_nodes(node))
        return None

    def annotated(self, annotation: ast.expr) -> Any:
        try:
            return _of_spec(spec_of(self.scope.evaluate(annotation)))
        except NameError:
            return None

    def product(self, factors: list[tuple[Any, int]]) -> Any:
        powers = {unit: sum(power for other, power in factors if other == unit) for unit in (DEGREES, RADIANS)}
        angle = next((unit for unit, power in powers.items() if power == 1), None)
        if not any(unit == CONVERSION for unit, _ in factors):
            return angle
        return {DEGREES: RADIANS, RADIANS: DEGREES}.get(angle or "") or (None if any(powers.values()) else CONVERSION)

    def call(self, node: ast.Call) -> Any:
        called = self.scope.of(node.func)
        units = [self.unit(argument) for argument in node.args]
        named = {keyword.arg or "": self.unit(keyword.value) for keyword in node.keywords}
        if hasattr(called, "specs"):
            given = dict(zip(called.signature.parameters, units, strict=False)) | named
            for name, unit in given.items():
                self.expect(node, unit, _of_spec(called.specs.get(name)))
            if called in self.calling or (called._fixed and not {DEGREES, RADIANS} & {*given.values()}):
                return _of_spec(called.specs.get("return"))
            return _Follower(called, called._program(), given, self.calling).returned
        name = getattr(called, "__name__", "")
        if units and name in _TAKES:
            self.expect(node, units[0], _TAKES[name])
        kept = next((unit for unit in units if unit in (DEGREES, RADIANS)), None) if name in _KEEPS else None
        return _GIVES.get(name, kept)


def check_angles(written: Any, program: Any) -> None:
    """Raise ``FormulaError`` where a step or a routine takes degrees for radians, or radians for degrees."""
    _Follower(written, program, {}, ())
