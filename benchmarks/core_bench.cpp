// The reader, the writer and the two streaming inputs, on documents in memory.
#include "baselines.hpp"

#include <nbtflow/core.hpp>

#include <algorithm>
#include <cstdlib>

namespace nbtflow::bench {
namespace {

constexpr std::size_t piece_size = 4096;

/// Looks at the name and the value of every event, without reading through strings and arrays.
struct UseEach {
    std::uint64_t sum = 0;

    [[gnu::always_inline]] void operator()(const Event& event) {
        sum += event.name().bytes().size();
        if (event.kind() == EventKind::value) {
            sum += event.tag() == Tag::string ? event.string().bytes().size() : event.bits();
        } else if (event.kind() == EventKind::array_piece) {
            sum += event.elements().size();
        } else {
            sum += static_cast<unsigned>(event.tag());
        }
    }
};

void expect_success(const Error& error) {
    if (error) std::abort();
}

void skip_document(BytesView document) { expect_success(Reader{document}.validate()); }

void use_events(Reader& reader) {
    UseEach handler;
    expect_success(reader.read(handler));
    keep(handler.sum);
}

void read_span(BytesView document) {
    Reader reader{document};
    use_events(reader);
}

void pull_events(BytesView document) {
    UseEach handler;
    Reader reader{document};
    while (const Event* event = reader.next()) handler(*event);
    expect_success(reader.error());
    keep(handler.sum);
}

void read_window(BytesView document) {
    StreamReader reader{
        [&document](std::span<std::byte> buffer) {
            const std::size_t size = std::min({piece_size, buffer.size(), document.size()});
            std::copy_n(document.begin(), size, buffer.begin());
            document = document.subspan(size);
            return static_cast<std::ptrdiff_t>(size);
        },
        {},
        2 * piece_size};
    use_events(reader);
}

/// What read_window() would cost if parsing were free.
void copy_pieces(BytesView document) {
    static std::array<std::byte, piece_size> buffer;
    for (std::size_t at = 0; at < document.size(); at += piece_size) {
        std::copy_n(document.data() + at, std::min(piece_size, document.size() - at),
                    buffer.data());
        keep(buffer);
    }
}

void feed_pieces(PushParser& parser, BytesView document) {
    UseEach handler;
    parser.reset();
    for (std::size_t at = 0; at < document.size(); at += piece_size) {
        parser.feed(document.subspan(at, std::min(piece_size, document.size() - at)), handler);
    }
    expect_success(parser.finish());
    keep(handler.sum);
}

void copy_document(Writer& writer, BytesView document) {
    writer.reset();
    Reader{document}.read(writer);
    if (writer.finish() || writer.bytes().size() != document.size()) std::abort();
}

void define_core(Suite& suite) {
    using Define = std::function<void(const std::string&, const Dataset&)>;
    const auto for_each_dataset = [](const std::string& label, const Define& define) {
        for (const Dataset* data : all_datasets()) define(label + ": " + data->name, *data);
    };
    const auto parser = std::make_shared<PushParser>();
    const auto writer = std::make_shared<Writer>();
    const std::string borrowed = peer_name(PeerWork::borrowed_parse);

    for_each_dataset("skip / plain skip loop", [&](const std::string& label, const Dataset& data) {
        suite.ratio(label, over(data, "skip", skip_document), plain_skip(data));
    });
    for_each_dataset("skip / " + borrowed, [&](const std::string& label, const Dataset& data) {
        suite.ratio(label, over(data, "skip", skip_document), peer(PeerWork::borrowed_parse, data),
                    1.2);
    });
    for_each_dataset("events / " + borrowed, [&](const std::string& label, const Dataset& data) {
        suite.ratio(label, over(data, "events", read_span), peer(PeerWork::borrowed_parse, data),
                    1.0);
    });
    for_each_dataset("copy / " + peer_name(PeerWork::write_tree), [&](const std::string& label,
                                                                      const Dataset& data) {
        suite.ratio(
            label, over(data, "copy", [writer](BytesView bytes) { copy_document(*writer, bytes); }),
            peer(PeerWork::write_tree, data), 1.0);
    });
    for_each_dataset("window of 4 KiB pieces / span", [&](const std::string& label,
                                                          const Dataset& data) {
        suite.ratio(label, over(data, "window", read_window), over(data, "events", read_span), 0.7);
    });
    for_each_dataset("only copying those pieces / span", [&](const std::string& label,
                                                             const Dataset& data) {
        suite.ratio(label, over(data, "copy pieces", copy_pieces), over(data, "events", read_span));
    });
    for_each_dataset("feed of 4 KiB pieces / span", [&](const std::string& label,
                                                        const Dataset& data) {
        suite.ratio(label,
                    over(data, "feed", [parser](BytesView bytes) { feed_pieces(*parser, bytes); }),
                    over(data, "events", read_span), 0.7);
    });
    suite.ratio("next() / inlined handler: modern", over(modern_chunks(), "pull", pull_events),
                over(modern_chunks(), "events", read_span));
}

const Group core_group{"core", define_core};

}  // namespace
}  // namespace nbtflow::bench
