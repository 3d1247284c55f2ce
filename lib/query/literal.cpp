// Parses the SNBT values inside paths and conditions.
#include "query/pattern.hpp"
#include "text/snbt_prefix.hpp"

#include <nbtflow/core/writer.hpp>

namespace nbtflow::detail {

Literal take_literal(std::string_view text, std::size_t& at) {
    Writer writer{{.dialect = Dialect::java_network}};
    SnbtPrefix prefix;
    ParseOptions options;
    // A mistyped number that an older grammar reads as a string would quietly match nothing.
    options.on_problem = [](const Problem& warning) { throw Exception{warning}; };
    try {
        prefix = parse_snbt_prefix(text.substr(at), HandlerView{writer}, options);
    } catch (const Exception& mistake) {
        const Problem& problem = mistake.problem();
        throw_mistake(text, at + problem.offset.value_or(0),
                      problem.message.empty() ? problem.error.message() : problem.message,
                      problem.hint);
    }
    if (writer.finish()) throw_mistake(text, at, writer.error().message());
    at += prefix.size;
    return {prefix.tag, {writer.bytes().begin() + 1, writer.bytes().end()}};
}

void throw_mistake(std::string_view text, std::size_t at, std::string message, std::string hint) {
    throw Exception{Problem{.error = {Errc::usage, at},
                            .message = std::move(message),
                            .hint = std::move(hint),
                            .excerpt = std::string{text},
                            .caret = at}};
}

}  // namespace nbtflow::detail
