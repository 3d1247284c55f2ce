"""Minecraft's NBT: files and chunks as Python objects, and whole worlds as Arrow tables."""

from ._native import Events, version
from .documents import Document
from .errors import DataError, Error, FileError, LimitError, NbtWarning, UsageError
from .files import Event, Tree, events, from_snbt, load, save, to_snbt
from .grids import Grid, State
from .inputs import Split, splits
from .rewriting import DELETE, Changes, rewrite
from .rows import Rows, Stats, scan, table
from .schematics import load_schematic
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
from .world import World, open_world

__version__: str = version

__all__ = [
    "DELETE",
    "Byte",
    "ByteArray",
    "Changes",
    "Compound",
    "DataError",
    "Document",
    "Double",
    "Error",
    "Event",
    "Events",
    "FileError",
    "Float",
    "Grid",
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
    "State",
    "Stats",
    "Tree",
    "UsageError",
    "World",
    "events",
    "from_snbt",
    "load",
    "load_schematic",
    "open_world",
    "rewrite",
    "save",
    "scan",
    "splits",
    "table",
    "to_snbt",
]
