// XML's syntax, read by expat.
//
// XNBTEdit writes control characters and some ampersands raw, which expat would refuse, and line
// breaks that it would change. So expat gets a copy in which they are masked, and says only where
// each tag and text is. It never sees a reference, and it has no handler that could load a DTD.
#include "text/xml/xml_syntax.hpp"

#if defined(NBTFLOW_HAVE_EXPAT)

#include "text/characters.hpp"

#include <expat.h>

#include <memory>
#include <utility>

namespace nbtflow::detail {
namespace {

constexpr char masked(char c) noexcept {
    const bool is_control = static_cast<unsigned char>(c) < ' ';
    return c == '&' || (is_control && c != '\t' && c != '\n' && c != '\r') ? '_' : c;
}

/// Splits a tag that expat has found to be well formed.
XmlStartTag split_tag(std::string_view tag, std::size_t offset) {
    XmlStartTag result{offset, tag.substr(1, tag.find_first_of(" \t\r\n/>") - 1)};
    for (std::size_t at = 1 + result.element.size();;) {
        at = tag.find_first_not_of(blank_characters, at);
        if (tag[at] == '/' || tag[at] == '>') return result;
        const std::string_view key = tag.substr(at, tag.find_first_of(" \t\r\n=", at) - at);
        const std::size_t quote = tag.find_first_of("\"'", at);
        const std::size_t end = tag.find(tag[quote], quote + 1);
        const std::string_view value = tag.substr(quote + 1, end - quote - 1);
        if (key == "name") {
            result.name = value;
        } else if (key == "of") {
            result.of = value;
        } else if (key == "escaped") {
            if (value != "name" && value != "text" && value != "name text") {
                throw TextFault{offset + at, R"(escaped is "name", "text" or "name text")"};
            }
            result.escaped = value;
        } else if (!key.starts_with("xml")) {
            throw TextFault{
                offset + at,
                "unknown attribute " + shortened(key) + " in <" + shortened(result.element) + '>',
                "XNBTEdit's XML has name and of, and values stand between the tags"};
        }
        at = end + 1;
    }
}

class ExpatWalk {
public:
    /// Without `out`, the walk ends at the root's start tag.
    ExpatWalk(std::string_view text, std::size_t start, XmlElements* out)
        : parser_(XML_ParserCreate("UTF-8"), XML_ParserFree),
          text_(text),
          start_(start),
          out_(out) {
        XML_Parser parser = parser_.get();
        if (parser == nullptr) throw std::bad_alloc{};
        XML_SetUserData(parser, this);
        XML_SetElementHandler(parser, handler<&ExpatWalk::on_start>, handler<&ExpatWalk::on_end>);
        XML_SetCharacterDataHandler(parser, handler<&ExpatWalk::on_text>);
        XML_SetCdataSectionHandler(parser, handler<&ExpatWalk::on_cdata>,
                                   handler<&ExpatWalk::on_cdata>);
        XML_SetAttlistDeclHandler(parser, handler<&ExpatWalk::on_declared_attribute>);
        XML_SetEntityDeclHandler(parser, [](void* walk, const XML_Char* name, auto...) {
            static_cast<ExpatWalk*>(walk)->guarded([&](ExpatWalk& self) { self.on_entity(name); });
        });
    }

    void run() {
        // Pieces double: a root may be one of many, and expat rereads a token that a piece cuts.
        constexpr std::size_t largest_piece = std::size_t{64} << 20U;
        std::size_t size = 256;
        for (std::string_view rest = text_.substr(start_); !is_done_;) {
            const std::string_view piece = rest.substr(0, size);
            rest.remove_prefix(piece.size());
            auto* const copy =
                static_cast<char*>(XML_GetBuffer(parser_.get(), static_cast<int>(size)));
            if (copy == nullptr) throw std::bad_alloc{};
            std::transform(piece.begin(), piece.end(), copy, masked);
            const XML_Status status = XML_ParseBuffer(parser_.get(), static_cast<int>(piece.size()),
                                                      rest.empty() ? 1 : 0);
            if (thrown_) std::rethrow_exception(thrown_);
            if (status != XML_STATUS_OK && !is_done_) refuse();
            size = std::min(2 * size, largest_piece);
        }
    }

    [[nodiscard]] const XmlStartTag& last_tag() const noexcept { return tag_; }
    [[nodiscard]] std::size_t end() const noexcept { return end_; }

private:
    /// No exception may pass through expat.
    template <class Step>
    void guarded(Step step) noexcept {
        if (is_done_) return;
        try {
            step(*this);
        } catch (...) {
            thrown_ = std::current_exception();
            is_done_ = true;
        }
        if (is_done_) XML_StopParser(parser_.get(), XML_FALSE);
    }

