// Merges changes with a region's other chunks, and leaves no unused .mcc file behind.
#include "write/region_patch.hpp"
#include "region/internals.hpp"

#include "damage/region_survey.hpp"
#include "io/safe_files.hpp"
#include "region/layout.hpp"
#include "world/folder_layout.hpp"

#include <algorithm>
#include <charconv>
#include <ctime>

namespace nbtflow::detail {
namespace {

// An .mcc file can be removed only after its region is replaced. An empty file, named
// `.REGION.SLOT.nbtflow-mark`, tells the next run that this may not have happened.
constexpr std::string_view mark_suffix = ".nbtflow-mark";

/// Stands for a region that is yet to be made.
class NoBytes final : public FileBackend {
public:
    [[nodiscard]] FileStamp stamp() const override { return {}; }
    [[nodiscard]] std::size_t read_at(std::uint64_t /*offset*/,
                                      std::span<std::byte> /*buffer*/) const override {
        return 0;
    }
};

bool uses_external_file(const RegionReader& region, const RegionEntry* entry) {
    if (entry == nullptr || entry->fault != ChunkFault::none) return false;
    std::array<std::byte, chunk_header_bytes> head{};
    static_cast<void>(
        RegionAccess::read_at(region, std::uint64_t{entry->sector} * sector_bytes, head));
    return (head.back() & std::byte{external_flag}) != std::byte{0};
}

void mark_external_chunk(const std::string& region, ChunkPosition chunk, Backup* backup) {
    const std::string name = "." + region.substr(region.rfind('/') + 1) + "." +
                             std::to_string(RegionPosition::slot_of(chunk)) +
                             std::string{mark_suffix};
    make_empty_file(join_path(folder_of(region), name), backup);
}

void settle_mark(const std::string& folder, const std::string& name, Backup* backup) {
    const std::string stem = name.substr(1, name.size() - 1 - mark_suffix.size());
    const std::size_t dot = stem.rfind('.');
    std::uint32_t slot = RegionPosition::slots;
    std::from_chars(stem.data() + (dot + 1), stem.data() + stem.size(), slot);
    const std::string path = join_path(folder, stem.substr(0, dot));
    // Only the game's own name for a region is sure to own the .mcc files of its position.
    const RegionPosition position = RegionPosition::from_name(path).value_or(RegionPosition{});
    const std::string usual = "/" + region_name(position);
    if (slot < RegionPosition::slots && path.ends_with(usual) && path_exists(path)) {
        const RegionReader region{path};
        const RegionEntry* const entry = region.find(position.chunk(slot));
        const bool is_in_doubt = entry != nullptr && entry->fault != ChunkFault::none;
        if (!is_in_doubt && !uses_external_file(region, entry)) {
            remove_file(external_chunk_path(path, position.chunk(slot)), backup);
        }
    }
    remove_file(join_path(folder, name), backup);
}

/// A copy may have the name of another region.
ChunkPosition local_position(ChunkPosition chunk) {
    return RegionPosition{}.chunk(RegionPosition::slot_of(chunk));
}

}  // namespace

void settle_external_chunks(const std::string& folder, Backup* backup) {
    for (const std::string& name : names_in_folder(folder)) {
        if (name.starts_with('.') && name.ends_with(mark_suffix)) settle_mark(folder, name, backup);
    }
}

void commit_and_settle(RegionWriter& writer, const std::string& region,
                       std::span<const ChunkPosition> were_external, Backup* backup) {
    try {
        for (const ChunkPosition chunk : were_external) mark_external_chunk(region, chunk, backup);
        writer.commit();
    } catch (const Exception&) {
        settle_external_chunks(folder_of(region), backup);
        throw;
    }
    settle_external_chunks(folder_of(region), backup);
}

Problem oversized_chunk(const std::string& region, ChunkPosition chunk,
                        const std::string& objection) {
    return {.message = "it is too large for its region, but " + objection,
            .hint = "keep it under 1 MB when compressed",
            .file = region,
            .chunk = chunk};
}

std::int64_t time_now() noexcept { return std::time(nullptr); }

RegionPatch::RegionPatch(WriteSession& session, const InputFile& file)
    : session_(session),
      file_(file),
      region_(session.is_new(file) ? File{std::make_shared<NoBytes>(), file.path}
                                   : File::open(file.path),
              session.options().limits),
      game_(file.path) {
    if (!session.is_dry_run()) session.check_unchanged(file);
}

bool RegionPatch::is_external(ChunkPosition chunk) const {
    return uses_external_file(region_, region_.find(chunk));
}

std::unique_ptr<Patch> make_region_patch(WriteSession& session, const InputFile& file) {
    return std::make_unique<RegionPatch>(session, file);
}

void RegionPatch::apply(DocumentChange& change) {
    const ChunkPosition chunk = change.chunk.value_or(ChunkPosition{});
    changed.values += change.values;
    if (change.kind == ChangeKind::remove) {
        remove(chunk);
    } else if (!change.is_recoded || !is_external(chunk)) {
        replace(chunk, change.bytes, change.compression, change.saved_at);
    }
}

/// Only the writer brings the `.mcc` files along.
void RegionPatch::copy_unchanged() {
    const bool has_external_chunks = std::ranges::any_of(
        region_.entries(),
        [&](const RegionEntry& entry) { return uses_external_file(region_, &entry); });
    has_external_chunks ? write_copy() : session_.copy_bytes(file_);
}

bool RegionPatch::has_lost_chunks() const {
    return !RegionSurvey::find_lost(file_.path, session_.options()).empty();
}

void RegionPatch::carry_lost_chunks() {
    if (region_.size() == 0) return;
    std::uint64_t carried = 0;
    for (const auto& chunk : RegionSurvey::find_lost(file_.path, session_.options())) {
        if (removed_.contains(chunk.identity.position.value_or(ChunkPosition{}))) continue;
        RegionAccess::copy_unlisted(writer(), region_, chunk.sector);
        // The game leaves entities and POI behind in the ordinary course of things.
        if (chunk.identity.is_terrain) ++carried;
    }
    if (carried == 0) return;
    session_.tally().report(
        {.severity = Severity::warning,
         .error = {Errc::bad_region},
         .message = "the header lacks " + std::to_string(carried) +
                    (carried == 1 ? " chunk" : " chunks") + ", whose data is carried over",
         .hint = "`nbtflow repair --undelete` brings back what was deleted or lost",
         .file = file_.path});
}

RegionWriter& RegionPatch::writer() {
    if (writer_) return *writer_;
    const WriteTarget target = session_.target_of(file_);
    RegionWriter& writer = writer_.emplace(target.path, target.options);
    // Absent chunks have timestamps too.
    for (std::uint32_t slot = 0; slot < RegionPosition::slots; ++slot) {
        RegionAccess::stamp(writer, RegionPosition{}.chunk(slot), region_.saved_at(slot));
    }
    return writer;
}

/// Copies the chunks before `chunk`, or all that remain, and passes over `chunk` itself.
void RegionPatch::pass_to(std::optional<ChunkPosition> chunk) {
    while (passed_ < region_.entries().size()) {
        check_cancel(session_.options());
        const RegionEntry& entry = region_.entries()[passed_++];
        if (entry.position != chunk) {
            writer().copy(region_, entry);
            continue;
        }
        if (uses_external_file(region_, &entry)) were_external_.push_back(entry.position);
        return;
    }
}

bool RegionPatch::must_stay_inline(ChunkPosition chunk, BytesView data, Compression compression) {
    if (!is_oversized(data.size()) || is_external(chunk)) return false;
    const Limits& limits = session_.options().limits;
    Decompressor decompressor{limits};
    const DataVersion version =
        ChunkProbe{limits}.identify(decompressor.decompress(data, compression)).data_version;
    // Where the codec is unreadable as well, the place makes no difference.
    if (game_.reads(external_chunks, version) || !game_.reads(compression, version)) return false;
    if (allows_inline_) return true;
    // Only a chunk that was stored so shows that this world's server reads such chunks.
    const RegionEntry* const old = region_.find(chunk);
    if (Bytes buffer; old != nullptr && !session_.is_unchecked() &&
                      is_oversized(region_.read_stored(*old, buffer).data.size()))
        return true;
    session_.doubt(oversized_chunk(file_.path, chunk, game_.objection(external_chunks, version)));
    return false;
}

void RegionPatch::replace(ChunkPosition chunk, BytesView data, Compression compression,
                          std::int64_t saved_at) {
    const bool is_inline = must_stay_inline(chunk, data, compression);
    ++changed.documents;
    ++changed.chunks;
    if (session_.is_dry_run()) return;
    pass_to(chunk);
    if (is_inline)
        return RegionAccess::put_inline(writer(), local_position(chunk), data, compression,
                                        saved_at);
    writer().put_compressed(local_position(chunk), data, compression, saved_at);
}

void RegionPatch::remove(ChunkPosition chunk) {
    ++changed.documents;
    ++changed.chunks;
    if (session_.is_dry_run()) return;
    pass_to(chunk);
    removed_.add(chunk);
    RegionAccess::stamp(writer(), local_position(chunk), time_now());
}

void RegionPatch::prepare() {
    if (session_.is_dry_run()) return;
    pass_to(std::nullopt);
    if (!std::exchange(is_prepared_, true)) carry_lost_chunks();
    writer().prepare();
    session_.check_unchanged(file_);
}

void RegionPatch::write_copy() {
    prepare();
    for (const ChunkPosition chunk : were_external_) {
        session_.leave_out(external_chunk_path(file_.path, chunk));
    }
    writer().commit();
}

void RegionPatch::commit() {
    prepare();
    if (session_.is_in_place() && !were_external_.empty()) {
        commit_and_settle(writer(), file_.path, were_external_, session_.backup());
    } else if (!session_.is_dry_run()) {
        write_copy();
    }
    session_.count(file_, changed);
}

}  // namespace nbtflow::detail
