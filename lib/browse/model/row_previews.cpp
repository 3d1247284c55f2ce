// Runs the game's decoders on the browser's documents, and finds each row among their results.
#include "browse/model/row_previews.hpp"

#include "browse/model/preview_words.hpp"
#include "game/game_folder.hpp"
#include "game/kept_objects.hpp"
#include "game/kept_sections.hpp"
#include "query/stored_form.hpp"
#include "rows/discarding_sink.hpp"
#include "tables/rosters.hpp"
#include "world/alpha_chunks.hpp"
#include "world/database_path.hpp"
#include "world/folder_layout.hpp"

#include <nbtflow/core/writer.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// A chunk, a player and most schematics are smaller. To decode more would delay the first screen.
constexpr std::size_t most_decoded_bytes = std::size_t{1} << 20;

std::string preview_of_region_name(const std::string& name) {
    const std::optional<RegionPosition> region = RegionPosition::from_name(name);
    if (!region) return {};
    const auto blocks = [](std::int64_t regions) {
        return std::to_string(512 * regions) + ".." + std::to_string(512 * regions + 511);
    };
    return "x " + blocks(region->x) + ", z " + blocks(region->z);
}

std::string preview_of_folder_name(const std::string& name) {
    return name == "DIM-1"  ? without_vanilla_prefix(std::string{numbered_dimensions.front()})
           : name == "DIM1" ? without_vanilla_prefix(std::string{numbered_dimensions.back()})
                            : "";
}

bool is_list_of_sections(const BrowserNode& node) {
    const TextView name{node.name()};
    return node.value().tag == Tag::list &&
           (meaning_of(name, chunk_keys) == ChunkKey::sections ||
            meaning_of(name, bedrock_chunk_keys) == BedrockChunkKey::subchunks);
}

}  // namespace

class RowPreviews::Decoders {
public:
    /// The document as a scan would give it to a table. It lasts until the next call.
    GameDocument game_document(const OpenDocument& document) {
        GameDocument game{.bytes = document.current.bytes,
                          .options = {.dialect = document.dialect},
                          .origin = {.file = document.file, .chunk = document.chunk},
                          .is_placed = document.chunk.has_value(),
                          .report = [](const Problem& /*problem*/) {}};
        if (!document.chunk) game.origin.chunk = alpha_chunk_at(document.file);
        const Home& home = home_of(document.file);
        game.origin.dimension = home.role.dimension;
        game.folder = game_folder(home.role.part);
        if (!home.role.world.empty() && !game.is_bedrock()) {
            game.roster = &rosters_.of(home.role.world);
            game.forge = rosters_.forge_ids_of(home.role.world);
        }
        return game;
    }

    /// They last until the next call.
    std::span<const ObjectView> objects_in(const GameDocument& document) {
        try {
            objects_.find(document);
            return objects_.objects();
        } catch (const Exception&) {
            return {};
        }
    }

    std::map<std::int64_t, std::string> blocks_by_y(const GameDocument& document) {
        std::map<std::int64_t, std::string> previews;
        try {
            blocks_.read(document);
        } catch (const Exception&) {
            return previews;
        }
        const ModernIds modern{document, blocks_.terrain().facts.data_version};
        for (const Section& section : blocks_.sections())
            previews[section.corner.y] = preview_of_blocks(section, modern);
        return previews;
    }

    /// `file` is any of the world's.
    std::string player_named(const Uuid& uuid, const std::string& file) {
        const std::string& world = home_of(file).role.world;
        return world.empty() ? "" : rosters_.of(world).name_of(spell_uuid(uuid));
    }

private:
    class EveryColumnSink final : public DiscardingSink {
    public:
        [[nodiscard]] bool needs(std::size_t /*column*/) const noexcept override { return true; }
    };

    struct Home {
        std::string key;
        FolderRole role;
    };

    /// Neighbouring rows share a folder, so the last answer is kept.
    const Home& home_of(const std::string& file) {
        const bool is_file = status_of(file).kind == EntryKind::file;
        const std::string folder = folder_of(file);
        if (home_.key == (is_file ? folder : file)) return home_;
        home_ = {is_file ? folder : file, {}};
        if (const auto path = is_file ? std::nullopt : DatabasePath::parse(file)) {
            const InputFile listed = path->listed(file);
            home_.role = {listed.part, listed.dimension};
        } else if (path_exists(join_path(folder, "level.dat"))) {
            home_.role = {WorldPart::none, {}, folder};
        } else {
            home_.role =
                alpha_chunk_at(file) ? role_of_alpha_folder(folder) : role_of_folder(folder);
        }
        return home_;
    }

    Home home_;
    /// With no inputs, no player in a level.dat is left out as the copy of another.
    Inputs no_inputs_{std::vector<std::string>{}};
    InputOptions options_;
    Rosters rosters_{no_inputs_, options_};
    EveryColumnSink sink_;
    KeptObjects objects_{sink_};
    KeptSections blocks_{Terrain::Layer::blocks};
};

