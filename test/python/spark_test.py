"""The data source, on a cluster of two executor processes that the tests start and stop."""

import json
import os
import shutil
import time
from collections import Counter
from pathlib import Path

import nbtflow
import nbtflow.spark
import pyarrow
import pytest
from manual import run_blocks
from pyspark import TaskContext
from pyspark.sql import SparkSession
from pyspark.sql import datasource as api
from regions import write_damaged_region


@pytest.fixture(scope="module")
def spark(tmp_path_factory, world):
    scratch = tmp_path_factory.mktemp("spark")
    # Spark looks for a relative path in the folder where it started.
    (scratch / "world").symlink_to(world)
    quick_java = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(scratch)
        patch.setenv("SPARK_SCALA_VERSION", "2.13")
        patch.setenv("SPARK_LOCAL_IP", "127.0.0.1")
        patch.setenv("SPARK_LOCAL_HOSTNAME", "localhost")
        patch.setenv("SPARK_LOCAL_DIRS", str(scratch))
        settings = {
            "spark.driver.extraJavaOptions": quick_java,
            "spark.executor.extraJavaOptions": quick_java,
            "spark.scheduler.minRegisteredResourcesRatio": 1,
            "spark.scheduler.maxRegisteredResourcesWaitingTime": "300s",
            "spark.sql.shuffle.partitions": 2,
            "spark.sql.warehouse.dir": str(scratch),
            "spark.task.maxFailures": 2,
            "spark.ui.enabled": False,
        }
        builder = SparkSession.builder.master("local-cluster[2,1,1024]")
        session = builder.config(map=settings).getOrCreate()
    gateway = session.sparkContext._gateway
    nbtflow.spark.register(session)
    yield session
    session.stop()
    gateway.shutdown()
    gateway.proc.stdin.close()
    gateway.proc.wait(60)


def test_two_executors_give_the_rows_of_one_process_despite_a_retry(spark, world, tmp_path):
    class Flaky(nbtflow.spark.NbtflowDataSource):
        """Its first task fails once, after it has given rows."""

        @classmethod
        def name(cls):
            return "flaky"

        def reader(self, schema):
            reader = super().reader(schema)
            read = reader.read

            def read_and_fail(partition):
                task = TaskContext.get()
                # The parent is the Python daemon, of which each executor has one.
                (tmp_path / f"{task.partitionId()}-{task.attemptNumber()}-{os.getppid()}").touch()
                deadline = time.monotonic() + 60
                while len(list(tmp_path.iterdir())) < 2 and time.monotonic() < deadline:
                    time.sleep(0.05)
                yield from read(partition)
                if (task.partitionId(), task.attemptNumber()) == (0, 0):
                    raise OSError("the disk hiccups")

            reader.read = read_and_fail
            return reader

    spark.dataSource.register(Flaky)
    frame = spark.read.format("flaky").options(table="biomes", parts="region", splits=4)
    found = frame.load(str(world)).toArrow()

    assert found.equals(nbtflow.table("biomes", world).to_arrow())
    attempts = [Path(file).name.rsplit("-", 1) for file in tmp_path.iterdir()]
    assert sorted(task for task, _ in attempts) == ["0-0", "0-1", "1-0", "2-0", "3-0"]
    assert len({executor for _, executor in attempts}) == 2


def test_executors_read_an_archive(spark, world, tmp_path):
    archive = shutil.make_archive(str(tmp_path / "night"), "zip", world)
    frame = spark.read.format("nbtflow").options(table="chunks", splits=2).load(archive)
    expected = nbtflow.table("chunks", world).to_arrow().drop_columns("file")
    assert frame.toArrow().drop_columns("file").equals(expected)


def test_executors_share_a_bedrock_database(spark, corpus):
    figures = json.loads(corpus("bedrock-worlds/expected.json").read_text())["1.26.0.mcworld"]
    reader = spark.read.format("nbtflow").options(table="block-entities", splits=3)
    frame = reader.load(str(corpus("bedrock-worlds/1.26.0.mcworld")))
    rows = frame.selectExpr("id", "spark_partition_id() as task").collect()
    assert Counter(row.id for row in rows) == figures["block_entities"]
    assert len({row.task for row in rows}) > 1


def test_filters_give_the_same_rows_with_pushdown_and_without(spark, world):
    items = list(nbtflow.table("items", world))
    elytra = [item for item in items if item["id"] == "minecraft:elytra"]
    condition = "id = 'minecraft:elytra' AND count >= 1"
    spark.conf.set("spark.sql.python.filterPushdown.enabled", True)

    frame = spark.read.format("nbtflow").option("table", "items").load(str(world))
    assert frame.where(condition).toArrow().to_pylist() == elytra != []
    # With pushdown, Spark 4.1 would apply that filter again here.
    assert frame.toArrow().to_pylist() == items

    frame = spark.read.format("nbtflow").options(table="items", pushdown=True).load(str(world))
    assert frame.where(condition).toArrow().to_pylist() == elytra


def test_a_damaged_chunk_fails_the_job(spark, tmp_path):
    reader = spark.read.format("nbtflow").schema("n int").options(select="n", splits=1)
    with pytest.raises(Exception, match=r"chunk \(33, 0\)"):
        reader.load(str(write_damaged_region(tmp_path))).collect()


