// One row for each name or string that contains some text.
#pragma once

#include "game_document.hpp"
#include "needle.hpp"
#include "walk.hpp"

namespace nbtflow::detail {

class GrepReader : public GameReader {
public:
    static TableShape shape();

    /// Both must outlive the reader.
    GrepReader(RowSink& sink, const Needle& needle);

    void read(const GameDocument& document) override;

private:
    /// Where a pattern next matches, at or after `from`, or npos.
    std::size_t next_hit(std::size_t from);
    void add_row(const GameDocument& document, const Event& event);

    RowSink& sink_;
    const Needle& needle_;
    Walk walk_;
    std::string_view bytes_;
    std::vector<std::size_t> hits_;  // The next of each pattern.
    std::size_t hit_ = 0;            // The least of them.
    std::string scratch_;
};

}  // namespace nbtflow::detail
