// From the bytes of a text file, as editors save them, to UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace nbtflow::detail {

/// The text without its byte order mark. UTF-16 and UTF-32 are converted into `storage`. Throws an
/// Exception for bytes that are none of these, or not UTF-8, unless `may_hold_bytes` says yes to
/// the text.
std::string_view to_utf8(std::string_view bytes, std::string& storage, const std::string& file,
                         bool (*may_hold_bytes)(std::string_view text) = nullptr);

}  // namespace nbtflow::detail
