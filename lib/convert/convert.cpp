// Converts one file after another.
#include "convert/convert_names.hpp"
#include "convert/text_output.hpp"
#include "damage/file_forms.hpp"
#include "io/file.hpp"
#include "io/safe_files.hpp"
#include "io/sources.hpp"
#include "text/structure.hpp"
#include "world/database_path.hpp"
#include "world/file_documents.hpp"
#include "world/folder_walk.hpp"
#include "write/changed_files.hpp"
#include "write/write_session.hpp"

#include <nbtflow/io/file_reader.hpp>
#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/world/world_lock.hpp>

namespace nbtflow {
namespace {

constexpr bool is_java_dialect(Dialect dialect) {
    return text_encoding(dialect) == TextEncoding::modified_utf8;
}

/// A Bedrock level.dat repeats this entry in its header.
std::optional<std::int32_t> storage_version(BytesView document, const Limits& limits) {
    Reader reader{document, {Dialect::bedrock, limits}};
    static_cast<void>(reader.next());
    for (const Event& event : reader) {
        if (event.name() == "StorageVersion" && event.tag() == Tag::int32) {
            return static_cast<std::int32_t>(event.integer());
        }
        reader.skip();
    }
    return std::nullopt;
}

/// A file, or a key of a Bedrock world's database.
FileReader open_for_conversion(const std::string& input, const InputOptions& reading) {
    LoadOptions options{.dialect = reading.dialect,
                        .multi = reading.multi,
                        .allow_text = true,
                        .track_path = true,
                        .limits = reading.limits,
                        .on_problem = reading.on_problem};
    const auto path = detail::DatabasePath::parse(input);
    if (!path) return FileReader{input, options};
    if (path->key.empty()) {
        throw Exception{Errc::usage, "a dimension holds many documents, and is not converted",
                        "`print --chunk` takes one chunk"};
    }
    // Without a handler, the first error is thrown.
    const detail::FileDocuments record{path->listed(input), {.limits = reading.limits}};
    options.dialect = Dialect::bedrock;
    return FileReader{detail::with_prefix(record.read(0).bytes, detail::source_of_bytes({})), input,
                      options};
}

class FileConverter {
public:
    FileConverter(const detail::Conversion& names, const InputOptions& reading,
                  const ConvertOptions& options, detail::ToldLosses& told)
        : names_(names),
          reading_(reading),
          options_(options),
          told_(told),
          file_(open_for_conversion(names.input, reading)),
          form_(file_.form()) {
        if (file_.is_text()) {
            parse();
        } else if (!file_.reader().is_stream()) {
            while (file_.next_root()) {}
            bytes_ = file_.bytes();
        }
    }

    void write() { is_binary() ? write_binary() : write_text(); }

private:
    [[nodiscard]] bool is_binary() const {
        return options_.target == ConvertOptions::Target::binary;
    }

    void parse() {
        std::optional<Dialect> dialect = reading_.dialect;
        if (detail::lower_extension(names_.output) == ".mcstructure") dialect = Dialect::bedrock;
        // Some strings fit Bedrock's encoding only.
        if (options_.dialect && !is_java_dialect(*options_.dialect)) dialect = options_.dialect;
        parsed_ = parse_text(to_chars(file_.text()), {.format = reading_.input_format,
                                                      .snbt = reading_.snbt,
                                                      .dialect = dialect,
                                                      .multi = reading_.multi,
                                                      .limits = reading_.limits,
                                                      .file = names_.input,
                                                      .on_problem = reading_.on_problem});
        const BinaryLayout& layout = parsed_.layout;
        const bool gzip = options_.dialect.value_or(layout.dialect) == Dialect::java;
        form_ = {gzip ? parsed_.compression.value_or(Compression::gzip) : Compression::none,
                 layout.dialect, layout.header_version, layout.multi};
        if (is_binary() && !layout.multi && parsed_.format != TextFormat::typed_json) restore();
        bytes_ = parsed_.bytes;
    }

    /// What the game's files have and their text lacks.
    void restore() {
        if (auto unpacked =
                detail::unpack_structure(parsed_.bytes, {form_.dialect, reading_.limits})) {
            parsed_.bytes = std::move(*unpacked);
        }
        if (form_.dialect == Dialect::bedrock && !form_.header_version &&
            ('/' + names_.output).ends_with("/level.dat")) {
            form_.header_version = storage_version(parsed_.bytes, reading_.limits);
        }
    }

    void tell(Problem loss) {
        loss.file = names_.input;
        if (reading_.on_problem && told_.is_new(loss)) reading_.on_problem(loss);
    }

    FileForm output_form() {
        FileForm form = form_;
        form.dialect = options_.dialect.value_or(form.dialect);
        form.compression = options_.compression.value_or(form.compression);
        if (form.header_version && form.dialect != Dialect::bedrock) {
            tell({.severity = Severity::note, .message = "the Bedrock header is left out"});
            form.header_version.reset();
        }
        return form;
    }

    /// `on_root` sees the first event of each root before `handler` does.
    template <class OnRoot>
    void read(HandlerView handler, OnRoot on_root) {
        const bool streams = !file_.is_text() && file_.reader().is_stream();
        if (!streams && bytes_.empty()) return;
        Reader whole{bytes_, {form_.dialect, reading_.limits}};
        Reader& reader = streams ? file_.reader() : whole;
        do {
            const Event* const root = reader.next();
            if (root != nullptr) on_root(*root);
            if (root != nullptr && handler(*root) == Flow::proceed) reader.read(handler);
            reader.throw_if_failed();
            if (failed_ != nullptr && *failed_) {
                throw Exception{Problem{.error = *failed_, .path = reader.path()}};
            }
        } while (streams ? file_.next_root() : form_.multi && whole.next_root());
    }

