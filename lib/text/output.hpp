// The buffer between a formatter and its sink.
#pragma once

#include <nbtflow/core/bytes.hpp>

#include "text/number_spelling.hpp"

#include <memory>

namespace nbtflow::detail {

class Output {
public:
    explicit Output(ByteSink sink) : sink_(std::move(sink)) {}

    /// Where `bytes` may be written. Give the end of what was written to commit().
    NBTFLOW_INLINE char* reserve(std::size_t bytes) {
        if (static_cast<std::size_t>(end_ - at_) < bytes) [[unlikely]] {
            make_room(bytes);
        }
        return at_;
    }
    void commit(char* end) noexcept { at_ = end; }

    NBTFLOW_INLINE void put(std::string_view text) {
        commit(write_text(reserve(text.size()), text));
    }
    void put_integer(std::int64_t value) { commit(write_integer(reserve(number_room), value)); }
    void put_spaces(std::size_t count) { commit(std::fill_n(reserve(count), count, ' ')); }

    void flush();

private:
    void make_room(std::size_t bytes);

    char* at_ = nullptr;
    char* end_ = nullptr;
    std::unique_ptr<char[]> buffer_;
    ByteSink sink_;
};

}  // namespace nbtflow::detail
