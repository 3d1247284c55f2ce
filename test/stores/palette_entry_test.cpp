// The shortcut for Bedrock's usual palette entries against the reader.
#include "stores/bedrock/palette_entry.hpp"

#include "support/bedrock_values.hpp"

#include <boost/test/unit_test.hpp>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(palette_entry)

using detail::bedrock::UsualEntry;

/// 0 unless a whole root starts the bytes.
std::size_t size_by_reader(std::string_view bytes) {
    Reader reader{to_bytes(bytes), {.dialect = Dialect::bedrock}};
    return reader.validate() ? 0 : static_cast<std::size_t>(reader.consumed());
}

BOOST_AUTO_TEST_CASE(it_takes_only_what_the_reader_takes) {
    for (const char* const snbt :
         {"{name:'minecraft:air',states:{},version:18168865}", "{name:'minecraft:log',val:3s}",
          "{name:'a:b',states:{up:1b,depth:7,axis:'y',version:2},version:1}"}) {
        const std::string entry = bedrock_nbt(snbt);
        BOOST_TEST(UsualEntry::size_of(entry) == entry.size());
        for (std::size_t at = 0; at < entry.size(); ++at) {
            BOOST_TEST(UsualEntry::size_of(entry.substr(0, at)) == 0U);
            std::string changed = entry + entry;
            for (int byte = 0; byte < 256; ++byte) {
                changed[at] = static_cast<char>(byte);
                const std::size_t size = UsualEntry::size_of(changed);
                if (size > 0 && size != size_by_reader(changed))
                    BOOST_ERROR(snbt << " with " << byte << " at " << at);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(other_layouts_are_left_to_the_reader) {
    for (const char* const snbt : {"{states:{},name:'a',version:1}", "{name:'a',states:{}}",
                                   "{name:'a',states:{b:1s},version:1}", "{name:'a',val:3s,b:1}"})
        BOOST_TEST(UsualEntry::size_of(bedrock_nbt(snbt)) == 0U);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
