// The table of other tools' formats, which drives the tests that all of them must pass.
#pragma once

#include "text_support.hpp"

namespace nbtflow::test {

/// The two things that a format may leave out of a document whose values it keeps.
struct Keeps {
    bool root_name = false;
    bool empty_list_tag = false;
};

struct OtherFormat {
    TextFormat format;
    Keeps keeps;
    /// example_document, as the tool itself spells it.
    std::vector<std::string> examples;
};

/// Its root is named `hi`.
inline constexpr std::string_view example_document =
    R"({on:1b,seed:-2L,pos:[0.5d],none:[],ids:[I;1,2],item:{id:"egg"}})";

const std::vector<OtherFormat>& other_formats();

Bytes with_only(BytesView document, Dialect dialect, Keeps keeps);

}  // namespace nbtflow::test
