// Inflates and visits chunks, wholly or as far as the visitor reads.
#include "chunk_identity.hpp"
#include "worker.hpp"

namespace nbtflow::detail {

void Worker::read_chunk(const StoredRecord& stored) {
    if (stored.fault) throw Exception{*stored.fault};
    for (const Problem& warning : stored.warnings) report(warning);

    const bool is_quick = options().quick && !options().strict && access_ != DocumentAccess::whole;
    if (is_quick && visit_prefix(stored.data, stored.compression)) return;
    const auto warn = [this](const Problem& problem) { report(problem); };
    visit_chunk(stored.inflate_chunk(decompressor_, warn));
    if (is_quick) guess_.learn(furthest_read(), current().bytes.size());
}

bool Worker::visit_prefix(BytesView stored, Compression compression) {
    if (compression != Compression::zlib && compression != Compression::gzip) return false;
    const std::size_t size = guess_.next(stored.size());
    if (size == 0) return false;
    if (!partial_) partial_.emplace(options().limits);
    partial_->start(stored, compression);
    if (!is_answered_by(size) && !is_answered_by(PrefixGuess::second_try(size))) {
        guess_.miss();
        return false;
    }
    guess_.hit(furthest_read());
    if (std::exchange(is_flush_due_, false)) flush();
    return true;
}

bool Worker::is_answered_by(std::size_t prefix_bytes) {
    const BytesView prefix = current().bytes = partial_->first(prefix_bytes);
    if (prefix.size() < prefix_bytes || prefix[0] != static_cast<std::byte>(Tag::compound)) {
        return false;
    }
    const std::size_t problems = pending_.problems.size();
    is_prefix_ = true;
    try {
        visit();
        is_prefix_ = false;
        return true;
    } catch (const Exception&) {
        // If it was a real fault, the whole chunk shows it again.
        is_prefix_ = is_flush_due_ = false;
        pending_.problems.resize(problems);
        return false;
    }
}

void Worker::visit_chunk(BytesView bytes) {
    current().bytes = bytes;
    if (options().strict) {
        Reader& whole = reader();
        whole.validate();
        whole.throw_if_failed();
        if (const auto rest = static_cast<std::int64_t>(bytes.size() - whole.consumed())) {
            report(Problem::from({Errc::trailing_bytes, whole.consumed(), rest}));
        }
        check_position();
    }
    visit();
}

/// The game loads such a chunk where it lies, and so does a scan that is not strict.
void Worker::check_position() {
    if (!is_placed_ || !current().chunk) return;
    const std::optional<ChunkPosition> own =
        identify_chunk(current().bytes,
                       {.dialect = current().form.dialect, .limits = options().limits})
            .position;
    if (!own || own == current().chunk) return;
    report({.error = {Errc::bad_region}, .message = "it says that it is chunk " + spelled(*own)});
}

}  // namespace nbtflow::detail
