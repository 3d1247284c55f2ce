"""Lists what a script can rely on in the Python package, as sentences about each public name."""

import dataclasses
import importlib
import inspect
import pkgutil
import re
import sys
import typing
from collections.abc import Iterator
from typing import Any

INTERNAL_MODULES = {
    "column_types",
    "conditions",
    "documents",
    "grids",
    "parquet",
    "polars_filters",
    "polars_frame",
    "rewriting",
    "schematics",
    "spark_filters",
    "world",
}
# Scripts get these from functions, and never make one.
NEVER_CONSTRUCTED = {"Document", "Events", "Grid", "Rows", "Split", "World"}
PROTOCOLS = re.compile(
    r"__(arrow_c_\w+|(get|set|del)item|contains|iter|next|len|i?or|enter|exit)__"
)
REQUIRES = "requires "


def is_ours(value: Any) -> bool:
    return getattr(value, "__module__", "").partition(".")[0] == "nbtflow"


def choice_facts(name: str, annotation: Any) -> Iterator[str]:
    for each in typing.get_args(annotation):
        if typing.get_origin(annotation) is typing.Literal:
            yield f"{name} may be {each!r}"
        else:
            yield from choice_facts(name, each)


def signature_facts(function: Any) -> Iterator[str]:
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:  # It is written in C.
        return
    for place, parameter in enumerate((p for p in parameters if p.name != "self"), 1):
        name = parameter.name
        if parameter.kind is parameter.VAR_POSITIONAL:
            yield "takes any number of arguments"
        elif parameter.kind is parameter.VAR_KEYWORD:
            unpacked = re.fullmatch(r"Unpack\[(\w+)\]", str(parameter.annotation))
            if not unpacked:
                yield "takes any keyword"
                continue
            options = getattr(sys.modules[function.__module__], unpacked[1])
            for option, annotation in options.__annotations__.items():
                yield f"takes {option}="
                yield from choice_facts(option, annotation)
        else:
            if parameter.kind is not parameter.KEYWORD_ONLY:
                yield f"argument {place} is {name}"
            if parameter.kind is not parameter.POSITIONAL_ONLY:
                yield f"takes {name}="
            is_required = parameter.default is parameter.empty
            yield REQUIRES + name if is_required else f"{name} defaults to {parameter.default!r}"
            yield from choice_facts(name, parameter.annotation)


def class_facts(name: str, kind: type) -> Iterator[tuple[str, list[str]]]:
    bases = [base.__name__ for base in kind.__mro__[1:-1]]
    facts = [f"is a {base}" for base in bases if not base.startswith(("_", "pybind11"))]
    members = {member for base in kind.__mro__ if is_ours(base) for member in vars(base)}
    if typing.is_typeddict(kind):
        facts += [f"has the key {key}" for key in kind.__annotations__]
    elif kind.__name__ not in NEVER_CONSTRUCTED and members & {"__init__", "__new__"}:
        facts += signature_facts(kind)
    if hasattr(kind, "_fields"):
        facts.append(f"unpacks into {', '.join(kind._fields)}")
    yield name, facts
    if dataclasses.is_dataclass(kind):
        members |= {field.name for field in dataclasses.fields(kind)}
    for member in sorted(members):
        if not member.startswith("_"):
            value = getattr(kind, member, None)
            facts = ["is callable", *signature_facts(value)] if callable(value) else ["is a value"]
            yield f"{name}.{member}", facts
        elif PROTOCOLS.fullmatch(member):
            yield f"{name}.{member}", []


def describe() -> dict[str, list[str]]:
    package = importlib.import_module("nbtflow")
    found: dict[str, list[str]] = {}
    values = {f"nbtflow.{name}": getattr(package, name, None) for name in package.__all__}
    values |= {f"nbtflow.{n}": getattr(package, n, None) for n in ("__version__", "version")}
    for each in pkgutil.iter_modules(package.__path__):
        if each.name.startswith("_") or each.name in INTERNAL_MODULES:
            continue
        module = importlib.import_module(f"nbtflow.{each.name}")
        for name, value in vars(module).items():
            if not name.startswith("_") and is_ours(value):
                values[f"{module.__name__}.{name}"] = value
    for name, value in values.items():
        if inspect.isclass(value):
            found.update(class_facts(name, value))
        elif value is not None:
            found[name] = list(signature_facts(value)) if callable(value) else []
    return found


def without_imports(found: dict[str, list[str]]) -> dict[str, list[str]]:
    """For the record: a module is not held to what it merely imports, or to a second listing."""
    package = importlib.import_module("nbtflow")
    kept = {}
    for name, facts in found.items():
        parts = name.split(".")
        module = sys.modules.get(".".join(parts[:2]))
        if module is None:
            kept[name] = facts
        elif getattr(module, parts[2]).__module__ == module.__name__:
            if parts[2] not in package.__all__:
                kept[name] = facts
            elif len(parts) == 3:
                kept[name] = []
    return kept


def breaks(old: dict[str, list[str]], new: dict[str, list[str]]) -> Iterator[str]:
    for name, facts in old.items():
        if name not in new:
            yield f"{name} is gone"
        elif facts:
            for fact in facts:
                if fact not in new[name] and not fact.startswith(REQUIRES):
                    yield f"{name}: no longer true: {fact}"
            for fact in new[name]:
                if fact not in facts and fact.startswith(REQUIRES):
                    yield f"{name} now {fact}"
