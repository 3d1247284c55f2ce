// Changing tags and order, copying and pasting, and redoing.
#include "shown_rows.hpp"

#include <random>
#include <tuple>

namespace nbtflow::test {

BOOST_AUTO_TEST_SUITE(browser_editing)

using detail::Placement;

/// Empty if the change is refused, which must leave the document as it was.
std::string retagged(const std::string& value, Tag tag, const char* path = "v") {
    Browsed file{"{v:" + value + ",z:0b}"};
    const std::string before = file.bytes();
    file.model.go_to_path(path);
    try {
        file.model.change_tag(tag);
    } catch (const Exception&) {
        BOOST_TEST(file.bytes() == before);
        BOOST_TEST(!file.model.can_undo());
        return {};
    }
    file.model.go_to_path("v");
    return file.model.text();
}

BOOST_AUTO_TEST_CASE(a_tag_changes_only_if_the_value_stays) {
    const std::tuple<const char*, Tag, const char*> cases[] = {
        {"127", Tag::int8, "127b"},
        {"128", Tag::int8, ""},
        {"-128", Tag::int8, "-128b"},
        {"-32769", Tag::int16, ""},
        {"-5b", Tag::int64, "-5L"},
        {"16777216", Tag::float32, "1.6777216E7f"},
        {"16777217", Tag::float32, ""},
        {"9007199254740993L", Tag::float64, ""},
        {"9223372036854775807L", Tag::float64, ""},
        {"2.0d", Tag::int16, "2s"},
        {"2.5d", Tag::int32, ""},
        {"1e19d", Tag::int64, ""},
        {"0.5d", Tag::float32, "0.5f"},
        {"0.1d", Tag::float32, ""},
        {"1e300d", Tag::float32, ""},
        {"12s", Tag::string, "\"12\""},
        {"0.1f", Tag::string, "\"0.1\""},
        {"'-12'", Tag::int8, "-12b"},
        {"'12'", Tag::float64, "12.0d"},
        {"'0.1'", Tag::float32, "0.1f"},
        {"'007'", Tag::int32, ""},
        {"'0.123456789012'", Tag::float32, ""},
        {"'99999999999999999999'", Tag::int64, ""},
        {"'pig'", Tag::int32, ""},
        {"''", Tag::int32, ""},
        {"[1s,2s]", Tag::int_array, "[I;1,2]"},
        {"[I;1,-2]", Tag::byte_array, "[B;1B,-2B]"},
        {"[I;1,200]", Tag::byte_array, ""},
        {"[L;7L]", Tag::list, "[7L]"},
        {"[{}]", Tag::int_array, ""},
        {"[]", Tag::compound, "{}"},
        {"{}", Tag::long_array, "[L;]"},
        {"{a:1}", Tag::list, ""},
        {"[1]", Tag::compound, ""},
        {"1", Tag::list, ""},
        {"1", Tag::end, ""},
    };
    for (const auto& [value, tag, expected] : cases)
        BOOST_TEST(retagged(value, tag) == expected, value << " as " << tag);
}

BOOST_AUTO_TEST_CASE(the_elements_of_a_list_change_their_tag_together) {
    BOOST_TEST(retagged("[1,2]", Tag::float32, "v[1]") == "[1.0f,2.0f]");
    BOOST_TEST(retagged("[1,'2']", Tag::int8, "v[0]") == "[1b,2b]");
    BOOST_TEST(retagged("[1,300]", Tag::int8, "v[0]") == "");
    BOOST_TEST(retagged("[I;1]", Tag::int8, "v[0]") == "");
}

BOOST_AUTO_TEST_CASE(values_move_among_their_siblings_and_stay_open) {
    for (const Dialect dialect : {Dialect::java, Dialect::bedrock_network}) {
        Browsed file{"{a:[I;1,300,70000],l:[{x:1},{y:2},'s'],z:0b}", dialect};
        BrowserModel& model = file.model;
        model.go_to_path("a[2]");
        model.reorder(-2);
        model.go_to_path("l[0]");
        model.open();
        model.reorder(PTRDIFF_MAX);
        BOOST_TEST(contains(shown(model), R"(.[0](1) .[1]="s" .<[2]>(1) ..x=1 z=0b)"),
                   shown(model));
        model.go_to_path("z");
        model.reorder(PTRDIFF_MIN);
        model.reorder(-1);
        BOOST_TEST(model.place().path == "z");
        BOOST_TEST(file.bytes() == hex_of("{z:0b,a:[I;70000,1,300],l:[{y:2},'s',{x:1}]}", dialect));
        for (int move = 0; move < 3; ++move) model.undo();
        BOOST_TEST(!model.can_undo());
    }
}

BOOST_AUTO_TEST_CASE(an_entry_is_copied_with_its_name_and_pasted_beside_or_inside) {
    Browsed file{"{'my key':{n:1},l:[],z:0b}"};
    BrowserModel& model = file.model;
    const std::string entry = model.copy();
    BOOST_TEST(entry == R"("my key":{n:1})");
    model.paste(entry, Placement::after);
    BOOST_TEST(model.name() == "my key_2");
    model.paste("a: 1s, n: 'two'");
    model.go_to_path("l");
    model.paste(entry);
    BOOST_TEST(model.copy() == "{n:1}");
    model.paste("{n:2}", Placement::after);
    model.go_to_path("z");
    model.paste("[B;1b]");
    BOOST_TEST(file.bytes() == hex_of("{'my key':{n:1},'my key_2':{n:1,a:1s,n_2:two},"
                                      "l:[{n:1},{n:2}],z:0b,pasted:[B;1b]}"));
}

BOOST_AUTO_TEST_CASE(a_paste_keeps_what_text_cannot_hold) {
    // {c:{f: a NaN with a payload, l: an empty list of shorts}}
    const std::string value =
        "050001667fc00001"
        "0900016c0200000000"
        "00";
    const Scratch scratch;
    BrowserModel model{scratch.write("x.nbt", hex("0a0000 0a000163" + value + "00")), {}};
    model.paste(model.copy(), Placement::after);
    BOOST_TEST(to_hex(model.document_bytes(0, 1000)) ==
               "0a00000a000163" + value + "0a0003635f32" + value + "00");
}

BOOST_AUTO_TEST_CASE(a_paste_never_makes_a_list_mixed) {
    Browsed file{"{numbers:[1s],items:[{}],mixed:[1,a]}"};
    BrowserModel& model = file.model;
    model.paste("2");
    thrown_by([&] { model.paste("70000"); });
    model.go_to_path("items");
    BOOST_TEST(contains(thrown_by([&] { model.paste("'a'"); }).message, "have the tag compound"));
    for (const char* mistake : {"", "{a:", "a:", "a:1}"}) thrown_by([&] { model.paste(mistake); });
    model.go_to_path("mixed");
    model.paste("2.5f");
    BOOST_TEST(file.bytes() == hex_of("{numbers:[1s,2s],items:[{}],mixed:[1,a,2.5f]}"));
}

BOOST_AUTO_TEST_CASE(what_is_undone_can_be_redone_until_the_next_edit) {
    Browsed file{"{a:1b}"};
    BrowserModel& model = file.model;
    model.set("2");
    model.add("b", "3");
    model.undo();
    model.undo();
    BOOST_TEST((!model.can_undo() && model.can_redo() && !model.has_unsaved()));
    model.redo();
    model.redo();
    BOOST_TEST(shown(model) == "a=2b <b>=3");
    model.undo();
    model.rename("c");
    BOOST_TEST(thrown_by([&] { model.redo(); }).message == "there is nothing to redo");
    BOOST_TEST(file.bytes() == hex_of("{c:2b}"));
}

void do_at_random(BrowserModel& model, std::mt19937& random, std::string& clipboard) {
    const auto near_zero = [&] { return static_cast<std::ptrdiff_t>(random() % 7) - 3; };
    switch (random() % 9) {
        case 0: return model.reorder(near_zero());
        case 1: return model.change_tag(static_cast<Tag>(random() % 13));
        case 2: clipboard = model.copy(); return;
        case 3: return model.paste(clipboard, static_cast<Placement>(random() % 2));
        case 4: return model.remove();
        case 5: return model.go_to_byte(random() % model.span().document_size);
        case 6: return model.go_to_text("a");
        case 7: return model.move(near_zero());
        default: return model.open();
    }
}

BOOST_AUTO_TEST_CASE(any_commands_leave_a_valid_document_and_can_be_undone_and_redone) {
    std::mt19937 random{21};
    for (unsigned round = 0; round < 16; ++round) {
        const auto dialect = static_cast<Dialect>(round % 4);
        Browsed file{
            "{a:1b,l:[{id:a,Count:2b},{x:[[1],[a]]}],m:[1,a,{}],n:[L;1,300],c:{d:{e:'5'}}}",
            dialect,
            {.shows_root = round >= 8}};
        BrowserModel& model = file.model;
        const std::string original = file.bytes();
        std::string clipboard;
        for (int command = 0; command < 80; ++command) {
            const std::string before = file.bytes();
            try {
                do_at_random(model, random, clipboard);
            } catch (const Exception&) {
                BOOST_TEST_REQUIRE(file.bytes() == before);
            }
            const BytesView bytes = model.document_bytes(0, SIZE_MAX);
            Reader reader{bytes, {dialect}};
            BOOST_TEST_REQUIRE((!reader.validate() && reader.consumed() == bytes.size()));
            BOOST_TEST_REQUIRE(model.rows_at(model.selected_number(), 1).at(0).is_selected);
        }
        const std::string edited = file.bytes();
        BOOST_TEST(edited != original);
        while (model.can_undo()) model.undo();
        BOOST_TEST(file.bytes() == original);
        while (model.can_redo()) model.redo();
        BOOST_TEST(file.bytes() == edited);
    }
}

BOOST_AUTO_TEST_CASE(read_only_allows_a_copy_and_no_other_command) {
    const Scratch scratch;
    BrowserModel model{scratch.write("x.nbt", small_file()), {}, {.read_only = true}};
    BOOST_TEST(model.copy() == "a:1b");
    BOOST_TEST(thrown_by([&] { model.paste("b:1"); }).message == "this is read-only");
    BOOST_TEST(thrown_by([&] { model.reorder(1); }).message == "this is read-only");
    BOOST_TEST(thrown_by([&] { model.change_tag(Tag::int32); }).message == "this is read-only");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace nbtflow::test
