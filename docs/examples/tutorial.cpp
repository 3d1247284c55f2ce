// The tour of docs/library.md. It writes player.dat into the working folder.
#include <nbtflow/core.hpp>
#include <nbtflow/io.hpp>
#include <nbtflow/tree.hpp>

#include <iostream>

namespace {

using namespace nbtflow;

Bytes write_player() {
    Writer writer;
    writer.begin_compound().write("Name", "Alex").write("Health", 17.5F);
    writer.begin_list("Pos").write(0.5).write(64.0).write(-3.5).end_list();
    writer.begin_list("Inventory");
    writer.begin_compound().write("id", "minecraft:apple").write("count", 12).end_compound();
    writer.begin_compound().write("id", "minecraft:torch").write("count", 30).end_compound();
    writer.end_list().end_compound();
    writer.finish().throw_if_set();
    return {writer.bytes().begin(), writer.bytes().end()};
}

void pull_events(BytesView bytes) {
    Reader reader{bytes};
    for (const Event& event : reader.events()) {
        if (event.name() == "Pos") reader.skip();
        if (event.name() == "id" && event.tag() == Tag::string) {
            std::cout << event.string() << '\n';
        }
    }
}

void use_a_handler(BytesView bytes) {
    std::int64_t items = 0;
    Reader reader{bytes};
    reader.read([&](const Event& event) {
        if (event.name() != "count" || !is_integer(event.tag())) return Flow::proceed;
        items += event.integer();
        return Flow::leave;
    });
    reader.throw_if_failed();
    std::cout << items << " items\n";
}

void use_callbacks(BytesView bytes) {
    const auto show = [](TextView name, auto value) { std::cout << name << ": " << value << '\n'; };
    const auto skip = [](TextView, Tag, std::size_t) { return Flow::skip; };
    Reader reader{bytes};
    reader.read(CheckedCallbacks{}.on_string(show).on_float(show).on_list(skip));
    reader.throw_if_failed();
}

void copy_to_a_file(BytesView bytes) {
    FileWriter file{"player.dat", {.compression = Compression::gzip}};
    Reader reader{bytes};
    reader.read(HandlerView{file.writer()});
    reader.throw_if_failed();
    file.commit();
}

void edit_a_tree() {
    Tree player = load_tree("player.dat");
    player.root["Health"] = 20.0F;
    player.root.at("Pos")[1] = 100.0;
    Value& inventory = player.root.at("Inventory");
    inventory.push_back(Value::compound({{"id", "minecraft:bread"}, {"count", 3}}));
    inventory.erase_if([](TextView, const Value& item) { return item["count"].as<int>() > 20; });
    save_tree(player, "player.dat");
}

void build_one_subtree() {
    FileReader file{"player.dat"};
    Reader& reader = file.reader();
    TreeBuilder builder;
    for (const Event& event : reader.events()) {
        if (event.name() != "Inventory") continue;
        if (builder(event) == Flow::proceed) reader.read(HandlerView{builder});
        reader.throw_if_failed();
        const Value inventory = builder.take();
        for (const Value& item : inventory.elements()) {
            std::cout << item["count"].as<int>() << ' ' << item["id"].as<std::string>() << '\n';
        }
    }
    file.next_root();
}

void report_damage(BytesView bytes) {
    Reader reader{bytes.first(60)};
    if (const Error error = reader.validate()) {
        std::cout << Problem::from(error, reader.path()).describe() << '\n';
    }
}

}  // namespace

int main() try {
    const Bytes bytes = write_player();
    pull_events(bytes);
    use_a_handler(bytes);
    use_callbacks(bytes);
    copy_to_a_file(bytes);
    edit_a_tree();
    build_one_subtree();
    report_damage(bytes);
} catch (const std::exception& exception) {
    std::cerr << exception.what() << '\n';
    return 1;
}
