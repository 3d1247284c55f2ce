// The table `text`, in the shapes of every era.
#include "support/game_support.hpp"

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(list_text)

/// The rows of a chunk with one block entity. Version 0 stands for none.
std::string texts(int version, const std::string& entries,
                  const RowQuery& query = {.by = {"path,kind,text"}}) {
    const std::string stamp = version == 0 ? "" : ",DataVersion:" + std::to_string(version);
    std::string rows = chunk_rows(
        list_table("text"),
        "{block_entities:[{id:'minecraft:x',x:1,y:2,z:3," + entries + "}]" + stamp + "}", query);
    if (query.by.empty()) return rows;
    for (const std::string_view noise : {"block_entities[0].", "|1"}) {
        for (std::size_t at = 0; (at = rows.find(noise, at)) != std::string::npos;)
            rows.erase(at, noise.size());
    }
    return rows;
}

BOOST_AUTO_TEST_CASE(signs_up_to_1_8_are_plain_unless_they_look_like_json) {
    BOOST_TEST(texts(0, R"(Text4:"",Text2:"§c[1]",Text1:"[Shop]",Text3:"5 € 😀")", {}) ==
               "\n1|2|3|sign|[Shop]\\n[1]\\n5 € 😀|block_entities[0]\n");
    BOOST_TEST(texts(0, R"(Text1:"null",Text2:'"hi"',Text3:'""',Text4:'{"text":"there"}')", {}) ==
               "\n1|2|3|sign|hi\\n\\nthere|block_entities[0]\n");
    BOOST_TEST(texts(2230, R"(Text1:'{"text":""}',Text2:'""')") == "\n");
}

BOOST_AUTO_TEST_CASE(json_is_read_as_leniently_as_the_game_read_it) {
    const std::pair<std::string, std::string> cases[] = {
        {R"({"text":"Miner\\\'s rod"})", "Miner's rod"},
        {R"({text:"a",bold:true,extra:[b,{text:c},]})", "abc"},
        {R"({\'text\':\'say "a"\'})", "say \"a\""},
        {R"({"text"="a";"extra"=>["b";;null,"c"]})", "abc"},
        {R"({/* x */"text":"a"} // y)", "a"},
        {R"({"text":2.50})", "2.50"},
        {R"({"text":"\\ud83d!"})", "\xef\xbf\xbd!"},
        // These are no JSON, even so.
        {"[Private]", "[Private]"},
        {"{rule:1}", "{rule:1}"},
        {R"("Hi" she said)", R"("Hi" she said)"},
        {R"({"text":"a" "bold":true})", R"({"text":"a" "bold":true})"},
        {R"({"text":["a"})", R"({"text":["a"})"},
    };
    for (const auto& [json, plain] : cases) {
        BOOST_TEST(texts(2586, "CustomName:'" + json + "'") == "\nCustomName|name|" + plain + "\n");
    }
}

BOOST_AUTO_TEST_CASE(a_stack_holds_the_faces_of_a_sign_from_26_3) {
    BOOST_TEST(texts(4790, R"(Items:[{id:oak_sign,components:{
        "minecraft:sign_text_front":{messages:["a",{text:"b"},"",""],color:"black"},
        "minecraft:sign_text_back":{messages:["","c","",""]}}}])",
                     {.by = {"kind,text"}}) == "\nsign|a\\nb\nsign|c\n");
}

BOOST_AUTO_TEST_CASE(json_components_are_flattened) {
    const std::pair<std::string, std::string> cases[] = {
        {R"({"extra":[{"text":"b","bold":true,"extra":["c"]},"d"],"text":"a"})", "abcd"},
        {R"(["a",{"text":"b"},["c"]])", "abc"},
        {R"("q\\"\\u00e9\\ud83d\\ude00")", "q\"é😀"},
        {R"({"text":"a","hoverEvent":{"action":"show_text","contents":{"text":"no"}}})", "a"},
        {R"({"text":"a","color":"red"})", "a"},
        {R"({"translate":"block.minecraft.stone"})", "block.minecraft.stone"},
        {R"({"fallback":"Coin","translate":"x.coin"})", "Coin"},
        {R"({"keybind":"key.jump"})", "key.jump"},
        {R"({"text":"cut)", R"({"text":"cut)"},
        {"unquoted", "unquoted"},
    };
    for (const auto& [json, plain] : cases) {
        BOOST_TEST(texts(2230, "CustomName:'" + json + "'") == "\nCustomName|name|" + plain + "\n");
    }
}

