// Memory for many short runs of bytes, which never move and are freed together.
#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

namespace nbtflow::detail {

class ByteArena {
public:
    /// The result lasts until the arena is destroyed or assigned to.
    [[nodiscard]] char* allocate(std::size_t size) {
        constexpr std::size_t least_block = 1024;
        constexpr std::size_t most_block = std::size_t{256} << 10;
        if (size > free_.size() || blocks_.empty()) {
            const std::size_t block = std::max(size, std::clamp(size_, least_block, most_block));
            blocks_.emplace_back(new char[block]);
            free_ = {blocks_.back().get(), block};
        }
        char* const start = free_.data();
        free_ = free_.subspan(size);
        size_ += size;
        return start;
    }

    [[nodiscard]] const char* copy(std::string_view bytes) {
        char* const start = allocate(bytes.size());
        std::copy(bytes.begin(), bytes.end(), start);
        return start;
    }

    /// The bytes that were asked for.
    [[nodiscard]] std::size_t size() const noexcept { return size_; }

private:
    std::vector<std::unique_ptr<char[]>> blocks_;
    std::span<char> free_;
    std::size_t size_ = 0;
};

}  // namespace nbtflow::detail
