// The kind and wording of each error code.
#include <nbtflow/core/error.hpp>
#include <nbtflow/core/tag.hpp>

#include <system_error>

namespace nbtflow {
namespace {

std::string byte_count(std::int64_t bytes) {
    return std::to_string(bytes) + (bytes == 1 ? " byte" : " bytes");
}

std::string tag_word(std::int64_t id) { return std::string{to_string(static_cast<Tag>(id))}; }

}  // namespace

ErrorKind Error::kind() const noexcept {
    if (code >= Errc::usage) return ErrorKind::usage;
    if (code >= Errc::io) return ErrorKind::io;
    if (code >= Errc::too_deep) return ErrorKind::limit;
    if (code >= Errc::unknown_tag) return ErrorKind::malformed;
    return code == Errc::none ? ErrorKind::none : ErrorKind::truncated;
}

std::string Error::message() const {
    const std::string got = std::to_string(found);
    const std::string limit = "the limit of " + byte_count(expected);
    switch (code) {
        case Errc::none: return "no error";
        case Errc::truncated:
            return "truncated: the next tag needs at least " + byte_count(expected) + ", " + got +
                   " remain";
        case Errc::truncated_array:
            return "truncated: the array needs " + byte_count(expected) + ", " + got + " remain";
        case Errc::unknown_tag: return "unknown tag id " + got + " (ids go from 0 to 12)";
        case Errc::negative_size: return "array has the negative size " + got;
        case Errc::list_of_end: return "list of " + got + " elements has the element tag End";
        case Errc::bad_varint: return "varint does not fit " + std::to_string(expected) + " bits";
        case Errc::string_too_long:
            return "string of " + byte_count(found) + " is longer than NBT's 65535";
        case Errc::not_text: return "string holds bytes that are not text, which Java cannot store";
        case Errc::bad_compression: return "the compressed data is damaged";
        case Errc::bad_checksum: return "the checksum is wrong";
        case Errc::bad_region: return "the region file is damaged";
        case Errc::not_nbt: return "not NBT";
        case Errc::syntax: return "syntax error";
        case Errc::wrong_tag:
            return "found " + tag_word(found) + ", expected " + tag_word(expected);
        case Errc::out_of_range: return "the number is out of range";
        case Errc::missing_entry: return "a required entry is missing";
        case Errc::unknown_shape: return "the data has a shape that no known game version writes";
        case Errc::trailing_bytes: return byte_count(found) + " follow the document";
        case Errc::too_deep:
            return "nesting is deeper than the limit of " + std::to_string(expected);
        case Errc::too_large: return "the document is larger than " + limit;
        case Errc::too_much_held: return "more must be held in memory than " + limit;
        case Errc::too_inflated: return "the data inflates past " + limit;
        case Errc::tree_too_large: return "the values need more memory than " + limit;
        case Errc::over_quota: return "the game would count more than " + limit;
        case Errc::io:
            return found == 0 ? "input or output failed"
                              : std::generic_category().message(static_cast<int>(found));
        case Errc::locked: return "a running game holds the world";
        case Errc::changed: return "the file changed while it was in use";
        case Errc::usage: return "invalid request";
        case Errc::bad_nesting: return "the begin and end events do not form one document";
        case Errc::wrong_size:
            return "the elements are " + std::to_string(found < 0 ? -found : found) +
                   (found < 0 ? " fewer" : " more") + " than the declared size";
        case Errc::wrong_element:
            return "element has the tag " + tag_word(found) + " among elements of the tag " +
                   tag_word(expected);
        case Errc::unsupported: return "this build lacks the feature";
        case Errc::cancelled: return "cancelled";
    }
    return "unknown error";
}

}  // namespace nbtflow
