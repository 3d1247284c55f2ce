// Words the errors for unread terrain, and the note on all other unread files.
#include "world/coverage.hpp"

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

struct UnreadWords {
    std::string_view one;
    std::string_view many;
    std::string_view hint;
};

constexpr std::string_view naming_hint = "name a file or folder to read the NBT in it";

/// In the order of UnreadKind.
constexpr std::array<UnreadWords, 5> unread_words{{
    {"archive", "archives", "--archives reads the archives in a folder"},
    {"archive", "archives", "an archive inside an archive has to be unpacked first"},
    {"leftover file", "leftover files", naming_hint},
    {"file of a backup or another world", "files of backups or other worlds", naming_hint},
    {"file of unknown use", "files of unknown use", naming_hint},
}};

}  // namespace

void Coverage::add(UnreadKind kind, const std::string& place, const std::string& path) {
    unread_[kind][place].add(path);
    if (is_census) paths.push_back(path);
}

void Coverage::add_terrain(std::string_view format, const std::string& path) {
    terrain_[format].add(path);
    if (is_census) paths.push_back(path);
}

void Coverage::report_terrain(Tally& tally) {
    for (const auto& [format, files] : std::exchange(terrain_, {})) {
        std::string message = "terrain in ";
        message.append(format).append(" is unsupported, and was not read");
        if (files.count > 1)
            message.append(" (").append(std::to_string(files.count)).append(" files)");
        tally.report(
            {.error = {Errc::unsupported},
             .message = std::move(message),
             .hint = "convert it to .mca regions, or choose the rest with --in or --dimension",
             .file = files.first});
    }
}

std::string Coverage::describe(UnreadKind kind, const Places& places) {
    constexpr std::size_t most_places = 3;
    std::vector<const Places::value_type*> largest;
    std::uint64_t count = 0;
    for (const auto& place : places) {
        largest.push_back(&place);
        count += place.second.count;
    }
    const UnreadWords& words = unread_words[static_cast<std::size_t>(kind)];
    std::string text = std::to_string(count) + ' ';
    const std::string& first = largest.front()->second.first;
    if (count == 1) return text.append(words.one).append(" was not read: ").append(first);
    text.append(words.many).append(" were not read");
    if (kind < UnreadKind::copy) return text.append(", such as ").append(first);

    std::ranges::stable_sort(largest, std::greater{},
                             [](const auto* place) { return place->second.count; });
    for (std::size_t i = 0; i < std::min(largest.size(), most_places); ++i) {
        const auto& [place, files] = *largest[i];
        text += i == 0 ? ": " : ", ";
        if (files.count == 1) {
            text += files.first;
        } else {
            text.append(std::to_string(files.count)).append(" in ").append(place);
        }
        count -= files.count;
    }
    return count == 0 ? text : text + " and " + std::to_string(count) + " more";
}

void Coverage::report_rest(Tally& tally) const {
    if (unread_.empty()) return;
    Problem note{.severity = Severity::note, .error = {Errc::unsupported}};
    for (const auto& [kind, places] : unread_) {
        (note.message += note.message.empty() ? "" : "; ") += describe(kind, places);
        const std::string_view hint = unread_words[static_cast<std::size_t>(kind)].hint;
        if (!note.hint.ends_with(hint)) (note.hint += note.hint.empty() ? "" : "; ") += hint;
    }
    tally.report(std::move(note));
}

}  // namespace nbtflow::detail