    void check_cancel() const {
        if (reading_.cancel != nullptr && *reading_.cancel) {
            throw Exception{Problem{.error = {Errc::cancelled}}};
        }
    }

    template <class File>
    ByteSink sink_into(File& file) const {
        return [this, &file](BytesView bytes) {
            check_cancel();
            file.write(bytes);
            return true;
        };
    }

    void warn_of_output(std::string message, std::string hint) const {
        if (!reading_.on_problem) return;
        reading_.on_problem({.severity = Severity::warning,
                             .message = std::move(message),
                             .hint = std::move(hint),
                             .file = names_.output});
    }

    /// output_form(), with what the name of the output asks for.
    FileForm binary_form() {
        FileForm form = output_form();
        const std::optional<Compression> required =
            detail::required_compression(names_.output, form.dialect, bytes_);
        if (required && !options_.compression) form.compression = *required;
        if (required && form.compression != required)
            warn_of_output(detail::describe_requirement(*required), "leave out --compression");
        if (text_format_of_name(names_.output)) {
            warn_of_output("it gets binary NBT, although its name is that of a text",
                           "--to chooses the format");
        }
        if (detail::names_other_layout(names_)) {
            warn_of_output("the layout is not converted: it holds the same tags as " + names_.input,
                           "a schematic tool converts between the formats of structures");
        }
        return form;
    }

    void write_binary() {
        const FileForm form = binary_form();
        FileWriter file{names_.output,
                        form,
                        {.overwrite = options_.overwrite, .backup = options_.backup},
                        reading_.limits};
        // Text is stored as it says, which for typed JSON may be in bytes that Java would refuse.
        Writer writer{sink_into(file),
                      {.dialect = form.dialect,
                       .limits = reading_.limits,
                       .multi = true,
                       .mend_text = !file_.is_text()}};
        failed_ = &writer.error();
        read(writer, [&](const Event& root) {
            if (form.dialect == Dialect::java_network && !root.name().empty()) {
                tell({.severity = Severity::note, .message = "the root's name is left out"});
            }
        });
        failed_ = nullptr;
        if (!file_.is_text() || !bytes_.empty()) writer.finish().throw_if_set();
        file.commit();
    }

    void write_text() {
        PrintOptions style = options_.style;
        style.layout = detail::layout_of(output_form());
        style.compression = form_.compression;
        style.limits = reading_.limits;
        style.on_problem = [this](const Problem& loss) { tell(loss); };
        AtomicFile file{names_.output,
                        {.overwrite = options_.overwrite, .backup = options_.backup}};
        Printer printer{sink_into(file), style};
        read(printer, [](const Event&) {});
        printer.finish();
        file.commit();
    }

    const detail::Conversion& names_;
    const InputOptions& reading_;
    const ConvertOptions& options_;
    detail::ToldLosses& told_;
    FileReader file_;
    FileForm form_;
    ParsedText parsed_;
    BytesView bytes_;
    const Error* failed_ = nullptr;
};

class Converter {
public:
    Converter(const InputOptions& reading, ConvertOptions options)
        : reading_(reading), options_(std::move(options)) {}

    void convert_file(const detail::Conversion& names, bool makes_folders) {
        try {
            FileConverter file{names, reading_, options_, told_};
            if (names.output != "-") lock_.hold(names.output);
            if (makes_folders)
                detail::make_folders(detail::folder_of(names.output), options_.backup);
            file.write();
        } catch (const Exception& exception) {
            detail::throw_in_file(exception, names.input);
        }
    }

    std::size_t convert_folder(const std::string& input, const std::string& output) {
        if (output == "-") throw Exception{Errc::usage, "a folder needs a folder as its output"};
        lock_.hold(output);
        const ProblemHandler report = [this](const Problem& problem) {
            if (reading_.on_problem) return reading_.on_problem(problem);
            if (problem.severity == Severity::error) throw Exception{problem};
        };
        const auto plan = detail::plan_folder(input, output, reading_, options_, report);
        ScanStats stats{.total_file_bytes = plan.size()};
        detail::ChangedFiles changed{reading_, options_.backup};
        for (const detail::Conversion& names : plan) {
            try {
                changed.watch(names.output);
                convert_file(names, true);
                ++stats.files;
            } catch (const Exception& exception) {
                if (exception.error().code == Errc::cancelled) throw;
                report(exception.problem());
            }
            ++stats.done_file_bytes;
            if (reading_.on_progress) reading_.on_progress(stats);
        }
        return stats.files;
    }

private:
    const InputOptions& reading_;
    ConvertOptions options_;
    detail::ToldLosses told_;
    WorldLock lock_{reading_.on_problem};
};

}  // namespace

std::size_t convert(const std::string& input, const std::string& output,
                    const InputOptions& reading, const ConvertOptions& options) {
    const detail::Location location = detail::mount(input, reading.cancel);
    detail::refuse_archive_as_output(location, output);
    detail::Tally tally{reading};
    detail::report_volume_problems(location, tally);
    const bool from_folder = detail::reads_as_folder(input);
    const bool into_folder = from_folder || detail::is_folder(output);
    if (!from_folder && (detail::is_region_name(input) || detail::is_region_name(output))) {
        throw Exception{Errc::usage, "a region holds many documents, and is not converted",
                        "`print --chunk`, `region get` and `region put` take one chunk"};
    }
    const ConvertOptions settled = detail::settle_target(options, output, into_folder);
    Converter converter{reading, settled};
    if (from_folder) return converter.convert_folder(input, output);
    const std::string name = detail::converted_name(input.substr(input.rfind('/') + 1), settled);
    converter.convert_file({input, into_folder && input != "-" ? output + '/' + name : output},
                           false);
    return 1;
}

}  // namespace nbtflow
