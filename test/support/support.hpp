// What tests of every module share.
#pragma once

#include <nbtflow/core/reader.hpp>

#include <boost/test/unit_test.hpp>

#include <functional>
#include <ostream>
#include <string>

namespace nbtflow {

std::ostream& operator<<(std::ostream& out, Tag tag);
std::ostream& operator<<(std::ostream& out, Dialect dialect);
std::ostream& operator<<(std::ostream& out, Errc code);
std::ostream& operator<<(std::ostream& out, const Error& error);

}  // namespace nbtflow

namespace nbtflow::test {

/// Bytes from hexadecimal digits; spaces are ignored.
Bytes hex(std::string_view digits);

/// Lower-case digits without spaces.
std::string to_hex(BytesView bytes);

/// A handler that writes events down as `{ a=1b l=[int 1 2 ] s="x" i=[I; 1 2 ] }`. Pieces are
/// joined, floats are shown as their bits, and text is converted to UTF-8.
struct Trace {
    std::string text;
    void operator()(const Event& event);
};

/// The trace of a whole document, with ` !<message>` after it if it fails.
std::string trace(BytesView bytes, const ReadOptions& options = {});

/// The problem that `work` throws. Fails the test if it throws none.
Problem thrown_by(const std::function<void()>& work);

bool contains(std::string_view text, std::string_view part);

/// A path under NBTFLOW_CORPUS. If nothing is there, the test ends and is reported as skipped.
std::string corpus(std::string_view relative = {});

/// Decorates a test so that it is reported as skipped without the corpus:
/// `BOOST_AUTO_TEST_CASE(name, *needs_corpus())`.
boost::unit_test::precondition needs_corpus();

std::string read_file(const std::string& path);

/// A new folder that is removed, with all it holds, at the end of the scope.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    [[nodiscard]] std::string path(std::string_view relative = {}) const;

    /// Writes a file, making its folders, and returns its path.
    std::string write(std::string_view relative, std::string_view content) const;
    std::string write(std::string_view relative, BytesView content) const;

private:
    std::string root_;
};

}  // namespace nbtflow::test
