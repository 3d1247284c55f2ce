// The browser's ways to save: in place, as a copy, and as files for the user to take.
#include "browse/model/browser_model.hpp"

#include "io/paths.hpp"
#include "world/database_path.hpp"

#include <algorithm>

namespace nbtflow::detail {

bool BrowserModel::has_unsaved() const {
    return std::any_of(edited_.begin(), edited_.end(),
                       [](const auto& document) { return document->is_unsaved(); });
}

std::string BrowserModel::save(const std::string& copy) {
    check_writable();
    BrowseOptions saving = saving_;
    if (!copy.empty()) saving.output = copy;
    std::string warning = save_documents(edited_, input(), options_, saving, last_copy_);
    if (!saving.output.empty()) last_copy_ = saving.output;
    for (const Route& route : edited_routes_) {
        OpenDocument& document = *cursor_.at(route).document();
        const auto version = rejoined_chunk(document, input(), saving.output, options_);
        if (!version) continue;
        show(route, *version, Route{cursor_.route()});
        (saving.output.empty() ? document.stored : document.copied) = document.saved = *version;
    }
    return warning;
}

HandedFiles BrowserModel::changed_files(const std::string& scratch) {
    HandedFiles handed =
        hand_over_changes(edited_, {input(), options_, scratch, saving_.unchecked}, handed_);
    offered_.clear();
    for (const HandedFile& file : handed.files) offered_.insert(file.path);
    offered_versions_.clear();
    for (const auto& document : edited_) offered_versions_.push_back(document->current);
    return handed;
}

void BrowserModel::mark_saved() {
    handed_.insert(offered_.begin(), offered_.end());
    for (std::size_t index = 0; index < offered_versions_.size(); ++index)
        edited_[index]->saved = offered_versions_[index];
}

HandedFiles BrowserModel::converted(const std::string& name, const ConvertOptions& options,
                                    const std::string& scratch) {
    const BrowserNode& node = selected_document();
    const bool is_whole_file = node.parent() == nullptr || node.parent()->kind() == RowKind::folder;
    const HandOver from{input(), options_, scratch, saving_.unchecked};
    return is_whole_file && !DatabasePath::parse(node.file())
               ? hand_over_file(node.document(), from, name, options)
               : hand_over_document(*node.document(), from, name, options);
}

}  // namespace nbtflow::detail
