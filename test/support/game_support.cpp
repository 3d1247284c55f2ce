// Writes small worlds, and spells their rows.
#include "support/game_support.hpp"

#include <nbtflow/region/region_writer.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

namespace nbtflow::test {
namespace {

std::string cell_as_text(const CellView& cell) {
    if (cell.is_null()) return "-";
    if (cell.tag() == Tag::string) return printable(cell.scalar().string());
    std::string text;
    if (is_number(cell.tag())) {
        append_json(text, cell.scalar());
        if (text.ends_with(".0")) text.resize(text.size() - 2);
    } else {
        append_snbt(text, cell.nested());
    }
    return text;
}

}  // namespace

SnbtWorld::SnbtWorld() { file("level.dat", "{Data:{}}"); }

void SnbtWorld::region(const std::string& name, const std::vector<std::string>& chunks) const {
    RegionWriter writer{scratch.write("world/" + name, "")};
    std::int32_t x = 0;
    for (const std::string& chunk : chunks) {
        writer.put({x++, 0}, parse_text(chunk).bytes, Compression::zlib, 1000);
    }
    writer.commit();
}

void SnbtWorld::file(const std::string& name, const std::string& snbt) const {
    scratch.write("world/" + name, parse_text(snbt).bytes);
}

std::string SnbtWorld::path(const std::string& name) const {
    return scratch.path(name.empty() ? "world" : "world/" + name);
}

std::string rows_as_text(const Table& table, const RowQuery& query, const Inputs& inputs,
                         std::size_t hidden, InputOptions options) {
    std::string problems;
    options.on_problem = [&](Problem problem) {
        problem.file.erase(0, problem.file.rfind('/') + 1);
        problem.hint.clear();
        problems += (problem.severity == Severity::error ? "error: " : "warning: ") +
                    problem.describe() + '\n';
    };
    const std::size_t first = query.by.empty() && !query.sum ? hidden : 0;
    std::string text = "\n";
    Rows{table, query}.read(inputs, options, [&](const RowBatch& batch) {
        for (std::size_t row = 0; row < batch.size(); ++row) {
            for (const CellView& cell : batch[row].subspan(first)) text += cell_as_text(cell) + '|';
            text.back() = '\n';
        }
        return Flow::proceed;
    });
    return text + problems;
}

std::string chunk_rows(const Table& table, const std::string& chunk, const RowQuery& query) {
    const SnbtWorld world;
    world.region("region/r.0.0.mca", {chunk});
    return rows_as_text(table, query, {world.path()});
}

std::string sparse_array(char type, std::size_t size,
                         const std::vector<std::pair<std::size_t, std::int64_t>>& listed,
                         std::int64_t rest) {
    std::vector<std::int64_t> elements(size, rest);
    for (const auto& [index, value] : listed) elements.at(index) = value;
    std::string text = std::string{'[', type, ';'};
    for (const std::int64_t element : elements) {
        ((text += std::to_string(element)) += type == 'I' ? std::string{} : std::string{type}) +=
            ',';
    }
    return text + ']';
}

boost::unit_test::precondition needs_json() {
    return boost::unit_test::precondition{[](boost::unit_test::test_unit_id /*test*/) {
        boost::test_tools::assertion_result has_parser{true};
        try {
            (void)parse_text("{}", {.format = TextFormat::json});
        } catch (const Exception& failure) {
            has_parser = false;
            has_parser.message() << failure.what();
        }
        return has_parser;
    }};
}

}  // namespace nbtflow::test
