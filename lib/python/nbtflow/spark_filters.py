"""Spark's filters in nbtflow's terms. Each result keeps at least the rows that Spark would."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from .conditions import comparison, membership

Box: TypeAlias = tuple[int, int, int, int]

_LEAST, _MOST = -(2**31), 2**31 - 1
WHOLE_WORLD: Box = (_LEAST, _LEAST, _MOST, _MOST)

# By name, since PySpark 4.0 lacks the classes.
_OPERATORS = {
    "EqualTo": "==",
    "EqualNullSafe": "==",
    "LessThan": "<",
    "LessThanOrEqual": "<=",
    "GreaterThan": ">",
    "GreaterThanOrEqual": ">=",
    "StringContains": "~",
    "StringStartsWith": "~",
    "StringEndsWith": "~",
}


def _comparisons(filters: Sequence[Any]) -> Iterator[tuple[str, str, Any]]:
    for one in filters:
        kind, attribute = type(one).__name__, list(getattr(one, "attribute", []))
        if len(attribute) != 1:
            continue
        if kind in _OPERATORS:
            yield attribute[0], _OPERATORS[kind], one.value
        elif kind == "In" and one.value and all(type(value) is int for value in one.value):
            yield attribute[0], ">=", min(one.value)
            yield attribute[0], "<=", max(one.value)


def conditions(filters: Sequence[Any], types: Mapping[str, str]) -> list[str]:
    found = [comparison(types, *one) for one in _comparisons(filters)]
    found += [
        membership(types, one.attribute[0], one.value)
        for one in filters
        if type(one).__name__ == "In" and len(one.attribute) == 1
    ]
    return [condition for condition in found if condition]


def dimension(filters: Sequence[Any]) -> str | None:
    found = (value for *test, value in _comparisons(filters) if test == ["dimension", "=="])
    return next(found, None)


def box(filters: Sequence[Any]) -> Box:
    """The blocks of the chunks that bounds on chunk_x and chunk_z leave."""
    corners = list(WHOLE_WORLD)
    for name, operator, value in _comparisons(filters):
        if name not in ("chunk_x", "chunk_z") or type(value) is not int or abs(value) >= 2**26:
            continue
        axis = int(name == "chunk_z")
        if "<" not in operator:
            corners[axis] = max(corners[axis], value * 16)
        if ">" not in operator:
            corners[axis + 2] = min(corners[axis + 2], value * 16 + 15)
    return corners[0], corners[1], corners[2], corners[3]
