// One row for each sign face, book page, custom name and command that is not blank.
#include "stored_text.hpp"
#include "tables.hpp"

namespace nbtflow::detail {
namespace {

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
        set_text(text, shown_text_of(stored_text_of(*this, object)));
        if (cell(text).is_null()) return;
        set_position(x, holder_of(object));
        set_path(path, object);
        add_row(object);
    }

    void check(const GameObject& object) override {
        if (object.role == Role::sign_face &&
            row_sink().accepts(kind, TextView{kind_of(object.role)}))
            (void)stored_text_of(*this, object);
    }

    static std::string_view kind_of(Role role) {
        if (role == Role::name || role == Role::packed_name) return "name";
        if (role == Role::sign_line || role == Role::sign_face) return "sign";
        return role == Role::command ? "command" : "page";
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
