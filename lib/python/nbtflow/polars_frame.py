"""Rows as a lazy Polars frame, which hands its columns, filters and limits to the scan."""

from collections.abc import Iterator
from contextlib import suppress

import polars
from polars.io.plugins import register_io_source

from .errors import UsageError
from .polars_filters import implied_conditions
from .rows import Rows


def lazy_frame(rows: Rows) -> polars.LazyFrame:
    def frames(
        columns: list[str] | None, predicate: polars.Expr | None, limit: int | None, _: int | None
    ) -> Iterator[polars.DataFrame]:
        wanted = list(rows.types) if columns is None else columns
        tested = [] if predicate is None else predicate.meta.root_names()
        # Even a count of the rows needs one column.
        needed = list(dict.fromkeys(wanted + tested)) or list(rows.types)[:1]
        scan = rows._narrowed(needed, limit=limit)
        # Polars means a limit to come before the filter, as in head().filter().
        if predicate is not None and limit is None and rows._can_filter_early():
            # A condition may be refused, as when it is nested too deeply.
            with suppress(UsageError):
                scan = rows._narrowed(needed, where=implied_conditions(predicate, rows.types))
        batches = scan._arrow_batches()
        rows._report = scan._report
        for batch in batches:
            frame = polars.DataFrame(batch)
            # select() would take a name such as `*` for a pattern.
            yield (frame if predicate is None else frame.filter(predicate))[wanted or needed]

    return register_io_source(frames, schema=polars.Schema(rows))
