// Event-driven writer of binary NBT.
#pragma once

#include <nbtflow/core/detail/cursor.hpp>
#include <nbtflow/core/raw_view.hpp>

#include <memory>

namespace nbtflow {

namespace detail {
class TreeWriter;
}

/// How a Writer encodes its output.
struct WriteOptions {
    /// Of the output. Events and captured values of any other dialect are converted.
    Dialect dialect = Dialect::java;
    /// Limits::max_depth and Limits::max_held_bytes apply.
    Limits limits{};
    /// Lets another root follow a finished one.
    bool multi = false;
    /// Java's strings are copied from Java to Java as they are. This rewrites four-byte UTF-8 in
    /// them, which some tools produce and the game refuses.
    bool mend_text = false;
};

/// Writes a document from events or by hand, and checks nesting, element tags, sizes and string
/// lengths. The first fault is kept and later calls do nothing, so one check at the end is enough.
///
///     Writer writer;
///     writer.begin_compound().write("x", 5);
///     writer.begin_list("Pos").write(0.5).write(64.0).end_list();
///     writer.end_compound().finish().throw_if_set();
///     send(writer.bytes());
///
/// Names are ignored inside lists, and on the root of the Java network dialect.
class NBTFLOW_API Writer {
public:
    /// Collects the output; see bytes().
    explicit Writer(const WriteOptions& options = {});

    /// Passes the output on to a ByteSink in pieces. It holds back what follows a list or array of
    /// unknown size until that ends. Only finish() flushes: the destructor does not.
    template <std::invocable<BytesView> Sink>
    explicit Writer(Sink sink, const WriteOptions& options = {}) : Writer(options) {
        sink_ = std::move(sink);
    }

    /// As a handler. It answers stop once it has failed.
    NBTFLOW_INLINE Flow operator()(const Event& event) {
        return put_quickly(event) ? Flow::proceed : put_checked(Event{event});
    }

    /// Opens a compound. What is written up to end_compound() are its entries.
    Writer& begin_compound(TextView name = {});
    /// Closes the innermost container, which must be a compound.
    Writer& end_compound();

    /// Opens a list. Left out, the element tag is that of the first element, and the size is
    /// counted.
    Writer& begin_list(TextView name = {}, Tag element = Tag::end,
                       std::size_t size = Event::unknown_size);
    /// A list whose elements may differ in tag. If they do, end_list() stores them in the
    /// `{"": value}` wrappers of the game from 1.21.5 on. Give the elements without their wrappers.
    Writer& begin_mixed_list(TextView name = {});
    /// Closes the innermost container, which must be a list with as many elements as it declared.
    Writer& end_list();

    /// Writes a number. The C++ type picks the tag: signed integers and floats of each width, and
    /// bool as a byte.
    template <class T>
    requires std::is_arithmetic_v<T> Writer& write(TextView name, T number) {
        put_checked(Event::value(name, number));
        return *this;
    }
    /// Writes a string, in the dialect's encoding. One that is too long is Errc::string_too_long.
    Writer& write(TextView name, TextView text);
    /// @{
    /// Writes a whole byte, int or long array.
    Writer& write(TextView name, std::span<const std::int8_t> elements);
    Writer& write(TextView name, std::span<const std::int32_t> elements);
    Writer& write(TextView name, std::span<const std::int64_t> elements);
    Writer& write(TextView name, ArrayView elements);
    /// @}
    /// Copies a captured value, unparsed if its dialect allows.
    Writer& write(TextView name, const RawView& value);

    /// An element of a list, or the root. In a compound it is Errc::bad_nesting.
    template <class T>
    Writer& write(const T& element) {
        if (top_.mode == Mode::compound && !error_) fail(Errc::bad_nesting);
        return write(TextView{}, element);
    }

    /// Checks that the document is complete, and flushes.
    [[nodiscard]] Error finish();

    /// The first fault. Its offset counts output bytes.
    [[nodiscard]] const Error& error() const noexcept { return error_; }

    /// The output that no sink has taken. It lasts until the next call that writes.
    [[nodiscard]] BytesView bytes() const noexcept { return {buffer_.get(), at_}; }

    /// Forgets the output and any fault, and keeps the memory.
    void reset() noexcept;

private:
    friend class detail::TreeWriter;

    using Mode = detail::Mode;

    static constexpr std::size_t piece_bytes = std::size_t{64} << 10;

    /// A list or array of unknown size, whose header is patched when it ends.
    struct Uncounted {
        std::uint64_t header_offset;
        std::uint32_t depth;
        Tag element;
        bool is_mixed = false;  // Until the list ends, each element is written after its tag.
    };

    NBTFLOW_INLINE bool put_quickly(const Event& event);
    Flow put_checked(const Event& event);
    template <detail::Numbers N>
    bool put(const Event& event);
    template <detail::Numbers N>
    bool put_header(Tag tag, TextView name);
    template <detail::Numbers N>
    bool put_text(TextView text);
    template <detail::Numbers N>
    bool put_container(const Event& event);
    template <detail::Numbers N>
    bool put_piece(ArrayView elements);
    template <detail::Numbers N>
    bool put_end(Tag container);
    template <detail::Numbers N>
    bool patch_size(Tag container);
    bool settle_mixed_list();
    bool put_java_text(TextView text);
    bool put_raw(TextView name, const RawView& value);
    bool put_bytes(BytesView bytes);
    bool accept_element(Tag tag);
    bool count_elements(std::size_t count);
    bool check_held();
    [[nodiscard]] bool is_uncounted() const noexcept;
    bool reserve(std::size_t bytes) {
        return capacity_ - this->bytes().size() >= bytes || make_room(bytes);
    }
    bool make_room(std::size_t bytes);
    void allow_quick_path() noexcept;
    bool flush();
    bool fail(Errc code, std::int64_t found = 0, std::int64_t expected = 0);
    [[nodiscard]] std::uint64_t offset() const noexcept;

    std::byte* at_ = nullptr;
    std::byte* quick_end_ = nullptr;          // Null whenever put_quickly() must not write.
    detail::Frame top_{1, Mode::named_root};  // Mode::value stands for a list of unknown size.
    std::uint32_t depth_ = 0;
    std::uint32_t room_ = 0;  // The depth to which put_quickly() may open containers.
    Tag array_tag_ = Tag::end;
    std::vector<detail::Frame> frames_;
    std::vector<Uncounted> uncounted_;
    std::unique_ptr<std::byte[]> buffer_;
    std::size_t capacity_ = 0;
    std::uint64_t flushed_ = 0;
    std::string converted_;
    ByteSink sink_;
    WriteOptions options_;
    Error error_;
};

}  // namespace nbtflow

#include <nbtflow/core/detail/quick_write.hpp>
