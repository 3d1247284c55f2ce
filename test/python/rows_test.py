"""scan, table and splits: their options, their errors and their behaviour as processes."""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
import warnings
from datetime import date, timedelta

import duckdb
import nbtflow
import numpy
import polars
import pyarrow
import pytest
from regions import chunk_with, write_damaged_region, write_region

TABLES = ["chunks", "biomes", "block-entities", "entities", "items", "text", "players"]


@pytest.mark.parametrize(
    ("options", "arguments"),
    [
        ({"select": {"t": "InhabitedTime"}, "quick": True}, "--select t=InhabitedTime"),
        (
            {"each": "block_entities[]", "by": "id", "top": 2},
            "--each block_entities[] --by id --top 2",
        ),
        (
            {"select": "xPos", "where": "xPos<0", "limit": 3},
            "--select xPos --where xPos<0 --limit 3",
        ),
        ({"parts": "players,data"}, "--in players,data"),
        ({"dimension": "the_nether", "threads": 1}, "--dimension the_nether"),
        ({"box": (-20, 0, 5, 40), "strict": True}, "--box -20,0,5,40"),
        ({"shard": (1, 3), "since": date(2001, 1, 1)}, "--shard 1/3 --since 2001-01-01"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*which the query lacks")
def test_options_mean_what_they_do_in_the_command(world, command, options, arguments):
    rows = nbtflow.scan(world, **options)
    assert list(rows) == command("scan", world, *arguments.split())
    assert rows.count() == rows.stats.rows > 0


@pytest.mark.parametrize("since", ["2100-01-01T00:00Z", 4102444800, "1s", timedelta(seconds=1)])
def test_a_late_time_leaves_no_chunk(world, since):
    assert nbtflow.scan(world, since=since).count() == 0


@pytest.mark.parametrize("name", TABLES)
def test_splits_give_the_rows_of_the_whole(world, name):
    splits = pickle.loads(pickle.dumps(nbtflow.splits(world, 7)))
    whole = nbtflow.table(name, world).to_arrow()
    assert len(whole) > 0
    assert pyarrow.concat_tables(nbtflow.table(name, s).to_arrow() for s in splits) == whole


def test_splits_are_balanced(world):
    sizes = [split.size for split in nbtflow.splits(world, 4, parts="region")]
    assert sum(sizes) == sum(file.stat().st_size for file in world.rglob("region/*.mca"))
    assert len(sizes) == 4 and max(sizes) - min(sizes) < 8


def test_a_split_keeps_its_place(world):
    place = {"dimension": "overworld", "box": (0, 0, 40, 40)}
    splits = nbtflow.splits(world, 3, **place)
    assert [r for s in splits for r in nbtflow.scan(s)] == list(nbtflow.scan(world, **place))
    with pytest.raises(nbtflow.UsageError, match="give it to splits"):
        nbtflow.scan(splits[0], dimension="the_nether")


def test_a_selection_chooses_chunks_of_the_overworld(world, tmp_path):
    file = tmp_path / "land.csv"
    file.write_bytes(b"0;0;1;0\r\n-1;0;-2;1\r\n")
    parts = [nbtflow.table("chunks", s) for s in nbtflow.splits(world, 2, selection=file)]
    for rows in nbtflow.table("chunks", world, selection=file), [r for p in parts for r in p]:
        assert [(row["chunk_x"], row["chunk_z"]) for row in rows] == [(-2, 1), (1, 0)]
    file.write_text("0;0\n0;0;1\n")
    with pytest.raises(nbtflow.UsageError, match="line 2"):
        list(nbtflow.scan(world, selection=file))


def test_a_player_is_chosen_by_name_or_uuid(world):
    everybody = list(nbtflow.table("players", world))
    (alex,) = [row for row in everybody if row["name"] == "Alex"]
    assert len(everybody) > 1
    assert list(nbtflow.table("players", world, player="alex")) == [alex]
    shares = nbtflow.splits(world, 2, player=alex["uuid"])
    assert [row for share in shares for row in nbtflow.table("players", share)] == [alex]
    for name, complaint in ("Alxe", "did you mean Alex"), ("", "needs a name"):
        with pytest.raises(nbtflow.UsageError, match=complaint):
            list(nbtflow.table("players", world, player=name))


def test_a_result_can_be_pickled_and_read_twice(world):
    rows = nbtflow.table("items", world, columns=["count", "id"])
    assert list(pickle.loads(pickle.dumps(rows))) == list(rows) == rows.to_arrow().to_pylist()
    assert list(next(iter(rows))) == ["count", "id"]


@pytest.mark.parametrize("use", [list, nbtflow.Rows.to_arrow, nbtflow.Rows.count])
def test_a_damaged_chunk_raises_with_its_place(tmp_path, use):
    region = write_damaged_region(tmp_path)
    with pytest.raises(nbtflow.DataError) as caught:
        use(nbtflow.scan(region, select="n"))
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.chunk, error.offset, error.path) == (str(region), (33, 0), 3, "n")


@pytest.mark.parametrize("read", [pyarrow.table, lambda rows: duckdb.from_arrow(rows).fetchall()])
def test_other_libraries_pass_the_message_on(tmp_path, read):
    with pytest.raises(Exception, match=r"r\.1\.0\.mca: chunk \(33, 0\): byte 3, in n"):
        read(nbtflow.scan(write_damaged_region(tmp_path), select="n"))


def test_failures_can_be_collected(tmp_path):
    rows = nbtflow.scan(write_damaged_region(tmp_path), select="n", errors="collect")
    assert pyarrow.table(rows)["n"].to_pylist() == [1, 3]
    assert [failure.chunk for failure in rows.failures] == [(33, 0)]
    assert (rows.stats.chunks, rows.stats.failed_chunks) == (2, 1)


@pytest.mark.parametrize("errors", ["raise", "collect"])
def test_a_missing_input_is_never_an_empty_result(tmp_path, errors):
    with pytest.raises(FileNotFoundError):
        list(nbtflow.scan(tmp_path / "wrold", errors=errors))
    with pytest.raises(nbtflow.UsageError, match="no input"):
        list(nbtflow.scan(tmp_path, errors=errors))


def test_a_warning_can_be_made_an_error(tmp_path):
    (tmp_path / "odd.nbt").write_bytes(
        bytes.fromhex("789ce362606064604c646400000192006f") + b"junk"
    )
    rows = nbtflow.scan(tmp_path, select="a")
    with pytest.warns(nbtflow.NbtWarning, match="odd.nbt"):
        assert [row["a"] for row in rows] == [1]
    with warnings.catch_warnings(), pytest.raises(nbtflow.Error, match="odd.nbt"):
        warnings.simplefilter("error")
        list(rows)

    many = nbtflow.scan([tmp_path / "odd.nbt"] * 1005)
    with pytest.warns(nbtflow.NbtWarning):
        many.count()
    assert (len(many.warnings), str(many.warnings[-1])) == (1001, "5 more warnings are not listed")


def test_a_pipe_needs_declared_types():
    reading, writing = os.pipe()
    os.write(writing, b"{v:1}")
    os.close(writing)
    with pytest.raises(nbtflow.UsageError, match="declare the type of the column v"):
        list(nbtflow.scan(f"/dev/fd/{reading}", select="v"))
    rows = nbtflow.scan(f"/dev/fd/{reading}", select="v", types={"v": int})
    assert rows.to_arrow()["v"].to_pylist() == [1]
    os.close(reading)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"each": "a[["}, r"\^"),
        ({"where": "a = 1"}, "write =="),
        ({"threads": -1}, "threads cannot be -1"),
        ({"box": (1, 2)}, r"box cannot be \(1, 2\)"),
        ({"parts": "regoin"}, "no part regoin"),
        ({"since": "yesterday"}, "since must be a time"),
        ({"selection": [(0, 0)]}, "selection must be the name of a file"),
        ({"where": polars.col("a") == 1}, r"lazy\(\) takes"),
        ({"errors": "ignore"}, "raise or collect"),
        ({"types": {"v": int}}, "no column v"),
        ({"types": {"file": "varchar"}}, "no type varchar"),
        ({"columns": ["v"]}, "no column v"),
        ({"shard": (3, 3)}, "no shard 3"),
    ],
)
def test_a_mistake_is_named(world, options, message):
    with pytest.raises(nbtflow.UsageError, match=message):
        list(nbtflow.scan(world, **options))


