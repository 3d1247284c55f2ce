// One value on one line, for the cells of a table.
#include <nbtflow/core/reader.hpp>
#include <nbtflow/text/printer.hpp>

#include "text/number_spelling.hpp"
#include "text/quoting.hpp"

namespace nbtflow {
namespace {

void append_scalar(std::string& out, const Event& value, TextFormat format) {
    if (value.kind() != EventKind::value) {
        throw Exception{Errc::usage, "the event is no number or string",
                        "capture() the value, and give its RawView"};
    }
    const bool json = format == TextFormat::json;
    if (value.tag() == Tag::string) {
        using detail::Quoting;
        detail::append_quoted(out, value.string(), json ? Quoting::json : Quoting::snbt);
    } else if (value.tag() == Tag::end) {
        out += json ? "null" : "END";
    } else {
        std::array<char, detail::number_room> text{};
        const char* const end = json ? detail::write_json_number(text.data(), value)
                                     : detail::write_snbt_number(text.data(), value);
        out.append(text.data(), static_cast<std::size_t>(end - text.data()));
    }
}

void append_any(std::string& out, const RawView& value, TextFormat format) {
    if (value.tag == Tag::end) return append_scalar(out, Event{}, format);
    if (is_number(value.tag) || value.tag == Tag::string) {
        return append_scalar(out, value.first_event(), format);
    }
    const auto sink = [&out](BytesView bytes) {
        out += to_chars(bytes);
        return true;
    };
    // The value is in memory already, so holding a part of it needs no further limit.
    Printer printer{
        sink, {.format = format, .compact = true, .limits = {.max_held_bytes = Limits::unlimited}}};
    Reader reader{value};
    reader.read(HandlerView{printer});
    reader.throw_if_failed();
    printer.finish();
    out.pop_back();
}

}  // namespace

void append_snbt(std::string& out, const Event& value) {
    append_scalar(out, value, TextFormat::snbt);
}

void append_snbt(std::string& out, const RawView& value) {
    append_any(out, value, TextFormat::snbt);
}

void append_json(std::string& out, const Event& value) {
    append_scalar(out, value, TextFormat::json);
}

void append_json(std::string& out, const RawView& value) {
    append_any(out, value, TextFormat::json);
}

}  // namespace nbtflow
