// Printing and parsing text, beside the npm libraries, and at ten times the size and at depth 500.
#include "npm_peers.hpp"

#include <nbtflow/core.hpp>
#include <nbtflow/text.hpp>

namespace nbtflow::bench {
namespace {

Work printing(const Dataset& data, TextFormat format) {
    return over(data, "print " + std::string{to_string(format)}, [format](BytesView document) {
        print_into([](BytesView piece) { return keep(piece), true; }, document, format);
    });
}

Work parsing(const Dataset& data, TextFormat format) {
    const auto texts = std::make_shared<std::vector<std::string>>();
    for (const Bytes& document : data.documents) texts->push_back(text_of(document, format));
    return {"parse " + std::string{to_string(format)} + ", " + data.name, data.bytes, [=] {
                for (const std::string& text : *texts) keep(parse_text(text, {.format = format}));
            }};
}

/// One document: the chunks, `copies` times, at the bottom of `depth` lists.
const Dataset& joined_chunks(const Dataset& chunks, int copies, int depth) {
    Writer writer;
    for (int i = 0; i < depth; ++i) writer.begin_list();
    for (int i = 0; i < copies; ++i) {
        for (const Bytes& document : chunks.documents) Reader{document}.read(writer);
    }
    for (int i = 0; i < depth; ++i) writer.end_list();
    writer.finish().throw_if_set();
    const std::string name = std::to_string(copies) + "x at depth " + std::to_string(depth);
    return kept({name, {Bytes{writer.bytes().begin(), writer.bytes().end()}}});
}

void compare_with_npm(Suite& suite, const Dataset& data) {
    const auto task_of = npm_peers(data);
    const auto line = [&](const std::string& label, const Work& ours, const std::string& other,
                          const std::string& task, double target) {
        Speed fastest{task_of("deepslate, " + task)};
        fastest.unless_faster = task_of(other + ", " + task);
        suite.ratio(label + " / fastest npm " + task + ": " + data.name, ours, fastest, target);
    };
    const Work snbt = printing(data, TextFormat::snbt);
    const Work json = printing(data, TextFormat::json);
    line("NBT to SNBT", snbt, "nbtify", "NBT to SNBT", 20);
    line("NBT to SNBT", snbt, "nbtify", "tree to SNBT", 0);
    line("NBT to JSON", json, "prismarine-nbt", "NBT to JSON", 20);
    line("NBT to JSON", json, "prismarine-nbt", "tree to JSON", 0);
    line("parse SNBT", parsing(data, TextFormat::snbt), "nbtify", "parse SNBT", 20);
}

void compare_sizes(Suite& suite, const Dataset& chunks) {
    const Dataset& usual = joined_chunks(chunks, 1, 1);
    for (const Dataset* data : {&joined_chunks(chunks, 10, 1), &joined_chunks(chunks, 1, 500)}) {
        const std::string label = ", " + data->name + " / " + usual.name;
        suite.ratio("print SNBT" + label, printing(*data, TextFormat::snbt),
                    printing(usual, TextFormat::snbt));
        suite.ratio("print JSON" + label, printing(*data, TextFormat::json),
                    printing(usual, TextFormat::json));
        suite.ratio("parse SNBT" + label, parsing(*data, TextFormat::snbt),
                    parsing(usual, TextFormat::snbt));
        suite.ratio("print XML" + label, printing(*data, TextFormat::xml),
                    printing(usual, TextFormat::xml));
        suite.ratio("parse XML" + label, parsing(*data, TextFormat::xml),
                    parsing(usual, TextFormat::xml));
    }
}

void compare_xml_with_snbt(Suite& suite, const Dataset& data) {
    constexpr double target = 0.25;
    suite.ratio("print XML / print SNBT: " + data.name, printing(data, TextFormat::xml),
                printing(data, TextFormat::snbt), target);
    suite.ratio("parse XML / parse SNBT: " + data.name, parsing(data, TextFormat::xml),
                parsing(data, TextFormat::snbt), target);
}

void define_text(Suite& suite) {
    const Dataset& modern = sample_of(modern_chunks());
    if (has_npm_peers()) {
        compare_with_npm(suite, modern);
        compare_with_npm(suite, sample_of(full_chunks()));
    } else {
        suite.figure("text / npm libraries", [] { return "skipped: `./dev test` installs them"; });
    }
    compare_xml_with_snbt(suite, modern);
    compare_xml_with_snbt(suite, sample_of(full_chunks()));
    compare_sizes(suite, modern);
}

const Group text_group{"text", define_text};

}  // namespace
}  // namespace nbtflow::bench
