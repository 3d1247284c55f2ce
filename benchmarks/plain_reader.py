"""A plain pure-Python NBT reader, as a baseline. It keeps each value's tag, as load() does."""

import io
import struct
import zlib
from typing import Any, BinaryIO

NUMBERS = {1: "b", 2: "h", 3: "i", 4: "q", 5: "f", 6: "d"}
ARRAYS = {7: "b", 11: "i", 12: "q"}


class Tag:
    def __init__(self, id: int, value: Any) -> None:
        self.id = id
        self.value = value


def read_numbers(file: BinaryIO, code: str, count: int = 1) -> tuple[Any, ...]:
    layout = f">{count}{code}"
    return struct.unpack(layout, file.read(struct.calcsize(layout)))


def read_string(file: BinaryIO) -> str:
    return file.read(read_numbers(file, "H")[0]).decode("utf-8", "replace")


def read_tag(file: BinaryIO, id: int) -> Tag:
    if id in NUMBERS:
        return Tag(id, read_numbers(file, NUMBERS[id])[0])
    if id in ARRAYS:
        return Tag(id, read_numbers(file, ARRAYS[id], read_numbers(file, "i")[0]))
    if id == 8:
        return Tag(id, read_string(file))
    if id == 9:
        element = file.read(1)[0]
        return Tag(id, [read_tag(file, element) for _ in range(read_numbers(file, "i")[0])])
    entries = {}
    while entry := file.read(1)[0]:
        name = read_string(file)
        entries[name] = read_tag(file, entry)
    return Tag(id, entries)


def opened(stored: bytes) -> BinaryIO:
    is_compressed = stored[0] in (0x1F, 0x78)
    return io.BytesIO(zlib.decompress(stored, zlib.MAX_WBITS | 32) if is_compressed else stored)


def load(stored: bytes) -> Tag:
    file = opened(stored)
    id = file.read(1)[0]
    read_string(file)
    return read_tag(file, id)
