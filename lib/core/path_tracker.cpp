// Follows events and spells their path.
#include <nbtflow/core/detail/path_tracker.hpp>

namespace nbtflow::detail {

void append_path_name(std::string& path, TextView name) {
    const std::string text = name.str();
    if (!path.empty()) path += '.';
    // A leading dash would look like an option on a command line.
    if (!text.empty() && text != "*" && text[0] != '-' &&
        text.find_first_of(" \"'[].{}=!<>~,") == std::string::npos) {
        path += text;
        return;
    }
    path += '"';
    for (const char c : text) {
        if (c == '"' || c == '\\') path += '\\';
        path += c;
    }
    path += '"';
}

void append_path_index(std::string& path, std::uint64_t index) {
    ((path += '[') += std::to_string(index)) += ']';
}

void PathTracker::operator()(const Event& event) {
    if (event.kind() == EventKind::array_piece) return;
    if (event.is_end()) {
        names_.resize(open_.back().name_start);
        open_.pop_back();
        return;
    }
    if (!open_.empty()) {
        ++open_.back().children;
        names_.resize(open_.back().name_start);
        names_ += event.name().bytes();
        encoding_ = event.name().encoding();
    }
    if (event.is_begin()) open_.push_back({event.tag(), 0, names_.size()});
}

std::string PathTracker::path() const {
    const bool just_begun = !open_.empty() && open_.back().children == 0;
    return spell(open_.size() - (just_begun ? 1 : 0));
}

std::string PathTracker::path_of_next(const std::optional<TextView>& name) const {
    if (open_.empty()) return {};
    std::string path = spell(open_.size() - 1);
    if (open_.back().tag == Tag::list) append_path_index(path, open_.back().children);
    if (open_.back().tag == Tag::compound && name) append_path_name(path, *name);
    return path;
}

void PathTracker::reset() noexcept {
    open_.clear();
    names_.clear();
}

std::string PathTracker::spell(std::size_t levels) const {
    std::string path;
    for (std::size_t i = 0; i < levels; ++i) {
        if (open_[i].tag == Tag::list) {
            append_path_index(path, open_[i].children - 1);
        } else {
            const std::size_t start = open_[i].name_start;
            const std::size_t end = i + 1 < open_.size() ? open_[i + 1].name_start : names_.size();
            append_path_name(path,
                             {std::string_view{names_}.substr(start, end - start), encoding_});
        }
    }
    return path;
}

}  // namespace nbtflow::detail
