// Finds every stored form of a UUID in a document, and puts another in its place.
#pragma once

#include "core/uuid_forms.hpp"

#include <nbtflow/jobs/rewrite.hpp>

namespace nbtflow::detail {

class UuidSwap {
public:
    UuidSwap(const Uuid& from, const Uuid& to);

    /// Of a document of Java Edition. Verdict::values counts the places. A compound that has both
    /// UUIDs as names keeps them, with a warning.
    [[nodiscard]] Verdict apply(BytesView document, const ReadOptions& options,
                                const ProblemHandler& on_warning) const;

    /// With or without dashes, and in either case. Null if the text does not hold the old one.
    [[nodiscard]] std::optional<std::string> in_text(std::string_view text) const;

    /// Whether bytes of any format hold the old one, as text or as numbers.
    [[nodiscard]] bool is_in(std::string_view bytes) const;

private:
    class Pass;

    /// Each is the old one, and then the new.
    std::array<Uuid, 2> uuids_;
    std::array<std::string, 2> dashed_;
    std::array<std::string, 2> undashed_;
    std::array<std::string, 2> packed_;
    /// The old one's halves cannot pass for ordinary numbers.
    bool is_distinct_;
};

}  // namespace nbtflow::detail
