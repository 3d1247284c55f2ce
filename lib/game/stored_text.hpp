// Where the text of a sign face, a page, a name or a command is stored.
#pragma once

#include "object_table.hpp"
#include "plain_text.hpp"

namespace nbtflow::detail {

/// It borrows from the document.
struct StoredText {
    /// Only a sign has several. One that is missing has Tag::end.
    std::vector<RawView> lines;
    TextForm form = TextForm::literal;
    Role role = Role::name;
};

/// As the column `text` has it: a command as it was typed, and anything else without its styles.
/// A sign has no blank lines above and below.
[[nodiscard]] std::string shown_text_of(const StoredText& text);

/// Of an object of the reader's whose role is Role::name or later. Throws for a sign's face of an
/// unknown shape.
[[nodiscard]] StoredText stored_text_of(ObjectTableReader& reader, const GameObject& object);

/// The second copy that a server with a chat filter shows to some players; mostly no lines.
[[nodiscard]] std::vector<RawView> filtered_lines_of(const GameObject& object);

/// Whether it is a page that can still be written on.
[[nodiscard]] bool is_draft_page(const ObjectTableReader& reader, const GameObject& object);

}  // namespace nbtflow::detail
