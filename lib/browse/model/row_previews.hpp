// Says what a row is in the game: a stack, a block entity, a section, a player's file and so on.
#pragma once

#include "browse/model/browser_node.hpp"

#include <nbtflow/game/object_view.hpp>

namespace nbtflow::detail {

/// It shows what the tables' decoders make of a document. A preview is only a help, so what they
/// cannot read has none, and is no error.
class RowPreviews {
public:
    RowPreviews();
    RowPreviews(const RowPreviews&) = delete;
    RowPreviews& operator=(const RowPreviews&) = delete;
    ~RowPreviews();

    /// As BrowserRow::preview. It decodes the node's document once for each version, unless that is
    /// large: then it looks at the row's own bytes alone.
    [[nodiscard]] std::string of(BrowserNode& node);

    /// The name that `usercache.json` has for the UUID in a file's name, or nothing.
    [[nodiscard]] std::string player_of(const BrowserNode& node);

    /// As GameModel::objects(), whatever the document's size. They last until the next call.
    [[nodiscard]] std::span<const ObjectView> objects_in(const OpenDocument& document);

private:
    class Decoders;

    DocumentPreviews& previews_in(OpenDocument& document);
    std::string of_compound(BrowserNode& node);
    std::string of_section(BrowserNode& node);
    std::string of_uuid(const BrowserNode& node);

    std::unique_ptr<Decoders> decoders_;
};

}  // namespace nbtflow::detail
