// nbted's text to NBT. It is a series of tokens, and its layout means nothing.
#include <nbtflow/core/detail/unicode.hpp>

#include "text/line_formats.hpp"
#include "text/nbted/nbted.hpp"
#include "text/near_miss.hpp"

namespace nbtflow::detail {
namespace {

constexpr bool is_space(char c) noexcept { return c == ' ' || (c >= '\t' && c <= '\r'); }

void drop_spaces(std::string_view& text) noexcept {
    while (!text.empty() && is_space(text[0])) text.remove_prefix(1);
}

std::string_view take_word(std::string_view& text) noexcept {
    drop_spaces(text);
    std::size_t size = 0;
    while (size < text.size() && !is_space(text[size])) ++size;
    const std::string_view word = text.substr(0, size);
    text.remove_prefix(size);
    return word;
}

std::optional<Compression> compression_in(std::string_view word) noexcept {
    if (word == "None" || word == "Uncompressed") return Compression::none;
    if (word == "Gzip") return Compression::gzip;
    if (word == "Zlib") return Compression::zlib;
    return std::nullopt;
}

std::optional<Tag> type_in(std::string_view word) noexcept {
    const auto* const found = std::ranges::find(nbted_types, word);
    if (found == nbted_types.end()) return std::nullopt;
    return static_cast<Tag>(found - nbted_types.begin());
}

class NbtedReader {
public:
    explicit NbtedReader(const TextSource& source)
        : source_(source),
          rest_(source.text),
          line_end_(line_end_of(source.text)),
          out_(source.dialect(), source.options.limits, source.text.size() / 4) {}

    ParsedText read() {
        const bool multi = source_.options.multi;
        try {
            if (!multi) read_text();
            while (multi && !is_at_end()) read_text();
        } catch (TextFault& fault) {
            if (fault.offset == TextFault::nowhere) fault.offset = token_;
            if (fault.hint.empty() && fault.error.code == Errc::syntax) fault.hint = count_hint();
            throw;
        }
        if (!is_at_end()) {
            const std::string_view word = next("");
            throw TextFault{token_, "expected the end of the text, found " + shortened(word),
                            compression_in(word) ? "--multi reads several documents"
                                                 : "there may be one End too many above"};
        }
        return {out_.take(), {source_.dialect(), multi}, TextFormat::nbted, compression_};
    }

private:
    /// A list or an array, with where its count stands; or a compound.
    struct Open {
        Tag element = Tag::end;
        std::size_t count = 0;
        std::size_t left = 0;
        std::size_t offset = TextFault::nowhere;
    };

    bool is_at_end() noexcept {
        drop_spaces(rest_);
        return rest_.empty();
    }

    /// The token lasts until the next call.
    std::string_view next(std::string_view wanted) {
        const bool is_missing = is_at_end();
        token_ = source_.text.size() - rest_.size();
        if (is_missing) {
            throw TextFault{token_,
                            "expected " + std::string{wanted} + ", found the end of the text"};
        }
        is_quoted_ = rest_[0] == '"';
        return is_quoted_ ? take_quoted() : take_word(rest_);
    }

    std::string_view take_quoted() {
        quoted_.clear();
        rest_.remove_prefix(1);
        for (;;) {
            std::size_t size = 0;
            while (size < rest_.size() && rest_[size] != '"' && rest_[size] != '\\') ++size;
            append_with_line_feeds(quoted_, rest_.substr(0, size), line_end_);
            rest_.remove_prefix(size);
            if (rest_.starts_with('"')) break;
            if (rest_.size() < 2) {
                throw TextFault{token_, "the string is not closed", "end it with \""};
            }
            if (rest_[1] != '"' && rest_[1] != '\\') {
                throw TextFault{source_.text.size() - rest_.size(),
                                R"(the only escapes are \" and \\)",
                                R"(write \\ for a backslash, and a line break as it is)"};
            }
            quoted_ += rest_[1];
            rest_.remove_prefix(2);
        }
        rest_.remove_prefix(1);
        return quoted_;
    }

    std::string_view next_string(std::string_view wanted) {
        const std::string_view bytes = next(wanted);
        if (!is_quoted_ && type_in(bytes)) {
            // Most often a count is too high, or a name or a value was forgotten.
            source_.warnings.add(token_, std::string{bytes} + " is read as " + std::string{wanted},
                                 "put it in quotes if that is meant");
        }
        if (is_plain_ascii(bytes)) return bytes;
        // Bedrock keeps binary data in strings, and nearly all of that holds a zero.
        if (!TextView{bytes, TextEncoding::modified_utf8}.is_text() &&
            bytes.find('\0') == std::string_view::npos) {
            source_.warnings.add(token_, "these bytes are not UTF-8, and are stored as they are",
                                 "if the text is in a Windows code page, save it as UTF-8");
        }
        quoted_ = with_emoji_in(out_.encoding(), bytes);
        return quoted_;
    }

    Number next_number(Tag tag) {
        drop_spaces(rest_);
        if (is_integer(tag) && rest_.size() >= number_room) {
            Number number{tag};
            const char* const end = read_short_integer(rest_.data(), tag, number.bits);
            if (end != nullptr && is_space(*end)) {
                token_ = source_.text.size() - rest_.size();
                rest_.remove_prefix(static_cast<std::size_t>(end - rest_.data()));
                return number;
            }
        }
        const std::string_view word = next("a number");
        return read_number_word(word, token_, tag);
    }

