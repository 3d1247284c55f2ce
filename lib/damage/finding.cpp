// Classifies problems as findings.
#include "damage/finding.hpp"

#include <algorithm>

namespace nbtflow::detail {
namespace {

std::string_view code_of(const Error& error) {
    switch (error.code) {
        case Errc::truncated:
        case Errc::truncated_array: return "truncated";
        case Errc::bad_compression: return "bad_compression";
        case Errc::bad_checksum: return "bad_checksum";
        case Errc::bad_region: return "bad_region";
        case Errc::trailing_bytes: return "trailing_bytes";
        case Errc::too_deep: return "too_deep";
        case Errc::not_nbt: return "not_nbt";
        case Errc::syntax:
        case Errc::out_of_range: return "syntax";
        default: return "bad_nbt";
    }
}

}  // namespace

bool has_error(const Findings& findings) noexcept {
    return std::any_of(findings.begin(), findings.end(), [](const Finding& finding) {
        return finding.problem.severity == Severity::error;
    });
}

bool has_code(const Findings& findings, std::string_view code) noexcept {
    return std::ranges::find(findings, code, &Finding::code) != findings.end();
}

bool is_damage(const Error& error) noexcept {
    if (error.code == Errc::too_deep) return error.expected >= Limits{}.max_depth;
    return error.kind() == ErrorKind::truncated || error.kind() == ErrorKind::malformed;
}

Finding finding_of(Problem problem) {
    // The one oddity that the readers let pass and the game does not: a file compressed twice.
    if (problem.error.code == Errc::bad_compression) problem.severity = Severity::error;
    const std::string_view code = code_of(problem.error);
    return {code, std::move(problem)};
}

Finding make_finding(Severity severity, std::string_view code, std::string message) {
    return {code, {.severity = severity, .error = {Errc::not_nbt}, .message = std::move(message)}};
}

std::string detail_of(const Finding& finding) {
    const Problem& problem = finding.problem;
    return Problem{.error = problem.error,
                   .message = problem.message,
                   .offset = problem.offset,
                   .path = problem.path,
                   .line = problem.line,
                   .column = problem.column}
        .describe();
}

}  // namespace nbtflow::detail
