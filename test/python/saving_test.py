"""save() beside a running game, and with a backup."""

import fcntl

import nbtflow
import numpy
import pytest
from running import running_game, start_game, undo


@pytest.fixture
def level(tmp_path):
    (tmp_path / "session.lock").touch()
    nbtflow.save({"a": 1}, tmp_path / "level.dat")
    return tmp_path / "level.dat"


def test_a_file_of_a_running_world_is_refused(level):
    with running_game(level.parent):
        with pytest.raises(nbtflow.FileError, match="running game"):
            nbtflow.save({"a": 2}, level)
        assert nbtflow.load(level)["a"] == 1
        nbtflow.save({"a": 2}, level.with_name("new.nbt"))
        nbtflow.save({"a": 3}, level, unchecked=True)
        assert nbtflow.load(level)["a"] == 3


def test_the_owner_of_the_lock_can_save_and_keeps_it(level):
    with level.with_name("session.lock").open("w") as lock:
        fcntl.lockf(lock, fcntl.LOCK_EX)
        nbtflow.save({"a": 2}, level)
        with start_game(level.parent) as game:
            assert not game.stdout.readline()


def test_the_command_undoes_a_save(level):
    before = level.read_bytes()
    nbtflow.save({"a": 2}, level, backup=level.with_name("backup"))
    assert level.read_bytes() != before
    undo(level.with_name("backup"))
    assert level.read_bytes() == before


def test_swapped_arguments_are_named(level):
    with pytest.raises(TypeError, match="the tree and then a name"):
        nbtflow.save(level, nbtflow.load(level))


def test_numpys_bool_is_saved_like_pythons(level):
    tree = nbtflow.load(level)
    tree["a"] = tree["new"] = numpy.True_
    tree["list"] = [numpy.False_]
    nbtflow.save(tree, level)
    assert nbtflow.to_snbt(nbtflow.load(level)) == "{a:1,new:1b,list:[0b]}"
