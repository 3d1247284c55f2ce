"""Rows from files, regions and worlds."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from . import _native
from .column_types import ColumnType, _spelled
from .errors import Error, NbtWarning, UsageError, _given
from .files import FileName, LoadOptions, Syntax
from .inputs import Inputs, Place, Split, _names_of, _plain_place

if TYPE_CHECKING:
    import pandas
    import polars
    import pyarrow
    from typing_extensions import Unpack

_BATCH_ROWS = 65536
_CHOICES = {
    "errors": ("raise", "collect"),
    "mismatch": ("raise", "null"),
    "infer": ("sample", "all", "nested"),
}
# After these, a further condition would not just leave out rows of the result.
_AFTER_CONDITIONS = {"by", "sum", "min", "max", "avg", "top", "limit"}
_ORIGIN = ("file", "dimension", "chunk_x", "chunk_z")


class RowOptions(Place, LoadOptions, total=False):
    """The options of scan() and table(). They include all of Place, LoadOptions and Limits."""

    #: `PATH` or `NAME=PATH`, several of those, or a dict from names to a path and its fallbacks.
    select: str | Sequence[str] | Mapping[str, str | Sequence[str]] | None
    #: Conditions that must all hold, such as "id == elytra".
    where: str | Sequence[str] | None
    #: Columns or paths to group by. Each group gives one row.
    by: str | Sequence[str] | None
    #: A column or path to add up.
    sum: str | None
    #: A column or path of which to give the least value.
    min: str | None
    #: A column or path of which to give the greatest value.
    max: str | None
    #: A column or path of which to give the mean.
    avg: str | None
    #: Columns to sort by. `-NAME` is descending.
    sort: str | Sequence[str] | None
    #: The bytes that groups and sorted rows may take.
    max_groups: int | None
    #: Only this many groups, the largest.
    top: int | None
    #: Only this many rows, the first.
    limit: int | None
    #: Reads one share of the inputs: its index from 0, and the number of shares.
    shard: tuple[int, int] | None
    #: Inflates a chunk only as far as the query needs, and gives up its checksum for that.
    quick: bool
    #: Checks each document to its end, and ends at the first error or warning.
    strict: bool
    #: By default, one for each CPU that the process is allowed.
    threads: int | None
    #: The kind of SNBT in text files.
    snbt: Syntax
    #: bool, int8 to int64, float32, float64, string, json, list<T>, map<string, T> or
    #: struct<NAME: T, ...>, by column.
    types: Mapping[str, ColumnType] | None
    #: Which values decide the other types. "nested" reads all, and makes structs of compounds.
    infer: Literal["sample", "all", "nested"]
    #: Only these columns, in this order. They may be optional ones.
    columns: str | Sequence[str] | None
    #: Whether a value that does not fit its column raises, or becomes null.
    mismatch: Literal["raise", "null"]
    #: Whether a damaged chunk or file raises, or is only listed in `Rows.failures`.
    errors: Literal["raise", "collect"]


class Stats(NamedTuple):
    """What one use of a Rows has given, and what it has read for that."""

    #: The rows or groups of the result.
    rows: int
    #: The files that were read.
    files: int
    #: The chunks that were read.
    chunks: int
    #: The chunks that could not be read, whose rows are missing.
    failed_chunks: int
    #: The size of the documents that were read, uncompressed.
    bytes: int


class _ArrowBatch:
    """A record batch that any Arrow library can take, once."""

    def __init__(self, stream: object, batch: object) -> None:
        self.capsules = _native.schema_capsule(stream), batch

    def __arrow_c_array__(self, requested_schema: object = None) -> tuple[object, object]:
        return self.capsules


class Rows:
    """The lazy result of scan() or table(). Each use reads the inputs again, in bounded memory.

    pyarrow, DuckDB and Polars take it as it is. Iterating gives dicts, and needs none of them.
    """

    def __init__(self, inputs: Inputs | Split, options: dict[str, Any]) -> None:
        self._inputs = inputs if isinstance(inputs, Split) else _names_of(inputs)
        self._options = options
        self._declared = [(name, _spelled(kind)) for name, kind in options.get("types", {}).items()]
        self._resolved: list[_native._Column] | None = None
        self._report = _native.Report()
        self._query = self._query_for([])
        self._names = usual = self._query.names()
        if "columns" in options:
            self._names = [name for item in options["columns"] for name in self._names_in(item)]
            # The origin of a row tells where a value that does not fit was found.
            self._query = self._query_for([name for name in usual if name in _ORIGIN] + self._names)
            left_out = set(usual) - set(self._query.names())
            self._declared = [column for column in self._declared if column[0] not in left_out]

    @property
    def types(self) -> dict[str, str]:
        """The type of each column. Finding one that was not declared reads some of the input."""
        return dict(self._columns())

    def __arrow_c_schema__(self) -> object:
        return _native.schema_capsule(self._query.stream(self._columns(), 1, _native.Report()))

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self._start(_BATCH_ROWS)

    def __iter__(self) -> Iterator[dict[str, Any]]:
        for batch in self._arrow_batches(1):
            columns = _native.batch_values(batch.capsules[1], self._columns())
            for row in zip(*columns, strict=True):
                yield dict(zip(self._names, row, strict=True))

    def batches(self) -> "Iterator[pyarrow.RecordBatch]":
        """pyarrow's record batches. Unlike a library's own reader, it raises nbtflow's errors."""
        import pyarrow

        reader = pyarrow.RecordBatchReader.from_stream(self)
        report = self._report
        try:
            with reader:
                yield from reader
        except (OSError, pyarrow.ArrowException) as error:
            failure = error
        else:
            return
        report.raise_if_failed()
        raise failure

    def to_arrow(self) -> "pyarrow.Table":
        """All rows, in memory."""
        import pyarrow

        return pyarrow.Table.from_batches(list(self.batches()), pyarrow.schema(self))

    def to_pandas(self) -> "pandas.DataFrame":
        """All rows, in memory. Integers and bools get pandas' nullable types.

        pyarrow's own conversion makes floats of a column that has a null, and so rounds longs.
        """
        import pandas
        import pyarrow

        nullable = {
            pyarrow.bool_(): pandas.BooleanDtype(),
            pyarrow.int8(): pandas.Int8Dtype(),
            pyarrow.int16(): pandas.Int16Dtype(),
            pyarrow.int32(): pandas.Int32Dtype(),
            pyarrow.int64(): pandas.Int64Dtype(),
        }
        return self.to_arrow().to_pandas(types_mapper=nullable.get, integer_object_nulls=True)

    def to_parquet(self, file: FileName, **options: Any) -> int:
        """Streams the rows into a file, all or none, and returns their number.

        The options are those of pyarrow's ParquetWriter, such as compression="zstd".
        """
        from . import parquet

        return parquet.write(self, os.fsdecode(file), options)

    def lazy(self) -> "polars.LazyFrame":
        """A Polars frame whose columns, filters and limits save work in the scan."""
        from . import polars_frame

        return polars_frame.lazy_frame(self)

    def count(self) -> int:
        """The number of rows, without making them."""
        self._report = _native.Report()
        return self._query.count(self._report)

    @property
    def failures(self) -> list[Error]:
        """With errors="collect", what the latest use could not read."""
        return self._report.failures()

    @property
    def warnings(self) -> list[NbtWarning]:
        """Those of the latest use. They are also issued when it reaches its end."""
        return self._report.warnings()

    @property
    def mismatches(self) -> dict[str, int] | None:
        """With mismatch="null", the values that became null, by column; None until the end."""
        totals = self._report.totals()
        return totals and {name: n for name, n in zip(self._names, totals[1], strict=False) if n}

    @property
    def stats(self) -> Stats | None:
        """Of the latest use; None until it has reached its end."""
        totals = self._report.totals()
        return totals and Stats(*totals[0])

    def __repr__(self) -> str:
        return f"<nbtflow.Rows: {', '.join(self._names)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Rows, (self._inputs, self._options)

    def _query_for(self, columns: list[str]) -> _native.Query:
        inputs, options = self._inputs, self._options | {"columns": columns}
        if isinstance(inputs, Split):
            return _native.Query(inputs._names, inputs._files, _within(inputs, options))
        return _native.Query(inputs, None, options)

    def _names_in(self, item: str) -> list[str]:
        """Those of an item such as "id, count". A plain word must be a column, not just a key."""
        known = self._query.names() + self._query.optional_names()
        names = self._query_for([item]).names()
        for name in names:
            if name not in known and re.fullmatch(r"\w+", name):
                hint = f"the columns are {', '.join(known)}; select= makes one of a key"
                raise UsageError(f"there is no column {name}\n  hint: {hint}")
        return names

    def _columns(self) -> "list[_native._Column]":
        if self._resolved is None:
            # No rows need to be read for a column that is left out.
            unused = [(n, "json") for n in self._query.names() if n not in self._names]
            found = {column[0]: column for column in self._query.columns(self._declared + unused)}
            self._resolved = [found[name] for name in self._names]
        return self._resolved

    def _start(self, batch_rows: int) -> object:
        self._report = _native.Report()
        return self._query.stream(self._columns(), batch_rows, self._report)

    def _arrow_batches(self, batch_rows: int = _BATCH_ROWS) -> Iterator[_ArrowBatch]:
        stream = self._start(batch_rows)
        report = self._report

        def batches() -> Iterator[_ArrowBatch]:
            while batch := _native.next_batch(stream):
                yield _ArrowBatch(stream, batch)
            report.raise_if_failed()

        return batches()

    def _can_filter_early(self) -> bool:
        return not self._options.keys() & _AFTER_CONDITIONS

    def _narrowed(
        self, columns: list[str], *, where: Sequence[str] = (), limit: int | None = None
    ) -> "Rows":
        """Fewer columns and rows, of the same types."""
        options: dict[str, Any] = self._options | {
            "columns": columns,
            "types": {name: kind for name, kind in self._columns() if name in columns},
            "where": [*self._options.get("where", []), *where],
        }
        if limit is not None:
            options["limit"] = min(limit, options.get("limit", limit))
        return Rows(self._inputs, options)  # type: ignore[arg-type]


