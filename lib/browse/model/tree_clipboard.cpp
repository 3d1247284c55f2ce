// Copies a value as SNBT with its name, and pastes such text.
#include "browse/model/browser_model.hpp"

#include "browse/model/changed_tag.hpp"

#include <nbtflow/text/parse.hpp>
#include <nbtflow/text/printer.hpp>

namespace nbtflow::detail {
namespace {

/// What text gives: a value, or with `has_names` a compound of the entries.
struct Pasted {
    OwnedValue value;
    bool has_names = false;
};

OwnedValue parsed_snbt(std::string_view text, const ReadOptions& options) {
    const ParsedText parsed = parse_text(
        text, {.format = TextFormat::snbt, .dialect = options.dialect, .limits = options.limits});
    const RawView root = root_of(parsed.bytes, options);
    return {root.tag, root.dialect, {root.bytes.begin(), root.bytes.end()}};
}

/// Whether a quoted or bare name and a colon come first.
bool starts_with_name(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    std::size_t at = text.find_first_not_of(blanks);
    if (at == std::string_view::npos) return false;
    if (const char quote = text[at]; quote == '"' || quote == '\'') {
        for (++at; at < text.size() && text[at] != quote;) at += text[at] == '\\' ? 2 : 1;
        at = text.find_first_not_of(blanks, at + 1);
    } else {
        at = text.find_first_of(":{[(\"'", at);
    }
    return at != std::string_view::npos && text[at] == ':';
}

Pasted pasted_from(std::string_view text, const ReadOptions& options) {
    if (!starts_with_name(text)) return {parsed_snbt(text, options)};
    try {
        return {parsed_snbt('{' + std::string{text} + '}', options), true};
    } catch (const Exception& exception) {
        Problem problem = exception.problem();
        if (problem.line == 1 && problem.column > 1) --problem.column;
        throw Exception{std::move(problem)};
    }
}

}  // namespace

std::string BrowserModel::copy() {
    const OpenDocument& document = *selected_document().document();
    BrowserNode& node = cursor_.node();
    const RawView& value = node.value();
    document.current.fetch(value.bytes);
    const bool has_name =
        node.kind() == RowKind::value && node.parent()->value().tag == Tag::compound;
    OwnedValue copied{has_name ? Tag::compound : value.tag, value.dialect};
    append_bytes(copied.bytes, has_name ? node.stored() : value.bytes);
    if (has_name) copied.bytes.push_back(std::byte{0});
    std::string text;
    append_snbt(text, copied.view());
    copied_text_ = has_name ? text.substr(1, text.size() - 2) : text;
    copied_ = std::move(copied);
    return copied_text_;
}

void BrowserModel::paste(std::string_view text, Placement placement) {
    check_writable();
    Route route = container(placement);
    BrowserNode& parent = cursor_.at(route);
    const Dialect dialect = parent.value().dialect;
    const Pasted pasted =
        !text.empty() && text == copied_text_
            ? Pasted{stored_value(copied_.view(), dialect), starts_with_name(text)}
            : pasted_from(text, {dialect, options_.limits});
    std::vector<ValueChildren::Child> values;
    if (pasted.has_names) {
        ValueChildren entries{pasted.value.view()};
        for (std::size_t i = 0; i < entries.size(); ++i) values.push_back(entries[i]);
    } else {
        values.push_back({"pasted", pasted.value.view(), {}});
    }
    route.push_back(route == cursor_.route() ? parent.size() : cursor_.route().back() + 1);
    parent.value().tag == Tag::compound ? insert_entries(parent, values, route)
                                        : insert_elements(parent, values, route);
}

void BrowserModel::insert_entries(BrowserNode& compound,
                                  std::span<const ValueChildren::Child> entries,
                                  const Route& first) {
    std::set<std::string> taken;
    ValueChildren& old = compound.value_children();
    for (std::size_t index = 0; index < old.size(); ++index) taken.insert(old[index].name.str());
    Bytes bytes;
    for (const ValueChildren::Child& entry : entries) {
        const std::string wanted = entry.name.str();
        std::string name = wanted;
        for (unsigned number = 2; !taken.insert(name).second; ++number)
            name.assign(wanted).append("_").append(std::to_string(number));
        append_entry(bytes, name == wanted ? entry.name : TextView{name}, entry.value);
    }
    const BytesView next =
        first.back() < old.size() ? old[first.back()].stored : compound.value().bytes.last(1);
    splice(next.first(0), bytes, first);
}

void BrowserModel::insert_elements(BrowserNode& list, std::span<const ValueChildren::Child> values,
                                   const Route& first) {
    const RawView& whole = list.value();
    list.document()->current.fetch(whole.bytes);
    ValueChildren& old = list.value_children();
    Tag element = whole.first_event().element_tag();
    if (old.size() == 0 && whole.tag == Tag::list) element = values.front().value.tag;
    bool is_mixed_list = false;
    for (std::size_t index = 0; element == Tag::compound && index < old.size(); ++index)
        is_mixed_list = is_mixed_list || old[index].value.tag != Tag::compound;

    Bytes added;
    for (const ValueChildren::Child& child : values) {
        const RawView& value = child.value;
        if (value.tag == element && !is_wrapper(value)) {
            append_bytes(added, value.bytes);
        } else if (is_mixed_list || value.tag == element) {
            append_entry(added, {}, value);
            added.push_back(std::byte{0});
        } else if (is_number(value.tag) && is_number(element)) {
            append_bytes(added, with_tag(value, element).bytes);
        } else {
            throw Exception{Errc::usage, "the elements here have the tag " +
                                             std::string{to_string(element)} + ", but this has " +
                                             std::string{to_string(value.tag)}};
        }
    }
    const std::byte* const end = whole.bytes.data() + whole.bytes.size();
    const auto start_of = [&](std::size_t index) {
        return index < old.size() ? old[index].stored.data() : end;
    };
    Bytes head;
    append_header(head, whole.tag, element, old.size() + values.size(), whole.dialect);
    append_bytes(head, {start_of(0), start_of(first.back())});
    append_bytes(head, added);
    splice({whole.bytes.data(), start_of(first.back())}, head, first);
}

}  // namespace nbtflow::detail
