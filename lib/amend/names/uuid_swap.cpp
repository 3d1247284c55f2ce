// Overwrites the UUID in a copy of the document. Only as decimal numbers does its size change.
#include "amend/names/uuid_swap.hpp"

#include "amend/names/text_splices.hpp"
#include "amend/names/uuid_in_snbt.hpp"
#include "query/stored_form.hpp"
#include "text/characters.hpp"

#include <nbtflow/core/detail/path_tracker.hpp>

#include <algorithm>

namespace nbtflow::detail {
namespace {

constexpr std::size_t half_bytes = 8;

/// What tells the name of a high half from that of the low one, in lower case.
constexpr std::string_view half_marks[][2] = {
    {"most", "least"}, {"msb", "lsb"}, {"upper", "lower"}, {"high", "low"}, {"m", "l"}};

std::string lowered(std::string_view text) {
    std::string lower{text};
    for (char& c : lower) c = lower_case(c);
    return lower;
}

/// As `OwnerMost` and `OwnerLeast`, or `M` and `L`.
bool are_names_of_halves(std::string_view high_name, std::string_view low_name) {
    const std::string high = lowered(high_name);
    const std::string low = lowered(low_name);
    return std::ranges::any_of(half_marks, [&](const auto& marks) {
        const std::size_t at = high.rfind(marks[0]);
        return at != std::string::npos &&
               std::string{high}.replace(at, marks[0].size(), marks[1]) == low;
    });
}

bool is_hex_at(std::string_view text, std::size_t at) noexcept {
    return at < text.size() &&
           std::string_view{"0123456789abcdef"}.find(text[at]) != std::string_view::npos;
}

std::string packed_uuid(const Uuid& uuid) {
    std::string bytes;
    for (const std::uint64_t half : uuid) {
        for (unsigned shift = 64; shift > 0; shift -= 8)
            bytes += static_cast<char>(half >> (shift - 8));
    }
    return bytes;
}

}  // namespace

class UuidSwap::Pass {
public:
    Pass(const UuidSwap& swap, BytesView document, const ReadOptions& options,
         const ProblemHandler& on_warning)
        : swap_(swap),
          document_(document),
          dialect_(options.dialect),
          reader_(document, options),
          on_warning_(on_warning) {}

    Verdict run() {
        for (const Event& event : reader_) {
            if (event.is_end()) {
                close();
                continue;
            }
            if (event.name().bytes().size() >= swap_.undashed_[0].size()) note_name(event.name());
            const Tag tag = event.tag();
            if (tag == Tag::string) {
                take_string(event);
            } else if (tag == Tag::int64) {
                note_long(event);
            } else if (is_array(tag) || (tag == Tag::list && is_number(event.element_tag()))) {
                take_numbers(event);
            } else if (event.is_begin()) {
                open(event);
            }
        }
        reader_.throw_if_failed();
        if (!splices_.empty())
            verdict_.bytes = with_splices(verdict_.bytes, dialect_, std::move(splices_));
        return std::move(verdict_);
    }

private:
    struct Half {
        std::string_view name;
        const std::byte* at;
    };

    /// A container, with what can be judged only once all its entries are known.
    struct Open {
        std::string_view name;
        bool is_list;
        std::size_t children = 0;
        std::array<std::vector<Half>, 2> halves{};
        std::vector<std::string_view> long_names{};
    };

    void open(const Event& event) {
        count_child();
        open_.push_back({event.name().bytes(), event.tag() == Tag::list});
    }

    void count_child() {
        if (!open_.empty()) ++open_.back().children;
    }

    void note_name(TextView name) {
        if (!open_.empty()) open_.back().long_names.push_back(name.bytes());
    }

    void take_string(const Event& event) {
        count_child();
        const std::string_view text = event.string().bytes();
        const std::optional<std::string> swapped = swap_.in_text(text);
        const std::string_view same_size = swapped ? *swapped : text;
        std::optional<std::string> resized =
            with_uuid_numbers_replaced(same_size, swap_.uuids_[0], swap_.uuids_[1]);
        if (!swapped && !resized) return;
        const std::string_view stored = overwrite(to_bytes(text).data(), same_size);
        if (resized) splices_.push_back({stored, std::move(*resized), TextEncoding::modified_utf8});
        describe(event.name().bytes(), "as text");
    }

    void note_long(const Event& event) {
        for (std::size_t half = 0; half < 2 && !open_.empty(); ++half) {
            if (event.bits() == swap_.uuids_[0][half])
                open_.back().halves[half].push_back({event.name().bytes(), payload_of(event)});
        }
    }

    /// Four ints, two longs or sixteen bytes. Only mods keep them in a list.
    void take_numbers(const Event& event) {
        count_child();
        const std::string_view name = event.name().bytes();
        const bool may_be_uuid = swap_.is_distinct_ || event.tag() == Tag::int_array;
        const std::size_t header = event.tag() == Tag::list ? 5 : 4;
        const BytesView bytes = reader_.capture().bytes;
        if (!may_be_uuid || bytes.size() < header ||
            to_chars(bytes.subspan(header)) != swap_.packed_[0]) {
            return;
        }
        overwrite(bytes.data() + header, swap_.packed_[1]);
        describe(name, "as numbers");
    }

