"""The manual's examples that need Python, but not Spark."""

from manual import run_blocks


def test_the_python_blocks(world, tmp_path, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    assert run_blocks(world, tmp_path, spark=False) > 0
    assert (tmp_path / "python/ores.png").read_bytes().startswith(b"\x89PNG")
