// A server's use of nbtflow 0.1: the writer, the three ways to read, and struct binding.
#include "check.hpp"

#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>

#include <sstream>

namespace {

using namespace nbtflow;
using namespace std::string_view_literals;

/// {id:"egg",count:16,Pos:[I;-2]} with a nameless root.
constexpr auto packet =
    "\x0a"
    "\x08\0\2id\0\3egg"
    "\3\0\5count\0\0\0\x10"
    "\x0b\0\3Pos\0\0\0\1\xff\xff\xff\xfe"
    "\0"sv;
constexpr ReadOptions network{.dialect = Dialect::java_network, .limits = Limits::network()};

struct Stack {
    std::string id;
    std::int32_t count = 1;
    std::vector<std::int32_t> position;
    std::optional<std::string> name;
};

constexpr auto nbt_fields(std::type_identity<Stack> /*type*/) {
    return std::tuple{Field{"id", &Stack::id},
                      Field{"count", &Stack::count}.or_named("Count").or_default(),
                      Field{"Pos", &Stack::position}, Field{"name", &Stack::name}};
}

struct Ints : Callbacks<Ints> {
    std::string seen;
    Flow on_int(TextView name, std::int32_t value) {
        seen += name.str() + '=' + std::to_string(value);
        return Flow::proceed;
    }
};

int write_by_hand() {
    const std::vector<std::int32_t> position{-2};
    Writer writer{{.dialect = Dialect::java_network}};
    writer.begin_compound().write("id", "egg").write("count", 16).write("Pos", position);
    writer.end_compound().finish().throw_if_set();
    return expect(to_chars(writer.bytes()), packet);
}

int pull() {
    std::string seen;
    Reader reader{to_bytes(packet), network};
    for (const Event& event : reader) {
        if (event.tag() == Tag::string) seen += event.string().str();
        if (event.name() == "count") seen += std::to_string(event.integer());
        if (event.kind() == EventKind::begin_array) reader.skip();
    }
    reader.throw_if_failed();
    return expect(seen + ' ' + std::to_string(reader.consumed()), "egg16 38");
}

int stream() {
    std::istringstream input{std::string{packet}};
    StreamReader reader{input, network};
    Ints ints;
    reader.read(ints).throw_if_set();
    return expect(ints.seen, "count=16");
}

int push() {
    PushParser parser{network};
    Ints ints;
    const bool waits =
        parser.feed(to_bytes(packet.substr(0, 20)), ints).status == FeedStatus::need_more;
    const bool ends = parser.feed(to_bytes(packet.substr(20)), ints).status == FeedStatus::done;
    return expect(waits && ends ? ints.seen : "wrong status", "count=16");
}

int bind_struct() {
    const Bound<Stack> stack = read_struct<Stack>(to_bytes(packet), network);
    Writer writer{{.dialect = Dialect::java_network}};
    if (stack.problem || write_struct(writer, stack.value) || writer.finish()) return 1;
    return expect(to_chars(writer.bytes()), packet);
}

int refuse() {
    Reader reader{to_bytes(packet.substr(0, 24)), network};
    try {
        reader.validate().throw_if_set();
    } catch (const Exception& exception) {
        return exception.error().kind() == ErrorKind::truncated ? 0 : 1;
    }
    return 1;
}

}  // namespace

int main() { return write_by_hand() + pull() + stream() + push() + bind_struct() + refuse(); }
