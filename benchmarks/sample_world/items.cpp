// Writes item stacks, in the format of 1.20.5 and later.
#include "documents.hpp"

namespace nbtflow::sample {
namespace {

Writer& begin_components(Writer& out) { return out.begin_compound().begin_compound("components"); }

void end_stack(Writer& out, int slot, std::string_view id, int count) {
    out.write("count", count).write("Slot", static_cast<std::int8_t>(slot));
    out.write("id", game_id(id)).end_compound();
}

/// A shulker box of single items, each begun by `write_components`.
void write_box(Writer& out, int slot, std::string_view id, int stacks,
               const std::function<void()>& write_components) {
    begin_components(out).begin_list("minecraft:container");
    for (int inner = 0; inner < stacks; ++inner) {
        out.begin_compound().begin_compound("item");
        write_components();
        out.write("count", 1).write("id", game_id(id)).end_compound();
        out.write("slot", inner).end_compound();
    }
    end_stack(out.end_list().end_compound(), slot, "purple_shulker_box", 1);
}

}  // namespace

void write_stack(Writer& out, int slot, std::string_view id, int count) {
    end_stack(out.begin_compound(), slot, id, count);
}

void write_supplies(Writer& out, int first_slot, int stacks, Dice& dice) {
    constexpr std::array ids{"cobblestone", "oak_planks", "torch", "bread",  "iron_ingot",
                             "coal",        "arrow",      "wheat", "diamond"};
    for (int slot = first_slot; slot < first_slot + stacks; ++slot) {
        const std::string_view id = ids[dice.between(0, std::ssize(ids) - 1)];
        write_stack(out, slot, id, dice.between(1, id == "diamond" ? 9 : 64));
    }
}

void write_named_sword(Writer& out, int slot) {
    begin_components(out).begin_compound("minecraft:enchantments").begin_compound("levels");
    out.write("minecraft:sharpness", 5).end_compound().end_compound();
    out.write("minecraft:custom_name", json_text("Dawnbreaker")).write("minecraft:damage", 112);
    end_stack(out.end_compound(), slot, "diamond_sword", 1);
}

void write_diary(Writer& out, int slot) {
    begin_components(out).begin_compound("minecraft:written_book_content").begin_list("pages");
    for (const char* page :
         {"Day 1: built a hut by the hills.", "Day 40: where did Steve get wings?"}) {
        out.begin_compound().write("raw", json_text(page)).end_compound();
    }
    out.end_list().write("author", "Alex");
    out.begin_compound("title").write("raw", "Diary").end_compound().write("resolved", true);
    end_stack(out.end_compound().end_compound(), slot, "written_book", 1);
}

void write_box_of_elytras(Writer& out, int slot, int elytras) {
    write_box(out, slot, "elytra", elytras, [&] {
        out.begin_compound("components").write("minecraft:damage", 37).end_compound();
    });
}

void write_box_of_books(Writer& out, int slot) {
    std::string page;
    while (page.size() < 1000) page += "So much paper. ";
    write_box(out, slot, "writable_book", 11, [&] {
        out.begin_compound("components").begin_compound("minecraft:writable_book_content");
        out.begin_list("pages");
        for (int i = 0; i < 100; ++i) out.begin_compound().write("raw", page).end_compound();
        out.end_list().end_compound().end_compound();
    });
}

}  // namespace nbtflow::sample
