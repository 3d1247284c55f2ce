"""Runs command lines beside a release's stored files, for their exit codes and default columns."""

import json
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from stored import OTHER_FORMATS, OTHER_PLAYER, PLAYER

REGION = "world/region/r.-1.0.mca"
LEVEL = "world/level.dat"
DAMAGE = f"truncate -s 12300 {REGION}; "
# In `later`, every table has a row that differs.
LATER = "nbtflow prune world --where 'chunk_x == -3' -o later >&2; rm later/playerdata/*; "
TABLES = ["chunks", "blocks", "biomes", "block-entities", "entities", "items", "text", "players"]

ROWS = [
    "nbtflow scan world",
    "nbtflow scan world --each 'block_entities[]'",
    "nbtflow scan world --select xPos --select z=zPos --where 'xPos < 0' --where zPos",
    "nbtflow scan world --select xPos --by xPos",
    "nbtflow scan world --select xPos --select zPos --by xPos,dimension --sum zPos",
    "nbtflow scan world --select xPos --sum xPos",
    "nbtflow grep egg world",
    *(f"nbtflow list {table} world --limit 1" for table in TABLES),
    "nbtflow list items world --select Slot",
    "nbtflow list blocks world --by id",
    "nbtflow du world",
    "nbtflow du world --by path",
    "nbtflow du world --by file",
    DAMAGE + "nbtflow check world",
    "nbtflow region ls world",
    "nbtflow list items world --by id --min y --max y --avg count --sum count",
    "nbtflow list items world --columns id,modern_id,enchantments,max_stack,status --sort -count",
    "nbtflow list blocks world --columns layer,modern_id,data_version --limit 1",
    "nbtflow scan world --each 'block_entities[]' --columns match_key,match_path",
    *(f"{LATER}nbtflow diff world later --table {table} --limit 1" for table in TABLES),
]
WITH_COLUMNS = [
    *(f"{line} --format {form}" for line in ROWS for form in ("csv", "jsonl")),
    f"nbtflow diff {LEVEL} files/java.yaml --format jsonl",
    f"nbtflow set xPos 1 {REGION} -o b.mca >&2; nbtflow diff {REGION} b.mca --format jsonl",
    "nbtflow list chunks world --format selection",
]
# Each of these runs on its input, and on one that is missing.
ON_INPUT = {
    LEVEL: [
        "print {}",
        "get Data.LevelName {}",
        "get Absent {}",
        f"diff {LEVEL} {{}}",
        "convert {} new.snbt",
        "convert {} files/java.yaml",
        "convert {} files/java.yaml --force",
        *(f"convert {{}} - --to {name}" for name in OTHER_FORMATS),
        "remove 'Data.Tags[]' {} --if 'value == a'",
        "remove 'Data.Tags[]' {} --if 'value == b'",
        "edit {}",
        "browse {}",
        *(
            f"{edit} {{}}{how}"
            for edit in (
                "set Data.LevelName New",
                "set 'Data.Tags[5]' b",
                "merge Data '{{a:1}}'",
                "merge 'Data.Tags[5]' '{{a:1}}'",
                "insert Data.Tags 0 b",
                "insert 'Data.Tags[5]' 0 b",
                "remove Data.LevelName",
                "remove Absent",
            )
            for how in ("", " --in-place", " -o new.dat")
        ),
    ],
    REGION: [
        "print {} --chunk -3,2",
        "print {} --chunk -3,3",
        "region ls {}",
        "region get {} -3,2",
        "region get {} -3,3",
        "region delete {} -3,2 --in-place",
        "region delete {} -3,3 --in-place",
        "region recompress {} --compression gzip --in-place",
        "region recompress {} --compression zlib --in-place",
    ],
    "expected/world.region.-3,2.nbt": [f"region put {REGION} -3,2 {{}} --in-place"],
    "world": [
        "grep egg {}",
        "grep nowhere {}",
        "scan {} --select xPos --count",
        "scan {} --select Absent",
        "list items {}",
        "list items {} --where 'count > 99'",
        "du {}",
        "check {}",
        "repair {}",
        "map {} --value InhabitedTime -o map.png",
        "map {} --table entities",
        "prune {} --where 'inhabited_time < 3000'",
        "prune {} --where 'inhabited_time < 3000' --in-place",
        "prune {} --where 'inhabited_time < 1000' --in-place",
        "prune {} --all --keep-box -48,32,-33,47",
        "prune {} --all --keep files/selection.csv",
        "prune {} --all",
        "prune {} --all --unchecked",
        "info {}",
        "info {} --format json",
        "map {} --terrain -o map.png",
        "diff world {} --table items",
        "list chunks {} --selection files/selection.csv",
        f"get Pos {{}} --player {PLAYER}",
        "get Pos {} --player Nobody",
        *(
            f"{change}{how}"
            for change in (
                "delete items {} --where 'id == egg'",
                "delete items {} --where 'count > 99'",
                "delete items {}",
                "delete entities {} --where 'id == pig'",
                "delete block-entities {} --where 'id == chest'",
                "replace blocks stone dirt {}",
                "replace blocks dirt stone {}",
                "replace blocks stone drit {}",
                "replace biomes plains desert {}",
                "replace biomes desert plains {}",
                "replace text Eggs Hens {}",
                "replace text Hens Eggs {}",
                f"replace uuid {PLAYER} {OTHER_PLAYER} {{}}",
                f"replace uuid {OTHER_PLAYER} {PLAYER} {{}}",
            )
            for how in ("", " --in-place --backup before", " -o new")
        ),
    ],
}
WITHOUT_COLUMNS = [
    *(
        f"nbtflow {line.format(name)}"
        for given, lines in ON_INPUT.items()
        for line in lines
        for name in (given, "missing/input")
    ),
    *(f"{DAMAGE}nbtflow {line}" for line in ("list chunks world", "repair world --in-place")),
    *(
        f"{LATER}nbtflow restore {line}"
        for line in (
            "later --from world --dimension overworld",
            "later --from world --box -48,32,-33,47 --in-place",
            "later --from world --box -512,496,-497,511",
            "later --from world",
            "later --from missing/input --dimension overworld",
        )
    ),
    *(
        f"nbtflow set Data.LevelName New {LEVEL} --in-place --backup before; {line}"
        for line in (
            "nbtflow undo before",
            "nbtflow undo before --in-place",
            f"echo >> {LEVEL}; nbtflow undo before --in-place",
            f"echo >> {LEVEL}; nbtflow undo before --in-place --force",
            "nbtflow undo missing/input",
        )
    ),
    "tar czf night.tar.gz world; nbtflow list items night.tar.gz",
    *(f"nbtflow {line}" for line in ("--version", "--help", "help scan", "man", "man region ls")),
    *(f"nbtflow completions {shell}" for shell in ("bash", "zsh", "fish", "nonsense")),
    *(f"nbtflow {line}" for line in ("", "nonsense", "help nonsense", "scan world --nonsense")),
    f"nbtflow get 'a[' {LEVEL}",
    f"nbtflow print {LEVEL} --max-depth 1",
    "echo '{a:' | nbtflow print -",
]


