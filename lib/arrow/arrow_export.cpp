// Each exported struct owns its own memory, since a consumer may move a child out of its parent.
#include "arrow/arrow_export.hpp"

#include "arrow/arrow_types.hpp"

#include <array>
#include <utility>

namespace nbtflow::detail {
namespace {

/// What an ArrowArray or an ArrowSchema points to.
template <class Struct, class Content>
struct Exported {
    Exported(Content own, std::size_t count) : content(std::move(own)), children(count) {
        for (Struct& child : children) pointers.push_back(&child);
    }
    Exported(const Exported&) = delete;
    Exported& operator=(const Exported&) = delete;
    ~Exported() {
        for (Struct& child : children) {
            if (child.release != nullptr) child.release(&child);
        }
    }

    static void hand_over(std::unique_ptr<Exported> owner, Struct* out) {
        out->n_children = static_cast<std::int64_t>(owner->children.size());
        out->children = owner->pointers.data();
        out->private_data = owner.release();
        out->release = [](Struct* released) {
            delete static_cast<Exported*>(released->private_data);
            released->release = nullptr;
        };
    }

    Content content;
    std::vector<Struct> children;
    std::vector<Struct*> pointers;
};

struct ArrayContent {
    std::vector<ArrowBuffer> buffers;
    std::array<const void*, 3> starts{};
};

using ExportedArray = Exported<ArrowArray, ArrayContent>;
using ExportedField = Exported<ArrowSchema, std::string>;

void export_field(const ArrowColumn& layout, ArrowSchema* out) {
    constexpr std::array formats{"b", "c", "s", "i", "l", "f", "g", "u", "u", "+s", "+m", "+l"};
    auto owner = std::make_unique<ExportedField>(layout.name, layout.fields.size());
    for (std::size_t i = 0; i < layout.fields.size(); ++i)
        export_field(layout.fields[i], &owner->children[i]);
    // Arrow demands that a map's entries and their keys cannot be null.
    if (layout.type == ArrowType::map)
        owner->children[0].flags = owner->children[0].children[0]->flags = 0;
    *out = {.format = formats.at(static_cast<std::size_t>(layout.type)),
            .name = owner->content.c_str(),
            .flags = ARROW_FLAG_NULLABLE};
    ExportedField::hand_over(std::move(owner), out);
}

}  // namespace

void ArrowBuffer::set_bit(std::size_t index, bool value, unsigned char fill) {
    while (size_ <= index / 8) push_back(fill);
    const unsigned mask = 1U << (index % 8);
    unsigned char& byte = data_[index / 8];
    byte = static_cast<unsigned char>(value ? byte | mask : byte & ~mask);
}

ArrowBuffer ArrowBuffer::take() {
    // Only a bitmap of validity may be a null pointer.
    if (!data_) reserve(sizeof(std::uint64_t));
    ArrowBuffer next;
    if (size_ > 0) next.reserve(size_ + size_ / 8);
    return std::exchange(*this, std::move(next));
}

void ArrowBuffer::reserve(std::size_t capacity) {
    std::unique_ptr<unsigned char[]> larger{new unsigned char[capacity]};
    if (size_ > 0) std::memcpy(larger.get(), data_.get(), size_);
    data_ = std::move(larger);
    capacity_ = capacity;
}

void export_array(ArrowBuffers array, ArrowArray* out) {
    auto owner = std::make_unique<ExportedArray>(ArrayContent{std::move(array.buffers)},
                                                 array.children.size());
    for (std::size_t i = 0; i < array.children.size(); ++i) {
        export_array(std::move(array.children[i]), &owner->children[i]);
    }
    ArrayContent& content = owner->content;
    for (std::size_t i = array.nulls > 0 ? 0 : 1; i < content.buffers.size(); ++i) {
        content.starts.at(i) = content.buffers[i].data();
    }
    *out = {.length = static_cast<std::int64_t>(array.length),
            .null_count = static_cast<std::int64_t>(array.nulls),
            .n_buffers = static_cast<std::int64_t>(content.buffers.size()),
            .buffers = content.starts.data()};
    ExportedArray::hand_over(std::move(owner), out);
}

void export_schema(const std::vector<ArrowColumn>& columns, ArrowSchema* out) {
    auto owner = std::make_unique<ExportedField>("", columns.size());
    for (std::size_t i = 0; i < columns.size(); ++i)
        export_field(arrow_layout(columns[i]), &owner->children[i]);
    *out = {.format = "+s", .name = ""};
    ExportedField::hand_over(std::move(owner), out);
}

}  // namespace nbtflow::detail
