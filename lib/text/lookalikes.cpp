// Chooses between the plain meaning of a JSON or YAML text and another tool's.
#include "text/lookalikes.hpp"

#include "text/format_table.hpp"

#include <algorithm>

namespace nbtflow::detail {

ParsedText read_plain_or_lookalike(const TextSource& source, const SyntaxTree& tree,
                                   TextFormat plain, PlainReader read_plain) {
    if (source.options.format || tree.roots().empty()) return read_plain(source, tree);
    const FormatRow& plain_row = format_row(plain);
    const auto rows = format_table();
    const auto other = std::ranges::find_if(rows, [&](const FormatRow& row) {
        return row.resembles != nullptr && is_name_for(row.format, plain_row.extensions[0]) &&
               row.resembles(tree);
    });
    if (other == rows.end()) return read_plain(source, tree);
    try {
        ParsedText parsed = read_plain(source, tree);
        const std::string name{other->name};
        source.warnings.note("this looks like a file in the format " + name +
                                 ", but is read as plain " + std::string{plain_row.name},
                             "--input-format " + name + " reads the NBT that it stands for");
        return parsed;
    } catch (const TextFault&) {
        source.warnings.clear();
    }
    return other->read(source);
}

}  // namespace nbtflow::detail
