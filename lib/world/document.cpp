// A document's functions, which its lender carries out.
#include "lender.hpp"

#include <algorithm>

namespace nbtflow {

Reader& Document::reader() const { return lender_->reader(); }

void Document::report(Problem problem) const { lender_->report(std::move(problem)); }

Flow Document::flush() const { return lender_->flush(); }

namespace detail {

Reader& Lender::reader() {
    if (stream_ != nullptr) return *stream_;
    furthest_ = furthest_read();
    return reader_.emplace(document_.bytes, ReadOptions{.dialect = document_.form.dialect,
                                                        .limits = document_.limits});
}

std::uint64_t Lender::furthest_read() const noexcept {
    return reader_ ? std::max(furthest_, reader_->consumed()) : furthest_;
}

void Lender::report(Problem problem) {
    if (options_.strict && problem.severity != Severity::note) throw Exception{std::move(problem)};
    accept(placed(std::move(problem)));
}

void Lender::adopt(const Document& document) noexcept {
    document_ = document;
    document_.lender_ = this;
}

Problem Lender::placed(Problem problem) const {
    if (problem.file.empty()) problem.file = document_.file;
    if (!problem.chunk) problem.chunk = document_.chunk;
    return problem;
}

}  // namespace detail
}  // namespace nbtflow
