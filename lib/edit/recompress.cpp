// Gives the chunks of regions another codec, and drops unused sectors.
#include <nbtflow/jobs/region_jobs.hpp>

#include "damage/chunk_probe.hpp"
#include "write/region_patch.hpp"
#include "write/rewrite_pass.hpp"

namespace nbtflow {
namespace {

/// A damaged header may hide chunks in the sectors that seem unused, so those are left for a
/// repair.
void drop_unused_sectors(detail::WriteSession& session, const InputFile& file) {
    if (session.is_counted(file) || file.size <= RegionReader::header_bytes) return;
    std::optional<detail::RegionPatch> patch;
    try {
        patch.emplace(session, file);
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::changed) throw;
        return;  // The pass has reported it.
    }
    std::uint64_t used = RegionReader::header_bytes;
    for (const RegionEntry& entry : patch->region().entries()) {
        if (entry.fault != ChunkFault::none) return;
        used += std::uint64_t{entry.sectors} * RegionReader::sector_bytes;
    }
    // A header that was wiped looks like one whose chunks were all deleted.
    if (patch->region().entries().empty() || patch->region().size() <= used) return;
    if (patch->has_lost_chunks()) return;
    session.announce(file, {},
                     std::to_string(patch->region().size() - used) + " unused bytes dropped");
    patch->commit();
}

/// Ends the scan at the first chunk whose game could not read it in the new codec.
class OldChunkFinder : public DocumentVisitor {
public:
    OldChunkFinder(Compression compression, const Limits& limits, std::optional<Problem>& found)
        : compression_(compression), probe_(limits), found_(found) {}

    void visit(const Document& document) override {
        const detail::StorageFeature* const feature = detail::feature_of(compression_);
        if (first_ || feature == nullptr || document.form.compression == compression_) return;
        if (file_ != document.file) game_ = detail::GameVersion{file_ = document.file};
        const detail::DataVersion version = probe_.identify(document.bytes).data_version;
        if (game_.reads(*feature, version)) return;
        first_ = Problem{.error = {Errc::usage},
                         .message = game_.objection(*feature, version),
                         .hint = "every game reads --compression zlib",
                         .file = file_,
                         .chunk = document.chunk};
    }

    std::function<Flow()> take_output() override {
        if (!first_) return {};
        return [&found = found_, problem = std::exchange(first_, {})] {
            found = problem;
            return Flow::stop;
        };
    }

private:
    Compression compression_;
    detail::ChunkProbe probe_;
    std::optional<Problem>& found_;
    std::optional<Problem> first_;
    std::string file_;
    detail::GameVersion game_{""};
};

/// A copy may be meant for a newer game, so it gets only a warning.
void doubt_codec(detail::WriteSession& session, std::vector<InputFile> regions,
                 Compression compression) {
    const detail::StorageFeature* const feature = detail::feature_of(compression);
    if (feature == nullptr) return;
    // Where level.dat vouches for the codec, no chunk needs to be read twice.
    std::map<std::string, bool> vouches;
    std::erase_if(regions, [&](const InputFile& file) {
        const auto [world, is_new] = vouches.try_emplace(file.world);
        if (is_new)
            world->second = detail::GameVersion{file.path}.of_world() >= feature->first_version;
        return world->second;
    });
    if (regions.empty()) return;
    InputOptions quiet = session.options();
    quiet.strict = false;
    quiet.on_problem = [](const Problem&) {};  // The pass that writes reports them.
    quiet.on_progress = {};
    std::optional<Problem> found;
    visit_inputs(std::move(regions), quiet, [&] {
        return std::make_unique<OldChunkFinder>(compression, quiet.limits, found);
    });
    if (!found) return;
    if (session.is_dry_run() || session.is_in_place()) return session.doubt(*found);
    found->severity = Severity::warning;
    session.tally().report(*found);
}

}  // namespace

RewriteStats recompress(Compression compression, const std::vector<std::string>& inputs,
                        const InputOptions& options, const Destination& destination) {
    static_cast<void>(compress({}, compression));  // Throws now if the build lacks the codec.
    detail::WriteSession session{inputs, options, destination};
    std::vector<InputFile> regions = session.files();
    std::erase_if(regions, [](const InputFile& file) { return !detail::is_region_file(file); });
    if (regions.empty() && session.tally().stats.errors == 0) {
        throw Exception{Errc::usage, "no input: found no region file",
                        "convert changes the compression of other files"};
    }
    doubt_codec(session, regions, compression);
    const Rewriter recode = [compression](const Document& document) {
        if (document.form.compression == compression) return Verdict{};
        return Verdict{ChangeKind::replace, {document.bytes.begin(), document.bytes.end()}};
    };
    detail::run_rewrite_pass(
        session, regions, [&] { return Rewriter{recode}; }, compression);
    for (const InputFile& file : regions) {
        if (!session.tally().has_ended())
            session.attempt([&] { drop_unused_sectors(session, file); });
    }
    return session.finish();
}

}  // namespace nbtflow
