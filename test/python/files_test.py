"""load, save, events and SNBT."""

import copy
import gzip
import io
import pickle
import zlib

import nbtflow
import numpy
import pytest
from nbtflow import Byte, ByteArray, Float, IntArray, Long, LongArray, Short

EVERY_TAG = bytes.fromhex(
    "0a 0001 72  01 0001 62 ff  02 0001 73 012c  03 0001 69 00010000  04 0001 6c 0020000000000001"
    "05 0001 66 3f000000  06 0001 64 3fd0000000000000  07 0001 42 00000002 01fe"
    "08 0001 74 0002 6869  09 0001 4c 05 00000001 3f800000  0a 0001 63 00"
    "0b 0001 49 00000001 fffffffd  0c 0001 4a 00000001 0000010000000000  00"
)
EVERY_TAG_SNBT = (
    '{b:-1b,s:300s,i:65536,l:9007199254740993L,f:0.5f,d:0.25d,B:[B;1B,-2B],t:"hi",L:[1.0f],c:{},'
    "I:[I;-3],J:[L;1099511627776L]}"
)
EVERY_VALUE = {"b": Byte(-1), "s": Short(300), "i": 65536, "l": Long(2**53 + 1), "f": Float(0.5)}
EVERY_VALUE |= {"d": 0.25, "B": ByteArray([1, -2]), "t": "hi", "L": [Float(1)], "c": {}}
EVERY_VALUE |= {"I": IntArray([-3]), "J": LongArray([2**40])}


def saved(tree):
    out = io.BytesIO()
    nbtflow.save(tree, out)
    return out.getvalue()


def test_every_tag_keeps_its_type():
    tree = nbtflow.load(EVERY_TAG)
    assert (tree.name, repr(tree.root)) == ("r", repr(EVERY_VALUE))
    assert saved(nbtflow.Tree(EVERY_VALUE, "r", "none")) == EVERY_TAG
    assert saved(pickle.loads(pickle.dumps(tree))) == saved(copy.deepcopy(tree)) == EVERY_TAG


def test_snbt_keeps_the_types_both_ways():
    assert repr(nbtflow.from_snbt(EVERY_TAG_SNBT)) == repr(EVERY_VALUE)
    assert nbtflow.to_snbt(EVERY_VALUE).lower() == EVERY_TAG_SNBT.lower()


@pytest.mark.parametrize(
    ("digits", "root"),
    [
        ("0a0000 08 000173 0004 61c08062 00", {"s": "a\0b"}),
        ("0a0000 08 000173 0006 eda0bdedb880 00", {"s": "😀"}),
        ("0a0000 08 000173 0003 eda0bd 00", {"s": "\ud83d"}),
        ("0a0000 08 010073 0400 a700feff 00", {"s": b"\xa7\0\xfe\xff"}),
        ("0a0000 09 00016c 0a 00000000 00", {"l": []}),
        (
            "0a0000 09 00016c 0a 00000002 01 0000 01 00 01 000161 02 00 00",
            {"l": [{"": 1}, {"a": 2}]},
        ),
        ("0a0000 05 000166 7f800001 06 000164 fff0000000000001 00", None),
        ("0a000000 09000000 0a0000 01 010061 01 00", {"a": 1}),
        ("08 0000 0002 6869", "hi"),
    ],
)
def test_odd_documents_survive_byte_for_byte(digits, root):
    tree = nbtflow.load(bytes.fromhex(digits))
    assert root is None or tree.root == root
    assert saved(tree) == bytes.fromhex(digits)


def test_real_files_survive_byte_for_byte(corpus):
    files = [*corpus("java").iterdir(), *corpus("bedrock").iterdir()]
    for file in files:
        multi = file.name in ("BlockEntity.dat", "block-states-network.nbt")
        tree = nbtflow.load(file, multi=multi)
        inflate = {"gzip": gzip.decompress, "zlib": zlib.decompress, "none": bytes}[
            tree.compression
        ]
        assert inflate(saved(tree)) == inflate(file.read_bytes()), file
    assert len(files) > 15


