"""What the tests of the Python package share. `./dev test-python` runs them."""

import json
import os
import subprocess
from pathlib import Path

import pytest
from regions import chunk_with, write_region

BUILD = Path(os.environ["NBTFLOW_BUILD"])


@pytest.fixture(scope="session")
def world(tmp_path_factory):
    """The generated sample world, which must be left as it is."""
    folder = tmp_path_factory.mktemp("sample") / "world"
    subprocess.run([BUILD / "sample-world", folder], check=True, capture_output=True)
    return folder


@pytest.fixture
def tiny(tmp_path):
    """A world whose four chunks are {n: 1} to {n: 4}, in two parts and two dimensions."""
    folder = tmp_path / "worlds/tiny"
    for name, numbers in {
        "region/r.-1.-1.mca": [1, 2],
        "entities/r.-1.-1.mca": [3],
        "DIM-1/region/r.0.0.mca": [4],
    }.items():
        (folder / name).parent.mkdir(parents=True)
        write_region(folder / name, [chunk_with(number) for number in numbers])
    (folder / "level.dat").write_bytes(chunk_with(0))
    (folder / "session.lock").touch()
    return folder


@pytest.fixture(scope="session")
def endless(world):
    """Inputs that take minutes to scan."""
    return [max(world.glob("region/*.mca"), key=lambda file: file.stat().st_size)] * 50_000


@pytest.fixture(scope="session")
def corpus():
    """Gives the path of a real file or folder, or skips the test if it is not there."""
    if not os.environ.get("NBTFLOW_CORPUS"):
        pytest.skip("NBTFLOW_CORPUS is not set")

    def path_of(name):
        __tracebackhide__ = True  # So that the report names the test's line, and not this one.
        path = Path(os.environ["NBTFLOW_CORPUS"], name)
        if not path.exists():
            pytest.skip(f"NBTFLOW_CORPUS lacks {name}")
        return path

    return path_of


@pytest.fixture(scope="session")
def expected(corpus):
    """What an independent reader found, by the name of each region file."""
    found = json.loads(corpus("expected.json").read_text())
    return {str(corpus(name)): facts for name, facts in found.items()}


@pytest.fixture(scope="session")
def command():
    """Runs the command, and gives its rows."""

    def rows(*arguments):
        done = subprocess.run([BUILD / "nbtflow", *arguments], capture_output=True, check=True)
        return [json.loads(line) for line in done.stdout.splitlines()]

    return rows


@pytest.fixture
def documents(tmp_path):
    """Writes one file for each SNBT text, and gives their folder."""

    def write(*texts):
        for number, text in enumerate(texts):
            (tmp_path / f"{number:03}.snbt").write_text(text)
        return tmp_path

    return write
