"""The Python package beside the command and beside a plain reader: `./dev bench python`."""

import contextlib
import io
import os
import subprocess
import tempfile
import time
import timeit
import warnings
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import nbtflow
import plain_reader
import polars
import pyarrow

BUILD = Path(os.environ["NBTFLOW_BUILD"])
CORPUS = os.environ.get("NBTFLOW_CORPUS")
MEGABYTES = float(os.environ.get("NBTFLOW_BENCH_MB", 500))
REPETITIONS = 9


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


def drain(rows: nbtflow.Rows) -> None:
    for _ in pyarrow.RecordBatchReader.from_stream(rows):
        pass


def compare_scan(world: Path, arguments: list[str], rows: Callable[[], nbtflow.Rows]) -> None:
    def command() -> None:
        words = [BUILD / "nbtflow", *arguments, world]
        subprocess.run(words, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    size = sum(row["bytes"] for row in nbtflow.table("chunks", world))
    compare(f"Arrow / {' '.join(arguments)}", size, lambda: drain(rows()), command, 0.9)


def compare_scans(regions: list[Path], scratch: Path) -> None:
    world = world_of(regions, scratch / "large", MEGABYTES)
    small = world_of(regions[:1], scratch / "small", MEGABYTES / 50)
    select = ["scan", "--select", "InhabitedTime"]
    for threads, quick in [(1, False), (2, False), (1, True)]:
        options: dict[str, Any] = {"select": "InhabitedTime", "threads": threads, "quick": quick}
        arguments = [*select, f"-j{threads}", *["--quick"] * quick]
        compare_scan(world, arguments, lambda given=options: nbtflow.scan(world, **given))
    compare_scan(
        world, ["list", "chunks", "-j1"], lambda: nbtflow.table("chunks", world, threads=1)
    )
    compare_scan(
        world,
        ["list", "blocks", "--where", "id~_ore", "-j1"],
        lambda: nbtflow.table("blocks", world, where="id~_ore", threads=1),
    )
    compare_scan(
        small, ["list", "biomes", "-j2"], lambda: nbtflow.table("biomes", small, threads=2)
    )
    compare_polars(world)


def compare_polars(world: Path) -> None:
    """A selective filter through the lazy frame, beside the same condition given to the scan."""
    size = sum(row["bytes"] for row in nbtflow.table("chunks", world))
    ids, heights = polars.col("id"), polars.col("y")
    for name, where, test in [
        ("blocks", "id == diamond_ore", ids == "minecraft:diamond_ore"),
        ("blocks", "id ~ _ore and y > 100", ids.str.contains("_ore") & (heights > 100)),
        ("items", "count > 32", polars.col("count") > 32),
    ]:
        rows = partial(nbtflow.table, name, world, threads=1)
        compare(
            f"Polars filter / where: {name}, {where}",
            size,
            lambda rows=rows, test=test: rows().lazy().filter(test).collect(),
            lambda rows=rows, where=where: polars.DataFrame(rows(where=where)),
            0.5,
        )


def print_core_rates(regions: list[Path]) -> None:
    """Bytes on disk for each second of processor time, which is what sizes a cluster."""
    inputs = regions * max(1, int(MEGABYTES * 2e5 / sum(file.stat().st_size for file in regions)))
    size = sum(file.stat().st_size for file in inputs)
    for label, rows in {
        "scan InhabitedTime, quick": nbtflow.scan(inputs, select="InhabitedTime", quick=True),
        "scan InhabitedTime": nbtflow.scan(inputs, select="InhabitedTime"),
        "table items": nbtflow.table("items", inputs),
        "table blocks, ores": nbtflow.table("blocks", inputs, where="id ~ _ore"),
    }.items():
        seconds = min(timeit.repeat(partial(drain, rows), timer=time.process_time, number=1))
        print(f"{'one core, full chunks on disk: ' + label:58} {size / seconds / 1e6:7.1f} MB/s")


def peers() -> dict[str, Callable[[bytes], Any]]:
    """The package NBT, which is pure Python too, joins in if it can be imported."""
    found: dict[str, Callable[[bytes], Any]] = {"plain Python": plain_reader.load}
    with contextlib.suppress(ImportError):
        from nbt.nbt import NBTFile

        found["NBT"] = lambda stored: NBTFile(buffer=plain_reader.opened(stored))
    return found


def compare_load(name: str, documents: list[bytes]) -> None:
    size = sum(map(len, documents))
    times = max(1, 500_000 // size)
    for form, stored in [("raw", documents), ("zlib", [zlib.compress(d) for d in documents])]:

        def loading(load: Callable[[bytes], Any], stored: list[bytes] = stored) -> None:
            for document in stored * times:
                load(document)

        for peer, load in peers().items():
            ours, theirs = partial(loading, nbtflow.load), partial(loading, load)
            compare(f"load / {peer}: {name}, {form}", size * times, ours, theirs, 30)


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
        print_core_rates(sorted(Path(CORPUS).glob("world-1.18/region/*")) if CORPUS else regions)
        rows = list(nbtflow.scan(regions))
        rows = rows[:: max(1, len(rows) // 100)]
        compare_load(
            "chunks", [uncompressed(r["file"], (r["chunk_x"], r["chunk_z"])) for r in rows]
        )
    for name in ["complex_player.dat", "hypixel.nbt", "level.dat"] if CORPUS else []:
        compare_load(name, [uncompressed(Path(CORPUS or "", "java", name))])


if __name__ == "__main__":
    main()