BOOST_AUTO_TEST_CASE(signs_have_two_faces_from_1_20) {
    BOOST_TEST(
        texts(3465,
              R"(Text1:'"stale"',front_text:{color:black,messages:['"a"','{"text":"b"}','""','""']},
                              back_text:{messages:['""','""','""','"z"']})") == R"(
back_text|sign|z
front_text|sign|a\nb
)");
    BOOST_TEST(contains(texts(3465, "front_text:{lines:[]}"), "in front_text: unknown shape"));
}

BOOST_AUTO_TEST_CASE(text_is_nbt_from_1_21_5) {
    BOOST_TEST(
        texts(
            4325,
            R"(front_text:{messages:['"a"',{extra:[c,{text:d,bold:1b}],text:b},[e,f],'{"text":"g"}']},
                              CustomName:{translate:t,with:[no]})") == R"(
CustomName|name|t
front_text|sign|"a"\nbcd\nef\n{"text":"g"}
)");
}

BOOST_AUTO_TEST_CASE(names_are_plain_before_1_13_and_commands_always) {
    BOOST_TEST(
        texts(
            1343,
            R"(CustomName:'"Big"',Command:'/say §a{"text":"x"}',Items:[{id:a,tag:{display:{Name:"{b}"}}}])") ==
        R"(
Command|command|/say §a{"text":"x"}
CustomName|name|"Big"
Items[0].tag.display.Name|name|{b}
)");
}

BOOST_AUTO_TEST_CASE(books_before_1_20_5) {
    const std::string books =
        R"(Items:[{tag:{pages:['"as typed"',"",two]},id:"minecraft:writable_book"},
        {id:"minecraft:written_book",tag:{title:Tale,author:me,pages:['{"text":"one"}','"two"']}}])";
    BOOST_TEST(texts(3700, books) == R"(
Items[0].tag.pages[0]|page|"as typed"
Items[0].tag.pages[2]|page|two
Items[1].tag.pages[0]|page|one
Items[1].tag.pages[1]|page|two
)");
    BOOST_TEST(chunk_rows(list_table("items"), "{block_entities:[{id:c," + books + "}]}",
                          {.where = {"name"}, .by = {"name"}}) == "\nTale|1\n");
}

BOOST_AUTO_TEST_CASE(books_in_components_with_and_without_the_raw_wrapper) {
    BOOST_TEST(
        texts(3837,
              R"(Book:{id:a,components:{"minecraft:writable_book_content":{pages:[{raw:'"a"'},b]},
        "minecraft:written_book_content":{title:{raw:T},pages:[{raw:'"c"',filtered:'"no"'},'"d"']}}})") ==
        R"(
Book.components.minecraft:writable_book_content.pages[0]|page|"a"
Book.components.minecraft:writable_book_content.pages[1]|page|b
Book.components.minecraft:written_book_content.pages[0]|page|c
Book.components.minecraft:written_book_content.pages[1]|page|d
)");
    BOOST_TEST(texts(4325, R"(Book:{id:a,components:{"minecraft:custom_name":{text:N},
        "minecraft:written_book_content":{pages:[{raw:{text:a}},{text:b},[c,d],{raw:'"e"'}]}}})",
                     {.by = {"text"}}) == "\n\"e\"\nN\na\nb\ncd\n");
}

BOOST_AUTO_TEST_CASE(text_inside_a_stack_has_the_position_of_its_holder) {
    BOOST_TEST(
        texts(
            2230,
            R"(Items:[{id:sign,tag:{BlockEntityTag:{Text1:'"packed"',x:9},EntityTag:{CustomName:'"Rex"'}}}])",
            {}) == R"(
1|2|3|sign|packed|block_entities[0].Items[0].tag.BlockEntityTag
1|2|3|name|Rex|block_entities[0].Items[0].tag.EntityTag.CustomName
)");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
