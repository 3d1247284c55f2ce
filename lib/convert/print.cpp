// Sends documents through a Printer, in bounded memory.
#include "convert/text_output.hpp"
#include "text/format_table.hpp"

#include <nbtflow/jobs/print.hpp>
#include <nbtflow/world/visit.hpp>

#include <utility>

namespace nbtflow {
namespace {

/// The text so far. It outlives the scan, as only then is the last file known to have ended.
class PrintedText {
public:
    PrintedText(PrintOptions style, const InputOptions& options)
        : style_(std::move(style)), one_chunk_(options.chunk.has_value()) {
        style_.limits = options.limits;
        style_.on_problem = [this](const Problem& loss) {
            if (loss.severity != Severity::note && told_.is_new(loss)) document_->report(loss);
        };
    }

    void print(const Document& document) {
        if (!document.reader().is_stream()) {
            Reader& whole = document.reader();
            if (whole.validate()) whole.throw_if_failed();
        }
        if (document.file != file_) end_text();
        if (!printer_) begin_text(document);
        document_ = &document;
        try {
            Reader& reader = document.reader();
            auto pass_on = [this](const Event& event) {
                (*printer_)(event);
                return stopped_ ? Flow::stop : Flow::proceed;
            };
            reader.read(HandlerView{pass_on});
            reader.throw_if_failed();
        } catch (...) {
            abandon_text();
            throw;
        }
        if (stopped_) return abandon_text();
        if (!detail::format_row(style_.format).spans_roots) end_text();
        document_ = nullptr;
    }

    void end_text() {
        if (printer_) printer_->finish();
        printer_.reset();
    }

    std::string take() { return std::exchange(text_, {}); }

private:
    void begin_text(const Document& document) {
        if (!file_.empty()) text_ += detail::format_row(style_.format).between_texts;
        file_ = document.file;
        style_.layout = detail::layout_of(document.form);
        // A text file says nothing of how its binary form is compressed.
        style_.compression =
            text_format_of_name(file_) ? std::nullopt : std::optional{document.form.compression};
        style_.layout.multi |= document.chunk && !one_chunk_;
        printer_.emplace([this](BytesView bytes) { return gather(bytes); }, style_);
    }

    void abandon_text() {
        if (mid_line_) text_ += '\n';
        mid_line_ = false;
        printer_.reset();
        document_ = nullptr;
    }

    bool gather(BytesView bytes) {
        constexpr std::size_t most_pending = std::size_t{32} << 10U;
        text_ += to_chars(bytes);
        mid_line_ = text_.back() != '\n';
        if (document_ != nullptr && text_.size() >= most_pending) {
            stopped_ = document_->flush() == Flow::stop;
        }
        return true;
    }

    PrintOptions style_;
    std::optional<Printer> printer_;
    const Document* document_ = nullptr;
    detail::ToldLosses told_;
    std::string file_;
    std::string text_;
    bool one_chunk_;
    bool mid_line_ = false;
    bool stopped_ = false;
};

void send_text(const ByteSink& out, const std::string& text) {
    if (!text.empty() && !out(to_bytes(text))) throw Exception{Errc::io, "cannot write the text"};
}

class PrintVisitor final : public DocumentVisitor {
public:
    PrintVisitor(PrintedText& text, const ByteSink& out) : text_(text), out_(out) {}

    [[nodiscard]] DocumentAccess access() const override { return DocumentAccess::stream; }

    void visit(const Document& document) override { text_.print(document); }

    std::function<Flow()> take_output() override {
        return [this, text = text_.take()] {
            send_text(out_, text);
            return Flow::proceed;
        };
    }

private:
    PrintedText& text_;
    const ByteSink& out_;
};

}  // namespace

ScanStats print_documents(const Inputs& inputs, const InputOptions& options,
                          const PrintOptions& style, const ByteSink& out) {
    // One text spans many chunks, and printing outruns whatever reads it.
    InputOptions in_order = options;
    in_order.threads = 1;
    in_order.quick = false;
    PrintedText text{style, options};
    const ScanStats stats =
        visit_inputs(inputs, in_order, [&] { return std::make_unique<PrintVisitor>(text, out); });
    text.end_text();
    send_text(out, text.take());
    return stats;
}

}  // namespace nbtflow
