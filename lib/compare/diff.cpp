// Pairs the files of two inputs, and compares their documents in parallel.
#include "compare/diff_sides.hpp"
#include "compare/difference_lines.hpp"

#include <algorithm>
#include <future>

namespace nbtflow {
namespace {

using detail::DiffSide;

struct FilePair {
    /// Relative to the two folders; empty for two files.
    std::string name;
    const InputFile* before = nullptr;
    const InputFile* after = nullptr;
};

bool is_lone_file(const std::string& input, const std::vector<InputFile>& files) {
    return files.size() == 1 && files[0].path == input;
}

std::string name_within(const std::string& folder, const std::string& path) {
    const std::size_t start = path.starts_with(folder) ? folder.size() : 0;
    return path.substr(std::min(path.find_first_not_of('/', start), path.size()));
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

/// What the comparison of one pair of documents gave.
struct DiffOutcome {
    std::string text;
    std::uint64_t differences = 0;
    bool decoded = false;
    std::vector<Problem> problems;
};

/// The work of one thread.
class DocumentComparer {
public:
    DocumentComparer(const DiffStyle& style, const Limits& limits)
        : style_(style), ours_(limits), theirs_(limits) {}

    DiffOutcome compare(const std::string& name, const DiffSide& before, const DiffSide& after,
                        std::uint32_t number) {
        const auto left = before.entry(number);
        const auto right = after.entry(number);
        DiffOutcome outcome;
        if (!(left && left->is_chosen) && !(right && right->is_chosen)) return outcome;
        const std::optional<ChunkPosition> chunk = (left ? *left : *right).chunk;
        const bool is_one_of_several = !chunk && std::max(before.end(), after.end()) > 1;
        const std::string label =
            is_one_of_several ? name + (name.empty() ? "root " : ": root ") + std::to_string(number)
                              : name;
        detail::DifferenceLines lines{style_, label, chunk};
        try {
            if (!left || !right) {
                lines.add_whole(left ? "removed" : "added");
            } else if (!are_stored_alike(before, after, number)) {
                const auto warn = [&](const Problem& problem) {
                    outcome.problems.push_back(problem);
                };
                const RawView old_root = before.root(number, ours_, warn);
                diff(old_root, after.root(number, theirs_, warn),
                     [&](const Difference& difference) { lines.add(difference); });
                outcome.decoded = true;
            }
        } catch (const Exception& failure) {
            outcome.problems.push_back(failure.problem());
        }
        outcome.text = std::move(lines.text);
        outcome.differences = lines.count;
        return outcome;
    }

private:
    bool are_stored_alike(const DiffSide& before, const DiffSide& after, std::uint32_t number) {
        before.fetch(number, ours_);
        after.fetch(number, theirs_);
        return ours_.chunk && theirs_.chunk &&
               ours_.chunk->compression_id == theirs_.chunk->compression_id &&
               to_chars(ours_.chunk->data) == to_chars(theirs_.chunk->data);
    }

    const DiffStyle& style_;
    DiffSide::Buffers ours_;
    DiffSide::Buffers theirs_;
};

class DiffRun {
public:
    DiffRun(const DiffStyle& style, const ByteSink& out, detail::Tally& tally)
        : out_(out), tally_(tally), style_(style) {
        for (unsigned left = std::min(detail::thread_count(tally.options()), window / 4); left > 0;
             --left) {
            comparers_.emplace_back(style, tally.options().limits);
        }
    }

    void compare_files(const FilePair& pair) {
        const InputFile& any = pair.before != nullptr ? *pair.before : *pair.after;
        if (any.kind == FileKind::document && (pair.before == nullptr || pair.after == nullptr)) {
            detail::DifferenceLines lines{style_, pair.name, {}};
            lines.add_whole(pair.before != nullptr ? "removed" : "added");
            return deliver({std::move(lines.text), 1, false, {}});
        }
        // What could not be read must not pass for removed.
        const std::uint64_t errors = tally_.stats.errors;
        const std::unique_ptr<DiffSide> before = open(pair.before);
        const std::unique_ptr<DiffSide> after = open(pair.after);
        if (tally_.stats.errors != errors) return;
        if (pair.name.empty()) check_lone_files(*before, *after);
        const std::uint32_t end = std::max(before->end(), after->end());
        for (std::uint32_t first = 0; first < end; first += window) {
            compare_window(pair.name, *before, *after, first, std::min(window, end - first));
        }
    }

    std::uint64_t differences = 0;

private:
    /// The documents whose lines are held at once.
    static constexpr std::uint32_t window = 256;

    std::unique_ptr<DiffSide> open(const InputFile* file) {
        try {
            return std::make_unique<DiffSide>(file, tally_);
        } catch (const Exception& failure) {
            if (failure.error().code == Errc::cancelled || !tally_.options().on_problem) throw;
            tally_.report(failure.problem());
        }
        return nullptr;
    }

    void check_lone_files(const DiffSide& before, const DiffSide& after) {
        if (before.holds_chunks() != after.holds_chunks()) {
            throw Exception{Errc::usage, "a region can be compared only with another region",
                            "to compare one of its chunks with a file, give --chunk X,Z"};
        }
        if (tally_.options().chunk && before.end() == 0 && after.end() == 0) {
            throw Exception{Errc::missing_entry, "neither region has that chunk"};
        }
        if (before.root_name() == after.root_name()) return;
        tally_.report({.severity = Severity::note,
                       .message = "the roots are named \"" + before.root_name() + "\" and \"" +
                                  after.root_name() + "\", which counts as no difference"});
    }

    void compare_window(const std::string& name, const DiffSide& before, const DiffSide& after,
                        std::uint32_t first, std::uint32_t count) {
        detail::check_cancel(tally_.options());
        std::vector<DiffOutcome> outcomes(count);
        std::atomic<std::uint32_t> next{0};
        const auto work = [&](std::size_t thread) {
            for (std::uint32_t i = next++; i < count; i = next++) {
                outcomes[i] = comparers_[thread].compare(name, before, after, first + i);
            }
        };
        std::vector<std::future<void>> others;
        for (std::size_t i = 1; i < std::min<std::size_t>(comparers_.size(), count); ++i) {
            others.push_back(std::async(work, i));
        }
        work(0);
        for (std::future<void>& other : others) other.get();
        for (const DiffOutcome& outcome : outcomes) deliver(outcome);
    }

    void deliver(const DiffOutcome& outcome) {
        differences += outcome.differences;
        if (outcome.decoded) ++tally_.stats.documents;
        if (!outcome.text.empty() && !out_(to_bytes(outcome.text))) {
            throw Exception{Errc::io, "cannot write the differences"};
        }
        for (const Problem& problem : outcome.problems) tally_.report(problem);
    }

    const ByteSink& out_;
    detail::Tally& tally_;
    const DiffStyle& style_;
    std::vector<DocumentComparer> comparers_;
};

}  // namespace

DiffStats write_differences(const std::string& before, const std::string& after,
                            const InputOptions& options, const DiffStyle& style,
                            const ByteSink& out) {
    if (before == "-" && after == "-") {
        throw Exception{Errc::usage, "only one of the two can be standard input"};
    }
    detail::Tally tally{options};
    // A chunk is looked for inside each file, so that a plain file can be its counterpart.
    InputOptions listing = options;
    listing.chunk.reset();
    listing.on_problem = [&](const Problem& problem) { tally.report(problem); };
    const std::array files{list_inputs({before}, listing), list_inputs({after}, listing)};
    if (tally.stats.errors > 0) return {0, tally.stats};

    const bool lone = is_lone_file(before, files[0]);
    if (lone != is_lone_file(after, files[1])) {
        throw Exception{Errc::usage, "a folder can be compared only with another folder"};
    }
    if (!lone && options.chunk) {
        throw Exception{Errc::usage, "--chunk needs a region file", "in a world, use --box"};
    }
    const std::vector<FilePair> pairs =
        lone ? std::vector<FilePair>{{{}, files[0].data(), files[1].data()}}
             : pair_files({before, after}, files);
    const auto size_of = [](const FilePair& pair) {
        return (pair.before != nullptr ? pair.before : pair.after)->size;
    };
    for (const FilePair& pair : pairs) tally.stats.total_file_bytes += size_of(pair);
    DiffRun run{style, out, tally};
    for (const FilePair& pair : pairs) {
        run.compare_files(pair);
        ++tally.stats.files;
        tally.stats.done_file_bytes += size_of(pair);
        if (options.on_progress) options.on_progress(tally.stats);
    }
    return {run.differences, tally.stats};
}

}  // namespace nbtflow