def test_nested_columns_are_inferred_or_declared(spark, documents):
    folder = str(documents('{v:[{id:"a",m:{x:1}}]}', '{v:[{id:"b",m:{x:2,y:3}}]}'))
    inferred = spark.read.format("nbtflow").options(select="v", infer="nested", splits=1)
    assert inferred.load(f"file:{folder}").selectExpr("v[0].m.y").collect() == [(None,), (3,)]
    declared = spark.read.format("nbtflow").schema("v array<struct<m: map<string, tinyint>>>")
    found = declared.options(select="v", splits=1).load(folder).selectExpr("v[0].m").collect()
    assert found == [({"x": 1},), ({"x": 2, "y": 3},)]


def test_the_manual(spark, world, tmp_path):
    assert run_blocks(world, tmp_path, spark=True) > 0


def read_here(options, filters=()):
    """What Spark would be given, without Spark."""
    source = nbtflow.spark.NbtflowDataSource(options)
    reader = source.reader(source.schema())
    if filters:
        assert list(reader.pushFilters(list(filters))) == list(filters)
    batches = [batch for part in reader.partitions() for batch in reader.read(part)]
    return pyarrow.Table.from_batches(batches).to_pylist() if batches else []


@pytest.mark.parametrize(
    ("table", "filter", "keeps"),
    [
        (
            "items",
            api.EqualTo(("id",), "minecraft:elytra"),
            lambda r: r["id"] == "minecraft:elytra",
        ),
        ("items", api.StringContains(("id",), "lytr"), lambda r: "lytr" in r["id"]),
        ("items", api.GreaterThan(("count",), 20), lambda r: r["count"] > 20),
        ("items", api.In(("count",), (1, 2)), lambda r: r["count"] in (1, 2)),
        ("entities", api.LessThan(("x",), -1e-05), lambda r: r["x"] < -1e-05),
        ("chunks", api.EqualTo(("chunk_x",), -1), lambda r: r["chunk_x"] == -1),
        ("chunks", api.GreaterThan(("chunk_z",), 9999), lambda r: False),
        (
            "chunks",
            api.EqualTo(("dimension",), "minecraft:the_nether"),
            lambda r: r["dimension"] == "minecraft:the_nether",
        ),
    ],
)
def test_filters_are_pushed_down(world, table, filter, keeps):
    rows = list(nbtflow.table(table, world))
    found = read_here({"path": str(world), "table": table, "pushdown": "true"}, [filter])
    assert found == [row for row in rows if keeps(row)] != rows


@pytest.mark.parametrize("form", ["file:{}", "file://{}", "FILE://localhost{}"])
def test_a_file_url_is_read(tmp_path, form):
    (tmp_path / "a b.snbt").write_text("{n:1}")
    for name in ["a b.snbt", "a%20b.snbt"]:
        assert read_here({"path": form.format(tmp_path / name), "select": "n"})[0]["n"] == 1


@pytest.mark.parametrize("path", ["s3a://bucket/x", "hdfs:/x", "dbfs:/x", "file://other/x"])
def test_another_file_system_is_refused(path):
    with pytest.raises(nbtflow.UsageError, match="mounted on each machine"):
        nbtflow.spark.NbtflowDataSource({"path": path})


def test_conditions_and_optional_columns_are_passed_on(documents):
    folder = documents(
        '{Items:[{id:"bow",Count:1b,tag:{Enchantments:[{id:"minecraft:power",lvl:5s}]}}]}',
        '{Items:[{id:"stone",Count:3b},{id:"dirt",Count:9b}]}',
    )
    options = {"path": str(folder), "table": "items", "columns": "count,enchantments"}
    assert read_here(options | {"where": "enchantments or id =~ ^sto"}) == [
        {"count": 1, "enchantments": [("power", 5)]},
        {"count": 3, "enchantments": None},
    ]


def test_a_single_task_can_group_and_sort(documents):
    folder = documents('{k:"a",n:1}', '{k:"b",n:5}', '{k:"a",n:2}')
    options = {"path": str(folder), "by": "k", "avg": "n", "sort": "-k", "splits": "1"}
    found = read_here(options)
    assert found == [{"k": "b", "rows": 1, "avg": 5.0}, {"k": "a", "rows": 2, "avg": 1.5}]


def test_a_filter_on_the_dimension_keeps_its_players(world):
    options = {"path": str(world), "table": "players", "pushdown": "true"}
    found = read_here(options, [api.EqualTo(("dimension",), "minecraft:overworld")])
    assert found == list(nbtflow.table("players", world)) != []


def test_what_may_mean_something_else_is_left_to_spark(documents):
    folder = documents('{v:NaNd,s:"é"}', '{v:2d,s:"a"}', '{v:0d,s:"a"}')
    filters = [api.GreaterThan(("v",), 1.0), api.LessThan(("s",), "b"), api.EqualTo(("s",), "é")]
    options = {"path": str(folder), "select": '["v", "s"]', "pushdown": "true"}
    assert len(read_here(options, filters)) == 2


@pytest.mark.parametrize(
    ("option", "message"),
    [
        ({"by": "id"}, "groupBy"),
        ({"sort": "id", "splits": "2"}, "orderBy"),
        ({"tabel": "x"}, "no option tabel"),
        ({"quick": "y"}, "cannot be"),
    ],
)
def test_a_mistaken_option_is_named(option, message):
    with pytest.raises(nbtflow.UsageError, match=message):
        nbtflow.spark.NbtflowDataSource({"path": "world"} | option)
