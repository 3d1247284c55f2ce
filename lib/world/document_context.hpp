// What stands behind a Document, and carries out its functions.
#pragma once

#include <nbtflow/world/document.hpp>

#include <algorithm>
#include <memory>

namespace nbtflow::detail {

/// It keeps the reader of the current document, and takes its problems.
class DocumentContext {
public:
    explicit DocumentContext(const InputOptions& options) : options_(options), document_(*this) {
        document_.limits = options.limits;
    }
    DocumentContext(const DocumentContext&) = delete;
    DocumentContext& operator=(const DocumentContext&) = delete;
    virtual ~DocumentContext() = default;

    // The functions of Document.

    [[nodiscard]] Reader& reader();
    void report(Problem problem);
    virtual Flow flush() = 0;

    /// What keeps a document's bytes alive beyond its visit. Null if they have to be copied.
    [[nodiscard]] static std::shared_ptr<const void> owner_of(const Document& document) noexcept {
        return document.context_->owner_;
    }

    /// For a visitor with readers of its own: they have read this far.
    static void count_as_read(const Document& document, std::uint64_t bytes) noexcept {
        document.context_->furthest_ = std::max(document.context_->furthest_, bytes);
    }

protected:
    /// Takes a problem that does not end the visit.
    virtual void accept(Problem problem) = 0;

    [[nodiscard]] const InputOptions& options() const noexcept { return options_; }

    /// The document that is lent next.
    [[nodiscard]] Document& current() noexcept { return document_; }

    /// Makes a reader stand in for one over the document's bytes, or with null no longer.
    void set_stream(Reader* stream) noexcept { stream_ = stream; }

    /// Says what holds the bytes of the documents that follow, or with null no longer.
    void set_owner(std::shared_ptr<const void> owner) noexcept { owner_ = std::move(owner); }

    /// Makes current() a copy of another that this context stands behind.
    void adopt(const Document& document) noexcept;

    /// Calls `visit` with current(), and throws if that leaves its reader failed.
    template <class Visit>
    void visit_current(const Visit& visit) {
        reader_.reset();
        furthest_ = 0;
        visit(document_);
        if (stream_ != nullptr) stream_->throw_if_failed();
        if (reader_) reader_->throw_if_failed();
    }

    /// How far the last visit read, however often it rewound.
    [[nodiscard]] std::uint64_t furthest_read() const noexcept;

    /// With the file and chunk of current(), where it lacks them.
    [[nodiscard]] Problem placed(Problem problem) const;

private:
    const InputOptions& options_;
    Document document_;
    std::optional<Reader> reader_;
    Reader* stream_ = nullptr;
    std::shared_ptr<const void> owner_;
    std::uint64_t furthest_ = 0;  // Of the readers that came before reader_.
};

}  // namespace nbtflow::detail
