// A document's round trip through SNBT and back into its file.
#include "edit/editable_text.hpp"
#include "query/restore.hpp"
#include "query/stored_form.hpp"
#include "world/file_documents.hpp"

#include <nbtflow/io/atomic_file.hpp>
#include <nbtflow/jobs/rewrite.hpp>
#include <nbtflow/query/diff.hpp>
#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>
#include <nbtflow/world/world_lock.hpp>

#include <set>

namespace nbtflow {
namespace {

/// Where the numbers lie that have an empty name in a compound, as those of a mixed list do.
std::set<const std::byte*> wrapped_numbers(const RawView& root) {
    std::set<const std::byte*> places;
    bool follows_begin = false;
    for (const Event& event : Reader{root}) {
        if (follows_begin && is_number(event.tag()) && event.name().empty())
            places.insert(detail::payload_of(event));
        follows_begin = event.kind() == EventKind::begin_compound;
    }
    return places;
}

}  // namespace

struct EditableText::State {
    std::string file;
    /// Errors are thrown, and warnings go to the caller's handler.
    InputOptions options;
    std::optional<FileStamp> stamp;
    std::vector<detail::FileDocuments::Owned> roots{};
    std::string text{};

    [[noreturn]] void refuse(Errc code, std::string message, std::string hint = {}) const {
        throw Exception{Problem{
            .error = {code}, .message = std::move(message), .hint = std::move(hint), .file = file}};
    }

    [[nodiscard]] RawView root_of(const detail::FileDocuments::Owned& document) const {
        return detail::root_of(document.bytes,
                               {.dialect = document.dialect, .limits = options.limits});
    }

