// Looks inside a document for what the readers let pass.
#include "core/text_words.hpp"
#include "damage/finding.hpp"
#include "world/chunk_identity.hpp"

#include <nbtflow/core/detail/unicode.hpp>

#include <algorithm>
#include <array>
#include <bitset>
#include <cstring>

namespace nbtflow::detail {
namespace {

/// Whether a text may hold a byte with the high bit. A short one takes no branch on its size,
/// which would often be mispredicted: it is read with what follows it, up to `end`, and masked.
NBTFLOW_INLINE bool may_have_high_bit(std::string_view text, const char* end) noexcept {
    using Words [[gnu::vector_size(16)]] = std::uint64_t;
    constexpr std::size_t reach = 2 * sizeof(Words);
    static constexpr auto masks = [] {
        std::array<char, 2 * reach> bytes{};
        std::fill_n(bytes.begin(), reach, '\x80');
        return bytes;
    }();
    if (text.size() > reach || static_cast<std::size_t>(end - text.data()) < reach) [[unlikely]]
        return true;
    const auto load = [](const char* at) {
        Words words;
        std::memcpy(&words, at, sizeof words);
        return words;
    };
    const char* const mask = &masks[reach - text.size()];
    const Words high = (load(text.data()) & load(mask)) |
                       (load(text.data() + sizeof(Words)) & load(mask + sizeof(Words)));
    return (high[0] | high[1]) != 0;
}

/// A finer hash than that of the hot loop, which clears most compounds without a sort.
bool have_distinct_hashes(std::span<const std::string_view> names) noexcept {
    constexpr unsigned hash_bits = 12;
    std::bitset<1U << hash_bits> seen;
    for (const std::string_view name : names) {
        const auto at = [&](std::size_t i) -> std::uint32_t {
            return name.empty() ? 0 : static_cast<unsigned char>(name[i]);
        };
        const std::uint32_t mixed = at(0) << 24U | at(name.size() / 2) << 16U |
                                    at(name.size() - 1) << 8U |
                                    static_cast<std::uint8_t>(name.size());
        const std::uint32_t hash = mixed * 0x9e3779b1U >> (32 - hash_bits);
        if (seen[hash]) return false;
        seen[hash] = true;
    }
    return true;
}

class RootInspector {
public:
    RootInspector(Reader& reader, BytesView bytes, Findings& findings, ChunkIdentifier* identifier)
        : reader_(reader),
          end_(to_chars(bytes).data() + bytes.size()),
          findings_(findings),
          identifier_(identifier),
          identified_depth_(identifier != nullptr ? identifier->depth() : no_depth),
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
        // The game skips the root's name unread.
        const std::string_view name = event->name().bytes();
        if (look_at(event->renamed(name.substr(name.size()))) == Flow::skip) reader_.skip();
        // The reader knows its path only while it stands still.
        do {
            for (; unplaced_ > 0; --unplaced_)
                findings_[findings_.size() - unplaced_].problem.path = reader_.path();
            reader_.read(*this);
        } while (unplaced_ > 0);
    }

    NBTFLOW_INLINE Flow operator()(const Event& event) {
        const Flow flow = look_at(event);
        return unplaced_ == 0 ? flow : Flow::stop;
    }

private:
    static constexpr std::size_t no_depth = std::numeric_limits<std::size_t>::max();
    /// A list of more is quicker to skip than to read.
    static constexpr std::uint32_t few_numbers = 4;

    struct Container {
        /// Where its names start.
        std::size_t first_name = 0;
        bool is_compound = false;
        /// A bit for each name's hash. Only where two agree need the names be compared.
        std::uint64_t hashes = 0;
        std::uint64_t repeated_hashes = 0;
    };

    NBTFLOW_INLINE Flow look_at(const Event& event) {
        if (identified_depth_ == depth_) identify(event);
        if (event.kind() == EventKind::array_piece) return Flow::proceed;
        if (event.is_end()) {
            close();
            return Flow::proceed;
        }
        if (!event.name().empty() || inner_->is_compound) look_at_name(event.name());
        if (event.tag() == Tag::string) look_at_text(event.string(), "string");
        if (!event.is_begin()) return Flow::proceed;
        if (event.tag() == Tag::list) {
            if (event.size() == 0) look_at_empty_list(event.name().bytes());
            if (event.size() > few_numbers && is_number(event.element_tag()) &&
                identified_depth_ != depth_ + 1 && unplaced_ == 0) {
                return Flow::skip;
            }
        }
        ++depth_;
        if (++inner_ == open_end_) deepen();
        *inner_ = {name_count_, event.tag() == Tag::compound};
        return Flow::proceed;
    }

