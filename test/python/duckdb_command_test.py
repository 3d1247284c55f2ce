"""The DuckDB command loads every table by the cookbook's own lines, and loses nothing."""

import json
import os
import re
import shlex
import shutil
import subprocess

import pytest
from conftest import BUILD
from manual import ROOT

pytestmark = pytest.mark.skipif(not shutil.which("duckdb"), reason="there is no duckdb command")

NAMES = ["=1+1", "", 'say "hi", twice', "two\nlines", "a;b|c\td", "it's", "back\\", "Größe 😀"]
LISTS = ["chunks", "block-entities", "entities", "items", "text", "players"]
QUERIES = [
    *(f"list {table} world named.snbt" for table in LISTS),
    "list blocks old.snbt new.snbt",
    "list biomes old.snbt new.snbt",
    "list items world --by id,name --sum count",
    "scan world --each block_entities[] --select id --select Items",
    "scan named.snbt --each ..text",
    "du world",
    "grep a named.snbt",
    "check cut.mca",
    "region ls world/region/r.0.0.mca",
]


@pytest.fixture(scope="module")
def folder(world, tmp_path_factory):
    """DuckDB guesses types from 20,480 rows, and the old chunk has more blocks than that."""
    folder = tmp_path_factory.mktemp("duckdb")
    (folder / "world").symlink_to(world)
    (folder / "cut.mca").write_bytes((world / "region/r.0.0.mca").read_bytes()[:9000])

    def array(number, size):
        return "[B;" + ",".join([f"{number}b"] * size) + "]"

    sections = [f"{{Y:{y}b,Blocks:{array(1, 4096)},Data:{array(0, 2048)}}}" for y in range(6)]
    (folder / "old.snbt").write_text(
        f"{{Level:{{xPos:0,zPos:0,Biomes:{array(1, 256)},Sections:[{','.join(sections)}]}}}}"
    )
    (folder / "new.snbt").write_text(
        "{DataVersion:3837,xPos:1,zPos:0,Status:'minecraft:full',sections:[{Y:-1b,"
        "block_states:{palette:[{Name:'minecraft:oak_log',Properties:{axis:y}}]},"
        "biomes:{palette:['minecraft:plains']}}]}"
    )
    stacks = [
        f"{{id:'minecraft:egg',count:1,components:{{'minecraft:custom_name':{{text:{name}}}}}}}"
        for name in (json.dumps(name, ensure_ascii=False) for name in NAMES)
    ]
    (folder / "named.snbt").write_text(
        "{DataVersion:4440,xPos:0,zPos:0,Status:'minecraft:full',sections:[],block_entities:["
        f"{{id:'minecraft:chest',x:0,y:0,z:0,Items:[{','.join(stacks)}]}}]}}",
        encoding="utf-8",
    )
    return folder


def manuals_lines(extension):
    page = (ROOT / "docs/cookbook.md").read_text()
    (lines,) = re.findall(rf"^nbtflow .*> items\.{extension}\nduckdb .*$", page, re.MULTILINE)
    return lines


def is_same(loaded, ours):
    """DuckDB prints some numbers as text, keeps CSV's JSON as text, and fills structs with null."""
    if isinstance(ours, dict | list) and isinstance(loaded, str):
        loaded = json.loads(loaded)
    if isinstance(ours, dict):
        return all(is_same(loaded.get(key), ours.get(key)) for key in ours.keys() | loaded.keys())
    if isinstance(ours, list):
        return len(loaded) == len(ours) and all(map(is_same, loaded, ours))
    if isinstance(ours, int | float) and loaded is not None:
        return float(loaded) == ours
    return loaded == ours


@pytest.mark.parametrize("extension", ["csv", "jsonl"])
@pytest.mark.parametrize("query", QUERIES)
def test_a_table_loads_at_the_first_try(folder, query, extension):
    def output_of(script):
        environment = os.environ | {"PATH": f"{BUILD.resolve()}:{os.environ['PATH']}"}
        done = subprocess.run(
            script, shell=True, cwd=folder, env=environment, capture_output=True, check=False
        )
        return done.stdout, done.stderr.decode()

    query = shlex.join(query.split())
    ours = [
        json.loads(line) for line in output_of(f"nbtflow {query} --format jsonl")[0].splitlines()
    ]
    (folder / "world.db").unlink(missing_ok=True)
    _, complaints = output_of(manuals_lines(extension).replace("list items world", query))
    printed, _ = output_of("duckdb world.db -c \"COPY items TO '/dev/stdout' (FORMAT json)\"")
    loaded = [json.loads(line) for line in printed.splitlines()]

    assert len(loaded) == len(ours) > 0, complaints
    assert list(loaded[0]) == list(ours[0])
    assert [(a, b) for a, b in zip(loaded, ours, strict=True) if not is_same(a, b)][:1] == []
