// A `.linear` region, whose chunks can only be read in order.
#include "region/sniff.hpp"
#include "stores/stores.hpp"
#include "world/folder_walk.hpp"

#include <nbtflow/region/linear_reader.hpp>

namespace nbtflow::detail {
namespace {

class LinearStore final : public Store {
public:
    LinearStore(File opened, const InputFile& /*file*/, const InputOptions& options)
        : region_(std::move(opened), options.limits), options_(options) {
        is_placed = region_.position().has_value();
        warns_of_position = !is_placed;
    }

    void read(RecordRange /*range*/, ReadBuffers& /*buffers*/, const Take& take) const override {
        for (Flow flow = Flow::proceed; flow != Flow::stop;) {
            check_cancel(options_);
            const LinearChunk* chunk = nullptr;
            try {
                chunk = region_.next();
            } catch (const Exception& exception) {
                flow = take({}, {.fault = exception.problem()});
                continue;
            }
            if (chunk == nullptr) return;
            if (!is_chosen(chunk->position, chunk->saved_at, options_)) continue;
            flow = take({chunk->position, chunk->saved_at},
                        {.data = chunk->bytes, .is_external = false, .codec = "zstd"});
        }
    }

private:
    mutable LinearReader region_;
    const InputOptions& options_;
};

}  // namespace

constinit const StoreType linear_store{
    .kind = FileKind::linear,
    .holds_chunks = true,
    .claims_name = [](std::string_view path) { return lower_extension(path) == ".linear"; },
    .claims_content = starts_like_linear,
    .open = open_as<LinearStore>,
    .refusal = ".linear regions can be read but not changed",
    .refusal_hint = "convert them to .mca with the server's own tool first"};

}  // namespace nbtflow::detail
