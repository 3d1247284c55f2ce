// load, save, SNBT, and the trees of uncompressed documents.
#include "content.hpp"
#include "values.hpp"

#include <nbtflow/io/backup.hpp>
#include <nbtflow/io/file_writer.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>
#include <nbtflow/world/visit.hpp>
#include <nbtflow/world/world_lock.hpp>

namespace nbtflow::python {
namespace {

using Chunk = std::optional<std::pair<std::int32_t, std::int32_t>>;

Content chunk_content(const std::string& path, ChunkPosition chunk, const LoadOptions& load) {
    InputOptions options{.limits = load.limits, .chunk = chunk, .threads = 1};
    options.on_problem = [&](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
        load.on_problem(problem);
    };
    Content content;
    const ScanStats stats = for_each_document({path}, options, [&](const Document& document) {
        content = {{document.bytes.begin(), document.bytes.end()}, document.form};
    });
    if (stats.chunks == 1) return content;
    throw Exception{Problem{.error = {Errc::usage},
                            .message = stats.chunks == 0 ? "there is no such chunk"
                                                         : "several region files hold this chunk",
                            .hint = stats.chunks == 0 ? "" : "name one of them",
                            .file = path,
                            .chunk = chunk}};
}

/// A tuple of root, name, compression, dialect, header_version, multi and format.
py::tuple tree_from(const Content& content, const Limits& limits) {
    const FileForm& form = content.form;
    Reader reader{content.bytes, {.dialect = form.dialect, .limits = limits}};
    std::uint64_t budget = limits.max_tree_bytes;
    NamedValue root = read_value(reader, budget, limits);
    if (form.multi) {
        py::list roots;
        roots.append(root.value);
        while (reader.next_root()) {
            const NamedValue next = read_value(reader, budget, limits);
            if (!next.name.equal(root.name)) {
                throw Exception{Errc::usage, "the roots have different names, and a tree keeps one",
                                "read them with events()"};
            }
            roots.append(next.value);
        }
        root.value = roots;
    }
    return py::make_tuple(
        root.value, root.name, to_string(form.compression), to_string(form.dialect),
        form.header_version, form.multi,
        content.format ? std::optional{to_string(*content.format)} : std::nullopt);
}

py::tuple load_tree(const std::string& path, const std::optional<py::bytes>& stored, Chunk chunk,
                    const py::dict& given) {
    std::vector<Problem> problems;
    const LoadOptions options = load_options_from(given, problems);
    const std::optional<TextFormat> format = input_format_from(given);
    const BytesView bytes = stored ? to_bytes(std::string_view{*stored}) : BytesView{};
    const Content content = [&] {
        const WithoutGil release;
        if (chunk) return chunk_content(path, {chunk->first, chunk->second}, options);
        FileContent file = stored ? load_file(bytes, path, options) : load_file(path, options);
        if (file.is_text) return binary_of_text(file.bytes, path, options, format);
        return Content{std::move(file.bytes), file.form};
    }();
    for (Problem& problem : problems) {
        // Further roots come with a remedy, and saving would lose them.
        if (problem.error.code == Errc::trailing_bytes && !problem.hint.empty()) {
            problem.hint = "multi=True reads them all";
            throw Exception{problem};
        }
        warn(problem);
    }
    return in_file(path, [&] { return tree_from(content, options.limits); });
}

FileForm form_of(const py::object& tree) {
    const auto compression = tree.attr("compression").cast<std::string>();
    const auto dialect = tree.attr("dialect").cast<std::string>();
    return {chosen(compression_named(compression), "compression", compression),
            chosen(dialect_named(dialect), "dialect", dialect),
            tree.attr("header_version").cast<std::optional<std::int32_t>>(),
            tree.attr("multi").cast<bool>()};
}

void walk_tree(const py::object& tree, HandlerView handler, const Limits& limits) {
    const FileForm form = form_of(tree);
    const py::object root = tree.attr("root");
    for (const py::handle value : form.multi ? py::tuple{root} : py::tuple{py::make_tuple(root)}) {
        walk_value({tree.attr("name"), py::reinterpret_borrow<py::object>(value)}, handler,
                   text_encoding(form.dialect), limits);
    }
}

ByteSink appending_to(std::string& out) {
    return [&out](BytesView bytes) {
        out += to_chars(bytes);
        return true;
    };
}

std::string printed(const py::object& tree, PrintOptions options, bool warns_of_notes = false) {
    const FileForm form = form_of(tree);
    options.layout = {form.dialect, form.multi, form.header_version};
    options.compression = form.compression;
    options.on_problem = [warns_of_notes](const Problem& problem) {
        if (warns_of_notes || problem.severity != Severity::note) warn(problem);
    };
    std::string text;
    Printer printer{appending_to(text), options};
    walk_tree(tree, printer, options.limits);
    printer.finish();
    return text;
}

/// The name's extension decides, and else the tree's own format. Several formats end in
/// `.json` or `.yaml`.
std::optional<TextFormat> format_for(const std::string& name, std::optional<TextFormat> own) {
    const std::optional<TextFormat> named = text_format_of_name(name);
    if (is_binary_name(name)) return std::nullopt;
    const bool own_is_json = own == TextFormat::typed_json || own == TextFormat::nbt2json ||
                             own == TextFormat::prismarine;
    const bool own_is_yaml = own == TextFormat::nbt2yaml || own == TextFormat::nbt2json;
    const bool fits_name =
        named == TextFormat::json ? own_is_json : named == TextFormat::yaml && own_is_yaml;
    return !named || fits_name ? own : named;
}

py::bytes stored_bytes(const py::object& tree, const std::string& name, const py::dict& given) {
    const Limits limits = limits_from(given);
    std::optional<TextFormat> own;
    if (const auto word = tree.attr("format").cast<std::optional<std::string>>()) {
        own = chosen(text_format_named(*word), "format", *word);
    }
    return in_file(name, [&] {
        if (const auto format = format_for(name, own)) {
            const bool loses_tags = format == TextFormat::json && own != TextFormat::json;
            return printed(tree, {.format = *format, .limits = limits}, loses_tags);
        }
        std::string bytes;
        FileWriter file{appending_to(bytes), form_of(tree), limits};
        const auto write = [&writer = file.writer()](const Event& event) {
            writer(event);
            writer.error().throw_if_set();
        };
        walk_tree(tree, write, limits);
        file.commit();
        return bytes;
    });
}

/// The root and its name. What follows the root is not read.
py::tuple decode_document(std::string_view bytes, const std::string& dialect,
                          const py::dict& given) {
    const Limits limits = limits_from(given);
    Reader reader{
        to_bytes(bytes),
        {.dialect = chosen(dialect_named(dialect), "dialect", dialect), .limits = limits}};
    std::uint64_t budget = limits.max_tree_bytes;
    const NamedValue root = read_value(reader, budget, limits);
    return py::make_tuple(root.value, root.name);
}

py::bytes encode_document(const py::object& root, const py::object& name, const std::string& word,
                          const py::dict& given) {
    const Limits limits = limits_from(given);
    const Dialect dialect = chosen(dialect_named(word), "dialect", word);
    Writer writer{WriteOptions{.dialect = dialect, .limits = limits}};
    const auto write = [&](const Event& event) {
        writer(event);
        writer.error().throw_if_set();
    };
    walk_value({name, root}, write, text_encoding(dialect), limits);
    writer.finish().throw_if_set();
    return py::bytes{to_chars(writer.bytes())};
}

void replace_file(const std::string& path, std::string_view bytes,
                  const std::optional<std::string>& backup_folder, bool unchecked) {
    WorldLock lock{warn};
    // A new file costs nothing, wherever it is made.
    if (!unchecked && FileStamp::of(path)) lock.hold(path);
    const WithoutGil release;
    std::optional<Backup> backup;
    AtomicFile file{path, {.backup = backup_folder ? &backup.emplace(*backup_folder) : nullptr}};
    file.write(to_bytes(bytes));
    file.commit();
}

py::object value_of_snbt(std::string_view text, const std::string& syntax, const py::dict& given) {
    const Limits limits = limits_from(given);
    const ParsedText parsed =
        parse_text(text, {.format = TextFormat::snbt,
                          .snbt = chosen(snbt_syntax_named(syntax), "syntax", syntax),
                          .limits = limits,
                          .on_problem = warn});
    Reader reader{parsed.bytes, {.dialect = parsed.layout.dialect, .limits = limits}};
    std::uint64_t budget = limits.max_tree_bytes;
    return read_value(reader, budget, limits).value;
}

py::bytes snbt_of_tree(const py::object& tree, bool compact, bool sort_keys,
                       const std::string& syntax, const py::dict& given) {
    return printed(tree, {.compact = compact,
                          .sort_keys = sort_keys,
                          .snbt = chosen(snbt_syntax_named(syntax), "syntax", syntax),
                          .limits = limits_from(given)});
}

}  // namespace

LoadOptions load_options_from(const py::dict& options, std::vector<Problem>& problems) {
    LoadOptions load{.allow_text = true, .track_path = true, .limits = limits_from(options)};
    load.on_problem = [&problems](const Problem& problem) { problems.push_back(problem); };
    if (options.empty()) return load;
    if (const auto word = option<std::string>(options, "dialect")) {
        load.dialect = chosen(dialect_named(*word), "dialect", *word);
    }
    load.multi = option<bool>(options, "multi").value_or(false);
    return load;
}

std::optional<TextFormat> input_format_from(const py::dict& options) {
    const auto word = options.empty() ? std::nullopt : option<std::string>(options, "input_format");
    if (!word) return std::nullopt;
    return chosen(text_format_named(*word), "input_format", *word);
}

Content binary_of_text(BytesView text, const std::string& file, const LoadOptions& options,
                       std::optional<TextFormat> format) {
    ParsedText parsed = parse_text(to_chars(text), {.format = format,
                                                    .dialect = options.dialect,
                                                    .multi = options.multi,
                                                    .limits = options.limits,
                                                    .file = file,
                                                    .on_problem = options.on_problem});
    const BinaryLayout& layout = parsed.layout;
    return {std::move(parsed.bytes),
            {layout.dialect == Dialect::java ? parsed.compression.value_or(Compression::gzip)
                                             : Compression::none,
             layout.dialect, layout.header_version, layout.multi || options.multi},
            parsed.format};
}

void define_files(py::module_& module) {
    module.def("load", load_tree);
    module.def("stored_bytes", stored_bytes);
    module.def("decode", decode_document);
    module.def("encode", encode_document);
    module.def("replace_file", replace_file);
    module.def("from_snbt", value_of_snbt);
    module.def("to_snbt", snbt_of_tree);
}

}  // namespace nbtflow::python
