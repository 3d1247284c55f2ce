"""open_world(): chunks by their coordinates, and putting them back."""

import shutil

import nbtflow
import pytest
from regions import chunk_with, read_region, write_damaged_region, write_region
from running import files_in, running_game, undo

pytestmark = pytest.mark.filterwarnings("ignore:.*no terrain chunk")


def test_a_chunk_is_found_in_its_dimension_and_part(tiny):
    world = nbtflow.open_world(tiny)
    assert world.dimensions == ["minecraft:overworld", "minecraft:the_nether"]
    assert [world.chunk(x, -32)["n"] for x in (-32, -31)] == [1, 2]
    assert world.chunk(-32, -32, part="entities")["n"] == 3
    nether = world.chunk(0, 0, "the_nether")
    assert (nether["n"], nether.chunk, nether.part) == (4, (0, 0), "region")
    assert (nether.dimension, nether.file) == (
        "minecraft:the_nether",
        f"{tiny}/DIM-1/region/r.0.0.mca",
    )
    assert [world.chunk(-30, -32), world.chunk(0, 0), world.chunk(0, 0, part="poi")] == [None] * 3


@pytest.mark.parametrize(
    ("use", "message"),
    [
        (lambda path: nbtflow.open_world(path).chunk(0, 0, "nether"), "minecraft:the_nether"),
        (lambda path: nbtflow.open_world(path).chunk(0, 0, part="data"), "holds no chunks"),
        (lambda path: nbtflow.open_world(path).chunk(2**40, 0), "no world has"),
        (lambda path: nbtflow.open_world(path).put({"n": 1}), r"at=\(x, z\)"),
        (lambda path: nbtflow.open_world(path).put([1], at=(0, 0)), "must be a compound"),
        (lambda path: nbtflow.open_world(path / "level.dat"), "no world"),
        (lambda path: nbtflow.open_world(path / "wrold"), "wrold"),
        (
            lambda path: nbtflow.open_world(shutil.copytree(path, path.with_name("b")).parent),
            "twice",
        ),
    ],
)
def test_a_mistake_is_named(tiny, use, message):
    with pytest.raises(nbtflow.Error, match=message):
        use(tiny)


def test_a_damaged_chunk_raises_with_its_place(tiny):
    write_damaged_region(tiny / "region")
    with pytest.raises(nbtflow.DataError) as caught:
        nbtflow.open_world(tiny).chunk(33, 0)
    assert caught.value.chunk == (33, 0)


def test_one_undo_takes_back_every_put(tiny, tmp_path):
    before = files_in(tiny)
    world = nbtflow.open_world(tiny, backup=tmp_path / "backup")
    chunk = world.chunk(-31, -32)
    for number in (7, 8):
        chunk["n"] = number
        world.put(chunk)
    world.put(chunk, at=(1, 0), dimension="the_nether")
    world.put({"n": 9}, at=(64, 0))
    assert read_region(tiny / "region/r.-1.-1.mca") == {0: chunk_with(1), 1: chunk_with(8)}
    assert read_region(tiny / "DIM-1/region/r.0.0.mca") == {0: chunk_with(4), 1: chunk_with(8)}
    assert read_region(tiny / "region/r.2.0.mca") == {0: chunk_with(9)}
    assert world.chunk(64, 0)["n"] == 9
    world.close()
    with pytest.raises(nbtflow.UsageError, match="closed"):
        world.put({"n": 9}, at=(65, 0))
    undo(tmp_path / "backup")
    assert files_in(tiny) == before


def test_a_chunk_goes_to_the_same_place_in_another_world(tiny, tmp_path):
    other = shutil.copytree(tiny, tmp_path / "other")
    write_region(other / "entities/r.-1.-1.mca", [chunk_with(30)])
    nbtflow.open_world(tiny).put(nbtflow.open_world(other).chunk(-32, -32, part="entities"))
    assert read_region(tiny / "entities/r.-1.-1.mca") == {0: chunk_with(30)}


def test_an_unchanged_chunk_is_not_written(tiny):
    twice = chunk_with(1)[:-1] + chunk_with(2)[3:]
    write_region(tiny / "region/r.0.0.mca", [twice])
    before = files_in(tiny)
    world = nbtflow.open_world(tiny)
    chunk = world.chunk(0, 0)
    assert chunk["n"] == 2
    world.put(chunk)
    assert files_in(tiny) == before


def test_a_running_world_is_read_but_not_written(tiny):
    before = files_in(tiny)
    with running_game(tiny):
        world = nbtflow.open_world(tiny)
        chunk = world.chunk(-32, -32)
        chunk["n"] = 5
        for options in [{}, {"unchecked": True}, {"at": (99, 99)}]:
            with pytest.raises(nbtflow.FileError, match="running game"):
                world.put(chunk, **options)
    assert files_in(tiny) == before


def test_what_someone_else_has_saved_is_not_lost(tiny):
    world = nbtflow.open_world(tiny)
    chunk, neighbour = world.chunk(-32, -32), world.chunk(-31, -32)
    region = write_region(tiny / "region/r.-1.-1.mca", [chunk_with(10), chunk_with(2)])
    chunk["n"] = neighbour["n"] = 5
    world.put(neighbour)
    with pytest.raises(nbtflow.Error, match=r"(?s)has changed.*unchecked=True"):
        world.put(chunk)
    assert read_region(region) == {0: chunk_with(10), 1: chunk_with(5)}
    world.put(chunk, unchecked=True)
    assert read_region(region) == {0: chunk_with(5), 1: chunk_with(5)}


def test_an_absent_chunk_cannot_be_put(tiny):
    world = nbtflow.open_world(tiny)
    with pytest.raises(nbtflow.UsageError, match="absent chunk"):
        world.put(world.chunk(9, 9), at=(0, 0))


def test_an_archive_is_read_but_not_written(tiny, tmp_path):
    world = nbtflow.open_world(shutil.make_archive(str(tmp_path / "night"), "zip", tiny))
    assert (world.chunk(-32, -32)["n"], world.chunk(0, 0)) == (1, None)
    with pytest.raises(nbtflow.UsageError, match="archive"):
        world.put({"n": 1}, at=(0, 0))


def test_chunks_are_those_of_the_table(world, command):
    rows = command("list", "chunks", world, "--dimension", "overworld", "--where", "chunk_x < 0")
    chunks = list(nbtflow.open_world(world).chunks(where="chunk_x < 0"))
    assert [chunk.chunk for chunk in chunks] == [(r["chunk_x"], r["chunk_z"]) for r in rows] != []
