// A plain file or a pipe: binary NBT or text, with one root or several.
#include "damage/survey.hpp"
#include "repair/repair_file.hpp"
#include "stores/stores.hpp"
#include "world/folder_walk.hpp"
#include "write/file_patch.hpp"

namespace nbtflow::detail {
namespace {

class FileStore final : public Store {
public:
    FileStore(File opened, const InputFile& file, const InputOptions& options)
        : stored_{.file = until_cancelled(std::move(opened), options), .stored_bytes = file.size} {}

    void read(RecordRange /*range*/, ReadBuffers& /*buffers*/, const Take& take) const override {
        take({}, stored_);
    }

private:
    StoredRecord stored_;
};

}  // namespace

constinit const StoreType file_store{.kind = FileKind::document,
                                     .claims_name =
                                         [](std::string_view path) {
                                             return is_binary_name(path) ||
                                                    lower_extension(path) == ".snbt";
                                         },
                                     .open = open_as<FileStore>,
                                     .survey = survey_plain_file,
                                     .patch = make_file_patch,
                                     .repair = repair_plain_file};

}  // namespace nbtflow::detail
