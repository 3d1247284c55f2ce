"""Real libraries read the corpus, and their totals are those of an independent reader."""

from collections import Counter

import duckdb
import nbtflow
import polars
import pyarrow
import pyarrow.parquet
import pytest

TIME = {"t": ["InhabitedTime", "Level.InhabitedTime"]}


def by_pyarrow(rows, keys, value, folder):
    table = pyarrow.table(rows)
    table.validate(full=True)
    groups = table.group_by(keys).aggregate([([], "count_all"), (value, "sum")])
    return [tuple(row.values()) for row in groups.to_pylist()]


def by_duckdb(rows, keys, value, folder):
    query = f"SELECT {', '.join(keys)}, count(*), sum({value}) FROM rows GROUP BY ALL"
    return duckdb.sql(query).fetchall()


def by_polars(rows, keys, value, folder):
    return polars.DataFrame(rows).group_by(keys).agg(polars.len(), polars.sum(value)).rows()


def by_parquet(rows, keys, value, folder):
    reader = pyarrow.RecordBatchReader.from_stream(rows)
    with pyarrow.parquet.ParquetWriter(folder / "rows.parquet", reader.schema) as writer:
        for batch in reader:
            writer.write_batch(batch)
    return by_duckdb(duckdb.read_parquet(str(folder / "rows.parquet")), keys, value, folder)


readers = pytest.mark.parametrize("read", [by_pyarrow, by_duckdb, by_polars, by_parquet])


def counts_in(expected, kind):
    return {(file, id): n for file, facts in expected.items() for id, n in facts[kind].items()}


@readers
@pytest.mark.parametrize("quick", [False, True])
def test_chunks_and_inhabited_time(read, quick, expected, tmp_path):
    rows = nbtflow.scan(expected, select=TIME, quick=quick)
    totals = {file: total for file, _, total in read(rows, ["file"], "t", tmp_path) if total}
    assert totals == {
        f: e["inhabited_time_sum"] for f, e in expected.items() if e["inhabited_time_sum"]
    }

    every = read(nbtflow.scan(expected, quick=quick), ["file"], "chunk_x", tmp_path)
    assert {file: n for file, n, _ in every} == {f: e["chunks"] for f, e in expected.items()}


@readers
def test_block_entities(read, expected, tmp_path):
    found = Counter()
    for each in ["block_entities[]", "Level.TileEntities[]"]:
        with pytest.warns(nbtflow.NbtWarning, match="which the query lacks"):
            rows = nbtflow.scan(expected, each=each, select=["id", "y"])
            found.update({(f, id): n for f, id, n, _ in read(rows, ["file", "id"], "y", tmp_path)})
    assert found == counts_in(expected, "block_entities")


@readers
def test_ores(read, expected, tmp_path):
    rows = nbtflow.table("blocks", expected, where="id ~ _ore")
    found = {(file, id): n for file, id, n, _ in read(rows, ["file", "id"], "y", tmp_path)}
    # Before 1.13: gold, iron, coal, lapis, diamond, redstone dark and lit, emerald and quartz.
    numbered = {"14", "15", "16", "21", "56", "73", "74", "129", "153"}
    blocks = counts_in(expected, "blocks")
    assert found == {key: n for key, n in blocks.items() if "_ore" in key[1] or key[1] in numbered}


def test_every_block_of_a_region(expected, corpus):
    file = str(corpus("world-1.18/region/r.0.0.mca"))
    rows = nbtflow.table("blocks", file)
    found = duckdb.connect().from_arrow(rows).aggregate("id, count(*)").fetchall()
    assert dict(found) == expected[file]["blocks"]


def test_a_loaded_chunk_has_every_tag(expected, corpus):
    file = str(corpus("regions/1.12.2/r.0.-1.mca"))
    ids = {nbtflow.Byte: 1, nbtflow.Short: 2, int: 3, nbtflow.Long: 4, nbtflow.Float: 5, float: 6}
    ids |= {nbtflow.ByteArray: 7, str: 8, nbtflow.List: 9, nbtflow.Compound: 10}
    ids |= {nbtflow.IntArray: 11, nbtflow.LongArray: 12}
    values = [
        nbtflow.load(file, chunk=(row["chunk_x"], row["chunk_z"])).root
        for row in nbtflow.scan(file)
    ]
    for value in values:
        values += (
            value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
        )
    assert Counter(str(ids[type(value)]) for value in values) == expected[file]["tags"]
