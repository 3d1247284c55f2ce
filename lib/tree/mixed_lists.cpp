// Wraps the elements of lists whose tags differ; see core/wrapper.hpp.
#include <nbtflow/tree/value.hpp>

#include <algorithm>
#include <vector>

namespace nbtflow {

void Value::wrap_mixed_lists() {
    std::vector<Value*> pending;
    const auto visit_later = [&](Value& value) {
        if (value.tag() == Tag::list || value.tag() == Tag::compound) pending.push_back(&value);
    };
    visit_later(*this);
    while (!pending.empty()) {
        Value& container = *pending.back();
        pending.pop_back();
        if (container.tag() == Tag::compound) {
            for (Entry& entry : container.entries()) visit_later(entry.value);
            continue;
        }
        const std::span<Value> list = container.elements();
        const bool is_mixed = std::any_of(list.begin(), list.end(), [&](const Value& element) {
            return element.tag() != list[0].tag();
        });
        for (Value& element : list) {
            // An absent element is left for walk() to refuse.
            if (is_mixed && element.tag() != Tag::compound && element.tag() != Tag::end) {
                Value inner = std::move(element);
                element = Value::compound();
                element[""] = std::move(inner);
            }
            visit_later(element);
        }
    }
}

}  // namespace nbtflow