def scan(
    inputs: Inputs | Split, *, each: str | None = None, **options: "Unpack[RowOptions]"
) -> Rows:
    """A row for each match of the path `each`, or for each document, as `nbtflow scan` gives."""
    return Rows(inputs, _plain(options) | ({} if each is None else {"each": each}))


def table(name: str, inputs: Inputs | Split, **options: "Unpack[RowOptions]") -> Rows:
    """The rows of `nbtflow list`, which look the same for every version of the game.

    The tables are chunks, blocks, biomes, block-entities, entities, items, text and players.
    """
    return Rows(inputs, _plain(options) | {"table": name})


def _plain(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options as the extension takes them."""
    given = _plain_place(_given(options, RowOptions.__annotations__))
    for name, choices in _CHOICES.items():
        if given.get(name, choices[0]) not in choices:
            raise UsageError(f"{name} must be {' or '.join(choices)}, not {given[name]!r}")
    if isinstance(given.get("select"), Mapping):
        named = given["select"].items()
        given["select"] = [f"{name}={path}" for name, paths in named for path in _several(paths)]
    for name in given.keys() & {"select", "where", "by", "columns", "sort"}:
        if type(given[name]).__module__.startswith("polars.expr"):
            raise UsageError(f"{name} takes text\n  hint: lazy() takes Polars' expressions")
        given[name] = _several(given[name])
    return given


def _several(words: str | Sequence[str]) -> list[str]:
    return [words] if isinstance(words, str) else list(words)


def _within(split: Split, options: dict[str, Any]) -> dict[str, Any]:
    if "shard" in options:
        raise UsageError("a split cannot be sharded; ask splits() for more")
    for name in options.keys() & Place.__annotations__:
        if options[name] != split._place.get(name):
            raise UsageError(f"{name} chooses what is split, so give it to splits()")
    return options | dict(split._place)
