// One row for each name or string that contains some text, and for each UUID that the text spells.
#pragma once

#include "needle.hpp"
#include "rows/row_sink.hpp"
#include "stream_walk.hpp"

namespace nbtflow::detail {

class GrepReader {
public:
    static TableShape shape();

    /// Both must outlive the reader. `flow` is asked after each row whether to go on.
    GrepReader(RowSink& sink, const Needle& needle, std::function<Flow()> flow);

    /// `bytes` is what the reader reads, unless that is a stream.
    void read(Reader& reader, BytesView bytes);

private:
    /// The children of one open container that are half of the UUID. Mods name the two longs as
    /// they like, so a high one counts if a low one is beside it.
    struct Halves {
        std::size_t depth;
        bool has_low = false;
        /// The high ones that wait for it: by name, or in a list by index.
        std::vector<std::string> waiting_names{};
        std::vector<bool> waiting_elements{};
    };

    /// Where a pattern next matches, at or after `from`, or npos.
    std::size_t next_hit(std::size_t from);
    [[nodiscard]] bool has_needle(TextView text);
    /// `is_added` says that the event gets a row in any case.
    [[nodiscard]] bool is_the_uuid(const Event& event, bool is_added);
    void add_waiting_rows(Halves& halves, std::uint64_t high);
    void add_row(const CellView& value);

    RowSink& sink_;
    const Needle& needle_;
    std::function<Flow()> flow_;
    bool has_stopped_ = false;
    StreamWalk walk_;
    std::string_view bytes_;
    std::vector<std::size_t> hits_;  // The next of each pattern.
    std::vector<Halves> halves_;
    std::string path_;
    std::string scratch_;
};

}  // namespace nbtflow::detail
