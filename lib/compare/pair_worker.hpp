// One thread's part of visit_pairs(): it reads the documents of two open files for a visitor.
#pragma once

#include "compare/paired_documents.hpp"
#include "io/paths.hpp"
#include "world/alpha_chunks.hpp"
#include "world/document_context.hpp"
#include "world/file_documents.hpp"
#include "world/ordered_work.hpp"

#include <array>
#include <utility>

namespace nbtflow::detail {

/// The documents of two files, paired: chunks by slot, and roots in order.
struct OpenPair {
    struct Match {
        std::array<std::optional<std::size_t>, 2> indexes;
        std::optional<ChunkPosition> chunk;
        bool is_chosen = false;
        /// Within a database.
        std::string_view name{};
    };

    std::string name;
    std::array<const InputFile*, 2> files{};
    std::array<std::optional<FileDocuments>, 2> sides;
    std::vector<Match> matches;
};

/// What the visit of a pair, or the opening of two files, gave.
struct PairOutcome {
    std::function<Flow()> output{};
    ScanStats stats{};
    std::vector<Problem> problems{};
};

/// Lends the documents of one side to one thread.
class SideReader final : public DocumentContext {
public:
    SideReader(const InputOptions& options, PairOutcome& outcome, std::function<Flow()> flush)
        : DocumentContext(options),
          decompressor_(options.limits),
          outcome_(outcome),
          flush_(std::move(flush)) {}

    const StoredRecord& fetch(const FileDocuments& documents, std::size_t index) {
        return stored_ = documents.fetch(index, buffers_);
    }

    /// Of what was fetched last.
    const Document& inflate(const InputFile& file, const FileDocuments& documents,
                            std::size_t index) {
        const Record& record = documents.records()[index];
        const bool is_of_database = !record.file.empty();
        Document& document = current();
        document.file = documents.path_of(index);
        document.dimension = is_of_database ? record.dimension : file.dimension;
        document.chunk = record.chunk ? record.chunk : alpha_chunk_of(file);
        document.part = is_of_database ? record.part : file.part;
        document.world = file.world;
        document.saved_at = record.saved_at;
        document.stored_bytes = stored_.stored_bytes.value_or(0);
        document.form.dialect = stored_.dialect;
        document.bytes = documents.inflate(index, stored_, decompressor_,
                                           [this](const Problem& warning) { accept(warning); });
        outcome_.stats.bytes += document.bytes.size();
        return document;
    }

    Flow flush() override { return flush_(); }

private:
    void accept(Problem problem) override { outcome_.problems.push_back(std::move(problem)); }

    ReadBuffers buffers_;
    Decompressor decompressor_;
    StoredRecord stored_;
    PairOutcome& outcome_;
    std::function<Flow()> flush_;
};

/// The work of one thread.
class PairWorker final : private DocumentPair {
public:
    using MakeOutput = std::function<OrderedWork::Output(std::vector<PairOutcome>)>;

    PairWorker(const InputOptions& options, std::unique_ptr<PairVisitor> visitor,
               MakeOutput make_output)
        : visitor_(std::move(visitor)),
          make_output_(std::move(make_output)),
          sides_{SideReader{options, outcome_, [this] { return flush(); }},
                 SideReader{options, outcome_, [this] { return flush(); }}} {}

    OrderedWork::Output visit(const OpenPair& files, std::size_t first, std::size_t end,
                              OrderedWork::Turn& turn) {
        files_ = &files;
        turn_ = &turn;
        for (std::size_t number = first; number < end && !turn.has_ended(); ++number) {
            if (files.matches[number].is_chosen) visit_match(number);
        }
        return make_output_(std::exchange(outcomes_, {}));
    }

private:
    [[nodiscard]] bool has(Side side) const noexcept override {
        return match_->indexes[side].has_value();
    }

    const Document& read(Side side) override {
        const FileDocuments& documents = *files_->sides[side];
        const std::size_t index = match_->indexes[side].value_or(0);
        if (!has(older) || !has(newer)) (void)sides_[side].fetch(documents, index);
        const Document& document = sides_[side].inflate(*files_->files[side], documents, index);
        outcome_.stats.documents = 1;
        outcome_.stats.chunks = document.chunk ? 1 : 0;
        return document;
    }

    void visit_match(std::size_t number) {
        match_ = &files_->matches[number];
        try {
            if (has(older) && has(newer) && fetch_shows_no_change()) return;
            name = match_->name.empty() ? files_->name : join_path(files_->name, match_->name);
            chunk = match_->chunk;
            root.reset();
            if (!chunk && match_->name.empty() && files_->matches.size() > 1) root = number;
            visitor_->visit(*this);
        } catch (const Exception& failure) {
            outcome_.problems.push_back(failure.problem());
            outcome_.stats.documents = outcome_.stats.chunks = 0;
            outcome_.stats.failed_chunks = match_->chunk ? 1 : 0;
        }
        end_outcome();
    }

    bool fetch_shows_no_change() {
        const auto fetch = [&](Side side) -> const StoredRecord& {
            return sides_[side].fetch(*files_->sides[side], match_->indexes[side].value_or(0));
        };
        const StoredRecord& before = fetch(older);
        const StoredRecord& after = fetch(newer);
        const bool is_of_database = !match_->name.empty() || is_database(*files_->files[older]);
        return (is_of_database || (before.stored_bytes && after.stored_bytes)) &&
               before.compression == after.compression && before.dialect == after.dialect &&
               to_chars(before.data) == to_chars(after.data);
    }

    void end_outcome() {
        outcome_.output = visitor_->take_output();
        outcomes_.push_back(std::exchange(outcome_, {}));
    }

    Flow flush() {
        constexpr std::size_t backlog = 2;
        end_outcome();
        turn_->hand_over(make_output_(std::exchange(outcomes_, {})), backlog);
        return turn_->has_ended() ? Flow::stop : Flow::proceed;
    }

    std::unique_ptr<PairVisitor> visitor_;
    MakeOutput make_output_;
    PairOutcome outcome_;
    std::vector<PairOutcome> outcomes_;
    std::array<SideReader, 2> sides_;
    const OpenPair* files_ = nullptr;
    const OpenPair::Match* match_ = nullptr;
    OrderedWork::Turn* turn_ = nullptr;
};

}  // namespace nbtflow::detail
