// Spells what `info` has found, for people and as JSON.
#include <nbtflow/jobs/info.hpp>

#include "text/spelling.hpp"

#include <algorithm>
#include <array>
#include <chrono>

namespace nbtflow {
namespace {

std::string json_text(const std::string& text) {
    if (text.empty()) return "null";
    std::string quoted;
    detail::append_json_string(quoted, text);
    return quoted;
}

std::string json_number(std::optional<std::int64_t> number) {
    return number ? std::to_string(*number) : "null";
}

/// Starts the next member or element, unless it is the first.
std::string& with_comma(std::string& json) {
    return json.ends_with('{') || json.ends_with('[') ? json : json += ',';
}

std::string& add_member(std::string& json, const std::string& key, std::string_view value) {
    return with_comma(json).append(json_text(key)).append(":").append(value);
}

std::string shown_id(const DimensionInfo& dimension) {
    return dimension.id.empty() ? "unknown" : dimension.id;
}

void add_world_members(std::string& json, const WorldInfo& world) {
    add_member(json, "path", json_text(world.path));
    add_member(json, "name", json_text(world.name));
    add_member(json, "edition", json_text(world.edition));
    add_member(json, "version", json_text(world.version));
    add_member(json, "data_version", json_number(world.data_version));
    add_member(json, "seed", json_number(world.seed));
    add_member(json, "last_played", json_number(world.last_played));
    add_member(json, "players", std::to_string(world.players));
    add_member(json, "dimensions", "{");
    for (const DimensionInfo& dimension : world.dimensions) {
        add_member(json, shown_id(dimension), "{");
        add_member(json, "chunks", std::to_string(dimension.chunks));
        add_member(json, "min_chunk_x", json_number(dimension.min.x));
        add_member(json, "min_chunk_z", json_number(dimension.min.z));
        add_member(json, "max_chunk_x", json_number(dimension.max.x));
        add_member(json, "max_chunk_z", json_number(dimension.max.z)) += '}';
    }
    json += '}';
}

std::string spelled_size(const SchematicInfo& schematic, const std::string& joint) {
    const auto [x, y, z] = schematic.size;
    return std::to_string(x) + joint + std::to_string(y) + joint + std::to_string(z);
}

std::string info_as_json(const InputInfo& info) {
    std::string json = "{";
    add_world_members(json, info.whole);
    if (info.schematic) {
        add_member(json, "schematic", "{");
        add_member(json, "format", json_text(info.schematic->format));
        add_member(json, "size", '[' + spelled_size(*info.schematic, ",") + ']') += '}';
    }
    add_member(json, "bytes", std::to_string(info.bytes));
    add_member(json, "unread", "[");
    for (const std::string& path : info.unread) with_comma(json) += json_text(path);
    add_member(json += ']', "worlds", "[");
    for (const WorldInfo& world : info.worlds) {
        add_world_members(with_comma(json) += '{', world);
        json += '}';
    }
    return json + "]}\n";
}

std::string two_digits(std::int64_t number) {
    return (number < 10 ? "0" : "") + std::to_string(number);
}

std::string utc_time(std::int64_t seconds) {
    constexpr std::int64_t year_10000 = 253'402'300'800;
    if (seconds <= 0 || seconds >= year_10000) return std::to_string(seconds);
    const std::chrono::year_month_day date{
        std::chrono::sys_days{std::chrono::days{static_cast<int>(seconds / 86400)}}};
    return std::to_string(int{date.year()}) + '-' + two_digits(unsigned{date.month()}) + '-' +
           two_digits(unsigned{date.day()}) + ' ' + two_digits(seconds / 3600 % 24) + ':' +
           two_digits(seconds / 60 % 60) + " UTC";
}

std::string with_rounded_size(std::uint64_t bytes) {
    constexpr std::array units{" kB)", " MB)", " GB)", " TB)"};
    if (bytes < 1000) return std::to_string(bytes);
    std::size_t unit = 0;
    std::uint64_t tenths = bytes / 100;
    for (; tenths >= 10'000 && unit + 1 < units.size(); ++unit) tenths /= 1000;
    return std::to_string(bytes) + " (" + std::to_string(tenths / 10) + '.' +
           std::to_string(tenths % 10) + units[unit];
}

void add_line(std::string& text, std::string_view label, const std::string& value) {
    constexpr std::size_t label_width = 13;
    if (!value.empty())
        text.append(label).append(label_width - label.size(), ' ').append(printable(value)) += '\n';
}

std::string block_range(std::int64_t min_chunk, std::int64_t max_chunk) {
    return std::to_string(16 * min_chunk) + " to " + std::to_string(16 * max_chunk + 15);
}

void add_version_lines(std::string& text, const WorldInfo& world) {
    add_line(text, "edition", world.edition);
    add_line(
        text, "version",
        world.version +
            (world.data_version ? " (DataVersion " + json_number(world.data_version) + ')' : ""));
}

void add_world_lines(std::string& text, const WorldInfo& world) {
    add_line(text, "name", world.name);
    add_version_lines(text, world);
    if (world.seed) add_line(text, "seed", std::to_string(*world.seed));
    if (world.last_played) add_line(text, "last_played", utc_time(*world.last_played));
    // A Bedrock level.dat by itself tells nothing of players.
    if (world.edition != "bedrock" || world.players > 0 || !world.dimensions.empty())
        add_line(text, "players", std::to_string(world.players));
    std::size_t width = 0;
    for (const DimensionInfo& dimension : world.dimensions)
        width =
            std::max(width, shown_id(dimension).size() + std::to_string(dimension.chunks).size());
    for (const DimensionInfo& dimension : world.dimensions) {
        std::string line = shown_id(dimension);
        const std::string chunks = std::to_string(dimension.chunks);
        line.append(width + 2 - line.size() - chunks.size(), ' ').append(chunks);
        line.append(dimension.chunks == 1 ? " chunk,  x " : " chunks, x ")
            .append(block_range(dimension.min.x, dimension.max.x));
        line.append(", z ").append(block_range(dimension.min.z, dimension.max.z));
        add_line(text, &dimension == world.dimensions.data() ? "dimensions" : "", line);
    }
}

std::string info_as_text(const InputInfo& info) {
    std::string text;
    if (info.schematic) {
        add_line(text, "format", info.schematic->format);
        add_line(text, "size", spelled_size(*info.schematic, " x ") + " blocks (x, y, z)");
        add_version_lines(text, info.whole);
        add_line(text, "bytes", with_rounded_size(info.bytes));
        return text;
    }
    if (info.worlds.empty()) add_world_lines(text, info.whole);
    for (const WorldInfo& world : info.worlds) {
        add_line(text, "world", world.path);
        add_world_lines(text, world);
        text += '\n';
    }
    add_line(text, "bytes", with_rounded_size(info.bytes));
    add_line(text, "unread",
             std::to_string(info.unread.size()) + (info.unread.size() == 1 ? " file" : " files"));
    return text;
}

}  // namespace

std::string format_info(const InputInfo& info, InfoFormat format) {
    return format == InfoFormat::json ? info_as_json(info) : info_as_text(info);
}

}  // namespace nbtflow
