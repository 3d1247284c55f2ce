// Splices new roots into a file, and prints a text file again in its own format.
#include "write/file_patch.hpp"

#include "damage/file_forms.hpp"
#include "text/format_table.hpp"
#include "world/players.hpp"

#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/io/load_file.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

/// The new roots by their number in the file, from 0. An empty one is removed.
using NewRoots = std::map<std::size_t, Bytes>;

/// Gives `out` the old bytes with the new roots in their places.
void splice_roots(BytesView bytes, const ReadOptions& options, const NewRoots& roots,
                  const std::function<void(BytesView)>& out) {
    bool is_empty = true;
    const auto emit = [&](BytesView piece) {
        is_empty = is_empty && piece.empty();
        out(piece);
    };
    for (std::size_t number = 0; number <= roots.rbegin()->first; ++number) {
        Reader reader{bytes, options};
        reader.validate().throw_if_set();
        const auto found = roots.find(number);
        emit(found == roots.end() ? bytes.first(reader.consumed()) : BytesView{found->second});
        bytes = bytes.subspan(reader.consumed());
    }
    emit(bytes);
    if (is_empty) throw Exception{Errc::usage, "a file cannot lose its last root"};
}

std::string printed_roots(BytesView bytes, const PrintOptions& options) {
    std::string text;
    Printer printer{[&](BytesView piece) {
                        text += to_chars(piece);
                        return true;
                    },
                    options};
    Reader reader{bytes, {.dialect = options.layout.dialect, .limits = options.limits}};
    do {
        for (const Event& event : reader) printer(event);
    } while (reader.next_root());
    reader.throw_if_failed();
    printer.finish();
    return text;
}

/// What differs between two spellings of one layout is left out: blanks, and UTF-16's zeros and
/// mark.
std::string ink_of(std::string_view text) {
    for (const std::string_view mark : {"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"}) {
        if (text.starts_with(mark)) text.remove_prefix(mark.size());
    }
    std::string ink{text};
    std::erase_if(
        ink, [](char c) { return c == '\0' || c == ' ' || c == '\t' || c == '\r' || c == '\n'; });
    return ink;
}

/// XNBTEdit signs each file with a comment, which nobody will miss.
bool has_own_xml_comment(std::string_view ink) {
    const std::size_t signature = ink.find("<!--GeneratedwithXNBTEdit");
    return ink.find("<!--") != signature || ink.rfind("<!--") != signature;
}

std::size_t occurrences(std::string_view word, std::string_view text) {
    std::size_t count = 0;
    for (std::size_t at = text.find(word); at < text.size(); at = text.find(word, at + 1)) ++count;
    return count;
}

/// Whether printing the document drops more than layout and spelling. Values keep their `#` and
/// `/`, so any that go missing were comments. Plain JSON has booleans and nulls, which NBT lacks.
bool reprinting_loses(std::string_view text, const ParsedText& parsed,
                      const PrintOptions& options) {
    if (parsed.format == TextFormat::nbted) return false;
    if (parsed.format == TextFormat::xml) {
        Reader root{parsed.bytes, {parsed.layout.dialect}};
        const Event* const first = root.next();
        return has_own_xml_comment(ink_of(text)) || (first != nullptr && !first->name().empty());
    }
    const std::string before = ink_of(text);
    const std::string after = ink_of(printed_roots(parsed.bytes, options));
    if (parsed.format == TextFormat::json) return after != before;
    const std::array<std::string_view, 3> marks{"#", "/", format_row(parsed.format).unkept_key};
    return std::ranges::any_of(marks, [&](std::string_view mark) {
        return !mark.empty() && occurrences(mark, after) < occurrences(mark, before);
    });
}

