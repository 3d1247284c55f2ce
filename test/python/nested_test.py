"""Structs, maps and lists of them, declared or inferred."""

import itertools
import json
import random

import duckdb
import nbtflow
import polars
import pyarrow
import pytest
from pyarrow import int8, int64, list_, map_, string, struct
from regions import write_region


def cells(folder, **options):
    """The column v, after pyarrow has checked its layout and agreed with the dicts."""
    rows = nbtflow.scan(folder, select=["v", "k"], **options)
    table = rows.to_arrow()
    table.validate(full=True)
    found = table["v"].to_pylist(maps_as_pydicts="strict")
    if "json" not in rows.types["v"]:
        assert [row["v"] for row in rows] == found
    return table.schema.field("v").type, found


@pytest.mark.parametrize(
    ("kinds", "arrow_type", "value", "cell"),
    [
        (
            ["struct<id: string, lvl: int8>", {"id": str, "lvl": "int8"}],
            struct({"id": string(), "lvl": int8()}),
            '{other:1,id:"a"}',
            {"id": "a", "lvl": None},
        ),
        (
            ["map<string,int64>", dict[str, int]],
            map_(string(), int64()),
            '{b:1b,"é":2L}',
            {"b": 1, "é": 2},
        ),
        (
            ["list<struct<a:list<int64>>>", [{"a": list[int]}]],
            list_(struct({"a": list_(int64())})),
            "[{a:[I;1,2]},{},{a:[]}]",
            [{"a": [1, 2]}, {"a": None}, {"a": []}],
        ),
        (
            ["list<list<list<int64>>>", list[list[list[int]]]],
            list_(list_(list_(int64()))),
            "[[[1],[]],[[L;2L]]]",
            [[[1], []], [[2]]],
        ),
        (
            ['struct<minecraft:damage:int64, "a ""b"">": bool>'],
            struct({"minecraft:damage": int64(), 'a "b">': pyarrow.bool_()}),
            """{"minecraft:damage":3,'a "b">':1b}""",
            {"minecraft:damage": 3, 'a "b">': True},
        ),
        (
            [list[dict[str, list[str]]]],
            list_(map_(string(), list_(string()))),
            '[{a:["x"]},{}]',
            [{"a": ["x"]}, {}],
        ),
    ],
)
def test_a_declared_type(documents, kinds, arrow_type, value, cell):
    folder = documents(f"{{v:{value}}}", "{k:1}", f"{{v:{value}}}")
    spelled = nbtflow.scan(folder, select="v", types={"v": kinds[0]}).types["v"]
    for kind in [*kinds, spelled]:
        assert cells(folder, types={"v": kind}) == (arrow_type, [cell, None, cell])


def test_json_inside_is_decoded_for_python(documents):
    rows = nbtflow.scan(documents("{v:{a:{b:[1]}}}"), select="v", types={"v": "map<string, json>"})
    assert [row["v"] for row in rows] == [{"a": {"b": [1]}}]
    assert rows.to_arrow()["v"].to_pylist() == [[("a", '{"b":[1]}')]]


@pytest.mark.parametrize("kind", ["struct<a: int64>", "map<string, int64>"])
def test_of_two_entries_with_one_name_the_last_counts(tmp_path, kind):
    (tmp_path / "0.nbt").write_bytes(bytes.fromhex("0a0000 0a000176 01000161 01 01000161 02 00 00"))
    assert cells(tmp_path, types={"v": kind})[1] == [{"a": 2}]


def test_a_misfit_deep_inside_is_named_and_leaves_no_trace(documents):
    good, bad = '{v:[{s:"a",m:{x:1}},{}]}', '{v:[{},{s:"bb"},{s:"c",m:{x:2,y:300}}]}'
    folder = documents(*[good, bad] * 9)
    types = {"v": "list<struct<s: string, m: map<string, int8>>>"}
    with pytest.raises(nbtflow.DataError, match=r"the int 300 at v\[2\]\.m\.y does not fit"):
        cells(folder, types=types)
    with pytest.warns(nbtflow.NbtWarning, match="like 8 more"):
        _, found = cells(folder, types=types, mismatch="null")
    assert found == [[{"s": "a", "m": {"x": 1}}, {"s": None, "m": None}], None] * 9


