"""The Python package beside the command and beside a plain reader: `./dev bench python`."""

import io
import os
import subprocess
import tempfile
import time
import warnings
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import nbtflow
import plain_reader
import pyarrow

BUILD = Path(os.environ["NBTFLOW_BUILD"])
CORPUS = os.environ.get("NBTFLOW_CORPUS")
MEGABYTES = float(os.environ.get("NBTFLOW_BENCH_MB", 500))
REPETITIONS = 5


def compare(
    label: str, size: float, ours: Callable[[], Any], theirs: Callable[[], Any], target: float
) -> None:
    """The two take turns, and the best time of each counts."""
    best = [float("inf")] * 2
    for _ in range(REPETITIONS):
        for index, work in enumerate([ours, theirs]):
            start = time.perf_counter()
            work()
            best[index] = min(best[index], time.perf_counter() - start)
    rates = " / ".join(f"{size / seconds / 1e6:7.1f} MB/s" for seconds in best)
    ratio = best[1] / best[0]
    verdict = "  SHORT" if ratio < target else ""
    print(f"{label:58} {rates} = {ratio:6.2f}x  target {target:.2f}x{verdict}", flush=True)


def modern_regions(scratch: Path) -> list[Path]:
    if CORPUS:
        versions = ["1.18.2", "1.19.4", "1.20.6", "1.21.1"]
        return [Path(CORPUS, "regions", version, "r.0.0.mca") for version in versions]
    subprocess.run([BUILD / "sample-world", scratch / "sample"], check=True)
    return sorted(scratch.glob("sample/region/*.mca"))


def world_of(regions: list[Path], folder: Path, megabytes: float) -> Path:
    size = sum(row["bytes"] for row in nbtflow.table("chunks", regions))
    for copy in range(max(1, round(megabytes * 1e6 / size))):
        for index, region in enumerate(regions):
            place = folder / f"{copy}-{index}" / region.name
            place.parent.mkdir(parents=True)
            place.write_bytes(region.read_bytes())
    return folder


def compare_scan(world: Path, arguments: list[str], rows: Callable[[], nbtflow.Rows]) -> None:
    def drain() -> None:
        for _ in pyarrow.RecordBatchReader.from_stream(rows()):
            pass

    def command() -> None:
        words = [BUILD / "nbtflow", *arguments, world]
        subprocess.run(words, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    size = sum(row["bytes"] for row in nbtflow.table("chunks", world))
    compare(f"Arrow / {' '.join(arguments)}", size, drain, command, 0.9)


def compare_scans(regions: list[Path], scratch: Path) -> None:
    world = world_of(regions, scratch / "large", MEGABYTES)
    small = world_of(regions[:1], scratch / "small", MEGABYTES / 50)
    select = ["scan", "--select", "InhabitedTime"]
    for threads, quick in [(1, False), (2, False), (1, True)]:
        options: dict[str, Any] = {"select": "InhabitedTime", "threads": threads, "quick": quick}
        arguments = [*select, f"-j{threads}", *["--quick"] * quick]
        compare_scan(world, arguments, lambda given=options: nbtflow.scan(world, **given))
    compare_scan(world, ["list", "items", "-j1"], lambda: nbtflow.table("items", world, threads=1))
    compare_scan(
        world,
        ["list", "blocks", "--where", "id~_ore", "-j1"],
        lambda: nbtflow.table("blocks", world, where="id~_ore", threads=1),
    )
    compare_scan(
        small, ["list", "biomes", "-j2"], lambda: nbtflow.table("biomes", small, threads=2)
    )

    listed = list(nbtflow.table("chunks", regions))
    on_disk = sum(region.stat().st_size for region in regions)
    print(f"NBT for each byte of these regions: {sum(r['bytes'] for r in listed) / on_disk:.2f}")


def compare_load(name: str, documents: list[bytes]) -> None:
    size = sum(map(len, documents))
    times = max(1, 2_000_000 // size)
    for form, stored in [("raw", documents), ("zlib", [zlib.compress(d) for d in documents])]:

        def loading(load: Callable[[bytes], Any], stored: list[bytes] = stored) -> None:
            for document in stored * times:
                load(document)

        compare(
            f"load / plain Python: {name}, {form}",
            size * times,
            lambda: loading(nbtflow.load),
            lambda: loading(plain_reader.load),
            30,
        )


def uncompressed(file: Path, chunk: tuple[int, int] | None = None) -> bytes:
    tree = nbtflow.load(file, chunk=chunk)
    tree.compression = "none"
    out = io.BytesIO()
    nbtflow.save(tree, out)
    return out.getvalue()


def main() -> None:
    warnings.simplefilter("ignore", nbtflow.NbtWarning)
    with tempfile.TemporaryDirectory() as scratch:
        regions = modern_regions(Path(scratch))
        compare_scans(regions, Path(scratch))
        rows = list(nbtflow.scan(regions))
        rows = rows[:: max(1, len(rows) // 100)]
        compare_load(
            "chunks", [uncompressed(r["file"], (r["chunk_x"], r["chunk_z"])) for r in rows]
        )
    for name in ["complex_player.dat", "hypixel.nbt", "level.dat"] if CORPUS else []:
        compare_load(name, [uncompressed(Path(CORPUS or "", "java", name))])


if __name__ == "__main__":
    main()
