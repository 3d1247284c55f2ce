// The game's charges for each kind of value.
#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/game_size.hpp>

namespace nbtflow {
namespace {

std::uint64_t utf16_units(TextView text) noexcept {
    std::string_view rest = text.bytes();
    if (detail::is_plain_ascii(rest)) return rest.size();
    std::uint64_t units = 0;
    while (!rest.empty()) {
        const char32_t c = detail::take_code_point(rest, text.encoding());
        units += c > 0xffff && c < detail::stray_byte ? 2 : 1;
    }
    return units;
}

std::uint64_t own_charge(const Event& event) noexcept {
    if (event.tag() == Tag::string) return 36 + 2 * utf16_units(event.string());
    if (event.tag() == Tag::compound) return 48;
    if (!event.is_begin()) return 8 + detail::width_of(event.tag());
    const std::uint64_t size = event.size() == Event::unknown_size ? 0 : event.size();
    if (event.tag() == Tag::list) return 36 + 4 * size;
    return 24 + detail::width_of(event.element_tag()) * size;
}

std::uint64_t mix_bits(std::uint64_t bits) noexcept {
    bits = (bits ^ (bits >> 32U)) * 0x9e3779b97f4a7c15U;
    return bits ^ (bits >> 29U);
}

}  // namespace

void GameSizeMeter::operator()(const Event& event) {
    if (event.kind() == EventKind::array_piece || event.kind() == EventKind::end_array) return;
    if (event.is_end()) {
        open_.pop_back();
        return;
    }
    if (!open_.empty() && open_.back() != 0) {
        bytes_ += 28 + 2 * utf16_units(event.name());
        if (is_new_name(open_.back(), event.name())) bytes_ += 36;
    }
    bytes_ += own_charge(event);
    if (event.tag() == Tag::compound) open_.push_back(++compounds_);
    if (event.tag() == Tag::list) open_.push_back(0);
}

void GameSizeMeter::reset() noexcept {
    bytes_ = compounds_ = name_count_ = 0;
    open_.clear();
    names_.clear();
}

bool GameSizeMeter::is_new_name(std::uint64_t compound, TextView name) {
    constexpr std::size_t least_slots = 16;
    if (names_.empty()) names_.resize(least_slots);
    if (2 * name_count_ >= names_.size()) {
        // The old fingerprints wait behind the new table, so a warm meter allocates nothing.
        const std::size_t old_slots = names_.size();
        names_.resize(3 * old_slots);
        for (std::size_t i = 0; i < old_slots; ++i) std::swap(names_[i], names_[2 * old_slots + i]);
        slots_ = 2 * old_slots;
        for (std::size_t i = slots_; i < names_.size(); ++i) {
            if (names_[i] != 0) insert(names_[i]);
        }
        names_.resize(slots_);
    }
    slots_ = names_.size();
    // The address of a function differs from run to run, so a stranger cannot aim names at one
    // slot.
    std::uint64_t fingerprint = mix_bits(reinterpret_cast<std::uintptr_t>(&mix_bits) + compound);
    for (std::string_view rest = name.bytes(); !rest.empty();) {
        fingerprint = mix_bits(fingerprint + detail::take_code_point(rest, name.encoding()) + 1);
    }
    const bool is_new = insert(fingerprint == 0 ? 1 : fingerprint);
    name_count_ += is_new ? 1 : 0;
    return is_new;
}

bool GameSizeMeter::insert(std::uint64_t fingerprint) noexcept {
    std::size_t slot = fingerprint & (slots_ - 1);
    for (; names_[slot] != 0; slot = (slot + 1) & (slots_ - 1)) {
        if (names_[slot] == fingerprint) return false;
    }
    names_[slot] = fingerprint;
    return true;
}

}  // namespace nbtflow
