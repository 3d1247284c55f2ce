// The selected row as SNBT, and as bytes.
#include "browse/model/browser_model.hpp"

#include <nbtflow/text/printer.hpp>

#include <algorithm>

namespace nbtflow::detail {

CappedText BrowserModel::snbt(std::size_t most_bytes) {
    const OpenDocument& document = *selected_document().document();
    const RawView& value = cursor_.node().value();
    // A number takes at most eight bytes for each character, and the printer runs a little ahead.
    constexpr std::size_t printed_ahead = std::size_t{1} << 20;
    const bool reads_all = most_bytes >= value.bytes.size() / 8;
    document.current.fetch(value.bytes.first(
        reads_all ? value.bytes.size()
                  : std::min(value.bytes.size(), 8 * most_bytes + printed_ahead)));

    CappedText shown;
    const auto take = [&](BytesView piece) {
        shown.text += to_chars(piece);
        // The line's end after the value does not count.
        shown.is_cut = !shown.text.empty() && shown.text.size() - 1 > most_bytes;
        return !shown.is_cut;
    };
    try {
        Printer printer{take, {.layout = {.dialect = value.dialect}, .limits = options_.limits}};
        Reader reader{value};
        for (const Event& event : reader) printer(event);
        printer.finish();
    } catch (const Exception&) {
        if (!shown.is_cut) throw;
    }
    std::size_t size = shown.is_cut ? most_bytes : std::max<std::size_t>(shown.text.size(), 1) - 1;
    while (size > 0 && (static_cast<unsigned char>(shown.text[size]) & 0xc0U) == 0x80U) --size;
    shown.text.resize(size);
    return shown;
}

ByteSpan BrowserModel::span() {
    const BytesView all = selected_document().document()->current.bytes;
    BrowserNode& node = cursor_.node();
    const BytesView value = node.value().bytes;
    const BytesView stored = node.kind() == RowKind::value
                                 ? node.stored()
                                 : BytesView{all.data(), value.data() + value.size()};
    const auto begin = static_cast<std::size_t>(stored.data() - all.data());
    return {all.size(), begin, static_cast<std::size_t>(value.data() - all.data()),
            begin + stored.size()};
}

BytesView BrowserModel::document_bytes(std::size_t offset, std::size_t count) {
    const DocumentVersion& version = selected_document().document()->current;
    const BytesView rest = version.bytes.subspan(std::min(offset, version.bytes.size()));
    const BytesView part = rest.first(std::min(count, rest.size()));
    version.fetch(part);
    return part;
}

}  // namespace nbtflow::detail
