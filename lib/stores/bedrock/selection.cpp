// A chunk's key starts with its x, so a box is one range of keys for each column of chunks.
#include "stores/bedrock/selection.hpp"

#include "world/folder_search.hpp"
#include "world/tally.hpp"

namespace nbtflow::detail::bedrock {
namespace {

using leveldb::KeyRange;

std::vector<KeyRange> all_but_actors() {
    const KeyRange actors = KeyRange::of_prefix(actor_prefix);
    const KeyRange lists = KeyRange::of_prefix(actor_list_prefix);
    return {{"", actors.begin}, {actors.end, lists.begin}, {lists.end, ""}};
}

std::vector<KeyRange> ranges_of_box(const BlockBox& box) {
    constexpr std::int32_t most_columns = 4096;
    const std::int32_t west = std::min(box.x1, box.x2) >> 4;
    const std::int32_t east = std::max(box.x1, box.x2) >> 4;
    if (east - west >= most_columns) return all_but_actors();
    std::vector<KeyRange> ranges;
    for (std::int32_t x = west; x <= east; ++x)
        ranges.push_back(KeyRange::of_prefix(ChunkPlace{{x, 0}}.bytes().substr(0, sizeof x)));
    std::ranges::sort(ranges, {}, &KeyRange::begin);
    return ranges;
}

}  // namespace

Selection::Selection(const DatabasePath& path, const InputOptions& options)
    : options_(options),
      dimension_(path.dimension),
      is_whole_(!path.dimension && !wants_only_chunks(options)),
      wants_terrain_(wants_part(options, WorldPart::region)),
      wants_entities_(wants_part(options, WorldPart::entities)) {
    if (options.since) {
        throw Exception{Errc::usage, "Bedrock does not store when a chunk was saved",
                        "leave out --since"};
    }
    if (options.dimension.empty() && !options.selection) return;
    const std::optional<std::int32_t> asked =
        options.dimension.empty() ? 0 : bedrock_dimension_named(options.dimension);
    if (!asked || (dimension_ && dimension_ != asked)) wants_terrain_ = wants_entities_ = false;
    dimension_ = asked;
}

std::vector<KeyRange> Selection::ranges() const {
    if (is_whole_ && (wants_chunks() || wants_part(options_, WorldPart::data)))
        return all_but_actors();
    if (is_whole_ && wants_part(options_, WorldPart::players))
        return {KeyRange::of_prefix(player_prefix), KeyRange::of_key(local_player_key)};
    if (!wants_chunks()) return {};
    if (options_.chunk) return {KeyRange::of_prefix(ChunkPlace{*options_.chunk}.bytes())};
    return options_.box ? ranges_of_box(*options_.box) : all_but_actors();
}

bool Selection::wants_chunk(const ChunkPlace& place) const {
    return wants_chunks() && dimension_.value_or(place.dimension) == place.dimension &&
           options_.chunk.value_or(place.position) == place.position &&
           admits(options_, place.position, 0);
}

bool Selection::wants_key(std::string_view key) const {
    return is_whole_ && wants_part(options_, part_of_key(key));
}

}  // namespace nbtflow::detail::bedrock
