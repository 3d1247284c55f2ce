// Looks inside a document for what the readers let pass.
#include "damage/finding.hpp"
#include "world/chunk_identity.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>
#include <cstring>
#include <utility>

namespace nbtflow::detail {
namespace {

/// Two loads that may overlap cover a short text without a loop.
NBTFLOW_INLINE bool has_high_bit(std::string_view text) noexcept {
    const auto load = [&]<class Word>(Word word, std::size_t at) {
        std::memcpy(&word, text.data() + at, sizeof word);
        return word;
    };
    const std::size_t size = text.size();
    std::uint64_t bits = 0;
    if (size >= 8) {
        bits = load(bits, size - 8);
        for (std::size_t at = 0; at + 8 < size; at += 8) bits |= load(bits, at);
    } else if (size >= 4) {
        bits = load(0U, 0) | load(0U, size - 4);
    } else if (size > 0) {
        bits = static_cast<unsigned char>(text[0] | text[size / 2] | text[size - 1]);
    }
    return (bits & 0x8080808080808080) != 0;
}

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
        if (event == nullptr) return;
        look_at(*event);
        // The reader knows its path only while it stands still.
        do {
            for (; unplaced_ > 0; --unplaced_)
                findings_[findings_.size() - unplaced_].problem.path = reader_.path();
            reader_.read(*this);
        } while (unplaced_ > 0);
    }

    NBTFLOW_INLINE Flow operator()(const Event& event) {
        look_at(event);
        return unplaced_ == 0 ? Flow::proceed : Flow::stop;
    }

private:
    static constexpr std::size_t no_names = std::numeric_limits<std::size_t>::max();

    struct Container {
        /// Where its names start, if it is a compound.
        std::size_t first_name = no_names;
        /// A bit for each name's hash. Only where two agree need the names be compared.
        std::uint64_t hashes = 0;
        bool may_repeat = false;
    };

    NBTFLOW_INLINE void look_at(const Event& event) {
        if (identifier_ != nullptr && identifier_->depth() == depth_) identify(event);
        if (event.kind() == EventKind::array_piece) return;
        if (event.is_end()) return close();
        // The game skips the root's name unread.
        if (inner_.first_name != no_names) look_at_name(event.name());
        if (event.tag() == Tag::string) look_at_text(event.string(), "string");
        if (event.tag() == Tag::list && event.size() == 0) look_at_empty_list(event.name().bytes());
        if (!event.is_begin()) return;
        if (depth_ == outer_.size()) outer_.resize(2 * depth_);
        outer_[depth_++] = inner_;
        inner_ = {event.tag() == Tag::compound ? name_count_ : no_names};
    }

    // By value, so that the events of the hot loop can stay in registers.
    [[gnu::noinline]] void identify(Event event) {
        event.is_end() ? identifier_->leave() : static_cast<void>(identifier_->take(event));
    }

    NBTFLOW_INLINE void look_at_name(TextView name) {
        const std::string_view bytes = name.bytes();
        const std::size_t hash =
            bytes.size() +
            (bytes.empty() ? 0 : std::size_t{5} * static_cast<unsigned char>(bytes[0]));
        const std::uint64_t bit = std::uint64_t{1} << (hash % 64);
        inner_.may_repeat = inner_.may_repeat || (inner_.hashes & bit) != 0;
        inner_.hashes |= bit;
        if (name_count_ == names_.size()) names_.resize(2 * name_count_);
        names_[name_count_++] = bytes;
        look_at_text(name, "name");
    }

    NBTFLOW_INLINE void look_at_text(TextView text, const char* what) {
        if (has_high_bit(text.bytes()) && is_java_) look_at_encoding(text, what);
    }

    [[gnu::noinline]] void look_at_encoding(TextView text, const char* what) {
        if (!java_refuses(text.bytes())) return;
        note(Severity::error, "bad_string",
             std::string{"the "} + what +
                 (text.is_text() ? " holds four-byte UTF-8" : " holds bytes that are not text") +
                 ", which Java refuses");
    }

    /// The reader takes a negative size for zero; only the bytes still tell.
    [[gnu::noinline]] void look_at_empty_list(std::string_view name) {
        const std::size_t size_at =
            static_cast<std::size_t>(name.data() - to_chars(bytes_).data()) + name.size() + 1;
        const BytesView size =
            bytes_.subspan(size_at, reader_.dialect() == Dialect::bedrock_network ? 1 : 4);
        if (std::all_of(size.begin(), size.end(),
                        [](std::byte byte) { return byte == std::byte{0}; }))
            return;
        note(is_java_ ? Severity::error : Severity::warning, "negative_list_size",
             "the list has a negative size, which Java Edition refuses");
    }

    NBTFLOW_INLINE void close() {
        const Container container = std::exchange(inner_, outer_[--depth_]);
        if (container.first_name == no_names) return;
        if (container.may_repeat) find_repeated_name(container.first_name);
        name_count_ = container.first_name;
    }

    [[gnu::noinline]] void find_repeated_name(std::size_t first) {
        const auto begin = names_.begin() + static_cast<std::ptrdiff_t>(first);
        const auto end = names_.begin() + static_cast<std::ptrdiff_t>(name_count_);
        std::sort(begin, end, [](std::string_view a, std::string_view b) {
            return a.size() != b.size() ? a.size() < b.size() : a < b;
        });
        if (const auto twice = std::adjacent_find(begin, end); twice != end) {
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
        ++unplaced_;
    }

    Reader& reader_;
    BytesView bytes_;
    Findings& findings_;
    ChunkIdentifier* identifier_;
    std::size_t first_;
    std::size_t unplaced_ = 0;  // The last findings, which still lack their path.
    bool is_java_;
    Container inner_;
    std::vector<Container> outer_ =
        std::vector<Container>(16);  // The first depth_ of them are open.
    std::size_t depth_ = 0;
    // Both stacks are counted by hand, since push_back() is not inlined into the token loop.
    std::vector<std::string_view> names_ = std::vector<std::string_view>(64);
    std::size_t name_count_ = 0;
};

}  // namespace

void inspect_root(Reader& reader, BytesView bytes, Findings& findings,
                  ChunkIdentifier* identifier) {
    RootInspector{reader, bytes, findings, identifier}.run();
}

}  // namespace nbtflow::detail
