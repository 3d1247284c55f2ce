// libarchive, loaded when the first archive is met. Linking it would load a dozen more shared
// libraries at every start, which takes longer than reading a level.dat.
#pragma once

#include <archive.h>
#include <archive_entry.h>

namespace nbtflow::detail {

#define NBTFLOW_LIBARCHIVE_FUNCTIONS(EACH)         \
    EACH(archive_entry_filetype)                   \
    EACH(archive_entry_hardlink)                   \
    EACH(archive_entry_is_encrypted)               \
    EACH(archive_entry_mtime)                      \
    EACH(archive_entry_pathname)                   \
    EACH(archive_entry_size)                       \
    EACH(archive_entry_size_is_set)                \
    EACH(archive_entry_sparse_count)               \
    EACH(archive_error_string)                     \
    EACH(archive_filter_bytes)                     \
    EACH(archive_read_data_block)                  \
    EACH(archive_read_free)                        \
    EACH(archive_read_new)                         \
    EACH(archive_read_open2)                       \
    EACH(archive_read_set_options)                 \
    EACH(archive_read_set_seek_callback)           \
    EACH(archive_read_support_filter_bzip2)        \
    EACH(archive_read_support_filter_xz)           \
    EACH(archive_read_support_format_raw)          \
    EACH(archive_read_support_format_tar)          \
    EACH(archive_read_support_format_zip_seekable) \
    EACH(archive_read_support_format_zip_streamable)

struct LibArchive {
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define NBTFLOW_DECLARE(name) decltype(&::name) name = nullptr;
    NBTFLOW_LIBARCHIVE_FUNCTIONS(NBTFLOW_DECLARE)
#undef NBTFLOW_DECLARE

    /// archive_read_next_header(), which gives names in UTF-8 whatever the locale is.
    int (*next_header)(archive* reader, archive_entry** entry) = nullptr;
};

/// Throws Errc::unsupported if it is not installed.
[[nodiscard]] const LibArchive& libarchive();

}  // namespace nbtflow::detail
