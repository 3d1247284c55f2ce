// The form of a file is found from its content, alike by load_file() and FileReader.
#include "samples.hpp"

#include "io/salvage_file.hpp"

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(detection)

std::string describe(const FileForm& form) {
    return std::string{to_string(form.compression)} + " " + std::string{to_string(form.dialect)} +
           (form.header_version ? " v" + std::to_string(*form.header_version) : "") +
           (form.multi ? " multi" : "");
}

/// The form, the first root and the warnings, or else the error.
std::string loaded(BytesView stored, LoadOptions options = {}) {
    Warnings warnings;
    options.on_problem = warnings.handler();
    try {
        const FileContent content = load_file(stored, "x.dat", options);
        if (content.is_text) return "text " + to_hex(content.bytes);
        return describe(content.form) + " " + trace(content.bytes, {content.form.dialect}) +
               warnings.text;
    } catch (const Exception& exception) {
        return exception.what();
    }
}

std::string opened(BytesView stored, LoadOptions options) {
    Warnings warnings;
    options.on_problem = warnings.handler();
    try {
        const auto source = [&](std::span<std::byte> buffer) {
            const std::size_t size = std::min(buffer.size(), stored.size());
            std::copy_n(stored.data(), size, buffer.data());
            stored = stored.subspan(size);
            return static_cast<std::ptrdiff_t>(size);
        };
        FileReader file{source, "x.dat", options};
        if (file.is_text()) return "text " + to_hex(file.text());
        Trace events;
        for (const Event& event : file.reader()) events(event);
        while (file.next_root()) {}
        return describe(file.form()) + " " + events.text + warnings.text;
    } catch (const Exception& exception) {
        return exception.what();
    }
}

std::string found(BytesView stored, const LoadOptions& options = {}) {
    std::string result = loaded(stored, options);
    BOOST_TEST(opened(stored, options) == result);
    return result;
}

const std::string little_hex = "0a0000 01 010061 01 00";

BOOST_AUTO_TEST_CASE(each_form_is_told_from_its_content) {
    const std::string a = " { a=1b }";
    const std::string adler = deflate_hex + "0192006f";
    const std::vector<std::pair<std::string, std::string>> cases{
        {plain_hex, "none java" + a},
        {gzip_hex, "gzip java" + a},
        {zlib_hex, "zlib java" + a},
        {"7801" + adler, "zlib java" + a},
        {"785e" + adler, "zlib java" + a},
        {"78da" + adler, "zlib java" + a},
        {"1895" + adler, "zlib java" + a},
        {little_hex, "none bedrock" + a},
        {"0a 01 000161 01 00", "none java-network" + a},
        {"0a00 01 0161 01 00", "none bedrock-network" + a},
        {"0a000000 09000000" + little_hex, "none bedrock v10" + a},
        {"08000000 09000000" + little_hex, "none bedrock v8" + a},
        {"0a000000", "none java { }"},
        {"08 0002 6869", "none java-network \"hi\""},
    };
    for (const auto& [stored, expected] : cases) BOOST_TEST(found(hex(stored)) == expected);
}

BOOST_AUTO_TEST_CASE(what_is_odd_but_loads_gets_a_warning) {
    const std::vector<std::pair<std::string, std::string>> cases{
        {gzip_hex + "4a554e4b", "4 bytes follow the compressed data"},
        {gzip_head_hex, "checksum is cut off"},
        {to_hex(compress(hex(gzip_hex), Compression::gzip)), "compressed more than once"},
        {plain_hex + "4a554e4b", "byte 9: 4 bytes follow the document"},
        {little_hex + "000000", "byte 9: 3 bytes follow the document"},
        {little_hex + little_hex, "hint: --multi"},
        {"0a000000 20000000" + little_hex, "gives a length of 32 bytes, but 9 follow it"},
    };
    for (const auto& [stored, warning] : cases) {
        const std::string result = found(hex(stored));
        BOOST_TEST((contains(result, "{ a=1b }x.dat: ") && contains(result, warning)), result);
    }
}

BOOST_AUTO_TEST_CASE(with_multi_every_root_must_be_sound) {
    BOOST_TEST(found(hex(little_hex + little_hex), {.multi = true}) ==
               "none bedrock multi { a=1b }");
    BOOST_TEST(found(hex(little_hex + "0a0000 0f"), {.multi = true})
                   .starts_with("x.dat: byte 12: unknown tag id 15"));
}

BOOST_AUTO_TEST_CASE(a_given_dialect_overrides_the_guess) {
    BOOST_TEST(found(hex("0a000000"), {.dialect = Dialect::bedrock}) == "none bedrock { }");
    BOOST_TEST(contains(found(hex(little_hex), {.dialect = Dialect::java}), "truncated"));
}

