// Gives documents to one callback in order, as the outputs of visitors that only copy them.
#include "lender.hpp"
#include "tally.hpp"

#include <utility>

namespace nbtflow {
namespace {

using Callback = FlowFunction<const Document&>;

/// Lends the copies to the callback, where it may report straight to the tally.
class CopyLender final : public detail::Lender {
public:
    CopyLender(const Callback& callback, detail::Tally& tally)
        : Lender(tally.options()), callback_(callback), tally_(tally) {}

    Flow give(const Document& document, BytesView bytes) {
        detail::check_cancel(options());
        adopt(document);
        current().bytes = bytes;
        Flow flow = Flow::proceed;
        try {
            lend([&](const Document& lent) { flow = callback_(lent); });
        } catch (const Exception& exception) {
            if (exception.error().code == Errc::cancelled) throw;
            fail(exception.problem());
        }
        for (Problem& problem : std::exchange(problems_, {})) tally_.report(std::move(problem));
        return tally_.has_ended() ? Flow::stop : flow;
    }

    Flow flush() override { return Flow::proceed; }

private:
    void accept(Problem problem) override { problems_.push_back(std::move(problem)); }

    /// The scan has counted the document as read.
    void fail(Problem problem) {
        ScanStats& stats = tally_.stats;
        --stats.documents;
        stats.bytes -= current().bytes.size();
        if (current().chunk) {
            --stats.chunks;
            ++stats.failed_chunks;
        }
        problem.severity = Severity::error;
        accept(placed(std::move(problem)));
    }

    const Callback& callback_;
    detail::Tally& tally_;
    std::vector<Problem> problems_;
};

class CopyingVisitor final : public DocumentVisitor {
public:
    explicit CopyingVisitor(CopyLender& lender) : lender_(lender) {}

    [[nodiscard]] std::size_t batch_size() const override { return 8; }

    void visit(const Document& document) override {
        copies_.push_back({document, {document.bytes.begin(), document.bytes.end()}});
    }

    std::function<Flow()> take_output() override {
        return [&lender = lender_, copies = std::exchange(copies_, {})] {
            for (const Copy& copy : copies) {
                if (lender.give(copy.document, copy.bytes) == Flow::stop) return Flow::stop;
            }
            return Flow::proceed;
        };
    }

private:
    struct Copy {
        Document document;
        Bytes bytes;
    };

    CopyLender& lender_;
    std::vector<Copy> copies_;
};

}  // namespace

ScanStats for_each_document(const Inputs& inputs, const InputOptions& options,
                            const Callback& callback) {
    detail::Tally tally{options};
    CopyLender lender{callback, tally};
    detail::visit_files(
        detail::files_of(inputs, tally), [&] { return std::make_unique<CopyingVisitor>(lender); },
        tally);
    return tally.stats;
}

}  // namespace nbtflow
