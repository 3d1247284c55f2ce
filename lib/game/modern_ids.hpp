// Today's names for the numbers and the names of older versions.
#pragma once

#include "forge_ids.hpp"
#include "game_document.hpp"

#include <nbtflow/rows/row.hpp>

namespace nbtflow::detail {

/// Names the things of one document. A result is empty for a number that has no known name. It
/// borrows from the argument, from `forge`, or from tables that last for ever.
class ModernIds {
public:
    ModernIds() = default;
    ModernIds(const GameDocument& document, std::optional<std::int64_t> data_version) noexcept;

    [[nodiscard]] std::string_view block(std::int64_t number, std::int64_t variant) const;
    [[nodiscard]] std::string_view block(std::string_view name) const;
    [[nodiscard]] std::string_view biome(std::int64_t number) const;
    [[nodiscard]] std::string_view biome(std::string_view name) const;

    /// Of the game's biome that had this name before 1.18.
    [[nodiscard]] static std::optional<std::uint32_t> number_of_old_biome(std::string_view name);

    /// Each takes the `id` and the compound that holds it.
    [[nodiscard]] std::string_view item(const CellView& id, const RawView& stack) const;
    [[nodiscard]] std::string_view entity(std::string_view id, const RawView& entity) const;
    [[nodiscard]] std::string_view block_entity(std::string_view id) const;

    void set_forge(const ForgeIds& forge) noexcept { forge_ = &forge; }

    /// Equal ones give the same names.
    bool operator==(const ModernIds&) const = default;

private:
    /// Java's tables say nothing about Bedrock's names and numbers.
    enum class Era : std::uint8_t { unversioned, numbered, flattened, later, bedrock };

    [[nodiscard]] const std::string* forge_name(ForgeIds::Registry registry,
                                                std::int64_t number) const;

    const ForgeIds* forge_ = nullptr;
    Era era_ = Era::unversioned;
};

}  // namespace nbtflow::detail
