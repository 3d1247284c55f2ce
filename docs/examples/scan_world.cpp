// Two ways to visit every document of a world.
#include <nbtflow/world.hpp>

#include <cstdint>
#include <iostream>
#include <utility>

namespace {

using namespace nbtflow;

std::int64_t inhabited_time(const Document& document) {
    for (const Event& event : document.reader().events()) {
        if (event.name() == "InhabitedTime" && event.tag() == Tag::int64) return event.integer();
    }
    return 0;
}

std::int64_t in_order(const std::string& world) {
    std::int64_t ticks = 0;
    for_each_document({world}, {.parts = {WorldPart::region}}, [&](const Document& document) {
        for (const Event& event : document.reader().events()) {
            if (event.name() == "InhabitedTime") ticks += event.integer();
        }
    });
    return ticks;
}

class Adder final : public DocumentVisitor {
public:
    explicit Adder(std::int64_t& total) : total_(total) {}

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::prefix; }

    void visit(const Document& document) override { ticks_ += inhabited_time(document); }

    std::function<Flow()> take_output() override {
        return [this, ticks = std::exchange(ticks_, 0)] {
            total_ += ticks;
            return Flow::proceed;
        };
    }

private:
    std::int64_t& total_;
    std::int64_t ticks_ = 0;
};

std::int64_t in_parallel(const std::string& world) {
    std::int64_t total = 0;
    visit_inputs({world}, {.quick = true}, [&] { return std::make_unique<Adder>(total); });
    return total;
}

}  // namespace

int main() {
    try {
        const std::int64_t ticks = in_order("world");
        std::cout << ticks << " ticks\n";
        return ticks > 0 && ticks == in_parallel("world") ? 0 : 1;
    } catch (const std::exception& exception) {
        std::cerr << exception.what() << '\n';
        return 2;
    }
}
