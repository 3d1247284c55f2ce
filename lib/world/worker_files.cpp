// Reads and visits the documents of files and pipes.
#include "foreign_files.hpp"
#include "io/held_file.hpp"
#include "io/sources.hpp"
#include "players.hpp"
#include "worker.hpp"

#include <nbtflow/text/parse.hpp>

namespace nbtflow::detail {
namespace {

/// Roots are often tiny, so more of them than of chunks go into one output.
constexpr std::size_t roots_for_a_chunk = 16;

}  // namespace

LoadOptions Worker::load_options() {
    return {.dialect = options().dialect,
            .multi = options().multi,
            .allow_text = true,
            .track_path = true,
            .limits = options().limits,
            .on_problem = [this](const Problem& problem) { report(problem); }};
}

void Worker::read_file(const ByteSource& source) {
    if (wants_only_chunks(options()) && !current().chunk) {
        throw Exception{Errc::usage, "chunks were asked for, but this is no region"};
    }
    try {
        const bool is_streamed =
            access_ == DocumentAccess::stream && !reads_as_player(current().file, options());
        is_streamed ? read_streamed(source) : read_held(source);
    } catch (const Exception& exception) {
        if (!shows_other_format(current().file, exception.error()) ||
            !may_be_foreign(current().file, current().part))
            throw;
        set_stream(nullptr);
        report(foreign_file());
    }
}

void Worker::read_held(const ByteSource& source) {
    Bytes stored;
    const std::uint64_t limit = options().limits.max_inflated_bytes;
    // One more, to meet the end without growing.
    stored.reserve(static_cast<std::size_t>(std::min(current().stored_bytes + 1, limit)));
    read_rest(source, stored, limit);
    current().stored_bytes = stored.size();
    const HeldFile file = hold_file(std::move(stored), std::string{current().file}, load_options());
    current().form = file.form;
    if (file.is_text) return visit_text(file.bytes);
    if (reads_as_player(current().file, options()))
        return visit_roots(player_document_of(file.bytes, options().limits), false);
    set_owner(file.owner);
    try {
        visit_roots(file.bytes, options().multi);
    } catch (...) {
        set_owner(nullptr);
        throw;
    }
    set_owner(nullptr);
}

void Worker::read_streamed(const ByteSource& source) {
    // Nothing else tells the size of a pipe.
    std::uint64_t read_bytes = 0;
    const auto counted = [&](std::span<std::byte> buffer) {
        const std::ptrdiff_t got = source(buffer);
        if (got > 0) read_bytes += static_cast<std::uint64_t>(got);
        return got;
    };
    FileReader file{counted, std::string{current().file}, load_options()};
    current().form = file.form();
    if (file.is_text()) {
        const BytesView text = file.text();
        current().stored_bytes = read_bytes;
        return visit_text(text);
    }
    if (!file.reader().is_stream()) {
        while (file.next_root()) {}
        current().stored_bytes = read_bytes;
        return visit_roots(file.bytes(), options().multi);
    }

    current().bytes = {};
    set_stream(&file.reader());
    for (bool has_root = true; has_root;) {
        const std::uint64_t start = file.reader().consumed();
        visit();
        // The output need not wait for the rest of a long stream, and may make reading it needless.
        if (flush() == Flow::stop) break;
        has_root = file.next_root();
        pending_.stats.bytes += file.reader().consumed() - start;
    }
    set_stream(nullptr);
}

void Worker::visit_text(BytesView text) {
    if (holds_only_comments(to_chars(text))) return report(only_comments());
    const ParsedText parsed = parse_text(to_chars(text), {.format = options().input_format,
                                                          .snbt = options().snbt,
                                                          .dialect = options().dialect,
                                                          .multi = options().multi,
                                                          .limits = options().limits,
                                                          .file = std::string{current().file},
                                                          .on_problem = load_options().on_problem});
    current().form.dialect = parsed.layout.dialect;
    current().form.multi = parsed.layout.multi;
    current().form.header_version = parsed.layout.header_version;
    visit_roots(parsed.bytes, options().multi || parsed.layout.multi);
}

void Worker::visit_roots(BytesView bytes, bool is_multi) {
    const std::size_t batch_size =
        std::max<std::size_t>(visitor_.batch_size(), 1) * roots_for_a_chunk;
    for (std::size_t visited = 1; !bytes.empty() && goes_on(); ++visited) {
        current().bytes = bytes;
        Reader& root = reader();
        root.validate();
        root.throw_if_failed();
        current().bytes = bytes.first(root.consumed());
        bytes = is_multi ? bytes.subspan(root.consumed()) : BytesView{};
        guarded([&] { visit(); });
        if (visited % batch_size == 0) flush();
    }
}

}  // namespace nbtflow::detail
