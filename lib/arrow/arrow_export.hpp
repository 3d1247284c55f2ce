// The memory of Arrow arrays, and its handover through the C structs.
#pragma once

#include <nbtflow/jobs/arrow.hpp>

#include <cstring>

namespace nbtflow::detail {

/// Growing bytes that are not zeroed first. They are aligned for any number.
class ArrowBuffer {
public:
    [[nodiscard]] std::size_t size() const noexcept { return size_; }
    [[nodiscard]] unsigned char* data() const noexcept { return data_.get(); }

    NBTFLOW_INLINE void append(const void* bytes, std::size_t size) {
        if (size == 0) return;
        if (capacity_ - size_ < size) reserve(2 * (size_ + size));
        std::memcpy(data_.get() + size_, bytes, size);
        size_ += size;
    }
    template <class T>
    NBTFLOW_INLINE void push_back(T number) {
        append(&number, sizeof number);
    }

    void truncate(std::size_t size) noexcept { size_ = size; }

    /// Sets one bit of a bitmap, whose new bytes are `fill`.
    void set_bit(std::size_t index, bool value, unsigned char fill);

    /// Gives up the bytes, and keeps room for as many again.
    [[nodiscard]] ArrowBuffer take();

private:
    void reserve(std::size_t capacity);

    std::unique_ptr<unsigned char[]> data_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

/// An array in Arrow's layout. An empty first buffer stands for no nulls.
struct ArrowBuffers {
    std::size_t length = 0;
    std::size_t nulls = 0;
    std::vector<ArrowBuffer> buffers{};
    std::vector<ArrowBuffers> children{};
};

void export_array(ArrowBuffers array, ArrowArray* out);
void export_schema(const std::vector<ArrowColumn>& columns, ArrowSchema* out);

}  // namespace nbtflow::detail
