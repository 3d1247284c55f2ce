// Tries each dialect, and takes the one that fits exactly or makes the most sense.
#include "io/detection.hpp"

#include "io/little_endian.hpp"
#include "io/signatures.hpp"
#include "io/sources.hpp"

#include <nbtflow/core/stream_reader.hpp>

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

/// In the order of preference for content that fits several.
constexpr std::array guessed_dialects{Dialect::java, Dialect::bedrock, Dialect::java_network,
                                      Dialect::bedrock_network};

constexpr std::string_view more_roots = "more roots follow the first, and were not read";

bool starts_container(std::byte id) {
    return static_cast<Tag>(id) == Tag::compound || static_cast<Tag>(id) == Tag::list;
}

/// The length is not required to be right: it is wrong in every truncated level.dat.
std::optional<Detection> with_bedrock_header(BytesView content) {
    if (content.size() <= bedrock_header_bytes) return std::nullopt;
    const BytesView body = content.subspan(bedrock_header_bytes);
    const std::uint32_t version = load_little_32(content.data());
    const std::uint32_t length = load_little_32(content.data() + 4);
    const bool has_usual_root =
        std::string_view{"\x0a\0\0", 3}.starts_with(to_chars(body).substr(0, 3));
    // Empty Java roots in a row repeat the same four bytes.
    const bool is_plausible = version < 256 && has_usual_root && length != version;
    if (!starts_container(body[0]) || (length != body.size() && !is_plausible)) return std::nullopt;
    return Detection{
        .form = {Compression::none, Dialect::bedrock, static_cast<std::int32_t>(version)},
        .stated_bytes = length};
}

std::vector<Detection> candidates_for(BytesView content, std::optional<Dialect> wanted) {
    std::vector<Detection> candidates;
    if (wanted.value_or(Dialect::bedrock) == Dialect::bedrock) {
        if (const auto headed = with_bedrock_header(content)) candidates.push_back(*headed);
    }
    for (const Dialect dialect : guessed_dialects) {
        if (wanted.value_or(dialect) == dialect) {
            candidates.push_back({.form = {Compression::none, dialect}});
        }
    }
    return candidates;
}

bool is_one_root(BytesView body, const ReadOptions& options) {
    Reader reader{body, options};
    return !reader.validate() && reader.consumed() == body.size();
}

bool has_second_root(BytesView body, const ReadOptions& options) {
    Reader reader{body, options};
    return reader.next_root() && starts_container(body[reader.consumed()]) && !reader.validate();
}

/// A wrong dialect soon takes other bytes for a name, and those hold zeros and tag ids.
unsigned sense_of(const Event& event) {
    const std::string_view name = event.name().bytes();
    if (name.empty()) return event.is_begin() || event.tag() == Tag::string ? 1 : 0;
    const auto is_control = [](char c) { return static_cast<unsigned char>(c) < 0x20; };
    return std::none_of(name.begin(), name.end(), is_control) ? 4 : 0;
}

/// How much sense the content makes before it fails. Counting bytes would not do, since a wrong
/// length can leap far ahead.
unsigned plausibility(BytesView body, Dialect dialect) {
    constexpr unsigned enough_events = 2000;
    // A stream gives the name of an array that the content cuts short.
    StreamReader reader{source_of_bytes(body), {.dialect = dialect}};
    unsigned score = 0;
    unsigned events = 0;
    do {
        const Event* event = reader.next();
        if (event != nullptr && !event->name().bytes().empty()) score += sense_of(*event);
        while (++events < enough_events && (event = reader.next()) != nullptr) {
            if (event->is_end() || event->kind() == EventKind::array_piece) continue;
            score += sense_of(*event);
            if (event->tag() == Tag::list && is_number(event->element_tag())) reader.skip();
        }
    } while (events < enough_events && reader.next_root() && body[reader.consumed()] == body[0]);
    return score;
}

Detection most_plausible(BytesView content, const std::vector<Detection>& candidates) {
    const Detection* best = nullptr;
    unsigned best_score = 0;
    for (const Detection& candidate : candidates) {
        const unsigned score =
            plausibility(content.subspan(candidate.header_bytes()), candidate.form.dialect);
        if (best != nullptr && score <= best_score) continue;
        best = &candidate;
        best_score = score;
    }
    return best != nullptr ? *best : Detection{};
}

