"""Usage: record.py RELEASE [PART...]

Writes the interface of a release into test/compatibility/RELEASE. Run it on the release's commit,
through `./dev record-release`. The parts are cpp, command and python; the default is all three.
"""

import json
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

import commands
import cpp_uses
import headers
import python_names
import results
import stored

ROOT = Path(__file__).resolve().parents[3]


def as_json(value: Any, levels: int, indent: str = "") -> str:
    """Breaks lines in the outer levels only, so that each fact has one line."""
    if levels == 0 or not isinstance(value, dict | list) or not value:
        return json.dumps(value)
    inner = indent + " "
    if isinstance(value, list):
        items, ends = [as_json(item, 0) for item in value], "[]"
    else:
        items = [f"{json.dumps(k)}: {as_json(v, levels - 1, inner)}" for k, v in value.items()]
        ends = "{}"
    return f"{ends[0]}\n{inner}" + f",\n{inner}".join(items) + f"\n{indent}{ends[1]}"


def record_cpp(folder: Path) -> None:
    include = ROOT / "include"
    public = headers.public_headers(include)
    macros = {k: v for header in public for k, v in headers.macros_of(include / header).items()}
    (folder / "interface.cpp").write_text(cpp_uses.program(folder, include, public, macros))
    (folder / "headers.json").write_text(as_json(headers.describe(include), 2) + "\n")


def record_command(folder: Path) -> None:
    nbtflow = Path(os.environ["NBTFLOW_BUILD"], "nbtflow").resolve()
    (folder / "commands.json").write_text(as_json(commands.describe(nbtflow), 3) + "\n")
    stored.record(nbtflow, folder / "stored.tar.xz")
    with tempfile.TemporaryDirectory() as files:
        stored.unpack(folder / "stored.tar.xz", Path(files))
        found = results.describe(nbtflow, Path(files))
    (folder / "results.json").write_text(as_json(found, 1) + "\n")


def record_python(folder: Path) -> None:
    (folder / "python.json").write_text(
        as_json(python_names.without_imports(python_names.describe()), 1) + "\n"
    )


def main() -> None:
    parts = {"cpp": record_cpp, "command": record_command, "python": record_python}
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(parts):
        sys.exit(__doc__)
    folder = ROOT / "test/compatibility" / sys.argv[1]
    folder.mkdir(exist_ok=True)
    for part in sys.argv[2:] or parts:
        parts[part](folder)


if __name__ == "__main__":
    main()
