// Saving for a front end that hands files to the user, and cannot write to its input.
#pragma once

#include "browse/model/open_document.hpp"

#include <nbtflow/jobs/convert.hpp>

#include <set>

namespace nbtflow::detail {

struct HandedFile {
    /// Below the input, as in `region/r.0.0.mca`. If the input is one file, beside it.
    std::string path;
    Bytes bytes{};
    /// The user is to delete it, as a `.mcc` file that its region no longer uses.
    bool is_removed = false;
};

struct HandedFiles {
    /// In the order of their paths.
    std::vector<HandedFile> files;
    /// Warnings and notes.
    std::vector<Problem> problems;
};

/// The browser's input, and a folder that can be written, which is left as it was.
struct HandOver {
    const std::string& input;
    const InputOptions& options;
    const std::string& scratch;
    /// As in Destination.
    bool unchecked = false;
};

/// The files that differ from the input's, and the input's own for each other path that the user
/// has been given before.
[[nodiscard]] HandedFiles hand_over_changes(const OpenDocuments& documents, const HandOver& from,
                                            const std::set<std::string>& handed_before);

/// What convert() makes of the file whose one document this is, with its edits.
[[nodiscard]] HandedFiles hand_over_file(const std::shared_ptr<OpenDocument>& document,
                                         const HandOver& from, const std::string& name,
                                         const ConvertOptions& options);

/// The same for a chunk, a database's record, or one of several roots.
[[nodiscard]] HandedFiles hand_over_document(const OpenDocument& document, const HandOver& from,
                                             const std::string& name,
                                             const ConvertOptions& options);

}  // namespace nbtflow::detail
