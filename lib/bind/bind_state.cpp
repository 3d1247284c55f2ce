// Keeps a binding's first fault, and spells its path.
#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>

namespace nbtflow::detail {

bool BindState::fail(const Error& error, std::string message) {
    problem_ = Problem::from(error);
    problem_->message = std::move(message);
    return false;
}

bool BindState::fail_at(const Error& error, std::string whole_path) {
    has_whole_path_ = !whole_path.empty();
    problem_ = Problem::from(error, std::move(whole_path));
    return false;
}

bool BindState::check_choice(TextView text, std::span<const std::string_view> choices,
                             std::uint64_t offset) {
    return std::find(choices.begin(), choices.end(), text) != choices.end() ||
           not_allowed(text, offset);
}

bool BindState::not_allowed(TextView text, std::uint64_t offset) {
    constexpr std::size_t most_shown = 80;
    const std::string shown = text.str();
    return fail({Errc::out_of_range, offset}, '"' + shown.substr(0, most_shown) +
                                                  (shown.size() > most_shown ? "..." : "") +
                                                  "\" is none of the allowed names");
}

bool BindState::under(TextView name) {
    std::string step;
    append_path_name(step, name);
    prepend(std::move(step));
    return false;
}

bool BindState::under(std::size_t index) {
    std::string step;
    append_path_index(step, index);
    prepend(std::move(step));
    return false;
}

void BindState::prepend(std::string step) {
    if (!problem_ || has_whole_path_) return;
    std::string& path = problem_->path;
    if (!path.empty() && path.front() != '[') step += '.';
    path.insert(0, step);
}

}  // namespace nbtflow::detail
