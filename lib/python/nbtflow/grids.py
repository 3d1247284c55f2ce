"""The blocks or biomes of a chunk or a schematic as a NumPy array."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING, Any, NamedTuple

from .errors import UsageError

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray


class State(NamedTuple):
    """A block state or a biome."""

    #: As it is stored. A block before 1.13, or a biome before 1.18, has the digits of its number.
    id: str
    properties: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Grid:
    """A schematic's cells, or a chunk's from its lowest stored section to its highest.

    NumPy takes it as indexes.
    """

    #: Into the palette, by [y, z, x] from the corner. It is read-only.
    indexes: "NDArray[numpy.uint16]" = field(repr=False)
    #: Each state that a cell has.
    palette: tuple[State, ...] = field(repr=False)
    #: The world's x, y and z of the first cell's lowest block.
    corner: tuple[int, int, int]
    #: A cell's width and height in blocks. The height is 0 for the biomes before 1.15.
    cell: tuple[int, int]
    _outside: State = field(repr=False)
    _is_chunk: bool = field(default=True, repr=False)

    def at(self, x: int, y: int, z: int) -> State:
        """By the world's coordinates. Above and below a chunk's grid, air or an empty id.

        A schematic has its own coordinates, and an empty id on every side.
        """
        (left, bottom, back), (width, height) = self.corner, self.cell
        _, rows, columns = self.indexes.shape
        if not (0 <= x - left < columns * width and 0 <= z - back < rows * width):
            if not self._is_chunk:
                return self._outside
            raise UsageError(
                f"the block {x}, {y}, {z} lies outside this chunk\n"
                f"  hint: x goes from {left} to {left + 15}, and z from {back} to {back + 15}"
            )
        layer = (y - bottom) // height if height else 0
        if not 0 <= layer < len(self.indexes):
            return self._outside
        return self.palette[int(self.indexes[layer, (z - back) // width, (x - left) // width])]

    def mask(self, *ids: str) -> "NDArray[numpy.bool_]":
        """True where a cell has one of the ids, which may hold `*` and lack `minecraft:`."""
        import numpy

        is_numbered = bool(self.palette) and all(state.id.isdigit() for state in self.palette)
        holder = "chunk" if self._is_chunk else "file"
        for name in ids:
            if is_numbered and not name.replace("*", "0").isdigit():
                raise UsageError(
                    f"this {holder} stores numbers, so {name} would match nothing\n"
                    '  hint: give the number, as in "56"; table() takes the names of every version'
                )
        patterns = [*ids, *(f"minecraft:{name}" for name in ids if ":" not in name)]
        found = [any(fnmatchcase(state.id, one) for one in patterns) for state in self.palette]
        return numpy.array(found, dtype=bool)[self.indexes]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> "NDArray[Any]":
        return self.indexes.astype(dtype or self.indexes.dtype, copy=bool(copy))
