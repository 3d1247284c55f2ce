// Reads XML one document at a time: the fast way if that works, and else with expat.
#include "text/line_formats.hpp"
#include "text/xml/xml.hpp"
#include "text/xml/xml_syntax.hpp"

namespace nbtflow::detail {
namespace {

/// The offset of the next thing that is neither blank nor a whole comment, or the text's size.
std::size_t after_comments(std::string_view text, std::size_t offset) noexcept {
    for (;;) {
        offset = std::min(text.find_first_not_of(blank_characters, offset), text.size());
        if (!text.substr(offset).starts_with("<!--")) return offset;
        const std::size_t end = text.find("-->", offset + 4);
        if (end == std::string_view::npos) return offset;
        offset = end + 3;
    }
}

class XmlReader {
public:
    explicit XmlReader(const TextSource& source)
        : source_(source),
          line_end_(line_end_of(source.text)),
          out_(source.dialect(), source.options.limits, source.text.size() / 16) {}

    ParsedText read() {
        const std::string_view text = source_.text;
        const bool multi = source_.options.multi;
        std::size_t offset = after_comments(text, 0);
        if (!multi) offset = after_comments(text, read_document(offset));
        while (multi && offset < text.size()) offset = after_comments(text, read_document(offset));
        if (offset < text.size()) {
            throw TextFault{offset, "expected the end of the text, since the root has ended",
                            text.substr(offset).starts_with("<?xml")
                                ? "--multi reads several documents"
                                : "there may be one end tag too many above"};
        }
        return {out_.take(), {source_.dialect(), multi}, TextFormat::xml};
    }

private:
    std::size_t read_document(std::size_t start) {
        const std::string_view text = source_.text;
        const XmlStartTag root = find_xml_root(text, start);
        std::optional<std::size_t> end = attempt(root, [&](XmlElements& elements) {
            return read_plain_xml(text, root.offset, elements, out_);
        });
        if (!end) {
            end = attempt(
                root, [&](XmlElements& elements) { return read_any_xml(text, start, elements); });
        }
        out_.keep_root();
        return *end;
    }

    template <class Read>
    std::optional<std::size_t> attempt(const XmlStartTag& root, Read read) {
        XmlElements elements{source_.text, line_end_, source_.options.limits, out_};
        std::optional<std::size_t> end;
        try {
            out_.root(elements.name_of(root), Builder::Lists::uniform,
                      [&] { end = read(elements); });
        } catch (TextFault& fault) {
            if (fault.offset == TextFault::nowhere) fault.offset = elements.offset();
            throw;
        }
        if (end) source_.warnings.add(elements.warnings());
        return end;
    }

    TextSource source_;
    std::string_view line_end_;
    Builder out_;
};

}  // namespace

std::optional<ParsedText> read_if_marked_xml(const TextSource& source) {
    const std::string_view start = source.text.substr(after_comments(source.text, 0));
    for (const std::string_view mark : {"<?xml ", "<!DOCTYPE ", "<compound"}) {
        if (start.starts_with(mark)) return read_xml(source);
    }
    return std::nullopt;
}

ParsedText read_xml(const TextSource& source) { return XmlReader{source}.read(); }

}  // namespace nbtflow::detail
