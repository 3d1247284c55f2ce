"""Exceptions and warnings, which say where the trouble is."""

import errno
import os
import sys
import warnings
from collections.abc import Iterable, Mapping
from types import FrameType
from typing import Any


class _Place:
    #: The name of the file, as it was given or found.
    file: str | None = None
    #: The chunk's x and z, in the world's chunk coordinates.
    chunk: tuple[int, int] | None = None
    #: The byte of the uncompressed document.
    offset: int | None = None
    #: The NBT path inside the document.
    path: str | None = None
    #: The line of a text, from 1.
    line: int | None = None
    #: The character of that line, from 1.
    column: int | None = None


class Error(_Place, Exception):
    """The base of all that nbtflow raises. A part of its place that does not apply is None."""


class DataError(Error, ValueError):
    """The input is damaged, or a value does not fit its column."""


class LimitError(Error):
    """The input passes a limit, which the message names."""


class FileError(Error, OSError):
    """The system refused a read or a write."""


class UsageError(Error, ValueError):
    """A mistake in an option, a path, a condition or a value to save."""


class NbtWarning(_Place, UserWarning):
    """The input is odd but was read, or the query may miss something."""


class _MissingFileError(FileError, FileNotFoundError):
    pass


class _ForbiddenFileError(FileError, PermissionError):
    pass


_BY_KIND: dict[str, type[BaseException]] = {
    "truncated": DataError,
    "malformed": DataError,
    "limit": LimitError,
    "io": FileError,
    "usage": UsageError,
    "warning": NbtWarning,
    "cancelled": KeyboardInterrupt,
}
_BY_ERRNO = {errno.ENOENT: _MissingFileError, errno.EACCES: _ForbiddenFileError}


def _make(kind: str, text: str, place: Mapping[str, Any]) -> BaseException:
    problem = (_BY_ERRNO.get(place.get("errno", 0)) or _BY_KIND.get(kind, Error))(text)
    for name, value in place.items():
        setattr(problem, name, value)
    return problem


def _warn(warning: Warning) -> None:
    """Blames the first caller outside the package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)


def _given(options: Mapping[str, Any], known: Iterable[str]) -> dict[str, Any]:
    """The options that are not None. One that is not known is refused, as Python would."""
    for name in options:
        if name not in known:
            raise TypeError(f"unexpected option {name!r}; the options are {', '.join(known)}")
    return {name: value for name, value in options.items() if value is not None}
