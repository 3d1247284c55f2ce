// Pairs the files of two inputs, and then their documents.
#include "compare/pair_worker.hpp"
#include "io/detection.hpp"
#include "world/folder_walk.hpp"

#include <nbtflow/region/position.hpp>

#include <algorithm>
#include <deque>
#include <map>
#include <tuple>

namespace nbtflow::detail {
namespace {

struct FilePair {
    /// Relative to the two folders; empty for two files.
    std::string name;
    const InputFile* before = nullptr;
    const InputFile* after = nullptr;

    [[nodiscard]] const InputFile& any() const { return before != nullptr ? *before : *after; }

    [[nodiscard]] bool are_databases() const {
        return std::ranges::all_of(std::array{before, after}, [](const InputFile* file) {
            return file == nullptr || (is_database(*file) && holds_chunks(*file));
        });
    }
};

bool is_lone_file(const std::string& input, const std::vector<InputFile>& files) {
    return files.size() == 1 && files[0].path == input;
}

std::string name_within(const std::string& folder, const std::string& path) {
    const std::size_t start = path.starts_with(folder) ? folder.size() : 0;
    return path.substr(std::min(path.find_first_not_of('/', start), path.size()));
}

/// An archive's enclosing folder is left out, unless the other side has a folder of that name too.
std::array<std::string, 2> compared_folders(const std::string& before, const std::string& after) {
    std::array inner{content_folder(before), content_folder(after)};
    const auto has_same = [](const std::string& input, const std::string& content,
                             const std::string& other) {
        return content != input && reads_as_folder(join_path(other, name_of(content)));
    };
    if (has_same(before, inner[0], after) || has_same(after, inner[1], before))
        return {before, after};
    return inner;
}

/// In the order of the first folder, and then what only the second has.
std::vector<FilePair> pair_files(const std::array<std::string, 2>& folders,
                                 const std::array<std::vector<InputFile>, 2>& files) {
    std::vector<FilePair> pairs;
    std::map<std::string, std::size_t> places;
    for (const InputFile& file : files[0]) {
        pairs.push_back({name_within(folders[0], file.path), &file});
        places.emplace(pairs.back().name, places.size());
    }
    for (const InputFile& file : files[1]) {
        std::string name = name_within(folders[1], file.path);
        if (const auto found = places.find(name); found != places.end()) {
            pairs[found->second].after = &file;
        } else {
            pairs.push_back({std::move(name), nullptr, &file});
        }
    }
    return pairs;
}

/// Joins two pairs that lack a side, if their files are the only ones for one place in a world.
void join_moved_files(std::vector<FilePair>& pairs) {
    std::map<std::tuple<std::string, WorldPart, std::string>, std::vector<FilePair*>> by_place;
    for (FilePair& pair : pairs) {
        const InputFile& file = pair.any();
        if (file.part != WorldPart::none && file.part != WorldPart::data && !is_database(file))
            by_place[{file.dimension, file.part, name_of(file.path)}].push_back(&pair);
    }
    for (const auto& [place, found] : by_place) {
        if (found.size() != 2 || found[0]->after != nullptr || found[1]->before != nullptr)
            continue;
        found[0]->name = found[1]->name;
        found[0]->after = std::exchange(found[1]->after, nullptr);
    }
    std::erase_if(pairs, [](const FilePair& pair) {
        return pair.before == nullptr && pair.after == nullptr;
    });
}

/// The name of the root of a lone document, which no path reaches.
std::string root_name_of(const FileDocuments& file) {
    ReadBuffers buffers;
    Decompressor decompressor;
    const StoredRecord document = file.fetch(0, buffers);
    Reader reader{file.inflate(0, document, decompressor), {.dialect = document.dialect}};
    const Event* const root = reader.next();
    return root != nullptr ? root->name().str() : std::string{};
}

/// A root that was left unread must not pass for equal, so a file with several is read again.
void open_all_roots(std::optional<FileDocuments>& side, const InputFile& file, InputOptions options,
                    PairOutcome& outcome) {
    const auto problems = std::make_shared<std::vector<Problem>>();
    options.on_problem = [problems](const Problem& problem) { problems->push_back(problem); };
    // Chunks are paired by slot, so a copy under any name will do.
    side.emplace(file, options, Positions::unneeded);
    const auto more = std::ranges::find_if(*problems, tells_of_more_roots);
    const bool is_pipe = file.size == 0;
    if (more != problems->end() && is_pipe) {
        more->severity = Severity::error;
    } else if (more != problems->end()) {
        problems->clear();
        options.multi = true;
        side.emplace(file, options, Positions::unneeded);
    }
    outcome.problems.insert(outcome.problems.end(), problems->begin(), problems->end());
}

class PairRun {
public:
    PairRun(std::span<const FilePair> pairs, const Pairing& pairing, Tally& tally)
        : pairs_(pairs), pairing_(pairing), tally_(tally), options_(tally.options()) {}

