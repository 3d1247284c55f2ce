"""Reads every command's arguments and flags from its help, and compares two such lists."""

import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any


def help_rows(nbtflow: Path, words: list[str]) -> tuple[str, list[tuple[str, str, str]]]:
    """The usage line, and the section, term and explanation of each row."""
    text = subprocess.check_output([nbtflow, *words, "--help"], text=True)
    usage = re.split(r"^Usage: ", text, flags=re.MULTILINE)[1].split("\n\n")[0]
    rows = []
    for title, body in re.findall(r"^(\w[^\n]*):\n((?:  .*\n)+)", text, re.MULTILINE):
        for row in re.sub(r"\n {7,}", "  ", body).splitlines():
            term, _, explanation = row.strip().partition("  ")
            rows.append((title, term, " ".join(explanation.split())))
    return usage, rows


def choices_in(explanation: str) -> list[str]:
    listed = re.search(r"\[([\w, .-]+)\]$", explanation)
    return listed[1].split(", ") if listed else []


def describe_command(nbtflow: Path, name: str) -> dict[str, Any]:
    usage, rows = help_rows(nbtflow, name.split())
    explanations = {term: text for title, term, text in rows if title == "Arguments"}
    arguments = [
        {
            "name": word.strip("[]."),
            "required": not word.startswith("["),
            "repeats": "..." in word,
            "choices": choices_in(explanations[word.strip("[].")]),
        }
        for word in re.sub(r"--\S+ \S+", "", usage).split()
        if word.strip("[].") in explanations
    ]
    flags = {}
    for title, term, explanation in rows:
        flag = re.fullmatch(r"(?:(-\w), )?(--[\w-]+)(?: (\S+))?", term)
        if flag and title != "Examples":
            flags[flag[2]] = {
                "short": flag[1],
                "takes_value": flag[3] is not None,
                "required": flag[2] in usage.split(),
                "choices": choices_in(explanation),
            }
    return {"arguments": arguments, "flags": flags}


def describe(nbtflow: Path) -> dict[str, Any]:
    rows = help_rows(nbtflow, [])[1]
    names = [term for title, term, text in rows if title != "Examples" and text]
    return {name: describe_command(nbtflow, name) for name in names}


def narrowings(old: dict[str, Any], new: dict[str, Any]) -> Iterator[str]:
    """Of one argument or flag."""
    if new["required"] and not old["required"]:
        yield "is now required"
    if old.get("repeats") and not new["repeats"]:
        yield "no longer repeats"
    if old.get("short") and old["short"] != new["short"]:
        yield f"is no longer {old['short']}"
    if old.get("takes_value") != new.get("takes_value"):
        yield "has gained or lost its value"
    if new["choices"] and not old["choices"]:
        yield "now takes only some values"
    for choice in old["choices"]:
        if new["choices"] and choice not in new["choices"]:
            yield f"no longer takes {choice}"


def breaks(old: dict[str, Any], new: dict[str, Any]) -> Iterator[str]:
    for name, before in old.items():
        if name not in new:
            yield f"the command {name} is gone"
            continue
        places = [
            {**dict(enumerate(command["arguments"], 1)), **command["flags"]}
            for command in (before, new[name])
        ]
        for key in {**places[0], **places[1]}:
            label = f"{name} {key}" if isinstance(key, str) else f"argument {key} of {name}"
            if key not in places[1]:
                yield f"{label} is gone"
            elif key in places[0]:
                yield from (f"{label} {how}" for how in narrowings(places[0][key], places[1][key]))
            elif places[1][key]["required"]:
                yield f"{label} is new and required"
