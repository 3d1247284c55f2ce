"""Another library's filters as conditions.

Each keeps at least the rows that the filter keeps, and is None where that is not certain. The
library then applies its own filter to what is left, so the answer is always its own.
"""

import math
import re
from collections.abc import Iterable, Mapping
from typing import Any

# A condition on `layer` adds rows. The others are words of the language.
_NEVER_NAMED = {"layer", "and", "or", "not", "in"}
_MOST_ALTERNATIVES = 200


def comparison(types: Mapping[str, str], name: str, operator: str, value: Any) -> str | None:
    """The operator is one of == != < <= > >=, or ~ for any test that needs a part of the text."""
    literal = _literal(_type_of(types, name), operator, value)
    if literal is None:
        return None
    # To Polars and Spark, NaN is greater than every number.
    if types[name] == "float64" and ">" in operator:
        return f"({name} {operator} {literal} or {name} == NaN)"
    return f"{name} {operator} {literal}"


def membership(types: Mapping[str, str], name: str, values: Iterable[Any]) -> str | None:
    literals = [_literal(_type_of(types, name), "==", value) for value in values]
    if None in literals or not 0 < len(literals) <= _MOST_ALTERNATIVES:
        return None
    return f"{name} in ({', '.join(map(str, literals))})"


def presence(types: Mapping[str, str], name: str) -> str | None:
    return name if _type_of(types, name) else None


def any_of(conditions: list[str | None]) -> str | None:
    if None in conditions or not 0 < len(conditions) <= _MOST_ALTERNATIVES:
        return None
    return f"({' or '.join(map(str, conditions))})"


def _type_of(types: Mapping[str, str], name: str) -> str:
    """Empty unless a condition that names the column surely means it."""
    is_word = re.fullmatch(r"[A-Za-z_]\w*", name, re.ASCII) and name.lower() not in _NEVER_NAMED
    return types.get(name, "") if is_word else ""


def _literal(kind: str, operator: str, value: Any) -> str | None:
    if kind == "string":
        # Other text may have been changed on its way into Arrow, or sort in another order. And
        # since == accepts other spellings of an id or a UUID, != would drop too much.
        is_plain = isinstance(value, str) and re.fullmatch(r"[ !#-\[\]-~]+", value)
        return f'"{value}"' if is_plain and operator in ("==", "~") else None
    if type(value) is bool and kind == "bool":
        return str(int(value))
    if type(value) is int and kind.startswith("int") and -(2**63) <= value < 2**63:
        return str(value)
    if type(value) is float and kind == "float64" and math.isfinite(value):
        return f"{value:.17e}d"
    return None