    void run() {
        const bool is_small = pairs_.size() == 1 && !holds_chunks(pairs_[0].any());
        const std::size_t threads = is_small ? 1 : thread_count(options_);
        while (workers_.size() < threads) {
            workers_.emplace_back(options_, pairing_.make_visitor(), [this](auto outcomes) {
                return delivery_of(std::move(outcomes));
            });
        }
        OrderedWork::run(threads, 4 * threads, [this] { return plan(); });
    }

private:
    static constexpr std::size_t documents_in_task = 32;

    OrderedWork::Task plan() {
        check_cancel(options_);
        if (open_ && planned_ < open_->matches.size()) {
            const std::size_t first = planned_;
            planned_ = std::min(first + documents_in_task, open_->matches.size());
            return [this, pair = open_, first, end = planned_](OrderedWork::Turn& turn) {
                return workers_[turn.thread()].visit(*pair, first, end, turn);
            };
        }
        if (pairs_.empty()) return {};
        OrderedWork::Output output = delivery_of({open(pairs_.front())});
        pairs_ = pairs_.subspan(1);
        return [output = std::move(output)](OrderedWork::Turn& /*turn*/) mutable {
            return std::move(output);
        };
    }

    /// Returns what there is to say of the files as a whole.
    PairOutcome open(const FilePair& files) {
        PairOutcome outcome{.stats = {.files = 1, .done_file_bytes = files.any().size}};
        open_ = std::make_shared<OpenPair>();
        open_->name = files.name;
        open_->files = {files.before, files.after};
        planned_ = 0;
        if (!pairing_.reads_unpaired_files && !holds_chunks(files.any()) &&
            (files.before == nullptr || files.after == nullptr)) {
            open_->matches.push_back(
                {.indexes = {files.before != nullptr ? std::optional<std::size_t>{0}
                                                     : std::nullopt},
                 .is_chosen = true});
            return outcome;
        }
        // A chunk that the options choose on one side is compared with its counterpart in any case.
        InputOptions whole = options_;
        const bool are_databases = files.are_databases();
        if (!are_databases) whole.since.reset();
        if (files.before != nullptr) open_all_roots(open_->sides[0], *files.before, whole, outcome);
        if (files.after != nullptr) open_all_roots(open_->sides[1], *files.after, whole, outcome);
        // What could not be read must not pass for removed.
        const bool has_gaps =
            std::ranges::count(outcome.problems, Severity::error, &Problem::severity) != 0;
        if (are_databases) match_by_name(has_gaps);
        if (are_databases || has_gaps) return outcome;
        match_documents();
        if (files.name.empty()) check_lone_files(files, outcome);
        return outcome;
    }

    void match_by_name(bool needs_both) {
        std::map<std::tuple<std::string_view, std::int32_t, std::int32_t>, OpenPair::Match> by_name;
        for (std::size_t side = 0; side < 2; ++side) {
            const std::optional<FileDocuments>& file = open_->sides[side];
            for (std::size_t index = 0; file && index < file->records().size(); ++index) {
                const std::optional<ChunkPosition> chunk = file->records()[index].chunk;
                const std::string_view name = file->name_within(index);
                const ChunkPosition at = chunk.value_or(ChunkPosition{});
                const OpenPair::Match fresh{.chunk = chunk, .is_chosen = true, .name = name};
                by_name.try_emplace({name, at.x, at.z}, fresh).first->second.indexes[side] = index;
            }
        }
        for (const auto& [name, match] : by_name) {
            if (!needs_both || (match.indexes[0] && match.indexes[1]))
                open_->matches.push_back(match);
        }
        // In the order of the keys, each block is inflated once.
        std::ranges::stable_sort(open_->matches, {}, &OpenPair::Match::indexes);
    }

