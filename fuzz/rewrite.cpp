// What is read is written back the same: straight, through other dialects, a tree and a struct.
#include "fuzzer.hpp"

#include <nbtflow/bind.hpp>
#include <nbtflow/core.hpp>
#include <nbtflow/tree/tree_builder.hpp>

#include <map>
#include <set>

namespace nbtflow::fuzz {
namespace {

/// Learns what about a document a faithful copy may change.
struct Survey {
    const Reader& reader;
    bool has_duplicates = false;
    bool is_ascii = true;
    /// Varints may be padded, and the header of an empty list may hold anything.
    bool has_one_spelling = reader.dialect() != Dialect::bedrock_network;
    std::vector<std::set<std::string_view>> names{};
    std::vector<Tag> open{};

    void see(const Event& event, BytesView document) {
        if (event.is_end()) {
            names.pop_back();
            open.pop_back();
            return;
        }
        note(event.name());
        if (event.tag() == Tag::string) note(event.string());
        if (!open.empty() && open.back() == Tag::compound) {
            has_duplicates |= !names.back().insert(event.name().bytes()).second;
        }
        if (has_one_spelling && event.kind() == EventKind::begin_list && event.size() == 0) {
            const std::string_view header = to_chars(document.subspan(reader.consumed() - 5, 5));
            has_one_spelling = header[0] == static_cast<char>(event.element_tag()) &&
                               header.find_first_not_of('\0', 1) == std::string_view::npos;
        }
        if (!event.is_begin()) return;
        names.emplace_back();
        open.push_back(event.tag());
    }

    void note(TextView text) {
        for (const char c : text.bytes()) is_ascii &= static_cast<signed char>(c) > 0;
    }
};

template <class Work>
std::string written(Dialect dialect, Work&& work) {
    std::string out;
    Writer writer{[&](BytesView bytes) { return !out.append(to_chars(bytes)).empty(); },
                  {.dialect = dialect}};
    work(writer);
    require(!writer.finish(), "the writer refuses what the reader took");
    return out;
}

std::string copied(Reader& reader, Dialect to) {
    return written(to, [&](Writer& writer) { reader.read(HandlerView{writer}); });
}

std::string copied(BytesView document, Dialect from, Dialect to) {
    Reader reader{document, {from}};
    return copied(reader, to);
}

/// A copy keeps the padding of an array's varints, which decoding them drops.
bool same_document(const std::string& a, const std::string& b, Dialect dialect) {
    if (dialect != Dialect::bedrock_network) return a == b;
    return test::read_plainly(to_bytes(a), {{dialect}}).events ==
           test::read_plainly(to_bytes(b), {{dialect}}).events;
}

void check_copies(const DocumentInput& given, const Survey& survey, const std::string& copy) {
    const Dialect dialect = given.plan.options.dialect;
    const BytesView original = given.document.first(survey.reader.consumed());
    require(!survey.has_one_spelling || copy == to_chars(original), "a copy has other bytes");
    require(test::read_plainly(to_bytes(copy), {{dialect}}).events ==
                test::read_plainly(original, {{dialect}}).events,
            "a copy has other events");

    StreamReader stream{test::cut_source(original, given.cuts), {dialect}, given.cuts.window};
    const std::string uncounted = written(dialect, [&](Writer& writer) {
        for (const Event& event : stream) {
            const bool is_list = event.kind() == EventKind::begin_list;
            writer(is_list ? Event::begin_list(event.name(), event.element_tag()) : event);
        }
    });
    require(uncounted == copy, "a streamed copy with patched sizes differs");

    if (!survey.is_ascii) return;
    for (const Dialect other : {Dialect::java, Dialect::bedrock, Dialect::bedrock_network}) {
        const std::string back = copied(to_bytes(copied(original, dialect, other)), other, dialect);
        require(same_document(back, copy, dialect),
                "a trip through another dialect changes the document");
    }
}

void check_tree(const DocumentInput& given, const Survey& survey, const std::string& copy) {
    const Dialect dialect = given.plan.options.dialect;
    Reader root{given.document, {dialect}};
    const TextView name = root.next()->name();
    const auto saved = [&](const Value& value) {
        return written(dialect, [&](Writer& writer) { value.walk(writer, name); });
    };
    const Value tree = read_tree(given.document, {dialect});
    StreamReader stream{test::cut_source(given.document, given.cuts), {dialect}, given.cuts.window};
    const Value streamed{read_tree(stream), nullptr};
    require(survey.has_duplicates || same_document(saved(tree), copy, dialect),
            "a tree changes the document");
    require(tree == streamed && saved(streamed) == saved(tree), "a streamed tree differs");
    require(read_tree(to_bytes(saved(tree)), {dialect}) == tree, "a saved tree loads differently");

    if (tree.tag() != Tag::compound || !survey.is_ascii) return;
    const auto bound = read_struct<std::map<std::string, RawView>>(given.document, {dialect});
    require(!bound.problem, "a compound is no map");
    const std::string map = written(dialect, [&](Writer& writer) {
        require(!write_struct(writer, bound.value), "a map cannot be written");
    });
    require(read_tree(to_bytes(map), {dialect}) == tree, "a bound map differs from the tree");
}

}  // namespace

void check(BytesView input) {
    const DocumentInput given{input};
    const Dialect dialect = given.plan.options.dialect;
    Reader reader{given.document, {dialect}};
    Survey survey{reader};
    for (const Event& event : reader) survey.see(event, given.document);
    if (reader.error()) {
        const auto bound = read_struct<RawView>(given.document, {dialect});
        require(bound.problem && bound.problem->error == reader.error(), "binding errs otherwise");
        return;
    }
    const std::string copy = copied(given.document, dialect, dialect);
    check_copies(given, survey, copy);
    check_tree(given, survey, copy);
}

std::vector<Bytes> seeds() { return document_seeds(); }

}  // namespace nbtflow::fuzz
