"""Single documents: load, save, events and SNBT."""

import io
import os
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, BinaryIO, Literal, NamedTuple, TypeAlias, TypedDict

from . import _native
from .errors import UsageError, _given

if TYPE_CHECKING:
    from typing_extensions import Unpack

FileName: TypeAlias = str | os.PathLike[str]
Source: TypeAlias = FileName | bytes | bytearray | memoryview | BinaryIO
Compression: TypeAlias = Literal["none", "gzip", "zlib", "lz4"]
Dialect: TypeAlias = Literal["java", "java-network", "bedrock", "bedrock-network"]
Syntax: TypeAlias = Literal["auto", "modern", "legacy", "ftb"]
TextFormat: TypeAlias = Literal[
    "snbt", "json", "typed-json", "yaml", "xml", "nbted", "nbt2yaml", "nbt2json", "prismarine"
]

_BYTES = (bytes, bytearray, memoryview)


class Limits(TypedDict, total=False):
    """Bounds on what an input may cost. One that passes them raises LimitError."""

    #: Lists and compounds open at once. By default 512, as in the game.
    max_depth: int
    #: The uncompressed bytes of one document. By default there is no limit.
    max_document: int
    #: The bytes of a chunk or file that is inflated whole. By default 256 MiB.
    max_inflated: int
    #: The bytes that are held back from a stream. By default 256 MiB.
    max_held: int
    #: The bytes of memory that a tree may take. By default 1 GiB.
    max_tree: int


class LoadOptions(Limits, total=False):
    """How a file is read. It includes all of Limits."""

    #: Overrides the guess from the content.
    dialect: Dialect | None
    #: Reads each of the roots that a file holds back to back.
    multi: bool
    #: The format of a text, where its name and its content do not tell.
    input_format: TextFormat | None


@dataclass
class Tree:
    """A document, and what is needed to save it as it was found. Indexing goes to its root."""

    #: The document's value, usually a Compound. With `multi`, a list of the file's roots.
    root: Any
    #: The root's name, which is nearly always empty.
    name: str = ""
    #: How save() compresses it.
    compression: Compression = "gzip"
    #: How save() encodes its numbers and strings.
    dialect: Dialect = "java"
    #: The version in the header of a Bedrock level.dat.
    header_version: int | None = None
    #: Whether `root` is a list of roots, which are saved back to back.
    multi: bool = False
    #: None for binary NBT. Text is saved without compression.
    format: TextFormat | None = None

    def get(self, key: str, default: Any = None) -> Any:
        """The root's entry of that name, or `default` if it has none."""
        return self.root.get(key, default)

    def keys(self) -> Any:
        """The names of the root's entries, in order."""
        return self.root.keys()

    def values(self) -> Any:
        """The values of the root's entries, in order."""
        return self.root.values()

    def items(self) -> Any:
        """The root's entries, as pairs of a name and a value."""
        return self.root.items()

    def __getitem__(self, key: str | int) -> Any:
        return self.root[key]

    def __setitem__(self, key: str | int, value: Any) -> None:
        self.root[key] = value

    def __delitem__(self, key: str | int) -> None:
        del self.root[key]

    def __contains__(self, key: object) -> bool:
        return key in self.root

    def __iter__(self) -> Iterator[Any]:
        return iter(self.root)

    def __len__(self) -> int:
        return len(self.root)


class Event(NamedTuple):
    """One step of a document."""

    #: `value`, `array_piece`, or `begin_` or `end_` followed by `compound`, `list` or `array`.
    kind: str
    #: byte, int, long_array, compound and so on.
    tag: str
    #: Empty except in a compound and for the root.
    name: str
    #: A number, a string, a piece's elements, or the size of a list or array that begins.
    value: Any
    #: The tag of the elements of a list or array that begins; otherwise None.
    element_tag: str | None


