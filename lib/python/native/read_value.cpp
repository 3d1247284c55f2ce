// Builds Python objects from events, without recursion.
#include "value_types.hpp"
#include "values.hpp"

#include <algorithm>

namespace nbtflow::python {
namespace {

/// A new tree has no cycles, so the collector would only walk it again and again as it grows.
class CollectorPause {
public:
    CollectorPause() = default;
    CollectorPause(const CollectorPause&) = delete;
    CollectorPause& operator=(const CollectorPause&) = delete;
    ~CollectorPause() {
        if (was_enabled_) PyGC_Enable();
    }

private:
    bool was_enabled_ = PyGC_Disable() != 0;
};

/// A py::object that stays in a register.
struct Reference {
    NBTFLOW_INLINE ~Reference() { Py_DECREF(object); }

    PyObject* object;
};

/// A container joins its parent as it begins, so the root owns all that was made so far.
class ValueBuilder {
public:
    explicit ValueBuilder(std::uint64_t bytes) : budget(bytes) {}

    NBTFLOW_INLINE Flow operator()(const Event& event) {
        switch (event.kind()) {
            case EventKind::value:
                if (!spend(event.string().bytes().size())) return Flow::stop;
                add(event.name(), types_.scalar(event));
                break;
            case EventKind::begin_compound:
                if (!spend(container_bytes)) return Flow::stop;
                open(event.name(), types_.compound());
                break;
            case EventKind::begin_list:
                if (!spend(container_bytes)) return Flow::stop;
                open(event.name(),
                     types_.list(event.element_tag(), std::min(event.size(), most_room)));
                break;
            case EventKind::begin_array:
                array_name_ = event.name();
                return event.size() == 0 ? add_array(event.tag(), {}) : Flow::proceed;
            case EventKind::array_piece: return add_array(event.tag(), event.elements());
            case EventKind::end_array: break;
            case EventKind::end_compound:
            case EventKind::end_list: parent_ = around_[--depth_]; break;
        }
        return Flow::proceed;
    }

    NamedValue root;
    std::uint64_t budget;
    bool is_too_large = false;

private:
    static constexpr std::size_t value_bytes = 40;
    static constexpr std::size_t container_bytes = 100;

    static constexpr std::size_t most_room = 1024;

    NBTFLOW_INLINE bool spend(std::size_t bytes) {
        if (budget < value_bytes + bytes) [[unlikely]] {
            is_too_large = true;
            return false;
        }
        budget -= value_bytes + bytes;
        return true;
    }

    /// Takes over the reference.
    NBTFLOW_INLINE void add(TextView name, PyObject* value) {
        const Reference held{value};
        if (parent_ == nullptr) [[unlikely]] {
            set_root(name, value);
        } else if (Py_TYPE(parent_) == compound_type_) {
            const Reference key{types_.text(name)};
            if (PyDict_SetItem(parent_, key.object, value) != 0) throw_python_error();
        } else if (const Py_ssize_t size = Py_SIZE(parent_);
                   size < reinterpret_cast<PyListObject*>(parent_)->allocated) {
            Py_SET_SIZE(parent_, size + 1);
            PyList_SET_ITEM(parent_, size, shared(value));
        } else if (PyList_Append(parent_, value) != 0) {
            throw_python_error();
        }
    }

    NBTFLOW_INLINE void open(TextView name, PyObject* container) {
        add(name, container);
        if (depth_ == around_.size()) [[unlikely]]
            around_.resize(2 * depth_ + 16);
        around_[depth_++] = std::exchange(parent_, container);
    }

    [[gnu::noinline]] void set_root(TextView name, PyObject* value) {
        root = {owned(types_.text(name)), py::reinterpret_borrow<py::object>(value)};
    }

    [[gnu::noinline]] Flow add_array(Tag tag, ArrayView elements) {
        const std::size_t width = tag == Tag::byte_array ? 1 : tag == Tag::int_array ? 4 : 8;
        if (!spend(elements.size() * width)) return Flow::stop;
        add(array_name_, types_.array(tag, elements));
        return Flow::proceed;
    }

    ValueTypes& types_ = value_types();
    PyTypeObject* compound_type_ = types_.of(Tag::compound);
    PyObject* parent_ = nullptr;
    std::vector<PyObject*> around_;
    std::size_t depth_ = 0;
    TextView array_name_;
};

}  // namespace

NamedValue read_value(Reader& reader, std::uint64_t& budget, const Limits& limits) {
    const CollectorPause pause;
    ValueBuilder builder{budget};
    reader.read(builder);
    reader.throw_if_failed();
    if (builder.is_too_large) {
        Error{.code = Errc::tree_too_large,
              .offset = reader.consumed(),
              .expected = static_cast<std::int64_t>(limits.max_tree_bytes)}
            .throw_if_set();
    }
    budget = builder.budget;
    return std::move(builder.root);
}

}  // namespace nbtflow::python
