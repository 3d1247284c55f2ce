"""rewrite() with a Python function."""

import nbtflow
import pytest
from regions import chunk_with, read_region, write_damaged_region
from running import files_in, running_game, undo


def change(document):
    if document.get("n") == 1:
        return nbtflow.DELETE
    if document.get("n") in (2, 4):
        document["n"] *= 10
    return None


def check_changed(world):
    assert read_region(world / "region/r.-1.-1.mca") == {1: chunk_with(20)}
    assert read_region(world / "DIM-1/region/r.0.0.mca") == {0: chunk_with(40)}


def test_it_is_a_dry_run_unless_told_otherwise(tiny):
    before = files_in(tiny)
    assert nbtflow.rewrite(tiny, change) == (2, 3, 3, False, [])
    assert files_in(tiny) == before


def test_a_change_in_place_can_be_undone(tiny, tmp_path):
    before = files_in(tiny)
    assert nbtflow.rewrite(tiny, change, in_place=True, backup=tmp_path / "backup").written
    check_changed(tiny)
    assert sum(before[name] != data for name, data in files_in(tiny).items()) == 2
    undo(tmp_path / "backup")
    assert files_in(tiny) == before


def test_a_copy_leaves_the_input(tiny, tmp_path):
    before = files_in(tiny)
    nbtflow.rewrite(tiny, change, output=tmp_path / "copy")
    check_changed(tmp_path / "copy")
    assert files_in(tiny) == before
    with pytest.raises(nbtflow.Error, match="overwrite=True"):
        nbtflow.rewrite(tiny, change, output=tmp_path / "copy")


def test_documents_come_in_order_with_their_places(tiny):
    seen = []
    nbtflow.rewrite(tiny, lambda d: seen.append((d.part, d.chunk)), dimension="overworld")
    assert seen == [("entities", (-32, -32)), ("region", (-32, -32)), ("region", (-31, -32))]


@pytest.mark.parametrize(
    ("name", "before", "after"),
    [
        ("a.nbt", chunk_with(2), chunk_with(20)),
        (
            "level.dat",
            bytes.fromhex("0a000000 0c000000 0a0000 0301006e 02000000 00"),
            bytes.fromhex("0a000000 0c000000 0a0000 0301006e 14000000 00"),
        ),
    ],
)
def test_a_file_keeps_its_form(tmp_path, name, before, after):
    (tmp_path / name).write_bytes(before)
    nbtflow.rewrite(tmp_path / name, change, in_place=True)
    assert (tmp_path / name).read_bytes() == after


def test_reading_every_tree_changes_nothing(world, tmp_path):
    assert nbtflow.rewrite(world, lambda document: len(document) and None).documents == 0
    (tmp_path / "twice.nbt").write_bytes(chunk_with(1)[:-1] + chunk_with(2)[3:])
    assert nbtflow.rewrite(tmp_path, lambda document: len(document) and None).documents == 0


@pytest.mark.parametrize(
    ("fault", "raised"),
    [
        (lambda document: document["missing"], KeyError),
        (lambda document: document.root.pop("n"), TypeError),
        (lambda document: document.root.update(x=object()), nbtflow.UsageError),
        (lambda document: setattr(document, "root", [1]), nbtflow.Error),
        (lambda document: exit(), SystemExit),
    ],
)
def test_a_fault_in_the_function_leaves_its_file_whole(tiny, fault, raised):
    before = files_in(tiny)
    with pytest.raises(raised):
        nbtflow.rewrite(
            tiny / "region", lambda d: fault(d) if d["n"] == 2 else nbtflow.DELETE, in_place=True
        )
    assert files_in(tiny) == before


def test_damage_raises_or_is_kept_and_collected(tmp_path):
    region = write_damaged_region(tmp_path)
    before = read_region(region)
    with pytest.raises(nbtflow.DataError, match=r"chunk \(33, 0\)"):
        nbtflow.rewrite(region, change, in_place=True)
    assert read_region(region) == before
    changes = nbtflow.rewrite(region, change, in_place=True, errors="collect")
    assert [failure.chunk for failure in changes.failures] == [(33, 0)]
    assert read_region(region) == {1: before[1], 2: before[2]}


def test_a_running_world_is_refused(tiny):
    with running_game(tiny), pytest.raises(nbtflow.FileError, match="running game"):
        nbtflow.rewrite(tiny, change, in_place=True)


@pytest.mark.parametrize("options", [{"in_place": True, "output": "x"}, {"backup": "x"}])
def test_options_that_contradict_each_other_are_refused(tiny, options):
    with pytest.raises(nbtflow.UsageError, match="in_place=True"):
        nbtflow.rewrite(tiny, change, **options)
