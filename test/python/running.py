"""What the tests of writing need: a running game, undo, and a folder's content."""

import contextlib
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

HOLD_LOCK = (
    "import fcntl, sys; file = open(sys.argv[1], 'w');"
    "fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB); print(flush=True); sys.stdin.read()"
)


def start_game(world: Path) -> subprocess.Popen:
    """It prints a line if it has got the world's lock."""
    words = [sys.executable, "-c", HOLD_LOCK, world / "session.lock"]
    return subprocess.Popen(words, stdin=subprocess.PIPE, stdout=subprocess.PIPE)


@contextlib.contextmanager
def running_game(world: Path) -> Iterator[None]:
    with start_game(world) as game:
        assert game.stdout.readline()
        yield


def undo(backup: Path) -> None:
    command = Path(os.environ["NBTFLOW_BUILD"]) / "nbtflow"
    subprocess.run([command, "undo", backup, "--in-place"], check=True)


def files_in(folder: Path) -> dict[Path, bytes]:
    return {file: file.read_bytes() for file in folder.rglob("*") if file.is_file()}
