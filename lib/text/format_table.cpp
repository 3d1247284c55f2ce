// One row for each text format.
#include "text/format_table.hpp"

#include "text/json/json.hpp"
#include "text/listings/listings.hpp"
#include "text/nbt2json/nbt2json.hpp"
#include "text/nbt2yaml/nbt2yaml.hpp"
#include "text/nbted/nbted.hpp"
#include "text/prismarine/prismarine.hpp"
#include "text/snbt/snbt.hpp"
#include "text/xml/xml.hpp"
#include "text/yaml/yaml.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr std::array format_rows{
    FormatRow{.format = TextFormat::snbt,
              .name = "snbt",
              .extensions = {".snbt"},
              .read = read_snbt,
              .make_formatter = make_snbt_formatter,
              .hides_wrappers = true,
              .loses = {Loss::root_name, Loss::dialect, Loss::bedrock_header}},
    FormatRow{.format = TextFormat::tree,
              .name = "tree",
              .make_formatter = make_tree_formatter,
              .needs_counts = true},
    FormatRow{
        .format = TextFormat::events, .name = "events", .make_formatter = make_events_formatter},
    FormatRow{.format = TextFormat::json,
              .name = "json",
              .extensions = {".json"},
              .shares_extensions = true,
              .read_if_likely = read_if_likely_json,
              .read = read_json,
              .make_formatter = make_json_formatter,
              .hides_wrappers = true,
              .loses = {Loss::tags, Loss::root_name, Loss::dialect, Loss::bedrock_header}},
    FormatRow{.format = TextFormat::typed_json,
              .name = "typed-json",
              .extensions = {".typed.json"},
              .marker = typed_json_marker.key,
              .read_if_marked = read_if_marked_typed_json,
              .read = read_typed_json,
              .make_formatter = make_typed_json_formatter,
              .spans_roots = true},
    FormatRow{.format = TextFormat::yaml,
              .name = "yaml",
              .extensions = {".yaml", ".yml"},
              .shares_extensions = true,
              .marker = yaml_marker.key,
              .read_if_marked = read_if_marked_yaml,
              .read_if_likely = read_if_likely_yaml,
              .read = read_yaml,
              .make_formatter = make_yaml_formatter,
              .hides_wrappers = true,
              .spans_roots = true,
              .between_texts = "---\n"},
    FormatRow{.format = TextFormat::xml,
              .name = "xml",
              .extensions = {".xml"},
              .shares_extensions = true,
              .marker = "<compound",
              .read_if_marked = read_if_marked_xml,
              .read = read_xml,
              .make_formatter = make_xml_formatter,
              .loses = {Loss::root_name, Loss::dialect, Loss::bedrock_header}},
    FormatRow{.format = TextFormat::nbted,
              .name = "nbted",
              .extensions = {".nbted"},
              .read_if_marked = read_if_marked_nbted,
              .read = read_nbted,
              .make_formatter = make_nbted_formatter,
              .loses = {Loss::dialect, Loss::bedrock_header}},
    FormatRow{.format = TextFormat::nbt2yaml,
              .name = "nbt2yaml",
              .extensions = {".yaml", ".yml"},
              .shares_extensions = true,
              .read_if_likely = read_if_likely_nbt2yaml,
              .resembles = resembles_nbt2yaml,
              .read = read_nbt2yaml,
              .make_formatter = make_nbt2yaml_formatter,
              .loses = {Loss::dialect, Loss::bedrock_header},
              .between_texts = "---\n"},
    FormatRow{.format = TextFormat::nbt2json,
              .name = "nbt2json",
              .extensions = {".json", ".yaml", ".yml"},
              .shares_extensions = true,
              .resembles = resembles_nbt2json,
              .read = read_nbt2json,
              .make_formatter = make_nbt2json_formatter,
              .loses = {Loss::dialect, Loss::bedrock_header},
              .unkept_key = "comment",
              .spans_roots = true},
    FormatRow{.format = TextFormat::prismarine,
              .name = "prismarine",
              .extensions = {".json"},
              .shares_extensions = true,
              .resembles = resembles_prismarine,
              .read = read_prismarine,
              .make_formatter = make_prismarine_formatter,
              .loses = {Loss::dialect, Loss::bedrock_header},
              .unkept_key = "parsed"},
};

}  // namespace

std::span<const FormatRow> format_table() noexcept { return format_rows; }

const FormatRow& format_row(TextFormat format) noexcept {
    return *std::ranges::find(format_rows, format, &FormatRow::format);
}

}  // namespace nbtflow::detail