def test_a_hint_names_the_option_and_not_the_flag(documents):
    with pytest.raises(nbtflow.DataError, match="multi=True"):
        nbtflow.scan(documents("{a:1}\n{a:2}")).count()


def test_an_unknown_option_is_refused(world):
    with pytest.raises(TypeError, match="selcet"):
        nbtflow.scan(world, selcet="a")


def run_python(code, *arguments):
    return subprocess.run(
        [sys.executable, "-c", code, *arguments], capture_output=True, check=True, text=True
    ).stdout


def test_dicts_need_no_other_library(world):
    code = """if True:
        import sys
        sys.modules["pyarrow"] = sys.modules["numpy"] = sys.modules["typing_extensions"] = None
        import nbtflow
        rows = iter(nbtflow.table("blocks", sys.argv[1]))
        print(next(rows)["id"])"""
    assert run_python(code, world).startswith("minecraft:")


def test_memory_stays_bounded_behind_a_slow_reader(endless):
    code = """if True:
        import re, sys, time, nbtflow
        rows = iter(nbtflow.table("blocks", [sys.argv[1]] * 10000, threads=2))
        next(rows)
        while True:
            before = time.process_time()
            time.sleep(0.5)
            if time.process_time() - before < 0.005 or before > 5:
                break
        print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])"""
    assert int(run_python(code, endless[0])) < 400_000


