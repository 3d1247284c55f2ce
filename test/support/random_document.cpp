// Seeded documents for property tests, and for fuzzers to start from.
#include "random_document.hpp"

#include <nbtflow/core/writer.hpp>

#include <array>
#include <random>

namespace nbtflow::test {
namespace {

using namespace std::string_view_literals;

constexpr std::array random_words{"a"sv,
                                  "b"sv,
                                  "id"sv,
                                  ""sv,
                                  "Pos"sv,
                                  "count"sv,
                                  "x.y z"sv,
                                  "nul\0in"sv,
                                  "caf\xc3\xa9"sv,
                                  "\xf0\x9f\x98\x80"sv,
                                  "\xed\xa0\xbd"sv,
                                  "minecraft:stone"sv,
                                  "minecraft:polished_blackstone_brick_stairs"sv};

class RandomEvents {
public:
    RandomEvents(std::uint32_t seed, HandlerView handler) : random_(seed), handler_(handler) {}

    void value(TextView name, Tag tag, unsigned depth) {
        if (is_number(tag)) {
            handler_(Event::from_bits(name, tag, number(tag)));
        } else if (tag == Tag::string) {
            handler_(Event::value(name, random_words[below(random_words.size())]));
        } else {
            if (tag == Tag::compound) entries(name, depth);
            if (tag == Tag::list) elements(name, depth);
            if (tag == Tag::byte_array) array<std::int8_t>(name, tag);
            if (tag == Tag::int_array) array<std::int32_t>(name, tag);
            if (tag == Tag::long_array) array<std::int64_t>(name, tag);
            handler_(Event::end(tag));
        }
    }

private:
    std::size_t below(std::size_t bound) { return random_() % bound; }

    Tag any_tag() {
        if (below(4) == 0) return below(2) == 0 ? Tag::list : Tag::compound;
        return static_cast<Tag>(1 + below(12));
    }

    std::uint64_t number(Tag tag) {
        const auto bits = static_cast<std::int64_t>(random_()) >> (below(2) == 0 ? 0 : 61);
        if (tag == Tag::float32) return static_cast<std::uint32_t>(bits);
        return static_cast<std::uint64_t>(bits >> (below(2) == 0 ? 63 : 64 - 8 * width(tag)));
    }

    static unsigned width(Tag tag) { return detail::width_of(tag); }

    void entries(TextView name, unsigned depth) {
        handler_(Event::begin_compound(name));
        const std::size_t first = below(random_words.size());
        const std::size_t size = depth == 0 ? 3 + below(7) : depth > 4 ? 0 : below(5);
        for (std::size_t i = 0; i < size; ++i) {
            value(random_words[(first + i) % random_words.size()], any_tag(), depth + 1);
        }
    }

    void elements(TextView name, unsigned depth) {
        const std::size_t size = depth > 4 ? 0 : below(4);
        const Tag element = size == 0 && below(2) == 0 ? Tag::end : any_tag();
        handler_(Event::begin_list(name, element, size));
        for (std::size_t i = 0; i < size; ++i) value({}, element, depth + 1);
    }

    template <class T>
    void array(TextView name, Tag tag) {
        std::vector<T> numbers(below(3) * below(6));
        for (T& element : numbers) element = static_cast<T>(number(array_element(tag)));
        handler_(Event::begin_array(name, tag, numbers.size()));
        if (!numbers.empty()) handler_(Event::array_piece(std::span<const T>{numbers}));
    }

    std::mt19937_64 random_;
    HandlerView handler_;
};

}  // namespace

void random_events(std::uint32_t seed, HandlerView handler) {
    RandomEvents{seed, handler}.value({}, Tag::compound, 0);
}

Bytes random_document(std::uint32_t seed, Dialect dialect) {
    Writer writer{WriteOptions{.dialect = dialect}};
    random_events(seed, writer);
    writer.finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

}  // namespace nbtflow::test
