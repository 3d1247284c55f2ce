// Works out every way that a needle can be stored.
#include "needle.hpp"

#include "text/fold_case.hpp"

#include <nbtflow/core/detail/unicode.hpp>
#include <nbtflow/core/problem.hpp>

#include <algorithm>
#include <map>

namespace nbtflow::detail {
namespace {

using Spellings = std::map<char32_t, std::vector<std::string>>;

std::string encoded(char32_t c, TextEncoding encoding) {
    std::string bytes;
    append_code_point(bytes, c, encoding);
    return bytes;
}

void add_spellings(std::vector<std::string>& spellings, char32_t c) {
    spellings.push_back(encoded(c, TextEncoding::utf8));
    spellings.push_back(encoded(c, TextEncoding::modified_utf8));
}

/// Adds the letters that fold to each of the needle's. No script past the second plane has case.
void add_other_cases(Spellings& spellings) {
    std::string folded;
    for (char32_t c = 'A'; c < 0x20000; ++c) {
        folded.clear();
        append_folded(folded, encoded(c, TextEncoding::utf8));
        std::string_view rest = folded;
        const auto known = spellings.find(take_code_point(rest, TextEncoding::utf8));
        if (known != spellings.end() && known->first != c) add_spellings(known->second, c);
    }
}

/// Appends the bits in which the spellings that are as long as the first agree, and returns the
/// rest.
std::vector<std::string> append_letter(BytePattern& pattern,
                                       const std::vector<std::string>& spellings) {
    const std::string& first = spellings.front();
    std::string mask(first.size(), '\xff');
    std::vector<std::string> others;
    for (const std::string& spelling : spellings) {
        if (spelling.size() != first.size()) {
            others.push_back(spelling);
            continue;
        }
        for (std::size_t i = 0; i < mask.size(); ++i) {
            mask[i] = static_cast<char>(mask[i] & ~(first[i] ^ spelling[i]));
        }
    }
    for (std::size_t i = 0; i < mask.size(); ++i)
        pattern.bits += static_cast<char>(first[i] & mask[i]);
    pattern.mask += mask;
    return others;
}

/// A letter whose spellings differ in length, such as an emoji, or `k` beside the Kelvin sign,
/// moves what follows it. So look for the longest run without one. If that is too short to reject
/// much, look for the whole needle as it is usually spelled, and for each unusual spelling alone.
std::vector<BytePattern> patterns_for(const std::u32string& letters, const Spellings& spellings) {
    constexpr std::size_t selective_bytes = 3;
    BytePattern whole;
    std::vector<std::string> unusual;
    std::size_t run_start = 0;
    std::size_t best_start = 0;
    std::size_t best_size = 0;
    for (const char32_t letter : letters) {
        const std::vector<std::string> others = append_letter(whole, spellings.at(letter));
        unusual.insert(unusual.end(), others.begin(), others.end());
        if (!others.empty()) run_start = whole.bits.size();
        if (whole.bits.size() - run_start > best_size) {
            best_start = run_start;
            best_size = whole.bits.size() - run_start;
        }
    }
    if (best_size >= selective_bytes) {
        return {
            {whole.bits.substr(best_start, best_size), whole.mask.substr(best_start, best_size)}};
    }
    std::sort(unusual.begin(), unusual.end());
    unusual.erase(std::unique(unusual.begin(), unusual.end()), unusual.end());
    std::vector<BytePattern> patterns{whole};
    for (const std::string& bytes : unusual)
        patterns.push_back({bytes, std::string(bytes.size(), '\xff')});
    return patterns;
}

/// Four ints and two longs both hold these bytes, in Java's order.
BytePattern pattern_of_high_half(const Uuid& uuid) {
    BytePattern pattern{.bits = {}, .mask = std::string(8, '\xff')};
    for (int shift = 56; shift >= 0; shift -= 8)
        pattern.bits += static_cast<char>(uuid[0] >> shift);
    return pattern;
}

}  // namespace

Needle::Needle(std::string_view utf8, Case letter_case)
    : uuid_(parse_uuid(utf8)), case_(uuid_ ? Case::ignored : letter_case) {
    if (utf8.empty()) throw Exception{Errc::usage, "the text to search for is empty"};
    if (case_ == Case::ignored) {
        append_folded(text_, utf8);
    } else {
        text_ = utf8;
    }
    std::u32string letters;
    Spellings spellings;
    for (std::string_view rest = text_; !rest.empty();) {
        letters += take_code_point(rest, TextEncoding::utf8);
        const auto [known, is_new] = spellings.try_emplace(letters.back());
        if (is_new) add_spellings(known->second, letters.back());
    }
    if (case_ == Case::ignored) add_other_cases(spellings);
    patterns_ = patterns_for(letters, spellings);
    if (uuid_) patterns_.push_back(pattern_of_high_half(*uuid_));
}

bool Needle::is_in(TextView text, std::string& scratch) const {
    if (case_ == Case::ignored) {
        scratch.clear();
        append_folded(scratch, text);
    } else if (is_plain_ascii(text.bytes())) {
        return text.bytes().find(text_) != std::string_view::npos;
    } else {
        scratch = text.str();
    }
    return scratch.find(text_) != std::string::npos;
}

}  // namespace nbtflow::detail
