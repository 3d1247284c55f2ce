// The browser's rows as text, and a small file to browse.
#pragma once

#include "browse/model/browser_model.hpp"
#include "support/small_world.hpp"

#include <nbtflow/text/parse.hpp>

namespace nbtflow::test {

using detail::BrowserModel;
using detail::BrowserRow;

/// {a:1b,l:[1s],s:"Hi"}
inline Bytes small_file() {
    return hex("0a0000 0100016101 0900016c 02 00000001 0001 08000173 0002 4869 00");
}

inline std::string hex_of(const std::string& snbt, Dialect dialect = Dialect::java) {
    return to_hex(parse_text(snbt, {.format = TextFormat::snbt, .dialect = dialect}).bytes);
}

/// A binary file in the browser.
struct Browsed {
    explicit Browsed(const std::string& snbt, Dialect dialect = Dialect::java,
                     const BrowseOptions& options = {})
        : model{scratch.write("x.nbt", hex(hex_of(snbt, dialect))), {.dialect = dialect}, options} {
    }

    [[nodiscard]] std::string bytes() { return to_hex(model.document_bytes(0, SIZE_MAX)); }

    Scratch scratch;
    BrowserModel model;
};

/// `name=value`, `name(count)` or `name!` for each row, after a dot for each level. The selected
/// one is in angle brackets.
inline std::string shown(BrowserModel& model, std::size_t count = 100) {
    std::string text;
    for (const BrowserRow& row : model.rows(count)) {
        text += text.empty() ? "" : " ";
        text.append(std::max<std::size_t>(row.route.size(), 1) - 1, '.');
        text += row.is_selected ? '<' + row.name + '>' : row.name;
        if (row.problem) text += '!';
        if (!row.value.empty()) text += '=' + row.value;
        if (row.count > 0U) text += '(' + std::to_string(row.count.value_or(0)) + ')';
    }
    return text;
}

}  // namespace nbtflow::test
