"""The types of columns, and values that drift from them."""

import math

import nbtflow
import pyarrow
import pytest


def column(folder, **options):
    table = nbtflow.scan(folder, select="v", **options).to_arrow()
    table.validate(full=True)
    assert table["v"].to_pylist() == [r["v"] for r in nbtflow.scan(folder, select="v", **options)]
    return table["v"]


@pytest.mark.parametrize(
    ("values", "kind", "cells"),
    [
        (["1b", "300s", "9007199254740993L"], pyarrow.int64(), [1, 300, 9007199254740993]),
        (["0.5f", "0.1d", "7"], pyarrow.float64(), [0.5, 0.1, 7]),
        (['"a"', '""', '"é😀"'], pyarrow.string(), ["a", "", "é😀"]),
        (
            ["[]", "[B;1b]", "[I;2,3]", "[4s]"],
            pyarrow.list_(pyarrow.int64()),
            [[], [1], [2, 3], [4]],
        ),
        (["[0.5f]", "[1d,2d]"], pyarrow.list_(pyarrow.float64()), [[0.5], [1, 2]]),
        (['["a","b"]', "[]"], pyarrow.list_(pyarrow.string()), [["a", "b"], []]),
    ],
)
def test_the_values_decide_an_undeclared_type(documents, values, kind, cells):
    found = column(documents(*(f"{{v:{value}}}" for value in values)))
    assert (found.type, found.to_pylist()) == (kind, cells)


def test_a_compound_is_json_in_arrow_and_a_dict_in_python(documents):
    rows = nbtflow.scan(documents("{v:{a:[1b]}}", '{v:"x"}'), select="v")
    assert rows.types["v"] == "json"
    assert rows.to_arrow()["v"].to_pylist() == ['{"a":[1]}', '"x"']
    assert [row["v"] for row in rows] == [{"a": [1]}, "x"]


@pytest.mark.parametrize(
    ("kind", "arrow_type", "fits", "cell", "misfit"),
    [
        (bool, pyarrow.bool_(), "1b", True, "2b"),
        ("int8", pyarrow.int8(), "-128L", -128, "128s"),
        ("int16", pyarrow.int16(), "32767", 32767, "32768"),
        ("int32", pyarrow.int32(), "5b", 5, "2147483648L"),
        (int, pyarrow.int64(), "5", 5, "5.0d"),
        ("float32", pyarrow.float32(), "0.5d", 0.5, "0.1d"),
        (float, pyarrow.float64(), "9007199254740992L", 2**53, "9007199254740993L"),
        (float, pyarrow.float64(), "Infinityf", math.inf, "9223372036854775807L"),
        (str, pyarrow.string(), '"5"', "5", "5"),
        ("list<int8>", pyarrow.list_(pyarrow.int8()), "[I;1,2]", [1, 2], "[I;7,300]"),
        ("list<bool>", pyarrow.list_(pyarrow.bool_()), "[0b,1b]", [False, True], "[1b,1b,2b]"),
        ("list<string>", pyarrow.list_(pyarrow.string()), '["a"]', ["a"], '["b",1]'),
    ],
)
def test_a_misfit_is_an_error_or_a_counted_null(documents, kind, arrow_type, fits, cell, misfit):
    folder = documents(*[f"{{v:{value}}}" for value in [fits, misfit, fits] * 4])
    with pytest.raises(nbtflow.DataError, match="does not fit the column v") as caught:
        column(folder, types={"v": kind})
    assert (caught.value.file, caught.value.path) == (str(folder / "001.snbt"), "v")

    with pytest.warns(nbtflow.NbtWarning, match="became null, like 3 more"):
        found = column(folder, types={"v": kind}, mismatch="null")
        rows = nbtflow.scan(folder, select="v", types={"v": kind}, mismatch="null")
        assert rows.mismatches is None
        list(rows)
    assert (found.type, found.to_pylist()) == (arrow_type, [cell, None, cell] * 4)
    assert rows.mismatches == {"v": 4}


def test_text_is_always_valid(tmp_path):
    (tmp_path / "0.nbt").write_bytes(bytes.fromhex("0a0000 08 000176 0003 eda0bd 00"))
    (tmp_path / "1.nbt").write_bytes(bytes.fromhex("0a0000 08 000176 0008 c080eda0bdedb880 00"))
    (tmp_path / "2.nbt").write_bytes(bytes.fromhex("0a0000 08 010076 0300 41feff 00"))
    assert column(tmp_path).to_pylist() == ["\ufffd", "\0😀", "A\ufffd\ufffd"]


def test_every_shard_and_split_has_the_schema_of_the_whole(documents):
    folder = documents("{v:0.5d,w:1}", "{v:2,u:[1]}", "{v:3}")
    select = ["v", "w", "u", "never"]
    shares = [nbtflow.scan(folder, select=select, shard=(i, 3)) for i in range(3)]
    shares += [nbtflow.scan(split, select=select) for split in nbtflow.splits(folder, 3)]
    assert len(shares) == 6
    for share in shares:
        assert list(share.types.values())[4:] == ["float64", "int64", "list<int64>", "string"]


def test_groups_take_the_types_of_their_rows(documents):
    folder = documents('{l:[{k:"a",n:2b},{k:"a",n:3},{k:"b",n:1L}]}')
    table = nbtflow.scan(folder, each="l[]", by="k", sum="n").to_arrow()
    assert table.schema.types == [pyarrow.string(), pyarrow.int64(), pyarrow.int64()]
    assert table.to_pydict() == {"k": ["a", "b"], "rows": [2, 1], "sum": [5, 1]}


def test_a_table_has_its_schema_without_reading():
    types = nbtflow.table("blocks", "no such world").types
    assert list(types.items())[3:] == [
        *((name, "int64") for name in ["chunk_z", "x", "y", "z"]),
        ("id", "string"),
        ("properties", "json"),
    ]


def test_no_rows_still_have_a_schema(documents):
    table = nbtflow.scan(documents("{a:1}"), select="v", types={"v": int}).to_arrow()
    assert (len(table), table.schema.field("v").type) == (0, pyarrow.int64())
