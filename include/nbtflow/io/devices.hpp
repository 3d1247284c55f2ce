// Makes a ByteSource or ByteSink of a Boost.Iostreams device, without including Boost.
#pragma once

#include <nbtflow/core/bytes.hpp>

#include <concepts>
#include <memory>
#include <type_traits>

namespace nbtflow {
namespace detail {

/// Refers to an lvalue and owns an rvalue, so that the callable can be copied either way.
template <class Device>
auto share_device(Device&& device) {
    if constexpr (std::is_lvalue_reference_v<Device>) {
        return std::addressof(device);
    } else {
        return std::make_shared<Device>(std::forward<Device>(device));
    }
}

}  // namespace detail

/// Takes a blocking Source, a direct one such as array_source, a stream buffer or an input stream,
/// filtering ones included. An lvalue must outlive the result. What the device throws passes
/// through.
///
///     StreamReader reader{source_of(boost::iostreams::file_descriptor_source{path})};
template <class Source>
[[nodiscard]] ByteSource source_of(Source&& source) {
    return [device = detail::share_device(std::forward<Source>(source)),
            position = std::size_t{0}](std::span<std::byte> buffer) mutable -> std::ptrdiff_t {
        static_cast<void>(position);  // Only a direct device uses it.
        auto* const chars = reinterpret_cast<char*>(buffer.data());
        const auto size = static_cast<std::ptrdiff_t>(buffer.size());
        if constexpr (requires { device->rdbuf(); }) {
            if (device->fail() && !device->eof()) return -1;
            // A stream would swallow the exception that says what went wrong.
            return device->rdbuf()->sgetn(chars, size);
        } else if constexpr (requires { device->sgetn(chars, size); }) {
            return device->sgetn(chars, size);
        } else if constexpr (requires { device->input_sequence(); }) {
            const auto range = device->input_sequence();
            const std::size_t got =
                std::string_view{range.first, range.second}.copy(chars, buffer.size(), position);
            position += got;
            return static_cast<std::ptrdiff_t>(got);
        } else {
            const std::ptrdiff_t got = device->read(chars, size);
            return got < 0 ? 0 : got;  // A Source ends with -1.
        }
    };
}

/// Takes a blocking Sink, a direct one such as array_sink, a stream buffer or an output stream.
/// An lvalue must outlive the result. Flushing and closing the device are the caller's to do.
template <class Sink>
[[nodiscard]] ByteSink sink_of(Sink&& sink) {
    return [device = detail::share_device(std::forward<Sink>(sink)),
            position = std::size_t{0}](BytesView bytes) mutable {
        static_cast<void>(position);  // Only a direct device uses it.
        const auto put = [&](std::string_view chars) -> std::ptrdiff_t {
            const auto size = static_cast<std::ptrdiff_t>(chars.size());
            if constexpr (requires { device->rdbuf(); }) {
                return device->rdbuf()->sputn(chars.data(), size);
            } else if constexpr (requires { device->sputn(chars.data(), size); }) {
                return device->sputn(chars.data(), size);
            } else if constexpr (requires { device->output_sequence(); }) {
                const auto range = device->output_sequence();
                const auto room = static_cast<std::size_t>(range.second - range.first) - position;
                const std::size_t taken = chars.copy(range.first + position, room);
                position += taken;
                return static_cast<std::ptrdiff_t>(taken);
            } else {
                return device->write(chars.data(), size);
            }
        };
        for (std::string_view rest = to_chars(bytes); !rest.empty();) {
            const std::ptrdiff_t taken = put(rest);
            if (taken <= 0) return false;
            rest.remove_prefix(static_cast<std::size_t>(taken));
        }
        return true;
    };
}

}  // namespace nbtflow
