// The public ways to build a tree. The token loop is compiled for the builder here.
#include "arena_builder.hpp"

#include <nbtflow/tree/tree_builder.hpp>

namespace nbtflow {

void detail::ArenaBuilder::read(Reader& reader) {
    // From the middle of a document, the first event could be an end.
    const Event* const first = reader.next();
    if (first != nullptr && accepts(*first) && (*this)(*first) == Flow::proceed) reader.read(*this);
    reader.throw_if_failed();
    if (done()) return;
    if (first == nullptr || error_.code == Errc::bad_nesting) {
        throw Exception{Errc::usage, "the reader is not at the start of a value"};
    }
    error_.offset = reader.consumed();
    throw Exception{Problem::from(error_, reader.path())};
}

Value read_tree(BytesView input, const ReadOptions& options, std::pmr::memory_resource* resource) {
    Reader reader{input, options};
    detail::ArenaBuilder builder{options.limits.max_tree_bytes, resource};
    builder.expect_input(input);
    builder.read(reader);
    return builder.take();
}

Value read_tree(Reader& reader, std::pmr::memory_resource* resource) {
    detail::ArenaBuilder builder{detail::ArenaBuilder::budget_of(reader), resource};
    builder.read(reader);
    return builder.take();
}

TreeBuilder::TreeBuilder(const Limits& limits, std::pmr::memory_resource* resource)
    : builder_(std::make_unique<detail::ArenaBuilder>(limits.max_tree_bytes, resource)) {}

TreeBuilder::TreeBuilder(TreeBuilder&& other) noexcept = default;
TreeBuilder& TreeBuilder::operator=(TreeBuilder&& other) noexcept = default;
TreeBuilder::~TreeBuilder() = default;

Flow TreeBuilder::operator()(const Event& event) {
    return builder_->accepts(event) ? (*builder_)(event) : Flow::stop;
}

bool TreeBuilder::done() const noexcept { return builder_->done(); }

const Error& TreeBuilder::error() const noexcept { return builder_->error(); }

Value TreeBuilder::take() {
    if (error()) throw Exception{{.error = error()}};
    if (!done()) throw Exception{Errc::bad_nesting, "the value is not complete"};
    return builder_->take();
}

void TreeBuilder::reset() noexcept { builder_->reset(); }

}  // namespace nbtflow
