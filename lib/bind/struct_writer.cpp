// Passes a struct's values to a writer, and words its faults.
#include <nbtflow/bind/detail/write_value.hpp>

namespace nbtflow::detail {

bool StructWriter::put(const Event& event) {
    if (event.is_end()) --depth_;
    if (event.is_begin() && ++depth_ > max_struct_depth) {
        return fail({Errc::too_deep, 0, 0, max_struct_depth});
    }
    writer_(event);
    return check();
}

bool StructWriter::put(TextView name, ArrayView elements) {
    const Event piece = Event::array_piece(elements);
    for (const Event& event :
         {Event::begin_array(name, piece.tag(), elements.size()), piece, Event::end(piece.tag())}) {
        writer_(event);
    }
    return check();
}

bool StructWriter::put(TextView name, const RawView& value) {
    writer_.write(name, value);
    return check();
}

bool StructWriter::put_entries(const UnknownEntries& unknown, const FieldNames& declared) {
    if (unknown.empty()) return true;
    Reader reader{unknown.view()};
    static_cast<void>(reader.next());
    for (const Event& entry : reader) {
        if (entry.is_end()) break;
        const TextView name = entry.name();
        const RawView value = reader.capture();
        if (declared.find(name) == nullptr && !put(name, value)) return under(name);
    }
    return !reader.error() || fail(reader.error());
}

bool StructWriter::check() { return !writer_.error() || fail(writer_.error()); }

bool StructWriter::too_large_for(Tag tag, std::uint64_t number) {
    return fail(
        {Errc::out_of_range, 0, static_cast<std::int64_t>(number)},
        std::to_string(number) + " is too large for NBT's signed " + std::string{to_string(tag)});
}

bool StructWriter::nameless_enum(std::int64_t number) {
    return fail({Errc::out_of_range, 0, number},
                "nbt_names() has no name for the enum's value " + std::to_string(number));
}

}  // namespace nbtflow::detail
