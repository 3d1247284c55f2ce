"""Reads from the headers' text what a compiled program cannot tell cheaply or at all: which header
provides each name, and the values of default arguments."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

COMMENT = re.compile(r"//[^\n]*|/\*.*?\*/", re.DOTALL)
PRIVATE = r"private:(?:(?!public:|protected:| \};).)*"
DECLARED = re.compile(
    r"\b(?:class|struct) (?:NBTFLOW_API )?(\w+)(?: final)? ?(?::[^:;][^;{]*)?\{\}"
    r"|\b(?:using|concept) (\w+) ?="
    r"|\bconstexpr [^;(){}=]*?(\w+) ?[={]"
    r"|[\w>&*] (\w+)\("
)


def public_headers(include: Path) -> list[str]:
    found = (file.relative_to(include) for file in include.rglob("*.hpp"))
    return sorted(str(file) for file in found if "detail" not in file.parts)


def code_of(file: Path) -> str:
    return COMMENT.sub("", file.read_text())


def macros_of(file: Path) -> dict[str, str]:
    return dict(re.findall(r"^#define (\w+) *(.*)", code_of(file), re.MULTILINE))


def outline(file: Path, keeps_classes: bool) -> str:
    """The code on one line, without `detail`, and with bodies emptied."""
    code = " ".join(re.sub(r"^#.*", "", code_of(file), flags=re.MULTILINE).split())
    kept = ""
    is_open = [True]
    for piece in re.split(r"([{}])", code):
        if piece == "{":
            head = re.split(r"[;{}]", kept)[-1]
            is_scope = re.search(r"\bnamespace \w+ $", head) and "detail" not in head
            is_class = re.search(r"\b(class|struct) [^()]*$", head)
            is_class = is_class if keeps_classes and not re.search(PRIVATE + "$", kept) else None
            kept += piece if is_open[-1] else ""
            is_open.append(is_open[-1] and bool(is_scope or is_class))
            continue
        if piece == "}":
            is_open.pop()
        kept += piece if is_open[-1] else ""
    return kept


def names_in(file: Path) -> set[str]:
    found = {match[match.lastindex or 0] for match in DECLARED.finditer(outline(file, False))}
    return found - {"requires"} | set(macros_of(file))


def includes_of(include: Path, header: str) -> list[str]:
    found = []
    for name in re.findall(r'^#include [<"](.*)[>"]', code_of(include / header), re.MULTILINE):
        for file in (include / name, (include / header).parent / name):
            if file.is_file():
                found.append(str(file.resolve().relative_to(include.resolve())))
    return found


def default_arguments(file: Path) -> Iterator[str]:
    """Such as `begin_list(_, _, unknown_size)`. Private and deleted functions are left out."""
    code = re.sub(PRIVATE + r"|[^;{}]*= delete;", "", outline(file, True))
    for name, parameters in re.findall(r"(\w+)\(((?:[^()]|\([^()]*\))*)\)", code):
        flat = None
        while flat != parameters:
            flat, parameters = parameters, re.sub(r"<[^<>]*>", "", parameters)
        values = [each.partition(" = ")[2].strip() or "_" for each in parameters.split(",")]
        if set(values) != {"_"}:
            yield f"{name}({', '.join(values)})"


def describe(include: Path) -> dict[str, Any]:
    public = public_headers(include)
    every = [str(file.relative_to(include)) for file in sorted(include.rglob("*.hpp"))]
    return {
        "headers": {
            header: {
                "declares": sorted(names_in(include / header)) if header in public else [],
                "includes": includes_of(include, header),
            }
            for header in every
        },
        "default_arguments": sorted(
            call for header in public for call in default_arguments(include / header)
        ),
    }


def provided(headers: dict[str, Any], header: str) -> set[str]:
    reached = [header]
    for each in reached:
        reached += [name for name in headers[each]["includes"] if name not in reached]
    return {name for each in reached for name in headers[each]["declares"]}


def keeps_defaults(old: str, new: str) -> bool:
    (old_name, old_values), (new_name, new_values) = (c[:-1].split("(", 1) for c in (old, new))
    before, after = old_values.split(", "), new_values.split(", ")
    return (
        old_name == new_name
        and len(after) >= len(before)
        and all(value in ("_", now) for value, now in zip(before, after, strict=False))
    )


def breaks(old: dict[str, Any], new: dict[str, Any]) -> Iterator[str]:
    for header in old["headers"]:
        if "/detail/" in header:
            continue
        if header not in new["headers"]:
            yield f"<{header}> is gone"
            continue
        for name in sorted(provided(old["headers"], header) - provided(new["headers"], header)):
            yield f"<{header}> no longer provides {name}"
    # Functions of different classes may share a name, so each declaration answers for one only.
    left = sorted(new["default_arguments"], key=len)
    for call in sorted(old["default_arguments"], key=lambda call: -call.count(",")):
        kept = call if call in left else next((c for c in left if keeps_defaults(call, c)), None)
        if kept is None:
            yield f"the default arguments of {call} have changed"
        else:
            left.remove(kept)
