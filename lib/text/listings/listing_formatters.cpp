// The two listings, which show what is stored: the classic tree, and one event a line.
#include "text/listings/listings.hpp"

namespace nbtflow::detail {
namespace {

/// Writes one indented line for each event, and knows which events have names.
class ListingFormatter : public Formatter {
public:
    using Formatter::Formatter;

protected:
    void begin_line() { out().put_spaces(2 * open_.size()); }
    void enter(Tag tag) { open_.push_back(tag); }
    void leave() { open_.pop_back(); }
    [[nodiscard]] bool is_named() const { return open_.empty() || open_.back() == Tag::compound; }

    void put_number(const Event& value) {
        paint(Color::number, number_room, [&](char* at) { return write_number(at, value); });
    }

private:
    std::vector<Tag> open_;
};

class TreeFormatter final : public ListingFormatter {
public:
    using ListingFormatter::ListingFormatter;

    void announce(std::size_t entries) override { entries_ = entries; }

    void put(const Event& event) override {
        if (event.kind() == EventKind::array_piece) {
            entries_ += event.elements().size();
        } else if (event.kind() == EventKind::end_array) {
            put_array_size(event.tag());
        } else if (event.is_end()) {
            leave();
            begin_line();
            out().put("}\n");
        } else {
            put_heading(event);
            event.is_begin() ? open(event.tag()) : put_value(event);
        }
    }

private:
    void put_heading(const Event& event) {
        constexpr std::array<std::string_view, 13> names{
            "TAG_End",      "TAG_Byte",      "TAG_Short",      "TAG_Int",    "TAG_Long",
            "TAG_Float",    "TAG_Double",    "TAG_Byte_Array", "TAG_String", "TAG_List",
            "TAG_Compound", "TAG_Int_Array", "TAG_Long_Array"};
        begin_line();
        paint(Color::tag, names[static_cast<std::size_t>(event.tag())]);
        if (event.tag() == Tag::end) return;
        out().put("(");
        is_named() ? put_string(Color::name, event.name()) : out().put("None");
        out().put("): ");
    }

    void put_string(Color color, TextView text) { paint(color, '\'' + printable(text) + '\''); }

    void put_value(const Event& value) {
        if (value.tag() == Tag::string) put_string(Color::string, value.string());
        if (is_number(value.tag())) put_number(value);
        out().put("\n");
    }

    void open(Tag tag) {
        if (is_array(tag)) {
            entries_ = 0;
            return;
        }
        out().put(std::to_string(entries_) + (entries_ == 1 ? " entry\n" : " entries\n"));
        begin_line();
        out().put("{\n");
        enter(tag);
    }

    void put_array_size(Tag tag) {
        out().put('[' + std::to_string(entries_) + ' ');
        out().put(to_string(array_element(tag)));
        out().put(entries_ == 1 ? "]\n" : "s]\n");
    }

    std::size_t entries_ = 0;
};

class EventsFormatter final : public ListingFormatter {
public:
    using ListingFormatter::ListingFormatter;

    void put(const Event& event) override {
        if (event.kind() == EventKind::array_piece) return put_piece(event.elements());
        // The pieces of an array share a line, as their sizes depend on how the input arrived.
        if (in_elements_) out().put("\n");
        in_elements_ = false;
        if (event.is_end()) leave();
        begin_line();
        paint(Color::tag, event.is_end() ? "end_" : event.is_begin() ? "begin_" : "");
        paint(Color::tag, to_string(event.tag()));
        if (!event.is_end() && event.tag() != Tag::end) put_details(event);
        if (event.is_begin()) enter(event.tag());
        out().put("\n");
    }

private:
    void put_details(const Event& event) {
        if (is_named()) {
            out().put(" ");
            paint_quoted(Color::name, event.name(), Quoting::snbt);
        }
        if (event.tag() == Tag::compound) return;
        out().put(" ");
        if (event.tag() == Tag::string) {
            return paint_quoted(Color::string, event.string(), Quoting::snbt);
        }
        if (!event.is_begin()) return put_number(event);
        if (event.tag() == Tag::list) {
            out().put(to_string(event.element_tag()));
            out().put(" ");
        }
        out().put(event.size() == Event::unknown_size ? "?" : std::to_string(event.size()));
    }

    void put_piece(ArrayView elements) {
        if (!in_elements_) {
            begin_line();
            paint(Color::tag, "elements");
        }
        in_elements_ = true;
        put_elements(elements, {" ", " ", ""});
    }

    bool in_elements_ = false;
};

}  // namespace

std::unique_ptr<Formatter> make_tree_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<TreeFormatter>(std::move(sink), options);
}

std::unique_ptr<Formatter> make_events_formatter(ByteSink sink, const PrintOptions& options) {
    return std::make_unique<EventsFormatter>(std::move(sink), options);
}

}  // namespace nbtflow::detail
