// Opens a file of a comparison, and reads its documents by number.
#include "compare/diff_sides.hpp"

namespace nbtflow::detail {

DiffSide::DiffSide(const InputFile* file, Tally& tally) : file_(file), options_(tally.options()) {
    if (file == nullptr) return;
    // One chosen chunk is a document like any other.
    holds_chunks_ = file->kind != FileKind::document && !options_.chunk;
    if (holds_chunks_ && file->kind == FileKind::region) {
        region_.emplace(file->path, options_.limits);
        slots_.resize(RegionPosition::slots);
        for (const RegionEntry& entry : region_->entries()) {
            slots_[RegionPosition::slot_of(entry.position)] = &entry;
        }
        return;
    }
    for (HeldDocument& document : hold_documents(*file, tally)) {
        holds_chunks_ = document.chunk && !options_.chunk;
        const auto number = holds_chunks_ ? RegionPosition::slot_of(*document.chunk) : end();
        held_.emplace(number, std::move(document));
    }
}

std::uint32_t DiffSide::end() const noexcept {
    if (region_) return region_->entries().empty() ? 0 : RegionPosition::slots;
    return held_.empty() ? 0 : held_.rbegin()->first + 1;
}

std::optional<DiffSide::Entry> DiffSide::entry(std::uint32_t number) const {
    if (!region_) {
        const auto found = held_.find(number);
        return found == held_.end() ? std::nullopt : std::optional{Entry{found->second.chunk}};
    }
    const RegionEntry* const entry = slots_[number];
    if (entry == nullptr) return std::nullopt;
    return Entry{entry->position, admits(options_, entry->position, entry->saved_at)};
}

void DiffSide::fetch(std::uint32_t number, Buffers& buffers) const {
    buffers.chunk.reset();
    if (!region_) return;
    buffers.chunk = region_->read_stored(*slots_[number], buffers.stored);
    if (buffers.chunk->fault != ChunkFault::none)
        throw Exception{region_->describe(*buffers.chunk)};
}

RawView DiffSide::root(std::uint32_t number, Buffers& buffers,
                       const ProblemHandler& on_warning) const {
    try {
        if (!region_ || !buffers.chunk) return held_.at(number).root(options_.limits);
        return root_of(region_->inflate(*buffers.chunk, buffers.decompressor, on_warning),
                       {.limits = options_.limits});
    } catch (const Exception& failure) {
        Problem problem = failure.problem();
        problem.file = file_->path;
        problem.chunk = entry(number).value_or(Entry{}).chunk;
        throw Exception{std::move(problem)};
    }
}

std::string DiffSide::root_name() const {
    if (held_.size() != 1) return {};
    const HeldDocument& document = held_.begin()->second;
    Reader reader{document.bytes, {.dialect = document.dialect}};
    const Event* const root = reader.next();
    return root != nullptr ? root->name().str() : std::string{};
}

}  // namespace nbtflow::detail
