// The keys and values of a Bedrock world, made by hand.
#pragma once

#include "leveldb_files.hpp"

#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

inline std::string bedrock_nbt(std::string_view snbt) {
    return std::string{to_chars(parse_text(snbt, {.dialect = Dialect::bedrock}).bytes)};
}

/// What the keys of a chunk start with, and that of its actors' list ends with.
inline std::string chunk_place(std::int32_t x, std::int32_t z, std::uint32_t dimension = 0) {
    return little(static_cast<std::uint32_t>(x), 4) + little(static_cast<std::uint32_t>(z), 4) +
           (dimension == 0 ? "" : little(dimension, 4));
}

inline Write chunk_key(const std::string& place, int tag, std::string value) {
    return {place + static_cast<char>(tag), std::move(value)};
}

inline Write subchunk_key(const std::string& place, int y, std::string value) {
    return {place + '\x2f' + static_cast<char>(y), std::move(value)};
}

inline Write actor_record(std::uint64_t id, std::string_view snbt) {
    return {"actorprefix" + little(id, 8), bedrock_nbt(snbt)};
}

/// Of version 9.
inline std::string subchunk_of_one_block(int y, const std::string& name) {
    return std::string{"\x09\x01"} + static_cast<char>(y) + '\0' +
           bedrock_nbt("{name:'" + name + "'}");
}

}  // namespace nbtflow::test
