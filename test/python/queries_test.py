"""Conditions, columns, sorting and totals, with answers worked out by hand."""

import duckdb
import nbtflow
import pytest
from polars import col

ENTRIES = """{l:[
    {k:"a", n:1s, Items:[{id:"x",c:2b},{id:"y",c:3b}]},
    {k:"b", n:2.5f, Items:[{id:"x",c:4b}]},
    {k:"ab", n:7},
    {k:"a", Items:[]}
]}"""
CHEST = """{Items:[
    {id:"minecraft:bow", count:1, components:{"minecraft:enchantments":{"minecraft:power":5}}},
    {id:"minecraft:stone", count:65}
]}"""


@pytest.mark.parametrize(
    ("options", "types", "rows"),
    [
        ({"where": "k == b or n > 5", "columns": "k"}, "string", [["b"], ["ab"]]),
        ({"where": ["k in (a, b)", "not n"], "columns": ["k"]}, "string", [["a"]]),
        ({"where": "k =~ ^a.$ and k !~ z", "columns": "n,k"}, "int64 string", [[7, "ab"]]),
        ({"sort": ["-k", "n"], "limit": 2, "columns": "n"}, "float64", [[2.5], [7]]),
        ({"min": "k", "max": "n", "avg": "n"}, "int64 string float64 float64", [[4, "a", 7, 3.5]]),
        ({"sum": "n", "max": " n ", "columns": "max,sum"}, "float64 float64", [[7, 10.5]]),
        (
            {"sum": "all( Items[].c )", "min": "all(Items[].id)"},
            "int64 int64 string",
            [[4, 9, "x"]],
        ),
        ({"by": "all(Items[].id)", "sort": "rows", "top": 1}, "string int64", [["y", 1]]),
        ({"select": {"c": "all(Items[].c)"}, "max": "c"}, "int64 int64", [[4, 4]]),
        ({"columns": "all(Items[].c)"}, "list<int64>", [[[2, 3]], [[4]], [[]], [[]]]),
        (
            {"columns": "all(Items[])", "infer": "nested", "where": "k == b"},
            "list<struct<c:int64,id:string>>",
            [[[{"c": 4, "id": "x"}]]],
        ),
    ],
    ids=str,
)
def test_the_options_of_rows(documents, options, types, rows):
    found = nbtflow.scan(documents(ENTRIES), each="l[]", **{"select": ["k", "n"]} | options)
    assert [kind.replace(" ", "") for kind in found.types.values()] == types.split()
    assert [list(row.values()) for row in found] == rows
    assert found.lazy().collect().rows() == [tuple(row) for row in rows]


def test_too_many_groups_are_refused(world):
    with pytest.raises(nbtflow.LimitError, match=r"raise max_groups.*DuckDB"):
        list(nbtflow.table("biomes", world, by="x,y,z", max_groups=1000))


def test_enchantments_are_a_map(documents):
    folder = documents(CHEST)
    items = nbtflow.table("items", folder, columns="id,enchantments,max_stack")
    assert [list(row.values())[1:] for row in items] == [[{"power": 5}, 1], [None, 64]]
    assert duckdb.sql("SELECT max(enchantments['power']) FROM items").fetchone() == (5,)
    frame = items.lazy().filter(col("enchantments").is_not_null(), col("max_stack") == 1)
    assert frame.select("id").collect().item() == "minecraft:bow"

    select = {"e": "enchantments", "level": "enchantments.sharpness"}
    types = nbtflow.table("items", "no such world", select=select).types
    assert (types["e"], types["level"]) == ("map<string, int64>", "int64")
    assert nbtflow.scan(documents("{enchantments:1}"), select=select).types["e"] == "int64"


def test_an_optional_column_can_be_selected(world):
    versions = {row["data_version"] for row in nbtflow.table("chunks", world)}
    items = nbtflow.table("items", world, select="data_version", parts="region")
    assert set() < {row["data_version"] for row in items} <= versions


def test_a_misfit_is_placed_even_without_the_columns_of_its_place(documents):
    folder = documents('{v:"x",w:1}')
    rows = nbtflow.scan(folder, select=["v", "w"], columns="v", types={"v": int, "w": int})
    with pytest.raises(nbtflow.DataError) as caught:
        list(rows)
    assert caught.value.file == str(folder / "000.snbt")
