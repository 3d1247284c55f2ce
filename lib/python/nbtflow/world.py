"""A world's chunks, by their coordinates."""

import operator
import os
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

from . import _native
from .documents import Document
from .errors import UsageError, _given
from .files import Compression, FileName, Limits, Tree, _path
from .rows import table

if TYPE_CHECKING:
    from typing_extensions import Unpack

Part: TypeAlias = Literal["region", "entities", "poi"]


class World:
    """What open_world() returns. It takes the game's lock only while it writes."""

    def __init__(self, path: FileName, backup: FileName | None, limits: dict[str, Any]) -> None:
        #: The world's folder or archive, as it was given.
        self.path = os.fsdecode(path)
        self._limits = limits
        self._chunks = _native.WorldChunks(_path(path), limits)
        self._backup = None if backup is None else _native.Backup(_path(backup))
        self._is_closed = False

    @property
    def dimensions(self) -> list[str]:
        """The ids of those that have regions or chunks, such as "minecraft:overworld"."""
        return self._chunks.dimensions()

    def chunk(
        self, x: int, z: int, dimension: str = "overworld", *, part: Part = "region"
    ) -> Document | None:
        """A chunk, or None if it is absent. The block at x, z is in chunk x // 16, z // 16."""
        address = _address((x, z), dimension, part)
        stored = self._chunks.read(address, self._limits)
        if stored is None:
            return None
        named = dimension if dimension in self.dimensions else f"minecraft:{dimension}"
        file = self._chunks.region_of(address)
        dialect = self._chunks.dialect()
        compression: Compression = "gzip" if dialect == "java" else "none"
        return Document(
            stored, (compression, dialect, None), file, address[:2], named, part, self._limits
        )

    def chunks(
        self,
        dimension: str = "overworld",
        *,
        where: str | Sequence[str] | None = None,
        box: tuple[int, int, int, int] | None = None,
        selection: FileName | None = None,
    ) -> Iterator[Document]:
        """The terrain chunks of a dimension, or those that the table `chunks` finds."""
        found = table(
            "chunks",
            self.path,
            dimension=dimension,
            where=where,
            box=box,
            selection=selection,
            columns=["chunk_x", "chunk_z"],
            **self._limits,
        )
        for row in found:
            if chunk := self.chunk(row["chunk_x"], row["chunk_z"], dimension):
                yield chunk

    def put(
        self,
        chunk: Any,
        *,
        at: tuple[int, int] | None = None,
        dimension: str | None = None,
        part: Part | None = None,
        unchecked: bool = False,
    ) -> None:
        """Saves a chunk, by default in the place that it had in this world or another.

        Any other tree or compound needs `at`. The region is replaced all at once, and never while
        a game has the world open. A chunk that someone else has changed since it was read is
        refused, unless `unchecked`.
        """
        if self._is_closed:
            raise UsageError(f"{self.path}: the world has been closed")
        if chunk is None:
            raise UsageError("put() was given None\n  hint: chunk() gives that for an absent chunk")
        source = chunk if isinstance(chunk, Document) and chunk.chunk else None
        if "bedrock" in (self._chunks.dialect(), source and source.dialect):
            raise UsageError(f"{self.path}: put() takes only the worlds and chunks of Java Edition")
        if source:
            at, dimension = at or source.chunk, dimension or source.dimension
        if at is None:
            raise UsageError("this tree is from no chunk\n  hint: give its place, as at=(x, z)")
        address = _address(
            at, dimension or "overworld", part or (source and source.part) or "region"
        )
        region = os.path.realpath(self._chunks.region_of(address))
        if source and source.chunk == address[:2] and os.path.realpath(source.file) == region:
            changed = source._changed()
            if changed is not None or unchecked:
                stored = changed or source._stored
                self._chunks.put(
                    address, stored, source._stored, self._backup, bool(unchecked), self._limits
                )
                source._stored = stored
            return
        tree = chunk if isinstance(chunk, Tree) else Tree(chunk)
        stored = (
            source._current()
            if source
            else _native.encode(tree.root, tree.name, "java", self._limits)
        )
        self._chunks.put(address, stored, None, self._backup, bool(unchecked), self._limits)

    def close(self) -> None:
        """Ends the writing. Only then can the world's backup be undone."""
        self._backup, self._is_closed = None, True

    def __enter__(self) -> "World":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<nbtflow.World: {self.path}>"


def open_world(
    path: FileName, *, backup: FileName | None = None, **limits: "Unpack[Limits]"
) -> World:
    """Opens a world's folder, or its archive for reading.

    `backup` names a new folder, from which `nbtflow undo` takes back every put() once the
    world is closed.
    """
    return World(path, backup, _given(limits, Limits.__annotations__))


def _address(at: tuple[int, int], dimension: str, part: str) -> "_native._Address":
    x, z = map(operator.index, at)
    if not all(-(2**31) <= number < 2**31 for number in (x, z)):
        raise UsageError(f"no world has a chunk at {x}, {z}")
    return x, z, os.fsencode(dimension), part