std::string patched_text(WriteSession& session, const InputFile& file, std::string_view text,
                         const NewRoots& roots) {
    const InputOptions& options = session.options();
    std::optional<Problem> note;
    const auto keep_note = [&](const Problem& problem) {
        if (problem.severity == Severity::note) note = problem;
    };
    const ParsedText parsed = parse_text(text, {.format = options.input_format,
                                                .snbt = options.snbt,
                                                .dialect = options.dialect,
                                                .multi = options.multi,
                                                .limits = options.limits,
                                                .file = file.path,
                                                .on_problem = keep_note});
    // YAML has a note only if it resembles another tool's, which could not read it in our form.
    if (note && parsed.format == TextFormat::yaml && session.is_in_place()) {
        throw Exception{Problem{.error = {Errc::unsupported},
                                .message = "left alone: it looks like another tool's file, and "
                                           "would be rewritten as nbtflow's own YAML",
                                .hint = note->hint + "; --input-format yaml rewrites it anyway",
                                .file = file.path}};
    }
    const std::size_t line_end = text.find('\n', text.find_first_not_of(" \t\r\n"));
    PrintOptions style{
        .format = parsed.format,
        .compact = text.find_first_not_of(" \t\r\n", line_end) == std::string_view::npos,
        .snbt = options.snbt == SnbtSyntax::ftb ? SnbtSyntax::automatic : options.snbt,
        .layout = parsed.layout,
        .limits = options.limits,
        .compression = parsed.compression};
    if (reprinting_loses(text, parsed, style)) {
        Problem problem{
            .error = {Errc::unsupported},
            .message =
                "the text is printed anew, without its comments or what else NBT cannot hold",
            .file = file.path};
        if (session.is_in_place()) {
            problem.message =
                "left alone: the text has comments or other things that NBT cannot hold";
            problem.hint = "-o OUT writes a copy without them";
            throw Exception{std::move(problem)};
        }
        problem.severity = Severity::warning;
        session.tally().report(std::move(problem));
    }

    Bytes bytes;
    splice_roots(parsed.bytes, {.dialect = parsed.layout.dialect, .limits = options.limits}, roots,
                 [&](BytesView piece) { bytes.insert(bytes.end(), piece.begin(), piece.end()); });
    style.on_problem = [&](Problem problem) {
        problem.file = file.path;
        if (problem.severity != Severity::note) session.tally().report(std::move(problem));
    };
    return printed_roots(bytes, style);
}

/// In a wrong dialect, the first bytes of a file can pass for a whole root.
void doubt_dialect(WriteSession& session, const InputFile& file, const FileContent& content) {
    FileContent detected;
    try {
        detected = load_file(file.path, {.limits = session.options().limits});
    } catch (const Exception&) {
        return;  // Then the dialect was named for good reason.
    }
    Reader reader{detected.bytes,
                  {.dialect = detected.form.dialect, .limits = session.options().limits}};
    if (detected.form.dialect == content.form.dialect || reader.validate() ||
        reader.consumed() != detected.bytes.size())
        return;
    session.doubt({.message = "only its start reads in the given dialect, but all of it as " +
                              std::string{to_string(detected.form.dialect)},
                   .hint = "leave out --dialect",
                   .file = file.path});
}

void write_patched(WriteSession& session, const InputFile& file, const NewRoots& roots) {
    const InputOptions& options = session.options();
    bool has_tail = false;
    const auto note_tail = [&](const Problem& problem) {
        has_tail = has_tail || problem.error.code == Errc::trailing_bytes;
    };
    const FileContent content = load_file(file.path, {.dialect = options.dialect,
                                                      .multi = options.multi,
                                                      .allow_text = true,
                                                      .limits = options.limits,
                                                      .on_problem = note_tail});
    if (has_tail && options.dialect && !content.is_text) doubt_dialect(session, file, content);
    const Bytes tail = has_tail
                           ? bytes_after_stream(file.path, content.form.compression, options.limits)
                           : Bytes{};
    session.check_unchanged(file);

    const WriteTarget target = session.target_of(file);
    AtomicFile stored{target.path, target.options};
    FileWriter output{stored.sink(), content.form, options.limits};
    if (content.is_text) {
        output.write(to_bytes(patched_text(session, file, to_chars(content.bytes), roots)));
    } else {
        NewRoots level;
        if (reads_as_player(file.path, options))
            level[0] = with_player_document(content.bytes, roots.at(0), options.limits);
        splice_roots(content.bytes, {.dialect = content.form.dialect, .limits = options.limits},
                     level.empty() ? roots : level, [&](BytesView piece) { output.write(piece); });
    }
    check_cancel(options);
    output.commit();
    stored.write(tail);
    stored.commit();
}

class FilePatch final : public Patch {
public:
    FilePatch(WriteSession& session, const InputFile& file) : session_(session), file_(file) {}

    /// The chunks of a pipe, which only a dry run reads, are counted like roots.
    void apply(DocumentChange& change) override {
        roots_[change.root] = std::move(change.bytes);
        ++changed.documents;
        changed.chunks += change.chunk ? 1 : 0;
        changed.values += change.values;
    }

    void commit() override {
        try {
            if (!session_.is_dry_run()) write_patched(session_, file_, roots_);
        } catch (const Exception& exception) {
            throw_in_file(exception, file_.path);
        }
        session_.count(file_, changed);
    }

    /// The copy of a document that failed would pass for the result.
    void copy_unchanged() override {
        if (session_.tally().stats.errors == 0) session_.copy_bytes(file_);
    }

private:
    WriteSession& session_;
    const InputFile& file_;
    NewRoots roots_;
};

}  // namespace

std::unique_ptr<Patch> make_file_patch(WriteSession& session, const InputFile& file) {
    return std::make_unique<FilePatch>(session, file);
}

}  // namespace nbtflow::detail
