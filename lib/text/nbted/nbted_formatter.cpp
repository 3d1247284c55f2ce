// Prints each root as a whole text of nbted.
#include <nbtflow/core/detail/unicode.hpp>

#include "text/line_formats.hpp"
#include "text/nbted/nbted.hpp"

#include <utility>

namespace nbtflow::detail {
namespace {

std::string_view compression_word(const PrintOptions& options) noexcept {
    const bool is_java = options.layout.dialect == Dialect::java;
    switch (options.compression.value_or(is_java ? Compression::gzip : Compression::none)) {
        case Compression::none: return "None\n";
        case Compression::zlib: return "Zlib\n";
        default: return "Gzip\n";
    }
}

class NbtedFormatter final : public Formatter {
public:
    NbtedFormatter(ByteSink sink, const PrintOptions& options)
        : Formatter(std::move(sink), options),
          first_line_(compression_word(options)),
          encoding_(text_encoding(options.layout.dialect)),
          terminal_(options.terminal) {}

    void put(const Event& event) override {
        if (event.kind() == EventKind::array_piece) return put_piece(event.elements());
        if (event.is_end()) {
            if (event.tag() == Tag::compound) put_end();
            open_.pop_back();
        } else {
            if (open_.empty()) begin_root(event);
            if (event.tag() != Tag::end) put_line(event);
            if (event.is_begin()) open_.push_back(event.tag());
        }
        if (open_.empty()) put_end();
    }

private:
    void begin_root(const Event& root) {
        report_root_losses(root);
        if (std::exchange(has_root_, true)) losses().report(Loss::several_roots);
        out().put(first_line_);
    }

    void indent() { out().commit(write_tabs(out().reserve(most_tabs), open_.size())); }

    void put_type(Tag tag) { paint(Color::tag, nbted_types[static_cast<std::size_t>(tag)]); }

    void put_end() {
        indent();
        put_type(Tag::end);
        out().put("\n");
    }

    void put_line(const Event& event) {
        const bool is_entry = open_.empty() || open_.back() == Tag::compound;
        if (event.tag() == Tag::compound && !is_entry) return;
        indent();
        if (is_entry) {
            put_type(event.tag());
            out().put(" ");
            put_string(Color::name, event.name());
            if (event.tag() != Tag::compound) out().put(" ");
        }
        if (event.tag() == Tag::string) {
            put_string(Color::string, event.string());
        } else if (is_number(event.tag())) {
            put_number(event);
        } else if (event.tag() != Tag::compound) {
            put_count(event);
        }
        out().put("\n");
    }

    void put_count(const Event& begin) {
        if (begin.size() == Event::unknown_size) {
            throw Exception{Errc::usage, "nbted's text needs the size of each list and array"};
        }
        if (begin.tag() == Tag::list) {
            put_type(begin.element_tag());
            out().put(" ");
        }
        out().put_integer(static_cast<std::int64_t>(begin.size()));
    }

    void put_number(const Event& value) {
        if (is_unusual_nan(value)) losses().report(Loss::nan_bits);
        paint(Color::number, number_room, [&](char* at) {
            if (!std::isinf(value.number())) return write_number(at, value);
            return write_text(at, value.number() < 0 ? "-inf" : "inf");
        });
    }

    void put_piece(ArrayView elements) {
        for (const std::int64_t element : elements) {
            char* at = out().reserve(most_tabs + number_room + color_room);
            at = paint_at(write_tabs(at, open_.size()), Color::number,
                          [&](char* digits) { return write_integer(digits, element); });
            out().commit(write_text(at, "\n"));
        }
    }

    void put_string(Color color, TextView text) {
        std::string_view bytes = text.bytes();
        std::string respelled;
        if (!is_plain_ascii(bytes)) bytes = respelled = spelling_of(text);
        std::string shown;
        if (terminal_) {
            shown = printable(bytes);
            if (shown != bytes) losses().report(Loss::escaped_for_terminal);
            bytes = shown;
        }
        paint(color, 2 * bytes.size() + 2, [&](char* at) {
            *at++ = '"';
            for (const char c : bytes) {
                if (c == '"' || c == '\\') *at++ = '\\';
                *at++ = c;
            }
            return write_text(at, "\"");
        });
    }

    std::string spelling_of(TextView text) {
        const std::string stored = stored_bytes(text, encoding_);
        std::string spelling = with_emoji_in(TextEncoding::utf8, stored);
        if (with_emoji_in(encoding_, spelling) != stored) {
            losses().report(Loss::stray_bytes);
        } else if (spelling != stored) {
            losses().report(Loss::emoji_in_other_tool);
        }
        return spelling;
    }

    std::vector<Tag> open_;
    std::string_view first_line_;
    TextEncoding encoding_;
    bool terminal_;
    bool has_root_ = false;
};

}  // namespace

std::unique_ptr<Formatter> make_nbted_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<NbtedFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
