// A document's functions, which its context carries out.
#include "document_context.hpp"

#include <algorithm>

namespace nbtflow {

Reader& Document::reader() const { return context_->reader(); }

void Document::report(Problem problem) const { context_->report(std::move(problem)); }

Flow Document::flush() const { return context_->flush(); }

namespace detail {

Reader& DocumentContext::reader() {
    if (stream_ != nullptr) return *stream_;
    furthest_ = furthest_read();
    return reader_.emplace(document_.bytes, ReadOptions{.dialect = document_.form.dialect,
                                                        .limits = document_.limits});
}

std::uint64_t DocumentContext::furthest_read() const noexcept {
    return reader_ ? std::max(furthest_, reader_->consumed()) : furthest_;
}

void DocumentContext::report(Problem problem) {
    if (options_.strict && problem.severity != Severity::note) throw Exception{std::move(problem)};
    accept(placed(std::move(problem)));
}

void DocumentContext::adopt(const Document& document) noexcept {
    document_ = document;
    document_.context_ = this;
}

Problem DocumentContext::placed(Problem problem) const {
    if (problem.file.empty()) problem.file = document_.file;
    if (!problem.chunk) problem.chunk = document_.chunk;
    return problem;
}

}  // namespace detail
}  // namespace nbtflow
