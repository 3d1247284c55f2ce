// Writes the output of an edit.
#include "query/splicer.hpp"

#include <algorithm>

namespace nbtflow::detail {

void Splicer::copy_until(const std::byte* place) {
    append_bytes(out_, {copied_, place});
    copied_ = place;
}

void Splicer::replace(BytesView old, BytesView bytes) {
    if (changes_++ == 0) out_.reserve(position(end_) + bytes.size());
    copy_until(old.data());
    append_bytes(out_, bytes);
    copied_ += old.size();
}

void Splicer::insert_element(SplicedList& list, const std::byte* place, const RawView& value) {
    if (value.tag != list.element || is_wrapper(value)) {
        list.misfits.push_back({position(place), value.tag});
    }
    replace({place, place}, value.bytes);
    ++list.size;
    list.reshaped = true;
}

void Splicer::remove_element(SplicedList& list, BytesView stored) {
    replace(stored, {});
    --list.size;
    list.reshaped = true;
}

void Splicer::recheck_element(SplicedList& list, std::size_t start, const std::byte* end) {
    copy_until(end);
    if (!is_wrapper(written(Tag::compound, start))) return;
    list.misfits.push_back({start, Tag::compound});
    list.reshaped = true;
}

void Splicer::close_list(const SplicedList& list, Tag container, std::size_t start,
                         const std::byte* end) {
    if (!list.reshaped) return;
    copy_until(end);
    const std::size_t first = start + list.header_bytes;
    Bytes fresh;
    // A list that starts with a wrapper may no longer be mixed.
    if (!list.misfits.empty() || is_wrapper(written(list.element, first))) {
        const std::vector<RawView> elements = elements_of(list, first);
        if (!list.misfits.empty() && is_mixed(elements)) ++mixed_lists_;
        append_list(fresh, elements, list.element, dialect_);
        out_.resize(start);
        append_bytes(out_, fresh);
        return;
    }
    append_header(fresh, container, list.element, list.size, dialect_);
    const auto header = [&] { return out_.begin() + static_cast<std::ptrdiff_t>(start); };
    if (fresh.size() > list.header_bytes) {
        out_.insert(header(), fresh.size() - list.header_bytes, std::byte{});
    } else {
        out_.erase(header(),
                   header() + static_cast<std::ptrdiff_t>(list.header_bytes - fresh.size()));
    }
    std::copy(fresh.begin(), fresh.end(), header());
}

void Splicer::finish() {
    if (changes_ > 0) copy_until(end_);
}

RawView Splicer::written(Tag tag, std::size_t start) const {
    return {.tag = tag, .dialect = dialect_, .bytes = BytesView{out_}.subspan(start)};
}

std::vector<RawView> Splicer::elements_of(const SplicedList& list, std::size_t first) const {
    std::vector<RawView> elements;
    auto misfit = list.misfits.begin();
    for (std::size_t at = first; elements.size() < list.size;) {
        const bool is_misfit = misfit != list.misfits.end() && misfit->position == at;
        Reader reader{written(is_misfit ? (misfit++)->tag : list.element, at)};
        const RawView stored = capture_root(reader);
        elements.push_back(is_misfit ? stored : stored.unwrapped());
        at += stored.bytes.size();
    }
    return elements;
}

}  // namespace nbtflow::detail
