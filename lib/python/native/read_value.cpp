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

class ValueBuilder {
public:
    explicit ValueBuilder(std::uint64_t& budget) : budget_(budget) {}

    NBTFLOW_INLINE Flow operator()(const Event& event) {
        switch (event.kind()) {
            case EventKind::value:
                if (!spend(event.tag() == Tag::string ? event.string().bytes().size() : 0)) break;
                add(event.name(), types_.scalar(event));
                break;
            case EventKind::begin_compound:
                if (spend(container_bytes)) open(event.name(), types_.compound(), Tag::compound);
                break;
            case EventKind::begin_list:
                if (spend(container_bytes))
                    open(event.name(),
                         types_.list(event.element_tag(), std::min(event.size(), most_room)),
                         Tag::list);
                break;
            case EventKind::begin_array:
                array_name_ = event.name();
                if (event.size() == 0) add_array(event.tag(), {});
                break;
            case EventKind::array_piece: add_array(event.tag(), event.elements()); break;
            case EventKind::end_array: break;
            case EventKind::end_compound:
            case EventKind::end_list: open_.pop_back(); break;
        }
        return is_too_large ? Flow::stop : Flow::proceed;
    }

    NamedValue root;
    bool is_too_large = false;

private:
    static constexpr std::size_t value_bytes = 40;
    static constexpr std::size_t container_bytes = 100;

    static constexpr std::size_t most_room = 1024;

    struct Open {
        PyObject* object;  // The root holds it.
        Tag tag;
    };

    bool spend(std::size_t bytes) {
        is_too_large = budget_ < value_bytes + bytes;
        if (!is_too_large) budget_ -= value_bytes + bytes;
        return !is_too_large;
    }

    NBTFLOW_INLINE void add(TextView name, const py::object& value) {
        if (open_.empty()) {
            root = {types_.text(name), value};
            return;
        }
        const Open& parent = open_.back();
        const int status =
            parent.tag == Tag::list
                ? PyList_Append(parent.object, value.ptr())
                : PyDict_SetItem(parent.object, types_.text(name).ptr(), value.ptr());
        if (status != 0) throw py::error_already_set{};
    }

    NBTFLOW_INLINE void open(TextView name, const py::object& container, Tag tag) {
        add(name, container);
        open_.push_back({container.ptr(), tag});
    }

    void add_array(Tag tag, ArrayView elements) {
        const std::size_t width = tag == Tag::byte_array ? 1 : tag == Tag::int_array ? 4 : 8;
        if (spend(elements.size() * width)) add(array_name_, types_.array(tag, elements));
    }

    ValueTypes& types_ = value_types();
    std::uint64_t& budget_;
    std::vector<Open> open_;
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
    return std::move(builder.root);
}

}  // namespace nbtflow::python
