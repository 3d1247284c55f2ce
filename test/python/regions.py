"""Region files made by hand, from the format."""

import struct
import zlib
from pathlib import Path


def chunk_with(number: int) -> bytes:
    """{n: number}"""
    return b"\x0a\0\0\x03\0\x01n" + struct.pack(">i", number) + b"\0"


def write_region(path: Path, chunks: list[bytes]) -> Path:
    """The chunks go into slots 0, 1 and so on, one sector each."""
    header = b"".join(struct.pack(">I", (2 + slot) << 8 | 1) for slot in range(len(chunks)))
    stored = [zlib.compress(chunk) for chunk in chunks]
    sectors = [(struct.pack(">IB", len(s) + 1, 2) + s).ljust(4096, b"\0") for s in stored]
    path.write_bytes(header.ljust(8192, b"\0") + b"".join(sectors))
    return path


def read_region(path: Path) -> dict[int, bytes]:
    """The chunks by their slots. They must be zlib."""
    data = path.read_bytes()
    starts = [entry >> 8 << 12 for entry in struct.unpack_from(">1024I", data)]
    return {slot: zlib.decompress(data[at + 5 :]) for slot, at in enumerate(starts) if at}


def write_damaged_region(folder: Path) -> Path:
    """Chunks 32,0 and 34,0 are whole; 33,0 ends inside the Int `n`, which starts at byte 3."""
    return write_region(folder / "r.1.0.mca", [chunk_with(1), chunk_with(2)[:-3], chunk_with(3)])
