// Printing and parsing text, beside the npm libraries, and at ten times the size and at depth 500.
#include "process.hpp"

#include <nbtflow/core.hpp>
#include <nbtflow/text.hpp>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace nbtflow::bench {
namespace {

void print_into(const ByteSink& sink, BytesView document, TextFormat format) {
    Printer printer{sink, {.format = format, .compact = true}};
    Reader{document}.read(HandlerView{printer}).throw_if_set();
    printer.finish();
}

std::string text_of(BytesView document, TextFormat format) {
    std::string text;
    print_into([&](BytesView piece) { return text += to_chars(piece), true; }, document, format);
    return text;
}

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

std::string npm_folder() {
    const char* const cache = std::getenv("XDG_CACHE_HOME");
    const char* const home = std::getenv("HOME");
    const std::string user = home == nullptr ? "" : home;
    return (cache != nullptr && *cache != '\0' ? cache : user + "/.cache") +
           "/nbtflow/interop/node_modules";
}

/// A running test/interop/text_peers.mjs that holds a dataset.
class NpmPeers {
public:
    explicit NpmPeers(const Dataset& data) : data_(data) {
        const std::string folder = scratch_folder() + "/npm " + data.name;
        std::filesystem::create_directory(folder);
        std::filesystem::copy(source("test/interop/text_peers.mjs"), folder);
        std::filesystem::create_directory_symlink(npm_folder(), folder + "/node_modules");
        write_inputs(folder);
        run_process({"mkfifo", folder + "/answers"});
        const std::string line =
            "cd '" + folder + "' && exec node text_peers.mjs nbt snbt >answers";
        tasks_ = popen(line.c_str(), "w");  // NOLINT(cert-env33-c)
        if (tasks_ == nullptr) throw std::runtime_error{"cannot start node"};
        answers_.open(folder + "/answers");
    }
    NpmPeers(const NpmPeers&) = delete;
    NpmPeers& operator=(const NpmPeers&) = delete;
    ~NpmPeers() { pclose(tasks_); }

    /// Runs the task once before it is timed.
    static Work work(const std::shared_ptr<NpmPeers>& peers, const std::string& task) {
        peers->run(task);
        return {task + ", " + peers->data_.name, peers->data_.bytes, [=] { peers->run(task); }};
    }

private:
    void write_inputs(const std::string& folder) const {
        std::ofstream binary{folder + "/nbt", std::ios::binary};
        std::ofstream text{folder + "/snbt", std::ios::binary};
        for (const Bytes& document : data_.documents) {
            for (int shift = 24; shift >= 0; shift -= 8)
                binary.put(static_cast<char>(document.size() >> shift));
            binary << to_chars(document);
            text << text_of(document, TextFormat::snbt);
        }
    }

    void run(const std::string& task) {
        std::string answer;
        if (std::fputs((task + '\n').c_str(), tasks_) < 0 || std::fflush(tasks_) != 0 ||
            !std::getline(answers_, answer)) {
            throw std::runtime_error{"node failed at: " + task};
        }
    }

    const Dataset& data_;
    std::FILE* tasks_ = nullptr;
    std::ifstream answers_;
};

const Dataset& kept(Dataset data) {
    static std::vector<std::unique_ptr<Dataset>> all;
    for (const Bytes& document : data.documents) data.bytes += static_cast<double>(document.size());
    return *all.emplace_back(std::make_unique<Dataset>(std::move(data)));
}

/// About 2 MB from all over a dataset, since the peers are slow.
const Dataset& sample_of(const Dataset& data) {
    Dataset sample{data.name + " sample"};
    const auto step = static_cast<std::size_t>(data.bytes / 2e6) + 1;
    for (std::size_t i = 0; i < data.documents.size(); i += step)
        sample.documents.push_back(data.documents[i]);
    return kept(std::move(sample));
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
    const auto peers = std::make_shared<NpmPeers>(data);
    const auto line = [&](const std::string& label, const Work& ours, const std::string& other,
                          const std::string& task, double target) {
        Speed fastest{NpmPeers::work(peers, "deepslate, " + task)};
        fastest.unless_faster = NpmPeers::work(peers, other + ", " + task);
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
    }
}

void define_text(Suite& suite) {
    const Dataset& modern = sample_of(modern_chunks());
    if (std::filesystem::exists(npm_folder())) {
        compare_with_npm(suite, modern);
        compare_with_npm(suite, sample_of(full_chunks()));
    } else {
        suite.figure("text / npm libraries", [] { return "skipped: `./dev test` installs them"; });
    }
    compare_sizes(suite, modern);
}

const Group text_group{"text", define_text};

}  // namespace
}  // namespace nbtflow::bench
