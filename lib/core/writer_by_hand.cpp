// The writer's methods for code that has no events.
#include <nbtflow/core/reader.hpp>
#include <nbtflow/core/writer.hpp>

namespace nbtflow {

Writer& Writer::begin_compound(TextView name) {
    put_checked(Event::begin_compound(name));
    return *this;
}

Writer& Writer::end_compound() {
    put_checked(Event::end(Tag::compound));
    return *this;
}

Writer& Writer::begin_list(TextView name, Tag element, std::size_t size) {
    put_checked(Event::begin_list(name, element, size));
    return *this;
}

Writer& Writer::end_list() {
    put_checked(Event::end(Tag::list));
    return *this;
}

Writer& Writer::write(TextView name, TextView text) {
    put_checked(Event::value(name, text));
    return *this;
}

Writer& Writer::write(TextView name, std::span<const std::int8_t> elements) {
    return write(name, ArrayView{elements});
}

Writer& Writer::write(TextView name, std::span<const std::int32_t> elements) {
    return write(name, ArrayView{elements});
}

Writer& Writer::write(TextView name, std::span<const std::int64_t> elements) {
    return write(name, ArrayView{elements});
}

Writer& Writer::write(TextView name, ArrayView elements) {
    const Event piece = Event::array_piece(elements);
    put_checked(Event::begin_array(name, piece.tag(), elements.size()));
    put_checked(piece);
    put_checked(Event::end(piece.tag()));
    return *this;
}

Writer& Writer::write(TextView name, const RawView& value) {
    if (error_) return *this;
    if (detail::numbers_of(value.dialect) == detail::numbers_of(options_.dialect) &&
        !options_.mend_text) {
        put_raw(name, value);
        return *this;
    }
    Reader reader{value};
    const Event* event = reader.next();
    if (event != nullptr) put_checked(event->renamed(name));
    while (!error_ && (event = reader.next()) != nullptr) put_checked(*event);
    const Error& fault = reader.error();
    if (fault && !error_) fail(fault.code, fault.found, fault.expected);
    return *this;
}

}  // namespace nbtflow