    [[nodiscard]] Tag type_of(std::string_view word) const {
        if (const auto tag = type_in(word)) return *tag;
        const std::string name = shortened(word);
        NearMiss near{name};
        for (const std::string_view type : nbted_types) near.offer(type);
        throw TextFault{
            token_,
            "expected a type such as Int, or End, found " + (is_quoted_ ? '"' + name + '"' : name),
            !is_quoted_ && near.is_slip() ? "did you mean " + near.best() + '?' : ""};
    }

    [[nodiscard]] std::size_t count_of(std::string_view word) const {
        const auto decimal = Decimal::parse(word);
        if (!decimal || !decimal->is_plain_integer() || decimal->negative) {
            throw TextFault{token_, "expected the count of elements, found " + shortened(word)};
        }
        return static_cast<std::size_t>(read_number_word(word, token_, Tag::int32).bits);
    }

    /// A wrong count shows only later, as a token that does not fit.
    [[nodiscard]] std::string count_hint() const {
        const Open& suspect = !open_.empty() && open_.back().count > 0 ? open_.back() : closed_;
        if (suspect.offset == TextFault::nowhere) return {};
        return "the count in line " +
               std::to_string(locate({suspect.offset, {}}, source_.text, {}).line) + " is " +
               std::to_string(suspect.count) + ", and exactly so many elements must follow it";
    }

    /// The compression, the roots as the entries of a compound, and End.
    void read_text() {
        std::string_view word = next("a type such as Compound");
        if (const auto compression = compression_in(word)) {
            compression_ = compression;
            word = next("a type such as Compound");
        }
        Tag tag = type_of(word);
        if (tag == Tag::end) {
            out_.root("", Builder::Lists::uniform, [&] { out_.absent(); });
            out_.keep_root();
        }
        while (tag != Tag::end) {
            out_.root(next_string("a name"), Builder::Lists::uniform, [&] { read_root(tag); });
            out_.keep_root();
            tag = type_of(next("the last End"));
            if (tag != Tag::end && !source_.options.multi) {
                throw TextFault{token_, "a second root follows the first",
                                "there may be one End too many above; --multi reads several roots"};
            }
        }
    }

    void read_root(Tag tag) {
        read_value(tag);
        while (!open_.empty()) {
            Open& top = open_.back();
            if (out_.open_tag() == Tag::compound) {
                read_entry();
            } else if (top.left == 0) {
                close();
            } else {
                --top.left;
                if (out_.open_tag() == Tag::list) {
                    read_value(top.element);
                } else {
                    out_.element(width_of(top.element), next_number(top.element).bits);
                }
            }
        }
    }

    void read_entry() {
        const Tag tag = type_of(next("a type or End"));
        if (tag == Tag::end) return close();
        closed_ = {};
        out_.name(next_string("a name"));
        read_value(tag);
    }

    void close() {
        closed_ = open_.back();
        open_.pop_back();
        out_.end();
    }

    void read_value(Tag tag) {
        if (is_number(tag)) return out_.number(next_number(tag));
        if (tag == Tag::string) return out_.string(next_string("a string"));
        Open open;
        if (tag == Tag::list) {
            open = read_list_header();
        } else if (tag != Tag::compound) {
            open = {array_element(tag), count_of(next("a count"))};
        }
        if (tag != Tag::compound) open.offset = token_;
        open.left = open.count;
        out_.begin(tag, tag == Tag::list ? open.element : Tag::end);
        open_.push_back(open);
    }

    /// `Int 2` or `Int[2]`.
    Open read_list_header() {
        std::string_view word = next("the type of the elements");
        const std::size_t bracket = word.ends_with(']') ? word.find('[') : std::string_view::npos;
        const Tag element = type_of(word.substr(0, bracket));
        word = bracket == std::string_view::npos
                   ? next("a count")
                   : word.substr(bracket + 1, word.size() - bracket - 2);
        const std::size_t count = count_of(word);
        if (element == Tag::end && count > 0) {
            throw TextFault{token_, "a list of End has no elements",
                            "put the type of the elements in the place of End"};
        }
        return {element, count};
    }

    TextSource source_;
    std::string_view rest_;
    std::string_view line_end_;
    Builder out_;
    std::vector<Open> open_;
    Open closed_;  // What ended last, until the next entry begins.
    std::string quoted_;
    std::optional<Compression> compression_;
    std::size_t token_ = 0;
    bool is_quoted_ = false;
};

}  // namespace

std::string with_emoji_in(TextEncoding encoding, std::string_view bytes) {
    std::string result;
    for (std::string_view rest = bytes; !rest.empty();) {
        const std::string_view before = rest;
        const char32_t c = take_code_point(rest, TextEncoding::modified_utf8);
        if (c >= stray_byte) return std::string{bytes};
        if (c > 0xffff) {
            append_code_point(result, c, encoding);
        } else {
            result += before.substr(0, before.size() - rest.size());
        }
    }
    return result;
}

bool starts_like_nbted(std::string_view text) noexcept {
    const std::string_view first = take_word(text);
    if (compression_in(first)) return type_in(take_word(text)).has_value();
    drop_spaces(text);
    return first == "Compound" && text.starts_with('"');
}

std::optional<ParsedText> read_if_marked_nbted(const TextSource& source) {
    if (!starts_like_nbted(source.text)) return std::nullopt;
    return read_nbted(source);
}

ParsedText read_nbted(const TextSource& source) { return NbtedReader{source}.read(); }

}  // namespace nbtflow::detail
