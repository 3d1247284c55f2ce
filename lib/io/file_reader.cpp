// Opens a file as a span if it is small, and as a stream otherwise.
#include <nbtflow/io/file_reader.hpp>

#include "io/codec_streams.hpp"
#include "io/detection.hpp"
#include "io/signatures.hpp"
#include "io/sources.hpp"

#include <nbtflow/core/stream_reader.hpp>

namespace nbtflow {

struct FileReader::State {
    static constexpr std::size_t most_held_bytes = std::size_t{4} << 20;
    static constexpr std::size_t most_stored_bytes = std::size_t{1} << 20;

    State(ByteSource stored, const std::string& file, const LoadOptions& load_options)
        : name(file),
          options(load_options),
          warn(detail::naming_file(load_options.on_problem, file)),
          rest(std::move(stored)) {}

    /// Makes `head` as long as `size` if it can, and drops `rest` if that is all of the content.
    void read_head(std::size_t size) {
        if (!rest) return;
        detail::read_up_to(rest, head, size);
        if (head.size() < size) rest = {};
    }

    /// Small files are the common case, and inflate three times as fast whole.
    bool decompress_whole(Compression compression) {
        if (rest) return false;
        Decompressor decompressor{{.max_inflated_bytes = most_held_bytes}};
        try {
            const BytesView bytes = decompressor.decompress(head, compression, warn);
            head = Bytes(bytes.begin(), bytes.end());
            return true;
        } catch (const Exception& exception) {
            if (exception.error().code != Errc::too_inflated) throw;
            return false;
        }
    }

    /// All that has not been read, as one source.
    ByteSource take_content() {
        ByteSource after = rest ? std::exchange(rest, {}) : detail::source_of_bytes({});
        return detail::with_prefix(std::exchange(head, {}), std::move(after));
    }

    void open() {
        FileForm outer{.compression = Compression::none};
        for (unsigned layers = 0;; ++layers) {
            read_head(most_stored_bytes);
            const Compression compression = detail::compression_of(head);
            if (compression == Compression::none) break;
            detail::note_layer(outer, compression, layers, warn);
            if (!decompress_whole(compression)) {
                rest = detail::decompressing(take_content(), compression, warn);
            }
        }
        read_head(most_held_bytes);
        detection =
            detail::detect(head, rest ? detail::Extent::prefix : detail::Extent::whole, options);
        detection.form.compression = outer.compression;
        open_reader();
    }

    void open_reader() {
        const ReadOptions read_options{detection.form.dialect, options.limits, options.track_path};
        head.erase(head.begin(),
                   head.begin() + static_cast<std::ptrdiff_t>(detection.header_bytes()));
        if (!rest || detection.is_text) {
            total_bytes = head.size();
            span_reader.emplace(detection.is_text ? BytesView{} : head, read_options);
            return;
        }
        rest = take_content();
        stream_reader.emplace([this](std::span<std::byte> buffer) { return read_on(buffer); },
                              read_options);
    }

    std::ptrdiff_t read_on(std::span<std::byte> buffer) {
        try {
            const std::ptrdiff_t got = rest(buffer);
            if (got > 0) total_bytes += static_cast<std::uint64_t>(got);
            return got;
        } catch (const Exception& exception) {
            detail::throw_in_file(exception, name);
        }
    }

    void read_to_end() {
        if (!rest) return;
        Bytes piece(std::size_t{64} << 10);
        const ByteSource source = [this](std::span<std::byte> buffer) { return read_on(buffer); };
        while (detail::read_fully(source, piece) == piece.size()) {}
    }

    Reader& reader() { return stream_reader ? *stream_reader : *span_reader; }

    std::string name;
    LoadOptions options;
    ProblemHandler warn;
    /// The content is `head`, then what `rest` gives if it is set.
    Bytes head;
    ByteSource rest;
    std::uint64_t total_bytes = 0;
    detail::Detection detection;
    std::optional<Reader> span_reader;
    std::optional<StreamReader> stream_reader;
    bool finished = false;
};

FileReader::FileReader(const std::string& path, const LoadOptions& options)
    : FileReader(detail::source_of_file(detail::File::open(path)), path, options) {}

FileReader::FileReader(ByteSource source, const std::string& name, const LoadOptions& options)
    : state_(std::make_unique<State>(std::move(source), name, options)) {
    try {
        state_->open();
    } catch (const Exception& exception) {
        detail::throw_in_file(exception, name);
    }
}

FileReader::FileReader(FileReader&& other) noexcept = default;
FileReader& FileReader::operator=(FileReader&& other) noexcept = default;
FileReader::~FileReader() = default;

const FileForm& FileReader::form() const noexcept { return state_->detection.form; }

bool FileReader::is_text() const noexcept { return state_->detection.is_text; }

BytesView FileReader::text() & {
    State& state = *state_;
    try {
        const ByteSource rest = state.rest ? state.rest : detail::source_of_bytes({});
        detail::read_rest(rest, state.head, state.options.limits.max_inflated_bytes);
        state.rest = {};
    } catch (const Exception& exception) {
        detail::throw_in_file(exception, state.name);
    }
    return state.head;
}

BytesView FileReader::bytes() const& noexcept { return state_->rest ? BytesView{} : state_->head; }

Reader& FileReader::reader() & noexcept { return state_->reader(); }

bool FileReader::next_root() {
    State& state = *state_;
    if (state.finished) return false;
    Reader& reader = state.reader();
    if (state.options.multi && reader.next_root()) return true;
    if (reader.validate()) {
        detail::throw_in_file(Exception{Problem::from(reader.error(), reader.path())}, state.name);
    }
    state.read_to_end();
    state.finished = true;
    detail::report_oddities(state.detection, reader.consumed(), state.total_bytes, state.warn);
    return false;
}

void FileReader::finish() {
    State& state = *state_;
    if (!next_root()) {
        // Behind a streamed root, what follows has not been looked at.
        const bool may_be_root = state.detection.has_more_roots || state.stream_reader;
        if (!may_be_root || state.reader().consumed() == state.total_bytes) return;
    }
    throw Exception{Problem{.error = {Errc::trailing_bytes, state.reader().consumed()},
                            .message = "more follows the root that was read",
                            .hint = "LoadOptions::multi and next_root() read every root",
                            .file = state.name}};
}

}  // namespace nbtflow
