// Talks to Node.js through a pipe.
#include "npm_peers.hpp"

#include <nbtflow/core.hpp>
#include <nbtflow/text.hpp>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>

namespace nbtflow::bench {

std::string npm_folder() {
    const char* const cache = std::getenv("XDG_CACHE_HOME");
    const char* const home = std::getenv("HOME");
    const std::string user = home == nullptr ? "" : home;
    return (cache != nullptr && *cache != '\0' ? cache : user + "/.cache") +
           "/nbtflow/interop/node_modules";
}

namespace {

/// A running test/interop/text_peers.mjs that holds a dataset.
class NpmPeers {
public:
    explicit NpmPeers(const Dataset& data) : data_(data) {
        static int started = 0;
        const std::string folder = scratch_folder() + "/npm " + std::to_string(++started);
        std::filesystem::create_directory(folder);
        std::filesystem::copy(source("test/interop/text_peers.mjs"), folder);
        std::filesystem::create_directory_symlink(npm_folder(), folder + "/node_modules");
        write_inputs(folder);
        run_process({"mkfifo", folder + "/answers"});
        const std::string line =
            "cd '" + folder + "' && exec node text_peers.mjs nbt snbt >answers";
        tasks_ = popen(line.c_str(), "w");  // NOLINT(bugprone-command-processor)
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

}  // namespace

bool has_npm_peers() { return std::filesystem::exists(npm_folder()); }

std::function<Work(const std::string& task)> npm_peers(const Dataset& data) {
    return [peers = std::make_shared<NpmPeers>(data)](const std::string& task) {
        return NpmPeers::work(peers, task);
    };
}

const Dataset& kept(Dataset data) {
    static std::vector<std::unique_ptr<Dataset>> all;
    for (const Bytes& document : data.documents) data.bytes += static_cast<double>(document.size());
    return *all.emplace_back(std::make_unique<Dataset>(std::move(data)));
}

const Dataset& sample_of(const Dataset& data) {
    Dataset sample{data.name + " sample"};
    const auto step = static_cast<std::size_t>(data.bytes / 2e6) + 1;
    for (std::size_t i = 0; i < data.documents.size(); i += step)
        sample.documents.push_back(data.documents[i]);
    if (data.documents.size() == 1)
        sample.documents.resize(static_cast<std::size_t>(2e6 / data.bytes) + 1, data.documents[0]);
    return kept(std::move(sample));
}

void print_into(const ByteSink& sink, BytesView document, TextFormat format) {
    // XML is measured as files hold it, since there its indentation is the cost of depth.
    Printer printer{sink, {.format = format, .compact = format != TextFormat::xml}};
    Reader{document}.read(HandlerView{printer}).throw_if_set();
    printer.finish();
}

std::string text_of(BytesView document, TextFormat format) {
    std::string text;
    print_into([&](BytesView piece) { return text += to_chars(piece), true; }, document, format);
    return text;
}

}  // namespace nbtflow::bench
