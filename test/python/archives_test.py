"""Archives as input, also through splits that cross a process."""

import pickle
import shutil

import nbtflow
import pytest


def chunks(inputs, **options):
    return [{**row, "file": None} for row in nbtflow.table("chunks", inputs, **options)]


@pytest.mark.parametrize("form", ["zip", "gztar"])
def test_an_archive_and_its_splits_give_the_rows_of_the_folder(world, tmp_path, form):
    archive = shutil.make_archive(str(tmp_path / "night"), form, world)
    expected = chunks(world)
    assert chunks(archive) == expected != []
    assert chunks(tmp_path, archives=True) == expected
    splits = pickle.loads(pickle.dumps(nbtflow.splits(archive, 3)))
    assert len(splits) == 3
    assert [row for split in splits for row in chunks(split)] == expected
    assert nbtflow.load(f"{archive}/level.dat") == nbtflow.load(world / "level.dat")
