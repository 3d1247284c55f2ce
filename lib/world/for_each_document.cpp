// Gives documents to one callback in order, as the outputs of visitors that only copy them.
#include "document_context.hpp"
#include "tally.hpp"

#include <utility>

namespace nbtflow {
namespace {

using Callback = FlowFunction<const Document&>;

/// Lends the copies to the callback, where it may report straight to the tally.
class CopiedDocuments final : public detail::DocumentContext {
public:
    CopiedDocuments(const Callback& callback, detail::Tally& tally)
        : DocumentContext(tally.options()), callback_(callback), tally_(tally) {}

    Flow give(const Document& document, BytesView bytes) {
        detail::check_cancel(options());
        adopt(document);
        current().bytes = bytes;
        Flow flow = Flow::proceed;
        try {
            visit_current([&](const Document& lent) { flow = callback_(lent); });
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
    explicit CopyingVisitor(CopiedDocuments& context) : context_(context) {}

    [[nodiscard]] std::size_t batch_size() const override { return 8; }

    void visit(const Document& document) override {
        copies_.push_back({document, {document.bytes.begin(), document.bytes.end()}});
    }

    std::function<Flow()> take_output() override {
        return [&context = context_, copies = std::exchange(copies_, {})] {
            for (const Copy& copy : copies) {
                if (context.give(copy.document, copy.bytes) == Flow::stop) return Flow::stop;
            }
            return Flow::proceed;
        };
    }

private:
    struct Copy {
        Document document;
        Bytes bytes;
    };

    CopiedDocuments& context_;
    std::vector<Copy> copies_;
};

}  // namespace

ScanStats for_each_document(const Inputs& inputs, const InputOptions& options,
                            const Callback& callback) {
    detail::Tally tally{options};
    CopiedDocuments context{callback, tally};
    detail::visit_files(
        detail::files_of(inputs, tally), [&] { return std::make_unique<CopyingVisitor>(context); },
        tally);
    return tally.stats;
}

}  // namespace nbtflow