[[noreturn]] void refuse_content(BytesView content) {
    if (const std::string_view format = foreign_format(content); !format.empty()) {
        throw Exception{Errc::not_nbt, "not NBT: the file is " + std::string{format}};
    }
    if (to_chars(content).ends_with("\x57\xfb\x80\x8b\x24\x75\x47\xdb")) {
        throw Exception{Errc::not_nbt, "not NBT: the file is one piece of a LevelDB database",
                        "for a Bedrock world, name the folder that holds db and level.dat"};
    }
    if (looks_like_text(content))
        throw Exception{Errc::not_nbt, "not binary NBT: the file is text"};
    if (std::all_of(content.begin(), content.end(),
                    [](std::byte b) { return b == std::byte{0}; })) {
        throw Exception{Errc::not_nbt,
                        content.empty() ? "not NBT: the file is empty"
                                        : "not NBT: the file holds nothing but zero bytes",
                        "if a crash did this, look for a backup such as a .dat_old file"};
    }
    std::string start;
    for (const std::byte byte : content.first(std::min<std::size_t>(content.size(), 8))) {
        constexpr std::string_view digits = "0123456789abcdef";
        const auto value = std::to_integer<std::size_t>(byte);
        start += {' ', digits[value / 16], digits[value % 16]};
    }
    throw Exception{Errc::not_nbt, "not NBT in any dialect or compression: it starts with" + start};
}

/// Without a header, only a container is believed to be a damaged document, or the start of one.
bool may_be_nbt(BytesView content, Extent extent) {
    return starts_container(content[0]) ||
           (extent == Extent::prefix && is_array(static_cast<Tag>(content[0])));
}

}  // namespace

Detection detect(BytesView content, Extent extent, const LoadOptions& options) {
    if (content.empty()) refuse_content(content);
    std::vector<Detection> candidates = candidates_for(content, options.dialect);
    // Version 8 is the id of a string too, whose length fits one cut of every such level.dat. But
    // no text holds the zeros that follow the header.
    if (static_cast<Tag>(content[0]) == Tag::string && !candidates.empty() &&
        candidates.front().form.header_version)
        candidates.resize(1);
    const auto read_options = [&](const Detection& candidate) {
        return ReadOptions{.dialect = candidate.form.dialect, .limits = options.limits};
    };
    for (Detection& candidate : candidates) {
        candidate.is_exact =
            extent == Extent::whole &&
            is_one_root(content.subspan(candidate.header_bytes()), read_options(candidate));
        if (candidate.is_exact) return candidate;
    }

    if (looks_like_text(content)) {
        if (!options.allow_text || !foreign_format(content).empty()) refuse_content(content);
        return {.is_text = true};
    }
    const bool is_told = options.dialect && static_cast<Tag>(content[0]) <= Tag::long_array;
    if (!is_told && !may_be_nbt(content, extent)) {
        if (!candidates.front().form.header_version) refuse_content(content);
        candidates.resize(1);
    }

    Detection best = most_plausible(content, candidates);
    best.has_more_roots = has_second_root(content.subspan(best.header_bytes()), read_options(best));
    best.form.multi = options.multi;
    return best;
}

void report_oddities(const Detection& detection, std::uint64_t read_bytes,
                     std::uint64_t total_bytes, const ProblemHandler& on_warning) {
    if (detection.form.header_version && detection.stated_bytes != total_bytes) {
        on_warning({.severity = Severity::warning,
                    .error = {.code = Errc::trailing_bytes},
                    .message = "the Bedrock header gives a length of " +
                               std::to_string(detection.stated_bytes) + " bytes, but " +
                               std::to_string(total_bytes) + " follow it"});
    }
    if (read_bytes == total_bytes) return;
    Problem problem = Problem::from({.code = Errc::trailing_bytes,
                                     .offset = read_bytes,
                                     .found = static_cast<std::int64_t>(total_bytes - read_bytes)});
    problem.severity = Severity::warning;
    if (detection.has_more_roots) {
        problem.message = more_roots;
        problem.hint = "--multi reads them all";
    }
    on_warning(problem);
}

bool tells_of_more_roots(const Problem& problem) noexcept { return problem.message == more_roots; }

void note_layer(FileForm& form, Compression compression, unsigned layers,
                const ProblemHandler& on_warning) {
    constexpr unsigned most_layers = 4;
    if (layers == 0) form.compression = compression;
    if (layers == 1) {
        on_warning(
            {.severity = Severity::warning,
             .error = {Errc::bad_compression},
             .message = "the file is compressed more than once, which the game cannot read"});
    }
    if (layers == most_layers) {
        throw Exception{Errc::bad_compression, "the file is compressed more than four times over"};
    }
}

ProblemHandler naming_file(const ProblemHandler& handler, const std::string& file) {
    return [handler, file](Problem problem) {
        problem.file = file;
        if (handler) handler(problem);
    };
}

}  // namespace nbtflow::detail
