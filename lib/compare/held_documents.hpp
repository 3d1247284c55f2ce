// The documents of one file, read whole.
#pragma once

#include "query/stored_form.hpp"
#include "world/tally.hpp"

namespace nbtflow::detail {

struct HeldDocument {
    std::optional<ChunkPosition> chunk;
    Dialect dialect = Dialect::java;
    Bytes bytes;

    /// Throws if the document is not valid.
    [[nodiscard]] RawView root(const Limits& limits) const {
        return root_of(bytes, {.dialect = dialect, .limits = limits});
    }
};

/// Whatever the file's form. Problems go to the tally.
[[nodiscard]] inline std::vector<HeldDocument> hold_documents(const InputFile& file, Tally& tally) {
    class Holder final : public DocumentVisitor {
    public:
        explicit Holder(std::vector<HeldDocument>& held) : held_(held) {}

        void visit(const Document& document) override {
            held_.push_back({document.chunk,
                             document.form.dialect,
                             {document.bytes.begin(), document.bytes.end()}});
        }

    private:
        std::vector<HeldDocument>& held_;
    };

    InputOptions options = tally.options();
    options.threads = 1;
    options.parts.clear();
    options.on_progress = {};
    options.on_problem = [&](const Problem& problem) { tally.report(problem); };
    if (file.kind == FileKind::document && file.size > 0) options.chunk.reset();
    std::vector<HeldDocument> held;
    visit_inputs(std::vector{file}, options, [&] { return std::make_unique<Holder>(held); });
    return held;
}

}  // namespace nbtflow::detail
