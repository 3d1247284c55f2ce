// Finds, adds and removes the entries of a compound.
#include "core/wrapper.hpp"
#include "storage.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/problem.hpp>

#include <algorithm>

namespace nbtflow {
namespace {

std::uint64_t fold(std::uint64_t bits) noexcept {
#ifdef __SIZEOF_INT128__
    const auto product = __extension__ static_cast<unsigned __int128>(bits) * 0x9e3779b97f4a7c15U;
    return static_cast<std::uint64_t>(product) ^ static_cast<std::uint64_t>(product >> 64U);
#else
    const std::uint64_t product = (bits ^ (bits >> 32U)) * 0x9e3779b97f4a7c15U;
    return product ^ (product >> 32U);
#endif
}

/// The seed is an address, which differs from run to run: a stranger cannot aim names at one slot.
std::uint64_t hash_name(std::string_view name, const void* seed) noexcept {
    std::uint64_t hash = fold(reinterpret_cast<std::uintptr_t>(seed) + name.size());
    for (; name.size() >= 8; name.remove_prefix(8)) {
        hash = fold(hash ^ detail::load_fixed<detail::native_numbers, std::uint64_t>(
                               to_bytes(name).data()));
    }
    std::uint64_t rest = 0;
    for (const char c : name) rest = (rest << 8U) | static_cast<unsigned char>(c);
    return fold(fold(hash ^ rest));
}

std::span<std::uint32_t> index_of(const detail::TreeNode& compound) noexcept {
    const std::size_t capacity = detail::capacity_of(compound);
    return {reinterpret_cast<std::uint32_t*>(detail::entries_of(compound) + capacity),
            detail::index_slots(capacity)};
}

/// A slot is 0, or holds one more than an entry's place in its low bits. Its other bits come from
/// the hash, and spare most probes a look at the entry.
struct IndexSlot {
    std::uint32_t* slot;
    std::uint32_t place_mask;
    std::uint32_t hash_bits;

    [[nodiscard]] std::uint32_t place_plus_one() const noexcept { return *slot & place_mask; }
};

IndexSlot slot_of(const detail::TreeNode& compound, std::string_view name) noexcept {
    const std::span<std::uint32_t> index = index_of(compound);
    const std::uint64_t hash = hash_name(name, compound.data);
    const auto mask = static_cast<std::uint32_t>(index.size() - 1);
    IndexSlot found{nullptr, mask, static_cast<std::uint32_t>(hash >> 32U) & ~mask};
    for (std::uint64_t at = hash;; ++at) {
        found.slot = &index[at & mask];
        if (*found.slot == 0) return found;
        if ((*found.slot & ~mask) != found.hash_bits) continue;
        if (detail::entries_of(compound)[found.place_plus_one() - 1].name.bytes() == name)
            return found;
    }
}

/// Finds an absent entry too.
Entry* find_entry(const detail::TreeNode& compound, TextView name) {
    Entry* const entries = detail::entries_of(compound);
    if (index_of(compound).empty()) {
        Entry* const end = entries + compound.size;
        Entry* const found =
            std::find_if(entries, end, [&](const Entry& entry) { return entry.name == name; });
        return found == end ? nullptr : found;
    }
    std::uint32_t place = slot_of(compound, name.bytes()).place_plus_one();
    if (place == 0 && !detail::is_plain_ascii(name.bytes())) {
        const bool is_utf8 = name.encoding() == TextEncoding::utf8;
        const TextEncoding other = is_utf8 ? TextEncoding::modified_utf8 : TextEncoding::utf8;
        place = slot_of(compound, name.str(other)).place_plus_one();
    }
    return place == 0 ? nullptr : entries + (place - 1);
}

}  // namespace

std::uint32_t detail::index_name(const TreeNode& compound, std::string_view name,
                                 std::uint32_t new_place) noexcept {
    const IndexSlot found = slot_of(compound, name);
    if (*found.slot == 0) *found.slot = found.hash_bits | (new_place + 1);
    return found.place_plus_one() - 1;
}

void detail::prefetch_name(const TreeNode& compound, std::string_view name) noexcept {
    const std::span<std::uint32_t> index = index_of(compound);
    __builtin_prefetch(&index[hash_name(name, compound.data) & (index.size() - 1)]);
}

void detail::rebuild_index(const TreeNode& compound) noexcept {
    const std::span<std::uint32_t> index = index_of(compound);
    if (index.empty()) return;
    std::fill(index.begin(), index.end(), 0);
    for (std::uint32_t i = 0; i < compound.size; ++i) {
        index_name(compound, entries_of(compound)[i].name.bytes(), i);
    }
}

Value Value::compound() noexcept {
    Value value;
    value.node_.tag = Tag::compound;
    return value;
}

Value Value::compound(std::initializer_list<Entry> entries) {
    Value value = compound();
    if (entries.size() > 0) detail::set_capacity(value.node_, entries.size());
    for (const Entry& entry : entries) value[entry.name] = entry.value;
    return value;
}

std::span<Entry> Value::entries() {
    require(Tag::compound);
    return {detail::entries_of(node_), node_.size};
}

std::span<const Entry> Value::entries() const { return const_cast<Value&>(*this).entries(); }

Value* Value::find(TextView name) {
    Entry* const entry = tag() == Tag::compound ? find_entry(node_, name) : nullptr;
    return entry == nullptr || entry->value.tag() == Tag::end ? nullptr : &entry->value;
}

const Value* Value::find(TextView name) const { return const_cast<Value&>(*this).find(name); }

Value& Value::at(TextView name) {
    require(Tag::compound);
    if (Value* const value = find(name)) return *value;
    throw Exception{Errc::missing_entry, "the compound has no entry \"" + name.str() + '"'};
}

const Value& Value::at(TextView name) const { return const_cast<Value&>(*this).at(name); }

Value& Value::operator[](TextView name) {
    if (tag() == Tag::end) *this = compound();
    require(Tag::compound);
    if (Entry* const entry = find_entry(node_, name)) return entry->value;
    detail::make_room_for_child(node_);
    auto* const entry = new (detail::entries_of(node_) + node_.size)
        Entry{detail::copy_text(node_, name), Value{detail::absent_child(node_)}};
    if (!index_of(node_).empty()) detail::index_name(node_, name.bytes(), node_.size);
    ++node_.size;
    return entry->value;
}

bool Value::erase(TextView name) {
    require(Tag::compound);
    const Value* const found = find(name);
    return erase_if([&](TextView /*name*/, const Value& value) { return &value == found; }) > 0;
}

const Value& Value::unwrapped() const noexcept {
    if (tag() != Tag::compound || node_.size == 0) return *this;
    const Entry& first = *detail::entries_of(node_);
    return detail::is_wrapper(tag(), first.name.bytes().size(), node_.size == 1) ? first.value
                                                                                 : *this;
}

}  // namespace nbtflow
