// Finds the name that a mistyped one was meant to be.
#pragma once

#include <string>
#include <string_view>

namespace nbtflow::detail {

/// Keeps the candidate that is most like a typed name, whatever the order in which they come.
class NearMiss {
public:
    explicit NearMiss(std::string_view typed);

    void offer(std::string_view candidate);

    /// Empty if no candidate was near.
    [[nodiscard]] const std::string& best() const noexcept { return best_; }

    /// Whether the best is a slip of the fingers away, and not just a longer name.
    [[nodiscard]] bool is_slip() const noexcept;

    /// Whether a name differs from the typed one in no more than case, underscores and
    /// `minecraft:`.
    [[nodiscard]] bool is_variant(std::string_view name) const;

private:
    std::string typed_;
    std::string plain_;
    std::string best_;
    std::size_t least_ = 0;
};

}  // namespace nbtflow::detail
