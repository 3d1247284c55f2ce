// Visits every document of some inputs, on all cores, with results in input order.
#pragma once

#include <nbtflow/world/document.hpp>
#include <nbtflow/world/input_file.hpp>

#include <memory>

namespace nbtflow {

/// Inflates documents on all cores, and gives them to `callback` one at a time in input order,
/// so it needs no lock, although it may run on any thread. An Exception from it costs that
/// document only. After Flow::stop, the result counts the few documents that were read ahead.
///
///     for_each_document({"world"}, {}, [&](const Document& document) {
///         for (const Event& event : document.reader().events()) chests += is_chest(event);
///     });
NBTFLOW_API ScanStats for_each_document(const Inputs& inputs, const InputOptions& options,
                                        const FlowFunction<const Document&>& callback);

/// What a visitor needs of each document. The less it needs, the less is held and inflated.
enum class DocumentAccess : std::uint8_t {
    /// All of it, in Document::bytes.
    whole,
    /// A reader over a span. Under InputOptions::quick the span may end early; if the visit then
    /// throws, or leaves the reader failed, it is repeated with the whole chunk.
    prefix,
    /// As prefix, but pipes and large files come as a stream, and Document::bytes is then empty.
    stream,
};

/// The work of one thread.
class NBTFLOW_API DocumentVisitor {
public:
    DocumentVisitor() = default;
    DocumentVisitor(const DocumentVisitor&) = delete;
    DocumentVisitor& operator=(const DocumentVisitor&) = delete;
    virtual ~DocumentVisitor();

    /// What the visitor needs of each document. Ask for less to let a scan go faster.
    [[nodiscard]] virtual DocumentAccess access() const { return DocumentAccess::whole; }

    /// The most chunks between two calls of take_output(). Where each gives megabytes of output,
    /// 1 keeps all threads busy in little memory.
    [[nodiscard]] virtual std::size_t batch_size() const { return 64; }

    /// If it throws an Exception, it must have dropped what it gathered from this document. The
    /// problem is reported in order, and the scan goes on. Any other exception ends the scan.
    virtual void visit(const Document& document) = 0;

    /// Gives up what was gathered since the last call, as a function that may be empty. These
    /// run one at a time in input order, on any thread, while the visitor goes on. One that
    /// answers Flow::stop, or throws, ends the scan.
    [[nodiscard]] virtual std::function<Flow()> take_output() { return {}; }
};

/// Called once for each thread, one call at a time. Visitors outlive all of their outputs.
using VisitorFactory = std::function<std::unique_ptr<DocumentVisitor>()>;

/// Visits the documents of the inputs in parallel. Outputs, problems and the result are the same
/// for any number of threads.
NBTFLOW_API ScanStats visit_inputs(const Inputs& inputs, const InputOptions& options,
                                   const VisitorFactory& factory);

}  // namespace nbtflow
