// Parses NBT paths.
#include "query/path_nodes.hpp"

#include <charconv>

namespace nbtflow {
namespace detail {
namespace {

class PathParser {
public:
    PathParser(std::string_view text, std::size_t at, std::string_view also_ends_name)
        : text_(text), start_(at), at_(at), also_ends_name_(also_ends_name) {}

    ParsedPath parse() {
        if (at_end()) fail("expected a path", "the path of the root is {}");
        if (peek() == '{') {
            filtered({.kind = Kind::self});
        } else if (peek() != '[' && !text_.substr(at_).starts_with("..")) {
            key();
        }
        while (!at_end()) next_node();
        return {std::string{text_.substr(start_, at_ - start_)}, std::move(nodes_)};
    }

    [[nodiscard]] std::size_t position() const { return at_; }

private:
    using Kind = PathNode::Kind;

    void next_node() {
        if (peek() == '[') return element();
        if (peek() == '{')
            fail("a filter can follow only a name", "put it inside the brackets: l[{id:1}]");
        if (!take('.')) fail("expected . or [");
        if (take('.')) {
            add({.kind = Kind::descent});
            return peek() == '{' ? filtered({.kind = Kind::self}) : key();
        }
        if (!at_end() && peek() != '[') key();
    }

    void key() {
        const std::size_t start = at_;
        const bool is_quoted = peek() == '"' || peek() == '\'';
        const std::string name = is_quoted ? quoted_name() : bare_name();
        if (name.empty())
            throw_mistake(text_, start, is_quoted ? "a name cannot be empty" : "expected a name");
        PathNode node{.kind = !is_quoted && name == "*" ? Kind::any_key : Kind::key,
                      .name = EncodedText{name}};
        peek() == '{' ? filtered(std::move(node)) : add(std::move(node));
    }

    std::string bare_name() {
        const std::size_t start = at_;
        while (!at_end() && std::string_view{"\"'[].{}"}.find(peek()) == std::string_view::npos)
            ++at_;
        return std::string{text_.substr(start, at_ - start)};
    }

    std::string quoted_name() {
        const std::size_t start = at_;
        const char quote = text_[at_++];
        std::string name;
        while (!take(quote)) {
            if (at_ == text_.size()) throw_mistake(text_, start, "the quote is never closed");
            if (take('\\') && peek() != '\\' && peek() != quote) {
                throw_mistake(text_, at_ - 1, "in a name, only \\ and the quote can be escaped");
            }
            name += text_[at_++];
        }
        return name;
    }

    void element() {
        ++at_;
        PathNode node{.kind = Kind::all};
        if (peek() == '{') {
            read_filter(node);
        } else if (peek() != ']') {
            node.kind = Kind::index;
            const auto [end, error] =
                std::from_chars(text_.data() + at_, text_.data() + text_.size(), node.index);
            if (error == std::errc::result_out_of_range) fail("an index must fit 32 bits");
            if (error != std::errc{}) fail("expected an index, a {filter} or ]");
            at_ = static_cast<std::size_t>(end - text_.data());
        }
        if (!take(']')) fail("expected ]");
        add(std::move(node));
    }

    void read_filter(PathNode& node) {
        node.filter_value = take_literal(text_, at_);
        node.filter.emplace(node.filter_value.view());
    }

    void filtered(PathNode node) {
        read_filter(node);
        add(std::move(node));
    }

    void add(PathNode node) {
        node.text_end = at_ - start_;
        nodes_.push_back(std::move(node));
    }

    [[nodiscard]] char peek() const { return at_ < text_.size() ? text_[at_] : ' '; }

    [[nodiscard]] bool at_end() const {
        return peek() == ' ' || also_ends_name_.find(peek()) != std::string_view::npos;
    }

    bool take(char wanted) {
        if (peek() != wanted) return false;
        ++at_;
        return true;
    }

    [[noreturn]] void fail(std::string message, std::string hint = {}) const {
        throw_mistake(text_, at_, std::move(message), std::move(hint));
    }

    std::string_view text_;
    std::size_t start_;
    std::size_t at_;
    std::string_view also_ends_name_;
    std::vector<PathNode> nodes_;
};

}  // namespace

Path ParsedPath::take(std::string_view text, std::size_t& at) {
    PathParser parser{text, at, "=!<>~,"};
    auto parsed = std::make_shared<const ParsedPath>(parser.parse());
    at = parser.position();
    return Path{std::move(parsed)};
}

}  // namespace detail

Path::Path(std::string_view text) {
    detail::PathParser parser{text, 0, {}};
    parsed_ = std::make_shared<const detail::ParsedPath>(parser.parse());
    if (parser.position() != text.size()) {
        detail::throw_mistake(text, parser.position(), "a space ends the path",
                              "put a name with spaces in quotes");
    }
}

const std::string& Path::text() const noexcept { return parsed_->text; }

}  // namespace nbtflow
