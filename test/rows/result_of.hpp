// Runs a row query over documents that are written as SNBT.
#pragma once

#include "rows/row_result.hpp"

#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

/// One row for each document, dealt out to the workers in turn.
inline std::string result_of(const std::vector<std::string>& snbt, const RowQuery& query,
                             std::size_t workers = 1,
                             const RowStyle& style = {.format = RowFormat::csv}) {
    std::string text;
    detail::RowResult result{{{.has_subject = true}, query}, style, [&](BytesView bytes) {
                                 text += to_chars(bytes);
                                 return true;
                             }};
    std::vector<std::unique_ptr<detail::RowSink>> sinks;
    while (sinks.size() < workers) sinks.push_back(result.make_sink());
    for (std::size_t i = 0; i < snbt.size(); ++i) {
        const Bytes document = parse_text(snbt[i], {.format = TextFormat::snbt}).bytes;
        Reader reader{document};
        detail::RowSink& sink = *sinks[i % workers];
        sink.begin({.file = "f"});
        sink.add({}, reader);
        sink.commit();
        sink.take_output()();
    }
    result.finish(detail::RowResult::Ending::complete);
    return text;
}

}  // namespace nbtflow::test
