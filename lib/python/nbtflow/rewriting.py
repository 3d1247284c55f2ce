"""Changes files, regions and worlds with a Python function."""

import enum
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Final, Literal, NamedTuple

from . import _native
from .documents import Document
from .errors import Error, UsageError, _given
from .files import FileName, Limits, LoadOptions, Syntax, _path
from .inputs import Inputs, Place, _names_of
from .rows import _plain

if TYPE_CHECKING:
    from typing_extensions import Unpack


class _Verdict(enum.Enum):
    DELETE = enum.auto()


#: What the function of rewrite() returns to delete a chunk, or one of a file's several roots.
DELETE: Final = _Verdict.DELETE


class RewriteOptions(Place, LoadOptions, total=False):
    """How rewrite() reads. It includes all of Place, LoadOptions and Limits."""

    #: Checks each document to its end, and ends at the first error or warning.
    strict: bool
    #: The kind of SNBT in text files.
    snbt: Syntax
    #: Whether a damaged chunk or file raises, or is only listed in `Changes.failures`.
    errors: Literal["raise", "collect"]


class Changes(NamedTuple):
    """What rewrite() has changed, or in a dry run would change."""

    #: The files that change.
    files: int
    #: The documents in them that change or are deleted.
    documents: int
    #: Those of the documents that are chunks.
    chunks: int
    #: False for a dry run.
    written: bool
    #: With errors="collect", what was left as it is because it could not be read or written.
    failures: list[Error]


def rewrite(
    inputs: Inputs,
    function: Callable[[Document], Document | _Verdict | None],
    *,
    in_place: bool = False,
    output: FileName | None = None,
    overwrite: bool = False,
    backup: FileName | None = None,
    unchecked: bool = False,
    **options: "Unpack[RewriteOptions]",
) -> Changes:
    """Calls the function with each chunk and file in turn, and saves those that it has changed.

    It is a dry run unless `in_place` is set, or `output` names a changed copy. If the function
    raises, the file that it was in stays as it was, and so do the later ones.
    """
    given = _plain(_given(options, RewriteOptions.__annotations__))
    limits = {name: given[name] for name in given.keys() & Limits.__annotations__}
    if not callable(function):
        raise TypeError(f"rewrite() takes the inputs and then a function, not {function!r}")
    if in_place and output is not None:
        raise UsageError("give in_place=True or output=, not both")
    if backup is not None and not in_place:
        raise UsageError("backup= goes with in_place=True")

    def decide(stored: bytes, *place: Any) -> bytes | Literal[False] | None:
        document = Document(stored, *place, limits=limits)  # type: ignore[misc]
        try:
            answer = function(document)
            if answer is DELETE:
                return False
            # In `lambda d: d.root.pop("x")`, the result is not meant to become the document.
            if answer is not None and answer is not document:
                raise TypeError(
                    f"the function returned a {type(answer).__name__}; it must change its "
                    "document, or set its root, and return None, that document or nbtflow.DELETE"
                )
            return document._changed()
        except Exception as error:
            if hasattr(error, "add_note"):  # From Python 3.11.
                error.add_note(f"in {document._place()}")
            raise

    given |= {"in_place": bool(in_place), "overwrite": overwrite, "unchecked": unchecked}
    if output is not None:
        given["output"] = _path(output)
    kept = None if backup is None else _native.Backup(_path(backup))
    return Changes(*_native.rewrite(decide, _names_of(inputs), kept, given))
