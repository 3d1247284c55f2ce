// Parses the SNBT values inside paths and conditions.
#include "query/pattern.hpp"
#include "text/snbt/snbt_prefix.hpp"

#include <nbtflow/core/writer.hpp>

namespace nbtflow::detail {

Literal take_literal(std::string_view text, std::size_t& at) {
    Writer writer{{.dialect = Dialect::java_network}};
    std::size_t size = 0;
    ParseOptions options;
    // A mistyped number that an older grammar reads as a string would quietly match nothing.
    options.on_problem = [](const Problem& warning) { throw Exception{warning}; };
    try {
        size = parse_snbt_prefix(text.substr(at), HandlerView{writer}, options);
    } catch (const Exception& mistake) {
        const Problem& problem = mistake.problem();
        throw_mistake(text, at + problem.offset.value_or(0),
                      problem.message.empty() ? problem.error.message() : problem.message,
                      problem.hint);
    }
    if (writer.finish()) throw_mistake(text, at, writer.error().message());
    at += size;
    const BytesView root = writer.bytes();  // A tag, and then the value.
    return {static_cast<Tag>(root[0]), {root.begin() + 1, root.end()}};
}

void throw_mistake(std::string_view text, std::size_t at, std::string message, std::string hint) {
    throw Exception{Problem{.error = {Errc::usage, at},
                            .message = std::move(message),
                            .hint = std::move(hint),
                            .excerpt = std::string{text},
                            .caret = at}};
}

}  // namespace nbtflow::detail
