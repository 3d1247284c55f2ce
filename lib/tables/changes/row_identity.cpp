// Spells the way from a holder to an object without the indexes that mean nothing.
#include "tables/changes/row_identity.hpp"

#include "query/stored_form.hpp"
#include "rows/cell_codec.hpp"

#include <algorithm>
#include <array>

namespace nbtflow::detail {
namespace {

/// In these, the index says where a stack is worn or held.
constexpr std::array<std::string_view, 4> equipment_lists{"Equipment", "HandItems", "ArmorItems",
                                                          "Armor"};

bool is_slot_number(const Event& event) {
    return is_integer(event.tag()) && (event.name() == "Slot" || event.name() == "slot");
}

std::optional<std::int64_t> own_slot(const RawView& stack) {
    if (stack.tag != Tag::compound) return std::nullopt;
    Reader reader{stack};
    (void)reader.next();
    for (const Event& event : reader) {
        if (is_slot_number(event)) return event.integer();
        reader.skip();
    }
    return std::nullopt;
}

RowIdentity identity_of_holder(const GameObject& holder) {
    RowIdentity identity{.key = {}, .is_of_player = holder.role == Role::player};
    if (identity.is_of_player) return identity;
    if (holder.is_entity()) {
        const RawView number = holder.uuid ? RawView{} : entry_named(holder.whole, "UniqueID");
        identity.travels = holder.uuid || is_integer(number.tag);
        if (holder.uuid) identity.key = spell_uuid(*holder.uuid);
        if (is_integer(number.tag)) CellCodec::append(identity.key, CellView{number});
        if (identity.travels) return identity;
        CellCodec::append(identity.key, holder.id);
    }
    for (const CellView& coordinate : holder.position) CellCodec::append(identity.key, coordinate);
    return identity;
}

}  // namespace

void RowIdentities::begin(const GameDocument& document) {
    document_ = &document;
    wrapped_slots_.reset();
}

RowIdentity RowIdentities::of(ObjectTableReader& reader, const CellView& id) {
    const GameObject& object = reader.row_object();
    chain_.clear();
    const GameObject* outer = &object;
    for (; outer != nullptr && !outer->is_holder(); outer = reader.parent_of(*outer)) {
        if (outer->role != Role::unknown) chain_.push_back(outer);
    }
    RowIdentity identity = outer != nullptr ? identity_of_holder(*outer) : RowIdentity{};
    std::size_t spelled = outer != nullptr ? reader.finder().path_of(*outer).size() : 0;
    if (outer != nullptr && reader.finder().path_of(*outer) == "{}") spelled = 0;
    for (; !chain_.empty(); chain_.pop_back()) {
        const std::string_view path = reader.finder().path_of(*chain_.back());
        std::string_view own = path.substr(std::min(spelled, path.size()));
        if (own.starts_with('.')) own.remove_prefix(1);
        add_place(identity.key, *chain_.back(), own);
        spelled = path.size();
    }
    if (!object.is_entity()) CellCodec::append(identity.key, id);
    return identity;
}

/// `path` starts at the stack or the holder around the object.
void RowIdentities::add_place(std::string& key, const GameObject& object, std::string_view path) {
    key += '\0';
    const std::size_t open = path.rfind('[');
    const std::size_t close = path.find(']', std::min(open, path.size()));
    const bool is_indexed = close != std::string_view::npos;
    if (object.role == Role::sign_line || object.role == Role::sign_face) {
        // The lines of an old sign become the front of a new one.
        key += path.substr(0, is_indexed ? close : 0);
        const bool is_back = path.ends_with("back_text") || path.ends_with("BackText") ||
                             path.ends_with("sign_text_back\"");
        key += is_back ? "back" : "front";
    } else if (object.role != Role::stack || !is_indexed ||
               is_one_of(path.substr(0, open), equipment_lists)) {
        key += path;
    } else {
        std::optional<std::int64_t> slot = own_slot(object.whole);
        if (!slot && close + 1 < path.size()) slot = slot_around(object);
        (key += path.substr(0, open)) += path.substr(close);
        CellCodec::append(key, cell_or_null(slot));
    }
}

std::optional<std::int64_t> RowIdentities::slot_around(const GameObject& stack) {
    struct Open {
        std::optional<std::int64_t> slot{};
        std::vector<const std::byte*> values{};
    };
    if (!wrapped_slots_) {
        auto& slots = wrapped_slots_.emplace();
        std::vector<Open> open(1);
        Reader reader{document_->bytes, document_->options};
        for (const Event& event : reader) {
            const Tag tag = event.tag();
            if (event.is_end()) {
                if (const std::optional<std::int64_t> slot = open.back().slot) {
                    for (const std::byte* const value : open.back().values) slots[value] = *slot;
                }
                open.pop_back();
            } else if (is_slot_number(event)) {
                open.back().slot = event.integer();
            } else if (is_array(tag)) {
                reader.skip();
            } else {
                if (!event.name().empty() && (tag == Tag::compound || tag == Tag::string))
                    open.back().values.push_back(payload_of(event));
                if (event.is_begin()) open.emplace_back();
            }
        }
    }
    const auto found = wrapped_slots_->find(stack.whole.bytes.data());
    return found != wrapped_slots_->end() ? std::optional{found->second} : std::nullopt;
}

}  // namespace nbtflow::detail
