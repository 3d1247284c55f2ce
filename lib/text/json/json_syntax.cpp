// JSON's syntax, read by RapidJSON.
#include "text/json/json.hpp"

#if defined(NBTFLOW_HAVE_RAPIDJSON)

// RapidJSON 1.1.0 adds to a null pointer to learn that its stack is still to be allocated.
#if defined(__clang__)
#pragma clang attribute push(__attribute__((no_sanitize("pointer-overflow"))), apply_to = function)
#endif
#include <rapidjson/error/en.h>
#include <rapidjson/memorystream.h>
#include <rapidjson/reader.h>
#if defined(__clang__)
#pragma clang attribute pop
#endif

#include "text/characters.hpp"

namespace nbtflow::detail {
namespace {

constexpr std::string_view json_spaces = " \t\r\n";

class JsonCollector : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonCollector> {
public:
    using Kind = SyntaxNode::Kind;
    using Size = rapidjson::SizeType;

    JsonCollector(std::string_view text, const rapidjson::MemoryStream& stream, SyntaxTree& tree)
        : text_(text), stream_(stream), tree_(tree) {}

    // NOLINTBEGIN(readability-identifier-naming): RapidJSON's names.
    bool Null() { return add(Kind::plain, "null"); }
    bool Bool(bool value) { return add(Kind::plain, value ? "true" : "false"); }
    bool RawNumber(const char* text, Size size, bool /*copy*/) {
        return add(Kind::plain, {text, size});
    }
    bool String(const char* text, Size size, bool /*copy*/) {
        return add(Kind::quoted, {text, size});
    }
    bool StartObject() { return add(Kind::mapping, {}); }
    bool StartArray() { return add(Kind::sequence, {}); }
    bool EndObject(Size /*count*/) { return close(); }
    bool EndArray(Size /*count*/) { return close(); }
    // NOLINTEND(readability-identifier-naming)

private:
    /// RapidJSON tells no token's start, so it is sought from the end of the one before.
    bool add(Kind kind, std::string_view text) {
        const std::size_t start = text_.find_first_not_of(" \t\r\n,:]}", searched_);
        tree_.add(kind, start, text);
        searched_ = kind <= Kind::quoted ? stream_.Tell() : start + 1;
        return true;
    }

    bool close() {
        tree_.close();
        return true;
    }

    std::string_view text_;
    const rapidjson::MemoryStream& stream_;
    SyntaxTree& tree_;
    std::size_t searched_ = 0;
};

TextFault json_fault(const rapidjson::ParseResult& result, std::string_view text) {
    const std::size_t offset = std::min(result.Offset(), text.size());
    std::string message = rapidjson::GetParseError_En(result.Code());
    message[0] = lower_case(message[0]);
    message.pop_back();
    std::string hint;
    const std::size_t before = text.substr(0, offset).find_last_not_of(json_spaces);
    const std::string_view found = text.substr(offset, 1);
    if (offset == text.size()) {
        message = "the text ends early";
    } else if (found == "/" || found == "#") {
        hint = "JSON has no comments";
    } else if ((found == "]" || found == "}") && before < offset && text[before] == ',') {
        hint = "JSON allows no comma after the last item";
    } else if (found == "N" || found == "I") {
        hint = "JSON has no NaN or Infinity; typed JSON takes them in quotes";
    } else if (found == "`") {
        hint = "remove the Markdown fence around the text";
    } else if (result.Code() == rapidjson::kParseErrorObjectMissName) {
        hint = "JSON's keys need double quotes; for SNBT, give --input-format snbt";
    }
    return {offset, "invalid JSON: " + message, std::move(hint)};
}

}  // namespace

SyntaxTree parse_json_syntax(std::string_view text, const Limits& limits) {
    constexpr unsigned flags = rapidjson::kParseIterativeFlag | rapidjson::kParseStopWhenDoneFlag |
                               rapidjson::kParseNumbersAsStringsFlag;
    SyntaxTree tree{limits, 2};
    rapidjson::MemoryStream stream{text.data(), text.size()};
    JsonCollector collector{text, stream, tree};
    rapidjson::Reader reader;
    while (text.find_first_not_of(json_spaces, stream.Tell()) != std::string_view::npos) {
        const rapidjson::ParseResult result = reader.Parse<flags>(stream, collector);
        if (result.IsError()) throw json_fault(result, text);
    }
    return tree;
}

}  // namespace nbtflow::detail

#else

nbtflow::detail::SyntaxTree nbtflow::detail::parse_json_syntax(std::string_view /*text*/,
                                                               const Limits& /*limits*/) {
    throw TextFault{TextFault::nowhere,
                    "this build lacks the feature 'rapidjson', which reads JSON",
                    {},
                    {Errc::unsupported}};
}

#endif
