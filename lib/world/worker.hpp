// One thread of a scan.
#pragma once

#include "document_context.hpp"
#include "io/partial_inflater.hpp"
#include "ordered_work.hpp"
#include "prefix_guess.hpp"
#include "store.hpp"
#include "tally.hpp"

#include <nbtflow/io/file_reader.hpp>

#include <utility>

namespace nbtflow::detail {

/// Neighbouring records of a store, or all of one that has no index.
struct Batch {
    const InputFile* file = nullptr;
    std::shared_ptr<const Store> store{};
    RecordRange records{};
    /// Its share of the file's bytes.
    std::uint64_t file_bytes = 0;
    /// Why the store could not be opened.
    std::optional<Problem> failure{};
};

class Worker final : public DocumentContext {
public:
    /// Only its outputs use the tally.
    Worker(DocumentVisitor& visitor, Tally& tally)
        : DocumentContext(tally.options()),
          visitor_(visitor),
          access_(visitor.access()),
          tally_(tally),
          decompressor_(tally.options().limits) {}

    [[nodiscard]] OrderedWork::Output run(const Batch& batch, OrderedWork::Turn& turn);

    Flow flush() override;

private:
    /// A piece of a batch's result. Its output is delivered before its problems.
    struct Delivery {
        std::function<Flow()> output{};
        ScanStats stats{};
        std::vector<Problem> problems{};
        /// A database of which this is the last piece, so that all of it has been read.
        std::shared_ptr<const Store> finished{};
    };

    // worker.cpp: batches and their results.
    void read_records(const Batch& batch);
    void place(const InputFile& file, const Record& record);
    [[nodiscard]] OrderedWork::Output take_deliveries();
    void accept(Problem problem) override;
    void cut_output();
    void hand_over(std::size_t backlog);
    [[nodiscard]] bool goes_on() const;
    void visit();
    void fail(const Exception& exception);

    /// Reports what `work` throws as a problem of the current document.
    template <class Work>
    void guarded(const Work& work) {
        try {
            work();
        } catch (const Exception& exception) {
            fail(exception);
        }
        if (!pending_.problems.empty()) cut_output();
    }

    // worker_chunks.cpp
    void read_chunk(const StoredRecord& stored);
    bool visit_prefix(BytesView stored, Compression compression);
    bool is_answered_by(std::size_t prefix_bytes);
    void visit_chunk(BytesView bytes);
    void check_position();

    // worker_files.cpp
    void read_file(const ByteSource& source);
    void read_held(const ByteSource& source);
    void read_streamed(const ByteSource& source);
    void visit_text(BytesView text);
    void visit_roots(BytesView bytes, bool is_multi);
    [[nodiscard]] LoadOptions load_options();

    DocumentVisitor& visitor_;
    DocumentAccess access_;
    Tally& tally_;
    OrderedWork::Turn* turn_ = nullptr;
    Delivery pending_;
    std::vector<Delivery> deliveries_;

    ReadBuffers buffers_;
    Decompressor decompressor_;
    std::optional<PartialInflater> partial_;
    PrefixGuess guess_;
    bool is_placed_ = false;
    bool is_prefix_ = false;
    bool is_flush_due_ = false;
};

}  // namespace nbtflow::detail
