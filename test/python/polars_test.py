"""The lazy frame, whose every answer must be that of Polars over all of the rows."""

import datetime
import itertools
import random

import nbtflow
import polars
import pytest
from polars import col
from polars.testing import assert_frame_equal
from regions import write_damaged_region


def check(rows, query):
    """Returns how many rows the scan has made for it."""
    expected = query(polars.DataFrame(rows).lazy()).collect()
    assert_frame_equal(query(rows.lazy()).collect(), expected)
    return rows.stats and rows.stats.rows, len(expected)


@pytest.mark.parametrize(
    ("table", "test"),
    [
        ("items", col("id") == "minecraft:elytra"),
        ("items", polars.lit(20) < col("count")),
        ("items", col("count") != 1),
        ("items", col("count").is_between(2, 20)),
        ("items", col("count").is_in([2, 64])),
        ("items", col("id").is_in(["minecraft:elytra", "minecraft:diamond"])),
        ("items", col("id").str.ends_with("lytra")),
        ("items", col("id").str.contains("lytr", literal=True)),
        ("items", col("id").str.contains("lytra$|^minecraft:diamond")),
        ("items", col("inside").is_not_null()),
        ("items", (col("count") > 20) | (col("holder") == "Steve") & (col("count") == 1)),
        ("entities", col("x") > 1.5),
        ("entities", col("x") <= 0),
        ("chunks", (col("chunk_x") == -1) & (col("dimension") == "minecraft:overworld")),
    ],
    ids=str,
)
def test_a_filter_reaches_the_scan(world, table, test):
    rows = nbtflow.table(table, world)
    made, kept = check(rows, lambda frame: frame.filter(test).select("file", "chunk_z"))
    assert 0 < made == kept < rows.count()


@pytest.mark.parametrize(
    "query",
    [
        lambda frame: frame.head(7),
        lambda frame: frame.head(0),
        lambda frame: frame.slice(3, 4).select("count", "id"),
        lambda frame: frame.tail(3),
        lambda frame: frame.head(9).filter(col("count") > 1),
        lambda frame: frame.filter(col("count") > 1).head(3),
        lambda frame: frame.select(polars.len()),
        lambda frame: frame.filter(col("count") > 1).select(polars.len()),
        lambda frame: frame.filter(col("count") > col("count").mean()),
        lambda frame: frame.filter(col("id") == "elytra"),
        lambda frame: frame.filter(col("id") != "elytra"),
        lambda frame: frame.filter(col("id").is_in([])),
        lambda frame: frame.filter(col("count").cast(polars.Date) > datetime.date(1970, 1, 3)),
        lambda frame: (
            frame.filter(col("count") > 1).join(frame.head(5), on="id").sort(polars.all())
        ),
    ],
)
@pytest.mark.parametrize("options", [{}, {"limit": 8}, {"where": "count < 30"}], ids=str)
def test_limits_and_filters_keep_their_order(world, query, options):
    check(nbtflow.table("items", world, **options), query)


def test_groups_are_filtered_only_once_they_are_made(world):
    rows = nbtflow.table("items", world, by="id", sum="count", top=3)
    for test in [col("rows") > 1, col("id").str.contains("e"), col("sum") < 100]:
        check(rows, lambda frame, test=test: frame.filter(test))


def test_a_limit_ends_the_scan(world):
    rows = nbtflow.table("blocks", world)
    assert len(rows.lazy().head(3).collect()) == rows.stats.rows == 3


def test_a_column_that_is_left_out_is_not_built(documents):
    rows = nbtflow.scan(documents('{a:1,b:"x"}'), select=["a", "b"], types={"b": int})
    assert rows.lazy().select("a").collect().rows() == [(1,)]


def test_a_name_is_no_pattern(documents):
    rows = nbtflow.scan(documents("{a:1}"), select=["*", "^b$=a"], columns=["*", "^b$"])
    assert rows.lazy().collect().rows() == [(1, 1)]


def test_a_failure_is_never_a_short_answer(tmp_path):
    region = write_damaged_region(tmp_path)
    with pytest.raises(Exception, match=r"chunk \(33, 0\)"):
        nbtflow.scan(region, select="n").lazy().collect()
    rows = nbtflow.scan(region, select="n", errors="collect")
    assert rows.lazy().collect()["n"].to_list() == [1, 3]
    assert [failure.chunk for failure in rows.failures] == [(33, 0)]


NUMBERS = [0, 1, -1, 5, 2**53, 2**53 + 1, -(2**63), 2**63 - 1]
REALS = [0.0, -0.0, 0.1, 1.0, 5.0, -1e-300, 2.0**53, float("inf"), float("nan")]
TEXTS = ["", "a", "A", "ab", "5", "05", "é", "a b", 'a"b', "a\\b", "a.b", "a|b", "ı", "NaN", "or"]
TEXTS += ["chest", "minecraft:chest", "00000001-0000-0002-0000-00030000000A"]
COLUMNS = {"n": NUMBERS, "in": NUMBERS, "r": REALS, "id": TEXTS, "a b": TEXTS, "on": [True, False]}


def random_test(chance, depth=0):
    if depth < 3 and chance.random() < 0.4:
        left, right = random_test(chance, depth + 1), random_test(chance, depth + 1)
        return chance.choice([left & right, left | right, left | right, left ^ right, ~left])
    name, values = chance.choice(list(COLUMNS.items()))
    column, one, other = col(name), polars.lit(chance.choice(values)), chance.choice(values)
    tests = [column == one, column != one, column < one, one < column, column >= one, one >= column]
    tests += [column.is_in(chance.sample(values, 2)), column.is_null(), column.is_not_null()]
    tests += [column.ne_missing(one), column.is_in([other, None], nulls_equal=True)]
    if values is TEXTS:
        tests += [column.str.starts_with(other), column.str.contains(other.replace("\\", "."))]
    elif name == "on":
        tests += [column] * 4
    else:
        tests += [column.is_between(one, other), column > 0.5, column <= 5]
    return chance.choice(tests)


@pytest.mark.filterwarnings("ignore::nbtflow.NbtWarning")
def test_no_filter_changes_the_answer(tmp_path):
    chance = random.Random(18)
    entries = [
        {name: chance.choice(values) for name, values in COLUMNS.items() if chance.random() < 0.8}
        for _ in range(150)
    ]
    for entry, name in itertools.product(entries, ["n", "in"]):
        if name in entry:
            entry[name] = nbtflow.Long(entry[name])
    nbtflow.save({"l": entries}, tmp_path / "a.nbt")
    select = {name: f'"{name}"' for name in COLUMNS}
    rows = nbtflow.scan(tmp_path, each="l[]", select=select, types={"on": bool})
    pushed = 0
    for _ in range(200):
        test = random_test(chance)
        made, _ = check(rows, lambda frame, test=test: frame.filter(test))
        pushed += made < len(entries)
    assert pushed > 25
