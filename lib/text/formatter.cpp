// What all formatters share: the losses of a root, and the elements of arrays.
#include "text/formatter.hpp"

#include "text/format_table.hpp"

namespace nbtflow::detail {
namespace {

/// Writes `joint` after every number.
template <class T>
char* write_joined(char* out, std::span<const T> values, std::string_view joint) noexcept {
    std::array<char, 8> padded{};
    std::copy(joint.begin(), joint.end(), padded.begin());
    const auto word = std::bit_cast<std::uint64_t>(padded);
    for (const T value : values) {
        out = write_integer(out, value);
        std::memcpy(out, &word, sizeof word);
        out += joint.size();
    }
    return out;
}

}  // namespace

void Formatter::report_root_losses(const Event& root) {
    const LossSet lost = format_row(format_).loses;
    const auto report_if = [&](bool applies, Loss loss) {
        if (applies && lost.has(loss)) losses_.report(loss);
    };
    report_if(true, Loss::tags);
    report_if(!root.name().empty(), Loss::root_name);
    report_if(layout_.dialect != Dialect::java, Loss::dialect);
    report_if(layout_.header_version.has_value(), Loss::bedrock_header);
}

Tag Formatter::known_element(const Event& list) const {
    // Only a source that counts nothing leaves it open; see Event::begin_list().
    if (list.size() != Event::unknown_size || list.element_tag() != Tag::end)
        return list.element_tag();
    throw Exception{Errc::usage,
                    std::string{format_row(format_).name} + " needs each list's element tag"};
}

void Formatter::refuse_absent_root() const {
    throw Exception{Errc::unsupported,
                    std::string{format_row(format_).name} + " has no form for an absent root",
                    "typed-json keeps everything"};
}

void Formatter::put_elements(ArrayView elements, const Punctuation& punctuation) {
    constexpr std::size_t batch = 256;
    std::array<std::int64_t, batch> decoded;  // NOLINT(*-member-init): filled before each use.
    auto next = elements.begin();
    out_.put(punctuation.first);
    for (std::size_t done = 0; done < elements.size();) {
        const std::size_t count = std::min(elements.size() - done, batch);
        paint(Color::number, count * (number_room + 8), [&](char* at) {
            if (elements.element_tag() == Tag::int8) {
                const auto* const bytes =
                    reinterpret_cast<const std::int8_t*>(elements.bytes().data());
                at = write_joined(at, std::span{bytes + done, count}, punctuation.between);
            } else {
                for (std::size_t i = 0; i < count; ++i, ++next) decoded[i] = *next;
                at = write_joined<std::int64_t>(at, {decoded.data(), count}, punctuation.between);
            }
            done += count;
            if (done < elements.size()) return at;
            return write_text(at - punctuation.between.size(), punctuation.last);
        });
    }
}

}  // namespace nbtflow::detail
