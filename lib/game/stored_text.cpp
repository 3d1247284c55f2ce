// Finds the lines of a text in the shapes of each era.
#include "stored_text.hpp"

#include "bedrock/shapes.hpp"

namespace nbtflow::detail {
namespace {

/// Bedrock keeps all the lines of a face in one string.
RawView bedrock_sign_text(const RawView& face) {
    return face.dialect == Dialect::bedrock ? entry_named(face, bedrock_sign_key) : RawView{};
}

std::vector<RawView> old_sign_lines(const RawView& sign, std::string_view prefix = {}) {
    std::vector<RawView> lines;
    lines.reserve(sign_line_keys.size());
    for (const std::string_view key : sign_line_keys)
        lines.push_back(entry_named(sign, std::string{prefix}.append(key)));
    return lines;
}

std::vector<RawView> elements_of(const RawView& list) {
    std::vector<RawView> elements;
    if (list.tag != Tag::list) return elements;
    Reader reader{list};
    (void)reader.next();
    for (const Event& event : reader) {
        if (!event.is_end()) elements.push_back(reader.capture());
    }
    for (RawView& element : elements) element = element.unwrapped();
    return elements;
}

std::vector<RawView> face_lines(ObjectTableReader& reader, const GameObject& face) {
    const RawView messages = entry_named(face.whole, sign_lines_key);
    if (messages.tag == Tag::list) return elements_of(messages);
    // A sign inside a stack, or a mod's, is whatever its maker wrote.
    const bool is_bedrock = face.whole.dialect == Dialect::bedrock;
    const GameObject* const sign = reader.parent_of(face);
    if (sign == nullptr || sign->role != Role::block_entity ||
        !(is_bedrock || ObjectTableReader::id_text(sign->id).starts_with(vanilla_prefix))) {
        return {};
    }
    throw Exception{unknown_shape(is_bedrock
                                      ? "unknown shape: a sign's face has no Text"
                                      : "unknown shape: a sign's face has no list of messages",
                                  reader.finder().path_of(face))};
}

}  // namespace

StoredText stored_text_of(ObjectTableReader& reader, const GameObject& object) {
    const TextForm form = form_of_signs_and_pages(reader.data_version());
    switch (object.role) {
        case Role::command: return {{object.whole}, TextForm::literal, object.role};
        case Role::sign_line:
        case Role::sign_face:
            if (const RawView all = bedrock_sign_text(object.whole); all.tag != Tag::end)
                return {{all}, TextForm::literal, object.role};
            return {object.role == Role::sign_line ? old_sign_lines(object.whole)
                                                   : face_lines(reader, object),
                    form, object.role};
        case Role::page:
        case Role::plain_page:
            return {{unfiltered(object.whole)},
                    is_draft_page(reader, object) ? TextForm::literal : form,
                    object.role};
        default: return {{object.whole}, form_of_names(reader.data_version()), object.role};
    }
}

std::string shown_text_of(const StoredText& text) {
    if (text.role == Role::command) return text.lines[0].first_event().string().str();
    if (text.role != Role::sign_line && text.role != Role::sign_face)
        return plain_text(text.lines[0], text.form);
    std::string shown;
    for (const RawView& line : text.lines) {
        if (line.tag != Tag::end) shown += plain_text(line, text.form);
        if (!shown.empty()) shown += '\n';
    }
    shown.erase(shown.find_last_not_of('\n') + 1);
    if (!text.lines.empty() && text.lines[0].dialect == Dialect::bedrock)
        shown.erase(0, shown.find_first_not_of('\n'));
    return shown;
}

std::vector<RawView> filtered_lines_of(const GameObject& object) {
    switch (object.role) {
        case Role::sign_line: return old_sign_lines(object.whole, "Filtered");
        case Role::sign_face: return elements_of(entry_named(object.whole, "filtered_messages"));
        case Role::page:
        case Role::plain_page: return {entry_named(object.whole, "filtered")};
        default: return {};
    }
}

bool is_draft_page(const ObjectTableReader& reader, const GameObject& object) {
    return object.role == Role::plain_page ||
           (object.role == Role::page &&
            is_one_of(ObjectTableReader::id_text(reader.parent_of(object)->id), writable_book_ids));
}

}  // namespace nbtflow::detail