def test_a_plain_number_takes_the_tag_that_it_replaces():
    root = nbtflow.from_snbt("{b:1b,l:1L,d:1d,r:[0f,0f],p:[0d,0d],a:[I;1],n:1b}")
    root["b"] += 1
    root.update(l=2**40, d=3, r=[90, 0.5], a=[2, 3], n=nbtflow.Int(4))
    root["p"][1] = 64
    assert repr(nbtflow.from_snbt(nbtflow.to_snbt(root))) == repr(
        nbtflow.from_snbt("{b:2b,l:1099511627776L,d:3d,r:[90f,0.5f],p:[0d,64d],a:[I;2,3],n:4}")
    )
    for misfit in (128, 1.5):
        with pytest.raises(ValueError, match="does not fit Byte"):
            root["b"] = misfit


def test_ordinary_python_values_have_tags():
    values = [
        True,
        (1, 0.5),
        b"\xff",
        numpy.arange(2, dtype="int32"),
        numpy.int64(7),
        [Short(1), 2],
    ]
    spelled = ["1b", "[1.0d,0.5d]", "[b;-1b]", "[i;0,1]", "7", "[1s,2s]"]
    assert [nbtflow.to_snbt(value).lower() for value in values] == spelled


@pytest.mark.parametrize(
    ("value", "message", "path"),
    [
        ({"a": [{"b": 2**31}]}, r"nbtflow\.Long", "a[0].b"),
        ({"a": None}, "no tag for NoneType", "a"),
        ({"a": [1, "x"]}, "mixes Int and str", "a"),
        ({"a": {1: 2}}, "name must be a str", "a.1"),
        ({"a": "😀" * 10923}, "65,?535", "a"),
    ],
)
def test_what_cannot_be_saved_leaves_the_file(tmp_path, value, message, path):
    (tmp_path / "x.dat").write_bytes(b"old")
    with pytest.raises(nbtflow.Error, match=message) as caught:
        nbtflow.save(value, tmp_path / "x.dat")
    assert caught.value.path == path
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


