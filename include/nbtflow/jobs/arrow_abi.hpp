// The structs of the Arrow C data and stream interfaces, for programs that have no copy of them.
#pragma once

#include <cstdint>

// The format fixes their layout, and these guards, so that any number of copies can be included.
#ifndef ARROW_C_DATA_INTERFACE
/// Says that ArrowSchema and ArrowArray are declared, here or by any other library.
#define ARROW_C_DATA_INTERFACE

/// For ArrowSchema::flags: the order of a dictionary's indexes has a meaning.
#define ARROW_FLAG_DICTIONARY_ORDERED 1
/// For ArrowSchema::flags: the field may hold nulls.
#define ARROW_FLAG_NULLABLE 2
/// For ArrowSchema::flags: the keys within each map are sorted.
#define ARROW_FLAG_MAP_KEYS_SORTED 4

/// The name and type of a column, or of a whole batch.
struct ArrowSchema {
    const char* format;             ///< The type in Arrow's notation, such as `l` for int64.
    const char* name;               ///< In UTF-8. May be null.
    const char* metadata;           ///< Encoded keys and values. May be null.
    std::int64_t flags;             ///< Any of the `ARROW_FLAG_` bits.
    std::int64_t n_children;        ///< The length of `children`.
    ArrowSchema** children;         ///< The fields of a nested type.
    ArrowSchema* dictionary;        ///< The type of a dictionary's values, or null.
    void (*release)(ArrowSchema*);  ///< Call it once when you are done. Null after that.
    void* private_data;             ///< Belongs to the producer.
};

/// The values of a column, or a whole batch of rows.
struct ArrowArray {
    std::int64_t length;           ///< The number of values.
    std::int64_t null_count;       ///< How many are null, or -1 if that is unknown.
    std::int64_t offset;           ///< The values to skip at the start of the buffers.
    std::int64_t n_buffers;        ///< The length of `buffers`.
    std::int64_t n_children;       ///< The length of `children`.
    const void** buffers;          ///< The memory, laid out as the type demands.
    ArrowArray** children;         ///< The arrays of a nested type's fields.
    ArrowArray* dictionary;        ///< A dictionary's values, or null.
    void (*release)(ArrowArray*);  ///< Call it once when you are done. Null after that.
    void* private_data;            ///< Belongs to the producer.
};

#endif

#ifndef ARROW_C_STREAM_INTERFACE
/// Says that ArrowArrayStream is declared, here or by any other library.
#define ARROW_C_STREAM_INTERFACE

/// Batches of rows, one after another. nbtflow::export_arrow() fills one in.
struct ArrowArrayStream {
    /// Gives the type of every batch. Returns 0, or an `errno` code.
    int (*get_schema)(ArrowArrayStream*, ArrowSchema*);
    /// Gives the next batch, whose `release` is null after the last. Returns 0, or an `errno` code.
    int (*get_next)(ArrowArrayStream*, ArrowArray*);
    /// After a failure, its description. That lasts until the next call.
    const char* (*get_last_error)(ArrowArrayStream*);
    /// Call it once when you are done. Null after that.
    void (*release)(ArrowArrayStream*);
    /// Belongs to the producer.
    void* private_data;
};

#endif