def result_of(nbtflow: Path, stored: Path, line: str, has_columns: bool) -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(stored / "world", Path(folder, "world"))
        for name in re.findall(r"\b(?:files|expected)/\S+", line):
            Path(folder, name).parent.mkdir(exist_ok=True)
            shutil.copy(stored / name, Path(folder, name))
        done = subprocess.run(
            ["bash", "-c", f'nbtflow() {{ "$0" "$@"; }}; {line}', nbtflow],
            cwd=folder,
            env={**os.environ, "VISUAL": "sed -i s/Old/New/"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            start_new_session=True,  # So that `browse` finds no terminal.
        )
    if not has_columns:
        return {"exit": done.returncode}
    first = done.stdout.decode().partition("\n")[0].strip()
    columns = ",".join(json.loads(first)) if first.startswith("{") else first
    return {"exit": done.returncode, "columns": columns}


def describe(nbtflow: Path, stored: Path) -> dict[str, Any]:
    lines = WITH_COLUMNS + WITHOUT_COLUMNS
    return {line: result_of(nbtflow, stored, line, line in WITH_COLUMNS) for line in lines}


def breaks(old: dict[str, Any], nbtflow: Path, stored: Path) -> Iterator[str]:
    for line, before in old.items():
        now = result_of(nbtflow, stored, line, "columns" in before)
        if now != before:
            yield f"`{line}` gave {before} and now gives {now}"
