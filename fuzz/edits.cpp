// Edit and Filter, which splice bytes and sift events, give what the same change gives on a tree.
#include "fuzzer.hpp"
#include "plain_changes.hpp"

#include <nbtflow/core.hpp>
#include <nbtflow/query.hpp>
#include <nbtflow/text/printer.hpp>
#include <nbtflow/tree/tree_builder.hpp>

#include <algorithm>
#include <random>

namespace nbtflow::fuzz {
namespace {

constexpr std::size_t path_bytes = 4;
constexpr std::size_t edit_bytes = 4;
constexpr std::size_t request_bytes = 2 * path_bytes + edit_bytes;

/// Few names, so that paths meet them. Java and Bedrock spell the last differently.
constexpr const char* entry_names[] = {"a", "b", "", "id", "a", "b", "x.y z", "\xf0\x9f\x98\x80"};

/// Builds a document from bytes. Every input is a valid one, unlike most mutations of NBT.
class Recipe {
public:
    explicit Recipe(BytesView bytes) : rest_(bytes) {}

    Value value(int depth) { return value_of_kind(take(), depth); }  // NOLINT(misc-no-recursion)

private:
    unsigned take() {
        if (rest_.empty()) return 0;
        return std::to_integer<unsigned>(std::exchange(rest_, rest_.subspan(1)).front());
    }

    Value value_of_kind(unsigned byte, int depth) {  // NOLINT(misc-no-recursion)
        const unsigned detail = byte / 16;
        const int number = std::array{0, -1, 7, 100}[detail % 4];
        switch (byte % (depth == 0 ? 8 : 16)) {
            case 0: return static_cast<std::int8_t>(number);
            case 1: return static_cast<std::int16_t>(number);
            case 2: return number;
            case 3:
                return detail < 8 ? Value{std::int64_t{number}} : Value{static_cast<float>(number)};
            case 4: return entry_names[detail % 8];
            case 5: return std::vector<std::int32_t>(detail / 4, number);
            case 6: return std::vector<std::int8_t>(detail, static_cast<std::int8_t>(number));
            // With 63 elements, one more needs a longer varint for the size.
            case 7: return std::vector<std::int64_t>(detail == 15 ? 63 : detail / 4, number);
            case 8:
            case 9:
            case 10: return list(detail, depth - 1);
            default: break;
        }
        Value compound = Value::compound();
        for (unsigned left = detail % 5; left > 0; --left) {
            const char* const name = entry_names[take() % 8];
            compound[name] = value(depth - 1);
        }
        return compound;
    }

    Value list(unsigned detail, int depth) {  // NOLINT(misc-no-recursion)
        if (detail % 4 == 0) return Value::list(static_cast<Tag>(take() % 13));
        const unsigned first = take();
        Value elements = Value::list({value_of_kind(first, depth)});
        while (elements.size() < detail % 4) {
            elements.push_back(detail < 8 ? value_of_kind(first, depth) : value(depth));
        }
        // What has no wrapper yet may get a needless one.
        const bool is_uniform = std::ranges::all_of(elements.elements(), [&](const Value& each) {
            return each.tag() == elements[0].tag();
        });
        for (Value& element : elements.elements()) {
            if (detail > 12 || (!is_uniform && element.tag() != Tag::compound)) {
                element = Value::compound({{"", element}});
            }
        }
        return elements;
    }

