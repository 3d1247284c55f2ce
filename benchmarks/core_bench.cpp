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

// Each way of reading is a function of its own with its own handler type, as in a user's program.

void read_span(BytesView document, Dialect dialect) {
    struct : UseEach {
    } handler;
    expect_success(Reader{document, {dialect}}.read(handler));
    keep(std::uint64_t{handler.sum});
}

void pull_next(BytesView document, Dialect dialect) {
    UseEach handler;
    Reader reader{document, {dialect}};
    while (const Event* event = reader.next()) handler(*event);
    expect_success(reader.error());
    keep(std::uint64_t{handler.sum});
}

void pull_checked_range(BytesView document, Dialect dialect) {
    UseEach handler;
    Reader reader{document, {dialect}};
    for (const Event& event : reader.events()) handler(event);
    keep(std::uint64_t{handler.sum});
}

void pull_range(BytesView document, Dialect dialect) {
    UseEach handler;
    Reader reader{document, {dialect}};
    for (const Event& event : reader) handler(event);
    expect_success(reader.error());
    keep(std::uint64_t{handler.sum});
}

using Read = void (*)(BytesView, Dialect);

/// The rate counts the bytes of Java's form, whatever the dialect.
Work reading(const Dataset& data, const std::string& name, Read read,
             Dialect dialect = Dialect::java) {
    if (dialect == Dialect::java)
        return over(data, name, [read](BytesView document) { read(document, Dialect::java); });
    const auto converted = std::make_shared<std::vector<Bytes>>();
    for (const Bytes& document : data.documents) {
        Writer writer{WriteOptions{dialect}};
        expect_success(Reader{document}.read(HandlerView{writer}));
        expect_success(writer.finish());
        converted->emplace_back(writer.bytes().begin(), writer.bytes().end());
    }
    return {name + " in " + std::string{to_string(dialect)} + ", " + data.name, data.bytes,
            [converted, read, dialect] {
                for (const Bytes& document : *converted) read(document, dialect);
            }};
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
    struct : UseEach {
    } handler;
    expect_success(reader.read(handler));
    keep(std::uint64_t{handler.sum});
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
        suite.ratio(label, reading(data, "events", read_span), peer(PeerWork::borrowed_parse, data),
                    1.15);
    });
    const std::array<std::pair<std::string, Read>, 3> pulls{
        {{"next()", pull_next},
         {"range-for over events()", pull_checked_range},
         {"range-for over the reader", pull_range}}};
    for (const std::pair<std::string, Read>& pull : pulls) {
        const auto pulling = [&](const Dataset& data) {
            return reading(data, pull.first, pull.second);
        };
        for_each_dataset(
            pull.first + " / inlined handler", [&](const std::string& label, const Dataset& data) {
                suite.ratio(label, pulling(data), reading(data, "events", read_span), 0.9);
            });
        for_each_dataset(
            pull.first + " / " + borrowed, [&](const std::string& label, const Dataset& data) {
                suite.ratio(label, pulling(data), peer(PeerWork::borrowed_parse, data), 1.0);
            });
    }
    for (const Dialect dialect : {Dialect::bedrock, Dialect::bedrock_network}) {
        const Dataset& data = modern_chunks();
        const std::string name{to_string(dialect)};
        const Work events = reading(data, "events", read_span, dialect);
        suite.ratio("events in " + name + " / in java: modern", events,
                    reading(data, "events", read_span));
        suite.ratio("next() / inlined handler, in " + name + ": modern",
                    reading(data, "next()", pull_next, dialect), events, 0.9);
    }
    for_each_dataset("copy / " + peer_name(PeerWork::write_tree), [&](const std::string& label,
                                                                      const Dataset& data) {
        suite.ratio(
            label, over(data, "copy", [writer](BytesView bytes) { copy_document(*writer, bytes); }),
            peer(PeerWork::write_tree, data), 1.0);
    });
    for_each_dataset("window of 4 KiB pieces / span",
                     [&](const std::string& label, const Dataset& data) {
                         suite.ratio(label, over(data, "window", read_window),
                                     reading(data, "events", read_span), 0.7);
                     });
    for_each_dataset("only copying those pieces / span",
                     [&](const std::string& label, const Dataset& data) {
                         suite.ratio(label, over(data, "copy pieces", copy_pieces),
                                     reading(data, "events", read_span));
                     });
    for_each_dataset("feed of 4 KiB pieces / span", [&](const std::string& label,
                                                        const Dataset& data) {
        suite.ratio(label,
                    over(data, "feed", [parser](BytesView bytes) { feed_pieces(*parser, bytes); }),
                    reading(data, "events", read_span), 0.7);
    });
}

const Group core_group{"core", define_core};

}  // namespace
}  // namespace nbtflow::bench
