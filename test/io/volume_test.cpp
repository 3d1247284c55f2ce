// Volumes that are placed with mount_at().
#include "io/volume.hpp"

#include "io/archive/archive.hpp"
#include "io/safe_files.hpp"
#include "samples.hpp"
#include "support/process.hpp"

#include <cerrno>

using namespace nbtflow;
using namespace nbtflow::test;

BOOST_AUTO_TEST_SUITE(volumes)

/// Holds one file, whose content is that of a file on the disk.
class VolumeOfOneFile final : public detail::Volume {
public:
    VolumeOfOneFile(std::string name, const std::string& path)
        : name_(std::move(name)), content_(std::make_shared<Content>(path)) {}

    [[nodiscard]] detail::EntryStatus status(const std::string& path) const override {
        if (path.empty()) return {detail::EntryKind::folder};
        if (path == name_) return {detail::EntryKind::file, content_->stamp()};
        return {.failure = path.starts_with(name_ + '/') ? ENOTDIR : ENOENT};
    }
    [[nodiscard]] std::vector<std::string> names(const std::string& /*folder*/) const override {
        return {name_};
    }
    [[nodiscard]] std::shared_ptr<const detail::FileBackend> open(
        const std::string& /*path*/) const override {
        return content_;
    }

private:
    struct Content final : detail::FileBackend {
        explicit Content(const std::string& path) : file(detail::File::open(path)) {}
        [[nodiscard]] FileStamp stamp() const override {
            return file.stamp().value_or(FileStamp{});
        }
        [[nodiscard]] std::size_t read_at(std::uint64_t offset,
                                          std::span<std::byte> buffer) const override {
            return file.read_at(offset, buffer);
        }
        detail::File file;
    };

    std::string name_;
    std::shared_ptr<const Content> content_;
};

detail::Mount place_file(const std::string& root, const std::string& name,
                         const std::string& path) {
    return detail::mount_at(root, std::make_unique<VolumeOfOneFile>(name, path));
}

std::string start_of_file(const std::string& path) {
    detail::File file = detail::File::open(path);
    return std::string{to_chars(file.peek(100))};
}

BOOST_AUTO_TEST_CASE(one_may_stand_for_the_current_folder_and_the_newest_counts) {
    const Scratch scratch;
    scratch.write("old", "old");
    scratch.write("new", "new");
    const detail::Mount below = place_file("", "placed.dat", scratch.path("old"));
    for (const std::string& path : {std::string{"placed.dat"}, std::string{"./placed.dat"},
                                    detail::plain_path("placed.dat")}) {
        BOOST_TEST(start_of_file(path) == "old");
        const detail::Mount above = place_file("", "placed.dat", scratch.path("new"));
        BOOST_TEST(start_of_file(path) == "new");
    }
    BOOST_TEST(detail::names_in_folder(".") == std::vector<std::string>{"placed.dat"});
    BOOST_TEST(!detail::is_archive(detail::mount("placed.dat").volume));
}

#ifdef NBTFLOW_HAVE_LIBARCHIVE
BOOST_AUTO_TEST_CASE(an_archive_in_one_opens_as_on_the_disk) {
    const Scratch scratch;
    scratch.write("member", "inside");
    BOOST_REQUIRE(run_program({"tar", "czf", scratch.path("a.tgz"), "-C", scratch.path(), "member"})
                      .exit_code == 0);
    const detail::Mount placed = place_file(scratch.path("v"), "b.tgz", scratch.path("a.tgz"));
    BOOST_TEST(start_of_file(scratch.path("v/b.tgz/member")) == "inside");
    BOOST_TEST(!detail::path_exists(scratch.path("v/b.tgz/other")));
    BOOST_TEST(detail::is_archive(detail::mount(scratch.path("v/b.tgz")).volume));
}
#endif

BOOST_AUTO_TEST_SUITE_END()
