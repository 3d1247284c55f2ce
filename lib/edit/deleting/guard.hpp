// Keeps a job from deleting by a condition that it has probably misunderstood.
#pragma once

#include "edit/deleting/checks.hpp"
#include "rows/row_filter.hpp"
#include "write/write_session.hpp"

#include <nbtflow/world/visit.hpp>

#include <deque>

namespace nbtflow::detail {

/// What one thread has seen of the keys and values that the conditions name. Each is watched by
/// itself, however the conditions are joined or negated.
class Evidence {
public:
    explicit Evidence(const RowPlan& plan);

    /// Takes every row, chosen or not, right after `judge` has decided on it.
    void look_at(SeenRow row, RowFilter& judge);

private:
    friend class DeletionGuard;

    void watch_value(const Condition& condition, const std::string& place);
    void watch_path(const Condition& condition, const Path& path);
    void watch_filter(const Condition& condition, const std::string& place, const RawView& filter);
    std::string watch_key(const Condition& condition, const std::string& parent,
                          const std::string& name);
    void add(const Evidence& other);

    const RowPlan& plan_;
    std::vector<KeyCheck> keys_;
    std::vector<ValueCheck> values_;
    std::uint64_t rows_ = 0;
    std::uint64_t chosen_ = 0;
};

/// A job that deletes makes one, scans without writing, and then asks it:
///
///     DeletionGuard guard{session, plan};
///     guard.check_request();
///     /* Each thread gives every row to its own guard.make_evidence(). */
///     guard.check_choice();
///
/// Both checks go through WriteSession::doubt().
class DeletionGuard {
public:
    /// Make it before the session reads anything. The session and the plan must outlive it.
    DeletionGuard(WriteSession& session, const RowPlan& plan);

    /// False if a mistake in the request could only choose less, and so needs no scan.
    [[nodiscard]] bool may_doubt() const;

    /// Doubts what needs no scan: units, logic, and input that could not be listed.
    void check_request();

    /// One call at a time. The result lasts as long as the guard.
    [[nodiscard]] Evidence& make_evidence();

    /// Doubts what the scan has shown. Where nothing is chosen, nothing can be lost, and a key that
    /// no document has is only noted.
    void check_choice();

private:
    WriteSession& session_;
    const RowPlan& plan_;
    bool is_listed_in_part_;
    std::deque<Evidence> evidence_;
};

/// The guard's scan. It reports no problem, since the pass that writes will meet the same ones.
void scan_before_writing(const WriteSession& session, const VisitorFactory& make_visitor);

}  // namespace nbtflow::detail