@pytest.mark.parametrize("name", ["x.dat", "x.snbt", "x.typed.json", "x.yaml"])
def test_the_name_chooses_binary_or_text(tmp_path, name):
    nbtflow.save(EVERY_VALUE, tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(b"\x1f\x8b") == (name == "x.dat")
    with (tmp_path / name).open("rb") as file:
        assert repr(nbtflow.load(file).root) == repr(EVERY_VALUE)
    assert list(nbtflow.events(tmp_path / name))[1:] == list(nbtflow.events(EVERY_TAG))[1:]


def test_nothing_is_lost_without_a_word(tmp_path, world):
    with pytest.raises(nbtflow.DataError, match="multi=True"):
        nbtflow.load(EVERY_TAG * 2)
    with pytest.raises(nbtflow.UsageError, match="region put"):
        nbtflow.save({}, tmp_path / "r.0.0.mca")
    with pytest.raises(nbtflow.UsageError, match="chunk="):
        nbtflow.load(world / "region/r.0.0.mca")
    with pytest.raises(nbtflow.UsageError, match="several region files"):
        nbtflow.load(world, chunk=(0, 0))
    with pytest.warns(nbtflow.NbtWarning):
        nbtflow.load(gzip.compress(EVERY_TAG) + b"junk")


@pytest.mark.parametrize("read", [nbtflow.load, lambda file: list(nbtflow.events(file))])
def test_errors_carry_their_place(tmp_path, read):
    file = tmp_path / "cut.nbt"
    with pytest.raises(FileNotFoundError):
        read(file)
    file.write_bytes(EVERY_TAG[:-5])
    with pytest.raises(nbtflow.DataError) as caught:
        read(file)
    assert (caught.value.file, caught.value.path[0]) == (str(file), "J")
    file.write_text("{\n  a: [1,}}")
    with pytest.raises(nbtflow.DataError) as caught:
        read(file)
    assert (caught.value.line, caught.value.column) == (2, 9)


def test_limits_are_named_and_depth_needs_no_stack():
    depth = 200_000
    deep = b"\x0a\0\0" * depth + b"\0" * depth
    with pytest.raises(nbtflow.LimitError, match="max_depth"):
        nbtflow.load(deep)
    with pytest.raises(nbtflow.LimitError, match="max_tree"):
        nbtflow.load(EVERY_TAG, max_tree=200)
    out = io.BytesIO()
    nbtflow.save(nbtflow.load(deep, max_depth=depth), out, max_depth=depth)
    assert out.getvalue() == deep
    cycle = []
    cycle.append(cycle)
    with pytest.raises(nbtflow.LimitError):
        nbtflow.to_snbt(cycle)


def test_events_can_be_skipped():
    document = "0a0000 0a 000161 01 000178 01 00  09 00016c 02 00000001 0005  0b 000169 00000001"
    events = nbtflow.events(bytes.fromhex(document + "00000007 00"))
    seen = []
    for event in events:
        seen.append(event)
        if event.name == "a":
            events.skip()
    assert seen == [
        ("begin_compound", "compound", "", None, None),
        ("begin_compound", "compound", "a", None, None),
        ("begin_list", "list", "l", 1, "short"),
        ("value", "short", "", 5, None),
        ("end_list", "list", "", None, None),
        ("begin_array", "int_array", "i", 1, "int"),
        ("array_piece", "int_array", "", IntArray([7]), None),
        ("end_array", "int_array", "", None, None),
        ("end_compound", "compound", "", None, None),
    ]
    assert list(events) == []


def test_events_stream_a_large_array_in_pieces():
    size = 20 << 20
    stream = io.BytesIO(b"\x07\0\0" + size.to_bytes(4, "big") + b"\x01" * size)
    pieces = [len(e.value) for e in nbtflow.events(stream) if e.kind == "array_piece"]
    assert sum(pieces) == size and max(pieces) <= 4 << 20


@pytest.mark.parametrize(
    ("name", "format"),
    [("x.json", "typed-json"), ("x.txt", "snbt"), ("x", "yaml"), ("x.bak", None)],
)
def test_a_file_is_saved_in_the_format_that_it_had(tmp_path, name, format):
    path = tmp_path / name
    nbtflow.save(nbtflow.Tree(EVERY_VALUE, format=format), path)
    nbtflow.save(nbtflow.load(path), path)
    tree = nbtflow.load(path)
    assert (tree.format, repr(dict(tree))) == (format, repr(EVERY_VALUE))
    nbtflow.save(tree, tmp_path / "y.dat")
    assert gzip.decompress((tmp_path / "y.dat").read_bytes())[3:] == EVERY_TAG[4:]


@pytest.mark.parametrize(
    ("name", "format"),
    [
        ("x.yaml", "nbt2yaml"),
        ("x.json", "nbt2json"),
        ("x.yml", "nbt2json"),
        ("x.json", "prismarine"),
    ],
)
def test_another_tools_file_is_loaded_by_name_and_saved_as_it_was(tmp_path, name, format):
    path = tmp_path / name
    nbtflow.save(nbtflow.Tree(EVERY_VALUE, "r", format=format), path)
    nbtflow.save(nbtflow.load(path, input_format=format, dialect="java"), path)
    tree = nbtflow.load(path, input_format=format, dialect="java")
    assert (tree.format, tree.name, repr(dict(tree))) == (format, "r", repr(EVERY_VALUE))
    assert next(nbtflow.events(path, input_format=format, dialect="java")).name == "r"


def test_plain_json_warns_that_it_loses_tags(tmp_path):
    with pytest.warns(nbtflow.NbtWarning, match="no tags"):
        nbtflow.save({"T": Long(5)}, tmp_path / "x.json")


def test_ordinary_operations_keep_tags():
    root = nbtflow.from_snbt("{T:1L,R:[1.5f],N:[[1f],[2f]],M:[[1b]],P:[1.0d],Q:[1.0d]}")
    root["R"][0] += 1
    root["N"][0] = [3.0]
    root["P"] = numpy.array([1, 2])
    root = root | {"T": 5, "M": [[2]], "C": root["R"].copy(), "I": IntArray(b"\x01\x02")}
    root.update(Q=numpy.array([0.5]), F=numpy.array([0.5], dtype="float32"))
    assert nbtflow.to_snbt(root) == (
        "{T:5L,R:[2.5f],N:[[3.0f],[2.0f]],M:[[2b]],P:[1.0d,2.0d],Q:[0.5d],C:[2.5f],I:[I;1,2],"
        "F:[0.5f]}"
    )


def test_one_element_cannot_retag_a_list():
    root = nbtflow.from_snbt("{Pos:[1.5d,2.123456789d]}")
    root["Pos"][0] = Float(1)
    with pytest.raises(nbtflow.UsageError, match="mixes Double and Float"):
        nbtflow.to_snbt(root)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_every_pickle_protocol_keeps_the_tags(protocol):
    tree = pickle.loads(pickle.dumps(nbtflow.load(EVERY_TAG), protocol))
    assert nbtflow.to_snbt(tree) == EVERY_TAG_SNBT
