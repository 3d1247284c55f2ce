"""A data source for PySpark 4, with one task for each split."""

import json
import logging
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any
from urllib.parse import unquote

import pyarrow
from pyspark.sql import SparkSession, types
from pyspark.sql.datasource import DataSource, DataSourceReader, InputPartition
from pyspark.sql.pandas.types import from_arrow_schema

from . import _native, spark_filters
from .column_types import _spelled
from .errors import UsageError
from .inputs import _SPLIT_BYTES, Place, Split, _count_for, _divide, _names_of, _plain_place
from .rows import _AFTER_CONDITIONS, RowOptions, Rows, _plain

__all__ = ["NbtflowDataSource", "register"]

_SPARK_TYPES: dict[str, types.DataType] = {
    "bool": types.BooleanType(),
    "int8": types.ByteType(),
    "int16": types.ShortType(),
    "int32": types.IntegerType(),
    "int64": types.LongType(),
    "float32": types.FloatType(),
    "float64": types.DoubleType(),
    "string": types.StringType(),
}


def register(spark: SparkSession) -> None:
    """Makes `spark.read.format("nbtflow")` work in this session."""
    spark.dataSource.register(NbtflowDataSource)


def _flag(text: str) -> bool:
    return {"true": True, "false": False}[text.lower()]


def _one_or_json(text: str) -> Any:
    """Spark's options are strings, so several values come as a JSON list or object."""
    try:
        value = json.loads(text)
    except ValueError:
        return text
    is_list = isinstance(value, list) and all(isinstance(item, str) for item in value)
    return value if is_list or isinstance(value, dict) else text


_PARSERS: dict[str, Callable[[str], Any]] = {
    **dict.fromkeys(["table", "each", "path", *RowOptions.__annotations__], str),
    **dict.fromkeys(["select", "where", "columns", "by", "sort", "parts", "paths"], _one_or_json),
    **dict.fromkeys(["archives", "quick", "strict", "multi", "pushdown"], _flag),
    **dict.fromkeys([name for name in RowOptions.__annotations__ if name.startswith("max_")], int),
    **dict.fromkeys(["threads", "splits", "top", "limit"], int),
    "types": json.loads,
    "box": lambda text: [int(number) for number in text.strip("[]()").split(",")],
}
# Each task would answer these for its own split only, so they need a single one.
_SPARKS_OWN = {
    "by": "groupBy()",
    **dict.fromkeys(["sum", "min", "max", "avg"], "agg()"),
    "sort": "orderBy()",
    "top": "orderBy() and limit()",
    "limit": "limit()",
}


def _parsed(options: Iterable[tuple[str, str]]) -> dict[str, Any]:
    parsed = {}
    for name, text in options:
        if name == "shard":
            raise UsageError("in Spark, use the option splits in place of the option shard")
        if name not in _PARSERS:
            known = ", ".join(sorted(_PARSERS.keys() - {"shard"}))
            raise UsageError(f"there is no option {name}; the options are {known}")
        try:
            parsed[name] = _PARSERS[name](text)
        except (ValueError, KeyError):
            raise UsageError(f"the option {name} cannot be {text!r}") from None
    for name, method in _SPARKS_OWN.items():
        if name in parsed and parsed.get("splits") != 1:
            raise UsageError(
                f"in Spark, use {method} in place of the option {name}\n"
                "  hint: or set the option splits to 1, to have one task read everything"
            )
    return parsed


def _local_path(path: str) -> str:
    """Spark's paths are Hadoop's, so `file:/x`, `file:///x` and `/x` are one and the same."""
    url = re.fullmatch(r"([A-Za-z][\w+.-]*):(?://([^/]*)|(?=/))(.*)", path, re.DOTALL)
    if url and (url[1].lower() != "file" or url[2] not in (None, "", "localhost")):
        raise UsageError(
            f"{path}: nbtflow reads only the file systems that are mounted on each machine\n"
            "  hint: mount or copy it there, and give that path or a file:/ URL"
        )
    if url:
        # Hadoop leaves a path as it is, while pathlib's as_uri() escapes it.
        path = url[3] if os.path.lexists(url[3]) else unquote(url[3])
    # Executors start in other folders.
    return os.path.abspath(path)


def _declared_type(kind: types.DataType, column: str) -> str:
    if isinstance(kind, types.StructType):
        return _spelled({field.name: _declared_type(field.dataType, column) for field in kind})
    if isinstance(kind, types.ArrayType):
        return f"list<{_declared_type(kind.elementType, column)}>"
    if isinstance(kind, types.MapType) and kind.keyType == types.StringType():
        return f"map<string, {_declared_type(kind.valueType, column)}>"
    for name, plain in _SPARK_TYPES.items():
        if kind == plain:
            return name
    raise UsageError(f"the column {column} cannot hold {kind.simpleString()}")


