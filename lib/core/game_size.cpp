// Adds up the game's charges. A name that a compound repeats costs less, so the names of the open
// compounds are remembered.
#include "core/game_charges.hpp"

#include <nbtflow/core/game_size.hpp>

#include <algorithm>

namespace nbtflow {
namespace {

constexpr std::size_t open_list = ~std::size_t{0};

}  // namespace

void GameSizeMeter::operator()(const Event& event) {
    if (event.kind() == EventKind::array_piece || event.kind() == EventKind::end_array) return;
    if (event.is_end()) {
        forget_names_from(open_.back());
        open_.pop_back();
        return;
    }
    if (!open_.empty() && open_.back() != open_list) {
        const TextView name = event.name();
        const bool is_simple = detail::is_seven_bit(name.bytes());
        bytes_ += 28 + 2 * (is_simple ? name.bytes().size() : detail::utf16_units(name));
        if (is_new_name(is_simple ? name.bytes() : in_one_spelling(name))) bytes_ += 36;
    }
    bytes_ += detail::own_charge(event);
    if (event.tag() == Tag::compound) open_.push_back(names_.size());
    if (event.tag() == Tag::list) open_.push_back(open_list);
}

void GameSizeMeter::reset() noexcept {
    bytes_ = 0;
    open_.clear();
    forget_names_from(0);
}

/// Java reads several spellings of a character as the same one.
std::string_view GameSizeMeter::in_one_spelling(TextView name) {
    respelled_.clear();
    for (std::string_view rest = name.bytes(); !rest.empty();) {
        detail::append_code_point(respelled_, detail::take_code_point(rest, name.encoding()),
                                  TextEncoding::utf8);
    }
    return respelled_;
}

bool GameSizeMeter::is_new_name(std::string_view name) {
    constexpr std::size_t least_slots = 16;
    if (2 * names_.size() >= slots_.size()) {
        slots_.assign(std::max(least_slots, 2 * slots_.size()), 0);
        for (const std::uint64_t known : names_) slot_of(known) = known;
    }
    const std::uint64_t fingerprint =
        std::max<std::uint64_t>(detail::name_hash(open_.size(), name), 1);
    std::uint64_t& slot = slot_of(fingerprint);
    if (slot != 0) return false;
    names_.push_back(fingerprint);
    slot = fingerprint;
    return true;
}

/// The latest name goes first, and so no other lies behind its slot for having found it taken.
void GameSizeMeter::forget_names_from(std::size_t first) noexcept {
    for (; names_.size() > first; names_.pop_back()) slot_of(names_.back()) = 0;
}

/// The slot that holds the fingerprint, or the empty one where it belongs.
std::uint64_t& GameSizeMeter::slot_of(std::uint64_t fingerprint) noexcept {
    const std::size_t mask = slots_.size() - 1;
    auto slot = static_cast<std::size_t>(fingerprint & mask);
    while (slots_[slot] != 0 && slots_[slot] != fingerprint) slot = (slot + 1) & mask;
    return slots_[slot];
}

}  // namespace nbtflow
