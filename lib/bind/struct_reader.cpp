// Pulls events for a struct, and words its faults.
#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/bind/detail/kinds.hpp>

#include "core/window.hpp"
#include "core/wrapper.hpp"

#include <cmath>

namespace nbtflow::detail {

bool StructReader::start(unsigned tags, bool refuses_doubt) {
    if (reader_->can_skip() && reader_->can_capture()) {
        const Event& begun = reader_->event_;
        const bool means_element =
            begun.tag() == Tag::list && (tags & tag_mask(begun.element_tag())) != 0;
        if ((tags & tag_mask(begun.tag())) != 0 && !means_element) {
            event_ = &begun;
            offset_ = reader_->consumed();
            return true;
        }
        if (refuses_doubt && means_element && (tags & tag_mask(Tag::list)) != 0) {
            return fail({Errc::usage, reader_->consumed()},
                        "the type can hold both this list and its first element: capture() the one "
                        "that is meant, and bind a Reader of that");
        }
    }
    if (reader_->can_skip() && !reader_->can_capture() &&
        reader_->tokenizer_.cursor.top.mode == Mode::compound &&
        (tags & tag_mask(Tag::compound)) != 0) {
        // A handler took the begin event, which the reader therefore does not have.
        return fail({Errc::usage, reader_->consumed()},
                    "a handler stopped inside the value: reach its start with next()");
    }
    if (next() && event_->kind() <= EventKind::begin_array) return true;
    if (reader_->error()) return false;
    return fail({Errc::usage, offset_}, "the reader is not at the start of a value");
}

bool StructReader::next() {
    offset_ = reader_->consumed();
    return next_piece();
}

bool StructReader::next_piece() {
    event_ = reader_->next();
    return event_ != nullptr || reader_failed();
}

bool StructReader::next_field(const FieldNames& names, std::size_t& field) {
    for (reader_->seek(names.bits); next(); reader_->seek(names.bits)) {
        const FieldName* const known = event_->is_end() ? nullptr : names.find(event_->name());
        field = known != nullptr ? known->field : no_field;
        if (field != no_field || event_->is_end()) return true;
        if (event_->is_begin()) reader_->skip();
    }
    return false;
}

bool StructReader::wrapper_may_follow() {
    const Cursor& cursor = reader_->tokenizer_.cursor;
    const auto has_arrived = [&](std::size_t bytes) {
        if (static_cast<std::size_t>(cursor.end - cursor.at) >= bytes) return true;
        reader_->forget_event();
        return reader_->window_ && reader_->window_->fill(reader_->tokenizer_, bytes);
    };
    // An empty compound is one byte. Waiting for more could wait for bytes that are never sent.
    return has_arrived(1) && *cursor.at != std::byte{0} && has_arrived(wrapper_start_bytes) &&
           starts_like_wrapper({cursor.at, cursor.end}, reader_->dialect());
}

bool StructReader::enter() {
    return ++depth_ <= max_struct_depth || fail({Errc::too_deep, offset_, 0, max_struct_depth});
}

bool StructReader::charge(std::uint64_t bytes) {
    if (bytes > budget_left_) {
        return fail({Errc::tree_too_large, offset_, 0, static_cast<std::int64_t>(budget_)});
    }
    budget_left_ -= bytes;
    return true;
}

bool StructReader::charge_tree(const RawView& value, std::size_t node_bytes) {
    if (value.tag == Tag::end) return true;
    std::uint64_t bytes = value.bytes.size();
    for (const Event& event : Reader{value}) {
        if (event.kind() <= EventKind::begin_array) bytes += node_bytes;
        // Varints grow when they are decoded.
        if (event.kind() == EventKind::begin_array && value.dialect == Dialect::bedrock_network) {
            bytes += std::uint64_t{event.size()} * (width_of(event.element_tag()) - 1);
        }
    }
    return charge(bytes);
}

template <class Float>
bool StructReader::read_float(Float& out, Tag tag) {
    if (!is_number(event_->tag())) return wrong_tag(tag);
    if (is_integer(event_->tag())) {
        const std::int64_t number = event_->integer();
        out = static_cast<Float>(number);
        if (out < 0x1p63 && static_cast<std::int64_t>(out) == number) return true;
        return fail({Errc::out_of_range, offset_, number},
                    "a " + std::string{to_string(tag)} + " cannot hold " + std::to_string(number));
    }
    if (event_->tag() == tag) {
        // By its bits, since a conversion may change a NaN.
        using Bits = std::conditional_t<sizeof(Float) == 4, std::uint32_t, std::uint64_t>;
        out = std::bit_cast<Float>(static_cast<Bits>(event_->bits()));
        return true;
    }
    out = static_cast<Float>(event_->number());
    return !std::isinf(out) || std::isinf(event_->number()) ||
           fail({Errc::out_of_range, offset_}, "the number is too large for a float");
}

bool StructReader::read(float& out) { return read_float(out, Tag::float32); }

bool StructReader::read(double& out) { return read_float(out, Tag::float64); }

bool StructReader::read(TextView& out) {
    if (!may_borrow() || !expect(Tag::string)) return false;
    out = event_->string();
    return true;
}

bool StructReader::read(ArrayView& out) {
    if (!may_borrow()) return false;
    const Tag tag = event_->tag();
    if (!is_array(tag)) {
        return fail({Errc::wrong_tag, offset_, static_cast<std::int64_t>(tag),
                     static_cast<std::int64_t>(Tag::long_array)},
                    "found " + std::string{to_string(tag)} + ", expected an array");
    }
    if (!next()) return false;
    if (event_->is_end()) {
        out = tag == Tag::byte_array  ? ArrayView{std::span<const std::int8_t>{}}
              : tag == Tag::int_array ? ArrayView{std::span<const std::int32_t>{}}
                                      : ArrayView{std::span<const std::int64_t>{}};
        return true;
    }
    out = event_->elements();
    return next();
}

bool StructReader::read(RawView& out) { return may_borrow() && capture(out); }

bool StructReader::capture(RawView& out) {
    out = reader_->capture();
    return !reader_->error() || reader_failed();
}

bool StructReader::copy_text(TextView text, std::string& out) {
    if (!charge(text.bytes().size())) return false;
    out = text.str();
    return true;
}

bool StructReader::may_borrow() {
    return !is_stream_ ||
           fail({Errc::usage, offset_},
                "a view cannot borrow from a stream: read from a span, or bind a std::string, "
                "std::vector or struct here");
}

bool StructReader::reader_failed() { return fail_at(reader_->error(), reader_->path()); }

bool StructReader::wrong_tag(Tag wanted) {
    const Tag found = event_->tag();
    return fail(
        {Errc::wrong_tag, offset_, static_cast<std::int64_t>(found),
         static_cast<std::int64_t>(wanted)},
        found == Tag::end ? "the root is absent, expected " + std::string{to_string(wanted)} : "");
}

bool StructReader::needs_as_bits() {
    const Tag found = event_->tag();
    return fail({Errc::wrong_tag, offset_, static_cast<std::int64_t>(found),
                 static_cast<std::int64_t>(Tag::list)},
                "found " + std::string{to_string(found)} +
                    ", expected list: declare the field as_bits() to bind std::byte to an array");
}

bool StructReader::out_of_range(std::int64_t number, std::int64_t least, std::uint64_t most) {
    std::string message = std::to_string(number) + " is out of range (" + std::to_string(least) +
                          " to " + std::to_string(most) + ')';
    const Tag tag = is_array(event_->tag()) ? array_element(event_->tag()) : event_->tag();
    if (least == 0 && std::countr_one(most) == static_cast<int>(8 * width_of(tag)))
        message += ": declare the field as_bits() to take its bits";
    return fail({Errc::out_of_range, offset_, number}, std::move(message));
}

bool StructReader::wrong_size(std::size_t wanted) {
    const std::size_t found = event_->size();
    return fail({Errc::out_of_range, offset_, static_cast<std::int64_t>(found)},
                "found " + std::to_string(found) + " elements, expected " + std::to_string(wanted));
}

bool StructReader::unknown_name() { return not_allowed(event_->string(), offset_); }

bool StructReader::refused_by_user() {
    return fail({Errc::out_of_range, offset_},
                "the value is not valid for its type: from_nbt() refused it");
}

bool StructReader::missing(TextView name) {
    fail({Errc::missing_entry, offset_});
    return under(name);
}

}  // namespace nbtflow::detail
