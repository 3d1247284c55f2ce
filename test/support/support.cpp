// What tests of every module share.
#include "support.hpp"

#include <boost/test/unit_test_monitor.hpp>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

namespace nbtflow {

std::ostream& operator<<(std::ostream& out, Tag tag) { return out << to_string(tag); }

std::ostream& operator<<(std::ostream& out, Dialect dialect) { return out << to_string(dialect); }

std::ostream& operator<<(std::ostream& out, Errc code) {
    return out << "Errc " << static_cast<int>(code);
}

std::ostream& operator<<(std::ostream& out, const Error& error) {
    return out << "byte " << error.offset << ": " << error.message();
}

}  // namespace nbtflow

namespace nbtflow::test {

Bytes hex(std::string_view digits) {
    Bytes bytes;
    std::string pair;
    for (const char digit : digits) {
        if (digit != ' ') pair += digit;
        if (pair.size() == 2) {
            bytes.push_back(static_cast<std::byte>(std::stoi(pair, nullptr, 16)));
            pair.clear();
        }
    }
    if (!pair.empty()) throw std::invalid_argument{"an odd number of hexadecimal digits"};
    return bytes;
}

std::string to_hex(BytesView bytes) {
    std::string digits;
    for (const std::byte byte : bytes) {
        digits += "0123456789abcdef"[std::to_integer<unsigned>(byte) >> 4U];
        digits += "0123456789abcdef"[std::to_integer<unsigned>(byte) & 15U];
    }
    return digits;
}

void Trace::operator()(const Event& event) {
    if (event.kind() == EventKind::array_piece) {
        for (const std::int64_t element : event.elements()) text += ' ' + std::to_string(element);
        return;
    }
    if (!text.empty()) text += ' ';
    if (event.is_end()) {
        text += event.tag() == Tag::compound ? '}' : ']';
        return;
    }
    if (!event.name().empty()) text += event.name().str() + '=';
    switch (event.tag()) {
        case Tag::end: text += "absent"; break;
        case Tag::int8: text += std::to_string(event.integer()) + 'b'; break;
        case Tag::int16: text += std::to_string(event.integer()) + 's'; break;
        case Tag::int32: text += std::to_string(event.integer()); break;
        case Tag::int64: text += std::to_string(event.integer()) + 'L'; break;
        case Tag::float32:
        case Tag::float64: {
            std::ostringstream bits;
            bits << (event.tag() == Tag::float32 ? "f:" : "d:") << std::hex << event.bits();
            text += bits.str();
            break;
        }
        case Tag::string: text += '"' + event.string().str() + '"'; break;
        case Tag::compound: text += '{'; break;
        case Tag::list: text += '[' + std::string{to_string(event.element_tag())}; break;
        case Tag::byte_array: text += "[B;"; break;
        case Tag::int_array: text += "[I;"; break;
        case Tag::long_array: text += "[L;"; break;
    }
}

std::string trace(BytesView bytes, const ReadOptions& options) {
    Trace events;
    Reader reader{bytes, options};
    if (reader.read(HandlerView{events})) events.text += " !" + reader.error().message();
    return events.text;
}

Problem thrown_by(const std::function<void()>& work) {
    try {
        work();
    } catch (const Exception& exception) {
        return exception.problem();
    }
    BOOST_FAIL("nothing was thrown");
    return {};
}

bool contains(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

namespace {

/// It is no std::exception, so that no test takes it for an error of the library.
struct MissingRealFile {
    std::string name;
};

/// Boost.Test cannot skip a test that has begun, and counts it as passed. So a line names the
/// test, and test/tools/tally.py corrects the count.
struct SkipWithoutRealFiles {
    SkipWithoutRealFiles() {
        boost::unit_test::unit_test_monitor.register_exception_translator<MissingRealFile>(
            [](const MissingRealFile& file) {
                std::cout << "Skipped "
                          << boost::unit_test::framework::current_test_unit().full_name()
                          << ": NBTFLOW_CORPUS lacks " << file.name << '\n';
            });
    }
};

BOOST_TEST_GLOBAL_CONFIGURATION(SkipWithoutRealFiles);

}  // namespace

std::string corpus(std::string_view relative) {
    const char* const root = std::getenv("NBTFLOW_CORPUS");
    const std::string folder = root == nullptr ? "" : root;
    if (relative.empty()) return folder;
    std::string path = folder + '/' + std::string{relative};
    if (!std::filesystem::exists(path)) {
        throw MissingRealFile{std::string{relative}};  // NOLINT(*-exception-baseclass)
    }
    return path;
}

boost::unit_test::precondition needs_corpus() {
    return boost::unit_test::precondition{[](boost::unit_test::test_unit_id) {
        boost::test_tools::assertion_result present{!corpus().empty()};
        present.message() << "NBTFLOW_CORPUS is not set";
        return present;
    }};
}

std::string read_file(const std::string& path) {
    std::ifstream file{path, std::ios::binary};
    if (!file) throw std::runtime_error{"cannot open " + path};
    std::ostringstream content;
    content << file.rdbuf();
    return content.str();
}

Scratch::Scratch() : root_(std::filesystem::temp_directory_path() / "nbtflow-test-XXXXXX") {
    if (mkdtemp(root_.data()) == nullptr) throw std::runtime_error{"cannot make " + root_};
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(root_, ignored);
}

std::string Scratch::path(std::string_view relative) const {
    return relative.empty() ? root_ : root_ + '/' + std::string{relative};
}

std::string Scratch::write(std::string_view relative, std::string_view content) const {
    std::string target = path(relative);
    std::filesystem::create_directories(std::filesystem::path{target}.parent_path());
    std::ofstream file{target, std::ios::binary};
    file.write(content.data(), static_cast<std::streamsize>(content.size()));
    if (!file.flush()) throw std::runtime_error{"cannot write " + target};
    return target;
}

std::string Scratch::write(std::string_view relative, BytesView content) const {
    return write(relative, to_chars(content));
}

}  // namespace nbtflow::test
