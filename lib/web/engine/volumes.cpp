// Asks the worker for files, and answers from memory for those that are edited.
#include "web/engine/volumes.hpp"

#include "io/paths.hpp"
#include "web/engine/host.hpp"

#include <algorithm>
#include <cerrno>
#include <set>

namespace nbtflow::web {
namespace {

using detail::EntryKind;
using detail::EntryStatus;

// Devices that no other volume has.
constexpr std::uint64_t page_device = std::uint64_t{1} << 62;
constexpr std::uint64_t edits_device = page_device + 1;

std::size_t readable_bytes(std::uint64_t size, std::uint64_t offset, std::size_t wanted) {
    return static_cast<std::size_t>(std::min<std::uint64_t>(wanted, size - std::min(offset, size)));
}

class PageFile final : public detail::FileBackend {
public:
    PageFile(std::string path, const FileStamp& stamp) : path_(std::move(path)), stamp_(stamp) {}

    [[nodiscard]] FileStamp stamp() const override { return stamp_; }

    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        const std::size_t size = readable_bytes(stamp_.size, offset, buffer.size());
        if (size == 0 || host::read(static_cast<double>(stamp_.inode), static_cast<double>(offset),
                                    buffer.data(), size))
            return size;
        throw Exception{Problem{.error = {Errc::changed},
                                .message = "the file has changed or gone since it was opened",
                                .hint = "close the game, and open it again",
                                .file = path_}};
    }

private:
    std::string path_;
    FileStamp stamp_;
};

class PageVolume final : public detail::Volume {
public:
    [[nodiscard]] EntryStatus status(const std::string& path) const override {
        host::Facts facts;
        const host::Entry entry = host::status(path.data(), path.size(), &facts);
        if (entry == host::Entry::missing) return {.failure = ENOENT};
        if (entry == host::Entry::behind_a_file) return {.failure = ENOTDIR};
        return {entry == host::Entry::file ? EntryKind::file : EntryKind::folder,
                {.device = page_device,
                 .inode = static_cast<std::uint64_t>(facts.number),
                 .size = static_cast<std::uint64_t>(facts.size),
                 .modified_at = static_cast<std::int64_t>(facts.modified_at_ms * 1e6)}};
    }

    [[nodiscard]] std::vector<std::string> names(const std::string& folder) const override {
        std::string joined(host::names(folder.data(), folder.size(), nullptr, 0), '\0');
        host::names(folder.data(), folder.size(), joined.data(), joined.size());
        std::vector<std::string> all;
        for (std::size_t at = 0; at < joined.size(); at += all.back().size() + 1)
            all.emplace_back(&joined[at]);
        std::ranges::sort(all);
        return all;
    }

    [[nodiscard]] std::shared_ptr<const detail::FileBackend> open(
        const std::string& path) const override {
        return std::make_shared<PageFile>(path, status(path).stamp);
    }
};

class EditedFile final : public detail::FileBackend {
public:
    EditedFile(std::shared_ptr<const Bytes> bytes, std::uint64_t number)
        : bytes_(std::move(bytes)), number_(number) {}

    [[nodiscard]] FileStamp stamp() const override {
        return {.device = edits_device, .inode = number_, .size = bytes_->size()};
    }

    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        const std::size_t size = readable_bytes(bytes_->size(), offset, buffer.size());
        if (size > 0) std::copy_n(bytes_->data() + offset, size, buffer.data());
        return size;
    }

private:
    std::shared_ptr<const Bytes> bytes_;
    std::uint64_t number_;
};

class EditedVolume final : public detail::Volume {
public:
    /// The paths of `files` start at `folder` in `base`.
    EditedVolume(detail::Mount base, const std::string& folder, const EditedFiles& files)
        : base_(std::move(base)) {
        problems = base_->problems;
        for (std::uint64_t number = 0; const auto& [path, bytes] : files) {
            files_[detail::join_path(folder, path)] =
                bytes ? std::make_shared<EditedFile>(bytes, ++number) : nullptr;
        }
    }

    [[nodiscard]] EntryStatus status(const std::string& path) const override {
        const auto found = files_.find(path);
        if (found == files_.end()) return base_->status(path);
        if (!found->second) return {.failure = ENOENT};
        return {EntryKind::file, found->second->stamp()};
    }

    [[nodiscard]] std::vector<std::string> names(const std::string& folder) const override {
        const std::vector<std::string> stored = base_->names(folder);
        std::set<std::string> all{stored.begin(), stored.end()};
        for (const auto& [path, file] : files_) {
            std::string name = detail::name_of(path);
            if (detail::join_path(folder, name) != path) continue;
            all.erase(name);
            if (file) all.insert(std::move(name));
        }
        return {all.begin(), all.end()};
    }

    [[nodiscard]] std::shared_ptr<const detail::FileBackend> open(
        const std::string& path) const override {
        const auto found = files_.find(path);
        return found == files_.end() ? base_->open(path) : found->second;
    }

    [[nodiscard]] bool is_sequential() const noexcept override { return base_->is_sequential(); }

private:
    detail::Mount base_;
    std::map<std::string, std::shared_ptr<const detail::FileBackend>> files_;
};

}  // namespace

detail::Mount mount_page_files() { return detail::mount_at("", std::make_unique<PageVolume>()); }

detail::Mount mount_edits(const std::string& input, const EditedFiles& files) {
    detail::Location location = detail::mount(input);
    const std::string folder = detail::reads_as_folder(input) ? location.inner : "";
    return detail::mount_at(
        location.root, std::make_unique<EditedVolume>(std::move(location.volume), folder, files));
}

}  // namespace nbtflow::web
