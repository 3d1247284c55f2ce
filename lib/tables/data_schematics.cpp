// Looks for a document's file, or a folder around it, among the inputs.
#include "tables/data_schematics.hpp"

#include "game/bedrock/shapes.hpp"
#include "game/schematics/schematic.hpp"
#include "world/folder_layout.hpp"
#include "world/tally.hpp"

#include <algorithm>

namespace nbtflow::detail {

DataSchematics::DataSchematics(const GameTable& table, const Inputs& inputs,
                               const InputOptions& options)
    : wants_all_(std::ranges::count(options.parts, WorldPart::data) > 0 &&
                 std::ranges::count(table.folders, Folder::data) == 0) {
    for (const std::string& input : InputsAccess::names(inputs)) {
        std::string name = without_closing_slashes(input);
        if (name_of(name).starts_with(bedrock_template_prefix) ||
            role_of_folder(name).part == WorldPart::data) {
            named_.insert(std::move(name));
        }
    }
}

bool DataSchematics::is_named(std::string_view file) const {
    while (!named_.contains(file)) {
        const std::size_t slash = file.rfind('/');
        if (slash == std::string_view::npos) return false;
        file = file.substr(0, slash);
    }
    return true;
}

bool DataSchematics::is_asked_for(const GameDocument& document) const {
    if (document.folder != Folder::data || !(wants_all_ || is_named(document.origin.file)))
        return false;
    GameDocument loose = document;
    loose.folder = Folder::none;
    return loose.is_schematic() && Schematic::recognize(loose);
}

}  // namespace nbtflow::detail
