// The requests that run a table, and the command lines that do the same.
#include "rows/line_format.hpp"
#include "web/engine/session.hpp"

#include <nbtflow/jobs/check.hpp>
#include <nbtflow/jobs/game_tables.hpp>
#include <nbtflow/jobs/rows.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <utility>

namespace nbtflow::web {
namespace {

/// The protocol's TableQuery. The words of the command line are gathered along with the rest, so
/// that the two cannot differ.
class TableJob {
public:
    TableJob(const Session& session, const Arguments& given)
        : inputs{session.input}, table(choose_table(given)) {
        words.push_back(input_word(session));
        if (const auto each = option(given, "each"); !each.empty() && words.front() == "scan")
            table = scan_table(Path{each.front()});
        query.select = option(given, "select");
        query.where = option(given, "where");
        query.by = option(given, "by");
        for (std::string& sum : option(given, "sum")) query.sum = std::move(sum);
        query.sort = option(given, "sort");
        query.columns = option(given, "columns");
        if (!option(given, "limit").empty()) query.limit = given.count("limit");
        for (std::string& id : option(given, "dimension")) options.dimension = std::move(id);
        if (given.has("box.x1")) {
            options.box = given.box("box");
            add_option("box", given.text("box.x1") + ',' + given.text("box.z1") + ',' +
                                  given.text("box.x2") + ',' + given.text("box.z2"));
        }
        if (words.front() == "grep" && words[1].starts_with('-')) {
            // Only behind "--" is such a text not taken for an option.
            std::rotate(words.begin() + 1, words.begin() + 3, words.end());
            words.insert(words.end() - 2, "--");
        }
    }

    std::vector<std::string> words;
    Inputs inputs;
    Table table;
    RowQuery query;
    InputOptions options = reporting_options();

private:
    Table choose_table(const Arguments& given) {
        const std::string& name = given.text("table");
        words = {name};
        if (name == "check") return check_table();
        if (name == "scan") return scan_table();
        if (name == "grep") {
            words.push_back(given.text("text"));
            return grep_table(given.text("text"));
        }
        words = {"list", name};
        return list_table(name);
    }

    std::vector<std::string> option(const Arguments& given, const std::string& name) {
        std::vector<std::string> values = given.all(name);
        std::erase(values, "");
        for (const std::string& value : values) add_option(name, value);
        return values;
    }

    void add_option(const std::string& name, const std::string& value) {
        words.insert(words.end(), {"--" + name, value});
    }
};

std::optional<std::size_t> index_of(const std::vector<Column>& columns, std::string_view name) {
    const auto found = std::ranges::find(columns, name, &Column::name);
    if (found == columns.end()) return std::nullopt;
    return static_cast<std::size_t>(found - columns.begin());
}

/// The table's own columns that lead from a row to its tag. A group has none.
std::vector<std::string> origin_columns(const TableJob& job) {
    if (!job.query.by.empty() || job.query.sum) return {};
    std::vector<std::string> names{"file", "chunk_x", "chunk_z", "path", "x", "y", "z", "uuid"};
    const std::vector<Column> own = Rows{job.table}.columns();
    std::erase_if(names, [&](const std::string& name) { return !index_of(own, name); });
    return names;
}

Json cell_text(const CellView& cell) {
    // A page cannot show a chunk in a cell. CSV has all of it.
    constexpr std::size_t most_bytes = 2000;
    if (cell.is_null()) return {};
    std::string text;
    if (is_number(cell.tag())) {
        detail::append_plain_number(text, cell.scalar());
    } else if (cell.tag() == Tag::string) {
        detail::append_valid_utf8(text, cell.scalar().string());
    } else {
        append_snbt(text, cell.nested());
        if (text.size() > most_bytes) text = text.substr(0, text.rfind(',', most_bytes)) + "…";
    }
    return text;
}

Json list_tables(Session& /*session*/, const Arguments& /*arguments*/) {
    return Json::object({{"names", Json::array(list_table_names())}});
}

Json describe_table(Session& session, const Arguments& arguments) {
    const TableJob job{session, arguments};
    const auto describe = [](const Column& column) {
        constexpr std::array types{"any", "integer", "real", "text"};
        return Json::object(
            {{"name", column.name}, {"type", types.at(static_cast<std::size_t>(column.type))}});
    };
    return Json::object({{"columns", Json::array(Rows{job.table, job.query}.columns(), describe)},
                         {"commandLine", command_line(job.words)}});
}

/// Sends rows in bundles, since a message costs far more than a row.
class RowSender {
public:
    /// The origin's columns, by name and index, may lie behind those that are shown.
    RowSender(std::string table, std::size_t shown, std::map<std::string, std::size_t> origin)
        : table_(std::move(table)), shown_(shown), origin_(std::move(origin)) {}