    [[gnu::noinline]] void deepen() {
        open_.resize(2 * depth_);
        inner_ = &open_[depth_];
        open_end_ = open_.data() + open_.size();
    }

    [[gnu::noinline]] void widen() { names_.resize(name_room_ *= 2); }

    // By value, so that the events of the hot loop can stay in registers.
    [[gnu::noinline]] void identify(Event event) {
        event.is_end() ? identifier_->leave() : static_cast<void>(identifier_->take(event));
        identified_depth_ = identifier_->depth();
    }

    NBTFLOW_INLINE void look_at_name(TextView name) {
        Container& compound = *inner_;
        const std::string_view bytes = name.bytes();
        const std::size_t hash =
            bytes.size() +
            (bytes.empty() ? 0 : std::size_t{5} * static_cast<unsigned char>(bytes[0]));
        const std::uint64_t bit = std::uint64_t{1} << (hash % 64);
        compound.repeated_hashes |= compound.hashes & bit;
        compound.hashes |= bit;
        if (name_count_ == name_room_) widen();
        names_[name_count_++] = bytes;
        look_at_text(name, "name");
    }

    NBTFLOW_INLINE void look_at_text(TextView text, const char* what) {
        if (may_have_high_bit(text.bytes(), end_) && is_java_) look_at_encoding(text, what);
    }

    [[gnu::noinline]] void look_at_encoding(TextView text, const char* what) {
        if (is_seven_bit(text.bytes()) || !java_refuses(text.bytes())) return;
        note(Severity::error, "bad_string",
             std::string{"the "} + what +
                 (text.is_text() ? " holds four-byte UTF-8" : " holds bytes that are not text") +
                 ", which Java refuses");
    }

    /// The reader takes a negative size for zero; only the bytes still tell.
    NBTFLOW_INLINE void look_at_empty_list(std::string_view name) {
        const char* const size = name.data() + name.size() + 1;
        if (reader_.dialect() == Dialect::bedrock_network ? *size != 0
                                                          : std::memcmp(size, "\0\0\0", 4) != 0) {
            note_negative_size();
        }
    }

    [[gnu::noinline]] void note_negative_size() {
        note(is_java_ ? Severity::error : Severity::warning, "negative_list_size",
             "the list has a negative size, which Java Edition refuses");
    }

    NBTFLOW_INLINE void close() {
        const Container& container = *inner_--;
        --depth_;
        if (container.repeated_hashes != 0) find_repeated_name(container.first_name);
        name_count_ = container.first_name;
    }

    [[gnu::noinline]] void find_repeated_name(std::size_t first) {
        const auto begin = names_.begin() + static_cast<std::ptrdiff_t>(first);
        const auto end = names_.begin() + static_cast<std::ptrdiff_t>(name_count_);
        if (have_distinct_hashes({begin, end})) return;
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
    const char* end_;
    Findings& findings_;
    ChunkIdentifier* identifier_;
    std::size_t identified_depth_;  // Of the events that the identifier wants.
    std::size_t first_;
    std::size_t unplaced_ = 0;  // The last findings, which still lack their path.
    bool is_java_;
    // The innermost is at depth_. The first stands for what is around the root.
    std::vector<Container> open_ = std::vector<Container>(16);
    Container* inner_ = open_.data();
    Container* open_end_ = open_.data() + open_.size();
    std::size_t depth_ = 0;
    // Both stacks are counted by hand, since push_back() is not inlined into the token loop.
    std::size_t name_room_ = 48;
    std::vector<std::string_view> names_ = std::vector<std::string_view>(name_room_);
    std::size_t name_count_ = 0;
};

}  // namespace

void inspect_root(Reader& reader, BytesView bytes, Findings& findings,
                  ChunkIdentifier* identifier) {
    RootInspector{reader, bytes, findings, identifier}.run();
}

}  // namespace nbtflow::detail
