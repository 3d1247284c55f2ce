// Uses the core and struct binding without exceptions, RTTI or any library but the standard one.
#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>

#include <cstdio>
#include <sstream>

#if (defined(__cpp_exceptions) || defined(__GXX_RTTI)) && !defined(__clang_analyzer__)
#error "This program must be compiled with -fno-exceptions -fno-rtti."
#endif

namespace {

using namespace nbtflow;
using namespace std::string_view_literals;

struct Counter {
    std::int32_t a = 0;
};

constexpr auto nbt_fields(std::type_identity<Counter> /*type*/) {
    return std::tuple{Field{"a", &Counter::a}};
}

}  // namespace

int main() {
    const std::string_view document = "\x0a\0\0\x03\0\x01\x61\0\0\x01\x2c\0"sv;  // {a:300}
    const BytesView bytes = to_bytes(document);
    int failures = 0;
    const auto check = [&](bool holds, const char* what) {
        if (!holds) failures += std::printf("failed: %s\n", what) != 0 ? 1 : 0;
    };

    Writer writer;
    check(!write_struct(writer, Counter{300}) && to_chars(writer.bytes()) == document, "write");
    check(read_struct<Counter>(bytes).value.a == 300, "bind");
    check(Reader{bytes.first(8)}.validate().code == Errc::truncated, "span");
    std::istringstream stream{std::string{document}};
    check(!StreamReader{stream}.validate(), "stream");
    GameSizeMeter meter;
    check(PushParser{}.feed(bytes, HandlerView{meter}).consumed == 12 && meter.total() == 126,
          "push");
    return failures;
}
