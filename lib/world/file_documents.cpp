// Opens a store for single records, or scans one that has no index.
#include "world/file_documents.hpp"

#include "world/alpha_chunks.hpp"
#include "world/document_context.hpp"
#include "world/tally.hpp"

namespace nbtflow::detail {

class FileDocuments::Holder final : public DocumentVisitor {
public:
    explicit Holder(FileDocuments& all) : all_(all) {}

    void visit(const Document& document) override {
        // These jobs show and compare a chunk of Alpha as the file that it is.
        const bool is_file = alpha_chunk_of(all_.file_).has_value();
        all_.records_.push_back(is_file ? Record{} : Record{document.chunk, document.saved_at});
        Held held{document.form.dialect, document.bytes, DocumentContext::owner_of(document)};
        if (!held.owner) {
            const auto copy = std::make_shared<Bytes>(held.bytes.begin(), held.bytes.end());
            held.bytes = *copy;
            held.owner = copy;
        }
        all_.held_.push_back(std::move(held));
    }

private:
    FileDocuments& all_;
};

FileDocuments::FileDocuments(InputFile file, InputOptions options, Positions positions)
    : file_(std::move(file)), options_(std::move(options)) {
    options_.on_progress = {};
    if (!holds_chunks(file_) && file_.size > 0) options_.chunk.reset();
    Tally tally{options_};
    tally.positions = positions;
    if (!is_divisible(file_)) {
        options_.threads = 1;
        visit_files(
            {file_}, [this] { return std::make_unique<Holder>(*this); }, tally);
        return;
    }
    try {
        store_ = open_store(file_, options_, positions);
        store_->make_index();
    } catch (const Exception& exception) {
        if (exception.error().code == Errc::cancelled) throw;
        tally.report(exception.problem());
        return;
    }
    for (const Problem& problem : store_->problems) tally.report(problem);
    for (const Problem& problem : store_->closing_problems()) tally.report(problem);
}

StoredRecord FileDocuments::fetch(std::size_t index, ReadBuffers& buffers) const {
    if (!store_) return {.data = held_[index].bytes, .dialect = held_[index].dialect};
    StoredRecord found;
    store_->read({index, 1}, buffers,
                 [&](const Record&, const StoredRecord& stored) { found = stored; });
    if (found.fault) throw Exception{placed(*found.fault, index)};
    return found;
}

BytesView FileDocuments::inflate(std::size_t index, const StoredRecord& stored,
                                 Decompressor& decompressor,
                                 const ProblemHandler& on_warning) const {
    if (!store_) return stored.data;
    const auto warn = [&](const Problem& warning) {
        if (on_warning) on_warning(placed(warning, index));
    };
    for (const Problem& warning : stored.warnings) warn(warning);
    try {
        return stored.inflate_chunk(decompressor, warn);
    } catch (const Exception& exception) {
        throw Exception{placed(exception.problem(), index)};
    }
}

FileDocuments::Owned FileDocuments::read(std::size_t index,
                                         const ProblemHandler& on_warning) const {
    ReadBuffers buffers;
    Decompressor decompressor{options_.limits};
    const StoredRecord stored = fetch(index, buffers);
    const BytesView bytes = inflate(index, stored, decompressor, on_warning);
    return {stored.dialect, {bytes.begin(), bytes.end()}};
}

std::string_view FileDocuments::path_of(std::size_t index) const {
    const std::string_view own = records()[index].file;
    return own.empty() ? file_.path : own;
}

std::string_view FileDocuments::name_within(std::size_t index) const {
    const std::string_view path = path_of(index);
    return path.substr(std::min(path.size(), file_.path.size() + 1));
}

Problem FileDocuments::placed(Problem problem, std::size_t index) const {
    problem.file = path_of(index);
    problem.chunk = records()[index].chunk;
    return problem;
}

}  // namespace nbtflow::detail
