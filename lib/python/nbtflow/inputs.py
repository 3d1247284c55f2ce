"""What a scan reads, and its division into units of work."""

import os
import re
import time
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta, timezone
from typing import TYPE_CHECKING, Any, TypeAlias, TypedDict

from . import _native
from .errors import NbtWarning, UsageError, _given, _warn
from .files import FileName, _path

if TYPE_CHECKING:
    from typing_extensions import Unpack

Inputs: TypeAlias = FileName | Iterable[FileName]

_SPLIT_BYTES = 128 << 20
_SECONDS = {"s": 1, "m": 60, "h": 3600, "d": 86400, "w": 604800}


class Place(TypedDict, total=False):
    """Which files and chunks of the inputs are read."""

    #: The command's --in: region, entities, poi, players or data.
    parts: str | Sequence[str] | None
    #: Only the chunks of this dimension, with or without "minecraft:".
    dimension: str | None
    #: Only the chunks that touch x1, z1, x2, z2, in blocks.
    box: tuple[int, int, int, int] | None
    #: A CSV of MCA Selector. Its chunks are the overworld's, unless `dimension` is given.
    selection: FileName | None
    #: Only this player, by name or UUID, and single player's copy in level.dat.
    player: str | None
    #: Only chunks saved since: a time in UTC unless it has a zone, Unix seconds, or an age.
    since: datetime | date | timedelta | float | str | None
    #: Also reads the archives that are found in a folder.
    archives: bool


@dataclass(frozen=True)
class Split:
    """A share of some inputs, which scan() and table() take in their place. It can be pickled."""

    #: Its bytes on disk.
    size: int
    _files: "tuple[_native._File, ...]" = field(repr=False)
    _names: tuple[bytes, ...] = field(repr=False)
    _place: Mapping[str, Any] = field(repr=False, hash=False)

    @property
    def files(self) -> list[str]:
        """The files that it reads, or reads a piece of."""
        return [os.fsdecode(file[0]) for file in self._files]


def splits(inputs: Inputs, count: int | None = None, **place: "Unpack[Place]") -> list[Split]:
    """Divides inputs into at most `count` shares of equal size, or by default of 128 MiB each.

    Scanned in turn, they give the rows of the whole, with the same schema.
    """
    names = _names_of(inputs)
    given = _plain_place(_given(place, Place.__annotations__))
    files = _native.list_inputs(names, given)
    if count is not None and count < 1:
        raise UsageError("the number of splits must be at least 1")
    return _divide(files, count or _count_for(files, _SPLIT_BYTES), names, given)


def _size_of(files: "Iterable[_native._File]") -> int:
    return sum(min(size, end) - begin for *_, size, begin, end in files)


def _count_for(files: "Iterable[_native._File]", split_bytes: int) -> int:
    return max(1, -(-_size_of(files) // split_bytes))


def _divide(
    files: "Sequence[_native._File]", count: int, names: tuple[bytes, ...], place: Mapping[str, Any]
) -> list[Split]:
    # No chunk is smaller than a sector.
    count = min(count, _count_for(files, 4096) + len(files))
    runs = _native.split_inputs(files, count)
    return [Split(_size_of(run), tuple(run), names, place) for run in runs if run]


def _names_of(inputs: Inputs) -> tuple[bytes, ...]:
    return tuple(map(_path, [inputs] if isinstance(inputs, str | bytes | os.PathLike) else inputs))


def _plain_place(options: dict[str, Any]) -> dict[str, Any]:
    """The options with `parts`, `selection` and `since` as the extension takes them."""
    if isinstance(options.get("parts"), str):
        options["parts"] = [part.strip() for part in options["parts"].split(",")]
    if "selection" in options:
        is_name = isinstance(options["selection"], str | bytes | os.PathLike)
        if not is_name:
            raise UsageError(
                "selection must be the name of a file\n"
                "  hint: each of its lines is regionX;regionZ;chunkX;chunkZ"
            )
        # A split may be read in another folder.
        options["selection"] = os.path.abspath(_path(options["selection"]))
    if "since" in options:
        since = options["since"] = int(_unix_time(_without_numpy(options["since"])))
        if since >= 2**32:
            hint = "a number counts seconds, not milliseconds"
            _warn(NbtWarning(f"since is later than any chunk can be saved\n  hint: {hint}"))
    return options


def _without_numpy(since: Any) -> Any:
    """As a number, a datetime64 or timedelta64 would count in its own unit."""
    kind = getattr(getattr(since, "dtype", None), "kind", "")
    return since.astype(f"{kind}8[s]").item() if kind in ("M", "m") else since


def _unix_time(since: datetime | date | timedelta | float | str) -> float:
    if isinstance(since, str):
        since = _parse_time(since)
    if isinstance(since, timedelta):
        return time.time() - since.total_seconds()
    if not isinstance(since, date):
        return since
    if not isinstance(since, datetime):
        since = datetime(since.year, since.month, since.day)
    return since.replace(tzinfo=since.tzinfo or timezone.utc).timestamp()


def _parse_time(text: str) -> datetime | timedelta | int:
    # As seconds, 2024 and 20240517 would quietly mean 1970.
    if not re.fullmatch(r"20\d\d(\d{4})?", text):
        if age := re.fullmatch(r"(\d+)([smhdw]|(sec|second|min|minute|hour|day|week)s?)", text):
            return timedelta(seconds=int(age[1]) * _SECONDS[age[2][0]])
        if re.fullmatch(r"@?\d+", text):
            return int(text.removeprefix("@"))
        with suppress(ValueError):
            return datetime.fromisoformat(text.replace("Z", "+00:00"))
    raise UsageError(
        f"since must be a time, not {text!r}\n"
        "  hint: write 2024-05-17, 2024-05-17T20:30+02:00, Unix seconds, or an age such as 7d"
    )
