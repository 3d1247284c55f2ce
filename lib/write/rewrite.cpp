// Threads decide and compress; their results reach the files one at a time, in input order.
#include <nbtflow/jobs/rewrite.hpp>

#include "io/compressor.hpp"
#include "region/layout.hpp"
#include "world/alpha_chunks.hpp"
#include "write/region_patch.hpp"
#include "write/rewrite_pass.hpp"

namespace nbtflow {
namespace detail {
namespace {

/// Holds one file open, and commits it when the changes move on to the next.
class ChangeSink {
public:
    ChangeSink(WriteSession& session, const std::vector<InputFile>& files,
               std::optional<Compression> recode)
        : session_(session), file_(files.begin()), recode_(recode) {}

    void take(DocumentChange change) {
        if (change.file != file_->path) {
            close_file();
            while (change.file != file_->path) ++file_;
        }
        if (has_failed_) return;
        const std::uint64_t documents_before = patch_ ? patch_->changed.documents : 0;
        has_failed_ = !session_.attempt([&] {
            if (!patch_) patch_ = store_type_of(*file_).patch(session_, *file_);
            patch_->apply(change);
        });
        if (has_failed_ || recode_) return;
        if (change.name.empty()) return session_.announce(*file_, change.chunk, change.description);
        if (patch_->changed.documents > documents_before)
            session_.announce({.path = change.name}, change.chunk, change.description);
    }

    void close_file() {
        if (!has_failed_) session_.attempt([&] { commit(); });
        has_failed_ = false;
        patch_.reset();
    }

private:
    void commit() {
        if (!patch_ || patch_->changed.documents == 0) return;
        patch_->commit();
        if (recode_) announce_recoded(patch_->changed.chunks, *recode_);
    }

    void announce_recoded(std::uint64_t chunks, Compression compression) const {
        session_.announce(*file_, {},
                          std::to_string(chunks) + (chunks == 1 ? " chunk to " : " chunks to ") +
                              std::string{to_string(compression)});
    }

    WriteSession& session_;
    std::vector<InputFile>::const_iterator file_;
    std::optional<Compression> recode_;
    std::unique_ptr<Patch> patch_;
    bool has_failed_ = false;
};

class RewriteVisitor : public DocumentVisitor {
public:
    RewriteVisitor(Rewriter rewriter, const WriteSession& session, ChangeSink& sink,
                   std::optional<Compression> recode)
        : rewriter_(std::move(rewriter)),
          is_dry_run_(session.is_dry_run()),
          databases_(session.databases()),
          sink_(sink),
          recode_(recode) {}

    void visit(const Document& document) override {
        // The roots of one file all come to one visitor.
        root_ = document.file.data() == file_.data() ? root_ + 1 : 0;
        file_ = document.file;

        Verdict verdict = rewriter_(document);
        if (verdict.kind == ChangeKind::none) return;
        const bool is_removal = verdict.kind == ChangeKind::remove;
        BytesView bytes = checked_result(document, verdict.bytes, is_removal);
        if (!is_removal && !recode_ && to_chars(bytes) == to_chars(document.bytes)) return;

        const Compression compression = recode_.value_or(document.form.compression);
        // A chunk of Alpha is a whole file, which its patch compresses.
        const std::optional<ChunkPosition> chunk =
            alpha_chunk_at(document.file) ? std::nullopt : document.chunk;
        const ListedDatabase* const database = databases_.holding(document);
        // No codec doubles its data.
        const bool may_be_refused =
            database != nullptr || (chunk && is_oversized(2 * bytes.size()));
        if (is_dry_run_ && !may_be_refused) bytes = {};
        if (chunk && !bytes.empty()) bytes = compressor_.compress(bytes, compression);
        if (verdict.description.empty()) verdict.description = is_removal ? "deleted" : "replaced";
        held_bytes_ += bytes.size() + verdict.description.size();
        changes_.push_back({document.file, chunk, root_, verdict.kind,
                            Bytes(bytes.begin(), bytes.end()), compression, recode_.has_value(),
                            recode_ ? document.saved_at : time_now(),
                            std::move(verdict.description), verdict.values});
        if (database != nullptr) {
            DocumentChange& change = changes_.back();
            change.file = database->input;
            change.name = document.file;
            if (document.chunk)
                change.old_bytes.assign(document.bytes.begin(), document.bytes.end());
            held_bytes_ += change.old_bytes.size();
        }
        if (held_bytes_ > most_held_bytes) document.flush();
    }

    std::function<Flow()> take_output() override {
        held_bytes_ = 0;
        if (changes_.empty()) return {};
        return [&sink = sink_, changes = std::exchange(changes_, {})]() mutable {
            for (DocumentChange& change : changes) sink.take(std::move(change));
            return Flow::proceed;
        };
    }

private:
    static constexpr std::size_t most_held_bytes = std::size_t{1} << 20;

    /// A damaged document is never changed, and bytes that follow a chunk's root stay behind it.
    BytesView checked_result(const Document& document, BytesView bytes, bool is_removal) {
        Reader& old = document.reader();
        old.validate();
        old.throw_if_failed();
        if (is_removal) return {};
        const BytesView tail = document.bytes.subspan(old.consumed());

        Reader reader{bytes, {.dialect = document.form.dialect, .limits = document.limits}};
        if (reader.validate()) {
            Problem problem = Problem::from(reader.error(), reader.path());
            problem.message =
                "left alone, as the result would be invalid: " + reader.error().message();
            throw Exception{std::move(problem)};
        }
        if (document.chunk && static_cast<Tag>(bytes[0]) != Tag::compound) {
            throw Exception{Errc::wrong_tag, "left alone, as a chunk must stay a compound"};
        }
        const BytesView rest = bytes.subspan(reader.consumed());
        if (to_chars(rest) == to_chars(tail)) return bytes;
        if (!rest.empty())
            throw Exception{Errc::trailing_bytes, "left alone, as bytes follow the new root"};
        joined_.assign(bytes.begin(), bytes.end());
        joined_.insert(joined_.end(), tail.begin(), tail.end());
        return joined_;
    }

    Rewriter rewriter_;
    bool is_dry_run_;
    const ListedDatabases& databases_;
    ChangeSink& sink_;
    std::optional<Compression> recode_;
    Compressor compressor_;
    Bytes joined_;
    std::string_view file_;
    std::size_t root_ = 0;
    std::vector<DocumentChange> changes_;
    std::size_t held_bytes_ = 0;
};

}  // namespace

void run_rewrite_pass(WriteSession& session, const std::vector<InputFile>& files,
                      const std::function<Rewriter()>& make_rewriter,
                      std::optional<Compression> recode) {
    if (files.empty()) return;
    ChangeSink sink{session, files, recode};
    visit_files(
        files,
        [&] { return std::make_unique<RewriteVisitor>(make_rewriter(), session, sink, recode); },
        session.tally());
    // A strict pass may have ended in the middle of the file.
    if (!session.tally().has_ended()) sink.close_file();
}

}  // namespace detail

RewriteStats rewrite(const std::vector<std::string>& inputs, const InputOptions& options,
                     const Destination& destination,
                     const std::function<Rewriter()>& make_rewriter) {
    detail::WriteSession session{inputs, options, destination, detail::WriteSession::Purpose::edit};
    detail::run_rewrite_pass(session, session.files(), make_rewriter);
    return session.finish();
}

}  // namespace nbtflow
