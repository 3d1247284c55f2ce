// A request's arguments, and the JSON that answers it. src/protocol.ts describes both.
#pragma once

#include <nbtflow/core/bytes.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/world/input_options.hpp>

#include <concepts>
#include <map>
#include <vector>

namespace nbtflow::web {

/// Every argument is text. A nested one is named as in `box.x1`, and an array repeats its name.
class Arguments {
public:
    void add(const std::string& name, std::string value) {
        values_[name].push_back(std::move(value));
    }

    [[nodiscard]] bool has(const std::string& name) const { return values_.contains(name); }
    [[nodiscard]] const std::vector<std::string>& all(const std::string& name) const;
    /// Empty if it is not given.
    [[nodiscard]] const std::string& text(const std::string& name) const;
    [[nodiscard]] bool flag(const std::string& name) const { return text(name) == "true"; }

    // These throw unless it is given, and is such a number.
    [[nodiscard]] std::int32_t integer(const std::string& name, std::size_t index = 0) const;
    [[nodiscard]] std::size_t count(const std::string& name, std::size_t index = 0) const;
    [[nodiscard]] BlockBox box(const std::string& name, std::size_t index = 0) const;

private:
    std::map<std::string, std::vector<std::string>> values_;
};

/// A JSON value, as text.
class Json {
public:
    struct Entry;

    Json() = default;
    Json(std::string_view utf8);
    Json(const std::string& utf8) : Json(std::string_view{utf8}) {}
    Json(const char* utf8) : Json(std::string_view{utf8}) {}
    Json(bool truth) : text_(truth ? "true" : "false") {}
    template <std::integral T>
    Json(T number) : text_(std::to_string(number)) {}
    Json(double number);
    Json(ChunkPosition chunk);
    Json(const Problem& problem);
    template <class T>
    Json(const std::optional<T>& value) {
        if (value) *this = Json{*value};
    }

    [[nodiscard]] static Json object(std::initializer_list<Entry> entries);
    [[nodiscard]] static Json array() { return from_text("[]"); }
    template <class Range, class Convert>
    [[nodiscard]] static Json array(const Range& elements, Convert convert) {
        Json all = array();
        for (const auto& element : elements) all.push_back(convert(element));
        return all;
    }
    template <class Range>
    [[nodiscard]] static Json array(const Range& elements) {
        return array(elements, [](const auto& element) { return Json{element}; });
    }
    /// It arrives as a Uint8Array, if it is part of the next message.
    [[nodiscard]] static Json bytes(BytesView content);

    /// To an array.
    void push_back(const Json& element);
    /// To an object.
    void add(std::string_view name, const Json& value);

    [[nodiscard]] const std::string& text() const noexcept { return text_; }

private:
    static Json from_text(std::string text);

    std::string text_ = "null";
};

struct Json::Entry {
    std::string_view name;
    Json value;
};

/// `kind` is "reply" or "failure", which end the request, or "progress", "problem" or "rows".
void send(std::string_view kind, const Json& content);

/// The protocol's SavedFile.
[[nodiscard]] Json saved_file(std::string_view path, BytesView bytes);

}  // namespace nbtflow::web
