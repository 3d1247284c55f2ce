// sample-world DIR [CHUNKS]
#include "sample_world.hpp"

#include <charconv>
#include <cstdio>
#include <exception>
#include <vector>

namespace {

bool parse_count(const std::string& text, std::uint32_t& count) {
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), count);
    return parsed.ec == std::errc{} && *parsed.ptr == '\0' && count > 0;
}

int complain(const char* message) {
    static_cast<void>(std::fprintf(stderr, "sample-world: %s\n", message));
    return 2;
}

}  // namespace

int main(int argc, char** argv) {
    try {
        const std::vector<std::string> words(argv + 1, argv + argc);
        std::uint32_t chunks = nbtflow::sample::default_chunks;
        if (words.empty() || words.size() > 2 || words[0].starts_with('-') ||
            (words.size() == 2 && !parse_count(words[1], chunks))) {
            return complain("usage: sample-world DIR [CHUNKS], where CHUNKS is at least 1");
        }
        nbtflow::sample::write_sample_world(words[0], chunks);
        return 0;
    } catch (const std::exception& exception) {
        return complain(exception.what());
    }
}