    void close() {
        swap_halves(open_.back().halves);
        swap_names(open_.back().long_names);
        open_.pop_back();
    }

    void swap_halves(const std::array<std::vector<Half>, 2>& halves) {
        for (const Half& high : halves[0]) {
            bool is_paired = false;
            for (const Half& low : halves[1]) {
                if (!swap_.is_distinct_ && !are_names_of_halves(high.name, low.name)) continue;
                overwrite(low.at, std::string_view{swap_.packed_[1]}.substr(half_bytes));
                is_paired = true;
                if (swap_.is_distinct_ && &high != halves[0].data()) break;
            }
            if (!is_paired) continue;
            overwrite(high.at, std::string_view{swap_.packed_[1]}.substr(0, half_bytes));
            describe(high.name, "as two longs");
        }
    }

    void swap_names(const std::vector<std::string_view>& names) {
        for (const std::string_view name : names) {
            const std::optional<std::string> swapped = swap_.in_text(name);
            if (!swapped) continue;
            if (std::ranges::count(names, *swapped) == 0) {
                overwrite(to_bytes(name).data(), *swapped);
                describe(name, "as a name");
            } else if (on_warning_) {
                on_warning_({.severity = Severity::warning,
                             .message = "keeps its name, since the new UUID has an entry beside it",
                             .hint = "remove that entry, and run this again",
                             .path = path_to(name)});
            }
        }
    }

    /// Returns the bytes in the copy.
    std::string_view overwrite(const std::byte* at, std::string_view bytes) {
        if (verdict_.kind == ChangeKind::none) {
            verdict_.kind = ChangeKind::replace;
            verdict_.bytes.assign(document_.begin(), document_.end());
        }
        std::byte* const place = verdict_.bytes.data() + (at - document_.data());
        std::ranges::copy(to_bytes(bytes), place);
        return to_chars(BytesView{place, bytes.size()});
    }

    /// Of the last child of the innermost container.
    [[nodiscard]] std::string path_to(std::string_view name) const {
        std::string path;
        for (std::size_t depth = 0; depth < open_.size(); ++depth) {
            const std::string_view step = depth + 1 < open_.size() ? open_[depth + 1].name : name;
            if (open_[depth].is_list) {
                append_path_index(path, open_[depth].children - 1);
            } else {
                append_path_name(path, TextView{step, TextEncoding::modified_utf8}.str());
            }
        }
        return path;
    }

    void describe(std::string_view name, std::string_view form) {
        ++verdict_.values;
        verdict_.description.append(path_to(name)).append(": the UUID ").append(form) += '\n';
    }

    const UuidSwap& swap_;
    BytesView document_;
    Dialect dialect_;
    Reader reader_;
    const ProblemHandler& on_warning_;
    std::vector<Open> open_;
    Verdict verdict_;
    /// Of strings in verdict_.bytes.
    std::vector<StringSplice> splices_;
};

UuidSwap::UuidSwap(const Uuid& from, const Uuid& to)
    : uuids_{from, to},
      dashed_{spell_uuid(from), spell_uuid(to)},
      undashed_{dashed_},
      packed_{packed_uuid(from), packed_uuid(to)},
      is_distinct_(is_distinct(from)) {
    for (std::string& digits : undashed_) std::erase(digits, '-');
}

Verdict UuidSwap::apply(BytesView document, const ReadOptions& options,
                        const ProblemHandler& on_warning) const {
    return Pass{*this, document, options, on_warning}.run();
}

std::optional<std::string> UuidSwap::in_text(std::string_view text) const {
    std::optional<std::string> swapped;
    if (text.size() < undashed_[0].size()) return swapped;
    const std::string lower = lowered(text);
    for (const auto* const form : {&dashed_, &undashed_}) {
        const auto& [from, to] = *form;
        for (std::size_t at = 0; (at = lower.find(from, at)) != std::string::npos; ++at) {
            // Part of a longer number, such as the hash of a skin.
            if (form == &undashed_ &&
                (is_hex_at(lower, at - 1) || is_hex_at(lower, at + from.size())))
                continue;
            if (!swapped) swapped.emplace(text);
            const bool is_upper = text.substr(at, from.size()) != from;
            std::ranges::transform(
                to, swapped->begin() + static_cast<std::ptrdiff_t>(at), [&](char c) {
                    return is_upper && c >= 'a' ? static_cast<char>(c - 'a' + 'A') : c;
                });
        }
    }
    return swapped;
}

bool UuidSwap::is_in(std::string_view bytes) const {
    const auto has = [&](std::string_view part) {
        return bytes.find(part) != std::string_view::npos;
    };
    const std::string_view packed = packed_[0];
    if (has(packed) || in_text(bytes)) return true;
    if (!is_distinct_) return false;
    // Each half by itself: as 8 bytes, or in SNBT and JSON as a long or as two ints.
    const auto has_half = [&](std::size_t half) {
        const std::uint64_t bits = uuids_[0][half];
        return has(packed.substr(half * half_bytes, half_bytes)) ||
               has(std::to_string(static_cast<std::int64_t>(bits))) ||
               (has(std::to_string(static_cast<std::int32_t>(bits >> 32U))) &&
                has(std::to_string(static_cast<std::int32_t>(bits))));
    };
    return has_half(0) && has_half(1);
}

}  // namespace nbtflow::detail
