// A parser that is given its input as it arrives.
#pragma once

#include <nbtflow/core/detail/tokenizer.hpp>

namespace nbtflow {

/// Why PushParser::feed() returned.
enum class FeedStatus : std::uint8_t {
    done,       ///< The document is complete. The bytes after `consumed` belong to what follows.
    need_more,  ///< All of the bytes were consumed.
    stopped,    ///< The handler said stop. Feed the bytes after `consumed` to go on.
    failed,     ///< error() says where and why.
};

/// What one call of PushParser::feed() has done.
struct FeedResult {
    /// Says what to do next.
    FeedStatus status = FeedStatus::need_more;
    /// How many of the bytes given to this call were used.
    std::size_t consumed = 0;
};

/// Parses one document from pieces that may be cut anywhere. It parses in place and keeps only a
/// token that a cut divides. Events last for the handler's call.
///
///     PushParser parser{{.dialect = Dialect::java_network, .limits = Limits::network()}};
///     const FeedResult result = parser.feed(bytes, handler);
///     if (result.status == FeedStatus::done) parser.reset();
class NBTFLOW_API PushParser {
public:
    /// Makes a parser that waits for the first byte of a document.
    explicit PushParser(const ReadOptions& options = {});

    /// Gives the handler the events that these bytes complete. If the handler throws, reset() the
    /// parser before feeding it again.
    template <Handler H>
    FeedResult feed(BytesView bytes, H&& handler) {
        std::size_t used = 0;
        for (;;) {
            open_window(bytes, used);
            if (const auto status = close_window(tokenizer_.drive(handler), bytes, used)) {
                return {*status, used};
            }
        }
    }

    /// Only validates and measures.
    FeedResult feed(BytesView bytes);

    /// Says that no more input will come, which is an error unless the document is complete.
    [[nodiscard]] Error finish();

    /// Makes ready for the next document, and keeps the memory.
    void reset();

    /// Bytes of the document taken so far.
    [[nodiscard]] std::uint64_t consumed() const noexcept { return consumed_; }

    /// The first failure. Once it is set, feed() keeps failing until reset().
    [[nodiscard]] const Error& error() const noexcept { return tokenizer_.cursor.error; }

    /// The path of the failure, or else of the last event. It needs ReadOptions::track_path.
    [[nodiscard]] std::string path() const { return tokenizer_.path(); }

private:
    void open_window(BytesView bytes, std::size_t& used);
    std::optional<FeedStatus> close_window(detail::Step step, BytesView bytes, std::size_t& used);

    detail::Tokenizer tokenizer_;
    Bytes divided_;  // The start of the token that the last cut fell in.
    std::uint64_t consumed_ = 0;
};

}  // namespace nbtflow
