// Puts header and compression around a document.
#include <nbtflow/io/file_writer.hpp>

#include "io/codec_streams.hpp"
#include "io/detection.hpp"
#include "io/file.hpp"
#include "io/little_endian.hpp"

#include <algorithm>
#include <array>

namespace nbtflow {

struct FileWriter::State {
    State(const FileForm& file_form, const Limits& write_limits)
        : form(file_form), limits(write_limits) {
        if (form.header_version && form.dialect != Dialect::bedrock) {
            throw Exception{Errc::usage, "only the bedrock dialect can have a level.dat header"};
        }
    }

    void put(BytesView bytes) {
        is_empty = is_empty && bytes.empty();
        if (!form.header_version) return output.write(bytes);
        const std::uint64_t most = std::min<std::uint64_t>(
            limits.max_held_bytes, std::numeric_limits<std::int32_t>::max());
        if (held.size() + bytes.size() > most) {
            fail({.code = Errc::too_much_held, .expected = static_cast<std::int64_t>(most)});
        }
        held.insert(held.end(), bytes.begin(), bytes.end());
    }

    void flush_writer() {
        if (writer && writer->finish()) fail(writer->error());
    }

    void write_held(std::int32_t version) const {
        std::array<std::byte, detail::bedrock_header_bytes> header{};
        detail::store_little_32(header.data(), static_cast<std::uint32_t>(version));
        detail::store_little_32(header.data() + 4, static_cast<std::uint32_t>(held.size()));
        output.write(header);
        output.write(held);
    }

    [[noreturn]] void fail(const Error& error) const {
        detail::throw_in_file(Exception{Problem::from(error)}, path);
    }

    FileForm form;
    Limits limits;
    std::string path;
    std::optional<AtomicFile> file;
    detail::CompressingSink output;
    Bytes held;
    bool is_empty = true;
    std::optional<Writer> writer;
};

FileWriter::FileWriter(const std::string& path, const FileForm& form, const ReplaceOptions& options,
                       const Limits& limits)
    : state_(std::make_unique<State>(form, limits)) {
    state_->path = path;
    state_->output =
        detail::compressing(state_->file.emplace(path, options).sink(), form.compression);
}

FileWriter::FileWriter(ByteSink sink, const FileForm& form, const Limits& limits)
    : state_(std::make_unique<State>(form, limits)) {
    state_->output = detail::compressing(std::move(sink), form.compression);
}

FileWriter::FileWriter(FileWriter&& other) noexcept = default;
FileWriter& FileWriter::operator=(FileWriter&& other) noexcept = default;
FileWriter::~FileWriter() = default;

Writer& FileWriter::writer() & {
    State& state = *state_;
    if (state.writer) return *state.writer;
    const auto sink = [&state](BytesView bytes) {
        state.put(bytes);
        return true;
    };
    return state.writer.emplace(sink, WriteOptions{.dialect = state.form.dialect,
                                                   .limits = state.limits,
                                                   .multi = state.form.multi});
}

void FileWriter::write(BytesView bytes) {
    state_->flush_writer();
    state_->put(bytes);
}

void FileWriter::commit() {
    State& state = *state_;
    state.flush_writer();
    if (state.is_empty && !state.form.multi) state.fail({Errc::bad_nesting});
    if (state.form.header_version) state.write_held(*state.form.header_version);
    state.output.close();
    if (state.file) state.file->commit();
}

}  // namespace nbtflow
