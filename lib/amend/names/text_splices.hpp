// Works out which stored strings change when words are replaced in a styled text.
#pragma once

#include "game/stored_text.hpp"

#include <nbtflow/jobs/replace_names.hpp>

namespace nbtflow::detail {

struct StringSplice {
    /// The characters of a string in the document, without their length.
    std::string_view stored;
    std::string text;
    TextEncoding encoding = TextEncoding::utf8;
};

struct TextSplices {
    std::vector<StringSplice> splices{};
    std::size_t matches = 0;
    /// If it is not empty, it says why the text must stay as it is.
    std::string_view obstacle{};
};

[[nodiscard]] TextSplices splices_for(const StoredText& text, const TextReplacement& replacement);

/// A copy of the document with the new strings. Throws for one that NBT cannot hold.
[[nodiscard]] Bytes with_splices(BytesView document, Dialect dialect,
                                 std::vector<StringSplice> splices);

}  // namespace nbtflow::detail
