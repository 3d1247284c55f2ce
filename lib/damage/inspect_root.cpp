// Looks inside a document for what the readers let pass.
#include "damage/finding.hpp"
#include "world/chunk_identity.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

class RootInspector {
public:
    RootInspector(Reader& reader, BytesView bytes, Findings& findings, ChunkIdentifier* identifier)
        : reader_(reader),
          bytes_(bytes),
          findings_(findings),
          identifier_(identifier),
          first_(findings.size()),
          is_java_(text_encoding(reader.dialect()) == TextEncoding::modified_utf8) {}

    void run() {
        const Event* event = reader_.next();
        if (event != nullptr && event->tag() != Tag::compound &&
            reader_.dialect() == Dialect::java) {
            note(Severity::error, "bad_nbt",
                 "the root has the tag " + std::string{to_string(event->tag())} +
                     ", and the game wants a compound");
        }
        for (; event != nullptr; event = reader_.next()) look_at(*event);
    }

private:
    static constexpr std::size_t no_names = std::numeric_limits<std::size_t>::max();

    struct Container {
        /// Where its names start, if it is a compound.
        std::size_t first_name;
        /// A bit for each name's hash. Only where two agree need the names be compared.
        std::uint64_t hashes = 0;
        bool may_repeat = false;
    };

    void look_at(const Event& event) {
        if (identifier_ != nullptr && identifier_->depth() == open_.size()) {
            event.is_end() ? identifier_->leave() : static_cast<void>(identifier_->take(event));
        }
        if (event.kind() == EventKind::array_piece) return;
        if (event.is_end()) return close();
        // The game skips the root's name unread.
        if (!open_.empty() && open_.back().first_name != no_names) look_at_name(event.name());
        if (event.tag() == Tag::string) look_at_text(event.string(), "string");
        if (event.tag() == Tag::list && event.size() == 0) look_at_empty_list(event);
        if (event.is_begin())
            open_.push_back({event.tag() == Tag::compound ? names_.size() : no_names});
    }

    void look_at_name(TextView name) {
        const std::string_view bytes = name.bytes();
        const std::size_t hash =
            bytes.size() +
            (bytes.empty() ? 0 : std::size_t{5} * static_cast<unsigned char>(bytes[0]));
        const std::uint64_t bit = std::uint64_t{1} << (hash % 64);
        Container& compound = open_.back();
        compound.may_repeat = compound.may_repeat || (compound.hashes & bit) != 0;
        compound.hashes |= bit;
        names_.push_back(bytes);
        look_at_text(name, "name");
    }

    void look_at_text(TextView text, const char* what) {
        if (!is_java_ || !java_refuses(text.bytes())) return;
        note(Severity::error, "bad_string",
             std::string{"the "} + what +
                 (text.is_text() ? " holds four-byte UTF-8" : " holds bytes that are not text") +
                 ", which Java refuses");
    }

    /// The reader takes a negative size for zero; only the bytes still tell.
    void look_at_empty_list(const Event& event) {
        const std::string_view name = event.name().bytes();
        const std::size_t size_at =
            static_cast<std::size_t>(name.data() - to_chars(bytes_).data()) + name.size() + 1;
        const BytesView size = bytes_.first(reader_.consumed()).subspan(size_at);
        if (std::all_of(size.begin(), size.end(),
                        [](std::byte byte) { return byte == std::byte{0}; }))
            return;
        note(is_java_ ? Severity::error : Severity::warning, "negative_list_size",
             "the list has a negative size, which Java Edition refuses");
    }

    void close() {
        const Container container = open_.back();
        open_.pop_back();
        if (container.first_name == no_names) return;
        if (container.may_repeat) find_repeated_name(container.first_name);
        names_.resize(container.first_name);
    }

    void find_repeated_name(std::size_t first) {
        const auto begin = names_.begin() + static_cast<std::ptrdiff_t>(first);
        std::sort(begin, names_.end(), [](std::string_view a, std::string_view b) {
            return a.size() != b.size() ? a.size() < b.size() : a < b;
        });
        if (const auto twice = std::adjacent_find(begin, names_.end()); twice != names_.end()) {
            note(Severity::warning, "duplicate_key",
                 "the key \"" + TextView{*twice, text_encoding(reader_.dialect())}.str() +
                     "\" is repeated, and the game keeps only the last");
        }
    }

    void note(Severity severity, std::string_view code, std::string message) {
        const auto is_same_kind = [&](const Finding& finding) { return finding.code == code; };
        if (std::any_of(findings_.begin() + static_cast<std::ptrdiff_t>(first_), findings_.end(),
                        is_same_kind))
            return;
        findings_.push_back(make_finding(severity, code, std::move(message)));
        findings_.back().problem.path = reader_.path();
    }

    Reader& reader_;
    BytesView bytes_;
    Findings& findings_;
    ChunkIdentifier* identifier_;
    std::size_t first_;
    bool is_java_;
    std::vector<Container> open_;
    std::vector<std::string_view> names_;
};

}  // namespace

void inspect_root(Reader& reader, BytesView bytes, Findings& findings,
                  ChunkIdentifier* identifier) {
    RootInspector{reader, bytes, findings, identifier}.run();
}

}  // namespace nbtflow::detail