    void add(std::span<const CellView> cells) {
        constexpr std::size_t most_bytes = std::size_t{256} << 10;
        Json origin = origin_.empty() ? Json{} : Json::object({{"table", table_}});
        for (const auto& [name, index] : origin_) {
            if (!cells[index].is_null()) origin.add(name, cell_text(cells[index]));
        }
        rows_.push_back(Json::object(
            {{"cells", Json::array(cells.first(shown_), cell_text)}, {"origin", origin}}));
        is_empty_ = false;
        if (rows_.text().size() > most_bytes) flush();
    }

    void flush_if_due() {
        if (!is_empty_ && Clock::now() >= due_) flush();
    }

    void flush() {
        if (!std::exchange(is_empty_, true)) send("rows", std::exchange(rows_, Json::array()));
        due_ = Clock::now() + std::chrono::milliseconds{100};
    }

private:
    using Clock = std::chrono::steady_clock;

    std::string table_;
    std::size_t shown_;
    std::map<std::string, std::size_t> origin_;
    Json rows_ = Json::array();
    bool is_empty_ = true;
    Clock::time_point due_;
};

Json run_table(Session& session, const Arguments& arguments) {
    TableJob job{session, arguments};
    const std::vector<Column> shown = Rows{job.table, job.query}.columns();
    std::map<std::string, std::size_t> origin;
    for (std::size_t next = shown.size(); const std::string& name : origin_columns(job)) {
        const std::optional<std::size_t> index = index_of(shown, name);
        if (!index && job.query.columns.empty()) continue;
        if (!index) job.query.columns.push_back(name);
        origin[name] = index ? *index : next++;
    }
    const Rows rows{job.table, job.query};
    RowSender sender{arguments.text("table"), shown.size(), std::move(origin)};
    job.options.on_progress = [&, report = job.options.on_progress](const ScanStats& stats) {
        sender.flush_if_due();
        report(stats);
    };
    const RowStats stats = rows.read(job.inputs, job.options, [&](const RowBatch& batch) {
        for (std::size_t row = 0; row < batch.size(); ++row) sender.add(batch[row]);
        sender.flush_if_due();
    });
    sender.flush();
    return Json::object({{"rows", stats.rows},
                         {"chunks", stats.scan.chunks},
                         {"files", stats.scan.files},
                         {"errors", stats.scan.errors},
                         {"warnings", stats.scan.warnings},
                         {"isCutShort", stats.is_cut_short}});
}

Json write_csv(Session& session, const Arguments& arguments) {
    const TableJob job{session, arguments};
    Bytes csv;
    Rows{job.table, job.query}.write(job.inputs, job.options, {.format = RowFormat::csv},
                                     [&](BytesView piece) {
                                         csv.insert(csv.end(), piece.begin(), piece.end());
                                         return true;
                                     });
    return saved_file(arguments.text("table") + ".csv", csv);
}

}  // namespace

Handlers table_handlers() {
    return {{"tables", list_tables},
            {"describe", describe_table},
            {"table", run_table},
            {"csv", write_csv}};
}

}  // namespace nbtflow::web
