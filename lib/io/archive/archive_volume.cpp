// Makes paths of members' names, and looks them up.
#include "io/archive/archive_volume.hpp"

#include "io/paths.hpp"

#include <algorithm>
#include <cerrno>

namespace nbtflow::detail {
namespace {

/// From the root of the archive, with forward slashes. Unset if it could lead out of it.
std::optional<std::string> member_path(std::string_view name) {
    constexpr std::size_t longest_path = 4096;
    if (name.empty() || name.size() > longest_path) return std::nullopt;
    if (name.substr(1).starts_with(":\\") || name.substr(1).starts_with(":/"))
        name.remove_prefix(2);
    std::string path;
    while (!name.empty()) {
        const std::string_view part = name.substr(0, name.find_first_of("/\\"));
        name.remove_prefix(std::min(part.size() + 1, name.size()));
        if (part == "..") return std::nullopt;
        if (!part.empty() && part != ".") path.append(path.empty() ? "" : "/").append(part);
    }
    return path;
}

}  // namespace

FileStamp ArchiveVolume::Member::stamp() const noexcept {
    constexpr std::int64_t most_seconds = 9'000'000'000;
    return {.device = is_folder ? 1U : 0U,
            .inode = number,
            .size = size,
            .modified_at = std::clamp(modified_at, -most_seconds, most_seconds) * 1'000'000'000};
}

EntryStatus ArchiveVolume::status(const std::string& path) const {
    const auto found = members_.find(path);
    if (found == members_.end()) return {.failure = ENOENT};
    return {found->second.is_folder ? EntryKind::folder : EntryKind::file, found->second.stamp()};
}

std::vector<std::string> ArchiveVolume::names(const std::string& folder) const {
    const std::string prefix = join_path(folder, "");
    std::vector<std::string> found;
    auto at = members_.upper_bound(prefix);
    while (at != members_.end() && at->first.starts_with(prefix)) {
        const std::size_t slash = at->first.find('/', prefix.size());
        if (slash == std::string::npos) {
            found.push_back((at++)->first.substr(prefix.size()));
        } else {
            // Past all that lies in that folder.
            at = members_.lower_bound(at->first.substr(0, slash) + static_cast<char>('/' + 1));
        }
    }
    return found;
}

std::shared_ptr<const FileBackend> ArchiveVolume::open(const std::string& path) const {
    const Member& found = members_.at(path);
    const std::lock_guard lock{opening_};
    std::erase_if(open_by_number_, [](const auto& row) { return row.second.expired(); });
    std::weak_ptr<const FileBackend>& shared = open_by_number_[found.number];
    std::shared_ptr<const FileBackend> content = shared.lock();
    if (!content) shared = content = open_member(found);
    return content;
}

bool ArchiveVolume::list(MemberReader& reader, const std::atomic<bool>* cancel,
                         const std::function<void(const std::string&, Member&)>& on_file) {
    try {
        for (std::uint64_t number = 0; const std::optional<MemberHeader> header = reader.next();
             ++number) {
            if (cancel != nullptr && *cancel) throw Exception{Problem{.error = {Errc::cancelled}}};
            end_of_members_ = header->offset + (header->is_sparse ? 0 : header->size.value_or(0));
            const std::optional<std::string> path = member_path(header->name);
            if (!path) {
                problems.push_back(
                    {.error = {Errc::unsupported},
                     .message =
                         "a member is left out, as its name is no path within the archive: " +
                         header->name});
            } else if (Member* const added = add(*path, *header, number)) {
                on_file(*path, *added);
            }
        }
        if (reader.has_skipped_damage())
            throw Exception{Errc::bad_compression,
                            "the archive is damaged (a header is unreadable)"};
        return true;
    } catch (const Exception& exception) {
        note_damage(exception);
        return false;
    }
}

void ArchiveVolume::note_damage(const Exception& exception) {
    const ErrorKind kind = exception.error().kind();
    if (kind != ErrorKind::truncated && kind != ErrorKind::malformed)
        throw Exception{exception.problem()};
    Problem problem = exception.problem();
    problem.hint = "what can be read of it is used, but files may be missing or wrong";
    problems.push_back(std::move(problem));
}

ArchiveVolume::Member* ArchiveVolume::add(const std::string& path, const MemberHeader& header,
                                          std::uint64_t number) {
    using Kind = MemberHeader::Kind;
    const auto leave_out = [&](Severity severity, const std::string& why) -> Member* {
        problems.push_back({.severity = severity,
                            .error = {Errc::unsupported},
                            .message = "left out, as " + why,
                            .file = path});
        return nullptr;
    };
    // macOS keeps the attributes of every file in this folder.
    if (lies_within(path, "__MACOSX") || header.kind == Kind::other) return nullptr;
    if (header.kind == Kind::symbolic_link)
        return leave_out(Severity::warning, "the archive holds only a link to it");
    const bool is_folder = header.kind == Kind::folder || header.name.ends_with('\\');
    const std::size_t slash = path.rfind('/');
    const std::string folder =
        is_folder ? path : path.substr(0, slash == std::string::npos ? 0 : slash);
    if (!add_folders(folder) || (!is_folder && status(path).kind == EntryKind::folder))
        return leave_out(Severity::error, "the archive has a file and a folder of one name");
    if (is_folder) return nullptr;

    if (header.kind == Kind::hard_link) {
        const auto target = members_.find(member_path(header.link_target).value_or(""));
        if (target == members_.end() || target->second.is_folder)
            return leave_out(Severity::error, "it is a link to a file that the archive lacks");
        members_[path] = target->second;
        return nullptr;
    }
    // Of two members with one name, the later is the newer.
    return &(members_[path] = {.number = number,
                               .offset = header.offset,
                               .size = header.size.value_or(0),
                               .modified_at = header.modified_at,
                               .is_encrypted = header.is_encrypted,
                               .is_sparse = header.is_sparse});
}

/// An archive need not have members for its folders. False if a file is in the way.
bool ArchiveVolume::add_folders(std::string path) {
    std::vector<std::string> missing;
    while (!members_.contains(path)) {
        missing.push_back(path);
        path.resize(path.find('/') == std::string::npos ? 0 : path.rfind('/'));
    }
    if (!members_.at(path).is_folder) return false;
    for (const std::string& folder : missing)
        members_[folder] = {.number = ++folders_, .is_folder = true};
    return true;
}

}  // namespace nbtflow::detail