    void match_documents() {
        std::map<std::size_t, OpenPair::Match> by_number;
        for (std::size_t side = 0; side < 2; ++side) {
            const std::optional<FileDocuments>& file = open_->sides[side];
            for (std::size_t index = 0; file && index < file->records().size(); ++index) {
                const std::optional<ChunkPosition> chunk = file->records()[index].chunk;
                const std::int64_t saved_at = file->records()[index].saved_at;
                // One chosen chunk is a document like any other.
                OpenPair::Match& match =
                    by_number[chunk && !options_.chunk ? RegionPosition::slot_of(*chunk) : index];
                if (!match.indexes[0]) match.chunk = chunk;
                match.indexes[side] = index;
                match.is_chosen = match.is_chosen || !chunk || admits(options_, *chunk, saved_at);
            }
        }
        for (const auto& numbered : by_number) open_->matches.push_back(numbered.second);
    }

    void check_lone_files(const FilePair& files, PairOutcome& outcome) const {
        const FileDocuments& before = *open_->sides[0];
        const FileDocuments& after = *open_->sides[1];
        const auto has_chunks = [](const InputFile& file, const FileDocuments& documents) {
            return holds_chunks(file) ||
                   (!documents.records().empty() && documents.records()[0].chunk);
        };
        const bool are_chunks = has_chunks(*files.before, before);
        for (const InputFile* const file : {files.before, files.after}) {
            if (options_.chunk || !is_database(*file) || !holds_chunks(*file)) continue;
            throw Exception{Errc::usage, "a database can be compared only with another database"};
        }
        if (!options_.chunk && are_chunks != has_chunks(*files.after, after)) {
            throw Exception{Errc::usage, "a region can be compared only with another region",
                            "to compare one of its chunks with a file, give --chunk X,Z"};
        }
        if (options_.chunk && open_->matches.empty())
            throw Exception{Errc::missing_entry, "neither region has that chunk"};
        if (are_chunks || has_chunks(*files.after, after) || before.records().size() != 1 ||
            after.records().size() != 1)
            return;
        const std::array names{root_name_of(before), root_name_of(after)};
        if (names[0] == names[1]) return;
        outcome.problems.push_back({.severity = Severity::note,
                                    .message = "the roots are named \"" + names[0] + "\" and \"" +
                                               names[1] + "\", which counts as no difference"});
    }

    OrderedWork::Output delivery_of(std::vector<PairOutcome> outcomes) {
        return [this, outcomes = std::move(outcomes)] {
            for (const PairOutcome& outcome : outcomes) {
                tally_.add(outcome.stats);
                const Flow flow = outcome.output ? outcome.output() : Flow::proceed;
                for (const Problem& problem : outcome.problems) tally_.report(problem);
                if (flow == Flow::stop) return flow;
            }
            if (options_.on_progress) options_.on_progress(tally_.stats);
            return tally_.has_ended() ? Flow::stop : Flow::proceed;
        };
    }

    std::span<const FilePair> pairs_;
    const Pairing& pairing_;
    Tally& tally_;
    const InputOptions& options_;
    std::deque<PairWorker> workers_;
    std::shared_ptr<OpenPair> open_;
    std::size_t planned_ = 0;  // Of its matches.
};

}  // namespace

void visit_pairs(const std::string& before, const std::string& after, const Pairing& pairing,
                 Tally& tally) {
    if (before == "-" && after == "-") {
        throw Exception{Errc::usage, "only one of the two can be standard input"};
    }
    const InputOptions& options = tally.options();
    // A chunk is looked for inside each file, so that a plain file can be its counterpart.
    InputOptions listing = options;
    listing.chunk.reset();
    listing.on_problem = [&](const Problem& problem) { tally.report(problem); };
    const std::array files{nbtflow::list_inputs({before}, listing),
                           nbtflow::list_inputs({after}, listing)};
    const bool has_gaps = tally.stats.errors > 0;
    if (has_gaps && (files[0].empty() || files[1].empty())) return;

    const bool lone = is_lone_file(before, files[0]);
    if (lone != is_lone_file(after, files[1])) {
        throw Exception{Errc::usage, "a folder can be compared only with another folder"};
    }
    if (!lone && options.chunk) {
        throw Exception{Errc::usage, "--chunk needs a region file", "in a world, use --box"};
    }
    std::vector<FilePair> pairs =
        lone ? std::vector<FilePair>{{{}, files[0].data(), files[1].data()}}
             : pair_files(compared_folders(before, after), files);
    if (pairing.follows_moved_files) join_moved_files(pairs);
    // What could not be listed must not pass for removed or added.
    std::erase_if(pairs, [&](const FilePair& pair) {
        return has_gaps && (pair.before == nullptr || pair.after == nullptr);
    });
    for (const FilePair& pair : pairs) tally.stats.total_file_bytes += pair.any().size;
    PairRun{pairs, pairing, tally}.run();
}

}  // namespace nbtflow::detail
