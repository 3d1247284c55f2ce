// Edits and filters as plain changes of a tree. Each takes a tree as it is stored, and returns its
// meaning: a new tree whose lists may mix tags and have no wrappers.
#pragma once

#include "plain_path.hpp"

#include <nbtflow/core/error.hpp>

namespace nbtflow::fuzz {

Value meaning_of(const Value& stored);

/// The reverse: with just the wrappers that the game would write.
Value stored_form_of(Value tree);

struct PlainEdit {
    enum class Operation : std::uint8_t { set, merge, insert, remove, rename };

    Operation operation = Operation::set;
    /// Each int in it stands for a number without a suffix.
    Value operand{};
    int index = 0;
    std::string new_name{};
    bool create = false;
};

struct PlainResult {
    Value tree{};
    std::size_t matched = 0;
    std::size_t changed = 0;
    /// Every reason to refuse the edit. The editor may meet any of them first.
    std::set<Errc> refusals{};
};

PlainResult edit_plainly(const PlainEdit& edit, std::span<const PlainNode> path, const Value& root);

Value keep_plainly(const std::vector<PlainPath>& paths, const Value& root);
Value drop_plainly(const std::vector<PlainPath>& paths, const Value& root);

}  // namespace nbtflow::fuzz
