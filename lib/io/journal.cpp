// Writes and reads the journal of a backup.
#include "io/journal.hpp"

#include "io/file_locks.hpp"
#include "io/safe_files.hpp"

#include <zlib.h>
#ifdef NBTFLOW_HAVE_LIBDEFLATE
#include <libdeflate.h>
#endif

#include <cerrno>
#include <charconv>

namespace nbtflow {
namespace detail {
namespace {

constexpr std::string_view journal_title = "nbtflow backup ";
constexpr std::string_view journal_version = "1";

std::uint32_t crc_after(std::uint32_t crc, BytesView bytes) {
#ifdef NBTFLOW_HAVE_LIBDEFLATE
    return libdeflate_crc32(crc, bytes.data(), bytes.size());
#else
    return static_cast<std::uint32_t>(
        crc32_z(crc, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
#endif
}

/// No scan reads a name that ends so, even where the backup lies inside the world.
std::string old_file_for(const std::string& folder, std::uint64_t line, const std::string& path) {
    return folder + '/' + std::to_string(line) + '-' + name_of(path).substr(0, 200) + ".old";
}

std::string fingerprint_word(const std::optional<Fingerprint>& content) {
    return content ? std::to_string(content->size) + ':' + std::to_string(content->crc) : "-";
}

std::string on_one_line(const std::string& path) {
    std::string line;
    for (const char c : path) line += c == '\n' ? "\\n" : c == '\\' ? "\\\\" : std::string(1, c);
    return line;
}

bool take_text(std::string_view& line, std::string_view text) {
    if (!line.starts_with(text)) return false;
    line.remove_prefix(text.size());
    return true;
}

template <class Number>
bool take_digits(std::string_view& line, Number& number) {
    const auto [end, error] = std::from_chars(line.data(), line.data() + line.size(), number);
    line.remove_prefix(static_cast<std::size_t>(end - line.data()));
    return error == std::errc{};
}

bool take_fingerprint(std::string_view& line, std::optional<Fingerprint>& content) {
    if (take_text(line, "- ")) return true;
    Fingerprint& found = content.emplace();
    return take_digits(line, found.size) && take_text(line, ":") && take_digits(line, found.crc) &&
           take_text(line, " ");
}

bool take_path(std::string_view line, std::string& path) {
    if (!line.starts_with('/') || line.find('\0') != std::string_view::npos) return false;
    while (!line.empty()) {
        if (take_text(line, "\\n")) {
            path += '\n';
            continue;
        }
        path += line.front();
        line.remove_prefix(line.starts_with("\\\\") ? 2 : 1);
    }
    return true;
}

bool take_journal_line(std::string_view line, JournalContent& content) {
    if (take_text(line, "home ")) return take_path(line, content.home);
    if (take_text(line, "within ")) return take_path(line, content.places.emplace_back());
    if (take_text(line, "database ")) {
        std::optional<Fingerprint> state;
        std::string folder;
        if (!take_fingerprint(line, state) || !state || !take_path(line, folder)) return false;
        content.databases.emplace(std::move(folder), *state);
        return true;
    }
    JournalEntry& entry = content.entries.emplace_back();
    entry.is_folder = take_text(line, "folder ");
    return (entry.is_folder || (take_text(line, "file ") && take_fingerprint(line, entry.before) &&
                                take_fingerprint(line, entry.after))) &&
           take_path(line, entry.path);
}

[[noreturn]] void refuse_backup(Errc code, const std::string& file, std::string message,
                                std::string hint = {}) {
    throw Exception{Problem{
        .error = {code}, .message = std::move(message), .hint = std::move(hint), .file = file}};
}

/// A journal that was cut would pass for that of a shorter run, but for the files it left out. Only
/// the last of those may lack its line, since it is kept first.
void check_nothing_is_unlisted(const std::string& folder, std::uint64_t lines,
                               const ProblemHandler& on_warning) {
    for (const std::string& name : names_in_folder(folder)) {
        std::string_view rest = name;
        std::uint64_t line = 0;
        if (!name.ends_with(".old") || !take_digits(rest, line) || line <= lines) continue;
        Problem problem{.error = {Errc::truncated},
                        .message = "the journal is cut short: it does not list " + name,
                        .file = folder + "/journal"};
        if (line > lines + 1) throw Exception{std::move(problem)};
        problem.severity = Severity::warning;
        problem.hint = "if the run was cut short too, that file was never changed";
        on_warning(problem);
    }
}

}  // namespace

Fingerprint Fingerprint::of(const File& file) {
    Fingerprint content;
    file.for_each_piece([&](BytesView piece) {
        content.size += piece.size();
        content.crc = crc_after(content.crc, piece);
    });
    return content;
}

Fingerprint Fingerprint::of_bytes(BytesView bytes) { return {bytes.size(), crc_after(0, bytes)}; }

std::optional<Fingerprint> Fingerprint::of(const std::string& path) {
    if (!FileStamp::of(path)) return std::nullopt;
    return of(File::open(path));
}

void Journal::open() {
    const std::lock_guard lock{mutex_};
    if (file_.descriptor() < 0) {
        make_folders(folder_of(folder_));
        // The world's own folder may be all that keeps others from its files.
        make_folders(folder_, nullptr, 0700);
        file_ = File::create(folder_ + "/journal");
        mark_in_use(file_);
    }
    if (lines_ == 0) append(std::string{journal_title}.append(journal_version));
    if (lines_ == 1) append("home " + on_one_line(folder_));
}

void Journal::record_place(const std::string& path) {
    const std::lock_guard lock{mutex_};
    open();
    for (const std::string& place : {folder_of(absolute_path(path)), folder_of(real_path(path))}) {
        if (places_.contains(place)) continue;
        append("within " + on_one_line(place));
        places_.insert(place);
    }
}

void Journal::record_file(const std::string& path, const std::optional<Fingerprint>& after) {
    const std::lock_guard lock{mutex_};
    open();
    std::optional<Fingerprint> before;
    if (FileStamp::of(path)) {
        const std::string old_file = old_file_for(folder_, lines_ + 1, path);
        if (FileStamp::of(old_file)) remove_file(old_file);  // Its record failed.
        if (!link_file(path, old_file)) copy_file(path, old_file);
        before = Fingerprint::of(old_file);
    }
    append("file " + fingerprint_word(before) + ' ' + fingerprint_word(after) + ' ' +
           on_one_line(path));
}

void Journal::record_new_folder(const std::string& path) {
    const std::lock_guard lock{mutex_};
    open();
    append("folder " + on_one_line(path));
}

void Journal::record_database(const std::string& folder, const Fingerprint& state) {
    const std::lock_guard lock{mutex_};
    open();
    append("database " + fingerprint_word(state) + ' ' + on_one_line(folder));
}

/// What a failed write leaves has no line end, and the next line overwrites it.
void Journal::append(const std::string& line) {
    file_.write_at(size_, to_bytes(line + '\n'));
    size_ += line.size() + 1;
    ++lines_;
    file_.start_writing_out();
}

void Journal::sync() {
    const std::lock_guard lock{mutex_};
    file_.sync();
    sync_folder(folder_);
}

JournalContent read_journal(const std::string& folder, const ProblemHandler& on_warning) {
    const std::string path = folder + "/journal";
    if (names_in_folder(folder).empty()) return {};
    const std::string hint =
        "undo takes the folder that was given to --backup; for a copy of a world, use `nbtflow "
        "restore`";
    if (!FileStamp::of(path))
        refuse_backup(Errc::usage, folder, "this is no backup of a run", hint);
    const File file = File::open(path);
    if (is_in_use(file)) refuse_backup(Errc::changed, folder, "its run is still going on");
    std::string text;
    file.for_each_piece([&](BytesView piece) {
        text += to_chars(piece);
        if (!journal_title.starts_with(std::string_view{text}.substr(0, journal_title.size())))
            refuse_backup(Errc::usage, folder, "this is no backup of a run", hint);
    });

    // A last line without its end was never finished, so its change never began.
    JournalContent content;
    std::uint64_t lines = 0;
    for (std::string_view rest = text; rest.find('\n') != std::string_view::npos;) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(line.size() + 1);
        if (++lines == 1) {
            if (line.substr(journal_title.size()) == journal_version) continue;
            refuse_backup(Errc::unsupported, path, "the backup has an unknown format version",
                          "undo it with the nbtflow that made it");
        }
        if (!take_journal_line(line, content)) {
            throw Exception{Problem{.error = {Errc::syntax},
                                    .message = "the journal is damaged",
                                    .file = path,
                                    .line = lines}};
        }
        if (!line.starts_with("file ")) continue;
        JournalEntry& entry = content.entries.back();
        if (entry.before) entry.old_file = old_file_for(folder, lines, entry.path);
    }
    check_nothing_is_unlisted(folder, lines, on_warning);
    return content;
}

}  // namespace detail

Backup::Backup(const std::string& folder) : folder_(folder) {
    if (folder.empty()) throw Exception{Errc::usage, "a backup needs the name of a folder"};
    const std::string whole = detail::resolved_path(folder);
    if (FileStamp::of(whole) &&
        (!FileStamp::of(whole + "/.") || !detail::names_in_folder(whole).empty())) {
        detail::refuse_backup(Errc::usage, folder, "a backup needs a new or empty folder",
                              "give each run a folder of its own");
    }
    std::string around = whole;
    while (!FileStamp::of(around)) around = detail::folder_of(around);
    if (!detail::may_write(around + "/."))
        detail::refuse_backup(Errc::io, folder, "cannot make a backup in " + around);
    journal_ = std::make_unique<detail::Journal>(whole);
}

Backup::~Backup() = default;

}  // namespace nbtflow
