// Writes down everything that a scan delivers, in the order of delivery.
#pragma once

#include "region/fixtures.hpp"

#include <nbtflow/world.hpp>

#include <utility>

namespace nbtflow::test {

/// Turns a document into text. It runs on worker threads, so it must use no BOOST_TEST.
using Describe = std::function<std::string(const Document&)>;

inline std::string describe_place(const Document& document) {
    if (!document.chunk) return "file";
    return std::to_string(document.chunk->x) + "," + std::to_string(document.chunk->z);
}

struct Journal {
    /// A document's text, or "!" for an error and "?" for a warning.
    std::vector<std::string> lines{};
    std::vector<Problem> problems{};
    ScanStats stats{};

    [[nodiscard]] std::string text() const {
        std::string joined;
        for (const std::string& line : lines) joined += (joined.empty() ? "" : " ") + line;
        return joined;
    }
};

struct Recipe {
    Describe describe = describe_place;
    DocumentAccess access = DocumentAccess::whole;
    std::size_t stop_after = SIZE_MAX;
    bool flushes = false;
};

class JournalVisitor final : public DocumentVisitor {
public:
    JournalVisitor(Journal& journal, const Recipe& recipe) : journal_(journal), recipe_(recipe) {}

    [[nodiscard]] DocumentAccess access() const override { return recipe_.access; }

    void visit(const Document& document) override {
        lines_.push_back(recipe_.describe(document));
        if (recipe_.flushes) document.flush();
    }

    std::function<Flow()> take_output() override {
        return [this, lines = std::exchange(lines_, {})] {
            for (const std::string& line : lines) {
                journal_.lines.push_back(line);
                if (journal_.lines.size() == recipe_.stop_after) return Flow::stop;
            }
            return Flow::proceed;
        };
    }

private:
    Journal& journal_;
    const Recipe& recipe_;
    std::vector<std::string> lines_;
};

inline InputOptions noting_problems(Journal& journal, InputOptions options) {
    options.on_problem = [&journal](const Problem& problem) {
        journal.lines.emplace_back(problem.severity == Severity::error ? "!" : "?");
        journal.problems.push_back(problem);
    };
    return options;
}

inline Journal scan_files(const std::vector<InputFile>& files, const InputOptions& options = {},
                          const Recipe& recipe = {}) {
    Journal journal;
    journal.stats = visit_inputs(files, noting_problems(journal, options),
                                 [&] { return std::make_unique<JournalVisitor>(journal, recipe); });
    return journal;
}

inline Journal scan(const std::string& input, const InputOptions& options = {},
                    const Recipe& recipe = {}) {
    Journal journal;
    journal.stats = visit_inputs({input}, noting_problems(journal, options),
                                 [&] { return std::make_unique<JournalVisitor>(journal, recipe); });
    return journal;
}

/// `{a:1b}` in the first `count` slots, saved at the slot's number. Every `damaged`th has no codec.
inline std::string many_chunks(std::uint32_t count, std::uint32_t damaged = UINT32_MAX) {
    std::vector<HandChunk> chunks;
    for (std::uint32_t slot = 0; slot < count; ++slot) {
        chunks.push_back({slot, zlib_a(), slot % damaged == damaged - 1 ? 9 : 2, slot});
    }
    return region_of(chunks);
}

}  // namespace nbtflow::test
