// Loads a whole file without a second copy of it.
#pragma once

#include <nbtflow/io/load_file.hpp>

#include <memory>

namespace nbtflow::detail {

/// What FileContent holds, with the bytes left where they were read or inflated.
struct HeldFile {
    FileForm form;
    bool is_text = false;
    BytesView bytes;
    /// The bytes last as long as this does.
    std::shared_ptr<const void> owner;
};

/// As load_file().
[[nodiscard]] HeldFile hold_file(Bytes stored, const std::string& name, const LoadOptions& options);

}  // namespace nbtflow::detail