@pytest.mark.parametrize(
    ("kind", "message"),
    [
        ("struct<>", "name of a field"),
        ("struct<a: int64, a: bool>", "the field a twice"),
        ("struct<a int64>", "expected :"),
        ('struct<"a: int64>', "closing quote"),
        ("map<int64, bool>", "keys of a map"),
        ("list<int64", "expected >"),
        ("list<int>", "no type int"),
        ("list", "expected <"),
        ("list<" * 100_000, "too deeply"),
        (bytes, "no type of a column"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_mistaken_type_is_named(documents, kind, message):
    with pytest.raises(nbtflow.UsageError, match=message):
        cells(documents("{}"), types={"v": kind})


@pytest.mark.parametrize(
    ("values", "flat", "nested"),
    [
        (["1s", "0.5f"], "float64", "float64"),
        (["9007199254740993L", "0.5f"], "json", "json"),
        (["1", '"a"'], "json", "json"),
        (["[]", "[B;1b]", "[0.5d]"], "list<float64>", "list<float64>"),
        (["[L;9007199254740993L]", "[0.5d]"], "list<json>", "list<json>"),
        (["[1]", "{a:1}"], "json", "json"),
        (["{b:1}", "{a:[]}", '{b:2.5,a:["x"]}'], "json", "struct<a: list<string>, b: float64>"),
        (["[{a:1}]", '[{a:"x",b:{}}]'], "json", "list<struct<a: json, b: json>>"),
        (["{Count:1b}", "{count:2}"], "json", "map<string, int64>"),
        (["[[1]]", "[[]]"], "json", "list<list<int64>>"),
        (['{"":1}', "{a:0.5}"], "json", "map<string, float64>"),
    ],
)
def test_types_do_not_depend_on_order(documents, values, flat, nested):
    for order in itertools.permutations(values):
        folder = documents(*(f"{{v:{value}}}" for value in order))
        for infer, kind in [("sample", flat), ("all", flat), ("nested", nested)]:
            rows = nbtflow.scan(folder, select="v", infer=infer)
            assert (rows.types["v"], len(rows.to_arrow())) == (kind, len(values))


def test_a_compound_with_hundreds_of_names_is_a_map(documents):
    halves = [
        {f"k{n}": {key: n} for n in range(at, at + 200)} for at, key in [(0, "a"), (200, "b")]
    ]
    for order in (halves, halves[::-1]):
        folder = documents(*(json.dumps({"v": half}) for half in order))
        kind = nbtflow.scan(folder, select="v", infer="nested").types["v"]
        assert kind == "map<string, struct<a: int64, b: int64>>"


def test_what_is_too_deep_for_arrow_is_json(documents):
    folder = documents("{v:" + '{"":' * 100 + "1" + "}" * 101)
    kind, _ = cells(folder, infer="nested")
    assert str(kind).count("map<") == 30


def test_one_long_file_does_not_hide_another(tmp_path):
    nbtflow.save({"l": [nbtflow.Short(1)] * 600_000}, tmp_path / "a.nbt")
    nbtflow.save({"l": [nbtflow.Float(0.5)]}, tmp_path / "b.nbt")
    for names in itertools.permutations(tmp_path.iterdir()):
        assert nbtflow.scan(names, each="l[]").types["value"] == "float64"


def test_a_large_world_is_sampled_in_every_region(tmp_path):
    short, real = (
        bytes.fromhex("0a0000 02000176 0001 00"),
        bytes.fromhex("0a0000 05000176 3f000000 00"),
    )
    old = [write_region(tmp_path / f"r.{x}.0.mca", [short] * 1024) for x in range(5)]
    new = write_region(tmp_path / "r.9.0.mca", [real])
    for names in ([*old, new], [new, *old]):
        assert sum(row["v"] for row in nbtflow.scan(names, select="v")) == 5 * 1024 + 0.5

    write_region(old[0], [short] * 1023 + [real])
    with pytest.raises(nbtflow.DataError, match="from all values"):
        nbtflow.scan(old, select="v").to_arrow()
    assert nbtflow.scan(old, select="v", infer="all").types["v"] == "float64"


def random_value(chance, depth=0):
    kind = chance.randrange(5 if depth < 4 else 2)
    if kind < 2:
        return [chance.randrange(100), chance.choice(["a", "", "é"])][kind]
    if kind == 2:
        return [{"e": random_value(chance, depth + 1)} for _ in range(chance.randrange(3))]
    keys = chance.sample("abcdefghijklmnop", chance.randrange(4))
    return {key: random_value(chance, depth + 1) for key in keys}


def without_nulls(value):
    if isinstance(value, dict):
        return {key: without_nulls(item) for key, item in value.items() if item is not None}
    return list(map(without_nulls, value)) if isinstance(value, list) else value


@pytest.mark.parametrize("seed", range(20))
def test_an_inferred_type_loses_nothing(tmp_path, seed):
    chance = random.Random(seed)
    values = [{key: random_value(chance) for key in chance.sample("abcdefgh", 3)} for _ in range(4)]
    nbtflow.save({"l": values}, tmp_path / "a.nbt")
    nbtflow.save({"l": values[::-1]}, tmp_path / "b.nbt")
    rows, back = (
        nbtflow.scan(tmp_path / n, each="l[]", infer="nested") for n in ("a.nbt", "b.nbt")
    )
    assert rows.types == back.types
    assert [without_nulls(row["value"]) for row in rows] == values
    rows.to_arrow().validate(full=True)


def test_other_libraries_look_inside(documents, tmp_path_factory):
    file = tmp_path_factory.mktemp("out") / "rows.parquet"
    folder = documents('{v:[{id:"a",m:{x:1,y:2}},{id:"b"}]}', '{v:[{id:"c",m:{y:5}}]}')
    rows = nbtflow.scan(folder, select="v", types={"v": [{"id": str, "m": dict[str, int]}]})
    rows.to_parquet(file)
    for source in ["rows", f"'{file}'"]:
        query = f"SELECT e.id, e.m['y'] FROM (SELECT unnest(v) AS e FROM {source})"
        assert duckdb.sql(query).fetchall() == [("a", 2), ("b", None), ("c", 5)]
    for frame in [polars.DataFrame(rows), rows.lazy().collect()]:
        assert frame["v"].list.first().struct["id"].to_list() == ["a", "c"]
