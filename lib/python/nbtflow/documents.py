"""A chunk or file of a world: a tree that knows where it lies."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from . import _native
from .errors import Error, UsageError
from .files import Compression, Dialect, Tree
from .grids import Grid, State

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray


class Document(Tree):
    """What World.chunk() and load_schematic() return, and what rewrite() hands to its function.

    Its tree is built at the first use, so a look at its place or its blocks alone costs little.
    """

    def __init__(
        self,
        stored: bytes,
        form: tuple[Compression, Dialect, int | None],
        file: str,
        chunk: tuple[int, int] | None,
        dimension: str,
        part: str,
        limits: Mapping[str, Any],
    ) -> None:
        self.compression, self.dialect, self.header_version = form
        #: The name of its file, or for a chunk that of its region.
        self.file = file
        #: x and z in the world's chunk coordinates. None for a whole file.
        self.chunk = chunk
        #: Such as "minecraft:overworld". None where none applies.
        self.dimension = dimension or None
        #: region, entities, poi, players or data. None outside a world.
        self.part = part or None
        self._stored = stored
        self._limits = limits
        self._parts: list[Any] | None = None

    @property
    def root(self) -> Any:
        """The document's value, usually a Compound. It may be changed in place, or replaced."""
        return self._decoded()[0]

    @root.setter
    def root(self, value: Any) -> None:
        self._decoded()[0] = value

    @property
    def name(self) -> str:
        """The root's name, which is nearly always empty."""
        return self._decoded()[1]  # type: ignore[no-any-return]

    @name.setter
    def name(self, value: str) -> None:
        self._decoded()[1] = value

    def blocks(self, layer: int = 0) -> Grid:
        """The blocks, decoded from the document as it is now. It needs NumPy.

        Only Bedrock has a layer 1, which mostly holds the water in the blocks of layer 0.
        """
        if not 0 <= layer < 256:
            raise UsageError(
                f"there is no layer {layer}\n  hint: give 0, or 1 for Bedrock's second"
            )
        return self._grid(biomes=False, layer=layer)

    def biomes(self) -> Grid:
        """The biomes, as blocks() gives the blocks. A cell is mostly larger than one block."""
        return self._grid(biomes=True)

    def heightmaps(self) -> "dict[str, NDArray[numpy.int32]]":
        """NumPy arrays by name: at [z, x], the y just above the highest block that counts."""
        import numpy

        with self._placing_errors():
            maps = _native.heightmaps(self._current(), self._origin(), self._limits)
        return {
            name: numpy.frombuffer(data, numpy.int32).reshape(16, 16) for name, data in maps.items()
        }

    def __bool__(self) -> bool:
        return True  # So `if chunk := world.chunk(x, z)` asks only whether it is there.

    def __repr__(self) -> str:
        return f"<nbtflow.Document: {self._place()}>"

    def _grid(self, *, biomes: bool, layer: int = 0) -> Grid:
        import numpy

        with self._placing_errors():
            found = _native.grid(self._current(), self._origin(), biomes, layer, self._limits)
        data, shape, palette, corner, cell, outside, is_chunk = found
        indexes = numpy.frombuffer(data, numpy.uint16).reshape(shape)
        states = tuple(map(State._make, palette))
        return Grid(indexes, states, corner, cell, State(*outside), is_chunk)

    def _origin(self) -> tuple[tuple[int, int] | None, str, str]:
        place = self.chunk if self.part in (None, "region") else None
        return place, self.dimension or "", self.dialect

    @contextmanager
    def _placing_errors(self) -> Iterator[None]:
        """The library is given only bytes, so its errors lack their file and chunk."""
        try:
            yield
        except Error as error:
            if error.file is None:
                error.file, error.chunk = self.file, self.chunk
                error.args = (f"{self._place()}: {error}",)
            raise

    def _place(self) -> str:
        return f"{self.file}: chunk {self.chunk}" if self.chunk else self.file

    def _decoded(self) -> list[Any]:
        if self._parts is None:
            self._parts = list(self._decode())
        return self._parts

    def _decode(self) -> tuple[Any, str]:
        with self._placing_errors():
            return _native.decode(self._stored, self.dialect, self._limits)

    def _current(self) -> bytes:
        """Uncompressed, with the changes so far."""
        if self._parts is None:
            return self._stored
        with self._placing_errors():
            return _native.encode(self.root, self.name, self.dialect, self._limits)

    def _changed(self) -> bytes | None:
        """None if the tree is as it was read."""
        current = self._current()
        if current == self._stored:
            return None
        # A tree cannot keep all that is stored, such as a name that comes twice.
        as_read = _native.encode(*self._decode(), self.dialect, self._limits)
        return None if current == as_read else current
