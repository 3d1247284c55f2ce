// One row for each sign face, book page, custom name and command that is not blank.
#include "bedrock/shapes.hpp"
#include "object_table.hpp"
#include "plain_text.hpp"
#include "tables.hpp"

namespace nbtflow::detail {
namespace {

/// Without the blank lines above and below.
std::string join_lines(const std::vector<RawView>& lines, TextForm form) {
    std::string text;
    for (const RawView& line : lines) {
        if (line.tag != Tag::end) text += plain_text(line, form);
        if (!text.empty()) text += '\n';
    }
    text.erase(text.find_last_not_of('\n') + 1);
    if (!lines.empty() && lines[0].dialect == Dialect::bedrock)
        text.erase(0, text.find_first_not_of('\n'));
    return text;
}

/// Bedrock keeps all the lines of a face in one string.
RawView bedrock_sign_text(const RawView& face) {
    return face.dialect == Dialect::bedrock ? entry_named(face, bedrock_sign_key) : RawView{};
}

std::vector<RawView> old_sign_lines(const RawView& sign) {
    if (const RawView text = bedrock_sign_text(sign); text.tag != Tag::end) return {text};
    std::vector<RawView> lines;
    lines.reserve(sign_line_keys.size());
    for (const std::string_view key : sign_line_keys) lines.push_back(entry_named(sign, key));
    return lines;
}

std::vector<RawView> elements_of(const RawView& list) {
    std::vector<RawView> elements;
    Reader reader{list};
    (void)reader.next();
    for (const Event& event : reader) {
        if (!event.is_end()) elements.push_back(reader.capture());
    }
    for (RawView& element : elements) element = element.unwrapped();
    return elements;
}

class TextReader : public ObjectTableReader {
public:
    enum Column : std::uint8_t { x, y, z, kind, text, path, columns };

    explicit TextReader(RowSink& sink) : ObjectTableReader(sink, columns, ~Roles{0}) {
        allow_parts();
    }

private:
    void take(const GameObject& object) override {
        if (object.role < Role::name) return;
        cell(kind) = TextView{kind_of(object.role)};
        if (!row_sink().accepts(kind, cell(kind))) return;
        set_text(text, text_of(object));
        if (cell(text).is_null()) return;
        set_position(x, holder_of(object));
        set_path(path, object);
        add_row(object);
    }

    void check(const GameObject& object) override {
        if (object.role == Role::sign_face &&
            row_sink().accepts(kind, TextView{kind_of(object.role)}))
            (void)face_lines(object);
    }

    static std::string_view kind_of(Role role) {
        if (role == Role::name || role == Role::packed_name) return "name";
        if (role == Role::sign_line || role == Role::sign_face) return "sign";
        return role == Role::command ? "command" : "page";
    }

    std::string text_of(const GameObject& object) {
        const std::optional<std::int64_t> version = data_version();
        const TextForm form = form_of_signs_and_pages(version);
        switch (object.role) {
            case Role::command: return object.whole.first_event().string().str();
            case Role::sign_line: return join_lines(old_sign_lines(object.whole), form);
            case Role::sign_face: return join_lines(face_lines(object), form);
            case Role::page:
            case Role::plain_page:
                return plain_text(unfiltered(object.whole),
                                  is_draft(object) ? TextForm::literal : form);
            default: return plain_text(object.whole, form_of_names(version));
        }
    }

    std::vector<RawView> face_lines(const GameObject& face) {
        if (const RawView lines = bedrock_sign_text(face.whole); lines.tag != Tag::end)
            return {lines};
        const RawView messages = entry_named(face.whole, sign_lines_key);
        if (messages.tag == Tag::list) return elements_of(messages);
        // A sign inside a stack, or a mod's, is whatever its maker wrote.
        const bool is_bedrock = face.whole.dialect == Dialect::bedrock;
        const GameObject* const sign = parent_of(face);
        if (sign == nullptr || sign->role != Role::block_entity ||
            !(is_bedrock || id_text(sign->id).starts_with(vanilla_prefix))) {
            return {};
        }
        throw Exception{unknown_shape(is_bedrock
                                          ? "unknown shape: a sign's face has no Text"
                                          : "unknown shape: a sign's face has no list of messages",
                                      finder().path_of(face))};
    }

    [[nodiscard]] bool is_draft(const GameObject& page) const {
        return page.role == Role::plain_page ||
               is_one_of(id_text(parent_of(page)->id), writable_book_ids);
    }
};

}  // namespace

GameTable text_table() {
    return {"text",
            ObjectTableReader::shape({{"x", ColumnType::real},
                                      {"y", ColumnType::real},
                                      {"z", ColumnType::real},
                                      {"kind", ColumnType::text},
                                      {"text", ColumnType::text},
                                      {"path", ColumnType::text}}),
            {Folder::region, Folder::entities, Folder::players, Folder::data},
            make_game_reader<TextReader>};
}

}  // namespace nbtflow::detail
