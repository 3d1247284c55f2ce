// YAML's syntax, read by libyaml.
#include "text/yaml/yaml.hpp"

#if defined(NBTFLOW_HAVE_YAML)

#include <yaml.h>

#include <map>

namespace nbtflow::detail {
namespace {

std::string_view yaml_text(const yaml_char_t* text) {
    return text == nullptr ? std::string_view{} : reinterpret_cast<const char*>(text);
}

class YamlCollector {
public:
    using Kind = SyntaxNode::Kind;

    YamlCollector(std::string_view text, SyntaxTree& tree) : text_(text), tree_(tree) {
        if (yaml_parser_initialize(&parser_) == 0) throw std::bad_alloc{};
        yaml_parser_set_encoding(&parser_, YAML_UTF8_ENCODING);
        yaml_parser_set_input_string(&parser_, reinterpret_cast<const yaml_char_t*>(text.data()),
                                     text.size());
    }
    YamlCollector(const YamlCollector&) = delete;
    YamlCollector& operator=(const YamlCollector&) = delete;
    ~YamlCollector() {
        yaml_event_delete(&event_);
        yaml_parser_delete(&parser_);
    }

    void collect() {
        do {
            yaml_event_delete(&event_);
            if (yaml_parser_parse(&parser_, &event_) == 0) throw fault();
            take_event();
        } while (event_.type != YAML_STREAM_END_EVENT);
    }

private:
    void take_event() {
        const auto& data = event_.data;
        switch (event_.type) {
            case YAML_SCALAR_EVENT: return add_scalar();
            case YAML_SEQUENCE_START_EVENT:
                return open(Kind::sequence, data.sequence_start.tag, data.sequence_start.anchor);
            case YAML_MAPPING_START_EVENT:
                return open(Kind::mapping, data.mapping_start.tag, data.mapping_start.anchor);
            case YAML_SEQUENCE_END_EVENT:
            case YAML_MAPPING_END_EVENT: return close();
            case YAML_ALIAS_EVENT: return add_alias(yaml_text(data.alias.anchor));
            case YAML_DOCUMENT_END_EVENT: return anchors_.clear();
            default: return;
        }
    }

    SyntaxTree::Index add(Kind kind, const yaml_char_t* tag, std::string_view text = {}) {
        const auto node = tree_.add(kind, offset_of(event_.start_mark), text);
        if (tag != nullptr) tree_.set_label(node, yaml_text(tag));
        return node;
    }

    void add_scalar() {
        const auto& scalar = event_.data.scalar;
        const Kind kind = scalar.style == YAML_PLAIN_SCALAR_STYLE ? Kind::plain : Kind::quoted;
        const auto node =
            add(kind, scalar.tag, {reinterpret_cast<const char*>(scalar.value), scalar.length});
        if (scalar.anchor != nullptr) anchors_[std::string{yaml_text(scalar.anchor)}] = node;
    }

    void open(Kind kind, const yaml_char_t* tag, const yaml_char_t* anchor) {
        add(kind, tag);
        open_anchors_.emplace_back(yaml_text(anchor));
    }

    /// An anchor counts from the end of its node, so that no value can hold itself.
    void close() {
        const auto node = tree_.close();
        if (!open_anchors_.back().empty()) anchors_[open_anchors_.back()] = node;
        open_anchors_.pop_back();
    }

    void add_alias(std::string_view name) {
        const std::size_t offset = offset_of(event_.start_mark);
        const auto found = anchors_.find(name);
        if (found == anchors_.end()) {
            throw TextFault{offset, "no finished value has the anchor &" + shortened(name)};
        }
        tree_.add_alias(offset, found->second);
    }

    /// libyaml's marks count characters, and seldom step back by more than a few.
    std::size_t offset_of(const yaml_mark_t& mark) {
        const auto continues = [&] {
            return byte_ < text_.size() &&
                   (static_cast<unsigned char>(text_[byte_]) & 0xc0U) == 0x80;
        };
        for (; character_ < mark.index && byte_ < text_.size(); ++character_) {
            for (++byte_; continues();) ++byte_;
        }
        for (; character_ > mark.index; --character_) {
            for (--byte_; continues();) --byte_;
        }
        return byte_;
    }

    TextFault fault() {
        if (parser_.error == YAML_MEMORY_ERROR) throw std::bad_alloc{};
        const bool in_bytes = parser_.error == YAML_READER_ERROR;
        const std::size_t offset =
            in_bytes ? parser_.problem_offset : offset_of(parser_.problem_mark);
        std::string message = "invalid YAML: " + std::string{parser_.problem};
        if (parser_.context != nullptr) {
            message.append(" ").append(parser_.context);
            message += " from line " + std::to_string(parser_.context_mark.line + 1);
        }
        const std::string_view rest = text_.substr(std::min(offset, text_.size()));
        std::string hint;
        if (rest.starts_with('\t')) hint = "YAML is indented with spaces, not tabs";
        if (rest.starts_with("```")) hint = "remove the Markdown fence around the text";
        return {offset, std::move(message), std::move(hint)};
    }

    std::string_view text_;
    SyntaxTree& tree_;
    yaml_parser_t parser_{};
    yaml_event_t event_{};
    std::map<std::string, SyntaxTree::Index, std::less<>> anchors_;
    std::vector<std::string> open_anchors_;
    std::size_t character_ = 0;
    std::size_t byte_ = 0;
};

}  // namespace

SyntaxTree parse_yaml_syntax(std::string_view text, const Limits& limits) {
    SyntaxTree tree{limits, 2};
    if (!text.empty()) YamlCollector{text, tree}.collect();
    return tree;
}

}  // namespace nbtflow::detail

#else

nbtflow::detail::SyntaxTree nbtflow::detail::parse_yaml_syntax(std::string_view /*text*/,
                                                               const Limits& /*limits*/) {
    throw TextFault{TextFault::nowhere,
                    "this build lacks the feature 'yaml', which reads YAML",
                    {},
                    {Errc::unsupported}};
}

#endif