def _found_types(rows: Rows) -> dict[str, tuple[types.DataType, str]]:
    """Each column's type for Spark, and in nbtflow's words, which tell JSON from a string."""
    schema = from_arrow_schema(pyarrow.schema(rows))
    return {field.name: (field.dataType, rows.types[field.name]) for field in schema}


class NbtflowDataSource(DataSource):
    """Takes `table` or `each`, the options of nbtflow.scan(), `splits` and `pushdown`."""

    def __init__(self, options: dict[str, str]) -> None:
        super().__init__(options)
        given = _parsed(options.items())
        paths = given.pop("paths", []) + ([given.pop("path")] if "path" in given else [])
        self._names = _names_of(map(_local_path, paths))
        self._splits = given.pop("splits", None)
        self._pushes = given.pop("pushdown", False) and not given.keys() & _AFTER_CONDITIONS
        if self._splits is not None and self._splits < 1:
            raise UsageError("the number of splits must be at least 1")
        if "table" in given and "each" in given:
            raise UsageError("give the option table or each, not both")
        kind = {name: given.pop(name) for name in ("table", "each") if name in given}
        self._options = {"threads": 1} | _plain(given) | kind
        self._types: dict[str, tuple[types.DataType, str]] = {}

    @classmethod
    def name(cls) -> str:
        """The word that `spark.read.format()` takes."""
        return "nbtflow"

    def schema(self) -> types.StructType:
        """The columns and their types. Spark calls it unless you give a schema."""
        self._types = _found_types(Rows(map(os.fsdecode, self._names), self._options))
        fields = [types.StructField(name, kind) for name, (kind, _) in self._types.items()]
        return types.StructType(fields)

    def reader(self, schema: types.StructType) -> DataSourceReader:
        """Divides the inputs into Spark's tasks, each of which reads one split."""
        known = self._types
        texts = [field.name for field in schema if "string" in field.dataType.simpleString()]
        if texts and not known:
            known = _found_types(
                Rows(map(os.fsdecode, self._names), self._options | {"columns": texts})
            )
        declared = {}
        for field in schema:
            kind, spelled = known.get(field.name, (types.NullType(), ""))
            is_known = kind.simpleString() == field.dataType.simpleString()
            declared[field.name] = (
                spelled if is_known else _declared_type(field.dataType, field.name)
            )
        options = self._options | {"types": declared, "columns": schema.names}
        return (_PushingReader if self._pushes else _Reader)(self._names, options, self._splits)


class _Reader(DataSourceReader):
    def __init__(
        self, names: tuple[bytes, ...], options: dict[str, Any], count: int | None
    ) -> None:
        self.names = names
        self.options = {name: options[name] for name in options.keys() - Place.__annotations__}
        self.place = {name: options[name] for name in options.keys() & Place.__annotations__}
        self.count = count

    def partitions(self) -> Sequence[InputPartition]:
        files = self.files()
        # A small world still gets enough tasks to keep some cores busy.
        count = max(_count_for(files, _SPLIT_BYTES), min(_count_for(files, 4 << 20), 64))
        found = _divide(files, self.count or count, self.names, _plain_place(self.place))
        return [InputPartition(split) for split in found] or [InputPartition(None)]

    def files(self) -> "list[_native._File]":
        return _native.list_inputs(self.names, self.place)

    def read(self, partition: InputPartition) -> Iterator[pyarrow.RecordBatch]:
        split: Split | None = partition.value
        if split is None:
            return
        rows = Rows(split, self.options)
        yield from rows.batches()
        for failure in rows.failures:
            logging.getLogger("nbtflow").error("%s", failure)


class _PushingReader(_Reader):
    """Leaves out rows and files that a filter would drop. Spark still applies every filter.

    It is not the default, because Spark 4.1 keeps a reader with the filters of one query for the
    DataFrame's later queries that have none, which then lack rows.
    """

    dimension: str | None = None
    box: spark_filters.Box = spark_filters.WHOLE_WORLD

    def pushFilters(self, filters: list[Any]) -> Iterable[Any]:
        pushed = spark_filters.conditions(filters, self.options["types"])
        self.options["where"] = self.options.get("where", []) + pushed
        self.dimension = spark_filters.dimension(filters)
        self.box = spark_filters.box(filters)
        return filters

    def files(self) -> "list[_native._File]":
        files = super().files()
        if self.box != spark_filters.WHOLE_WORLD and "box" not in self.place:
            try:
                files = _native.list_inputs(self.names, self.place | {"box": self.box})
                self.place["box"] = self.box
            except UsageError:
                pass  # There is no region, and so nothing for a box to save.
        if self.dimension is None:
            return files
        # A player's file lies in no dimension's folder, and its rows name their own.
        return [file for file in files if os.fsdecode(file[2]) in ("", self.dimension)]
