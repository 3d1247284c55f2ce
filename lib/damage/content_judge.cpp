// Runs the tables' readers into a sink that keeps nothing, and sorts their failures.
#include "damage/content_judge.hpp"

#include "game/game_folder.hpp"
#include "game/grid_rows.hpp"
#include "game/schematics/schematic.hpp"
#include "game/tables.hpp"
#include "game/terrain.hpp"
#include "rows/discarding_sink.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr std::string_view unknown_shape_code = "unknown_shape";

/// From 1.13 the game takes a chunk without a status for one that was never generated.
constexpr std::int64_t first_version_with_status = 1519;

}  // namespace

class ContentJudge::Decoders {
public:
    /// `blocks` decodes Bedrock's second layer only for a condition on it.
    class EveryLayerSink final : public DiscardingSink {
    public:
        [[nodiscard]] bool tests(std::size_t column) const noexcept override {
            return column == GridRows::block_layer;
        }
    };

    Decoders(std::string path, WorldPart part, const Limits& limits) : path_(std::move(path)) {
        document.options = {.limits = limits};
        document.origin.file = path_;
        document.folder = game_folder(part);
        document.report = [this](const Problem& problem) {
            if (problem.severity == Severity::error && !failure_) failure_ = problem;
        };
    }

    /// What `decode` throws or reports about the document's shape.
    template <class Decode>
    std::optional<Problem> failure_of(const Decode& decode) {
        failure_.reset();
        is_contradiction_ = false;
        try {
            decode();
        } catch (const Contradiction& contradiction) {
            is_contradiction_ = true;
            return contradiction.problem();
        } catch (const Exception& exception) {
            if (exception.error().code != Errc::unknown_shape) throw;
            return exception.problem();
        }
        return failure_;
    }

    /// `code` is that of an error, and empty where there can be none.
    void run(GameReader& reader, std::string_view code, Findings& findings) {
        std::optional<Problem> failure = failure_of([&] { reader.read(document); });
        if (!failure) return;
        const bool is_error = !code.empty() && is_contradiction_;
        if (!is_error && has_code(findings, unknown_shape_code)) return;
        failure->severity = is_error ? Severity::error : Severity::warning;
        findings.push_back({is_error ? code : unknown_shape_code, std::move(*failure)});
    }

    bool lacks_status() {
        bool is_terrain = false;
        const auto read = [&] {
            is_terrain = terrain_.read(document, Terrain::Layer::none, key_bits(ChunkKey::status));
        };
        return !failure_of(read) && is_terrain && !terrain_.facts.status;
    }

    GameDocument document{};
    std::unique_ptr<RowSink> sink = std::make_unique<DiscardingSink>();
    EveryLayerSink blocks_sink;
    std::unique_ptr<GameReader> blocks = blocks_table().make_reader(blocks_sink);
    std::unique_ptr<GameReader> biomes = biomes_table().make_reader(*sink);
    /// On its way to the stacks it meets every block entity, entity and player.
    std::unique_ptr<GameReader> objects = items_table().make_reader(*sink);

private:
    std::string path_;
    Terrain terrain_;
    std::optional<Problem> failure_;
    bool is_contradiction_ = false;  // Of the last failure.
};

ContentJudge::ContentJudge(const std::string& path, WorldPart part, const Limits& limits)
    : decoders_(std::make_unique<Decoders>(path, part, limits)) {}

ContentJudge::~ContentJudge() = default;

void ContentJudge::judge_chunk(BytesView document, const ChunkIdentity& identity,
                               Findings& findings) {
    Decoders& decoders = *decoders_;
    decoders.document.bytes = document;
    decoders.document.origin.chunk = identity.position.value_or(ChunkPosition{});
    if (!identity.has_sound_terrain) {
        const std::int64_t version = identity.data_version.value_or(0);
        const bool is_known = version <= newest_known_version;
        if (is_known && identity.is_terrain && version >= first_version_with_status &&
            decoders.lacks_status()) {
            findings.push_back(
                make_finding(Severity::error, "no_status",
                             "it has no status, so the game would generate it anew"));
        }
        decoders.run(*decoders.blocks, is_known ? "bad_blocks" : "", findings);
        decoders.run(*decoders.biomes, is_known ? "bad_biomes" : "", findings);
    }
    if (identity.may_hold_objects) decoders.run(*decoders.objects, "", findings);
}

void ContentJudge::judge_file(BytesView document, Dialect dialect, Findings& findings) {
    Decoders& decoders = *decoders_;
    decoders.document.bytes = document;
    decoders.document.options.dialect = dialect;
    const RootKind kind = decoders.document.root_kind();
    const bool is_schematic =
        kind == RootKind::schematic && Schematic::recognize(decoders.document);
    if (dialect != Dialect::java && !is_schematic) return;
    if (kind == RootKind::chunk || is_schematic) {
        decoders.run(*decoders.blocks, is_schematic ? "bad_blocks" : "", findings);
        decoders.run(*decoders.biomes, is_schematic ? "bad_biomes" : "", findings);
    }
    decoders.run(*decoders.objects, "", findings);
}

void ContentJudge::judge_bedrock(BytesView document, WorldPart part,
                                 std::optional<ChunkPosition> chunk, Findings& findings) {
    Decoders& decoders = *decoders_;
    decoders.document.bytes = document;
    decoders.document.options.dialect = Dialect::bedrock;
    decoders.document.folder = game_folder(part);
    decoders.document.origin.chunk = chunk;
    decoders.run(*decoders.blocks, "bad_blocks", findings);
    decoders.run(*decoders.biomes, "bad_biomes", findings);
    decoders.run(*decoders.objects, "", findings);
}

const Finding* find_content_error(const Findings& findings) noexcept {
    const auto found = std::ranges::find_if(findings, [](const Finding& finding) {
        return finding.code == "no_status" || finding.code == "bad_blocks" ||
               finding.code == "bad_biomes";
    });
    return found == findings.end() ? nullptr : &*found;
}

void merge_unknown_shapes(Findings& findings) {
    const auto is_unknown = [](const Finding& finding) {
        return finding.code == unknown_shape_code;
    };
    const auto first = std::ranges::find_if(findings, is_unknown);
    if (first == findings.end()) return;
    const auto end = std::remove_if(first + 1, findings.end(), is_unknown);
    const auto others = findings.end() - end;
    if (others == 0) return;
    first->problem.message += "; " + std::to_string(others) +
                              (others == 1 ? " more chunk has" : " more chunks have") +
                              " an unknown shape";
    findings.erase(end, findings.end());
}

}  // namespace nbtflow::detail
