// What the jobs that write text share.
#pragma once

#include <nbtflow/io/file_form.hpp>
#include <nbtflow/text/format.hpp>

#include <set>

namespace nbtflow::detail {

inline BinaryLayout layout_of(const FileForm& form) {
    return {form.dialect, form.multi, form.header_version};
}

/// A loss is told once for a whole job, not once for each of its documents.
class ToldLosses {
public:
    bool is_new(const Problem& loss) { return told_.insert(loss.message).second; }

private:
    std::set<std::string> told_;
};

}  // namespace nbtflow::detail
