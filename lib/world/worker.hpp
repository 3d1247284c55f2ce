// One thread of a scan.
#pragma once

#include "io/buffer.hpp"
#include "io/partial_inflater.hpp"
#include "lender.hpp"
#include "output_queue.hpp"
#include "prefix_guess.hpp"

#include <nbtflow/io/file_reader.hpp>

#include <utility>

namespace nbtflow::detail {

class Worker final : public Lender {
public:
    Worker(DocumentVisitor& visitor, OutputQueue& queue, const InputOptions& options)
        : Lender(options),
          visitor_(visitor),
          access_(visitor.access()),
          queue_(queue),
          decompressor_(options.limits) {}

    /// Works until the scan ends. A failure goes to the queue.
    void run() noexcept;

    Flow flush() override;

private:
    // worker.cpp: batches and their results.
    void run_batch(const Batch& batch);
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
    void report_region(const ChosenChunks& chunks);
    void read_chunks(const RegionReader& region, std::span<const RegionEntry> entries);
    void read_chunk(const RegionReader& region, const StoredChunk& chunk);
    bool visit_prefix(BytesView stored, Compression compression);
    bool is_answered_by(std::size_t prefix_bytes);
    void visit_chunk(BytesView bytes);
    void read_linear();

    // worker_files.cpp
    void read_file(const InputFile& file);
    void read_piped_region(const InputFile& file, const ByteSource& source);
    void read_held(const ByteSource& source);
    void read_streamed(ByteSource source);
    void visit_text(BytesView text);
    void visit_roots(BytesView bytes, bool is_multi);
    [[nodiscard]] LoadOptions load_options();

    DocumentVisitor& visitor_;
    DocumentAccess access_;
    OutputQueue& queue_;
    std::uint64_t ticket_ = 0;
    Delivery pending_;
    std::vector<Delivery> deliveries_;

    Buffer sectors_;
    Bytes stored_;
    Decompressor decompressor_;
    std::optional<PartialInflater> partial_;
    PrefixGuess guess_;
    bool is_prefix_ = false;
    bool is_flush_due_ = false;
};

}  // namespace nbtflow::detail