RowPreviews::RowPreviews() : decoders_(std::make_unique<Decoders>()) {}
RowPreviews::~RowPreviews() = default;

std::string RowPreviews::of(BrowserNode& node) {
    if (node.kind() == RowKind::folder) return preview_of_folder_name(node.name());
    if (node.kind() == RowKind::region) return preview_of_region_name(node.name());
    const RawView& value = node.value();
    if (value.tag == Tag::end) return player_of(node);
    try {
        if (node.kind() == RowKind::chunk) return previews_in(*node.document()).of_chunk;
        if (value.tag == Tag::compound) return of_compound(node);
        constexpr std::size_t most_bytes_of_a_few_numbers = 40;
        if (value.bytes.size() > most_bytes_of_a_few_numbers || is_number(value.tag)) return {};
        node.document()->current.fetch(value.bytes);
        std::string uuid = of_uuid(node);
        return uuid.empty() ? preview_of_numbers(node.value_children()) : uuid;
    } catch (const Exception&) {
        return {};  // The file has changed, which the rows that need its bytes will say.
    }
}

std::string RowPreviews::player_of(const BrowserNode& node) {
    if (node.kind() != RowKind::file) return {};
    const std::string name = name_of(node.file());
    const std::optional<Uuid> uuid = parse_uuid(std::string_view{name}.substr(0, name.find('.')));
    return uuid ? decoders_->player_named(*uuid, node.file()) : "";
}

DocumentPreviews& RowPreviews::previews_in(OpenDocument& document) {
    if (document.previews) return *document.previews;
    DocumentPreviews& previews = document.previews.emplace();
    if (document.current.bytes.size() >= most_decoded_bytes || document.current.lazy != nullptr)
        return previews;
    const GameDocument game = decoders_->game_document(document);
    const std::span<const ObjectView> objects = decoders_->objects_in(game);
    for (const ObjectView& object : objects)
        previews.by_offset.emplace(object.whole.offset, preview_of_object(object, {game, {}}));
    previews.of_chunk = preview_of_chunk(objects);
    return previews;
}

std::string RowPreviews::of_compound(BrowserNode& node) {
    OpenDocument& document = *node.document();
    const RawView& value = node.value();
    const auto& known = previews_in(document).by_offset;
    if (const auto found = known.find(value.offset); found != known.end()) return found->second;
    if (std::string player = player_of(node); !player.empty()) return player;
    if (node.kind() == RowKind::value && is_list_of_sections(*node.parent()))
        return of_section(node);

    // The tables pass over what nobody owns, such as a villager's offers, but it reads the same.
    constexpr std::size_t most_bytes_alone = std::size_t{64} << 10;
    if (value.bytes.size() <= most_bytes_alone) {
        document.current.fetch(value.bytes);
        Writer writer{WriteOptions{.dialect = value.dialect}};
        writer.write(TextView{}, value).finish().throw_if_set();
        const GameDocument alone{.bytes = writer.bytes(),
                                 .options = {.dialect = value.dialect},
                                 .report = [](const Problem& /*problem*/) {}};
        const std::span<const ObjectView> objects = decoders_->objects_in(alone);
        if (!objects.empty() && objects.front().kind != ObjectKind::player &&
            objects.front().whole.bytes.size() == value.bytes.size())
            return preview_of_object(objects.front(),
                                     {decoders_->game_document(document), std::nullopt});
    }
    return preview_of_named(node.value_children());
}

std::string RowPreviews::of_section(BrowserNode& node) {
    const std::optional<std::size_t> index = node.index_of("Y");
    const Event height = index ? node.value_children()[*index].value.first_event() : Event{};
    if (!is_integer(height.tag()) || height.tag() == Tag::int64) return {};
    const std::int64_t y = 16 * height.integer();
    std::string text = "y " + std::to_string(y) + ".." + std::to_string(y + 15);

    OpenDocument& document = *node.document();
    if (document.current.lazy != nullptr) return text;
    auto& blocks = previews_in(document).blocks_by_y;
    if (!blocks) blocks = decoders_->blocks_by_y(decoders_->game_document(document));
    if (const auto found = blocks->find(y); found != blocks->end()) text += ": " + found->second;
    return text;
}

/// An array of four ints may be anything else, so only its name or a known player tells.
std::string RowPreviews::of_uuid(const BrowserNode& node) {
    const std::optional<Uuid> uuid = uuid_in(node.value());
    if (!uuid) return {};
    std::string player = decoders_->player_named(*uuid, node.file());
    const bool is_named_so = node.name().ends_with(uuid_text_ending) || node.name() == "Owner";
    if (!player.empty() || node.value().tag == Tag::string || !is_named_so) return player;
    return spell_uuid(*uuid);
}

std::span<const ObjectView> RowPreviews::objects_in(const OpenDocument& document) {
    document.current.fetch(document.current.bytes);
    return decoders_->objects_in(decoders_->game_document(document));
}

}  // namespace nbtflow::detail
