"""Reads Minecraft's NBT: single files as Python objects, and whole worlds as Arrow tables."""

from ._native import Events, version
from .errors import DataError, Error, FileError, LimitError, NbtWarning, UsageError
from .files import Event, Tree, events, from_snbt, load, save, to_snbt
from .inputs import Split, splits
from .rows import Rows, Stats, scan, table
from .tags import (
    Byte,
    ByteArray,
    Compound,
    Double,
    Float,
    Int,
    IntArray,
    List,
    Long,
    LongArray,
    RawString,
    Short,
)

__version__: str = version

__all__ = [
    "Byte",
    "ByteArray",
    "Compound",
    "DataError",
    "Double",
    "Error",
    "Event",
    "Events",
    "FileError",
    "Float",
    "Int",
    "IntArray",
    "LimitError",
    "List",
    "Long",
    "LongArray",
    "NbtWarning",
    "RawString",
    "Rows",
    "Short",
    "Split",
    "Stats",
    "Tree",
    "UsageError",
    "events",
    "from_snbt",
    "load",
    "save",
    "scan",
    "splits",
    "table",
    "to_snbt",
]