BOOST_AUTO_TEST_CASE(what_is_not_nbt_is_called_by_its_name) {
    Bytes onion = hex(gzip_hex);
    for (int layer = 0; layer < 4; ++layer) onion = compress(onion, Compression::gzip);
    const std::vector<std::pair<std::string, std::string>> cases{
        {"", "the file is empty"},
        {"00000000000000000000", "nothing but zero bytes"},
        {"504b0304 1400", "a ZIP archive"},
        {"7b613a317d", "the file is text"},
        {"de00beef", "it starts with de 00 be ef"},
        {"0a0000 0f 000161", "byte 3: unknown tag id 15"},
        {"789c" + deflate_hex + "01920070", "the zlib checksum is wrong"},
        {to_hex(onion), "more than four times"},
    };
    for (const auto& [stored, cause] : cases) {
        const std::string result = found(hex(stored));
        BOOST_TEST((result.starts_with("x.dat: ") && contains(result, cause)), result);
    }
}

BOOST_AUTO_TEST_CASE(text_is_handed_over_as_stored) {
    using namespace std::string_view_literals;
    for (const std::string_view text :
         {"{a:1b}"sv, "\n\n{a:1b}\n"sv, "\t{a:1b}"sv, "\r\n[1]"sv, "5"sv, "HK: 1\n"sv, "x: 1\n"sv,
          "\xef\xbb\xbf{}"sv, "\xff\xfe{\0}\0"sv, "\xfe\xff\0{\0}"sv, "\n\0{\0a\0:\0b\0}\0"sv,
          "\0{\0}"sv, "{a:\"\x1b\"}"sv}) {
        const std::string expected = "text " + to_hex(to_bytes(text));
        BOOST_TEST(found(to_bytes(text), {.allow_text = true}) == expected);
        BOOST_TEST(found(compress(to_bytes(text), Compression::gzip), {.allow_text = true}) ==
                   expected);
    }
}

const std::vector<std::pair<std::string, std::string>> corpus_forms{
    {"java/alien-book.nbt", "none java"},
    {"java/bigtest.nbt", "gzip java"},
    {"java/complex_player.dat", "gzip java"},
    {"java/empty_list.nbt", "none java"},
    {"java/hello_world.nbt", "none java"},
    {"java/hypixel.nbt", "none java"},
    {"java/level.dat", "gzip java"},
    {"java/network-nameless-root.nbt", "none java-network"},
    {"java/rail-junction.litematic", "gzip java"},
    {"java/simple_house.nbt", "gzip java"},
    {"java/simple_player.dat", "gzip java"},
    {"java/small-lobby.schem", "gzip java"},
    {"java/zlib-chunk.nbt", "zlib java"},
    {"bedrock/BlockEntity.dat", "none bedrock multi"},
    {"bedrock/bigtest-network.nbt", "none bedrock-network"},
    {"bedrock/biome-definitions-network.nbt", "none bedrock-network"},
    {"bedrock/block-states-network.nbt", "none bedrock-network multi"},
    {"bedrock/entity-identifiers-network.nbt", "none bedrock-network"},
    {"bedrock/house3.mcstructure", "none bedrock"},
    {"bedrock/level.dat", "none bedrock v8"},
    {"bedrock/list-root.nbt", "none bedrock"},
};

BOOST_AUTO_TEST_CASE(real_files_are_told_apart_and_written_back, *needs_corpus()) {
    for (const auto& [name, form] : corpus_forms) {
        BOOST_TEST_CONTEXT(name) {
            Warnings warnings;
            const LoadOptions options{.multi = true, .on_problem = warnings.handler()};
            const FileContent content = load_file(corpus(name), options);
            BOOST_TEST(describe(content.form) == form);

            const Scratch scratch;
            FileReader input{corpus(name), options};
            FileWriter output{scratch.path("copy"), input.form()};
            do {
                for (const Event& event : input.reader()) output.writer()(event);
            } while (input.next_root());
            output.commit();

            const FileContent copy = load_file(scratch.path("copy"), options);
            BOOST_TEST((copy.form == content.form && copy.bytes == content.bytes));
            if (form.starts_with("none")) {
                BOOST_TEST((read_file(scratch.path("copy")) == read_file(corpus(name))));
            }
            BOOST_TEST(warnings.text == "");
        }
    }
}

BOOST_AUTO_TEST_CASE(a_cut_file_gets_the_error_of_its_own_dialect, *needs_corpus()) {
    const Scratch scratch;
    for (auto [name, form] : corpus_forms) {
        const FileContent whole = load_file(corpus(name));
        if (whole.bytes.size() < 60 || contains(form, "multi")) continue;
        const std::string stored = read_file(corpus(name));
        for (const std::size_t percent : {50, 75, 95}) {
            const std::string path =
                scratch.write("cut", stored.substr(0, stored.size() * percent / 100));
            const Problem problem = thrown_by([&] { static_cast<void>(load_file(path)); });
            BOOST_TEST((problem.error.kind() == ErrorKind::truncated),
                       name << ": " << problem.describe());

            Warnings problems;
            const FileContent part =
                detail::salvage_file(detail::File::open(path), {.on_problem = problems.handler()});
            BOOST_TEST(describe(part.form) == form, name << " at " << percent << "%");
            BOOST_TEST(to_chars(whole.bytes).starts_with(to_chars(part.bytes)));
            BOOST_TEST(contains(problems.text, "ERROR " + path));
        }
    }
    const std::string deep = corpus("damaged/max_depth_reached.dat");
    BOOST_TEST(thrown_by([&] { static_cast<void>(load_file(deep)); }).error.code == Errc::too_deep);
}

BOOST_AUTO_TEST_SUITE_END()
