// The framing of logs and manifests, and the batches of writes in a log.
#pragma once

#include "io/file.hpp"
#include "leveldb/keys.hpp"

#include <functional>
#include <vector>

namespace nbtflow::detail::leveldb {

inline constexpr std::size_t log_block_bytes = 32768;
/// A checksum, a 16-bit length, and a Fragment.
inline constexpr std::size_t log_header_bytes = 7;

enum class Fragment : std::uint8_t { padding, whole, first, middle, last };

struct LogState {
    /// The first damage, with its byte in the message. The records around it were read.
    std::optional<Problem> damage{};
    /// The writer stopped within the last record, which therefore never took effect.
    bool is_torn = false;
};

/// Gives `take` each sound record. What it throws counts as damage.
[[nodiscard]] LogState read_log(const File& file, const std::function<void(std::string)>& take);

/// Appends a batch's writes, which borrow from it. If it throws, it has appended none.
void read_batch(std::string_view batch, std::vector<Entry>& entries);

}  // namespace nbtflow::detail::leveldb
