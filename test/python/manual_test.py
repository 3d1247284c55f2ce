"""The manual's examples that need Python, but not Spark."""

import json
import re

import duckdb
from manual import ROOT, run_blocks


def test_the_python_blocks(world, tmp_path, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    assert run_blocks(world, tmp_path, spark=False) > 0
    assert (tmp_path / "python/ores.png").read_bytes().startswith(b"\x89PNG")


def test_the_cookbooks_query(world, command, tmp_path, monkeypatch):
    query = re.search(r'^duckdb -c "(.*)"$', (ROOT / "docs/cookbook.md").read_text(), re.M)[1]
    monkeypatch.chdir(tmp_path)
    lines = [json.dumps(row) + "\n" for row in command("list", "items", world)]
    (tmp_path / "items.jsonl").write_text("".join(lines))
    assert duckdb.sql(query).fetchone() == ("Steve", 28)
