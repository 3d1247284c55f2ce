// The documents of two inputs, visited in pairs and in parallel.
#pragma once

#include "world/tally.hpp"

namespace nbtflow::detail {

/// Numbers the two inputs.
enum Side : std::uint8_t { older, newer };

/// Two documents that have the same place in their inputs, or one that has no counterpart. It lasts
/// until the visit returns.
class DocumentPair {
public:
    virtual ~DocumentPair() = default;

    [[nodiscard]] virtual bool has(Side side) const noexcept = 0;

    /// Inflates a side that it has. Throws on damage.
    [[nodiscard]] virtual const Document& read(Side side) = 0;

    /// The file's path within the two folders, which is empty for two files.
    std::string name;
    /// Its number, in a file that has several roots.
    std::optional<std::size_t> root;
    std::optional<ChunkPosition> chunk;
};

/// The work of one thread. It never sees two chunks that are stored alike.
class PairVisitor {
public:
    virtual ~PairVisitor() = default;

    /// An Exception is reported, and the other pairs go on.
    virtual void visit(DocumentPair& pair) = 0;

    /// Called after each visit, and by Document::flush(). The results run in the order of the
    /// input.
    [[nodiscard]] virtual std::function<Flow()> take_output() = 0;
};

/// Throws the failure on, with the document's file and chunk.
[[noreturn]] inline void throw_in(const Document& document, const Exception& failure) {
    Problem problem = failure.problem();
    problem.file = document.file;
    problem.chunk = document.chunk;
    throw Exception{std::move(problem)};
}

struct Pairing {
    /// Whether a plain file that only one input has will be read, and not only named.
    bool reads_unpaired_files = false;
    /// Whether regions and players whose paths differ are paired by dimension, part and name, as
    /// after an upgrade has moved their folders.
    bool follows_moved_files = false;
    std::function<std::unique_ptr<PairVisitor>()> make_visitor;
};

/// Pairs files by their paths within two folders, chunks by position, and roots in order. What
/// cannot be listed or opened is reported, and its counterpart is left out. ScanStats::documents
/// counts the pairs that were inflated.
void visit_pairs(const std::string& before, const std::string& after, const Pairing& pairing,
                 Tally& tally);

}  // namespace nbtflow::detail
