// Gives the chunks of regions another codec, and drops unused sectors.
#include <nbtflow/jobs/region_jobs.hpp>

#include "jobs/region_patch.hpp"
#include "jobs/rewrite_pass.hpp"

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

}  // namespace

RewriteStats recompress(Compression compression, const std::vector<std::string>& inputs,
                        const InputOptions& options, const Destination& destination) {
    static_cast<void>(compress({}, compression));  // Throws now if the build lacks the codec.
    detail::WriteSession session{inputs, options, destination};
    std::vector<InputFile> regions = session.files();
    std::erase_if(regions, [](const InputFile& file) { return file.kind != FileKind::region; });
    if (regions.empty() && session.tally().stats.errors == 0) {
        throw Exception{Errc::usage, "no input: found no region file",
                        "convert changes the compression of other files"};
    }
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
