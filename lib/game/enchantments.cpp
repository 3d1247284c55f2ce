// Reads the lists of a stack's `tag`, and the components that replaced them in 1.20.5.
#include "enchantments.hpp"

#include "bedrock/id_tables.hpp"
#include "object_table.hpp"

#include <algorithm>
#include <cmath>

namespace nbtflow::detail {
namespace {

/// The numbers before 1.13.
constexpr std::pair<std::int64_t, std::string_view> numbered_enchantments[] = {
    {0, "protection"},
    {1, "fire_protection"},
    {2, "feather_falling"},
    {3, "blast_protection"},
    {4, "projectile_protection"},
    {5, "respiration"},
    {6, "aqua_affinity"},
    {7, "thorns"},
    {8, "depth_strider"},
    {9, "frost_walker"},
    {10, "binding_curse"},
    {16, "sharpness"},
    {17, "smite"},
    {18, "bane_of_arthropods"},
    {19, "knockback"},
    {20, "fire_aspect"},
    {21, "looting"},
    {22, "sweeping"},
    {32, "efficiency"},
    {33, "silk_touch"},
    {34, "unbreaking"},
    {35, "fortune"},
    {48, "power"},
    {49, "punch"},
    {50, "flame"},
    {51, "infinity"},
    {61, "luck_of_the_sea"},
    {62, "lure"},
    {70, "mending"},
    {71, "vanishing_curse"},
};

/// A number without a known name stays a number.
std::string enchantment_numbered(std::int64_t number, const ForgeIds* forge) {
    const std::string* const listed =
        forge != nullptr ? forge->find(ForgeIds::enchantments, number) : nullptr;
    if (listed != nullptr) return listed->empty() ? std::to_string(number) : *listed;
    for (const auto& [known, name] : numbered_enchantments) {
        if (known == number) return std::string{name};
    }
    return std::to_string(number);
}

std::string bedrock_enchantment(std::int64_t number) {
    if (number < 0 || number >= std::ssize(bedrock_ids::enchantments))
        return std::to_string(number);
    return std::string{bedrock_ids::enchantments[static_cast<std::size_t>(number)]};
}

/// The game takes any kind of number, and 0 for anything else.
std::int32_t enchantment_level(const RawView& level) {
    using Range = std::numeric_limits<std::int32_t>;
    const double number = is_number(level.tag) ? level.first_event().number() : 0;
    if (std::isnan(number)) return 0;
    return static_cast<std::int32_t>(std::clamp<double>(number, Range::min(), Range::max()));
}

/// Gives `take` the name and the value of each child of a compound or a list.
template <class Take>
void for_each_child(const RawView& container, Tag tag, const Take& take) {
    if (container.tag != tag) return;
    Reader reader{container};
    (void)reader.next();
    while (const Event* const event = reader.next()) {
        if (event->is_end()) break;
        const TextView name = event->name();
        take(name, reader.capture());
    }
}

}  // namespace

CellView Enchantments::of(const RawView& stack, const ForgeIds* forge) {
    levels_.clear();
    for_each_child(stack, Tag::compound, [&](TextView part, const RawView& data) {
        if (part != "tag" && part != "components") return;
        for_each_child(data, Tag::compound, [&](TextView name, const RawView& value) {
            std::string_view key = name.bytes();
            if (part == "tag") {
                if (key == "ench" || key == "Enchantments" || key == "StoredEnchantments")
                    take_list(value, forge);
                return;
            }
            if (key.starts_with(vanilla_prefix)) key.remove_prefix(vanilla_prefix.size());
            if (key == "enchantments" || key == "stored_enchantments") take_component(value);
        });
    });
    if (levels_.empty()) return {};

    std::sort(levels_.begin(), levels_.end());
    writer_.reset();
    writer_.begin_compound();
    const std::size_t header = writer_.bytes().size();
    for (std::size_t i = 0; i < levels_.size(); ++i) {
        const auto& [name, level] = levels_[i];
        const bool is_highest = i + 1 == levels_.size() || levels_[i + 1].first != name;
        if (is_highest) writer_.write(name, level);
    }
    writer_.end_compound().finish().throw_if_set();
    return RawView{.tag = Tag::compound, .bytes = writer_.bytes().subspan(header)};
}

/// An element without an id is how plugins make an item glint, and is no enchantment.
void Enchantments::take_list(const RawView& list, const ForgeIds* forge) {
    for_each_child(list, Tag::list, [&](TextView /*name*/, const RawView& element) {
        const RawView id = entry_named(element, "id");
        const RawView level = entry_named(element, "lvl");
        if (id.tag == Tag::string) add(id.first_event().string().str(), level);
        if (!is_integer(id.tag)) return;
        const std::int64_t number = id.first_event().integer();
        add(id.dialect == Dialect::bedrock ? bedrock_enchantment(number)
                                           : enchantment_numbered(number, forge),
            level);
    });
}

void Enchantments::take_component(const RawView& component) {
    const RawView levels = entry_named(component, "levels");  // Up to 1.21.4.
    for_each_child(levels.tag == Tag::compound ? levels : component, Tag::compound,
                   [&](TextView name, const RawView& level) {
                       if (name != "show_in_tooltip") add(name.str(), level);
                   });
}

void Enchantments::add(std::string name, const RawView& level) {
    if (name.starts_with(vanilla_prefix)) name.erase(0, vanilla_prefix.size());
    if (name == "sweeping") name = "sweeping_edge";  // Renamed in 1.20.5.
    if (!name.empty()) levels_.emplace_back(std::move(name), enchantment_level(level));
}

}  // namespace nbtflow::detail
