// Finds where a palette's entry ends by comparing it with those that were met before.
#pragma once

#include "stores/bedrock/spliced_nbt.hpp"

#include <vector>

namespace nbtflow::detail::bedrock {

/// A world has a few thousand block states, each stored millions of times, and to read one as NBT
/// takes longer than to inflate it. Bytes that start with a whole root hold that very root.
class KnownEntries {
public:
    explicit KnownEntries(const Limits& limits) : limits_(limits) {}

    /// Takes the compound root that starts `bytes`, as StoredRoots::take_payload() does.
    [[nodiscard]] std::string_view take_payload(std::string_view& bytes) {
        Bucket& bucket = buckets_[bucket_of(bytes)];
        for (const Known known : bucket) {
            if (known.size == 0) break;
            if (known.size > bytes.size() ||
                std::memcmp(&roots_[known.start], bytes.data(), known.size) != 0)
                continue;
            const std::string_view payload{bytes.data() + root_header_bytes,
                                           known.size - root_header_bytes};
            bytes.remove_prefix(known.size);
            return payload;
        }
        return learn(bytes, bucket);
    }

private:
    /// A tag and an empty name.
    static constexpr std::size_t root_header_bytes = 3;
    static constexpr unsigned bucket_bits = 10;

    struct Known {
        std::uint32_t start = 0;
        std::uint32_t size = 0;
    };
    /// The latest first. States of one block share a bucket.
    using Bucket = std::array<Known, 8>;

    /// By the end of the block's name and the first state, where the game puts those. Any other
    /// layout is only slower.
    [[nodiscard]] static std::size_t bucket_of(std::string_view bytes) noexcept {
        constexpr std::size_t name_size_at = 10;
        constexpr std::size_t first_state_at = 10;  // From the end of the name.
        if (bytes.size() <= name_size_at) return 0;
        const std::size_t name_end =
            name_size_at + 2 + static_cast<unsigned char>(bytes[name_size_at]);
        if (bytes.size() < name_end + first_state_at + 8) return 0;
        const std::uint64_t mixed =
            leveldb::load_little<std::uint64_t>(&bytes[name_end - 8]) + name_end +
            31 * leveldb::load_little<std::uint64_t>(&bytes[name_end + first_state_at]);
        return static_cast<std::size_t>((mixed * 0x9e3779b97f4a7c15U) >> (64 - bucket_bits));
    }

    std::string_view learn(std::string_view& bytes, Bucket& bucket) {
        constexpr std::size_t most_bytes = std::size_t{1} << 20;
        constexpr std::size_t longest_root = 1024;
        StoredRoots roots{bytes, limits_};
        const std::string_view payload = roots.take_payload();
        const std::string_view root = bytes.substr(0, bytes.size() - roots.rest().size());
        bytes = roots.rest();
        if (root.size() > longest_root || root.size() != root_header_bytes + payload.size())
            return payload;
        if (roots_.size() > most_bytes) {
            roots_.clear();
            std::ranges::fill(buckets_, Bucket{});
        }
        std::shift_right(bucket.begin(), bucket.end(), 1);
        bucket.front() = {static_cast<std::uint32_t>(roots_.size()),
                          static_cast<std::uint32_t>(root.size())};
        roots_ += root;
        return payload;
    }

    Limits limits_;
    std::vector<Bucket> buckets_ = std::vector<Bucket>(std::size_t{1} << bucket_bits);
    std::string roots_;
};

}  // namespace nbtflow::detail::bedrock
