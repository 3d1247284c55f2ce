// Short ways to parse and print, for the tests of this module.
#include "text_support.hpp"

namespace nbtflow::test {
namespace {

boost::unit_test::precondition needs_text_feature(bool present) {
    return boost::unit_test::precondition{[=](boost::unit_test::test_unit_id) {
        boost::test_tools::assertion_result result{present};
        result.message() << "this build lacks the feature";
        return result;
    }};
}

}  // namespace

std::string printed(BytesView bytes, const PrintOptions& options) {
    std::string text;
    const auto sink = [&](BytesView piece) {
        text += to_chars(piece);
        return true;
    };
    Printer printer{sink, options};
    Reader reader{bytes, {options.layout.dialect, options.limits}};
    for (bool more = !bytes.empty(); more; more = options.layout.multi && reader.next_root()) {
        reader.read(HandlerView{printer});
    }
    reader.throw_if_failed();
    printer.finish();
    return text;
}

std::string as_snbt(const ParsedText& parsed, PrintOptions options) {
    options.compact = true;
    options.layout = parsed.layout;
    std::string text = printed(parsed.bytes, options);
    if (!text.empty()) text.pop_back();
    return text;
}

std::string reread(std::string_view text, const ParseOptions& options) {
    try {
        return as_snbt(parse_text(text, options));
    } catch (const Exception&) {
        return "error";
    }
}

Problem parse_fault(std::string_view text, const ParseOptions& options) {
    return thrown_by([&] { static_cast<void>(parse_text(text, options)); });
}

boost::unit_test::precondition needs_yaml() { return needs_text_feature(has_yaml); }

boost::unit_test::precondition needs_xml() { return needs_text_feature(has_xml); }

}  // namespace nbtflow::test
