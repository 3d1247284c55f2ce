"""The ways to declare a column's type."""

from collections.abc import Mapping
from typing import Any, TypeAlias, get_args, get_origin

from .errors import UsageError

#: A spelled type, bool, int, float, str, list[T], dict[str, T], or a dict of a struct's fields.
ColumnType: TypeAlias = "str | type | Mapping[str, ColumnType] | list[ColumnType]"

_PLAIN: dict[object, str] = {bool: "bool", int: "int64", float: "float64", str: "string"}


def _spelled(kind: Any) -> str:
    """The type as the library spells it. The library finds the mistakes in a string."""
    if isinstance(kind, str):
        return kind
    if isinstance(kind, Mapping):
        fields = (f"{_quoted(name)}: {_spelled(field)}" for name, field in kind.items())
        return f"struct<{', '.join(fields)}>"
    if isinstance(kind, list):
        if len(kind) == 1:
            return f"list<{_spelled(kind[0])}>"
    elif get_origin(kind) in (list, dict):
        name = "list" if get_origin(kind) is list else "map"
        return f"{name}<{', '.join(map(_spelled, get_args(kind)))}>"
    elif isinstance(kind, type) and kind in _PLAIN:
        return _PLAIN[kind]
    elif not isinstance(kind, type):
        return str(kind)  # Such as pyarrow.int32().
    raise UsageError(
        f"{kind!r} is no type of a column\n"
        '  hint: write int, "int16", list[float], dict[str, int], {"id": str} or [{"id": str}]'
    )


def _quoted(name: object) -> str:
    return '"' + str(name).replace('"', '""') + '"'