    BytesView rest_;
};

struct SpelledValue {
    const char* text;
    Value value;
};

/// The compounds come first. No name occurs at two depths of one, since the manual does not say
/// which wins when nested matches of a merge disagree.
const SpelledValue& operand_number(unsigned number, bool is_compound) {
    const auto one = [](const char* name, const Value& value) {
        return Value::compound({{name, value}});
    };
    constexpr std::size_t compounds = 6;
    static const SpelledValue operands[] = {
        {"{}", Value::compound()},
        {"{a:0b}", one("a", false)},
        {"{'':7}", one("", 7)},
        {"{b:300,a:[7,a]}", Value::compound({{"b", 300}, {"a", Value::list({7, "a"})}})},
        {"{a:{b:7},id:a}", Value::compound({{"a", one("b", 7)}, {"id", "a"}})},
        {"{b:{'':{}}}", one("b", one("", Value::compound()))},
        {"0b", false},
        {"7", 7},
        {"300", 300},
        {"7L", std::int64_t{7}},
        {"'\xf0\x9f\x98\x80'", entry_names[7]},
        {"[]", Value::list()},
        {"[7,7]", Value::list({7, 7})},
        {"[0b,{}]", Value::list({false, Value::compound()})},
        {"[I;0]", std::vector<std::int32_t>{0}},
    };
    return operands[number % (is_compound ? compounds : std::size(operands))];
}

Bytes written(const Value& tree, Dialect dialect) {
    Writer writer{WriteOptions{.dialect = dialect}};
    tree.walk(writer);
    require(!writer.finish(), "a tree cannot be written");
    return {writer.bytes().begin(), writer.bytes().end()};
}

/// Like SNBT, but it shows the wrappers.
std::string listing_of(const Value& stored) {  // NOLINT(misc-no-recursion)
    std::string text;
    if (stored.tag() == Tag::compound) {
        for (const Entry& entry : stored.entries()) {
            text.append("'").append(entry.name.str()).append("':");
            text.append(listing_of(entry.value)).append(",");
        }
        return '{' + text + '}';
    }
    if (stored.tag() == Tag::list) {
        for (const Value& element : stored.elements()) text.append(listing_of(element)).append(",");
        return '[' + text + ']';
    }
    const Bytes bytes = written(stored, Dialect::java_network);
    append_snbt(text, RawView{.tag = stored.tag(), .bytes = BytesView{bytes}.subspan(1)});
    return text;
}

struct Trial {
    Value tree;
    Bytes document;
    ReadOptions options;
    test::Cuts cuts;

    void expect(bool condition, const std::string& request, const std::string& fault) const {
        if (!condition) require(false, request + " on " + listing_of(tree) + ' ' + fault);
    }

