// The str objects of short texts that were met before.
#pragma once

#include "objects.hpp"

#include <nbtflow/core/event.hpp>

#include <array>
#include <cstring>

namespace nbtflow::python {

/// Documents repeat their names and ids, and a str that is used again also has its hash already.
/// Each text has one place, which the latest comer takes.
class TextCache {
public:
    /// Null if the text is not here. The object lasts until the next keep().
    [[nodiscard]] NBTFLOW_INLINE PyObject* find(std::string_view bytes) const noexcept {
        const Ends ends = ends_of(bytes);
        const Place& place = places_[place_of(ends, bytes.size())];
        if (place.head != ends.head || place.tail != ends.tail || place.size != bytes.size()) {
            return nullptr;
        }
        return has_middle_of(place, bytes) ? place.object.ptr() : nullptr;
    }

    /// Takes `object` if it is short, and its own bytes are these.
    void keep(std::string_view bytes, const py::object& object) {
        constexpr std::size_t longest = 64;
        PyObject* const text = object.ptr();
        if (bytes.size() > longest || !PyUnicode_Check(text) || !PyUnicode_IS_COMPACT_ASCII(text) ||
            static_cast<std::size_t>(PyUnicode_GET_LENGTH(text)) != bytes.size()) {
            return;
        }
        const Ends ends = ends_of(bytes);
        places_[place_of(ends, bytes.size())] = {object, ends.head, ends.tail, bytes.size()};
    }

private:
    static constexpr unsigned place_bits = 13;

    /// The first and the last bytes. With the size, they are all of a text of up to 16 bytes.
    struct Ends {
        std::uint64_t head;
        std::uint64_t tail;
    };

    struct Place {
        py::object object;
        std::uint64_t head = 0;
        std::uint64_t tail = 0;
        std::size_t size = std::string_view::npos;
    };

    template <class T>
    NBTFLOW_INLINE static std::uint64_t word_at(const char* bytes) noexcept {
        T word = 0;
        std::memcpy(&word, bytes, sizeof word);
        return word;
    }

    NBTFLOW_INLINE static Ends ends_of(std::string_view text) noexcept {
        const char* const start = text.data();
        const std::size_t size = text.size();
        if (size >= 8)
            return {word_at<std::uint64_t>(start), word_at<std::uint64_t>(start + size - 8)};
        if (size >= 4)
            return {word_at<std::uint32_t>(start), word_at<std::uint32_t>(start + size - 4)};
        if (size == 0) return {};
        return {word_at<std::uint8_t>(start) << 8U | word_at<std::uint8_t>(start + size / 2),
                word_at<std::uint8_t>(start + size - 1)};
    }

    NBTFLOW_INLINE static std::size_t place_of(Ends ends, std::size_t size) noexcept {
        constexpr std::uint64_t golden = 0x9e3779b97f4a7c15;
        return ((ends.head * golden ^ ends.tail) + size) * golden >> (64 - place_bits);
    }

    NBTFLOW_INLINE static bool has_middle_of(const Place& place, std::string_view text) noexcept {
        // A compact ASCII str has its characters right behind its header.
        const auto* const header = reinterpret_cast<const PyASCIIObject*>(place.object.ptr());
        const auto* const kept = reinterpret_cast<const char*>(header + 1);
        for (std::size_t at = 8; at + 8 < text.size(); at += 8) {
            if (word_at<std::uint64_t>(kept + at) != word_at<std::uint64_t>(text.data() + at)) {
                return false;
            }
        }
        return true;
    }

    std::array<Place, std::size_t{1} << place_bits> places_;
};

}  // namespace nbtflow::python
