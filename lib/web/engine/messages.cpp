// Reads numbers from arguments, and spells JSON.
#include "web/engine/messages.hpp"

#include "web/engine/host.hpp"

#include <nbtflow/core/event.hpp>
#include <nbtflow/text/printer.hpp>

#include <charconv>

namespace nbtflow::web {
namespace {

template <class Number>
Number number_in(const std::vector<std::string>& values, std::size_t index,
                 const std::string& name) {
    const std::string text = index < values.size() ? values[index] : "nothing";
    const char* const end = text.data() + text.size();
    Number number{};
    const auto parsed = std::from_chars(text.data(), end, number);
    if (parsed.ec == std::errc{} && parsed.ptr == end) return number;
    throw Exception{Errc::usage, name.substr(name.rfind('.') + 1) + " needs a whole number from " +
                                     std::to_string(std::numeric_limits<Number>::min()) + " to " +
                                     std::to_string(std::numeric_limits<Number>::max()) + ", not " +
                                     text};
}

const char* word_for(Severity severity) {
    if (severity == Severity::note) return "note";
    return severity == Severity::warning ? "warning" : "error";
}

}  // namespace

const std::vector<std::string>& Arguments::all(const std::string& name) const {
    static const std::vector<std::string> none;
    const auto found = values_.find(name);
    return found == values_.end() ? none : found->second;
}

const std::string& Arguments::text(const std::string& name) const {
    static const std::string none;
    return has(name) ? all(name).front() : none;
}

std::int32_t Arguments::integer(const std::string& name, std::size_t index) const {
    return number_in<std::int32_t>(all(name), index, name);
}

std::size_t Arguments::count(const std::string& name, std::size_t index) const {
    return number_in<std::size_t>(all(name), index, name);
}

BlockBox Arguments::box(const std::string& name, std::size_t index) const {
    return {integer(name + ".x1", index), integer(name + ".z1", index),
            integer(name + ".x2", index), integer(name + ".z2", index)};
}

Json::Json(std::string_view utf8) : text_() {
    append_json(text_, Event::value({}, TextView{utf8}));
}

Json::Json(double number) : text_() { append_json(text_, Event::value({}, number)); }

Json::Json(ChunkPosition chunk) : Json(object({{"x", chunk.x}, {"z", chunk.z}})) {}

Json::Json(const Problem& problem)
    : Json(object({{"severity", word_for(problem.severity)},
                   {"text", problem.describe()},
                   {"message", problem.message.empty() ? problem.error.message() : problem.message},
                   {"hint", problem.hint}})) {}

Json Json::from_text(std::string text) {
    Json json;
    json.text_ = std::move(text);
    return json;
}

Json Json::object(std::initializer_list<Entry> entries) {
    Json all = from_text("{}");
    for (const Entry& entry : entries) all.add(entry.name, entry.value);
    return all;
}

Json Json::bytes(BytesView content) {
    return object({{"attached", host::attach(content.data(), content.size())}});
}

void Json::push_back(const Json& element) {
    text_.pop_back();
    text_.append(text_.size() > 1 ? "," : "").append(element.text_).push_back(']');
}

void Json::add(std::string_view name, const Json& value) {
    text_.pop_back();
    text_.append(text_.size() > 1 ? ",\"" : "\"").append(name).append("\":");
    text_.append(value.text_).push_back('}');
}

void send(std::string_view kind, const Json& content) {
    const Json message = Json::object({{"kind", kind}, {"content", content}});
    host::send(message.text().data(), message.text().size());
}

Json saved_file(std::string_view path, BytesView bytes) {
    return Json::object({{"path", path}, {"bytes", Json::bytes(bytes)}});
}

}  // namespace nbtflow::web
