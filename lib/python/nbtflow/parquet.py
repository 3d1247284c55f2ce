"""Writes rows to a Parquet file."""

import os
import secrets
import shutil
from contextlib import suppress
from typing import Any

import pyarrow
import pyarrow.parquet

from .errors import UsageError
from .rows import Rows


def write(rows: Rows, name: str, options: dict[str, Any]) -> int:
    """A file that is cut short by a failure would pass for whole, so it gets its name last."""
    target = os.path.realpath(name)
    if os.path.exists(name) and not os.path.isfile(name):
        raise UsageError(f"{name}: this is a folder, a pipe or a device\n  hint: name a file")
    folder, file = os.path.split(target)
    unfinished = os.path.join(folder, f".{file[:100]}.{secrets.token_hex(6)}.tmp")
    schema = pyarrow.schema(rows)
    count = 0
    try:
        with open(unfinished, "xb") as out:
            with suppress(OSError):  # There may be no old file, or no modes on its disk.
                shutil.copymode(target, unfinished)
            with pyarrow.parquet.ParquetWriter(out, schema, **options) as writer:
                for batch in rows.batches():
                    writer.write_batch(batch)
                    count += len(batch)
            out.flush()
            os.fsync(out.fileno())
        os.replace(unfinished, target)
    except BaseException as error:
        if isinstance(error, OSError) and error.filename == unfinished:
            error.filename = name
        with suppress(OSError):
            os.remove(unfinished)
        raise
    return count
