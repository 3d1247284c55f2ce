// A region file in memory that records what a LiveRegion does to it, and can be made to fail.
#pragma once

#include "fixtures.hpp"
#include "io/os/live_file.hpp"

#include <nbtflow/region/live_region.hpp>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <fstream>
#include <mutex>

namespace nbtflow::test {

/// `{a:<number>,b:[B;...]}` of exactly `size` bytes, every sector of which tells the number.
inline std::string numbered_document(std::uint32_t number, std::uint32_t size) {
    std::string document =
        raw("0a 0000 03 0001 61") + big_endian(number) + raw("07 0001 62") + big_endian(size - 20);
    document.resize(size - 1, static_cast<char>(number % 251 + 1));
    return document + '\0';
}

/// The same, too large for a region in any codec.
inline std::string oversized_document(std::uint32_t number) {
    static const std::string noise = noise_document(1'060'000).substr(3);
    return raw("0a 0000 03 0001 61") + big_endian(number) + noise;
}

/// Empty for an absent chunk, and "!" for a damaged one.
inline std::string content_of(const LiveRegion& region, int x) {
    try {
        const std::optional<Bytes> document = region.read({x, 0});
        return document ? std::string{to_chars(*document)} : std::string{};
    } catch (const Exception&) {
        return "!";
    }
}

inline std::string content_of(const RegionReader& region, int x) {
    try {
        const RegionEntry* const entry = region.find({x, 0});
        if (entry == nullptr) return {};
        const Bytes document = region.read(*entry);
        return std::string{to_chars(document)};
    } catch (const Exception&) {
        return "!";
    }
}

inline void overwrite(std::string& file, std::size_t offset, std::string_view bytes) {
    file.resize(std::max(file.size(), offset + bytes.size()));
    file.replace(offset, bytes.size(), bytes);
}

struct DiskStep {
    enum class Kind : std::uint8_t { write, sync, replace_beside, remove_beside };

    Kind kind = Kind::sync;
    std::size_t offset = 0;
    std::string bytes{};
    std::string name{};
};

/// Only the `.mcc` files are real, since RegionReader opens them by name.
class RecordedFile final : public detail::LiveFile {
public:
    explicit RecordedFile(std::string path, std::string content = {})
        : path_(std::move(path)), content_(std::move(content)) {}

    bool is_recording = true;
    std::vector<DiskStep> steps;
    /// 1 fails the next sync, 2 the one after it.
    int failing_sync = 0;
    bool is_full = false;

    [[nodiscard]] const std::string& path() const noexcept override { return path_; }

    [[nodiscard]] FileStamp stamp() const override {
        const std::lock_guard lock{mutex_};
        return {.size = content_.size()};
    }

    [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                      std::span<std::byte> buffer) const override {
        const std::lock_guard lock{mutex_};
        if (offset >= content_.size()) return 0;
        return content_.copy(reinterpret_cast<char*>(buffer.data()), buffer.size(), offset);
    }

    void write_at(std::uint64_t offset, BytesView bytes) override {
        const std::lock_guard lock{mutex_};
        if (is_full) detail::throw_io(path_, "write", ENOSPC);
        overwrite(content_, offset, to_chars(bytes));
        if (is_recording)
            steps.push_back({DiskStep::Kind::write, offset, std::string{to_chars(bytes)}});
    }

    void sync() override {
        if (failing_sync > 0 && --failing_sync == 0) detail::throw_io(path_, "write", EIO);
        if (is_recording) steps.push_back({DiskStep::Kind::sync});
    }

    void sync_names() override {}

    void replace_beside(const std::string& other, BytesView content) override {
        const std::string bytes{to_chars(content)};
        std::ofstream{other, std::ios::binary} << bytes;
        steps.push_back(
            {DiskStep::Kind::replace_beside, 0, bytes, std::filesystem::path{other}.filename()});
    }

    void remove_beside(const std::string& other) override {
        std::filesystem::remove(other);
        steps.push_back(
            {DiskStep::Kind::remove_beside, 0, {}, std::filesystem::path{other}.filename()});
    }

private:
    std::string path_;
    mutable std::mutex mutex_;
    std::string content_;
};

}  // namespace nbtflow::test
