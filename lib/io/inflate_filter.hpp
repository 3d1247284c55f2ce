// Inflates gzip and zlib in pieces, and tolerates what Java tolerates.
#pragma once

#include <nbtflow/io/compression.hpp>

struct z_stream_s;  // NOLINT(readability-identifier-naming): zlib's

namespace nbtflow::detail {

/// A SymmetricFilter of Boost.Iostreams. Boost's own decompressors refuse bytes after a member and
/// a missing checksum, both of which the game loads.
class InflateFilter {
public:
    using char_type = char;

    explicit InflateFilter(Compression compression);

    /// Moves both pointers on. `at_end` says that no input follows this. Returns false once it has
    /// finished; a fault is kept rather than thrown, so that the output before it is not lost.
    bool filter(const char*& in, const char* in_end, char*& out, char* out_end, bool at_end);

    /// Makes ready for another input.
    void close();

    /// What it finished with: an error, a warning or nothing.
    [[nodiscard]] const std::optional<Problem>& problem() const noexcept { return problem_; }

    /// Input up to the end of the last member.
    [[nodiscard]] std::uint64_t consumed() const noexcept { return consumed_; }

private:
    enum class Stage : std::uint8_t { header, body, trailer, junk, finished };

    struct End {
        void operator()(z_stream_s* stream) const noexcept;
    };

    bool inflate_block(const char*& in, const char* in_end, char*& out, char* out_end);
    void finish_at_end_of_input();
    void finish_with(Severity severity, Errc code, const std::string& message);

    Compression compression_;
    std::unique_ptr<z_stream_s, End> stream_;
    Stage stage_ = Stage::header;
    std::uint64_t seen_ = 0;
    std::uint64_t consumed_ = 0;
    std::uint64_t produced_ = 0;
    std::optional<Problem> problem_;
};

}  // namespace nbtflow::detail
