"""Usage: lint.py BUILD [FOLDER...]

Runs the linters on the project, or on some folders. Most of clang-tidy's time goes into the
headers, so it sees the files of each Meson target as one translation unit.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = [".ci", "benchmarks", "dev", "docs", "fuzz", "include", "lib", "test"]
CLANG_TIDY = os.environ.get("CLANG_TIDY", "clang-tidy")
COMMON_FLAGS = ["-std=c++20", *(f"-I{ROOT / folder}" for folder in ("include", "lib", "test"))]


def files_under(folders: list[str]) -> list[Path]:
    found: set[Path] = set()
    for folder in folders:
        path = ROOT / folder
        if not path.exists():
            sys.exit(f"lint: there is no {folder}")
        found.update(file for file in [path, *path.rglob("*")] if file.is_file())
    return sorted(file for file in found if not {"__pycache__", "node_modules"} & set(file.parts))


def is_shell_script(file: Path) -> bool:
    with file.open("rb") as stream:
        return re.match(rb"#!.*\b(ba)?sh\b", stream.readline(80)) is not None


def preprocessor_flags(command: str) -> list[str]:
    """All that clang needs of a command line for g++. Assertions stay on."""
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    return [w for w in words if w.startswith(("-D", "-I", "-isystem")) and w != "-DNDEBUG"]


def sources_of(target: dict[str, Any]) -> Iterator[Path]:
    """Of a target that Meson compiles as one file, it lists only that file."""
    for part in target["target_sources"]:
        yield from map(Path, part.get("sources", []))
        for unit in part.get("generated_sources", []):
            if re.search(r"-unity\d+\.cpp$", unit):
                included = re.findall(r'#include *[<"](.*)[>"]', Path(unit).read_text())
                yield from (Path(file).resolve() for file in included)


def translation_units(build: Path, sources: list[Path]) -> dict[str, tuple[list[Path], list[str]]]:
    """The sources and flags of each unit. A file that the build lacks is a unit of its own."""
    targets = json.loads((build / "meson-info/intro-targets.json").read_text())
    flags_of_target = {
        entry["output"].split(".p/")[0]: preprocessor_flags(entry["command"])
        for entry in json.loads((build / "compile_commands.json").read_text())
    }
    left = set(sources)
    units = {}
    for target in targets:
        name = os.path.relpath(target["filename"][0], build)
        files = [file for file in sources_of(target) if file in left]
        if files and name in flags_of_target:
            units[name] = (files, flags_of_target[name])
            left.difference_update(files)
    units.update({str(file.relative_to(ROOT)): ([file], []) for file in sorted(left)})
    return units


def tidy_command(build: Path, name: str, files: list[Path], flags: list[str]) -> list[str]:
    unit = build / "lint" / (name.replace("/", "-") + ".cpp")
    unit.parent.mkdir(exist_ok=True)
    unit.write_text("".join(f'#include "{file}"  // NOLINT\n' for file in files))
    config = next(up / ".clang-tidy" for up in files[0].parents if (up / ".clang-tidy").exists())
    # Each unit answers for its own folders, so that a fault in a header is reported once.
    folders = {str(file.parent.relative_to(ROOT)) for file in files}
    folders |= {f.replace("lib/", "include/nbtflow/", 1) for f in folders if f.startswith("lib/")}
    own = "(" + "|".join(sorted(folders)) + ")/"
    options = ["--quiet", f"--config-file={config}", f"--header-filter={own}"]
    return [CLANG_TIDY, *options, str(unit), "--", *COMMON_FLAGS, *flags]


def passes(name: str, command: list[str], build: Path) -> bool:
    start = time.monotonic()
    done = subprocess.run(
        command, cwd=build, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False
    )
    good = done.returncode == 0
    details = "" if good else re.sub(r"\d+ warnings? generated.\n", "", done.stdout)
    verdict = "ok" if good else "FAILED"
    print(f"{details}{name}: {verdict} ({time.monotonic() - start:.0f} s)", flush=True)
    return good


def main(build: Path, folders: list[str]) -> int:
    files = files_under(folders or [folder for folder in FOLDERS if (ROOT / folder).exists()])
    cpp = [str(file) for file in files if file.suffix in (".cpp", ".hpp")]
    python = [str(file) for file in files if file.suffix in (".py", ".pyi")]
    shell = [str(file) for file in files if is_shell_script(file)]
    checks = {
        name: [*command, *subjects]
        for name, command, subjects in [
            ("clang-format", ["clang-format", "--dry-run", "--Werror"], cpp),
            ("ruff check", ["ruff", "check", "--no-cache"], python),
            ("ruff format", ["ruff", "format", "--no-cache", "--diff"], python),
            ("shellcheck", ["shellcheck"], shell),
        ]
        if subjects
    }
    units = translation_units(build, [file for file in files if file.suffix == ".cpp"])
    for name in sorted(units, key=lambda name: -len(units[name][0])):
        checks[f"clang-tidy {name}"] = tidy_command(build, name, *units[name])

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        results = list(pool.map(lambda check: passes(*check, build), checks.items()))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), sys.argv[2:]))
