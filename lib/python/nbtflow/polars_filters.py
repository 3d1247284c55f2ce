"""Reads a Polars filter, to find the conditions that it implies.

Polars shows an expression only as JSON, whose form it may change. What is not understood gives no
condition, which costs time and never rows.
"""

import io
import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

import polars

from . import conditions

_OPERATORS = {"Eq": "==", "NotEq": "!=", "Lt": "<", "LtEq": "<=", "Gt": ">", "GtEq": ">="}
_MIRRORED = str.maketrans("<>", "><")
_NOT_UNDERSTOOD = (
    LookupError,
    TypeError,
    ValueError,
    RecursionError,
    polars.exceptions.PolarsError,
)


def implied_conditions(predicate: polars.Expr, types: Mapping[str, str]) -> list[str]:
    try:
        tree = json.loads(predicate.meta.serialize(format="json"))
    except _NOT_UNDERSTOOD:
        return []
    return _all_of(tree, types)


def _all_of(node: Any, types: Mapping[str, str]) -> list[str]:
    try:
        return [condition for condition in _implied(node, types) if condition]
    except _NOT_UNDERSTOOD:
        return []


def _operands(node: Any, operator: str) -> Iterator[Any]:
    """Those of a chain of And or of Or, which would otherwise become nested parentheses."""
    binary = node.get("BinaryExpr") if isinstance(node, dict) else None
    if binary and binary["op"] in (operator, f"Logical{operator}"):
        yield from _operands(binary["left"], operator)
        yield from _operands(binary["right"], operator)
    else:
        yield node


def _implied(node: Any, types: Mapping[str, str]) -> list[str | None]:
    if len(parts := list(_operands(node, "And"))) > 1:
        return [condition for part in parts for condition in _all_of(part, types)]
    if len(parts := list(_operands(node, "Or"))) > 1:
        return [conditions.any_of([" and ".join(_all_of(part, types)) or None for part in parts])]
    match node:
        case {"Column": name}:
            return [conditions.comparison(types, name, "==", True)]
        case {"BinaryExpr": {"left": {"Column": name}, "op": operator, "right": value}}:
            return [conditions.comparison(types, name, _OPERATORS[operator], _constant(value))]
        case {"BinaryExpr": {"left": value, "op": operator, "right": {"Column": name}}}:
            mirrored = _OPERATORS[operator].translate(_MIRRORED)
            return [conditions.comparison(types, name, mirrored, _constant(value))]
        case {"Function": {"input": [{"Column": name}, *arguments], "function": function}}:
            return _implied_by_call(function, name, [_constant(one) for one in arguments], types)
    return []


def _implied_by_call(
    function: Any, name: str, arguments: list[Any], types: Mapping[str, str]
) -> list[str | None]:
    match function, arguments:
        case {"Boolean": "IsNotNull"}, []:
            return [conditions.presence(types, name)]
        case {"Boolean": {"IsIn": _}}, [list(values)]:
            return [conditions.membership(types, name, values)]
        case {"Boolean": {"IsBetween": _}}, [least, most]:
            bounds = {">=": least, "<=": most}
            return [conditions.comparison(types, name, *bound) for bound in bounds.items()]
        case {"StringExpr": "StartsWith" | "EndsWith" | {"Contains": {"literal": True}}}, [text]:
            return [conditions.comparison(types, name, "~", text)]
        case {"StringExpr": {"Contains": _}}, [str(pattern)]:
            # Only plain words, which mean the same in every kind of regular expression.
            words = [re.fullmatch(r"\^?([\w :/-]+)\$?", word) for word in pattern.split("|")]
            parts = [word and conditions.comparison(types, name, "~", word[1]) for word in words]
            return [conditions.any_of(parts)]
    return []


def _constant(node: Any) -> Any:
    """Polars itself decodes it. Raises KeyError for anything but a literal."""
    literal = polars.Expr.deserialize(
        io.StringIO(json.dumps({"Literal": node["Literal"]})), format="json"
    )
    (value,) = polars.select(literal).to_series().to_list()
    return value
