// Keeps a binding's first fault, and spells its path.
#include <nbtflow/bind/detail/bind_state.hpp>
#include <nbtflow/core/detail/path_tracker.hpp>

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
