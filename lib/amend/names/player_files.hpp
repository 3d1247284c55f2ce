// The files that bear a player's UUID in their names, and those beyond NBT that hold it.
#pragma once

#include "amend/names/uuid_swap.hpp"
#include "write/write_session.hpp"

#include <set>

namespace nbtflow::detail {

/// Renames files as steps of a session: the new one is written, and then the old one removed, so
/// that a backup has both.
class PlayerFiles {
public:
    /// Looks through the folder, and doubts a file that is in the way. The session and the swap
    /// must outlive it.
    PlayerFiles(WriteSession& session, const std::string& folder, const UuidSwap& swap);

    /// The session's files, less those that move() takes care of.
    [[nodiscard]] std::vector<InputFile> files_that_stay() const;

    [[nodiscard]] bool renames_any() const;

    /// Returns what the session does not count.
    RewriteStats move();
    [[nodiscard]] std::uint64_t renamed() const noexcept { return renamed_; }

    /// The files whose path or content still has the old UUID afterwards.
    [[nodiscard]] std::vector<std::string> other_holders() const;

private:
    struct Move {
        std::string from;
        /// The same for a file that only its content ties to the player.
        std::string to;
        /// Where the file that has the new name goes first, if there is one.
        std::string aside{};
    };

    /// A file's bytes, with the new UUID if it is NBT.
    struct Content {
        Bytes stored;
        Verdict verdict{};
    };

    void list();
    [[nodiscard]] bool is_passed_over(const std::string& folder) const;
    void plan(const std::string& path, bool is_read);
    [[nodiscard]] Content swapped_content(const std::string& path, bool warns) const;
    void carry_out(const Move& move, RewriteStats& stats);
    void write(const std::string& path, const std::string& model, BytesView bytes);
    [[nodiscard]] bool is_named_after_old_uuid(const std::string& path) const;
    [[nodiscard]] bool holds_old_uuid(const std::string& path) const;

    WriteSession& session_;
    const UuidSwap& swap_;
    std::string folder_;
    std::vector<std::string> paths_;
    std::set<std::string> worlds_;
    std::vector<Move> moves_;
    /// By the moves.
    std::set<std::string> taken_;
    std::uint64_t renamed_ = 0;
};

}  // namespace nbtflow::detail
