// One small document in each compression, and a collector of warnings.
#pragma once

#include "support/support.hpp"

#include <nbtflow/io.hpp>

namespace nbtflow {
inline std::ostream& operator<<(std::ostream& out, Compression compression) {
    return out << to_string(compression);
}
}  // namespace nbtflow

namespace nbtflow::test {

// {a:1b}, as Python's zlib and gzip modules store it.
inline const std::string plain_hex = "0a0000 01 0001 61 01 00";
inline const std::string deflate_hex = "e362606064604c646400 00";
inline const std::string zlib_hex = "789c" + deflate_hex + "0192006f";
inline const std::string gzip_head_hex = "1f8b0800000000000003" + deflate_hex;
inline const std::string gzip_hex = gzip_head_hex + "a6bac950 09000000";

#ifdef NBTFLOW_HAVE_LZ4
inline const std::vector codecs{Compression::none, Compression::gzip, Compression::zlib,
                                Compression::lz4};
#else
inline const std::vector codecs{Compression::none, Compression::gzip, Compression::zlib};
#endif

struct Warnings {
    std::string text;

    ProblemHandler handler() {
        return [this](const Problem& problem) {
            text +=
                (problem.severity == Severity::warning ? "" : "ERROR ") + problem.describe() + "\n";
        };
    }
};

/// Seeded bytes that hardly compress.
inline Bytes noise(std::size_t size) {
    Bytes bytes(size);
    std::uint32_t state = 1;
    for (std::byte& byte : bytes) {
        state = state * 1664525 + 1013904223;
        byte = static_cast<std::byte>(state >> 24);
    }
    return bytes;
}

}  // namespace nbtflow::test
