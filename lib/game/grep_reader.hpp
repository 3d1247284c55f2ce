// One row for each name or string that contains some text, and for each UUID that the text spells.
#pragma once

#include "game_document.hpp"
#include "needle.hpp"
#include "walk.hpp"

#include <map>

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
    /// The whole of the value that the event begins, though the walk goes on inside it.
    [[nodiscard]] RawView whole_value(const GameDocument& document, const Event& event) const;
    [[nodiscard]] bool is_the_uuid(const GameDocument& document, const Event& event);
    void add_row(const GameDocument& document, const Event& event);

    RowSink& sink_;
    const Needle& needle_;
    Walk walk_;
    std::string_view bytes_;
    std::vector<std::size_t> hits_;               // The next of each pattern.
    std::size_t hit_ = 0;                         // The least of them.
    std::map<std::uint64_t, bool> has_low_half_;  // By the offset of a compound or list.
    std::string scratch_;
};

}  // namespace nbtflow::detail
