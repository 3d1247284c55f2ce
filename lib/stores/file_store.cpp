// A plain file or a pipe: binary NBT or text, with one root or several. In a world of Alpha, one
// chunk.
#include "damage/survey.hpp"
#include "repair/repair_file.hpp"
#include "stores/stores.hpp"
#include "world/alpha_chunks.hpp"
#include "world/folder_walk.hpp"
#include "write/file_patch.hpp"

namespace nbtflow::detail {
namespace {

class FileStore final : public Store {
public:
    FileStore(File opened, const InputFile& file, const InputOptions& options)
        : stored_{.file = until_cancelled(std::move(opened), options), .stored_bytes = file.size},
          record_{.chunk = alpha_chunk_of(file)} {
        if (!record_.chunk) return;
        record_.saved_at = status_of(file.path).stamp.modified_at / 1'000'000'000;
        is_chosen_ = is_chosen(*record_.chunk, record_.saved_at, options);
    }

    void read(RecordRange /*range*/, ReadBuffers& /*buffers*/, const Take& take) const override {
        if (is_chosen_) take(record_, stored_);
    }

private:
    StoredRecord stored_;
    Record record_;
    bool is_chosen_ = true;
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
