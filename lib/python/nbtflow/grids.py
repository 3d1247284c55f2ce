"""The blocks or biomes of a chunk or a schematic as a NumPy array."""

import math
import re
from collections.abc import Callable, Mapping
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
    #: Such as `{"axis": "y"}`. Empty for a biome.
    properties: Mapping[str, Any]

    def __hash__(self) -> int:
        return hash(self.id)  # A tuple's own hash would fail at the dict.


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

    def at(self, x: float, y: float, z: float) -> State:
        """The state at the world's x, y and z. Above and below a chunk's grid, air or an empty id.

        A schematic has its own coordinates, and an empty id on every side.
        """
        x, y, z = map(math.floor, (x, y, z))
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
        """True where a cell has one of the ids, which may hold `*` and lack `minecraft:`.

        An id may end in properties that must match too, as in `*_log[axis=y]`.
        """
        import numpy

        tests = [_test_for(pattern) for pattern in ids]
        stored = [state.id for state in self.palette if state.id]
        is_numbered = bool(stored) and all(map(str.isdigit, stored))
        holder = "chunk" if self._is_chunk else "file"
        for name in ids:
            if is_numbered and not name.partition("[")[0].replace("*", "0").isdigit():
                raise UsageError(
                    f"this {holder} stores numbers, so {name} would match nothing\n"
                    '  hint: give the number, as in "56"; table() takes the names of every version'
                )
        found = [any(test(state) for test in tests) for state in self.palette]
        return numpy.array(found, dtype=bool)[self.indexes]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> "NDArray[Any]":
        return self.indexes.astype(dtype or self.indexes.dtype, copy=bool(copy))


def _test_for(pattern: str) -> Callable[[State], bool]:
    if not isinstance(pattern, str):
        raise TypeError(f"mask() takes each id by itself, as in mask(*ids), not {pattern!r}")
    parts = re.fullmatch(r"([^][]*)(?:\[([^][=,]+=[^][=,]+(?:,[^][=,]+=[^][=,]+)*)])?", pattern)
    if not parts:
        raise UsageError(f"{pattern} is no id\n  hint: write stone, *_ore or oak_log[axis=y]")
    name = parts[1]
    names = [name] if ":" in name else [name, f"minecraft:{name}"]
    wanted = [[*map(str.strip, pair.split("="))] for pair in (parts[2] or "").split(",") if pair]

    def test(state: State) -> bool:
        return any(fnmatchcase(state.id, one) for one in names) and all(
            key in state.properties and _is_spelled(state.properties[key], text)
            for key, text in wanted
        )

    return test


def _is_spelled(value: object, text: str) -> bool:
    # Bedrock stores true and false as bytes.
    return str(value) == text or value == {"false": 0, "true": 1}.get(text)
