"""to_parquet()."""

import os

import duckdb
import nbtflow
import pyarrow.parquet
import pytest
from regions import write_damaged_region


def test_duckdb_reads_what_the_command_lists(world, command, tmp_path):
    file = tmp_path / "items.parquet"
    listed = [tuple(row.values()) for row in command("list", "items", world)]
    assert nbtflow.table("items", world).to_parquet(file, compression="zstd") == len(listed)
    assert duckdb.read_parquet(str(file)).fetchall() == listed
    assert pyarrow.parquet.read_metadata(file).row_group(0).column(0).compression == "ZSTD"


def test_no_rows_still_have_their_columns(world, tmp_path):
    rows = nbtflow.table("items", world, where="count > 9999", columns=["id", "count"])
    assert rows.to_parquet(tmp_path / "a.parquet") == 0
    assert duckdb.read_parquet(str(tmp_path / "a.parquet")).columns == ["id", "count"]


def test_a_failure_leaves_the_old_file(tmp_path):
    rows = nbtflow.scan(write_damaged_region(tmp_path), select="n")
    (tmp_path / "a.parquet").write_text("old")
    with pytest.raises(nbtflow.DataError):
        rows.to_parquet(tmp_path / "a.parquet")
    with pytest.raises(FileNotFoundError, match=r"missing/a\.parquet"):
        rows.to_parquet(tmp_path / "missing/a.parquet")
    assert sorted(file.name for file in tmp_path.iterdir()) == ["a.parquet", "r.1.0.mca"]
    assert (tmp_path / "a.parquet").read_text() == "old"


def test_a_private_file_stays_private(world, tmp_path):
    file = tmp_path / "a.parquet"
    file.touch(0o600)
    nbtflow.table("players", world).to_parquet(file)
    assert file.stat().st_mode & 0o777 == 0o600


def test_only_a_file_is_replaced(world, tmp_path):
    os.mkfifo(tmp_path / "pipe")
    for target in [tmp_path / "pipe", tmp_path]:
        with pytest.raises(nbtflow.UsageError, match="name a file"):
            nbtflow.table("players", world).to_parquet(target)
    assert (tmp_path / "pipe").is_fifo()