    void read();
    void print();
    [[nodiscard]] std::vector<detail::OwnedValue> parse(std::string_view snbt,
                                                        ParseOptions parsing) const;
    void check_new_tags(const RawView& before, const RawView& after, const std::string& name) const;
    [[nodiscard]] std::vector<Bytes> documents_from(std::string_view snbt,
                                                    const std::string& name) const;
    [[noreturn]] void refuse_as_changed() const {
        refuse(Errc::changed, "the file has changed since it was opened, so nothing was saved");
    }
};

void EditableText::State::read() {
    InputOptions listing = options;
    listing.chunk.reset();
    const std::vector<InputFile> files = list_inputs({file}, listing);
    if (files.size() != 1 || files[0].path != file || file == "-") {
        refuse(Errc::usage, "only one file can be edited", "name a file, not a folder or a pipe");
    }
    const detail::StoreType& type = detail::store_type_of(files[0]);
    if (type.patch == nullptr)
        refuse(Errc::unsupported, std::string{type.refusal}, std::string{type.refusal_hint});
    if (options.chunk.has_value() != type.holds_chunks) {
        if (options.chunk) refuse(Errc::usage, "a chunk was asked for, but this is no region");
        if (type.is_database) {
            refuse(
                Errc::usage, "a database is edited one record or chunk at a time",
                "name a record, such as db/~local_player, or db/chunks/overworld with --chunk X,Z");
        }
        refuse(Errc::usage, "a region is edited one chunk at a time", "give --chunk X,Z");
    }
    WorldLock{options.on_problem}.hold(file);
    const detail::FileDocuments documents{files[0], options};
    for (std::size_t index = 0; index < documents.records().size(); ++index)
        roots.push_back(documents.read(index, options.on_problem));
    if (roots.empty())
        refuse(Errc::missing_entry,
               type.is_database ? "the world has no such chunk" : "the region has no such chunk");
}

void EditableText::State::print() {
    Printer printer{[&](BytesView bytes) {
                        text += to_chars(bytes);
                        return true;
                    },
                    {.limits = options.limits}};
    for (const detail::FileDocuments::Owned& document : roots) {
        const RawView root = root_of(document);
        if (root.tag == Tag::end) refuse(Errc::usage, "the document has no root to edit");
        Reader{root}.read(HandlerView{printer});
    }
    printer.finish();
}

std::vector<detail::OwnedValue> EditableText::State::parse(std::string_view snbt,
                                                           ParseOptions parsing) const {
    const Dialect dialect = roots[0].dialect;
    parsing.format = TextFormat::snbt;
    parsing.dialect = dialect;
    parsing.multi = roots.size() > 1;
    parsing.limits = options.limits;
    const ParsedText parsed = parse_text(snbt, parsing);
    std::vector<detail::OwnedValue> values;
    Reader reader{parsed.bytes, {.dialect = dialect, .limits = options.limits}};
    do {
        const RawView root = detail::capture_root(reader);
        values.push_back({root.tag, dialect, {root.bytes.begin(), root.bytes.end()}});
    } while (reader.next_root());

    const auto mistake = [&](std::string message) {
        return Exception{Problem{.error = {Errc::syntax},
                                 .message = std::move(message),
                                 .file = parsing.file,
                                 .line = 1}};
    };
    if (values.size() != roots.size()) {
        throw mistake("the text must keep its " + std::to_string(roots.size()) + " roots");
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto tag = static_cast<Tag>(roots[i].bytes[0]);
        if (values[i].tag != tag)
            throw mistake("the root must stay a " + std::string{to_string(tag)});
    }
    return values;
}

/// A suffix is easily deleted with the digits before it.
void EditableText::State::check_new_tags(const RawView& before, const RawView& after,
                                         const std::string& name) const {
    const std::set<const std::byte*> were_mixed = wrapped_numbers(before);
    const std::set<const std::byte*> are_mixed = wrapped_numbers(after);
    diff(before, after, [&](const Difference& change) {
        const Tag old_tag = change.before.tag;
        const Tag new_tag = change.after.tag;
        if (old_tag == new_tag || !is_number(old_tag) || new_tag == Tag::end) return;
        if (change.path.ends_with(']') && are_mixed.contains(change.after.bytes.data()) &&
            !were_mixed.contains(change.before.bytes.data())) {
            throw Exception{Problem{.error = {Errc::wrong_element},
                                    .message = change.path + " would be the tag " +
                                               std::string{to_string(new_tag)} + " in a list of " +
                                               std::string{to_string(old_tag)},
                                    .hint = "give the number its suffix again",
                                    .file = name,
                                    .line = 1}};
        }
        options.on_problem({.severity = Severity::warning,
                            .error = {Errc::wrong_tag},
                            .message = "the tag changes from " + std::string{to_string(old_tag)} +
                                       " to " + std::string{to_string(new_tag)},
                            .file = file,
                            .path = change.path});
    });
}

std::vector<Bytes> EditableText::State::documents_from(std::string_view snbt,
                                                       const std::string& name) const {
    // What an older grammar would take for a string, such as 300b, is a mistake here.
    const auto reject = [](Problem warning) {
        warning.severity = Severity::error;
        throw Exception{std::move(warning)};
    };
    const auto edited = parse(snbt, {.file = name, .on_problem = reject});
    const auto reread = parse(text, {});
    std::vector<Bytes> documents;
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const RawView original = root_of(roots[i]);
        check_new_tags(reread[i].view(), edited[i].view(), name);
        documents.push_back(detail::with_value_replaced(
            roots[i].bytes, original,
            detail::restore_unchanged(original, reread[i].view(), edited[i].view())));
    }
    return documents;
}

EditableText::EditableText(const std::string& file, const InputOptions& options) {
    State state{file, options, FileStamp::of(file)};
    state.options.threads = 1;
    state.options.on_problem = [handler = options.on_problem](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
        if (handler) handler(problem);
    };
    state.read();
    state.print();
    state_ = std::make_shared<const State>(std::move(state));
}

const std::string& EditableText::text() const noexcept { return state_->text; }

bool EditableText::save(std::string_view text, const std::string& name,
                        const Destination& destination) const {
    const State& state = *state_;
    if (text == state.text) return false;
    const std::vector<Bytes> documents = state.documents_from(text, name);
    if (FileStamp::of(state.file) != state.stamp) state.refuse_as_changed();

    InputOptions options = state.options;
    // Its warnings were given when the file was read.
    options.on_problem = [](const Problem& problem) {
        if (problem.severity == Severity::error) throw Exception{problem};
    };
    std::size_t next = 0;
    const auto replace = [&](const Document& document) {
        const std::size_t root = next++;
        if (root >= documents.size() ||
            to_chars(document.bytes) != to_chars(state.roots[root].bytes)) {
            state.refuse_as_changed();
        }
        return Verdict{ChangeKind::replace, documents[root]};
    };
    const RewriteStats stats = rewrite({state.file}, options, destination, [&] { return replace; });
    if (next == 0) state.refuse_as_changed();
    return stats.documents > 0;
}

}  // namespace nbtflow
