// A tool's use of nbtflow 0.1: text, trees, files, and scans of a world.
#include "check.hpp"

#include <nbtflow/io.hpp>
#include <nbtflow/jobs.hpp>
#include <nbtflow/query.hpp>
#include <nbtflow/text.hpp>
#include <nbtflow/tree.hpp>
#include <nbtflow/world.hpp>

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace {

using namespace nbtflow;

ByteSink into(std::string& text) {
    return [&text](BytesView bytes) {
        text += to_chars(bytes);
        return true;
    };
}

/// One uncompressed chunk, at 0,0.
void write_region(const std::string& path, std::string_view snbt) {
    const Bytes chunk = parse_text(snbt).bytes;
    std::string region(12288, '\0');
    region[2] = 2;
    region[3] = 1;
    region[8195] = static_cast<char>(chunk.size() + 1);
    region[8196] = 3;
    region.replace(8197, chunk.size(), to_chars(chunk));
    std::ofstream{path, std::ios::binary} << region;
}

int edit_a_tree(const std::string& path) {
    save_tree({.root = Value::compound({{"Name", "Old"}, {"Pos", Value::list({0.5, 64.0})}})},
              path);
    Tree tree = load_tree(path);
    tree.root["Name"] = "Home";
    tree.root["Height"] = tree.root.at("Pos")[1].as<float>();
    save_tree(tree, path);

    const FileContent content = load_file(path);
    std::string text;
    Printer printer{into(text), {.compact = true}};
    Reader{content.bytes, {.dialect = content.form.dialect}}
        .read(HandlerView{printer})
        .throw_if_set();
    printer.finish();
    return expect(text, "{Name:\"Home\",Pos:[0.5d,64.0d],Height:64.0f}\n");
}

int visit_chunks(const std::string& world) {
    std::string ids;
    const ScanStats stats =
        for_each_document({world}, {.threads = 2}, [&](const Document& document) {
            ids += document.dimension;
            for (const Event& event : document.reader()) {
                if (event.name() == "id") ids += ' ' + event.string().str();
            }
        });
    return expect(ids, "minecraft:overworld chest bed chest") +
           expect(std::to_string(stats.chunks), "1");
}

int query_rows(const std::string& world) {
    std::string csv;
    const Rows rows{scan_table(Path{"block_entities[]"}),
                    {.select = {"id", "y"}, .where = {"y > 0"}, .by = {"id"}, .sum = "y"}};
    rows.write({world}, {}, {.format = RowFormat::csv}, into(csv));

    std::string values;
    write_matches(Path{"..{id:\"bed\"}.y"}, {world}, {}, {}, into(values));
    return expect(csv, "id,rows,sum\nchest,2,75\n") + expect(values, "-3\n");
}

int filter_a_file(const std::string& path) {
    FileReader input{path};
    FileWriter output{path + ".copy", input.form()};
    Filter filter = Filter::drop({Path{"Pos"}}, output.writer());
    input.reader().read(HandlerView{filter});
    input.finish();
    output.commit();

    const EditStats stats = apply_edit(Edit::set(Path{"Height"}, "2"), {path + ".copy"}, {},
                                       {.mode = WriteMode::in_place});
    std::string changes;
    write_differences(path, path + ".copy", {}, {.format = DiffFormat::jsonl}, into(changes));
    return expect(
        std::to_string(stats.matched) + ' ' + std::to_string(std::ranges::count(changes, '\n')),
        "1 2");
}

}  // namespace

int main() {
    const std::string folder =
        std::filesystem::temp_directory_path() / ("nbtflow-0.1-" + std::to_string(getpid()));
    std::filesystem::create_directories(folder + "/world/region");
    write_region(folder + "/world/region/r.0.0.mca",
                 "{block_entities:[{id:chest,y:70},{id:bed,y:-3},{id:chest,y:5}]}");
    int failures = edit_a_tree(folder + "/note.nbt");
    failures += filter_a_file(folder + "/note.nbt") + visit_chunks(folder + "/world") +
                query_rows(folder + "/world");
    std::filesystem::remove_all(folder);
    return failures;
}
