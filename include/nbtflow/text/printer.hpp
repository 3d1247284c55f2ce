// Prints events as text.
#pragma once

#include <nbtflow/core/handler.hpp>
#include <nbtflow/core/limits.hpp>
#include <nbtflow/core/problem.hpp>
#include <nbtflow/core/raw_view.hpp>
#include <nbtflow/io/compression.hpp>
#include <nbtflow/text/format.hpp>

#include <memory>

namespace nbtflow {

namespace detail {
class PrintPipeline;
}

/// How a Printer writes.
struct PrintOptions {
    /// SNBT, unless you choose another.
    TextFormat format = TextFormat::snbt;
    /// One line for each root, in SNBT and both kinds of JSON.
    bool compact = false;
    /// In the game's order, by UTF-16 unit. It holds each root in memory.
    bool sort_keys = false;
    /// Adds a terminal's colour codes.
    bool color = false;
    /// Escapes control characters in legacy SNBT too, although its parser knows no such escapes.
    bool terminal = false;
    /// The game that is to read the SNBT.
    SnbtSyntax snbt = SnbtSyntax::automatic;
    /// In plain JSON, for readers that would round them.
    bool longs_as_strings = false;
    /// Prints a structure packed, sorted and laid out as the game's data generator does. Other
    /// documents are only sorted and laid out so. It holds each root in memory.
    bool pack_structure = false;
    /// What typed JSON and YAML record about the source.
    BinaryLayout layout{};
    /// max_held_bytes applies: to sort_keys, to a list element whose first name is empty, and to
    /// the `tree` listing, which holds each root to count its entries.
    Limits limits{};
    /// Hears once of each kind of thing that the format cannot hold: a warning if a value would
    /// read back changed, and a note for the rest, such as a root's name.
    ProblemHandler on_problem{};
    /// The compression of the source, which nbted's text records. Left out, it is gzip for Java
    /// and none for the other dialects.
    std::optional<Compression> compression{};
};

/// A handler that prints each root that it is given, and a newline after it. Memory stays bounded.
/// It throws Errc::io if the sink returns false.
///
///     Printer printer{sink, {.format = TextFormat::json}};
///     reader.read(HandlerView{printer}).throw_if_set();
///     printer.finish();
class NBTFLOW_API Printer {
public:
    /// The text goes to `sink` in pieces, as UTF-8.
    explicit Printer(ByteSink sink, const PrintOptions& options = {});
    Printer(Printer&& other) noexcept;
    Printer& operator=(Printer&& other) noexcept;
    ~Printer();

    /// Prints the event. Its text may be held back until later events, or until finish().
    void operator()(const Event& event);

    /// Ends the text and flushes; the destructor does neither. Throws if a root is incomplete.
    void finish();

private:
    std::unique_ptr<detail::PrintPipeline> pipeline_;
};

/// @{
/// Appends one value as SNBT on one line, without its name and without a newline. Numbers and
/// strings cost no allocation beyond the growth of `out`. An Event that is not of EventKind::value
/// throws. The elements of mixed lists inside the value are shown without their wrappers.
NBTFLOW_API void append_snbt(std::string& out, const Event& value);
NBTFLOW_API void append_snbt(std::string& out, const RawView& value);
/// @}

/// @{
/// As append_snbt(), in JSON that is always valid UTF-8. NaN and the infinities become "NaN",
/// "Infinity" and "-Infinity".
NBTFLOW_API void append_json(std::string& out, const Event& value);
NBTFLOW_API void append_json(std::string& out, const RawView& value);
/// @}

}  // namespace nbtflow
