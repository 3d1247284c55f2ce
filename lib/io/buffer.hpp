// Memory that is reused and never zero-filled.
#pragma once

#include <nbtflow/core/bytes.hpp>

#include <cstdlib>
#include <memory>
#include <new>

namespace nbtflow::detail {

class Buffer {
public:
    /// At least `size` bytes. What the buffer held stays; earlier pointers do not.
    std::byte* reserve(std::size_t size) {
        if (size > capacity()) {
            // realloc moves large blocks by remapping them, so growth never holds two copies.
            void* const larger = std::realloc(data_.get(), size);
            if (larger == nullptr) throw std::bad_alloc{};
            static_cast<void>(data_.release());
            data_.reset(static_cast<std::byte*>(larger));
            capacity_ = size;
        }
        return data_.get();
    }

    [[nodiscard]] std::byte* data() const noexcept { return data_.get(); }
    [[nodiscard]] std::size_t capacity() const noexcept { return data_ ? capacity_ : 0; }
    [[nodiscard]] BytesView first(std::size_t size) const noexcept { return {data_.get(), size}; }

private:
    struct Free {
        void operator()(std::byte* data) const noexcept { std::free(data); }
    };

    std::unique_ptr<std::byte, Free> data_;
    std::size_t capacity_ = 0;
};

}  // namespace nbtflow::detail