    template <void (ExpatWalk::*Step)(), class... Unused>
    static void handler(void* walk, Unused... /*decoded*/) noexcept {
        static_cast<ExpatWalk*>(walk)->guarded([](ExpatWalk& self) { (self.*Step)(); });
    }

    [[nodiscard]] std::size_t offset() const noexcept {
        const XML_Index index = std::max<XML_Index>(XML_GetCurrentByteIndex(parser_.get()), 0);
        return start_ + static_cast<std::size_t>(index);
    }

    [[nodiscard]] std::string_view current() const {
        return text_.substr(offset(),
                            static_cast<std::size_t>(XML_GetCurrentByteCount(parser_.get())));
    }

    void on_start() {
        flush_text();
        tag_ = split_tag(current(), offset());
        end_ = offset() + current().size();
        if (out_ != nullptr) out_->begin(tag_);
        is_done_ = out_ == nullptr;
    }

    void on_end() {
        flush_text();
        end_ = std::max(end_, offset() + current().size());
        out_->end();
        is_done_ = out_->open_element().empty();
    }

    /// Pieces that touch are joined, since expat may cut a reference or a CRLF.
    void on_text() {
        const std::string_view piece = current();
        if (pending_.empty() || pending_.data() + pending_.size() != piece.data()) {
            flush_text();
            pending_ = piece;
        } else {
            pending_ = {pending_.data(), pending_.size() + piece.size()};
        }
    }

    void on_cdata() {
        flush_text();
        in_cdata_ = !in_cdata_;
    }

    void flush_text() {
        if (!pending_.empty()) out_->text(std::exchange(pending_, {}), in_cdata_);
    }

    /// At each element, expat goes through all the attributes that are declared for it.
    void on_declared_attribute() {
        constexpr std::size_t most = 100;
        if (++declared_attributes_ <= most) return;
        throw TextFault{offset(), "the file declares too many attributes",
                        "delete the DOCTYPE, which nbtflow does not use"};
    }

    [[noreturn]] void on_entity(std::string_view name) const {
        throw TextFault{
            offset(),
            "the file declares the entity " + shortened(name) + ", and nbtflow never expands one",
            "write its text where it is used, and delete the declaration"};
    }

    [[noreturn]] void refuse() const {
        const XML_Error error = XML_GetErrorCode(parser_.get());
        if (error == XML_ERROR_NO_MEMORY) throw std::bad_alloc{};
        const std::string open{out_ != nullptr ? out_->open_element() : ""};
        if (!open.empty() && error == XML_ERROR_TAG_MISMATCH) {
            throw TextFault{offset(), "expected </" + open + '>'};
        }
        if (!open.empty() && error == XML_ERROR_NO_ELEMENTS) {
            throw TextFault{text_.size(), "expected </" + open + ">, found the end of the text"};
        }
        if (error == XML_ERROR_INVALID_TOKEN) {
            throw TextFault{offset(),
                            "XML does not allow " + character_at(text_, offset()) + " here",
                            open == "string" ? "write &lt; for a < and &gt; for a >" : ""};
        }
        throw TextFault{offset(),
                        std::string{"the XML is not well formed: "} + XML_ErrorString(error)};
    }

    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_;
    std::string_view text_;
    std::size_t start_;
    XmlElements* out_;
    XmlStartTag tag_;
    std::string_view pending_;
    std::exception_ptr thrown_;
    std::size_t end_ = 0;
    std::size_t declared_attributes_ = 0;
    bool in_cdata_ = false;
    bool is_done_ = false;
};

}  // namespace

XmlStartTag find_xml_root(std::string_view text, std::size_t start) {
    ExpatWalk walk{text, start, nullptr};
    walk.run();
    return walk.last_tag();
}

std::size_t read_any_xml(std::string_view text, std::size_t start, XmlElements& out) {
    ExpatWalk walk{text, start, &out};
    walk.run();
    return walk.end();
}

}  // namespace nbtflow::detail

#else

namespace nbtflow::detail {

XmlStartTag find_xml_root(std::string_view /*text*/, std::size_t /*start*/) {
    throw TextFault{TextFault::nowhere,
                    "this build lacks the feature 'expat', which reads XML",
                    {},
                    {Errc::unsupported}};
}

std::size_t read_any_xml(std::string_view text, std::size_t start, XmlElements& /*out*/) {
    return find_xml_root(text, start).offset;
}

}  // namespace nbtflow::detail

#endif