def load(
    source: Source, *, chunk: tuple[int, int] | None = None, **options: "Unpack[LoadOptions]"
) -> Tree:
    """Reads a file, its bytes or an open binary file, or one `chunk` of a region file.

    The compression and the dialect come from the content. SNBT, JSON and YAML are read too.
    """
    given = _given(options, LoadOptions.__annotations__) if options else {}
    if isinstance(source, _BYTES) and chunk is None:
        return Tree(*_native.load(b"", bytes(source), None, given))
    if isinstance(source, str | os.PathLike):
        path = _path(source) if chunk else _document_path(source, "load one with chunk=(x, z)")
        return Tree(*_native.load(path, None, chunk, given))
    if isinstance(source, _BYTES) or chunk is not None:
        raise UsageError("a chunk is loaded from the name of its region file")
    return Tree(*_native.load(_name_of(source), _binary(source).read(), None, given))


def save(
    tree: Any,
    target: FileName | BinaryIO,
    *,
    backup: FileName | None = None,
    unchecked: bool = False,
    **limits: "Unpack[Limits]",
) -> None:
    """Writes a Tree in its own form, or any other value as gzip Java NBT.

    A name that ends in .snbt, .json or .yaml gets text, and one such as .dat or .nbt binary NBT.
    A file is replaced all at once, or not at all. One in a world that a game has open is refused,
    unless `unchecked`. `backup` names a new folder that keeps the old file for `nbtflow undo`.
    """
    given = _given(limits, Limits.__annotations__)
    tree = tree if isinstance(tree, Tree) else Tree(tree)
    if not isinstance(target, str | os.PathLike):
        if not hasattr(target, "write"):
            found = type(target).__name__
            raise TypeError(f"save() takes the tree and then a name or an open file, not a {found}")
        if backup is not None:
            raise UsageError("backup= needs the name of a file to save, not a stream")
        target.write(_native.stored_bytes(tree, _name_of(target), given))
        return
    path = _document_path(
        target, "save this one to a file, and use `nbtflow region put`, or open_world().put()"
    )
    folder = None if backup is None else _path(backup)
    _native.replace_file(path, _native.stored_bytes(tree, path, given), folder, bool(unchecked))


def events(source: Source, **options: "Unpack[LoadOptions]") -> _native.Events:
    """Iterates over the events of what load() reads, in bounded memory for binary NBT.

    The iterator's skip() passes over the container that has just begun.
    """
    given = _given(options, LoadOptions.__annotations__)
    if isinstance(source, str | os.PathLike):
        return _native.Events(_document_path(source, "use scan()"), None, given, Event)
    if isinstance(source, _BYTES):
        source = io.BytesIO(source)
    return _native.Events(_name_of(source), _binary(source), given, Event)


def from_snbt(text: str, *, syntax: Syntax = "auto", **limits: "Unpack[Limits]") -> Any:
    """The value that SNBT spells."""
    given = _given(limits, Limits.__annotations__)
    return _native.from_snbt(text.encode("utf-8", "surrogatepass"), syntax, given)


def to_snbt(
    value: Any,
    *,
    compact: bool = True,
    sort_keys: bool = False,
    syntax: Syntax = "auto",
    **limits: "Unpack[Limits]",
) -> str:
    """A value or a Tree as SNBT."""
    tree = value if isinstance(value, Tree) else Tree(value)
    text = _native.to_snbt(tree, compact, sort_keys, syntax, _given(limits, Limits.__annotations__))
    return text.decode("utf-8", "replace").removesuffix("\n")


def _path(name: FileName) -> bytes:
    path = os.fsencode(name)
    if b"\0" in path:
        raise UsageError("a file's name cannot hold a null byte")
    return path


def _document_path(name: FileName, hint: str) -> bytes:
    path = _path(name)
    if path.lower().endswith((b".mca", b".mcr", b".linear")):
        raise UsageError(f"{os.fspath(name)}: a region holds many chunks\n  hint: {hint}")
    return path


def _name_of(stream: object) -> bytes:
    name = getattr(stream, "name", "")
    return os.fsencode(name) if isinstance(name, str | bytes) else b""


def _binary(stream: BinaryIO) -> BinaryIO:
    if isinstance(stream, io.TextIOBase) or not hasattr(stream, "read"):
        raise TypeError(f"expected a name, bytes or a file opened with 'rb', not {stream!r}")
    return stream