@contextlib.contextmanager
def ctrl_c_once_busy():
    """The thread that sends it also proves that the scan lets go of the GIL."""

    def interrupt(start):
        while time.process_time() - start < 0.5:
            time.sleep(0.02)
        os.kill(os.getpid(), signal.SIGINT)

    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    thread = threading.Thread(target=interrupt, args=[time.process_time()], daemon=True)
    thread.start()
    try:
        yield
    finally:
        thread.join()
        signal.signal(signal.SIGINT, before)


def by_duckdb(rows):
    with contextlib.suppress(RuntimeError, duckdb.Error):
        return duckdb.from_arrow(rows).aggregate("count(*)").fetchall()
    raise KeyboardInterrupt  # DuckDB may take the signal for itself, and raise its own error.


@pytest.mark.parametrize(
    "use", [list, nbtflow.Rows.to_arrow, nbtflow.Rows.count, pyarrow.table, by_duckdb]
)
def test_ctrl_c_stops_a_scan_that_finds_nothing(endless, use):
    rows = nbtflow.table("chunks", endless, where="bytes < 0")
    with pytest.raises(KeyboardInterrupt), ctrl_c_once_busy():
        use(rows)
    assert rows.stats is None


@pytest.mark.parametrize("since", ["2024", "20240517"])
def test_a_date_without_dashes_is_not_taken_for_seconds(world, since):
    with pytest.raises(nbtflow.UsageError, match="2024-05-17"):
        nbtflow.table("chunks", world, since=since)


@pytest.mark.parametrize(
    "since",
    [
        numpy.datetime64("2001-01-01"),
        numpy.datetime64("2001-01-01", "ns"),
        numpy.timedelta64(36500 * 86400 * 10**9, "ns"),
    ],
)
def test_numpys_times_are_times(world, since):
    every = nbtflow.table("chunks", world).count()
    assert nbtflow.table("chunks", world, since=since).count() == every > 0


def test_an_age_has_the_units_of_a_condition(tmp_path):
    region = write_region(tmp_path / "r.0.0.mca", [chunk_with(1)])
    with open(region, "r+b") as file:
        file.seek(4096)
        file.write(int(time.time() - 9000).to_bytes(4, "big"))
    ages = ["8000sec", "140minutes", "2hours", "160min", "3hours", "1day", "2weeks"]
    assert [nbtflow.scan(region, since=age).count() for age in ages] == [0, 0, 0, 1, 1, 1, 1]


def test_milliseconds_are_noticed(world):
    with pytest.warns(nbtflow.NbtWarning, match="not milliseconds"):
        nbtflow.table("chunks", world, since=1_778_976_000_000)


def test_pandas_gets_every_digit_beside_a_null(documents):
    seed = 2**62 + 1
    folder = documents(f"{{n:0,seed:{seed}L,on:1b,in:{{seed:{seed}L}}}}", "{n:1,in:{}}")
    types = {"on": bool, "in": {"seed": int}}
    frame = nbtflow.scan(folder, select=["n", "seed", "on", "in"], types=types).to_pandas()
    assert (str(frame["seed"].dtype), str(frame["on"].dtype)) == ("Int64", "boolean")
    assert frame["seed"].isna().tolist() == [False, True]
    assert int(frame["seed"][0]) == int(frame["in"][0]["seed"]) == seed


def test_a_daemon_thread_that_scans_lets_the_interpreter_end(world):
    script = f"""
import nbtflow, threading, time
rows = nbtflow.table("chunks", {str(world)!r}, limit=1)
threading.Thread(target=lambda: [rows.count() for _ in range(10**9)], daemon=True).start()
time.sleep(0.2)
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