    /// Returns the tree of `result`.
    Value expect_meaning(const Value& meaning, BytesView result, const std::string& request) const {
        Reader reader{result, options};
        expect(!reader.validate() && reader.consumed() == result.size(), request, "gives bad NBT");
        Value found = read_tree(result, options);
        // A tree keeps one of two entries with one name, and is then shorter.
        expect(written(found, options.dialect).size() == result.size(), request, "repeats a name");
        // Unlike operator==, bytes show the order of entries.
        const Value wanted = stored_form_of(meaning);
        if (written(stored_form_of(meaning_of(found)), options.dialect) !=
            written(wanted, options.dialect)) {
            expect(false, request, "gives " + listing_of(found) + ", not " + listing_of(wanted));
        }
        return found;
    }
};

Edit edit_like(const PlainEdit& plain, const Path& path, const char* value) {
    switch (plain.operation) {
        case PlainEdit::Operation::set: return Edit::set(path, value);
        case PlainEdit::Operation::merge: return Edit::merge(path, value);
        case PlainEdit::Operation::insert: return Edit::insert(path, plain.index, value);
        case PlainEdit::Operation::remove: return Edit::remove(path);
        default: return Edit::rename(path, plain.new_name);
    }
}

void compare_edit(const Trial& trial, const PlainPath& path, BytesView choices) {
    const auto choice = [&](std::size_t i) { return std::to_integer<unsigned>(choices[i]); };
    const std::string verbs[] = {"set", "merge", "insert", "remove", "rename"};
    const std::string& verb = verbs[choice(0) % 5];
    const SpelledValue& operand = operand_number(choice(1), verb == "merge");
    // After a `..`, several nodes could each add the same entry, and the manual picks none.
    const bool may_create = std::none_of(path.nodes.begin(), path.nodes.end() - 1,
                                         [](const PlainNode& node) { return node.searches; });
    const bool create = may_create && choice(3) % 2 == 1;
    const PlainEdit plain{.operation = static_cast<PlainEdit::Operation>(choice(0) % 5),
                          .operand = operand.value,
                          .index = static_cast<int>(choice(2) % 6) - 3,
                          .new_name = entry_names[choice(2) % 8],
                          .create = create && verb != "remove" && verb != "rename"};
    PlainResult expected = edit_plainly(plain, path.nodes, trial.tree);
    if (verb == "rename" && path.nodes.back().is_bracket()) expected.refusals.insert(Errc::usage);
    const std::string request = verb + ' ' + path.text + " (value " + operand.text + ", index " +
                                std::to_string(plain.index) + ", name '" + plain.new_name +
                                (create ? "', creating)" : "')");
    Bytes edited;
    EditCount count;
    try {
        count = edit_like(plain, Path{path.text}, operand.text)
                    .apply(trial.document, edited,
                           {.dialect = trial.options.dialect, .create = create});
    } catch (const Exception& failure) {
        if (plain.create && expected.matched == 0) expected.refusals.insert(Errc::missing_entry);
        trial.expect(edited.empty(), request, "fails and leaves bytes");
        return trial.expect(expected.refusals.contains(failure.error().code), request,
                            std::string{"fails: "} + failure.what());
    }
    trial.expect(expected.refusals.empty(), request, "is not refused");
    const Value found =
        trial.expect_meaning(expected.tree, edited.empty() ? trial.document : edited, request);
    trial.expect(count.matched == expected.matched, request, "miscounts the matches");
    trial.expect(count.changed == expected.changed, request, "miscounts the changes");
    trial.expect(edited.empty() == (count.changed == 0), request, "gives bytes against its count");
    if (stored_form_of(meaning_of(trial.tree)) == trial.tree) {
        trial.expect(stored_form_of(expected.tree) == found, request, "leaves a needless wrapper");
    }
}

/// The writer refuses a list whose size was announced wrongly.
void compare_filter(const Trial& trial, const std::vector<PlainPath>& plain, bool keeps) {
    std::string request = keeps ? "keep" : "drop";
    std::vector<Path> paths;
    paths.reserve(plain.size());
    for (const PlainPath& path : plain)
        request.append(" ").append(paths.emplace_back(path.text).text());
    const Value expected = (keeps ? keep_plainly : drop_plainly)(plain, trial.tree);

    for (const bool has_sizes : {true, false}) {
        Writer writer{WriteOptions{.dialect = trial.options.dialect}};
        Filter filter = keeps ? Filter::keep(paths, writer) : Filter::drop(paths, writer);
        const auto source = [&](const Event& event) {
            if (has_sizes || !event.is_begin() || event.tag() == Tag::compound)
                return filter(event);
            return filter(event.tag() == Tag::list ? Event::begin_list(event.name(), Tag::end)
                                                   : Event::begin_array(event.name(), event.tag()));
        };
        StreamReader reader{test::cut_source(trial.document, trial.cuts), trial.options,
                            trial.cuts.window};
        const bool has_failed = reader.read(HandlerView{source}) || writer.finish();
        trial.expect(!has_failed, request, "cannot be written: " + writer.error().message());
        trial.expect_meaning(expected, writer.bytes(), request);
        request += " without sizes";
    }
}

}  // namespace

void check(BytesView input) {
    if (input.size() < request_bytes) return;
    const DocumentInput given{input.subspan(request_bytes)};
    Trial trial{Recipe{given.document}.value(5), {}, {given.plan.options.dialect}, given.cuts};
    trial.document = written(trial.tree, trial.options.dialect);

    std::vector<PlainPath> paths{PlainPath{input.first(path_bytes)}};
    const BytesView second_path = input.subspan(path_bytes, path_bytes);
    if (second_path.back() < std::byte{128}) paths.emplace_back(second_path);
    compare_edit(trial, paths.front(), input.subspan(2 * path_bytes, edit_bytes));
    compare_filter(trial, paths, true);
    compare_filter(trial, paths, false);
}

std::vector<Bytes> seeds() {
    std::mt19937 random{1};
    std::vector<Bytes> inputs(256, Bytes(128));
    for (Bytes& input : inputs) {
        for (std::byte& byte : input) byte = static_cast<std::byte>(random());
        // Short paths match more often.
        std::fill_n(input.begin(), random() % path_bytes, std::byte{0});
    }
    return inputs;
}

}  // namespace nbtflow::fuzz
